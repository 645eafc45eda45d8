package org.heartwood.core.internal.characterise;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowFactors;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.impact.ProductScores;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Place;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;

/** What a reader of an assessment should be told about its lines. */
record ImpactFindings(Burdens burdens, Footprint footprint, Map<Activity, LinePart> parts) {
    private static final int MOST_NAMED = 5;

    /** Warns of the lines' own flows that the method cannot use, and of the products and EPDs that it does not fit. */
    void warn(Findings findings) {
        Set<String> lines = new HashSet<>();
        Set<String> products = new HashSet<>();
        Set<String> libraries = new HashSet<>();
        boolean hasKnown = false;
        boolean hasFlows = false;
        for (LineResult line : footprint.lines()) {
            LinePart part = parts.get(line.activity());
            if (line.status() == Status.UNUSED || line.status() == Status.OUTSIDE_BOUNDARY || Burdens.isAtFault(part)) {
                continue;
            }
            hasKnown = hasKnown || isKnown(part);
            hasFlows = hasFlows
                    || burdens.flow(part).isPresent()
                    || burdens.scores(part)
                            .filter(scores -> !scores.unassessed().isEmpty())
                            .isPresent();
            burdens.flow(part)
                    .filter(release -> lines.add(line.line().id()))
                    .ifPresent(release -> warn(findings, line.line(), release));
            Burdens.factor(part)
                    .filter(factor -> products.add(factor.reference()))
                    .ifPresent(factor -> {
                        Place place = findings.place(
                                part.entry(), part.activity().isHaulage() ? Field.VEHICLE : Field.FACTOR);
                        // A database's products share what is wrong with it. Each EPD stands alone.
                        burdens.finder
                                .problem(factor)
                                .filter(problem -> Burdens.isEpd(part) || libraries.add(factor.library()))
                                .ifPresent(
                                        problem -> findings.add(Finding.warning("impact.no-scores", place, problem)));
                        burdens.scores(part).ifPresent(scores -> {
                            warnOfEditions(findings, place, factor, scores);
                            warnOfOpposed(findings, place, factor, scores);
                            if (!Burdens.isEpd(part)) {
                                warnOfNegative(findings, place, factor, scores);
                            }
                        });
                    });
        }
        if (hasFlows && !hasKnown) {
            findings.warn(
                    findings.study(),
                    null,
                    "impact.no-match",
                    burdens.finder.method().name());
        }
    }

