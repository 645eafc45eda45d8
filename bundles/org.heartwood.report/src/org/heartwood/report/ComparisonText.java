package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Comparison.Case;
import org.heartwood.analysis.Differences.Difference;
import org.heartwood.analysis.Simulation;
import org.heartwood.core.display.Shares;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.graphics.Colours;
import org.heartwood.report.chart.BarChart;
import org.heartwood.report.chart.BarChart.Span;
import org.heartwood.report.chart.Ink;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Tone;

/** Which is better, by how much, and why. */
public final class ComparisonText {
    private static final int MOST_ACROSS = 6;

    private final Draft draft;
    private final Comparison comparison;
    private final Case first;
    private final double scale;
    private final Measured measured;

    public ComparisonText(Draft draft, Comparison comparison) {
        this.draft = draft;
        this.comparison = comparison;
        first = comparison.cases().get(0);
        measured = Measured.of(first.result());
        scale = Shares.of(first.result().figures()).scale();
    }

    /** The warnings, and a sentence for each case. The simulation, if there is one, adds how sure that is. */
    public void verdicts(Optional<Simulation> simulation) {
        comparison.warnings().forEach(warning -> draft.add(Tone.WARNING, warning.message()));
        for (Case other : others()) {
            double change = other.result().footprint() - first.result().footprint();
            if (comparison.doubt(other).isPresent()
                    || !other.result().complete()
                    || !first.result().complete()
                    || !other.result()
                            .figures()
                            .per()
                            .sameAs(first.result().figures().per())) {
                continue;
            }
            String percent =
                    Numbers.percent(Math.abs(change), Math.abs(first.result().footprint()));
            Message main = mainCause(other, change);
            Message sure = simulation
                    .filter(Simulation::isUncertain)
                    .flatMap(done -> done.variants()
                            .get(comparison.cases().indexOf(other))
                            .paired())
                    .filter(paired -> !Double.isNaN(paired.lower()))
                    .map(paired -> sure(UncertaintyText.probability(paired.lower())))
                    .orElse(Message.of(""));
            if (Math.abs(change) <= 1e-12 * Math.abs(scale)) {
                measured.say(draft, "verdict.same", other.name(), first.name());
            } else {
                measured.say(
                        draft,
                        change < 0 ? "verdict.lower" : "verdict.higher",
                        other.name(),
                        first.name(),
                        number(Math.abs(change)),
                        Units.per(first.result().figures().per()),
                        storage(first.result()) == 0 ? Message.of(percent) : TEXT.get("verdict.of-net", percent),
                        main,
                        sure);
            }
        }
    }

