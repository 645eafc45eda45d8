package org.heartwood.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.graphics.Surface.Style;
import org.heartwood.graphics.TextWidth;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;

/** The widths of a table's columns, and its rows as strips. */
public final class TableLayout {
    public static final int HEADING_FILL = Colours.tint(Colours.ACCENT, 0.1);

    private static final int PADDING = 6;
    private static final int LINE = 17;

    /** A row of more lines goes on in another strip, so that any row fits on a page. */
    private static final int MOST_LINES = 24;

    private final Block.Table table;
    private final Surface measure;
    private final int width;
    private final int size;
    private final int[] widths;

    public TableLayout(Block.Table table, Surface measure, int width) {
        this.table = table;
        this.measure = measure;
        this.width = width;
        size = table.columns().size() > 5 && width < 720 ? 11 : 12;
        widths = fit();
    }

    public int columnWidth(int column) {
        return widths[column];
    }

    /** Each column gets its longest word, and what is left goes to the text that would otherwise wrap most. */
    private int[] fit() {
        int count = table.columns().size();
        double[] least = new double[count];
        double[] wanted = new double[count];
        for (int c = 0; c < count; c++) {
            Block.Column column = table.columns().get(c);
            least[c] = longestWord(column.heading(), style(Tone.STRONG));
            wanted[c] = measure.width(column.heading(), style(Tone.STRONG));
            for (List<Paragraph> row : table.rows()) {
                Style style = style(row.get(c).tone());
                double whole = row.get(c)
                        .text()
                        .lines()
                        .mapToDouble(line -> measure.width(line, style))
                        .max()
                        .orElse(0);
                least[c] = Math.max(
                        least[c], whole < 64 ? whole : longestWord(row.get(c).text(), style));
                wanted[c] = Math.max(wanted[c], whole);
            }
            least[c] = Math.min(least[c], Math.max(90, width / (double) count)) + 2 * PADDING + 1;
            wanted[c] = Math.max(least[c], Math.min(wanted[c], 0.7 * width) + 2 * PADDING + 1);
        }
        if (!table.hasHeadings()) {
            return new int[] {width / 4, width - width / 4};
        }
        double allLeast = Arrays.stream(least).sum();
        double allWanted = Arrays.stream(wanted).sum();
        int[] fitted = new int[count];
        for (int c = 0; c < count; c++) {
            fitted[c] = (int)
                    (allWanted <= width
                            ? wanted[c] * width / allWanted
                            : allLeast >= width
                                    ? least[c] * width / allLeast
                                    : least[c] + (wanted[c] - least[c]) * (width - allLeast) / (allWanted - allLeast));
        }
        fitted[0] += width - Arrays.stream(fitted).sum();
        return fitted;
    }

    /** Chinese may break anywhere, but looks wrong under four characters to the line. */
    private double longestWord(String text, Style style) {
        return Arrays.stream(text.split("\\s+|(?<=\\p{IsHan}{4})|(?=[（，；])"))
                .mapToDouble(word -> measure.width(word, style))
                .max()
                .orElse(0);
    }

    private Style style(Tone tone) {
        return new Style(size, tone == Tone.STRONG, Typesetter.colour(tone));
    }

    List<Strip> strips() {
        List<Strip> strips = new ArrayList<>();
        Strip headings = null;
        if (table.hasHeadings()) {
            headings = strip(
                    table.columns().stream()
                            .map(column -> new Paragraph(column.heading(), Tone.STRONG))
                            .toList(),
                    0,
                    HEADING_FILL,
                    true,
                    null);
            strips.add(headings);
        }
        boolean isShort = table.rows().size() <= MOST_LINES
                && table.rows().stream().mapToInt(row -> height(lines(row))).sum() <= MOST_LINES / 2;
        for (int r = 0; r < table.rows().size(); r++) {
            List<Paragraph> row = table.rows().get(r);
            boolean kept = r < table.rows().size() - 1
                    && (r == 0
                            || r == table.rows().size() - 2
                            || isShort
                            || row.get(0).tone() == Tone.STRONG && table.hasHeadings());
            for (int from = 0; from < height(lines(row)); from += MOST_LINES) {
                strips.add(strip(row, from, Surface.NONE, kept, headings));
            }
        }
        return strips;
    }

    private List<List<String>> lines(List<Paragraph> row) {
        return IntStream.range(0, row.size())
                .mapToObj(c -> TextWidth.wrap(
                        row.get(c).text(),
                        widths[c] - 2 * PADDING,
                        part -> measure.width(part, style(row.get(c).tone()))))
                .toList();
    }

    private static int height(List<List<String>> lines) {
        return Math.max(1, lines.stream().mapToInt(List::size).max().orElse(0));
    }

    private Strip strip(List<Paragraph> row, int from, int fill, boolean kept, @Nullable Strip headings) {
        List<List<String>> lines = lines(row);
        int height = Math.min(MOST_LINES, height(lines) - from) * LINE + PADDING + 1;
        return new Strip(
                height,
                surface -> {
                    int x = 0;
                    for (int c = 0; c < row.size(); c++) {
                        Style style = style(row.get(c).tone());
                        int background = row.get(c).tone() == Tone.GAP ? Typesetter.background(Tone.GAP) : fill;
                        if (background != Surface.NONE) {
                            surface.box(new Box(x, 0, widths[c], height), 0, background, Stroke.NO);
                        }
                        for (int i = from; i < Math.min(lines.get(c).size(), from + MOST_LINES); i++) {
                            String line = lines.get(c).get(i);
                            surface.text(
                                    line,
                                    table.columns().get(c).numeric()
                                            ? x + widths[c] - PADDING - surface.width(line, style)
                                            : x + PADDING,
                                    PADDING / 2.0 + LINE * (i - from + 0.5),
                                    style);
                        }
                        x += widths[c];
                    }
                    surface.box(new Box(0, height - 1, width, 1), 0, Colours.LINE, Stroke.NO);
                },
                kept,
                headings);
    }
}
