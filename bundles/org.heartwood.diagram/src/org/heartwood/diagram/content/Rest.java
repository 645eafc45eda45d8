package org.heartwood.diagram.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.graphics.Box;

/**
 * Chooses the lines that get satellites, so that the picture fits a screen: the largest of each process. Its others are one box,
 * "the rest". If even those are too many, the smallest processes' are tags.
 *
 * <p>How many rows a process has depends on no figure, so that a drawing keeps its shape as its lines get factors.
 */
final class Rest {
    /** The most rows of satellites for one process, and for all, in one lane. */
    private static final int OWN_ROWS = 7;

    private static final int ALL_ROWS = 16;

    /** Among more processes, satellites are drawn only on demand. */
    static final int MOST_PROCESSES = 100;

    /** A line with its satellites, which stand in a row: a material and its haulage, or one alone. */
    record Row(Entry line, List<Satellite> satellites, double emissions, double mass) {
        static Row of(List<Satellite> satellites) {
            double emissions = 0;
            double mass = 0;
            for (Satellite satellite : satellites) {
                emissions += LineResult.gross(satellite.figures());
                mass += satellite.mass();
            }
            return new Row(satellites.get(0).line(), satellites, emissions, mass);
        }

        /** Materials and their haulage are one column of rows. */
        Stage column() {
            Stage stage = satellites.get(0).stage();
            return stage == Stage.INBOUND ? Stage.MATERIALS : stage;
        }

        boolean isIn(Map<Key, Box> places) {
            return places.containsKey(satellites.get(0).key());
        }

        boolean failed() {
            return satellites.get(0).status() == Status.FAILED;
        }
    }

    /** The rows of one process in one column. */
    static final class Share {
        final Stage column;
        private final List<Row> rows;
        private List<Row> largestFirst = List.of();

        /** How many rows of boxes it is given, that of the rest among them. */
        private int room;

        /** Its claim to rows: their number, doubled for the product's own parts, which are the main ones. */
        private final int weight;

        private Share(Stage column, List<Row> rows, boolean ofProduct) {
            this.column = column;
            this.rows = rows;
            weight = rows.size() * (ofProduct ? 2 : 1);
        }

        /** In the study's order. */
        List<Row> drawn() {
            if (tagged()) {
                return List.of();
            }
            Set<Row> rest = Collections.newSetFromMap(new IdentityHashMap<>());
            rest.addAll(rest());
            return rows.stream().filter(row -> !rest.contains(row)).toList();
        }

        /** The largest first. */
        List<Row> rest() {
            return tagged()
                    ? largestFirst
                    : piles().stream().flatMap(List::stream).toList();
        }

        /** The rest, with what is cut off apart, lest it seem to count. A line that is left alone has its own box. */
        List<List<Row>> piles() {
            if (room >= rows.size()) {
                return List.of();
            }
            Map<Boolean, List<Row>> parts = largestFirst.subList(Math.max(0, room - 1), rows.size()).stream()
                    .collect(Collectors.partitioningBy(row -> row.line.has(Field.CUT_OFF)));
            return Stream.of(parts.get(false), parts.get(true))
                    .filter(pile -> pile.size() > 1)
                    .toList();
        }

        /** Whether the rest is a tag in the process's box. */
        boolean tagged() {
            return room == 0;
        }

        private int most() {
            return Math.min(OWN_ROWS, rows.size());
        }
    }

    private final Map<String, List<Share>> shares = new LinkedHashMap<>();

    Rest(List<ProcessEntry> processes, String product, Decoration decoration, Positions positions) {
        Map<Stage, List<Share>> columns = new HashMap<>();
        for (ProcessEntry process : processes) {
            List<Share> own = shares(process, product, decoration);
            shares.put(process.id(), own);
            own.forEach(share -> columns.computeIfAbsent(share.column, absent -> new ArrayList<>())
                    .add(share));
        }
        columns.forEach((stage, column) -> {
            boolean onDemand = processes.size() > MOST_PROCESSES
                    || stage == Stage.MATERIALS && positions.view().isCompact();
            allot(column, onDemand ? 0 : ALL_ROWS);
        });
        // What the user opens takes no room from the others.
        shares.forEach((process, own) -> {
            if (positions.unfolded().contains(process)) {
                own.forEach(share -> share.room = share.rows.size());
            } else if (positions.expanded().contains(process)) {
                own.stream().filter(Share::tagged).forEach(share -> share.room = share.most());
            }
        });
    }

