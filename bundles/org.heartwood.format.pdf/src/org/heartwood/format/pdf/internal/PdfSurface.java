package org.heartwood.format.pdf.internal;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfGState;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfString;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.report.layout.Paper;

/** Draws on a PDF page in the document's pixels, from the top left. */
final class PdfSurface implements Surface {
    /** Points to a pixel. */
    static final float SCALE = 0.75f;

    /** A character that no font has, where it first stands. */
    record Missing(int character, int page, String line) {}

    /** In the order of the pages. */
    final Map<Integer, Missing> missing = new LinkedHashMap<>();

    private final PdfContentByte page;
    private final Fonts fonts;

    /** Of the characters up to U+FFFF, in regular and bold, for a size of 1. Each is 0 until it is measured. */
    private final float[][] advances = new float[2][Character.MAX_VALUE + 1];

    private Paper paper = Paper.PORTRAIT;

    /** The {@code shapes} that are drawn for a stretch of {@code text}. */
    private record Run(Fonts.Face face, Shapes.Level level, StringBuilder shapes, StringBuilder text) {}

    PdfSurface(PdfContentByte page, Fonts fonts) {
        this.page = page;
        this.fonts = fonts;
    }

    private static float x(double pixels) {
        return (float) (pixels * SCALE);
    }

    float y(double pixels) {
        return (float) ((paper.height() - pixels) * SCALE);
    }

    void turn(Paper next) {
        paper = next;
    }

    /** A word across the middle of the page, over all else, and faint enough to read through. */
    void watermark(String word) {
        int size = (int) (100 * 560 / width(word, new Style(100, true, Colours.ERROR)));
        var style = new Style(Math.min(220, size), true, Colours.ERROR);
        var faint = new PdfGState();
        faint.setFillOpacity(0.13f);
        faint.setStrokeOpacity(0);
        page.saveState();
        page.setGState(faint);
        page.transform(AffineTransform.getRotateInstance(Math.PI / 5, x(paper.width() / 2.0), y(paper.height() / 2.0)));
        text(word, (paper.width() - width(word, style)) / 2, paper.height() / 2.0, style);
        page.restoreState();
    }

    @Override
    public void box(Box box, int radius, int fill, Stroke stroke) {
        draw(fill, stroke, () -> {
            if (radius > 0) {
                page.roundRectangle(x(box.x()), y(box.bottom()), x(box.width()), x(box.height()), x(radius));
            } else {
                page.rectangle(x(box.x()), y(box.bottom()), x(box.width()), x(box.height()));
            }
        });
    }

    @Override
    public void inset(Box window, int x, int y, double scale, Runnable painting) {
        page.saveState();
        page.transform(
                new AffineTransform(scale, 0, 0, scale, x(x) - scale * x(window.x()), y(y) - scale * y(window.y())));
        page.rectangle(x(window.x()), y(window.bottom()), x(window.width()), x(window.height()));
        page.clip();
        page.newPath();
        painting.run();
        page.restoreState();
    }

    @Override
    public void curve(List<Double> points, Stroke stroke) {
        draw(NONE, stroke, () -> {
            page.moveTo(x(points.get(0)), y(points.get(1)));
            for (int i = 2; i < points.size(); i += 6) {
                page.curveTo(
                        x(points.get(i)),
                        y(points.get(i + 1)),
                        x(points.get(i + 2)),
                        y(points.get(i + 3)),
                        x(points.get(i + 4)),
                        y(points.get(i + 5)));
            }
        });
    }

    @Override
    public void polygon(int fill, double... points) {
        draw(fill, Stroke.NO, () -> {
            page.moveTo(x(points[0]), y(points[1]));
            for (int i = 2; i < points.length; i += 2) {
                page.lineTo(x(points[i]), y(points[i + 1]));
            }
        });
    }

    private void draw(int fill, Stroke stroke, Runnable path) {
        if (fill != NONE) {
            fill(fill);
            path.run();
            page.fill();
        }
        if (stroke.colour() != NONE) {
            page.saveState();
            stroke(stroke.colour(), stroke.width());
            if (stroke.dashed()) {
                page.setLineDash(x(6), x(4), 0);
            }
            if (stroke.opacity() < 1) {
                var state = new PdfGState();
                state.setStrokeOpacity((float) stroke.opacity());
                page.setGState(state);
            }
            path.run();
            page.stroke();
            page.restoreState();
        }
    }

    private void fill(int colour) {
        page.setRGBColorFill(colour >> 16, colour >> 8 & 255, colour & 255);
    }

