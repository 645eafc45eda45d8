package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Balance.Term;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** The energy of the lines before the gate: its balance, and its usual range for a kg of product. */
final class Energies {
    /** A line's energy in MJ per declared unit; NaN if it cannot be told. */
    record Use(LineResult figure, Term term, double megajoules, boolean estimated) {}

    /** What making a kg of product takes, in MJ. The ranges are wide: a slip of 1,000 falls outside, and hardly a real product. */
    private enum Usual {
        ELECTRICITY(0.0072, 72, Unit.KWH, Source.ELECTRICITY, Term.ELECTRICITY, Term.GREEN_POWER),
        FUEL(0.002, 150, Dimension.ENERGY.baseUnit(), Source.FUEL, Term.FUEL, Term.VEHICLE_FUEL),
        BIOMASS(0.002, 150, Dimension.ENERGY.baseUnit(), Source.BIOMASS, Term.BIOMASS_FUEL),
        HEAT(0.005, 100, Dimension.ENERGY.baseUnit(), Source.HEAT, Term.HEAT);

        private final double least;
        private final double most;
        private final Unit shown;
        private final Source source;
        private final List<Term> terms;

        Usual(double least, double most, Unit shown, Source source, Term... terms) {
            this.least = least;
            this.most = most;
            this.shown = shown;
            this.source = source;
            this.terms = List.of(terms);
        }
    }

    // Usual heat contents in MJ, for a line whose factor is per mass or volume. They are on the high side.
    private static final double FUEL_PER_KG = 46;
    private static final double FUEL_PER_LITRE = 38;
    private static final double GAS_PER_M3 = 39;
    static final double DRY_BIOMASS_PER_KG = 19;
    private static final double STEAM_PER_KG = 2.8;
    private static final double HOT_WATER_PER_KG = 0.34;

    // In MJ of power per kg of product: 0.02 and 0.0125 kWh.
    private static final double LITTLE_POWER = 0.072;
    private static final double LEAST_SAWING = 0.045;

    /** A product of sand and stone may take this many times less than the least of any other. */
    private static final double BULK = 20;

    /** Only an output of so many units tells a year's total from one unit's figure. */
    private static final double MANY_UNITS = 100;

    private final Audit audit;
    private final List<Use> uses = new ArrayList<>();
    private final Map<Term, List<Use>> byTerm = new EnumMap<>(Term.class);

    Energies(Audit audit, GreenPower green) {
        this.audit = audit;
        audit.beforeGate(EntryType.ELECTRICITY, EntryType.MACHINE)
                .forEach(line -> add(line, green.claims(line) ? Term.GREEN_POWER : Term.ELECTRICITY));
        audit.beforeGate(EntryType.FUEL).forEach(line -> add(line, Term.FUEL));
        audit.beforeGate(EntryType.VEHICLE_FUEL).forEach(line -> add(line, Term.VEHICLE_FUEL));
        audit.beforeGate(EntryType.BIOMASS).forEach(line -> add(line, Term.BIOMASS_FUEL));
        audit.beforeGate(EntryType.HEAT, EntryType.STEAM, EntryType.HOT_WATER).forEach(line -> add(line, Term.HEAT));
        audit.beforeGate(EntryType.EXPORT).forEach(line -> add(line, Term.POWER_SOLD));
        audit.beforeGate(EntryType.HEAT_EXPORT).forEach(line -> add(line, Term.HEAT_SOLD));
    }

    Stream<Use> of(Term... terms) {
        return list(List.of(terms)).stream();
    }

    private List<Use> list(List<Term> terms) {
        List<Term> present = new ArrayList<>(terms);
        present.retainAll(byTerm.keySet());
        if (present.size() > 1) {
            return uses.stream().filter(use -> present.contains(use.term)).toList();
        }
        return present.isEmpty() ? List.of() : byTerm.get(present.get(0));
    }

    private void add(LineResult line, Term term) {
        if (Audit.amount(line) != 0) {
            double stated = stated(line);
            double megajoules = Double.isNaN(stated) ? usual(line) : stated;
            // What is sold counts as a negative activity.
            var use = new Use(line, term, term.isInput() ? megajoules : Math.abs(megajoules), Double.isNaN(stated));
            uses.add(use);
            byTerm.computeIfAbsent(term, absent -> new ArrayList<>()).add(use);
        }
    }

    /** The size of a line's energy per declared unit; NaN if it cannot be told. */
    static double megajoules(LineResult line) {
        double stated = stated(line);
        return Math.abs(Double.isNaN(stated) ? usual(line) : stated);
    }

    private static double stated(LineResult line) {
        Optional<Unit> basis = line.basis().filter(unit -> unit.is(Dimension.ENERGY));
        double megajoules = basis.isPresent()
                ? line.activityData() * basis.get().size()
                : line.step(Field.NCV)
                        .flatMap(ncv -> Ratio.parse(ncv.unit())
                                .map(ratio -> line.activityData()
                                        * ncv.value()
                                        * ratio.of().size()))
                        .orElse(Double.NaN);
        return Double.isNaN(megajoules) ? Audit.amountIn(Dimension.ENERGY, line) : megajoules;
    }

