package org.heartwood.core.standard;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/**
 * One part of a line, as a standard classifies it.
 *
 * @param leg the leg of haulage, if the part is one's
 * @param gas the id of the gas released, such as {@code co2} or {@code ch4-biogenic}; "" if there is none
 * @param numbers the line's numeric fields, evaluated and in their usual units; NaN where one is at fault
 * @param values of the plug-ins' fields that hold for the line
 */
public record Activity(
        Entry line,
        Part part,
        @Nullable Entry leg,
        Stage processStage,
        String gas,
        Map<Field, Double> numbers,
        FieldValues values) {
    /** Ends the id of a gas of biogenic origin. */
    public static final String BIOGENIC_SUFFIX = GasFlow.BIOGENIC_SUFFIX;

    /** What of a line the part is. */
    public enum Part {
        /** What the line or the leg itself emits, or draws through its link. */
        OWN,
        /** The extraction and refining of a fuel. */
        SUPPLY(Field.SUPPLY_FACTOR),
        /** CO2 from biomass, which is a memo. */
        BIOGENIC,
        STOCK,
        BENEFIT,
        /** Making the recycled content. It and those below are terms of the {@link CircularFootprint}. */
        RECYCLED_CONTENT(Field.RECYCLED_FACTOR),
        RECYCLING(Field.RECYCLING_FACTOR),
        MATERIAL_CREDIT(Field.DISPLACED_FACTOR),
        ENERGY_RECOVERY(Field.RECOVERY_FACTOR),
        HEAT_CREDIT(Field.DISPLACED_HEAT),
        POWER_CREDIT(Field.DISPLACED_POWER),
        DISPOSAL(Field.DISPOSAL_FACTOR);

        private final Field factor;

        Part() {
            this(Field.FACTOR);
        }

        Part(Field factor) {
            this.factor = factor;
        }

        /** The cell of the line that holds its factor. */
        @Internal
        public Field factor() {
            return factor;
        }

        /** Whether the study's recycling method adds it to the line. */
        @Internal
        public boolean isRecycling() {
            return factor.section() == Section.RECYCLING;
        }

        /** As a part of the line of that name. */
        @Internal
        public Message label(Message line) {
            return this == OWN ? line : CoreMessages.TEXT.get("part." + Keys.of(this), line);
        }

        /** The type of line that it is like, in a line of the given type. */
        @Internal
        public EntryType typeIn(EntryType line) {
            if (!isRecycling() || this == RECYCLED_CONTENT) {
                return line;
            }
            return isCredit() ? EntryType.AVOIDED_PRODUCT : EntryType.WASTE;
        }

        @Internal
        public boolean isCredit() {
            return this == MATERIAL_CREDIT || this == HEAT_CREDIT || this == POWER_CREDIT;
        }
    }

    public EntryType type() {
        return line.type();
    }

    /** A term of recycling as the ordinary line that a standard knows how to classify: goods, waste or an avoided product. */
    @Internal
    public Activity asOrdinary() {
        if (!part.isRecycling()) {
            return this;
        }
        return new Activity(
                Entry.of(line.id(), part.typeIn(type()), line.fields()),
                Part.OWN,
                null,
                processStage,
                gas,
                numbers,
                values);
    }

    public boolean isHaulage() {
        return leg != null;
    }

    /** Whether it releases a gas other than the given ones, whether fossil or biogenic. */
    public boolean releasesOtherThan(String... gases) {
        return !gas.isEmpty() && !List.of(gases).contains(gas.replace(BIOGENIC_SUFFIX, ""));
    }

    /** Whether it is the line's own emission, and the line is of one of the types. */
    public boolean isOwn(EntryType... types) {
        if (part == Part.OWN && leg == null) {
            for (EntryType type : types) {
                if (type == line.type()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether it moves goods: a leg of haulage, or a transport line. */
    public boolean isTransport() {
        return isHaulage() || type() == EntryType.TRANSPORT;
    }

    /** The line's name, and which part of it this is. */
    public Message label() {
        Message name = Message.of(line.name());
        if (isHaulage()) {
            name = CoreMessages.TEXT.get("part.haulage", name);
        } else if (line.has(Field.DISPLACES) && !line.get(Field.DISPLACES).equals(line.name())) {
            name = CoreMessages.TEXT.get("part.displacing", name, line.get(Field.DISPLACES));
        }
        return part.label(name);
    }
}
