package org.heartwood.core.calc;

import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/** The masses that enter and leave one process, in kg. A sum is NaN if the mass of one of its parts is not known. */
final class Balance {
    double products;
    double waste;
    double inputs;
    boolean hasMaterials;
    /** The inputs' dry mass, weighted by their carbon fraction where they state one; else by the most that biomass has. */
    double carbonIn;

    @Nullable
    Entry heaviest;

    private static final double MOST_CARBON = 0.55;
    private double most;

    void add(EvaluatedEntry flow, FlowProperties otherwise) {
        EntryType type = flow.entry.type();
        if (type == EntryType.PRODUCT) {
            products += kilograms(flow, otherwise);
        } else if (type.isOutput()) {
            products = Double.NaN;
        } else if (type == EntryType.WASTE) {
            double kg = kilograms(flow, otherwise);
            waste += Double.isNaN(kg) ? 0 : kg;
        } else if ((type.isMaterial() || type == EntryType.INPUT) && flow.amount() != 0) {
            double kg = kilograms(flow, otherwise);
            double fraction = Formula.plainNumber(flow.entry.get(Field.CARBON_FRACTION));
            inputs += kg;
            hasMaterials |= type == EntryType.MATERIAL || type == EntryType.INPUT && !Double.isNaN(kg);
            carbonIn += type == EntryType.PACKAGING
                    ? 0
                    : kg * flow.dryFraction() * (Double.isNaN(fraction) ? MOST_CARBON : fraction);
            if (kg > most) {
                most = kg;
                heaviest = flow.entry;
            }
        }
    }

    private static double kilograms(EvaluatedEntry flow, FlowProperties otherwise) {
        Unit unit = flow.unit;
        try {
            return unit == null
                    ? Double.NaN
                    : flow.amount()
                            * (unit.is(Dimension.MASS)
                                    ? unit.size()
                                    : !FlowProperties.hasMass(unit) && !unit.is(Dimension.LENGTH)
                                            ? 0
                                            : flow.properties().or(otherwise).convert(unit, Unit.KG));
        } catch (UnitMismatch e) {
            return Double.NaN;
        }
    }
}
