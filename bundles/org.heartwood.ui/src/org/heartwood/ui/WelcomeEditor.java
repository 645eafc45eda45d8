package org.heartwood.ui;

import static org.heartwood.ui.Ui.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Study;
import org.heartwood.runtime.Installation;
import org.heartwood.store.Fields;
import org.heartwood.store.Studies;
import org.heartwood.ui.widgets.Scroller;

/** The first page: how to start, the examples, and the recent files. */
public final class WelcomeEditor extends EditorPart {
    private @Nullable Control first;

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(text("welcome"));
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        var scroll = new Scroller(Objects.requireNonNull(parent), 1, 36);
        Composite body = scroll.body();
        Ui.label(body, "Heartwood", 34, true, Colours.ACCENT);
        Ui.label(body, text("welcome.lead"), 15, false, Colours.MUTED);
        Composite buttons = Ui.panel(body, 2, 0);
        GridDataFactory.swtDefaults().indent(0, 16).applyTo(buttons);
        first = button(buttons, "new", Documents::create);
        button(buttons, "open", Documents::choose);
        Composite lists = Ui.panel(body, 2, 0);
        GridDataFactory.fillDefaults().grab(true, false).indent(0, 24).applyTo(lists);
        examples(column(lists, "welcome.examples"));
        Composite recent = column(lists, "welcome.recent");
        for (Path file : Settings.recent()) {
            Ui.link(recent, "recent", String.valueOf(file.getFileName()), () -> Documents.open(file, ""));
            Ui.label(recent, String.valueOf(file.getParent()), 11, false, Colours.MUTED);
        }
        if (Settings.recent().isEmpty()) {
            Ui.label(recent, text("welcome.no-recent"), 12, false, Colours.MUTED);
        }
        scroll.reflow();
    }

    private static Button button(Composite parent, String id, Runnable action) {
        var button = Ui.named(new Button(parent, SWT.PUSH), id, text("welcome." + id));
        button.setText(text("welcome." + id));
        GridDataFactory.swtDefaults()
                .hint(Math.max(170, button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 20), 38)
                .applyTo(button);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private static Composite column(Composite parent, String heading) {
        Composite column = Ui.panel(parent, 1, 0);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(column);
        Ui.label(column, text(heading), 15, true, Colours.INK);
        return column;
    }

    /** The examples stand beside the installed product. */
    private static void examples(Composite column) {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("heartwood.examples", "examples")))) {
            for (Path file : files.filter(Catalog::isStudy).sorted().toList()) {
                Study study = Studies.load(file);
                Standard standard = Installation.running().catalog().standard(Fields.get(study, Field.STANDARD));
                Ui.link(
                        column,
                        "example " + file.getFileName(),
                        Ui.show(standard.title()),
                        () -> Documents.openExample(file));
                Ui.label(
                        column,
                        text("welcome.example", Fields.get(study, Field.NAME), standard.designation()),
                        11,
                        false,
                        Colours.MUTED);
            }
        } catch (IOException | InputException e) {
            Ui.label(column, text("welcome.no-examples", String.valueOf(e.getMessage())), 12, false, Colours.MUTED);
        }
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(first).setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // The page holds nothing to save.
    }

    @Override
    public void doSaveAs() {
        // The page holds nothing to save.
    }
}
