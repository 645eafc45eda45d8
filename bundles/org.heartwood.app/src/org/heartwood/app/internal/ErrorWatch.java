package org.heartwood.app.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbench;
import org.heartwood.runtime.ErrorLog;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.help.ErrorLogDialog;

/** Offers the log of each unexpected error once. Whatever fails in a listener, a command or a job comes to Eclipse's log. */
final class ErrorWatch implements ILogListener {
    private final IWorkbench workbench;
    private final Installation installation;
    private final Set<ErrorLog> offered = ConcurrentHashMap.newKeySet();

    private ErrorWatch(IWorkbench workbench, Installation installation) {
        this.workbench = workbench;
        this.installation = installation;
    }

    static void start(IWorkbench workbench, Installation installation) {
        var watch = new ErrorWatch(workbench, installation);
        Platform.addLogListener(watch);
        workbench.getDisplay().disposeExec(() -> Platform.removeLogListener(watch));
    }

    /** A user's plug-in that has caused the error is named and set aside instead. */
    @Override
    public void logging(@Nullable IStatus status, @Nullable String source) {
        if (status == null
                || !status.matches(IStatus.ERROR)
                || status.getException() == null
                || installation.parts().blame(status.getException())) {
            return;
        }
        ErrorLog log = ErrorLog.of(status.getException());
        if (offered.add(log)) {
            Optional<Path> file = log.write(installation.folder());
            workbench.getDisplay().asyncExec(() -> offer(log, file));
        }
    }

    /** One error often brings on others, which are only saved while the first is shown. */
    private void offer(ErrorLog log, Optional<Path> file) {
        if (!workbench.isClosing()
                && workbench.getWorkbenchWindowCount() > 0
                && Stream.of(workbench.getDisplay().getShells())
                        .noneMatch(shell -> shell.getData() instanceof ErrorLogDialog)) {
            new ErrorLogDialog(log.text(), file).open();
        }
    }
}
