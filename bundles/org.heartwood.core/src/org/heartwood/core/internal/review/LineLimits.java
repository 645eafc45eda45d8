package org.heartwood.core.internal.review;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/** The most that the figures of one line can come to, alone or multiplied. {@code Measure} has the range of each cell by itself. */
final class LineLimits {
    /** In L per 100 km. Trains and ships take more. */
    private static final double LORRY_FUEL = 100;

    /** A line that does not count its machines may stand for this many. */
    private static final double MOST_MACHINES = 200;

    /** In kg/m³: the cell wall of wood, which is the lightest that any kind of matter is at its densest. */
    private static final double CELL_WALL = 1500;

    /** Loose in a heap, a material may be this many times lighter than the lightest of its kind. */
    static final double LOOSE = 4;

    /** In kg/m³: that, for the heaviest kind. */
    private static final double HEAVIEST_HEAP = 250;

    // The carbon fraction of dry wood, bamboo or paper that is not charred.
    private static final double LEAST_CARBON = 0.1;
    private static final double MOST_CARBON = 0.65;

    /** In kg: blast furnace gas has 0.07. */
    private static final double CARBON_PER_MEGAJOULE = 0.1;

    /** In kg CO2e per kg. The supply of coal, oil and gas has 0.05 to 1, so this is only reached by a slip of the unit. */
    private static final double LEAST_SUPPLY = 0.005;

    private final Audit audit;
    private final ByWording<Double> ratings = new ByWording<>(Ratings::kilowatts, Field.NAME);

    /** Of the period; NaN if there is none. */
    private final double days;

    LineLimits(Audit audit) {
        this.audit = audit;
        days = audit.period.isEmpty()
                ? Double.NaN
                : ChronoUnit.DAYS.between(
                                audit.period.get().start(), audit.period.get().end())
                        + 1;
    }

    void review() {
        for (LineResult figure : audit.figures.lines()) {
            Activity activity = figure.activity();
            if (!Audit.isInSystem(figure.status())) {
                continue;
            }
            if (entry(figure).has(Field.FUEL_USE)) {
                trip(figure);
            } else if (activity.isTransport()) {
                distance(figure);
            } else {
                line(figure);
            }
        }
        for (LineResult figure : audit.lines.with(Trait.TYPED)) {
            if (figure.activity().part() != Activity.Part.OWN || !Audit.isInSystem(figure.status())) {
                continue;
            }
            if (figure.activity().isTransport()) {
                figure.basis()
                        .filter(unit -> unit.is(Unit.TONNE_KM.dimension()))
                        .ifPresent(unit -> test(
                                Limit.FREIGHT_FACTOR, figure, figure.factor() * Unit.TONNE_KM.size() / unit.size()));
            } else {
                typedFactor(figure, Math.abs(figure.value().orElse(0)));
            }
        }
    }

    private static Entry entry(LineResult figure) {
        Entry leg = figure.activity().leg();
        return leg == null ? figure.line() : leg;
    }

    private static double number(LineResult figure, Field field) {
        return figure.activity().isHaulage()
                ? Formula.plainNumber(entry(figure).get(field))
                : figure.activity().numbers().getOrDefault(field, Double.NaN);
    }

    private static double step(LineResult figure, Field field) {
        Optional<Step> step = figure.step(field);
        return step.isPresent() ? step.get().value() : Double.NaN;
    }

    /** On its process's base, in the base unit of the dimension. */
    private static double entered(Dimension dimension, LineResult figure) {
        return Audit.amountIn(dimension, figure) / figure.perDeclaredUnit();
    }

