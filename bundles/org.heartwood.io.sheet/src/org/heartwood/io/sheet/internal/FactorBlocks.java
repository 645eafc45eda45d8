package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.FactorBlock.filled;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.text.Names;

/** Cuts a worksheet into its tables. Headings are looked for in each run of rows of words that rows of numbers follow. */
final class FactorBlocks {
    /** So many rows show which columns hold numbers. */
    private static final int ROWS_SAMPLED = 12;

    private final Table sheet;
    private final List<Table.Row> rows;
    private final BitSet data = new BitSet();
    private final List<FactorBlock> blocks = new ArrayList<>();
    /** The first row that no table has taken. */
    private int next;

    private FactorBlocks(Table sheet) {
        this.sheet = sheet;
        rows = sheet.rows();
        for (int i = 0; i < rows.size(); i++) {
            data.set(i, FactorBlock.hasNumber(rows.get(i)) && !headsYears(rows.get(i)));
        }
    }

    static List<FactorBlock> of(Table sheet) {
        var cut = new FactorBlocks(sheet);
        int start = cut.data.nextClearBit(0);
        for (int end = cut.data.nextSetBit(start); end >= 0; end = cut.data.nextSetBit(start)) {
            cut.search(start, end);
            start = cut.data.nextClearBit(end);
        }
        cut.takeUntil(cut.rows.size());
        return cut.blocks.stream().flatMap(block -> sideBySide(block).stream()).toList();
    }

    /** Whether its numbers are years that head columns, as in "region, 2022, 2023". */
    private static boolean headsYears(Table.Row row) {
        List<String> numbers =
                filled(row).stream().filter(FactorValue::isNumber).toList();
        if (!numbers.stream().allMatch(number -> number.length() == 4 && number.matches("(19|20)\\d\\d"))) {
            return false;
        }
        boolean series = numbers.size() > 1
                && IntStream.range(1, numbers.size())
                        .allMatch(i ->
                                Math.abs(Integer.parseInt(numbers.get(i)) - Integer.parseInt(numbers.get(i - 1))) == 1);
        return filled(row).stream().noneMatch(FactorBlocks::isUnit) && (series || roles(row) > 0);
    }

    private static long roles(Table.Row row) {
        return filled(row).stream()
                .filter(FactorBlock::isTitle)
                .flatMap(cell -> FactorRole.of(cell).stream())
                .distinct()
                .count();
    }

    private static boolean isUnit(String cell) {
        return PerUnit.of(cell).unit().isPresent() && FactorRole.of(cell).isEmpty();
    }

    private @Nullable FactorBlock running() {
        return blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
    }

    private void search(int start, int end) {
        var numeric = new BitSet();
        for (int i = end; i < end + ROWS_SAMPLED && data.get(i); i++) {
            for (int column = 0; column < rows.get(i).cells().size(); column++) {
                if (FactorValue.isNumber(rows.get(i).text(column))) {
                    numeric.set(column);
                }
            }
        }
        FactorBlock running = running();
        if (running != null && !isAfterGap(start) && restatesUnits(running, rows.get(start), numeric)) {
            takeUntil(start);
            List<Table.Row> headings = new ArrayList<>(running.headings());
            headings.removeIf(row -> row.number() > running.heading().number());
            headings.add(rows.get(start));
            open(running.above(), running.heading(), headings, start + 1);
            return;
        }
        IntStream.range(start, end)
                .filter(i -> isHeading(i, numeric))
                .boxed()
                .max(Comparator.<Integer>comparingLong(i -> filled(rows.get(i)).size() + 2 * roles(rows.get(i)))
                        .thenComparingInt(i -> -i))
                .ifPresent(heading -> openAt(heading, start, end, numeric));
    }

    private boolean isAfterGap(int i) {
        return i == 0 || rows.get(i).number() > rows.get(i - 1).number() + 1;
    }

    private static boolean restatesUnits(FactorBlock running, Table.Row row, BitSet numeric) {
        return isUnderNumbersOnly(row, numeric)
                && filled(row).stream().anyMatch(FactorUnit::isBare)
                && filled(row).stream().noneMatch(FactorValue::isNumber)
                && IntStream.range(0, row.cells().size())
                        .allMatch(column -> row.text(column).isEmpty()
                                || running.headings().stream()
                                        .anyMatch(each -> !each.text(column).isEmpty()));
    }

