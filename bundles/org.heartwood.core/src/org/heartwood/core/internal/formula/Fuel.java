package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.internal.lookup.FactorFinder;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Typed;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** A fossil fuel burnt: amount × NCV × carbon content × oxidation × 44/12, and its supply. */
final class Fuel {

    private static final String PER_MASS = "GJ/t";
    private static final String PER_VOLUME = "GJ/10^4Nm3";

    /** Published tables say only in a factor's name that it is per gross calorific value, or covers the supply alone. */
    private static final Pattern GROSS =
            Pattern.compile("(?i)gross (CV|calorific)|\\b(GCV|HHV)\\b|higher heating|高位(发热量|热值)");

    private static final Pattern SUPPLY_ONLY = Pattern.compile("(?i)\\bWTT\\b|well[- ]to[- ]tank");

    private static final Step AS_CO2 = new Step(
            TEXT.get("step.carbon"),
            Gas.CO2_PER_CARBON * 1000,
            "kgCO2/tC",
            "44/12 × 1000",
            null,
            Step.Role.FACTOR,
            null,
            null);

    private final Workings quantity;
    private final EvaluatedEntry values;
    private final Field field;
    private final @Nullable Unit unit;
    private final FlowProperties properties;

    /** The fuel whose quantity so far is {@code quantity}, in {@code unit}, and which the cell {@code field} names. */
    Fuel(Workings quantity, EvaluatedEntry values, Field field, @Nullable Unit unit, FlowProperties properties) {
        this.quantity = quantity;
        this.values = values;
        this.field = field;
        this.unit = unit;
        this.properties = properties;
    }

    Workings combustion() {
        Workings workings = quantity.copy();
        var cell = new FactorCell(workings, values.entry(), field, Category.FUEL);
        if (cell.isNumber()) {
            return byFactor(workings, cell.rate(unit));
        }
        Unit own = unit;
        boolean inEnergy = own != null && own.is(Dimension.ENERGY);
        boolean measured =
                (inEnergy || values.has(Field.NCV)) && values.has(Field.CARBON_CONTENT) && values.has(Field.OXIDATION);
        Factor fuel = measured && !values.has(field) && cell.candidates().isEmpty() ? null : cell.factor();
        if (fuel != null && fuel.isEmissionFactor()) {
            Rate rate = cell.rate(fuel);
            Unit per = rate.per();
            if (isNamed(fuel, SUPPLY_ONLY)) {
                workings.warn(values.entry(), field, "fuel.supply-only", fuel.name());
            }
            if (!inEnergy && per != null && per.is(Dimension.ENERGY) && isNamed(fuel, GROSS)) {
                workings.warn(values.entry(), field, "fuel.gross", fuel.name());
            }
            return byFactor(workings, rate);
        }
        Factor.Combustion table = fuel == null ? null : fuel.combustion();
        if (table == null && !measured) {
            return workings;
        }
        toGigajoules(workings, fuel);
        if (fuel == null || table == null || values.has(Field.CARBON_CONTENT)) {
            workings.times(values, Field.CARBON_CONTENT, Unit.GJ);
        } else {
            workings.times(Field.CARBON_CONTENT, table.carbonContent(), "tC/GJ", fuel, Unit.GJ);
        }
        if (fuel == null || table == null || values.has(Field.OXIDATION)) {
            workings.times(values, Field.OXIDATION, null);
        } else {
            workings.times(Field.OXIDATION, table.oxidation(), "", fuel, null);
        }
        workings.add(AS_CO2);
        return workings.weighs(new Burden.Emission(GasFlow.CO2, null));
    }

    private static boolean isNamed(Factor factor, Pattern words) {
        return factor.names().stream().anyMatch(name -> words.matcher(name).find());
    }

    /** Whether the figure is of CO2 alone. A library's factor in CO2e holds other gases too. */
    static boolean givesOnlyCo2(Workings combustion) {
        return emissionFactor(combustion)
                .filter(factor -> factor.provenance().kind() != Provenance.Kind.CO2_ONLY)
                .isEmpty();
    }

    private static Optional<Factor> emissionFactor(Workings combustion) {
        return combustion.burden instanceof Burden.Rated rated
                ? Optional.ofNullable(rated.rate().factor())
                : Optional.empty();
    }

    /** A database's "diesel, at refinery" is a life-cycle factor too, but ends before the fuel is burnt. */
    private static boolean lacksCombustion(Factor factor) {
        double kg = factor.value()
                + factor.gases().entrySet().stream()
                        .filter(gas -> GasFlow.ofKey(gas.getKey()).equals(GasFlow.BIOGENIC_CO2))
                        .mapToDouble(Map.Entry::getValue)
                        .sum();
        return Ratio.parse(factor.unit())
                .filter(ratio -> kg * ratio.of().size() / ratio.per().size() < leastFromBurning(ratio.per()))
                .isPresent();
    }

    /** In kg CO2 per base unit, a little under that of lignite by mass, of LPG by the litre, and of natural gas otherwise. */
    private static double leastFromBurning(Unit per) {
        return switch (per.dimension()) {
            case MASS -> 0.9;
            case ENERGY -> 0.045;
            case VOLUME, NORMAL_VOLUME -> per.size() < 0.01 ? 1200 : 1.2;
            default -> 0;
        };
    }

