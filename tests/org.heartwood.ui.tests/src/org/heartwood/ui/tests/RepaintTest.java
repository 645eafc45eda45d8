package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.diagram;
import static org.heartwood.ui.tests.Bench.inScene;
import static org.heartwood.ui.tests.Bench.node;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.UpdateListener;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.Arrangement;
import org.heartwood.graphics.Box;
import org.heartwood.model.UnitProcess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** An edit shows all that it changes, and has little else painted. */
@ExtendWith(RunningWorkbench.class)
class RepaintTest {
    @TempDir
    Path folder;

    @BeforeEach
    void openTheDesk() throws IOException {
        open(Files.writeString(folder.resolve("desk.csv"), """
                process,type,name,amount,unit,factor
                Assembly,product,desk,1,piece,
                Assembly,emission,CO2,1000,kg,
                Assembly,electricity,power,8,kWh,0.5
                Assembly,input,frame,1,kg,
                Welding,product,frame,1,kg,
                Welding,emission,CO2,20,kg,
                """), "iso-14067");
    }

    private static void select(String title) {
        String id = node(title).key().element();
        run(() -> session().select(List.of(id)));
        settle();
    }

    private static void setAssemblysEmission(String amount) {
        String id = node("Assembly").key().element();
        run(() -> {
            var process = (UnitProcess) session().element(id).orElseThrow();
            session().set(process.getLines().get(0).getId(), Field.AMOUNT, amount);
        });
        settle();
    }

    /** The lane's total and Welding's share change too, far above. */
    @Test
    void whatChangesOutOfSightIsNotPainted() {
        Scene.Key key = node("Assembly").key();
        Scene.Lane lane = diagram().scene().lane(node("Assembly").lane());
        run(() -> session()
                .edit(
                        "move",
                        edits -> Arrangement.place(
                                edits, key, lane, new Box(lane.box().x() + 300, 1500, 0, 0))));
        settle();
        select("Assembly");
        var canvas = (FigureCanvas) find("diagram");
        List<Rectangle> painted = new CopyOnWriteArrayList<>();
        run(() -> watch(canvas.getLightweightSystem(), painted));

        setAssemblysEmission("1100");

        Box near = node("Assembly").box().grown(12);
        Point from = get(() -> canvas.toControl(inScene(near.x(), near.y())));
        Point to = get(() -> canvas.toControl(inScene(near.right(), near.bottom())));
        var allowed = new Rectangle(from.x, from.y, to.x - from.x, to.y - from.y);
        until("the box", () -> !painted.isEmpty());
        painted.forEach(area -> assertEquals(allowed, allowed.getUnion(area)));
    }

    /** Notes what the figures ask to have painted. The system asks for more, as its scroll bars fade. */
    private static void watch(LightweightSystem system, List<Rectangle> painted) {
        system.getUpdateManager().addUpdateListener(new UpdateListener() {
            @Override
            @SuppressWarnings("rawtypes")
            public void notifyPainting(Rectangle area, Map figures) {
                if (!figures.containsKey(system.getRootFigure())) {
                    painted.add(area.getCopy());
                }
            }

            @Override
            public void notifyValidating() {
                // Only painting is watched.
            }
        });
    }

    @Test
    void aTraceThatFollowsAnEditIsAsOneThatIsWrittenAfresh() {
        select("Assembly");
        setAssemblysEmission("12345");
        String followed = text("why");
        List<StyleRange> styles = styles();
        assertTrue(followed.contains("12,345 kg"), followed);

        select("Welding");
        select("Assembly");

        assertEquals(text("why"), followed);
        assertEquals(styles(), styles);
    }

    private static List<StyleRange> styles() {
        var why = (StyledText) find("why");
        return get(() -> List.of(why.getStyleRanges()));
    }
}
