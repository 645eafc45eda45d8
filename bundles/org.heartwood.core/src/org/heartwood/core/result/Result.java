package org.heartwood.core.result;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;

/**
 * A study under a standard: its figures, and all that a verifier should be told about them.
 *
 * @param inventory as it was calculated, with the variant applied
 * @param borrowed the factors used that come from another standard's tables
 * @param pins every look-up that was answered, for a study to keep
 * @param balances of mass, biogenic carbon and energy, as far as the study has any
 * @param indicator what the figures measure, and in which unit. A standard, a checker or an exporter is always handed {@link #FOOTPRINT}
 * @param fieldValues by the ids of the entries that have any; {@link #values} reads them
 */
public record Result(
        Standard standard,
        Inventory inventory,
        Footprint figures,
        List<Finding> findings,
        List<Check> checks,
        List<Coverage> sources,
        List<Erratum> errata,
        List<Factor> borrowed,
        List<Pin> pins,
        List<Balance> balances,
        Indicator indicator,
        @Internal Map<String, FieldValues> fieldValues) {
    /** The standard's carbon footprint, which belongs to no impact method. */
    public static final Indicator FOOTPRINT = new Indicator("", "footprint", TEXT.get("indicator.footprint"), "kgCO2e");

    /** A carbon footprint. */
    @Internal
    public Result(
            Standard standard,
            Inventory inventory,
            Footprint figures,
            List<Finding> findings,
            List<Check> checks,
            List<Coverage> sources,
            List<Erratum> errata,
            List<Factor> borrowed,
            List<Pin> pins,
            List<Balance> balances) {
        this(
                standard, inventory, figures, findings, checks, sources, errata, borrowed, pins, balances, FOOTPRINT,
                Map.of());
    }

    /** With no balances. */
    public Result(
            Standard standard,
            Inventory inventory,
            Footprint figures,
            List<Finding> findings,
            List<Check> checks,
            List<Coverage> sources,
            List<Erratum> errata,
            List<Factor> borrowed,
            List<Pin> pins) {
        this(standard, inventory, figures, findings, checks, sources, errata, borrowed, pins, List.of());
    }

    /** The values of the plug-ins' fields that hold for a line, an output, a process, or {@code inventory().study()}. */
    public FieldValues values(Entry entry) {
        return fieldValues.getOrDefault(entry.id(), FieldValues.NONE);
    }

    public boolean isFootprint() {
        return indicator.equals(FOOTPRINT);
    }

    /** False if lines are unassessed and none that could bear on the indicator is assessed. The total is then no figure, and not zero. */
    public boolean isAssessed() {
        return figures.lines().stream()
                        .anyMatch(line -> line.counted()
                                && line.activityData() != 0
                                && line.steps().stream().noneMatch(Step::isNoFactor))
                || figures.lines().stream()
                        .noneMatch(line -> line.status() == Status.UNASSESSED && line.activityData() != 0);
    }

    /** The sizes of the counted figures, added up by where their factors stand in the order of sources. */
    @Internal
    public Map<FactorRank, Double> byRank() {
        Set<String> libraries = borrowed.stream().map(Factor::library).collect(Collectors.toSet());
        Map<FactorRank, Double> sums = new EnumMap<>(FactorRank.class);
        for (LineResult line : figures.lines()) {
            if (line.gross() != 0) {
                FactorRank.of(line, standard, factor -> libraries.contains(factor.library()))
                        .ifPresent(rank -> sums.merge(rank, Math.abs(line.gross()), Double::sum));
            }
        }
        return sums;
    }

    /** The standard's own headline figure: gross emissions, less the storage benefit where it nets that. In another indicator, the total. */
    public double footprint() {
        return figures.gross()
                - (standard.storage().benefit() == StorageRule.Benefit.NETTED ? figures.storageBenefit() : 0);
    }

    /** Whether everything could be calculated. If not, the figures hold only what could. */
    public boolean complete() {
        return findings.stream().noneMatch(Finding::fault);
    }

    /** Whether no "shall" is broken. */
    public boolean conforms() {
        return findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
    }

    /** A figure under the stages. One that is {@code apart} is no part of the footprint. */
    public record Total(Message label, double value, boolean apart, List<LineResult> lines) {}

    /**
     * What stands under {@link Footprint#stagesBeforeCredits}: credits, gross emissions, storage and biogenic CO2, netted
     * only as the standard says. What the study lacks is left out.
     */
    public List<Total> totals() {
        List<LineResult> contributors = figures.contributors();
        List<Total> totals = creditTotals(contributors);
        double benefit = figures.storageBenefit();
        List<LineResult> benefits = figures.memos(Activity.Part.BENEFIT);
        List<LineResult> net = benefit == 0
                ? contributors
                : Stream.concat(benefits.stream(), contributors.stream()).toList();
        boolean netted = standard.storage().benefit() == StorageRule.Benefit.NETTED && benefit != 0;
        if (netted) {
            totals.add(new Total(TEXT.get("total.gross"), figures.gross(), false, contributors));
            totals.add(new Total(TEXT.get("total.benefit"), -benefit, false, benefits));
        }
        Message label = isFootprint() ? TEXT.get("total.footprint") : indicator.name();
        totals.add(new Total(label, footprint(), false, netted ? net : contributors));
        if (figures.carbonStock() != 0) {
            totals.add(new Total(
                    TEXT.get("total.stock"), figures.carbonStock(), true, figures.memos(Activity.Part.STOCK)));
        }
        if (!netted && benefit != 0) {
            totals.add(new Total(TEXT.get("total.benefit-apart"), -benefit, true, benefits));
            totals.add(new Total(TEXT.get("total.net"), figures.gross() - benefit, true, net));
        }
        // Where removals are stated apart they follow the carbon, and an uptake's allocated figure would contradict
        // them.
        Total biogenic = standard.statesOrigins()
                ? biogenicEmissions()
                : new Total(
                        TEXT.get("total.biogenic"), figures.biogenicCo2(), true, figures.memos(Activity.Part.BIOGENIC));
        if (biogenic.value != 0) {
            totals.add(biogenic);
        }
        return totals;
    }

    /**
     * The biogenic CO2 that lines release, outside displaced processes. In a footprint, also that of other studies' products, and of
     * goods that are burnt by the recovery share on their own line.
     */
    public Total biogenicEmissions() {
        List<LineResult> memos = figures.memos(Activity.Part.BIOGENIC);
        List<LineResult> lines = new ArrayList<>(memos);
        lines.removeIf(memo -> memo.value().orElse(0) < 0 || memo.perDeclaredUnit() < 0);
        Message label = TEXT.get(lines.size() == memos.size() ? "total.biogenic" : "total.biogenic-released");
        double co2 = lines.stream().mapToDouble(memo -> memo.value().orElse(0)).sum();
        if (isFootprint()) {
            for (Balance balance : balances) {
                co2 += (balance.of(Balance.Term.BURNT_LATER) + balance.of(Balance.Term.PACKAGING_BURNT))
                        * Gas.CO2_PER_CARBON;
            }
            for (LineResult line : figures.fromStudies()) {
                co2 += line.activityData()
                        * line.sourceStudy().orElseThrow().biogenicCo2().orElse(0);
                lines.add(line);
            }
        }
        return new Total(label, co2, true, lines);
    }

    private List<Total> creditTotals(List<LineResult> contributors) {
        Map<Stage, List<LineResult>> credited = figures.lines().stream()
                .filter(line -> line.credit() > 0)
                .collect(Collectors.groupingBy(LineResult::stage));
        List<Total> totals = new ArrayList<>();
        if (!credited.isEmpty()) {
            List<LineResult> emitting = contributors.stream()
                    .filter(line -> line.beforeCredits() > 0)
                    .toList();
            totals.add(new Total(
                    TEXT.get(isFootprint() ? "total.before-credits" : "total.positive"),
                    figures.beforeCredits(),
                    false,
                    emitting));
        }
        for (Stage stage : Scope.inOrder(credited.keySet())) {
            List<LineResult> lines = credited.get(stage);
            totals.add(new Total(
                    TEXT.get(isFootprint() ? "total.credits" : "total.negative", standard.stageName(stage)),
                    -LineResult.credits(lines),
                    false,
                    lines));
        }
        return totals;
    }

    /** The standard's own symbols, in its order. */
    public Map<String, Double> terms() {
        Map<String, Double> terms = new LinkedHashMap<>();
        for (String term : standard.terms()) {
            terms.put(
                    term,
                    figures.sum(line -> line.term().equals(term)
                            && (line.counted()
                                    || line.status() == Status.MEMO
                                            && line.activity().part() == Activity.Part.BENEFIT)));
        }
        return terms;
    }
}
