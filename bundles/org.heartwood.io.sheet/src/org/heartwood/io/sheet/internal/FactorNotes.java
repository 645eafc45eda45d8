package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.io.sheet.internal.FactorUnit.Gas;

/** What the texts around a table say of its units. One that marks or names some rows counts for those alone. */
final class FactorNotes {
    private static final Pattern EXCEPTS = Pattern.compile("(?i)unless|except|otherwise|除|另有");
    private static final Pattern MARK = Pattern.compile("[*＊†‡]+|\\p{No}");
    private static final Pattern CLAUSES = Pattern.compile("(?i)[，;；。]|[,.] (?!which|and)|\\bexcept\\b");
    private static final Pattern ALL = Pattern.compile("(?i)\\b(all|others?)\\b|其[他余]|所有");
    private static final Pattern PER = Pattern.compile("(?i)\\bper |每");
    /** As in "Paper, 80 g per m2", which describes the thing and not its factor. */
    private static final Pattern QUANTITY = Pattern.compile("(?<![\\p{L}\\d])\\d");

    final List<FactorUnit> titles = new ArrayList<>();
    /** These count only where nothing nearer does. */
    final List<FactorUnit> general = new ArrayList<>();

    final List<FactorScale> scales = new ArrayList<>();

    private final FactorLayout layout;
    private final FactorBlock block;
    private final List<FactorColumn> names;
    private final Map<Integer, List<FactorUnit>> byRow = new HashMap<>();
    private final Map<String, Optional<FactorUnit>> remarks = new HashMap<>();

    FactorNotes(FactorLayout layout, int lastRow) {
        this.layout = layout;
        block = layout.block;
        names = layout.naming();
        for (String text : block.prose()) {
            if (FactorBlock.isTitle(text)
                    && !EXCEPTS.matcher(text).find()
                    && !MARK.matcher(text).lookingAt()) {
                FactorUnit.inProse(text).ifPresent(titles::add);
                FactorScale.in(text).ifPresent(scales::add);
            } else {
                read(text);
            }
        }
        if (FactorMeasure.contradiction(titles).isPresent()) {
            // Titles that name several units speak of several columns or rows.
            general.addAll(titles);
            titles.clear();
        }
        FactorUnit.inProse(block.sheet().name()).ifPresent(general::add);
        block.body().stream()
                .filter(row -> row.number() > lastRow)
                .forEach(row -> block.cells(row).forEach(this::read));
    }

    private void read(String note) {
        Matcher mark = MARK.matcher(note);
        if (mark.lookingAt()) {
            Predicate<Table.Row> bears = row -> block.cells(row).stream()
                    .anyMatch(cell -> MARK.matcher(cell)
                            .results()
                            .anyMatch(own -> own.start() > 0
                                    && own.group().equals(mark.group())
                                    && cell.substring(own.end()).matches("|[ )）].*")));
            boolean all = block.headings().stream().anyMatch(bears);
            if (assign(note, row -> all || bears.test(row))) {
                return;
            }
        }
        List<String> clauses = List.of(CLAUSES.split(note));
        List<String> rest = new ArrayList<>();
        for (String clause : clauses) {
            if (ALL.matcher(clause).find() || !assign(clause, row -> isNamed(row, clause))) {
                rest.add(clause);
            }
        }
        (rest.size() == clauses.size() ? List.of(note) : rest)
                .forEach(text -> FactorUnit.inProse(text).ifPresent(general::add));
        if (FactorBlock.isTitle(note)) {
            FactorScale.in(note).ifPresent(scales::add);
        }
    }

    /** Whether the text states a unit and concerns some rows. */
    private boolean assign(String text, Predicate<Table.Row> concerns) {
        Optional<FactorUnit> unit = FactorBlock.isTitle(text) ? stated(text) : Optional.empty();
        List<Table.Row> rows = unit.isEmpty()
                ? List.of()
                : block.body().stream()
                        .filter(row -> block.cells(row).size() > 1 && concerns.test(row))
                        .toList();
        rows.forEach(row ->
                byRow.computeIfAbsent(row.number(), key -> new ArrayList<>()).add(unit.orElseThrow()));
        return !rows.isEmpty();
    }

    private boolean isNamed(Table.Row row, String clause) {
        return names.stream()
                .map(column -> row.text(column.index()))
                .filter(name -> !name.isEmpty())
                .anyMatch(name -> Pattern.compile("(?i)(?<![a-z\\d])" + Pattern.quote(name) + "(?![a-z\\d])")
                        .matcher(clause)
                        .find());
    }

    /** A whole unit, or a divisor alone as in "per tonne". */
    private static Optional<FactorUnit> stated(String text) {
        return FactorUnit.inProse(text)
                .or(() -> Arrays.stream(PER.split(FactorUnit.plain(text)))
                        .skip(1)
                        .map(per -> per.replaceFirst("[)*.。]+$|\\).*", ""))
                        .filter(per -> PerUnit.of(per).unit().isPresent())
                        .findFirst()
                        .map(per -> new FactorUnit(text, Double.NaN, Gas.UNSTATED, per)));
    }

    /** What its footnotes, and the notes that name it, say. */
    List<FactorUnit> about(Table.Row row) {
        return byRow.getOrDefault(row.number(), List.of());
    }

    /** What its name and its own remarks say, as "Cement (per tonne)" does. */
    List<FactorUnit> within(Table.Row row) {
        return Stream.concat(names.stream(), layout.columns.stream().filter(column -> column.is(FactorRole.UNUSED)))
                .flatMap(column -> remarks.computeIfAbsent(row.text(column.index()), FactorNotes::remark).stream())
                .toList();
    }

    private static Optional<FactorUnit> remark(String cell) {
        return FactorBlock.isTitle(cell) && !QUANTITY.matcher(cell).find()
                ? stated(cell)
                        .filter(unit -> unit.gas() == Gas.CO2E || unit.gas() == Gas.UNSTATED)
                        .map(unit -> new FactorUnit(cell, unit.kilograms(), Gas.UNSTATED, unit.per()))
                : Optional.empty();
    }
}
