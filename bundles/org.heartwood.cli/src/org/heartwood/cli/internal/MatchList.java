package org.heartwood.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.edit.matching.Item;
import org.heartwood.edit.matching.Offer;
import org.heartwood.edit.matching.Row;

/** The open items of a study and their proposals, as {@code match} prints them. */
record MatchList(Console console, List<Row> rows) {
    private static final int MOST_IN_TEXT = 3;

    void print(RootCommand.Format format) throws IOException {
        List<Row> open = rows.stream().filter(row -> row.item().open()).toList();
        switch (format) {
            case TEXT -> text(open);
            case JSON -> Json.print(console, open.stream().map(this::json).toList());
            case CSV -> csv(open);
        }
    }

    private Map<String, @Nullable Object> json(Row row) {
        Map<String, @Nullable Object> json = item(row);
        json.put(
                "proposals",
                row.offers().stream().map(offer -> proposal(row, offer)).toList());
        return json;
    }

    private Map<String, @Nullable Object> item(Row row) {
        Item item = row.item();
        return Json.object(
                "name", item.name().in(console.locale()),
                "code", item.code().isEmpty() ? null : item.code(),
                "specification", item.specification().in(console.locale()),
                "type", item.first().type().key(),
                "mass", item.usage().kilograms(),
                "yearly", item.yearly(),
                "lines", item.lines().size(),
                "advice", row.advice().in(console.locale()));
    }

    private Map<String, @Nullable Object> proposal(Row row, Offer offer) {
        Map<String, @Nullable Object> json = ResultJson.factor(offer.factor(), console.locale());
        json.putAll(Json.object(
                "why", offer.why().in(console.locale()),
                "proxy", offer.proxy(),
                "sound", offer.sound(),
                "kgCO2e", row.item().usage().emissions(offer.factor())));
        return json;
    }

    /** A record for each proposal, and one for an item that has none. */
    private void csv(List<Row> open) throws IOException {
        var listing = new Listing(
                "name",
                "code",
                "specification",
                "mass",
                "yearly",
                "rank",
                "reference",
                "nameZh",
                "nameEn",
                "value",
                "unit",
                "kgCO2e",
                "proxy",
                "sound",
                "why",
                "advice");
        for (Row row : open) {
            if (row.offers().isEmpty()) {
                listing.add(item(row));
            }
            for (int i = 0; i < row.offers().size(); i++) {
                Map<String, @Nullable Object> record =
                        proposal(row, row.offers().get(i));
                record.putAll(item(row));
                record.put("rank", i + 1);
                listing.add(record);
            }
        }
        listing.printCsv(console);
    }

    private void text(List<Row> open) {
        Locale locale = console.locale();
        for (Row row : open) {
            Item item = row.item();
            String amount = item.amount().in(locale);
            console.print(Stream.of(
                            item.code(),
                            item.name().in(locale),
                            item.specification().in(locale),
                            amount.isEmpty() ? "" : console.text(item.yearly() ? "match.yearly" : "match.each", amount))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("  ")));
            for (Offer offer :
                    row.offers().subList(0, Math.min(MOST_IN_TEXT, row.offers().size()))) {
                console.print("  "
                        + console.text(
                                offer.proxy() ? "match.proxy" : "match.proposal",
                                offer.factor().reference(),
                                offer.factor().name(),
                                offer.value()));
                console.print("    " + offer.why().in(locale));
            }
            if (!row.advice().in(locale).isEmpty()) {
                console.print("  " + row.advice().in(locale));
            }
            console.print("");
        }
        console.print(console.text(
                "match.counts",
                open.size(),
                open.stream().filter(Row::isSound).count(),
                open.stream().filter(Row::hasOnlyProxy).count()));
        if (rows.stream().anyMatch(Row::needsMass)) {
            console.heading("match.masses");
            var table = new TextTable(console, "code", "name", "state");
            for (Row row : rows) {
                row.item().weighings().stream()
                        .filter(weighing -> !weighing.isSettled())
                        .forEach(weighing ->
                                table.add(row.item().code(), row.item().name(), weighing.explanation()));
            }
            table.print();
        }
    }
}
