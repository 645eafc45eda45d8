package org.heartwood.core.internal.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.system.Graph.Block;
import org.heartwood.core.internal.system.Graph.Link;
import org.heartwood.core.internal.system.Graph.Node;
import org.heartwood.core.internal.system.SolvedSystem.Layer;
import org.heartwood.core.result.Status;
import org.heartwood.engine.SparseSystem;

/**
 * Splits a net figure into its emissions and its credit. A process may be drawn on and displaced at once, as a grid is by a plant
 * that buys and sells power. Its lines show only the balance, so the system is solved again without its negative links.
 */
public final class Credits {
    /** Two solves that differ by less than this fraction agree. */
    private static final double ROUNDING = 1e-9;

    private final Graph graph;
    private final SolvedSystem system;

    /** Each counted channel as it would be without negative links. Empty if there is no such link. */
    private final Map<Channel, Layer> uncredited = new HashMap<>();

    Credits(SolvedSystem system, boolean any, Progress progress) {
        graph = system.graph();
        this.system = system;
        if (any) {
            solve(system.goal().demands(), progress);
        }
    }

    /**
     * The credit within a part's figure: what it would emit with no negative links, less the figure.
     *
     * @param inFactor the credits that the value's factor is net of
     */
    public double of(Layer layer, Block block, LinePart part, double value, double inFactor) {
        double scale = layer.scale(block, part);
        double net = value * scale;
        double emitted = Math.max(0, value + inFactor)
                * (uncredited.isEmpty()
                        ? scale
                        : uncredited.getOrDefault(layer.channel(), layer).scale(block, part));
        double credit = Math.max(0, emitted) - net;
        return credit > ROUNDING * Math.abs(net) ? credit : 0;
    }

    static boolean displacesAny(Block block) {
        for (Link link : block.links()) {
            if (displaces(link)) {
                return true;
            }
        }
        return false;
    }

    private static boolean displaces(Link link) {
        return link.demand().quantity() < 0;
    }

    private void solve(List<SolvedSystem.Demand> demands, Progress progress) {
        Map<Channel, double[]> wanted = new HashMap<>();
        system.layers()
                .forEach(layer ->
                        wanted.put(layer.channel(), new double[graph.nodes().size()]));
        demands.forEach(
                demand -> wanted.get(demand.channel())[demand.node().index()] += SolvedSystem.finite(demand.amount()));
        for (Layer net : system.layers()) {
            if (net.channel().status() == Status.COUNTED) {
                Layer layer = withoutCredits(net, wanted.get(net.channel()), progress);
                uncredited.put(layer.channel(), layer);
                system.forEachLink(layer, (block, link) -> {
                    Channel next = layer.channel().through(link);
                    if (!next.equals(layer.channel()) && !displaces(link)) {
                        wanted.get(next)[link.provider().index()] += SolvedSystem.finite(layer.drawn(block, link));
                    }
                });
            }
        }
    }

    private Layer withoutCredits(Layer net, double[] demand, Progress progress) {
        IntStream.Builder providers = IntStream.builder();
        IntStream.Builder consumers = IntStream.builder();
        DoubleStream.Builder amounts = DoubleStream.builder();
        system.forEachLink(net, (block, link) -> {
            for (Node node : block.nodes()) {
                if (!displaces(link)
                        && net.channel().through(link).equals(net.channel())
                        && !system.isInBrokenLoop(node, link)) {
                    providers.add(link.provider().index());
                    consumers.add(node.index());
                    amounts.add(SolvedSystem.finite(link.demand().quantity() * node.perUnit(link.demand())));
                }
            }
        });
        SparseSystem needs = SparseSystem.of(
                demand.length,
                providers.build().toArray(),
                consumers.build().toArray(),
                amounts.build().toArray());
        // A loop may close only because a process returns part of what it draws. Then no credit can be told apart.
        return needs.unsolvableLoops(progress::check).isEmpty()
                ? new Layer(net.channel(), net.reached(), needs, needs.supply(demand, progress::check))
                : net;
    }
}
