package org.heartwood.app.internal;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.cli.Cli;
import org.heartwood.core.Catalog;

/** Runs a command or opens the workbench. A command loads no class of the user interface, so it needs no display. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        List<String> arguments = List.of(Platform.getApplicationArgs());
        return Cli.run(Catalog.installed(), arguments, System.out, System.err);
    }

    @Override
    public void stop() {
        // The application ends by returning from start.
    }
}
