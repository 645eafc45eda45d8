package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.simapro.SimaProSignature;

/** Reads tables of factors as people have them and as governments publish them. */
public final class FactorSheet implements LibraryReader {
    private record Worksheet(Table sheet, List<FactorLayout> tables) {
        List<FactorLayout> placed() {
            return tables.stream().filter(table -> !table.series.isEmpty()).toList();
        }
    }

    @Override
    public Message format() {
        return TEXT.get("factors.format");
    }

    @Override
    public boolean accepts(Container files) {
        return !Files.isDirectory(files.path()) && Tables.accepts(files.path()) && !SimaProSignature.matches(files);
    }

    @Override
    public List<List<String>> columns(Container files) throws InputException {
        return series(worksheets(files, List.of())).stream()
                .map(FactorLayout.Series::choices)
                .filter(choices -> !choices.isEmpty())
                .distinct()
                .toList();
    }

    @Override
    public void read(Container files, LibraryBuilder library) throws InputException {
        read(files, library, List.of());
    }

    @Override
    public void read(Container files, LibraryBuilder library, List<String> columns) throws InputException {
        String file = String.valueOf(files.path().getFileName());
        List<Worksheet> worksheets = worksheets(files, columns);
        if (series(worksheets).isEmpty()) {
            throw new InputException(TEXT.get("factors.headings", file));
        }
        requireChoices(file, worksheets, columns);
        var factors = new FactorList(file);
        boolean named = worksheets.stream()
                .anyMatch(each -> !isUnnamed(each) && !each.placed().isEmpty());
        for (Worksheet worksheet : worksheets) {
            report(worksheet, library);
            if (named && isUnnamed(worksheet) && !worksheet.placed().isEmpty()) {
                library.assumed(
                        "factors.unnamed-worksheet",
                        Place.ofFile(worksheet.sheet.name()),
                        TEXT.get("factors.unnamed-worksheet"));
            }
            boolean titled = worksheet.placed().stream()
                            .map(table -> table.block.title())
                            .distinct()
                            .count()
                    > 1;
            worksheet.placed().forEach(table -> new FactorRowReader(table, titled, columns, factors, library).read());
        }
        factors.fill(library);
    }

    private static boolean isUnnamed(Worksheet worksheet) {
        return worksheet.sheet.name().matches("(?i)(sheet|工作表) ?\\d+");
    }

    private static List<Worksheet> worksheets(Container files, List<String> columns) throws InputException {
        return Tables.of(files.path()).stream()
                .map(sheet -> new Worksheet(
                        sheet,
                        FactorBlocks.of(sheet).stream()
                                .map(block -> new FactorLayout(block, columns))
                                .toList()))
                .toList();
    }

    private static List<FactorLayout.Series> series(List<Worksheet> worksheets) {
        return worksheets.stream()
                .flatMap(worksheet -> worksheet.tables.stream())
                .flatMap(table -> table.series.stream())
                .toList();
    }

    private static void requireChoices(String file, List<Worksheet> worksheets, List<String> columns)
            throws InputException {
        List<FactorColumn> values = series(worksheets).stream()
                .flatMap(FactorLayout.Series::columns)
                .toList();
        for (String name : columns) {
            if (values.stream().noneMatch(column -> column.answersTo(name))) {
                throw new InputException(TEXT.get("factors.no-column", file, name, FactorColumn.quoted(values)));
            }
        }
        for (Worksheet worksheet : worksheets) {
            for (FactorLayout.Series series : series(List.of(worksheet))) {
                if (!series.totals().isEmpty() && series.chosen(columns).isEmpty()) {
                    throw new InputException(TEXT.get(
                            "factors.choose",
                            Table.source(file, worksheet.sheet.name()),
                            FactorColumn.quoted(series.totals()),
                            series.choices().get(0)));
                }
            }
        }
    }

    /** Names what of a worksheet is not read as a table of factors. */
    private static void report(Worksheet worksheet, Notices notices) {
        Table sheet = worksheet.sheet;
        Place place = Place.ofFile(sheet.name());
        Optional<Message> unreadable = sheet.fault();
        if (unreadable.isPresent()) {
            notices.skipped("factors.unreadable", place, unreadable.get());
        } else if (worksheet.placed().isEmpty()) {
            if (!sheet.rows().isEmpty()) {
                notices.skipped("factors.worksheet", place, TEXT.get("factors.worksheet"));
            }
        } else {
            if (sheet.layout().hidden()) {
                notices.assumed("factors.hidden-worksheet", place, TEXT.get("factors.hidden-worksheet"));
            }
            worksheet.tables.stream()
                    .filter(table -> table.series.isEmpty())
                    .map(table -> table.block)
                    .forEach(block -> notices.skipped(
                            "factors.table",
                            block.place(block.heading().number(), block.title()),
                            TEXT.get("factors.table")));
            FactorBlock first = worksheet.tables.get(0).block;
            first.above().stream()
                    .filter(row -> FactorBlock.hasNumber(row)
                            && FactorBlock.filled(row).size() > 1)
                    .forEach(row -> notices.unplaced(
                            "factors.above",
                            first.place(row.number(), FactorBlock.filled(row).get(0)),
                            TEXT.get("factors.above")));
        }
    }
}
