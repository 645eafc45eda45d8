package org.heartwood.core.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Progress;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;

/** The study compiled: a node for each output, each line's figures on its process's base, and the links between. */
final class Graph {
    /** An output. {@code perUnit} is its allocation share over its amount: the part of the process that one unit takes. */
    record Node(int index, Block block, EvaluatedEntry output, double share, double perUnit) {}

    /** A linked line. Its figure is the amount drawn, in the provider's unit. */
    record Link(Node provider, LinePart demand) {
        Entry line() {
            return demand.activity().line();
        }
    }

    /** A process. */
    record Block(
            int index,
            ProcessEntry process,
            List<Node> nodes,
            List<LinePart> figures,
            List<Link> links,
            Balance balance,
            boolean excluded) {}

    final List<Block> blocks = new ArrayList<>();
    final List<Node> nodes = new ArrayList<>();

    private final CalculationContext run;
    private final Map<String, Node> byId = new HashMap<>();

    Graph(CalculationContext run, Progress progress) {
        this.run = run;
        for (ProcessEntry process : run.inventory.processes()) {
            progress.check();
            addProcess(process);
        }
        for (Block block : blocks) {
            progress.advance(block.index, blocks.size());
            for (Entry line : block.process.lines()) {
                progress.check();
                addLine(block, line);
            }
        }
    }

    @Nullable
    Node node(String outputId) {
        return byId.get(outputId);
    }

    private void addProcess(ProcessEntry process) {
        var block = new Block(
                blocks.size(),
                process,
                new ArrayList<>(1),
                new ArrayList<>(1),
                new ArrayList<>(),
                new Balance(),
                process.entry().has(Field.CUT_OFF));
        blocks.add(block);
        List<EvaluatedEntry> outputs = process.outputs().stream()
                .map(output -> new EvaluatedEntry(run, output))
                .toList();
        if (outputs.isEmpty()) {
            run.fault(process.entry(), null, "process.no-output");
            return;
        }
        boolean mixed =
                outputs.size() > 1 && outputs.stream().anyMatch(output -> output.entry.type() == EntryType.DOWNSTREAM);
        double[] shares = mixed ? new double[outputs.size()] : Allocation.shares(run, process, outputs);
        if (mixed) {
            Arrays.fill(shares, run.fault(outputs.get(1).entry, null, "downstream.mixed"));
        }
        for (int i = 0; i < shares.length; i++) {
            EvaluatedEntry output = outputs.get(i);
            // Databases state a treatment's reference as a negative amount; it is a burden all the same.
            double amount = output.entry.type() == EntryType.TREATMENT ? Math.abs(output.amount()) : output.amount();
            // A co-product that a variant does not make is harmless until something asks for it.
            if (amount < 0 || amount == 0 && shares[i] != 0) {
                amount = run.fault(output.entry, Field.AMOUNT, "output.not-positive", amount);
            }
            var node = new Node(nodes.size(), block, output, shares[i], shares[i] / amount);
            block.balance.add(output, FlowProperties.NONE);
            nodes.add(node);
            block.nodes.add(node);
            byId.put(output.entry.id(), node);
        }
    }

    /** Reports an output of zero amount that is asked for. */
    void requireMade(Node node) {
        if (node.share == 0 && node.output.amount() == 0) {
            run.fault(node.output.entry, Field.AMOUNT, "output.not-positive", 0);
        }
    }

    private void addLine(Block block, Entry line) {
        var values = new EvaluatedEntry(run, line);
        if (values.amount() < 0) {
            run.warn(line, Field.AMOUNT, "amount.negative", values.amount());
        }
        DataQuality.checkScores(run, line);
        boolean linked = line.has(Field.PROVIDER) && line.type() != EntryType.STORAGE;
        Node provider = linked ? node(line.get(Field.PROVIDER)) : null;
        var figures = new LineFigures(
                run,
                values,
                block.process.stage(),
                provider == null ? FlowProperties.NONE : provider.output.properties(),
                block.figures);
        block.balance.add(values, provider == null ? FlowProperties.NONE : provider.output.properties());
        if (!linked) {
            figures.own();
        } else if (provider == null || !line.type().drawsOn(provider.output.entry.type())) {
            if (values.amount() != 0 || provider != null) {
                run.fault(line, Field.PROVIDER, "link.broken");
            }
        } else {
            var link = new Link(provider, figures.demand(provider.output.unit));
            if (link.demand.value() != 0) {
                requireMade(provider);
            }
            block.links.add(link);
        }
        figures.haulage();
    }
}
