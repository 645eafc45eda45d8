package org.heartwood.core.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import org.heartwood.core.Progress;
import org.heartwood.core.calc.Graph.Block;
import org.heartwood.core.calc.NetworkBuilder.Held;
import org.heartwood.core.calc.NetworkBuilder.OfOutput;
import org.heartwood.core.calc.NetworkBuilder.Slot;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;

/**
 * The part of a study that some inputs reach other than by simple proportion. It is put through the ordinary
 * calculation again, short of solving, so that no formula exists twice.
 */
final class PartialRecalculation {
    /** A varying steam pressure leaves a look-up behind in each draw. */
    private static final int DRAWS_PER_RUN = 1000;

    /** The slots that are calculated, in the order of the values given. */
    final List<Held> held = new ArrayList<>();

    private final Map<Slot, Integer> positions = new HashMap<>();
    private final Calculation calculation;
    private final List<Input> varied;
    private final Inventory study;
    private final boolean withGoal;
    private final Progress cancellation;

    /** {@code owners} finds the process of a line or a process by its id. */
    PartialRecalculation(
            Calculation calculation,
            NetworkBuilder expansion,
            Map<String, Block> owners,
            List<Input> varied,
            Progress progress) {
        cancellation = progress::isCancelled;
        this.calculation = calculation;
        this.varied = varied;
        Set<String> ids =
                expansion.dependents.of(varied.stream().map(Input::key).toList());
        List<Block> ofGoal = calculation.goal.demands.stream()
                .map(demand -> demand.node().block())
                .toList();
        withGoal =
                ofGoal.stream().anyMatch(block -> ids.contains(block.process().id()));
        Map<Integer, Block> blocks = new TreeMap<>();
        if (withGoal) {
            ofGoal.forEach(block -> ids.add(block.process().id()));
        }
        for (String id : ids) {
            Block block = owners.get(id);
            if (block != null) {
                blocks.put(block.index(), block);
                block.links().stream()
                        .filter(link -> link.line().id().equals(id))
                        .forEach(link -> blocks.put(
                                link.provider().block().index(), link.provider().block()));
            }
            expansion.slots.getOrDefault(id, Map.of()).forEach((slot, each) -> {
                positions.put(slot, held.size());
                held.add(each);
            });
        }
        Inventory whole = calculation.run.inventory;
        Entry product = calculation.result().figures().product();
        study = new Inventory(
                whole.study().with(Field.PRODUCT, product == null ? "" : product.id()),
                whole.parameters(),
                blocks.values().stream()
                        .map(Block::process)
                        .map(process -> new ProcessEntry(
                                process.entry(),
                                process.outputs(),
                                process.lines().stream()
                                        .filter(line -> ids.contains(line.id()))
                                        .toList()))
                        .toList(),
                List.of(),
                calculation.result().pins(),
                whole.origin(),
                List.of());
    }

    /** One thread's state. */
    final class Evaluation {
        private CalculationContext run = newRun();
        private int count;

        private CalculationContext newRun() {
            return new CalculationContext(calculation.catalog, calculation.run.standard, study, null);
        }

        /** Fills in the slots' values for one draw of each varied input. What is at fault in this draw is NaN. */
        void evaluate(double[] draws, double[] values) {
            run = ++count % DRAWS_PER_RUN == 0 ? newRun() : run;
            run.findings.clear();
            for (int i = 0; i < draws.length; i++) {
                run.varied.put(varied.get(i).key(), varied.get(i).varied(draws[i]));
            }
            Arrays.fill(values, 0);
            ObjDoubleConsumer<Slot> put = (slot, value) -> {
                Integer position = positions.get(slot);
                if (position != null) {
                    values[position] = value;
                }
            };
            Parameters.evaluate(run);
            var graph = new Graph(run, cancellation);
            for (Block block : graph.blocks) {
                block.nodes()
                        .forEach(node -> put.accept(
                                new Slot(node.output().entry.id(), OfOutput.PER_UNIT),
                                node.share() == 0 ? 0 : node.perUnit()));
                block.figures().forEach(figure -> put.accept(NetworkBuilder.slot(figure), figure.value()));
                block.links()
                        .forEach(link -> put.accept(
                                NetworkBuilder.slot(link.demand()),
                                link.demand().value()));
            }
            if (withGoal) {
                var goal = new Goal(run, graph);
                Graph.Node product = Objects.requireNonNull(goal.product);
                goal.demands.forEach(demand ->
                        put.accept(new Slot(demand.node().output().entry.id(), OfOutput.DEMAND), demand.amount()));
                put.accept(
                        new Slot(product.output().entry.id(), OfOutput.STORAGE_SCALE),
                        NetworkBuilder.storageScale(goal, product));
            }
        }
    }
}
