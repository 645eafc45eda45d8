package org.heartwood.io.sheet.internal;

import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the series of a table, whether its months are in rows, in columns, or not given. */
final class SeriesReader {
    private static final Set<Register.Role> OF_AMOUNTS =
            EnumSet.of(Register.Role.AMOUNT, Register.Role.OUTPUT, Register.Role.TOTAL);
    private static final List<Register.Role> NAMING =
            List.of(Register.Role.CLASS, Register.Role.PLACE, Register.Role.NAME, Register.Role.CODE);

    private final Register register;
    private final FactorySheet sheet;
    private final Heading period;
    private final Days days;
    private final Heading amount;
    private final List<Heading> names;
    private final Map<String, Series> series = new LinkedHashMap<>();
    private Optional<When> before = Optional.empty();
    private When title;

    private SeriesReader(Register register) {
        this.register = register;
        sheet = register.sheet();
        title = register.period();
        Heading first = register.headings().stream()
                .filter(heading -> register.role(heading)
                        .filter(role -> role == Register.Role.IGNORED || role == Register.Role.YEAR)
                        .isEmpty())
                .filter(heading -> register.rows().stream()
                        .anyMatch(row -> !row.cell(heading.index()).isEmpty()))
                .findFirst()
                .orElse(Heading.NONE);
        period = Stream.of(register.get(Register.Role.PERIOD), first, register.get(Register.Role.YEAR))
                .filter(heading -> register.periods().isEmpty()
                        && holdsPeriods(heading, heading == first && !register.has(Register.Role.PERIOD)))
                .findFirst()
                .orElse(Heading.NONE);
        days = Days.of(register.rows().stream().map(row -> row.text(period.index())));
        amount = Stream.of(Register.Role.OUTPUT, Register.Role.AMOUNT, Register.Role.TOTAL)
                .map(register::get)
                .filter(Heading::exists)
                .findFirst()
                .orElse(Heading.NONE);
        List<Heading> named = NAMING.stream()
                .map(register::get)
                .filter(heading -> heading.exists() && heading != period)
                .toList();
        names = named.isEmpty()
                        && first != period
                        && (!register.periods().isEmpty() || amount.exists() && !period.exists() && first != amount)
                ? List.of(first)
                : named;
    }

    static List<Series> of(Register register) {
        var reader = new SeriesReader(register);
        boolean inRows = !register.periods().isEmpty()
                || !reader.names.isEmpty()
                        && reader.amount.exists()
                        && (reader.amount == register.get(Register.Role.AMOUNT)
                                || !reader.period.exists()
                                || register.has(Register.Role.CODE)
                                || register.has(Register.Role.NAME));
        if (inRows) {
            reader.readRows();
        } else {
            reader.readColumns();
        }
        reader.series.values().forEach(Series::settle);
        return List.copyOf(reader.series.values());
    }

    /** Under any heading but "Month", a bare number is the number of its row. */
    private boolean holdsPeriods(Heading heading, boolean unheaded) {
        return register.rows().stream()
                .limit(Header.ROWS_SEARCHED)
                .map(row -> row.text(heading.index()))
                .anyMatch(cell -> When.parse(cell).isPresent()
                        && !(unheaded && FactorySheet.isNumber(cell) && !cell.matches("20\\d\\d\\.?\\d\\d?")));
    }

    private Optional<When> when(Table.Row row) {
        When.parse(row.text(register.get(Register.Role.YEAR).index()))
                .filter(year -> !year.equals(title))
                .ifPresent(year -> {
                    title = year;
                    before = Optional.empty();
                });
        if (!period.exists()) {
            return Optional.of(title);
        }
        Optional<When> when = When.parse(row.text(period.index()), days).map(found -> found.after(before, title));
        if (when.isPresent()) {
            before = when;
        }
        return when;
    }

    private boolean isTotal(Table.Row row) {
        return Stream.concat(FactorySheet.filled(row).stream().limit(3), Stream.of(row.text(period.index())))
                .anyMatch(cell -> FactorySheet.isTotal(cell) || Words.is("column.total", cell));
    }

    private static boolean hasNumbers(Table.Row row, Collection<Heading> columns) {
        return columns.stream().anyMatch(column -> FactorySheet.isNumber(row.text(column.index())));
    }

    private void readColumns() {
        List<Heading> columns = register.headings().stream()
                .filter(heading -> heading != period
                        && !heading.parts().isEmpty()
                        && register.role(heading)
                                .filter(role -> !OF_AMOUNTS.contains(role))
                                .isEmpty())
                .filter(heading ->
                        register.rows().stream().anyMatch(row -> FactorySheet.isNumber(row.text(heading.index()))))
                .toList();
        sheet.survey(register.rows(), columns);
        for (Heading column : columns) {
            String unit = Stream.concat(
                            Stream.of(column.unit()),
                            register.rows().stream().limit(1).map(row -> unit(row, column)))
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .orElse("");
            series.put(
                    String.valueOf(column.index()), new Series(register, name(column), unit, register.head(), column));
        }
        for (Table.Row row : register.rows()) {
            Optional<When> when = when(row);
            if (isTotal(row)
                    && (when.isEmpty() || !period.exists() || when.get().months() > 1)) {
                series.values().forEach(each -> each.addTotal(row, each.column));
            } else if (when.isPresent() && (period.exists() || hasNumbers(row, columns))) {
                if (sheet.stands(row, period)) {
                    series.values().forEach(each -> each.add(when.get(), row, each.column));
                }
            } else {
                sheet.leaveOut(row, hasNumbers(row, columns) && !Words.is("column.ignored", row.text(period.index())));
            }
        }
    }

