package org.heartwood.app.internal;

import static org.heartwood.app.internal.Workbench.TEXT;
import static org.heartwood.app.internal.Workbench.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.host.Release;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Documents;
import org.heartwood.ui.Page;
import org.heartwood.ui.Session;
import org.heartwood.ui.Settings;
import org.heartwood.ui.StudyEditor;
import org.heartwood.ui.Ui;
import org.heartwood.ui.VariantBar;
import org.heartwood.ui.imports.Imports;
import org.heartwood.ui.views.DetailsView;
import org.heartwood.ui.views.FactorsView;
import org.heartwood.ui.views.FindingsView;
import org.heartwood.ui.views.FootprintView;
import org.heartwood.ui.views.Views;
import org.heartwood.ui.widgets.Menus;

/** The menus. Entries stay enabled and look at the study in front when they are run, so their shortcuts always work. */
final class MenuBar {
    private MenuBar() {}

    static void fill(IMenuManager bar) {
        List.of(file(), edit(), variant(), view(), help()).forEach(bar::add);
    }

    private static MenuManager file() {
        var menu = new MenuManager(text("file"), "heartwood.file");
        add(menu, "new", SWT.MOD1 | 'N', Documents::create);
        add(menu, "open", SWT.MOD1 | 'O', Documents::choose);
        var recent = new MenuManager(text("recent"));
        recent.add(Ui.action(text("recent.none"), Documents::welcome));
        recent.setRemoveAllWhenShown(true);
        recent.addMenuListener(shown -> {
            Settings.recent()
                    .forEach(file ->
                            shown.add(Ui.action(Ui.literal(file.toString()) + "@", () -> Documents.open(file, ""))));
            if (shown.isEmpty()) {
                shown.add(Ui.action(text("recent.none"), Documents::welcome));
            }
        });
        menu.add(recent);
        menu.add(new Separator());
        add(menu, "save", SWT.MOD1 | 'S', inStudy(editor -> editor.doSave(null)));
        add(menu, "save-as", SWT.MOD1 | SWT.SHIFT | 'S', inStudy(StudyEditor::doSaveAs));
        add(
                menu,
                "close",
                SWT.MOD1 | 'W',
                () -> Optional.ofNullable(Documents.page().getActiveEditor()).ifPresent(Documents::close));
        menu.add(new Separator());
        add(menu, "import-sheet", SWT.MOD1 | SWT.SHIFT | 'I', Imports::sheet);
        add(menu, "import-library", SWT.MOD1 | 'L', Imports::library);
        var exports = new MenuManager(text("export"));
        Installation.running()
                .exporters()
                .forEach((id, exporter) -> exports.add(Ui.action(
                        TEXT.has("export." + id) ? text("export." + id) : id + "…",
                        inStudy(editor -> Imports.export(editor.session(), id, exporter)))));
        menu.add(exports);
        add(menu, "template", 0, Documents::template);
        menu.add(new Separator());
        add(menu, "quit", SWT.MOD1 | 'Q', () -> PlatformUI.getWorkbench().close());
        return menu;
    }

    private static MenuManager edit() {
        var menu = new MenuManager(text("edit"), "heartwood.edit");
        Action undo = add(
                menu, "undo", SWT.MOD1 | 'Z', inStudy(editor -> editor.session().undo()));
        Action redo = add(
                menu, "redo", SWT.MOD1 | 'Y', inStudy(editor -> editor.session().redo()));
        menu.addMenuListener(shown -> {
            Optional<Session> session = Documents.active().map(StudyEditor::session);
            undo.setText(session.flatMap(Session::undoLabel)
                    .map(label -> text("undo.what", label))
                    .orElse(text("undo")));
            redo.setText(session.flatMap(Session::redoLabel)
                    .map(label -> text("redo.what", label))
                    .orElse(text("redo")));
        });
        menu.add(new Separator());
        add(menu, "cut", SWT.MOD1 | 'X', onFocus(Text::cut, text -> {}, page -> {
            page.copy();
            page.delete();
        }));
        add(menu, "copy", SWT.MOD1 | 'C', onFocus(Text::copy, StyledText::copy, Page::copy));
        add(menu, "paste", SWT.MOD1 | 'V', onFocus(Text::paste, text -> {}, Page::paste));
        add(menu, "delete", 0, inStudy(editor -> editor.page().delete()));
        add(menu, "select-all", SWT.MOD1 | 'A', onFocus(Text::selectAll, StyledText::selectAll, Page::selectAll));
        return menu;
    }

