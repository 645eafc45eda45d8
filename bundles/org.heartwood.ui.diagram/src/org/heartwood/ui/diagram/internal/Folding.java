package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.Arrangement;
import org.heartwood.edit.Grouping;
import org.heartwood.edit.session.GroupOpening;
import org.heartwood.edit.session.Session;
import org.heartwood.model.ProcessGroup;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Groups;
import org.heartwood.ui.Ui;

/** The commands that make groups, and that fold and open groups, a process's lines and its materials. None changes a result. */
final class Folding {
    private static final int MOST_LISTED = 40;

    private final DiagramPage page;
    private final Session session;
    /** For each product, the open layout that a layout with folded groups has replaced. */
    private final Map<String, Positions> openLayouts = new HashMap<>();

    Folding(DiagramPage page) {
        this.page = page;
        session = page.session;
    }

    /** Those that suit the selection. */
    List<Shortcut> shortcuts() {
        List<Shortcut> shortcuts = new ArrayList<>();
        List<ProcessGroup> groups = selected(ProcessGroup.class);
        List<UnitProcess> processes = selected(UnitProcess.class);
        List<NodePart> nodes = page.selectedNodes();
        Optional<NodePart> only =
                nodes.stream().filter(any -> page.selectedParts().size() == 1).findFirst();
        if (only.filter(part -> part.node().kind() == Scene.Kind.REST).isPresent()) {
            return List.of(new Shortcut(
                    text("rest.unfold"), "E", () -> toggle(only.get().node())));
        }
        if (!groups.isEmpty()) {
            boolean fold = !groups.stream().allMatch(ProcessGroup::isFolded);
            List<String> ids = groups.stream().map(ProcessGroup::getId).toList();
            shortcuts.add(new Shortcut(text(fold ? "group.fold" : "group.open"), "E", () -> fold(ids, fold)));
        } else {
            only.filter(NodePart::isProcess).map(NodePart::node).ifPresent(node -> {
                shortcuts.add(
                        new Shortcut(text(node.face().expanded() ? "collapse" : "expand"), "E", () -> toggle(node)));
                materials(only.get()).ifPresent(shortcuts::add);
                // A group of one process may have no frame to fold it by.
                processes.stream()
                        .flatMap(process -> Stream.ofNullable(process.getGroup()))
                        .findFirst()
                        .ifPresent(group -> shortcuts.add(new Shortcut(text("group.fold-own"), "C", () -> {
                            fold(List.of(group.getId()), true);
                            session.select(List.of(group.getId()));
                        })));
            });
        }
        if (!groups.isEmpty() || !processes.isEmpty()) {
            shortcuts.add(new Shortcut(text("group"), "G", this::group));
        }
        if (!groups.isEmpty() || processes.stream().anyMatch(process -> process.getGroup() != null)) {
            String label = text(groups.isEmpty() ? "group.leave" : "group.dissolve");
            shortcuts.add(new Shortcut(
                    label,
                    "Shift+G",
                    () -> session.editBase(label, edits -> Grouping.ungroup(edits, session.selection()))));
        }
        return shortcuts;
    }

