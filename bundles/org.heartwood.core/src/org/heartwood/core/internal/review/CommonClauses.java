package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.CoreMessages.TEXT;
import static org.heartwood.core.internal.review.Audit.breach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Clauses;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Placeholders;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The shared checks of one result. */
final class CommonClauses implements Clauses {
    private static final int MONTHS = 12;

    private final Review review;
    private final Audit audit;
    private final GreenPower green;
    private final Haulage haulage;
    private final Completeness completeness;
    private final Footprint figures;
    private final Entry study;
    private final List<Coverage> coverage = new ArrayList<>();

    private boolean haulageAsked;

    CommonClauses(Review review, Audit audit, GreenPower green) {
        this.review = review;
        this.audit = audit;
        this.green = green;
        figures = audit.figures;
        study = audit.study;
        haulage = new Haulage(audit);
        completeness = new Completeness(audit, haulage);
    }

    /** Names the materials with no haulage, if the standard has not asked for that under a clause of its own. */
    void finish() {
        haulage.doubtDistances();
        haulage.doubtDirection();
        if (!haulageAsked) {
            haulage.warn(coverage.stream().anyMatch(completeness::isMostlyUnhauled));
        }
    }

    List<Coverage> coverage() {
        return coverage.stream().sorted(Comparator.comparing(Coverage::source)).toList();
    }

    @Override
    public void sources(String clause, boolean shall, Source... sources) {
        String rule = shall ? "sources.mandatory" : "sources.recommended";

        List<Coverage> found = Arrays.stream(sources)
                .map(source -> completeness.among(List.of(sources), source, shall))
                .toList();
        coverage.addAll(found);
        // Words cannot prove that a mandatory source does not occur.
        boolean declared = shall && found.stream().anyMatch(each -> each.state() == Coverage.State.ABSENT);
        audit.checklist.add(
                Check.Topic.SOURCES,
                rule,
                clause,
                shall,
                TEXT.get(
                        "check.sources",
                        Arrays.stream(sources).map(Source::label).toList()),
                Audit.outcome(!declared));
        List<Message> missing = new ArrayList<>();
        for (Coverage each : found) {
            if (each.state() == Coverage.State.MISSING && each.reason().isEmpty()) {
                Message label = each.source().label();
                completeness
                        .uncounted(each.source())
                        .ifPresentOrElse(
                                line -> review.report(
                                        rule,
                                        breach(shall),
                                        clause,
                                        line.line(),
                                        line.counted() ? Field.AMOUNT : Field.STAGE,
                                        Audit.TEXT.get(
                                                line.counted() ? "sources.comes-to-zero" : "sources.other-stage",
                                                label,
                                                line.stage().label())),
                                () -> missing.add(label));
            }
        }
        if (!missing.isEmpty()) {
            review.report(rule, breach(shall), clause, study, Field.ABSENT, TEXT.get("sources.lacking", missing));
        }
        found.forEach(each -> completeness.doubt(
                each, (severity, text) -> review.report(rule, severity, clause, study, Field.ABSENT, text)));
    }

    @Override
    public void description(String clause, Field... fields) {
        stated("description.product", clause, fields);
    }

    @Override
    public void texts(String clause, Field... fields) {
        stated("report.contents", clause, fields);
    }

    private void stated(String rule, String clause, Field... fields) {
        review.require(
                rule,
                clause,
                true,
                TEXT.get("check.stated", Arrays.stream(fields).map(Field::label).toList()),
                true);
        // A standard's number and a size have figures. Words alone may be a promise of them.
        if (Stream.of(Field.PRODUCT_STANDARD, Field.SPECIFICATION)
                .filter(List.of(fields)::contains)
                .anyMatch(field -> study.get(field).chars().noneMatch(Character::isDigit))) {
            audit.checklist.leaveToJudgement(rule);
        }
        List<Field> blank = Arrays.stream(fields)
                .filter(field -> EntryType.STUDY.fields().contains(field) && !isStated(field))
                .toList();
        if (!blank.isEmpty()) {
            review.report(
                    rule,
                    breach(review.holdsStudyData()),
                    clause,
                    study,
                    blank.get(0),
                    TEXT.get("stated.study", blank.stream().map(Field::label).toList()));
        }
        Entry product = figures.product();
        for (Field field : fields) {
            if (product != null
                    && !EntryType.STUDY.fields().contains(field)
                    && figures.property(field).isEmpty()) {
                review.report(
                        rule, Severity.ERROR, clause, product, field, TEXT.get("stated.product", field.heading()));
            }
        }
    }

