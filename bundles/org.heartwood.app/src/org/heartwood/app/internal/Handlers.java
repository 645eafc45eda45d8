package org.heartwood.app.internal;

import static org.heartwood.app.internal.Workbench.TEXT;
import static org.heartwood.app.internal.Workbench.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.heartwood.core.host.Release;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Exporting;
import org.heartwood.edit.session.Saving;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Workspace;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.editor.SimpleHandler;
import org.heartwood.ui.editor.StudyEditor;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.editor.VariantBar;
import org.heartwood.ui.help.Help;
import org.heartwood.ui.impacts.MethodDialog;
import org.heartwood.ui.imports.Imports;
import org.heartwood.ui.review.Commenting;
import org.heartwood.ui.views.DetailsView;
import org.heartwood.ui.views.FactorsView;
import org.heartwood.ui.views.FindingsView;
import org.heartwood.ui.views.FootprintView;
import org.heartwood.ui.views.Views;

/** What each of the window's commands does, and when it is enabled. Pages handle the rest of the Edit menu, and zooming. */
final class Handlers {
    static final String PREFIX = "org.heartwood.";

    private final IHandlerService service;
    private final StudyWindow window;
    private final Workspace workspace;
    private final Consumer<String> offerRestart;

    Handlers(IHandlerService service, StudyWindow window, Consumer<String> offerRestart) {
        this.service = service;
        this.window = window;
        this.offerRestart = offerRestart;
        workspace = window.workspace();
    }

    void activate() {
        file();
        edit();
        textFields();
        view();
        always("welcome", window::welcome);
        // The workbench's handlers serve its dialogs too, unlike the window's.
        PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .activateHandler(PREFIX + "manual", new SimpleHandler(() -> true, event -> Help.open(window)));
        always("plugins", () -> {
            if (new PluginsDialog(workspace).changes()) {
                offerRestart.accept(text("plugins.restart"));
            }
        });
        always("keys", () -> MessageDialog.openInformation(Ui.shell(), text("keys.title"), text("keys.list")));
        always(
                "about",
                () -> MessageDialog.openInformation(Ui.shell(), "Heartwood", text("about.text", Release.version())));
    }

    private void file() {
        always("newStudy", window::create);
        handle(
                PREFIX + "open",
                () -> true,
                event -> Optional.ofNullable(event.getParameter("file"))
                        .map(Path::of)
                        .or(window::chooseFile)
                        .ifPresent(file -> Imports.open(window, file, "")));
        inStudy(PREFIX + "save", session -> Saving.isNeeded(session) || Ui.isTyping(), Saving::save);
        inStudy(PREFIX + "saveAs", session -> true, Saving::saveAs);
        handle(PREFIX + "close", () -> Ui.page().getActiveEditor() != null, event -> window.close());
        always("importFactory", () -> Imports.factory(window));
        always("exampleFactory", () -> Imports.exampleFactory(window));
        handle(
                PREFIX + "updateFactory",
                () -> window.session().isPresent(),
                event -> window.session().ifPresent(session -> Imports.update(window, session)));
        always("importModel", () -> Imports.model(window));
        always("importSheet", () -> Imports.sheet(window));
        always("importLibrary", () -> Imports.library(workspace));
        always("importMethod", () -> MethodDialog.open(workspace, window.session()));
        handle(
                PREFIX + "export",
                () -> window.session().flatMap(Session::result).isPresent(),
                event -> {
                    String format = event.getParameter("format");
                    Exporting.export(
                            window.session().orElseThrow(),
                            format,
                            workspace.installation().exporters().get(format));
                });
        always("template", () -> Exporting.template(workspace, window.session()));
    }

    private void edit() {
        inStudy(
                IWorkbenchCommandConstants.EDIT_UNDO,
                session -> session.undoLabel().isPresent() || Ui.isTyping(),
                Session::undo);
        inStudy(
                IWorkbenchCommandConstants.EDIT_REDO,
                session -> session.redoLabel().isPresent(),
                Session::redo);

        inStudy(Commenting.COMMAND, session -> true, Commenting::add);
        inStudy(PREFIX + "recalculate", session -> true, Session::recalculate);
        Predicate<Session> showsVariant = session -> !session.variant().id().isEmpty();
        inStudy(PREFIX + "addVariant", session -> true, session -> VariantBar.add(session, ""));
        inStudy(
                PREFIX + "copyVariant",
                showsVariant,
                session -> VariantBar.add(session, session.variant().id()));
        inStudy(PREFIX + "renameVariant", showsVariant, VariantBar::rename);
        inStudy(PREFIX + "deleteVariant", showsVariant, VariantBar::delete);
    }

