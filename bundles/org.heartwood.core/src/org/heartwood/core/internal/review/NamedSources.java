package org.heartwood.core.internal.review;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.Numbers;

/** A gas holds no more carbon than the source that its line names. Only words tie the two together, so a small excess is a warning. */
final class NamedSources {
    private static final Pattern GASES = Words.words("二氧化碳|甲烷", "co2|ch4|carbon dioxide|methane");
    private static final Pattern WASTEWATER = Words.words("[废污]水", "waste ?water|effluent|sewage");
    private static final Pattern COATING = Words.words("漆|涂[装料]", "\\bvocs?\\b|paint|coating");

    // The kg of carbon that a kg of COD can give: in 0.25 kg of methane, or as the CO2 of an organic acid.
    private static final double COD_AS_METHANE = 0.25 * 12 / 16;
    private static final double COD_AS_CO2 = 0.75;

    /** A line that is named for its main source may have half as much again from others. */
    private static final double OTHER_SOURCES = 1.5;

    private final Audit audit;

    NamedSources(Audit audit) {
        this.audit = audit;
    }

    /** Each gas is compared with every line, so only the largest are read. */
    void review(List<LineResult> gases) {
        gases.stream()
                .sorted(Comparator.comparingDouble(CarbonLimits::carbon).reversed())
                .limit(Audit.MOST_OF_A_RULE)
                .forEach(this::compare);
    }

    private void compare(LineResult gas) {
        Entry line = gas.line();
        String text = GASES.matcher(line.name() + " " + line.get(Field.NOTE) + " " + line.get(Field.PURPOSE))
                .replaceAll("");
        if (text.isBlank()) {
            return;
        }
        List<LineResult> sources = sources(text);
        double most =
                sources.stream().mapToDouble(source -> carbon(source, gas)).sum();
        if (!sources.isEmpty() && CarbonLimits.carbon(gas) > MassLimits.ROUNDING * most) {
            audit.flag(
                    Rule.CARBON,
                    Audit.breach(CarbonLimits.carbon(gas) > OTHER_SOURCES * most),
                    line,
                    Field.AMOUNT,
                    "carbon.named-source",
                    Numbers.rounded(CarbonLimits.carbon(gas)),
                    Numbers.rounded(most),
                    Audit.names(sources.stream().map(LineResult::line)));
        }
    }

    /** The vapour of a coating is burnt with a fuel, and its thinner is an auxiliary of any name. */
    private List<LineResult> sources(String text) {
        String key = Names.key(text);
        boolean wastewater = WASTEWATER.matcher(text).find();
        boolean coating = COATING.matcher(text).find();
        return audit.beforeGate(EntryType.values())
                .filter(figure -> {
                    Entry line = figure.line();
                    return switch (line.type()) {
                        case WASTEWATER -> wastewater;
                        case FUEL, VEHICLE_FUEL, BIOMASS -> coating || mentions(key, line);
                        case AUXILIARY -> coating && !Words.mentionsGlue(line) || isGoods(key, coating, line);
                        case MATERIAL -> isGoods(key, coating, line);
                        default -> false;
                    };
                })
                .toList();
    }

    private static boolean isGoods(String key, boolean coating, Entry line) {
        return coating && Words.isCoating(line) || mentions(key, line);
    }

    private static boolean mentions(String key, Entry source) {
        String name = Names.key(Words.withoutRemarks(source.name()));
        return name.length() > 1 && key.contains(name);
    }

    /** The most, in kg per declared unit; NaN if it cannot be told. */
    private double carbon(LineResult source, LineResult gas) {
        if (source.line().type() != EntryType.WASTEWATER) {
            return source.line().type().isMaterial()
                    ? source.mass().bought()
                    : Matter.ofFuel(source, audit.kindsOfName).kilograms();
        }
        return WaterLimits.oxygenDemand(source) * (CarbonLimits.isMethane(gas) ? COD_AS_METHANE : COD_AS_CO2);
    }
}
