package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.library.GasKeys;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;
import org.heartwood.io.sheet.internal.FactorCells.Reading;
import org.heartwood.io.sheet.internal.FactorUnit.Gas;

/** Reads the factors of one table, row by row. */
final class FactorRowReader {
    private static final Pattern NUMBERED =
            Pattern.compile("([一二三四五六七八九十]+[、.．]|[(（][一二三四五六七八九十]+[)）]|\\d+[、.)] ?\\p{L}).*");
    private static final Pattern OUTSIDE = Pattern.compile("(?i)outside of scopes?");
    private static final Pattern NOTE =
            Pattern.compile("(?is)(sources?|notes?|https?)\\b.*|[*#`注].*|.*[:：.。].*|.{60,}");

    private final FactorLayout layout;
    private final FactorBlock block;
    private final List<String> chosen;
    private final FactorList factors;
    private final Notices notices;
    private final FactorSubjects subjects;
    private final FactorCells cells;
    private final int lastRow;
    private final Set<List<Object>> said = new HashSet<>();
    /** The sources whose columns of gases add up to their totals, and so are in CO2e whatever the headings say. */
    private final Set<String> weighed = new HashSet<>();

    FactorRowReader(FactorLayout layout, boolean titled, List<String> chosen, FactorList factors, Notices notices) {
        this.layout = layout;
        this.chosen = chosen;
        this.factors = factors;
        this.notices = notices;
        block = layout.block;
        subjects = new FactorSubjects(layout, titled, notices);
        lastRow = block.body().stream()
                .filter(row -> block.cells(row).size() > 1)
                .mapToInt(Table.Row::number)
                .max()
                .orElse(0);
        cells = new FactorCells(layout, lastRow, column -> sayOnce(column, "factors.gwp"));
    }

    void read() {
        findWeighed();
        reportColumns();
        FactorMarks.reportHidden(block, notices);
        for (Table.Row row : block.body()) {
            FactorMarks.reportSwallowed(block, row, notices);
            List<String> filled = block.cells(row);
            if (filled.size() > 1) {
                subjects.advance(row);
                layout.series.forEach(series -> read(row, series));
            } else if (filled.size() == 1) {
                readLone(row, filled.get(0), row.number() < lastRow);
            }
        }
    }

    private void findWeighed() {
        for (FactorLayout.Series series : layout.series) {
            block.body().stream()
                    .filter(row -> !series.totals().isEmpty()
                            && filled(row, series.gases()).count() > 1
                            && addsUp(row, series))
                    .forEach(row -> weighed.add(layout.cell(row, FactorRole.SOURCE)));
        }
    }

    private boolean addsUp(Table.Row row, FactorLayout.Series series) {
        Map<Boolean, Double> masses = filled(row, series.gases())
                .collect(Collectors.partitioningBy(
                        column -> column.gas() == Gas.CO2,
                        Collectors.summingDouble(
                                column -> cells.read(row, column).kilograms())));
        return series.totals().stream()
                .anyMatch(column -> FactorMeasure.addsUp(
                        masses.get(true),
                        masses.get(false),
                        cells.read(row, column).kilograms()));
    }

    private void reportColumns() {
        for (FactorLayout.Series series : layout.series) {
            List<FactorColumn> taken = series.chosen(chosen);
            if (series.totals().size() > 1) {
                sayOnce(taken.get(0), "factors.chosen", FactorColumn.quoted(series.totals()));
            } else if (layout.guessed) {
                series.columns().forEach(column -> sayOnce(column, "factors.guessed"));
            }
        }
        for (FactorColumn column : layout.columns) {
            boolean known =
                    layout.series.stream().flatMap(FactorLayout.Series::columns).anyMatch(column::equals)
                            || layout.units.contains(column)
                            || layout.gases.contains(column)
                            || subjects.uses(column)
                            || cells.amounts.containsValue(column)
                            || column.role()
                                    .filter(role ->
                                            role != FactorRole.VALUE && role != FactorRole.GAS && role != FactorRole.ID)
                                    .filter(role -> role != FactorRole.NAME
                                            || layout.column(role).equals(Optional.of(column)))
                                    .isPresent();
            if (!known && column.numbers() + column.words() > 0) {
                String rule = layout.values.contains(column) ? "factors.part-column" : "factors.column";
                notices.unplaced(rule, headingOf(column), TEXT.get(rule));
            }
        }
    }

    private Place headingOf(FactorColumn column) {
        return block.place(block.heading().number(), column.index(), column.label(), "");
    }

    private void sayOnce(FactorColumn column, String rule, Object... arguments) {
        if (said.add(List.of(column.index(), rule, List.of(arguments)))) {
            notices.assumed(rule, headingOf(column), TEXT.get(rule, arguments));
        }
    }

