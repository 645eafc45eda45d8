package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.internal.system.SolvedSystem;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;

/**
 * Goods of biomass whose own line says what becomes of them after use.
 *
 * @param carbon in kg per declared unit
 * @param estimated whether the carbon fraction is the usual one
 * @param recycled R2, as a fraction
 * @param burnt R3, as a fraction
 */
record GoodsFate(boolean isPackaging, double carbon, boolean estimated, double recycled, double burnt) {
    /** Of linked lines too. None if the end of life lies outside the boundary. */
    static List<GoodsFate> of(Audit audit) {
        List<GoodsFate> fates = new ArrayList<>();
        boolean anyUnlinked = audit.lines.anyHas(Field.RECYCLED_SHARE) || audit.lines.anyHas(Field.RECOVERY_SHARE);
        if (audit.figures.boundary().contains(Stage.END_OF_LIFE)) {
            for (SolvedSystem.Layer layer : audit.system.layers()) {
                for (Graph.Block block : audit.system.blocks(layer)) {
                    if (anyUnlinked) {
                        block.parts().forEach(part -> add(fates, audit, layer, block, part));
                    }
                    for (Graph.Link link : block.links()) {
                        add(fates, audit, layer, block, link.demand());
                    }
                }
            }
        }
        return fates;
    }

    private static void add(
            List<GoodsFate> fates, Audit audit, SolvedSystem.Layer layer, Graph.Block block, LinePart part) {
        Entry line = part.activity().line();
        if (!CircularFootprint.hasEndOfLife(line)
                || !part.isOwn()
                || line.type() == EntryType.WASTE
                || layer.channel().stageOf(part).isDownstream()
                || !audit.isBiomass(line)) {
            return;
        }
        Map<Field, Double> numbers = part.activity().numbers();
        double fraction = EvaluatedEntry.carbonFraction(line, numbers);
        double carbon = part.kilograms()
                * layer.scale(block, part)
                * (line.has(Field.MOISTURE) ? EvaluatedEntry.dryFraction(line, numbers) : 1)
                * (Double.isNaN(fraction) ? Balances.USUAL_CARBON : fraction);
        if (carbon > 0) {
            fates.add(new GoodsFate(
                    line.type() == EntryType.PACKAGING,
                    carbon,
                    Double.isNaN(fraction),
                    numbers.getOrDefault(Field.RECYCLED_SHARE, 0.0) / 100,
                    numbers.getOrDefault(Field.RECOVERY_SHARE, 0.0) / 100));
        }
    }

    /** What is neither recycled nor burnt, as a fraction. */
    double disposed() {
        double rest = 1 - recycled - burnt;
        return rest > 1e-12 ? rest : 0;
    }
}
