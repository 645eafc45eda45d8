package org.heartwood.core.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;

/**
 * One figure of the inventory, in kg CO2e per declared unit.
 *
 * @param term the standard's symbol for it, or ""
 * @param value empty if it cannot be calculated: missing is never zero
 * @param clause where the standard gives its formula, or ""
 */
public record LineResult(
        ProcessEntry process,
        Activity activity,
        Stage stage,
        String term,
        Status status,
        OptionalDouble value,
        List<Step> steps,
        String clause) {

    public Entry line() {
        return activity.line();
    }

    public boolean counted() {
        return status == Status.COUNTED;
    }

    /** The line's data quality rating, if it is scored. */
    public OptionalDouble dqr() {
        if (!activity.numbers().containsKey(Field.TIR)) {
            return OptionalDouble.empty();
        }
        double sum = Stream.of(Field.TIR, Field.TER, Field.GER)
                .mapToDouble(score -> activity.numbers().getOrDefault(score, Double.NaN))
                .sum();
        return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum / 3);
    }

    /** Whether its data are secondary: it is scored, or it rests on a library's emission factor or fuel. */
    public boolean secondary() {
        return dqr().isPresent()
                || factors().stream()
                        .anyMatch(factor -> factor.isEmissionFactor() || factor.category() == Category.FUEL);
    }

    /** The library entries that the figure rests on. */
    public List<Factor> factors() {
        List<Factor> factors = new ArrayList<>();
        for (Step step : steps) {
            Factor factor = step.factor();
            if (factor != null && !factors.contains(factor)) {
                factors.add(factor);
            }
        }
        return factors;
    }

    /** What it adds to the gross emissions. */
    public double gross() {
        return counted() ? value.orElseThrow() : 0;
    }

    public static double gross(Collection<LineResult> lines) {
        double sum = 0;
        for (LineResult line : lines) {
            sum += line.gross();
        }
        return sum;
    }

    public List<Step> steps(Step.Role role) {
        return steps.stream().filter(step -> step.role() == role).toList();
    }
}
