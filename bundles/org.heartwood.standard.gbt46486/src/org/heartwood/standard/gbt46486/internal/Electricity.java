package org.heartwood.standard.gbt46486.internal;

import static org.heartwood.standard.gbt46486.internal.Furniture.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Review;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Unit;

/** 8.2.4.5.3 and annex D: the regional grid's CO2 factor comes first, and non-fossil power is zero only with proof. */
record Electricity(Footprint figures, Review review) {
    static final String NATIONAL = "electricity-grid";
    private static final String CLAUSE = "8.2.4.5.3";
    private static final String REGIONAL = "electricity.regional";

    /** In kg/kWh. No grid of China is below it, and no non-fossil source above it. */
    private static final double NON_FOSSIL = 0.07;

    private static final Pattern FOREIGN_CERTIFICATE =
            Pattern.compile("(?i)(?<![a-z])(i-?recs?|tigrs?|rego)(?![a-z])|国际绿证");

    void check() {
        Map<Boolean, List<LineResult>> claimed = figures.lines().stream()
                .filter(LineResult::isElectricity)
                .collect(Collectors.partitioningBy(Electricity::isNonFossil));
        grid(claimed.get(false), !claimed.get(true).isEmpty());
        annexD(claimed.get(true), claimed.get(false));
    }

    private static boolean isNonFossil(LineResult line) {
        return perKilowattHour(line) < NON_FOSSIL
                && line.factors().stream()
                        .allMatch(factor -> factor.value() == 0
                                || factor.provenance().region().equals("CN"));
    }

    private static double perKilowattHour(LineResult line) {
        return line.factor()
                * line.basis().map(unit -> Unit.KWH.size() / unit.size()).orElse(1.0);
    }

    private void grid(List<LineResult> lines, boolean besideClaims) {
        // Where non-fossil power is used, the clause leaves the factors to annex D.
        boolean applies = !lines.isEmpty() && !besideClaims;
        review.require(Check.Topic.REGIONAL_GRID, REGIONAL, CLAUSE, true, TEXT.get("check." + REGIONAL), applies);
        Grids site = site();
        Map<List<Object>, LineResult> byFactor = new LinkedHashMap<>();
        lines.forEach(line -> byFactor.putIfAbsent(List.of(line.factors(), line.factor()), line));
        boolean replaced = false;
        for (LineResult line : byFactor.values()) {
            if (line.factors().isEmpty()) {
                typed(line, site);
            } else {
                replaced |= published(line, line.factors().get(0), site, besideClaims);
            }
        }
        // To propose a later year of a factor that should be replaced would contradict the finding above.
        if (replaced) {
            review.leaveToJudgement("electricity.current", CLAUSE, false, TEXT.get("check.electricity.current"));
        } else {
            review.clauses().electricityCurrent(CLAUSE);
        }
    }

    /** By the study's province, else by the start of its site or address. */
    private Grids site() {
        Entry study = review.inventory().study();
        return Grids.of(review.libraries(), study.get(Field.REGION), address().site());
    }

    private Grids address() {
        Entry study = review.inventory().study();
        return Grids.of(review.libraries(), study.get(Field.SITE), study.get(Field.ADDRESS));
    }

    private void typed(LineResult line, Grids site) {
        List<Factor> own = latest(site, site.regional());
        double used = perKilowattHour(line);
        boolean lower = !own.isEmpty() && own.stream().allMatch(factor -> used < factor.value() - 1e-4);
        if (lower) {
            report(line, breach(line), TEXT.get("electricity.typed-lower", named(own), used));
        } else {
            report(line, Severity.INFO, TEXT.get("electricity.typed"));
        }
    }

