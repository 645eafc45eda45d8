package org.heartwood.core.internal.characterise;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.formula.Correction;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.system.Channel;
import org.heartwood.core.internal.system.Graph.Block;
import org.heartwood.core.internal.system.SolvedSystem;
import org.heartwood.core.internal.system.SolvedSystem.Layer;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** Estimates each excluded item with all that is drawn through it, and tests the shares against the standard's rule. */
final class CutOff {
    /** A share within this of a limit is exactly the limit. */
    private static final double ROUNDING = 1e-12;

    private final Standard standard;
    private final Scores scores;
    private final SolvedSystem system;
    private final List<LineResult> lines;
    private final Findings findings;
    private final Progress progress;
    private final CutOffRule rule;

    CutOff(Standard standard, Scores scores, List<LineResult> lines, Findings findings, Progress progress) {
        this.standard = standard;
        this.scores = scores;
        this.lines = lines;
        this.findings = findings;
        this.progress = progress;
        system = scores.system();
        rule = standard.cutOff();
    }

    List<CutOffItem> test() {
        List<CutOffItem> items = new ArrayList<>();
        rule.groups().forEach(group -> items.addAll(test(group)));
        return items;
    }

    private List<CutOffItem> test(Set<Stage> group) {
        Map<Entry, Double> estimates = estimates(group);
        // Estimates count by their size. With its sign, an omitted credit would pass any limit and offset other items.
        double base = estimates.values().stream().mapToDouble(Math::abs).sum()
                + rule.base()
                        .of(lines.stream()
                                .filter(line -> group.contains(line.stage()))
                                .toList());
        List<CutOffItem> items = new ArrayList<>();
        estimates.forEach((entry, estimate) ->
                items.add(new CutOffItem(entry, group, estimate, estimate == 0 ? 0 : Math.abs(estimate) / base)));
        Message of = rule.groups().size() == 1
                ? rule.base().label(lines)
                : TEXT.get(
                        "cut-off.of-stage",
                        standard.stageName(Scope.inOrder(group).get(0)));
        double total = items.stream().mapToDouble(CutOffItem::share).sum();
        if (rule.limited()) {
            items.stream()
                    .collect(Collectors.groupingBy(item -> flow(item.entry()), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(flow -> limitSingle(flow, of));
            limitTotal(total, of);
        } else if (!items.isEmpty()) {
            findings.report(
                    "cut-off.criteria",
                    Severity.INFO,
                    rule.clause(),
                    findings.study(),
                    TEXT.get("cut-off.criteria", percent(total), of, Field.CUT_OFF_RULE.label()));
        }
        noteCorrection(group, items);
        return items;
    }

    /** Release 1.0 had limits under every standard, and took shares of the gross and the estimates with their signs. */
    private void noteCorrection(Set<Stage> group, List<CutOffItem> items) {
        double base = items.stream().mapToDouble(CutOffItem::estimate).sum()
                + LineResult.gross(lines.stream()
                        .filter(line -> group.contains(line.stage()))
                        .toList());
        List<Double> earlier =
                items.stream().map(item -> Math.abs(item.estimate() / base)).toList();
        List<Double> now =
                items.stream().map(item -> rule.limited() ? item.share() : 0).toList();
        if (!verdicts(earlier).equals(verdicts(now))) {
            (rule.limited() ? Correction.CUT_OFF_BASE : Correction.CUT_OFF_LIMIT)
                    .note(findings, items.get(0).entry(), Field.CUT_OFF, standard.designation());
        }
    }

    /** Whether each share is past its limit, and then whether their sum is. */
    private List<Boolean> verdicts(List<Double> shares) {
        return Stream.concat(
                        shares.stream().map(this::isPastSingleLimit),
                        Stream.of(isPastTotalLimit(
                                shares.stream().mapToDouble(Double::doubleValue).sum())))
                .toList();
    }

    private boolean isPastSingleLimit(double share) {
        return share > CutOffRule.SINGLE_LIMIT + (rule.exactlyOnePercent() ? ROUNDING : -ROUNDING);
    }

    private static boolean isPastTotalLimit(double total) {
        return total > CutOffRule.TOTAL_LIMIT + ROUNDING;
    }

    /** Lines of one code are one flow, and so are those of one name that have no code. */
    private static String flow(Entry entry) {
        return entry.has(Field.CODE) ? entry.get(Field.CODE) : entry.type().key() + " " + Names.key(entry.name());
    }

    private void limitSingle(List<CutOffItem> flow, Message of) {
        double share = flow.stream().mapToDouble(CutOffItem::share).sum();
        if (isPastSingleLimit(share)) {
            Message message = TEXT.get(
                    flow.size() == 1 ? "cut-off.single" : "cut-off.single-flow",
                    flow.stream().mapToDouble(CutOffItem::estimate).sum(),
                    percent(share),
                    of,
                    TEXT.get(rule.exactlyOnePercent() ? "cut-off.at-most" : "cut-off.under"));
            flow.forEach(
                    item -> findings.report("cut-off.single", Severity.ERROR, rule.clause(), item.entry(), message));
        }
    }

    private void limitTotal(double total, Message of) {
        if (isPastTotalLimit(total)) {
            findings.report(
                    "cut-off.total",
                    rule.totalBinds() ? Severity.ERROR : Severity.WARNING,
                    rule.totalClause(),
                    findings.study(),
                    TEXT.get("cut-off.total", percent(total), of));
        }
    }

    private static double percent(double share) {
        return Double.isFinite(share) ? Math.round(share * 1e5) / 1e3 : share;
    }

    /** The estimate of each excluded line or process, with all that it draws. An exclusion further upstream is part of it. */
    private Map<Entry, Double> estimates(Set<Stage> group) {
        BiPredicate<Channel, LinePart> tested = (channel, part) -> !part.isMemo()
                && scores.status(channel, part) == Status.CUT_OFF
                && group.contains(channel.stageOf(part));
        Map<Channel, double[]> behind = scores.perUnit(tested, progress);
        Map<Entry, Double> estimates = new LinkedHashMap<>();
        BiConsumer<Entry, Double> add = (entry, estimate) -> {
            if (SolvedSystem.finite(estimate) != 0) {
                estimates.merge(entry, estimate, Double::sum);
            }
        };
        for (SolvedSystem.Demand demand : system.goal().demands()) {
            if (demand.channel().status() == Status.CUT_OFF) {
                add.accept(
                        demand.node().block().process().entry(),
                        demand.amount()
                                * behind.get(demand.channel())[demand.node().index()]);
            }
        }
        for (Layer layer : system.layers()) {
            if (layer.channel().status() != Status.COUNTED) {
                continue;
            }
            for (Block block : system.blocks(layer)) {
                scores.of(block).stream()
                        .filter(score -> tested.test(layer.channel(), score.part()))
                        .forEach(score ->
                                add.accept(score.activity().line(), layer.scale(block, score.part()) * score.value()));
            }
            system.forEachLink(layer, (block, link) -> {
                Channel next = layer.channel().through(link);
                if (next.status() == Status.CUT_OFF) {
                    add.accept(
                            link.line().has(Field.CUT_OFF)
                                    ? link.line()
                                    : link.provider().block().process().entry(),
                            layer.drawn(block, link)
                                    * behind.get(next)[link.provider().index()]);
                }
            });
        }
        return estimates;
    }
}
