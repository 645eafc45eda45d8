package org.heartwood.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.impact.ImpactPins;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.StoredDiagram;
import org.heartwood.diagram.StoredRoutes;
import org.heartwood.model.Element;
import org.heartwood.model.Study;
import org.heartwood.model.Variant;
import org.heartwood.store.Elements;
import org.heartwood.store.Flows;
import org.heartwood.store.PinnedScoring;
import org.heartwood.store.Pins;
import org.heartwood.store.Reviews;

/**
 * The undo stack of one study. It records what an edit changes, so that no edit needs an inverse of its own.
 *
 * <p>While a variant is shown, the model holds that variant's values. Every step starts and ends in the base all the
 * same: the variant is lifted off before it, and laid on again after it.
 */
public final class History {
    /** Any number of changes that make one step. */
    @FunctionalInterface
    public interface Edit {
        void apply(Edits edits) throws Refusal;
    }

    /** A step keeps its identity while it is undone and redone, which is how the saved state is recognised. */
    private static final class Step {
        final Message label;
        final String variant;
        List<Notification> changes;
        /** The held pins that the step let go of. */
        List<Pin> released = List.of();

        ImpactPins releasedScores = ImpactPins.NONE;

        Step(Message label, String variant, List<Notification> changes) {
            this.label = label;
            this.variant = variant;
            this.changes = changes;
        }
    }

    private final Study study;
    private final Journal journal;
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    /** Pins that the model does not have. They stay out of it, so that saving is no step of the history. */
    private final Map<Pin.Lookup, Pin> held = new LinkedHashMap<>();

    private ImpactPins heldScores = ImpactPins.NONE;
    private Map<String, Element> index;
    private @Nullable Step saved;
    private String shown = "";
    private Optional<Overlay> overlay = Optional.empty();
    private List<Notification> laid = List.of();
    private boolean reachedTheBase;
    private Supplier<String> shownRoutes = () -> "";

    public History(Study study) {
        this(study, new Journal());
    }

    private History(Study study, Journal journal) {
        this.study = study;
        this.journal = journal;
        index = Elements.index(study);
        new Flows(study, index).gather();
    }

    /** A study as it was stored. One of format 1 has yet to be given its flows, which takes long and changes nothing in its snapshot. */
    public static final class Stored {
        private final Study study;
        private final Journal journal = new Journal();

        public Stored(Study study) {
            this.study = study;
        }

        public Inventory snapshot() {
            return journal.snapshot(study);
        }

        /** Gives it its flows. */
        public History open() {
            return new History(study, journal);
        }
    }

    public Study study() {
        return study;
    }

    /** An edit that may change the picture stores the routes that it had, so that only the links that it concerns change. */
    public void keepRoutes(Supplier<String> routes) {
        shownRoutes = routes;
    }

    public Optional<Element> element(String id) {
        return Optional.ofNullable(index.get(id));
    }

    /** The id of the variant that is shown and edited; "" for the base. */
    public String shown() {
        return shown;
    }

    public void show(String variant) {
        lift();
        lay(variant);
    }

    /** What the base has in a field, while a variant is shown. */
    public String inBase(String id, Field field) {
        return overlay.map(each -> each.inBase(id, field)).orElse("");
    }

    /** Whether a field can be changed only for the base and all variants together. */
    public boolean isCommon(String id, Field field) {
        return element(id).flatMap(FlowEdits::owner).isPresent()
                || overlay.filter(each -> each.isShared(id)).isPresent() && FieldEdits.isCommon(index.get(id), field);
    }

    /** Makes an edit to what is shown, whole or not at all, and says whether it changed anything. */
    public boolean apply(Message label, Edit edit) throws Refusal {
        return apply(label, edit, overlay, true);
    }

    public boolean applyToBase(Message label, Edit edit) throws Refusal {
        return apply(label, edit, Optional.empty(), true);
    }

