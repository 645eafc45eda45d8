package org.heartwood.core.internal.characterise;

import java.util.List;
import java.util.OptionalDouble;
import org.heartwood.core.result.LineResult;

/** A line's DQR is (TiR + TeR + GeR) / 3; the study's is their mean, weighted by absolute emissions. */
final class DataQuality {

    private DataQuality() {}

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
