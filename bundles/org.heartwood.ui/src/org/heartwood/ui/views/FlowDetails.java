package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Link;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.edit.FlowEdits;
import org.heartwood.edit.FlowUse;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Exchange;
import org.heartwood.store.Fields;
import org.heartwood.store.Flows;
import org.heartwood.ui.widgets.Form;

/** Tells which of a line's values it shares with other lines, and which it overrides. */
final class FlowDetails {
    private FlowDetails() {}

    static void add(Form form, Exchange exchange) {
        Session session = form.session();
        form.remark("flow-taken", Colours.MUTED, () -> {
            List<Message> taken = labels(session, exchange, false);
            return taken.isEmpty() || !isShared(session, exchange) ? "" : text("details.from-flow", taken);
        });
        form.remark("flow-overridden", Colours.MUTED, () -> {
            List<Message> overridden = labels(session, exchange, true);
            return overridden.isEmpty() ? "" : text("details.overrides", overridden);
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

    /** The plug-ins' fields are named one by one, since a line may take some from its flow and override others. */
    private static List<Message> labels(Session session, Exchange exchange, boolean overridden) {
        FlowUse use = FlowUse.of(exchange);
        Field holder = Field.FLOW_PLUGIN_VALUES;
        String held = exchange.getFlow() == null ? "" : Fields.get(exchange.getFlow(), holder);
        return Stream.concat(
                        (overridden ? use.overridden() : use.taken())
                                .stream().filter(field -> field != holder).map(FlowUse::label),
                        PluginTexts.of(session.workspace().catalog().fields(), holder, held).keySet().stream()
                                .filter(field -> FlowUse.overrides(exchange, field) == overridden)
                                .map(PluginField::label))
                .toList();
    }

    private static boolean isShared(Session session, Exchange exchange) {
        return exchange.getFlow() != null
                && Flows.uses(session.study(), exchange.getFlow())
                        .skip(1)
                        .findAny()
                        .isPresent();
    }
}
