package org.heartwood.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.text.Message;
import org.heartwood.model.Study;

/** The undo stack of one study. It records what an edit changes, so that no edit needs an inverse of its own. */
public final class History {
    /** Any number of changes that make one step. */
    @FunctionalInterface
    public interface Edit {
        void apply(Edits edits) throws Refusal;
    }

    private record Step(Message label, ChangeDescription changes) {}

    private final Study study;
    private final ChangeRecorder recorder = new ChangeRecorder();
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private @Nullable Step saved;

    public History(Study study) {
        this.study = study;
    }

    /** Makes an edit whole or not at all, and says whether it changed anything. */
    public boolean apply(Message label, Edit edit) throws Refusal {
        recorder.beginRecording(List.of(study));
        boolean whole = false;
        ChangeDescription changes;
        try {
            edit.apply(new Edits(study));
            whole = true;
        } finally {
            changes = recorder.endRecording();
            if (!whole) {
                changes.apply();
            }
        }
        if (changes.getObjectChanges().isEmpty()) {
            return false;
        }
        done.push(new Step(label, changes));
        undone.clear();
        return true;
    }

    public Optional<Message> undoLabel() {
        return done.stream().findFirst().map(Step::label);
    }

    public Optional<Message> redoLabel() {
        return undone.stream().findFirst().map(Step::label);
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

    private static void reverse(Deque<Step> from, Deque<Step> to) {
        if (!from.isEmpty()) {
            from.peek().changes.applyAndReverse();
            to.push(from.pop());
        }
    }
}
