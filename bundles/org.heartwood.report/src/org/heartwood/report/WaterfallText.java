package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.heartwood.analysis.Comparison.Case;
import org.heartwood.analysis.Differences.Difference;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.Shares;
import org.heartwood.core.text.Message;
import org.heartwood.graphics.Colours;
import org.heartwood.report.chart.BarChart;
import org.heartwood.report.chart.BarChart.Span;
import org.heartwood.report.chart.Ink;

/** The steps from one case of a comparison to another, as a chart and as a table with the reasons. */
record WaterfallText(Draft draft, Case first, Case other) {
    private static final int MOST_STEPS = 10;

    /** The whole part of a figure on either side of an arrow. */
    private static final Pattern AMOUNT = Pattern.compile("(?<=^|→ )-?\\d+(?=[. ])");

    /** Lighter than the green of a fall, so that the two differ in grey too. */
    private static final int RISE = Colours.tint(Colours.ERROR, 0.5);

    /** A case's differences, with the process of each line whose name several processes have. */
    static List<Difference> placed(Case first, Case other) {
        var earlier = new Namesakes(first.result().inventory());
        var later = new Namesakes(other.result().inventory());
        return other.differences().stream()
                .map(each -> new Difference(
                        each.element(),
                        (later.has(each.element()) ? later : earlier).placed(each.subject(), each.element()),
                        each.cause(),
                        each.change(),
                        each.reason()))
                .toList();
    }

    /** What is not shown singly is summed by cause, so that the steps still add up. */
    private List<Difference> steps() {
        List<Difference> all = placed(first, other);
        List<Difference> steps = new ArrayList<>(all.subList(0, all.size() > MOST_STEPS + 1 ? MOST_STEPS : all.size()));
        all.subList(steps.size(), all.size()).stream()
                .collect(Collectors.groupingBy(Difference::cause, TreeMap::new, Collectors.toList()))
                .forEach((cause, rest) -> steps.add(
                        rest.size() == 1
                                ? rest.get(0)
                                : new Difference(
                                        "",
                                        TEXT.get("others", rest.size()),
                                        cause,
                                        rest.stream()
                                                .mapToDouble(Difference::change)
                                                .sum(),
                                        Message.of(""))));
        return steps;
    }

    void write() {
        List<Difference> steps = steps();
        Measured measured = Measured.of(first.result());
        double scale = scale();
        double level = first.result().footprint();
        List<BarChart.Row> rows = new ArrayList<>();
        for (Difference step : steps) {
            rows.add(new BarChart.Row(
                    draft.show(step.subject()),
                    false,
                    List.of(new Span(level, level + step.change(), step.change() > 0 ? RISE : Colours.CREDIT)),
                    draft.signed(step.change(), scale)));
            level += step.change();
        }
        // The bars of the two totals start just below the lowest step. From zero, they would dwarf a small change.
        DoubleSummaryStatistics range = rows.stream()
                .map(row -> row.spans().get(0))
                .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()))
                .summaryStatistics();
        double foot = Math.min(Math.max(0, 1.5 * range.getMin() - 0.5 * range.getMax()), Math.max(0, range.getMin()));
        rows.add(0, end(first, foot));
        rows.add(end(other, foot));
        List<Ink.Key> legend = new ArrayList<>(List.of(
                new Ink.Key(draft.text("waterfall.rise"), RISE),
                new Ink.Key(draft.text("waterfall.fall"), Colours.CREDIT)));
        other.causes()
                .forEach((cause, sum) -> legend.add(
                        Ink.Key.words(draft.text("waterfall.net", cause.label(), draft.signed(sum, scale)))));
        draft.figure(measured.text("waterfall.chart", first.name(), other.name()), new BarChart(rows, legend));
        Draft.Rows table = draft.table(
                measured.text("waterfall.table", first.name(), other.name()),
                "item",
                "cause",
                "what",
                first.result().isFootprint() ? ">change-kg" : ">change");
        steps.forEach(step ->
                table.add(step.subject(), step.cause().label(), reason(step), draft.signed(step.change(), scale)));
        table.total(
                draft.text("difference"),
                "",
                "",
                draft.signed(other.result().footprint() - first.result().footprint(), scale));
    }

    /** The analysis words a reason for the JSON too, so only a report groups its figures. */
    private String reason(Difference step) {
        String text = step.reason().in(draft.locale());
        return draft.isIssued() ? AMOUNT.matcher(text).replaceAll(amount -> Grouped.of(amount.group())) : text;
    }

    private BarChart.Row end(Case each, double foot) {
        return new BarChart.Row(
                draft.show(each.name()),
                true,
                List.of(new Span(foot, each.result().footprint(), Colours.LINE)),
                ComparisonText.footprint(draft, each.result(), scale()));
    }

    private double scale() {
        return Shares.of(first.result().figures()).scale();
    }
}
