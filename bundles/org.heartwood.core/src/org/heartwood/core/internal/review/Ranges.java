package org.heartwood.core.internal.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.heartwood.core.internal.review.Kinds.Kind;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/** Typed values against the range of their kind: a field's by {@code ranges.csv}, and a factor's by what its line is named for. */
final class Ranges {
    private record Range(Field field, double least, double most) {}

    private static final List<Range> FIELDS = Kinds.table("ranges.csv").stream()
            .map(row -> new Range(
                    Field.parse(row.get("field")).orElseThrow(), Kinds.number(row, "least"), Kinds.number(row, "most")))
            .toList();

    /** An estimate of less than this share of the typical factor is no cautious one. */
    private static final double CAUTIOUS = 1.0 / 3;

    /** Above this share of the goods' mass, a typed estimate is no proof that an item is small. */
    private static final double HEAVY_ESTIMATE = 0.02;

    // In kg CO2e per kg of wood or paper that is burnt: above what its glue and a support fuel give, and above all its
    // own CO2.
    private static final double FOSSIL_OF_BURNING = 1.2;
    private static final double ALL_OF_BURNING = 2;

    /** In kg CO2e per kg of plastic that is burnt. PVC gives 1.4, and polyethylene 3.1. */
    private static final double LEAST_OF_PLASTIC = 0.3;

    /** The primary material that scrap displaces has under this many times the factor of the same material as it is bought. */
    private static final double DISPLACED = 2;

    /** That of methane is higher. */
    private static final double LEAST_GWP = 20;

    private final Audit audit;

    /** Of the fields that some line fills in. */
    private final List<Range> filled;

    /** Of all goods, per declared unit. */
    private final double kilograms;

    /** In kg. The name of a lighter material is not read. */
    private final double leastRead;

    /** The highest factor that each kind of new material is bought at, per kg. */
    private final Map<List<Kind>, Double> dearest = new HashMap<>();

