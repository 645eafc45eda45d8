package org.heartwood.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.runtime.OutputFiles;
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

    /** They stay blank unless a command offers them, as a mixin. */
    final ImpactOptions impacts = new ImpactOptions();

    /** What the readers have found in the files read so far. */
    private final List<Finding> readerFindings = new ArrayList<>();

    Request request() {
        return impacts.applyTo(new Request(standard, product, per, ""));
    }

    /** Reads a file and says its reader's warnings. Its faults come with the results, to {@link #refuses}. */
    Inventory read(Console console, Path file) throws InputException {
        Inventory study = new Calculator(console.catalog()).scoped(console.read(file), request());
        hear(console, study.findings());
        return study;
    }

    /** Says a reader's warnings, and keeps all its findings for the JSON. */
    void hear(Console console, List<Finding> findings) {
        readerFindings.addAll(findings);
        findings.stream()
                .filter(finding -> !finding.fault())
                .map(console::describe)
                .forEach(console::error);
    }

    /** Keeps findings for the JSON alone. */
    void keep(List<Finding> findings) {
        readerFindings.addAll(findings);
    }

    /** Prints the command's JSON, with the readers' findings as {@code findings}. */
    void printJson(Console console, Map<String, @Nullable Object> json) throws IOException {
        printJson(console, json, List.of());
    }

    /** The same, with the command's own findings after the readers'. */
    void printJson(Console console, Map<String, @Nullable Object> json, List<Finding> own) throws IOException {
        json.put(
                "findings",
                Stream.concat(readerFindings.stream(), own.stream())
                        .map(finding -> ResultJson.finding(finding, console.locale()))
                        .toList());
        Json.print(console, json);
    }

    /** Prints the one record of a command that has written a file. */
    void printWritten(
            Console console,
            RootCommand.Format format,
            OutputFiles.Written written,
            Map<String, @Nullable Object> row,
            String line)
            throws IOException {
        row.put("backup", console.backup(written));
        if (format == RootCommand.Format.JSON) {
            printJson(console, row);
        } else {
            Listing.printOne(console, format, row, line);
        }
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
