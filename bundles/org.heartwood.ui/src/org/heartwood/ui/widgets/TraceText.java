package org.heartwood.ui.widgets;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.analysis.Breakdowns;
import org.heartwood.analysis.Contribution;
import org.heartwood.core.Catalog;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.FlowContribution;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.Shares;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.impact.CharacterisationFactor;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.RunText.Run;

/** Answers "why?" for a number: a line's multipliers with their clause and sources, or the lines that a sum is made of. */
public final class TraceText {
    private static final int MOST_TRACED = 4;
    private static final int MOST_LISTED = 40;
    private static final int MOST_FLOWS = 6;
    /** The unit, where a step quotes its working. */
    private static final Pattern PIECE = Pattern.compile("(?<=\\d |/)piece\\b");

    /** What lies behind a line: its flows, or in the footprint its gases, and the way to the data set that weighs most. */
    private record Chain(List<FlowContribution> flows, List<Breakdowns.Part> gases, List<Contribution> path) {}

    private final StyledText control;
    private final Session session;
    private final LatestTask<Map<LineResult, Chain>> tracing;

    /** The flows behind the lines that are shown, which a job finds. */
    private Map<LineResult, Chain> flows = new IdentityHashMap<>();

    private Runnable rewrite = () -> {};
    private final List<Run> runs = new ArrayList<>();
    private final RunText shown;