    private <T> List<T> selected(Class<T> type) {
        return session.selection().stream()
                .flatMap(id -> session.element(id).stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private Optional<Shortcut> materials(NodePart part) {
        String process = part.element();
        boolean unfolded = Positions.of(session.study()).unfolded().contains(process);
        boolean hasRest = page.scene().nodes().stream()
                .anyMatch(node ->
                        node.kind() == Scene.Kind.REST && node.key().element().equals(process));
        return unfolded || hasRest || part.hasMaterialTag()
                ? Optional.of(new Shortcut(
                        text(unfolded ? "rest.fold" : "rest.unfold"), "Shift+E", () -> unfold(process, !unfolded)))
                : Optional.empty();
    }

    void unfold(String process, boolean all) {
        session.editBase(
                text(all ? "rest.unfold" : "rest.fold"),
                edits -> Arrangement.unfold(edits, page.scene(), process, all));
    }

    /** What a click on a node's triangle does. The rest of a folded group's materials opens that group. */
    void toggle(Scene.Node node) {
        String id = node.key().element();
        if (session.element(id).filter(ProcessGroup.class::isInstance).isPresent()) {
            fold(List.of(id), false);
        } else if (node.kind() == Scene.Kind.REST) {
            unfold(id, true);
        } else {
            session.editBase(
                    text(node.face().expanded() ? "collapse" : "expand"),
                    edits -> Arrangement.toggle(edits, page.scene(), node));
        }
    }

    void fold(List<String> groups, boolean folded) {
        fold(groups, folded, Optional.empty());
    }

    private void fold(List<String> groups, boolean folded, Optional<Positions> layout) {
        session.editBase(text(folded ? "group.fold" : "group.open"), edits -> {
            if (folded) {
                for (String id : groups) {
                    Grouping.fold(edits, id, true);
                }
            } else {
                GroupOpening.of(session, groups).apply(edits);
            }
            layout.ifPresent(earlier -> Arrangement.restore(edits, earlier));
        });
        if (drawn().stream().noneMatch(ProcessGroup::isFolded)) {
            openLayouts.remove(product());
        }
    }

    private String product() {
        return session.get(session.study().getId(), Field.PRODUCT);
    }

    /** Takes note that the whole diagram has been laid out. A folded box that had a place shows that what was replaced was no open layout. */
    void laidOut(Positions before) {
        List<Scene.Key> folded = page.scene().nodes().stream()
                .filter(node -> node.kind() == Scene.Kind.GROUP)
                .map(Scene.Node::key)
                .toList();
        if (folded.isEmpty()) {
            openLayouts.remove(product());
        } else if (folded.stream().noneMatch(before.places()::containsKey)) {
            openLayouts.put(product(), before);
        }
    }

    private void group() {
        List<String> made = new ArrayList<>();
        if (session.editBase(
                text("group"), edits -> made.add(Grouping.group(edits, session.selection(), text("group.new"))))) {
            session.select(made);
            InPlace.whenDrawn(page);
        }
    }

    /** The groups that the diagram shows, open or folded. */
    private List<ProcessGroup> drawn() {
        Set<String> ids = page.scene().nodes().stream()
                .map(node -> node.key().element())
                .collect(Collectors.toCollection(HashSet::new));
        page.scene().frames().forEach(frame -> ids.add(frame.group()));
        return Groups.all(session.study().getSystem()).stream()
                .filter(group -> ids.contains(group.getId())
                        || Groups.members(group).stream().anyMatch(process -> ids.contains(process.getId())))
                .toList();
    }

    /** A submenu of the groups that the selection can be put into. */
    void fillNesting(IMenuManager menu) {
        List<ProcessGroup> groups = selected(ProcessGroup.class);
        List<UnitProcess> processes = selected(UnitProcess.class);
        var targets = new MenuManager(text("group.into"));
        drawn().stream()
                .filter(target -> Groups.chain(target).stream().noneMatch(groups::contains))
                .filter(target -> processes.stream().anyMatch(process -> process.getGroup() != target)
                        || groups.stream().anyMatch(group -> group.eContainer() != target))
                .limit(MOST_LISTED)
                .forEach(target -> targets.add(Ui.action(
                        Ui.literal(Groups.chain(target).stream()
                                        .map(Groups::name)
                                        .collect(Collectors.joining(" › "))) + "@",
                        () -> session.editBase(
                                text("group.into"),
                                edits -> Grouping.nest(edits, session.selection(), target.getId())))));
        menu.add(targets);
    }

    /** Folds or opens all groups of the diagram, with those inside them. */
    void fillAll(IMenuManager menu) {
        List<ProcessGroup> drawn = drawn();
        List<ProcessGroup> all = Groups.all(session.study().getSystem()).stream()
                .filter(group -> Groups.chain(group).stream().anyMatch(drawn::contains))
                .toList();
        for (boolean folded : List.of(true, false)) {
            List<String> ids = all.stream()
                    .filter(group -> group.isFolded() != folded)
                    .map(ProcessGroup::getId)
                    .toList();
            var action = Ui.action(text(folded ? "group.fold-all" : "group.open-all"), () -> {
                fold(ids, folded, folded ? Optional.empty() : Optional.ofNullable(openLayouts.get(product())));
                page.zoom.fitWhenDrawn();
            });
            action.setEnabled(!ids.isEmpty());
            menu.add(action);
        }
    }
}
