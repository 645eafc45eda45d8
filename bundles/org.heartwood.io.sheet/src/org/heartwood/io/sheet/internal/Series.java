package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.quantity.Unit;

/** The amounts of one thing in a ledger or a table of output, over time: a column of it, or one or more rows. */
final class Series {
    /** Totals are rounded as they are shown, but by no more than this share. */
    private static final double TOLERANCE = 0.005;

    /** A cell. It has no figure if it is blank or cannot be read. */
    record Reading(When when, Table.Row row, Heading column, Optional<Figure> figure, FactorySheet sheet) {
        Remarks.Spot spot() {
            return sheet.at(row, column);
        }
    }

    /** A total that the table states, and the readings that stand before it since the last one. */
    private record Total(Reading stated, List<Reading> parts) {}

    final Register register;
    final String name;
    final String unit;
    /** Its first row, or the row of headings if it is a column. */
    final Table.Row row;
    /** Where its name stands. */
    final Heading column;

    private final List<Reading> readings = new ArrayList<>();
    private final List<Total> totals = new ArrayList<>();
    private int totalled;

    Series(Register register, String name, String unit, Table.Row row, Heading column) {
        this.register = register;
        this.name = name;
        this.unit = Caption.knownUnit(unit);
        this.row = row;
        this.column = column;
    }

    private Reading reading(When when, Table.Row at, Heading heading) {
        Optional<Figure> figure = register.sheet().peek(at, heading).flatMap(found -> found.in(unit, ""));
        return new Reading(when, at, heading, figure, register.sheet());
    }

    void add(When when, Table.Row at, Heading heading) {
        readings.add(reading(when, at, heading));
    }

    void addTotal(Table.Row at, Heading heading) {
        totals.add(new Total(
                reading(register.period(), at, heading), List.copyOf(readings.subList(totalled, readings.size()))));
        totalled = readings.size();
    }

    /** Takes in the same thing's readings of other months, from another table. Returns false if any month is in both. */
    boolean join(Series other) {
        if (other.register == register
                || readings.stream()
                        .anyMatch(own -> other.readings.stream().anyMatch(each -> each.when.overlaps(own.when)))) {
            return false;
        }
        readings.addAll(other.readings);
        totals.addAll(other.totals);
        return true;
    }

    List<Reading> readings() {
        return readings;
    }

    /** What its row says in that column; "" for a series that is a column. */
    String text(Register.Role role) {
        return row == register.head() ? "" : FactorySheet.text(row, register.get(role));
    }

    Remarks.Spot spot() {
        return register.sheet().at(row, column).quoting(name);
    }

    /** Quarters and years that stand among months are their subtotals. With no months at all, a total is the amount. */
    void settle() {
        int finest = readings.stream()
                .filter(each -> each.figure.isPresent())
                .mapToInt(each -> each.when.months())
                .min()
                .orElse(0);
        List<When> fine = readings.stream()
                .filter(each -> each.when.months() == finest && each.figure.isPresent())
                .map(Reading::when)
                .distinct()
                .toList();
        for (Reading coarse : List.copyOf(readings)) {
            if (finest > 0 && coarse.when.months() > finest && fine.stream().anyMatch(coarse.when::contains)) {
                readings.remove(coarse);
                totals.add(new Total(
                        coarse,
                        readings.stream()
                                .filter(each -> each.when.months() == finest && coarse.when.contains(each.when))
                                .toList()));
            }
        }
        if (finest == 0
                && !totals.isEmpty()
                && totals.get(totals.size() - 1).stated.figure.isPresent()) {
            readings.clear();
            readings.add(totals.get(totals.size() - 1).stated);
            totals.clear();
        }
    }

    /** Drops the readings of other periods, unless it has no others. */
    void keep(When period) {
        List<Reading> outside = readings.stream()
                .filter(each -> each.when.hasYear() == period.hasYear() && !period.overlaps(each.when))
                .toList();
        if (outside.size() == readings.size()
                && !outside.isEmpty()
                && outside.get(outside.size() - 1).when.end()
                                - outside.get(0).when.first()
                        <= 12) {
            spot().assumed("ledger.other-period", period.text());
        } else {
            outside.stream()
                    .filter(each -> each.figure.isPresent())
                    .forEach(each -> each.sheet.at(each.row).skipped("ledger.outside", period.text()));
            readings.removeAll(new HashSet<>(outside));
        }
    }

