package org.heartwood.core.background;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.result.Notice;
import org.heartwood.core.text.Message;

/**
 * What came of an import.
 *
 * @param doubts how many products each concerns, in their own data set or upstream
 * @param openChoices the flows whose provider has still to be chosen somewhere
 */
public record ImportReport(
        Imported.About about,
        int dataSets,
        int factors,
        int unusable,
        Map<Doubt, Integer> doubts,
        int openChoices,
        List<Skip> skipped) {
    /** The data sets or rows that were left out for one reason. */
    public record Skip(Message reason, List<String> subjects) {}

    public static ImportReport of(Imported library) throws InputException {
        List<Product> products = library.database().products();
        Map<Doubt, Integer> doubts = new EnumMap<>(Doubt.class);
        products.forEach(product -> product.doubts().forEach(doubt -> doubts.merge(doubt, 1, Integer::sum)));
        Map<Message, List<String>> skipped = library.notices().stream()
                .filter(notice -> notice.kind() == Notice.Kind.SKIPPED)
                .collect(Collectors.groupingBy(
                        Notice::message,
                        LinkedHashMap::new,
                        Collectors.mapping(notice -> notice.place().text().in(Locale.ENGLISH), Collectors.toList())));
        List<Factor> factors = library.library().factors();
        return new ImportReport(
                library.about(),
                (int) products.stream()
                        .filter(product ->
                                product.output == product.dataSet.outputs().get(0))
                        .count(),
                factors.size(),
                (int) factors.stream().filter(factor -> !factor.isUsable()).count(),
                doubts,
                (int) library.database().choices().stream()
                        .filter(choice -> choice.chosen().isEmpty())
                        .map(choice -> choice.flow().id())
                        .distinct()
                        .count(),
                skipped.entrySet().stream()
                        .map(reason -> new Skip(reason.getKey(), reason.getValue()))
                        .toList());
    }

    /** In words, naming at most so many subjects for each reason. */
    public List<Message> lines(int most) {
        List<Message> lines = new ArrayList<>(List.of(TEXT.get(
                dataSets == 0 ? "imported.table" : "imported.database",
                about.id(),
                about.format(),
                factors,
                dataSets)));
        if (unusable > 0) {
            lines.add(TEXT.get("imported.unusable", unusable));
        }
        if (!doubts.isEmpty()) {
            lines.add(TEXT.get("imported.doubts"));
            doubts.forEach((doubt, count) -> lines.add(TEXT.get("imported.doubt", doubt.label(), count)));
        }
        if (openChoices > 0) {
            lines.add(TEXT.get("imported.choices", openChoices));
        }
        for (Skip skip : skipped.subList(0, Math.min(skipped.size(), Math.max(most, 4 * most)))) {
            lines.add(TEXT.get("imported.skipped", skip.subjects.size(), skip.reason));
            skip.subjects.stream().limit(most).forEach(subject -> lines.add(Message.of("  " + subject)));
        }
        return lines;
    }

    public int skippedCount() {
        return skipped.stream().mapToInt(skip -> skip.subjects.size()).sum();
    }
}
