package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;

/** The fields that state the distribution of an amount, or of a factor. */
record StatedSpread(Field shape, Field gsd, Field sd, Field min, Field max) {
    private static final StatedSpread AMOUNT =
            new StatedSpread(Field.DISTRIBUTION, Field.GSD, Field.SD, Field.MIN, Field.MAX);
    private static final StatedSpread FACTOR = new StatedSpread(
            Field.FACTOR_DISTRIBUTION, Field.FACTOR_GSD, Field.FACTOR_SD, Field.FACTOR_MIN, Field.FACTOR_MAX);

    /** Such as "Activity data: uniform, minimum 20, maximum 60". */
    static Message of(Entry entry) {
        List<Message> amount = AMOUNT.terms(entry);
        if (entry.has(Field.LOGNORMAL_MEAN)) {
            amount.add(TEXT.get("spreads.mean"));
        }
        return Draft.semicolons(Stream.concat(
                        labelled(entry.type() == EntryType.PARAMETER ? "parameter" : "amount", amount),
                        labelled("factor", FACTOR.terms(entry)))
                .toList());
    }

    private static Stream<Message> labelled(String what, List<Message> terms) {
        return terms.stream()
                .reduce((some, next) -> TEXT.get("spreads.terms", some, next))
                .map(all -> TEXT.get("spreads." + what, all))
                .stream();
    }

    /** A GSD with no distribution named means the lognormal. */
    private List<Message> terms(Entry entry) {
        List<Message> terms = new ArrayList<>();
        if (entry.has(shape) || entry.has(gsd)) {
            terms.add(shape.choiceLabel(entry.has(shape) ? entry.get(shape) : "lognormal"));
        }
        Stream.of(gsd, sd, min, max)
                .filter(entry::has)
                .forEach(field ->
                        terms.add(TEXT.get("spreads." + field.key().replace("factor-", ""), entry.get(field))));
        return terms;
    }
}
