package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.diagram;
import static org.heartwood.ui.tests.Bench.node;
import static org.heartwood.ui.tests.Bench.on;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.result;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.pause;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.send;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.edit.session.Session;
import org.heartwood.model.Study;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Measures the editor and prints the figures; it sets no limit on them. {@code releng/benchmark-editor} runs it here and, with
 * a few names changed, in release 1.0, so it may use only what that has too.
 */
@ExtendWith(RunningWorkbench.class)
class EditorBenchmark {
    private static final int WARM_UP = 60;
    private static final int SAMPLES = 100;

    @TempDir
    Path folder;

    /** A supply tree in which every process feeds an earlier one, a third feed a second, and each has four lines of its own. */
    private Path study(int processes) throws IOException {
        var random = new Random(1);
        var sheet = new StringBuilder("process,type,name,amount,unit,factor,distance,vehicle\n");
        for (int p = 0; p < processes; p++) {
            sheet.append("""
                Step N,product,part N,1,kg,,,
                ,material,wood,0.5,kg,gbt-46486:pine,120,gbt-46486:truck-diesel-8t
                ,electricity,power,0.2,kWh,east-2023,,
                ,fuel,gas,0.01,Nm3,gbt-46486:natural-gas,,
                ,emission,CH4,0.1,g,,,
                """.replace("N,", p + ","));
            if (p > 0) {
                sheet.append("Step %d,input,part %d,0.3,kg,,,\n".formatted((p - 1) / 3, p));
            }
            if (p > 0 && p % 3 == 0) {
                sheet.append("Step %d,input,part %d,0.02,kg,,,\n".formatted(random.nextInt(p), p));
            }
        }
        return Files.writeString(folder.resolve("tree.csv"), sheet);
    }

    @Test
    void editsAndDragsWithFiveHundredProcesses() throws Exception {
        open(study(500), "iso-14067");
        Session session = session();
        click(on("Step 0"));
        String product = node("Step 0").key().element();
        run(() -> session.select(List.of(product)));
        photograph("five-hundred");
        Control stages = find("footprint-stages");
        var canvas = (FigureCanvas) find("diagram");
        List<Times> edits = new ArrayList<>();
        sample(i -> edits.add(edit(session, stages, canvas, i)));
        report("Edit to new footprint on screen", sorted(edits, Times::figure));
        report("Edit to diagram updated", sorted(edits, Times::updated));
        report("Edit to diagram on screen", sorted(edits, Times::painted));
        Inventory snapshot = get(session::snapshot);
        report(
                "Calculation alone",
                sample(i -> Assertions.assertDoesNotThrow(
                        () -> new Calculator(Catalog.installed()).calculate(snapshot, Request.AS_STUDIED))));
        assertTrue(result().complete());
        report("Drag, one frame", drag());
    }

    /** Milliseconds until the footprint view is painted, the diagram's parts have followed, and the canvas is painted. */
    private record Times(double figure, double updated, double painted) {}

    private static double[] sorted(List<Times> edits, ToDoubleFunction<Times> time) {
        return edits.stream().skip(WARM_UP).mapToDouble(time).sorted().toArray();
    }

    private static Times edit(Session session, Control stages, FigureCanvas canvas, int i) {
        long start = System.nanoTime();
        Supplier<Double> elapsed = () -> (System.nanoTime() - start) / 1e6;
        var figure = new CompletableFuture<Double>();
        var updated = new CompletableFuture<Double>();
        var painted = new CompletableFuture<Double>();
        Listener onStages = event -> {
            if (!session.isFigureStale()) {
                figure.complete(elapsed.get());
            }
        };
        Listener onCanvas = event -> {
            if (updated.isDone()) {
                painted.complete(elapsed.get());
            }
        };
        run(() -> {
            session.set("e" + (2 + i % 4), Field.AMOUNT, String.valueOf(2 + i));
            stages.addListener(SWT.Paint, onStages);
            canvas.addListener(SWT.Paint, onCanvas);
            session.afterCalculation(() -> {
                canvas.getLightweightSystem().getUpdateManager().performUpdate();
                updated.complete(elapsed.get());
            });
        });
        var times = new Times(within(figure), within(updated), within(painted));
        run(() -> {
            stages.removeListener(SWT.Paint, onStages);
            canvas.removeListener(SWT.Paint, onCanvas);
        });
        return times;
    }

    private static double within(CompletableFuture<Double> time) {
        return time.orTimeout(1, TimeUnit.MINUTES).join();
    }

    private static double[] drag() {
        Point start = on("Step 0");
        var canvas = (FigureCanvas) find("diagram");
        send("mousemove", start.x, start.y, "sleep", 0.6, "mousedown", 1, "mousemove", start.x + 20, start.y + 20);
        double[] frames = sample(i -> run(() -> {
            var move = new Event();
            Point at = canvas.toControl(start.x + 20 - i, start.y + 20 + i % 50);
            move.x = at.x;
            move.y = at.y;
            move.stateMask = SWT.BUTTON1;
            canvas.notifyListeners(SWT.MouseMove, move);
            canvas.getLightweightSystem().getUpdateManager().performUpdate();
            canvas.getDisplay().update();
        }));
        send("mouseup", 1);
        return frames;
    }

    @RepeatedTest(5)
    void opensAStudyTooLargeToDraw() throws Exception {
        var calculator = new Calculator(Catalog.installed());
        Inventory sheet = calculator.scoped(Catalog.installed().read(study(5000)), Request.under("iso-14067"));
        Map<String, Result> results = calculator.calculateAll(sheet);
        Study large = Studies.of(sheet, results);
        Layout.layOut(large, results.get(VariantEntry.BASE));
        Studies.save(large, folder.resolve("large.lca"));
        long start = System.nanoTime();
        open(folder.resolve("large.lca"), "");
        System.out.printf(Locale.ROOT, "Opening 5,000 processes: %.1f s%n", (System.nanoTime() - start) / 1e9);
        assertEquals(4960, get(() -> diagram().scene().hidden()));
        photograph("large");
    }

    /** Milliseconds, sorted. */
    private static double[] sample(IntConsumer step) {
        return IntStream.range(0, WARM_UP + SAMPLES)
                .mapToDouble(i -> {
                    pause(80);
                    long start = System.nanoTime();
                    step.accept(i);
                    return (System.nanoTime() - start) / 1e6;
                })
                .skip(WARM_UP)
                .sorted()
                .toArray();
    }

    private static void report(String what, double[] sorted) {
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 95th percentile %.1f ms%n",
                what,
                sorted[SAMPLES / 2],
                sorted[SAMPLES * 95 / 100]);
    }
}
