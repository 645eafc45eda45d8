package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.io.sheet.internal.FactorUnit.Gas;

/** What the columns of one table hold. */
final class FactorLayout {
    /**
     * The columns that give one factor for each row.
     *
     * @param label what tells it from the row's other factors, or ""
     * @param totals in CO2e. Of several, the user chooses
     * @param gases the mass of one gas each
     */
    record Series(String label, List<FactorColumn> totals, List<FactorColumn> gases) {
        /** The totals that the user has named, in that order, or the only one. */
        List<FactorColumn> chosen(List<String> names) {
            return totals.size() < 2
                    ? totals
                    : names.stream()
                            .flatMap(name -> {
                                List<FactorColumn> meant = totals.stream()
                                        .filter(column -> column.answersTo(name))
                                        .toList();
                                return meant.size() == 1 ? meant.stream() : Stream.empty();
                            })
                            .distinct()
                            .toList();
        }

        /** What the user chooses among. Columns of one label are told apart by their letters. */
        List<String> choices() {
            boolean distinct =
                    totals.stream().map(FactorColumn::label).distinct().count() == totals.size();
            return totals.size() < 2
                    ? List.of()
                    : totals.stream()
                            .map(column -> distinct ? column.label() : Table.letter(column.index()))
                            .toList();
        }

        Stream<FactorColumn> columns() {
            return Stream.concat(totals.stream(), gases.stream());
        }
    }

    private static final String TOTAL = "(?i)total|合计|总计";

    final FactorBlock block;
    final List<FactorColumn> columns;
    /** Those that say what a row's value is a mass of. */
    final List<FactorColumn> gases;

    final List<FactorColumn> units;
    final List<FactorColumn> values;
    /** Whether no heading says that the values are factors. */
    final boolean guessed;
    /** The columns of no known meaning that describe a row. */
    final List<FactorColumn> words;

    /** Whether it gives the global warming potentials of gases, which need no unit. */
    final boolean listsGwps;

    final List<Series> series;
    private final Map<Integer, List<FactorColumn>> ownUnits = new LinkedHashMap<>();
    private final Map<FactorRole, FactorColumn> roles = new LinkedHashMap<>();

    FactorLayout(FactorBlock block, List<String> chosen) {
        this.block = block;
        columns = FactorColumn.of(block);
        listsGwps = hasGwpHeadings();
        gases = where(column -> column.is(FactorRole.GAS) && statesGas(column));
        units = where(column -> column.is(FactorRole.UNIT) || holdsUnits(column) && !gases.contains(column));
        List<FactorColumn> headed = headed(chosen);
        guessed = headed.isEmpty();
        values = guessed ? unheaded(chosen) : headed;
        // A usual heading goes before a further one of the same meaning.
        Stream.concat(
                        where(column -> FactorRole.usual(column.heading()).equals(column.role())).stream(),
                        columns.stream())
                .forEach(column -> column.role().ifPresent(role -> roles.putIfAbsent(role, column)));
        words = where(this::describes);
        series = series();
        pairUnits();
    }

    private List<FactorColumn> where(Predicate<FactorColumn> test) {
        return columns.stream().filter(test).toList();
    }

    Optional<FactorColumn> column(FactorRole role) {
        return Optional.ofNullable(roles.get(role));
    }

    String cell(Table.Row row, FactorRole role) {
        return column(role).map(column -> block.text(row, column.index())).orElse("");
    }

    /** The columns of units that apply to a column of values. Where each column of numbers has its own, that is the next. */
    List<FactorColumn> unitsOf(FactorColumn value) {
        return ownUnits.getOrDefault(value.index(), units);
    }

    private void pairUnits() {
        List<FactorColumn> paired = units.stream()
                .filter(unit -> columns.stream()
                        .anyMatch(column -> column.index() == unit.index() - 1
                                && column.numbers() > column.words()
                                && column.role()
                                        .filter(role -> role != FactorRole.VALUE)
                                        .isEmpty()))
                .toList();
        for (FactorColumn value : paired.size() > 1 ? values : List.<FactorColumn>of()) {
            ownUnits.put(
                    value.index(),
                    units.stream()
                            .filter(unit -> !paired.contains(unit) || unit.index() == value.index() + 1)
                            .toList());
        }
    }

    /** The columns that a row's name is taken from. */
    List<FactorColumn> naming() {
        return hasNames()
                ? where(column -> column.role().filter(FactorRole::isName).isPresent())
                : words;
    }

    boolean hasNames() {
        return roles.keySet().stream().anyMatch(FactorRole::isName);
    }

    private Stream<String> cells(FactorColumn column) {
        return block.body().stream()
                .filter(row -> block.cells(row).size() > 1)
                .map(row -> row.text(column.index()))
                .filter(cell -> !cell.isEmpty())
                .distinct();
    }

    /** In a table of GWPs, or one that has no other names, a column of gases holds the names. */
    private boolean statesGas(FactorColumn column) {
        return FactorRole.usual(column.heading()).isPresent()
                || !listsGwps
                        && cells(column)
                                .anyMatch(cell -> FactorUnit.inHeading(cell).isEmission());
    }

    private boolean hasGwpHeadings() {
        List<String> headings = block.cells(block.heading());
        return headings.stream().anyMatch(text -> text.matches("(?is).*(gwp|global warming pot|全球(变暖|增温)潜).*"))
                && Stream.concat(headings.stream(), Stream.of(block.title()))
                        .anyMatch(text -> text.matches("(?is)gas|ghg|.*(refrigerant|chemical formula|气体名称|制冷剂|分子式).*"))
                && columns.stream().noneMatch(column -> column.is(FactorRole.UNIT));
    }

