package org.heartwood.ui.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Display;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.help.Piece.Span;
import org.heartwood.ui.help.Piece.Words;

/** A page of the manual, set at one width. It holds the system's resources until it is disposed of. */
final class PageLayout {
    private static final int BODY = 14;
    private static final int SMALL = 13;
    private static final int GAP = 10;
    private static final int INDENT = 26;
    private static final int PADDING = 6;
    private static final int FOUND = 0xFFE680;

    private record Placed(TextLayout text, Rectangle area) {}

    private record Fill(Rectangle area, int colour) {}

    private record Picture(Image image, Rectangle area) {}

    /** Characters of a text, from {@code start} to {@code end} inclusive, that lead somewhere. */
    record Hyperlink(String target, TextLayout text, Point origin, int start, int end) {
        Rectangle area() {
            Rectangle area = text.getBounds(start, end);
            return new Rectangle(origin.x + area.x, origin.y + area.y, area.width, area.height);
        }

        boolean contains(int x, int y) {
            int offset = text.getOffset(x - origin.x, y - origin.y, null);
            return offset >= start && offset <= end && area().contains(x, y);
        }
    }

    final List<Hyperlink> links = new ArrayList<>();

    /** Each piece, by its top. */
    final NavigableMap<Integer, Piece> pieces = new TreeMap<>();

    private final Display display;
    private final int width;
    private final List<String> sought;
    private final List<Placed> texts = new ArrayList<>();
    private final List<Fill> fills = new ArrayList<>();
    private final List<Picture> pictures = new ArrayList<>();
    private final NavigableSet<Integer> marks = new TreeSet<>();
    private int bottom;

    /** {@code sought} are words in lower case to mark. */
    PageLayout(Display display, Manual manual, ManualPage page, int width, List<String> sought) {
        this.display = display;
        this.width = width;
        this.sought = sought;
        for (Piece piece : page.pieces()) {
            bottom += piece instanceof Piece.Heading && bottom > 0 ? GAP : 0;
            pieces.put(bottom, piece);
            bottom += GAP;
            if (piece instanceof Piece.Heading heading) {
                int size = heading.level() == 1 ? 24 : heading.level() == 2 ? 19 : 15;
                bottom += place(
                        heading.words(),
                        size,
                        true,
                        heading.level() < 3 ? Colours.ACCENT : Colours.INK,
                        0,
                        bottom,
                        width);
            } else if (piece instanceof Piece.Paragraph paragraph) {
                int left = INDENT * paragraph.depth();
                if (!paragraph.marker().isEmpty()) {
                    place(
                            new Words(List.of(Span.PLAIN.with(paragraph.marker()))),
                            BODY,
                            false,
                            Colours.MUTED,
                            left - INDENT,
                            bottom,
                            width);
                }
                bottom += place(paragraph.words(), BODY, false, Colours.INK, left, bottom, width - left);
            } else if (piece instanceof Piece.Listing listing) {
                listing(listing);
            } else if (piece instanceof Piece.Rows table) {
                table(table.rows());
            } else if (piece instanceof Piece.Picture picture) {
                manual.picture(picture.file()).ifPresent(this::picture);
            }
        }
    }

    int height() {
        return bottom + 2 * GAP;
    }

    /** The top of a heading, or of the page. */
    int top(String anchor) {
        return pieces.entrySet().stream()
                .filter(entry -> entry.getValue() instanceof Piece.Heading heading
                        && heading.anchor().equals(anchor))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(0);
    }

    /** The top of the first text from {@code top} on that has a marked word; else {@code top}. */
    int firstMark(int top) {
        return Objects.requireNonNullElse(marks.ceiling(top), top);
    }

    private void listing(Piece.Listing listing) {
        int left = INDENT * listing.depth();
        var words = new Words(List.of(new Span(listing.text(), false, false, true, "")));
        int height = 2 * PADDING
                + place(words, SMALL, false, Colours.INK, left + PADDING, bottom + PADDING, width - left - 2 * PADDING);
        fills.add(new Fill(new Rectangle(left, bottom, width - left, height), Colours.OUTSIDE));
        bottom += height;
    }

    private void picture(ImageData data) {
        int shown = Math.min(width, data.width);
        var area = new Rectangle(0, bottom, shown, data.height * shown / data.width);
        pictures.add(new Picture(new Image(display, data), area));
        bottom += area.height;
    }

    private void table(List<List<Words>> rows) {
        int[] widths = widths(rows);
        int total = Arrays.stream(widths).sum();
        for (List<Words> row : rows) {
            boolean head = row == rows.get(0);
            int left = 0;
            int height = 0;
            for (int i = 0; i < widths.length; i++) {
                height = Math.max(
                        height,
                        2 * PADDING
                                + place(
                                        row.get(i),
                                        SMALL,
                                        head,
                                        Colours.INK,
                                        left + PADDING,
                                        bottom + PADDING,
                                        widths[i] - 2 * PADDING));
                left += widths[i];
            }
            if (head) {
                fills.add(new Fill(new Rectangle(0, bottom, total, height), Colours.OUTSIDE));
            }
            bottom += height;
            fills.add(new Fill(new Rectangle(0, bottom - 1, total, 1), Colours.LINE));
        }
    }

