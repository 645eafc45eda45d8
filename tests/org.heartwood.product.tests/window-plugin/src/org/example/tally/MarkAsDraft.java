package org.example.tally;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.ui.api.ActiveStudy;
import org.heartwood.ui.api.OpenStudy;

/** Adds a word to the name of the study in front. */
public final class MarkAsDraft extends AbstractHandler {
    private static Optional<OpenStudy> study() {
        return PlatformUI.getWorkbench().getService(ActiveStudy.class).get();
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(study().isPresent());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        study().ifPresent(study -> {
            Entry own = study.inventory().study();
            study.set(own.id(), Field.NAME, own.name() + " (draft)");
        });
        return null;
    }
}
