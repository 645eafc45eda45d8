package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.layout.Cluster.Style;
import org.heartwood.diagram.layout.Grid.Cell;
import org.heartwood.graphics.Box;

/**
 * Sets the chain in the rows of a {@link Grid}, and breaks no group that fits a row. A side chain leads its consumer's row or hangs
 * below the chain. Services and treatments then fill the room that is left, each group as one rectangle.
 */
final class GridRows implements Shaping {
    private static final int LEAST_COLUMNS = 3;
    private static final int MOST_COLUMNS = 12;

    /** So many of the cheapest ways to break the chain are tried with the services. */
    private static final int TRIED = 12;

    /** What it costs, in pixels of height, that a side chain is in the chain's way, or ends a row before its consumer's. */
    private static final int MISPLACED = 60;

    /** The same, that a row stands to the right, and for each cell between two services. */
    private static final int INDENTED = 20;

    private static final int SCATTERED = 3;

    /** The same, that treatments end a row from which the chain goes on. */
    private static final int AMID_THE_CHAIN = 40;

    /** Rows of the chain, each with its cells from row 0. */
    private record Breaking(List<List<Cell>> rows, int flaws, int cost) {
        int columns() {
            return rows.stream().mapToInt(Grid::columns).max().orElse(0);
        }

        Breaking then(Breaking rest) {
            return new Breaking(
                    Stream.concat(rows.stream(), rest.rows.stream()).toList(), flaws + rest.flaws, cost + rest.cost);
        }
    }

    private record Setting(Grid grid, int wraps, int splits, int cost) {}

    private final Chain chain;
    private final Nesting nesting;
    private final boolean hangs;
    private final List<Node> steps;
    private final List<List<Node>> asides;

    /** Whether a link leaves the last step for a later lane, so that nothing may stand to its right. */
    private final boolean goesOn;

    /** By its first step and the one after its last, since a row is the same at any width that holds it. */
    private final Map<List<Integer>, Breaking> rows = new HashMap<>();

    private final Map<Integer, Setting> byColumns = new HashMap<>();

    /**
     * @param hangs whether a side chain hangs below the chain. In line before its consumer, it takes less height
     * @param loose whether one that shares no group with the chain may stand wherever there is room, as near as it can be
     */
    GridRows(Cluster cluster, boolean hangs, boolean loose) {
        chain = cluster.chain;
        nesting = cluster.nesting;
        this.hangs = hangs;
        asides = cluster.asides(loose).stream()
                .map(this::straightened)
                .sorted(Comparator.<List<Node>, Boolean>comparing(aside -> !isLinked(aside))
                        .thenComparingInt(aside -> -aside.size())
                        .thenComparingInt(aside ->
                                isLinked(aside) ? -chain.order(aside.get(0).key()) : 0))
                .toList();
        Set<Key> apart = asides.stream().flatMap(List::stream).map(Node::key).collect(Collectors.toSet());
        steps = cluster.sequence().stream()
                .filter(node -> !apart.contains(node.key()))
                .toList();
        goesOn = steps.stream().filter(node -> chain.isMain(node.key())).reduce((one, next) -> next).stream()
                .flatMap(last -> chain.outOf(last.key()).stream())
                .anyMatch(flow -> !flow.utility() && !cluster.partOf.containsKey(flow.to()));
    }

    /** A lone feeder of the last node comes after it, if it would stand in the way of another link into that. */
    private List<Node> straightened(List<Node> nodes) {
        int last = nodes.size() - 1;
        List<Node> order = new ArrayList<>(nodes);
        if (last >= 2
                && nodes.get(last - 1).group().equals(nodes.get(last).group())
                && chain.feeds(nodes.get(last - 2), nodes.subList(last, last + 1))
                && nodes.stream().noneMatch(node -> chain.feeds(node, nodes.subList(last - 1, last)))) {
            Collections.swap(order, last - 1, last);
        }
        return order;
    }

