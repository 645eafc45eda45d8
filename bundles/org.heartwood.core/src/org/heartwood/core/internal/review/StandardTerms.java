package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import org.heartwood.core.result.Check;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Quantity;

/** The rows that follow from the terms that every standard states: its scope, its cut-off rule and its rule of storage. */
final class StandardTerms {
    private final Review review;
    private final Audit audit;
    private final Standard standard;
    private final Footprint figures;

    StandardTerms(Review review, Audit audit) {
        this.review = review;
        this.audit = audit;
        standard = audit.standard;
        figures = audit.figures;
    }

    void review() {
        checkScope();
        requireCutOff(standard.cutOff());
        if (standard.storage().benefit() != StorageRule.Benefit.NONE) {
            review.require(
                    "storage.life",
                    standard.storage().clause(),
                    false,
                    TEXT.get("check.storage.life"),
                    !figures.memos(Activity.Part.BENEFIT).isEmpty());
        }
    }

    private void requireCutOff(CutOffRule rule) {
        if (!rule.limited()) {
            Check.Outcome outcome = figures.omitted().isEmpty() ? Check.Outcome.PASSED : Check.Outcome.NEEDS_JUDGEMENT;
            audit.checklist.add(
                    Check.Topic.CUT_OFF,
                    "cut-off.single",
                    rule.clause(),
                    true,
                    TEXT.get("check.cut-off.criteria"),
                    outcome);
            audit.checklist.add(
                    Check.Topic.CUT_OFF,
                    "cut-off.total",
                    rule.clause(),
                    true,
                    TEXT.get("check.cut-off.effect"),
                    outcome);
            return;
        }
        Message base =
                rule.groups().size() == 1 ? rule.base().label(figures.lines()) : TEXT.get("cut-off.of-own-stage");
        Message limit = TEXT.get(rule.exactlyOnePercent() ? "cut-off.at-most" : "cut-off.under");
        review.require(
                Check.Topic.CUT_OFF,
                "cut-off.single",
                rule.clause(),
                true,
                TEXT.get("check.cut-off.single", limit, base),
                true);
        review.require(
                Check.Topic.CUT_OFF,
                "cut-off.total",
                rule.totalClause(),
                rule.totalBinds(),
                TEXT.get("check.cut-off.total", base),
                true);
    }

    private void checkScope() {
        Scope scope = standard.scope();
        Entry study = audit.study;
        // A bare amount names no function, and so is a declared unit under another name.
        boolean functional = study.has(Field.FUNCTIONAL_UNIT)
                && Quantity.parse(study.get(Field.FUNCTIONAL_UNIT)
                                .replaceFirst("(?i)^(每|per )(?=\\s*\\d)", "")
                                .replaceFirst("(?i)^(每|per )", "1 ")
                                .strip())
                        .isEmpty();
        review.require(
                "declared-unit",
                scope.unitClause(),
                true,
                TEXT.get("check.declared-unit"),
                !scope.declaredUnits().isEmpty());
        if (figures.product() != null
                && !scope.declaredUnits().isEmpty()
                && scope.declaredUnits().stream().noneMatch(figures.per()::sameAs)
                && !(functional && standard.functionalComparison().isPresent())) {
            review.report(
                    "declared-unit",
                    functional ? Severity.INFO : Severity.ERROR,
                    scope.unitClause(),
                    study,
                    TEXT.get(
                            "declared-unit.other",
                            UnitNames.of(figures.per()),
                            scope.declaredUnits().stream().map(UnitNames::of).toList()));
        }
        review.require(
                Check.Topic.MANDATORY_STAGES,
                "boundary.mandatory",
                scope.boundaryClause(),
                true,
                TEXT.get("check.boundary.mandatory"),
                !scope.mandatory().isEmpty());
        for (Stage stage : Scope.LIFE_CYCLE) {
            if (scope.mandatory().contains(stage) && !figures.boundary().contains(stage)) {
                review.report(
                        "boundary.mandatory",
                        Severity.ERROR,
                        scope.boundaryClause(),
                        study,
                        TEXT.get("boundary.mandatory", standard.stageName(stage)));
            }
        }
    }
}
