package org.heartwood.standard.tsnr001.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.heartwood.core.factor.Category;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.CollectionForm;
import org.heartwood.core.standard.CollectionForm.Usual;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Messages;
import org.heartwood.quantity.Unit;

/** T/TSNR-001-2023, a draft: P = A + B + C − D, from the materials to the warehouse. */
public final class WoodProducts implements Standard {
    static final Messages TEXT = new Messages(WoodProducts.class);

    private record Share(Field field, double usualPercent) {}

    /** The three shares of formula (8), from the standard's one bamboo-flooring plant. */
    private static final List<Share> MEMO_SHARES = List.of(
            new Share(Field.BURNT_SHARE, 20), new Share(Field.BOILER_EFFICIENCY, 60), new Share(Field.HEAT_SHARE, 70));

    @Override
    public String id() {
        return "tsnr-001";
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public Scope scope() {
        Set<Stage> stages = Scope.upTo(Stage.DISTRIBUTION);
        return new Scope(Scope.oneOf(Unit.PIECE, Unit.CUBIC_METRE), "5.1.1", stages, stages, "5.1.2");
    }

    @Override
    public CutOffRule cutOff() {
        return new CutOffRule("5.1.3", false, false, CutOffRule.WHOLE).withAdvisedTotal();
    }

    @Override
    public StorageRule storage() {
        return new StorageRule(StorageRule.Benefit.NETTED, "5.2.2.4");
    }

    @Override
    public List<String> referenceLibraries() {
        return List.of("cpqs-zc005");
    }

    @Override
    public Optional<String> defaultFactor(Category category, String subject) {
        return Optional.ofNullable(
                Map.of(Category.ELECTRICITY, "electricity-grid", Category.CARBON_FRACTION, "carbon-fraction-default")
                        .get(category));
    }

    @Override
    public boolean counts(Activity activity) {
        return !activity.type().isCredit();
    }

    @Override
    public boolean countsFuelSupply() {
        return false;
    }

    @Override
    public boolean needsBiomassFactor() {
        return false;
    }

    @Override
    public boolean isFreeOfBurden(Entry line) {
        return Logs.areIn(line);
    }

    /** Formula (8) starts from all the waste arising. */
    @Override
    public List<Step> evaluate(Activity activity, List<Step> usual) {
        if (!isBiomassMemo(activity)) {
            return usual;
        }
        List<Step> steps = new ArrayList<>(usual);
        for (Share share : MEMO_SHARES) {
            double percent = activity.numbers().getOrDefault(share.field, share.usualPercent);
            steps.add(new Step(share.field, percent / 100, "", "", null, Step.Role.CONVERSION, null));
        }
        return steps;
    }

    @Override
    public List<String> terms() {
        return Arrays.stream(Term.values()).map(Term::name).toList();
    }

    @Override
    public String term(Activity activity, Stage stage) {
        return Term.of(activity, stage).map(Term::name).orElse("");
    }

    @Override
    public String clauseOf(Field field) {
        return switch (field) {
            case DECLARED_UNIT, FUNCTIONAL_UNIT -> "5.1.1";
            case STAGES_LEFT_OUT -> "5.1.2";
            case CUT_OFF, CUT_OFF_RULE -> "5.1.3";
            case FUEL_USE -> "5.2";
            case STAGE -> "5.2.1";
            case AMOUNT, FACTOR -> "5.2.2";
            case NCV, CARBON_CONTENT, OXIDATION -> "5.2.2.2.2";
            case BURNT_SHARE, BOILER_EFFICIENCY, HEAT_SHARE -> "5.2.2.2.4";
            case DISTANCE, VEHICLE -> "5.2.2.3";
            case CARBON_FRACTION, LIFE -> "5.2.2.4";
            case PRODUCER, PROFILE, INTRODUCTION, PERIOD_START, PERIOD_END, DATA_COLLECTION, ADDITIONAL, COMPARISON ->
                "6";
            case SPECIFICATION -> "A";
            case ORIGIN, PURPOSE, SOURCE, SUPPLIER, SUPPLIER_ADDRESS -> "C.2";
            case TECHNOLOGY, TREATMENT_METHOD -> "C.3";
            case ROUTE -> "C.4";
            default -> "";
        };
    }

    @Override
    public String clause(Activity activity, Stage stage) {
        return Term.of(activity, stage)
                .map(Term::clause)
                .orElse(activity.part() == Activity.Part.STOCK ? "5.2.2.4 (21)" : "5.2.2.2.4 (8)");
    }

    @Override
    public void review(Footprint figures, Review review) {
        new WoodChecks(figures, review).run();
        review.relyOn("T1", activity -> activity.isOwn(EntryType.FUEL, EntryType.VEHICLE_FUEL));
        review.relyOn("T2", Activity::isTransport);
        Predicate<Activity> weighted = activity -> !activity.type().isFossilFuel() && activity.releasesOtherThan("co2");
        review.relyOn("T5", weighted);
        review.relyOn("T6", weighted);
        review.relyOn("T7", WoodProducts::isBiomassMemo);
        review.relyOn("T26", activity -> activity.isOwn(EntryType.WASTE));
        review.relyOn("T8", WoodProducts::isBiomassMemo);
        review.relyOn("T9", activity -> activity.isOwn(EntryType.PROCESS_EMISSION));
        for (String code : List.of("T10", "T11", "T12")) {
            review.relyOn(code, activity -> activity.part() == Activity.Part.BENEFIT);
        }
        review.relyOn("T16", activity -> activity.isOwn(EntryType.WATER, EntryType.FUGITIVE));
        review.relyOn("T29", activity -> activity.type().isHeat());
        if (!figures.cutOff().isEmpty()) {
            review.relyOn("T15");
        }
        for (LineResult line : figures.lines()) {
            if (line.counted() && (line.term().equals("A3") || line.term().equals("C6"))) {
                review.relyOn("T17");
            }
            if (line.isElectricity()
                    && line.gross() > 0
                    && line.tabledFactor()
                            .filter(factor -> factor.library().equals(library()))
                            .isEmpty()) {
                review.relyOn("T30");
            }
            if (Logs.countAsZero(line)) {
                review.relyOn("T22");
            }
            if (line.counted() && line.term().equals("C4") && WoodFormulas.burnsFuel(line)) {
                review.relyOn("T18");
            }
            if (line.status() == Status.MEMO && isBiomassMemo(line.activity())) {
                review.relyOn(line.line().has(Field.FACTOR) ? "T27" : "T28");
            }
        }
    }

    static boolean isBiomassMemo(Activity activity) {
        return activity.type() == EntryType.BIOMASS && activity.part() == Activity.Part.BIOGENIC;
    }

    @Override
    public Outline outline() {
        return WoodReport.outline();
    }

    /** Annex C. A vehicle's name tells its fuel, and the columns that every form has give the kind of data and their source. */
    @Override
    public Set<String> advisedRules() {
        return Set.of("electricity.current", "cut-off.reason");
    }

    @Override
    public List<CollectionForm> forms() {
        return List.of(
                Usual.OUTPUT.of(TEXT, Field.ALLOCATION_QUANTITY),
                Usual.MATERIALS.of(
                        TEXT, Field.MATERIAL, Field.ITEM_SPECIFICATION, Field.PURPOSE, Field.SUPPLIER_ADDRESS),
                Usual.ENERGY.of(TEXT, Field.MOISTURE, Field.CARBON_FRACTION),
                Usual.WASTE.of(TEXT, Field.TREATMENT_METHOD, Field.SUPPLIER_ADDRESS),
                Usual.GASES.of(TEXT, Field.PURPOSE),
                Usual.TRANSPORT.of(TEXT, Field.ROUTE),
                Usual.STORAGE.of(TEXT));
    }
}
