package org.heartwood.ui;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.Calculator;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.Edits;
import org.heartwood.edit.History;
import org.heartwood.edit.Refusal;
import org.heartwood.model.Element;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.runtime.Installation;
import org.heartwood.store.EvidenceFolder;
import org.heartwood.store.Fields;
import org.heartwood.ui.widgets.NoticeList;

/** An open study: its model, its one history, its selection, and its latest result. It lives on the window's thread. */
public final class Session {
    /** What listeners are told. A new result is announced twice: for its figure, and then for all the rest. */
    public enum Change {
        EDITED,
        FIGURE,
        CALCULATED,
        SELECTED,
        SAVED,
        NOTICE
    }

    /** A result with its picture. */
    public record View(Result result, Scene scene) {}

    /** A diagram of more nodes takes a while to redraw, so the figure is given a frame's head start. */
    private static final int LARGE = 100;

    private static final int HEAD_START_MS = 25;

    final Autosave safeguard = new Autosave(this);

    private final Study study;
    private final History history;
    private final LatestTask recalculation = new LatestTask(failure -> calculated(null, failure));
    private final ShownVariant variant;
    private final EvidenceFolder evidence = new EvidenceFolder();
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();

    private final List<NoticeList.Reading> readings = new ArrayList<>();

    private Map<String, List<Finding>> findings = Map.of();
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private String name;
    private @Nullable Path file;

    private List<String> selection = List.of();
    private @Nullable View view;
    private boolean stale = true;
    private boolean recovered;
    private String notice = "";
    private String problem = "";

    /** {@code file} is null for a study that has never been saved. */
    public Session(Study study, String name, @Nullable Path file) {
        this.study = study;
        this.name = name;
        this.file = file;
        history = new History(study);
        variant = new ShownVariant(this, history);

        recalculate();
    }

    /** The model, with the values of the variant that is shown. */
    public Study study() {
        return study;
    }

    public ShownVariant variant() {
        return variant;
    }

    /** The model as it is saved. */
    Study copy() {
        return history.copy();
    }

    public String name() {
        return name;
    }

    public Optional<Path> file() {
        return file == null ? Optional.empty() : Optional.of(file);
    }

    public EvidenceFolder evidence() {
        return evidence;
    }

    public Optional<Element> element(String id) {
        return history.element(id);
    }

    public String get(String id, Field field) {
        return element(id).map(element -> Fields.get(element, field)).orElse("");
    }

    /** The latest result. While {@link #isStale()}, it is that of an earlier state of the study. */
    public Optional<Result> result() {
        return view().map(View::result);
    }

    public Optional<View> view() {
        return view == null ? Optional.empty() : Optional.of(view);
    }

    public boolean isStale() {
        return stale;
    }

    /** Why there is no result, or why the last edit was refused; else "". */
    public String notice() {
        return notice.isEmpty() ? problem : notice;
    }

    public void notice(String text) {
        if (!notice.equals(text)) {
            notice = text;
            fire(Change.NOTICE);
        }
    }

    /** What was assumed or skipped in each sheet that the study has taken in since it was opened, the latest first. */
    List<NoticeList.Reading> readings() {
        return List.copyOf(readings);
    }

    public void read(NoticeList.Reading reading) {
        if (!reading.notices().isEmpty()) {
            readings.removeIf(reading::repeats);
            readings.add(0, reading);
            fire(Change.NOTICE);
        }
    }

