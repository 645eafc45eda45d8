package org.heartwood.core.internal.review;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.internal.system.SolvedSystem;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * Substitution, as the balances see it. A co-product leaves the gate with its own mass. What it displaces is made elsewhere, so
 * nothing of that process enters or leaves.
 */
final class Substitutes {
    /** A co-product that leaves the gate, in kg per declared unit. */
    record Sold(ProcessEntry process, Entry line, double kilograms, double dryFraction, double carbonFraction) {}

    private final Map<String, Sold> sold = new LinkedHashMap<>();
    private final Map<String, Double> recycledWaste = new HashMap<>();
    private boolean displacesProcess;

    /** {@code anyUnlinked} is false if no figure is of an avoided product, so that only the links need be read. */
    Substitutes(SolvedSystem system, boolean anyUnlinked) {
        for (SolvedSystem.Layer layer : system.layers()) {
            for (Graph.Block block : system.blocks(layer)) {
                if (anyUnlinked) {
                    block.parts().forEach(part -> add(layer, block, part));
                }
                for (Graph.Link link : block.links()) {
                    displacesProcess |=
                            link.demand().activity().asOrdinary().type().isAvoided();
                    add(layer, block, link.demand());
                    if (link.demand().isOwn() && CircularFootprint.hasEndOfLife(link.line())) {
                        recycledWaste.merge(
                                link.line().id(),
                                link.demand().kilograms() * layer.scale(block, link.demand()),
                                Double::sum);
                    }
                }
            }
        }
    }

    private void add(SolvedSystem.Layer layer, Graph.Block block, LinePart part) {
        Entry line = part.activity().line();
        if (line.type() == EntryType.AVOIDED_PRODUCT
                && !layer.channel().stageOf(part).isDownstream()) {
            double kg = part.kilograms() * layer.scale(block, part);
            // The product may have no causal share of it, and it still leaves the process.
            if (kg > 0 || kg == 0 && block.isCausal()) {
                double dry = line.has(Field.MOISTURE)
                        ? EvaluatedEntry.dryFraction(line, part.activity().numbers())
                        : 1;
                Sold earlier = sold.get(line.id());
                sold.put(
                        line.id(),
                        new Sold(
                                block.process(),
                                line,
                                kg + (earlier == null ? 0 : earlier.kilograms),
                                dry,
                                EvaluatedEntry.carbonFraction(
                                        line, part.activity().numbers())));
            }
        }
    }

    /** All the kg of a linked waste, although its own treatment takes only what is not recycled or recovered. */
    double kilograms(LinkResult waste) {
        if (recycledWaste.containsKey(waste.entry().id())) {
            return recycledWaste.get(waste.entry().id());
        }
        return waste.amount()
                * Unit.parse(waste.unit())
                        .filter(unit -> unit.is(Dimension.MASS))
                        .map(Unit::size)
                        .orElse(Double.NaN);
    }

    /** Those whose mass is known. */
    Collection<Sold> sold() {
        return sold.values();
    }

    /** Whether it belongs to a process that is displaced more than it is drawn on. */
    boolean isDisplaced(LineResult line) {
        return displacesProcess && line.perDeclaredUnit() < 0;
    }

    boolean isDisplaced(LinkResult link) {
        return displacesProcess && link.amount() < 0;
    }
}
