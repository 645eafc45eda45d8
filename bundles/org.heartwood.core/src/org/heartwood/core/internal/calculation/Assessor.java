package org.heartwood.core.internal.calculation;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.heartwood.core.Progress;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.FlowContribution;
import org.heartwood.core.assessment.ImpactScore;
import org.heartwood.core.assessment.LifeCycleInventory;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.ImpactPins;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.internal.characterise.Impacts;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;

/** The {@link Assessment} of one calculation. */
public final class Assessor implements Assessment {
    /** A result is as large as its study, and a method may have dozens of indicators. */
    private static final int RESULTS_KEPT = 3;

    private final Calculation calculation;
    private final ImpactFinder finder;
    private final Impacts impacts;
    private final Map<Indicator, ImpactScore> scores = new ConcurrentHashMap<>();
    private final Map<Indicator, Calculation> recent = new LinkedHashMap<>();
    private volatile Optional<LifeCycleInventory> inventory = Optional.empty();

    /** The calculations of a study's variants may share a finder. */
    public Assessor(Calculation calculation, ImpactFinder finder) {
        this.calculation = calculation;
        this.finder = finder;
        impacts = new Impacts(finder, calculation.result(), calculation.scores().system());
    }

    @Override
    public Result footprint() {
        return calculation.result();
    }

    @Override
    public ImpactMethod method() {
        return finder.method();
    }

    @Override
    public Matching matching() {
        return finder.matching();
    }

    /** The calculation as it is in an indicator, for its derivatives and its draws. */
    public Calculation in(Indicator indicator, Progress progress) {
        if (indicator.equals(Result.FOOTPRINT)) {
            return calculation;
        }
        synchronized (recent) {
            Calculation known = recent.remove(indicator);
            if (known == null) {
                known = calculation.in(indicator, impacts.characteriser(indicator), progress);
            }
            recent.put(indicator, known);
            if (recent.size() > RESULTS_KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
            return known;
        }
    }

    @Override
    public Result result(Indicator indicator) {
        return in(indicator, Progress.NONE).result();
    }

    @Override
    public ImpactScore score(Indicator indicator) {
        ImpactScore known = scores.get(indicator);
        if (known == null) {
            known = indicator.equals(Result.FOOTPRINT)
                    ? new ImpactScore(
                            indicator,
                            OptionalDouble.of(footprint().footprint()),
                            footprint().figures().stages(),
                            Unassessed.NONE,
                            0,
                            0)
                    : impacts.score(indicator);
            scores.put(indicator, known);
        }
        return known;
    }

    @Override
    public LifeCycleInventory inventory() {
        if (inventory.isEmpty()) {
            inventory = Optional.of(impacts.inventory());
        }
        return inventory.orElseThrow();
    }

    @Override
    public List<FlowContribution> flows(Indicator indicator) {
        return flows(indicator, any -> true);
    }

    @Override
    public List<FlowContribution> flows(Indicator indicator, LineResult line) {
        // A process that is drawn on in several stages has a figure of the line for each.
        return flows(indicator, each -> each.activity() == line.activity() && each.stage() == line.stage());
    }

    private List<FlowContribution> flows(Indicator indicator, Predicate<LineResult> chosen) {
        return indicator.equals(Result.FOOTPRINT) ? List.of() : impacts.flows(indicator, chosen);
    }

    @Override
    public List<Finding> findings() {
        Findings findings = calculation.newFindings();
        if (!finder.isInstalled() || finder.isOutdated()) {
            String rule = finder.isOutdated() ? "impact.outdated" : "impact.pinned";
            findings.add(new Finding(
                    rule,
                    Severity.INFO,
                    false,
                    "",
                    findings.place(findings.study(), null),
                    TEXT.get(rule, method().name()),
                    finder.isOutdated() ? Finding.Cause.OUTDATED_SCORES : Finding.Cause.OTHER));
        }
        impacts.report(findings);
        return findings.list();
    }

    /** Asks the finder for all that any indicator may need. */
    public void lookUpAll() {
        impacts.lookUpAll();
    }

    /** All that this assessment rests on, with all that others have asked the same finder. */
    public ImpactPins pins() {
        lookUpAll();
        return finder.used();
    }
}