    /** Listens for as long as the control lives. */
    public void listen(Control owner, Consumer<Change> listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    public List<String> selection() {
        return selection;
    }

    /** The one element selected, if just one is. */
    public Optional<Element> selected() {
        return selection.size() == 1 ? element(selection.get(0)) : Optional.empty();
    }

    /** The process that new lines go to: the selection's, else the product's. */
    public Optional<UnitProcess> currentProcess() {
        return selection.stream()
                .flatMap(id -> element(id).stream())
                .flatMap(element -> Edits.owner(element).stream())
                .findFirst()
                .or(() -> study.getProduct() == null
                        ? study.getSystem().getProcesses().stream().findFirst()
                        : Edits.owner(study.getProduct()));
    }

    public void select(List<String> ids) {
        List<String> known =
                ids.stream().filter(id -> element(id).isPresent()).distinct().toList();
        if (!known.equals(selection)) {
            selection = known;
            fire(Change.SELECTED);
        }
    }

    /** Makes an edit to what is shown as one step of the history, or shows why it is refused. */
    public boolean edit(String label, History.Edit edit) {
        return edit(label, edit, false);
    }

    /** For what the base and all its variants share. */
    public boolean editBase(String label, History.Edit edit) {
        return edit(label, edit, true);
    }

    private boolean edit(String label, History.Edit edit, boolean ofBase) {
        try {
            notice("");
            if (ofBase ? history.applyToBase(Message.of(label), edit) : history.apply(Message.of(label), edit)) {
                edited();
                if (history.reachedTheBase()) {
                    notice(Ui.text("variant.whole-study"));
                }
            }
            return true;
        } catch (Refusal refusal) {
            notice(Ui.show(refusal.reason()));
            return false;
        }
    }

    /** Replaces the pinned factors of the whole study, as one step. */
    public void repin(String label, List<Pin> pins) {
        if (history.repin(Message.of(label), pins)) {
            edited();
        }
    }

    /** An edit that makes elements. */
    @FunctionalInterface
    public interface Addition {
        List<String> apply(Edits edits) throws Refusal;
    }

    /** Makes an edit and selects what it made. */
    public boolean add(String label, Addition addition) {
        List<String> made = new ArrayList<>();
        boolean done = edit(label, edits -> made.addAll(addition.apply(edits)));
        if (done) {
            select(made);
        }
        return done;
    }

    public boolean set(String id, Field field, String value) {
        return edit(
                Ui.text("edit.field", field.label()),
                edits -> edits.set(id, field, value),
                history.isCommon(id, field));
    }

    public void delete(List<String> ids) {
        edit(
                Ui.text("edit.delete"),
                edits -> edits.delete(ids),
                ids.stream()
                        .allMatch(id ->
                                element(id).filter(Parameter.class::isInstance).isPresent()));
    }

    public Optional<Message> undoLabel() {
        return history.undoLabel();
    }

    public Optional<Message> redoLabel() {
        return history.redoLabel();
    }

    public void undo() {
        history.undo();
        edited();
    }

    public void redo() {
        history.redo();
        edited();
    }

    public boolean isDirty() {
        return recovered || history.isChanged();
    }

    /** It differs from its file, though it has no edit to undo. */
    void markRecovered() {
        recovered = true;
    }

    /** The findings about an element, the most severe first. */
    public List<Finding> findings(String id) {
        return findings.getOrDefault(id, List.of());
    }

    /** Holds on to the factors in use, before a library changes under them. */
    public void pinWhatIsUsed() {
        result().ifPresent(result -> history.hold(result.pins()));
    }

    /** The study as it is calculated and saved: with its own pins, and those taken since it was opened. */
    public Inventory snapshot() {
        return history.snapshot();
    }

    void saved(Path to, String newName, List<Pin> pins) {
        history.hold(pins);
        file = to;
        name = newName;
        history.markSaved();
        recovered = false;
        safeguard.follow();
        fire(Change.SAVED);
    }

    /** Calculates again, as after every edit; also for when the libraries have changed. */
    public void recalculate() {
        stale = true;
        Inventory snapshot = snapshot();
        variant.follow(snapshot);
        Request request = Request.AS_STUDIED.inVariant(variant.name());
        Positions positions = Positions.of(study);
        recalculation.request(delivery -> {
            Result result = new Calculator(Installation.running().catalog()).calculate(snapshot, request);
            var latest = new View(result, Scene.of(result, positions, Ui.locale()));
            delivery.offer(() -> calculated(latest, ""));
        });
    }

    /** Runs once the latest edit has been calculated and drawn. */
    public void afterCalculation(Runnable action) {
        if (stale || !waiting.isEmpty()) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    void close() {
        recalculation.close();
        safeguard.close();
    }

    void edited() {
        recalculate();
        safeguard.follow();
        selection = selection.stream().filter(id -> element(id).isPresent()).toList();
        notice = "";
        fire(Change.EDITED);
    }

    private void calculated(@Nullable View latest, String failure) {
        view = latest;
        problem = failure;
        findings = result().stream()
                .flatMap(result -> result.findings().stream())
                .collect(Collectors.groupingBy(finding -> finding.place().element()));
        stale = false;
        fire(Change.FIGURE);
        if (latest != null && latest.scene().nodes().size() > LARGE) {
            Display.getCurrent().timerExec(HEAD_START_MS, this::announce);
        } else {
            announce();
        }
    }

    private void announce() {
        fire(Change.CALCULATED);
        while (!stale && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    private void fire(Change change) {
        for (Consumer<Change> listener : listeners) {
            // An earlier listener may have disposed of this one's control.
            if (listeners.contains(listener)) {
                listener.accept(change);
            }
        }
    }
}
