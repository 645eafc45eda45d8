package org.heartwood.app.internal;

import static org.heartwood.app.internal.Workbench.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.heartwood.runtime.Part;
import org.heartwood.runtime.Parts;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.SimpleHandler;

/** Names a user's plug-in that has been set aside, and disables its commands. {@link ErrorWatch} hears of what Eclipse has caught. */
final class PluginWatch implements IExecutionListener {
    private final IWorkbench workbench;
    private final List<Part> commands;

    private PluginWatch(IWorkbench workbench, Parts parts) {
        this.workbench = workbench;
        commands = new ArrayList<>(parts.windowCommands());
    }

    static void start(IWorkbench workbench, Parts parts) {
        var watch = new PluginWatch(workbench, parts);
        Display display = workbench.getDisplay();
        display.disposeExec(parts.onSetAside(problem -> display.asyncExec(() -> {
            if (!workbench.isClosing()) {
                watch.disableCommands();
                Ui.error(TEXT.get("plugins.stopped", problem));
            }
        })));
        ICommandService service = workbench.getService(ICommandService.class);
        watch.commands.forEach(command -> service.getCommand(command.id()).addExecutionListener(watch));
        display.asyncExec(watch::disableCommands);
    }

    /** A handler of the window comes before a command's default handler. */
    private void disableCommands() {
        List<Part> failed = commands.stream()
                .filter(command -> command.problem().isPresent())
                .toList();
        commands.removeAll(failed);
        failed.forEach(command -> workbench
                .getWorkbenchWindows()[0]
                .getService(IHandlerService.class)
                .activateHandler(command.id(), new SimpleHandler(() -> false, event -> {})));
    }

    /** Like a built-in command, a plug-in's sees what is being typed. */
    @Override
    public void preExecute(@Nullable String command, @Nullable ExecutionEvent event) {
        Ui.commitTyping();
    }

    @Override
    public void postExecuteFailure(@Nullable String command, @Nullable ExecutionException failure) {
        // It is logged.
    }

    @Override
    public void postExecuteSuccess(@Nullable String command, @Nullable Object result) {
        // Nothing is left to do.
    }

    @Override
    public void notHandled(@Nullable String command, @Nullable NotHandledException failure) {
        // Nothing has run.
    }
}
