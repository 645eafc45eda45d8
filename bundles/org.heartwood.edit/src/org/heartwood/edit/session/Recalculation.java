package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.internal.calculation.CalculationSeries;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Scenes;

/** Keeps a session's result and its picture up with the edits. An edit that changes only the drawing is drawn again, and not calculated. */
final class Recalculation {
    /** All that a result depends on, apart from the libraries. */
    record Subject(Inventory study, String variant) {
        static Subject of(Inventory snapshot, String variant) {
            return new Subject(
                    snapshot.withoutGroups().withReview(snapshot.review().objections()), variant);
        }

        Evaluation solve(CalculationSeries series, Workspace workspace, Consumer<Result> early, Progress progress)
                throws InputException {
            return Evaluation.of(series.calculation(workspace.readCatalog(), study, variant, early, progress));
        }
    }

    /** The diagram, with the result that decorates it if there is one. */
    private record Drawing(Optional<Evaluation> result, Scene scene, Positions positions) {}

    /** {@code early} may be handed the footprint before its review. */
    @FunctionalInterface
    private interface Solving {
        Evaluation solve(Consumer<Result> early, Progress progress) throws InputException;
    }

    private final Session session;
    private final Workspace workspace;
    private final CalculationSeries series;
    private final LatestTask<Drawing> calculation;
    private final LatestTask<Drawing> drawing;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private Optional<Subject> subject = Optional.empty();
    private Optional<Drawing> latest = Optional.empty();
    private Optional<Message> failure = Optional.empty();
    private Map<String, List<Finding>> findings = Map.of();
    private Optional<Result> figure = Optional.empty();

    /** The figure of the calculation that is running, until it has been announced. */
    private Optional<CompletableFuture<Result>> awaited = Optional.empty();

    /** The first calculation, if it has been begun already, until it is taken up. */
    private Optional<HeadStart> ahead;

    private long started;
    private Indicator wanted = Result.FOOTPRINT;

    /** Those of the study's method. They outlast a failure, so that another can be chosen. */
    private List<Indicator> indicators = List.of();

    /** The solution of the present subject, once there is one. */
    private Optional<Evaluation> solved = Optional.empty();

    Recalculation(Session session, Workspace workspace, Optional<HeadStart> ahead) {
        this.session = session;
        this.workspace = workspace;
        this.ahead = ahead;
        series = ahead.map(begun -> begun.series).orElseGet(CalculationSeries::new);
        calculation = new LatestTask<>(workspace.scheduler(), TEXT.get("calculating"), this::calculated, this::failed);
        drawing = new LatestTask<>(workspace.scheduler(), TEXT.get("drawing"), this::drawn, this::notDrawn);
    }

    Optional<Result> result() {
        return evaluation().map(Evaluation::footprint);
    }

    Optional<Evaluation> evaluation() {
        return failure.isPresent() ? Optional.empty() : latest.flatMap(Drawing::result);
    }

    Indicator wanted() {
        return wanted;
    }

    List<Indicator> indicators() {
        return indicators;
    }

    /** The solution at hand is characterised again. */
    void show(Indicator indicator) {
        wanted = indicator;
        solved.ifPresentOrElse(solution -> request((early, progress) -> solution), this::calculate);
    }

    Optional<Result> figure() {
        return figure;
    }

    boolean isFigureStale() {
        return awaited.isPresent();
    }

    Scene scene() {
        return latest.map(Drawing::scene).orElse(Scene.EMPTY);
    }

    Optional<Message> failure() {
        return failure;
    }

    List<Finding> findings(String id) {
        return findings.getOrDefault(id, List.of());
    }

    long started() {
        return started;
    }

    boolean isStale() {
        return calculation.isRunning();
    }

    boolean isBusy() {
        return isStale() || drawing.isRunning();
    }

    /** After an edit. */
    void follow() {
        Subject now = present();
        if (failure.isPresent() || !subject.equals(Optional.of(now))) {
            calculate(now);
        } else if (!isStale()) {
            redraw();
        }
    }

    /** A figure that is ready by the next frame is shown in that frame, and so never flickers grey. */
    void catchFigure() {
        awaited.ifPresent(coming -> {
            workspace.scheduler().awaitFrame(coming);
            figured(coming);
        });
    }

    void calculate() {
        calculate(present());
    }

    /** Makes a change to the snapshot that cannot change the result, so that it causes no calculation later. */
    void disregard(Runnable change) {
        boolean current = subject.equals(Optional.of(present()));
        change.run();
        if (current) {
            subject = Optional.of(present());
        }
    }