    /** {@code grown} is told when the flows of a supply chain have been added to the text. */
    public TraceText(Composite parent, int style, Session session, Runnable grown) {
        this.session = session;
        control = Ui.named(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | style), "why", text("why"));
        control.setFont(Ui.font(12, false));
        control.setBackground(Ui.colour(Colours.PAPER));
        control.setCaret(null);
        control.setAlwaysShowScrollBars(false);
        control.setWrapIndent(14);
        shown = new RunText(control);
        tracing = new LatestTask<>(
                session.workspace().scheduler(),
                Ui.TEXT.get("why"),
                found -> {
                    flows = found;
                    rewrite.run();
                    grown.run();
                },
                reason -> session.notice(Ui.show(reason)));
        Ui.onDispose(control, tracing::cancel);
    }

    public StyledText control() {
        return control;
    }

    /** The figures of a line, or of a process's lines, with what their links carry. */
    public void element(Result result, String id, String name) {
        show(
                result,
                name,
                result.figures().lines().stream()
                        .filter(line -> line.line().id().equals(id)
                                || line.process().id().equals(id))
                        .toList(),
                result.figures().links().stream()
                        .filter(link -> link.entry().type() != EntryType.DOWNSTREAM
                                && (link.entry().id().equals(id)
                                        || link.process().id().equals(id)))
                        .toList());
    }

    /** Takes the place of a trace, whose flows are then not awaited. */
    public void say(String text) {
        tracing.cancel();
        shown.show(List.of(new Run(text, Colours.INK, false)));
    }

    /** The lines and links are the result's. */
    public void show(Result result, String title, List<LineResult> lines, List<LinkResult> links) {
        rewrite = () -> write(result, title, lines, links);
        rewrite.run();
        tracing.cancel();
        List<LineResult> chains = lines.size() > MOST_TRACED
                ? List.of()
                : lines.stream()
                        .filter(line -> line.counted()
                                && line.tabledFactor()
                                        .filter(factor -> !result.isFootprint() || factor.isSplitByGas())
                                        .isPresent())
                        .toList();
        Optional<Assessment> assessment = session.indicator()
                .assessment()
                .filter(each -> each.method().indicators().contains(result.indicator()));
        if (!chains.stream().allMatch(flows::containsKey) && (result.isFootprint() || assessment.isPresent())) {
            tracing.request(progress -> {
                Catalog catalog = session.workspace().catalog();
                Map<LineResult, Chain> found = new IdentityHashMap<>();
                chains.forEach(line -> found.put(
                        line,
                        new Chain(
                                assessment
                                        .map(each -> each.flows(result.indicator(), line))
                                        .orElse(List.of()),
                                result.isFootprint() ? Breakdowns.gases(catalog, result, List.of(line)) : List.of(),
                                Contribution.heaviestPath(
                                        catalog,
                                        session.workspace().installation().libraries(),
                                        result,
                                        line))));
                return found;
            });
        }
    }

    /** The lines that hold a gas. One whose factor has several gases is shown whole, and the title says so. */
    public void gas(Result result, Breakdowns.Part gas) {
        boolean mixed = gas.lines().stream()
                .anyMatch(
                        line -> line.tabledFactor().filter(Factor::isSplitByGas).isPresent());
        show(result, mixed ? text("why.with-other-gases", gas.name()) : Ui.show(gas.name()), gas.lines(), List.of());
    }

    /** A flow's amount times its characterisation factor, both in the direction that the method states it for. */
    public static String working(FlowContribution each, Indicator indicator) {
        ElementaryFlow flow = each.flow();
        CharacterisationFactor factor = each.factor();
        return text(
                "why.flow",
                flow.name(),
                factor.location().isEmpty() ? Compartments.of(flow) : Compartments.of(flow) + ", " + factor.location(),
                Shares.alone(
                        factor.direction() == CharacterisationFactor.Direction.INPUT ? -each.amount() : each.amount()),
                UnitNames.of(flow.unit()),
                factor.stated(),
                Shares.alone(each.value()),
                indicator.unit());
    }

    private void write(Result result, String title, List<LineResult> lines, List<LinkResult> links) {
        String unit = result.indicator().unit();
        UnassessedMarks marks =
                result.isFootprint() || links.isEmpty() ? UnassessedMarks.NONE : UnassessedMarks.of(result.figures());
        runs.clear();
        boolean traced = lines.size() <= MOST_TRACED;
        if (!traced) {
            append(text("why.sum", title) + "\n", Colours.INK, true);
        }
        lines.stream().limit(MOST_LISTED).forEach(line -> {
            String value = line.value().isPresent() ? Grouped.brief(line.value().getAsDouble()) : "?";
            append(
                    line.status() == Status.UNASSESSED
                            ? Ui.show(line.activity().label())
                            : text("why.line", line.activity().label(), value, unit),
                    Colours.INK,
                    traced);
            append((line.counted() ? "" : "  " + Ui.show(line.status().label())) + "\n", Colours.MUTED, false);
            if (traced) {
                trace(line);
                // A standard's clauses are about its footprint alone.
                if (result.isFootprint() && !line.clause().isEmpty()) {
                    append(text("why.clause", line.clause()) + "\n", Colours.ACCENT, false);
                }
                chain(line, result.indicator());
            }
        });
        if (lines.size() > MOST_LISTED) {
            append(text("why.more", lines.size() - MOST_LISTED) + "\n", Colours.MUTED, false);
        }
        for (LinkResult link : links.subList(0, Math.min(MOST_LISTED, links.size()))) {
            append(
                    text(
                                    "why.line",
                                    link.label(),
                                    Grouped.brief(link.carried())
                                            + marks.mark(link.entry().id()),
                                    unit)
                            + "\n",
                    Colours.INK,
                    traced);
            append(
                    "   "
                            + (link.amount() == 0 || link.status() != Status.COUNTED
                                    ? Ui.show(link.status().label())
                                    : text(
                                            "why.link",
                                            link.amount(),
                                            UnitNames.of(link.unit()),
                                            link.carried() / link.amount(),
                                            unit))
                            + "\n",
                    Colours.MUTED,
                    false);
        }
        if (runs.isEmpty()) {
            append(text("why.nothing"), Colours.MUTED, false);
        }
        Run last = runs.remove(runs.size() - 1);
        append(last.text().stripTrailing(), last.colour(), last.bold());
        shown.show(runs);
    }

    private void trace(LineResult line) {
        String sign = "=";
        for (Step step : line.steps()) {
            append(
                    sign + " " + (Grouped.brief(step.value()) + " " + Ui.show(UnitNames.of(step.unit()))).strip()
                            + "  ",
                    Colours.INK,
                    false);
            String origin = PIECE.matcher(Ui.show(step.origin())).replaceAll(Ui.show(UnitNames.of("piece")));
            append(
                    (origin.isEmpty() ? Ui.show(step.label()) : text("why.step", step.label(), origin)) + "\n",
                    Colours.MUTED,
                    false);
            sign = "×";
        }
    }

    /** The flows of a line's supply chain, or why it is unassessed. */
    private void chain(LineResult line, Indicator indicator) {
        if (line.status() == Status.UNASSESSED) {
            session.indicator().unassessed().lines().stream()
                    .filter(each -> each.figure().activity() == line.activity())
                    .findFirst()
                    .ifPresent(each ->
                            append(text("why.unassessed", each.reason().label()) + "\n", Colours.WARNING, false));
        }
        Chain behind = flows.getOrDefault(line, new Chain(List.of(), List.of(), List.of()));
        if (!behind.path.isEmpty()) {
            append(text("why.path") + "\n", Colours.ACCENT, false);
        }
        behind.path.forEach(step -> append(
                "› " + text("why.line", step.name(), Shares.alone(step.value()), indicator.unit()) + "\n",
                Colours.INK,
                false));
        if (!behind.gases.isEmpty()) {
            append(text("why.gases") + "\n", Colours.ACCENT, false);
        }
        behind.gases.forEach(gas -> append(
                text("why.line", gas.name(), Shares.alone(gas.value()), indicator.unit()) + "\n", Colours.INK, false));
        List<FlowContribution> all = behind.flows;
        if (!all.isEmpty()) {
            append(text("why.flows") + "\n", Colours.ACCENT, false);
        }
        all.stream().limit(MOST_FLOWS).forEach(each -> append(working(each, indicator) + "\n", Colours.INK, false));
        if (all.size() > MOST_FLOWS) {
            double rest = all.stream()
                    .skip(MOST_FLOWS)
                    .mapToDouble(FlowContribution::value)
                    .sum();
            append(
                    text("why.other-flows", all.size() - MOST_FLOWS, Shares.alone(rest), indicator.unit()) + "\n",
                    Colours.MUTED,
                    false);
        }
    }

    private void append(String text, int colour, boolean bold) {
        runs.add(new Run(text, colour, bold));
    }
}
