package org.heartwood.ui.impacts;

import static org.heartwood.ui.impacts.ImpactMessages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.session.FlowChoice;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Task;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Compartments;
import org.heartwood.ui.widgets.Tables;

/** Searches the flow list, for a new emission or resource or for lines that are there. */
public final class FlowDialog extends SearchDialog<FlowChoice.@NonNull Offer> {
    /** None if a line is to be added. */
    private final List<String> lines;

    private final String process;
    private final Indicator indicator;
    private Consumer<Optional<ElementaryFlow>> showFlow = flow -> {};
    private Predicate<ElementaryFlow> taking;

    private FlowDialog(Session session, String process, List<String> lines) {
        super(session, "flow", lines.isEmpty() ? "" : session.get(lines.get(0), Field.NAME));
        this.process = process;
        this.lines = lines;
        indicator = session.indicator().chosen();
        taking = flow -> FlowChoice.assign(session, lines, flow);
    }

    /** The user may choose another process than this one. */
    public static void add(Session session, String process) {
        new FlowDialog(session, process, List.of()).open();
    }

    public static void assign(Session session, List<String> lines) {
        new FlowDialog(session, "", lines).open();
    }

    @Override
    String about() {
        return lines.isEmpty() ? text("flow.about") : text("flow.about-line", session.get(lines.get(0), Field.NAME));
    }

    @Override
    void columns(Table table) {
        List<String> headings = new ArrayList<>(ImpactMessages.headings("flow", "compartment", "cas", "unit"));
        headings.add(indicator.equals(Result.FOOTPRINT) ? "" : indicator.unit());
        Tables.columns(table, headings, 14, 18, 6, 3, -6);
        Meanings.giveColumns(table, "flow", "compartment", "flow.cas", "unit", "flow.factor");
    }

    @Override
    Task<List<FlowChoice.@NonNull Offer>> search(String typed) {
        String method = session.indicator().method();
        return progress -> FlowChoice.search(session.workspace(), method, indicator, typed);
    }

    @Override
    String[] cells(FlowChoice.Offer offer) {
        ElementaryFlow flow = offer.flow();
        return new String[] {
            Ui.show(flow.name()),
            Compartments.of(flow),
            flow.cas(),
            Ui.show(UnitNames.of(flow.unit())),
            offer.factor().isPresent() ? Grouped.brief(offer.factor().getAsDouble()) : ""
        };
    }

    @Override
    void below(Composite area) {
        if (!lines.isEmpty()) {
            return;
        }
        var form = new FlowAmount(area, session, process);
        showFlow = form::show;
        taking = form::add;
    }

    @Override
    void chosen(Optional<FlowChoice.@NonNull Offer> offer) {
        showFlow.accept(offer.map(FlowChoice.Offer::flow));
    }

    @Override
    boolean take(FlowChoice.Offer offer) {
        return taking.test(offer.flow());
    }
}
