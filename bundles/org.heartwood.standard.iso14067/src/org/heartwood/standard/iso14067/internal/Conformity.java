package org.heartwood.standard.iso14067.internal;

import static org.heartwood.standard.iso14067.internal.AnyProduct.TEXT;

import org.heartwood.core.factor.Provenance;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Clauses;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Quantity;

/** What any study under ISO 14067 must state. docs/standards.md says where the clause numbers come from. */
record Conformity(Footprint figures, Review review) {
    void check() {
        if (review.holdsStudyData()) {
            goalAndScope();
        } else {
            // A bare sheet has no place for these. Its report is made from a stored study, and so is a draft.
            judge("goal-and-scope", "6.3");
        }
        judge("boundary.justified", "6.3.4");
        judge("land-use", "6.4.9.5");
        review.require("storage.apart", "6.4.9.3", true, TEXT.get("check.storage.apart"), figures.carbonStock() > 0);
        if (figures.carbonStock() > 0) {
            judge("biogenic.apart", "6.4.9");
        }
        if (figures.carbonStock() > 0 || !figures.memos(Activity.Part.BIOGENIC).isEmpty()) {
            review.leaveToJudgement(
                    Check.Topic.BIOGENIC_CONVENTION,
                    "biogenic.convention",
                    "",
                    true,
                    TEXT.get("check.biogenic.convention"));
        }
        for (LineResult line : figures.lines()) {
            if (line.counted()
                    && line.line().type().isCredit()
                    && !line.line().has(Field.DISPLACES)
                    && !line.line().type().isAvoided()
                    && line.value().orElseThrow() < 0) {
                review.report("method.credit", Severity.INFO, "6.4.6", line.line(), TEXT.get("credit"));
            }
        }
    }

    private void goalAndScope() {
        Clauses clauses = review.clauses();
        clauses.texts("6.3.1", Field.GOAL);
        unit();
        clauses.sources("6.3.4", true, Source.MATERIALS, Source.PRODUCTION);
        clauses.ownCutOffRule("6.3.4.3");
        clauses.dataQuality("6.3.5", true);
        clauses.factorOrder("6.3.5", false);
        clauses.periodStated("6.3.6", true);
        clauses.allocationOrder("6.4.6", true);
        clauses.greenPower("6.4.9.4", false);
        clauses.electricityCurrent("6.4.9.4");
        generationAlone();
        scenarios();
    }

    /** A declared unit serves a partial footprint alone. */
    private void unit() {
        Entry study = review.inventory().study();
        if (study.has(Field.FUNCTIONAL_UNIT)) {
            judge("unit.stated", "6.3.3");
            if (Quantity.parse(study.get(Field.FUNCTIONAL_UNIT)).isPresent()) {
                Severity severity = counts(Stage.USE) ? Severity.WARNING : Severity.INFO;
                review.report(
                        "unit.stated",
                        severity,
                        "6.3.3",
                        study,
                        Field.FUNCTIONAL_UNIT,
                        TEXT.get("unit.bare", study.get(Field.FUNCTIONAL_UNIT)));
            }
            gaps(study);
            return;
        }
        review.require("unit.stated", "6.3.3", true, TEXT.get("check.unit.stated"), true);
        if (counts(Stage.USE) && counts(Stage.END_OF_LIFE)) {
            review.report(
                    "unit.stated", Severity.ERROR, "6.3.3", study, Field.FUNCTIONAL_UNIT, TEXT.get("unit.functional"));
        } else if (!study.has(Field.DECLARED_UNIT)) {
            review.report("unit.stated", Severity.ERROR, "6.3.3", study, Field.DECLARED_UNIT, TEXT.get("unit.blank"));
        }
    }

    /** A life cycle that reaches the end of life has each stage before it, or says why not. */
    private void gaps(Entry study) {
        if (!counts(Stage.END_OF_LIFE)) {
            return;
        }
        if (lacks(Stage.USE) && !study.has(Field.USE_SCENARIO)) {
            review.report(
                    "boundary.justified",
                    Severity.WARNING,
                    "6.3.4",
                    study,
                    Field.USE_SCENARIO,
                    TEXT.get("boundary.no-use", Field.USE_SCENARIO.label()));
        }
        if (lacks(Stage.DISTRIBUTION)) {
            review.clauses().sources("6.3.4", false, Source.DISTRIBUTION);
        }
    }

    private boolean lacks(Stage stage) {
        return figures.boundary().contains(stage)
                && figures.lines().stream()
                        .noneMatch(
                                line -> line.stage() == stage && (line.counted() || line.status() == Status.CUT_OFF));
    }

    private void scenarios() {
        if (counts(Stage.USE) || counts(Stage.END_OF_LIFE)) {
            judge("scenarios", "6.3");
        } else {
            review.require("scenarios", "6.3", true, TEXT.get("check.scenarios"), false);
        }
    }

    private boolean counts(Stage stage) {
        for (LineResult line : figures.lines()) {
            if (line.stage() == stage && line.counted()) {
                return true;
            }
        }
        return false;
    }

    private void judge(String rule, String clause) {
        review.leaveToJudgement(rule, clause, true, TEXT.get("check." + rule));
    }

    /** The study may count the supply of fuel and the grid's losses on other lines, so this only warns. */
    private void generationAlone() {
        figures.lines().stream()
                .filter(line -> line.isElectricity()
                        && line.factors().stream()
                                .anyMatch(factor -> factor.provenance().kind() == Provenance.Kind.CO2_ONLY))
                .findFirst()
                .ifPresent(line -> {
                    review.leaveToJudgement(
                            Check.Topic.LIFE_CYCLE_GRID,
                            "electricity.kind",
                            "6.4.9.4",
                            true,
                            TEXT.get("check.electricity.kind"));
                    review.report(
                            "electricity.kind",
                            Severity.WARNING,
                            "6.4.9.4",
                            line.line(),
                            Field.FACTOR,
                            TEXT.get("electricity.generation"));
                });
    }
}
