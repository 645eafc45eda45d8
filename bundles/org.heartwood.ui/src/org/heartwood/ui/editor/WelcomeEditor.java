package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.heartwood.edit.session.Example;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Opening;
import org.heartwood.edit.session.Workspace;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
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
        StudyWindow window = StudyWindow.of(getSite());
        var scroll = new Scroller(Objects.requireNonNull(parent), 1, 36);
        Composite body = scroll.body();
        Ui.label(body, "Heartwood", 34, true, Colours.ACCENT);
        Ui.label(body, text("welcome.lead"), 15, false, Colours.MUTED);
        Composite buttons = Ui.panel(body, 3, 0);
        GridDataFactory.swtDefaults().indent(0, 16).applyTo(buttons);
        first = button(buttons, "factory", () -> run("org.heartwood.importFactory"));
        button(buttons, "new", window::create);
        button(buttons, "open", () -> run("org.heartwood.open"));
        Composite lists = Ui.panel(body, 2, 0);
        GridDataFactory.fillDefaults().grab(true, false).indent(0, 24).applyTo(lists);
        Composite examples = column(lists, "welcome.examples");
        Ui.link(
                examples,
                "example factory",
                text("welcome.factory-example"),
                () -> run("org.heartwood.exampleFactory"));
        Ui.label(examples, text("welcome.factory-about"), 11, false, Colours.MUTED);
        examples(window, examples, scroll);
        Composite recent = column(lists, "welcome.recent");
        List<Path> files = window.workspace().installation().settings().recent();
        for (Path file : files) {
            Ui.link(recent, "recent", String.valueOf(file.getFileName()), () -> window.open(file, ""));
            Ui.label(recent, String.valueOf(file.getParent()), 11, false, Colours.MUTED);
        }
        if (files.isEmpty()) {
            Ui.label(recent, text("welcome.no-recent"), 12, false, Colours.MUTED);
        }
        scroll.reflow();
    }

    private void run(String command) {
        SafeRunner.run(() -> getSite().getService(IHandlerService.class).executeCommand(command, null));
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

    private static void examples(StudyWindow window, Composite column, Scroller scroll) {
        Workspace workspace = window.workspace();
        var listing = new LatestTask<List<Example>>(
                workspace.scheduler(),
                TEXT.get("welcome.examples"),
                examples -> {
                    for (Example example : examples) {
                        Ui.link(
                                column,
                                "example " + example.file().getFileName(),
                                text("welcome.example", example.standard().title(), example.name()),
                                () -> Opening.example(workspace, example.file()).ifPresent(window::show));
                        Ui.label(column, Ui.show(example.standard().designation()), 11, false, Colours.MUTED);
                    }
                    scroll.reflow();
                },
                reason -> {
                    Ui.label(column, text("welcome.no-examples", reason), 12, false, Colours.MUTED);
                    scroll.reflow();
                });
        Ui.onDispose(column, listing::cancel);
        listing.request(progress -> Example.all(workspace.catalog()));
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
