package org.heartwood.cli;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.heartwood.cli.internal.Console;
import org.heartwood.cli.internal.RootCommand;
import org.heartwood.core.Catalog;
import org.heartwood.core.text.Message;
import org.heartwood.runtime.Installation;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs one command and gives its exit status: 0 done, 1 a broken "shall", 2 bad input, bad usage or a failed write. */
public final class Cli {
    private Cli() {}

    /** The files for the workbench to open, perhaps none; empty if the arguments are a command instead. */
    public static Optional<List<String>> workbenchFiles(List<String> arguments) {
        List<String> files = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (argument.matches("--(lang|standard)") && rest.hasNext()) {
                rest.next();
            } else if (!argument.startsWith("-") && argument.contains(".")) {
                files.add(argument);
            } else if (!argument.matches("--(lang|standard)=.+")) {
                return Optional.empty();
            }
        }
        return Optional.of(files);
    }

    /** The value of an option, written as two arguments or with an equals sign. */
    public static Optional<String> option(List<String> arguments, String name) {
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).equals(name) && i + 1 < arguments.size()) {
                return Optional.of(arguments.get(i + 1));
            }
            if (arguments.get(i).startsWith(name + "=")) {
                return Optional.of(arguments.get(i).substring(name.length() + 1));
            }
        }
        return Optional.empty();
    }

    public static int run(Installation installation, List<String> arguments, OutputStream out, OutputStream err) {
        // Needed before parsing, for the help and for errors of usage.
        Locale locale = option(arguments, "--lang").map(Locale::forLanguageTag).orElse(Locale.getDefault());
        Catalog catalog = installation.catalog();
        var console = new Console(installation, catalog, locale, writer(out), writer(err));
        Consumer<Message> tell = console::error;
        catalog.problems().forEach(tell);
        Runnable endListening = installation.parts().onSetAside(tell);
        CommandLine commands = RootCommand.parser(console, arguments);
        commands.setResourceBundle(console.help())
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((problem, all) -> fail(console, usage(problem)))
                .setExecutionExceptionHandler((problem, command, parsed) -> fail(console, console.explain(problem)));
        try {
            int status = commands.execute(arguments.toArray(String[]::new));
            // A PrintWriter throws nothing: it only remembers that a write has failed.
            return console.out().checkError() ? fail(console, TEXT.get("error.output")) : status;
        } catch (OutOfMemoryError e) {
            return fail(console, TEXT.get("error.memory"));
        } catch (RuntimeException | Error e) {
            // picocli's handler gets no Error, and nothing from writing the output.
            return fail(console, console.explain(e));
        } finally {
            endListening.run();
            console.out().flush();
            console.err().flush();
        }
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(stream, false, StandardCharsets.UTF_8);
    }

    private static int fail(Console console, Message message) {
        console.error(message);
        return Console.BAD_INPUT;
    }

    private static Message usage(ParameterException problem) {
        String command = problem.getCommandLine().getCommandSpec().qualifiedName();
        if (problem instanceof CommandLine.UnmatchedArgumentException unmatched) {
            return TEXT.get("error.unknown", unmatched.getUnmatched(), command);
        }
        if (problem instanceof CommandLine.MissingParameterException missing) {
            return TEXT.get(
                    "error.missing",
                    missing.getMissing().stream()
                            .map(argument -> argument instanceof CommandLine.Model.OptionSpec option
                                    ? option.shortestName() + " " + option.paramLabel()
                                    : argument.paramLabel())
                            .toList(),
                    command);
        }
        return TEXT.get("error.usage", String.valueOf(problem.getMessage()), command);
    }
}