    private void stroke(int colour, double width) {
        page.setRGBColorStroke(colour >> 16, colour >> 8 & 255, colour & 255);
        page.setLineWidth(x(width));
    }

    @Override
    public void image(byte[] png, Box box) {
        try {
            page.addImage(Image.getInstance(png), x(box.width()), 0, 0, x(box.height()), x(box.x()), y(box.bottom()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void text(String text, double x, double y, Style style) {
        show(text, x, y, style, 0);
    }

    @Override
    public void italic(String text, double x, double y, Style style) {
        show(text, x, y, style, 0.2f);
    }

    private void show(String text, double x, double y, Style style, float slant) {
        drawTicks(text, x, y, style);
        visible(text)
                .filter(c -> fonts.glyph(c, style.bold()).isEmpty())
                .forEach(c -> missing.putIfAbsent(
                        c, new Missing(c, page.getPdfWriter().getPageNumber(), text)));
        fill(style.colour());
        page.beginText();
        page.setTextMatrix(1, 0, slant, 1, x(x), y(y + 0.36 * style.size()));
        for (Run run : runs(text, style)) {
            if (run.face.thickened()) {
                stroke(style.colour(), style.size() / 30.0);
            }
            page.setTextRenderingMode(
                    run.face.thickened()
                            ? PdfContentByte.TEXT_RENDER_MODE_FILL_STROKE
                            : PdfContentByte.TEXT_RENDER_MODE_FILL);
            page.setFontAndSize(run.face.font(), run.level.size * x(style.size()));
            page.setTextRise(run.level.rise * x(style.size()));
            showShapes(run);
        }
        page.endText();
    }

    /** Raised shapes carry their text, or 10⁶ would be copied as 106. */
    private void showShapes(Run run) {
        if (run.level != Shapes.Level.RAISED) {
            page.showText(run.shapes.toString());
            return;
        }
        var span = new PdfDictionary();
        span.put(PdfName.ACTUALTEXT, new PdfString(run.text.toString(), PdfString.TEXT_UNICODE));
        page.beginMarkedContentSequence(PdfName.SPAN, span, true);
        page.showText(run.shapes.toString());
        page.endMarkedContentSequence();
    }

    private boolean lacksTick(Style style) {
        return fonts.glyph('☑', style.bold())
                .filter(glyph -> glyph.shape() == '□')
                .isPresent();
    }

    private void drawTicks(String text, double x, double y, Style style) {
        for (int at = text.indexOf('☑'); at >= 0 && lacksTick(style); at = text.indexOf('☑', at + 1)) {
            double left = x + width(text.substring(0, at), style);
            double size = width("□", style);
            draw(NONE, Stroke.solid(style.colour(), 1), () -> {
                page.moveTo(x(left + 0.25 * size), y(y));
                page.lineTo(x(left + 0.43 * size), y(y + 0.22 * size));
                page.lineTo(x(left + 0.77 * size), y(y - 0.25 * size));
            });
        }
    }

    @Override
    public double width(String text, Style style) {
        float[] known = advances[style.bold() ? 1 : 0];
        double width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (c < known.length && known[c] == 0) {
                known[c] = advance(c, style);
            }
            width += c < known.length ? known[c] : advance(c, style);
        }
        return width * style.size();
    }

    private float advance(int character, Style style) {
        return (float) runs(Character.toString(character), style).stream()
                .mapToDouble(run -> run.face.font().getWidthPoint(run.shapes.toString(), run.level.size))
                .sum();
    }

    private List<Run> runs(String text, Style style) {
        List<Run> runs = new ArrayList<>();
        visible(text)
                .forEach(c -> fonts.glyph(c, style.bold()).ifPresent(glyph -> {
                    Run run = runs.isEmpty() ? null : runs.get(runs.size() - 1);
                    if (run == null || !run.face.equals(glyph.face()) || run.level != glyph.level()) {
                        run = new Run(glyph.face(), glyph.level(), new StringBuilder(), new StringBuilder());
                        runs.add(run);
                    }
                    run.shapes.appendCodePoint(glyph.shape());
                    run.text.appendCodePoint(c);
                }));
        return runs;
    }

    /** Without joiners and variation selectors, which have no shape of their own. */
    private static IntStream visible(String text) {
        return text.codePoints()
                .map(c -> c == '\u00A0' || Character.isISOControl(c) ? ' ' : c)
                .filter(c -> Character.getType(c) != Character.FORMAT && (c < 0xFE00 || c > 0xFE0F));
    }
}
