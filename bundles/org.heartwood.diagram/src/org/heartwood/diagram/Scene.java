package org.heartwood.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Stage;
import org.heartwood.graphics.Box;

/**
 * A study as a picture, in one language, with the figures of its result if it has one. It is derived, never edited: an edit changes the study, and a new scene follows.
 *
 * @param lanes the six stages, then the strip of excluded processes
 * @param boundary the outline around each run of lanes that count; none without a result, since the standard sets the boundary
 * @param frames each after its parent
 * @param hidden how many processes are left out because the study is too large to draw
 * @param routes what the next scene may take over
 */
public record Scene(
        List<Lane> lanes,
        List<Box> boundary,
        String boundaryName,
        List<Node> nodes,
        List<Edge> edges,
        List<Frame> frames,
        Legend legend,
        List<Note> notes,
        int hidden,
        Reusable routes) {
    /** Round all that is drawn. */
    public static final int MARGIN = 14;

    public static final Scene EMPTY =
            new Scene(List.of(), List.of(), "", List.of(), List.of(), List.of(), Legend.NONE, List.of(), 0, () -> "");

    /** What the router keeps for the next scene. No one else looks into it. */
    public interface Reusable {
        /** The routes as a study stores them, or "" if there are none. */
        String text();
    }

    /**
     * A stage's column, or with no stage the strip for excluded processes. Positions are stored relative to {@code box}.
     *
     * @param remark why its boxes do not add up to its total, or ""
     * @param joined whether the standard counts it in the lane before, whose heading then spans both
     */
    public record Lane(
            @Nullable Stage stage, String name, String total, String remark, boolean inside, boolean joined, Box box) {
        /** From left to right. */
        public static final List<Stage> STAGES = List.of(
                Stage.MATERIALS, Stage.INBOUND, Stage.PRODUCTION, Stage.DISTRIBUTION, Stage.USE, Stage.END_OF_LIFE);
        /** The least x of a node in its lane. */
        public static final int PADDING = 16;
        /** The least y, which is below the lane's heading. */
        public static final int HEADER = 60;

        /** A lane's place among a scene's lanes. The strip of excluded processes, which has no stage, comes last. */
        public static int column(@Nullable Stage stage) {
            return stage == null ? STAGES.size() : STAGES.indexOf(stage);
        }

        /** For a thin lane, whose lines break only at spaces. */
        public String spacedTotal() {
            return total.replace("（", " (").replace("）", ")");
        }

        public Lane at(Box newBox) {
            return new Lane(stage, name, total, remark, inside, joined, newBox);
        }
    }

    /** What a node stands for. */
    public enum Kind {
        PROCESS,
        /** A line that counts in another stage than its process. */
        LINE,
        /** A line's haulage, likewise. */
        HAULAGE,
        /** A folded group. Its key's element is the group. */
        GROUP,
        /** The smaller lines of a process in one lane, or their haulage. Its key's element is that process, or its folded group. */
        REST
    }

    /** What a flow is to its process. Each has a shape of its own, so that colour is not needed. */
    public enum Role {
        PRODUCT,
        CO_PRODUCT,
        WASTE,
        CREDIT,
        CUT_OFF
    }

    /** A line of an expanded process. */
    public record Row(
            String element,
            String name,
            String amount,
            String value,
            boolean counted,
            @Nullable Severity badge) {}

    /**
     * An output, which links leave from.
     *
     * @param amount what is written after its name, which may be nothing
     * @param utility whether it is power, heat or the like that many processes draw, or a treatment that they share
     */
    public record Port(String output, String name, String amount, Role role, boolean utility) {
        /** Between the amount and the share of a co-product that has no link to give its amount. */
        public static final String SEPARATOR = ", ";

        /** Whether it is a co-product that no process of the study takes. */
        public boolean leaves() {
            return role == Role.CO_PRODUCT && amount.contains(SEPARATOR);
        }

        /** Whether it is a utility that others draw. A treatment takes from them instead. */
        public boolean isSupply() {
            return utility && role != Role.WASTE;
        }
    }

    /**
     * A line that is written in its process's box instead of being drawn.
     *
     * @param provider the node of the utility that it draws on, or of the treatment that it goes to; null for waste, a credit or a cut-off that has no link
     * @param major whether it is a large part of the footprint, and so has its whole name and, as its amount, its figure
     */
    public record Tag(String element, @Nullable Key provider, String name, String amount, Role role, boolean major) {
        public Tag(String element, @Nullable Key provider, String name, String amount, Role role) {
            this(element, provider, name, amount, role, false);
        }

        /** Whether goods come from its provider. Waste goes there. */
        public boolean draws() {
            return provider != null && role != Role.WASTE;
        }
    }

    /** How much room a process takes. */
    public enum Form {
        /** Narrow, with a letter for each utility that it draws. Those are its first tags. */
        COMPACT,
        PLAIN,
        /** With its lines. */
        EXPANDED
    }

    /**
     * What a node says.
     *
     * @param value that of its lines that have no box of their own, or all that it draws if the view says so
     * @param unit of the value
     * @param share of the gross emissions, as a fraction
     * @param footer the footprint, on the node of the study's product; else ""
     * @param tooltip all of it in full, with the findings
     */
    public record Face(
            String title,
            String subtitle,
            String value,
            String unit,
            String percent,
            double share,
            String footer,
            Status status,
            @Nullable Severity badge,
            Tooltip tooltip,
            Form form,
            List<Row> rows,
            List<Port> ports,
            List<Tag> tags) {
        /** Starts a figure that includes all that is drawn. */
        public static final String CUMULATIVE = "Σ ";

        /** In place of the figure of a process that emits nothing itself. A row of zeros would read as steps that cause nothing. */
        public static final String NOTHING = "–";

        /** From this share a box is a hot spot. */
        private static final double HOT_SPOT = 0.1;

        /** A cumulative figure is large wherever the chain ends, and so marks none. */
        public boolean isHotSpot() {
            return share >= HOT_SPOT && !value.startsWith(CUMULATIVE);
        }

        public boolean expanded() {
            return form == Form.EXPANDED;
        }

        /** How many of its tags are a utility's letter. */
        public int letters() {
            return form == Form.COMPACT ? (int) tags.stream().filter(Tag::draws).count() : 0;
        }

        /** Whether it belongs in the total, though it may have no figure. */
        public static boolean shouldCount(Status status) {
            return status == Status.COUNTED || status == Status.FAILED || status == Status.UNASSESSED;
        }
    }

    /**
     * A box.
     *
     * @param lane null in the strip of excluded processes
     * @param group the innermost group with a frame that holds it, or its process; else ""
     */
    public record Node(Key key, Kind kind, @Nullable Stage lane, Stage stage, String group, Face face, Box box) {
        /** Whether it is a process or a folded group, and no satellite of one. */
        public boolean isLarge() {
            return kind == Kind.PROCESS || kind == Kind.GROUP;
        }

        /** Whether it only treats waste, which tags in other boxes send to it. */
        public boolean isTaggedTreatment() {
            return !face.ports().isEmpty()
                    && face.ports().stream().allMatch(port -> port.utility() && port.role() == Role.WASTE);
        }

        /** Whether it is the haulage of one line, or of the rest. */
        public boolean isHaulage() {
            return Sizes.isHaulage(kind, face);
        }

        public Node at(Box newBox) {
            return new Node(key, kind, lane, stage, group, face, newBox);
        }
    }

    /** A node's identity: its process or line, and for a satellite the stage and the part. */
    public record Key(String element, String part) {
        /** Ends the part of a haulage node. */
        public static final String HAULAGE = "-haulage";
    }

    /**
     * What is written on a link: the name of its flow, and the amount with its unit.
     *
     * @param kg the amount, if it is a mass; else 0
     */
    public record Label(String flow, String amount, double kg) {
        public static final Label NONE = new Label("", "", 0);
    }

    /**
     * A flow between two nodes, in the direction that the goods go.
     *
     * @param element the line or downstream base that it stands for
     * @param link whether it is a link, which can be reconnected; otherwise it ties a satellite to its process
     * @param port the output that it leaves from, or ""
     * @param utility whether it is part of a bus, whose edges from one port share their trunks
     * @param labelBox of no width if there is no label
     * @param pin the point of its route that a leader joins to its label, if that has no room beside it
     * @param curve a start point and then three points for each cubic segment, as x and y in turn
     */
    public record Edge(
            String element,
            boolean link,
            Key from,
            Key to,
            String port,
            Role role,
            boolean utility,
            Stage stage,
            double width,
            boolean counted,
            Tooltip tooltip,
            Label label,
            Box labelBox,
            Optional<Point> pin,
            List<Double> curve) {
        public EdgeKey key() {
            return new EdgeKey(element, from, to);
        }

        public boolean credit() {
            return role == Role.CREDIT;
        }

        public Edge along(List<Double> newCurve) {
            return new Edge(
                    element, link, from, to, port, role, utility, stage, width, counted, tooltip, label, labelBox, pin,
                    newCurve);
        }

        /** The box has one of the sizes of {@link Sizes#labels}. */
        public Edge labelled(Box box, Optional<Point> newPin) {
            return new Edge(
                    element, link, from, to, port, role, utility, stage, width, counted, tooltip, label, box, newPin,
                    curve);
        }

        /** What the label takes with its leader. */
        public Box labelExtent() {
            return pin.map(at -> Box.union(List.of(labelBox, Point.between(at, at))))
                    .orElse(labelBox);
        }
    }

    /** The outline of an open group, or of its part in one lane. {@code parent} is "" at the top. */
    public record Frame(String group, String parent, String name, String total, Box box) {
        public Frame at(Box newBox) {
            return new Frame(group, parent, name, total, newBox);
        }
    }

    /** An edge's identity, which outlives its route. */
    public record EdgeKey(String element, Key from, Key to) {}

    public record Note(String element, String text, Box box) {}

    public Scene routed(List<Edge> newEdges, Reusable newRoutes) {
        return new Scene(lanes, boundary, boundaryName, nodes, newEdges, frames, legend, notes, hidden, newRoutes);
    }

    /** Everything drawn, with a margin. */
    public Box extent() {
        return extent(lane -> true);
    }

    /** The same, with only some of the lanes. */
    public Box extent(Predicate<Lane> drawn) {
        List<Box> all = Stream.of(
                        lanes.stream().filter(drawn).map(Lane::box),
                        notes.stream().map(Note::box),
                        Stream.of(legend.box()))
                .flatMap(boxes -> boxes)
                .toList();
        return new Box(
                0,
                0,
                all.stream().mapToInt(Box::right).max().orElse(0) + MARGIN,
                all.stream().mapToInt(Box::bottom).max().orElse(0) + MARGIN);
    }

    public Lane lane(@Nullable Stage stage) {
        return lanes.get(Lane.column(stage));
    }

    /** The lane that a point is in. Below the lanes or past the last, it is the strip of excluded processes. */
    public Lane laneAt(int x, int y) {
        if (y >= lanes.get(0).box().bottom()
                || x >= lane(Stage.END_OF_LIFE).box().right()) {
            return lane(null);
        }
        return lanes.stream().filter(lane -> x < lane.box().right()).findFirst().orElse(lane(Stage.END_OF_LIFE));
    }
}
