package org.heartwood.core.internal.review;

import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.gas.Gas;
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
    private enum Proof {
        /** Nothing can exceed it. */
        LAW,
        /** It fails, unless a note on the line tells of a rare case. */
        NOTE_EXCUSES,
        /** It rests on a name or a rule of thumb, and so only warns. */
        GUESS
    }

    /** Each has the message {@code limit.} and its name. */
    private enum Limit {
        /** In kg per kg: a fuel is at most pure carbon. */
        FUEL_CARBON(1, Proof.LAW, Rule.CARBON, Field.CARBON_CONTENT),
        /** In MJ per kg: the gross calorific value of hydrogen. */
        FUEL_ENERGY(142, Proof.LAW, Rule.ENERGY, Field.NCV),
        /** In kg per m³: that of graphite. */
        FUEL_DENSITY(2300, Proof.LAW, Rule.MASS, Field.DENSITY),
        /** The mass of one piece of the product, as a multiple of the payload that delivers it. */
        PIECE_LOAD(1, Proof.NOTE_EXCUSES, Rule.MASS, Field.PAYLOAD),
        /** In kg CO2e per kg: about that of hydrogen from coal or grid power. */
        FUEL_SUPPLY(35, Proof.GUESS, Rule.USUAL, Field.SUPPLY_FACTOR),
        /** In kg per kg of dry matter. Vegetable oil has 0.77, and only a char more. */
        BIOMASS_CARBON(0.8, Proof.NOTE_EXCUSES, Rule.CARBON, Field.CARBON_FRACTION),
        /** In t·km per kg of fuel. The largest ore carriers reach about 2,000. */
        FREIGHT(4000, Proof.LAW, Rule.ENERGY, Field.FUEL_USE),
        /** In km per kg of fuel. A moped reaches about 100. */
        MILEAGE(500, Proof.LAW, Rule.ENERGY, Field.FUEL_DENSITY),
        /** In t, of a vehicle that takes as little fuel as a lorry. A road train carries less. */
        LORRY_LOAD(150, Proof.GUESS, Rule.USUAL, Field.PAYLOAD),
        /** In kg per kg of COD: a kg of methane takes 4 kg of oxygen to burn. */
        METHANE_YIELD(0.25, Proof.NOTE_EXCUSES, Rule.CARBON, Field.BO),
        /** In mg/L: that of pure oil. */
        COD(3e6, Proof.LAW, Rule.WATER, Field.COD_IN),
        /** In °C. Hotter water boils unless it is under more than 1.5 MPa, and every temperature in kelvin is above it. */
        HOT_WATER(200, Proof.NOTE_EXCUSES, Rule.ENERGY, Field.TEMPERATURE),
        /** In kg CO2e per kg: above the GWP of sulphur hexafluoride over any horizon. */
        WARMING(35_000, Proof.NOTE_EXCUSES, Rule.CARBON, Field.FACTOR),
        /** In hours a day, working and idle, of each machine that the line is said to stand for. */
        MACHINE_TIME(24, Proof.GUESS, Rule.USUAL, Field.AMOUNT),
        /** In hours a day at the power that the line's name gives. */
        RATED_TIME(24, Proof.GUESS, Rule.USUAL, Field.AMOUNT),
        /** The same for solar panels, which reach about 8 in a desert. */
        SOLAR_TIME(9, Proof.GUESS, Rule.USUAL, Field.AMOUNT),
        /** In MJ sold per kg of waste that a process treats: the gross calorific value of methane. */
        RECOVERY(56, Proof.NOTE_EXCUSES, Rule.ENERGY, Field.AMOUNT),
        /** The credit for a kg of waste, as a multiple of the most that making a kg of its material emits. */
        CREDIT(1, Proof.GUESS, Rule.USUAL, Field.FACTOR);

        private final double most;
        private final Proof proof;
        private final Rule rule;
        private final Field field;

        Limit(double most, Proof proof, Rule rule, Field field) {
            this.most = most;
            this.proof = proof;
            this.rule = rule;
            this.field = field;
        }
    }

    // The most that a fuel of no stated density weighs, in kg per m³: pentane vapour, and tar.
    private static final double DENSEST_GAS = 3.3;
    private static final double DENSEST_LIQUID = 1200;

    /** In L per 100 km. Trains and ships take more. */
    private static final double LORRY_FUEL = 100;

    private final Audit audit;
    private final ByWording<Double> ratings = new ByWording<>(Ratings::kilowatts, Field.NAME, Field.NOTE);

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
            } else if (!activity.isHaulage()) {
                line(figure);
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
        switch (line.type()) {
            case FUEL, VEHICLE_FUEL -> {
                test(Limit.FUEL_DENSITY, figure, number(figure, Field.DENSITY));
                fuel(figure, mostKilograms(figure));
            }
            case BIOMASS -> {
                if (!Words.isCharred(line)) {
                    test(Limit.BIOMASS_CARBON, figure, step(figure, Field.CARBON_FRACTION));
                }
            }
            case WASTEWATER -> {
                test(Limit.METHANE_YIELD, figure, number(figure, Field.BO));
                test(Limit.COD, figure, number(figure, Field.COD_IN));
            }
            case HOT_WATER -> test(Limit.HOT_WATER, figure, number(figure, Field.TEMPERATURE));
            case EMISSION, FUGITIVE, DIFFUSE_EMISSION, PROCESS_EMISSION -> {
                if (figure.typedFactor().isPresent()) {
                    test(Limit.WARMING, figure, figure.value().orElse(0) / Audit.amountIn(Dimension.MASS, figure));
                }
            }
            case MACHINE -> {
                double hours = entered(Unit.HOUR.dimension(), figure) / Unit.HOUR.size()
                        + figure.activity().numbers().getOrDefault(Field.IDLE_TIME, 0.0);
                test(Limit.MACHINE_TIME, figure, hours / days / Ratings.machines(line));
            }
            case ELECTRICITY -> rating(figure);
            case EXPORT, HEAT_EXPORT -> {
                rating(figure);
                test(Limit.RECOVERY, figure, entered(Dimension.ENERGY, figure) / treated(figure));
            }
            case WASTE -> {
                if (figure.gross() < 0) {
                    double most = audit.kindsOfName.ofWaste(line).stream()
                            .mapToDouble(Kinds.Kind::most)
                            .max()
                            .orElse(Plausibility.MOST_PER_KG);
                    test(Limit.CREDIT, figure, -figure.gross() / Balances.kilograms(figure) / most);
                }
            }
            default -> {
                // The balances set the limits of goods, water, heat and stored carbon.
            }
        }
    }

    private static double mostKilograms(LineResult fuel) {
        double kg = Balances.kilograms(fuel);
        if (!Double.isNaN(kg)) {
            return kg;
        }
        double gas = Audit.amountIn(Dimension.NORMAL_VOLUME, fuel);
        if (!Double.isNaN(gas)) {
            return gas * DENSEST_GAS;
        }
        // A calorific value per Nm³ shows that cubic metres are of a gas.
        boolean gaseous =
                fuel.step(Field.NCV).filter(ncv -> ncv.unit().contains("Nm")).isPresent();
        return Audit.amountIn(Dimension.VOLUME, fuel) * (gaseous ? DENSEST_GAS : DENSEST_LIQUID);
    }

    /** A typed factor may hold the fuel's supply too, unless it is said to be direct. */
    private void fuel(LineResult figure, double kilograms) {
        double perKg = figure.value().orElse(0) / kilograms;
        if (figure.activity().part() == Activity.Part.SUPPLY) {
            test(Limit.FUEL_SUPPLY, figure, perKg);
        } else if (figure.typedFactor().isEmpty()) {
            double carbon = perKg / Gas.CO2_PER_CARBON / step(figure, Field.OXIDATION);
            // A carbon content in tC/GJ is one in kg per MJ.
            if (!test(Limit.FUEL_ENERGY, figure, carbon / step(figure, Field.CARBON_CONTENT))) {
                test(Limit.FUEL_CARBON, figure, carbon);
            }
        } else if (entry(figure).get(Field.FACTOR_BOUNDARY).equals("direct")) {
            test(Limit.FUEL_CARBON, figure, perKg / Gas.CO2_PER_CARBON);
        }
    }

    private void trip(LineResult figure) {
        double litres = step(figure, Field.FUEL_USE);
        double density = number(figure, Field.FUEL_DENSITY);
        double perKm = litres / 100 * (density > 0 ? density : DENSEST_LIQUID) / 1000;
        double tonnes = Balances.kilograms(figure) / figure.perDeclaredUnit() / Unit.TONNE.size();
        double share = entry(figure).has(Field.LOAD_SHARE)
                ? step(figure, Field.LOAD_SHARE)
                : tonnes / number(figure, Field.PAYLOAD);
        fuel(figure, perKm * step(figure, Field.DISTANCE) * share * figure.perDeclaredUnit());
        test(Limit.FUEL_DENSITY, figure, density);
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
                && !test(Limit.FREIGHT, figure, tonnes / share / perKm)
                && litres < LORRY_FUEL) {
            test(Limit.LORRY_LOAD, figure, tonnes / share);
        }
    }

    private void rating(LineResult figure) {
        Entry line = figure.line();
        double kilowatts = ratings.of(line);
        if (kilowatts > 0) {
            double hours = entered(Dimension.ENERGY, figure) / Unit.KWH.size() / kilowatts / days;
            if (test(Ratings.isSolar(line) ? Limit.SOLAR_TIME : Limit.RATED_TIME, figure, hours)) {
                audit.checklist.leaveToJudgement(Rule.GREEN_AMOUNT.id);
            }
        }
    }

    /** The kg of waste that the line's process treats; NaN if it is no treatment, or burns a fuel too. */
    private static double treated(LineResult figure) {
        Entry output = figure.process().outputs().get(0);
        if (output.type() != EntryType.TREATMENT
                || figure.process().outputs().size() > 1
                || figure.process().lines().stream()
                        .anyMatch(line -> line.type() == EntryType.FUEL || line.type() == EntryType.BIOMASS)) {
            return Double.NaN;
        }
        return Unit.parse(output.get(Field.UNIT))
                .filter(unit -> unit.is(Dimension.MASS))
                .map(unit -> unit.size() * Formula.plainNumber(output.get(Field.AMOUNT)))
                .orElse(Double.NaN);
    }

    /** Whether the limit is exceeded. A value that comes of dividing by a zero has its finding from {@link Zeros}. */
    private boolean test(Limit limit, LineResult figure, double value) {
        if (!Double.isFinite(value) || value <= MassLimits.ROUNDING * limit.most) {
            return false;
        }
        Entry entry = entry(figure);
        Severity severity = switch (limit.proof) {
            case LAW -> Severity.ERROR;
            case NOTE_EXCUSES -> Audit.breach(!Audit.isNoted(entry));
            case GUESS -> Audit.unlessNoted(entry);
        };
        audit.flag(
                limit.rule,
                severity,
                entry,
                entry.has(limit.field) ? limit.field : null,
                "limit." + limit.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                Numbers.rounded(value),
                limit.most);
        return true;
    }
}
