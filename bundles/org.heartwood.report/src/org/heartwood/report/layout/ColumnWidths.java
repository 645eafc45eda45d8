package org.heartwood.report.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.graphics.Surface;

/** Shares a table's width among its columns, so that figures never break and the rows are as low as they can be. */
final class ColumnWidths {
    /** Text that is narrower is not wrapped while there is room. */
    private static final int SHORT = 130;

    /** No cell counts as longer, so that one long list does not widen its whole column. */
    private static final int LONG = 900;

    /** Chinese may break anywhere, but looks wrong under four characters to the line. */
    private static final Pattern BREAK = Pattern.compile("\\s+|(?<=\\p{IsHan}{4})|(?<=[、，；）])|(?=（)");

    private final double[] least;
    private final double[] wanted;
    private final double[] mean;

    /** Of the cells under the heading, the width that all but the widest tenth stay within. */
    private final double[] usual;

    /** @param margin what a column takes besides its text */
    ColumnWidths(List<TableLayout.Row> rows, int count, Surface measure, int margin) {
        least = new double[count];
        wanted = new double[count];
        mean = new double[count];
        List<DoubleStream.Builder> all =
                Stream.generate(DoubleStream::builder).limit(count).toList();
        for (TableLayout.Row row : rows) {
            for (int c = 0; c < row.cells().size(); c++) {
                TableLayout.Cell cell = row.cells().get(c);
                for (Line line : Line.wrap(cell.runs(), cell.style(), Double.MAX_VALUE, measure)) {
                    double whole = line.width(measure, cell.style()) + margin;
                    wanted[c] = Math.max(wanted[c], whole);
                    mean[c] += Math.min(whole, LONG) / rows.size();
                    all.get(c).add(row.heading() ? 0 : whole);
                    if (whole > least[c]) {
                        least[c] = Math.max(
                                least[c],
                                whole < (cell.right() && !row.heading() ? 100 : 64)
                                        ? whole
                                        : Math.min(whole, longestWord(line, cell, measure) + margin));
                    }
                }
            }
        }
        usual = all.stream()
                .map(column -> column.build().sorted().toArray())
                .mapToDouble(widths -> widths.length == 0 ? 0 : widths[widths.length * 9 / 10])
                .toArray();
    }

    /** A longer one, such as an address or a hash, is broken. */
    private static double longestWord(Line line, TableLayout.Cell cell, Surface measure) {
        return BREAK.splitAsStream(line.text())
                .mapToDouble(word -> Math.min(cell.right() ? 150 : 110, measure.width(word, cell.style())))
                .max()
                .orElse(0);
    }

    double wanted(int column) {
        return wanted[column];
    }

    boolean breaksWordsAt(int width) {
        return sum(least) > width;
    }

    int[] at(int width) {
        return scaled(sum(wanted) <= width ? wanted : breaksWordsAt(width) ? least : shared(width), width);
    }

    /** In the same proportions, as whole pixels that add up to a width. */
    static int[] scaled(double[] widths, int width) {
        double scale = width / sum(widths);
        int[] whole = new int[widths.length];
        double edge = 0;
        for (int c = 0; c < widths.length; c++) {
            whole[c] = (int) (Math.round(edge + widths[c] * scale) - Math.round(edge));
            edge += widths[c] * scale;
        }
        return whole;
    }

    /** Widths grow more slowly than the text's length, so that a long column does not starve one of middling length. */
    private double[] shared(int width) {
        double[] unwrapped = each(c -> Math.max(least[c], usual[c] <= SHORT ? usual[c] : 0.7 * SHORT));
        double[] floor = sum(unwrapped) <= width ? unwrapped : least;
        DoubleFunction<double[]> widths =
                k -> each(c -> Math.max(floor[c], Math.min(wanted[c], k * Math.pow(mean[c], 0.75))));
        double low = 0;
        double high = width;
        while (high - low > 0.001) {
            double middle = (low + high) / 2;
            if (sum(widths.apply(middle)) > width) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return widths.apply(low);
    }

    private double[] each(IntToDoubleFunction column) {
        return IntStream.range(0, wanted.length).mapToDouble(column).toArray();
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}
