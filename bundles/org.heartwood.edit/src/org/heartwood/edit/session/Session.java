package org.heartwood.edit.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.Edits;
import org.heartwood.edit.FlowEdits;
import org.heartwood.edit.History;
import org.heartwood.edit.Refusal;
import org.heartwood.model.Element;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Fields;

/** An open study: its model, its one history, its selection, and its latest result. It lives on the main thread. */
public final class Session {
    /**
     * What listeners are told. A new result is announced three times: FIGURE for {@link Session#figure()}, which comes first,
     * CALCULATED for all the rest, and DRAWN for its picture. Moving a box causes EDITED and DRAWN alone.
     */
    public enum Change {
        EDITED,
        FIGURE,
        CALCULATED,
        DRAWN,
        SELECTED,
        SAVED,
        NOTICE
    }

    private final Workspace workspace;
    private final Study study;
    private final History history;
    private final Recalculation recalculation;
    private final ShownVariant variant;
    private final ShownIndicator indicator;
    private final Reviewing reviewing;
    private final Storage storage;
    private final Pinning pinning;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final Readings readings = new Readings();
    private final ProductNames productNames = new ProductNames();
    private List<String> selection = List.of();
    private String notice = "";

    Session(Workspace workspace, History history, String name, Optional<Path> file, Optional<HeadStart> ahead) {
        this.workspace = workspace;
        this.history = history;
        study = history.study();
        storage = new Storage(this, history, name, file);
        variant = new ShownVariant(this, history);
        recalculation = new Recalculation(this, workspace, ahead);
        history.keepRoutes(() -> recalculation.scene().routes().text());
        indicator = new ShownIndicator(this, recalculation);
        pinning = new Pinning(this, history, recalculation);
        recalculation.calculate();
        reviewing = new Reviewing(this);
        reviewing.follow();
    }

