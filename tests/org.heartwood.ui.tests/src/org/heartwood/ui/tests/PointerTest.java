package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.fit;
import static org.heartwood.ui.tests.Bench.inScene;
import static org.heartwood.ui.tests.Bench.node;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Pen.name;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.send;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.heartwood.graphics.Box;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What the pointer and the zoom keys do to a chain of three. */
@ExtendWith(RunningWorkbench.class)
class PointerTest {
    @BeforeEach
    void openTheChain(@TempDir Path folder) throws IOException {
        open(Files.writeString(folder.resolve("desk.csv"), """
            process,type,name,amount,unit,factor
            Assembly,product,desk,1,piece,
            Assembly,input,frame,2,kg,
            Press,product,frame,1,kg,
            Press,input,tube,1,kg,
            Press,fuel,no such fuel,1,kg,
            Tube mill,product,tube,1,kg,
            Tube mill,emission,CO2,3,kg,
            """), "iso-14067");
        fit();
    }

    @Test
    void zoomingKeepsTheSelectionInSight() {
        click(name("Tube mill"));
        keys("plus", "plus", "plus", "plus", "plus");
        Control canvas = find("diagram");
        assertTrue(get(() -> canvas.getDisplay().map(canvas, null, ((Composite) canvas).getClientArea()))
                .contains(name("Tube mill")));
    }

    private static String tooltip(int x, int y) {
        Point at = inScene(x, y);
        var canvas = (FigureCanvas) find("diagram");
        return get(() -> {
            IFigure figure = canvas.getLightweightSystem()
                    .getRootFigure()
                    .findFigureAt(canvas.toControl(at).x, canvas.toControl(at).y);
            return ((List<?>) figure.getToolTip().getChildren())
                    .stream().map(label -> ((Label) label).getText()).collect(Collectors.joining());
        });
    }

    @Test
    void aBoxLeavesItsFindingsToItsBadge() {
        Box press = node("Press").box();
        String own = tooltip(press.x() + 30, press.y() + 10);
        assertTrue(own.startsWith("Press") && !own.contains("•"), own);
        String badge = tooltip(press.right() + 1, press.y() - 1);
        assertTrue(badge.startsWith("Press• There is no factor yet."), badge);
    }

    private static long shownShells() {
        return get(() -> Stream.of(Display.getCurrent().getShells())
                .filter(Shell::isVisible)
                .count());
    }

    @Test
    void aTooltipGoesWithItsBoxWhileThePointerRests() {
        Point at = name("Tube mill");
        click(at);
        long without = shownShells();
        send("mousemove", at.x + 3, at.y, "sleep", 0.1, "mousemove", at.x + 6, at.y, "sleep", 1);
        assertEquals(without + 1, shownShells());
        keys("Delete");
        assertEquals(without, shownShells());
    }

    @Test
    void aHoverThatOvertakesTheFirstMoveDoesNotEndADrag() {
        Box before = node("Press").box();
        Point from = name("Press");
        send("mousemove", from.x, from.y, "sleep", 0.1, "mousedown", 1);
        Control canvas = find("diagram");
        run(() -> {
            var hover = new Event();
            hover.x = canvas.toControl(from).x;
            hover.y = canvas.toControl(from).y + 40;
            hover.stateMask = SWT.BUTTON1;
            canvas.notifyListeners(SWT.MouseHover, hover);
        });
        send("mousemove", from.x, from.y + 90, "sleep", 0.1, "mouseup", 1);
        assertTrue(node("Press").box().y() > before.y() + 60);
    }
}