    Ranges(Audit audit) {
        this.audit = audit;
        filled =
                FIELDS.stream().filter(range -> audit.lines.anyHas(range.field)).toList();
        kilograms = Balances.sum(audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING));
        leastRead = Mismatches.HEAVY * kilograms;
    }

    void review() {
        var fuels = new FuelValues(audit);
        for (LineResult figure : audit.figures.lines()) {
            Activity activity = figure.activity();
            if (activity.part() != Activity.Part.OWN || !figure.counted() && figure.status() != Status.CUT_OFF) {
                continue;
            }
            EntryType type = activity.type();
            if (activity.isHaulage()) {
                leg(figure);
            } else if (type.isMaterial() || type == EntryType.INPUT) {
                material(figure);
            } else {
                fields(figure);
                if (type.isFossilFuel()) {
                    fuels.review(figure);
                } else if (type == EntryType.TRANSPORT) {
                    mode(figure);
                } else if (figure.line().has(Field.FACTOR)) {
                    byType(figure);
                }
                if (type.isGas() && 2 * figure.gross() > audit.size) {
                    dominantGas(figure);
                }
            }
        }
    }

    private void leg(LineResult figure) {
        Entry leg = figure.activity().leg();
        if (leg != null && leg.has(Field.FUEL_USE)) {
            FIELDS.forEach(range -> within(leg, range, Formula.plainNumber(leg.get(range.field))));
        }
    }

    private void fields(LineResult figure) {
        Map<Field, Double> numbers = figure.activity().numbers();
        for (Range range : filled) {
            if (figure.line().has(range.field)) {
                within(figure.line(), range, numbers.getOrDefault(range.field, Double.NaN));
            }
        }
        if (figure.line().type() == EntryType.MACHINE
                && numbers.getOrDefault(Field.IDLE_POWER, 0.0) > numbers.getOrDefault(Field.POWER, Double.NaN)) {
            audit.flag(Rule.USUAL, Severity.WARNING, figure.line(), Field.IDLE_POWER, "usual.idle");
        }
    }

    private void within(Entry entry, Range range, double value) {
        if (value > 0 && (value < range.least || value > range.most)) {
            audit.flag(
                    Rule.USUAL,
                    Audit.unlessNoted(entry),
                    entry,
                    range.field,
                    "usual.field",
                    range.field.heading(),
                    value,
                    range.least,
                    range.most);
        }
    }

    /** A factor in any unit is brought to one per kg. With no density, one per m³ must suit the lightest of its kind. */
    private void material(LineResult figure) {
        Entry line = figure.line();
        Optional<Unit> basis = figure.basis();
        double value = figure.value().orElse(0);
        if (!line.has(Field.FACTOR)
                || !(value > 0)
                || basis.isEmpty()
                || figure.typedFactor().isEmpty()) {
            return;
        }
        double perKg = value / figure.mass().bought();
        boolean wild = perKg < Plausibility.LEAST_PER_KG || perKg > Plausibility.MOST_PER_KG;
        if (wild && basis.get().is(Dimension.MASS)
                || line.type() == EntryType.INPUT && !basis.get().is(Dimension.VOLUME)) {
            // The first has its finding from the calculation, and the second may be a service.
            return;
        }
        boolean minor = figure.mass().bought() < leastRead && !audit.isWeighty(figure) && figure.counted();
        // Scrap carries little but its collection.
        List<Kind> kinds = minor || Words.isSecondHand(line) ? List.of() : audit.kindsOfName.matter(line);
        double least = kinds.isEmpty() ? Plausibility.LEAST_PER_KG : least(kinds, Kind::least);
        double most = kinds.isEmpty() ? Plausibility.MOST_PER_KG : most(kinds);
        if (perKg < least && kinds.isEmpty() && Substances.isBulk(line)) {
            least = Plausibility.LEAST_OF_BULK;
        }
        if (figure.status() == Status.CUT_OFF) {
            estimate(figure, perKg, least(kinds, Kind::typical));
        }
        if (perKg < least || perKg > most) {
            if (!kinds.isEmpty() || line.type() != EntryType.INPUT) {
                audit.flag(
                        Rule.USUAL,
                        Audit.unlessNoted(line),
                        line,
                        Field.FACTOR,
                        "usual.factor",
                        Numbers.rounded(perKg),
                        least,
                        most);
            }
        } else if (Double.isNaN(perKg) && basis.get().is(Dimension.VOLUME)) {
            double perCubicMetre = figure.factor() / basis.get().size();
            double lowest = least(kinds, kind -> kind.least() * kind.lightest());
            if (perCubicMetre < lowest) {
                audit.flag(
                        Rule.USUAL,
                        Audit.unlessNoted(line),
                        line,
                        Field.FACTOR,
                        "usual.per-volume",
                        Numbers.rounded(perCubicMetre),
                        lowest);
            }
        }
    }

    /** Water by mass and heat by its energy have their findings from the calculation. */
    private void byType(LineResult figure) {
        Entry line = figure.line();
        Dimension covered = line.type() == EntryType.WATER ? Dimension.MASS : Dimension.ENERGY;
        double perKg = figure.value().orElse(0) / figure.mass().bought();
        if (line.type() == EntryType.WASTE && figure.typedFactor().isPresent()) {
            if (perKg > FOSSIL_OF_BURNING) {
                burning(line, perKg);
            } else if (perKg > 0 && perKg < LEAST_OF_PLASTIC && figure.mass().bought() >= leastRead) {
                burningPlastic(line, perKg);
            } else if (perKg < 0) {
                credit(line, -perKg);
            }
        }
        if (perKg > 0
                && figure.typedFactor().isPresent()
                && figure.basis().filter(unit -> !unit.is(covered)).isPresent()) {
            Kinds.of(line.type()).stream()
                    .filter(kind -> perKg < kind.least() || perKg > kind.most())
                    .forEach(kind -> audit.flag(
                            Rule.USUAL,
                            Audit.unlessNoted(line),
                            line,
                            Field.FACTOR,
                            "usual.factor",
                            Numbers.rounded(perKg),
                            kind.least(),
                            kind.most()));
        }
    }

    /** Wood and paper give biogenic CO2, which does not count, and a metal gives none. */
    private void burning(Entry waste, double perKg) {
        List<Kind> kinds = audit.kindsOfName.ofWaste(waste);
        if (Kinds.areAll(kinds, Set.of("biomass", "panel", "steel", "aluminium", "copper", "glass"))
                && Substances.isBurnt(waste)) {
            audit.flag(
                    Rule.USUAL,
                    perKg > ALL_OF_BURNING ? Audit.unlessNoted(waste) : Severity.INFO,
                    waste,
                    Field.FACTOR,
                    "usual.burning",
                    Numbers.rounded(perKg));
        }
    }

    private void burningPlastic(Entry waste, double perKg) {
        if (Substances.isBurnt(waste)
                && Kinds.areAll(audit.kindsOfName.ofWaste(waste), Set.of("polymer"))
                && !Substances.saysBioBased(waste.name())) {
            audit.flag(
                    Rule.USUAL,
                    Audit.unlessNoted(waste),
                    waste,
                    Field.FACTOR,
                    "usual.burning-plastic",
                    Numbers.rounded(perKg));
        }
    }

    private void credit(Entry waste, double perKg) {
        double bought = dearest.computeIfAbsent(
                audit.kindsOfName.ofWaste(waste),
                kinds -> audit.goods(EntryType.MATERIAL)
                        .filter(goods -> !kinds.isEmpty()
                                && audit.kindsOfName.matter(goods.line()).equals(kinds)
                                && !Words.isSecondHand(goods.line()))
                        .mapToDouble(
                                goods -> goods.value().orElse(0) / goods.mass().bought())
                        .max()
                        .orElse(0));
        if (bought > 0 && perKg > DISPLACED * bought && Words.isNamedOtherMatter(waste)) {
            audit.flag(
                    Rule.USUAL,
                    Audit.unlessNoted(waste),
                    waste,
                    Field.FACTOR,
                    "usual.credit",
                    Numbers.rounded(perKg),
                    Numbers.rounded(bought));
        }
    }

    /** In a plant for furniture, board or paper, a leak that outweighs all else is a slip of the unit. */
    private void dominantGas(LineResult gas) {
        Entry product = audit.figures.product();
        if (product != null
                && !gas.stage().isDownstream()
                && CarbonLimits.typedGwp(gas) > LEAST_GWP
                && Substances.isFinishedDry(product)) {
            audit.flag(
                    Rule.USUAL,
                    Audit.unlessNoted(gas.line()),
                    gas.line(),
                    Field.AMOUNT,
                    "usual.gas",
                    Numbers.percent(gas.gross(), audit.size));
        }
    }

    /** A low estimate matters only where the typical factor would take the item over the limit. */
    private void estimate(LineResult figure, double perKg, double typical) {
        double likely = typical * figure.mass().bought();
        if (perKg < CAUTIOUS * typical && likely > CutOffRule.SINGLE_LIMIT * (audit.size + likely)) {
            audit.checklist.leaveToJudgement("cut-off.total");
            audit.report(
                    "cut-off.single",
                    Severity.WARNING,
                    audit.standard.cutOff().clause(),
                    Finding.Cause.OTHER,
                    figure.line(),
                    Field.FACTOR,
                    Audit.TEXT.get(
                            "cut-off.low-estimate",
                            Numbers.rounded(perKg),
                            typical,
                            Numbers.percent(likely, audit.size + likely)));
        } else if (audit.standard.cutOff().limited() && figure.mass().bought() > HEAVY_ESTIMATE * kilograms) {
            audit.checklist.leaveToJudgement("cut-off.total");
            audit.report(
                    "cut-off.single",
                    Severity.INFO,
                    audit.standard.cutOff().clause(),
                    Finding.Cause.OTHER,
                    figure.line(),
                    Field.FACTOR,
                    Audit.TEXT.get(
                            "cut-off.heavy-estimate",
                            Numbers.percent(figure.mass().bought(), kilograms)));
        }
    }

    private void mode(LineResult trip) {
        Optional<Unit> basis = trip.basis().filter(unit -> unit.is(Unit.TONNE_KM.dimension()));
        if (basis.isEmpty() || !(trip.factor() > 0)) {
            return;
        }
        double perTonneKm = trip.factor() * Unit.TONNE_KM.size() / basis.get().size();
        // The name is read only if the trip would matter by air, at about 1 kg CO2e per t·km.
        boolean matters = audit.isWeighty(trip) || trip.gross() / perTonneKm >= Audit.WEIGHTY * audit.size;
        List<Kind> modes = matters ? audit.kindsOfName.mode(trip.line()) : List.of();
        double least = least(modes, Kind::least);
        if (perTonneKm < least || perTonneKm > most(modes)) {
            audit.flag(
                    Rule.FACTOR_FIT,
                    Audit.unlessNoted(trip.line()),
                    trip.line(),
                    Field.FACTOR,
                    "fit.mode",
                    Numbers.rounded(perTonneKm),
                    least,
                    most(modes));
        }
    }

    /** NaN if there is no kind. */
    private static double least(List<Kind> kinds, ToDoubleFunction<Kind> value) {
        return kinds.stream().mapToDouble(value).min().orElse(Double.NaN);
    }

    private static double most(List<Kind> kinds) {
        return kinds.stream().mapToDouble(Kind::most).max().orElse(Double.NaN);
    }
}
