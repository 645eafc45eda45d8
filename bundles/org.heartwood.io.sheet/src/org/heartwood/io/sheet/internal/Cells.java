package org.heartwood.io.sheet.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Typed;

/** Takes off a cell what a spreadsheet or its user has put around its value. */
final class Cells {
    /** Why a cell cannot be read. Its message takes the cell, and then the readings that it could have. */
    static final class Unreadable extends Exception {
        final String rule;
        final transient List<String> readings;

        Unreadable(String rule, String... readings) {
            super(rule, null, false, false);
            this.rule = rule;
            this.readings = List.of(readings);
        }
    }

    private static final Pattern ERROR = Pattern.compile(
            "(?i)#(REF!|N/A|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|CALC!|FIELD!|BLOCKED!|UNKNOWN!|GETTING_DATA|NOT CALCULATED!|WERT!|BEZUG!|NV|ZAHL!|#{2,})|Err:\\d{3}");
    private static final Pattern DATE = Pattern.compile(
            "(19|20)\\d\\d([-/])\\d\\d?\\2\\d\\d?|\\d\\d?([-/])\\d\\d?\\3(19|20)\\d\\d|\\d\\d?月\\d\\d?日");
    private static final Pattern TIME = Pattern.compile("\\d+(:\\d\\d){1,2}");
    private static final Pattern BRACKETED = Pattern.compile("[(（][\\d.,\\s]+[)）]");
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—/／－\\\\]{1,3}|n/?a|n\\.a\\.|无|不适用");
    private static final Pattern CURRENCY = Pattern.compile("^(?:[¥￥$€£]|RMB|CNY)\\s*|\\s*[元€]$");
    private static final Set<Field> NAMES_TOO = namesToo();
    private static final Set<Field> WORDS =
            EnumSet.of(Field.NAME, Field.NOTE, Field.UNIT, Field.SOURCE, Field.SUPPLIER, Field.CUT_OFF_REASON);

    private final Decimals decimals;
    private final Set<String> parameters;
    /** How many cells the headings have, if most rows have just as many and commas part them; else 0. */
    private final int width;

    Cells(Table table, Header header, List<Table.Row> rows, Set<String> parameters) {
        this.parameters = parameters;
        decimals = new Decimals(table.delimiter());
        int headings = header.columns().size();
        width = table.delimiter().equals(",")
                        && 2
                                        * rows.stream()
                                                .filter(row -> row.cells().size() == headings)
                                                .count()
                                >= rows.size()
                ? headings
                : 0;
        List<Column> numeric =
                header.columns().stream().filter(Cells::holdsNumbers).toList();
        if (!table.delimiter().equals(",")
                || rows.stream()
                        .anyMatch(row ->
                                numeric.stream().anyMatch(column -> Decimals.isMarked(row.cell(column.index()))))) {
            rows.forEach(row -> numeric.stream()
                    .filter(column ->
                            !row.stored().contains(column.index()) && isNumber(column, row.text(column.index())))
                    .forEach(column -> decimals.survey(row.text(column.index()))));
        }
    }

    static boolean holdsNumbers(Column column) {
        Field field = column.field();
        return field == null
                ? column.kind() == Column.Kind.MONTH
                        || column.kind() == Column.Kind.VARIANT
                        || column.named()
                                .filter(named -> named.field().kind() == PluginField.Kind.NUMBER)
                                .isPresent()
                : field.takesFormula() || field == Field.ALLOCATION || field == Field.DISPLACES;
    }

    /** A column of factors may hold a name such as "Board, 1,5 mm". */
    private boolean isNumber(Column column, String cell) {
        return !NAMES_TOO.contains(column.field())
                || Typed.tryParse(Decimals.narrow(cell).replaceAll("(?<=\\d)([.,'’\\p{Z}](?=\\d)|[万亿])", ""))
                        .filter(typed -> parameters.containsAll(typed.formula().names())
                                && (typed.unit().isEmpty() || typed.unit().matches("%|.*(/|CO2).*")))
                        .isPresent();
    }

    private static Set<Field> namesToo() {
        Set<Field> fields = EnumSet.of(Field.CARBON_FRACTION, Field.ALLOCATION, Field.DISPLACES);
        Arrays.stream(Field.values()).filter(Field::holdsFactor).forEach(fields::add);
        return fields;
    }

    /** Whether it is a dash or a word that stands for a blank. */
    static boolean isNothing(String cell) {
        return cell.length() <= 4
                && !cell.isEmpty()
                && !Character.isDigit(cell.charAt(0))
                && NOTHING.matcher(cell).matches();
    }

    static boolean isError(String cell) {
        return (cell.startsWith("#") || cell.startsWith("Err:"))
                && ERROR.matcher(cell).matches();
    }

    /** Without the marks that keep a cell text: our own apostrophe, and the ="…" of ERP exports. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && cell.matches("(?s)'\\s*[-=+@\\d].*")
                ? cell.substring(1)
                : cell.startsWith("=\"") && cell.matches("=\"[^\"]*\"") ? cell.substring(2, cell.length() - 1) : cell;
    }

    /** What a filled cell of a known column says; "" if it is a dash that stands for nothing. */
    String read(Column column, Table.Row row) throws Unreadable {
        String cell = row.text(column.index());
        Field field = column.field();
        boolean amount =
                field == Field.AMOUNT || column.kind() == Column.Kind.MONTH || column.kind() == Column.Kind.VARIANT;
        if (isError(cell)) {
            throw new Unreadable(cell.equals(Table.NOT_CALCULATED) ? "sheet.not-calculated" : "sheet.error-cell");
        }
        if (amount && row.cell(column.index()).startsWith(Table.MERGED)) {
            throw new Unreadable("sheet.merged");
        }
        if (WORDS.contains(field) || row.stored().contains(column.index())) {
            return cell;
        }
        if (!amount && isNothing(cell) && !parameters.contains(cell)) {
            return "";
        }
        return holdsNumbers(column) && !cell.isEmpty()
                ? number(column, field == Field.PRICE ? CURRENCY.matcher(cell).replaceAll("") : cell)
                : cell;
    }

    boolean assumesPoint(Column column, Table.Row row) {
        String cell = row.text(column.index());
        return decimals.assumesPoint(cell) && holdsNumbers(column) && isNumber(column, cell);
    }

    /** Whether a comma without quotation marks may have cut a number in two, and pushed an empty cell past the headings. */
    boolean looksSplit(Column column, Table.Row row) {
        return width > 0
                && row.cells().size() > width
                && row.cell(width).isEmpty()
                && holdsNumbers(column)
                && (row.cell(column.index()) + "," + row.cell(column.index() + 1)).matches("-?\\d+,\\d+(\\.\\d+)?");
    }

    private String number(Column column, String cell) throws Unreadable {
        if (decimals.isPlain(cell)) {
            return cell;
        }
        if (cell.length() <= 10 && cell.indexOf('.') < 0 && DATE.matcher(cell).matches()) {
            throw new Unreadable("sheet.date");
        }
        if (cell.indexOf(':') > 0 && TIME.matcher(cell).matches()) {
            throw new Unreadable("sheet.time");
        }
        if (!cell.isEmpty()
                && "(（".indexOf(cell.charAt(0)) >= 0
                && BRACKETED.matcher(cell).matches()) {
            throw new Unreadable("sheet.bracketed");
        }
        String level = Superscripts.powers(cell, parameters).orElseThrow(() -> new Unreadable("sheet.superscript"));
        Optional<String> plain = decimals.plain(level);
        if (plain.equals(Optional.of(cell)) || !isNumber(column, level)) {
            return cell;
        }
        return plain.orElseThrow(
                () -> new Unreadable("sheet.separator", Decimals.reading(level, "."), Decimals.reading(level, "")));
    }
}
