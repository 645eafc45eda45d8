package org.heartwood.standard.cpqszc005.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Messages;
import org.heartwood.quantity.Unit;

/** T/CPQS ZC005-2025: every stage but use, with the cut-off tested by stage and all secondary data scored. */
public final class Paper implements Standard {
    private static final Messages TEXT = new Messages(Paper.class);
    private static final double WORST_DQR = 3.0;
    private static final double ROUNDING = 1e-12;

    @Override
    public String id() {
        return "cpqs-zc005";
    }

    @Override
    public Messages messages() {
        return TEXT;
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
        reviewDataQuality(figures, review);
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
        if (!figures.cutOff().isEmpty()) {
            review.relyOn("P5");
        }
    }

    private static void reviewDataQuality(Footprint figures, Review review) {
        List<LineResult> secondary = figures.lines().stream()
                .filter(line -> line.counted() && line.secondary())
                .toList();
        review.require("data-quality.unscored", "8", true, TEXT.get("check.unscored"), !secondary.isEmpty());
        secondary.stream()
                .filter(line -> line.dqr().isEmpty() && line.value().orElse(0) != 0)
                .forEach(line ->
                        review.report("data-quality.unscored", Severity.ERROR, "8", line.line(), TEXT.get("unscored")));
        review.require(
                "data-quality.limit",
                "8",
                true,
                TEXT.get("check.limit"),
                figures.dqr().isPresent());
        figures.dqr().ifPresent(dqr -> {
            review.relyOn("P1");
            review.relyOn("P7");
            if (dqr > WORST_DQR + ROUNDING) {
                review.report(
                        "data-quality.limit",
                        Severity.ERROR,
                        "8",
                        review.inventory().study(),
                        TEXT.get("limit", dqr));
            }
        });
    }
}
