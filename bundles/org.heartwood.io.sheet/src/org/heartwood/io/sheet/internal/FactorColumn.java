package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/**
 * A column of a factor table.
 *
 * @param group the heading that spans it and its neighbours, or ""
 * @param heading its own, or ""
 * @param units what its headings say of its unit, the nearest to the numbers first
 * @param numbers how many of its cells are numbers
 * @param words how many are neither that nor missing
 */
record FactorColumn(
        int index,
        String group,
        String heading,
        Optional<FactorRole> role,
        List<FactorUnit> units,
        int numbers,
        int words) {
    private static final Pattern NO_EMISSION = Pattern.compile(
            "(?i).*(uncertain|oxidation|oxidi[sz]|\\bload\\b|\\bloss\\b|\\bgsd\\b|deviation|density|heat content"
                    + "|\\(%\\)|不确定|氧化率|折标|密度|热值|发热量|含碳).*");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)");
    private static final Pattern EDITION = Pattern.compile("(?i)(?<![a-z])(ar ?\\d|sar|gwp)(?![a-z])|margin");

    static List<FactorColumn> of(FactorBlock block) {
        int width = Math.min(
                block.to(),
                Stream.concat(block.headings().stream(), block.body().stream())
                        .mapToInt(row -> row.cells().size())
                        .max()
                        .orElse(0));
        List<Table.Row> rows =
                block.body().stream().filter(row -> block.cells(row).size() > 1).toList();
        List<FactorColumn> columns = new ArrayList<>();
        List<String> left = List.of();
        for (int i = block.from(); i < width; i++) {
            int index = i;
            List<String> cells = rows.stream()
                    .map(row -> row.text(index))
                    .filter(cell -> !FactorValue.isMissing(cell))
                    .toList();
            int numbers = (int) cells.stream().filter(FactorValue::isNumber).count();
            List<String> own = block.headings().stream()
                    .map(row -> row.text(index).replaceAll("\\s+", " "))
                    .toList();
            List<String> texts = spanned(own, cells.isEmpty() || numbers > 0 ? left : List.of());
            left = texts;
            columns.add(of(index, texts, numbers, cells.size() - numbers));
        }
        return columns;
    }

    /** A heading spans the blank cells to its right, as far as there are headings under them. */
    private static List<String> spanned(List<String> own, List<String> left) {
        List<String> texts = new ArrayList<>(own);
        if (own.stream().anyMatch(text -> !text.isEmpty())) {
            for (int level = 0; level < left.size() && own.get(level).isEmpty(); level++) {
                texts.set(level, left.get(level));
            }
        }
        return texts;
    }

    private static FactorColumn of(int index, List<String> headings, int numbers, int words) {
        List<String> texts = headings.stream()
                .filter(text -> !FactorValue.isMissing(text))
                .distinct()
                .toList();
        List<FactorUnit> units = new ArrayList<>();
        texts.forEach(text -> units.add(0, FactorUnit.overColumn(text)));
        if (units.stream().anyMatch(unit -> unit.gas() == FactorUnit.Gas.CO2E)) {
            // Under "kgCO2e/kg", a refrigerant is what the factor is for.
            units.replaceAll(unit -> FactorUnit.inHeading(unit.text()));
        }
        // Under "Factor", a second row that says "kgCO2e/kg" is its unit, and not the column's name.
        int own = texts.size() - 1;
        if (own > 0 && (FactorUnit.isBare(texts.get(own)) || units.get(0).gas() == FactorUnit.Gas.OTHER)) {
            own--;
        }
        units.removeIf(FactorUnit::isEmpty);
        String heading = own < 0 ? "" : texts.get(own);
        return new FactorColumn(
                index, own > 0 ? texts.get(own - 1) : "", heading, FactorRole.of(heading), units, numbers, words);
    }

    boolean is(FactorRole role) {
        return role().equals(Optional.of(role));
    }

    String label() {
        return Stream.of(group, heading).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    /** For a message. */
    static List<Message> quoted(List<FactorColumn> columns) {
        return columns.stream()
                .map(column -> Table.TEXT.get("factors.quoted", column.label(), Table.letter(column.index())))
                .toList();
    }

    /** Whether the user means it by a heading or a letter. */
    boolean answersTo(String name) {
        return Stream.of(label(), heading, Table.letter(index)).map(Names::key).anyMatch(Names.key(name)::equals);
    }

    FactorUnit.Gas gas() {
        return FactorMeasure.gas(units);
    }

    /** What its headings say that it is per, as a key; "" if they leave that to the rows. */
    String per() {
        return units.stream()
                .map(FactorUnit::per)
                .filter(per -> !per.isEmpty() && !FactorUnit.isAnyUnit(per))
                .map(Names::key)
                .findFirst()
                .orElse("");
    }

    /** Whether it could hold factors, if something else says that it does. */
    boolean isFreeNumbers() {
        return numbers > 0
                && role().filter(role -> role != FactorRole.VALUE).isEmpty()
                && gas() != FactorUnit.Gas.OTHER
                && !NO_EMISSION.matcher(heading).matches();
    }

    /** Whether its own heading says that it holds factors. */
    boolean isFactors() {
        return isFreeNumbers()
                && (is(FactorRole.VALUE)
                        || units.stream()
                                .filter(unit -> !unit.text().equals(group))
                                .anyMatch(unit -> unit.gas() != FactorUnit.Gas.UNSTATED));
    }

    boolean isUnderFactors() {
        return isFreeNumbers()
                && !group.isEmpty()
                && (FactorRole.of(group).equals(Optional.of(FactorRole.VALUE))
                        || FactorUnit.inHeading(group).isEmission());
    }

    /** The year in its label, or 0. */
    int year() {
        return YEAR.matcher(label())
                .results()
                .mapToInt(found -> Integer.parseInt(found.group()))
                .findFirst()
                .orElse(0);
    }

    /** Whether a text tells one edition of the same factors from another, rather than one activity from another. */
    static boolean isEdition(String text) {
        return YEAR.matcher(text).find() || EDITION.matcher(text).find();
    }
}
