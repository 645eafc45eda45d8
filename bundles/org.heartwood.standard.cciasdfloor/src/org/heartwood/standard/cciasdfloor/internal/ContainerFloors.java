package org.heartwood.standard.cciasdfloor.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.factor.Category;
import org.heartwood.core.result.Footprint;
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

/** T/CCIASD, a draft: A + B + C to the factory gate, with the stock and its benefit disclosed beside it. */
public final class ContainerFloors implements Standard {
    static final Messages TEXT = new Messages(ContainerFloors.class);

    @Override
    public String id() {
        return "cciasd-floor";
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public Scope scope() {
        Set<Stage> stages = Scope.upTo(Stage.PRODUCTION);
        return new Scope(Scope.oneOf(Unit.CUBIC_METRE), "5.2", stages, stages, "5.3.1");
    }

    @Override
    public CutOffRule cutOff() {
        return new CutOffRule("5.4", true, true, CutOffRule.WHOLE).netOfCredits();
    }

    @Override
    public StorageRule storage() {
        return new StorageRule(StorageRule.Benefit.APART, "7.5.2");
    }

    @Override
    public List<String> referenceLibraries() {
        return List.of(library(), "cpqs-zc005");
    }

    @Override
    public Optional<String> defaultFactor(Category category, String subject) {
        if (category == Category.FUEL_SUPPLY && subject.equals("diesel")) {
            return Optional.of("diesel-upstream");
        }
        return category == Category.ELECTRICITY ? Optional.of("electricity-grid") : Optional.empty();
    }

    /** Formula (4) subtracts recovered heat and nothing else; 3.4 names three gases. */
    @Override
    public boolean counts(Activity activity) {
        return activity.type() != EntryType.EXPORT
                && !activity.type().isAvoided()
                && !activity.releasesOtherThan("co2", "ch4", "n2o");
    }

    @Override
    public List<String> terms() {
        return List.of("A", "B", "C");
    }

    @Override
    public String term(Activity activity, Stage stage) {
        boolean emitted = activity.part() == Activity.Part.OWN || activity.part() == Activity.Part.SUPPLY;
        if (!emitted) {
            return "";
        }
        return switch (stage) {
            case MATERIALS -> "A";
            case INBOUND -> "B";
            case PRODUCTION -> "C";
            case DISTRIBUTION, USE, END_OF_LIFE -> "";
        };
    }

    @Override
    public String clauseOf(Field field) {
        return switch (field) {
            case GOAL -> "4";
            case PRODUCT, PICTURE, MODEL, SPECIFICATION, PRODUCT_STANDARD, MATERIALS, FUNCTION, PERFORMANCE -> "5.1";
            case DECLARED_UNIT, DENSITY -> "5.2";
            case STAGES_LEFT_OUT -> "5.3.1";
            case STAGE -> "5.3.2";
            case CUT_OFF, CUT_OFF_REASON, CUT_OFF_RULE -> "5.4";
            case SOURCE -> "6.1.1";
            case ORIGIN, PURCHASED, OPENING_STOCK, CLOSING_STOCK -> "6.1.2";
            case FACTOR, FACTOR_KIND, FACTOR_SOURCE, FACTOR_REASON -> "6.1.3";
            case AMOUNT -> "6.2";
            case DATA_QUALITY -> "6.3";
            case PERIOD_START, PERIOD_END -> "6.3.1 d)";
            case FACTOR_YEAR, FACTOR_REGION -> "6.3.2";
            case ALLOCATION, ALLOCATION_SHARE -> "6.5";
            case DISTANCE, VEHICLE -> "7.3";
            case SUPPLY_FACTOR -> "7.4.3, 7.4.4";
            case MOISTURE, MOISTURE_BASIS, CARBON_FRACTION -> "7.5.1";
            case LIFE -> "7.5.2";
            case CONCLUSIONS, ASSUMPTIONS, RECOMMENDATIONS -> "8.1";
            case ALLOCATION_REASON -> "8.2.1";
            default -> "";
        };
    }

    @Override
    public String clause(Activity activity, Stage stage) {
        if (activity.isTransport() && !activity.type().isWaste()) {
            return "7.3 (3)";
        }
        return switch (activity.type()) {
            case MATERIAL, AUXILIARY, PACKAGING, INPUT -> "7.2 (2)";
            case ELECTRICITY, MACHINE -> "7.4.1 (5)";
            case HEAT, STEAM, HOT_WATER -> "7.4.2 (6)";
            case FUEL, VEHICLE_FUEL -> "7.4.3 (7)";
            case BIOMASS -> "7.4.4 (8)";
            case WASTE, WASTEWATER -> "7.4.5 (9)";
            case HEAT_EXPORT -> "7.4.6 (10)";
            case STORAGE -> activity.part() == Activity.Part.STOCK ? "7.5.1 (11)" : "7.5.2 (12)";
            default -> "7.1 (1)";
        };
    }

    @Override
    public void review(Footprint figures, Review review) {
        new FloorChecks(figures, review).run();
        for (String code : List.of("C1", "C2", "C3", "C4", "C5")) {
            review.relyOn(code, activity -> activity.part() == Activity.Part.STOCK);
        }
        review.relyOn("C6", activity -> activity.type().isMaterial() || activity.type() == EntryType.WASTE);
        review.relyOn("C7", activity -> activity.type() == EntryType.HEAT_EXPORT);
        review.relyOn(
                "C9",
                activity -> activity.isOwn(
                        EntryType.BIOMASS, EntryType.HEAT, EntryType.STEAM, EntryType.HOT_WATER, EntryType.WASTE));
        review.relyOn(
                "C12",
                activity -> activity.isHaulage()
                        && (activity.type().isFossilFuel() || activity.type() == EntryType.BIOMASS));
        review.relyOn("C16", activity -> activity.releasesOtherThan("co2"));
        if (figures.lines().stream()
                .anyMatch(
                        line -> line.gross() != 0 && line.step(Field.OXIDATION).isPresent())) {
            review.relyOn("C10");
        }
        if (figures.allocates()) {
            review.relyOn("C8");
        }
    }

    @Override
    public Outline outline() {
        return FloorReport.outline();
    }

    /** It has no forms; these follow the lists of 6.2. */
    @Override
    public List<CollectionForm> forms() {
        return List.of(
                Usual.OUTPUT.of(TEXT),
                Usual.MATERIALS.of(TEXT, Field.MATERIAL),
                Usual.ENERGY.of(
                        TEXT,
                        Field.SUPPLY_FACTOR,
                        Field.MOISTURE,
                        Field.CARBON_FRACTION,
                        Field.DISTANCE,
                        Field.VEHICLE),
                Usual.WASTE.of(TEXT, Field.TREATMENT_METHOD),
                Usual.STORAGE.of(TEXT));
    }
}
