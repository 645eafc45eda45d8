package org.heartwood.standard.tsnr001.internal;

import static org.heartwood.standard.tsnr001.internal.WoodProducts.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Clauses;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Source;
import org.heartwood.core.standard.StandardChecks;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.Placeholders;

/** The checklist of T/TSNR-001-2023, in the order of its clauses. */
final class WoodChecks extends StandardChecks {
    /** Of the raw materials' mass (5.1.3 d). */
    private static final double AUXILIARY_LIMIT = 1e-4;

    private static final double ROUNDING = 1e-12;

    /** Fewer characters than these, with no figure among them, say only that there is no comparison. */
    private static final int SHORTEST_COMPARISON = 15;

    private static final List<Term> RELEASES = List.of(Term.B5, Term.B6, Term.B7, Term.B8);
    private static final Pattern CUSTOMER = Pattern.compile("(?i)客户|用户|经销商|门店|消费者|customer|dealer|retailer|consumer");

    /** What is said in brackets of the plant's own warehouse does not make it a customer's. */
    private static final Pattern REMARK_ON_STORE =
            Pattern.compile("(?i)(成品仓?库|(finished[- ]goods|own) warehouse)\\s*[(（][^)）]*[)）]");

    WoodChecks(Footprint figures, Review review) {
        super(TEXT, figures, review);
    }

    void run() {
        judge("scope.product", "1", true);
        judge("principle.focus", "4.1.2", true);
        judge("principle.coverage", "4.1.3", true);
        judge("principle.disclosure", "4.1.4", true);
        boundary();
        cutOff();
        data();
        report();
    }

    private void boundary() {
        review.clauses()
                .sources(
                        "5.1.2, 5.2.1",
                        true,
                        Source.MATERIALS,
                        Source.AUXILIARIES,
                        Source.PACKAGING,
                        Source.INBOUND,
                        Source.ELECTRICITY,
                        Source.FUEL,
                        Source.WATER,
                        Source.WASTE,
                        Source.DIRECT,
                        Source.SITE_TRANSPORT,
                        Source.DISTRIBUTION,
                        Source.STORAGE);
        releases();
        judge("boundary.warehouse", "5.1.2", true);
        counted()
                .filter(line ->
                        line.stage() == Stage.DISTRIBUTION && line.activity().isOwn(EntryType.TRANSPORT))
                .map(LineResult::line)
                .filter(line -> CUSTOMER.matcher(
                                REMARK_ON_STORE.matcher(line.name()).replaceAll("") + " " + line.get(Field.ROUTE))
                        .find())
                .forEach(line -> review.report(
                        "boundary.warehouse",
                        Severity.WARNING,
                        "5.1.2",
                        line,
                        Field.NAME,
                        TEXT.get("boundary.customer")));
    }

    /** B5 to B8 are four sources, and a line of one says nothing of the others. */
    private void releases() {
        Set<String> listed = figures.lines().stream()
                .filter(line -> line.status() != Status.UNUSED)
                .map(LineResult::term)
                .collect(Collectors.toSet());
        List<Message> lacking = RELEASES.stream()
                .filter(term -> !listed.contains(term.name()))
                .map(term -> TEXT.get("term." + term.name()))
                .toList();
        if (!lacking.isEmpty() && lacking.size() < RELEASES.size()) {
            review.report(
                    "sources.mandatory",
                    Severity.INFO,
                    "5.1.2, 5.2.1",
                    review.inventory().study(),
                    TEXT.get("sources.releases", lacking));
        }
    }

    private void cutOff() {
        review.clauses().cutOffSpares("5.1.3", true);
        review.clauses().cutOffExplained("5.1.3", false);
        if (figures.cutOff().stream().mapToDouble(CutOffItem::share).sum() > CutOffRule.TOTAL_LIMIT + ROUNDING) {
            review.report(
                    "cut-off.own-limit", Severity.INFO, "", review.inventory().study(), TEXT.get("cut-off.own-limit"));
        }
        judge("listed.energy", "5.1.3 a)", true);
        judge("listed.materials", "5.1.3 b)", true);
        review.clauses().haulageOfEach("5.1.3 c)", true);
        wasteHaulage();
        auxiliaries();
        judge("boundary.facilities", "5.1.3 e)", true);
    }

    /** C5, which offcuts that formula 8 leaves unburnt may need too. A transport line in production may be the waste's, which only a person can tell. */
    private void wasteHaulage() {
        List<LineResult> waste =
                counted().filter(line -> line.activity().isOwn(EntryType.WASTE)).toList();
        List<LineResult> unburnt = figures.memos(Activity.Part.BIOGENIC).stream()
                .filter(memo -> memo.activityData() != 0
                        && memo.step(Field.BURNT_SHARE)
                                .filter(share -> share.value() < 1)
                                .isPresent())
                .toList();
        requireHaulage(
                "haulage.waste",
                "5.1.3 c)",
                Stream.concat(waste.stream(), unburnt.stream()).toList());
        unburnt.stream()
                .filter(memo -> memo.line().legs().isEmpty() && !memo.line().has(Field.NOTE))
                .forEach(memo -> review.report(
                        "haulage.waste",
                        Severity.INFO,
                        "5.1.3 c)",
                        memo.line(),
                        Field.NOTE,
                        TEXT.get(
                                "haulage.unburnt",
                                Numbers.rounded(100
                                        * (1
                                                - memo.step(Field.BURNT_SHARE)
                                                        .orElseThrow()
                                                        .value())))));
        boolean maybeListed = counted()
                .anyMatch(line -> line.term().equals("C4") && line.activity().isTransport());
        waste.stream()
                .map(LineResult::line)
                .distinct()
                .filter(line -> line.legs().isEmpty())
                .forEach(line -> review.report(
                        "haulage.waste",
                        maybeListed ? Severity.INFO : Severity.WARNING,
                        "5.1.3 c)",
                        line,
                        Field.DISTANCE,
                        TEXT.get("haulage.waste")));
    }

