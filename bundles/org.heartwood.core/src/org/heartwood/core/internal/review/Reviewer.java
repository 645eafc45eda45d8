package org.heartwood.core.internal.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.host.PluginFailure;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Checker;
import org.heartwood.core.standard.Clauses;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;

/** Runs the checks in their order: the standard's, the plug-ins' and those that hold under every standard. */
public final class Reviewer implements Review {
    private final Standard standard;
    private final Inventory inventory;
    private final Findings found;
    private final Catalog catalog;
    private final Footprint figures;
    private final Audit audit;
    private final Checklist checklist;
    private final GreenPower green;
    private final List<EvaluatedEntry> claimedElsewhere;
    private final Map<String, FieldValues> values;
    private final Balances goods;
    private final Energies energies;
    private final List<Balance> balances;
    private final CommonClauses clauses;
    private final Disclosure disclosure;

    /** {@code claimedElsewhere} are the lines under certificates that belong to the study's other products. */
    public Reviewer(Audit audit, List<EvaluatedEntry> claimedElsewhere, Map<String, FieldValues> values) {
        this.audit = audit;
        this.values = values;
        this.claimedElsewhere = claimedElsewhere;
        standard = audit.standard;
        inventory = audit.inventory;
        found = audit.found;
        catalog = audit.catalog;
        figures = audit.figures;
        checklist = audit.checklist;
        disclosure = new Disclosure(catalog, standard);
        green = new GreenPower(audit);
        clauses = new CommonClauses(this, audit, green);
        goods = new Balances(audit);
        energies = new Energies(audit, green);
        Optional<Balance> carbon = standard.statesOrigins() ? CarbonCycle.of(audit, goods) : goods.carbon(false);
        balances = Stream.of(goods.mass(), carbon, energies.balance())
                .flatMap(Optional::stream)
                .toList();
    }

    public Result result(List<Pin> pins, Progress progress) {
        new StandardTerms(this, audit).review();
        audit.lines.factors().forEach(disclosure::disclose);
        standard.review(figures, this);
        for (Checker checker : catalog.checkers()) {
            progress.check();
            int before = checklist.size();
            try {
                checker.review(standard, figures, this);
            } catch (PluginFailure e) {
                // The plug-in stopped half way, so its rows could pass only for want of findings.
                checklist.dropFrom(before);
                report("plugin.failed", Severity.WARNING, "", inventory.study(), e.text());
            }
        }
        progress.check();
        applyCommonRules();
        progress.check();
        var findings = new FindingList(inventory.findings(), found.list());
        if (findings.hasImpossible()) {
            checklist.add(
                    Check.Topic.OTHER,
                    "conservation",
                    "",
                    true,
                    Audit.TEXT.get("row.conservation"),
                    Check.Outcome.FAILED);
        }
        List<Check> checks = checklist.decide(findings.all());
        return new Result(
                standard,
                inventory,
                figures,
                Objections.addTo(findings.shown(), checks, standard, inventory, figures),
                checks,
                clauses.coverage(),
                disclosure.errata(),
                disclosure.borrowed(),
                pins,
                balances,
                Result.FOOTPRINT,
                values);
    }

    @Override
    public FieldValues values(Entry entry) {
        return values.getOrDefault(entry.id(), FieldValues.NONE);
    }

    /** They come after the standard's own, which may put one of them under a clause. */
    private void applyCommonRules() {
        audit.noteQuestioned();
        clauses.finish();
        new StoredCarbon(audit).review();
        green.review(claimedElsewhere);
        Conservation.review(audit, goods);
        energies.review(goods.productKilograms());
        new Zeros(audit).review(green);
        new DoubleCounts(audit, energies).review();
        new Records(audit).review(green::claims);
        new FactorOrigins(audit).age();
        EpdValidity.check(audit);
        new Dates(audit).review();
        new NegativeFigures(audit).review(holdsStudyData());
        new NetUse(audit, energies).review();
        new Mismatches(audit).review();
        new Ranges(audit).review();
        new PowerFactors(audit, green).review();
        new Contradictions(audit).review();
        new StatedTwice(audit).review();
        new Sharing(audit).review(goods.productKilograms());
        new Omissions(audit).review(goods.productKilograms());
        new Unproven(audit).review();
    }

    @Override
    public Inventory inventory() {
        return inventory;
    }

    @Override
    public List<FactorLibrary> libraries() {
        return catalog.libraries();
    }

    @Override
    public List<Balance> balances() {
        return balances;
    }

    @Override
    public Clauses clauses() {
        return clauses;
    }

    @Override
    public void report(String rule, Severity severity, String clause, Entry entry, Field field, Message message) {
        found.add(new Finding(rule, severity, false, clause, found.place(entry, field), message));
    }

    @Override
    public void leaveToJudgement(String rule, String clause, boolean shall, Message requirement) {
        leaveToJudgement(Check.Topic.OTHER, rule, clause, shall, requirement);
    }

    @Override
    public void leaveToJudgement(Check.Topic topic, String rule, String clause, boolean shall, Message requirement) {
        checklist.add(topic, rule, clause, shall, requirement, Check.Outcome.NEEDS_JUDGEMENT);
    }

    @Override
    public void report(String rule, Severity severity, String clause, Entry entry, Message message) {
        found.report(rule, severity, clause, entry, message);
    }

    @Override
    public void require(String rule, String clause, boolean shall, Message requirement, boolean applies) {
        require(Check.Topic.OTHER, rule, clause, shall, requirement, applies);
    }

    @Override
    public void require(
            Check.Topic topic, String rule, String clause, boolean shall, Message requirement, boolean applies) {
        checklist.add(
                topic, rule, clause, shall, requirement, applies ? Check.Outcome.PASSED : Check.Outcome.NOT_APPLICABLE);
    }

    @Override
    public void relyOn(String code) {
        disclosure.relyOn(code);
    }

    @Override
    public void relyOn(String code, Predicate<Activity> ifAny) {
        if (figures.lines().stream()
                .anyMatch(line -> (line.counted() || line.status() == Status.MEMO) && ifAny.test(line.activity()))) {
            relyOn(code);
        }
    }
}
