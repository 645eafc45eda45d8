package org.heartwood.conversion;

import static org.heartwood.conversion.ModelFile.TEXT;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ParameterScope;
import org.heartwood.foreign.Uncertainty;

/** Writes an amount with its distribution as a study's fields. */
final class Cells {
    private Cells() {}

    /** With every digit that it has. */
    static String number(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15 ? digits.toString() : digits.toPlainString();
    }

    /** The factor is written out, so that the file's own number stays in sight. Empty for an amount that is not stated. */
    static String text(Amount amount, double times) {
        String factor = Math.abs(times) == 1 ? "" : "*" + number(Math.abs(times));
        if (amount.formula().isEmpty()) {
            return Double.isFinite(amount.value()) ? number(Math.signum(times) * amount.value()) + factor : "";
        }
        String formula = times == 1 ? amount.formula() : (times < 0 ? "-" : "") + operand(amount.formula()) + factor;
        // Without the sign, 10-20 and 2020/12 would be taken for a range and a date.
        return formula.matches("[\\d.]+[-/*][-/\\d.]+") ? "=" + formula : formula;
    }

    static String operand(String formula) {
        return formula.matches("[\\w.]+") ? formula : "(" + formula.replaceFirst("^=", "") + ")";
    }

    /** The amount is one that its scope has settled. */
    static Map<Field, String> of(Amount amount, double times, Place place, Notices notices) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        fields.put(Field.AMOUNT, text(amount, times));
        Uncertainty stated = amount.uncertainty();
        double value = amount.value() * times;
        boolean usable = true;
        if (stated instanceof Uncertainty.Lognormal lognormal && lognormal.gsd() != 0 && lognormal.gsd() != 1) {
            usable = lognormal.gsd() > 1 && Double.isFinite(lognormal.gsd());
            if (usable) {
                fields.put(Field.DISTRIBUTION, "lognormal");
                fields.put(Field.GSD, number(lognormal.gsd()));
                fields.put(Field.LOGNORMAL_MEAN, lognormal.aboutMean() ? Field.YES : "");
            }
        } else if (stated instanceof Uncertainty.Normal normal && normal.sd() != 0) {
            usable = normal.sd() > 0 && Double.isFinite(normal.sd() * times);
            if (usable) {
                fields.put(Field.DISTRIBUTION, "normal");
                fields.put(Field.SD, number(normal.sd() * Math.abs(times)));
            }
        } else if (stated instanceof Uncertainty.Triangular range) {
            usable = range(fields, "triangular", value, range.min() * times, range.max() * times);
        } else if (stated instanceof Uncertainty.Uniform range) {
            usable = range(fields, "uniform", value, range.min() * times, range.max() * times);
        }
        if (!usable) {
            notices.skipped("model.distribution", place, TEXT.get("distribution"));
        }
        return fields;
    }

    /** Says whether it is a range of the value. One of no width is a form that was never filled in. */
    private static boolean range(Map<Field, String> fields, String kind, double value, double one, double other) {
        double min = Math.min(one, other);
        double max = Math.max(one, other);
        boolean holds = min < max && min <= value && value <= max && Double.isFinite(max - min);
        if (holds) {
            fields.putAll(Map.of(Field.DISTRIBUTION, kind, Field.MIN, number(min), Field.MAX, number(max)));
        }
        return holds || min == max;
    }

    /** Settles an amount, and says so if that freezes its formula. */
    static Amount settled(Amount stated, ParameterScope scope, Place place, Notices notices) {
        Amount settled = scope.settled(stated);
        noteFrozen(stated, settled, place, notices);
        return settled;
    }

    static void noteFrozen(Amount stated, Amount settled, Place place, Notices notices) {
        if (!stated.formula().isEmpty() && settled.formula().isEmpty()) {
            notices.assumed(
                    "model.formula-frozen", place, TEXT.get("formula.frozen", stated.formula(), settled.value()));
        }
    }

    static Entry entry(String id, EntryType type, Map<Field, String> fields, Map<String, String> properties) {
        fields.values().removeIf(String::isEmpty);
        return new Entry(id, type, fields, List.of(), List.of(), properties, 0);
    }

    static String paragraphs(String... parts) {
        return Stream.of(parts).filter(part -> !part.isBlank()).collect(Collectors.joining("\n"));
    }
}
