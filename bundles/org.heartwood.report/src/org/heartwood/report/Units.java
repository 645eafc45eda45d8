package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.UsualUnits;
import org.heartwood.core.study.Measure;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;

/** Units in the report's language, however they were typed: t for 吨, 10⁴ kWh for 万kWh, and 件 for pcs. */
final class Units {
    private static final Pattern CHINESE = Pattern.compile("\\p{IsHan}");
    static final double MYRIAD = 1e4;

    private Units() {}

    /** Of a unit, or of one per another. */
    static Message of(String typed) {
        return locale -> Arrays.stream(typed.split("/", -1))
                .map(part -> part.startsWith("(") ? "(" + name(part, false, locale) + ")" : name(part, false, locale))
                .collect(Collectors.joining("/"));
    }

    /** The number is as {@link Digits} gives it. English has no word for 万, so there the myriads are multiplied out. */
    static Message quantity(String number, String unit) {
        Optional<Message> single = number.matches("-?[\\d,]+(\\.\\d+)?") ? ofMyriad(unit) : Optional.empty();
        return locale -> single.isEmpty() || Message.isChinese(locale)
                ? inOwnUnit(number, unit).in(locale)
                : Grouped.of(new BigDecimal(number.replace(",", ""))
                                .movePointRight(4)
                                .toPlainString()) + " " + single.get().in(locale);
    }

    /** A column's unit, and what its numbers are multiplied by. */
    record Scaled(Message name, double times) {}

    /** For a table that has its units apart from its numbers. As in {@link #quantity}, English multiplies the myriads out. */
    static Scaled scaled(String unit, Locale locale) {
        return ofMyriad(unit)
                .filter(single -> !Message.isChinese(locale))
                .map(single -> new Scaled(single, MYRIAD))
                .orElse(new Scaled(of(unit), 1));
    }

    /** Whether it is 10,000 of a unit, as 万kWh is. */
    static boolean isMyriad(String unit) {
        return ofMyriad(unit).isPresent();
    }

    private static Optional<Message> ofMyriad(String typed) {
        return Unit.parse(typed)
                .filter(unit -> UsualUnits.symbol(unit, 1).isEmpty())
                .flatMap(unit -> UsualUnits.symbol(unit, MYRIAD));
    }

    /** For a number that others multiply. */
    static Message inOwnUnit(String number, String unit) {
        return locale -> {
            String name = unit.contains("/") ? of(unit).in(locale) : name(unit, !number.equals("1"), locale);
            return number + (name.isEmpty() || name.equals("%") ? "" : " ") + name;
        };
    }

    /** Such as "per piece" or "每立方米". */
    static Message per(Quantity declared) {
        return locale -> {
            String symbol = name(declared.unit().symbol(), declared.value() != 1, locale);
            Message word = TEXT.has("unit." + symbol) ? TEXT.get("unit." + symbol) : Message.of(symbol);
            return TEXT.get(declared.value() == 1 ? "per.one" : "per.many", word, Digits.input(declared.value()))
                    .in(locale);
        };
    }

    private static String name(String typed, boolean plural, Locale locale) {
        Optional<Unit> parsed = Unit.parse(typed);
        boolean chinese = CHINESE.matcher(typed).find();
        if (typed.equals(Measure.YEARS.unit())) {
            return TEXT.get("unit.years").in(locale);
        }
        if (parsed.isEmpty()) {
            return UnitNames.of(typed.equals("1") ? "" : typed.replaceFirst("^\\((.*)\\)$", "$1"))
                    .in(locale);
        }
        Unit unit = parsed.get();
        if (unit.is(Dimension.COUNT) && unit.size() == 1) {
            return UsualUnits.counted(typed, plural).in(locale);
        }
        return UsualUnits.symbol(unit, 1)
                .or(() -> UsualUnits.symbol(unit, MYRIAD).map(symbol -> TEXT.get("unit.myriad", symbol)))
                .orElseGet(() -> chinese && !Message.isChinese(locale)
                        ? TEXT.get(
                                "unit.multiple",
                                unit.size(),
                                of(unit.dimension().baseUnit().symbol()))
                        : UnitNames.of(typed))
                .in(locale);
    }
}
