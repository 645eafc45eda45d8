package org.heartwood.core.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** What an entry is. From {@link #PRODUCT} to {@link #PARAMETER} these are the types of the inventory sheet. */
public enum EntryType {
    STUDY,
    PROCESS,
    LEG,
    PRODUCT,
    TREATMENT,
    DOWNSTREAM,
    INPUT,
    MATERIAL,
    AUXILIARY,
    PACKAGING,
    TRANSPORT,
    ELECTRICITY,
    MACHINE,
    FUEL,
    VEHICLE_FUEL,
    BIOMASS,
    HEAT,
    STEAM,
    HOT_WATER,
    EXPORT,
    HEAT_EXPORT,
    WATER,
    WASTEWATER,
    WASTE,
    EMISSION,
    FUGITIVE,
    DIFFUSE_EMISSION,
    PROCESS_EMISSION,
    STORAGE,
    PARAMETER;

    private static final Map<EntryType, Set<Field>> FIELDS = new ConcurrentHashMap<>();

    public String key() {
        return Keys.of(this);
    }

    public Message label() {
        return TEXT.get("type." + key());
    }

    /** The base of a process: a product, a waste treated, or the product that a downstream process handles. */
    public boolean isOutput() {
        return this == PRODUCT || this == TREATMENT || this == DOWNSTREAM;
    }

    public boolean isLine() {
        return compareTo(INPUT) >= 0 && compareTo(STORAGE) <= 0;
    }

    public boolean isMaterial() {
        return this == MATERIAL || this == AUXILIARY || this == PACKAGING;
    }

    public boolean isFossilFuel() {
        return this == FUEL || this == VEHICLE_FUEL;
    }

    public boolean isHeat() {
        return this == HEAT || this == STEAM || this == HOT_WATER;
    }

    public boolean isGas() {
        return compareTo(EMISSION) >= 0 && compareTo(PROCESS_EMISSION) <= 0;
    }

    public boolean isWaste() {
        return this == WASTE || this == WASTEWATER;
    }

    public boolean isCredit() {
        return this == EXPORT || this == HEAT_EXPORT;
    }

    /** Whether a line of this type may be linked to an output of the other. */
    public boolean drawsOn(EntryType output) {
        if (!isLine() || isGas() || this == STORAGE) {
            return false;
        }
        return output == TREATMENT ? isWaste() || this == INPUT : output == PRODUCT && !isWaste();
    }

    /** Whether an entry of this type may have legs of haulage. */
    public boolean takesHaulage() {
        return isLine() && this != STORAGE;
    }

    /** The fields that apply to an entry of this type. */
    public Set<Field> fields() {
        return FIELDS.computeIfAbsent(this, type -> Collections.unmodifiableSet(TypeFields.of(type)));
    }
}