    /**
     * The line's supply factor, else the standard's, unless a life-cycle factor includes it already. With none of them,
     * {@code combustion} gets a warning where supply counts.
     */
    Optional<Workings> supply(Workings combustion) {
        if (values.has(Field.SUPPLY_FACTOR)) {
            return Optional.of(supplied(cell -> cell.rate(unit)));
        }
        FactorFinder factors = quantity.context.factors();
        Optional<Factor> usual = tabled(combustion).flatMap(fuel -> factors.supplyOf(fuel.id()));
        Optional<Factor> lifeCycle =
                emissionFactor(combustion).filter(factor -> factor.provenance().kind() == Provenance.Kind.LIFE_CYCLE);
        boolean supplyOnly = emissionFactor(combustion)
                .filter(factor -> isNamed(factor, SUPPLY_ONLY))
                .isPresent();
        if (lifeCycle.isPresent()) {
            if (!supplyOnly && lacksCombustion(lifeCycle.get())) {
                combustion.warn(
                        values.entry(),
                        field,
                        "fuel.no-combustion",
                        lifeCycle.get().name(),
                        lifeCycle.get().value(),
                        lifeCycle.get().unit());
            }
            if (usual.isPresent() && quantity.context.standard().countsFuelSupply()) {
                Correction.FUEL_SUPPLY.note(
                        combustion.findings, values.entry(), field, usual.get().name());
            }
            return Optional.empty();
        }
        if (usual.isEmpty()
                && !supplyOnly
                && quantity.context.standard().countsFuelSupply()
                && !combustion.isAtFault()) {
            combustion.warn(values.entry(), Field.SUPPLY_FACTOR, "fuel.supply");
        }
        return usual.map(factor -> supplied(cell -> cell.rate(factor)));
    }

    private Workings supplied(Function<FactorCell, Rate> rate) {
        Workings workings = quantity.copy();
        return times(
                workings,
                rate.apply(new FactorCell(workings, values.entry(), Field.SUPPLY_FACTOR, Category.FUEL_SUPPLY)));
    }

    /** The fuel table's entry that was used or, failing that, the one of the line's name. */
    private Optional<Factor> tabled(Workings workings) {
        for (Step step : workings.steps) {
            Factor factor = step.factor();
            if (factor != null && factor.combustion() != null) {
                return Optional.of(factor);
            }
        }
        return workings.context.factors().blank(Category.FUEL, values.entry().name()).stream()
                .filter(factor -> factor.combustion() != null)
                .findFirst();
    }

    private Workings byFactor(Workings workings, Rate rate) {
        Unit per = rate.per();
        if (per == null || !per.is(Dimension.ENERGY)) {
            return times(workings, rate);
        }
        toGigajoules(workings, tabled(workings).orElse(null));
        workings.convert(values.entry(), Unit.GJ, per, properties);
        return workings.rated(rate);
    }

    private Workings times(Workings workings, Rate rate) {
        workings.convert(values.entry(), unit, rate.per(), properties);
        return workings.rated(rate);
    }

    private void toGigajoules(Workings workings, @Nullable Factor fuel) {
        Unit own = unit;
        if (own == null || own.is(Dimension.ENERGY)) {
            workings.convert(values.entry(), own, Unit.GJ, properties);
        } else if (values.has(Field.NCV)) {
            boolean gaseous = own.is(Dimension.NORMAL_VOLUME)
                    || own.is(Dimension.VOLUME) && own.size() >= 1 && properties.density() == null;
            String usual = gaseous ? PER_VOLUME : PER_MASS;
            measuredNcv(workings, fuel == null ? usual : fuel.unit());
        } else if (fuel == null) {
            workings.required(values, Field.NCV);
        } else {
            Unit per = Ratio.parse(fuel.unit()).orElseThrow().per();
            workings.convert(values.entry(), own, per, properties);
            workings.times(Field.NCV, fuel.value(), fuel.unit(), fuel, per);
        }
    }

    private void measuredNcv(Workings workings, String tableUnit) {
        CalculationContext context = workings.context;
        Entry entry = values.entry();
        Typed typed = EvaluatedEntry.parse(context, entry, Field.NCV, entry.get(Field.NCV));
        String own = typed == null
                ? ""
                : ParameterUnits.ofRate(context, entry, Field.NCV, typed, Dimension.ENERGY, tableUnit);
        String stated = own.isEmpty() ? tableUnit : own;
        Slips.prefix(context, entry, Field.NCV, stated);
        Optional<Ratio> ratio = Ratio.parse(stated).filter(parsed -> parsed.of().is(Dimension.ENERGY));
        double ncv = Double.NaN;
        if (typed != null) {
            ncv = ratio.isEmpty()
                    ? context.fault(entry, Field.NCV, "number.unit", entry.get(Field.NCV), stated)
                    : EvaluatedEntry.evaluate(context, entry, Field.NCV, typed);
        }
        if (ncv <= 0) {
            ncv = context.fault(
                    entry, Field.NCV, "number.range", ncv, Field.NCV.label(), TEXT.get("range.above", 0, "", ""));
        }
        Unit per = ratio.isPresent() ? ratio.get().per() : null;
        workings.convert(entry, unit, per, properties);
        workings.add(
                new Step(Field.NCV, ncv, stated, Workings.working(entry.get(Field.NCV)), null, Step.Role.FACTOR, per));
        workings.convert(entry, ratio.isPresent() ? ratio.get().of() : null, Unit.GJ, properties);
    }
}
