package org.heartwood.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.StoredDiagram;
import org.heartwood.diagram.StoredRoutes;
import org.heartwood.graphics.Box;
import org.heartwood.model.DiagramNote;
import org.heartwood.model.Element;
import org.heartwood.model.ProcessGroup;
import org.heartwood.model.StorageExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Fields;
import org.heartwood.store.Groups;
import org.heartwood.store.Snapshot;

/** What moving things on the diagram does. Only a change of lane changes the study; a position never does. */
public final class Arrangement {
    private static final int LEAST_NOTE = 40;

    private Arrangement() {}

    /** Puts a node at a box of the scene, in a lane. A process takes the lane's stage, or is cut off; so does a line. */
    public static void drop(Edits edits, Scene.Node node, Scene.Lane lane, Box box) throws Refusal {
        String id = node.key().element();
        Stage stage = lane.stage();
        Scene.Key key = node.key();
        if (stage != node.lane() && node.kind() == Scene.Kind.PROCESS) {
            edits.set(id, Field.CUT_OFF, stage == null ? Field.YES : "");
            if (stage != null) {
                boolean usual = stage == Stage.PRODUCTION && !Edits.isDownstream(edits.element(id));
                edits.set(id, Field.STAGE, usual ? "" : stage.key());
            }
        } else if (stage != node.lane()) {
            if (node.kind() != Scene.Kind.LINE && node.kind() != Scene.Kind.HAULAGE) {
                throw new Refusal("lane-folded", node.face().title());
            }
            if (node.kind() == Scene.Kind.HAULAGE || edits.element(id) instanceof StorageExchange) {
                throw new Refusal("lane-fixed");
            }
            if (stage == null) {
                edits.set(id, Field.CUT_OFF, Field.YES);
                return;
            }
            edits.set(id, Field.STAGE, stage.key());
            key = new Scene.Key(id, stage.key());
        }
        place(edits, key, lane, box);
    }

    /** Gives a line, with its haulage, to the process that its node is dropped on. */
    public static void moveLine(Edits edits, String lineId, String processId) throws Refusal {
        Element line = edits.element(lineId);
        UnitProcess process = edits.process(processId);
        if (line.eContainer() == process) {
            throw new Refusal("line-there", Fields.get(line, Field.NAME), process.getName());
        }
        if (line instanceof StorageExchange) {
            throw new Refusal("storage-stays");
        }
        edits.moveLine(lineId, processId);
    }

    public static void place(Edits edits, Scene.Key key, Scene.Lane lane, Box box) {
        Positions.store(
                edits.study, Map.of(key, box.moved(-lane.box().x(), -lane.box().y())));
    }

    /** Expands or collapses a process. */
    public static void toggle(Edits edits, Scene scene, Scene.Node node) {
        Scene.Lane lane = scene.lane(node.lane());
        place(edits, node.key(), lane, node.box());
        boolean expand = !node.face().expanded();
        StoredDiagram.change(edits.study, node.key(), stored -> stored.setExpanded(expand));
    }

    /** Draws all of a process's materials, or only the largest and one box for the rest. */
    public static void unfold(Edits edits, Scene scene, String process, boolean unfolded) {
        var key = new Scene.Key(process, "");
        scene.nodes().stream()
                .filter(node -> node.key().equals(key))
                .forEach(node -> place(edits, key, scene.lane(node.lane()), node.box()));
        StoredDiagram.change(edits.study, key, stored -> stored.setUnfolded(unfolded));
    }

    /** Brings the processes of a group to where its folded box has been moved. That box then has no place of its own, and follows them. */
    static void unpack(Edits edits, ProcessGroup group) {
        Map<Scene.Key, Box> places = Positions.of(edits.study).places();
        Box target = places.get(new Scene.Key(group.getId(), ""));
        if (target == null) {
            return;
        }
        Map<Scene.Key, Box> members = new LinkedHashMap<>();
        Stream.concat(
                        Positions.inFoldedLane(Groups.members(group).stream()
                                        .map(Snapshot::process)
                                        .toList())
                                .stream()
                                .map(ProcessEntry::id),
                        Groups.all(group).stream().map(ProcessGroup::getId))
                .map(id -> new Scene.Key(id, ""))
                .filter(places::containsKey)
                .forEach(key -> members.put(key, places.get(key)));
        int dx = target.x() - members.values().stream().mapToInt(Box::x).min().orElse(0);
        int dy = target.y() - members.values().stream().mapToInt(Box::y).min().orElse(0);
        members.replaceAll((key, box) -> box.moved(dx, dy));
        Positions.store(edits.study, members);
        StoredDiagram.forget(edits.study, Set.of(group));
    }

    /** Makes an edge pass through points, given relative to the top left corner of the box that it leaves. With none, the router chooses its way. */
    public static void bend(Edits edits, Scene.EdgeKey edge, List<Point> points) {
        StoredDiagram.bend(edits.study, edge, points);
    }

    /** Stores the places of an automatic layout. The bends of the edges at those nodes were made for other places, and go. */
    public static void layOut(Edits edits, Map<Scene.Key, Box> places) {
        Positions.store(edits.study, places);
        StoredDiagram.straighten(edits.study, edge -> places.containsKey(edge.from()) || places.containsKey(edge.to()));
    }

    /** Has every link routed afresh, through its bends if it has any. */
    public static void reroute(Edits edits) {
        StoredRoutes.replace(edits.study, "");
    }

    /** Brings back the places, bends and routes of an earlier layout. */
    public static void restore(Edits edits, Positions earlier) {
        layOut(edits, earlier.places());
        StoredRoutes.replace(edits.study, earlier.routes());
        earlier.bends().forEach((edge, points) -> {
            if (edits.find(edge.element()) != null) {
                bend(edits, edge, points);
            }
        });
    }

    public static void view(Edits edits, Positions.View view) {
        StoredDiagram.choose(edits.study, view);
    }

    public static void resize(DiagramNote note, Box box) {
        note.setX(Math.max(0, box.x()));
        note.setY(Math.max(0, box.y()));
        note.setWidth(Math.max(LEAST_NOTE, box.width()));
        note.setHeight(Math.max(LEAST_NOTE, box.height()));
    }
}
