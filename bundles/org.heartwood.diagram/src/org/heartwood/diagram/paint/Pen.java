package org.heartwood.diagram.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Shortened;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.graphics.Surface.Style;
import org.heartwood.graphics.TextWidth;

/** Writes and strokes on a surface, within the room that a box has. */
record Pen(Surface surface) {
    /** From one line to the next, in sizes of type. */
    static final double PITCH = 1.2;

    /** Boxes are sized by an estimate, so a wide font is set this much smaller before any text is cut. */
    private static final int SHRINK = 2;

    private static final int HALF_LINE = 7;
    private static final int GAP = 4;
    private static final String UNBROKEN_HYPHEN = "\u2011";

    /** Returns the width taken. */
    double left(String text, double x, double y, double width, Style style) {
        return write(text, x, y, width, style, 0);
    }

    /** Returns the width taken. */
    double right(String text, double x, double y, double width, Style style) {
        return write(text, x, y, width, style, 1);
    }

    void centred(String text, double x, double y, double width, Style style) {
        write(text, x, y, width, style, 0.5);
    }

    /**
     * A name and its amount, on one line or on two if the room is that high. The amount is at the right, and gives way first.
     *
     * @param close whether the name stands next to an amount in grey, and not at the left
     */
    void entry(String name, String amount, Box room, Style style, boolean close) {
        boolean tall = room.height() >= 2 * style.size();
        List<String> lines =
                tall ? wrap(name, room.width(), style, Math.max(2, room.height() / Sizes.SECOND_LINE)) : List.of(name);
        double y = room.y() + room.height() / 2.0 - 0.5;
        String last = lines.get(lines.size() - 1);
        if (tall && (lines.size() > 1 || !amount.isEmpty())) {
            int above = Math.max(1, lines.size() - 1);
            y -= above * HALF_LINE;
            for (String line : lines.subList(0, above)) {
                write(line, close ? room.right() : room.x(), y, room.width(), style, close ? 1 : 0);
                y += 2 * HALF_LINE;
            }
            last = lines.size() > 1 ? last : "";
        }
        double spare = Math.max(room.width() - surface.width(last, style) - GAP, room.width() * 0.36);
        double taken = amount.isEmpty()
                ? 0
                : GAP
                        + right(
                                amount,
                                room.right(),
                                y,
                                spare,
                                new Style(
                                        Sizes.SMALL.size() + 1, false, close ? Sizes.SMALL.colour() : style.colour()));
        write(last, close ? room.right() - taken : room.x(), y, room.width() - taken + 0.5, style, close ? 1 : 0);
    }

    /** {@code before} is the part of the text that lies left of x. */
    private double write(String text, double x, double y, double width, Style style, double before) {
        if (text.isEmpty()) {
            return 0;
        }
        Style fitting = style;
        int least = Math.max(Sizes.SMALL.size() - 1, style.size() - SHRINK);
        while (fitting.size() > least && surface.width(text, fitting) > width) {
            fitting = new Style(fitting.size() - 1, style.bold(), style.colour());
        }
        String shown = cut(text, width, fitting);
        double taken = surface.width(shown, fitting);
        if (before == 1) {
            surface.textBefore(shown, x, y, fitting);
        } else {
            surface.text(shown, x - before * taken, y, fitting);
        }
        return taken;
    }

    /** A name in the middle of a box's height, in the largest type up to {@code size} in which it fits with its words whole. */
    void name(String text, Box room, Style style, int size) {
        String name = text.replace('\n', ' ').replace('\r', ' ');
        int tried = Math.max(style.size(), Math.min(size, (int) (room.height() / PITCH)));
        while (tried > style.size() - SHRINK && !fits(name, room, new Style(tried, style.bold(), style.colour()))) {
            tried -= 1 + tried / 24;
        }
        var fitting = new Style(tried, style.bold(), style.colour());
        List<String> lines = wrap(name, room.width(), fitting, lines(room, fitting));
        for (int i = 0; i < lines.size(); i++) {
            surface.text(
                    lines.get(i),
                    room.x(),
                    room.y() + room.height() / 2.0 + (i - (lines.size() - 1) / 2.0) * tried * PITCH,
                    fitting);
        }
    }

    /** A name with a figure at the end of its last line, before what is {@code kept} free. Returns false, and writes nothing, if they do not fit. */
    boolean nameBeside(String text, Style style, String figure, Style figureStyle, Box room, int kept) {
        String name = text.replace('\n', ' ').replace('\r', ' ');
        List<String> lines = wrap(name, room.width(), style, lines(room, style));
        double last = surface.width(lines.get(lines.size() - 1), style);
        if (!fits(name, room, style) || last + GAP + surface.width(figure, figureStyle) > room.width() - kept) {
            return false;
        }
        name(name, room, style, style.size());
        double y = room.y() + (room.height() + (lines.size() - 1) * style.size() * PITCH) / 2;
        right(figure, room.right() - kept, y, room.width(), figureStyle);
        return true;
    }

    private static int lines(Box room, Style style) {
        return Math.max(1, (int) (room.height() / (style.size() * PITCH)));
    }

    boolean fits(String name, Box room, Style style) {
        if (surface.width(name, style) <= room.width()) {
            return true;
        }
        return lines(room, style) > 1
                && Stream.of(name.split("[ -]"))
                        .allMatch(word ->
                                TextWidth.cells(word) > word.length() || surface.width(word, style) <= room.width())
                && broken(name, room.width(), style).size() <= lines(room, style);
    }

    List<String> wrap(String text, double width, Style style, int most) {
        if (!text.contains("\n") && surface.width(text, style) <= width) {
            return List.of(text);
        }
        List<String> lines = broken(text, width, style);
        if (lines.size() <= most) {
            return lines;
        }
        List<String> kept = new ArrayList<>(lines.subList(0, most - 1));
        kept.add(cut(most == 1 ? text : String.join(" ", lines.subList(most - 1, lines.size())), width, style));
        return kept;
    }

    /** A model's number, such as OC-801, stays on one line. */
    private List<String> broken(String text, double width, Style style) {
        return TextWidth.wrap(
                        text.replaceAll("-(?=\\d)", UNBROKEN_HYPHEN),
                        width,
                        part -> surface.width(part.replace(UNBROKEN_HYPHEN, "-"), style))
                .stream()
                .map(line -> line.replace(UNBROKEN_HYPHEN, "-"))
                .toList();
    }

    private String cut(String text, double width, Style style) {
        return Shortened.fit(text.replace('\n', ' ').replace('\r', ' '), width, part -> surface.width(part, style));
    }

    void line(Stroke stroke, double x1, double y1, double x2, double y2) {
        surface.curve(List.of(x1, y1, x1, y1, x2, y2, x2, y2), stroke);
    }
}
