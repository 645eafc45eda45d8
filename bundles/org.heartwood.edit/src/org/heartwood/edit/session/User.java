package org.heartwood.edit.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.text.Message;
import org.heartwood.edit.PinUpdate;

/** What the use cases ask and tell the user. Each call is made on the main thread, and returns with the answer. */
public interface User {
    /** What to do with unsaved work. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    /** What to do with a file that another program has changed. */
    enum Conflict {
        SAVE_ELSEWHERE,
        OVERWRITE,
        CANCEL
    }

    void error(Message message);

    void inform(Message title, Message message);

    /** A file to write, whose replacement the user has agreed to. */
    Optional<Path> chooseTarget(String name, String extension);

    /** The id of the standard that something of this name is for. */
    Optional<String> chooseStandard(List<Standard> standards, String name);

    Unsaved askToSave(String study);

    Conflict askToOverwrite(Path file);

    boolean confirm(PinUpdate update);
}
