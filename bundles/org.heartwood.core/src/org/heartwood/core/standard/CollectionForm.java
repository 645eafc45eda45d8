package org.heartwood.core.standard;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;

/**
 * A worksheet of a blank data-collection workbook.
 *
 * @param name of its tab: at most 31 characters, and none of {@code []:*?/\;}
 * @param hint what belongs on it
 * @param fields its columns besides type, name, amount, unit, source and note
 */
public record CollectionForm(Message name, Message hint, List<EntryType> types, List<Field> fields) {
    /** The usual worksheets. A standard renames one under {@code form.KEY}, and describes it under {@code form.KEY.hint}. */
    public enum Usual {
        OUTPUT(
                List.of(EntryType.PRODUCT),
                Field.UNIT_MASS,
                Field.DENSITY,
                Field.MOISTURE,
                Field.ALLOCATION,
                Field.PRICE),
        MATERIALS(
                List.of(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING),
                Field.DENSITY,
                Field.UNIT_MASS,
                Field.SUPPLIER,
                Field.DISTANCE,
                Field.VEHICLE,
                Field.FACTOR),
        ENERGY(
                List.of(
                        EntryType.ELECTRICITY,
                        EntryType.FUEL,
                        EntryType.VEHICLE_FUEL,
                        EntryType.HEAT,
                        EntryType.STEAM,
                        EntryType.HOT_WATER,
                        EntryType.BIOMASS,
                        EntryType.HEAT_EXPORT,
                        EntryType.WATER),
                Field.DENSITY,
                Field.NCV,
                Field.PRESSURE,
                Field.TEMPERATURE,
                Field.FACTOR),
        MACHINES(
                List.of(
                        EntryType.MACHINE,
                        EntryType.ELECTRICITY,
                        EntryType.FUEL,
                        EntryType.VEHICLE_FUEL,
                        EntryType.STEAM,
                        EntryType.WASTE),
                Field.POWER,
                Field.IDLE_POWER,
                Field.IDLE_TIME,
                Field.PRESSURE,
                Field.DENSITY,
                Field.FACTOR),
        WASTE(
                List.of(EntryType.WASTE, EntryType.WASTEWATER),
                Field.COD_IN,
                Field.COD_OUT,
                Field.SUPPLIER,
                Field.DISTANCE,
                Field.VEHICLE,
                Field.FACTOR),
        GASES(List.of(EntryType.EMISSION, EntryType.FUGITIVE, EntryType.DIFFUSE_EMISSION, EntryType.PROCESS_EMISSION)),
        TRANSPORT(
                List.of(EntryType.TRANSPORT),
                Field.STAGE,
                Field.DISTANCE,
                Field.VEHICLE,
                Field.FUEL_USE,
                Field.FUEL_DENSITY,
                Field.PAYLOAD),
        END_OF_LIFE(List.of(EntryType.WASTE, EntryType.EMISSION), Field.STAGE, Field.FACTOR),
        STORAGE(List.of(EntryType.STORAGE), Field.MOISTURE, Field.CARBON_FRACTION, Field.LIFE);

        private final List<EntryType> types;
        private final List<Field> fields;

        Usual(List<EntryType> types, Field... fields) {
            this.types = types;
            this.fields = List.of(fields);
        }

        public CollectionForm of(Messages own, Field... more) {
            Function<String, Message> text = key -> (own.has(key) ? own : CoreMessages.TEXT).get(key);
            return new CollectionForm(
                    text.apply("form." + Keys.of(this)),
                    text.apply("form." + Keys.of(this) + ".hint"),
                    types,
                    Stream.concat(fields.stream(), Stream.of(more)).toList());
        }
    }
}
