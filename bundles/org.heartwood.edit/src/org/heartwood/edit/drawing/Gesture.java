package org.heartwood.edit.drawing;

import java.util.Optional;
import org.heartwood.core.text.Message;
import org.heartwood.edit.Edits;
import org.heartwood.edit.Refusal;

/**
 * An edit that is drawn. It asks its questions while it runs, and takes the usual answer where none is given. So one function,
 * tried and taken back, tells what a drag would do and which fields to show, and run for good is one step of the history.
 */
@FunctionalInterface
public interface Gesture {
    /**
     * @param label names the step in the history
     * @param sentence says what was done, in the present tense
     * @param element the new process, or else the entry that was changed
     */
    record Done(Message label, Message sentence, String element) {}

    Done make(Edits edits, Questions ask) throws Refusal;

    /** The id of the blank in which typing starts; empty for the first. */
    default Optional<String> start() {
        return Optional.empty();
    }
}