    private void line(LineResult figure) {
        Entry line = figure.line();
        if (line.has(Field.DENSITY)) {
            density(figure, number(figure, Field.DENSITY));
        }
        if (line.has(Field.CARBON_FRACTION)) {
            carbonFraction(figure);
        }

        switch (line.type()) {
            case FUEL, VEHICLE_FUEL -> fuel(figure, mostKilograms(figure));
            case WASTEWATER -> {
                test(Limit.METHANE_YIELD, figure, number(figure, Field.BO));
                test(Limit.COD, figure, number(figure, Field.COD_IN));
            }
            case HOT_WATER -> test(Limit.HOT_WATER, figure, number(figure, Field.TEMPERATURE));
            case STEAM -> test(Limit.PRESSURE, figure, number(figure, Field.PRESSURE));
            case EMISSION, FUGITIVE, DIFFUSE_EMISSION, PROCESS_EMISSION -> {
                if (treated(figure) > 0 && !line.has(Field.COMPARTMENT)) {
                    perTreated(Limit.TREATED_CARBON, figure, CarbonLimits.carbon(figure), CARBON_PER_MEGAJOULE);
                }
            }
            case MACHINE -> {
                double hours = entered(Unit.HOUR.dimension(), figure) / Unit.HOUR.size()
                        + figure.activity().numbers().getOrDefault(Field.IDLE_TIME, 0.0);
                time(Limit.MACHINE_TIME, figure, hours);
            }
            case ELECTRICITY -> rating(figure);
            case EXPORT, HEAT_EXPORT -> {
                rating(figure);
                perTreated(
                        Limit.RECOVERY,
                        figure,
                        Energies.megajoules(figure) / (line.type() == EntryType.EXPORT ? EnergyLimits.AS_POWER : 1),
                        1);
            }
            default -> {
                // The balances set the limits of goods, water, heat and stored carbon.
            }
        }
    }

    /** Each is tested in the unit that its line has, and is NaN in the others. */
    private void typedFactor(LineResult figure, double emitted) {
        Entry line = figure.line();
        double perKg = emitted / Math.abs(audit.kindsOfName.mostKilograms(figure));

        switch (line.type()) {
            case ELECTRICITY, MACHINE, EXPORT ->
                test(Limit.POWER_FACTOR, figure, emitted / Energies.megajoules(figure) * Unit.KWH.size());
            case HEAT, STEAM, HOT_WATER, HEAT_EXPORT, WATER -> {
                test(Limit.HEAT_FACTOR, figure, perGigajoule(figure, emitted));
                test(Limit.WATER_FACTOR, figure, emitted / WaterLimits.water(figure));
            }
            case FUEL, VEHICLE_FUEL, BIOMASS -> {
                test(Limit.HEAT_FACTOR, figure, perGigajoule(figure, emitted));
                test(Limit.FUEL_FACTOR, figure, emitted / mostKilograms(figure));
            }
            case EMISSION, FUGITIVE, DIFFUSE_EMISSION, PROCESS_EMISSION ->
                test(Limit.WARMING, figure, CarbonLimits.typedGwp(figure));
            // A mass of wastewater may be that of its COD.
            case WASTEWATER ->
                test(
                        Audit.amountIn(Dimension.MASS, figure) > 0 ? Limit.WASTE_FACTOR : Limit.WATER_FACTOR,
                        figure,
                        emitted / WaterLimits.water(figure));
            case WASTE -> new WasteFactors(audit, this).review(figure, perKg);
            default -> {
                // The lowest top of any kind's range is 6.
                if (perKg > Limit.MATERIAL_FACTOR.most * 6) {
                    test(Limit.MATERIAL_FACTOR, figure, perKg / most(audit.kindsOfName.matter(line), Double.NaN));
                }
            }
        }
    }

    private static double perGigajoule(LineResult figure, double emitted) {
        return emitted / Math.abs(Audit.amountIn(Dimension.ENERGY, figure)) * Unit.GJ.size();
    }

    static double most(List<Kinds.Kind> kinds, double otherwise) {
        return kinds.stream().mapToDouble(Kinds.Kind::most).max().orElse(otherwise);
    }

