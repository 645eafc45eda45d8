package org.heartwood.ui.editor;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** A command's handler, made of its condition and its action. */
public final class SimpleHandler extends AbstractHandler {
    private final BooleanSupplier condition;
    private final Consumer<ExecutionEvent> action;

    public SimpleHandler(BooleanSupplier condition, Consumer<ExecutionEvent> action) {
        this.condition = condition;
        this.action = action;
    }

    /** The platform calls this before it shows or runs the command. */
    @Override
    public void setEnabled(@Nullable Object context) {
        setBaseEnabled(condition.getAsBoolean());
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        action.accept(Objects.requireNonNull(event));
        return null;
    }
}
