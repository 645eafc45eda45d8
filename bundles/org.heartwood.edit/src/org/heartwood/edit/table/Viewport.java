package org.heartwood.edit.table;

import java.util.ArrayList;
import java.util.List;

/**
 * Which columns fit a table that scrolls sideways by whole columns, as a spreadsheet does.
 *
 * @param widths of all columns, in pixels
 * @param frozen how many of the first stay put
 * @param room the table's width
 */
public record Viewport(List<Integer> widths, int frozen, int room) {
    /** A column that would be cut to less is left out. */
    private static final int NARROWEST = 40;

    /** What frozen columns must leave for the others. Those that do not leave it scroll too. */
    private static final int LEAST_TO_SCROLL = 120;

    public Viewport {
        widths = List.copyOf(widths);
        while (frozen > 0 && sum(widths, 0, frozen) > room - LEAST_TO_SCROLL) {
            frozen--;
        }
    }

    private static int sum(List<Integer> widths, int from, int to) {
        return widths.subList(from, to).stream().mapToInt(Integer::intValue).sum();
    }

    /** Each column's width on the screen, when so many have been scrolled away. */
    public List<Integer> shown(int scrolled) {
        List<Integer> shown = new ArrayList<>();
        int left = room;
        for (int i = 0; i < widths.size(); i++) {
            boolean away = i >= frozen && i < frozen + scrolled;
            int width = away || left < Math.min(NARROWEST, widths.get(i)) ? 0 : Math.min(left, widths.get(i));
            left -= away ? 0 : widths.get(i);
            shown.add(width);
        }
        return shown;
    }

    /** How far it scrolls: until the last column is whole. */
    public int mostScrolled() {
        return revealing(widths.size() - 1, 0);
    }

    /** The position nearest to the present one at which a column is whole. */
    public int revealing(int column, int scrolled) {
        if (column < frozen) {
            return scrolled;
        }
        int first = Math.min(frozen + scrolled, column);
        while (first < column && sum(widths, 0, frozen) + sum(widths, first, column + 1) > room) {
            first++;
        }
        return first - frozen;
    }
}
