package org.heartwood.core.factor;

import static org.heartwood.core.internal.CoreMessages.TEXT;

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

    public Message label() {
        return TEXT.get("category." + Keys.of(this));
    }
}
