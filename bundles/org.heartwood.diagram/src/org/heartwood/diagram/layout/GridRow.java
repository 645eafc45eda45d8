package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.layout.Grid.Cell;

/** Some steps of the main chain and of its side chains, which read as one row of a {@link Grid}. */
record GridRow(List<Node> steps, Chain chain, Nesting nesting) {
    /** How many steps of side chains stand between two of the main chain. */
    int inTheWay() {
        return (int) IntStream.range(0, steps.size()).filter(this::isBetween).count();
    }

    /** With each such side chain at the row's start, or at its end if it feeds no later step, unless that would break a group. */
    GridRow cleared() {
        for (int first = 1; first < steps.size(); first++) {
            if (isBetween(first) && isMain(first - 1)) {
                int end = nextMain(first);
                List<Node> order = new ArrayList<>(steps);
                order.subList(first, end).clear();
                boolean feeds = chain.feeds(steps.get(end - 1), steps.subList(end, steps.size()));
                order.addAll(feeds ? 0 : order.size(), steps.subList(first, end));
                var moved = new GridRow(order, chain, nesting);
                if (moved.frames() <= frames()) {
                    return moved.cleared();
                }
            }
        }
        return this;
    }

    private int frames() {
        return IntStream.range(0, steps.size())
                .map(step -> path(step).size() - shared(step).size())
                .sum();
    }

    /** The chain runs in row 0. A side chain that {@code hangs} is in row 1, and ends one column before the step that follows it. */
    List<Cell> cells(boolean hangs) {
        Set<String> tall = new HashSet<>();
        Set<String> upper = new HashSet<>();
        for (int step = 0; step < steps.size(); step++) {
            (hangs && isBetween(step) ? tall : upper).addAll(path(step));
        }
        tall.retainAll(upper);
        List<Cell> cells = new ArrayList<>();
        int top = 0;
        int bottom = 0;
        for (int step = 0; step < steps.size(); step++) {
            int own = count(path(step), tall);
            int kept = count(shared(step), tall);
            // No stranger stands above or below a group that has both rows.
            if (own > kept || step > 0 && count(path(step - 1), tall) > kept) {
                top = Math.max(top, bottom);
                bottom = top;
            }
            if (hangs && isBetween(step)) {
                bottom = Math.max(bottom, top - (nextMain(step) - step));
                cells.add(Cell.of(steps.get(step), bottom++, 1, path(step).size(), own));
            } else {
                top = Math.max(top, bottom);
                cells.add(Cell.of(steps.get(step), top++, 0, path(step).size(), 0));
            }
        }
        return cells;
    }

    private static int count(List<String> groups, Set<String> among) {
        return (int) groups.stream().filter(among::contains).count();
    }

    private List<String> path(int step) {
        return nesting.path(steps.get(step));
    }

    /** The groups that hold both a step and the one before it. */
    List<String> shared(int step) {
        return step == 0 ? List.of() : path(step).subList(0, Nesting.shared(path(step - 1), path(step)));
    }

    private boolean isMain(int step) {
        return chain.isMain(steps.get(step).key());
    }

    /** The number of steps, if there is none. */
    private int nextMain(int step) {
        return step == steps.size() || isMain(step) ? step : nextMain(step + 1);
    }

    private boolean isBetween(int step) {
        return !isMain(step) && nextMain(0) < step && nextMain(step) < steps.size();
    }
}
