package org.heartwood.core.internal.system;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.study.ProcessRole;

/** How much of each process of a bill of materials stays in one declared unit: its scale, with no loss counted. */
public final class Composition {
    private final Map<Integer, Double> scales = new HashMap<>();
    private final Set<Integer> entered = new HashSet<>();

    public Composition(Goal goal) {
        Graph.Node product = goal.product();
        if (product != null) {
            add(product, goal.amount());
        }
    }

    /** 0 for a process that is neither the product's nor one of its assemblies. */
    public double scale(Graph.Block block) {
        return scales.getOrDefault(block.index(), 0.0);
    }

    private void add(Graph.Node output, double amount) {
        Graph.Block block = output.block();
        // An assembly that contains itself is followed once round.
        if (!entered.add(block.index())) {
            return;
        }
        double scale = amount * output.perUnit();
        scales.merge(block.index(), scale, Double::sum);
        for (Graph.Link link : block.links()) {
            if (link.provider().block().process().is(ProcessRole.ASSEMBLY)) {
                add(
                        link.provider(),
                        scale * link.demand().quantity() / link.demand().boughtPerKept());
            }
        }
        entered.remove(block.index());
    }
}