    /** "None" answers only a question about further information. A picture has to be attached. */
    private boolean isStated(Field field) {
        return switch (field) {
            case ADDITIONAL, ASSUMPTIONS, USE_SCENARIO ->
                study.has(field) && !Placeholders.saysNoData(study.get(field)) || Audit.states(study, field);
            case PICTURE ->
                audit.inventory
                        .picture()
                        .filter(picture ->
                                picture.isAttached() && !picture.name().matches("(?i).*\\.(txt|csv|docx?|xlsx?)"))
                        .isPresent();
            default -> Audit.states(study, field);
        };
    }

    @Override
    public void periodStated(String clause, boolean shall) {
        review.require("period.stated", clause, shall, TEXT.get("check.period"), true);
        if (Period.of(study).isEmpty()) {
            review.report(
                    "period.stated",
                    breach(shall && review.holdsStudyData()),
                    clause,
                    study,
                    Field.PERIOD_START,
                    study.has(Field.PERIOD_START) && study.has(Field.PERIOD_END)
                            ? TEXT.get("period.unreadable", study.get(Field.PERIOD_START), study.get(Field.PERIOD_END))
                            : TEXT.get("period.blank"));
        }
    }

    @Override
    public void periodOfAYear(String clause, boolean shall, boolean orMore) {
        Optional<Period> period = Period.of(study);
        review.require(
                "period.length",
                clause,
                shall,
                TEXT.get(orMore ? "check.period-least" : "check.period-year"),
                period.isPresent());
        period.map(Period::wholeMonths)
                .filter(months -> months < MONTHS || months > MONTHS && !orMore)
                .ifPresent(months -> review.report(
                        "period.length",
                        Severity.WARNING,
                        clause,
                        study,
                        Field.PERIOD_END,
                        TEXT.get("period.length", months)));
    }

    @Override
    public void cutOffExplained(String clause, boolean shall) {
        List<Entry> omitted = figures.omitted();
        review.require(
                Check.Topic.CUT_OFF,
                "cut-off.reason",
                clause,
                shall,
                TEXT.get("check.cut-off.reason"),
                !omitted.isEmpty());
        omitted.stream()
                .filter(entry -> entry.has(Field.CUT_OFF_REASON)
                        && (!Audit.states(entry, Field.CUT_OFF_REASON)
                                || Words.onlySaysCutOff(entry.get(Field.CUT_OFF_REASON))))
                .forEach(entry -> review.report(
                        "cut-off.reason",
                        Severity.WARNING,
                        clause,
                        entry,
                        Field.CUT_OFF_REASON,
                        Audit.TEXT.get("cut-off.no-reason", entry.get(Field.CUT_OFF_REASON))));
        omitted.stream()
                .filter(entry -> !entry.has(Field.CUT_OFF_REASON))
                .forEach(entry -> review.report(
                        "cut-off.reason",
                        breach(shall),
                        clause,
                        entry,
                        Field.CUT_OFF_REASON,
                        TEXT.get("cut-off.reason")));
    }

    @Override
    public void cutOffSpares(String clause, boolean norTransport) {
        List<Entry> omitted = figures.omitted();
        Message rule = TEXT.get(norTransport ? "check.cut-off.spares-transport" : "check.cut-off.spares");
        review.require(Check.Topic.CUT_OFF, "cut-off.protected", clause, true, rule, !omitted.isEmpty());
        // Only its name tells whether such an item is a fuel or a main material.
        if (omitted.stream().anyMatch(line -> line.type() == EntryType.AUXILIARY || line.type() == EntryType.INPUT)) {
            audit.checklist.leaveToJudgement("cut-off.protected");
        }
        if (norTransport && !omitted.isEmpty()) {
            haulageCutOff(clause);
        }
        Predicate<Entry> spared = line -> line.type() == EntryType.MATERIAL
                || line.type() == EntryType.BIOMASS
                || Stream.of(Source.ELECTRICITY, Source.FUEL, Source.HEAT)
                        .anyMatch(source -> source.covers(line.type(), false, Stage.PRODUCTION))
                || norTransport && line.type() == EntryType.TRANSPORT
                || isEnergyInDisguise(line);
        Stream.concat(
                        omitted.stream(),
                        audit.lines.with(Trait.UNCOUNTED).stream()
                                .filter(line -> line.status() == Status.CUT_OFF
                                        && line.process().entry().has(Field.CUT_OFF))
                                .map(LineResult::line))
                .filter(spared)
                .distinct()
                .forEach(line -> review.report(
                        "cut-off.protected",
                        Severity.ERROR,
                        clause,
                        line,
                        Field.CUT_OFF,
                        isEnergyInDisguise(line)
                                ? Audit.TEXT.get("cut-off.energy")
                                : TEXT.get("cut-off.protected", line.type().label())));
    }