    void afterwards(Runnable action) {
        waiting.add(action);
        runWaiting();
    }

    void close() {
        calculation.cancel();
        drawing.cancel();
        awaited = Optional.empty();
        waiting.clear();
    }

    private Subject present() {
        Inventory snapshot = session.snapshot();
        session.variant().follow(snapshot);
        return Subject.of(snapshot, session.variant().name());
    }

    private void calculate(Subject now) {
        Optional<HeadStart> first = ahead;
        ahead = Optional.empty();
        subject = Optional.of(now);
        solved = Optional.empty();
        started++;
        request((early, progress) -> {
            Optional<Evaluation> known = first.flatMap(begun -> begun.evaluation(now, progress));
            return known.isPresent() ? known.get() : now.solve(series, workspace, early, progress);
        });
    }

    private void request(Solving solving) {
        Positions positions = Positions.of(session.study());
        drawing.cancel();
        Function<Evaluation, Drawing> draw = drawer(positions);
        Indicator indicator = wanted;
        var coming = new CompletableFuture<Result>();
        awaited = Optional.of(coming);
        Consumer<Result> announce = shown -> {
            if (coming.complete(shown)) {
                workspace.scheduler().post(() -> figured(coming));
            }
        };
        boolean isFootprint = indicator.equals(Result.FOOTPRINT);
        calculation.request(progress -> {
            Evaluation evaluation = solving.solve(
                            isFootprint ? announce : unreviewed -> {}, progress.part(0, isFootprint ? 1 : 0.7))
                    .in(indicator, progress.part(0.7, 1));
            announce.accept(evaluation.shown());
            return draw.apply(evaluation);
        });
    }

    private void figured(CompletableFuture<Result> coming) {
        if (coming.isDone() && awaited.equals(Optional.of(coming))) {
            showFigure(Optional.of(coming.join()));
        }
    }

    private void showFigure(Optional<Result> shown) {
        awaited = Optional.empty();
        figure = shown;
        session.fire(Session.Change.FIGURE);
    }

    /** What it returns reads nothing of the model, and so may run on any thread. */
    private Function<Evaluation, Drawing> drawer(Positions positions) {
        Scene last = scene();
        Subject of = subject.orElseThrow();
        LooseProcesses loose = LooseProcesses.of(session.study());
        return result -> new Drawing(
                Optional.of(result),
                Scenes.of(
                        loose.beside(result.shown().inventory(), of.study, of.variant),
                        result.shown(),
                        positions,
                        workspace.locale(),
                        last),
                positions);
    }

    private void redraw() {
        Positions positions = Positions.of(session.study());
        Function<Evaluation, Drawing> draw = drawer(positions);
        drawing.cancel();
        latest.filter(shown -> !shown.positions.equals(positions))
                .flatMap(Drawing::result)
                .ifPresent(result -> drawing.request(progress -> draw.apply(result)));
        if (!waiting.isEmpty()) {
            workspace.scheduler().post(this::runWaiting);
        }
    }

    private void drawn(Drawing redrawn) {
        latest = Optional.of(redrawn);
        session.fire(Session.Change.DRAWN);
        runWaiting();
    }

    private void calculated(Drawing result) {
        latest = Optional.of(result);
        failure = Optional.empty();
        solved = result.result;
        indicators = solved.flatMap(Evaluation::assessment)
                .map(found -> found.method().indicators())
                .orElse(List.of());
        findings = solved.orElseThrow().footprint().findings().stream()
                .collect(Collectors.groupingBy(finding -> finding.place().element()));
        // A box may have been moved during the calculation.
        redraw();
        announce();
    }

    /** The earlier result goes, since it is not that of the study as it stands. The diagram stays, with no figures. */
    private void failed(Message reason) {
        failure = Optional.of(reason);
        findings = Map.of();
        Subject now = subject.orElseThrow();
        Positions positions = Positions.of(session.study());
        drawing.request(progress -> new Drawing(
                Optional.empty(),
                Scenes.of(now.study.in(now.study.variant(now.variant)), positions, workspace.locale()),
                positions));
        showFigure(Optional.empty());
        announce();
    }

    /** A diagram that does not show the study as it stands must not stay. */
    private void notDrawn(Message reason) {
        latest = Optional.empty();
        failure = failure.or(() -> Optional.of(reason));
        showFigure(Optional.empty());
        announce();
    }

    private void announce() {
        session.fire(Session.Change.CALCULATED);
        session.fire(Session.Change.DRAWN);
        runWaiting();
    }

    private void runWaiting() {
        while (!isBusy() && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