    /** For each other edition, once of the indicators that count and once of those that do not. */
    private void warnOfEditions(Findings findings, Place place, Factor epd, ProductScores scores) {
        record Group(String edition, boolean counts) {}
        burdens.finder.method().indicators().stream()
                .map(Indicator::key)
                .filter(scores.editions()::containsKey)
                .collect(Collectors.groupingBy(
                        key -> new Group(
                                scores.editions().get(key), scores.values().containsKey(key)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((group, keys) -> findings.add(Finding.warning(
                        "impact.edition",
                        place,
                        CoreMessages.TEXT.get(
                                group.counts ? "impact.edition-counts" : "impact.edition-differs",
                                epd.name(),
                                group.edition,
                                keys))));
    }

    private static void warnOfOpposed(Findings findings, Place place, Factor product, ProductScores scores) {
        if (!scores.opposed().isEmpty()) {
            var names = scores.opposed().stream()
                    .map(ElementaryFlow::name)
                    .distinct()
                    .limit(MOST_NAMED)
                    .toList();
            findings.add(Finding.warning(
                            "impact.opposed", place, CoreMessages.TEXT.get("impact.opposed", product.name(), names))
                    .causedBy(Finding.Cause.DOUBTFUL_SCORE));
        }
    }

    private void warnOfNegative(Findings findings, Place place, Factor product, ProductScores scores) {
        List<Message> names = scores.negative(burdens.finder.method().indicators()).stream()
                .map(each -> CoreMessages.TEXT.get("impact.quoted", each.name()))
                .toList();
        if (!names.isEmpty()) {
            findings.add(Finding.warning(
                            "impact.negative", place, CoreMessages.TEXT.get("impact.negative", product.name(), names))
                    .causedBy(Finding.Cause.DOUBTFUL_SCORE));
        }
    }

    /** Whether the method knows the part's flow, one of its gases, or something of its supply chain. */
    private boolean isKnown(LinePart part) {
        return burdens.scores(part).filter(scores -> !scores.values().isEmpty()).isPresent()
                || Stream.concat(burdens.flow(part).stream(), burdens.gases(part).releases().stream())
                        .anyMatch(release -> release.found().factors().isPresent());
    }

    /** Most methods have no regions, so a country that one does not list is only noted. Anything else may be a slip. */
    private void noteLocation(Findings findings, Entry line, FlowFactors factors) {
        String location = line.get(Field.FLOW_LOCATION).strip().toUpperCase(Locale.ROOT);
        if (location.isEmpty()
                || location.equals("GLO")
                || factors.factors().stream().allMatch(factor -> factor.value() == 0)
                || factors.factors().stream()
                        .anyMatch(factor -> factor.location().equalsIgnoreCase(location))) {
            return;
        }
        boolean isCountry =
                Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(location);
        findings.add(new Finding(
                "impact.location",
                isCountry ? Severity.INFO : Severity.WARNING,
                false,
                "",
                findings.place(line, Field.FLOW_LOCATION),
                CoreMessages.TEXT.get(
                        isCountry ? "impact.location" : "impact.location-code",
                        burdens.finder.method().name(),
                        line.get(Field.FLOW_LOCATION))));
    }

    /** A practitioner who expects the footprint's rule would be misled by a climate indicator that counts biogenic CO2. */
    void noteBiogenicCo2(Findings findings) {
        double kg = footprint.biogenicCo2();
        Optional<FlowFactors> factors = kg == 0
                ? Optional.empty()
                : burdens.finder.gas(GasFlow.BIOGENIC_CO2).factors();
        List<Indicator> indicators = burdens.finder.method().indicators();
        IntStream.range(0, indicators.size())
                .filter(i -> indicators.get(i).takesCo2e()
                        && factors.filter(known -> known.value(i) != 0).isPresent())
                .limit(1)
                .forEach(i -> findings.report(
                        "impact.biogenic",
                        Severity.INFO,
                        "",
                        findings.study(),
                        CoreMessages.TEXT.get(
                                "impact.biogenic", indicators.get(i).name(), kg)));
    }

    private void warn(Findings findings, Entry line, Burdens.Release release) {
        ImpactFinder.Found found = release.found();
        Message method = burdens.finder.method().name();
        if (!found.alternatives().isEmpty()) {
            findings.warn(
                    line,
                    Field.NAME,
                    "impact.ambiguous",
                    line.name(),
                    found.alternatives().stream()
                            .limit(MOST_NAMED)
                            .map(flow -> CoreMessages.TEXT.get("flow.described", flow.name(), flow.compartment()))
                            .toList());
        } else if (found.factors().isEmpty()) {
            // A flow that no list has is warned of with the footprint.
            if (!found.flow().id().isEmpty()) {
                findings.warn(
                        line,
                        Field.NAME,
                        "impact.unknown-flow",
                        line.name(),
                        found.flow().compartment(),
                        method,
                        CoreMessages.TEXT.get(
                                burdens.finder.method().proposals(found.flow()).isEmpty()
                                        ? "impact.no-proposal"
                                        : "impact.proposal"));
            }
        } else if (Double.isNaN(release.amount())) {
            findings.warn(
                    line,
                    Field.UNIT,
                    "impact.unit",
                    line.get(Field.UNIT),
                    found.flow().unit());
        } else {
            noteLocation(findings, line, found.factors().get());
        }
    }
}