    private static double usual(LineResult line) {
        double kg = Balances.kilograms(line);
        return switch (line.line().type()) {
            case BIOMASS ->
                kg * EvaluatedEntry.dryFraction(line.line(), line.activity().numbers()) * DRY_BIOMASS_PER_KG;
            case HEAT, STEAM, HEAT_EXPORT -> kg * STEAM_PER_KG;
            case HOT_WATER -> kg * HOT_WATER_PER_KG;
            case FUEL, VEHICLE_FUEL -> Double.isNaN(kg) ? byVolume(line) : kg * FUEL_PER_KG;
            default -> Double.NaN;
        };
    }

    /** A fuel in litres is taken for a liquid, and one in cubic metres for a gas. */
    private static double byVolume(LineResult line) {
        double volume = Audit.amountIn(Dimension.VOLUME, line);
        if (Double.isNaN(volume)) {
            return Audit.amountIn(Dimension.NORMAL_VOLUME, line) * GAS_PER_M3;
        }
        boolean liquid = Unit.parse(line.line().get(Field.UNIT)).orElseThrow().size() < 1;
        return volume * (liquid ? 1000 * FUEL_PER_LITRE : GAS_PER_M3);
    }

    Optional<Balance> balance() {
        var tally = new Tally(Balance.Kind.ENERGY);
        ToDoubleFunction<LineResult> burnt = Balances.burntShares(audit);
        uses.forEach(use -> tally.add(
                use.term, use.figure.line(), use.megajoules * burnt.applyAsDouble(use.figure), 1, use.estimated));
        return tally.balance();
    }

    /** {@code kilograms} is the mass of one declared unit, or NaN. */
    void review(double kilograms) {
        if (uses.stream().noneMatch(use -> use.term.isInput())) {
            return;
        }
        audit.row(Rule.ENERGY, kilograms > 0 && uses.stream().allMatch(use -> use.megajoules >= 0));
        if (audit.figures.allocates()) {
            audit.row(Rule.PER_UNIT, kilograms > 0);
        }
        for (Usual usual : Usual.values()) {
            List<Use> ofKind = list(usual.terms);
            List<Use> again = ofKind.stream()
                    .filter(use -> isAllocatedAgain(use, usual, kilograms))
                    .toList();
            again.forEach(use -> audit.report(
                    Rule.PER_UNIT,
                    Severity.WARNING,
                    use.figure.line(),
                    Field.AMOUNT,
                    "energy.per-unit",
                    Numbers.rounded(1 / use.figure.perDeclaredUnit())));
            double perKg = ofKind.stream().mapToDouble(Use::megajoules).sum() / kilograms;
            if (perKg < LITTLE_POWER && perKg > usual.least / BULK && isOfBulk()) {
                continue;
            }
            if (again.isEmpty() && perKg > 0 && (perKg < usual.least || perKg > usual.most)) {
                double size = usual.shown.size();
                audit.report(
                        Rule.ENERGY,
                        Severity.WARNING,
                        Collections.max(ofKind, Comparator.comparingDouble(Use::megajoules))
                                .figure
                                .line(),
                        Field.AMOUNT,
                        "energy.unusual",
                        usual.source.label(),
                        Numbers.rounded(perKg / size),
                        usual.shown.symbol(),
                        usual.least / size,
                        usual.most / size);
            } else if (again.isEmpty() && usual == Usual.ELECTRICITY && perKg > 0 && perKg < LITTLE_POWER) {
                littlePower(ofKind.get(0).figure.line(), perKg);
            }
        }
    }

    /** Sawing alone takes more than this, so a product of biomass is warned of. */
    private void littlePower(Entry line, double perKg) {
        audit.report(
                Rule.ENERGY,
                audit.figures.carbonStock() > 0 && perKg < LEAST_SAWING ? Audit.unlessNoted(line) : Severity.INFO,
                line,
                Field.AMOUNT,
                "energy.little-power",
                Numbers.rounded(perKg / Unit.KWH.size()));
    }

    /** Whether a line of a shared process is far too small as it counts, and would be usual for one declared unit as it is entered. */
    private static boolean isAllocatedAgain(Use use, Usual usual, double kilograms) {
        double counted = use.megajoules / kilograms;
        if (use.figure.process().outputs().size() < 2 || !(counted < usual.least / 2)) {
            return false;
        }
        double entered = counted / use.figure.perDeclaredUnit();
        return entered > MANY_UNITS * counted && entered > 10 * usual.least && entered < usual.most / 10;
    }

    /** Concrete and the like are only mixed. */
    private boolean isOfBulk() {
        return Balances.sum(audit.goods(EntryType.MATERIAL).filter(line -> Substances.isBulk(line.line())))
                > Balances.sum(audit.goods(EntryType.MATERIAL)) / 2;
    }
}
