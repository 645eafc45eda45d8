package org.heartwood.cli.internal;

import java.nio.file.Path;
import java.util.Collection;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import picocli.CommandLine.Option;

/** A command that calculates studies, with the options that say what to calculate. */
abstract class ScopedCommand extends Subcommand {
    @Option(names = "--standard", paramLabel = "ID", descriptionKey = "help.standard")
    String standard = "";

    @Option(names = "--product", paramLabel = "NAME", descriptionKey = "help.product")
    String product = "";

    @Option(names = "--per", paramLabel = "AMOUNT", descriptionKey = "help.per")
    String per = "";

    @Option(names = "--partial", descriptionKey = "help.partial")
    boolean partial;

    Request request() {
        return new Request(standard, product, per, "");
    }

    Inventory read(Console console, Path file) throws InputException {
        return new Calculator(console.catalog()).scoped(console.catalog().read(file), request());
    }

    /** Prints the results' faults and says that there were some, unless the user has asked to go past them. */
    boolean refuses(Console console, Collection<Result> results) {
        return !partial
                && console.refuse(
                        results.stream()
                                .flatMap(result -> result.findings().stream())
                                .toList(),
                        true);
    }

    /** As {@link #refuses}. A study cannot hold a cell that was refused, so not even --partial goes past one. */
    boolean refusesToStore(Console console, Inventory read, Collection<Result> results) {
        boolean misread = read.findings().stream().anyMatch(Finding::fault);
        return (misread || !partial)
                && console.refuse(
                        results.stream()
                                .flatMap(result -> result.findings().stream())
                                .toList(),
                        !misread);
    }
}
