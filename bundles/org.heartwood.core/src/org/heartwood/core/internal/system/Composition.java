package org.heartwood.core.internal.system;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.study.ProcessRole;

/** How much of each process of a bill of materials stays in one declared unit: its scale, with no loss counted. */
public final class Composition {
    /** By the block's index, up to the last that stays. */
    private double[] scales = {};

    private final Set<Integer> entered = new HashSet<>();
    private final Graph.@Nullable Node product;

    public Composition(Goal goal) {
        Graph.Node own = goal.product();
        product = own;
        if (own != null) {
            add(own, goal.amount());
        }
    }

    /** 0 for a process that is neither the product's nor one of its assemblies. */
    public double scale(Graph.Block block) {
        return block.index() < scales.length ? scales[block.index()] : 0;
    }

    /** The same for one of its parts, of which the product bears its own share under causal allocation. */
    public double scale(Graph.Block block, LinePart part) {
        Graph.Node own = product;
        return own != null && own.block() == block && block.isCausal() ? scale(block) * own.share(part) : scale(block);
    }

    private void add(Graph.Node output, double amount) {
        Graph.Block block = output.block();
        // An assembly that contains itself is followed once round.
        if (!entered.add(block.index())) {
            return;
        }
        double scale = amount * output.perUnit();
        if (block.index() >= scales.length) {
            scales = Arrays.copyOf(scales, 2 * block.index() + 1);
        }
        scales[block.index()] += scale;
        for (Graph.Link link : block.links()) {
            if (link.demand().isOwn() && link.provider().block().process().is(ProcessRole.ASSEMBLY)) {
                add(
                        link.provider(),
                        amount
                                * output.perUnit(link.demand())
                                * link.demand().quantity()
                                / link.demand().boughtPerKept());
            }
        }
        entered.remove(block.index());
    }
}