    /** The ids of the lines that have a box, or are in one with others. */
    static Set<String> inSatellites(List<Share> shares) {
        return shares.stream()
                .filter(share -> !share.tagged())
                .flatMap(share -> share.rows.stream())
                .map(row -> row.line.id())
                .collect(Collectors.toSet());
    }

    /** Those of a box's lines that are in its figure: all that have no box in another lane. */
    static List<LineResult> inBox(List<LineResult> lines, List<Share> shares) {
        Set<Stage> drawn = EnumSet.noneOf(Stage.class);
        for (Share share : shares) {
            if (!share.tagged()) {
                share.rows.forEach(row -> row.satellites.forEach(each -> drawn.add(each.stage())));
            }
        }
        return drawn.isEmpty()
                ? lines
                : lines.stream().filter(line -> !drawn.contains(line.stage())).toList();
    }

    List<Share> of(ProcessEntry process) {
        return shares.getOrDefault(process.id(), List.of());
    }

    /** A line that has become one of the largest takes the stored place of one that has ceased to be. */
    Positions withHandedOnPlaces(Positions positions) {
        Map<Key, Box> stored = positions.places();
        Map<Key, Box> handedOn = new HashMap<>();
        shares.values().stream()
                .flatMap(List::stream)
                .filter(share -> !share.tagged())
                .forEach(share -> {
                    Iterator<Row> former = share.rest().stream()
                            .filter(row -> row.isIn(stored))
                            .iterator();
                    for (Row row : share.drawn()) {
                        if (!row.isIn(stored) && former.hasNext()) {
                            String line = former.next().line.id();
                            for (Satellite satellite : row.satellites) {
                                handedOn.compute(satellite.key(), (key, none) -> stored.get(new Key(line, key.part())));
                            }
                        }
                    }
                });
        if (handedOn.isEmpty()) {
            return positions;
        }
        handedOn.putAll(stored);
        return positions.withPlaces(handedOn);
    }

    private static List<Share> shares(ProcessEntry process, String product, Decoration decoration) {
        boolean ofProduct =
                process.outputs().stream().anyMatch(output -> output.id().equals(product));
        return columns(List.of(process), process.stage(), decoration).entrySet().stream()
                .map(each -> new Share(each.getKey(), each.getValue(), ofProduct))
                .toList();
    }

    /** By their column, the lines of a box's processes that count in other lanes than the box's. */
    static Map<Stage, List<Row>> columns(List<ProcessEntry> members, Stage lane, Decoration decoration) {
        Map<String, List<Satellite>> byLine = new LinkedHashMap<>();
        for (ProcessEntry member : members) {
            for (Satellite each : Satellite.of(member, lane, decoration).values()) {
                byLine.computeIfAbsent(each.line().id(), absent -> new ArrayList<>())
                        .add(each);
            }
        }
        return byLine.values().stream()
                .map(Row::of)
                .collect(Collectors.groupingBy(Row::column, LinkedHashMap::new, Collectors.toList()));
    }

    /** Until most lines have factors, the heaviest are the largest. */
    private static void allot(List<Share> column, int room) {
        List<Row> all = column.stream().flatMap(share -> share.rows.stream()).toList();
        boolean byMass = 2 * all.stream().filter(Row::failed).count() > all.size();
        ToDoubleFunction<Row> size = row -> Math.abs(byMass ? row.mass : row.emissions);
        Comparator<Row> largestFirst =
                Comparator.comparingDouble(size).thenComparingDouble(Row::mass).reversed();
        column.forEach(share ->
                share.largestFirst = share.rows.stream().sorted(largestFirst).toList());
        if (room == 0) {
            return;
        }
        // Among many processes each tie has a long way to go, so fewer have one.
        List<Share> boxed = column.stream()
                .sorted(Comparator.comparingDouble(
                        share -> -share.rows.stream().mapToDouble(size).sum()))
                .limit(column.size() > room ? room / 2 : room)
                .toList();
        boxed.forEach(share -> share.room = 1);
        // The rows that are left go by highest averages, as seats do in D'Hondt's method.
        for (int left = room - boxed.size(); left > 0; left--) {
            column.stream()
                    .filter(share -> share.room > 0 && share.room < share.most())
                    .max(Comparator.comparingDouble(share -> share.weight / (double) share.room))
                    .ifPresent(share -> share.room++);
        }
    }
}
