package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.Numbers;

/** A gas holds no more carbon than the source that its line names. An excess is a warning if the line has words that are not understood. */
final class NamedSources {
    private static final Pattern GASES = Words.words("二氧化碳|甲烷", "co2|ch4|carbon dioxide|methane");
    private static final Pattern WASTEWATER = Words.words(
            "[废污]水|厌氧[池塔罐]", "waste ?water|effluent|sewage|anaerobic (pond|lagoon|tank|reactor)|\\buasb\\b");
    private static final Pattern COATING = Words.words("漆|涂[装料]", "\\bvocs?\\b|paint|coating");

    /** What a line may say beside the names of its sources, without telling of another or denying one. It has no spaces. */
    private static final Pattern PLAIN = Words.words(
            "[废污]水|[油喷]?漆|涂[装料]|分解|煅烧|[燃焚]烧|(?:锅|热风|导热油|固化|烘|烤)?炉|烘[干箱房道]|干燥机?|蒸汽|处理|厌氧|[池塔罐站]|[烟废尾]气|逸散|排放|产生|来自|生物源|化石源|的|[一二三四]季度",
            "wastewater|effluent|sewage|vocs?|paint|coating|fumes|biogenic|fossil|boiler|fired|oven|dr[yi]er|drying|curing|heater|steam|burn(t|ing|er)|combustion|calcination|decomposition"
                    + "|treatment|anaerobic|pond|lagoon|tank|reactor|uasb|stack|flue|exhaust|emissions?|from|of|the|q[1-4]|\\P{L}");

    // The kg of carbon that a kg of COD can give: in 0.25 kg of methane, or as the CO2 of an organic acid.
    static final double COD_AS_METHANE = 0.25 * 12 / 16;
    private static final double COD_AS_CO2 = 0.75;

    private final Audit audit;

    NamedSources(Audit audit) {
        this.audit = audit;
    }

    /** Each gas is compared with every line, so only the largest are read. */
    void review(List<LineResult> gases) {
        Map<List<Entry>, List<LineResult>> bySources = new LinkedHashMap<>();
        gases.stream()
                .sorted(Comparator.comparingDouble(CarbonLimits::carbon).reversed())
                .limit(Audit.MOST_OF_A_RULE)
                .forEach(gas -> compare(gas, bySources));
    }

    /** Gases that name the same sources share them, so each is added to the larger ones before it. */
    private void compare(LineResult gas, Map<List<Entry>, List<LineResult>> bySources) {
        String text = text(gas);
        List<LineResult> sources = text.isBlank() ? List.of() : sources(text);
        if (sources.isEmpty()) {
            return;
        }
        List<LineResult> sharing =
                bySources.computeIfAbsent(sources.stream().map(LineResult::line).toList(), absent -> new ArrayList<>());
        sharing.add(gas);
        double held = sharing.stream()
                .filter(other -> CarbonLimits.isMethane(other) == CarbonLimits.isMethane(gas))
                .mapToDouble(CarbonLimits::carbon)
                .sum();
        double most =
                sources.stream().mapToDouble(source -> carbon(source, gas)).sum();
        if (held > MassLimits.ROUNDING * most) {
            audit.flag(
                    Rule.CARBON,
                    Audit.breach(sharing.stream().allMatch(other -> namesOnly(other, sources))),
                    sharing.get(0).line(),
                    Field.AMOUNT,
                    "carbon.named-source",
                    Numbers.rounded(held),
                    Numbers.rounded(most),
                    Audit.names(sources.stream().map(LineResult::line)));
        }
    }

    private static String text(LineResult gas) {
        Entry line = gas.line();
        return GASES.matcher(line.name() + " " + line.get(Field.NOTE) + " " + line.get(Field.PURPOSE))
                .replaceAll("");
    }

    private static boolean namesOnly(LineResult gas, List<LineResult> sources) {
        String text = text(gas);
        for (Firing firing : Firing.values()) {
            if (sources.stream()
                    .anyMatch(source ->
                            firing.feeds(source.line(), text(gas)) && !mentions(Names.key(text(gas)), source.line()))) {
                text = firing.told.matcher(text).replaceAll("");
            }
        }
        String rest = Names.key(text);
        for (LineResult source : sources) {
            if (mentions(rest, source.line())) {
                rest = rest.replace(name(source.line()), "");
            }
        }
        return PLAIN.matcher(rest).replaceAll("").isEmpty();
    }

    private static String name(Entry source) {
        return Names.key(Words.withoutRemarks(source.name()));
    }

    static boolean namesCoating(Entry line) {
        return COATING.matcher(line.name()).find();
    }

    /** The thinner of a coating is an auxiliary of any name. */
    private List<LineResult> sources(String text) {
        String key = Names.key(text);
        boolean wastewater = WASTEWATER.matcher(text).find();
        boolean coating = COATING.matcher(text).find();
        // A fuel that is named in full is the only one of its class that is meant.
        List<Firing> firings = Stream.of(Firing.values())
                .filter(firing -> audit.beforeGate(EntryType.FUEL)
                        .map(LineResult::line)
                        .noneMatch(fuel -> mentions(key, fuel) && firing.burns(fuel)))
                .toList();
        return audit.beforeGate(EntryType.values())
                .filter(figure -> {
                    Entry line = figure.line();
                    return switch (line.type()) {
                        case WASTEWATER -> wastewater;
                        case FUEL, VEHICLE_FUEL, BIOMASS ->
                            mentions(key, line) || firings.stream().anyMatch(firing -> firing.feeds(line, text));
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
        String name = name(source);
        return name.length() > 1 && key.contains(name);
    }

    /** The most, in kg per declared unit; NaN if it cannot be told. */
    private double carbon(LineResult source, LineResult gas) {
        if (source.line().type().isMaterial()) {
            return source.mass().bought()
                    * Substances.mostDry(source)
                    * Matter.of(1, source.line(), source.activity().numbers(), audit.kindsOfName.madeOf(source))
                            .carbon();
        }
        if (source.line().type() != EntryType.WASTEWATER) {
            return Matter.sum(List.of(Matter.ofFuel(source, audit.kindsOfName)), Matter::carbon);
        }
        return WaterLimits.oxygenDemand(source) * (CarbonLimits.isMethane(gas) ? COD_AS_METHANE : COD_AS_CO2);
    }
}