    /** From the narrowest on, a column gets what it needs or else its share of what is left, by the root of its need. */
    private int[] widths(List<List<Words>> rows) {
        int[] needs = new int[rows.get(0).size()];
        for (List<Words> row : rows) {
            for (int i = 0; i < needs.length; i++) {
                TextLayout text = set(row.get(i), SMALL, row == rows.get(0), Colours.INK);
                needs[i] = Math.max(needs[i], text.getBounds().width + 2 * PADDING + 2);
                text.dispose();
            }
        }
        int[] widths = new int[needs.length];
        int room = width;
        double weights = Arrays.stream(needs).mapToDouble(Math::sqrt).sum();
        for (int i : IntStream.range(0, needs.length)
                .boxed()
                .sorted(Comparator.comparingInt(column -> needs[column]))
                .toList()) {
            widths[i] = Math.min(needs[i], (int) (room * Math.sqrt(needs[i]) / weights));
            room -= widths[i];
            weights -= Math.sqrt(needs[i]);
        }
        return widths;
    }

    /** Returns the height that the words take. */
    private int place(Words words, int size, boolean bold, int colour, int x, int y, int room) {
        TextLayout text = set(words, size, bold, colour);
        text.setWidth(Math.max(1, room));
        int start = 0;
        for (Span span : words.spans()) {
            if (!span.link().isEmpty()) {
                links.add(new Hyperlink(
                        span.link(),
                        text,
                        new Point(x, y),
                        start,
                        start + span.text().length() - 1));
            }
            start += span.text().length();
        }
        if (sought.stream().anyMatch(words.text().toLowerCase(Locale.ROOT)::contains)) {
            marks.add(y);
        }
        int height = text.getBounds().height;
        texts.add(new Placed(text, new Rectangle(x, y, room, height)));
        return height;
    }

    private TextLayout set(Words words, int size, boolean bold, int colour) {
        var text = new TextLayout(display);
        text.setFont(Ui.font(size, bold));
        text.setSpacing(3);
        text.setText(words.text());
        int start = 0;
        for (Span span : words.spans()) {
            var style = new TextStyle(
                    font(span, size, bold), Ui.colour(span.link().isEmpty() ? colour : Colours.SELECTION), null);
            style.underline = !span.link().isEmpty();
            text.setStyle(style, start, start + span.text().length() - 1);
            var marked = new TextStyle(style);
            marked.background = Ui.colour(FOUND);
            String lower = span.text().toLowerCase(Locale.ROOT);
            for (String word : sought) {
                for (int at = lower.indexOf(word); at >= 0; at = lower.indexOf(word, at + word.length())) {
                    text.setStyle(marked, start + at, start + at + word.length() - 1);
                }
            }
            start += span.text().length();
        }
        return text;
    }

    private static Font font(Span span, int size, boolean bold) {
        Font plain = Ui.font(size, bold || span.bold());
        if (span.code()) {
            return JFaceResources.getResources()
                    .create(JFaceResources.getTextFontDescriptor().setHeight(plain.getFontData()[0].getHeight() - 1));
        }
        return span.italic()
                ? JFaceResources.getResources()
                        .create(FontDescriptor.createFrom(plain).withStyle(SWT.ITALIC))
                : plain;
    }

    /** Paints what lies in {@code view}, with the page's top left corner at ({@code x}, {@code y}). */
    void paint(GC gc, int x, int y, Rectangle view) {
        var seen = new Rectangle(0, view.y - y, width, view.height);
        for (Fill fill : fills) {
            if (fill.area.intersects(seen)) {
                gc.setBackground(Ui.colour(fill.colour));
                gc.fillRectangle(x + fill.area.x, y + fill.area.y, fill.area.width, fill.area.height);
            }
        }
        for (Placed each : texts) {
            if (each.area.intersects(seen)) {
                each.text.draw(gc, x + each.area.x, y + each.area.y);
            }
        }
        for (Picture picture : pictures) {
            if (picture.area.intersects(seen)) {
                gc.setInterpolation(SWT.HIGH);
                Rectangle whole = picture.image.getBounds();
                gc.drawImage(
                        picture.image,
                        0,
                        0,
                        whole.width,
                        whole.height,
                        x,
                        y + picture.area.y,
                        picture.area.width,
                        picture.area.height);
            }
        }
    }

    void dispose() {
        texts.forEach(each -> each.text.dispose());
        pictures.forEach(picture -> picture.image.dispose());
    }
}
