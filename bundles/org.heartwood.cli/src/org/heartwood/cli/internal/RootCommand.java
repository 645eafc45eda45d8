package org.heartwood.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.heartwood.core.InputException;
import org.heartwood.core.host.Release;
import org.heartwood.runtime.Part;
import org.heartwood.runtime.Parts;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code heartwood} itself: the options of every command, and the list of commands. */
@Command(name = "heartwood", sortOptions = false)
public final class RootCommand implements Callable<Integer> {
    enum Language {
        ZH,
        EN
    }

    enum Format {
        TEXT,
        JSON,
        CSV
    }

    final Console console;

    @Option(names = "--format", paramLabel = "text|json|csv", scope = ScopeType.INHERIT, descriptionKey = "help.format")
    Format format = Format.TEXT;

    /** Read before parsing; declared so that it is checked and listed. */
    @Option(names = "--lang", paramLabel = "zh|en", scope = ScopeType.INHERIT, descriptionKey = "help.lang")
    Language language = Language.EN;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            descriptionKey = "help.help")
    boolean help;

    @Option(names = "--version", descriptionKey = "help.version")
    boolean version;

    private RootCommand(Console console) {
        this.console = console;
    }

    /** Picocli takes long to model a command, so where the first argument names one the others are left out. */
    public static CommandLine parser(Console console, List<String> arguments) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        var parser = new CommandLine(new RootCommand(console));
        List<Part> all = console.installation().parts().of(Parts.COMMANDS);
        List<Part> listed = all;
        for (Part command : all) {
            if (command.id().equals(first)) {
                listed = List.of(command);
            }
        }
        for (Part command : listed) {
            parser.addSubcommand(
                    command.id(),
                    command.isUsers() ? PluginCommand.parser(command, console.locale()) : builtIn(command));
        }
        return parser;
    }

    private static Class<?> builtIn(Part command) {
        try {
            return Class.forName(command.attribute("class"));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Integer call() throws InputException {
        if (!version) {
            throw new InputException(Console.TEXT.get("error.command", "heartwood"));
        }
        console.print("Heartwood " + Release.version());
        return Console.DONE;
    }
}
