package org.heartwood.core.internal.characterise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.factor.EpdCitation;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.impact.ProductScores;
import org.heartwood.core.internal.formula.Burden;
import org.heartwood.core.internal.formula.ElementaryLine;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.lookup.GwpSet;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Unit;

/** What is known of each part's burden beyond its carbon footprint. It serves all of a method's indicators, and the inventory. */
final class Burdens {
    /** The net output of a flow, in that flow's unit, per unit of a part's quantity. NaN if the units do not convert. */
    record Release(ImpactFinder.Found found, double amount) {}

    /** The gases of a part, and the kg CO2e per unit that its factor gives besides, without naming a gas. */
    record Gases(List<Release> releases, double co2e) {}

    final ImpactFinder finder;
    private final Climate climate;
    private final List<Pin> pins;
    private final Map<Factor, Double> unknownCo2e = new ConcurrentHashMap<>();
    private final Map<List<String>, Release> flows = new ConcurrentHashMap<>();

    Burdens(ImpactFinder finder, Result footprint) {
        this.finder = finder;
        climate = new Climate(footprint.standard());
        pins = footprint.pins();
    }

    /** A standard is handed the steps of a carbon footprint alone. What it makes of their activity holds in every indicator. */
    List<Step> quantity(LinePart part) {
        List<Step> factor = climate.factor(part).orElseThrow();
        List<Step> usual = new ArrayList<>(part.steps());
        usual.addAll(factor);
        List<Step> handed = List.copyOf(usual);
        List<Step> evaluated = climate.evaluate(part.activity(), handed);
        return evaluated == handed
                ? part.steps()
                : evaluated.stream()
                        .filter(step ->
                                step.role() != Step.Role.FACTOR || part.steps().contains(step))
                        .toList();
    }

    /**
     * What a line releases or takes directly counts under any standard. So does the CO2 of burnt biomass, if it is all that
     * the line gives. Beside a factor it counts only {@code withBiogenic}, and unless that factor holds it already.
     */
    boolean admits(LinePart part, @Nullable LinePart before, boolean withBiogenic) {
        Activity activity = part.activity();
        if (activity.type().isElementary()) {
            return !activity.isHaulage();
        }
        if (activity.part() != Activity.Part.BIOGENIC || !part.inMethod()) {
            return false;
        }
        return before == null
                || before.activity().line() != activity.line()
                || withBiogenic && !holdsBiogenicCo2(before);
    }

    private boolean holdsBiogenicCo2(LinePart part) {
        return scores(part).isPresent()
                || part.burden() instanceof Burden.Rated rated && rated.gases().containsKey(GasFlow.BIOGENIC_CO2);
    }

    /** The library's entry, if the part has one as its emission factor. */
    static Optional<Factor> factor(LinePart part) {
        return part.burden() instanceof Burden.Rated rated
                ? Optional.ofNullable(rated.rate().factor())
                : Optional.empty();
    }

    static boolean isEpd(LinePart part) {
        return factor(part).flatMap(EpdCitation::of).isPresent();
    }

    Optional<ProductScores> scores(LinePart part) {
        return factor(part).flatMap(finder::scores);
    }

    /** Whether its standard gives the goods no burden of their own, as some do recycled ones. That holds in every indicator. */
    boolean isFree(LinePart part) {
        return part.burden() instanceof Burden.Co2e none
                && none.rate().step().field() == null
                && climate.standard().isFreeOfBurden(part.activity().line());
    }

    static boolean isAtFault(LinePart part) {
        return part.burden() == Burden.Plain.UNKNOWN
                || part.burden() instanceof Burden.Rated rated
                        && Double.isNaN(rated.rate().step().value());
    }

    /** Empty unless the line is an elementary flow. A greenhouse gas that no list has by that name is found by its formula. */
    Optional<Release> flow(LinePart part) {
        return isFlow(part)
                ? Optional.of(flows.computeIfAbsent(typedFlow(part), key -> findFlow(part)))
                : Optional.empty();
    }

    private static boolean isFlow(LinePart part) {
        return ElementaryLine.is(part.activity().line()) && !part.activity().isHaulage();
    }

    private static List<String> typedFlow(LinePart part) {
        Entry line = part.activity().line();
        Unit unit = part.unit();
        return List.of(
                line.type().key(),
                line.name(),
                line.get(Field.COMPARTMENT),
                line.get(Field.FLOW_ID),
                line.get(Field.FLOW_LOCATION),
                unit == null ? line.get(Field.UNIT) : unit.symbol(),
                part.burden() instanceof Burden.Emission emission
                        ? emission.gas().fullId()
                        : "");
    }