    /** The name is read only if the density is beyond that of some kind of matter. */
    private void density(LineResult figure, double density) {
        Entry line = figure.line();
        if (line.type().isFossilFuel()) {
            double most =
                    Audit.amountIn(Dimension.NORMAL_VOLUME, figure) > 0 ? Links.DENSEST_GAS : Links.DENSEST_LIQUID;
            if (!test(Limit.FUEL_DENSITY, figure, density) && isFluid(line)) {
                denser(line, density, most);
            }
            if (Unit.TONNE.size() / density > Limit.LIQUID_VOLUME.most
                    && Words.isFossilFuel(line)
                    && !Excuse.GAS.isGiven(line)
                    && Audit.amountIn(Dimension.VOLUME, figure) > 0) {
                test(Limit.LIQUID_VOLUME, figure, Unit.TONNE.size() / density);
            }
        } else if (density > CELL_WALL) {
            boolean wood = line.type() == EntryType.STORAGE || line.type() == EntryType.BIOMASS;
            denser(line, density, wood ? CELL_WALL : audit.kindsOfName.densest(figure));
        } else if (density < HEAVIEST_HEAP && (line.type() == EntryType.MATERIAL || line.type() == EntryType.STORAGE)) {
            double least = audit.kindsOfName.matter(line).stream()
                            .mapToDouble(Kinds.Kind::lightest)
                            .min()
                            .orElse(0)
                    / LOOSE;
            if (density < least) {
                audit.flag(
                        Rule.MASS,
                        Severity.ERROR,
                        line,
                        Field.DENSITY,
                        "mass.too-light",
                        density,
                        Numbers.rounded(least));
            }
        }
    }

    /** Only a liquid is measured in litres, and only a gas in Nm³. */
    private static boolean isFluid(Entry fuel) {
        return Unit.parse(fuel.get(Field.UNIT))
                .filter(unit -> unit.is(Dimension.NORMAL_VOLUME) || unit.is(Dimension.VOLUME) && unit.size() < 1)
                .isPresent();
    }

    private void denser(Entry line, double density, double most) {
        if (density > MassLimits.ROUNDING * most) {
            audit.flag(Rule.MASS, Severity.ERROR, line, Field.DENSITY, "mass.density", density, Numbers.rounded(most));
        }
    }

    /** A stock has its upper limit from {@link StoredCarbon}. */
    private void carbonFraction(LineResult figure) {
        Entry line = figure.line();
        double fraction = EvaluatedEntry.carbonFraction(line, figure.activity().numbers());
        boolean high = fraction > MOST_CARBON && line.type() != EntryType.STORAGE && !Words.isCharred(line);
        if (high && line.type() == EntryType.BIOMASS && test(Limit.BIOMASS_CARBON, figure, fraction)) {
            return;
        }
        if ((high && !Excuse.CHAR.isGiven(line) || fraction > 0 && fraction < LEAST_CARBON)
                && (audit.kindsOfName.is("biomass", line)
                        || Substances.isNamedResidue(line) && !Words.mentionsOtherMatter(line))) {
            audit.flag(Rule.CARBON, Severity.ERROR, line, Field.CARBON_FRACTION, "limit.wood-carbon", fraction);
        }
    }

    private static double mostKilograms(LineResult fuel) {
        double kg = Balances.kilograms(fuel);
        if (!Double.isNaN(kg)) {
            return kg;
        }
        double gas = Audit.amountIn(Dimension.NORMAL_VOLUME, fuel);
        if (!Double.isNaN(gas)) {
            return gas * Links.DENSEST_GAS;
        }
        // A calorific value per Nm³ shows that cubic metres are of a gas.
        boolean gaseous =
                fuel.step(Field.NCV).filter(ncv -> ncv.unit().contains("Nm")).isPresent()
                        || fuel.typedFactor().isPresent()
                                && Unit.parse(fuel.line().get(Field.UNIT))
                                        .filter(unit -> unit.is(Dimension.VOLUME) && unit.size() >= 1)
                                        .isPresent()
                                && Excuse.GAS.isGiven(fuel.line())
                                && !Excuse.LIQUEFIED.isGiven(fuel.line());
        return Audit.amountIn(Dimension.VOLUME, fuel) * (gaseous ? Links.DENSEST_GAS : Links.DENSEST_LIQUID);
    }

