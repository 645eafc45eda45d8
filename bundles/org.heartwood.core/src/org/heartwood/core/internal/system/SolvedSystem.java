package org.heartwood.core.internal.system;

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
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.system.Graph.Block;
import org.heartwood.core.internal.system.Graph.Link;
import org.heartwood.core.internal.system.Graph.Node;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.engine.SparseSystem;

/**
 * How much of each output the declared unit takes, in each {@link Channel}. It rests on activities alone, so one solution
 * serves every indicator.
 *
 * <p>A mill makes 10 kg of board from 4 kWh, and a boiler makes 5 kWh from 1 kg of that board. For 1 kg of board,
 *
 * <pre>
 * board = 1 + 0.2 × power      board = 1.087 kg     the mill's lines count 1.087 / 10 times
 * power = 0.4 × board          power = 0.435 kWh    the boiler's lines count 0.435 / 5 times
 * </pre>
 *
 * <p>The middle column is {@link Layer#supply} and the last is {@link Layer#scale}. If the boiler emits 2 kg for its 5 kWh,
 * {@link #perUnit} gives 0.174 kg behind each kg of board, and 0.435 kg behind each kWh.
 */
public final class SolvedSystem {
    /** An amount of an output that is asked for from outside the system. */
    public record Demand(Channel channel, Node node, double amount) {}

    /** One channel that is in use. {@code reached} holds the processes that it leads to, even by an amount of zero. */
    public record Layer(Channel channel, BitSet reached, SparseSystem system, double[] supply) {
        /** How many times a part of the process is needed. NaN if the outputs or their shares are at fault. */
        public double scale(Block block, LinePart part) {
            double scale = 0;
            for (Node node : block.nodes()) {
                scale += supply[node.index()] == 0 && node.share() == 0 ? 0 : supply[node.index()] * node.perUnit(part);
            }
            return scale;
        }

        /** How much a link draws, in its provider's unit. */
        public double drawn(Block block, Link link) {
            return scale(block, link.demand()) * link.demand().quantity();
        }
    }

    private final Goal goal;
    private final Graph graph;
    private final boolean hasCredits;
    private final Credits credits;

    /** Of all links. */
    private final SparseSystem whole;

    private final Map<Channel, Layer> layers = new LinkedHashMap<>();

    /** For each node, the number of the unsolvable loop that it is in, or 0. Links within such a loop are left out. */
    private final int[] brokenLoop;

    public SolvedSystem(Graph graph, Goal goal, Findings findings, Progress progress) {
        this.goal = goal;
        this.graph = graph;
        brokenLoop = new int[graph.nodes().size()];
        hasCredits = graph.blocks().stream().anyMatch(Credits::displacesAny);
        whole = system(block -> true, link -> true, true, findings, progress);
        Map<Channel, double[]> wanted = new HashMap<>();
        Map<Channel, BitSet> reached = new HashMap<>();
        Consumer<Demand> ask = demand -> {
            wanted.computeIfAbsent(
                                    demand.channel,
                                    key -> new double[graph.nodes().size()])[demand.node.index()] +=
                    finite(demand.amount);
            reached.computeIfAbsent(demand.channel, key -> new BitSet())
                    .set(demand.node.block().index());
        };
        goal.demands().forEach(ask);
        for (Channel channel : Channel.ALL) {
            if (wanted.containsKey(channel)) {
                Layer layer = solve(channel, reached.get(channel), wanted.get(channel), findings, progress);
                layers.put(channel, layer);
                forEachLink(layer, (block, link) -> {
                    Channel next = channel.through(link);
                    if (!next.equals(channel)) {
                        ask.accept(new Demand(next, link.provider(), layer.drawn(block, link)));
                    }
                });
            }
        }
        credits = new Credits(this, hasCredits, progress);
    }

    public Graph graph() {
        return graph;
    }

    public Goal goal() {
        return goal;
    }

    public Credits credits() {
        return credits;
    }

    /** The status of an emission or a memo that is reached by a channel. */
    public Status status(Channel channel, LinePart part) {
        if (part.activity().type() == EntryType.STORAGE) {
            return Status.UNUSED;
        }
        if (!goal.boundary().contains(channel.stageOf(part))) {
            return Status.OUTSIDE_BOUNDARY;
        }
        Status status = channel.statusOf(part);
        return status == Status.COUNTED && part.isMemo() ? Status.MEMO : status;
    }

    /** The same if neither the standard's method nor its memos set the part apart. */
    public Status statusIfAdmitted(Channel channel, LinePart part) {
        if (!goal.boundary().contains(channel.stageOf(part))) {
            return Status.OUTSIDE_BOUNDARY;
        }
        return part.cutOff() && channel.status() == Status.COUNTED ? Status.CUT_OFF : channel.status();
    }

    public Collection<Layer> layers() {
        return Collections.unmodifiableCollection(layers.values());
    }

    public List<Block> blocks(Layer layer) {
        List<Block> all = graph.blocks();
        List<Block> blocks = new ArrayList<>(layer.reached.cardinality());
        for (int i = layer.reached.nextSetBit(0); i >= 0; i = layer.reached.nextSetBit(i + 1)) {
            blocks.add(all.get(i));
        }
        return blocks;
    }

