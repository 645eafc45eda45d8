package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import org.eclipse.swt.widgets.Link;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.edit.FlowEdits;
import org.heartwood.edit.FlowUse;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Exchange;
import org.heartwood.store.Flows;
import org.heartwood.ui.widgets.Form;

/** Tells which of a line's values it shares with other lines, and which it overrides. */
final class FlowDetails {
    private FlowDetails() {}

    static void add(Form form, Exchange exchange) {
        Session session = form.session();
        form.remark("flow-taken", Colours.MUTED, () -> {
            List<Field> taken = FlowUse.of(exchange).taken();
            return taken.isEmpty() || !isShared(session, exchange) ? "" : text("details.from-flow", labels(taken));
        });
        form.remark("flow-overridden", Colours.MUTED, () -> {
            List<Field> overridden = FlowUse.of(exchange).overridden();
            return overridden.isEmpty() ? "" : text("details.overrides", labels(overridden));
        });
        Link follow = form.link(
                "flow-follow",
                text("flows.follow"),
                () -> session.edit(text("flows.follow"), edits -> FlowEdits.follow(edits, exchange.getId())));
        Link edit = form.link(
                "flow-edit",
                text("details.edit-flow"),
                () -> session.select(List.of(exchange.getFlow().getId())));
        form.onRefresh(() -> {
            form.fit(follow, !FlowUse.of(exchange).overridden().isEmpty());
            form.fit(edit, isShared(session, exchange));
        });
    }

    private static List<Message> labels(List<Field> fields) {
        return fields.stream().map(FlowUse::label).toList();
    }

    private static boolean isShared(Session session, Exchange exchange) {
        return exchange.getFlow() != null
                && Flows.uses(session.study(), exchange.getFlow())
                        .skip(1)
                        .findAny()
                        .isPresent();
    }
}