    /** Equal for parts of which one unit scores the same in every indicator. */
    List<Object> kind(LinePart part) {
        Object burden = part.burden();
        if (burden instanceof Burden.Rated rated) {
            burden = List.of(
                    factor(part).map(Factor::reference).orElse(""),
                    rated.rate().step().value(),
                    isFree(part));
        } else if (burden instanceof Burden.Emission emission) {
            burden = emission.gas();
        }
        return List.of(burden, part.activity().gas(), isFlow(part) ? typedFlow(part) : List.of());
    }

    private Release findFlow(LinePart part) {
        ElementaryLine line = ElementaryLine.of(part.activity().line());
        ImpactFinder.Found found = finder.flow(line.key(), line.flow(), line.location());
        // A removal's quantity is a negative release, while its own flow has the amount as it was typed.
        int sign = ElementaryLine.isRemoval(part.activity().line()) ? -1 : 1;
        boolean taken = line.flow().isResource();
        if (found.factors().isEmpty() && line.flow().id().isEmpty() && part.burden() instanceof Burden.Emission gas) {
            taken &= sign > 0;
            sign = 1;
            found = finder.flow(
                    line.key() + "|" + gas.gas().fullId(), finder.gas(gas.gas()).flow(), line.location());
        }
        Unit unit = part.unit();
        double ratio = FlowUnits.ratio(
                unit == null ? line.flow().unit() : unit.symbol(), found.flow().unit(), found.flow());
        return new Release(found, sign * (taken || found.flow().isResource() ? -ratio : ratio));
    }

    Gases gases(LinePart part) {
        if (part.burden() instanceof Burden.Emission emission) {
            return new Gases(List.of(new Release(finder.gas(emission.gas()), 1)), 0);
        }
        if (!(part.burden() instanceof Burden.Rated rated)) {
            return new Gases(List.of(), 0);
        }
        Factor factor = rated.rate().factor();
        double value = rated.rate().step().value();
        if (factor == null || !factor.isSplitByGas()) {
            return isCo2(part)
                    ? new Gases(List.of(new Release(finder.gas(GasFlow.CO2), value)), 0)
                    : new Gases(List.of(), value);
        }
        return new Gases(
                rated.gases().entrySet().stream()
                        .filter(gas -> gas.getValue() != 0)
                        .sorted(Comparator.comparing(gas -> gas.getKey().fullId()))
                        .map(gas -> new Release(finder.gas(gas.getKey()), gas.getValue()))
                        .toList(),
                factor.gases().getOrDefault(GwpSet.EQUIVALENT, 0.0)
                        * rated.rate().kgPerStatedMass());
    }

    /** The footprint, per unit of a part, of those gases of its factor that the method does not know. */
    double unknownCo2e(LinePart part) {
        return part.burden() instanceof Burden.Rated rated
                ? rated.rate().kgPerStatedMass()
                        * factor(part)
                                .map(factor -> unknownCo2e.computeIfAbsent(factor, this::weighUnknown))
                                .orElse(0.0)
                : 0;
    }

    private double weighUnknown(Factor factor) {
        Map<String, Double> unknown = new HashMap<>(factor.gases());
        unknown.keySet()
                .removeIf(gas -> gas.equals(GwpSet.EQUIVALENT)
                        || finder.gas(GasFlow.ofKey(gas)).factors().isPresent());
        return finder.gwps(climate.standard(), pins).weigh(unknown);
    }

    /** Whether a factor that is not split by gas is of CO2 alone: its table says so, or it is typed for a fuel or for CO2. */
    private static boolean isCo2(LinePart part) {
        return factor(part)
                .map(factor -> factor.provenance().kind() == Provenance.Kind.CO2_ONLY)
                .orElse(part.activity().gas().equals(GasFlow.CO2.fullId()));
    }

    /** Why a part that has neither scores nor a flow says nothing beyond the climate. */
    Unassessed.Reason gap(LinePart part) {
        Optional<Factor> factor = factor(part);
        if (factor.flatMap(finder::problem).isPresent()) {
            return Unassessed.Reason.NO_FLOWS;
        }
        return part.burden() instanceof Burden.Co2e && !isCo2(part)
                ? Unassessed.Reason.CO2E_ONLY
                : Unassessed.Reason.GASES_ONLY;
    }
}
