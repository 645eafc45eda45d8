package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Result;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.graphics.Box;
import org.heartwood.store.StudyMaker;

/** Seeded studies to lay out, and what must hold of any picture. */
final class Drawings {
    private static final List<String> NAMES =
            List.of("Sawing", "Kiln", "Finger jointing and trimming", "砂光", "Edge banding", "Press", "热压与养生");

    private Drawings() {}

    /**
     * A chain of this many processes in all. One is a switchboard, and one link goes back. The seed picks the loop, the
     * switchboard's consumers, the names, a few materials, and whether the chain starts and ends in other stages.
     */
    static String chain(int processes, long seed) {
        var random = new Random(seed);
        int downstream = random.nextInt(4);
        int upstream = random.nextInt(4);
        int steps = processes - 1 - downstream;
        int early = upstream + random.nextInt(steps / 2);
        int late = early + 1 + random.nextInt(steps - early - 2);
        var rows = new StringBuilder();
        for (int i = 0; i < steps; i++) {
            String step = name(random, i) + ",";
            rows.append(step + "product,part " + i + ",1,kg" + (i < upstream ? ",stage=materials\n" : "\n"));
            rows.append(i == 0 ? step + "emission,CO2,1,kg\n" : step + "input,part " + (i - 1) + ",1.05,kg\n");
            if (i == early) {
                rows.append(step + "input,part " + late + ",0.01,kg\n");
            }
            if (i >= upstream && random.nextInt(4) > 0) {
                rows.append(step + "input,site power,20,kWh\n");
            }
            if (random.nextInt(6) == 0) {
                rows.append(step + "material,additive " + i + ",0.2,kg,factor=2\n");
            }
        }
        rows.append("Switchboard,product,site power,1,kWh\nSwitchboard,electricity,grid,1,kWh,factor=0.5\n");
        for (String stage : List.of("distribution", "use", "end-of-life").subList(0, downstream)) {
            rows.append("%s,downstream,part %d,1,kg,stage=%s\n%s,emission,CO2,1,kg\n"
                    .formatted(stage, steps - 1, stage, stage));
        }
        return rows.toString();
    }

    /** A supply tree with cross links, loops, co-products, hauled materials, cut-offs and, if asked, nested groups. */
    static String web(int processes, long seed, boolean grouped) {
        var random = new Random(seed);
        List<String> names = new ArrayList<>();
        var rows = new StringBuilder();
        for (int i = 0; i < processes; i++) {
            names.add(name(random, i) + ",");
            rows.append(names.get(i) + "product,part " + i + ",1,kg");
            rows.append(i > processes / 2 && random.nextInt(5) == 0 ? ",stage=materials" : "");
            rows.append(i > 3 && random.nextInt(25) == 0 ? ",cut-off=yes" : "");
            if (grouped && i > 0 && random.nextInt(3) > 0) {
                rows.append(",group=Shop " + i * 3 / processes + (random.nextInt(3) == 0 ? " > Cell" : ""));
            }
            rows.append("\n" + names.get(i) + "emission,CO2," + (1 + random.nextInt(9)) + ",kg\n");
            for (int line = random.nextInt(5) - 2; line > 0; line--) {
                rows.append(names.get(i) + "material,stock " + i + "-" + line + ",1,kg,factor=2");
                rows.append(random.nextBoolean() ? ",distance=100,vehicle=0.1\n" : "\n");
            }
            if (i > 0) {
                boolean twin = random.nextInt(6) == 0;
                rows.append(twin ? names.get(i) + "product,offcuts " + i + ",0.1,kg\n" : "");
                rows.append(names.get(Math.max(0, i - 1 - random.nextInt(4))) + "input,part " + i + ",0.5,kg\n");
                rows.append(twin ? names.get(random.nextInt(i)) + "input,offcuts " + i + ",0.01,kg\n" : "");
                if (i > 1 && random.nextInt(8) == 0) {
                    rows.append(names.get(i) + "input,part " + (1 + random.nextInt(i)) + ",0.01,kg\n");
                }
            }
        }
        return rows.toString();
    }