    /** Whether the factor is of another kind or place than the clause puts first. */
    private boolean published(LineResult line, Factor factor, Grids site, boolean besideClaims) {
        Provenance from = factor.provenance();
        boolean located = !site.regional().isEmpty();
        if (from.region().matches("CN-\\w{3,}") && !located) {
            report(line, Severity.INFO, TEXT.get("electricity.unlocated", factor.name()));
            return false;
        }
        if (site.regional().contains(from.region())) {
            if (site.contradicts(address())) {
                report(
                        line,
                        Severity.INFO,
                        TEXT.get(
                                "electricity.two-places", site.site(), address().site()));
            }
            return false;
        }
        if (besideClaims && Grids.isResidual(factor)) {
            return true;
        }
        // Table A.2's kind of factor is the standard's own default, and is accepted when it is disclosed (G5).
        boolean ofAnnexA =
                from.kind() == Provenance.Kind.LIFE_CYCLE && from.region().equals("CN");
        if (ofAnnexA
                && (line.line().has(Field.NOTE) || review.inventory().study().has(Field.FACTOR_REASON))) {
            report(line, Severity.INFO, TEXT.get("electricity.explained", factor.name()));
        } else {
            report(
                    line,
                    ofAnnexA || !located ? Severity.WARNING : breach(line),
                    TEXT.get(
                            located ? "electricity.regional-known" : "electricity.regional",
                            named(latest(site, located ? site.regional() : List.of("CN-East"))),
                            factor.name(),
                            factor.value()));
        }
        return true;
    }

    /** A reason in the line's note leaves the breach to the reviewer. */
    private static Severity breach(LineResult line) {
        return line.line().has(Field.NOTE) ? Severity.WARNING : Severity.ERROR;
    }

    private static List<Factor> latest(Grids site, List<String> grids) {
        return grids.stream()
                .flatMap(grid -> site.latest(Provenance.Kind.CO2_ONLY, grid, Integer.MAX_VALUE).stream())
                .toList();
    }

    private static List<Message> named(List<Factor> factors) {
        return factors.stream()
                .map(factor -> TEXT.get("electricity.grid", factor.reference(), factor.name(), factor.value()))
                .toList();
    }

    private void report(LineResult line, Severity severity, Message message) {
        review.report(REGIONAL, severity, CLAUSE, line.line(), Field.FACTOR, message);
    }

    private void annexD(List<LineResult> claims, List<LineResult> rest) {
        review.clauses().greenPower("D.2", true);
        residual(claims.isEmpty() ? List.of() : rest);
        judgeIf(!claims.isEmpty(), "electricity.documents", "D.2");
        if (!claims.isEmpty()) {
            review.relyOn("G6");
            review.relyOn("G7");
        }
        claims.stream()
                .map(LineResult::line)
                .filter(line -> FOREIGN_CERTIFICATE
                        .matcher(line.get(Field.CERTIFICATE) + " " + line.name())
                        .find())
                .forEach(line -> review.report(
                        "electricity.documents",
                        line.has(Field.NOTE) ? Severity.WARNING : Severity.ERROR,
                        "D.2",
                        line,
                        Field.CERTIFICATE,
                        TEXT.get("electricity.foreign-certificate")));
    }

    /** Another factor than D.1.2's needs a reason, which is for the reviewer to judge. */
    private void residual(List<LineResult> rest) {
        String rule = "electricity.residual";
        review.require(Check.Topic.RESIDUAL_GRID, rule, "D.1.2", true, TEXT.get("check." + rule), !rest.isEmpty());
        if (rest.isEmpty()) {
            return;
        }
        Grids.residual(review.libraries())
                .ifPresent(residual -> rest.stream()
                        .filter(line -> Math.abs(perKilowattHour(line) - residual.value()) > 1e-9)
                        .findFirst()
                        .ifPresent(line -> review.report(
                                rule,
                                line.line().has(Field.NOTE) ? Severity.INFO : Severity.WARNING,
                                "D.1.2",
                                line.line(),
                                Field.FACTOR,
                                TEXT.get("electricity.not-residual", residual.name(), residual.value()))));
    }

    private void judgeIf(boolean applies, String rule, String clause) {
        if (applies) {
            review.leaveToJudgement(rule, clause, true, TEXT.get("check." + rule));
        } else {
            review.require(rule, clause, true, TEXT.get("check." + rule), false);
        }
    }
}