    /** A typed factor may hold the fuel's supply too, unless it is direct. */
    private void fuel(LineResult figure, double kilograms) {
        double perKg = figure.value().orElse(0) / kilograms;
        if (figure.activity().part() == Activity.Part.SUPPLY) {
            test(Limit.FUEL_SUPPLY, figure, perKg);
            if (perKg > 0 && perKg < LEAST_SUPPLY && entry(figure).has(Field.SUPPLY_FACTOR)) {
                Entry line = entry(figure);
                audit.checklist.leaveToJudgement("fuel.supply");
                audit.flag(
                        Rule.USUAL,
                        Audit.unlessNoted(line),
                        line,
                        Field.SUPPLY_FACTOR,
                        "usual.supply",
                        Numbers.rounded(perKg));
            }
        } else if (figure.typedFactor().isEmpty()) {
            double carbon = perKg / Gas.CO2_PER_CARBON / step(figure, Field.OXIDATION);
            // A carbon content in tC/GJ is one in kg per MJ.
            if (!test(Limit.FUEL_ENERGY, figure, carbon / step(figure, Field.CARBON_CONTENT))) {
                test(Limit.FUEL_CARBON, figure, carbon);
            }
        } else if (FuelValues.isDirect(entry(figure))) {
            test(Limit.FUEL_CARBON, figure, perKg / Gas.CO2_PER_CARBON);
        }
    }

    private void trip(LineResult figure) {
        double litres = step(figure, Field.FUEL_USE);
        double density = number(figure, Field.FUEL_DENSITY);
        double perKm = litres / 100 * (density > 0 ? density : Links.DENSEST_LIQUID) / 1000;
        double tonnes = Balances.kilograms(figure) / figure.perDeclaredUnit() / Unit.TONNE.size();
        double share = entry(figure).has(Field.LOAD_SHARE)
                ? step(figure, Field.LOAD_SHARE)
                : tonnes / number(figure, Field.PAYLOAD);
        fuel(figure, perKm * step(figure, Field.DISTANCE) * share * figure.perDeclaredUnit());
        test(Limit.FUEL_DENSITY, figure, density);
        if (entry(figure).has(Field.LOAD_SHARE)) {
            load(entry(figure), tonnes, share * number(figure, Field.PAYLOAD));
        } else {
            distance(figure);
        }
        Entry product = audit.figures.product();
        if (product != null
                && figure.stage() == Stage.DISTRIBUTION
                && Unit.parse(product.get(Field.UNIT))
                        .filter(unit -> unit.is(Unit.PIECE.dimension()))
                        .isPresent()) {
            double piece = Formula.plainNumber(product.get(Field.UNIT_MASS)) / Unit.TONNE.size();
            test(Limit.PIECE_LOAD, figure, piece / number(figure, Field.PAYLOAD));
        }
        if (!test(Limit.MILEAGE, figure, 1 / perKm)
                && !test(Limit.LIQUID_VOLUME, figure, Unit.TONNE.size() / density)
                && !test(Limit.FREIGHT, figure, tonnes / share / perKm)
                && litres < LORRY_FUEL) {
            test(Limit.LORRY_LOAD, figure, tonnes / share);
        }
    }

    /** Both are in tonnes. The distance of a line that tells of several trips may be that of them all. */
    private void load(Entry trip, double carried, double room) {
        if (room > 0 && carried > MassLimits.ROUNDING * room) {
            audit.flag(
                    Rule.MASS,
                    Audit.breach(!Excuse.TRIPS.isGiven(trip)),
                    trip,
                    Field.LOAD_SHARE,
                    "limit.load-share",
                    Numbers.rounded(carried),
                    Numbers.rounded(room));
        }
    }

