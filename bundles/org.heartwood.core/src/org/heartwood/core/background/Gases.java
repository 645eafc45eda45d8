package org.heartwood.core.background;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.heartwood.core.calc.Warming;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;

/** Tells the greenhouse gases among a database's elementary flows. Names are not keys, so the compartment decides too. */
final class Gases {
    private static final Pattern CO2 =
            Pattern.compile("^(carbon dioxide|co2|二氧化碳)\\b\\s*($|[,(\\[（].*)", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern METHANE = Pattern.compile(
            "^(methane|ch4|甲烷)\\s*($|[(\\[（].*|,\\s*(fossil|biogenic|non-fossil|from soil|land|peat).*)");
    private static final Pattern BIOGENIC = Pattern.compile("biogenic|biotic|non-fossil|生物|非化石");
    private static final Pattern OTHER_ORIGIN = Pattern.compile("fossil|land|soil|peat|化石");
    private static final Pattern HFC = Pattern.compile("\\bhfc-?(\\d+[a-z]*)");
    private static final Pattern AIR = Pattern.compile("\\bair\\b|atmosphere|空气|大气");
    private static final Pattern NOT_AIR = Pattern.compile("water|soil|ground|水|土");
    private static final Map<String, Pattern> OTHERS = Map.of(
            "N2O",
            Pattern.compile("^(dinitrogen (mon)?oxide|nitrous oxide|n2o\\b|氧化亚氮|一氧化二氮)"),
            "SF6",
            Pattern.compile("^sul(f|ph)ur hexafluoride"),
            "NF3",
            Pattern.compile("^nitrogen (tri)?fluoride"),
            "CF4",
            Pattern.compile(
                    "^(methane, tetrafluoro|tetrafluoromethane|perfluoromethane|carbon tetrafluoride|p?fc-14\\b)"),
            "C2F6",
            Pattern.compile("^(ethane, hexafluoro|hexafluoroethane|perfluoroethane|[hp]fc-116\\b)"),
            "C3F8",
            Pattern.compile("^(propane, (per|octa)fluoro|(per|octa)fluoropropane|pfc-218\\b)"),
            Warming.EQUIVALENT,
            Pattern.compile("^(greenhouse gases, as co2|carbon dioxide[ ,]+equivalent|co2-?e(q|\\b))"));

    /** {@code stated} is false for CO2 and methane that do not say whether they are fossil. They count as fossil. */
    record Gas(String key, boolean stated) {}

    private Gases() {}

    /** The kg of each gas among a data set's releases, named by its key. */
    static List<DataSet.Release> among(List<DataSet.Release> releases, Consumer<DataSet.Remark> remarks) {
        Map<String, Double> gases = new TreeMap<>();
        for (DataSet.Release release : releases) {
            of(release).ifPresent(gas -> {
                double kg = release.amount() * Database.ratio(release.unit(), "kg") * (release.taken() ? -1 : 1);
                if (!Double.isFinite(kg)) {
                    remarks.accept(new DataSet.Remark(Doubt.UNREADABLE, release.name()));
                } else if (kg != 0) {
                    gases.merge(gas.key(), kg, Double::sum);
                    if (!gas.stated()) {
                        remarks.accept(new DataSet.Remark(Doubt.UNKNOWN_ORIGIN, gas.key()));
                    }
                }
            });
        }
        return gases.entrySet().stream()
                .map(gas -> new DataSet.Release(gas.getKey(), "", gas.getValue(), "kg", false))
                .toList();
    }

    private static Optional<Gas> of(DataSet.Release release) {
        String compartment = release.compartment().toLowerCase(Locale.ROOT);
        boolean inAir = AIR.matcher(compartment).find()
                || !release.taken() && !NOT_AIR.matcher(compartment).find();
        return !inAir || compartment.contains("resource") || compartment.contains("资源")
                ? Optional.empty()
                : named(release.name().strip().toLowerCase(Locale.ROOT));
    }

    private static Optional<Gas> named(String name) {
        for (var other : OTHERS.entrySet()) {
            if (other.getValue().matcher(name).find()) {
                return Optional.of(new Gas(other.getKey(), true));
            }
        }
        boolean carbonDioxide = CO2.matcher(name).matches() && !name.matches(".*(, in air|to soil).*");
        if (carbonDioxide || METHANE.matcher(name).matches()) {
            boolean biogenic = BIOGENIC.matcher(name).find();
            return Optional.of(new Gas(
                    (carbonDioxide ? "CO2" : "CH4") + (biogenic ? " biogenic" : ""),
                    biogenic || OTHER_ORIGIN.matcher(name).find()));
        }
        return HFC.matcher(name)
                .results()
                .map(found -> new Gas("HFC-" + found.group(1), true))
                .findFirst();
    }
}
