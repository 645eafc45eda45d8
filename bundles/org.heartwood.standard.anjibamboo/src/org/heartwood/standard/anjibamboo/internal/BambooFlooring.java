package org.heartwood.standard.anjibamboo.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Clauses;
import org.heartwood.core.standard.CollectionForm;
import org.heartwood.core.standard.CollectionForm.Usual;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Outline.Content;
import org.heartwood.core.standard.OutlineBuilder;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Source;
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
    public String clause(Activity activity, Stage stage) {
        return activity.part() == Activity.Part.STOCK
                ? "7 (1)"
                : activity.part() == Activity.Part.BENEFIT ? "8.2 (3)" : "8.1 (2)";
    }

    @Override
    public void review(Footprint figures, Review review) {
        Clauses clauses = review.clauses();
        clauses.description(
                "4",
                Field.MODEL,
                Field.SPECIFICATION,
                Field.TECHNOLOGY,
                Field.MATERIALS,
                Field.SITE,
                Field.MOISTURE,
                Field.DENSITY);
        clauses.sources(
                "5.1, 6",
                true,
                Source.MATERIALS,
                Source.AUXILIARIES,
                Source.PACKAGING,
                Source.INBOUND,
                Source.PRODUCTION,
                Source.ELECTRICITY,
                Source.WASTE,
                Source.DISTRIBUTION,
                Source.STORAGE);
        clauses.sources("6.2", false, Source.SITE_TRANSPORT);
        clauses.cutOffExplained("5.3", true);
        clauses.periodStated("6.6", true);
        clauses.periodOfAYear("6.6", false, false);
        clauses.electricityCurrent("6.6");
        clauses.allocationOrder("6.6", false);
        clauses.texts("9.1", Field.PRODUCER, Field.DATA_COLLECTION);
        Set<Stage> counted = figures.stages().keySet();
        review.require("boundary.type", "5.1", false, TEXT.get("check.boundary"), true);
        if (counted.contains(Stage.USE) != counted.contains(Stage.END_OF_LIFE)) {
            Stage missing = counted.contains(Stage.USE) ? Stage.END_OF_LIFE : Stage.USE;
            review.report(
                    "boundary.type",
                    Severity.WARNING,
                    "5.1",
                    review.inventory().study(),
                    TEXT.get("boundary", stageName(missing)));
        }
        review.relyOn("A1", activity -> activity.part() == Activity.Part.OWN);
        review.relyOn("A5", activity -> activity.part() == Activity.Part.OWN);
        for (String code : List.of("A2", "A4", "A9")) {
            review.relyOn(code, activity -> activity.part() == Activity.Part.BENEFIT);
        }
        review.relyOn("A6", BambooFlooring::isAddedMaterial);
        review.relyOn("A9", activity -> activity.part() == Activity.Part.BIOGENIC);
        review.relyOn(
                "A10",
                activity -> activity.type() == EntryType.MACHINE
                        || activity.isTransport() && !activity.gas().isEmpty());
        if (counted.contains(Stage.DISTRIBUTION) && !counted.contains(Stage.END_OF_LIFE)) {
            review.relyOn("A3");
        }
        if (figures.allocates()) {
            review.relyOn("A7");
        }
        if (!figures.cutOff().isEmpty()) {
            review.relyOn("A8");
        }
    }

    private static boolean isAddedMaterial(Activity activity) {
        return activity.isOwn(EntryType.AUXILIARY, EntryType.PACKAGING);
    }

    /** It has no template; the chapters are the items of 9.1, with the label of 9.2 and the forms of annex A. */
    @Override
    public Outline outline() {
        return new OutlineBuilder(TEXT, Field.REPORT_NUMBER)
                .haulageInMaterials()
                .chapter("overview")
                .section("producer")
                .facts(Field.PRODUCER, Field.SITE)
                .optionalFacts(Field.ADDRESS, Field.CONTACT, Field.PHONE, Field.PROFILE)
                .section("product")
                .facts(
                        Field.PRODUCT,
                        Field.MODEL,
                        Field.SPECIFICATION,
                        Field.TECHNOLOGY,
                        Field.MATERIALS,
                        Field.MOISTURE,
                        Field.DENSITY)
                .optionalFacts(Field.INTRODUCTION, Field.PICTURE)
                .section("unit", Content.UNIT)
                .section("method", Content.METHOD)
                .optionalText(Field.GOAL)
                .chapter("boundary")
                .section("diagram", Content.BOUNDARY)
                .section("cut-off", Content.CUT_OFF_RULE)
                .chapter("collection")
                .text(Field.DATA_COLLECTION)
                .section("period", Content.PERIOD)
                .section("sources", Content.DATA_SOURCES, Content.DATA_QUALITY)
                .section("allocation", Content.ALLOCATION)
                .optionalText(Field.ALLOCATION_REASON)
                .chapter("storage", Content.STORAGE)
                .chapter("calculation")
                .section("lines", Content.IMPACT, Content.INVENTORY)
                .section("results", Content.CALCULATION, Content.RESULTS)
                .chapter("reduction")
                .limitsAndImprovements()
                .comparison()
                .analyses()
                .chapter("label", Content.LABEL)
                .annex("forms", Forms.transport(), Forms.processing(), Forms.additions(), Forms.storage())
                .annexes()
                .build();
    }

    /** Annex A, with the output that it has no place for. */
    @Override
    public List<CollectionForm> forms() {
        return Stream.of(Usual.OUTPUT, Usual.TRANSPORT, Usual.MACHINES, Usual.MATERIALS, Usual.STORAGE)
                .map(form -> form.of(TEXT))
                .toList();
    }
}