    /** A row of one cell heads the rows below it, or is a note, or is a factor that lacks its value or its name. */
    private void readLone(Table.Row row, String text, boolean withinTable) {
        Place place = block.place(row.number(), text);
        if (FactorValue.isNumber(text)) {
            notices.skipped("factors.no-name", place, TEXT.get("factors.no-name"));
        } else if (withinTable && text.codePoints().anyMatch(Character::isLetter)) {
            if (FactorBlock.isTitle(text)) {
                subjects.section(text);
                cells.section(text);
            }
            // One that states a unit or is numbered cannot be a factor that lacks its value.
            if (!FactorBlock.isTitle(text)
                    || FactorUnit.inProse(text).isEmpty()
                            && !NUMBERED.matcher(text).matches()) {
                notices.unplaced("factors.section", place, TEXT.get("factors.section"));
            }
        } else if (!NOTE.matcher(text).matches()
                && Stream.of(FactorRole.NAME, FactorRole.NAME_EN, FactorRole.NAME_ZH)
                        .anyMatch(role -> layout.cell(row, role).equals(text))) {
            notices.skipped("factors.blank", place, TEXT.get("factors.blank"));
        }
    }

    private void read(Table.Row row, FactorLayout.Series series) {
        List<FactorColumn> totals = series.chosen(chosen);
        Optional<FactorColumn> total = filled(row, totals).findFirst();
        List<FactorColumn> gases = filled(row, series.gases()).toList();
        FactorColumn first = totals.isEmpty() ? series.gases().get(0) : totals.get(0);
        factors.reserve(subjects.ownId(row), block.sheet());
        if (total.isPresent()) {
            add(row, series, List.of(cells.read(row, total.get())))
                    .filter(factor -> total.get() != first)
                    .ifPresent(factor -> notices.assumed(
                            "factors.next-column", factor.place, TEXT.get("factors.next-column", first.label())));
        } else if (filled(row, series.totals()).findAny().isPresent()) {
            skip(
                    row,
                    series,
                    cells.read(row, first),
                    "factors.other-column",
                    filled(row, series.totals()).findFirst().orElseThrow().label());
        } else if (gases.isEmpty()) {
            Reading none = cells.read(row, first);
            skip(row, series, none, FactorValue.isMissing(none.typed()) ? "factors.blank" : "factors.no-number");
        } else if (!totals.isEmpty()
                && weighed.contains(layout.cell(row, FactorRole.SOURCE))
                && gases.stream().anyMatch(column -> column.gas() != Gas.CO2)) {
            skip(row, series, cells.read(row, first), "factors.weighed");
        } else {
            add(
                            row,
                            series,
                            gases.stream()
                                    .map(column -> cells.read(row, column))
                                    .toList())
                    .filter(factor -> !totals.isEmpty())
                    .ifPresent(factor -> notices.assumed("factors.by-gas", factor.place, TEXT.get("factors.by-gas")));
        }
    }

    private static Stream<FactorColumn> filled(Table.Row row, List<FactorColumn> columns) {
        return columns.stream().filter(column -> !FactorValue.isMissing(row.text(column.index())));
    }

    private Message.Bilingual name(Table.Row row, FactorLayout.Series series, Reading reading) {
        return subjects.name(row, series.label(), reading.unit().per(), reading.part());
    }

    private Place place(Table.Row row, FactorLayout.Series series, Reading reading) {
        return block.place(
                row.number(),
                reading.column().index(),
                reading.column().heading(),
                (name(row, series, reading).en() + " = “" + reading.typed() + "”").strip());
    }

    private void skip(Table.Row row, FactorLayout.Series series, Reading reading, String rule, Object... arguments) {
        notices.skipped(rule, place(row, series, reading), TEXT.get(rule, arguments));
    }

