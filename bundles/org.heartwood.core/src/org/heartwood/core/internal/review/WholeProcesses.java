package org.heartwood.core.internal.review;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Formula;

/**
 * Undoes an allocation for the balances: a share by value or by cause of a mass is no mass, and one by wet mass is no dry
 * mass. Such a process, and all the goods behind it, are taken whole, and its other outputs are listed. Where one process is
 * drawn on at two different scales, the allocation stands.
 */
final class WholeProcesses {
    /** An output that the product does not draw on, in kg per declared unit. */
    record CoProduct(ProcessEntry process, EvaluatedEntry output, double kilograms) {}

    private static final double AIR_DRY_PERCENT = 15;

    private final Audit audit;

    /** By the process's id, what turns its allocated figures into whole ones. */
    private final Map<String, Double> scales = new HashMap<>();

    /** By the process's id, the output that is drawn from each that is taken whole. */
    private final Map<String, Graph.Node> drawn = new LinkedHashMap<>();

    /** By the line's id, the weighed parts of the causal processes among them. A figure with a share of 0 has no mass to scale. */
    private final Map<String, LinePart> causalGoods = new HashMap<>();

    WholeProcesses(Audit audit) {
        this.audit = audit;
        Graph.Node product = audit.system.goal().product();
        if (product != null
                && audit.system.graph().blocks().stream().anyMatch(WholeProcesses::isUndone)
                && !follow(product)) {
            scales.clear();
            drawn.clear();
        }
        drawn.values().stream()
                .map(Graph.Node::block)
                .filter(Graph.Block::isCausal)
                .flatMap(block -> Stream.concat(
                        block.parts().stream(), block.links().stream().map(Graph.Link::demand)))
                .filter(part -> Double.isFinite(part.kilograms()))
                .forEach(part -> causalGoods.putIfAbsent(part.activity().line().id(), part));
    }

    private static boolean isUndone(Graph.Block block) {
        return block.nodes().size() > 1
                && block.balance().hasMaterials()
                && (!block.process().basis().equals("mass") || differInWater(block));
    }

    /** Outputs that state no moisture may differ in it if a material is fresh. */
    private static boolean differInWater(Graph.Block block) {
        List<EvaluatedEntry> outputs =
                block.nodes().stream().map(Graph.Node::output).toList();
        return outputs.stream().allMatch(output -> output.has(Field.MOISTURE))
                ? outputs.stream()
                                .mapToDouble(EvaluatedEntry::dryFraction)
                                .distinct()
                                .count()
                        > 1
                : Stream.concat(block.process().outputs().stream(), block.process().lines().stream())
                        .filter(entry -> entry.type().isOutput() || entry.type() == EntryType.MATERIAL)
                        .anyMatch(entry -> Formula.plainNumber(entry.get(Field.MOISTURE)) > AIR_DRY_PERCENT);
    }

    /** False if a process is reached at two scales, through two of its outputs, or with a share of 0. */
    private boolean follow(Graph.Node product) {
        Deque<Map.Entry<Graph.Node, Double>> waiting = new ArrayDeque<>(List.of(Map.entry(product, 1.0)));
        while (!waiting.isEmpty()) {
            Map.Entry<Graph.Node, Double> next = waiting.remove();
            Graph.Node node = next.getKey();
            String id = node.block().process().id();
            boolean undone = isUndone(node.block());
            double scale = next.getValue() / (undone ? node.share() : 1);
            boolean known = scales.containsKey(id);
            if (!Double.isFinite(scale)
                    || scales.computeIfAbsent(id, absent -> scale) != scale
                    || undone && drawn.computeIfAbsent(id, absent -> node).index() != node.index()
                    || undone && node.block().isCausal() && isAnotherDrawn(node)) {
                return false;
            }
            if (!known) {
                boolean byLine = undone && node.block().isCausal();
                node.block().links().stream()
                        .filter(link ->
                                link.line().type().isMaterial() || link.line().type() == EntryType.INPUT)
                        .filter(link -> !byLine || Balances.weighs(link.line()))
                        .forEach(link -> waiting.add(
                                Map.entry(link.provider(), scale / (byLine ? node.share(link.line()) : 1))));
            }
        }
        return true;
    }

