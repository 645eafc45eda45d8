package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Review;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;

/** The kind, region and year of the electricity factors. Each is reported once, on the first line that uses it. */
final class ElectricityChecks {
    private final Review review;
    private final Map<Factor, Entry> library = new LinkedHashMap<>();
    private final Map<Factor, Entry> atSite = new LinkedHashMap<>();
    private final Map<Double, Entry> typed = new LinkedHashMap<>();

    ElectricityChecks(Review review, SortedLines lines) {
        this.review = review;
        // Many lines share one factor, and its identity is quicker to compare than its contents.
        Set<Factor> seenAtSite = Collections.newSetFromMap(new IdentityHashMap<>());
        for (LineResult line : lines.with(Trait.ELECTRICITY)) {
            boolean tabled = false;
            for (Step step : line.steps()) {
                Factor factor = step.factor();
                tabled |= factor != null;
                if (factor != null && line.stage().isDownstream()) {
                    library.putIfAbsent(factor, line.line());
                } else if (factor != null && seenAtSite.add(factor)) {
                    library.putIfAbsent(factor, line.line());
                    atSite.putIfAbsent(factor, line.line());
                }
            }
            if (!tabled) {
                typed.putIfAbsent(line.factor(), line.line());
            }
        }
    }

    private boolean any() {
        return !library.isEmpty() || !typed.isEmpty();
    }

    void lifeCycle(String clause) {
        String rule = "electricity.kind";
        review.require(Check.Topic.LIFE_CYCLE_GRID, rule, clause, true, TEXT.get("check.electricity.kind"), any());
        library.forEach((factor, line) -> {
            if (factor.provenance().kind() == Provenance.Kind.UNSTATED) {
                review.report(rule, Severity.INFO, clause, line, Field.FACTOR, TEXT.get("electricity.typed"));
            } else if (factor.provenance().kind() != Provenance.Kind.LIFE_CYCLE) {
                review.report(
                        rule, Severity.ERROR, clause, line, Field.FACTOR, TEXT.get("electricity.kind", factor.name()));
            }
        });
        typed.forEach((value, line) -> {
            Optional<Factor> official = generationAlone(value);
            review.report(
                    rule,
                    value == 0 || official.isPresent() ? Severity.ERROR : Severity.INFO,
                    clause,
                    line,
                    Field.FACTOR,
                    official.map(factor -> TEXT.get("electricity.kind", factor.name()))
                            .orElse(TEXT.get(value == 0 ? "electricity.zero" : "electricity.typed")));
        });
    }

    /** The official CO2 factor that a typed value is a copy of. They have four decimals, so a rounder value is no sure match. */
    private Optional<Factor> generationAlone(double value) {
        if (Math.round(value * 1e4) % 10 == 0) {
            return Optional.empty();
        }
        List<Factor> same = review.libraries().stream()
                .filter(each -> !each.table("grids").isEmpty())
                .flatMap(each -> each.factors().stream())
                .filter(factor -> Math.abs(factor.value() - value) < 1e-9)
                .toList();
        return same.stream().allMatch(factor -> factor.provenance().kind() == Provenance.Kind.CO2_ONLY)
                ? same.stream().findFirst()
                : Optional.empty();
    }

    void current(String clause) {
        String rule = "electricity.current";
        Entry study = review.inventory().study();
        boolean placed = study.has(Field.REGION) || study.has(Field.SITE) || study.has(Field.ADDRESS);
        if (placed || atSite.isEmpty() || !review.holdsStudyData()) {
            review.require(rule, clause, false, TEXT.get("check.electricity.current"), any());
        } else {
            review.leaveToJudgement(rule, clause, false, TEXT.get("check.electricity.current"));
        }
        Grids address = Grids.of(review.libraries(), study.get(Field.SITE), study.get(Field.ADDRESS));
        Grids grids = Grids.of(review.libraries(), study.get(Field.REGION), address.site());
        boolean inChina = !grids.regional().isEmpty();
        atSite.forEach((factor, line) -> {
            String region = factor.provenance().region();
            if (region.contains("-")
                    ? !inChina || grids.contradicts(address)
                    : inChina && region.matches("(?!CN)\\w+")) {
                review.report(
                        rule, Severity.INFO, clause, line, Field.FACTOR, Audit.TEXT.get("fit.site", factor.name()));
            }
        });
        int year = Period.of(study).map(period -> period.end().getYear()).orElse(Integer.MAX_VALUE);
        library.forEach((factor, line) -> {
            Provenance from = factor.provenance();
            if (grids.isElsewhere(factor)) {
                // The product may well be sold and used in another province.
                boolean own = atSite.containsKey(factor);
                review.report(
                        rule,
                        own ? Severity.WARNING : Severity.INFO,
                        clause,
                        atSite.getOrDefault(factor, line),
                        Field.FACTOR,
                        own
                                ? TEXT.get("electricity.elsewhere", factor.name(), grids.site())
                                : Audit.TEXT.get("fit.users-grid", factor.name()));
            } else if (factor.value() != 0) {
                grids.latest(from.kind(), from.region(), year)
                        .filter(latest -> latest.provenance().year() > from.year())
                        .ifPresent(latest -> review.report(
                                rule,
                                Severity.WARNING,
                                clause,
                                line,
                                Field.FACTOR,
                                TEXT.get(
                                        line.has(Field.FACTOR) ? "electricity.stale" : "electricity.stale-default",
                                        factor.name(),
                                        from.year(),
                                        latest.value(),
                                        latest.name())));
            }
        });
        typed.forEach((value, line) ->
                review.report(rule, Severity.INFO, clause, line, Field.FACTOR, TEXT.get("electricity.typed")));
    }
}
