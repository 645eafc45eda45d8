package org.heartwood.core.internal.system;

import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.FlowProperties;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The masses that enter and leave one process, in kg. A sum is NaN if the mass of one of its parts is not known. */
public final class ProcessMasses {
    private static final FlowProperties WATER = new FlowProperties(1000.0, null, null, null, false);

    private double products;
    private double waste;
    private double inputs;
    private double water;
    private double waterOfWaste;
    private double waterOfInputs;
    private double burnt;
    private boolean hasMaterials;

    private @Nullable Entry heaviest;

    private double heaviestKg;

    public double products() {
        return products;
    }

    public double waste() {
        return waste;
    }

    public double inputs() {
        return inputs;
    }

    /** The water that is drawn, of the lines whose mass or volume is known. */
    public double water() {
        return water;
    }

    /** The stated moisture of the waste, as far as the water that is drawn can have brought it. */
    public double waterOfWaste() {
        return Math.min(water, waterOfWaste);
    }

    /** The inputs less their stated moisture, and less the biomass that is burnt. */
    public double lastingInputs() {
        return inputs - waterOfInputs - burnt;
    }

    public boolean hasMaterials() {
        return hasMaterials;
    }

    /** The input with the greatest mass. */
    public @Nullable Entry heaviest() {
        return heaviest;
    }

    void add(EvaluatedEntry flow, FlowProperties otherwise) {
        EntryType type = flow.entry().type();
        if (type.isLine() && flow.entry().stage().filter(Stage::isDownstream).isPresent()) {
            // What is used or thrown away after the gate never passes through the process.
            return;
        }
        if (type == EntryType.PRODUCT) {
            products += kilograms(flow, otherwise);
        } else if (type == EntryType.AVOIDED_PRODUCT) {
            products += kilograms(flow, FlowProperties.NONE);
        } else if (type.isOutput() || type == EntryType.AVOIDED_WASTE) {
            products = Double.NaN;
        } else if (type == EntryType.WATER) {
            double kg = kilograms(flow, WATER);
            water += Double.isNaN(kg) ? 0 : kg;
        } else if (type == EntryType.WASTE) {
            double kg = kilograms(flow, otherwise);
            waste += Double.isNaN(kg) ? 0 : kg;
            waterOfWaste += moisture(flow, kg);
        } else if (type == EntryType.BIOMASS) {
            double kg = kilograms(flow, otherwise);
            burnt += Double.isNaN(kg) ? 0 : kg - moisture(flow, kg);
        } else if ((type.isMaterial() || type == EntryType.INPUT) && flow.amount() != 0) {
            double kg = kilograms(flow, otherwise);
            inputs += kg;
            waterOfInputs += moisture(flow, kg);
            hasMaterials |= type == EntryType.MATERIAL || type == EntryType.INPUT && !Double.isNaN(kg);
            if (kg > heaviestKg) {
                heaviestKg = kg;
                heaviest = flow.entry();
            }
        }
    }

    private static double kilograms(EvaluatedEntry flow, FlowProperties otherwise) {
        Unit unit = flow.unit();
        if (unit == null) {
            return Double.NaN;
        }
        if (!FlowProperties.hasMass(unit) && !unit.is(Dimension.LENGTH)) {
            return flow.amount() * 0;
        }
        return flow.kilograms(flow.properties().or(otherwise));
    }

    private static double moisture(EvaluatedEntry flow, double kilograms) {
        double kg = flow.has(Field.MOISTURE) ? kilograms * (1 - flow.dryFraction()) : 0;
        return Double.isNaN(kg) ? 0 : kg;
    }
}