    private boolean isAnotherDrawn(Graph.Node node) {
        return node.block().nodes().stream().anyMatch(other -> other.index() != node.index() && supply(other) != 0);
    }

    /** How much of an output is drawn up to the gate. */
    private double supply(Graph.Node node) {
        return audit.system.layers().stream()
                .filter(layer -> layer.channel().stage() == null)
                .mapToDouble(layer -> layer.supply()[node.index()])
                .sum();
    }

    boolean takesWhole(ProcessEntry process) {
        return drawn.containsKey(process.id());
    }

    private double scale(ProcessEntry process) {
        return scales.isEmpty() ? 1 : scales.getOrDefault(process.id(), 1.0);
    }

    /** The output that is drawn, if the process is taken whole and each of its lines has its own share. */
    private Graph.@Nullable Node causal(ProcessEntry process) {
        Graph.Node node = drawn.isEmpty() ? null : drawn.get(process.id());
        return node != null && node.block().isCausal() ? node : null;
    }

    /** A figure as it is in its whole process. */
    LineResult of(LineResult line) {
        double scale = scale(line.process());
        boolean byLine = causal(line.process()) != null;
        if (scale == 1 && !byLine) {
            return line;
        }
        List<Step> steps = new ArrayList<>(line.steps());
        steps.removeIf(step -> byLine && step.role() == Step.Role.SHARE);
        steps.add(Step.of(Message.of(""), scale, "").as(Step.Role.SCALE));
        LinePart part = causalGoods.get(line.line().id());
        double bought = part == null || Double.isNaN(line.mass().bought())
                ? line.mass().bought()
                : part.kilograms() * part.boughtPerKept() * Step.product(line.steps(Step.Role.SCALE));
        return new LineResult(
                line.process(),
                line.activity(),
                line.stage(),
                line.term(),
                line.status(),
                line.value().isPresent() ? OptionalDouble.of(Step.product(steps)) : line.value(),
                steps,
                line.clause(),
                0,
                new LineResult.Mass(bought * scale, line.mass().kept()),
                line.unit());
    }

    /** The kg of a line in its whole process, given those that are allocated to the product. */
    double kilograms(ProcessEntry process, Entry line, double allocated) {
        Graph.Node node = causal(process);
        LinePart part = causalGoods.get(line.id());
        return scale(process)
                * (node == null || part == null ? allocated : part.kilograms() * supply(node) * node.perUnit());
    }

    Substitutes.Sold of(Substitutes.Sold sold) {
        double kg = kilograms(sold.process(), sold.line(), sold.kilograms());
        return new Substitutes.Sold(sold.process(), sold.line(), kg, sold.dryFraction(), sold.carbonFraction());
    }

    double amount(LinkResult link) {
        Graph.Node node = causal(link.process());
        return link.amount() == 0
                ? 0
                : link.amount() * scale(link.process()) / (node == null ? 1 : node.share(link.entry()));
    }

    List<CoProduct> coProducts() {
        Graph.Node product = audit.system.goal().product();
        if (product == null || drawn.isEmpty()) {
            return List.of();
        }
        Map<String, Double> amounts = new HashMap<>(
                Map.of(product.output().entry().id(), audit.system.goal().amount()));
        for (LinkResult link : audit.figures.links()) {
            if (Audit.isInSystem(link.status()) && !link.process().isDownstream()) {
                amounts.merge(link.provider(), amount(link), Double::sum);
            }
        }
        List<CoProduct> others = new ArrayList<>();
        for (Graph.Node node : drawn.values()) {
            double runs = amounts.getOrDefault(node.output().entry().id(), 0.0)
                    / node.output().amount();
            node.block().nodes().stream()
                    .filter(other -> other.index() != node.index())
                    .map(Graph.Node::output)
                    .forEach(output -> others.add(new CoProduct(
                            node.block().process(), output, runs * output.kilograms(output.properties()))));
        }
        return others;
    }
}
