package org.heartwood.report.layout;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.Progress;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.TextWidth;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Document;

/** A document broken into pages. Sizes are pixels at 96 to the inch. */
public final class Pages {
    /** A4. */
    public static final int WIDTH = 794;

    public static final int HEIGHT = 1123;
    public static final int MARGIN = 68;
    public static final int TEXT_WIDTH = WIDTH - 2 * MARGIN;

    private static final int TOP = 84;
    private static final int ROOM = HEIGHT - 2 * TOP;
    private static final int ENTRY = 21;

    /** Where a heading is: on which page, counted from 1, and how far from its top. */
    public record Mark(Block.Heading heading, int page, int y) {}

    private final Document document;
    private final List<List<Strip>> pages = new ArrayList<>();
    private final Map<Strip, Block.Heading> headings = new IdentityHashMap<>();
    private final List<Mark> marks = new ArrayList<>();
    private int used;

    public Pages(Document document, Surface measure, Progress progress) {
        this.document = document;
        newPage();
        List<Strip> kept = new ArrayList<>();
        int done = 0;
        for (Block block : document.blocks()) {
            progress.advance(done++, document.blocks().size());
            if (block instanceof Block.PageBreak) {
                place(kept);
                newPage();
                continue;
            }
            List<Strip> strips = block instanceof Block.Contents contents
                    ? contents(contents, measure)
                    : Typesetter.set(block, measure, TEXT_WIDTH);
            if (block instanceof Block.Heading heading) {
                headings.put(strips.get(0), heading);
            }
            for (Strip strip : strips) {
                kept.add(strip);
                if (!strip.keptWithNext()) {
                    place(kept);
                }
            }
        }
        place(kept);
    }

    public int count() {
        return pages.size();
    }

    public List<Mark> marks() {
        return List.copyOf(marks);
    }

    /** Pages are counted from 1. */
    public void paint(int page, Surface surface) {
        var style = new Surface.Style(10, false, Colours.MUTED);
        var head = document.draft() ? new Surface.Style(10, true, Colours.ERROR) : style;
        surface.text(
                TextWidth.fit(document.header(), TEXT_WIDTH, text -> surface.width(text, head), "…"),
                MARGIN,
                TOP - 36,
                head);
        surface.box(new Box(MARGIN, TOP - 24, TEXT_WIDTH, 1), 0, Colours.LINE, Surface.Stroke.NO);
        int y = TOP;
        for (Strip strip : pages.get(page - 1)) {
            strip.painter().accept(new Moved(surface, MARGIN, y));
            y += strip.height();
        }
        String number = page + " / " + count();
        surface.text(document.footer(), MARGIN, HEIGHT - TOP + 36, style);
        surface.text(number, WIDTH - MARGIN - surface.width(number, style), HEIGHT - TOP + 36, style);
    }

    private void newPage() {
        pages.add(new ArrayList<>());
        used = 0;
    }

    /** Strips that belong together go on one page, if any page can hold them. */
    private void place(List<Strip> together) {
        boolean gap =
                together.isEmpty() || together.size() == 1 && together.get(0).height() < 16;
        if (!gap && used > 0 && used + together.stream().mapToInt(Strip::height).sum() > ROOM) {
            newPage();
        }
        for (Strip strip : together) {
            if (!gap && used > 0 && used + strip.height() > ROOM) {
                newPage();
            }
            Strip repeated = strip.headings();
            if (used == 0 && repeated != null) {
                add(repeated);
            }
            add(strip);
        }
        together.clear();
    }

    private void add(Strip strip) {
        if (headings.containsKey(strip)) {
            marks.add(new Mark(headings.get(strip), pages.size(), TOP + used));
        }
        pages.get(pages.size() - 1).add(strip);
        used += strip.height();
    }

    /** Its page numbers are looked up when it is painted, by which time they are known. */
    private List<Strip> contents(Block.Contents contents, Surface measure) {
        List<Strip> strips =
                new ArrayList<>(Typesetter.set(new Block.Heading(1, contents.title()), measure, TEXT_WIDTH));
        List<Block.Heading> all = document.headings();
        for (int i = 0; i < all.size(); i++) {
            int index = i;
            Block.Heading heading = all.get(i);
            var style = new Surface.Style(12, heading.level() == 1, Colours.INK);
            strips.add(new Strip(
                    ENTRY,
                    surface -> {
                        String page = String.valueOf(marks.get(index).page);
                        int indent = 20 * (heading.level() - 1);
                        int end = indent + (int) surface.width(heading.text(), style) + 8;
                        surface.text(heading.text(), indent, ENTRY / 2.0, style);
                        surface.box(
                                new Box(end, ENTRY / 2 + 4, Math.max(0, TEXT_WIDTH - 24 - end), 1),
                                0,
                                Colours.OUTSIDE,
                                Surface.Stroke.NO);
                        surface.text(page, TEXT_WIDTH - surface.width(page, style), ENTRY / 2.0, style);
                    },
                    false,
                    null));
        }
        return strips;
    }
}
