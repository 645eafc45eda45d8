package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.layout.Chain.Flow;
import org.heartwood.diagram.layout.Cluster.Style;
import org.heartwood.graphics.Box;

/** Nodes in the cells of a table. Each column is as wide as its boxes, and in each row the ports are level. */
final class Grid {
    private static final int ROW_GAP = 24;
    private static final int LOW_ROW_GAP = 8;
    private static final int TRACK = 8;
    private static final int MOST_TRACKS = 4;

    /** What a label needs in a gap besides its own width. Other gaps grow by no more than this. */
    private static final int BESIDE_LABEL = 14;

    /** What a link costs for each cell that it spans, in pixels of height. */
    static final int LINK = 5;

    /** What it costs besides that a side branch stands neither before nor above what it feeds, so that its link doubles back. */
    private static final int DOUBLED_BACK = 40;

    /**
     * A node's place.
     *
     * @param framed its box with its frames, and with the height of its first port at 0
     */
    record Cell(Node node, int column, int row, Box framed) {
        /** {@code begun} of its {@code frames} have their headings in a row above. */
        static Cell of(Node node, int column, int row, int frames, int begun) {
            Box box = Nesting.framed(RunningRows.level(node), frames);
            int above = begun * Nesting.ABOVE;
            return new Cell(node, column, row, new Box(box.x(), box.y() + above, box.width(), box.height() - above));
        }

        Cell moved(int columns, int rows) {
            return new Cell(node, column + columns, row + rows, framed);
        }
    }

    private final Chain chain;
    private final Nesting nesting;
    private final Map<Key, Cell> cells = new LinkedHashMap<>();

    /** By column and row, the cells that a node or a frame has. */
    private final Set<Point> taken = new HashSet<>();

    /** By row, what its boxes and their frames take above and below its ports. */
    private final Map<Integer, Box> bands = new HashMap<>();

    private int cost;

    Grid(Chain chain, Nesting nesting) {
        this.chain = chain;
        this.nesting = nesting;
    }

    static int columns(List<Cell> cells) {
        return cells.stream().mapToInt(Cell::column).max().orElse(-1) + 1;
    }

    int rows() {
        return bands.size();
    }

    /** The sum of the prices of all that was added. */
    int cost() {
        return cost;
    }

    /** The cells between those of one group stay empty, so that one frame holds it. */
    void add(List<Cell> added) {
        cost += price(added);
        Map<Object, Box> spans = new LinkedHashMap<>();
        for (Cell cell : added) {
            cells.put(cell.node.key(), cell);
            bands.merge(cell.row, cell.framed, Grid::union);
            List<String> path = nesting.path(cell.node);
            spans.merge(
                    path.isEmpty() ? cell.node.key() : path.get(0), new Box(cell.column, cell.row, 1, 1), Grid::union);
        }
        spans.values().forEach(this::reserve);
    }

    void reserve(Box span) {
        points(span).forEach(taken::add);
    }

    boolean isFree(Box span) {
        return points(span).noneMatch(taken::contains);
    }

    private static Stream<Point> points(Box span) {
        return IntStream.range(0, span.width() * span.height())
                .mapToObj(i -> new Point(span.x() + i % span.width(), span.y() + i / span.width()));
    }

    /** What these cells would add to the height and to the side links, in pixels of height. */
    int price(List<Cell> added) {
        Map<Key, Cell> own = new HashMap<>();
        Map<Integer, Box> grown = new HashMap<>();
        for (Cell cell : added) {
            own.put(cell.node.key(), cell);
            grown.merge(cell.row, cell.framed, Grid::union);
        }
        int price = 0;
        for (Map.Entry<Integer, Box> band : grown.entrySet()) {
            Box before = bands.get(band.getKey());
            price += before == null
                    ? band.getValue().height() + ROW_GAP
                    : union(before, band.getValue()).height() - before.height();
        }
        for (Cell cell : added) {
            for (Flow flow : chain.outOf(cell.node.key())) {
                price += price(flow, cell, own.getOrDefault(flow.to(), cells.get(flow.to())));
            }
            for (Flow flow : chain.into(cell.node.key())) {
                price += price(flow, cells.get(flow.from()), cell);
            }
        }
        return price;
    }

