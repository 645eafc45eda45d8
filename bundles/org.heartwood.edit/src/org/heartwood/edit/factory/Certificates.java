package org.heartwood.edit.factory;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;

/** The register of green certificates: the plant's lines that have a certificate's number. All models share them with the plant. */
public final class Certificates {
    private Certificates() {}

    public static List<Entry> of(List<Entry> plantLines) {
        return plantLines.stream()
                .filter(line -> line.has(Field.CERTIFICATE) && !line.has(Field.OFF))
                .toList();
    }

    /**
     * The meter of bought power, with the certified power taken off it so that none counts twice. It is the one that has a deduction
     * already, else the largest. Empty if the plant has no such meter.
     */
    public static Optional<Entry> deductedMeter(List<Entry> plantLines) {
        double certified = of(plantLines).stream()
                .mapToDouble(Amounts::kilowattHours)
                .filter(Double::isFinite)
                .sum();
        return plantLines.stream()
                .filter(line ->
                        line.type() == EntryType.ELECTRICITY && !line.has(Field.CERTIFICATE) && !line.has(Field.OFF))
                .max(Comparator.<Entry, Boolean>comparing(line -> line.has(Field.DEDUCTED))
                        .thenComparingDouble(
                                line -> Double.isNaN(Amounts.kilowattHours(line)) ? 0 : Amounts.kilowattHours(line)))
                .map(meter -> meter.with(Field.DEDUCTED, certified == 0 ? "" : Amounts.text(certified)));
    }
}
