package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Place;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ReviewRecord;

/** A reviewer's decision that a row is not met counts as the software's own finding would: a broken "shall" makes the report a draft. */
final class Objections {
    private Objections() {}

    /** The findings, with one more for each such row. Faults stay first, and the others in order of severity. */
    static List<Finding> addTo(
            List<Finding> findings, List<Check> checks, Standard standard, Inventory study, Footprint figures) {
        if (study.review().decisions().isEmpty()) {
            return findings;
        }
        Entry product = figures.product();
        Place place = Place.of("", 0, null, null, study.study().id(), TEXT.get("review.place"));
        Stream<Finding> objections = checks.stream()
                .flatMap(row ->
                        study.review().decision(standard.id(), row, product == null ? "" : product.id()).stream()
                                .filter(decision -> decision.verdict() == ReviewRecord.Verdict.NOT_MET)
                                .map(decision -> new Finding(
                                        "review.not-met",
                                        row.shall() ? Severity.ERROR : Severity.WARNING,
                                        false,
                                        row.clause(),
                                        place,
                                        TEXT.get(
                                                "review.not-met",
                                                decision.reason().author(),
                                                decision.reason().date(),
                                                row.gist(),
                                                decision.reason().text()),
                                        Finding.Cause.OBJECTION)));
        return Stream.concat(findings.stream(), objections)
                .sorted(Comparator.<Finding, Boolean>comparing(finding -> !finding.fault())
                        .thenComparing(Finding::severity, Severity.GRAVEST_FIRST))
                .toList();
    }
}
