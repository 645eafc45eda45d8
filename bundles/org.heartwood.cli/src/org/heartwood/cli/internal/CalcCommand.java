package org.heartwood.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The footprint, by stage and top contributors. */
@Command(name = "calc", sortOptions = false)
final class CalcCommand extends ResultCommand {
    @Option(names = "--trace", descriptionKey = "help.trace")
    boolean trace;

    @Option(names = "--all-products", descriptionKey = "help.all-products")
    boolean allProducts;

    @Mixin
    ImpactOptions impactOptions = impacts;

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        if (!allProducts) {
            Inventory study = scoped(console);
            return assesses(console, format, study) ? assess(console, format, study) : run(console, format, study);
        }
        Inventory study = console.read(file);
        var products = new AllProducts(
                console,
                study,
                request().inVariant(variant),
                assesses(console, format, study) ? Optional.of(impacts) : Optional.empty());
        if (refuses(console, products.results().values())) {
            return Console.BAD_INPUT;
        }
        products.print(format);
        return Console.DONE;
    }

    /** A table has room for the footprint or the impacts, so its columns change only by an option. */
    private boolean assesses(Console console, RootCommand.Format format, Inventory study) {
        return format == RootCommand.Format.CSV ? impacts.isGiven() : impacts.assesses(console, study);
    }

    private int assess(Console console, RootCommand.Format format, Inventory study) throws InputException, IOException {
        Assessment assessment = new Calculator(console.catalog()).assess(study, Request.AS_STUDIED.inVariant(variant));
        Optional<Indicator> chosen = impacts.chosen(assessment.method());
        Result footprint = assessment.footprint();
        if (refuses(console, List.of(footprint))) {
            return Console.BAD_INPUT;
        }
        switch (format) {
            case TEXT -> printText(console, assessment, chosen);
            case JSON -> Json.print(console, ImpactJson.of(assessment, chosen, console));
            case CSV -> {
                Listing scores = ImpactJson.listing(List.of(), List.of());
                if (chosen.isEmpty()) {
                    assessment.scores().forEach(score -> scores.add(ImpactJson.listed(score, console.locale())));
                }
                chosen.map(indicator -> rows(console, assessment.result(indicator)))
                        .orElse(scores)
                        .printCsv(console);
                footprint.findings().forEach(finding -> console.error(console.describe(finding)));
            }
        }
        if (format != RootCommand.Format.TEXT) {
            console.byCause(assessment.findings()).forEach(console::error);
        }
        return Console.DONE;
    }

    private void printText(Console console, Assessment assessment, Optional<Indicator> chosen) {
        var footprint = new ResultText(console, assessment.footprint());
        var text = new ImpactText(console, assessment);
        footprint.headline();
        if (chosen.isEmpty()) {
            footprint.breakdown();
            text.all();
        }
        chosen.ifPresent(text::one);
        if (trace) {
            chosen.ifPresentOrElse(text::traces, footprint::traces);
        }
        footprint.disclosures();
        footprint.findings(assessment.findings());
    }

    @Override
    void printText(Console console, Inventory study, Result result) {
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
