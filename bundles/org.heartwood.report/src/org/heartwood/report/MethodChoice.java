package org.heartwood.report;

import java.util.List;
import java.util.stream.Stream;
import org.heartwood.analysis.Alternative;
import org.heartwood.core.text.Message;

/** A row of the sensitivity to choices of method. Its change is NaN if the study lacks the data for it. */
record MethodChoice(Message topic, Message choice, double footprint, double change) {
    /** A service life is no choice of method. */
    static List<MethodChoice> of(List<Alternative> alternatives) {
        return alternatives.stream()
                .filter(each -> each.topic() != Alternative.Topic.LIFE)
                .map(each -> new MethodChoice(each.topic().label(), each.choice(), each.footprint(), each.change()))
                .toList();
    }

    /** With the other way of counting biogenic CO2, where the report states those values. */
    static List<MethodChoice> of(List<Alternative> alternatives, Subject subject) {
        return Stream.concat(of(alternatives).stream(), new BiogenicConvention(subject).scenario().stream())
                .toList();
    }
}
