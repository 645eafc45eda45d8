package org.heartwood.cli.internal;

import org.heartwood.core.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The footprint, by stage and top contributors. */
@Command(name = "calc", sortOptions = false)
final class CalcCommand extends ResultCommand {
    @Option(names = "--trace", descriptionKey = "help.trace")
    boolean trace;

    @Override
    void printText(Console console, Result result) {
        var text = new ResultText(console, result);
        text.headline();
        text.breakdown();
        if (trace) {
            text.traces();
        }
        text.disclosures();
        text.findings();
    }

    @Override
    Listing rows(Console console, Result result) {
        var rows = new Listing("process", "name", "type", "part", "stage", "term", "value", "counted", "status");
        result.figures().lines().forEach(line -> rows.add(ResultJson.line(line)));
        return rows;
    }
}
