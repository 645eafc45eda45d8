package org.heartwood.core.calc;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heartwood.core.Progress;
import org.heartwood.core.calc.Graph.Block;
import org.heartwood.core.calc.Graph.Link;
import org.heartwood.core.calc.Graph.Node;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.engine.Checkpoint;
import org.heartwood.engine.SparseSystem;

/** The solved system: how much of each output the declared unit takes, in each channel. */
final class SolvedSystem {
    /** An amount of an output that is asked for from outside the system. */
    record Demand(Channel channel, Node node, double amount) {}

    /** One channel that is in use. {@code reached} holds the processes that it leads to, even by an amount of zero. */
    record Layer(Channel channel, BitSet reached, SparseSystem system, double[] supply) {
        /** How many times the process's own base is needed. NaN if its outputs are at fault. */
        double scale(Block block) {
            double scale = 0;
            for (Node node : block.nodes()) {
                scale += supply[node.index()] == 0 && node.share() == 0 ? 0 : supply[node.index()] * node.perUnit();
            }
            return scale;
        }
    }

    private final CalculationContext run;
    private final Graph graph;
    private final boolean credits;
    final Checkpoint checkpoint;
    private final Map<Channel, Layer> layers = new LinkedHashMap<>();

    /** For each node, the number of the unsolvable loop that it is in, or 0. Links within such a loop are left out. */
    private final int[] brokenLoop;

    SolvedSystem(CalculationContext run, Graph graph, List<Demand> demands, Progress progress) {
        checkpoint = progress::check;
        this.run = run;
        this.graph = graph;
        brokenLoop = new int[graph.nodes.size()];
        credits = graph.blocks.stream()
                .flatMap(block -> block.links().stream())
                .anyMatch(link -> link.demand().value() < 0);
        system(block -> true, link -> true, true);
        Map<Channel, double[]> wanted = new HashMap<>();
        Map<Channel, BitSet> reached = new HashMap<>();
        Consumer<Demand> ask = demand -> {
            wanted.computeIfAbsent(demand.channel, key -> new double[graph.nodes.size()])[demand.node.index()] +=
                    finite(demand.amount);
            reached.computeIfAbsent(demand.channel, key -> new BitSet())
                    .set(demand.node.block().index());
        };
        demands.forEach(ask);
        for (Channel channel : Channel.ALL) {
            if (wanted.containsKey(channel)) {
                Layer layer = solve(channel, reached.get(channel), wanted.get(channel));
                layers.put(channel, layer);
                forEachLink(layer, (block, link) -> {
                    Channel next = channel.through(link);
                    if (!next.equals(channel)) {
                        ask.accept(new Demand(
                                next,
                                link.provider(),
                                layer.scale(block) * link.demand().value()));
                    }
                });
            }
        }
    }

    Collection<Layer> layers() {
        return layers.values();
    }

    List<Block> blocks(Layer layer) {
        return layer.reached.stream().mapToObj(graph.blocks::get).toList();
    }

    void forEachLink(Layer layer, BiConsumer<Block, Link> action) {
        for (Block block : blocks(layer)) {
            block.links().forEach(link -> action.accept(block, link));
        }
    }

    /** For each channel and node, the sum of the chosen figures behind one unit of it: the transposed solve. */
    Map<Channel, double[]> perUnit(BiPredicate<Channel, LinePart> which) {
        Map<Channel, double[]> cumulative = new HashMap<>();
        List<Layer> lastFirst = new ArrayList<>(layers.values());
        Collections.reverse(lastFirst);
        for (Layer layer : lastFirst) {
            double[] direct = new double[graph.nodes.size()];
            for (Block block : blocks(layer)) {
                double sum = block.figures().stream()
                        .filter(figure -> which.test(layer.channel, figure))
                        .mapToDouble(figure -> finite(figure.value()))
                        .sum();
                for (Link link : block.links()) {
                    Channel next = layer.channel.through(link);
                    if (!next.equals(layer.channel)) {
                        sum += finite(link.demand().value())
                                * cumulative.get(next)[link.provider().index()];
                    }
                }
                for (Node node : block.nodes()) {
                    direct[node.index()] = finite(sum * node.perUnit());
                }
            }
            cumulative.put(layer.channel, layer.system.cumulate(direct, checkpoint));
        }
        return cumulative;
    }

    boolean isInBrokenLoop(Node consumer, Link link) {
        int loop = brokenLoop[consumer.index()];
        return loop != 0 && loop == brokenLoop[link.provider().index()];
    }

    /** What could not be calculated has been reported; the rest of the system is solved without it. */
    static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    private Layer solve(Channel channel, BitSet reached, double[] demand) {
        Deque<Integer> open = new ArrayDeque<>(reached.stream().boxed().toList());

        while (!open.isEmpty()) {
            for (Link link : graph.blocks.get(open.pop()).links()) {
                int provider = link.provider().block().index();

                if (channel.through(link).equals(channel) && !reached.get(provider)) {
                    reached.set(provider);
                    open.push(provider);
                }
            }
        }
        // Part of a solvable system is solvable, unless credits were cancelling some of its needs.

        SparseSystem system = system(
                block -> reached.get(block.index()),
                link -> channel.through(link).equals(channel),
                credits);
        return new Layer(channel, reached, system, system.supply(demand, checkpoint));
    }

    private SparseSystem system(Predicate<Block> blocks, Predicate<Link> links, boolean check) {
        IntStream.Builder providers = IntStream.builder();
        IntStream.Builder consumers = IntStream.builder();
        DoubleStream.Builder amounts = DoubleStream.builder();
        for (Node node : graph.nodes) {
            for (Link link : blocks.test(node.block()) ? node.block().links() : List.<Link>of()) {
                if (links.test(link) && !isInBrokenLoop(node, link)) {
                    providers.add(link.provider().index());
                    consumers.add(node.index());
                    amounts.add(finite(link.demand().value() * node.perUnit()));
                }
            }
        }
        SparseSystem system = SparseSystem.of(
                graph.nodes.size(),
                providers.build().toArray(),
                consumers.build().toArray(),
                amounts.build().toArray());
        List<int[]> unsolvable = check ? system.unsolvableLoops(checkpoint) : List.of();
        unsolvable.forEach(this::report);
        return unsolvable.isEmpty() ? system : system(blocks, links, false);
    }

    private void report(int[] loop) {
        Arrays.sort(loop);
        for (int member : loop) {
            brokenLoop[member] = loop[0] + 1;
        }
        List<String> names = Arrays.stream(loop)
                .mapToObj(member -> graph.nodes.get(member).block().process().name())
                .distinct()
                .toList();
        Block first = graph.nodes.get(loop[0]).block();
        Entry line = first.links().stream()
                .filter(link -> brokenLoop[link.provider().index()] == loop[0] + 1)
                .findFirst()
                .orElseThrow()
                .line();
        int shown = Math.min(names.size(), 12);
        run.fault(
                line,
                Field.AMOUNT,
                "loop.unsolvable",
                names.subList(0, shown),
                shown == names.size() ? "" : TEXT.get("and-more", names.size() - shown));
    }
}
