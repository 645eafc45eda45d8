package org.heartwood.core.internal.formula;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.compartment.Compartment;
import org.heartwood.core.factor.Category;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Activity.Part;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** Turns one line into its parts, by the formula of its type. */
public final class LineFormulas {
    private static final FlowProperties WATER = new FlowProperties(1000.0, null, null, null, false);
    private static final Unit LITRE = new Unit("L", Dimension.VOLUME, 1e-3);
    private static final Optional<GasFlow> NO_GAS = Optional.empty();

    /** A confirmed mass may be rounded to three digits. */
    private static final double CONFIRMED_WITHIN = 0.005;

    private final CalculationContext context;
    private final EvaluatedEntry line;
    private final Entry entry;
    private final Stage processStage;
    private final FieldValues values;
    private final FlowProperties properties;
    private final List<LinePart> parts;
    private final Optional<RecyclingFormulas> recycling;

    /** The parts are added to {@code parts}. Properties that the line lacks are taken from {@code provided}. */
    public LineFormulas(
            CalculationContext context,
            EvaluatedEntry line,
            ProcessEntry process,
            FlowProperties provided,
            List<LinePart> parts) {
        this.context = context;
        this.line = line;
        processStage = process.stage();
        values = context.values(process.entry(), line.entry());
        this.parts = parts;
        entry = line.entry();
        boolean water = entry.type() == EntryType.WATER
                || entry.type() == EntryType.HOT_WATER
                || entry.type() == EntryType.WASTEWATER;
        properties = line.properties().or(provided).or(water ? WATER : FlowProperties.NONE);
        recycling = CircularFootprint.appliesTo(entry)
                ? Optional.of(new RecyclingFormulas(context, line, processStage, values, properties))
                : Optional.empty();
    }

    /** Empty unless the line states a recycled content or end-of-life shares. */
    public Optional<RecyclingFormulas> recycling() {
        return recycling;
    }

    /** The part of its own burden that the recycling method leaves the line. */
    private Optional<Step> ownWeight() {
        return recycling.isEmpty() ? Optional.empty() : recycling.get().own();
    }

    private Workings measure(Workings workings, @Nullable Unit target) {
        ActivityConversion.measure(workings, line, properties, target);
        Optional<Step> weight = ownWeight();
        if (weight.isPresent()) {
            workings.add(weight.get());
        }
        return workings;
    }

    /** Lists a derived mass as an estimate until it has been confirmed, and a proxy as one. */
    public void disclose() {
        Unit unit = line.unit();
        if (unit != null && line.derivedMass().isPresent()) {
            Size size = line.derivedMass().get();
            double kg = size.kilograms() * unit.size();
            if (!(Math.abs(line.get(Field.CONFIRMED_MASS, Double.NaN) / kg - 1) < CONFIRMED_WITHIN)) {
                context.findings()
                        .warn(
                                Finding.Cause.ESTIMATE,
                                entry,
                                Field.UNIT_MASS,
                                "mass.estimated",
                                kg,
                                UnitNames.of(unit.symbol()),
                                size.working());
            }
        }
        if (entry.has(Field.PROXY) && !entry.has(Field.PROVIDER)) {
            context.findings().warn(Finding.Cause.PROXY, entry, Field.FACTOR, "factor.proxy");
        }
    }

    /** How much a linked line draws, in its provider's unit. */
    public LinePart demand(@Nullable Unit providerUnit) {
        Workings workings = measure(new Workings(context), providerUnit);
        if (entry.type().isFossilFuel()) {
            workings.warn(entry, Field.NAME, "fuel.linked");
        }
        if (entry.has(Field.FACTOR)) {
            workings.warn(entry, Field.FACTOR, "link.factor-ignored");
        }
        workings.burden = Burden.Plain.OF_PROVIDER;
        return LinePart.of(
                activity(Part.OWN, null, NO_GAS), workings, line.kilograms(properties), line.boughtPerKept());
    }