    public Reviewing reviewing() {
        return reviewing;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The model, with the values of the variant that is shown. */
    public Study study() {
        return study;
    }

    public ShownVariant variant() {
        return variant;
    }

    public ShownIndicator indicator() {
        return indicator;
    }

    public Storage storage() {
        return storage;
    }

    public Pinning pinning() {
        return pinning;
    }

    public String name() {
        return storage.name();
    }

    public Optional<Element> element(String id) {
        return history.element(id);
    }

    public String get(String id, Field field) {
        return element(id).map(element -> Fields.get(element, field)).orElse("");
    }

    public String get(String id, PluginField field) {
        return field.textIn(get(id, field.holder()));
    }

    /** Whether the latest result has refused what is typed in a plug-in's field. */
    public boolean isAtFault(String id, PluginField field) {
        return findings(id).stream()
                        .anyMatch(finding -> finding.fault() && finding.place().field() == field.holder())
                && !get(id, field).isEmpty()
                && result().map(result -> result.fieldValues().get(id))
                        .filter(values -> values.byKey().containsKey(field.key()))
                        .isEmpty();
    }

    /** The latest carbon footprint. While {@link #isStale()}, it is that of an earlier state of the study. */
    public Optional<Result> result() {
        return recalculation.result();
    }

    /**
     * The latest result in the shown indicator, as soon as it has all its figures. Of its findings it may have only the
     * faults. While {@link #isFigureStale()}, it is that of an earlier state of the study.
     */
    public Optional<Result> figure() {
        return recalculation.figure();
    }

    public boolean isFigureStale() {
        return recalculation.isFigureStale();
    }

    /** The diagram. It shows the study whether or not there is a result. */
    public Scene scene() {
        return recalculation.scene();
    }

    public boolean isStale() {
        return recalculation.isStale();
    }

    /** How many calculations have been started. While it stays the same, so does every figure of the study. */
    public long calculations() {
        return recalculation.started();
    }

    /** Whether the result or its picture has still to follow the latest edit. */
    public boolean isBusy() {
        return recalculation.isBusy();
    }

    /** Why there is no result: the calculation has failed, or the user has cancelled it. */
    public Optional<Message> failure() {
        return isStale() ? Optional.empty() : recalculation.failure();
    }

    /** Why there is no result, or why the last edit was refused; else "". */
    public String notice() {
        return notice.isEmpty()
                ? recalculation
                        .failure()
                        .map(reason -> reason.in(workspace.locale()))
                        .orElse("")
                : notice;
    }

    public void notice(String text) {
        if (!notice.equals(text)) {
            notice = text;
            fire(Change.NOTICE);
        }
    }

    /** What was assumed or skipped in each sheet that the study has taken in since it was opened, the latest first. */
    public List<Reading> readings() {
        return readings.standing();
    }

    /** Of the edit that has just been made, with which it is undone and redone. */
    public void read(Reading reading) {
        if (!reading.notices().isEmpty()) {
            readings.add(reading, history.latestStepStands());
            fire(Change.NOTICE);
        }
    }

    /** Returns what ends the listening. */
    public Runnable listen(Consumer<Change> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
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
        var known =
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

    /** Why {@link #edit} would refuse the edit, if it would. */
    public Optional<Message> objection(History.Edit edit) {
        return history.objection(edit);
    }

    /** What is shown as it would be after {@link #edit}. Nothing changes. */
    public Inventory trial(History.Edit edit) throws Refusal {
        return history.trial(edit);
    }

    /** For what the base and all its variants share. */
    public boolean editBase(String label, History.Edit edit) {
        return edit(label, edit, true);
    }

    /** An edit of one element: in the base for a flow or a parameter, which all variants have, and else in what is shown. */
    public boolean editOf(String id, String label, History.Edit edit) {
        return edit(label, edit, isCommon(id));
    }

    private boolean isCommon(String id) {
        return element(id).stream()
                .anyMatch(it -> it instanceof Parameter || FlowEdits.owner(it).isPresent());
    }

    private boolean edit(String label, History.Edit edit, boolean ofBase) {
        try {
            notice("");
            if (ofBase ? history.applyToBase(Message.of(label), edit) : history.apply(Message.of(label), edit)) {
                edited();
                if (history.reachedTheBase()) {
                    notice(workspace.text("variant.whole-study"));
                }
            }
            return true;
        } catch (Refusal refusal) {
            notice(refusal.reason().in(workspace.locale()));
            return false;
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
                workspace.text("edit.field", field.label()),
                edits -> edits.set(id, field, value),
                history.isCommon(id, field));
    }

    public boolean set(String id, PluginField field, String value) {
        return editOf(id, workspace.text("edit.field", field.label()), edits -> edits.set(id, field, value));
    }

    public void delete(List<String> ids) {
        edit(
                workspace.text("edit.delete"),
                edits -> edits.delete(ids),
                ids.stream().allMatch(this::isCommon));
    }

    public Runnable joining() {
        return history.joining();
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
        return storage.isDirty();
    }

    /** The findings about an element, the most severe first. */
    public List<Finding> findings(String id) {
        return recalculation.findings(id);
    }

    /**
     * The study as it stands, whether or not it can be calculated: with its own pins, and those taken since it was opened.
     * {@link ShownVariant#inventory} gives it with the values of the variant that is shown.
     */
    public Inventory snapshot() {
        return history.snapshot();
    }

    /** The outputs that have a footprint of their own, in the variant that is shown. */
    public List<Entry> products() {
        return new ProductRange(variant.inventory().in(null)).products();
    }

    /** Their names, by their ids. */
    public Map<String, ProductName> productNames() {
        return productNames.of(variant.inventory());
    }

    /** Calculates although the study has not changed: after a change to the libraries, or a calculation that was cancelled. */
    public void recalculate() {
        recalculation.calculate();
        fire(Change.EDITED);
    }

    /** Runs once the latest edit has been calculated and drawn. */
    public void afterCalculation(Runnable action) {
        recalculation.afterwards(action);
    }

    /** It asks nothing; {@link Saving#mayClose} does. Work that is still unsaved stays in the user's folder, to be recovered. */
    public void close() {
        recalculation.close();
        reviewing.close();
        storage.close();
        workspace.remove(this);
    }

    void edited() {
        recalculation.follow();
        reviewing.follow();
        storage.edited();
        selection = selection.stream().filter(id -> element(id).isPresent()).toList();
        notice = "";
        fire(Change.EDITED);
        recalculation.catchFigure();
    }

    void fire(Change change) {
        for (Consumer<Change> listener : listeners) {
            // An earlier listener may have ended this one's listening.
            if (listeners.contains(listener)) {
                listener.accept(change);
            }
        }
    }
}
