package org.heartwood.cli.internal;

import java.io.IOException;
import java.util.List;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Result;
import picocli.CommandLine.Option;

/** A command that calculates one result and prints it. */
abstract class ResultCommand extends StudyCommand {
    @Option(names = "--variant", paramLabel = "NAME", descriptionKey = "help.variant")
    String variant = "";

    abstract void printText(Console console, Result result);

    abstract Listing rows(Console console, Result result);

    int status(Result result) {
        return Console.DONE;
    }

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        Result result = new Calculator(console.catalog())
                .calculate(console.catalog().read(file), request().inVariant(variant));
        if (refuses(console, List.of(result))) {
            return Console.BAD_INPUT;
        }
        switch (format) {
            case TEXT -> printText(console, result);
            case JSON -> Json.print(console, ResultJson.of(result, console.locale()));
            case CSV -> {
                rows(console, result).printCsv(console);
                result.findings().forEach(finding -> console.error(console.describe(finding)));
            }
        }
        return status(result);
    }
}
