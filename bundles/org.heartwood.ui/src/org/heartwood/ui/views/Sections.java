package org.heartwood.ui.views;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.model.Element;
import org.heartwood.store.Fields;

/** The parts of a line's form that fold away. One is open if the user opened it, or if it has something in it. */
enum Sections {
    MEASURED(Section.MEASURED),
    TRIP(Section.TRIP),
    PROPERTIES(Section.PROPERTIES, Section.BIOCARBON),
    SCOPE(Section.SCOPE),
    MONTHS(Section.MONTHS),
    QUALITY(Section.PROVENANCE, Section.SCORES, Section.REMARK),
    UNCERTAINTY(Section.UNCERTAINTY);

    /** What the user has opened or closed; it holds from one line to the next. */
    static final Map<Sections, Boolean> CHOSEN = new EnumMap<>(Sections.class);

    final List<Field> fields;

    Sections(Section... sections) {
        fields = Arrays.stream(sections)
                .flatMap(section -> section.fields().stream())
                .toList();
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
