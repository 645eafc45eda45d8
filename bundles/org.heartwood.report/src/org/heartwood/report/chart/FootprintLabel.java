package org.heartwood.report.chart;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.List;
import java.util.Map;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.graphics.Surface.Style;
import org.heartwood.report.layout.Drawing;

/** The footprint label: the figure, what it is of, and a QR code. */
public record FootprintLabel(
        String title, boolean draft, String figure, String unit, List<String> lines, ByteMatrix code)
        implements Drawing {
    public static final int WIDEST = 520;

    private static final int BAND = 38;
    private static final int WORDS = 104;
    private static final int LINE = 19;
    private static final int PADDING = 16;
    /** ISO/IEC 18004 asks for four blank modules around the code. */
    private static final int QUIET = 4;

    public static ByteMatrix code(String content) throws WriterException {
        return Encoder.encode(
                        content,
                        ErrorCorrectionLevel.M,
                        content.chars().allMatch(c -> c < 128)
                                ? Map.of()
                                : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
                .getMatrix();
    }

    private int module() {
        return Math.max(2, 200 / (code.getWidth() + 2 * QUIET));
    }

    private int side() {
        return module() * (code.getWidth() + 2 * QUIET);
    }

    private boolean stacked(int width) {
        return Math.min(WIDEST, width) - side() < 240;
    }

    @Override
    public int height(Surface surface, int width) {
        int words = WORDS + LINE * lines.size();
        return BAND + 8 + (stacked(width) ? words + side() : Math.max(words, side()));
    }

    @Override
    public void paint(Surface surface, int width) {
        var ink = new Ink(surface);
        int own = Math.min(WIDEST, width) - 4;
        int left = (width - own) / 2;
        int height = height(surface, width) - 4;
        int colour = draft ? Colours.MUTED : Colours.ACCENT;
        surface.box(new Box(left, 2, own, height), 8, Colours.PAPER, Stroke.solid(colour, 2));
        surface.box(new Box(left, 2, own, BAND - 2), 8, colour, Stroke.NO);
        surface.box(new Box(left, BAND - 10, own, 10), 0, colour, Stroke.NO);
        ink.left(title, left + PADDING, BAND / 2.0 + 1, own - 2 * PADDING, new Style(15, true, Colours.PAPER));
        int room = own - 2 * PADDING - (stacked(width) ? 0 : side() - PADDING);
        ink.left(figure, left + PADDING, BAND + 42, room, new Style(40, true, colour));
        ink.left(unit, left + PADDING, BAND + 78, room, new Style(14, true, Colours.INK));
        for (int i = 0; i < lines.size(); i++) {
            ink.left(lines.get(i), left + PADDING, BAND + WORDS + LINE * i, room, i == 0 ? Ink.STRONG : Ink.SMALL);
        }
        paintCode(
                surface,
                left + (stacked(width) ? (own - side()) / 2 : own - side() - 3) + QUIET * module(),
                (stacked(width) ? height - side() - 2 : BAND + (height - BAND - side()) / 2) + QUIET * module());
    }

    /** Runs of modules are drawn both across and down, which leaves no seams where edges are smoothed. */
    private void paintCode(Surface surface, int x, int y) {
        int size = module();
        for (boolean across : List.of(true, false)) {
            for (int line = 0; line < code.getWidth(); line++) {
                int start = 0;
                for (int at = 0; at <= code.getWidth(); at++) {
                    if (at == code.getWidth() || code.get(across ? at : line, across ? line : at) == 0) {
                        if (at > start) {
                            surface.box(
                                    across
                                            ? new Box(x + start * size, y + line * size, (at - start) * size, size)
                                            : new Box(x + line * size, y + start * size, size, (at - start) * size),
                                    0,
                                    0,
                                    Stroke.NO);
                        }
                        start = at + 1;
                    }
                }
            }
        }
    }
}
