package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.edit.session.Exporting;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Workspace;
import org.heartwood.model.ExchangeType;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Fields;
import org.heartwood.ui.Ui;
import org.heartwood.ui.review.Commenting;
import org.heartwood.ui.views.Menus;

/** The diagram's toolbar and context menu. */
final class DiagramActions {
    private final DiagramPage page;
    private final Session session;

    DiagramActions(DiagramPage page) {
        this.page = page;
        session = page.session;
    }

    void toolBar(Composite parent) {
        ToolBar bar = Ui.named(new ToolBar(parent, SWT.FLAT | SWT.RIGHT), "tools", text("diagram"));
        bar.setFont(Ui.font(12, false));
        button(bar, "zoom-out", false, () -> page.zoom.step(false));
        var level = new ToolItem(bar, SWT.PUSH);
        level.setText("100%");
        level.setToolTipText(text("zoom-actual"));
        level.addListener(SWT.Selection, event -> page.zoom.set(1));
        page.zoom.onChange(() -> level.setText(Math.round(100 * page.zoom.level()) + "%"));
        button(bar, "zoom-in", false, () -> page.zoom.step(true));
        button(bar, "fit", true, page.zoom::fit);
        int layout = bar.getItemCount();
        button(bar, "layout", true, () -> {
            Shortcut whole = page.arranging.layOutWhole();
            page.arranging
                    .layOutSelection()
                    .ifPresentOrElse(
                            part -> Ui.popUp(
                                    bar, bar.getItem(layout).getBounds().x, menu -> fill(menu, List.of(part, whole))),
                            whole.action());
        });
        menuButton(bar, "align", page.arranging::fillAlignments);
        menuButton(bar, "view", new ViewMenu(page)::fill);
        menuButton(bar, "export", this::exports);
    }

    private void menuButton(ToolBar bar, String id, Consumer<MenuManager> fill) {
        int index = bar.getItemCount();
        button(bar, id, true, () -> Ui.popUp(bar, bar.getItem(index).getBounds().x, fill));
    }

    private void button(ToolBar bar, String id, boolean labelled, Runnable action) {
        if (labelled) {
            new ToolItem(bar, SWT.SEPARATOR);
        }
        var item = new ToolItem(bar, SWT.PUSH);
        item.setData(id);
        item.setImage(Ui.image(id));
        // A tooltip that repeated the label would only cover the button's menu.
        if (labelled) {
            item.setText(text(id));
        } else {
            item.setToolTipText(text(id));
        }
        item.addListener(SWT.Selection, event -> {
            page.focus();
            action.run();
        });
    }

    /** Says whether the key stands for a command. */
    boolean press(KeyEvent event) {
        Optional<Shortcut> pressed = Character.isLetter(event.character)
                ? Stream.of(
                                page.folding.shortcuts(),
                                page.arranging.shortcuts(),
                                List.of(page.arranging.layOutWhole(), page.arranging.reroute(), find(), view()))
                        .flatMap(List::stream)
                        .filter(shortcut -> shortcut.isPressed(event))
                        .findFirst()
                : Optional.empty();
        // After the event, since the command may move the focus.
        pressed.ifPresent(shortcut -> event.display.asyncExec(shortcut.action()));
        return pressed.isPresent();
    }

    /** GEF's tools keep the key itself, to end a drag or to put a palette's tool down. With neither, it ends a search or the selection. */
    void traversed(Event event) {
        if (event.detail == SWT.TRAVERSE_ESCAPE
                && (event.stateMask & SWT.BUTTON_MASK) == 0
                && page.canvas().isFocusControl()
                && page.domain.getActiveTool() instanceof SelectionTool
                && !page.search.end()) {
            session.select(List.of());
        }
    }

    private Shortcut find() {
        return new Shortcut(text("find") + "…", "F", page.search::begin);
    }

    private Shortcut view() {
        return new Shortcut(text("view"), "V", () -> Ui.popUp(page.search.bar(), 0, new ViewMenu(page)::fill));
    }

    private static void fill(IMenuManager menu, List<Shortcut> shortcuts) {
        shortcuts.forEach(shortcut -> menu.add(shortcut.entry()));
    }

