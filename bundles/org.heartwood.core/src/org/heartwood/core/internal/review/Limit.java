package org.heartwood.core.internal.review;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/** The most that a figure of one line can come to. Each has the message {@code limit.} and its name. */
enum Limit {
    /** In kg per kg: a fuel is at most pure carbon. */
    FUEL_CARBON(1, Rule.CARBON, Field.CARBON_CONTENT),
    /** In MJ per kg: the gross calorific value of hydrogen. */
    FUEL_ENERGY(142, Rule.ENERGY, Field.NCV),
    /** In kg per m³: that of graphite. */
    FUEL_DENSITY(2300, Rule.MASS, Field.DENSITY),
    /** In litres per kg of a liquid fuel. Liquefied methane takes 2.4. */
    LIQUID_VOLUME(3, Rule.MASS, Field.DENSITY),
    /** In kg CO2e per kg: above that of the heaviest crude oil. Hydrogen from grid power has about 35. */
    FUEL_SUPPLY(5, Rule.CARBON, Field.SUPPLY_FACTOR, Excuse.RARE_FUEL, 60),
    /** In kg CO2e per kg: the same, and the CO2 of pure carbon. */
    FUEL_FACTOR(9, Rule.CARBON, Field.FACTOR, Excuse.RARE_FUEL, 60),
    /** In kg CO2e per kWh. Power from blast furnace gas has about 3. */
    POWER_FACTOR(4, Rule.CARBON, Field.FACTOR),
    /** In kg CO2e per GJ: an electric boiler on that power. */
    HEAT_FACTOR(1000, Rule.CARBON, Field.FACTOR),
    /** In kg CO2e per kg of steam or water, each made with such heat. */
    WATER_FACTOR(3, Rule.CARBON, Field.FACTOR),
    /** In kg CO2e per kg: an oil that rots completely gives 0.86 kg of methane. */
    WASTE_FACTOR(26, Rule.CARBON, Field.FACTOR, Excuse.REFRIGERANT, 35_000),
    /** In kg CO2e per kg: pure carbon gives 3.67, and the plant that burns it adds a little. */
    BURNING_FACTOR(4, Rule.CARBON, Field.FACTOR, Excuse.REFRIGERANT, 35_000),
    /** In kg CO2e per kg of wood or paper: cellulose that rots completely gives 0.3 kg of methane. */
    ROTTING_FACTOR(9, Rule.CARBON, Field.FACTOR, Excuse.REFRIGERANT, 35_000),

    /** What treating a waste releases, as a multiple of the CO2 of all its carbon. */
    STACK_FACTOR(1, Rule.CARBON, Field.FACTOR, Excuse.REFRIGERANT, 35_000),
    /** The same for a metal, a glass or a plastic, which gives no methane and at most burns. */
    INERT_FACTOR(4, Rule.CARBON, Field.FACTOR, Excuse.REFRIGERANT, 35_000),
    /** In kg CO2e per t·km: a car that carries a parcel of 5 kg. */
    FREIGHT_FACTOR(50, Rule.CARBON, Field.FACTOR),
    /** In kg CO2e per kg: above the GWP of sulphur hexafluoride over any horizon. */
    WARMING(35_000, Rule.CARBON, Field.FACTOR),
    /** A factor or a credit, as a multiple of the top of its material's range. */
    MATERIAL_FACTOR(10, Rule.CARBON, Field.FACTOR),
    /** In kg per kg of dry matter. Vegetable oil has 0.77, and only a char more. */
    BIOMASS_CARBON(0.8, Rule.CARBON, Field.CARBON_FRACTION, Excuse.CHAR, 1),
    /** In t·km per kg of fuel. The largest ore carriers reach about 2,000. */
    FREIGHT(4000, Rule.ENERGY, Field.FUEL_USE),
    /** In km per kg of fuel. A moped reaches about 100. */
    MILEAGE(500, Rule.ENERGY, Field.FUEL_DENSITY),
    /** In km: once round the Earth. */
    DISTANCE(40_000, Rule.USUAL, Field.DISTANCE, Excuse.TRIPS, 1e7),
    /** In t, of a vehicle that takes as little fuel as a lorry. A road train carries less. */
    LORRY_LOAD(150, Rule.MASS, Field.PAYLOAD, Excuse.VESSEL, 5000),
    /** The mass of one piece of the product, as a multiple of the payload that delivers it. */
    PIECE_LOAD(1, Rule.MASS, Field.PAYLOAD, Excuse.PARTS, 100),
    /** In kg per kg of COD: a kg of methane takes 4 kg of oxygen to burn. */
    METHANE_YIELD(0.25, Rule.CARBON, Field.BO, Excuse.BOD, 0.6),
    /** In mg/L: that of pure oil. */
    COD(3e6, Rule.WATER, Field.COD_IN),
    /** In °C. Hotter water boils unless it is under more than 1.5 MPa, and none is liquid above its critical point. */
    HOT_WATER(200, Rule.ENERGY, Field.TEMPERATURE, Excuse.PRESSURE, 374),
    /** In MPa: three times that of any power station. */
    PRESSURE(100, Rule.ENERGY, Field.PRESSURE),
    /** In kg of carbon per kg of waste that a process treats, beyond its fuel. */
    TREATED_CARBON(1, Rule.CARBON, Field.AMOUNT),
    /** In hours a day, working and idle, of each machine that the line is said to stand for. */
    MACHINE_TIME(24, Rule.USUAL, Field.AMOUNT),
    /** In hours a day at the power that the line's name gives. */
    RATED_TIME(24, Rule.USUAL, Field.AMOUNT),
    /** The same for solar panels, which reach about 8 in a desert. */
    SOLAR_TIME(9, Rule.USUAL, Field.AMOUNT),
    /** In MJ sold per kg of waste that a process treats, beyond its fuel. */
    RECOVERY(EnergyLimits.RICHEST_FUEL, Rule.ENERGY, Field.AMOUNT),
    /** The credit for a kg of waste, as a multiple of the most that making a kg of its material emits. */
    CREDIT(1, Rule.USUAL, Field.FACTOR);

    final double most;
    final Rule rule;
    final Field field;

    private final @Nullable Excuse excuse;
    private final double mostExcused;

    Limit(double most, Rule rule, Field field) {
        this(most, rule, field, null, most);
    }

    Limit(double most, Rule rule, Field field, @Nullable Excuse excuse, double mostExcused) {
        this.most = most;
        this.rule = rule;
        this.field = field;
        this.excuse = excuse;
        this.mostExcused = mostExcused;
    }

    /** That of a waste's factor, by its route and its material. {@code ofFibre} is whether waste of no known kind is wood or paper. */
    static Limit ofWaste(Entry waste, Kinds kinds, boolean ofFibre) {
        if (Substances.isBurnt(waste)) {
            return BURNING_FACTOR;
        }
        List<Kinds.Kind> matter = kinds.ofRemains(waste);
        if (matter.isEmpty() || Substances.saysBioBased(waste.name())) {
            return ofFibre ? ROTTING_FACTOR : WASTE_FACTOR;
        }
        return matter.stream().anyMatch(kind -> kind.families().contains("biomass")) ? ROTTING_FACTOR : INERT_FACTOR;
    }

    /** Whether the line tells of a rare case that can account for this value. */
    boolean excuses(Entry line, double value) {
        Excuse rare = excuse;
        return rare != null && value <= MassLimits.ROUNDING * mostExcused && rare.isGiven(line);
    }

    String key() {
        return "limit." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