    /** What a line with no link emits or stores. */
    public void own() {
        EntryType type = entry.type();
        if (type == EntryType.STORAGE) {
            storage();
        } else if (type.isFossilFuel()) {
            burn(new Fuel(Workings.of(context, line), line, Field.FACTOR, line.unit(), properties), null);
        } else if (ElementaryLine.is(entry)) {
            elementary();
        } else if (type.isGas()) {
            gas();
        } else if (type == EntryType.BIOMASS) {
            biomass();
        } else if (type == EntryType.TRANSPORT && line.has(Field.FUEL_USE)) {
            trip(line, Field.FACTOR, null);
        } else if (type == EntryType.WASTEWATER && !line.has(Field.FACTOR)) {
            add(Part.OWN, null, context.factors().gas(Wastewater.GAS), Wastewater.methane(context, line, properties));
        } else {
            add(Part.OWN, null, NO_GAS, byFactor());
        }
    }

    /** Each leg: tonnes × km × the vehicle's factor, or by the fuel that the trip takes. */
    public void haulage() {
        for (int i = 0; i < entry.legs().size(); i++) {
            Entry legEntry = entry.legs().get(i);
            var leg = new EvaluatedEntry(context, legEntry);
            if (leg.has(Field.FUEL_USE)) {
                trip(leg, Field.VEHICLE, legEntry);
            } else if (leg.has(Field.VEHICLE) || leg.get(Field.DISTANCE, 1) != 0) {
                Workings workings = Workings.of(context, line);
                workings.convert(entry, line.unit(), Unit.TONNE, properties);
                workings.times(leg, Field.DISTANCE, Unit.TONNE_KM);
                Rate rate = new FactorCell(workings, legEntry, Field.VEHICLE, Category.TRANSPORT).rate(Unit.TONNE_KM);
                Unit per = rate.per();
                if (per != null && !per.is(Dimension.FREIGHT)) {
                    workings.fault(legEntry, Field.VEHICLE, "transport.vehicle", legEntry.get(Field.VEHICLE));
                } else {
                    workings.convert(entry, Unit.TONNE_KM, per, properties);
                }
                workings.rated(rate);
                add(Part.OWN, legEntry, NO_GAS, workings);
            }
        }
    }

    /** Litres = km × litres per 100 km / 100 × the load's share, which is given or is its mass over the payload. */
    private void trip(EvaluatedEntry trip, Field fuel, @Nullable Entry leg) {
        var litres = new Workings(context);
        litres.times(trip, Field.DISTANCE, null);
        litres.times(trip, Field.FUEL_USE, null);
        litres.times("conversion", 0.01, "100km/km", "", LITRE);
        if (trip.has(Field.LOAD_SHARE)) {
            litres.times(trip, Field.LOAD_SHARE, null);
        } else if (trip.has(Field.PAYLOAD)) {
            litres.amount(line);
            litres.convert(entry, line.unit(), Unit.TONNE, properties);
            double payload = trip.get(Field.PAYLOAD, Double.NaN);
            litres.times("payload", 1 / payload, "1/t", "1 / " + Numbers.brief(payload), LITRE);
        } else {
            litres.fault(trip.entry(), Field.LOAD_SHARE, "transport.load");
        }
        boolean perLitre = new FactorCell(litres, trip.entry(), fuel, Category.FUEL).isNumber();
        Double density = perLitre && !trip.has(Field.FUEL_DENSITY)
                ? null
                : Double.valueOf(litres.required(trip, Field.FUEL_DENSITY));
        burn(new Fuel(litres, trip, fuel, LITRE, new FlowProperties(density, null, null, null, false)), leg);
    }

    private void burn(Fuel fuel, @Nullable Entry leg) {
        Workings combustion = fuel.combustion();
        Optional<Workings> supply = fuel.supply(combustion);
        add(Part.OWN, leg, Fuel.givesOnlyCo2(combustion) ? Optional.of(GasFlow.CO2) : NO_GAS, combustion);
        supply.ifPresent(workings -> add(Part.SUPPLY, leg, NO_GAS, workings));
    }

