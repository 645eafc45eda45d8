package org.heartwood.diagram.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.Shares;
import org.heartwood.core.display.UsualUnits;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;

/** Amounts, and the figures of tooltips: to three significant digits, so that a small part is no row of zeros. */
final class Digits {
    private static final MathContext THREE = new MathContext(3);
    private static final int MOST_DECIMALS = 4;

    private Digits() {}

    /** Every whole digit is kept, and so are the zeros that are significant. */
    static String figure(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : "?";
        }
        BigDecimal exact = Numbers.decimal(value);
        BigDecimal rounded = exact.round(THREE);
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -6 || exponent > 11) {
            return rounded.scaleByPowerOfTen(-exponent).setScale(2, RoundingMode.HALF_UP) + powerOfTen(exponent);
        }
        return Grouped.of(
                exact.setScale(Math.max(0, 2 - exponent), RoundingMode.HALF_UP).toPlainString());
    }

    /** Such as "×10⁻⁹". */
    static String powerOfTen(int exponent) {
        var text = new StringBuilder("×10");
        Integer.toString(exponent)
                .chars()
                .forEach(sign -> text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign))));
        return text.toString();
    }

    /** As people type it: with no trailing zeros, and in g, kg, Wh, kWh or MJ where a larger unit would need leading ones. */
    static String amount(double value, String unit, Locale locale) {
        Optional<Unit> known = value != 0 && Math.abs(value) < 0.1 ? Unit.parse(unit) : Optional.empty();
        if (known.isPresent()) {
            Unit finer = known.get().is(Dimension.MASS)
                    ? Unit.KG
                    : unit.endsWith("J") ? Dimension.ENERGY.baseUnit() : Unit.KWH;
            if (known.get().is(finer.dimension()) && known.get().size() >= 1000 * finer.size()) {
                return amount(value * known.get().size() / finer.size(), finer.symbol(), locale);
            }
        }
        if (known.filter(each -> each.is(Dimension.MASS) && each.size() == 1).isPresent()) {
            return amount(1000 * value, "g", locale);
        }
        if (known.filter(Unit.KWH::equals).isPresent()) {
            return amount(1000 * value, "Wh", locale);
        }
        String number = figure(value);
        if (number.contains(".") && !number.contains("×")) {
            number = new BigDecimal(number).stripTrailingZeros().toPlainString();
        }
        return withUnit(number, unit, locale);
    }

    static String withUnit(String number, String unit, Locale locale) {
        Message name = Unit.parse(unit)
                .flatMap(known -> known.is(Dimension.COUNT) && known.size() == 1
                        ? Optional.of(UsualUnits.counted(unit, !number.equals("1")))
                        : UsualUnits.symbol(known, 1))
                .orElseGet(() -> UnitNames.of(unit));
        return (number + " " + name.in(locale)).strip();
    }

    /** Such as "per piece", "per 100 m²" or "每件". */
    static Message per(Quantity declared) {
        return locale -> {
            String unit = declared.unit().symbol();
            String amount = declared.value() == 1
                    ? UnitNames.of(unit).in(locale)
                    : withUnit(Grouped.brief(declared.value()), unit, locale);
            return Content.TEXT
                    .get(Character.isIdeographic(amount.charAt(0)) ? "per.word" : "per", amount)
                    .in(locale);
        };
    }

    /** One of a process's shares. All have the same decimals, so that they add up: one, or as many as the least needs to show. */
    static String allocation(double share, Collection<Double> all) {
        double least = all.stream().filter(each -> each > 0).reduce(1.0, Math::min);
        int decimals = Math.max(1, (int) Math.ceil(-Math.log10(100 * least)));
        return Numbers.decimal(100 * share)
                        .setScale(Math.min(MOST_DECIMALS, decimals), RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    static String percent(Shares shares, double value, Locale locale) {
        String percent = shares.percent(value).in(locale);
        return percent.equals("0.0%") && value > 0 ? "<0.1%" : percent;
    }
}
