package org.heartwood.core.calc;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.heartwood.core.Progress;
import org.heartwood.core.calc.Graph.Block;
import org.heartwood.core.calc.Graph.Link;
import org.heartwood.core.calc.Graph.Node;
import org.heartwood.core.calc.SolvedSystem.Layer;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** Scales every figure to the declared unit, and says of each whether it counts. */
final class Ledger {
    private static final Message SCALE = TEXT.get("step.scale");
    private static final List<Step> UNUSED = List.of(new Step(SCALE, 0, "", "", null, Step.Role.SCALE));

    final List<LineResult> lines = new ArrayList<>();
    final List<LinkResult> links = new ArrayList<>();
    final List<ProcessResult> processes = new ArrayList<>();

    private final CalculationContext run;
    private final Goal goal;
    private final SolvedSystem flows;
    private final Credits credits;
    private final Map<Channel, double[]> counted;

    Ledger(CalculationContext run, Graph graph, Goal goal, SolvedSystem flows, Progress progress) {
        this.run = run;
        this.goal = goal;
        this.flows = flows;
        credits = new Credits(graph, goal, flows);
        counted = flows.perUnit((channel, figure) -> status(channel, figure) == Status.COUNTED);
        for (Block block : graph.blocks) {
            progress.advance(block.index(), graph.blocks.size());
            enter(block);
        }
        checkSum();
        for (SolvedSystem.Demand demand : goal.demands) {
            Block block = demand.node().block();
            if (block.process().isDownstream()) {
                Entry base = demand.node().output().entry;
                links.add(new LinkResult(
                        block.process(),
                        base,
                        base.get(Field.PROVIDER),
                        processes.get(block.index()).status(),
                        goal.amount * demand.node().output().get(Field.SHARE, 100) / 100,
                        Objects.requireNonNull(goal.product).output().entry.get(Field.UNIT),
                        SolvedSystem.finite(demand.amount())
                                * counted.get(demand.channel())[demand.node().index()]));
            }
        }
    }

    /** Figures that each have a value may have no sum. */
    private void checkSum() {
        ToDoubleFunction<LineResult> size = line -> Math.abs(line.value().orElse(0));
        if (!Double.isFinite(lines.stream().mapToDouble(size).sum())) {
            run.fault(Collections.max(lines, Comparator.comparingDouble(size)).line(), Field.AMOUNT, "number.overflow");
        }
    }

    /** The status of an emission or a memo that is reached by a channel. */
    Status status(Channel channel, LinePart figure) {
        if (figure.activity().type() == EntryType.STORAGE) {
            return Status.UNUSED;
        }
        if (!goal.boundary.contains(channel.stageOf(figure))) {
            return Status.OUTSIDE_BOUNDARY;
        }
        Status status = channel.statusOf(figure);
        return status == Status.COUNTED && figure.isMemo() ? Status.MEMO : status;
    }