    /** A line of transport may give one load, and the distance of all a year's trips. Then it carries little of a declared unit. */
    private void distance(LineResult trip) {
        double kilometres = step(trip, Field.DISTANCE);
        if (kilometres > Limit.DISTANCE.most
                && (trip.activity().isHaulage() || 2 * Balances.kilograms(trip) > audit.productKilograms())) {
            test(Limit.DISTANCE, trip, kilometres);
        }
    }

    private void rating(LineResult figure) {
        Entry line = figure.line();
        double kilowatts = ratings.of(line);
        if (kilowatts > 0
                && time(
                        Ratings.isSolar(line) ? Limit.SOLAR_TIME : Limit.RATED_TIME,
                        figure,
                        entered(Dimension.ENERGY, figure) / Unit.KWH.size() / kilowatts)) {
            audit.checklist.leaveToJudgement(Rule.GREEN_AMOUNT.id);
        }
    }

    /** After the gate the hours are those of a life. The power of solar panels is that of them all. */
    private boolean time(Limit limit, LineResult figure, double hours) {
        if (figure.stage().isDownstream() || !(hours / days > limit.most)) {
            return false;
        }
        Entry line = figure.line();
        OptionalInt counted = Ratings.machines(line);
        double daily = hours / days / counted.orElse(1);
        boolean told = counted.isPresent() || limit == Limit.SOLAR_TIME;
        boolean certain =
                told && !Ratings.isOfPart(line) || limit == Limit.MACHINE_TIME && daily > MOST_MACHINES * limit.most;
        return test(limit, figure, daily, certain ? Severity.ERROR : told ? Severity.WARNING : Audit.unlessNoted(line));
    }

    /** The fuel that a treatment burns with its waste accounts for {@code perMegajoule} of the amount for each MJ. */
    private void perTreated(Limit limit, LineResult figure, double amount, double perMegajoule) {
        double waste = treated(figure) * figure.perDeclaredUnit();
        if (amount / waste > limit.most) {
            String process = figure.process().id();
            double fuel = audit.own(Ledger.FUELS)
                            .filter(line -> line.process().id().equals(process))
                            .mapToDouble(Energies::megajoules)
                            .sum()
                    + Links.of(audit, stage -> true, Links::isFuel)
                            .filter(link -> link.process().id().equals(process))
                            .mapToDouble(Links::megajoules)
                            .sum();
            test(limit, figure, (amount - fuel * perMegajoule) / waste);
        }
    }

    /** The kg of waste that the line's process treats; NaN if it is no treatment. */
    private static double treated(LineResult figure) {
        Entry output = figure.process().outputs().get(0);
        if (output.type() != EntryType.TREATMENT || figure.process().outputs().size() > 1) {
            return Double.NaN;
        }
        return Unit.parse(output.get(Field.UNIT))
                .filter(unit -> unit.is(Dimension.MASS))
                .map(unit -> unit.size() * Formula.plainNumber(output.get(Field.AMOUNT)))
                .orElse(Double.NaN);
    }

    boolean test(Limit limit, LineResult figure, double value) {
        return value > limit.most && test(limit, figure, value, Audit.breach(!limit.excuses(entry(figure), value)));
    }

    /** Whether the limit is exceeded. A value that comes of dividing by a zero has its finding from {@link Zeros}. */
    boolean test(Limit limit, LineResult figure, double value, Severity severity) {
        if (!Double.isFinite(value) || value <= MassLimits.ROUNDING * limit.most) {
            return false;
        }
        Entry entry = entry(figure);
        audit.flag(
                limit.rule,
                severity,
                entry,
                entry.has(limit.field) ? limit.field : null,
                limit.key(),
                Numbers.rounded(value),
                limit.most);
        return true;
    }
}