    void contextMenu(IMenuManager menu) {
        List<NodePart> nodes = page.selectedNodes();
        KeyGestures.fill(menu, page);
        menu.add(new Separator());
        if (nodes.size() == 1 && nodes.get(0).isProcess()) {
            session.element(nodes.get(0).element()).ifPresent(process -> process(menu, (UnitProcess) process));
        } else if (page.selectedParts().isEmpty()) {
            for (EntryType type : Creation.PROCESSES) {
                menu.add(Ui.action(text("add", text("palette." + type.key())), () -> Creation.anywhere(page, type)));
            }
            menu.add(Ui.action(text("add", text("note")), () -> Creation.anywhere(page, Creation.NOTE)));
        }
        menu.add(new Separator());
        fill(menu, page.folding.shortcuts());
        page.folding.fillNesting(menu);
        menu.add(new Separator());
        if (!page.selectedParts().isEmpty()) {
            menu.add(Ui.action(text("rename") + "\tF2", () -> InPlace.rename(page)));
            menu.add(Ui.action(text("copy"), page::copy));
            menu.add(Ui.action(text("delete") + "\tDel", page::delete));
            Menus.variant(menu, session);
        }
        menu.add(Ui.action(text("paste"), page::paste));
        menu.add(Menus.processLibrary(session));
        menu.add(new Separator());
        Commenting.fill(menu, session);
        menu.add(new Separator());
        if (nodes.size() > 1) {
            menu.add(submenu("align", page.arranging::fillAlignments));
        }
        fill(menu, page.arranging.shortcuts());
        if (page.selectedParts().isEmpty()) {
            menu.add(page.arranging.layOutWhole().entry());
            menu.add(page.arranging.reroute().entry());
            menu.add(find().entry());
            menu.add(Ui.action(text("fit") + "\t0", page.zoom::fit));
            menu.add(submenu("view", new ViewMenu(page)::fill));
            menu.add(submenu("export", this::exports));
        }
    }

    private void process(IMenuManager menu, UnitProcess process) {
        String id = process.getId();
        menu.add(Menus.addLine(session, id));
        for (OutputExchange output : process.getOutputs()) {
            String name = Ui.literal(Fields.get(output, Field.NAME));
            if (output.getType() == ExchangeType.PRODUCT
                    && output != session.study().getProduct()) {
                menu.add(Ui.action(
                        text("make-product", name),
                        () -> session.set(session.study().getId(), Field.PRODUCT, output.getId())));
            }
        }
        menu.add(Ui.action(
                text(process.isCutOff() ? "include" : "exclude"),
                () -> session.set(id, Field.CUT_OFF, process.isCutOff() ? "" : Field.YES)));
    }

    private static MenuManager submenu(String key, Consumer<IMenuManager> fill) {
        var menu = new MenuManager(text(key));
        fill.accept(menu);
        return menu;
    }

    private void exports(IMenuManager menu) {
        menu.add(Ui.action(
                text("export.copy"),
                () -> print(scene -> {
                    Pictures.copy(scene);
                    session.notice(text("export.copied"));
                })));
        for (String format : List.of("svg", "png")) {
            menu.add(Ui.action(
                    text("export." + format),
                    () -> session.workspace()
                            .user()
                            .chooseTarget(session.name(), format)
                            .ifPresent(file -> print(scene -> {
                                byte[] picture = Pictures.of(scene, format);
                                Exporting.write(session, "diagram", file, (target, progress) -> picture);
                            }))));
        }
    }

    /** Hands on the report's figure of the study as it stands. A study that has no result is taken as it is on the screen. */
    private void print(Consumer<Scene> use) {
        session.afterCalculation(() -> {
            Workspace workspace = session.workspace();
            Positions positions = Positions.of(session.study());
            Optional<Result> result = session.indicator().result();
            Scene shown = page.scene();
            workspace
                    .await(
                            Message.of(text("export")),
                            progress -> result.map(
                                            each -> Scenes.printed(each, positions, workspace.locale(), progress))
                                    .orElseGet(() -> Scenes.cropped(shown)))
                    .ifPresent(use);
        });
    }
}
