package org.heartwood.core.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.internal.formula.CalculationContext;
import org.heartwood.core.internal.formula.Conversions;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.study.Outputs;
import org.heartwood.core.internal.system.Graph.Block;
import org.heartwood.core.internal.system.Graph.Node;
import org.heartwood.core.internal.system.SolvedSystem.Demand;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;

/** What is calculated: the product, its declared unit, the boundary, and the demands that follow from them. */
public final class Goal {
    private final @Nullable Node product;
    private final Set<Stage> boundary = EnumSet.noneOf(Stage.class);
    private final Quantity per;

    private final double amount;

    private final List<Demand> demands = new ArrayList<>();
    private final Entry study;

    public Goal(CalculationContext context, Graph graph) {

        study = context.inventory().study();
        boundary.addAll(context.standard().scope().stages());
        Arrays.stream(study.get(Field.STAGES_LEFT_OUT).split(" "))
                .forEach(key -> Stage.parse(key).ifPresent(boundary::remove));
        Node chosen = chooseProduct(context, graph);
        product = chosen;
        Unit unit = chosen == null ? null : chosen.output().unit();
        per = declaredUnit(context, unit == null ? Unit.PIECE : unit);
        if (chosen == null || unit == null) {
            amount = Double.NaN;
            return;
        }
        Graph.requireMade(context, chosen);
        amount = per.value()
                * Conversions.ratio(
                        context.findings(),
                        chosen.output().entry(),
                        per.unit(),
                        unit,
                        chosen.output().properties());
        if (chosen.block().excluded()) {
            context.fault(chosen.block().process().entry(), Field.CUT_OFF, "product.excluded");
        }
        demands.add(new Demand(Channel.START, chosen, amount));
        addDownstream(context, graph, chosen, unit);
    }

    /** Null if none could be chosen. */
    public @Nullable Node product() {
        return product;
    }

    public Set<Stage> boundary() {
        return Collections.unmodifiableSet(boundary);
    }

    /** The declared unit. */
    public Quantity per() {
        return per;
    }

    /** The declared unit in the product's own unit. */
    public double amount() {
        return amount;
    }

    public List<Demand> demands() {
        return Collections.unmodifiableList(demands);
    }

    private @Nullable Node chooseProduct(CalculationContext context, Graph graph) {
        List<Entry> finals = study.has(Field.PRODUCT)
                ? List.of()
                : Outputs.finalProducts(context.inventory().processes());
        Node node = graph.node(finals.size() == 1 ? finals.get(0).id() : study.get(Field.PRODUCT));
        if (node == null) {
            List<String> names = finals.isEmpty()
                    ? new Outputs(context.inventory().processes()).names()
                    : finals.stream().map(Entry::name).toList();
            context.fault(
                    study,
                    null,
                    names.isEmpty() ? "product.none" : "product.unclear",
                    names.stream().limit(12).toList());
        }
        return node;
    }

    /** The declared unit that the study states; else the standard's, if it allows just one; else 1 of the product's own unit. */
    private Quantity declaredUnit(CalculationContext context, Unit productUnit) {
        List<Quantity> allowed = context.standard().scope().declaredUnits();
        if (study.has(Field.DECLARED_UNIT)) {
            Optional<Quantity> stated =
                    Quantity.parse(study.get(Field.DECLARED_UNIT)).filter(quantity -> quantity.value() > 0);
            if (stated.isPresent()) {
                return stated.get();
            }
            context.fault(study, Field.DECLARED_UNIT, "declared-unit.unreadable", study.get(Field.DECLARED_UNIT));
        } else if (study.has(Field.FUNCTIONAL_UNIT)) {
            context.fault(study, Field.DECLARED_UNIT, "declared-unit.reference-flow");
        }
        var own = new Quantity(1, productUnit);
        return allowed.size() == 1
                ? allowed.get(0)
                : allowed.stream().filter(own::sameAs).findFirst().orElse(own);
    }

    private void addDownstream(CalculationContext context, Graph graph, Node chosen, Unit productUnit) {
        var routes = new EndOfLifeRoutes(context);
        for (Block block : graph.blocks()) {
            if (!block.process().isDownstream()) {
                continue;
            }
            EvaluatedEntry base = block.nodes().get(0).output();
            if (graph.node(base.entry().get(Field.PROVIDER)) == null) {
                context.blank(base.entry(), Field.NAME, "downstream.unlinked");
            }
            Unit unit = base.unit();
            if (unit == null
                    || !base.entry()
                            .get(Field.PROVIDER)
                            .equals(chosen.output().entry().id())) {
                continue;
            }
            Findings faults = boundary.contains(block.process().stage())
                    ? context.findings()
                    : context.findings().fresh();
            double ratio = 1
                    / Conversions.ratio(
                            faults,
                            base.entry(),
                            unit,
                            productUnit,
                            base.properties().or(chosen.output().properties()));
            double share = base.get(Field.SHARE, 100);
            demands.add(new Demand(Channel.of(block), block.nodes().get(0), amount * ratio * share / 100));
            if (block.process().entry().stage().isEmpty()) {
                context.warn(block.process().entry(), Field.STAGE, "downstream.stage");
            }
            if (block.process().stage() == Stage.END_OF_LIFE) {
                routes.add(base.entry(), share);
            }
        }
        routes.check(chosen.block());
    }
}