    private static MenuManager variant() {
        var menu = new MenuManager(text("variant"), "heartwood.variant");
        Action add = add(menu, "variant.add", SWT.MOD1 | 'T', inStudy(editor -> VariantBar.add(editor.session(), "")));
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            shown.add(add);
            Documents.active().map(StudyEditor::session).ifPresent(session -> {
                VariantBar.fill(shown, session);
                shown.add(new Separator());
                Menus.variant(shown, session);
            });
        });
        return menu;
    }

    private static MenuManager view() {
        var menu = new MenuManager(text("view"), "heartwood.view");
        for (StudyEditor.Tab tab : StudyEditor.Tab.values()) {
            add(menu, "page." + Keys.of(tab), SWT.MOD1 | '1' + tab.ordinal(), inStudy(editor -> {
                Documents.page().activate(editor);
                editor.show(tab);
            }));
        }
        menu.add(new Separator());
        add(menu, "details", SWT.MOD1 | 'D', () -> DetailsView.edit(Field.NAME));
        add(
                menu,
                "factors",
                SWT.MOD1 | 'F',
                () -> Views.show(FactorsView.ID, true).ifPresent(IViewPart::setFocus));
        add(menu, "findings", SWT.MOD1 | 'I', () -> Views.show(FindingsView.ID, true));
        add(menu, "footprint", SWT.MOD1 | 'R', () -> Views.show(FootprintView.ID, true));
        add(menu, "next-study", SWT.MOD1 | SWT.F6, () -> {
            List<StudyEditor> all = Documents.all();
            if (!all.isEmpty()) {
                Documents.page()
                        .activate(all.get((Documents.active().map(all::indexOf).orElse(-1) + 1) % all.size()));
            }
        });
        menu.add(new Separator());
        var languages = new MenuManager(text("language"));
        for (String language : List.of("", "zh", "en")) {
            add(languages, "language." + (language.isEmpty() ? "system" : language), 0, () -> switchTo(language));
        }
        menu.add(languages);
        return menu;
    }

    private static MenuManager help() {
        var menu = new MenuManager(text("help"), "heartwood.help");
        add(menu, "welcome", 0, Documents::welcome);
        add(menu, "plugins", SWT.MOD1 | SWT.SHIFT | 'P', PluginsDialog::show);
        add(
                menu,
                "keys",
                SWT.F1,
                () -> MessageDialog.openInformation(Ui.shell(), text("keys.title"), text("keys.list")));

        add(
                menu,
                "about",
                0,
                () -> MessageDialog.openInformation(Ui.shell(), "Heartwood", text("about.text", Release.version())));
        return menu;
    }

    private static void switchTo(String language) {
        Settings.language(language);
        Workbench.offerRestart(text("language.restart"));
    }

    private static Action add(MenuManager menu, String key, int shortcut, Runnable run) {
        Action action = Ui.action(text(key), run);
        action.setAccelerator(shortcut);
        Shortcuts.add(action);
        menu.add(action);
        return action;
    }

    private static Runnable inStudy(Consumer<StudyEditor> action) {
        return () -> {
            Ui.commitTyping();
            Documents.active().ifPresent(action);
        };
    }

    /** A shortcut of the menu reaches it before the focused text field, so it is handed on. */
    private static Runnable onFocus(Consumer<Text> inField, Consumer<StyledText> inTrace, Consumer<Page> inPage) {
        return () -> {
            Control focus = Display.getCurrent().getFocusControl();
            if (focus instanceof Text field) {
                inField.accept(field);
            } else if (focus instanceof StyledText trace) {
                inTrace.accept(trace);
            } else {
                Documents.active().map(StudyEditor::page).ifPresent(inPage);
            }
        };
    }
}
