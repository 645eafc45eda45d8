package org.heartwood.standard.anjibamboo.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.CollectionForm;
import org.heartwood.core.standard.CollectionForm.Usual;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Messages;
import org.heartwood.quantity.Unit;

/** Anji bamboo flooring: all emissions less the storage benefit, to the distributor or to the grave. It prints no factors. */
public final class BambooFlooring implements Standard {
    static final Messages TEXT = new Messages(BambooFlooring.class);

    @Override
    public String id() {
        return "anji-bamboo";
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public Scope scope() {
        return new Scope(
                Scope.oneOf(Unit.CUBIC_METRE, Unit.KG),
                "4",
                Scope.upTo(Stage.END_OF_LIFE),
                Scope.upTo(Stage.DISTRIBUTION),
                "5.1");
    }

    @Override
    public CutOffRule cutOff() {
        return new CutOffRule("5.3", false, true, CutOffRule.WHOLE).netOfCredits();
    }

    @Override
    public StorageRule storage() {
        return new StorageRule(StorageRule.Benefit.NETTED, "8.2");
    }

    @Override
    public List<String> referenceLibraries() {
        return List.of("cpqs-zc005");
    }

    /** 6.2 (3) collects paint, glue and packaging under manufacturing; 5.2.1 keeps only their haulage before it. */
    @Override
    public Stage stage(Activity activity, Stage usual) {
        return isAddedMaterial(activity) ? Stage.PRODUCTION : usual;
    }

    @Override
    public boolean counts(Activity activity) {
        return !activity.type().isCredit();
    }

    @Override
    public String clauseOf(Field field) {
        return switch (field) {
            case DECLARED_UNIT, FUNCTIONAL_UNIT, SPECIFICATION, TECHNOLOGY, MATERIALS, SITE -> "4";
            case STAGES_LEFT_OUT -> "5.1";
            case STAGE -> "5.2";
            case CUT_OFF, CUT_OFF_REASON, CUT_OFF_RULE -> "5.3";
            case DISTANCE, VEHICLE, FUEL_USE -> "6";
            case POWER, MOISTURE, DENSITY -> "6.2";
            case PERIOD_START, PERIOD_END, DATA_QUALITY -> "6.6";
            case CARBON_FRACTION -> "7";
            case AMOUNT, FACTOR -> "8.1";
            case LIFE -> "8.2";
            case DATA_COLLECTION, RECOMMENDATIONS -> "9.1";
            case IDLE_POWER, IDLE_TIME -> "A";
            default -> "";
        };
    }

    @Override
    public String clause(Activity activity, Stage stage) {
        return activity.part() == Activity.Part.STOCK
                ? "7 (1)"
                : activity.part() == Activity.Part.BENEFIT ? "8.2 (3)" : "8.1 (2)";
    }

    @Override
    public void review(Footprint figures, Review review) {
        new Conformity(figures, review).check();
        Set<Stage> counted = figures.stages().keySet();
        review.relyOn("A1", activity -> activity.part() == Activity.Part.OWN);
        review.relyOn("A5", activity -> activity.part() == Activity.Part.OWN);
        for (String code : List.of("A2", "A4", "A9")) {
            review.relyOn(code, activity -> activity.part() == Activity.Part.BENEFIT);
        }
        review.relyOn("A6", BambooFlooring::isAddedMaterial);
        review.relyOn("A9", activity -> activity.part() == Activity.Part.BIOGENIC);
        review.relyOn("A10", activity -> activity.type() == EntryType.MACHINE);
        for (LineResult line : figures.lines()) {
            if (line.gross() != 0 && line.activity().isTransport()) {
                review.relyOn(line.step(Field.FUEL_USE).isPresent() ? "A12" : "A13");
            }
        }
        if (counted.contains(Stage.DISTRIBUTION) && !counted.contains(Stage.END_OF_LIFE)) {
            review.relyOn("A3");
        }
        if (figures.allocates()) {
            review.relyOn("A7");
        }
        // A report states the rule even if nothing is cut off.
        review.relyOn("A8");
    }

    private static boolean isAddedMaterial(Activity activity) {
        return activity.isOwn(EntryType.AUXILIARY, EntryType.PACKAGING);
    }

    @Override
    public Outline outline() {
        return FlooringReport.outline();
    }

    /** Annex A, with the output that it has no place for. */
    @Override
    public Set<String> advisedRules() {
        return Set.of("electricity.current", "allocation.order", "factor.order");
    }

    @Override
    public List<CollectionForm> forms() {
        return Stream.of(Usual.OUTPUT, Usual.TRANSPORT, Usual.MACHINES, Usual.MATERIALS, Usual.STORAGE)
                .map(form -> form.of(TEXT))
                .toList();
    }
}
