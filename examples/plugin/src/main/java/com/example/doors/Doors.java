package com.example.doors;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Source;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Messages;
import org.heartwood.quantity.Unit;

/** An invented standard for wooden doors: one piece, from cradle to gate, with offcuts added to the materials. */
public final class Doors implements Standard {
    static final Messages TEXT = new Messages(Doors.class);

    /** The plug-in's symbolic name, and the id of the field in plugin.xml. */
    static final String OFFCUTS = "com.example.doors.offcuts";

    private static final double USUAL_OFFCUTS = 5;

    /** Its factor library has the same id. */
    @Override
    public String id() {
        return "example-doors";
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public Scope scope() {
        return new Scope(
                Scope.oneOf(Unit.PIECE), "4.1", Scope.upTo(Stage.PRODUCTION), Scope.upTo(Stage.PRODUCTION), "4.2");
    }

    @Override
    public CutOffRule cutOff() {
        return new CutOffRule("4.3", true, true, CutOffRule.WHOLE);
    }

    @Override
    public StorageRule storage() {
        return new StorageRule(StorageRule.Benefit.NONE, "5.3");
    }

    @Override
    public List<String> referenceLibraries() {
        return List.of("ipcc-ar6");
    }

    @Override
    public Optional<String> defaultFactor(Category category, String subject) {
        return category == Category.ELECTRICITY ? Optional.of("grid") : Optional.empty();
    }

    /** A figure is the product of its steps, so one more step shows in the trace and the report by itself. */
    @Override
    public List<Step> evaluate(Activity activity, List<Step> usual) {
        if (!activity.isOwn(EntryType.MATERIAL)) {
            return usual;
        }
        double percent = activity.values().number(OFFCUTS).orElse(USUAL_OFFCUTS);
        return Stream.concat(usual.stream(), Stream.of(Step.of(TEXT.get("allowance"), 1 + percent / 100, "")))
                .toList();
    }

    @Override
    public String clause(Activity activity, Stage stage) {
        return activity.isOwn(EntryType.MATERIAL) ? "5.1" : "5.2";
    }

    @Override
    public void review(Footprint figures, Review review) {
        review.clauses().sources("4.2", true, Source.MATERIALS, Source.ELECTRICITY);
    }
}
