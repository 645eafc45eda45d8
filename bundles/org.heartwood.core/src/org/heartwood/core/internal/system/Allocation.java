package org.heartwood.core.internal.system;

import java.util.Arrays;
import java.util.List;
import org.heartwood.core.internal.formula.CalculationContext;
import org.heartwood.core.internal.formula.Conversions;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The share of a process's lines that each of its outputs bears. Shares follow the amounts and are never stored. */
final class Allocation {
    private Allocation() {}

    /** Under causal allocation 1 for each output that is made, which each line's own share then multiplies. */
    static double[] ofOutputs(CalculationContext context, Graph.Block block, List<EvaluatedEntry> outputs) {
        return block.isCausal()
                ? outputs.stream().mapToDouble(output -> isMade(output) ? 1 : 0).toArray()
                : shares(context, block.process(), outputs);
    }

    /** The shares, which add up to 1; all NaN if they cannot be calculated. */
    static double[] shares(CalculationContext context, ProcessEntry process, List<EvaluatedEntry> outputs) {
        if (outputs.size() == 1 && !outputs.get(0).has(Field.ALLOCATION_SHARE)) {
            return new double[] {1};
        }
        Entry entry = process.entry();
        // Under causal allocation, the outputs' percentages serve the lines that have no shares of their own.
        String basis =
                process.isCausal() ? "percent" : entry.has(Field.ALLOCATION) ? entry.get(Field.ALLOCATION) : "mass";
        boolean percentages =
                basis.equals("percent") || outputs.stream().anyMatch(output -> output.has(Field.ALLOCATION_SHARE));
        if (!percentages && outputs.stream().filter(Allocation::isMade).count() == 1) {
            // The other outputs have an amount of zero here, so this one bears all, and needs no price or density.
            return outputs.stream()
                    .mapToDouble(output -> isMade(output) ? 1 : 0)
                    .toArray();
        }
        double[] weights = outputs.stream()
                .mapToDouble(output ->
                        percentages ? percentage(context, process, output) : weight(context, process, basis, output))
                .toArray();
        double total = Arrays.stream(weights).sum();
        if (percentages && entry.has(Field.ALLOCATION) && !basis.equals("percent")) {
            total = context.fault(entry, Field.ALLOCATION, "allocation.both", Field.ALLOCATION.choiceLabel(basis));
        } else if (percentages && Math.abs(total - 100) > 1e-6) {
            total = context.fault(outputs.get(0).entry(), Field.ALLOCATION_SHARE, "allocation.total", total);
        } else if (total == 0) {
            total = context.fault(entry, Field.ALLOCATION, "allocation.zero", Field.ALLOCATION.choiceLabel(basis));
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        return weights;
    }

    private static boolean isMade(EvaluatedEntry output) {
        return output.amount() != 0 || output.has(Field.ALLOCATION_QUANTITY);
    }

    private static double weight(
            CalculationContext context, ProcessEntry process, String basis, EvaluatedEntry output) {
        if (!isMade(output)) {
            // What is not made needs no price or density.
            return 0;
        }
        return switch (basis) {
            case "mass" -> amountIn(context, output, Unit.KG);
            case "volume" -> amountIn(context, output, Unit.CUBIC_METRE);
            case "count" -> amountIn(context, output, Unit.PIECE);
            case "economic" -> Math.abs(output.amount()) * stated(context, output, Field.PRICE);
            case "area" -> byQuantity(context, output, Dimension.AREA);
            case "energy" -> byQuantity(context, output, Dimension.ENERGY);
            default ->
                !output.has(Field.ALLOCATION_QUANTITY)
                                && output.entry() == process.outputs().get(0)
                        ? context.fault(process.entry(), Field.ALLOCATION, "allocation.unknown", basis)
                        : stated(context, output, Field.ALLOCATION_QUANTITY);
        };
    }

    /** Area and energy are the outputs' own amounts where they are counted so, and a stated quantity otherwise. */
    private static double byQuantity(CalculationContext context, EvaluatedEntry output, Dimension dimension) {
        Unit unit = output.unit();
        return !output.has(Field.ALLOCATION_QUANTITY) && unit != null && unit.is(dimension)
                ? amountIn(context, output, dimension.baseUnit())
                : stated(context, output, Field.ALLOCATION_QUANTITY);
    }

    private static double amountIn(CalculationContext context, EvaluatedEntry output, Unit target) {
        Unit unit = output.unit();
        return unit == null
                ? Double.NaN
                : Math.abs(output.amount())
                        * Conversions.ratio(context.findings(), output.entry(), unit, target, output.properties());
    }

    private static double percentage(CalculationContext context, ProcessEntry process, EvaluatedEntry output) {
        return process.isCausal() && !output.has(Field.ALLOCATION_SHARE)
                ? context.blank(
                        output.entry(), Field.ALLOCATION_SHARE, "causal.others", Field.ALLOCATION_SHARE.heading())
                : stated(context, output, Field.ALLOCATION_SHARE);
    }

    private static double stated(CalculationContext context, EvaluatedEntry output, Field field) {
        return output.has(field)
                ? output.get(field, Double.NaN)
                : context.blank(output.entry(), field, "allocation.missing", field.heading());
    }
}
