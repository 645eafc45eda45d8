package org.heartwood.core.internal.review;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Formula;

/** Whether the product bears its due share of a process that has several outputs. */
final class Sharing {
    /** Pieces that differ in mass by more than this factor are not alike enough to be counted. */
    private static final double ALIKE = 2;

    /** A product draws on the shared workshops for at least this share of its mass. */
    private static final double LEAST_WORKED = 0.5;

    /** The bases that are worked out from the outputs' amounts, with no quantity. */
    private static final Set<String> OWN_BASES = Set.of("mass", "volume", "count", "economic");

    /** Drying and coating change a density by less than this factor. */
    private static final double SAME_DENSITY = 1.1;

    private static final double ROUNDING = 1.01;

    private final Audit audit;

    Sharing(Audit audit) {
        this.audit = audit;
    }

    /** {@code kilograms} is the mass of one declared unit, or NaN. */
    void review(double kilograms) {
        Graph.Node product = audit.system.goal().product();
        if (product == null || !audit.figures.allocates()) {
            return;
        }
        for (ProcessResult shared : audit.figures.allocated()) {
            if (shared.process().basis().equals("count")) {
                byCount(shared.process());
            }
        }
        if (product.block().nodes().size() > 1) {
            unusedQuantities(product.block());
            product.block().process().lines().stream()
                    .filter(line -> line.stage().filter(this::followsProduct).isPresent())
                    .filter(line -> !(product.block().isCausal() && line.has(Field.CAUSAL_SHARES)))
                    .findFirst()
                    .ifPresent(line ->
                            audit.flag(Rule.ALLOCATION, Severity.WARNING, line, Field.STAGE, "share.downstream"));
        }
        List<Graph.Link> shared = product.block().links().stream()
                .filter(link -> Balances.isWorkshop(link.provider().block()))
                .toList();
        Set<String> seen = new HashSet<>();
        shared.stream()
                .map(link -> link.provider().block())
                .filter(block -> seen.add(block.process().id()))
                .forEach(this::unusedQuantities);
        shared.forEach(link -> density(product.output().entry(), link));
        worked(product, kilograms);
    }

    /** A volume of the product that passes through a workshop weighs there what it weighs here. */
    private void density(Entry product, Graph.Link link) {
        Entry output = link.provider().output().entry();
        double own = Formula.plainNumber(product.get(Field.DENSITY));
        double there = Formula.plainNumber(output.get(Field.DENSITY));
        if (link.provider().block().process().basis().equals("mass")
                && link.line().get(Field.UNIT).equals(product.get(Field.UNIT))
                && link.line().get(Field.AMOUNT).equals(product.get(Field.AMOUNT))
                && Math.max(own, there) > SAME_DENSITY * Math.min(own, there)) {
            audit.flag(Rule.ALLOCATION, Audit.unlessNoted(output), output, Field.DENSITY, "share.density", there, own);
        }
    }

    /** A plant's outbound freight may be shared, but each product has a use and an end of life of its own. */
    private boolean followsProduct(Stage stage) {
        return (stage == Stage.USE || stage == Stage.END_OF_LIFE)
                && audit.figures.boundary().contains(stage);
    }

    /** A factory keeps its hours for the comparison of bases. Quantities that only repeat the masses change nothing. */
    private void unusedQuantities(Graph.Block block) {
        ProcessEntry process = block.process();
        if (!OWN_BASES.contains(process.basis()) || process.entry().has(Field.ROLE)) {
            return;
        }
        List<EvaluatedEntry> outputs = block.nodes().stream()
                .map(Graph.Node::output)
                .filter(output -> output.has(Field.ALLOCATION_QUANTITY))
                .toList();
        DoubleSummaryStatistics perKilogram = outputs.stream()
                .mapToDouble(output ->
                        output.get(Field.ALLOCATION_QUANTITY, Double.NaN) / output.kilograms(output.properties()))
                .summaryStatistics();
        boolean repeats = process.basis().equals("mass")
                && outputs.size() > 1
                && perKilogram.getMax() <= ROUNDING * perKilogram.getMin();
        if (!outputs.isEmpty() && !repeats) {
            audit.flag(
                    Rule.ALLOCATION,
                    Severity.WARNING,
                    outputs.get(0).entry(),
                    Field.ALLOCATION_QUANTITY,
                    "share.unused-quantity",
                    Field.ALLOCATION.choiceLabel(process.basis()));
        }
    }

    private void byCount(ProcessEntry process) {
        DoubleSummaryStatistics masses = process.outputs().stream()
                .mapToDouble(output -> Formula.plainNumber(output.get(Field.UNIT_MASS)))
                .filter(kg -> kg > 0)
                .summaryStatistics();
        if (masses.getMax() > ALIKE * masses.getMin()) {
            audit.flag(
                    Rule.ALLOCATION,
                    Audit.states(audit.study, Field.ALLOCATION_REASON) ? Severity.INFO : Severity.WARNING,
                    process.entry(),
                    Field.ALLOCATION,
                    "share.count",
                    masses.getMin(),
                    masses.getMax(),
                    Field.ALLOCATION_REASON.label());
        }
    }

    /** A workshop may work on a part alone, so this holds only where the workshops are all the production that the product has. */
    private void worked(Graph.Node product, double kilograms) {
        Graph.Block block = product.block();
        List<Graph.Link> drawn = block.links().stream()
                .filter(link -> link.line().type() == EntryType.INPUT
                        && !link.provider().block().process().is(ProcessRole.DELIVERY))
                .toList();
        if (drawn.isEmpty()
                || !drawn.stream()
                        .allMatch(link -> Balances.isWorkshop(link.provider().block()))
                || block.process().lines().stream()
                        .anyMatch(line -> Source.ELECTRICITY.covers(line.type(), false, Stage.PRODUCTION))) {
            return;
        }
        double worked = drawn.stream()
                        .mapToDouble(link -> link.demand().kilograms() * product.perUnit(link.demand()))
                        .sum()
                * audit.system.goal().amount();
        if (worked > 0 && worked < LEAST_WORKED * kilograms) {
            Entry line = drawn.get(0).line();
            audit.flag(
                    Rule.ALLOCATION,
                    Audit.unlessNoted(line),
                    line,
                    Field.AMOUNT,
                    "share.light",
                    Numbers.rounded(worked),
                    Numbers.rounded(kilograms));
        }
    }
}
