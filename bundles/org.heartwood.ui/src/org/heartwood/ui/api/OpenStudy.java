package org.heartwood.ui.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;

/** A study that is open in the window. Heartwood implements this, and may add methods. */
public interface OpenStudy {
    /** As its tab shows it. */
    String name();

    /** Empty until it is first saved. */
    Optional<Path> file();

    /** The study as it stands, with the values of the variant that is shown. It is immutable, so a job may read it. */
    Inventory inventory();

    /** The name of the variant that is shown; "" for the base. */
    String variant();

    /** The carbon footprint, whichever indicator is shown. Empty while the latest edit is being calculated, and if the calculation has failed. */
    Optional<Result> result();

    /** The ids of the selected processes, outputs and lines. */
    List<String> selection();

    /** Selects entries in every page and view, and in the platform's selection service. Unknown ids are left out. */
    void select(List<String> ids);

    /** Sets a field, as one step that can be undone. If the edit is refused, the window says why and this says false. */
    boolean set(String id, Field field, String value);

    /**
     * Makes several changes as one step that can be undone. If one is refused, none is made: the window says why, and this says
     * false.
     *
     * @param label names the step in the Edit menu, in the language of {@code Locale.getDefault()}
     * @param changes lists the changes. They are made in that order once it has returned
     */
    boolean edit(String label, Consumer<Changes> changes);

    /**
     * Hands each new result to the listener, on the window's thread, until the study is closed. The present one is not handed
     * over, and neither is one that a later edit has overtaken. A page needs no listener, since it is refreshed.
     *
     * @return what ends the listening sooner
     */
    Runnable onResult(Consumer<Result> listener);
}
