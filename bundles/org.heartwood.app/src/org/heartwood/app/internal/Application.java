package org.heartwood.app.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.cli.Cli;
import org.heartwood.runtime.Installation;

/** Runs a command or opens the workbench. A command loads no class of the user interface, so it needs no display. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        List<String> arguments = List.of(Platform.getApplicationArgs());
        Optional<List<String>> files = Cli.workbenchFiles(arguments);
        if (files.isEmpty()) {
            return Cli.run(Installation.running(), arguments, System.out, System.err);
        }
        return Workbench.run(
                Installation.running(),
                files.get(),
                Cli.option(arguments, "--standard").orElse(""),
                Cli.option(arguments, "--lang").orElse(""));
    }

    @Override
    public void stop() {
        // The application ends by returning from start.
    }
}
