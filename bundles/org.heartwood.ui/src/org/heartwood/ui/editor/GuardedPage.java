package org.heartwood.ui.editor;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.text.Message;
import org.heartwood.graphics.Colours;
import org.heartwood.runtime.Part;
import org.heartwood.runtime.Parts;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.OpenStudy;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;

/** Holds a page or view of a user's plug-in. Once the plug-in is set aside, the reason stands in its place. */
final class GuardedPage implements Page {
    private final Part part;
    private final Parts parts;
    private final Composite holder;
    private final Composite content;
    private final Optional<Page> page;

    GuardedPage(Composite parent, PageSite site, PageFactory factory, Part part, Parts parts) {
        this.part = part;
        this.parts = parts;
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        content = new Composite(holder, SWT.NONE);
        content.setLayout(new FillLayout());
        page = part.attempt(() -> factory.create(content, new Site(site, part)));
        Display display = parent.getDisplay();
        // Later, because the failure may be on another thread, or within a listener of the widgets that are to go.
        Ui.onDispose(holder, parts.onSetAside(problem -> display.asyncExec(this::withdraw)));
        // The plug-in's listeners run at disposal too, and must not keep a study from closing.
        Ui.onDispose(holder, () -> parts.shield(content::dispose));
        withdraw();
    }

    private void withdraw() {
        if (part.problem().isPresent() && !content.isDisposed()) {
            parts.shield(content::dispose);
            reason(holder, part.problem().get());
            holder.layout(true, true);
        }
    }

    /** Says why a page is not there. */
    static Control reason(Composite parent, Message why) {
        Composite panel = Ui.panel(parent, 1, 12);
        Ui.label(panel, Ui.show(why), 12, false, Colours.ERROR);
        return panel;
    }

    @Override
    public Control control() {
        return holder;
    }

    @Override
    public void refresh() {
        page.ifPresent(own -> part.run(own::refresh));
    }

    @Override
    public void focus() {
        if (page.isEmpty() || !part.run(page.get()::focus)) {
            holder.setFocus();
        }
    }

    private record Site(PageSite site, Part part) implements PageSite {
        @Override
        public OpenStudy study() {
            return site.study();
        }

        @Override
        public void handle(String commandId, BooleanSupplier enabled, Runnable action) {
            site.handle(commandId, () -> part.attempt(enabled::getAsBoolean).orElse(false), () -> part.run(action));
        }
    }
}
