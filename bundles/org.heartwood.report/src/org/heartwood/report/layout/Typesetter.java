package org.heartwood.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.Progress;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.graphics.Surface.Style;
import org.heartwood.graphics.TextWidth;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Tone;

/** Lays a document out at one width, for the window or for a page. */
public final class Typesetter implements BlockVisitor<RuntimeException> {
    private static final int BODY = 13;
    private static final int LINE = 21;
    private static final int GAP = 8;

    private final Surface measure;
    private final int width;
    private final List<Strip> strips = new ArrayList<>();

    private Typesetter(Surface measure, int width) {
        this.measure = measure;
        this.width = width;
    }

    public static List<Strip> set(List<Block> blocks, Surface measure, int width) {
        return set(blocks, measure, width, Progress.NONE);
    }

    public static List<Strip> set(List<Block> blocks, Surface measure, int width, Progress progress) {
        var typesetter = new Typesetter(measure, width);
        for (int i = 0; i < blocks.size(); i++) {
            progress.advance(i, blocks.size());
            typesetter.visit(blocks.get(i));
        }
        progress.reached(1);
        return typesetter.strips;
    }

    /** One block that follows others. */
    static List<Strip> set(Block block, Surface measure, int width) {
        var typesetter = new Typesetter(measure, width);
        typesetter.strips.add(Strip.space(0, true));
        typesetter.visit(block);
        return typesetter.strips;
    }

    public static int colour(Tone tone) {
        return switch (tone) {
            case BODY, STRONG -> Colours.INK;
            case NOTE -> Colours.MUTED;
            case WARNING -> 0x7A4B00;
            case GAP -> Colours.ERROR;
        };
    }

    /** {@link Surface#NONE} for a tone on plain paper. */
    public static int background(Tone tone) {
        return tone == Tone.WARNING || tone == Tone.GAP ? Colours.NOTE : Surface.NONE;
    }

    @Override
    public void title(Block.Title title) {
        strips.add(Strip.space(title.cover() ? 90 : 4, true));
        centred(title.text(), new Style(title.cover() ? 28 : 22, true, Colours.ACCENT), 44, true);
        centred(title.subtitle(), new Style(15, false, Colours.MUTED), 30, true);
        strips.add(Strip.space(title.cover() ? 70 : GAP, true));
    }

    @Override
    public void pageBreak() {
        strips.add(new Strip(
                4 * GAP,
                surface -> surface.box(new Box(0, 2 * GAP, width, 2), 0, Colours.LINE, Stroke.NO),
                false,
                null));
    }

    @Override
    public void heading(Block.Heading heading) {
        boolean top = heading.level() == 1;
        strips.add(Strip.space(strips.isEmpty() ? 0 : top ? 14 : 6, true));
        lines(
                heading.text(),
                new Style(top ? 17 : 14, true, top ? Colours.ACCENT : Colours.INK),
                top ? 30 : 26,
                Surface.NONE,
                true);
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        Tone tone = paragraph.tone();
        lines(
                paragraph.text(),
                new Style(tone == Tone.NOTE ? 11 : BODY, tone == Tone.STRONG, colour(tone)),
                tone == Tone.NOTE ? 17 : LINE,
                background(tone),
                false);
        strips.add(Strip.space(GAP - 2, false));
    }

    @Override
    public void table(Block.Table table) {
        caption(table.caption(), true);
        strips.addAll(new TableLayout(table, measure, width).strips());
        strips.add(Strip.space(GAP + 4, false));
    }

    @Override
    public void figure(Block.Figure figure) {
        var drawing = (Drawing) figure.picture();
        strips.add(new Strip(
                drawing.height(measure, width),
                surface -> drawing.paint(surface, width),
                !figure.caption().isEmpty(),
                null));
        caption(figure.caption(), false);
        strips.add(Strip.space(GAP + 4, false));
    }

    /** Contents need page numbers, so only {@link Pages} sets them. */
    @Override
    public void contents(Block.Contents contents) {}

    private void lines(String text, Style style, int height, int background, boolean kept) {
        int inset = background == Surface.NONE ? 0 : GAP;
        List<String> lines = TextWidth.wrap(text, width - 2 * inset, part -> measure.width(part, style));
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            // No page starts or ends with a single line of a longer paragraph.
            strips.add(new Strip(
                    height,
                    surface -> {
                        if (background != Surface.NONE) {
                            surface.box(new Box(0, 0, width, height), 0, background, Stroke.NO);
                        }
                        surface.text(line, inset, height / 2.0, style);
                    },
                    kept || i < lines.size() - 1 && (i == 0 || i == lines.size() - 2),
                    null));
        }
    }

    private void caption(String text, boolean above) {
        centred(text, new Style(12, above, above ? Colours.INK : Colours.MUTED), LINE + 3, above);
    }

    private void centred(String text, Style style, int height, boolean kept) {
        for (String line :
                text.isEmpty() ? List.<String>of() : TextWidth.wrap(text, width, part -> measure.width(part, style))) {
            strips.add(new Strip(
                    height,
                    surface -> surface.text(line, (width - surface.width(line, style)) / 2, height / 2.0, style),
                    kept,
                    null));
        }
    }
}
