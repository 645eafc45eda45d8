package org.heartwood.report.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.heartwood.core.Progress;
import org.heartwood.graphics.Surface;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Document;

/**
 * Decides where each page ends, and which way it is turned.
 *
 * <p>Turning the page, or a figure that does not fit, would leave the page before it part empty. So a figure waits
 * while the text after it fills that page, and the turn for a wide table comes early, where a page ends anyway. Only that
 * table's own section is turned with it.
 */
final class Pagination {
    /** A page that is this full does not look unfinished. */
    private static final double FULL = 0.76;

    /** A strip on a page, which is counted from 0. */
    record Placed(Strip strip, int page, int y) {}

    /** Blocks from one index to before another, which stay together and in order. */
    private record Passage(int from, int to, Paper paper) {
        boolean wide() {
            return paper == Paper.LANDSCAPE;
        }
    }

    /** How far the work has come, to go back to. */
    private record State(int pages, int used, int strips, int blocks, boolean broken) {}

    final List<Paper> papers = new ArrayList<>(List.of(Paper.PORTRAIT));
    final List<Placed> strips = new ArrayList<>();
    final List<Pages.Placement> placements = new ArrayList<>();

    private final List<Block> blocks;
    private final BiFunction<Block, Paper, List<Strip>> typesetter;
    private final Map<List<Object>, List<Strip>> set = new HashMap<>();
    private final List<Passage> passages = new ArrayList<>();

    /** How many blocks the cover has, or 0. */
    private final int cover;

    /** Whether a word processor will break the lines again, perhaps elsewhere. */
    private final boolean flowing;

    private int used;

    /** Whether the page was begun on purpose, and has nothing on it yet. */
    private boolean broken;

    Pagination(
            Document document,
            Surface measure,
            boolean flowing,
            BiFunction<Block, Paper, List<Strip>> typesetter,
            Progress progress) {
        blocks = document.blocks();
        cover = document.hasCover() ? blocks.indexOf(new Block.PageBreak()) : 0;
        this.typesetter = typesetter;
        this.flowing = flowing;
        int from = 0;
        Paper needed = Paper.PORTRAIT;
        for (int i = 0; i < blocks.size(); i++) {
            progress.step(0, 2).advance(i, blocks.size());
            needed = needed == Paper.PORTRAIT ? paperFor(blocks.get(i), measure) : needed;
            if (!Spacing.keptWithNext(blocks, i)) {
                passages.add(new Passage(from, i + 1, needed));
                from = i + 1;
                needed = Paper.PORTRAIT;
            }
        }
        flow(progress.step(1, 2));
    }

    private static Paper paperFor(Block block, Surface measure) {
        if (block instanceof Block.Figure figure) {
            return ((Drawing) figure.picture()).paper();
        }
        return block instanceof Block.Table table && TableLayout.needsLandscape(table, measure)
                ? Paper.LANDSCAPE
                : Paper.PORTRAIT;
    }

    private void flow(Progress progress) {
        List<State> before = new ArrayList<>();
        Set<Passage> settled = new HashSet<>();
        int turnedUntil = -1;
        while (before.size() < passages.size()) {
            int p = before.size();
            progress.advance(Math.max(p, turnedUntil), passages.size());
            Passage passage = passages.get(p);
            if (isFigure(passage) && !isFull() && !fitsHere(passage) && settled.add(passage)) {
                postpone(p, settled);
                continue;
            }
            if (passage.wide()
                    && !isFigure(passage)
                    && paper() == Paper.PORTRAIT
                    && !isFull()
                    && settled.add(passage)) {
                int start = earlierTurn(before);
                turnedUntil = p;
                if (start < p) {
                    restore(before.get(start));
                    before.subList(start, p).clear();
                    continue;
                }
            }
            before.add(state());
            Paper wanted = passage.paper == Paper.PORTRAIT && (p <= turnedUntil || staysTurned(p))
                    ? Paper.LANDSCAPE
                    : passage.paper;
            if (isBreak(passage)) {
                if (!mayRunOn(passage.from)) {
                    breakPage(Paper.PORTRAIT);
                }
            } else {
                if (wanted != paper()
                        || isTightlySigned(passage)
                        || flowing && (isAnnex(passage) || opensInDoubt(passage))) {
                    breakPage(wanted);
                }
                place(passage);
            }
        }
    }

    /** A word processor may need a few lines more than this page has left, and a break would strand them. */
    private boolean mayRunOver() {
        return flowing && fill() > 0.94;
    }

    /** The annexes start a page, unless that would leave the last page of the chapters half empty. */
    private boolean mayRunOn(int pageBreak) {
        return (fill() < 0.6 || mayRunOver())
                && blocks.subList(0, pageBreak).stream().anyMatch(Block.Heading.class::isInstance)
                && pageBreak + 1 < blocks.size()
                && blocks.get(pageBreak + 1) instanceof Block.Heading;
    }

