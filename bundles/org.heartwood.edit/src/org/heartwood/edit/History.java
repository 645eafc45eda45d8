package org.heartwood.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.store.Elements;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.model.Element;
import org.heartwood.model.Study;

/** The undo stack of one study. It records what an edit changes, so that no edit needs an inverse of its own. */
public final class History {
    /** Any number of changes that make one step. */
    @FunctionalInterface
    public interface Edit {
        void apply(Edits edits) throws Refusal;
    }

    /** A step keeps its identity while it is undone and redone, which is how the saved state is recognised. */
    private static final class Step {
        final Message label;
        List<Notification> changes;

        Step(Message label, List<Notification> changes) {
            this.label = label;
            this.changes = changes;
        }
    }

    private final Study study;
    private final Journal journal = new Journal();
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Map<String, Element> index;
    private @Nullable Step saved;

    public History(Study study) {
        this.study = study;
        index = Elements.index(study);
    }

    public Optional<Element> element(String id) {
        return Optional.ofNullable(index.get(id));
    }

    /** Makes an edit whole or not at all, and says whether it changed anything. */
    public boolean apply(Message label, Edit edit) throws Refusal {
        journal.begin(study);
        boolean whole = false;
        List<Notification> changes;
        try {
            edit.apply(new Edits(study, index));
            whole = true;
        } finally {
            changes = journal.end();
            if (!whole) {
                journal.reverse(changes);
                index = Elements.index(study);
            }
        }
        if (changes.isEmpty()) {
            return false;
        }
        done.push(new Step(label, changes));
        undone.clear();
        return true;
    }

    public Inventory snapshot() {
        return journal.snapshot(study);
    }

    public Optional<Message> undoLabel() {
        return done.stream().findFirst().map(step -> step.label);
    }

    public Optional<Message> redoLabel() {
        return undone.stream().findFirst().map(step -> step.label);
    }

    public void undo() {
        reverse(done, undone);
    }

    public void redo() {
        reverse(undone, done);
    }

    public void markSaved() {
        saved = done.peek();
    }

    public boolean isChanged() {
        return done.peek() != saved;
    }

    private void reverse(Deque<Step> from, Deque<Step> to) {
        if (!from.isEmpty()) {
            Step step = from.pop();
            step.changes = journal.reverse(step.changes);
            to.push(step);
            index = Elements.index(study);
        }
    }
}
