package org.heartwood.library;

import static org.heartwood.library.LibraryMessages.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/**
 * What came of an import.
 *
 * @param format the format's name in each language
 * @param doubts for each kind of doubt, how many products it concerns, in their own data set or upstream
 * @param openChoices the flows whose provider has still to be chosen somewhere
 * @param notices what the reader assumed, skipped or could not place
 * @param doubted a notice for each product whose own data set raises a doubt
 */
public record ImportReport(
        StoredLibrary.About about,
        Message format,
        int dataSets,
        int factors,
        int unusable,
        Map<Doubt, Integer> doubts,
        int openChoices,
        List<Notice> notices,
        Map<Doubt, List<Notice>> doubted) {
    /** A data set, a row or a worksheet that was left out. */
    public record Skip(String subject, Message reason) {}

    static ImportReport of(
            StoredLibrary.About about, Message format, Database database, List<Factor> factors, List<Notice> notices) {
        Map<Doubt, Integer> doubts = new EnumMap<>(Doubt.class);
        Map<Doubt, List<Notice>> doubted = new EnumMap<>(Doubt.class);
        for (Product product : database.products()) {
            product.doubts().forEach(doubt -> doubts.merge(doubt, 1, Integer::sum));
            product.doubts.forEach((doubt, subjects) ->
                    doubted.computeIfAbsent(doubt, key -> new ArrayList<>()).add(notice(product, doubt, subjects)));
        }
        return new ImportReport(
                about,
                format,
                (int) database.products().stream()
                        .filter(product ->
                                product.output == product.dataSet.outputs().get(0))
                        .count(),
                factors.size(),
                (int) factors.stream().filter(factor -> !factor.isUsable()).count(),
                doubts,
                (int) database.choices().stream()
                        .filter(choice -> choice.chosen().isEmpty())
                        .map(choice -> choice.flow().id())
                        .distinct()
                        .count(),
                notices,
                doubted);
    }

    /** Its place is the data set, and in it the exchanges concerned. */
    private static Notice notice(Product product, Doubt doubt, Set<String> subjects) {
        return new Notice(
                Notice.Kind.ASSUMED,
                "library." + Keys.of(doubt),
                new Place(
                        "",
                        null,
                        0,
                        "",
                        product.name(),
                        TEXT.get(
                                subjects.isEmpty() ? "imported.data-set" : "imported.exchanges",
                                product.name(),
                                product.dataSet.id(),
                                String.join("; ", subjects))),
                TEXT.get("caution.plain", doubt.label()));
    }

    /** In words, naming at most so many places for each cause. */
    public List<Message> lines(int most) {
        String heading = switch (dataSets) {
            case 0 -> factors == 1 ? "imported.one-factor" : "imported.table";
            case 1 -> factors == 1 ? "imported.one-product" : "imported.one-data-set";
            default -> "imported.database";
        };
        List<Message> lines = new ArrayList<>(List.of(TEXT.get(heading, about.id(), format, factors, dataSets)));
        if (unusable > 0) {
            lines.add(TEXT.get("imported.unusable", unusable));
        }
        if (openChoices > 0) {
            lines.add(TEXT.get("imported.choices", openChoices));
        }
        lines.addAll(NoticeGroup.lines(notices, most));
        if (!doubts.isEmpty()) {
            lines.add(TEXT.get("imported.doubts"));
        }
        doubts.forEach((doubt, count) -> {
            List<Notice> own = doubted.getOrDefault(doubt, List.of());
            lines.add(TEXT.get("imported.doubt", doubt.label(), count, own.size()));
            lines.addAll(NoticeGroup.places(own, most, "    "));
        });
        return lines;
    }

    /** Every notice, as a warning. */
    public List<Finding> findings() {
        return Stream.concat(notices.stream(), doubted.values().stream().flatMap(List::stream))
                .map(Notice::finding)
                .toList();
    }

    /** What was left out, grouped by its reason. */
    public List<Skip> skipped() {
        return NoticeGroup.of(notices).stream()
                .flatMap(group -> group.notices().stream())
                .filter(notice -> notice.kind() == Notice.Kind.SKIPPED)
                .map(notice -> new Skip(subject(notice.place()), notice.message()))
                .toList();
    }

    /** A table's row has a short name that is the same in every language. */
    private static String subject(Place place) {
        return place.row() > 0 && !place.element().isEmpty()
                ? place.element()
                : place.text().in(Locale.ENGLISH);
    }
}
