package org.heartwood.cli.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.display.Origins;
import org.heartwood.core.display.Shares;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.report.review.Checklist;

/** The sections of a result for the terminal. */
final class ResultText {
    private static final int TOP = 10;
    private static final int MOST_LISTED = 30;

    private final Console console;
    private final Result result;
    private final Footprint figures;
    private final Standard standard;
    private final Shares shares;

    ResultText(Console console, Result result) {
        this.console = console;
        this.result = result;
        figures = result.figures();
        standard = result.standard();
        shares = Shares.of(figures);
    }

    void headline() {
        console.print(console.text("headline.product", ProductName.of(result).full(), standard.designation()));
        console.print(console.text(
                result.complete() ? "headline.footprint" : "headline.incomplete",
                number(result.footprint()),
                UnitNames.of(figures.per())));
        Entry study = result.inventory().study();
        if (study.has(Field.FUNCTIONAL_UNIT)) {
            console.print(console.text("headline.function", study.get(Field.FUNCTIONAL_UNIT)));
        }
    }

    void breakdown() {
        console.print("");
        var stages = new TextTable(console, "stage", ">kg", ">share");
        figures.stagesBeforeCredits()
                .forEach((stage, value) -> stages.add(standard.stageName(stage), number(value), shares.percent(value)));
        result.totals().forEach(total -> stages.add(total.label(), number(total.value()), ""));
        stages.print();
        figures.dqr().ifPresent(dqr -> console.print(console.text("dqr", Numbers.aligned(dqr, 10))));
        if (standard.terms().size() > figures.stages().size()) {
            console.print("");
            var terms = new TextTable(console, "term", "name", ">kg");
            result.terms().forEach((term, value) -> terms.add(term, standard.termName(term), number(value)));
            terms.print();
        }
        Origins.stated(result, console.catalog()).ifPresent(this::origins);
        lines("section.top", figures.contributors(), TOP, ">share", line -> shares.percent(line.gross()));
        lines(
                "section.not-counted",
                figures.lines().stream()
                        .filter(line ->
                                !line.counted() && line.status() != Status.MEMO && line.status() != Status.UNUSED)
                        .filter(line -> !line.isOtherFlow())
                        .toList(),
                MOST_LISTED,
                "why",
                line -> line.status().label());
    }

    private void origins(Origins origins) {
        if (origins.telling().isEmpty()) {
            return;
        }
        console.heading("section.origins");
        var table = new TextTable(console, "name", ">kg");
        origins.telling()
                .forEach(part ->
                        table.add(part.label(), number(origins.value(part).orElseThrow())));
        table.print();
    }

    private void lines(
            String section, List<LineResult> lines, int most, String lastColumn, Function<LineResult, Message> last) {
        if (lines.isEmpty()) {
            return;
        }
        console.heading(section);
        var table = new TextTable(console, "process", "line", "stage", ">kg", lastColumn);
        lines.stream()
                .limit(most)
                .forEach(line -> table.add(
                        line.process().name(),
                        line.activity().label(),
                        standard.stageName(line.stage()),
                        value(line),
                        last.apply(line)));
        table.print();
        if (lines.size() > most) {
            console.print(console.text("more", lines.size() - most));
        }
    }

    void traces() {
        figures.lines().forEach(this::trace);
    }

    void trace(LineResult line) {
        console.print("");
        console.print(console.text(
                "trace",
                line.process().name(),
                line.activity().label(),
                line.value().isPresent() ? Numbers.brief(line.value().getAsDouble()) : "?",
                line.status().label(),
                line.clause().isEmpty() || !result.isFootprint()
                        ? ""
                        : Console.TEXT.get("finding.clause", line.clause()),
                line.unit()));
        var table = new TextTable(console, "step", ">value", "unit", "from");
        line.steps().forEach(step -> table.add(step.label(), Numbers.brief(step.value()), step.unit(), step.origin()));
        table.print();
    }

    void disclosures() {
        if (!result.borrowed().isEmpty()) {
            console.heading("section.borrowed");
            var table = new TextTable(console, "factor", "name", ">value", "unit");
            result.borrowed()
                    .forEach(factor ->
                            table.add(factor.reference(), factor.name(), Numbers.brief(factor.value()), factor.unit()));
            table.print();
        }
        if (!result.errata().isEmpty()) {
            console.heading("section.errata");
            result.errata()
                    .forEach(erratum -> console.print(String.format(
                            "%-4s %s", erratum.code(), erratum.reading().in(console.locale()))));
        }
    }

    void checklist() {
        console.print("");
        var table = new TextTable(console, "clause", "level", "outcome", "requirement");
        result.checks()
                .forEach(check -> table.add(
                        check.clause().isEmpty() ? console.text("check.common") : check.clause(),
                        console.text(check.shall() ? "shall" : "should"),
                        Checklist.of(result)
                                .decision(check)
                                .map(decision -> Console.TEXT.get(
                                        "review.judged", decision.verdict().label()))
                                .orElse(check.outcome().label()),
                        check.requirement()));
        table.print();
        if (!figures.cutOff().isEmpty()) {
            console.heading("section.cut-off");
            var register = new TextTable(console, "name", ">kg", ">share");
            figures.cutOff()
                    .forEach(item -> register.add(
                            item.entry().name(),
                            Numbers.brief(item.estimate()),
                            Double.isFinite(item.share()) ? Numbers.aligned(100 * item.share(), 10) + "%" : "-"));
            register.print();
        }
        figures.dqr().ifPresent(dqr -> {
            console.print("");
            console.print(console.text("dqr", Numbers.aligned(dqr, 10)));
        });
    }

    void findings() {
        findings(List.of());
    }

    void findings(List<Finding> further) {
        List<Finding> all =
                Stream.concat(result.findings().stream(), further.stream()).toList();
        if (!all.isEmpty()) {
            console.heading("section.findings");
            console.byCause(all).forEach(message -> console.print(message.in(console.locale())));
        }
    }

    private String value(LineResult line) {
        return line.value().isPresent() ? number(line.value().getAsDouble()) : "?";
    }

    private String number(double value) {
        return shares.plain(value);
    }
}
