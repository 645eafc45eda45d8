package org.heartwood.conversion.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.formula.UnitMismatch;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.internal.system.Graph.Block;
import org.heartwood.core.internal.system.Graph.Node;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.study.CausalShares;
import org.heartwood.core.study.Field;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.quantity.Dimension;

/** The allocation of a study's process as stated shares, which follow the parameters that the study's shares follow. */
record StudyShares(Block block, StudyFormulas formulas) {
    Sharing.Method method() {
        if (block.isCausal()) {
            return Sharing.Method.CAUSAL;
        }
        if (block.nodes().size() == 1) {
            return Sharing.Method.UNSTATED;
        }
        return block.process().basis().equals("economic") || Imported.hasEconomicShares(block.process())
                ? Sharing.Method.ECONOMIC
                : Sharing.Method.PHYSICAL;
    }

    /** @param parts what each of the process's lines was made of, by the line's id */
    ForeignProcess.Product product(Node node, ForeignExchange exchange, Map<String, LinePart> parts) {
        Map<String, Amount> causal = new LinkedHashMap<>();
        if (block.isCausal()) {
            parts.forEach((id, part) -> causal.put(id, causal(node, part)));
        }
        return new ForeignProcess.Product(
                exchange,
                method() == Sharing.Method.PHYSICAL ? share(node) : Amount.UNSTATED,
                method() == Sharing.Method.ECONOMIC ? share(node) : Amount.UNSTATED,
                causal);
    }

    private Amount causal(Node node, LinePart part) {
        String own = CausalShares.at(part.activity().line().get(Field.CAUSAL_SHARES), node.position());
        return formulas.cell(
                own.isEmpty() ? node.output().entry().get(Field.ALLOCATION_SHARE) : own, node.share(part), 0.01);
    }

    private Amount share(Node node) {
        if (block.process().basis().equals("percent")) {
            return formulas.cell(node.output().entry().get(Field.ALLOCATION_SHARE), node.share(), 0.01);
        }
        Amount share = StudyFormulas.quotient(
                weight(node.output()),
                StudyFormulas.sum(block.nodes().stream()
                        .map(each -> weight(each.output()))
                        .toList()));
        return StudyFormulas.isLive(share) && Math.abs(share.value() - node.share()) < 1e-13
                ? share
                : Amount.of(node.share());
    }

    private Amount weight(EvaluatedEntry output) {
        Function<Field, Amount> of = field -> formulas.field(output.entry(), output.numbers(), field);
        Amount amount = StudyFormulas.times(of.apply(Field.AMOUNT), output.amount() < 0 ? -1 : 1);
        return switch (block.process().basis()) {
            case "economic" -> StudyFormulas.product(List.of(amount, of.apply(Field.PRICE)));
            case "mass" -> StudyFormulas.times(amount, size(output, Dimension.MASS));
            case "volume" -> StudyFormulas.times(amount, size(output, Dimension.VOLUME));
            case "count" -> StudyFormulas.times(amount, size(output, Dimension.COUNT));
            default ->
                output.has(Field.ALLOCATION_QUANTITY)
                        ? of.apply(Field.ALLOCATION_QUANTITY)
                        : StudyFormulas.times(
                                amount, Objects.requireNonNull(output.unit()).size());
        };
    }

    /** One of the output's own unit in the base unit of a dimension; NaN if it does not convert. */
    static double size(EvaluatedEntry output, Dimension dimension) {
        try {
            return output.properties().convert(Objects.requireNonNull(output.unit()), dimension.baseUnit());
        } catch (UnitMismatch e) {
            return Double.NaN;
        }
    }
}