    /**
     * A plant of 30 processes in shops, some of which hold a cell, with side chains, a loop, an effluent plant, two to four utilities and
     * 50 materials. The seed also picks how many later stages it has.
     */
    static String plant(long seed, boolean grouped) {
        var random = new Random(seed);
        List<String> utilities = List.of("site power", "mill steam", "process water", "compressed air")
                .subList(0, 2 + random.nextInt(3));
        List<String> stages = List.of("distribution", "end-of-life", "use").subList(0, random.nextInt(4));
        int steps = 29 - utilities.size() - stages.size();
        List<String> names = new ArrayList<>();
        var rows = new StringBuilder();
        int shop = 0;
        int end = 0;
        for (int i = 0; i < steps; i++) {
            if (i == end) {
                end += 3 + random.nextInt(5);
                shop++;
            }
            String step = name(random, i) + ",";
            names.add(step);
            String group = ",group=Shop " + shop + (shop % 2 == 1 && end - i <= 2 ? " > Cell" : "");
            rows.append(step + "product,part " + i + ",1,kg" + (grouped ? group : "") + "\n");
            for (String utility : utilities) {
                rows.append(
                        utility.equals("site power") || random.nextBoolean()
                                ? step + "input," + utility + ",0.2,kWh\n"
                                : "");
            }
            rows.append(i % 11 == 5 ? step + "waste,effluent,2,kg\n" : "");
        }
        for (int i = 0; i + 1 < steps; i++) {
            int consumer = Math.min(steps - 1, i + (random.nextInt(5) == 0 ? 2 + random.nextInt(2) : 1));
            rows.append(names.get(consumer) + "input,part " + i + ",1.05,kg\n");
        }
        rows.append(names.get(2) + "input,part " + (4 + random.nextInt(steps - 5)) + ",0.01,kg\n");
        for (int i = 0; i < 50; i++) {
            rows.append(names.get(random.nextInt(steps)) + "material,stock " + i + ",0.1,kg,factor=" + (1 + i % 7));
            rows.append(random.nextBoolean() ? ",distance=100,vehicle=0.1\n" : "\n");
        }
        String services = grouped ? ",group=Utilities\n" : "\n";
        for (String utility : utilities) {
            rows.append("Making N,product,N,1,kWh%sMaking N,emission,CO2,0.5,kg\n"
                    .replace("N", utility)
                    .formatted(services));
        }
        rows.append("Effluent plant,treatment,effluent,1,kg" + services + "Effluent plant,emission,CO2,0.1,kg\n");
        for (String stage : stages) {
            rows.append("%s,downstream,part %d,1,kg,stage=%s\n%s,emission,CO2,1,kg\n"
                    .formatted(stage, steps - 1, stage, stage));
        }
        return rows.toString();
    }

    private static String name(Random random, int number) {
        return NAMES.get(random.nextInt(NAMES.size())) + " " + number;
    }

    /** The groups of a sheet, with nothing placed. */
    static Positions unplaced(Result result) {
        return Positions.of(StudyMaker.of(result.inventory()));
    }

    static Positions laidOut(Result result, Positions positions) {
        return positions.withPlaces(Layout.arrange(draw(result, positions), Progress.NONE));
    }

    static Scene draw(Result result, Positions positions) {
        return Scenes.of(result, positions, Locale.ENGLISH);
    }

    static Scene printed(Result result, Positions positions) {
        return Scenes.printed(result, positions, Locale.ENGLISH, Progress.NONE);
    }

    static Node node(Scene scene, String title) {
        return scene.nodes().stream()
                .filter(node -> node.face().title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    static Edge edge(Scene scene, String from, String to) {
        return scene.edges().stream()
                .filter(edge -> edge.from().equals(node(scene, from).key())
                        && edge.to().equals(node(scene, to).key()))
                .findFirst()
                .orElseThrow();
    }

    /** The straight stretches of an edge, as boxes of no width or no height. */
    static List<Box> stretches(Edge edge) {
        List<Point> corners = Curves.corners(edge);
        List<Box> stretches = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            Point a = corners.get(i - 1);
            Point b = corners.get(i);
            stretches.add(new Box(
                    Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y())));
        }
        return stretches;
    }

    /** The points at which a level stretch of one edge crosses an upright one of another. */
    static long crossings(Scene scene) {
        List<Box> all =
                scene.edges().stream().flatMap(edge -> stretches(edge).stream()).toList();
        return all.stream()
                .filter(level -> level.height() == 0)
                .flatMap(level -> all.stream()
                        .filter(upright -> upright.width() == 0 && upright.overlaps(level))
                        .map(upright -> new Point(upright.x(), level.y())))
                .distinct()
                .count();
    }

    static boolean holds(Box outer, Box inner) {
        return outer.x() <= inner.x()
                && outer.y() <= inner.y()
                && inner.right() <= outer.right()
                && inner.bottom() <= outer.bottom();
    }

    /** No box is on another or outside its lane, links join their ports and go round every box, and each has a label that covers nothing. */
    static void assertSound(Scene scene, String about) {
        Map<Scene.Key, Node> nodes = new HashMap<>();
        for (Node node : scene.nodes()) {
            String where = about + ": " + node.face().title();
            assertTrue(holds(scene.lane(node.lane()).box(), node.box()), where + " is outside its lane");
            assertFalse(
                    nodes.values().stream().anyMatch(other -> other.box().overlaps(node.box())), where + " is covered");
            nodes.put(node.key(), node);
        }
        List<Box> lines =
                scene.edges().stream().flatMap(edge -> stretches(edge).stream()).toList();
        List<Box> taken = new ArrayList<>(scene.nodes().stream().map(Node::box).toList());
        for (Edge edge : scene.edges()) {
            assertRouted(scene, edge, nodes.get(edge.from()), nodes.get(edge.to()), about);
            Box label = edge.labelBox();
            assertLabelled(edge, about);
            if (label.width() > 0) {
                assertFalse(taken.stream().anyMatch(label::overlaps), about + ": a label covers something");
                assertFalse(lines.stream().anyMatch(label::overlaps), about + ": a link runs through a label");
                taken.add(label);
                assertApartFromStrangers(scene, edge, about);
            }
        }
    }

