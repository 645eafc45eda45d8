package org.heartwood.ui.matching;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.function.Predicate;
import org.heartwood.edit.matching.Row;

/** Which rows the page lists. */
enum View {
    FACTORS("factors", row -> row.item().open()),
    MASSES("masses", Row::needsMass),
    CHOSEN("chosen", row -> !row.item().open());

    final String key;
    final Predicate<Row> lists;

    View(String key, Predicate<Row> lists) {
        this.key = "matching.view-" + key;
        this.lists = lists;
    }

    String label(List<Row> rows) {
        return text(key, rows.stream().filter(lists).count());
    }
}