    /**
     * Not every word processor keeps a table with the text before it, so signatures that barely fit start a page. After
     * a full page they need no break, which would strand any rows that run over from it.
     */
    private boolean isTightlySigned(Passage passage) {
        return blocks.subList(passage.from, passage.to).stream()
                        .anyMatch(block -> block instanceof Block.Table table && table.use() == Block.Use.SIGNATURES)
                && fill() < 0.9
                && used + height(passage) > 0.95 * paper().textHeight();
    }

    /**
     * On a page of its own, an annex has its number in the contents right even if the one before it runs longer or shorter.
     * Well above the foot of a page it has that too, and a break would leave much of that page blank.
     */
    private boolean isAnnex(Passage passage) {
        return fill() > 0.7
                && !mayRunOver()
                && blocks.get(passage.from) instanceof Block.Heading heading
                && heading.level() == 1
                && blocks.subList(0, passage.from).stream()
                        .dropWhile(block -> !(block instanceof Block.Heading))
                        .anyMatch(Block.PageBreak.class::isInstance);
    }

    /**
     * Whether a heading, or something tall that cannot be divided, might fall on either side of a page's end. After a
     * full page it needs no break, as signatures need none.
     */
    private boolean opensInDoubt(Passage passage) {
        if (fill() > (startsSection(passage) ? 0.94 : 0.85)) {
            return false;
        }
        int opening = opening(passage);
        double end = (used + opening) / (double) paper().textHeight();
        return opening <= paper().textHeight() && (startsSection(passage) ? end > 0.98 : Math.abs(end - 1) < 0.04);
    }

    /** The height down to the first place at which a page may end. A long table has one, even if a note is kept with it. */
    private int opening(Passage passage) {
        int opening = 0;
        for (int i = passage.from; i < passage.to; i++) {
            List<Strip> own = strips(i);
            int together = (int) own.stream().takeWhile(Strip::keptWithNext).count() + 1;
            opening += Spacing.above(blocks, i) + height(own.subList(0, Math.min(own.size(), together)));
            if (together < own.size()) {
                break;
            }
        }
        return opening;
    }

    /** A wide table's own section fills its page. The next section is upright, unless it too opens with something wide. */
    private boolean staysTurned(int p) {
        if (paper() != Paper.LANDSCAPE) {
            return false;
        }
        Passage passage = passages.get(p);
        if (p + 1 < passages.size() && passages.get(p + 1).wide() && !isFigure(passages.get(p + 1))) {
            return true;
        }
        boolean isNote = blocks.get(passage.from) instanceof Block.Paragraph note && note.tone() == Block.Tone.NOTE;
        return !startsSection(passage)
                && (isNote || !isFigure(passages.get(p - 1)))
                && (fill() < 0.6 || fitsHere(passage));
    }

    private boolean startsSection(Passage passage) {
        return blocks.get(passage.from) instanceof Block.Heading;
    }

    /** Moves the figures that start here to the first place at which they fit, or the page before them is full. */
    private void postpone(int p, Set<Passage> settled) {
        int end = p;
        while (end < passages.size() && isFigure(passages.get(end))) {
            settled.add(passages.get(end++));
        }
        Passage figure = passages.get(p);
        State start = state();
        int best = 0;
        double fullest = fill();
        boolean large = figure.paper != Paper.PORTRAIT || height(figure) > paper().textHeight() / 2;
        boolean inLaterSection = false;
        for (int next = end; next < passages.size() && fullest < FULL; next++) {
            Passage passage = passages.get(next);
            inLaterSection |= startsSection(passage);
            if (passage.wide()
                    || isBreak(passage)
                    || blocks.subList(passage.from, passage.to).stream()
                            .anyMatch(block -> block instanceof Block.Figure
                                    || block instanceof Block.Heading heading && heading.level() == 1 && !large)) {
                break;
            }
            place(passage);
            double fill = fitsHere(figure) ? 1 : fill();
            // A page of its own would cut another section in two.
            boolean splits = figure.paper != Paper.PORTRAIT
                    && inLaterSection
                    && next + 1 < passages.size()
                    && !startsSection(passages.get(next + 1));
            if (papers.size() > start.pages + 1) {
                break;
            } else if (fill > fullest && !splits) {
                fullest = fill;
                best = next - end + 1;
            }
        }
        restore(start);
        Collections.rotate(passages.subList(p, end + best), best);
    }

