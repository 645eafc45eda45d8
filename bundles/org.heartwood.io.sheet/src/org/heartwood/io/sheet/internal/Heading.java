package org.heartwood.io.sheet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.core.study.Origin;

/**
 * What stands over a column of a factory's table, in one row or several.
 *
 * @param parts from the top down, without blanks and repetitions
 */
record Heading(int index, List<String> parts) {
    /** Stands for a column that a table does not have. All its cells are blank. */
    static final Heading NONE = new Heading(-1, List.of());

    /** One for each column. A cell of an upper row also heads the columns to its right that have only a lower one. */
    static List<Heading> of(List<Table.Row> rows, int width) {
        List<Heading> headings = new ArrayList<>();
        String[] groups = new String[rows.size()];
        Arrays.fill(groups, "");
        for (int column = 0; column < width; column++) {
            Set<String> parts = new LinkedHashSet<>();
            boolean begins = false;
            for (int level = 0; level < rows.size(); level++) {
                String cell = rows.get(level).text(column);
                boolean over =
                        level + 1 < rows.size() && isOwn(rows.get(level + 1).cell(column));
                if (!cell.isEmpty() || begins || !over) {
                    groups[level] = over ? cell : "";
                    begins |= !cell.isEmpty();
                }
                parts.add(cell.isEmpty() ? groups[level] : cell);
            }
            parts.removeAll(Set.of("", "-", "/", "—", "–"));
            headings.add(new Heading(column, List.copyOf(parts)));
        }
        return headings;
    }

    static Heading of(String text) {
        return new Heading(0, List.of(text));
    }

    private static boolean isOwn(String cell) {
        return !cell.isEmpty() && !cell.startsWith(Table.MERGED);
    }

    boolean exists() {
        return index >= 0;
    }

    String text() {
        return String.join(" ", parts);
    }

    /** The unit in any of its parts, the lowest first; or "". */
    String unit() {
        for (int i = parts.size() - 1; i >= 0; i--) {
            String unit =
                    isUnit(i) ? bare(parts.get(i)) : Caption.of(parts.get(i)).unit();
            if (!unit.isEmpty()) {
                return unit;
            }
        }
        return "";
    }

    private boolean isUnit(int part) {
        return part > 0 && Caption.isUnit(bare(parts.get(part)));
    }

    private static String bare(String part) {
        return part.replaceAll("^[(（\\[]|[)）\\]]$", "");
    }

    /** Without its unit. */
    String name() {
        return IntStream.range(0, parts.size())
                .filter(i -> !isUnit(i))
                .mapToObj(i -> Caption.of(parts.get(i)).name())
                .collect(Collectors.joining(" "));
    }

    /** What to look it up by: all of it, and then each part from the lowest up. */
    List<String> spellings() {
        List<String> spellings = new ArrayList<>(List.of(text()));
        spellings.addAll(new Caption(name(), "").spellings());
        for (int i = parts.size() - 1; i >= 0 && parts.size() > 1; i--) {
            spellings.addAll(Caption.of(parts.get(i)).spellings());
        }
        return spellings.stream().filter(each -> !each.isBlank()).distinct().toList();
    }

    /** Whether it is a heading of that name in {@link Words}. */
    boolean is(String name) {
        return spellings().stream().anyMatch(spelling -> Words.is(name, spelling));
    }

    Origin.Column origin() {
        return new Origin.Column(Table.letter(index), text());
    }
}