    /** Whether a value can be used. If not, that is said. */
    private boolean accepts(Table.Row row, FactorLayout.Series series, Reading reading) {
        Optional<List<FactorUnit>> contradiction = FactorMeasure.contradiction(reading.units());
        Optional<Mark> scaled = row.mark(reading.column().index(), Mark.Kind.SCALED);
        List<FactorScale> stated = cells.scales(reading.column());
        if (FactorMarks.isStruck(layout, row, reading.column())) {
            skip(row, series, reading, "factors.struck");
        } else if (scaled.isPresent()) {
            skip(row, series, reading, "factors.scaled", scaled.get().detail());
        } else if (stated.stream()
                .anyMatch(scale -> scale.times() != stated.get(0).times())) {
            // NaN equals nothing, so this holds for one unclear multiplier as for two that differ.
            skip(
                    row,
                    series,
                    reading,
                    "factors.two-scales",
                    stated.stream().map(FactorScale::text).toList());
        } else if (!(reading.amount() > 0)) {
            skip(row, series, reading, "factors.no-amount");
        } else if (!Double.isFinite(reading.kilograms())) {
            skip(row, series, reading, FactorValue.fault(reading.typed()));
        } else if (name(row, series, reading).en().isEmpty()) {
            skip(row, series, reading, "factors.no-name");
        } else if (reading.unit().gas() == Gas.OTHER) {
            String other = reading.units().stream()
                    .filter(unit -> unit.gas() == Gas.OTHER)
                    .findFirst()
                    .orElseThrow()
                    .text();
            skip(row, series, reading, "factors.no-emission", other);
            if (GasKeys.suggestsGreenhouseGas(other)) {
                factors.uncounted(name(row, series, reading).en(), other);
            }
        } else if (contradiction.isPresent()) {
            skip(
                    row,
                    series,
                    reading,
                    "factors.two-units",
                    contradiction.get().get(0).text(),
                    contradiction.get().get(1).text());
        } else if (reading.unit().per().isEmpty()) {
            skip(row, series, reading, "factors.no-unit");
        } else {
            return true;
        }
        return false;
    }

    private Optional<TableFactor> add(Table.Row row, FactorLayout.Series series, List<Reading> readings) {
        if (!readings.stream().allMatch(reading -> accepts(row, series, reading))) {
            return Optional.empty();
        }
        Reading first = readings.get(0);
        String source = layout.cell(row, FactorRole.SOURCE);
        if (series.totals().size() > 1 && series.totals().contains(first.column())) {
            source = (source.isEmpty() ? factors.file : source) + ", "
                    + first.column().label();
        }
        var factor = new TableFactor(
                subjects.subject(
                        row,
                        first.column(),
                        name(row, series, first),
                        first.unit().per(),
                        first.part(),
                        source),
                block,
                place(row, series, first),
                first.typed(),
                first.unit().per());
        for (Reading reading : readings) {
            FactorUnit unit = reading.unit();
            factor.masses.merge(gasKey(row, reading), reading.kilograms(), Double::sum);
            cells.scales(reading.column())
                    .forEach(scale -> sayOnce(
                            reading.column(),
                            "factors.multiplied",
                            scale.text(),
                            BigDecimal.valueOf(scale.times())
                                    .stripTrailingZeros()
                                    .toPlainString()));
            if (reading.amount() != 1) {
                sayOnce(
                        reading.column(),
                        "factors.divided",
                        cells.amounts.get(reading.column().index()).label());
            }
            if (!row.stored().contains(reading.column().index()) && cells.decimals.assumesPoint(reading.typed())) {
                notices.assumed(
                        "factors.point",
                        place(row, series, reading),
                        TEXT.get("sheet.point", reading.typed(), Decimals.reading(reading.typed(), "")));
            }
            if (!unit.hasMass()) {
                sayOnce(reading.column(), unit.gas().isSingle() ? "factors.assumed-mass" : "factors.assumed-unit");
            } else if (unit.gas() == Gas.UNSTATED) {
                sayOnce(reading.column(), "factors.assumed-gas");
            } else if (Stream.concat(cells.notes.general.stream(), cells.notes.about(row).stream())
                    .anyMatch(note -> note.text().equals(unit.text()))) {
                sayOnce(reading.column(), "factors.unit-in-note", unit.text());
            }
        }
        FactorMarks.report(block, row, first.column(), factor.place, notices);
        if (block.sheet().layout().hiddenColumns().contains(first.column().index())) {
            sayOnce(first.column(), "factors.hidden-column");
        }
        layout.columns.stream()
                .filter(column -> !layout.values.contains(column) || column.gas() == Gas.PART)
                .filter(column -> factor.isByGas()
                        && GasKeys.suggestsGreenhouseGas(column.heading())
                        && FactorAmounts.number(row, column, cells.decimals) > 0)
                .forEach(column -> factors.uncounted(factor.subject.name().en(), column.heading()));
        factors.add(factor);
        return Optional.of(factor);
    }

    /** The UK's tables list the CO2 of burning biomass as "outside of scopes". */
    private String gasKey(Table.Row row, Reading reading) {
        Gas gas = reading.unit().gas();
        if (gas == Gas.FURTHER) {
            return reading.units().stream()
                    .flatMap(unit -> FactorUnit.furtherGas(unit.text()).stream())
                    .findFirst()
                    .orElseThrow();
        }
        if (gas != Gas.CH4
                && gas != Gas.N2O
                && !reading.part().matches("(?i).*(ch4|n2o).*")
                && block.cells(row).stream().anyMatch(OUTSIDE.asMatchPredicate())) {
            return TableFactor.BIOGENIC;
        }
        return (gas == Gas.UNSTATED ? Gas.CO2E : gas).name();
    }
}
