package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.text.Message;
import org.heartwood.library.ImportReport;
import org.heartwood.library.Libraries;
import org.heartwood.library.LibraryJar;
import org.heartwood.library.Linking;
import org.heartwood.runtime.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the plug-ins, adds and removes the user's own, and makes new ones. */
@Command(
        name = "plugins",
        sortOptions = false,
        subcommands = {
            PluginsCommand.Add.class,
            PluginsCommand.Remove.class,
            PluginsCommand.Pack.class,
            NewPluginCommand.class
        })
final class PluginsCommand extends Subcommand {
    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        var listing = new Listing("id", "name", "version", "file", "contributes", "running", "problem");
        var table = new TextTable(console, "id", "version", "contributes", "state");
        for (Plugins.Plugin plugin : console.installation().plugins().all()) {
            listing.add(Json.object(
                    "id",
                    plugin.id(),
                    "name",
                    plugin.name(),
                    "version",
                    plugin.version(),
                    "file",
                    plugin.jar().map(Path::toString).orElse(""),
                    "contributes",
                    plugin.points(),
                    "running",
                    plugin.running(),
                    "problem",
                    plugin.problem()
                            .map(problem -> problem.in(console.locale()))
                            .orElse("")));
            table.add(
                    plugin.id(),
                    plugin.version(),
                    plugin.contributions(),
                    TEXT.get(
                            !plugin.running()
                                    ? "plugin.set-aside"
                                    : plugin.jar().isPresent() ? "plugin.own" : "plugin.built-in"));
        }
        listing.print(console, format, table);
        return Console.DONE;
    }

    @Command(name = "add", sortOptions = false)
    static final class Add extends Subcommand {
        @Parameters(paramLabel = "JAR", descriptionKey = "help.jar")
        Path jar = Path.of("");

        @Override
        int run(Console console, RootCommand.Format format) throws InputException, IOException {
            Plugins.Added added = console.installation().plugins().add(jar);
            Listing.printOne(
                    console,
                    format,
                    Json.object(
                            "id",
                            added.plugin().id(),
                            "version",
                            added.plugin().version(),
                            "replaced",
                            added.replaced().orElse("")),
                    added.text().in(console.locale()));
            added.lack().ifPresent(console::error);
            return Console.DONE;
        }
    }

    @Command(name = "remove", sortOptions = false)
    static final class Remove extends Subcommand {
        @Parameters(paramLabel = "ID", descriptionKey = "help.plugin")
        String id = "";

        @Override
        int run(Console console, RootCommand.Format format) throws InputException, IOException {
            console.installation().plugins().remove(id);
            Listing.printOne(console, format, Json.object("id", id), console.text("library.removed", id));
            return Console.DONE;
        }
    }

    @Command(name = "pack", sortOptions = false)
    static final class Pack extends Subcommand {
        @Parameters(paramLabel = "TABLE", descriptionKey = "help.database")
        Path table = Path.of("");

        @Option(names = "--name", paramLabel = "NAME", required = true, descriptionKey = "help.library-name")
        String name = "";

        @Option(names = "--edition", paramLabel = "1.0.0", descriptionKey = "help.edition")
        String edition = "1.0.0";

        @Option(names = "--column", paramLabel = "HEADING", descriptionKey = "help.column")
        List<String> columns = new ArrayList<>();

        @Option(
                names = {"-o", "--output"},
                paramLabel = "OUT.jar",
                required = true,
                descriptionKey = "help.export")
        Path output = Path.of("");

        @Override
        int run(Console console, RootCommand.Format format) throws InputException, IOException {
            if (!Catalog.extension(output).equals("jar")) {
                throw new InputException(TEXT.get("export.extension", output, ".jar"));
            }
            Libraries.Prepared read =
                    console.installation().libraries().read(console.catalog(), table, name, Linking.USUAL, columns);
            String backup = console.backup(console.installation()
                    .outputs()
                    .write(output, "plug-in", LibraryJar.of(name, edition, read.factors())));
            ImportReport report = read.report();
            int most = LibraryImportCommands.PLACES_NAMED;
            List<Message> lines = new ArrayList<>(report.lines(most));
            lines.set(0, TEXT.get("plugin.packed", output, report.factors()));
            if (LibraryImportCommands.isAbridged(report, most)) {
                lines.add(TEXT.get("plugin.packed-more"));
            }
            LibraryImportCommands.print(
                    console,
                    format,
                    report,
                    lines,
                    Json.object(
                            "file",
                            output.toString(),
                            "factors",
                            report.factors(),
                            "skipped",
                            report.skipped().size(),
                            "backup",
                            backup));
            return Console.DONE;
        }
    }
}