    /** A second row of headings says nothing where the rows have their names. */
    private static boolean isUnderNumbersOnly(Table.Row row, BitSet numeric) {
        return IntStream.range(0, row.cells().size())
                .allMatch(column -> numeric.get(column)
                        || FactorValue.isMissing(row.cell(column))
                        || row.cell(column).startsWith(Table.MERGED)
                        || FactorRole.of(row.text(column)).equals(Optional.of(FactorRole.UNIT)));
    }

    private boolean isHeading(int i, BitSet numeric) {
        Table.Row row = rows.get(i);
        if (filled(row).size() < 2) {
            return false;
        }
        boolean headsNumbers = numeric.stream()
                .mapToObj(row::text)
                .anyMatch(cell -> !FactorValue.isMissing(cell) && !cell.startsWith("#"));
        FactorBlock running = running();
        if (running == null) {
            return roles(row) > 1
                    || headsNumbers
                            && (roles(row) > 0
                                    || rows.subList(Math.max(0, i - Header.ROWS_SEARCHED), i + 2).stream()
                                            .flatMap(each -> filled(each).stream())
                                            .anyMatch(cell ->
                                                    FactorUnit.inHeading(cell).isEmission()));
        }
        // A row that lacks only its value is no heading.
        return headsNumbers
                && filled(row).stream().noneMatch(FactorBlocks::isUnit)
                && (roles(row) > 1
                        || filled(row).stream().anyMatch(running.cells(running.heading())::contains)
                        || numeric.stream()
                                .anyMatch(column ->
                                        FactorUnit.inHeading(row.text(column)).isEmission())
                        || (isAfterGap(i) || filled(rows.get(i - 1)).size() == 1)
                                && (roles(row) > 0
                                        || numeric.stream()
                                                        .noneMatch(column ->
                                                                row.text(column).isEmpty())
                                                && numeric.cardinality() > 1));
    }

    private void openAt(int heading, int start, int end, BitSet numeric) {
        int top = heading;
        while (top > Math.max(start, heading - 2) && !isAfterGap(top) && headsGroups(rows.get(top - 1), numeric)) {
            top--;
        }
        int bottom = heading + 1;
        while (bottom < Math.min(end, heading + 3) && isUnderNumbersOnly(rows.get(bottom), numeric)) {
            bottom++;
        }
        // Notes follow the table before without a gap; the titles of this one come after the gap.
        int firstTitle = running() == null
                ? 0
                : IntStream.rangeClosed(start, top)
                        .filter(this::isAfterGap)
                        .findFirst()
                        .orElse(top > start && filled(rows.get(top - 1)).size() == 1 ? top - 1 : top);
        takeUntil(firstTitle);
        open(rows.subList(firstTitle, top), rows.get(heading), rows.subList(top, bottom), bottom);
    }

    /** Whether a row above the headings has words over the numbers, and is no title that starts at the margin. */
    private static boolean headsGroups(Table.Row row, BitSet numeric) {
        return numeric.stream()
                        .anyMatch(column -> column > 0 && !row.text(column).isEmpty())
                && filled(row).stream().allMatch(cell -> FactorBlock.isTitle(cell) && !cell.matches("(?s).*[:：]"));
    }

    private void open(List<Table.Row> above, Table.Row heading, List<Table.Row> headings, int firstRow) {
        blocks.add(new FactorBlock(sheet, above, heading, headings, new ArrayList<>(), 0, Integer.MAX_VALUE));
        next = firstRow;
    }

    private void takeUntil(int end) {
        FactorBlock running = running();
        if (running != null) {
            running.body().addAll(rows.subList(next, end));
        }
        next = end;
    }

    /** A long table is often printed in two halves, so that its first heading comes again. */
    private static List<FactorBlock> sideBySide(FactorBlock block) {
        Table.Row heading = block.heading();
        String first = Names.key(filled(heading).get(0));
        int[] starts = IntStream.range(0, heading.cells().size())
                .filter(column -> Names.key(heading.text(column)).equals(first))
                .toArray();
        if (starts.length < 2
                || starts[1] - starts[0] < 2
                || FactorUnit.inHeading(first).isEmission()) {
            return List.of(block);
        }
        return IntStream.range(0, starts.length)
                .mapToObj(i -> new FactorBlock(
                        block.sheet(),
                        block.above(),
                        heading,
                        block.headings(),
                        block.body(),
                        starts[i],
                        i + 1 < starts.length ? starts[i + 1] : block.to()))
                .toList();
    }
}
