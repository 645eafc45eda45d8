package org.heartwood.diagram.layout;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.ThinLane;
import org.heartwood.diagram.content.Content;
import org.heartwood.diagram.content.Excerpt;
import org.heartwood.graphics.Box;

/** Draws a study with its stored positions. Nodes that have none are put in free places. */
public final class Scenes {
    /** The least height of the lanes. */
    private static final int PRINTED_HEIGHT = 170;

    private Scenes() {}

    public static Scene of(Result result, Positions positions, Locale locale) {
        return of(result, positions, locale, Scene.EMPTY);
    }

    /** The same, sooner: the routes of the last scene are kept where nothing has moved. */
    public static Scene of(Result result, Positions positions, Locale locale, Scene last) {
        return of(result.inventory(), result, positions, locale, last);
    }

    /** The same, of a study that may have more processes than the result. They are drawn without figures. */
    public static Scene of(Inventory study, Result result, Positions positions, Locale locale, Scene last) {
        return edited(Content.of(study, Optional.of(result), positions, locale), last);
    }

    /** Of a study that has no result. The study is in the variant to be shown. */
    public static Scene of(Inventory study, Positions positions, Locale locale) {
        return edited(Content.of(study, Optional.empty(), positions, locale), Scene.EMPTY);
    }

    private static Scene edited(Content content, Scene last) {
        return new Lanes(content, content.positions()).scene(last);
    }

    /** An editor's scene for a file, without the room to draw in. That stays if there are cut-offs below it. */
    public static Scene cropped(Scene scene) {
        if (scene.nodes().stream().anyMatch(node -> node.lane() == null)) {
            return scene;
        }
        Box lane = scene.lanes().get(0).box();
        int headings = scene.lanes().stream()
                .filter(each -> each.stage() != null && !each.joined())
                .filter(each -> scene.nodes().stream().noneMatch(node -> node.lane() == each.stage()))
                .mapToInt(each -> new ThinLane(scene, each).headingBottom())
                .reduce(lane.y() + PRINTED_HEIGHT, Math::max);
        int bottom = Stream.of(
                        scene.nodes().stream().map(Scene.Node::box),
                        scene.frames().stream().map(Scene.Frame::box),
                        scene.notes().stream().map(Scene.Note::box),
                        scene.edges().stream().map(Scene.Edge::labelBox),
                        scene.edges().stream()
                                .flatMap(edge -> Curves.corners(edge).stream())
                                .map(corner -> Point.between(corner, corner)))
                .flatMapToInt(boxes -> boxes.mapToInt(box -> box.bottom() + Lanes.FOOT))
                .reduce(headings, Math::max);
        int spare = Math.max(0, lane.bottom() - bottom);
        UnaryOperator<Box> lower = box -> new Box(box.x(), box.y(), box.width(), box.height() - spare);
        return new Scene(
                scene.lanes().stream()
                        .map(each ->
                                each.at(each.stage() == null ? each.box().moved(0, -spare) : lower.apply(each.box())))
                        .toList(),
                scene.boundary().stream().map(lower).toList(),
                scene.boundaryName(),
                scene.nodes(),
                scene.edges(),
                scene.frames(),
                scene.legend().at(scene.legend().box().moved(0, -spare)),
                scene.notes(),
                scene.hidden(),
                scene.routes());
    }

    /** The one picture that the editor exports and that a report shows. A study that has no places is laid out for it. */
    public static Scene printed(Result result, Positions stored, Locale locale, Progress progress) {
        Positions positions = stored.places().isEmpty() ? Layout.first(result, stored, progress) : stored;
        Content content = new Excerpt(result, positions, locale).whole();
        // Links run as they do on the screen, although a box may be left out or a longer total may widen a lane.
        String routes = of(result, positions, locale).routes().text();
        return printed(content, content.positions().withRoutes(routes));
    }

    /** The same, of what an edition may tell. */
    public static Scene printed(Content content) {
        return printed(content, content.positions());
    }

    /** The same, laid out afresh. */
    public static Scene printedAfresh(Content content, Progress progress) {
        return printed(content, content.positions().withPlaces(AutoLayout.of(content, progress)));
    }

    private static Scene printed(Content content, Positions positions) {
        return Titling.of(cropped(new Lanes(content, positions).scene(Scene.EMPTY)), content.title());
    }
}
