package org.heartwood.app.internal;

import static org.heartwood.app.internal.Workbench.TEXT;
import static org.heartwood.app.internal.Workbench.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.heartwood.core.text.Message;
import org.heartwood.edit.session.Session;
import org.heartwood.runtime.Part;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.views.Menus;

/**
 * Places the commands in the menu bar. Each menu has a group {@code additions}, for the commands of plug-ins that name it. Those are
 * labelled here, because Eclipse translates plugin.xml before the window's language is chosen.
 */
final class MainMenu extends ActionBarAdvisor {
    private final IWorkbenchWindow site;
    private final StudyWindow window;
    private final List<Part> ofPlugins;

    MainMenu(IActionBarConfigurer configurer, StudyWindow window) {
        super(configurer);
        this.window = window;
        site = configurer.getWindowConfigurer().getWindow();
        ofPlugins = window.workspace().installation().parts().windowCommands();
    }

    @Override
    protected void fillMenuBar(@Nullable IMenuManager bar) {
        List.of(file(), edit(), variant(), view(), new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS), help())
                .forEach(Objects.requireNonNull(bar)::add);
    }

    private MenuManager file() {
        return menu(
                "file",
                own("newStudy", "new"),
                own("open", "open"),
                menu("recent", whenShown(this::recent)),
                new Separator(),
                own("save", "save"),
                own("saveAs", "save-as"),
                own("close", "close"),
                new Separator(),
                own("importFactory", "import-factory"),
                own("updateFactory", "update-factory"),
                own("importModel", "import-model"),
                own("importSheet", "import-sheet"),
                own("importLibrary", "import-library"),
                own("importMethod", "import-method"),
                menu("export", whenShown(this::exports)),
                own("template", "template"),
                additions(),
                new Separator(),
                item(IWorkbenchCommandConstants.FILE_EXIT, text("quit"), Map.of()));
    }

    private Stream<IContributionItem> recent() {
        List<Path> files = window.workspace().installation().settings().recent();
        Action none = Ui.action(text("recent.none"), () -> {});
        none.setEnabled(false);
        return files.isEmpty()
                ? Stream.of(new ActionContributionItem(none))
                : files.stream()
                        .map(file -> item(
                                Handlers.PREFIX + "open",
                                Ui.literal(file.toString()),
                                Map.of("file", file.toString())));
    }

    private Stream<IContributionItem> exports() {
        return window.workspace().installation().exporters().keySet().stream()
                .map(id -> item(
                        Handlers.PREFIX + "export",
                        TEXT.has("export." + id) ? text("export." + id) : id + "…",
                        Map.of("format", id)));
    }

    private MenuManager edit() {
        return menu(
                "edit",
                whenShown(() -> Stream.of(
                        step(IWorkbenchCommandConstants.EDIT_UNDO, "undo", Session::undoLabel),
                        step(IWorkbenchCommandConstants.EDIT_REDO, "redo", Session::redoLabel))),
                new Separator(),
                item(IWorkbenchCommandConstants.EDIT_CUT, text("cut"), Map.of()),
                item(IWorkbenchCommandConstants.EDIT_COPY, text("copy"), Map.of()),
                item(IWorkbenchCommandConstants.EDIT_PASTE, text("paste"), Map.of()),
                item(IWorkbenchCommandConstants.EDIT_DELETE, text("delete"), Map.of()),
                indented(IWorkbenchCommandConstants.FILE_RENAME, text("rename")),
                indented(IWorkbenchCommandConstants.EDIT_SELECT_ALL, text("select-all")),
                new Separator(),
                indented(Handlers.PREFIX + "addComment", text("add-comment")),
                indented(Handlers.PREFIX + "recalculate", text("recalculate")),
                additions());
    }

    /** Undo or Redo, with the name of the edit. */
    private IContributionItem step(String command, String key, Function<Session, Optional<Message>> edit) {
        return item(
                command,
                window.session()
                        .flatMap(edit)
                        .map(name -> text(key + ".what", name))
                        .orElse(text(key)),
                Map.of());
    }

    private MenuManager variant() {
        return menu(
                "variant",
                own("addVariant", "variant.add"),
                own("copyVariant", "variant.copy"),
                own("renameVariant", "variant.rename"),
                own("deleteVariant", "variant.delete"),
                new Separator(),
                whenShown(() -> {
                    var entries = new MenuManager();
                    window.session().ifPresent(session -> Menus.variant(entries, session));
                    return Arrays.stream(entries.getItems());
                }),
                additions());
    }

    private MenuManager view() {
        List<PageKind> pages = PageKind.all();
        return menu(
                "view",
                whenShown(() -> IntStream.range(0, pages.size())
                        .mapToObj(i -> item(
                                Handlers.PREFIX + "showPage",
                                Ui.literal(pages.get(i).name()),
                                Map.of("number", String.valueOf(i + 1))))),
                new Separator(),
                own("details", "details"),
                own("factors", "factors"),
                own("findings", "findings"),
                own("footprint", "footprint"),
                whenShown(() -> PluginViews.of(window).stream()
                        .map(view ->
                                item(Handlers.PREFIX + "showView", Ui.literal(view.name()), Map.of("id", view.id())))),
                own("nextStudy", "next-study"),
                new Separator(),
                own("zoomIn", "zoom-in"),
                own("zoomOut", "zoom-out"),
                own("zoomToFit", "zoom-to-fit"),
                additions(),
                new Separator(),
                own("resetLayout", "reset-layout"),
                menu(
                        "language",
                        own("language", "language.system"),
                        whenShown(() -> Stream.of("zh", "en")
                                .map(language -> item(
                                        Handlers.PREFIX + "language",
                                        text("language." + language),
                                        Map.of("language", language))))));
    }

    private MenuManager help() {
        return menu(
                "help",
                own("manual", "manual"),
                own("welcome", "welcome"),
                own("plugins", "plugins"),
                own("keys", "keys"),
                additions(),
                new Separator(),
                own("about", "about"));
    }

    /** The key of its label also makes its id, as in {@code heartwood.file}. */
    private MenuManager menu(String key, IContributionItem... items) {
        var menu = new MenuManager(text(key), "heartwood." + key);
        Arrays.stream(items).forEach(menu::add);
        for (Part command : ofPlugins) {
            if (command.attribute("menu").equals(key)) {
                String label = Ui.literal(Ui.show(command.name()));
                menu.appendToGroup(
                        IWorkbenchActionConstants.MB_ADDITIONS,
                        key.equals("edit") ? indented(command.id(), label) : item(command.id(), label, Map.of()));
            }
        }
        return menu;
    }

    private static Separator additions() {
        return new Separator(IWorkbenchActionConstants.MB_ADDITIONS);
    }

    private IContributionItem own(String name, String key) {
        return item(Handlers.PREFIX + name, text(key), Map.of());
    }

    private IContributionItem item(String command, String label, Map<String, String> parameters) {
        CommandContributionItemParameter item = describe(command, label);
        item.parameters = parameters;
        return new CommandContributionItem(item);
    }

    /** With a blank icon, because GTK does not align an entry that has none with those that have one. */
    private IContributionItem indented(String command, String label) {
        CommandContributionItemParameter item = describe(command, label);
        item.icon = Ui.icon("blank");
        return new CommandContributionItem(item);
    }

    private CommandContributionItemParameter describe(String command, String label) {
        var item = new CommandContributionItemParameter(site, null, command, CommandContributionItem.STYLE_PUSH);
        item.label = label;
        return item;
    }

    /** Entries that are made each time that their menu opens. */
    private static IContributionItem whenShown(Supplier<Stream<IContributionItem>> items) {
        return new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                return items.get().toArray(IContributionItem[]::new);
            }
        };
    }
}
