package org.heartwood.standard.iso14067.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Messages;

/** ISO 14067:2018: every stage and gas, with stored and biogenic carbon apart. It leaves the cut-off limits to the study. */
public final class AnyProduct implements Standard {
    static final Messages TEXT = new Messages(AnyProduct.class);

    @Override
    public String id() {
        return "iso-14067";
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public Scope scope() {
        return new Scope(List.of(), "6.3.3", Scope.upTo(Stage.END_OF_LIFE), Set.of(), "6.3.4");
    }

    @Override
    public CutOffRule cutOff() {
        return CutOffRule.leftToStudy("6.3.4.3");
    }

    @Override
    public StorageRule storage() {
        return new StorageRule(StorageRule.Benefit.NONE, "6.4.9.3");
    }

    @Override
    public boolean statesOrigins() {
        return true;
    }

    @Override
    public Optional<String> functionalComparison() {
        return Optional.of("6.3.3");
    }

    /** The first tells fossil from biogenic methane; the second has the fluorinated gases. */
    @Override
    public List<String> referenceLibraries() {
        return List.of("ipcc-ar6", "cpqs-zc005");
    }

    @Override
    public String clause(Activity activity, Stage stage) {
        return activity.part() == Activity.Part.STOCK
                ? "6.4.9.3"
                : activity.part() == Activity.Part.BIOGENIC ? "6.4.9" : "6.4";
    }

    @Override
    public void review(Footprint figures, Review review) {
        new Conformity(figures, review).check();
    }

    @Override
    public boolean isGeneral() {
        return true;
    }

    @Override
    public Outline outline() {
        return StudyReport.outline();
    }
}
