package org.heartwood.core.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.formula.CalculationContext;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.FlowProperties;
import org.heartwood.core.internal.formula.LineFormulas;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.formula.RecyclingFormulas;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;

/** The study with its formulas evaluated: a block for each process, a node for each output, and a link for each linked line. */
public final class Graph {
    /**
     * An output.
     *
     * @param share of every line; 1 under causal allocation, where each line has its own
     * @param perUnit its allocation share over its amount: the part of the process that one unit takes
     * @param properties the output's, which the lines that draw on it fall back on
     * @param goods false for a share of the plant or of the delivery, though that has the mass of its model
     */
    public record Node(
            int index,
            Block block,
            EvaluatedEntry output,
            double share,
            double perUnit,
            FlowProperties properties,
            boolean goods) {
        /** Its place among its process's outputs. */
        public int position() {
            return index - block.nodes.get(0).index;
        }

        /** The share that it bears of a part's line. */
        public double share(LinePart part) {
            return share(part.activity().line());
        }

        public double share(Entry line) {
            return share * ofLine(line);
        }

        /** The part of a line that one unit takes. */
        public double perUnit(LinePart part) {
            return perUnit * ofLine(part.activity().line());
        }

        private double ofLine(Entry line) {
            return block.isCausal() ? block.lineShares.of(line, position()) : 1;
        }
    }

    /** A linked line. Its quantity is the amount drawn, in the provider's unit. */
    public record Link(Node provider, LinePart demand) {
        public Entry line() {
            return demand.activity().line();
        }
    }

    /** A process. */
    public record Block(
            int index,
            ProcessEntry process,
            List<Node> nodes,
            List<LinePart> parts,
            List<Link> links,
            ProcessMasses balance,
            LineShares lineShares,
            boolean excluded) {
        public boolean isCausal() {
            return lineShares != LineShares.NONE;
        }
    }

    private final List<Block> blocks = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Node> byId = new HashMap<>();
    private final Map<String, Set<String>> sources = new HashMap<>();

    public Graph(CalculationContext context, Progress progress) {
        this(context, null, progress);
    }

    /** Lines that are {@code known} are not evaluated again, and the others become known. */
    public Graph(CalculationContext context, @Nullable KnownLines known, Progress progress) {
        for (ProcessEntry process : context.inventory().processes()) {
            progress.check();
            addProcess(context, process);
        }
        for (Block block : blocks) {
            progress.advance(block.index, blocks.size());
            List<Entry> lines = block.process.lines();
            for (int i = 0; i < lines.size(); i++) {
                progress.check();
                if (lines.get(i).has(Field.DERIVED) || Imported.isLost(lines.get(i))) {
                    continue;
                }
                if (known == null) {
                    addLine(context, block, new EvaluatedEntry(context, lines.get(i)));
                } else {
                    known.add(context, block, i, values -> addLine(context, block, values));
                }
            }
        }
        for (Block block : blocks) {
            progress.check();
            addDerivedLines(context, block);
        }
    }

    /** The ids of the lines and processes that a derived line's amount rests on; none for any other line. */
    public Set<String> sources(String line) {
        return sources.getOrDefault(line, Set.of());
    }

    private void addDerivedLines(CalculationContext context, Block block) {
        Contents contents = null;
        for (Entry line : block.process.lines()) {
            if (line.has(Field.DERIVED)) {
                contents = contents == null ? new Contents(block) : contents;
                var derivation = new Derivation(context, block, contents, line);
                sources.put(line.id(), derivation.sources());
                addLine(context, block, derivation.line());
            }
        }
    }

    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    @Nullable
    Node node(String outputId) {
        return byId.get(outputId);
    }

