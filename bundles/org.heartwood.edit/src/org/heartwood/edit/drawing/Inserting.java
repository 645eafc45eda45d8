package org.heartwood.edit.drawing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Insertion;
import org.heartwood.edit.Edits;
import org.heartwood.graphics.Box;
import org.heartwood.model.LineExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Fields;

/** Gives a process that is put into a link its place between the link's ends. */
public final class Inserting {
    private Inserting() {}

    /** A {@link Growing.Insert} or {@link Growing.InsertNew} in the study that a scene shows. Other boxes move only if it {@code slides}. */
    public static Gesture inLine(Scene scene, Gesture insert, boolean slides) {
        return (edits, ask) -> {
            Gesture.Done done = insert.make(edits, ask);
            UnitProcess process = edits.process(done.element());
            Scene.Node node = node(scene, process);
            Set<String> drawing = linesOn(edits, process);
            scene.edges().stream()
                    .filter(edge -> edge.link() && drawing.contains(edge.element()))
                    .findFirst()
                    .map(link -> Insertion.of(scene, link, node, slides))
                    .ifPresent(insertion -> place(edits, scene, node, insertion));
            return done;
        };
    }

    /** The ids of the lines that draw on a process's first output. */
    private static Set<String> linesOn(Edits edits, UnitProcess process) {
        return Ends.processes(edits)
                .<LineExchange>flatMap(each -> each.getLines().stream())
                .filter(line -> Ends.provider(line)
                        .equals(Optional.of(process.getOutputs().get(0))))
                .map(LineExchange::getId)
                .collect(Collectors.toSet());
    }

    private static Scene.Node node(Scene scene, UnitProcess process) {
        Scene.Node blank = Insertion.blank(
                scene,
                process.getId(),
                process.getName(),
                Ends.name(process.getOutputs().get(0)),
                Fields.stage(process));
        return scene.nodes().stream()
                .filter(node -> node.key().equals(blank.key()) && node.lane() == blank.lane())
                .findFirst()
                .orElse(blank);
    }

    private static void place(Edits edits, Scene scene, Scene.Node node, Insertion insertion) {
        Stretching.follow(edits, scene, insertion.moved());
        Map<Scene.Key, Box> places = new LinkedHashMap<>(Map.of(node.key(), insertion.box()));
        insertion.moved().forEach((other, box) -> places.put(other.key(), box));
        Box lane = scene.lane(node.lane()).box();
        places.replaceAll((key, box) -> box.moved(-lane.x(), -lane.y()));
        Positions.store(edits.study(), places);
    }
}
