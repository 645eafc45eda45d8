package org.heartwood.edit.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that are shown, from left to right.
 *
 * @param frozen how many of the first stay put when the table scrolls sideways
 * @param widths in pixels, where the user has set one
 */
public record Layout(List<Column> columns, int frozen, Map<Column, Integer> widths) {
    private static final Pattern STORED = Pattern.compile("(\\*?)([\\w.-]+)(?:=(\\d{1,4}))?");

    public static final Layout PLAIN = parse(
                    "*process *type *name amount unit factor figure.emissions figure.share distance vehicle stage")
            .orElseThrow();

    /** For a study that was made from bills of materials. */
    public static final Layout BILL = parse(
                    "*process *name code item-specification amount unit loss figure.mass factor "
                            + "figure.emissions figure.share supplier distance vehicle type stage")
            .orElseThrow();

    public Layout {
        columns = List.copyOf(columns);
        frozen = Math.min(frozen, columns.size());
        widths = Map.copyOf(widths);
    }

    public static Optional<Layout> parse(String text) {
        return parse(text, List.of());
    }

    /** Reads {@link #text}. It passes over columns that are neither this release's nor {@code further}, and is empty if none is left. */
    public static Optional<Layout> parse(String text, List<Column> further) {
        Map<String, Column> known = new HashMap<>();
        Stream.concat(Column.all().stream(), further.stream()).forEach(column -> known.put(column.key(), column));
        List<Column> columns = new ArrayList<>();
        Map<Column, Integer> widths = new HashMap<>();
        int frozen = 0;
        for (String part : text.split(" ")) {
            Matcher stored = STORED.matcher(part);
            if (stored.matches() && known.containsKey(stored.group(2))) {
                Column column = known.remove(stored.group(2));
                columns.add(column);
                frozen = stored.group(1).isEmpty() ? frozen : columns.size();
                if (stored.group(3) != null) {
                    widths.put(column, Integer.valueOf(stored.group(3)));
                }
            }
        }
        return columns.isEmpty() ? Optional.empty() : Optional.of(new Layout(columns, frozen, widths));
    }

    /** As in {@code *name=200 amount}, where a star marks a frozen column. */
    public String text() {
        return columns.stream()
                .map(column -> (columns.indexOf(column) < frozen ? "*" : "")
                        + column.key()
                        + (widths.containsKey(column) ? "=" + widths.get(column) : ""))
                .collect(Collectors.joining(" "));
    }

    /** The first columns stay frozen as far as they were. */
    public Layout with(List<Column> others) {
        List<Column> wereFrozen = columns.subList(0, frozen);
        int last = IntStream.range(0, others.size())
                .filter(i -> wereFrozen.contains(others.get(i)))
                .max()
                .orElse(-1);
        return new Layout(others, Math.min(last + 1, frozen), widths);
    }

    public Layout freezing(int count) {
        return new Layout(columns, count, widths);
    }

    public Layout withWidth(Column column, int pixels) {
        Map<Column, Integer> changed = new HashMap<>(widths);
        changed.put(column, pixels);
        return new Layout(columns, frozen, changed);
    }
}
