package org.heartwood.core.study;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Which fields each type of entry has. The Ecore model has a place for each; a test holds the two together. */
final class TypeFields {
    private TypeFields() {}

    static Set<Field> of(EntryType type) {
        Set<Field> fields = EnumSet.of(Field.NOTE);
        if (type != EntryType.LEG) {
            fields.add(Field.NAME);
        }
        if (type.isOutput() || type.isLine() || type == EntryType.PARAMETER) {
            add(fields, Field.AMOUNT, Field.UNIT, Field.MONTHLY, Field.ORIGIN, Field.SUPPLIER, Field.SOURCE);
            fields.addAll(EnumSet.range(Field.DISTRIBUTION, Field.MAX));
        }
        if (type.isOutput() || type.isLine()) {
            fields.addAll(EnumSet.range(Field.DENSITY, Field.CARBON_FRACTION));
            fields.add(Field.PRICE);
        }
        if (type.isLine() || type == EntryType.PROCESS) {
            add(fields, Field.STAGE, Field.CUT_OFF, Field.CUT_OFF_REASON, Field.OFF);
        }
        if (type.isLine()) {
            add(fields, Field.PROVIDER, Field.TIR, Field.TER, Field.GER);
        }
        if (type.takesHaulage()) {
            add(fields, Field.FACTOR, Field.FACTOR_UNIT);
            fields.addAll(EnumSet.range(Field.FACTOR_DISTRIBUTION, Field.FACTOR_MAX));
        }
        if (type == EntryType.LEG || type == EntryType.TRANSPORT) {
            add(
                    fields,
                    Field.DISTANCE,
                    Field.FUEL_USE,
                    Field.FUEL_DENSITY,
                    Field.LOAD_SHARE,
                    Field.PAYLOAD,
                    Field.SUPPLY_FACTOR);
        }
        fields.addAll(own(type));
        return fields;
    }

    private static Set<Field> own(EntryType type) {
        return switch (type) {
            case STUDY -> EnumSet.range(Field.GOAL, Field.ADDITIONAL);
            case PROCESS -> Set.of(Field.ALLOCATION);
            case LEG -> Set.of(Field.VEHICLE);
            case PRODUCT, TREATMENT -> Set.of(Field.ALLOCATION_SHARE, Field.ALLOCATION_QUANTITY);
            case DOWNSTREAM -> Set.of(Field.PROVIDER, Field.SHARE);
            case MACHINE -> EnumSet.range(Field.POWER, Field.IDLE_TIME);
            case FUEL, VEHICLE_FUEL -> Set.of(Field.NCV, Field.CARBON_CONTENT, Field.OXIDATION, Field.SUPPLY_FACTOR);
            case BIOMASS -> EnumSet.range(Field.BURNT_SHARE, Field.HEAT_SHARE);
            case STEAM -> Set.of(Field.PRESSURE, Field.TEMPERATURE);
            case HOT_WATER -> Set.of(Field.TEMPERATURE);
            case WASTEWATER -> EnumSet.range(Field.COD_IN, Field.METHANE_RECOVERED);
            case STORAGE -> Set.of(Field.LIFE);
            default -> Set.of();
        };
    }

    private static void add(Set<Field> fields, Field... more) {
        Collections.addAll(fields, more);
    }
}