    @Override
    public Block sketch(Style style) {
        int gap = RunningRows.gap(style);
        int fitting = (style.width() + gap) / (Sizes.COMPACT_WIDTH + gap);
        // A grid that is far narrower or wider than the page is not worth a search.
        int columns = fitting > MOST_COLUMNS ? Math.max(fitting, steps.size()) : Math.max(LEAST_COLUMNS, fitting);
        Setting best = byColumns.computeIfAbsent(columns, this::best);
        return best.grid.block(style, best.wraps, best.splits);
    }

    @Override
    public Block tidy(Style style, Map<Key, Integer> feeds) {
        return sketch(style);
    }

    private Setting best(int columns) {
        Set<String> wide = tooWide(columns);
        // A chain that fits one row is not broken, so that the search for a width ends.
        Breaking whole = alone(0, steps.size());
        return (whole.columns() <= columns ? List.of(whole) : breakings(columns, wide))
                .stream()
                        .flatMap(breaking -> IntStream.rangeClosed(0, Math.max(1, breaking.rows.size() - 1))
                                .filter(indented -> mayIndent(breaking, indented))
                                .mapToObj(indented -> set(breaking, columns, indented, wide)))
                        .min(Comparator.comparingInt(Setting::cost))
                        .orElseThrow();
    }

    /** More rows than the last stand to the right only to leave room for a side branch that feeds them. */
    private boolean mayIndent(Breaking breaking, int indented) {
        if (indented <= 1) {
            return true;
        }
        List<Node> moved = breaking.rows.stream()
                .skip(breaking.rows.size() - indented)
                .flatMap(List::stream)
                .map(Cell::node)
                .toList();
        return asides.stream().filter(this::isLinked).flatMap(List::stream).anyMatch(node -> chain.feeds(node, moved));
    }

