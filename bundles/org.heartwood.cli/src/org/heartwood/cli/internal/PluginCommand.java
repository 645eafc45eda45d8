package org.heartwood.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.heartwood.cli.api.Command;
import org.heartwood.cli.api.Invocation;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.runtime.Part;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Runs a command of a user's plug-in, which reads its own arguments. */
@CommandLine.Command(sortOptions = false)
final class PluginCommand extends Subcommand {
    @Parameters(hidden = true)
    List<String> arguments = new ArrayList<>();

    private final Part part;

    private PluginCommand(Part part) {
        this.part = part;
    }

    /** Its help comes from plugin.xml alone, so listing the commands runs no plug-in. */
    static CommandLine parser(Part part, Locale locale) {
        var parser = new CommandLine(new PluginCommand(part)).setUnmatchedOptionsArePositionalParams(true);
        parser.getCommandSpec()
                .usageMessage()
                .customSynopsis(literal(("heartwood " + part.id() + " " + part.attribute("arguments")).strip()))
                .description(literal(part.wording("description", "").in(locale)));
        return parser;
    }

    /** Picocli takes a text of the help for a format. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    @Override
    int run(Console console, RootCommand.Format format) throws InputException {
        var call = new Call(
                List.copyOf(arguments),
                format.name().toLowerCase(Locale.ROOT),
                console.locale(),
                console.catalog(),
                console.out(),
                console.err());
        return part.attempt(() -> part.create(Command.class).run(call)).orElse(Console.BAD_INPUT);
    }

    private record Call(
            List<String> arguments, String format, Locale locale, Catalog catalog, PrintWriter out, PrintWriter err)
            implements Invocation {}
}