    private void view() {
        handle(
                PREFIX + "showPage",
                () -> window.editor().isPresent(),
                event -> PageKind.all().stream()
                        .skip(Integer.parseInt(event.getParameter("number")) - 1L)
                        .findFirst()
                        .ifPresent(page -> {
                            StudyEditor editor = window.editor().orElseThrow();
                            Ui.page().activate(editor);
                            editor.show(page.id());
                        }));
        always("details", () -> DetailsView.edit(Field.NAME));
        always("factors", () -> Views.show(FactorsView.ID, true).ifPresent(IViewPart::setFocus));
        always("findings", () -> Views.show(FindingsView.ID, true));
        always("footprint", () -> Views.show(FootprintView.ID, true));
        handle(
                PREFIX + "showView",
                () -> true,
                event -> Views.showUsers(event.getParameter("id"), IWorkbenchPage.VIEW_ACTIVATE));
        handle(
                PREFIX + "nextStudy",
                () -> workspace.sessions().size() > window.session().stream().count(),
                event -> {
                    List<Session> all = workspace.sessions();
                    window.show(all.get((window.session().map(all::indexOf).orElse(-1) + 1) % all.size()));
                });
        always("resetLayout", () -> {
            Ui.page().resetPerspective();
            PluginViews.openAll(window);
            Workbench.nameViews();
        });
        handle(PREFIX + "language", () -> true, event -> {
            String language = Objects.requireNonNullElse(event.getParameter("language"), "");
            if (workspace.write(
                    TEXT.get("language.storing"),
                    () -> workspace.installation().settings().language(language))) {
                offerRestart.accept(text("language.restart"));
            }
        });
    }

    /** The platform's own handlers, which still serve dialogs, are enabled whether or not there is anything to cut or copy. */
    private void textFields() {
        inField(
                IWorkbenchCommandConstants.EDIT_CUT,
                field -> field.getEditable() && field.getSelectionCount() > 0,
                Text::cut);
        inField(IWorkbenchCommandConstants.EDIT_PASTE, Text::getEditable, Text::paste);
        inText(
                IWorkbenchCommandConstants.EDIT_COPY,
                focus -> focus instanceof Text field && field.getSelectionCount() > 0
                        || focus instanceof StyledText trace && trace.isTextSelected(),
                Text::copy,
                StyledText::copy);
        inText(
                IWorkbenchCommandConstants.EDIT_SELECT_ALL,
                focus -> focus instanceof Text || focus instanceof StyledText,
                Text::selectAll,
                StyledText::selectAll);
    }

    private void inField(String id, Predicate<Text> enabled, Consumer<Text> action) {
        inText(id, focus -> focus instanceof Text field && enabled.test(field), action, trace -> {});
    }

    private void inText(String id, Predicate<Control> enabled, Consumer<Text> inField, Consumer<StyledText> inTrace) {
        Display display = Display.getCurrent();
        service.activateHandler(id, new SimpleHandler(() -> enabled.test(display.getFocusControl()), event -> {
            if (display.getFocusControl() instanceof Text field) {
                inField.accept(field);
            } else if (display.getFocusControl() instanceof StyledText trace) {
                inTrace.accept(trace);
            }
        }));
    }

    private void always(String name, Runnable action) {
        handle(PREFIX + name, () -> true, event -> action.run());
    }

    private void inStudy(String id, Predicate<Session> enabled, Consumer<Session> action) {
        handle(
                id,
                () -> window.session().filter(enabled).isPresent(),
                event -> window.session().ifPresent(action));
    }

    private void handle(String id, BooleanSupplier enabled, Consumer<ExecutionEvent> action) {
        service.activateHandler(
                id,
                new SimpleHandler(
                        () -> PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0 && enabled.getAsBoolean(),
                        event -> {
                            Ui.commitTyping();
                            action.accept(event);
                        }));
    }
}
