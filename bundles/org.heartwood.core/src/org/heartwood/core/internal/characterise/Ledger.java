package org.heartwood.core.internal.characterise;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.formula.Steps;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.system.Channel;
import org.heartwood.core.internal.system.Composition;
import org.heartwood.core.internal.system.Goal;
import org.heartwood.core.internal.system.Graph.Block;
import org.heartwood.core.internal.system.Graph.Link;
import org.heartwood.core.internal.system.Graph.Node;
import org.heartwood.core.internal.system.SolvedSystem;
import org.heartwood.core.internal.system.SolvedSystem.Layer;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** Scales every figure to the declared unit, and says of each whether it counts. */
final class Ledger {
    private static final Message SCALE = TEXT.get("step.scale");
    private static final List<Step> UNUSED = List.of(scale(0, ""));

    private final List<LineResult> lines = new ArrayList<>();
    private final List<LinkResult> links = new ArrayList<>();
    private final List<ProcessResult> processes = new ArrayList<>();
    private final Standard standard;
    private final Scores scores;
    private final SolvedSystem system;
    private final Goal goal;
    private final Composition composition;
    private final Findings findings;
    private final Map<Channel, double[]> counted;
    private double sumOfSizes;
    private boolean cutsOff;
    private boolean scored;

    Ledger(Standard standard, Scores scores, Findings findings, Progress progress) {
        this.standard = standard;
        this.scores = scores;
        this.findings = findings;
        system = scores.system();
        goal = system.goal();
        composition = new Composition(goal);
        counted = scores.perUnit((channel, part) -> scores.status(channel, part) == Status.COUNTED, progress);
        List<Block> blocks = system.graph().blocks();
        for (Block block : blocks) {
            progress.advance(block.index(), blocks.size());
            enter(block);
        }
        checkSum();
        for (SolvedSystem.Demand demand : goal.demands()) {
            Block block = demand.node().block();
            if (block.process().isDownstream()) {
                Entry base = demand.node().output().entry();
                links.add(new LinkResult(
                        block.process(),
                        base,
                        base.get(Field.PROVIDER),
                        processes.get(block.index()).status(),
                        goal.amount() * demand.node().output().get(Field.SHARE, 100) / 100,
                        Objects.requireNonNull(goal.product()).output().entry().get(Field.UNIT),
                        SolvedSystem.finite(demand.amount())
                                * counted.get(demand.channel())[demand.node().index()]));
            }
        }
    }

    List<LineResult> lines() {
        return List.copyOf(lines);
    }

    List<LinkResult> links() {
        return List.copyOf(links);
    }

    List<ProcessResult> processes() {
        return List.copyOf(processes);
    }

    /** Whether any figure is cut off. */
    boolean cutsOff() {
        return cutsOff;
    }

    /** Whether any line has data-quality scores. */
    boolean isScored() {
        return scored;
    }

    /** The sum can overflow even if no single figure does. */
    private void checkSum() {
        if (!Double.isFinite(sumOfSizes)) {
            ToDoubleFunction<LineResult> size = line -> Math.abs(line.value().orElse(0));
            findings.fault(
                    Collections.max(lines, Comparator.comparingDouble(size)).line(), Field.AMOUNT, "number.overflow");
        }
    }

    private void enter(Block block) {
        int first = lines.size();
        List<Layer> layers = new ArrayList<>(1);
        List<List<Step>> scalings = new ArrayList<>(1);
        for (Layer layer : system.layers()) {
            if (layer.reached().get(block.index())) {
                layers.add(layer);
                if (!block.isCausal() && !block.parts().isEmpty()) {
                    scalings.add(scaling(layer, block, block.parts().get(0)));
                }
            }
        }
        for (Score score : scores.of(block)) {
            LinePart part = score.part();
            if (part.activity().type() == EntryType.STORAGE) {
                storage(block, score);
            } else if (layers.isEmpty()) {
                disclose(part, scores.status(Channel.START, part));
                add(block, score, part.stage(), Status.UNUSED, UNUSED, 0);
            } else {
                for (int i = 0; i < layers.size(); i++) {
                    Layer layer = layers.get(i);
                    Status status = scores.status(layer.channel(), part);
                    disclose(part, status);
                    add(
                            block,
                            score,
                            layer.channel().stageOf(part),
                            status,
                            block.isCausal() ? scaling(layer, block, part) : scalings.get(i),
                            system.credits()
                                    .of(
                                            layer,
                                            block,
                                            part,
                                            score.value(),
                                            scores.characteriser().creditsInFactor(score)));
                }
            }
        }
        for (Link link : block.links()) {
            link(block, link, layers);
        }
        double direct = 0;
        for (int i = first; i < lines.size(); i++) {
            direct += lines.get(i).gross();
        }
        processes.add(new ProcessResult(
                block.process(),
                processStatus(block, layers),
                byOutput(block, node -> node.share() * block.lineShares().mean(node.position()), false),
                byOutput(block, node -> node.output().amount(), true),
                direct,
                block.lineShares().all()));
        // Another product's downstream processes get no warning, since they apply when that product is calculated.
        if (layers.isEmpty()
                && goal.product() != null
                && !block.nodes().isEmpty()
                && !block.process().isDownstream()) {
            findings.warn(block.process().entry(), null, "process.unused");
        }
    }