    private void enter(Block block) {
        int first = lines.size();
        List<Layer> layers = flows.layers().stream()
                .filter(layer -> layer.reached().get(block.index()))
                .toList();
        List<List<Step>> scalings =
                layers.stream().map(layer -> scaling(layer, block)).toList();
        for (LinePart figure : block.figures()) {
            if (figure.activity().type() == EntryType.STORAGE) {
                storage(block, figure);
            } else if (layers.isEmpty()) {
                disclose(figure, status(Channel.START, figure));
                add(block, figure, figure.stage(), Status.UNUSED, UNUSED, 0);
            } else {
                for (int i = 0; i < layers.size(); i++) {
                    Layer layer = layers.get(i);
                    Status status = status(layer.channel(), figure);
                    disclose(figure, status);
                    add(
                            block,
                            figure,
                            layer.channel().stageOf(figure),
                            status,
                            scalings.get(i),
                            credits.of(layer, block, figure));
                }
            }
        }
        for (Link link : block.links()) {
            link(block, link, layers);
        }
        double direct = LineResult.gross(lines.subList(first, lines.size()));
        Map<String, Double> shares = block.nodes().stream()
                .filter(node -> !Double.isNaN(node.share()))
                .collect(
                        Collectors.toUnmodifiableMap(node -> node.output().entry.id(), Node::share));
        processes.add(new ProcessResult(
                block.process(),
                processStatus(block, layers),
                shares,
                block.nodes().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                node -> node.output().entry.id(),
                                node -> node.output().amount())),
                direct));
        // Another product's downstream processes are in order: they apply when it is calculated.
        if (layers.isEmpty()
                && goal.product != null
                && !block.nodes().isEmpty()
                && !block.process().isDownstream()) {
            run.warn(block.process().entry(), null, "process.unused");
        }
    }

    private Status processStatus(Block block, List<Layer> layers) {
        return layers.stream()
                .map(layer -> {
                    Stage forced = layer.channel().stage();
                    return goal.boundary.contains(
                                    forced != null ? forced : block.process().stage())
                            ? layer.channel().status()
                            : Status.OUTSIDE_BOUNDARY;
                })
                .min(Comparator.naturalOrder())
                .orElse(Status.UNUSED);
    }

    private void link(Block block, Link link, List<Layer> layers) {
        double amount = 0;
        double carried = 0;
        Status best = layers.isEmpty() ? Status.UNUSED : Status.OUTSIDE_BOUNDARY;
        for (Layer layer : layers) {
            Channel next = layer.channel().through(link);
            double drawn =
                    SolvedSystem.finite(layer.scale(block) * link.demand().value());
            amount += drawn;
            carried += drawn * counted.get(next)[link.provider().index()];
            Status status = reach(next);
            best = status.compareTo(best) < 0 ? status : best;
        }
        disclose(link.demand(), layers.isEmpty() ? reach(Channel.START.through(link)) : best);
        if (best == Status.COUNTED && !Double.isFinite(link.demand().value())) {
            best = Status.FAILED;
        }
        links.add(new LinkResult(
                block.process(),
                link.line(),
                link.provider().output().entry.id(),
                best,
                amount,
                link.provider().output().entry.get(Field.UNIT),
                carried));
    }

    private Status reach(Channel channel) {
        Stage forced = channel.stage();
        return forced != null && !goal.boundary.contains(forced) ? Status.OUTSIDE_BOUNDARY : channel.status();
    }

    /** Storage belongs wholly to one output, by default the first, and is never allocated. */
    private void storage(Block block, LinePart figure) {
        Entry line = figure.activity().line();
        Node product = goal.product;
        String holder = line.has(Field.PROVIDER) || block.nodes().isEmpty()
                ? line.get(Field.PROVIDER)
                : block.nodes().get(0).output().entry.id();
        if (product == null
                || product.block() != block
                || !product.output().entry.id().equals(holder)) {
            if (product != null && figure.activity().part() == Activity.Part.STOCK && !line.has(Field.PROVIDER)) {
                run.report(
                        "storage.other-product",
                        Severity.INFO,
                        "",
                        line,
                        TEXT.get("storage.other-product", product.output().entry.name()));
            }
            add(block, figure, Stage.USE, Status.UNUSED, UNUSED, 0);
            return;
        }
        disclose(figure, Status.MEMO);
        add(
                block,
                figure,
                Stage.USE,
                line.has(Field.CUT_OFF) ? Status.CUT_OFF : Status.MEMO,
                List.of(scale(goal.amount, product)),
                0);
    }

    /** The allocation share and the scale, apart where one output is drawn, and as their sum where several are. */
    private List<Step> scaling(Layer layer, Block block) {
        List<Node> drawn = block.nodes().stream()
                .filter(node -> layer.supply()[node.index()] != 0)
                .toList();
        if (drawn.size() == 1 && !Double.isNaN(drawn.get(0).perUnit())) {
            Node node = drawn.get(0);
            Step scale = scale(layer.supply()[node.index()], node);
            return block.nodes().size() == 1
                    ? List.of(scale)
                    : List.of(
                            Step.of(TEXT.get("step.share", node.output().entry.name()), node.share(), "")
                                    .as(Step.Role.SHARE),
                            scale);
        }
        String working = drawn.stream()
                .map(node -> Numbers.brief(node.share()) + " × "
                        + scale(layer.supply()[node.index()], node).working())
                .collect(Collectors.joining(" + "));
        return List.of(new Step(
                SCALE,
                Double.isNaN(goal.amount) ? Double.NaN : layer.scale(block),
                "",
                working,
                null,
                Step.Role.SCALE));
    }

    private static Step scale(double needed, Node node) {
        double base = Math.abs(node.output().amount());
        String unit = " " + node.output().entry.get(Field.UNIT);
        return new Step(
                SCALE,
                needed / base,
                "",
                Numbers.brief(needed) + unit + " / " + Numbers.brief(base) + unit,
                null,
                Step.Role.SCALE);
    }

    private void add(Block block, LinePart figure, Stage stage, Status status, List<Step> scaling, double credit) {
        List<Step> steps = new ArrayList<>(figure.steps());
        steps.addAll(scaling);
        double value = Step.product(steps);
        if (Double.isInfinite(value)) {
            run.fault(figure.activity().line(), Field.AMOUNT, "number.overflow");
        }
        boolean known = Double.isFinite(value);
        boolean hasTerm = status != Status.OUTSIDE_BOUNDARY && status != Status.OUTSIDE_METHOD;
        lines.add(new LineResult(
                block.process(),
                figure.activity(),
                stage,
                hasTerm ? run.standard.term(figure.activity(), stage) : "",
                !known && status == Status.COUNTED ? Status.FAILED : status,
                known ? OptionalDouble.of(value) : OptionalDouble.empty(),
                List.copyOf(steps),
                hasTerm ? run.standard.clause(figure.activity(), stage) : "",
                credit));
    }

    /** What lies outside needs no factor: it is listed without an estimate, and a factor that it names in vain is pointed out. */
    private void disclose(LinePart figure, Status status) {
        boolean outside = status == Status.OUTSIDE_BOUNDARY || status == Status.OUTSIDE_METHOD || !figure.inMethod();
        for (Finding finding : figure.findings()) {
            if (!outside) {
                run.findings.add(finding);
            } else if (finding.fault() && !finding.isGap()) {
                run.findings.add(new Finding(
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