    /** The line that does most for the change. If one pulls the other way by more than the whole change, it is named too. */
    private Message mainCause(Case other, double change) {
        Map<String, List<Difference>> byLine = WaterfallText.placed(first, other).stream()
                .collect(Collectors.groupingBy(
                        each -> each.element().isEmpty() ? each.cause().key() : each.element(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        ToDoubleFunction<List<Difference>> part =
                line -> line.stream().mapToDouble(Difference::change).sum() / change;
        Optional<List<Difference>> most = byLine.values().stream().max(Comparator.comparingDouble(part));
        if (most.isEmpty()) {
            return Message.of("");
        }
        List<Difference> against = Collections.min(byLine.values(), Comparator.comparingDouble(part));
        return TEXT.get(
                part.applyAsDouble(against) < -1
                        ? "verdict.offset"
                        : part.applyAsDouble(most.get()) > 0.5 ? "verdict.main" : "verdict.largest",
                most.get().get(0).subject(),
                against.get(0).subject());
    }

    /** A sentence spells out a bound that a table gives by its sign. */
    private static Message sure(String probability) {
        String key = probability.startsWith(">")
                ? "verdict.sure.above"
                : probability.startsWith("<") ? "verdict.sure.below" : "verdict.sure.at";
        return TEXT.get("verdict.sure", TEXT.get(key, probability.replaceFirst("[<>]", "")));
    }

    private List<Case> others() {
        return comparison.cases().subList(1, comparison.cases().size());
    }

    public void stages() {
        stages(result -> result.figures().stages(), this::name);
    }

    /** In the rows of the report's other tables, unless the cases follow different standards. */
    void stages(Subject subject) {
        if (comparison.cases().stream().anyMatch(each -> each.result().standard() != subject.standard())) {
            stages();
            return;
        }
        Map<Result, Map<Stage, Double>> sums = new IdentityHashMap<>();
        stages(
                result -> sums.computeIfAbsent(result, absent -> byRow(result, subject.outline())),
                row -> draft.show(subject.stages().name(row)));
    }

    private static Map<Stage, Double> byRow(Result result, Outline outline) {
        Map<Stage, Double> sums = result.figures().lines().stream()
                .filter(LineResult::counted)
                .collect(Collectors.groupingBy(outline::row, Collectors.summingDouble(LineResult::gross)));
        Map<Stage, Double> inOrder = new LinkedHashMap<>();
        Scope.inOrder(sums.keySet()).forEach(row -> inOrder.put(row, sums.get(row)));
        return inOrder;
    }

    private void stages(Function<Result, Map<Stage, Double>> byRow, Function<Stage, String> names) {
        List<Stage> stages = Scope.inOrder(comparison.cases().stream()
                .flatMap(each -> byRow.apply(each.result()).keySet().stream())
                .toList());
        boolean netted = comparison.cases().stream().anyMatch(each -> storage(each.result()) != 0);
        List<Ink.Key> legend = new ArrayList<>(stages.stream()
                .map(stage -> new Ink.Key(names.apply(stage), Colours.of(stage)))
                .toList());
        if (netted) {
            legend.add(new Ink.Key(draft.text("benefit"), Colours.MUTED));
            legend.add(Ink.Key.mark(draft.text("digest.net")));
        }
        draft.figure(
                measured.text("compare.chart"),
                new BarChart(
                        comparison.cases().stream()
                                .map(each -> bar(each, byRow.apply(each.result())))
                                .toList(),
                        legend));
        for (int from = 0; from < comparison.cases().size(); from += MOST_ACROSS) {
            table(
                    comparison.cases().subList(from, Math.min(comparison.cases().size(), from + MOST_ACROSS)),
                    stages,
                    byRow,
                    names,
                    netted);
        }
    }

    private String name(Stage stage) {
        Standard standard = first.result().standard();
        return draft.show(
                comparison.cases().stream().allMatch(each -> each.result().standard() == standard)
                        ? standard.stageName(stage)
                        : stage.label());
    }

    private static double storage(Result result) {
        return result.footprint() - result.figures().gross();
    }

    private BarChart.Row bar(Case each, Map<Stage, Double> stages) {
        List<Span> parts = new ArrayList<>();
        stages.forEach((stage, value) -> parts.add(new Span(0, value, Colours.of(stage))));
        parts.add(new Span(0, storage(each.result()), Colours.MUTED));
        List<Span> spans = new ArrayList<>(BarChart.stacked(parts));
        if (storage(each.result()) != 0) {
            spans.add(Span.mark(each.result().footprint()));
        }
        return new BarChart.Row(draft.show(each.name()), each == first, spans, footprint(each.result()));
    }

    private String footprint(Result result) {
        return footprint(draft, result, scale);
    }

    /** With its mark, if it is unassessed or incomplete. */
    static String footprint(Draft draft, Result result, double scale) {
        if (!result.isAssessed()) {
            return draft.show(Status.UNASSESSED.label());
        }
        String figure = draft.number(result.footprint(), scale);
        return result.complete() ? figure : draft.text("incomplete", figure);
    }

    private void table(
            List<Case> cases,
            List<Stage> stages,
            Function<Result, Map<Stage, Double>> byRow,
            Function<Stage, String> names,
            boolean netted) {
        Draft.Rows table = draft.table(
                measured.text("compare.table"),
                Stream.concat(
                                Stream.of(draft.column("stage")),
                                cases.stream().map(each -> new Block.Column(draft.show(each.name()), true)))
                        .toList());
        BiFunction<String, Function<Result, String>, List<String>> row =
                (label, cell) -> Stream.concat(Stream.of(label), cases.stream().map(each -> cell.apply(each.result())))
                        .toList();
        stages.forEach(stage -> table.add(
                Tone.BODY,
                row.apply(
                        names.apply(stage), result -> number(byRow.apply(result).getOrDefault(stage, Double.NaN)))));
        if (netted) {
            table.add(
                    Tone.BODY,
                    row.apply(
                            draft.text("benefit"),
                            result -> number(storage(result) == 0 ? Double.NaN : storage(result))));
        }
        table.add(Tone.STRONG, row.apply(draft.show(measured.text("footprint")), this::footprint));
        table.add(
                Tone.BODY,
                row.apply(
                        draft.show(
                                first.result().inventory().study().has(Field.FUNCTIONAL_UNIT)
                                        ? TEXT.get("fact.per")
                                        : first.result().standard().outline().unit()),
                        result -> draft.show(Units.quantity(
                                draft.typed(Digits.input(result.figures().per().value())),
                                result.figures().per().unit().symbol()))));
        double base = first.result().footprint();
        if (comparison.cases().size() > 1) {
            table.add(
                    Tone.BODY,
                    row.apply(
                            draft.text("difference"),
                            result -> result == first.result()
                                            || !result.isAssessed()
                                            || !first.result().isAssessed()
                                            || !result.complete()
                                            || !first.result().complete()
                                    ? "-"
                                    : draft.signed(result.footprint() - base, scale) + " ("
                                            + SensitivityText.signedPercent(result.footprint() - base, base) + ")"));
        }
        if (comparison.cases().stream().anyMatch(each -> each.result().figures().credits() > 0)) {
            table.add(
                    Tone.NOTE,
                    row.apply(
                            draft.text("credits.within"),
                            result -> number(-result.figures().credits())));
        }
        if (comparison.cases().stream().anyMatch(each -> each.result().figures().carbonStock() != 0)) {
            table.add(
                    Tone.NOTE,
                    row.apply(
                            draft.text("stock"),
                            result -> number(result.figures().carbonStock())));
        }
    }

    /** From the first case to each other. */
    public void waterfalls() {
        others().stream()
                .filter(other -> !other.differences().isEmpty())
                .forEach(other -> new WaterfallText(draft, first, other).write());
    }

    private String number(double value) {
        return draft.number(value, scale);
    }
}
