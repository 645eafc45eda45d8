package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;

/** The most dry matter that something has, in kg, and the most of each kind of carbon in a kg of that. */
record Matter(double kilograms, double carbon, double fossil, double biogenic) {
    /** No dry biomass that is not charred has a higher carbon fraction. */
    static final double OF_BIOMASS = 0.55;

    /** Calcium carbonate has 0.12, and metals and glass less. */
    private static final double OF_MINERAL = 0.15;

    /** The glue, coating or filler of wood and paper brings less fossil carbon than this. */
    private static final double OF_BINDER = 0.12;

    private static final double ABOVE_STATED = 1.15;

    /** It may be pure carbon, of either origin. */
    static Matter unknown(double kilograms) {
        return new Matter(kilograms, 1, 1, 1);
    }

    /** By what the line states, and else by what it is named for. */
    static Matter of(double kilograms, Entry line, Map<Field, Double> numbers, List<Kinds.Kind> kinds) {
        if (Substances.isMineral(line) || Kinds.areAll(kinds, Set.of("steel", "aluminium", "copper", "glass"))) {
            return new Matter(kilograms, OF_MINERAL, OF_MINERAL, Words.isBiomass(line) ? OF_MINERAL : 0);
        }
        String text = line.name() + " " + line.get(Field.MATERIAL) + " " + line.get(Field.NOTE);
        if (Words.isCharred(line)
                || kinds.stream().noneMatch(kind -> kind.families().contains("biomass"))) {
            return new Matter(kilograms, 1, 1, Words.isOtherMatter(line) && !Substances.saysBioBased(text) ? 0 : 1);
        }
        // A stated fraction is of the biogenic carbon, to which a panel's glue adds.
        double stated = EvaluatedEntry.carbonFraction(line, numbers);
        double carbon = stated > 0 ? Math.min(Math.max(stated, OF_BIOMASS), ABOVE_STATED * stated) : OF_BIOMASS;
        return Kinds.areAll(kinds, Set.of("biomass", "panel"))
                ? new Matter(kilograms, carbon, OF_BINDER, carbon)
                : new Matter(kilograms, 1, 1, carbon);
    }

    static Matter ofFuel(LineResult fuel, Kinds kinds) {
        double kg = Balances.kilograms(fuel) * Balances.dryFraction(fuel);
        if (Double.isNaN(kg)) {
            kg = fuel.value().orElse(Double.POSITIVE_INFINITY) / Gas.CO2_PER_CARBON;
        }
        return fuel.line().type() == EntryType.BIOMASS
                ? new Matter(kg, 1, OF_BINDER, 1)
                : new Matter(kg, 1, 1, kinds.isBiomassFuel(fuel.line()) ? 1 : 0);
    }

    /** The part of these that weighs at most {@code room} and is richest in a kind of carbon. */
    static List<Matter> richest(List<Matter> all, double room, ToDoubleFunction<Matter> kind) {
        List<Matter> taken = new ArrayList<>();
        double left = room;
        for (Matter each :
                all.stream().sorted(Comparator.comparingDouble(kind).reversed()).toList()) {
            if (left > 0) {
                taken.add(new Matter(Math.min(left, each.kilograms), each.carbon, each.fossil, each.biogenic));
                left -= each.kilograms;
            }
        }
        return taken;
    }

    /** The kg of a kind of carbon in them. */
    static double sum(List<Matter> all, ToDoubleFunction<Matter> kind) {
        return all.stream()
                .filter(each -> kind.applyAsDouble(each) > 0)
                .mapToDouble(each -> each.kilograms * kind.applyAsDouble(each))
                .sum();
    }
}