    /** An input of no particular type is energy if its unit or its name says so. */
    private static boolean isEnergyInDisguise(Entry line) {
        return line.type() == EntryType.INPUT
                && (Unit.parse(line.get(Field.UNIT))
                                .filter(unit -> unit.is(Dimension.ENERGY))
                                .isPresent()
                        || Words.isFossilFuel(line));
    }

    @Override
    public void allocationOrder(String clause, boolean shall) {
        review.require("allocation.order", clause, shall, TEXT.get("check.allocation"), figures.allocates());
        boolean explained = Audit.states(study, Field.ALLOCATION_REASON);
        for (ProcessResult shared : figures.allocated()) {
            String basis = shared.process().basis();
            if (basis.equals("economic") || basis.equals("percent")) {
                review.report(
                        "allocation.order",
                        explained ? Severity.INFO : breach(shall),
                        clause,
                        shared.process().entry(),
                        Field.ALLOCATION,
                        TEXT.get(
                                explained ? "allocation.explained" : "allocation.order",
                                Field.ALLOCATION.choiceLabel(
                                        Imported.hasEconomicShares(shared.process()) ? "economic" : basis),
                                Field.ALLOCATION_REASON.label()));
            } else if (!shared.process().isCausal() && !Words.isPhysicalBasis(basis)) {
                review.report(
                        "allocation.order",
                        Severity.INFO,
                        clause,
                        shared.process().entry(),
                        Field.ALLOCATION,
                        Audit.TEXT.get("share.unknown-basis", basis, Field.ALLOCATION_REASON.label()));
            }
        }
    }

    @Override
    public void electricityLifeCycle(String clause) {
        new ElectricityChecks(review, audit.lines).lifeCycle(clause);
    }

    @Override
    public void electricityCurrent(String clause) {
        new ElectricityChecks(review, audit.lines).current(clause);
    }

    @Override
    public void validation(String clause) {
        review.leaveToJudgement("data.validation", clause, true, TEXT.get("check.validation"));
    }

    @Override
    public void factorOrder(String clause, boolean shall) {
        new FactorOrigins(audit).order(clause, shall);
    }

    @Override
    public void haulageOfEach(String clause, boolean shall) {
        haulageAsked = true;
        haulage.require(clause, shall, shall);
    }

    @Override
    public void greenPower(String clause, boolean shall) {
        green.askedUnder(clause, shall);
    }

    @Override
    public void evidence(String clause, boolean shall) {
        new Records(audit).requireEvidence(clause, shall);
    }

    @Override
    public void dataQuality(String clause, boolean shall) {
        new Statements(audit, review.holdsStudyData()).dataQuality(clause, shall);
    }

    @Override
    public void noNegativeFactors(String clause) {
        new NegativeFigures(audit).forbid(clause);
    }

    @Override
    public void ownCutOffRule(String clause) {
        new Statements(audit, review.holdsStudyData()).cutOffRule(clause);
    }

    @Override
    public void haulageOfEachDoubted(String clause) {
        haulageAsked = true;
        haulage.require(clause, true, false);
    }

    @Override
    public void sharesAddUp(String rule, String clause) {
        new Contradictions(audit).shares(rule, clause);
    }

    @Override
    public void biogenicApart(String rule, String clause) {
        new Mismatches(audit).biogenic(rule, clause);
    }

    /** An item that is cut off takes its haulage with it. As for missing haulage, only a weighty one fails. */
    private void haulageCutOff(String clause) {
        List<LineResult> goods = audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING)
                .toList();
        double all = Balances.sum(goods.stream());
        Stream.concat(goods.stream(), audit.beforeGate(EntryType.WASTE))
                .filter(line -> line.status() == Status.CUT_OFF
                        && line.line().legs().stream()
                                .anyMatch(leg -> !leg.get(Field.DISTANCE).equals("0")))
                // The standard says itself which auxiliaries may be ignored.
                .filter(line ->
                        line.line().type() != EntryType.AUXILIARY && line.line().type() != EntryType.MATERIAL)
                .forEach(line -> review.report(
                        "cut-off.protected",
                        breach(line.mass().bought() >= Haulage.SMALL * all),
                        clause,
                        line.line(),
                        Field.DISTANCE,
                        Audit.TEXT.get("cut-off.haulage")));
    }
}