    private void addProcess(CalculationContext context, ProcessEntry process) {
        List<EvaluatedEntry> outputs = new ArrayList<>(process.outputs().size());
        for (Entry output : process.outputs()) {
            outputs.add(new EvaluatedEntry(context, output));
        }
        var block = new Block(
                blocks.size(),
                process,
                new ArrayList<>(1),
                new ArrayList<>(process.lines().size()),
                new ArrayList<>(),
                new ProcessMasses(),
                LineShares.of(context, process, outputs),
                process.entry().has(Field.CUT_OFF));
        blocks.add(block);
        if (outputs.isEmpty()) {
            context.fault(process.entry(), null, "process.no-output");
            return;
        }
        boolean mixed = outputs.size() > 1
                && outputs.stream().anyMatch(output -> output.entry().type() == EntryType.DOWNSTREAM);
        double[] shares = mixed ? new double[outputs.size()] : Allocation.ofOutputs(context, block, outputs);
        if (mixed) {
            Arrays.fill(shares, context.fault(outputs.get(1).entry(), null, "downstream.mixed"));
        }
        boolean goods = !process.is(ProcessRole.PLANT) && !process.is(ProcessRole.DELIVERY);
        for (int i = 0; i < shares.length; i++) {
            EvaluatedEntry output = outputs.get(i);
            // Databases state the waste that a treatment takes as a negative output. Its sign must not turn emissions
            // into credits.
            double amount = output.entry().type() == EntryType.TREATMENT ? Math.abs(output.amount()) : output.amount();
            // A co-product that a variant does not make is harmless until something asks for it.
            if (amount < 0 || amount == 0 && shares[i] != 0) {
                amount = context.fault(output.entry(), Field.AMOUNT, "output.not-positive", amount);
            }
            var node = new Node(nodes.size(), block, output, shares[i], shares[i] / amount, output.properties(), goods);
            block.balance.add(output, FlowProperties.NONE);
            nodes.add(node);
            block.nodes.add(node);
            byId.put(output.entry().id(), node);
        }
    }

    /** Reports an output of zero amount that is asked for. */
    static void requireMade(CalculationContext context, Node node) {
        if (node.share == 0 && node.output.amount() == 0) {
            context.fault(node.output.entry(), Field.AMOUNT, "output.not-positive", 0);
        }
    }

    private void addLine(CalculationContext context, Block block, EvaluatedEntry values) {
        Entry line = values.entry();
        if (values.amount() < 0 && !LineFormulas.isUptake(context, values)) {
            context.findings().warn(Finding.Cause.PHYSICAL, line, Field.AMOUNT, "amount.negative", values.amount());
        }
        checkScores(context, line);
        boolean linked = line.has(Field.PROVIDER) && line.type() != EntryType.STORAGE;
        Node provider = linked ? node(line.get(Field.PROVIDER)) : null;
        FlowProperties provided = provider == null ? FlowProperties.NONE : provider.properties;
        var formulas = new LineFormulas(context, values, block.process, provided, block.parts());
        formulas.disclose();
        if (provider == null || provider.goods) {
            block.balance.add(values, provided);
        }
        if (!linked) {
            formulas.own();
        } else if (provider == null
                || !line.type().drawsOn(provider.output.entry().type())) {
            if (values.amount() != 0 || provider != null) {
                context.fault(line, Field.PROVIDER, "link.broken");
            }
        } else {
            addLink(context, block, new Link(provider, formulas.demand(provider.output.unit())));
        }
        formulas.haulage();
        if (formulas.recycling().isPresent()) {
            addRecycling(context, block, formulas.recycling().get());
        }
    }

    private static void addLink(CalculationContext context, Block block, Link link) {
        if (link.demand.quantity() != 0) {
            requireMade(context, link.provider);
        }
        block.links.add(link);
    }

    private void addRecycling(CalculationContext context, Block block, RecyclingFormulas recycling) {
        for (RecyclingFormulas.Term term : recycling.terms()) {
            Node provider = node(term.provider());
            if (provider != null) {
                addLink(context, block, new Link(provider, recycling.demand(term, provider.output.unit())));
            } else if (term.provider().isEmpty()) {
                block.parts.add(recycling.rated(term));
            }
        }
    }

    /** A line has all three data-quality scores, or none. */
    private static void checkScores(CalculationContext context, Entry line) {
        if (line.has(Field.TIR) || line.has(Field.TER) || line.has(Field.GER)) {
            Stream.of(Field.TIR, Field.TER, Field.GER)
                    .filter(score -> !line.has(score))
                    .forEach(score -> context.fault(line, score, "data-quality.partial", score.label()));
        }
    }
}