    /** Whether a negative amount on this line is how the standard wants an uptake stated. */
    public static boolean isUptake(CalculationContext context, EvaluatedEntry line) {
        return context.standard().statesOrigins()
                && line.entry().type().isGas()
                && new GasRelease(context, line).gas().equals(Optional.of(GasFlow.BIOGENIC_CO2));
    }

    private void gas() {
        var release = new GasRelease(context, line);
        Optional<GasFlow> gas = release.gas();
        release.noteCorrection(add(
                gas.equals(Optional.of(GasFlow.BIOGENIC_CO2)) ? Part.BIOGENIC : Part.OWN,
                null,
                gas,
                release.workings(properties, this::byFactor)));
    }

    /** A greenhouse gas that goes to the air, CO2 that the land takes up, or a line with a factor, counts as any other. The rest is no part of a footprint. */
    private void elementary() {
        ElementaryLine typed = ElementaryLine.of(entry);
        if (typed.medium() == Compartment.Medium.UNKNOWN && !entry.has(Field.FLOW_ID)) {
            context.fault(entry, Field.COMPARTMENT, "compartment.unknown", entry.get(Field.COMPARTMENT));
        }
        boolean weighed =
                entry.has(Field.FACTOR) || !typed.flow().isResource() && new GasRelease(context, line).hasWeight();
        boolean greenhouse = weighed && typed.mayGoToAir() || ElementaryLine.isRemoval(entry);
        if (greenhouse || entry.has(Field.FACTOR)) {
            if (line.unit() == null && ElementaryLine.mayHaveItsUnit(entry)) {
                context.fault(entry, Field.UNIT, "unit.unknown", entry.get(Field.UNIT), Unit.common());
            }
            if (greenhouse) {
                gas();
            } else {
                add(Part.OWN, null, NO_GAS, byFactor());
            }
            return;
        }
        if (weighed) {
            context.warn(entry, Field.COMPARTMENT, "flow.not-air", entry.name(), entry.get(Field.COMPARTMENT));
        } else if (typed.mayGoToAir() && GasNames.suggestsGreenhouseGas(entry.name())) {
            context.warn(entry, Field.NAME, "flow.no-gwp", entry.name());
        } else if (typed.medium() != Compartment.Medium.UNKNOWN
                && entry.has(Field.NAME)
                && !entry.has(Field.FLOW_ID)
                && !context.inventory().impactPins().flows().containsKey(typed.key())) {
            context.factors()
                    .insteadOfUnlisted(typed.flow())
                    .ifPresent(nearest -> context.warn(
                            entry,
                            Field.NAME,
                            "flow.unlisted",
                            entry.name(),
                            typed.flow().compartment(),
                            CoreMessages.suggest(nearest)));
        }
        Workings amount = Workings.of(context, line);
        amount.burden = Burden.Plain.OTHER_FLOW;
        add(Part.OWN, null, NO_GAS, amount);
    }

    private void biomass() {
        if (line.has(Field.FACTOR)
                || context.standard().needsBiomassFactor()
                || !context.factors().blank(Category.BIOMASS, entry.name()).isEmpty()) {
            add(Part.OWN, null, NO_GAS, byFactor());
        }
        Workings memo =
                Biocarbon.co2(context, line, properties).weighs(new Burden.Emission(GasFlow.BIOGENIC_CO2, null));
        if (!line.has(Field.CARBON_FRACTION) && memo.findings.list().stream().anyMatch(Finding::fault)) {
            // The footprint does not depend on the memo, so a memo that was never asked for does not stop it.
            memo = memo.withoutFindings();
            memo.warn(entry, Field.CARBON_FRACTION, "biomass.memo");
        }
        add(Part.BIOGENIC, null, NO_GAS, memo);
    }

    private void storage() {
        Workings stock = Biocarbon.co2(context, line, properties).weighs(Burden.Plain.STORED_CO2);
        add(Part.STOCK, null, NO_GAS, stock);
        if (context.standard().storage().benefit() != StorageRule.Benefit.NONE) {
            add(Part.BENEFIT, null, NO_GAS, Biocarbon.benefit(stock, line));
        }
    }

