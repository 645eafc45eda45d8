package org.heartwood.core.calc;

import java.util.List;
import java.util.OptionalDouble;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/** A line's DQR is (TiR + TeR + GeR) / 3; the study's is their mean, weighted by absolute emissions. */
final class DataQuality {
    private static final List<Field> SCORES = List.of(Field.TIR, Field.TER, Field.GER);

    private DataQuality() {}

    static void checkScores(CalculationContext run, Entry line) {
        if (line.has(Field.TIR) || line.has(Field.TER) || line.has(Field.GER)) {
            SCORES.stream()
                    .filter(score -> !line.has(score))
                    .forEach(score -> run.fault(line, score, "data-quality.partial", score.label()));
        }
    }

    static OptionalDouble rating(List<LineResult> lines) {
        double weighted = 0;
        double weights = 0;
        for (LineResult line : lines) {
            OptionalDouble dqr = line.dqr();
            if (line.counted() && dqr.isPresent()) {
                weighted += dqr.getAsDouble() * Math.abs(line.value().orElseThrow());
                weights += Math.abs(line.value().orElseThrow());
            }
        }
        return weights == 0 ? OptionalDouble.empty() : OptionalDouble.of(weighted / weights);
    }
}
