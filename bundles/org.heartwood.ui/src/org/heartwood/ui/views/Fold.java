package org.heartwood.ui.views;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.model.Element;
import org.heartwood.store.Fields;

/** The parts of a form that fold away. One is open if the user has opened it, or if it holds something that changes the result. */
enum Fold {
    MEASURED(Section.MEASURED),
    TRIP(Section.TRIP, Section.SUPPLY),
    ITEM(Section.ITEM),
    GREEN_POWER(Section.GREEN_POWER),
    PROPERTIES(Section.PROPERTIES, Section.BIOCARBON),
    SHARING(Section.SHARING),
    RECYCLING(Section.RECYCLING),
    SCOPE(Section.SCOPE),
    MONTHS(Section.MONTHS),
    QUALITY(Section.PROVENANCE, Section.SCORES, Section.REMARK),
    TYPED_FACTOR(Section.TYPED_FACTOR),
    STOCKS(Section.STOCKS),
    UNCERTAINTY(Section.UNCERTAINTY),
    /** The sections that no other fold names, so that no field is ever without a place. */
    OTHER;

    private final List<Section> sections;

    Fold(Section... sections) {
        this.sections = List.of(sections);
    }

    static Fold of(Field field) {
        return Arrays.stream(values())
                .filter(fold -> fold.sections.contains(field.section()))
                .findFirst()
                .orElse(OTHER);
    }

    /** Those of the fields that belong here, section by section. */
    List<Field> among(Collection<Field> fields) {
        return fields.stream()
                .filter(field -> of(field) == this)
                .sorted(Comparator.comparingInt(field -> sections.indexOf(field.section())))
                .toList();
    }

    boolean opensByItself(Element element, List<Field> fields) {
        return this != UNCERTAINTY
                && this != QUALITY
                && fields.stream().anyMatch(field -> !Fields.get(element, field).isEmpty());
    }
}