    private boolean holdsUnits(FactorColumn column) {
        return column.words() > 0
                && column.numbers() == 0
                && column.role().filter(role -> role != FactorRole.VALUE).isEmpty()
                && cells(column)
                        .allMatch(cell -> FactorUnit.isBare(cell)
                                && FactorUnit.inCell(cell).isEmission());
    }

    private List<FactorColumn> headed(List<String> chosen) {
        List<FactorColumn> own = where(FactorColumn::isFactors);
        List<FactorColumn> stated = own.stream()
                .filter(column ->
                        chosen.stream().anyMatch(column::answersTo) || !FactorAmounts.isResult(column, columns, block))
                .toList();
        if (stated.stream().anyMatch(FactorLayout::isTotal)) {
            return stated;
        }
        return where(column -> column.isFactors()
                || column.isUnderFactors() && (own.isEmpty() || column.heading().matches(TOTAL)));
    }

    private static boolean isTotal(FactorColumn column) {
        return column.gas() == Gas.CO2E || column.gas() == Gas.UNSTATED;
    }

    /** Columns of numbers that the user names, or that a title or a column of units shows to be emissions. */
    private List<FactorColumn> unheaded(List<String> chosen) {
        List<FactorColumn> free = where(column -> column.isFreeNumbers() && column.numbers() >= column.words());
        List<FactorColumn> named = free.stream()
                .filter(column -> chosen.stream().anyMatch(column::answersTo))
                .toList();
        boolean emissions =
                Stream.concat(block.prose().stream(), Stream.of(block.sheet().name()))
                                .anyMatch(text -> FactorUnit.inProse(text)
                                                .filter(unit -> unit.gas() != Gas.UNSTATED)
                                                .isPresent()
                                        || text.matches("(?is).{0,80}(emission factor|排放因子|排放系数).{0,40}"))
                        || Stream.concat(Stream.concat(units.stream(), gases.stream()), free.stream())
                                .flatMap(this::cells)
                                .anyMatch(cell -> List.of(Gas.CO2E, Gas.CO2)
                                        .contains(FactorUnit.inCell(cell).gas()));
        List<FactorColumn> years =
                free.stream().filter(column -> column.year() > 0).toList();
        if (emissions && !years.isEmpty()) {
            return years;
        }
        return emissions && free.size() == 1 && free.get(0).units().isEmpty() ? free : named;
    }

    private boolean describes(FactorColumn column) {
        if (values.contains(column) || units.contains(column) || gases.contains(column)) {
            return false;
        }
        boolean free = column.role()
                .map(role -> role == FactorRole.VALUE
                        || role == FactorRole.GAS
                        || role == FactorRole.ID
                                && FactorRole.usual(column.heading()).isEmpty()
                                && column.numbers() == 0
                                && !hasNames())
                .orElse(true);
        // Whole numbers before the values are classes or years, such as a vehicle's.
        boolean classes = column.numbers() > 0
                && column.units().isEmpty()
                && !values.isEmpty()
                && column.index() < values.get(0).index()
                && cells(column).filter(FactorValue::isNumber).allMatch(cell -> cell.matches("\\d+"));
        return free
                && (column.words() > column.numbers()
                                && !cells(column).allMatch(cell -> cell.matches("[\\d.,]+ ?%|[^\\p{L}\\p{N}]*"))
                        || classes);
    }

    /** Columns of different units, groups or activities give different factors. The others are editions of one. */
    private List<Series> series() {
        List<FactorColumn> whole = values.stream()
                .filter(column -> column.gas() != Gas.PART || values.size() == 1)
                .toList();
        Map<List<String>, List<FactorColumn>> grouped = whole.stream()
                .collect(Collectors.groupingBy(
                        column -> List.of(activity(column), column.per()), LinkedHashMap::new, Collectors.toList()));
        boolean labelled =
                grouped.keySet().stream().map(key -> key.get(0)).distinct().count() > 1;
        List<Series> all = new ArrayList<>();
        grouped.forEach((key, members) -> all.add(series(labelled ? key.get(0) : "", members)));
        // A column that leaves its unit to the rows stands beside those that state one.
        boolean mixed = !labelled
                && all.size() > 1
                && grouped.keySet().stream().anyMatch(key -> key.get(1).isEmpty());
        return mixed ? List.of(series("", whole)) : all;
    }

    private static Series series(String label, Collection<FactorColumn> members) {
        List<FactorColumn> totals =
                members.stream().filter(column -> !column.gas().isSingle()).toList();
        List<FactorColumn> gases =
                members.stream().filter(column -> column.gas().isSingle()).toList();
        List<FactorColumn> dioxide =
                gases.stream().filter(column -> column.gas() == Gas.CO2).toList();
        // Several columns of CO2 alone are editions too.
        return totals.isEmpty() && dioxide.size() > 1
                ? new Series(label, dioxide, List.of())
                : new Series(label, totals, gases);
    }

    /** What a column's headings say of the activity, as "Landfilled" does and "2023" does not. */
    private static String activity(FactorColumn column) {
        boolean own = !column.isFactors()
                && column.isUnderFactors()
                && !column.heading().matches(TOTAL);
        String text = own ? column.heading() : column.group();
        return FactorColumn.isEdition(text) ? "" : text;
    }
}
