package org.heartwood.diagram.layout;

import java.util.stream.IntStream;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.graphics.Box;

/** Gives a printed picture its title, and moves all else down to make room. */
final class Titling {
    /** Less than the editor's empty strip for cut-offs, so that a picture that fits a slide with that fits with this. */
    static final int HEIGHT = 40;

    private Titling() {}

    static Scene of(Scene scene, Legend.Title title) {
        if (title.text().isEmpty()) {
            return scene;
        }
        Legend legend = scene.legend();
        return new Scene(
                scene.lanes().stream().map(lane -> lane.at(lower(lane.box()))).toList(),
                scene.boundary().stream().map(Titling::lower).toList(),
                scene.boundaryName(),
                scene.nodes().stream().map(node -> node.at(lower(node.box()))).toList(),
                scene.edges().stream().map(Titling::lower).toList(),
                scene.frames().stream()
                        .map(frame -> frame.at(lower(frame.box())))
                        .toList(),
                new Legend(title, legend.items(), legend.basis(), legend.ranking(), lower(legend.box())),
                scene.notes().stream()
                        .map(note -> new Scene.Note(note.element(), note.text(), lower(note.box())))
                        .toList(),
                scene.hidden(),
                Scene.EMPTY.routes());
    }

    private static Edge lower(Edge edge) {
        return edge.along(IntStream.range(0, edge.curve().size())
                        .mapToObj(i -> edge.curve().get(i) + i % 2 * HEIGHT)
                        .toList())
                .labelled(lower(edge.labelBox()), edge.pin().map(pin -> pin.moved(0, HEIGHT)));
    }

    private static Box lower(Box box) {
        return box.equals(Box.NONE) ? box : box.moved(0, HEIGHT);
    }
}