    /** By the output's id. A figure that is NaN is left out, unless it is {@code kept}. */
    private static Map<String, Double> byOutput(Block block, ToDoubleFunction<Node> figure, boolean kept) {
        Map<String, Double> figures = new HashMap<>();
        for (Node node : block.nodes()) {
            double value = figure.applyAsDouble(node);
            if (kept || !Double.isNaN(value)) {
                if (block.nodes().size() == 1) {
                    return Map.of(node.output().entry().id(), value);
                }
                figures.put(node.output().entry().id(), value);
            }
        }
        return Map.copyOf(figures);
    }

    private Status processStatus(Block block, List<Layer> layers) {
        Status best = null;
        for (Layer layer : layers) {
            Stage forced = layer.channel().stage();
            Status status = goal.boundary()
                            .contains(forced != null ? forced : block.process().stage())
                    ? layer.channel().status()
                    : Status.OUTSIDE_BOUNDARY;
            best = best == null || Status.NEAREST_TO_COUNTED.compare(status, best) < 0 ? status : best;
        }
        return best == null ? Status.UNUSED : best;
    }

    private void link(Block block, Link link, List<Layer> layers) {
        double amount = 0;
        double carried = 0;
        Status best = layers.isEmpty() ? Status.UNUSED : Status.OUTSIDE_BOUNDARY;
        for (Layer layer : layers) {
            Channel next = layer.channel().through(link);
            double drawn = SolvedSystem.finite(layer.drawn(block, link));
            amount += drawn;
            carried += drawn * counted.get(next)[link.provider().index()];
            Status status = reach(next);
            best = Status.NEAREST_TO_COUNTED.compare(status, best) < 0 ? status : best;
        }
        disclose(link.demand(), layers.isEmpty() ? reach(Channel.START.through(link)) : best);
        if (best == Status.COUNTED && !Double.isFinite(link.demand().quantity())) {
            best = Status.FAILED;
        }
        links.add(new LinkResult(
                block.process(),
                link.line(),
                link.provider().output().entry().id(),
                best,
                amount,
                link.provider().output().entry().get(Field.UNIT),
                carried,
                link.demand().activity().part()));
    }

    private Status reach(Channel channel) {
        Stage forced = channel.stage();
        return forced != null && !goal.boundary().contains(forced) ? Status.OUTSIDE_BOUNDARY : channel.status();
    }

    /** Storage belongs wholly to one output, by default the first, and is never allocated. That of an assembly counts as often as the assembly stays in the product. */
    private void storage(Block block, Score score) {
        LinePart part = score.part();
        Entry line = part.activity().line();
        Node product = goal.product();
        String holder = line.has(Field.PROVIDER) || block.nodes().isEmpty()
                ? line.get(Field.PROVIDER)
                : block.nodes().get(0).output().entry().id();
        if (product != null
                && product.block() != block
                && composition.scale(block) != 0
                && (product.output().entry().id().equals(holder)
                        || block.nodes().size() == 1
                                && block.nodes().get(0).output().entry().id().equals(holder))) {
            disclose(part, Status.MEMO);
            add(
                    block,
                    score,
                    Stage.USE,
                    line.has(Field.CUT_OFF) ? Status.CUT_OFF : Status.MEMO,
                    List.of(scale(composition.scale(block), "")),
                    0);
            return;
        }
        if (product == null
                || product.block() != block
                || !product.output().entry().id().equals(holder)) {
            if (product != null && part.activity().part() == Activity.Part.STOCK && !line.has(Field.PROVIDER)) {
                findings.report(
                        "storage.other-product",
                        Severity.INFO,
                        "",
                        line,
                        TEXT.get(
                                "storage.other-product",
                                product.output().entry().name()));
            }
            add(block, score, Stage.USE, Status.UNUSED, UNUSED, 0);
            return;
        }
        disclose(part, Status.MEMO);
        add(
                block,
                score,
                Stage.USE,
                line.has(Field.CUT_OFF) ? Status.CUT_OFF : Status.MEMO,
                List.of(scale(goal.amount(), product)),
                0);
    }