    private Workings byFactor() {
        var workings = new Workings(context);
        EntryType type = entry.type();
        var cell = new FactorCell(workings, entry, Field.FACTOR, type.isGas() ? Category.EMISSION : Category.of(type));
        Unit bare = bareUnit();
        Rate rate = bare != null && !entry.has(Field.FACTOR) && needsNoFactor() ? noBurden(bare) : cell.rate(bare);
        Unit per = rate.per();
        if (per == null) {
            // With no factor, the usual unit still brings out the faults in the line's other cells.
            per = type.isHeat() && (line.has(Field.PRESSURE) || line.has(Field.TEMPERATURE)) ? Unit.GJ : bare;
        } else if (!per.is(Dimension.ENERGY) && (line.has(Field.PRESSURE) || line.has(Field.TEMPERATURE))) {
            Steam.refuseLiquid(workings, line);
            if (!cell.statesUnit()) {
                workings.warn(entry, Field.FACTOR, "heat.per-mass", per);
            }
        } else if (line.has(Field.COD_IN) || line.has(Field.COD_REMOVED)) {
            workings.warn(entry, Field.FACTOR, "wastewater.factor");
        }
        return measure(workings, per).rated(rate);
    }

    private boolean needsNoFactor() {
        Optional<Step> weight = ownWeight();
        return context.standard().isFreeOfBurden(entry)
                || weight.isPresent() && weight.get().value() == 0;
    }

    /** The zero is the standard's, so the step stands for no field that the author typed. */
    private static Rate noBurden(Unit per) {
        String unit = UnitNames.per("kgCO2e", per.symbol());
        return new Rate(new Step(Field.FACTOR.label(), 0, unit, "", null, Step.Role.FACTOR, null, per), 1);
    }

    /** What a typed factor with no unit is per. */
    private @Nullable Unit bareUnit() {
        if (entry.type() == EntryType.TRANSPORT) {
            return Unit.TONNE_KM;
        }
        Optional<Ratio> displaced = Displacement.units(entry);
        if (displaced.isPresent()) {
            return displaced.get().of();
        }
        return entry.type() == EntryType.MACHINE ? Unit.KWH : line.unit();
    }

    private LinePart add(Part kind, @Nullable Entry leg, Optional<GasFlow> gas, Workings formula) {
        Workings workings = declaresAbsence(formula) ? nothing(kind) : formula;
        LinePart part = LinePart.of(
                activity(kind, leg, gas),
                workings,
                kind == Part.OWN && leg == null && entry.type() != EntryType.TRANSPORT
                        ? line.kilograms(properties)
                        : Double.NaN,
                line.boughtPerKept());
        parts.add(part);
        return part;
    }

    /** A line of zero with a note says that its source does not occur, and needs none of the cells that it leaves blank. */
    private boolean declaresAbsence(Workings formula) {
        return entry.has(Field.NOTE)
                && line.amount() == 0
                && line.unit() != null
                && !entry.has(Field.COD_REMOVED)
                && !entry.has(Field.FUEL_USE)
                && formula.findings.list().stream().anyMatch(Finding::fault)
                && formula.findings.list().stream()
                        .filter(Finding::fault)
                        .allMatch(fault -> fault.isGap() || fault.cause() == Finding.Cause.UNKNOWN_GAS);
    }

    private Workings nothing(Part kind) {
        Workings zero = Workings.of(context, line);
        return switch (kind) {
            case STOCK, BENEFIT -> zero.weighs(Burden.Plain.STORED_CO2);
            case BIOGENIC -> zero.weighs(new Burden.Emission(GasFlow.BIOGENIC_CO2, null));
            default -> zero.rated(noBurden(Objects.requireNonNull(line.unit())));
        };
    }

    private Activity activity(Part kind, @Nullable Entry leg, Optional<GasFlow> gas) {
        return new Activity(
                entry, kind, leg, processStage, gas.map(GasFlow::fullId).orElse(""), line.numbers(), values);
    }
}
