package org.heartwood.edit.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.heartwood.core.Calculator;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.FlowContribution;
import org.heartwood.core.assessment.LifeCycleInventory;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;

/**
 * A study's life-cycle inventory, with what each flow adds to an indicator.
 *
 * @param incomplete the lines that give no flows, or their greenhouse gases alone
 */
public record InventoryFigures(Result footprint, Indicator indicator, List<Row> rows, Unassessed incomplete) {
    /**
     * One flow.
     *
     * @param amount outputs minus inputs, in the flow's unit
     * @param value in the indicator; empty in the footprint, and if the method does not know the flow
     */
    public record Row(ElementaryFlow flow, double amount, OptionalDouble value) {}

    /** Reads the session, and returns the work. A study with no impact method has an inventory all the same. */
    public static Task<InventoryFigures> of(Session session) {
        Optional<Assessment> own = session.indicator().assessment();
        Indicator indicator = session.indicator().chosen();
        Inventory study = session.snapshot();
        Request request = Request.AS_STUDIED.inVariant(session.variant().name());
        return progress -> {
            Calculator calculator = session.workspace().calculator(progress);
            return of(
                    own.isPresent()
                            ? own.get()
                            : calculator.assess(
                                    ImpactFinder.withSomeMethod(
                                            session.workspace().catalog(), study),
                                    request),
                    indicator);
        };
    }

    private static InventoryFigures of(Assessment assessment, Indicator indicator) {
        LifeCycleInventory inventory = assessment.inventory();
        Map<Object, Double> values = assessment.flows(indicator).stream()
                .collect(Collectors.groupingBy(
                        each -> key(each.flow()), Collectors.summingDouble(FlowContribution::value)));
        boolean characterised = !indicator.equals(Result.FOOTPRINT);
        List<Row> rows = new ArrayList<>();
        inventory.flows().forEach((flow, amount) -> {
            boolean known = characterised
                    && (values.containsKey(key(flow))
                            || assessment
                                    .method()
                                    .factors(flow, "", assessment.matching())
                                    .isPresent());
            rows.add(new Row(
                    flow,
                    amount,
                    known ? OptionalDouble.of(values.getOrDefault(key(flow), 0.0)) : OptionalDouble.empty()));
        });
        return new InventoryFigures(assessment.footprint(), indicator, List.copyOf(rows), inventory.incomplete());
    }

    /** A database and a flow list may word one flow differently. */
    private static Object key(ElementaryFlow flow) {
        return flow.id().isEmpty() ? flow : List.of(flow.id(), flow.unit());
    }
}
