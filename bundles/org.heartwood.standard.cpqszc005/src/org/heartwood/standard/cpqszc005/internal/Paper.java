package org.heartwood.standard.cpqszc005.internal;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Status;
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

/** T/CPQS ZC005-2025: every stage but use, with the cut-off tested by stage and all secondary data scored. */
public final class Paper implements Standard {
    static final Messages TEXT = new Messages(Paper.class);

    @Override
    public String id() {
        return "cpqs-zc005";
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public Optional<LocalDate> published() {
        return Optional.of(LocalDate.of(2025, 10, 14));
    }

    @Override
    public Scope scope() {
        return new Scope(
                Scope.oneOf(Unit.KG),
                "5.2",
                EnumSet.complementOf(EnumSet.of(Stage.USE)),
                Scope.upTo(Stage.PRODUCTION),
                "5.3.1");
    }

    /** Inbound transport is part of the materials stage (5.3.2). */
    @Override
    public CutOffRule cutOff() {
        return new CutOffRule(
                "5.4.1",
                true,
                true,
                List.of(
                        Scope.upTo(Stage.INBOUND),
                        Set.of(Stage.PRODUCTION),
                        Set.of(Stage.DISTRIBUTION),
                        Set.of(Stage.END_OF_LIFE)));
    }

    @Override
    public StorageRule storage() {
        return new StorageRule(StorageRule.Benefit.NONE, "");
    }

    @Override
    public List<String> referenceLibraries() {
        return List.of(library());
    }

    @Override
    public Optional<String> functionalComparison() {
        return Optional.of("5.2");
    }

    /** 7.3 counts fuel with its transport in manufacturing. */
    @Override
    public Stage stage(Activity activity, Stage usual) {
        return activity.type().isFossilFuel() || activity.type() == EntryType.BIOMASS ? Stage.PRODUCTION : usual;
    }

    @Override
    public boolean counts(Activity activity) {
        return !activity.type().isCredit();
    }

    @Override
    public String clauseOf(Field field) {
        return switch (field) {
            case GOAL -> "4";
            case PRODUCT, MODEL, SPECIFICATION, MATERIALS -> "5.1";
            case DECLARED_UNIT, FUNCTIONAL_UNIT -> "5.2";
            case STAGE -> "5.3";
            case STAGES_LEFT_OUT -> "5.3.1";
            case CUT_OFF, CUT_OFF_RULE -> "5.4.1";
            case CUT_OFF_REASON -> "5.4.2";
            case PERIOD_START, PERIOD_END, PRODUCTION_START -> "6.1.2";
            case AMOUNT, FACTOR, DISTANCE, VEHICLE, FUEL_USE -> "6.1.3";
            case DATA_QUALITY -> "6.2";
            case SOURCE -> "6.2.1";
            case FACTOR_YEAR, FACTOR_REGION -> "6.2.2";
            case ALLOCATION, ALLOCATION_SHARE, ALLOCATION_QUANTITY, ALLOCATION_REASON, PRICE -> "6.3.2";
            case TIR, TER, GER -> "8";
            case CONCLUSIONS, ASSUMPTIONS, RECOMMENDATIONS -> "9.1";
            case INTRODUCTION, USE_SCENARIO, FACTOR_SOURCE -> "10";
            default -> "";
        };
    }

    @Override
    public String clause(Activity activity, Stage stage) {
        return switch (stage) {
            case MATERIALS, INBOUND -> "7.2 (2)";
            case PRODUCTION -> "7.3 (3)";
            case DISTRIBUTION -> "7.4 (4)";
            case END_OF_LIFE -> "7.5 (5)";
            case USE -> "";
        };
    }

    @Override
    public void review(Footprint figures, Review review) {
        new PaperChecks(figures, review).run();
        review.relyOn(
                "P8", activity -> activity.part() == Activity.Part.BIOGENIC || activity.part() == Activity.Part.STOCK);
        review.relyOn("P9", activity -> activity.type().isFossilFuel());
        if (figures.stages().keySet().stream().anyMatch(Stage::isDownstream)) {
            review.relyOn("P2");
        }
        if (figures.lines().stream()
                .anyMatch(line -> line.stage() == Stage.USE && line.status() == Status.OUTSIDE_BOUNDARY)) {
            review.relyOn("P3");
        }
        if (figures.product() != null && !review.inventory().study().has(Field.FUNCTIONAL_UNIT)) {
            review.relyOn("P10");
        }
        if (!figures.cutOff().isEmpty()) {
            review.relyOn("P5");
        }
    }

    @Override
    public Outline outline() {
        return PaperReport.outline();
    }

    /** Table B.1, with the output, distribution and end of life that it has no place for. */
    @Override
    public Set<String> advisedRules() {
        return Set.of("evidence.attached");
    }

    @Override
    public List<CollectionForm> forms() {
        return List.of(
                Usual.OUTPUT.of(TEXT),
                scored(Usual.MATERIALS, Field.ITEM_SPECIFICATION, Field.MATERIAL, Field.SUPPLIER_ADDRESS),
                scored(Usual.ENERGY, Field.SUPPLY_FACTOR, Field.PURPOSE),
                scored(Usual.WASTE, Field.TREATMENT_METHOD),
                scored(Usual.GASES, Field.TREATMENT_METHOD),
                scored(Usual.TRANSPORT),
                scored(Usual.END_OF_LIFE, Field.TREATMENT_METHOD));
    }

    /** With the columns that tell primary data from secondary, and score the secondary (clause 8). */
    private static CollectionForm scored(Usual form, Field... more) {
        return form.of(
                TEXT,
                Stream.concat(Stream.of(more), Stream.of(Field.FACTOR_KIND, Field.TIR, Field.TER, Field.GER))
                        .toArray(Field[]::new));
    }
}