    private static Optional<Figure> sum(List<Reading> readings) {
        return readings.stream().flatMap(each -> each.figure.stream()).reduce(Figure::plus);
    }

    Optional<Figure> sum() {
        return sum(readings);
    }

    /** Its sum in its dimension's base unit, to compare it with others. */
    double size() {
        return sum().map(Figure::value).orElse(0.0)
                * Unit.parse(unit).map(Unit::size).orElse(1.0);
    }

    /** Takes another series off it, reading by reading. */
    void subtract(Series other) {
        readings.replaceAll(own -> {
            Optional<Figure> less = sum(other.readings.stream()
                            .filter(each -> own.when.contains(each.when))
                            .toList())
                    .flatMap(figure -> figure.in(unit, other.unit));
            return new Reading(
                    own.when,
                    own.row,
                    own.column,
                    own.figure.map(figure -> less.map(figure::minus).orElse(figure)),
                    own.sheet);
        });
    }

    /** Says what is blank, cannot be read, or does not add up. Returns the text of the cells that cannot be read. */
    List<String> check() {
        List<String> unread = new ArrayList<>();
        List<String> blank = new ArrayList<>();
        for (Reading each : readings) {
            String cell = FactorySheet.text(each.row, each.column);
            if (each.sheet.figure(each.row, each.column).isPresent() && each.figure.isEmpty()) {
                each.spot().quoting(cell).skipped("factory.other-unit");
            }
            if (each.figure.isEmpty() && !cell.isEmpty()) {
                unread.add((readings.size() > 1 ? each.when.text() : each.column.text()) + ": " + cell);
            } else if (each.figure.isEmpty()) {
                blank.add(each.when.text());
            } else if (each.figure.get().value() < 0) {
                each.spot().quoting(cell).assumed("ledger.negative");
            }
        }
        if (!blank.isEmpty() && blank.size() == readings.size()) {
            spot().skipped("factory.no-amount");
        } else if (!blank.isEmpty()) {
            spot().quoting(name + ": " + String.join(", ", blank)).skipped("ledger.blank");
        }
        for (Total total : totals) {
            total.stated
                    .figure
                    .filter(stated ->
                            !addsUp(total.parts, stated) && !addsUp(readings, stated) && !addsUp(before(total), stated))
                    .ifPresent(stated -> total.stated
                            .spot()
                            .quoting(name + ": " + stated.text() + " ≠ "
                                    + sum(total.parts.isEmpty() ? readings : total.parts)
                                            .map(Figure::text)
                                            .orElse("0"))
                            .assumed("ledger.total"));
        }
        return unread;
    }

    /** A grand total covers the readings of all the subtotals before it. */
    private List<Reading> before(Total total) {
        return totals.subList(0, totals.indexOf(total) + 1).stream()
                .flatMap(each -> each.parts.stream())
                .toList();
    }

    private static boolean addsUp(List<Reading> parts, Figure stated) {
        double rounding = stated.rounding()
                + parts.stream()
                                .flatMap(each -> each.figure.stream())
                                .mapToDouble(Figure::rounding)
                                .min()
                                .orElse(0)
                        * parts.size();
        return Math.abs(sum(parts).map(Figure::value).orElse(0.0) - stated.value())
                <= Math.min(rounding, TOLERANCE * Math.abs(stated.value())) + 1e-9;
    }

    /** From January to December, with a blank for a month that has no figure. Empty unless it is kept by months. */
    Optional<String> monthly() {
        if (sum().isEmpty() || readings.stream().anyMatch(each -> each.when.months() > 1)) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, 12)
                .mapToObj(month -> sum(readings.stream()
                                .filter(each -> each.when.first() % 12 == month)
                                .toList())
                        .map(Figure::text)
                        .orElse(""))
                .collect(Collectors.joining(";")));
    }
}
