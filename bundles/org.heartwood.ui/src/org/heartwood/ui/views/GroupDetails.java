package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Link;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.Shares;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.edit.Grouping;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Element;
import org.heartwood.model.ProcessGroup;
import org.heartwood.store.Groups;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Form;

/** The form of a group: its name, where it lies, its total and what it holds. */
final class GroupDetails {
    private static final int MOST_MEMBERS = 40;

    private final Form form;
    private final Session session;
    private final ProcessGroup group;

    GroupDetails(Form form, ProcessGroup group) {
        this.form = form;
        this.group = group;
        session = form.session();
    }

    /** The groups and the processes directly in it. */
    static List<Element> members(ProcessGroup group) {
        return Stream.<Element>concat(
                        group.getGroups().stream(),
                        Groups.members(group).stream().filter(process -> process.getGroup() == group))
                .toList();
    }

    void build() {
        String id = group.getId();
        form.field(id, Field.NAME);
        form.choice(
                id + " " + Field.GROUP,
                "parent",
                text("group.parent"),
                this::parents,
                () -> Groups.parent(group).map(ProcessGroup::getId).orElse(""),
                parent -> session.edit(text("group.move"), edits -> Grouping.nest(edits, List.of(id), parent)));
        form.check(
                "folded",
                text("group.folded"),
                group::isFolded,
                folded -> session.edit(text("group.folded"), edits -> Grouping.fold(edits, id, folded)));
        form.remark(
                "total",
                Colours.INK,
                () -> session.indicator().result().map(this::total).orElse(""));
        form.link(
                "ungroup",
                text("group.ungroup"),
                () -> session.edit(text("group.ungroup"), edits -> Grouping.ungroup(edits, List.of(id))));
        form.remark("about", Colours.MUTED, () -> text("group.about"));
        form.heading(text("group.members"));
        members(group).stream().limit(MOST_MEMBERS).forEach(this::member);
    }

    private Map<String, String> parents() {
        Map<String, String> parents = new LinkedHashMap<>(Map.of("", text("group.top")));
        Groups.all(session.study().getSystem()).stream()
                .filter(other -> !EcoreUtil.isAncestor(group, other))
                .forEach(other -> parents.put(other.getId(), Groups.path(other)));
        return parents;
    }

    private String total(Result result) {
        Set<String> members = Grouping.withMembers(session.study(), List.of(group.getId()));
        List<LineResult> lines = result.figures().lines().stream()
                .filter(line -> members.contains(line.process().id()))
                .toList();
        double total = LineResult.gross(lines);
        String mark = UnassessedMarks.mark(lines);
        Shares shares = Shares.of(result);
        return text(
                "group.total",
                (total == 0 && !mark.isEmpty() ? "–" : shares.number(total)) + mark,
                Grouped.quantity(result.figures().per()),
                shares.percent(total),
                result.indicator().unit());
    }

    private void member(Element member) {
        Link link = form.link("member", "", () -> session.select(List.of(member.getId())));
        form.onRefresh(() -> {
            String name = session.get(member.getId(), Field.NAME);
            String label = Ui.anchor(member instanceof ProcessGroup ? text("group.named", name) : name);
            if (!label.equals(link.getText())) {
                link.setText(label);
                form.fit(link, true);
            }
        });
    }
}
