package org.heartwood.edit.factory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** What the plant's meters are shared among the models by. */
public enum Sharing {
    MASS("mass", Field.UNIT_MASS),
    HOURS("hours", Field.ALLOCATION_QUANTITY),
    VALUE("economic", Field.PRICE),
    COUNT("count", Field.AMOUNT);

    /** An import takes the first that every model has the data for. */
    static final List<Sharing> PREFERRED = List.of(MASS, HOURS, VALUE, COUNT);

    private final String key;
    private final Field needs;

    Sharing(String key, Field needs) {
        this.key = key;
        this.needs = needs;
    }

    public static Optional<Sharing> parse(String key) {
        return Arrays.stream(values()).filter(each -> each.key.equals(key)).findFirst();
    }

    /** The value of the plant's {@link Field#ALLOCATION}. */
    public String key() {
        return key;
    }

    /** The field of the plant's outputs that it rests on. */
    public Field needs() {
        return needs;
    }

    public Message label() {
        return FactoryMessages.TEXT.get("sharing." + key);
    }

    /** Whether one of the plant's outputs has what this needs. */
    public boolean isGivenBy(Entry output) {
        return output.has(needs)
                || this == MASS
                        && Unit.parse(output.get(Field.UNIT))
                                .filter(unit -> unit.is(Dimension.MASS))
                                .isPresent();
    }
}