    /** The groups that do not fit a row. */
    private Set<String> tooWide(int columns) {
        Map<String, List<Integer>> members = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            for (String group : nesting.path(steps.get(i))) {
                members.computeIfAbsent(group, absent -> new ArrayList<>()).add(i);
            }
        }
        members.values()
                .removeIf(own -> alone(own.get(0), own.get(0) + own.size()).columns() <= columns);
        return members.keySet();
    }

    /** By dynamic programming, from the chain's end. */
    private List<Breaking> breakings(int columns, Set<String> wide) {
        Map<Integer, List<Breaking>> from = new HashMap<>();
        var whole = new GridRow(steps, chain, nesting);
        from.put(steps.size(), List.of(new Breaking(List.of(), 0, 0)));
        for (int first = steps.size() - 1; first >= 0; first--) {
            if (!wide.containsAll(whole.shared(first))) {
                continue;
            }
            List<Breaking> found = new ArrayList<>();
            for (int end = Math.min(steps.size(), first + 2 * columns); end > first; end--) {
                if (from.containsKey(end) && alone(first, end).columns() <= columns) {
                    from.get(end).stream().map(alone(first, end)::then).forEach(found::add);
                }
            }
            from.put(
                    first,
                    found.stream()
                            .sorted(Comparator.comparingInt(Breaking::cost))
                            .limit(TRIED)
                            .toList());
        }
        return from.get(0);
    }

    private Breaking alone(int first, int end) {
        return rows.computeIfAbsent(List.of(first, end), absent -> {
            var given = new GridRow(steps.subList(first, end), chain, nesting);
            GridRow row = hangs ? given : given.cleared();
            boolean parted = end < steps.size()
                    && !chain.isMain(steps.get(end - 1).key())
                    && chain.feeds(steps.get(end - 1), steps.subList(end, steps.size()));
            int flaws = MISPLACED * ((parted ? 2 : 0) + (hangs ? 0 : row.inTheWay()));
            List<Cell> cells = row.cells(hangs);
            return new Breaking(List.of(cells), flaws, flaws + new Grid(chain, nesting).price(cells));
        });
    }

    /** The last {@code indented} rows end at the right side. */
    private Setting set(Breaking breaking, int columns, int indented, Set<String> wide) {
        var grid = new Grid(chain, nesting);
        int cost = breaking.flaws + INDENTED * indented;
        for (int i = 0; i < breaking.rows.size(); i++) {
            List<Cell> row = breaking.rows.get(i);
            boolean last = i == breaking.rows.size() - 1;
            int indent = i >= breaking.rows.size() - indented ? columns - Grid.columns(row) : 0;
            int top = grid.rows();
            // The link from the row above has less far to go back.
            cost -= last && top > 0 ? Grid.LINK * indent : 0;
            grid.add(row.stream().map(cell -> cell.moved(indent, top)).toList());
            if (last && goesOn) {
                grid.reserve(new Box(indent, top, columns - indent, 1));
            }
        }
        int chainRows = grid.rows();
        List<Cell> lastService = List.of();
        for (List<Node> aside : asides) {
            List<Cell> before = lastService;
            boolean treats = aside.stream().allMatch(Node::isTaggedTreatment);
            ToIntFunction<List<Cell>> scatter = place -> isLinked(aside)
                    ? 0
                    : scatter(place.get(0), treats ? List.of() : before, chainRows, columns)
                            + (treats && place.get(0).row() < chainRows - 1 ? AMID_THE_CHAIN : 0);
            List<Cell> best =
                    cheapest(places(aside, grid, columns), place -> grid.price(place) + scatter.applyAsInt(place));
            cost += scatter.applyAsInt(best);
            grid.add(best);
            lastService = isLinked(aside) || treats ? before : best;
        }
        return new Setting(grid, Math.max(0, breaking.rows.size() - 1), Math.min(2, wide.size()), cost + grid.cost());
    }

    private static List<Cell> cheapest(List<List<Cell>> places, ToIntFunction<List<Cell>> price) {
        List<Integer> prices = places.stream().map(price::applyAsInt).toList();
        return places.get(prices.indexOf(Collections.min(prices)));
    }

    /** Whether it is no service, and so belongs beside what it is linked to. */
    private boolean isLinked(List<Node> aside) {
        return aside.stream().noneMatch(node -> chain.isService(node.key()));
    }

    /** A service stands after the one before it. The first starts a row of its own, or ends one of the chain's last. */
    private static int scatter(Cell first, List<Cell> before, int chainRows, int columns) {
        if (before.isEmpty()) {
            return first.row() >= chainRows
                    ? first.column()
                    : SCATTERED * (chainRows - 1 - first.row()) + columns - first.column();
        }
        int rows = Math.abs(first.row() - before.get(0).row());
        return SCATTERED * (Math.abs(first.column() - Grid.columns(before)) + 2 * rows);
    }

    /** Each free rectangle that holds some nodes, row by row. An inner group stays in one row if it can. */
    private List<List<Cell>> places(List<Node> nodes, Grid grid, int columns) {
        List<List<Cell>> places = new ArrayList<>();
        for (int width = Math.min(columns, nodes.size()); width > 0; width--) {
            List<Cell> tile = tile(nodes, width);
            int height = tile.get(tile.size() - 1).row() + 1;
            for (int row = 0; row <= grid.rows() && (places.isEmpty() || height <= width); row++) {
                for (int column = 0; column + width <= columns; column++) {
                    int left = column;
                    int top = row;
                    if (grid.isFree(new Box(left, top, width, height))) {
                        places.add(
                                tile.stream().map(cell -> cell.moved(left, top)).toList());
                    }
                }
            }
        }
        return places;
    }

    private List<Cell> tile(List<Node> nodes, int width) {
        List<Cell> tile = new ArrayList<>();
        int next = 0;
        for (List<Node> part : nesting.parts(nodes, 1).values()) {
            if (next % width > 0 && next % width + part.size() > width) {
                next += width - next % width;
            }
            for (Node node : part) {
                int frames = nesting.path(node).size();
                tile.add(Cell.of(node, next % width, next / width, frames, next < width ? 0 : Math.min(1, frames)));
                next++;
            }
        }
        return tile;
    }
}