    /** An auxiliary is measured by its mass, however little it emits (T15). */
    private void auxiliaries() {
        String rule = "cut-off.auxiliary";
        String clause = "5.1.3 d)";
        Map<Entry, Double> masses = omittedAuxiliaries();
        review.require(Check.Topic.CUT_OFF, rule, clause, true, TEXT.get("check.cut-off.auxiliary"), !masses.isEmpty());
        double raw = counted()
                .filter(line -> line.activity().isOwn(EntryType.MATERIAL))
                .mapToDouble(line -> line.mass().bought())
                .filter(Double::isFinite)
                .sum();
        masses.forEach((line, kilograms) -> {
            if (kilograms.isNaN() || raw <= 0) {
                review.report(rule, Severity.WARNING, clause, line, Field.UNIT_MASS, TEXT.get("auxiliary.unweighed"));
            } else if (kilograms / raw > AUXILIARY_LIMIT - ROUNDING) {
                review.report(
                        rule,
                        Severity.ERROR,
                        clause,
                        line,
                        Field.CUT_OFF,
                        TEXT.get("auxiliary.heavy", Numbers.rounded(100 * kilograms / raw)));
            }
        });
    }

    /** In kg per functional unit; NaN where the mass is not known. */
    private Map<Entry, Double> omittedAuxiliaries() {
        Map<Entry, Double> masses = new LinkedHashMap<>();
        figures.lines().stream()
                .filter(line -> line.status() == Status.CUT_OFF
                        && line.activity().isOwn(EntryType.AUXILIARY)
                        && line.activityData() != 0)
                .forEach(line -> masses.merge(line.line(), Math.abs(line.mass().bought()), Double::sum));
        return masses;
    }

    private void data() {
        review.clauses().factorOrder("5.2", false);
        review.clauses().noNegativeFactors("5.2.2");
        judgeIf(counted().anyMatch(Logs::countAsZero), "logs.natural", "5.2.1.1.1", true);
        judge("sources.released", "5.2.1.1.2", true);
        judgeIf(counted().anyMatch(line -> line.line().type().isFossilFuel()), "fuel.measured", "5.2.2.2.2", false);
        // The calculation reports a memo that it cannot work out under this rule.
        judgeIf(
                figures.lines().stream()
                        .anyMatch(line ->
                                line.status() != Status.UNUSED && line.line().type() == EntryType.BIOMASS),
                "biomass.memo",
                "5.2.2.2.4",
                true);
        review.clauses().biogenicApart("biomass.memo", "5.2.2.2.4");
        judgeIf(figures.carbonStock() != 0, "storage.evidence", "5.2.2.4", true);
        review.clauses().electricityCurrent("5.2.3");
    }

    private void report() {
        Clauses clauses = review.clauses();
        clauses.description("6", Field.SPECIFICATION, Field.MATERIALS);
        clauses.texts("6", Field.PRODUCER, Field.PROFILE, Field.ADDITIONAL);
        clauses.periodStated("6", true);
        comparison();
        identity();
    }

    /** A variant is a comparison that the report calculates. One in words is for the reviewer to read. */
    private void comparison() {
        String rule = "report.comparison";
        require(rule, "6", true, true);
        if (review.inventory().variants().stream()
                .anyMatch(variant -> !variant.differences().isEmpty())) {
            return;
        }
        Entry study = review.inventory().study();
        String text = study.get(Field.COMPARISON).strip();
        if (Placeholders.saysNothing(text)
                || text.replaceAll("[\\s\\p{P}]", "").length() < SHORTEST_COMPARISON && !hasFigure(text)) {
            review.report(
                    rule,
                    lack(),
                    "6",
                    study,
                    Field.COMPARISON,
                    TEXT.get("comparison.lacking", Field.COMPARISON.label()));
        } else if (hasFigure(text)) {
            review.report(rule, Severity.INFO, "6", study, Field.COMPARISON, TEXT.get("comparison.worded"));
        } else {
            review.report(rule, Severity.WARNING, "6", study, Field.COMPARISON, TEXT.get("comparison.no-figure"));
        }
    }

    private static boolean hasFigure(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private void identity() {
        String rule = "description.identity";
        require(rule, "A", true, true);
        Entry study = review.inventory().study();
        if (Placeholders.saysNothing(study.get(Field.MODEL))) {
            review.report(rule, lack(), "A", study, Field.MODEL, TEXT.get("identity.model"));
        }
        Entry product = figures.product();
        if (product != null
                && figures.property(Field.UNIT_MASS).isEmpty()
                && figures.property(Field.DENSITY).isEmpty()) {
            review.report(rule, Severity.WARNING, "A", product, Field.UNIT_MASS, TEXT.get("identity.mass"));
        }
    }

    private Severity lack() {
        return review.holdsStudyData() ? Severity.ERROR : Severity.WARNING;
    }
}
