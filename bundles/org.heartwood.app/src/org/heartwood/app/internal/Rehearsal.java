package org.heartwood.app.internal;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.cli.Cli;
import org.heartwood.runtime.Installation;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Runs the usual commands on the examples and loads the window's classes, so that {@code heartwood --archive-classes} finds
 * them loaded. It writes to the current folder and the user's, for which the launcher gives it a temporary one.
 */
public final class Rehearsal implements IApplication {
    /** "@" stands for the folder of the examples, and "ANY" for a standard. */
    private static final List<String> COMMANDS = List.of(
            "calc @wardrobe.lca",
            "calc @chair.lca --format json",
            "check @wardrobe.lca",
            "compare @wardrobe.lca",
            "simulate @wardrobe.lca --runs 200",
            "sensitivity @chair.lca",
            "import @glulam-mill.csv --standard ANY -o mill.lca",
            "batch @wardrobe.csv --standard ANY -o all.csv",
            "export @chair.lca --to jsonld -o chair.zip",
            "library import chair.zip --name chairs",
            "library factors chairs --method traci-2.1 --format json",
            "inventory @lacquered-door.lca",
            "calc @lacquered-door.lca --method traci-2.1",
            "report @chair.lca -o report.html");

    /** Without a Chinese font this is refused, but only once its classes are loaded. */
    private static final String PDF = "report @wardrobe.lca -o report.pdf";

    /** There may be no display to open the window on, so all classes of these bundles are loaded. */
    private static final Pattern WINDOW = Pattern.compile(
            "org.heartwood.(app|ui|ui.diagram|diagram|edit)|org.eclipse.(swt.*|jface|ui.workbench|e4.*|core.commands)"
                    + "|org.apache.felix.scr|com.github.weisj.jsvg");

    private static final int REFUSED = 2;

    @Override
    public Object start(@Nullable IApplicationContext context) {
        for (String command : COMMANDS) {
            var errors = new ByteArrayOutputStream();
            if (run(command, errors) == REFUSED) {
                System.err.println(command + ": " + errors.toString(StandardCharsets.UTF_8));
                return REFUSED;
            }
        }
        run(PDF, OutputStream.nullOutputStream());
        Stream.of(FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles())
                .filter(bundle -> WINDOW.matcher(bundle.getSymbolicName()).matches())
                .forEach(Rehearsal::load);
        return EXIT_OK;
    }

    private static void load(Bundle bundle) {
        int own = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        for (String file : bundle.adapt(BundleWiring.class).listResources("/", "*.class", own)) {
            try {
                // Java archives only a class that is linked. Asking for its fields links it, and runs none of its code.
                bundle.loadClass(file.replaceFirst("\\.class$", "").replace('/', '.'))
                        .getDeclaredFields();
            } catch (ClassNotFoundException | LinkageError ignored) {
                // It needs an optional bundle, so the window does not use it.
            }
        }
    }

    private static int run(String command, OutputStream errors) {
        String examples = System.getProperty("heartwood.examples") + "/";
        Installation installation = Installation.running();
        String standard = installation.catalog().standards().get(0).id();
        List<String> arguments = Stream.of(command.replace("ANY", standard).split(" "))
                .map(word -> word.replace("@", examples))
                .toList();
        return Cli.run(installation, arguments, OutputStream.nullOutputStream(), errors);
    }

    @Override
    public void stop() {
        // The application ends by returning from start.
    }
}
