package org.heartwood.ui.widgets;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Differences;
import org.heartwood.core.assessment.ImpactScore;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.Shares;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.edit.PinUpdate;
import org.heartwood.ui.Ui;

/** What differs between two results, in words. */
public final class Explanation {
    private static final int MOST = 10;

    private Explanation() {}

    public static String of(String lead, Result before, Result after) {
        List<Differences.Difference> differences = Differences.between(before, after);
        List<String> lines = new ArrayList<>(List.of(lead, text("change.total", figure(before), figure(after))));
        for (Differences.Difference difference : differences.subList(0, Math.min(MOST, differences.size()))) {
            lines.add(text(
                    "change.line",
                    (difference.change() > 0 ? "+" : "")
                            + Grouped.aligned(
                                    difference.change(), after.figures().gross()),
                    difference.subject(),
                    difference.reason()));
        }
        if (differences.size() > MOST) {
            lines.add(text("why.more", differences.size() - MOST));
        }
        return String.join("\n", lines);
    }

    /** The base line by line, and each variant's figure. */
    public static String of(PinUpdate update) {
        List<String> lines = new ArrayList<>(List.of(of(
                text("study.pins-question"),
                update.before().get(VariantEntry.BASE),
                update.after().get(VariantEntry.BASE))));
        if (update.after().size() > 1) {
            lines.add("\n" + text("study.pins-variants"));
        }
        update.after().forEach((variant, after) -> {
            if (!variant.equals(VariantEntry.BASE)) {
                lines.add(text(
                        "open.finding",
                        variant,
                        text("change.total", figure(update.before().get(variant)), figure(after))));
            }
        });
        if (!update.shifts().isEmpty()) {
            lines.add("\n" + text("study.pins-indicators"));
        }
        update.shifts().stream().limit(MOST).map(Explanation::shift).forEach(lines::add);
        if (update.shifts().size() > MOST) {
            lines.add(text("why.more", update.shifts().size() - MOST));
        }
        return String.join("\n", lines);
    }

    private static String shift(PinUpdate.Shift shift) {
        Function<ImpactScore, String> value = score -> score.value().isPresent()
                ? Shares.alone(score.value().getAsDouble())
                : Ui.show(Status.UNASSESSED.label());
        Indicator indicator = shift.after().indicator();
        return text(
                "change.indicator",
                indicator.name(),
                Comparison.variantName(shift.variant()),
                value.apply(shift.before()),
                value.apply(shift.after()),
                indicator.unit());
    }

    private static String figure(Result result) {
        return text(
                result.complete() ? "change.figure" : "change.incomplete",
                Grouped.aligned(result.footprint(), result.figures().gross()),
                Grouped.quantity(result.figures().per()));
    }
}