    /** If one output of the process is drawn, its allocation share and its scale. If several are, one step: Σ share × scale. */
    private List<Step> scaling(Layer layer, Block block, LinePart part) {
        List<Node> drawn = new ArrayList<>(1);
        for (Node node : block.nodes()) {
            if (layer.supply()[node.index()] != 0) {
                drawn.add(node);
            }
        }
        if (drawn.size() == 1 && !Double.isNaN(drawn.get(0).perUnit())) {
            Node node = drawn.get(0);
            Step scale = scale(layer.supply()[node.index()], node);
            return block.nodes().size() == 1 && !block.isCausal()
                    ? List.of(scale)
                    : List.of(
                            Step.of(TEXT.get("step.share", node.output().entry().name()), node.share(part), "")
                                    .as(Step.Role.SHARE),
                            scale);
        }
        String working = drawn.stream()
                .map(node -> Numbers.brief(node.share(part)) + " × "
                        + scale(layer.supply()[node.index()], node).working())
                .collect(Collectors.joining(" + "));
        return List.of(scale(Double.isNaN(goal.amount()) ? Double.NaN : layer.scale(block, part), working));
    }

    private static Step scale(double needed, Node node) {
        double base = Math.abs(node.output().amount());
        String unit = node.output().entry().get(Field.UNIT);
        return scale(needed / base, Numbers.brief(needed) + " " + unit + " / " + Numbers.brief(base) + " " + unit);
    }

    private static Step scale(double value, String working) {
        return new Step(SCALE, value, "", working, null, Step.Role.SCALE, null, null);
    }

    private void add(Block block, Score score, Stage stage, Status status, List<Step> scaling, double credit) {
        LinePart part = score.part();
        Steps steps = Steps.copyOf(score.steps()).and(scaling);
        double value = score.assessed() ? steps.product() : Double.NaN;
        if (Double.isInfinite(value)) {
            findings.fault(part.activity().line(), Field.AMOUNT, "number.overflow");
        }
        boolean known = Double.isFinite(value);
        sumOfSizes += known ? Math.abs(value) : 0;
        cutsOff |= status == Status.CUT_OFF;
        scored |= part.activity().line().has(Field.TIR);
        Status unknown = score.assessed() || Double.isNaN(part.quantity()) ? Status.FAILED : Status.UNASSESSED;
        boolean hasTerm = status != Status.OUTSIDE_BOUNDARY && status != Status.OUTSIDE_METHOD;
        lines.add(new LineResult(
                block.process(),
                part.activity(),
                stage,
                hasTerm ? standard.term(part.activity().asOrdinary(), stage) : "",
                !known && status == Status.COUNTED ? unknown : status,
                known ? OptionalDouble.of(value) : OptionalDouble.empty(),
                steps,
                hasTerm ? standard.clause(part.activity().asOrdinary(), stage) : "",
                credit,
                Double.isNaN(part.kilograms())
                        ? LineResult.Mass.UNKNOWN
                        : new LineResult.Mass(
                                part.kilograms() * part.boughtPerKept() * Step.product(scaling),
                                part.kilograms() * composition.scale(block, part)),
                scores.indicator().unit()));
    }

    /** Reports a part's findings. Outside the boundary or the method a blank is in order, and any other fault is only a note. */
    private void disclose(LinePart part, Status status) {
        if (part.findings().isEmpty()) {
            return;
        }
        boolean outside = status == Status.OUTSIDE_BOUNDARY || status == Status.OUTSIDE_METHOD || !part.inMethod();
        for (Finding finding : part.findings()) {
            if (!outside) {
                findings.add(finding);
            } else if (finding.fault() && !finding.isGap()) {
                findings.add(new Finding(
                        "outside.no-estimate",
                        Severity.INFO,
                        false,
                        "",
                        finding.place(),
                        TEXT.get("outside.no-estimate", finding.message())));
            }
        }
    }
}
