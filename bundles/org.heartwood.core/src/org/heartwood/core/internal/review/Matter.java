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
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Dimension;

/** The most dry matter that something has, in kg, and the most of each kind of carbon in a kg of that. */
record Matter(double kilograms, double carbon, double fossil, double biogenic) {
    /** No dry biomass that is not charred has a higher carbon fraction. */
    static final double OF_BIOMASS = 0.55;

    /** Calcium carbonate has 0.12, and metals and glass less. */
    private static final double OF_MINERAL = 0.15;

    /** The glue, coating or filler of wood and paper brings less fossil carbon than this. */
    private static final double OF_BINDER = 0.12;

    /** Fresh pulp has neither glue nor filler, and only traces of chemicals. */
    private static final double IN_FRESH_PULP = 0.02;

    /** A panel's glue adds to the biogenic carbon that is stated. */
    private static final double ABOVE_STATED = 1.15;

    /** Mechanical pulp has about this, and cellulose and starch have 0.44. */
    private static final double OF_PULP = 0.5;

    /** Polystyrene has 0.92, and no other common plastic, glue or paint as much. */
    private static final double OF_POLYMER = 0.93;

    /** Polyethylene and polypropylene have 0.86. */
    static final double OF_POLYOLEFIN = 0.88;

    // Times the carbon that a table gives a fuel: the richest gas, and the richest coal.
    private static final double RICHEST_GAS = 1.15;
    private static final double RICHEST_SOLID = 1.5;

    // In kg/m³, at about 10 °C.
    private static final double DIOXIDE = 1.9;
    private static final double METHANE = 0.69;

    /** It may be pure carbon, of either origin. */
    static Matter unknown(double kilograms) {
        return new Matter(kilograms, 1, 1, 1);
    }

    /** By what the line states, and else by what it is named for. */
    static Matter of(double kilograms, Entry line, Map<Field, Double> numbers, List<Kinds.Kind> kinds) {
        if (Substances.isMineral(line) || Kinds.areAll(kinds, Kinds.INORGANIC)) {
            return new Matter(kilograms, OF_MINERAL, OF_MINERAL, Words.isBiomass(line) ? OF_MINERAL : 0);
        }
        String text = line.name() + " " + line.get(Field.MATERIAL) + " " + line.get(Field.NOTE);
        boolean charred = Words.isCharred(line);
        boolean pulp = !charred && Substances.isPulp(line);
        if (charred || !pulp && kinds.stream().noneMatch(kind -> kind.families().contains("biomass"))) {
            double carbon = charred || !Kinds.areAll(kinds, Set.of("polymer", "adhesive", "coating"))
                    ? 1
                    : Substances.isPolyolefin(line) ? OF_POLYOLEFIN : OF_POLYMER;
            boolean fossil = Words.isOtherMatter(line) && !Substances.saysBioBased(text);
            return new Matter(kilograms, carbon, carbon, fossil ? 0 : carbon);
        }
        double stated = EvaluatedEntry.carbonFraction(line, numbers);
        double usual = pulp ? OF_PULP : OF_BIOMASS;
        double carbon = stated > 0 ? Math.min(Math.max(stated, usual), ABOVE_STATED * stated) : usual;
        double biogenic = stated > 0 ? Math.min(carbon, MassLimits.ROUNDING * stated) : carbon;
        return kinds.isEmpty() || Kinds.areAll(kinds, Set.of("biomass", "panel"))
                ? new Matter(
                        kilograms, carbon, pulp && Substances.isFreshPulp(line) ? IN_FRESH_PULP : OF_BINDER, biogenic)
                : new Matter(kilograms, 1, 1, biogenic);
    }

    /** A fuel whose mass is unknown counts as its carbon alone. */
    static Matter ofFuel(LineResult fuel, Kinds kinds) {
        Entry line = fuel.line();
        double kg = Balances.kilograms(fuel) * Substances.mostDry(fuel);
        double emitted = fuel.value().orElse(Double.POSITIVE_INFINITY) / Gas.CO2_PER_CARBON;
        if (line.type() == EntryType.BIOMASS) {
            double carbon = kg >= 0 ? ofBiomassFuel(fuel, kinds) : 1;
            return new Matter(kg >= 0 ? kg : emitted, carbon, OF_BINDER, carbon);
        }
        double richer = line.has(Field.NCV) ? MassLimits.ROUNDING : kg >= 0 ? RICHEST_SOLID : RICHEST_GAS;
        double held =
                richer * emitted / fuel.step(Field.OXIDATION).map(Step::value).orElse(Double.NaN);
        double carbon = held > 0 && held < kg ? held / kg : 1;
        return new Matter(
                kg >= 0 ? kg : held > 0 ? held : RICHEST_GAS * emitted,
                carbon,
                carbon,
                kinds.isBiomassFuel(line) ? carbon : 0);
    }

    private static double ofBiomassFuel(LineResult fuel, Kinds kinds) {
        Entry line = fuel.line();
        double stated = EvaluatedEntry.carbonFraction(line, fuel.activity().numbers());
        if (stated > 0) {
            return MassLimits.ROUNDING * stated;
        }
        if (Excuse.CHAR.isGiven(line)) {
            return 1;
        }
        return Substances.isNamedResidue(line) || kinds.is("biomass", line) ? OF_BIOMASS : Limit.BIOMASS_CARBON.most;
    }

    /** The kg of a gas per declared unit. Only CO2 and methane are weighed by a volume with no density. */
    static double ofGas(LineResult gas) {
        double kg = Balances.kilograms(gas);
        if (!Double.isNaN(kg)) {
            return kg;
        }
        double normal = Audit.amountIn(Dimension.NORMAL_VOLUME, gas);
        String id = gas.activity().gas();
        return (Double.isNaN(normal) ? Audit.amountIn(Dimension.VOLUME, gas) : normal)
                * (id.startsWith("co2") ? DIOXIDE : id.startsWith("ch4") ? METHANE : Double.NaN);
    }

    /** These, mixed evenly into {@code kilograms}. */
    static Matter blend(List<Matter> all, double kilograms) {
        return new Matter(
                kilograms,
                sum(all, Matter::carbon) / kilograms,
                sum(all, Matter::fossil) / kilograms,
                sum(all, Matter::biogenic) / kilograms);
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
