package org.heartwood.cli.internal;

import org.heartwood.core.result.Result;
import picocli.CommandLine.Command;

/** The standard's checklist, clause by clause. */
@Command(name = "check", sortOptions = false)
final class CheckCommand extends ResultCommand {
    @Override
    void printText(Console console, Result result) {
        var text = new ResultText(console, result);
        text.headline();
        text.checklist();
        text.findings();
        console.heading(result.conforms() ? "check.met" : "check.broken");
    }

    @Override
    Listing rows(Console console, Result result) {
        var rows = new Listing("rule", "clause", "shall", "outcome", "requirement");
        result.checks().forEach(check -> rows.add(ResultJson.check(check, console.locale())));
        return rows;
    }

    @Override
    int status(Result result) {
        return result.conforms() ? Console.DONE : Console.NOT_MET;
    }
}
