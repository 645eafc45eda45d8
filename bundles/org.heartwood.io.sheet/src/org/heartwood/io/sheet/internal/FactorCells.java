package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.heartwood.io.sheet.internal.FactorUnit.Gas;

/** Reads the value in a cell of a table of factors, with the unit and the multiplier that stand anywhere around it. */
final class FactorCells {
    /** A cell with all that is said of its unit, and the amount of that unit which it is for. */
    record Reading(
            FactorColumn column, String typed, double number, double amount, List<FactorUnit> units, FactorUnit unit) {
        double kilograms() {
            return number
                    / amount
                    * (unit.hasMass() ? unit.kilograms() : 1)
                    / PerUnit.of(unit.per()).count();
        }

        /** The words that make a value a part, or "". */
        String part() {
            return unit.gas() != Gas.PART
                    ? ""
                    : units.stream()
                            .filter(each -> each.gas() == Gas.PART || each.gas().isSingle())
                            .map(FactorUnit::text)
                            .findFirst()
                            .orElse("");
        }
    }

    final Decimals decimals;
    final FactorNotes notes;
    /** By the index of a column of values, the column that says how much each is for. */
    final Map<Integer, FactorColumn> amounts = new HashMap<>();

    private final FactorLayout layout;
    private final FactorBlock block;
    private final Consumer<FactorColumn> takenAsGwp;
    private final Map<Integer, List<FactorScale>> scales = new HashMap<>();
    private final Map<String, FactorUnit> cellUnits = new HashMap<>();
    private final Map<String, FactorUnit> cellGases = new HashMap<>();
    private final Map<String, Optional<FactorUnit>> cellProse = new HashMap<>();
    private Optional<FactorUnit> sectionUnit = Optional.empty();

    /** @param takenAsGwp is told of each column whose values, for want of a unit, are read as GWPs */
    FactorCells(FactorLayout layout, int lastRow, Consumer<FactorColumn> takenAsGwp) {
        this.layout = layout;
        this.takenAsGwp = takenAsGwp;
        block = layout.block;
        decimals = new Decimals(block.sheet().delimiter());
        notes = new FactorNotes(layout, lastRow);
        for (FactorColumn column : layout.values) {
            FactorAmounts.of(column, layout.columns, block).ifPresent(amount -> amounts.put(column.index(), amount));
            Stream<String> headings = Stream.concat(
                    Stream.of(column.group()), block.headings().stream().map(row -> row.text(column.index())));
            scales.put(
                    column.index(),
                    Stream.concat(headings.flatMap(text -> FactorScale.in(text).stream()), notes.scales.stream())
                            .distinct()
                            .toList());
        }
        for (Table.Row row : block.body()) {
            layout.values.stream()
                    .filter(column -> !row.stored().contains(column.index()))
                    .forEach(column -> FactorValue.of(row.text(column.index()))
                            .ifPresent(value -> decimals.survey(value.digits())));
        }
    }

    /** A unit in a section's title holds for the rows below it. */
    void section(String title) {
        sectionUnit = FactorUnit.inProse(title);
    }

    Reading read(Table.Row row, FactorColumn column) {
        String typed = row.text(column.index());
        Optional<FactorValue> value = FactorValue.of(typed);
        List<FactorUnit> units = new ArrayList<>();
        value.ifPresent(each -> units.add(each.unit()));
        FactorMarks.shownUnit(row, column).ifPresent(units::add);
        layout.gases.forEach(
                each -> units.add(cellGases.computeIfAbsent(block.text(row, each.index()), FactorUnit::emitted)));
        layout.unitsOf(column)
                .forEach(each ->
                        units.add(cellUnits.computeIfAbsent(block.text(row, each.index()), FactorUnit::inCell)));
        units.addAll(column.units());
        units.addAll(notes.about(row));
        units.removeIf(FactorUnit::isEmpty);
        // A title's unit is that of the totals, and not of a gas that has its own.
        FactorUnit near = FactorMeasure.of(units);
        if (!near.gas().isSingle() || near.gas() == Gas.CO2 || !near.hasMass()) {
            units.addAll(sectionUnit.map(List::of).orElse(notes.titles));
        }
        if (units.stream().noneMatch(unit -> unit.hasMass() || unit.gas() == Gas.OTHER)) {
            List<FactorUnit> inRow = block.cells(row).stream()
                    .filter(FactorBlock::isTitle)
                    .flatMap(cell -> cellProse.computeIfAbsent(cell, FactorUnit::inProse).stream())
                    .toList();
            units.addAll(inRow.isEmpty() ? notes.general : inRow);
        }
        units.addAll(notes.within(row));
        // "Per unit" in a heading is a piece only where the rows state no units.
        if (!layout.units.isEmpty()
                && layout.units.stream().allMatch(each -> row.text(each.index()).isEmpty())) {
            units.replaceAll(unit -> FactorUnit.isAnyUnit(unit.per())
                    ? new FactorUnit(unit.text(), unit.kilograms(), unit.gas(), "")
                    : unit);
        }
        if (layout.listsGwps && units.stream().allMatch(unit -> unit.per().isEmpty())) {
            takenAsGwp.accept(column);
            units.add(new FactorUnit("GWP", 1, Gas.CO2E, "kg"));
        }
        return new Reading(
                column,
                typed,
                value.map(each -> each.number(decimals, row.stored().contains(column.index())))
                                .orElse(Double.NaN)
                        * scales(column).stream()
                                .mapToDouble(FactorScale::times)
                                .findFirst()
                                .orElse(1),
                amount(row, column, units),
                units,
                FactorMeasure.of(units));
    }

    List<FactorScale> scales(FactorColumn column) {
        return scales.getOrDefault(column.index(), List.of());
    }

    /** A whole unit, such as kgCO2e/kg, is for one kg whatever the amount. */
    private double amount(Table.Row row, FactorColumn column, List<FactorUnit> units) {
        return amounts.containsKey(column.index())
                        && units.stream()
                                .noneMatch(unit -> unit.hasMass() && !unit.per().isEmpty())
                ? FactorAmounts.number(row, amounts.get(column.index()), decimals)
                : 1;
    }
}
