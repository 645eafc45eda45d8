package org.heartwood.core.internal.characterise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiPredicate;
import org.heartwood.core.Progress;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.system.Channel;
import org.heartwood.core.internal.system.Goal;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.internal.system.SolvedSystem;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Standard;

/** Every part of a solved system in one indicator. */
public final class Scores {
    private final SolvedSystem system;
    private final Indicator indicator;
    private final Characteriser characteriser;
    private final Set<LinePart> admitted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<List<Score>> byBlock = new ArrayList<>();

    public Scores(SolvedSystem system, Indicator indicator, Characteriser characteriser, Progress progress) {
        this.characteriser = characteriser;
        this.system = system;
        this.indicator = indicator;
        for (Graph.Block block : system.graph().blocks()) {
            progress.check();
            Score[] scores = new Score[block.parts().size()];
            LinePart before = null;
            for (int i = 0; i < scores.length; i++) {
                LinePart part = block.parts().get(i);
                scores[i] = Score.of(part, characteriser);
                if (characteriser.admits(part, before)) {
                    admitted.add(part);
                }
                before = part;
            }
            byBlock.add(List.of(scores));
        }
    }

    public SolvedSystem system() {
        return system;
    }

    public Characteriser characteriser() {
        return characteriser;
    }

    /** The status of a part that is reached by a channel. */
    public Status status(Channel channel, LinePart part) {
        return !admitted.isEmpty() && admitted.contains(part)
                ? system.statusIfAdmitted(channel, part)
                : system.status(channel, part);
    }

    public Indicator indicator() {
        return indicator;
    }

    public List<Score> of(Graph.Block block) {
        return byBlock.get(block.index());
    }

    /** The figures per declared unit. What they show to be wrong is added to the findings. */
    public Footprint figures(Standard standard, Findings findings, Progress progress) {
        var ledger = new Ledger(standard, this, findings, progress);
        List<LineResult> lines = ledger.lines();
        List<CutOffItem> cutOff =
                ledger.cutsOff() ? new CutOff(standard, this, lines, findings, progress).test() : List.of();
        Goal goal = system.goal();
        Graph.Node product = goal.product();
        return new Footprint(
                product == null ? null : product.output().entry(),
                product == null ? Map.of() : Map.copyOf(product.output().numbers()),
                goal.per(),
                goal.amount(),
                goal.boundary(),
                lines,
                ledger.links(),
                ledger.processes(),
                List.copyOf(cutOff),
                ledger.isScored() ? DataQuality.rating(lines) : OptionalDouble.empty());
    }

    /** For each channel and output, the sum of the chosen scores behind one unit of it. */
    Map<Channel, double[]> perUnit(BiPredicate<Channel, LinePart> which, Progress progress) {
        return system.perUnit(
                (channel, block, weight) -> {
                    var sum = new DoubleSummaryStatistics();
                    for (Score score : byBlock.get(block.index())) {
                        if (which.test(channel, score.part())) {
                            sum.accept(weight.applyAsDouble(score.part()) * SolvedSystem.finite(score.value()));
                        }
                    }
                    return sum.getSum();
                },
                progress);
    }
}
