package org.heartwood.core.calc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Progress;
import org.heartwood.core.calc.Graph.Block;
import org.heartwood.core.calc.Graph.Link;
import org.heartwood.core.calc.Graph.Node;
import org.heartwood.core.calc.SolvedSystem.Layer;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.engine.Network;

/** Writes a calculation, with all its channels, as one network whose result is the footprint. */
final class NetworkBuilder {
    /** A value that is calculated again: a part of a line or leg, or an output's share, demand or storage scale. */
    record Slot(String id, Enum<?> part) {}

    enum OfOutput {
        PER_UNIT,
        DEMAND,
        STORAGE_SCALE
    }

    /** The multiplier that stands for a slot, and the slot's value as entered. */
    record Held(int multiplier, double usual) {}

    final Dependents dependents;
    final Inputs inputs;
    final Network network;

    /** By the id of the line or process that they belong to. The demands belong to the product's process. */
    final Map<String, Map<Slot, Held>> slots = new HashMap<>();

    private final Calculation calculation;
    private final Network.Builder builder = new Network.Builder();
    private final Map<Channel, Integer> firstProduct = new HashMap<>();

    NetworkBuilder(Calculation calculation, Progress progress) {
        progress.check();
        this.calculation = calculation;
        dependents = new Dependents(calculation.run, calculation.graph);
        inputs = new Inputs(calculation.run, dependents, builder);
        calculation
                .flows
                .layers()
                .forEach(layer -> firstProduct.put(layer.channel(), builder.products(calculation.graph.nodes.size())));
        calculation.graph.blocks.forEach(this::collectStatements);
        for (Layer layer : calculation.flows.layers()) {
            if (layer.channel().status() == Status.COUNTED) {
                for (Block block : calculation.flows.blocks(layer)) {
                    progress.check();
                    add(layer.channel(), block);
                }
            }
        }
        Node product = calculation.goal.product;
        if (product != null) {
            addGoal(product);
        }
        network = builder.build(progress::check);
    }

    /** A line that does not count may still state the spread of a factor that another uses. */
    private void collectStatements(Block block) {
        for (LinePart figure : block.figures()) {
            if (figure.isOwn() && Distributions.statesFactor(figure.entry()) && Double.isFinite(figure.value())) {
                inputs.factor(figure, block.process().name());
            }
        }
    }

    private void add(Channel channel, Block block) {
        String process = block.process().name();
        // A process is a product of its own, on which its outputs draw; one with a single output of 1 is that output.
        Node first = block.nodes().get(0);
        boolean plain = block.nodes().size() == 1
                && first.perUnit() == 1
                && !dependents.contains(block.process().id())
                && !Distributions.statesAmount(first.output().entry);
        int base = plain ? product(channel, first) : builder.products(1);
        for (Node node : plain ? List.<Node>of() : block.nodes()) {
            term(
                    base,
                    product(channel, node),
                    block.process().id(),
                    new Slot(node.output().entry.id(), OfOutput.PER_UNIT),
                    node.perUnit(),
                    inputs.output(node));
        }
        for (LinePart figure : block.figures()) {
            if (calculation.ledger.status(channel, figure) == Status.COUNTED && Double.isFinite(figure.value())) {
                term(
                        Network.SINK,
                        base,
                        figure,
                        inputs.amount(figure, process),
                        inputs.factor(figure, process),
                        inputs.distance(figure, process));
            }
        }
        for (Link link : block.links()) {
            Channel next = channel.through(link);
            if (next.status() == Status.COUNTED
                    && block.nodes().stream().noneMatch(node -> calculation.flows.isInBrokenLoop(node, link))) {
                term(
                        product(next, link.provider()),
                        base,
                        link.demand(),
                        inputs.amount(link.demand(), process),
                        inputs.distance(link.demand(), process));
            }
        }
    }

    private void addGoal(Node product) {
        Goal goal = calculation.goal;
        String owner = product.block().process().id();
        boolean varies = goal.demands.stream()
                .anyMatch(demand ->
                        dependents.contains(demand.node().block().process().id()));
        for (SolvedSystem.Demand demand : goal.demands) {
            var slot = new Slot(demand.node().output().entry.id(), OfOutput.DEMAND);
            add(
                    product(demand.channel(), demand.node()),
                    Network.SOURCE,
                    varies ? held(owner, slot, demand.amount()) : null,
                    demand.amount());
        }
        if (calculation.run.standard.storage().benefit() != StorageRule.Benefit.NETTED) {
            return;
        }
        int stored = builder.products(1);
        int credit = builder.products(1);
        term(
                stored,
                Network.SOURCE,
                owner,
                new Slot(product.output().entry.id(), OfOutput.STORAGE_SCALE),
                storageScale(goal, product),
                inputs.output(product));
        builder.term(credit, stored, -1);
        List<LineResult> benefits = calculation.result().figures().memos(Activity.Part.BENEFIT);
        String process = product.block().process().name();
        for (LinePart figure : product.block().figures()) {
            if (benefits.stream()
                    .anyMatch(line ->
                            line.activity() == figure.activity() && line.value().isPresent())) {
                term(Network.SINK, credit, figure, inputs.amount(figure, process), inputs.factor(figure, process));
            }
        }
    }

    static double storageScale(Goal goal, Node product) {
        return goal.amount / Math.abs(product.output().amount());
    }

    static Slot slot(LinePart figure) {
        return new Slot(figure.entry().id(), figure.activity().part());
    }

    private int product(Channel channel, Node node) {
        return firstProduct.get(channel) + node.index();
    }

    private void term(int provider, int consumer, LinePart figure, int... multipliers) {
        term(provider, consumer, figure.activity().line().id(), slot(figure), figure.value(), multipliers);
    }

    private void term(int provider, int consumer, String owner, Slot slot, double value, int... multipliers) {
        add(provider, consumer, dependents.contains(owner) ? held(owner, slot, value) : null, value, multipliers);
    }

    private void add(int provider, int consumer, @Nullable Held held, double value, int... multipliers) {
        if (held != null) {
            int[] all = Arrays.copyOf(multipliers, multipliers.length + 1);
            all[multipliers.length] = held.multiplier;
            builder.term(provider, consumer, 1, all);
        } else if (SolvedSystem.finite(value) != 0) {
            builder.term(provider, consumer, value, multipliers);
        }
    }

    /** Null for what cannot be calculated, which stays out of every draw. */
    private @Nullable Held held(String owner, Slot slot, double value) {
        return !Double.isFinite(value)
                ? null
                : slots.computeIfAbsent(owner, key -> new HashMap<>())
                        .computeIfAbsent(slot, key -> new Held(builder.multiplier(value), value));
    }
}