    /** The latest passage of the table's section before which the page is full, or else the one before which it is fullest. */
    private int earlierTurn(List<State> before) {
        int best = before.size();
        double fullest = fill();
        for (int p = before.size() - 1; p >= 0 && fullest < FULL; p--) {
            State state = before.get(p);
            Paper paper = papers.get(state.pages - 1);
            if (isBreak(passages.get(p))
                    || startsSection(passages.get(p + 1))
                    || state.pages < papers.size() - 1
                    || height(passages.get(p)) > paper.textHeight()) {
                break;
            }
            double fill = state.used == 0 || paper != Paper.PORTRAIT ? 1 : state.used / (double) paper.textHeight();
            if (fill > fullest) {
                fullest = fill;
                best = p;
            }
        }
        return best;
    }

    private boolean isBreak(Passage passage) {
        return blocks.get(passage.from) instanceof Block.PageBreak;
    }

    /** Only a figure with a caption can be found away from its text. */
    private boolean isFigure(Passage passage) {
        return blocks.get(passage.from) instanceof Block.Figure figure
                && !figure.caption().isEmpty();
    }

    private Paper paper() {
        return papers.get(papers.size() - 1);
    }

    private double fill() {
        return used / (double) paper().textHeight();
    }

    private boolean isFull() {
        return used == 0 || fill() >= FULL;
    }

    private boolean fitsHere(Passage passage) {
        return (passage.paper == Paper.PORTRAIT || passage.paper == paper())
                && used + height(passage) <= paper().textHeight();
    }

    private int height(Passage passage) {
        return IntStream.range(passage.from, passage.to)
                .map(i -> Spacing.above(blocks, i) + height(strips(i)))
                .sum();
    }

    private static int height(List<Strip> strips) {
        return strips.stream().mapToInt(Strip::height).sum();
    }

    private List<Strip> strips(int block) {
        return set.computeIfAbsent(List.of(block, paper()), key -> typesetter.apply(blocks.get(block), paper()));
    }

    private State state() {
        return new State(papers.size(), used, strips.size(), placements.size(), broken);
    }

    private void restore(State state) {
        papers.subList(state.pages, papers.size()).clear();
        strips.subList(state.strips, strips.size()).clear();
        placements.subList(state.blocks, placements.size()).clear();
        used = state.used;
        broken = state.broken;
    }

    private void breakPage(Paper paper) {
        if (used == 0) {
            papers.set(papers.size() - 1, paper);
        } else {
            papers.add(paper);
            used = 0;
            broken = true;
        }
    }

    private void place(Passage passage) {
        List<Strip> all = new ArrayList<>();
        Map<Integer, Integer> starts = new HashMap<>();
        for (int i = passage.from; i < passage.to; i++) {
            all.add(Strip.space(above(i, passage)));
            starts.put(all.size(), i);
            all.addAll(strips(i).isEmpty() ? List.of(Strip.space(0)) : strips(i));
            all.set(all.size() - 1, all.get(all.size() - 1).kept(i < passage.to - 1));
        }
        int first = 0;
        while (first < all.size()) {
            int last = first;
            while (all.get(last).keptWithNext()) {
                last++;
            }
            int together = height(all.subList(first, last + 1));
            for (int s = first; s <= last; s++) {
                Strip strip = all.get(s);
                add(strip, s == first && together <= paper().textHeight() ? together : strip.height());
                if (starts.containsKey(s)) {
                    int i = starts.get(s);
                    placements.add(new Pages.Placement(
                            blocks.get(i),
                            paper(),
                            papers.size(),
                            paper().top() + used - strip.height(),
                            all.get(s - 1).height(),
                            broken && i == passage.from,
                            i < passage.to - 1));
                }
            }
            first = last + 1;
        }
        broken = false;
    }

    /** A block that follows a postponed figure needs room after its caption. */
    private int above(int block, Passage passage) {
        if (block < cover) {
            return (int) (coverStretch() * Spacing.above(blocks, block));
        } else if (block == passage.from && broken) {
            return 0;
        }
        boolean afterFigure = block == passage.from
                && !placements.isEmpty()
                && placements.get(placements.size() - 1).block() instanceof Block.Figure;
        return Math.max(afterFigure ? 12 : 0, Spacing.above(blocks, block));
    }

    /** A cover's spaces grow or shrink until it fills its page. */
    private double coverStretch() {
        int spaces =
                IntStream.range(0, cover).map(i -> Spacing.above(blocks, i)).sum();
        int things = IntStream.range(0, cover).map(i -> height(strips(i))).sum();
        return Math.max(0.2, (0.95 * paper().textHeight() - things) / spaces);
    }

    /** On a new page, if this one has less room than is needed. Space at the top of a page is dropped. */
    private void add(Strip strip, int needed) {
        if (used > 0 && used + needed > paper().textHeight()) {
            papers.add(paper());
            used = 0;
        }
        Strip repeated = strip.headings();
        if (used == 0 && repeated != null) {
            add(repeated, 0);
        }
        if (used > 0 || papers.size() == 1 || !strip.isSpace()) {
            strips.add(new Placed(strip, papers.size() - 1, paper().top() + used));
            used += strip.height();
        }
    }
}
