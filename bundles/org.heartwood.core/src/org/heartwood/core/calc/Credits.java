package org.heartwood.core.calc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heartwood.core.calc.Graph.Block;
import org.heartwood.core.calc.Graph.Link;
import org.heartwood.core.calc.Graph.Node;
import org.heartwood.core.calc.SolvedSystem.Layer;
import org.heartwood.core.result.Status;
import org.heartwood.engine.SparseSystem;

/**
 * Tells a figure's credit from its emissions. A process may be drawn on and displaced at once, as a grid is by a plant
 * that buys and sells power. Its lines show only the balance, so the system is solved again without its negative links.
 */
final class Credits {
    /** Two solves that differ by less than this fraction agree. */
    private static final double ROUNDING = 1e-9;

    private final Graph graph;
    private final SolvedSystem flows;

    /** Each counted channel as it would be without negative links. Empty if there is no such link. */
    private final Map<Channel, Layer> uncredited = new HashMap<>();

    Credits(Graph graph, Goal goal, SolvedSystem flows) {
        this.graph = graph;
        this.flows = flows;
        if (graph.blocks.stream().flatMap(block -> block.links().stream()).anyMatch(Credits::displaces)) {
            solve(goal.demands);
        }
    }

    /** By how much a figure, on the scale that a layer gives it, falls short of its emissions. */
    double of(Layer layer, Block block, LinePart figure) {
        double net = figure.value() * layer.scale(block);
        double emitted = Math.max(0, figure.value())
                * uncredited.getOrDefault(layer.channel(), layer).scale(block);
        double credit = Math.max(0, emitted) - net;
        return credit > ROUNDING * Math.abs(net) ? credit : 0;
    }

    private static boolean displaces(Link link) {
        return link.demand().value() < 0;
    }

    private void solve(List<SolvedSystem.Demand> demands) {
        Map<Channel, double[]> wanted = new HashMap<>();
        flows.layers().forEach(layer -> wanted.put(layer.channel(), new double[graph.nodes.size()]));
        demands.forEach(
                demand -> wanted.get(demand.channel())[demand.node().index()] += SolvedSystem.finite(demand.amount()));
        for (Layer net : flows.layers()) {
            if (net.channel().status() == Status.COUNTED) {
                Layer layer = withoutCredits(net, wanted.get(net.channel()));
                uncredited.put(layer.channel(), layer);
                flows.forEachLink(layer, (block, link) -> {
                    Channel next = layer.channel().through(link);
                    if (!next.equals(layer.channel()) && !displaces(link)) {
                        wanted.get(next)[link.provider().index()] += SolvedSystem.finite(
                                layer.scale(block) * link.demand().value());
                    }
                });
            }
        }
    }

    private Layer withoutCredits(Layer net, double[] demand) {
        IntStream.Builder providers = IntStream.builder();
        IntStream.Builder consumers = IntStream.builder();
        DoubleStream.Builder amounts = DoubleStream.builder();
        flows.forEachLink(net, (block, link) -> {
            for (Node node : block.nodes()) {
                if (!displaces(link)
                        && net.channel().through(link).equals(net.channel())
                        && !flows.isInBrokenLoop(node, link)) {
                    providers.add(link.provider().index());
                    consumers.add(node.index());
                    amounts.add(SolvedSystem.finite(link.demand().value() * node.perUnit()));
                }
            }
        });
        SparseSystem system = SparseSystem.of(
                demand.length,
                providers.build().toArray(),
                consumers.build().toArray(),
                amounts.build().toArray());
        // A loop that closes only because a process returns part of what it draws has no size but its balance.
        return system.unsolvableLoops(flows.checkpoint).isEmpty()
                ? new Layer(net.channel(), net.reached(), system, system.supply(demand, flows.checkpoint))
                : net;
    }
}
