package org.heartwood.ui.api;

import java.util.Map;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;

/** Takes the changes of one {@link OpenStudy#edit}. Values are as the user would type them. Heartwood implements this, and may add methods. */
public interface Changes {
    /** Sets a field of the entry that has this id; "" empties it. */
    void set(String id, Field field, String value);

    /** Sets a field that a plug-in declares. Its key is that plug-in's symbolic name, a dot, and the field's id. */
    void set(String id, String key, String value);

    /**
     * Adds a line to the process that has this id. {@code values} holds its further fields, such as its amount and unit.
     *
     * @return the line's id, for later changes of this edit and, if the edit is made, for the study
     */
    String addLine(String process, EntryType type, String name, Map<Field, String> values);

    /** Deletes the entry that has this id, with all that it holds. */
    void delete(String id);
}
