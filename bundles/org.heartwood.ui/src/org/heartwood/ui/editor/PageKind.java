package org.heartwood.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.heartwood.edit.session.Outcome;
import org.heartwood.runtime.Part;
import org.heartwood.runtime.Parts;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;

/** A contribution to {@code org.heartwood.ui.pages} or {@code org.heartwood.ui.views}. Its class is loaded when it is first shown. */
public final class PageKind {
    public static final String DIAGRAM = "org.heartwood.diagram";
    public static final String INVENTORY = "org.heartwood.inventory";
    public static final String STUDY = "org.heartwood.study";
    public static final String FLOWS = "org.heartwood.flows";
    public static final String PARAMETERS = "org.heartwood.parameters";
    public static final String IMPACTS = "org.heartwood.impacts";
    public static final String REPORT = "org.heartwood.report";
    public static final String REVIEW = "org.heartwood.review";

    private final Part part;
    private final Parts parts;
    private @Nullable PageFactory factory;

    private PageKind(Part part, Parts parts) {
        this.part = part;
        this.parts = parts;
    }

    /** The editor's pages, in the order of their tabs. */
    public static List<PageKind> all() {
        return StudyWindow.of(PlatformUI.getWorkbench()).pages();
    }

    /** Without those of the plug-ins that are set aside. */
    static List<PageKind> of(Parts parts, String point) {
        return parts.of(point).stream()
                .filter(part -> part.problem().isEmpty())
                .map(part -> new PageKind(part, parts))
                .sorted(Comparator.comparingInt(PageKind::order).thenComparing(PageKind::id))
                .toList();
    }

    public String id() {
        return part.id();
    }

    public String name() {
        return Ui.show(part.name());
    }

    public boolean isUsers() {
        return part.isUsers();
    }

    /** What a view says while no study is open. */
    String whenEmpty() {
        return Ui.show(part.wording("empty", Ui.text("view.empty")));
    }

    private int order() {
        String order = part.attribute("order");
        return order.matches("\\d{1,9}") ? Integer.parseInt(order) : Integer.MAX_VALUE;
    }

    PageFactory factory() {
        PageFactory made = factory;
        if (made == null) {
            made = part.create(PageFactory.class);
            factory = made;
        }
        return made;
    }

    /** A page that cannot be made says so in its place, and leaves the study usable. */
    Page create(Composite parent, PageSite site) {
        if (isUsers()) {
            return new GuardedPage(parent, site, (holder, guarded) -> factory().create(holder, guarded), part, parts);
        }
        List<Control> others = List.of(parent.getChildren());
        try {
            return factory().create(parent, site);
        } catch (RuntimeException | LinkageError e) {
            // A built-in page calls the study's standard, which may be a plug-in's.
            Stream.of(parent.getChildren())
                    .filter(child -> !others.contains(child))
                    .forEach(Control::dispose);
            return new Failed(GuardedPage.reason(parent, Outcome.describe(e)));
        }
    }

    private record Failed(Control control) implements Page {
        @Override
        public void refresh() {
            // Its text does not depend on the study.
        }
    }
}