    public void forEachLink(Layer layer, BiConsumer<Block, Link> action) {
        for (Block block : blocks(layer)) {
            for (Link link : block.links()) {
                action.accept(block, link);
            }
        }
    }

    /** What a process adds on its own base, with each of its parts times a weight. */
    @FunctionalInterface
    public interface Own {
        double of(Channel channel, Block block, ToDoubleFunction<LinePart> weight);
    }

    /** For each channel and node, all that lies behind one unit of it. */
    public Map<Channel, double[]> perUnit(Own own, Progress progress) {
        Map<Channel, double[]> cumulative = new HashMap<>();
        List<Layer> lastFirst = new ArrayList<>(layers.values());
        Collections.reverse(lastFirst);
        for (Layer layer : lastFirst) {
            double[] direct = new double[graph.nodes().size()];
            for (Block block : blocks(layer)) {
                double whole = block.isCausal() ? 0 : added(own, layer.channel, block, part -> 1, cumulative);
                for (Node node : block.nodes()) {
                    double sum = block.isCausal()
                            ? added(own, layer.channel, block, part -> finite(node.share(part)), cumulative)
                            : whole;
                    direct[node.index()] = finite(sum * node.perUnit());
                }
            }
            cumulative.put(layer.channel, layer.system.cumulate(direct, progress::check));
        }
        return cumulative;
    }

    /** A process's own parts, and what it draws through later channels. */
    private static double added(
            Own own, Channel channel, Block block, ToDoubleFunction<LinePart> weight, Map<Channel, double[]> later) {
        double sum = own.of(channel, block, weight);
        for (Link link : block.links()) {
            Channel next = channel.through(link);
            if (!next.equals(channel)) {
                sum += weight.applyAsDouble(link.demand())
                        * finite(link.demand().quantity())
                        * later.get(next)[link.provider().index()];
            }
        }
        return sum;
    }

    /** For any of the process's outputs. */
    public boolean isInBrokenLoop(Block consumer, Link link) {
        return brokenLoop[link.provider().index()] != 0
                && consumer.nodes().stream().anyMatch(node -> isInBrokenLoop(node, link));
    }

    public boolean isInBrokenLoop(Node consumer, Link link) {
        int loop = brokenLoop[consumer.index()];
        return loop != 0 && loop == brokenLoop[link.provider().index()];
    }

    /** Zero for a value that is at fault. It has been reported, and the rest of the system is solved without it. */
    public static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    private Layer solve(Channel channel, BitSet reached, double[] demand, Findings findings, Progress progress) {
        Deque<Integer> open = new ArrayDeque<>(reached.stream().boxed().toList());

        boolean leaves = false;
        while (!open.isEmpty()) {
            for (Link link : graph.blocks().get(open.pop()).links()) {
                int provider = link.provider().block().index();
                if (!channel.through(link).equals(channel)) {
                    leaves = true;
                } else if (!reached.get(provider)) {
                    reached.set(provider);
                    open.push(provider);
                }
            }
        }
        // The whole system's loops have been tested. A part needs its own test only if it may lack a credit that closed
        // one.

        SparseSystem system = !leaves && reached.cardinality() == graph.blocks().size()
                ? whole
                : system(
                        block -> reached.get(block.index()),
                        link -> channel.through(link).equals(channel),
                        hasCredits,
                        findings,
                        progress);
        return new Layer(channel, reached, system, system.supply(demand, progress::check));
    }

    private SparseSystem system(
            Predicate<Block> blocks, Predicate<Link> links, boolean check, Findings findings, Progress progress) {
        IntStream.Builder providers = IntStream.builder();
        IntStream.Builder consumers = IntStream.builder();
        DoubleStream.Builder amounts = DoubleStream.builder();
        for (Node node : graph.nodes()) {
            for (Link link : blocks.test(node.block()) ? node.block().links() : List.<Link>of()) {
                if (links.test(link) && !isInBrokenLoop(node, link)) {
                    providers.add(link.provider().index());
                    consumers.add(node.index());
                    amounts.add(finite(link.demand().quantity() * node.perUnit(link.demand())));
                }
            }
        }
        SparseSystem system = SparseSystem.of(
                graph.nodes().size(),
                providers.build().toArray(),
                consumers.build().toArray(),
                amounts.build().toArray());
        List<int[]> unsolvable = check ? system.unsolvableLoops(progress::check) : List.of();
        unsolvable.forEach(loop -> leaveOut(loop, findings));
        return unsolvable.isEmpty() ? system : system(blocks, links, false, findings, progress);
    }

    private void leaveOut(int[] loop, Findings findings) {
        Arrays.sort(loop);
        for (int member : loop) {
            brokenLoop[member] = loop[0] + 1;
        }
        List<String> names = Arrays.stream(loop)
                .mapToObj(member -> graph.nodes().get(member).block().process().name())
                .distinct()
                .toList();
        Block first = graph.nodes().get(loop[0]).block();
        Entry line = first.links().stream()
                .filter(link -> brokenLoop[link.provider().index()] == loop[0] + 1)
                .findFirst()
                .orElseThrow()
                .line();
        int shown = Math.min(names.size(), 12);
        findings.fault(
                line,
                Field.AMOUNT,
                "loop.unsolvable",
                names.subList(0, shown),
                shown == names.size() ? "" : TEXT.get("and-more", names.size() - shown));
    }
}
