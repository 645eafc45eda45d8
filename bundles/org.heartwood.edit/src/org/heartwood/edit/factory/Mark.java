package org.heartwood.edit.factory;

import java.util.HashMap;
import java.util.Map;
import org.heartwood.core.study.Entry;

/** Why a line is in a factory's study. A line with no mark is the user's, and no import removes it. */
public enum Mark {
    /** It is a row of an imported file. */
    IMPORTED("imported"),
    /** It stands for a bill of materials that has not come yet. */
    NO_BILL("no-bill"),
    /** It draws a model's share of the plant. It has no provider while the model's output is unknown. */
    PLANT_SHARE("plant-share"),
    /** It draws the delivery of a model's shipped mass. */
    DELIVERY("delivery");

    private static final String PROPERTY = "org.heartwood.factory";

    private final String key;

    Mark(String key) {
        this.key = key;
    }

    public boolean isOn(Entry line) {
        return key.equals(line.properties().get(PROPERTY));
    }

    Entry on(Entry line) {
        Map<String, String> properties = new HashMap<>(line.properties());
        properties.put(PROPERTY, key);
        return new Entry(line.id(), line.type(), line.fields(), line.legs(), line.evidence(), properties, line.row());
    }
}
