package org.heartwood.core.factor;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import org.heartwood.core.annotation.Internal;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** What a library entry is for. A line with a blank factor is matched only within its own category. */
public enum Category {
    MATERIAL,
    TRANSPORT,
    ELECTRICITY,
    HEAT,
    WATER,
    WASTE,
    BIOMASS,
    EMISSION,
    FUEL_SUPPLY,
    FUEL,
    GAS,
    CARBON_FRACTION,
    ENTHALPY,
    CONSTANT;

    /** Where a line of the type finds its factor. */
    public static Category of(EntryType type) {
        return switch (type) {
            case TRANSPORT, LEG -> TRANSPORT;
            case ELECTRICITY, MACHINE, EXPORT -> ELECTRICITY;
            case HEAT, STEAM, HOT_WATER, HEAT_EXPORT -> HEAT;
            case WATER -> WATER;
            case WASTE, WASTEWATER, AVOIDED_WASTE -> WASTE;
            case BIOMASS -> BIOMASS;
            case FUEL, VEHICLE_FUEL -> FUEL;
            case STORAGE -> CARBON_FRACTION;
            default -> type.isGas() ? GAS : MATERIAL;
        };
    }

    /** Whether its entries can be kg CO2e per some unit, as opposed to properties and constants. */
    @Internal
    public boolean holdsEmissionFactors() {
        return switch (this) {
            case MATERIAL, TRANSPORT, ELECTRICITY, HEAT, WATER, WASTE, BIOMASS, EMISSION, FUEL_SUPPLY, FUEL -> true;
            case GAS, CARBON_FRACTION, ENTHALPY, CONSTANT -> false;
        };
    }

    public Message label() {
        return TEXT.get("category." + Keys.of(this));
    }
}
