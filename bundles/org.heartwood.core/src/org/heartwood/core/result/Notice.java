package org.heartwood.core.result;

import org.heartwood.core.text.Message;

/**
 * Something in a file that its reader took by default, skipped or could not place. Every reader, of studies and of
 * libraries, says such things in this form, and the window, the text and the JSON list them as warnings.
 *
 * @param rule a stable id, such as {@code sheet.hidden-row}
 * @param message what was done, and how to make the file say otherwise. It leaves the place to {@code place}, so that
 *     notices of one cause are listed together
 */
public record Notice(Kind kind, String rule, Place place, Message message) {
    public enum Kind {
        /** It is used, on a reading that the file does not state. */
        ASSUMED,
        /** It is left out. */
        SKIPPED,
        /** Its meaning is not known, so it changes no figure. */
        UNPLACED
    }

    public Finding finding() {
        return Finding.warning(rule, place, message).causedBy(Finding.Cause.READING);
    }
}
