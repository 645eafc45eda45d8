package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;

/** What the look of a factor's row says: hidden, struck out, or shown otherwise than it is stored. */
final class FactorMarks {
    private FactorMarks() {}

    /** Whether its value or its name is struck out. */
    static boolean isStruck(FactorLayout layout, Table.Row row, FactorColumn value) {
        return !row.marks().isEmpty()
                && Stream.concat(Stream.of(value), layout.naming().stream())
                        .anyMatch(column -> row.isStruck(column.index()));
    }

    /** The unit that a number format shows beside the value. */
    static Optional<FactorUnit> shownUnit(Table.Row row, FactorColumn value) {
        return row.mark(value.index(), Mark.Kind.LABELLED)
                .map(mark -> FactorUnit.inHeading(mark.detail()))
                .filter(FactorUnit::isEmission);
    }

    /** Says what a user who looks at the worksheet would not expect of a value that is read. */
    static void report(FactorBlock block, Table.Row row, FactorColumn value, Place place, Notices notices) {
        if (row.mark(value.index(), Mark.Kind.CONCEALED).isPresent()) {
            notices.assumed("factors.concealed", place, TEXT.get("factors.concealed"));
        }
        row.marks().stream()
                .filter(mark -> mark.column() >= block.from() && mark.column() < block.to())
                .filter(mark -> mark.kind() == Mark.Kind.PARTLY_STRUCK
                        || mark.kind() == Mark.Kind.FOOTNOTE && mark.column() == value.index())
                .forEach(mark ->
                        notices.assumed("factors.left-out", place, TEXT.get("factors.left-out", mark.detail())));
    }

    /** Names each run of hidden rows once, since a filter that is left on hides most of a table. */
    static void reportHidden(FactorBlock block, Notices notices) {
        List<Table.Row> rows = block.body();
        int first = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (!rows.get(i).hidden()) {
                first = i + 1;
            } else if (i + 1 == rows.size() || !rows.get(i + 1).hidden()) {
                notices.assumed(
                        "factors.hidden-row",
                        block.rows(rows.get(first).number(), rows.get(i).number()),
                        TEXT.get("factors.hidden-row"));
            }
        }
    }

    static void reportSwallowed(FactorBlock block, Table.Row row, Notices notices) {
        if (row.marks().stream().anyMatch(mark -> mark.kind() == Mark.Kind.SWALLOWED_ROWS)) {
            notices.skipped("factors.swallowed", block.place(row.number(), ""), TEXT.get("factors.swallowed"));
        }
    }
}