    private int price(Flow flow, @Nullable Cell from, @Nullable Cell to) {
        if (from == null || to == null || flow.utility() || chain.isMain(flow.from()) && chain.isMain(flow.to())) {
            return 0;
        }
        boolean doublesBack =
                from.column >= to.column && from.row >= to.row && chain.order(flow.from()) < chain.order(flow.to());
        return LINK * (Math.abs(to.column - from.column - 1) + 2 * Math.abs(to.row - from.row))
                + (doublesBack ? DOUBLED_BACK : 0);
    }

    private static Box union(Box one, Box other) {
        return Box.union(List.of(one, other));
    }

    Block block(Style style, int wraps, int splits) {
        int[] lefts = lefts(style);
        int[] tracks = IntStream.range(0, rows()).map(this::tracksAbove).toArray();
        int crossed = (int) IntStream.of(tracks).filter(count -> count > 0).count();
        int stretch = style.stretch() * (wraps + 1) / Math.max(wraps + 1, crossed);
        Map<Key, Box> boxes = new LinkedHashMap<>();
        int width = 0;
        int y = 0;
        for (int row = 0; row < rows(); row++) {
            Box band = bands.get(row);
            int gap = (style.low() ? LOW_ROW_GAP : ROW_GAP) + (tracks[row] == 0 ? 0 : TRACK * tracks[row] + stretch);
            y += (row == 0 ? 0 : gap) - band.y();
            for (Cell cell : inRow(row)) {
                boxes.put(cell.node.key(), RunningRows.level(cell.node).moved(lefts[cell.column], y));
                boolean turns = links(cell).anyMatch(to -> to.column <= cell.column);
                int turn = turns ? RunningRows.widerTurn(nesting.path(cell.node)) : 0;
                width = Math.max(width, lefts[cell.column] + cell.framed.right() + turn);
            }
            y += band.bottom();
        }
        return new Block(boxes, Map.of(), width, y, wraps, splits);
    }

    private List<Cell> inRow(int row) {
        return cells.values().stream().filter(cell -> cell.row == row).toList();
    }

    /** The cells that links lead to from one. */
    private Stream<Cell> links(Cell from) {
        return flows(from).map(flow -> cells.get(flow.to()));
    }

    private Stream<Flow> flows(Cell from) {
        return chain.outOf(from.node.key()).stream().filter(flow -> !flow.utility() && cells.containsKey(flow.to()));
    }

    /** One for each box whose link crosses the gap above a row, or passes a box of the row above. */
    private int tracksAbove(int row) {
        long tracks = cells.values().stream()
                .filter(from -> links(from)
                        .anyMatch(to -> from.row < row != to.row < row
                                || from.row == row - 1 && to.row == from.row && to.column != from.column + 1))
                .count();
        return (int) Math.min(MOST_TRACKS, tracks);
    }

    /** The x of each column. The width that the page has to spare goes first to the gaps whose labels need it. */
    private int[] lefts(Style style) {
        int count = columns(new ArrayList<>(cells.values()));
        int[] widths = new int[count];
        int[] labels = new int[count];
        int[] lefts = new int[count];
        for (Cell cell : cells.values()) {
            widths[cell.column] = Math.max(widths[cell.column], cell.node.box().width());
            labels[cell.column] = flows(cell)
                    .filter(flow -> cells.get(flow.to()).row == cell.row)
                    .mapToInt(Flow::label)
                    .reduce(labels[cell.column], Math::max);
            lefts[0] = Math.max(lefts[0], -cell.framed.x());
        }
        int gap = RunningRows.gap(style);
        int spare = style.spread();
        for (int column = 0; column + 1 < count; column++) {
            int more = Math.min(spare, Math.max(0, labels[column] + BESIDE_LABEL - gap));
            widths[column] += more;
            spare -= more;
        }
        for (int column = 1; column < count; column++) {
            lefts[column] = lefts[column - 1] + widths[column - 1] + gap + Math.min(BESIDE_LABEL, spare / (count - 1));
        }
        return lefts;
    }
}