    /** In a picture for a slide, no link that could be taken for a label's own is as near to it. Those of a trunk share an end. */
    private static void assertApartFromStrangers(Scene scene, Edge edge, String about) {
        Box label = edge.labelBox();
        var near = new Box(label.x() - 4, label.y() - 9, label.width() + 8, label.height() + 18);
        assertFalse(
                scene.edges().size() <= 150
                        && scene.edges().stream()
                                .filter(other -> !other.from().equals(edge.from())
                                        && !other.to().equals(edge.to()))
                                .flatMap(other -> stretches(other).stream())
                                .anyMatch(near::overlaps),
                about + ": " + edge.label() + " is beside another link");
    }

    /** A link has its amount beside it or pinned to it, and its flow too unless it leaves a port, which names that. */
    private static void assertLabelled(Edge edge, String about) {
        if (edge.link()) {
            String link = about + ": the label of " + edge.tooltip().text();
            Box label = edge.labelBox();
            assertTrue(!edge.label().amount().isEmpty() && label.width() > 0, link + " is missing");
            assertTrue(
                    !edge.port().isEmpty() || edge.label().flow().isEmpty() || label.height() == 2 * Sizes.LABEL_LINE,
                    link + " has no flow");
            Box touch = edge.pin().map(pin -> Point.between(pin, pin).grown(1)).orElse(label.grown(8));
            assertTrue(stretches(edge).stream().anyMatch(touch::overlaps), link + " is adrift");
        }
    }

    private static void assertRouted(Scene scene, Edge edge, Node from, Node to, String about) {
        String link = about + ": " + from.face().title() + " > " + to.face().title();
        List<Point> corners = Curves.corners(edge);
        Point start = corners.get(0);
        Point end = corners.get(corners.size() - 1);
        assertEquals(from.box().right(), start.x(), link);
        if (edge.link()) {
            Sizes.port(from, edge.port()).ifPresent(port -> assertEquals(port, start, link));
        }
        assertTrue(to.box().grown(1).contains(end.x(), end.y()), link + " ends elsewhere");
        for (Box outline : scene.boundary()) {
            if (holds(outline, from.box()) && holds(outline, to.box())) {
                assertTrue(holds(outline.grown(-4), Box.union(stretches(edge))), link + " leaves the system boundary");
            }
        }
        for (Box stretch : stretches(edge)) {
            assertTrue(stretch.width() == 0 || stretch.height() == 0, link + " slants");
            assertTrue(holds(scene.extent(), stretch), link + " leaves the picture");
            for (Node node : scene.nodes()) {
                assertFalse(
                        node.box().overlaps(stretch),
                        () -> link + " runs through " + node.face().title());
            }
        }
    }

    /** Names are 13 pixels high, so they are 8 at a scale of 8/13. */
    static void assertFitsASlide(Scene scene, String about) {
        Box extent = scene.extent();
        assertTrue(extent.width() * 8 <= 1000 * 13 && extent.height() * 8 <= 680 * 13, about + ": " + extent);
        Set<String> names = new HashSet<>();
        scene.frames().forEach(frame -> names.add(frame.name()));
        for (Node node : scene.nodes()) {
            names.add(node.isHaulage() ? "" : node.face().title());
            node.face().ports().forEach(port -> names.add(port.name()));
            node.face().tags().forEach(tag -> names.add(tag.name()));
        }
        Pattern.compile("font-size=\"(\\d+)\"[^>]*>([^<]*\\p{L}[^<]*)<")
                .matcher(Painter.svg(scene))
                .results()
                .filter(text -> names.stream()
                        .anyMatch(name -> name.startsWith(text.group(2).replace("…", ""))))
                .forEach(text -> assertTrue(Integer.parseInt(text.group(1)) >= 13, about + ": " + text.group(2)));
    }

    /** A frame holds some of its group and nothing else, and each process of a group is in one. */
    static void assertFramed(Scene scene, String about) {
        Map<String, String> parents = new HashMap<>();
        scene.frames().forEach(frame -> parents.put(frame.group(), frame.parent()));
        for (Node node : scene.nodes()) {
            List<String> groups = new ArrayList<>();
            for (String group = node.group(); !group.isEmpty(); group = parents.getOrDefault(group, "")) {
                groups.add(group);
            }
            List<Scene.Frame> around = scene.frames().stream()
                    .filter(frame -> frame.box().overlaps(node.box()))
                    .toList();
            String where = about + ": " + node.face().title();
            assertTrue(
                    around.stream().allMatch(frame -> groups.contains(frame.group())),
                    where + " is in a foreign frame");
            assertTrue(around.stream().allMatch(frame -> holds(frame.box(), node.box())), where + " is cut by a frame");
            if (node.kind() == Scene.Kind.PROCESS) {
                assertEquals(groups.size(), around.size(), where + " lacks a frame");
            }
        }
    }
}