    /** Under 天然气, the part 用量 says nothing more. */
    private static String name(Heading column) {
        List<String> parts = column.parts().stream()
                .filter(part -> !Words.is("column.amount", Caption.of(part).name()))
                .toList();
        return parts.isEmpty() || !parts.contains(column.parts().get(0))
                ? column.name()
                : new Heading(column.index(), parts).name();
    }

    /** From the row's unit cell, the number's own, or the line above the table. */
    private String unit(Table.Row row, Heading column) {
        return Stream.of(
                        FactorySheet.text(row, register.get(Register.Role.UNIT)),
                        column.unit(),
                        sheet.peek(row, column).map(Figure::unit).orElse(""))
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .or(register.titles()::unit)
                .orElse("");
    }

    private void readRows() {
        Map<Heading, When> columns = new LinkedHashMap<>(register.periods());
        // A month may have a column of costs beside that of amounts.
        columns.keySet()
                .removeIf(heading -> Words.has("money", heading.unit())
                        || heading.parts().size() > 1
                                && Words.has(
                                        "derived",
                                        heading.parts().get(heading.parts().size() - 1))
                                && !heading.is("column.output"));
        List<Heading> amounts = columns.isEmpty() ? List.of(amount) : List.copyOf(columns.keySet());
        sheet.survey(register.rows(), amounts);
        sheet.survey(
                register.rows(),
                Stream.of(Register.Role.MASS, Register.Role.HOURS, Register.Role.PRICE, Register.Role.VALUE)
                        .map(register::get)
                        .toList());
        Heading named = register.has(Register.Role.NAME)
                ? register.get(Register.Role.NAME)
                : names.isEmpty() ? Heading.NONE : names.get(names.size() - 1);
        for (Table.Row row : register.rows()) {
            List<Caption> captions = names.stream()
                    .map(heading -> FactorySheet.text(row, heading))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .map(Caption::of)
                    .toList();
            Optional<When> when = when(row);
            boolean figures = hasNumbers(row, amounts) || hasNumbers(row, List.of(amount));
            if (captions.isEmpty() || when.isEmpty() && !isTotal(row)) {
                sheet.leaveOut(row, figures && !isTotal(row));
            } else if (!register.isAside(row) && when.isPresent() && sheet.stands(row, named)) {
                String unit = captions.stream()
                        .map(Caption::unit)
                        .filter(own -> !own.isEmpty()
                                && !register.has(Register.Role.CODE)
                                && FactorySheet.text(row, register.get(Register.Role.UNIT))
                                        .isEmpty())
                        .findFirst()
                        .orElseGet(() -> unit(
                                row,
                                amounts.get(0).unit().isEmpty()
                                                && !amount.unit().isEmpty()
                                        ? amount
                                        : amounts.get(0)));
                String name = name(row, named);
                String key = String.join(
                        "\t",
                        name,
                        unit,
                        row.text(register.get(Register.Role.CODE).index()),
                        row.text(register.get(Register.Role.DESTINATION).index()));
                Series own = series.computeIfAbsent(
                        period.exists() || register.has(Register.Role.YEAR) ? key : key + row.number(),
                        unused -> new Series(register, name, unit, row, named));
                if (columns.isEmpty()) {
                    own.add(when.get(), row, amount);
                } else {
                    int shift = register.has(Register.Role.YEAR)
                            ? title.first() - register.period().first()
                            : 0;
                    columns.forEach(
                            (column, month) -> own.add(new When(month.first() + shift, month.months()), row, column));
                    own.addTotal(row, amount);
                }
            }
        }
    }

    /** A name such as 一车间 or 用量 needs the class beside it to say what is measured. */
    private String name(Table.Row row, Heading named) {
        String own = Caption.of(FactorySheet.text(row, named)).name();
        String kind = Caption.of(FactorySheet.text(row, register.get(Register.Role.CLASS)))
                .name();
        String place = named == register.get(Register.Role.PLACE)
                ? ""
                : FactorySheet.text(row, register.get(Register.Role.PLACE));
        boolean tells = Carrier.of(own, "").isPresent() || register.has(Register.Role.DESTINATION) || kind.equals(own);
        boolean plain = !tells && !kind.isEmpty() && Words.is("column.amount", own);
        return Stream.of(place, tells ? "" : kind, plain ? "" : own)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
