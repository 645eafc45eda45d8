package org.heartwood.io.sheet.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.study.EntryType;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * What a ledger's column or row measures.
 *
 * @param substance the plain name of a fuel or a gas, or ""
 */
record Carrier(Use use, EntryType type, String substance) {
    /** Series of one use, type and substance may be a meter and its sub-meters. */
    enum Use {
        CONSUMED,
        /** Solar power that the plant makes and uses. */
        SOLAR,
        /** All the solar power that it makes. */
        GENERATED,
        GREEN,
        SOLD,
        /** Steam from the plant's own boiler, or water that it uses again. */
        OWN_MADE,
        /** A meter's reading, and not what passed through it. */
        READING,
        CERTIFICATES,
        /** Costs, coal equivalents, ratios and the like. */
        DERIVED
    }

    private record Fuel(String chinese, String english, Pattern pattern) {}

    private static final List<Fuel> FUELS = Words.list("fuels").stream()
            .map(line -> line.split(";"))
            .map(parts -> new Fuel(parts[0], parts[1], Pattern.compile(parts[2].replace(',', '|'))))
            .toList();

    private static Optional<Carrier> of(Use use, EntryType type) {
        return Optional.of(new Carrier(use, type, ""));
    }

    /** Empty if the name and the unit do not tell. */
    static Optional<Carrier> of(String name, String unit) {
        Optional<Unit> known = Unit.parse(unit);
        boolean power = known.filter(each -> each.is(Dimension.ENERGY)).isPresent()
                && Words.fold(unit).matches(".*(w.?h|度|瓦).*");
        if (Words.has("certificates", name)) {
            return of(Use.CERTIFICATES, EntryType.ELECTRICITY);
        }
        if (Words.has("derived", name)
                || Words.has("money", unit)
                || known.isEmpty() && Caption.isUnit(unit) && !unit.matches("(?i)tons?")) {
            return of(Use.DERIVED, EntryType.INPUT);
        }
        if (Words.has("reading", name)) {
            return of(Use.READING, EntryType.INPUT);
        }
        if (Words.has("sold", name) && (power || Words.has("electricity", name) || Words.has("solar", name))) {
            return of(Use.SOLD, EntryType.ELECTRICITY);
        }
        Optional<Carrier> passed = consumed(name).filter(found -> found.type.isHeat() || found.type == EntryType.WATER);
        if (passed.isPresent() && (Words.has("sold", name) || Words.has("own-made", name))) {
            return of(Words.has("sold", name) ? Use.SOLD : Use.OWN_MADE, passed.get().type);
        }
        if (Words.has("solar", name)) {
            return of(Words.has("self-used", name) ? Use.SOLAR : Use.GENERATED, EntryType.ELECTRICITY);
        }
        // In Taiwan water and gas are counted in 度 too, and in Britain gas in kWh.
        if (power
                && (Words.has("electricity", name)
                        || consumed(name)
                                .filter(found -> found.type.isFossilFuel()
                                        || found.type == EntryType.HEAT
                                        || unit.equals("度") && found.type == EntryType.WATER)
                                .isEmpty())) {
            return of(Words.has("green", name) ? Use.GREEN : Use.CONSUMED, EntryType.ELECTRICITY);
        }
        return consumed(name)
                .filter(found -> found.type.isWaste()
                        || known.filter(each -> each.is(Dimension.COUNT) && !found.type.isFossilFuel()
                                        || each.is(Dimension.LENGTH))
                                .isEmpty())
                .filter(found -> found.type != EntryType.ELECTRICITY
                        || known.filter(each -> !each.is(Dimension.ENERGY)).isEmpty())
                .map(found -> found.type.isHeat()
                                && known.filter(each -> each.is(Dimension.ENERGY))
                                        .isPresent()
                        ? new Carrier(Use.CONSUMED, EntryType.HEAT, "")
                        : found);
    }

    private static Optional<Carrier> consumed(String name) {
        if (Words.has("wastewater", name) || Words.has("waste", name) && !Words.has("heat", name)) {
            return of(Use.CONSUMED, Words.has("wastewater", name) ? EntryType.WASTEWATER : EntryType.WASTE);
        }
        Matcher gas = Words.pattern("refrigerant").matcher(Decimals.narrow(name));
        if (gas.find()) {
            return Optional.of(new Carrier(Use.CONSUMED, EntryType.FUGITIVE, gas.group()));
        }
        if (Words.has("fugitive", name) || Words.has("carbon-dioxide", name) && Words.has("shielding", name)) {
            return Optional.of(
                    new Carrier(Use.CONSUMED, EntryType.FUGITIVE, Words.has("carbon-dioxide", name) ? "CO2" : ""));
        }
        EntryType burnt = Words.has("vehicle", name) ? EntryType.VEHICLE_FUEL : EntryType.FUEL;
        String folded = Words.fold(name);
        return FUELS.stream()
                .filter(fuel -> fuel.pattern.matcher(folded).find())
                .map(fuel -> new Carrier(Use.CONSUMED, burnt, Words.isChinese(name) ? fuel.chinese : fuel.english))
                .findFirst()
                .or(() -> Stream.of(
                                EntryType.BIOMASS,
                                EntryType.STEAM,
                                EntryType.HOT_WATER,
                                EntryType.HEAT,
                                EntryType.WATER,
                                EntryType.ELECTRICITY)
                        .filter(type -> Words.has(type.key(), name))
                        .findFirst()
                        .flatMap(type -> of(Use.CONSUMED, type)))
                .or(() -> Words.has("other-fuel", name) ? of(Use.CONSUMED, burnt) : Optional.empty());
    }

    /** Whether it is something that the plant takes in or gives off. */
    boolean isFlow() {
        return type != EntryType.INPUT && use != Use.CERTIFICATES;
    }
}
