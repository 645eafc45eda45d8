package org.heartwood.ui.views;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.store.Fields;
import org.heartwood.core.study.Field;
import org.heartwood.model.Element;

/** The parts of a line's form that fold away. One is open if the user opened it, or if it has something in it. */
enum Sections {
    MEASURED(
            Field.NCV,
            Field.CARBON_CONTENT,
            Field.OXIDATION,
            Field.COD_REMOVED,
            Field.BO,
            Field.MCF,
            Field.SLUDGE,
            Field.METHANE_RECOVERED,
            Field.BURNT_SHARE,
            Field.BOILER_EFFICIENCY,
            Field.HEAT_SHARE),
    TRIP(Field.FUEL_USE, Field.FUEL_DENSITY, Field.LOAD_SHARE, Field.PAYLOAD),
    PROPERTIES(
            Field.DENSITY, Field.UNIT_MASS, Field.MOISTURE, Field.MOISTURE_BASIS, Field.CARBON_FRACTION, Field.PRICE),
    SCOPE(Field.STAGE, Field.CUT_OFF, Field.CUT_OFF_REASON, Field.OFF),
    MONTHS(Field.MONTHLY),
    QUALITY(Field.ORIGIN, Field.SUPPLIER, Field.SOURCE, Field.TIR, Field.TER, Field.GER, Field.NOTE),
    UNCERTAINTY(
            Field.DISTRIBUTION,
            Field.GSD,
            Field.SD,
            Field.MIN,
            Field.MAX,
            Field.FACTOR_DISTRIBUTION,
            Field.FACTOR_GSD,
            Field.FACTOR_SD,
            Field.FACTOR_MIN,
            Field.FACTOR_MAX);

    /** What the user has opened or closed; it holds from one line to the next. */
    static final Map<Sections, Boolean> CHOSEN = new EnumMap<>(Sections.class);

    final List<Field> fields;

    Sections(Field... fields) {
        this.fields = List.of(fields);
    }

    static void open(Field field) {
        Arrays.stream(values())
                .filter(section -> section.fields.contains(field))
                .forEach(section -> CHOSEN.put(section, true));
    }

    boolean isOpen(Element element) {
        return CHOSEN.getOrDefault(
                this,
                this != UNCERTAINTY
                        && this != QUALITY
                        && fields.stream()
                                .anyMatch(field -> !Fields.get(element, field).isEmpty()));
    }
}