    /** Why an edit to what is shown would be refused, if it would. The edit is tried and taken back. */
    public Optional<Message> objection(Edit edit) {
        try {
            apply(Message.of(""), edit, overlay, false);
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal.reason());
        }
    }

    /** What is shown as it would be after an edit, which is tried and taken back. */
    public Inventory trial(Edit edit) throws Refusal {
        List<Inventory> seen = new ArrayList<>();
        Edit watched = edits -> {
            edit.apply(edits);
            edits.tidyFlows(journal.editedExchanges());
            seen.add(journal.snapshot(study));
        };
        apply(Message.of(""), watched, overlay, false);
        return withHeldPins(seen.get(0));
    }

    /** Keeps the factors in use as they are now, whatever becomes of their libraries. */
    public void hold(List<Pin> pins) {
        pins.forEach(pin -> held.putIfAbsent(pin.lookup(), pin));
    }

    public void hold(ImpactPins pins) {
        heldScores = heldScores.and(pins);
    }

    /** Makes these the study's only pins, as one step, and says whether that changed anything. */
    public boolean repin(Message label, List<Pin> pins, ImpactPins scores) {
        try {
            Edit write = edits -> {
                Pins.write(study, pins);
                PinnedScoring.write(study, scores);
            };
            if (!applyToBase(label, write)) {
                return false;
            }
        } catch (Refusal e) {
            throw new IllegalStateException("Any pins can be written", e);
        }
        done.element().released = List.copyOf(held.values());
        done.element().releasedScores = heldScores;
        held.clear();
        heldScores = ImpactPins.NONE;
        return true;
    }

    /** Whether the last edit, though made while a variant was shown, changed something that belongs to the whole study. */
    public boolean reachedTheBase() {
        return reachedTheBase;
    }

    private boolean apply(Message label, Edit edit, Optional<Overlay> variant, boolean keep) throws Refusal {
        Optional<Overlay> earlier = overlay;
        String product = StoredDiagram.shown(study);
        lift();
        journal.begin(study);
        boolean changed = false;
        boolean ofFlow = false;
        try {
            var edits = new Edits(
                    study, index, id -> variant.isPresent() && variant.get().isShared(id));
            if (variant.isPresent()) {
                variant.get().lay(edits);
            }
            int before = journal.count();
            edit.apply(edits);
            boolean any = keep && journal.count() > before;
            ofFlow = journal.editedAFlow();
            if (variant.isPresent()) {
                variant.get().fold(edits, journal.snapshot(study));
            }
            if (any && !journal.editedOnlyAmounts()) {
                edits.tidyFlows(journal.editedExchanges());
                Grouping.tidy(edits, index);
                Reviews.detach(study, index.keySet());
                if (journal.editedThePicture() && !journal.editedRoutes()) {
                    StoredRoutes.keep(study, product, shownRoutes.get());
                }
            }
            changed = any;
            return changed;
        } finally {
            List<Notification> changes = journal.end();
            if (changed) {
                done.push(new Step(label, shown, changes));
                undone.clear();
            } else if (!changes.isEmpty()) {
                journal.reverse(changes);
                index = Elements.index(study);
            }
            lay(shown);
            reachedTheBase = changed
                    && earlier.isPresent()
                    && overlay.isPresent()
                    && (ofFlow || earlier.get().sharesOtherwise(overlay.get().base()));
        }
    }

    /** The base with its variants, whichever is shown, and with the held pins after its own. */
    public Inventory snapshot() {
        return withHeldPins(overlay.map(Overlay::base).orElseGet(() -> journal.snapshot(study)));
    }

    private Inventory withHeldPins(Inventory base) {
        List<Pin> pins = new ArrayList<>(base.pins());
        pins.addAll(held.values());
        // Scores that are held for another method must not hide the study's own, to which an undo may go back.
        boolean apply = heldScores.method().equalsIgnoreCase(base.study().get(Field.IMPACT_METHOD));
        return base.withPins(Pins.reconciled(pins))
                .withImpactPins(apply ? base.impactPins().and(heldScores) : base.impactPins());
    }

    /** The model as it is saved, whichever variant is shown. */
    public Study copy() {
        lift();
        Study copy = EcoreUtil.copy(study);
        lay(shown);
        return copy;
    }

    public Optional<Message> undoLabel() {
        return done.stream().findFirst().map(step -> step.label);
    }

    public Optional<Message> redoLabel() {
        return undone.stream().findFirst().map(step -> step.label);
    }

    public void undo() {
        done.stream().limit(1).flatMap(step -> step.released.stream()).forEach(pin -> held.put(pin.lookup(), pin));
        done.stream().limit(1).forEach(step -> heldScores = step.releasedScores.and(heldScores));
        reverse(done, undone);
    }

    public void redo() {
        undone.stream().limit(1).flatMap(step -> step.released.stream()).forEach(pin -> held.remove(pin.lookup()));
        if (undone.stream().limit(1).anyMatch(step -> !step.releasedScores.isEmpty())) {
            heldScores = ImpactPins.NONE;
        }
        reverse(undone, done);
    }

    /** Tells, at any later time, whether the step that is the latest at present stands or has been undone. */
    public BooleanSupplier latestStepStands() {
        Step step = done.peek();
        return () -> step == null || done.contains(step);
    }

    /** Returns what makes the next step a part of the one that is the latest at present, unless that has been saved meanwhile. */
    public Runnable joining() {
        Step first = done.peek();
        return () -> {
            if (first != null
                    && first != saved
                    && done.stream().skip(1).limit(1).anyMatch(step -> step == first)) {
                first.changes = Stream.concat(first.changes.stream(), done.pop().changes.stream())
                        .toList();
            }
        };
    }

    public void markSaved() {
        saved = done.peek();
    }

    public boolean isChanged() {
        return done.peek() != saved;
    }

    /** It shows the variant in which the step was made, or the change could pass unseen. */
    private void reverse(Deque<Step> from, Deque<Step> to) {
        if (!from.isEmpty()) {
            lift();
            Step step = from.pop();
            step.changes = journal.reverse(step.changes);
            to.push(step);
            index = Elements.index(study);
            lay(step.variant);
        }
    }

    /** By playing it backwards, which brings back the very objects that earlier steps refer to. */
    private void lift() {
        journal.reverse(laid);
        laid = List.of();
        overlay = Optional.empty();
    }

    private void lay(String id) {
        shown = "";
        if (index.get(id) instanceof Variant variant) {
            journal.begin(study);
            var next = new Overlay(study, variant, journal.snapshot(study));
            try {
                next.lay(new Edits(study, index, any -> false));
            } catch (Refusal e) {
                throw new IllegalStateException("A variant's changes go with their targets", e);
            } finally {
                laid = journal.end();
            }
            overlay = Optional.of(next);
            shown = id;
        }
    }
}
