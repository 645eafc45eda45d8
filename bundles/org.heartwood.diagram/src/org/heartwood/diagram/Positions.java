package org.heartwood.diagram;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.graphics.Box;
import org.heartwood.model.Study;

/**
 * What a study stores of its diagram, as records that any thread may read.
 *
 * @param places each node's top left corner, relative to its lane
 * @param expanded the processes whose lines are listed in their boxes
 * @param groups each after its parent
 * @param bends the points that an edge passes through, relative to the top left corner of the box that it leaves
 * @param unfolded the processes whose materials are all drawn, and not only the largest
 * @param routes those of an earlier scene, as {@link Scene.Reusable#text} gives them. A link keeps its own while that is open
 */
public record Positions(
        Map<Scene.Key, Box> places,
        Set<String> expanded,
        List<Scene.Note> notes,
        List<Group> groups,
        Map<Scene.EdgeKey, List<Point>> bends,
        Set<String> unfolded,
        View view,
        String routes) {
    public static final Positions NONE = new Positions(Map.of(), Set.of(), List.of());

    /**
     * Processes that are drawn together. While it is folded, its box has the key {@code new Key(id, "")}.
     *
     * @param parent the id of the group that holds it, or "" at the top
     * @param processes the ids of its own processes, without those of the groups in it
     */
    public record Group(String id, String name, String parent, Set<String> processes, boolean folded) {
        public Group asOpen() {
            return new Group(id, name, parent, processes, false);
        }

        public Group asFolded() {
            return new Group(id, name, parent, processes, true);
        }
    }

    /** How a process that feeds many others is joined to them. */
    public enum Utilities {
        TAGS,
        /** As tags of one letter, in compact boxes that hold their materials too. */
        LETTERS,
        BUS,
        LINKS
    }

    /** What a link's width follows. */
    public enum Width {
        EMISSIONS,
        MASS
    }

    /** Whether a box shows its own emissions, or all that it draws too. */
    public enum Burden {
        OWN,
        CUMULATIVE
    }

    public record View(Utilities utilities, Width width, Burden burden) {
        public static final View DEFAULT = new View(Utilities.TAGS, Width.EMISSIONS, Burden.OWN);

        public boolean isCompact() {
            return utilities == Utilities.LETTERS;
        }

        /** Whether a utility is written in the boxes that draw it, and not linked to them. */
        public boolean tagsUtilities() {
            return utilities == Utilities.TAGS || isCompact();
        }

        public View with(Utilities choice) {
            return new View(choice, width, burden);
        }

        public View with(Width choice) {
            return new View(utilities, choice, burden);
        }

        public View with(Burden choice) {
            return new View(utilities, width, choice);
        }
    }

    public Positions(Map<Scene.Key, Box> places, Set<String> expanded, List<Scene.Note> notes) {
        this(places, expanded, notes, List.of(), Map.of(), Set.of(), View.DEFAULT, "");
    }

    public Positions withPlaces(Map<Scene.Key, Box> newPlaces) {
        return new Positions(newPlaces, expanded, notes, groups, bends, unfolded, view, routes);
    }

    public Positions withExpanded(Set<String> processes) {
        return new Positions(places, processes, notes, groups, bends, unfolded, view, routes);
    }

    public Positions withGroups(List<Group> newGroups) {
        return new Positions(places, expanded, notes, newGroups, bends, unfolded, view, routes);
    }

    public Positions withBends(Map<Scene.EdgeKey, List<Point>> newBends) {
        return new Positions(places, expanded, notes, groups, newBends, unfolded, view, routes);
    }

    public Positions withUnfolded(Set<String> processes) {
        return new Positions(places, expanded, notes, groups, bends, processes, view, routes);
    }

    public Positions withView(View newView) {
        return new Positions(places, expanded, notes, groups, bends, unfolded, newView, routes);
    }

    public Positions withRoutes(String newRoutes) {
        return new Positions(places, expanded, notes, groups, bends, unfolded, view, newRoutes);
    }

    /** The diagram of the product that the study shows. */
    public static Positions of(Study study) {
        return StoredDiagram.read(study, StoredDiagram.shown(study));
    }

    /** Whether the process that makes a result's product has a place. Of many products, only those that were shown have one. */
    public boolean hasPlaceFor(Result result) {
        return result.inventory().processes().stream()
                .filter(process -> process.outputs().stream()
                        .anyMatch(output -> output == result.figures().product()))
                .allMatch(process -> places.containsKey(new Scene.Key(process.id(), "")));
    }

    /** Of a group's processes, those in the lane where its folded box stands. */
    public static List<ProcessEntry> inFoldedLane(List<ProcessEntry> members) {
        if (members.isEmpty()) {
            return members;
        }
        ProcessEntry head = head(members);
        return members.stream()
                .filter(member -> member.stage() == head.stage()
                        && member.entry().has(Field.CUT_OFF) == head.entry().has(Field.CUT_OFF))
                .toList();
    }

    /** Stores places. A node whose element has gone meanwhile is passed over. */
    public static void store(Study study, Map<Scene.Key, Box> places) {
        StoredDiagram.place(study, places);
    }

    /** Makes this a study's diagram, in an order that depends on nothing but its content. */
    public void restore(Study study) {
        StoredDiagram.restore(study, this);
    }

    /** A folded group stands in production if any of its processes does, and else in the first lane that has one. */
    public static ProcessEntry head(List<ProcessEntry> members) {
        return Collections.min(
                members,
                Comparator.comparing((ProcessEntry member) -> member.entry().has(Field.CUT_OFF))
                        .thenComparing(member -> member.stage() != Stage.PRODUCTION)
                        .thenComparingInt(member -> Lane.column(member.stage())));
    }
}
