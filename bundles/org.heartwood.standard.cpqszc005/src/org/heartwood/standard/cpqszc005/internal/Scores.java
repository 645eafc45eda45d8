package org.heartwood.standard.cpqszc005.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Review;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;
import org.heartwood.core.text.Message;

/** Clause 8: all secondary data are scored by table 2, and their weighted rating is 3.0 or better. */
final class Scores {
    private static final double WORST_DQR = 3.0;
    private static final double ROUNDING = 1e-12;
    private static final String CLAUSE = "8";

    private Scores() {}

    static void review(Footprint figures, Review review) {
        List<LineResult> counted =
                figures.lines().stream().filter(line -> line.gross() != 0).toList();
        boolean any = counted.stream().anyMatch(LineResult::secondary);
        review.require("data-quality.unscored", CLAUSE, true, Paper.TEXT.get("check.unscored"), any);
        review.require("data-quality.guide", CLAUSE, true, Paper.TEXT.get("check.guide"), any);
        for (LineResult line : counted) {
            if (line.dqr().isPresent()) {
                guide(line, review).forEach((score, best) -> {
                    if (line.activity().numbers().get(score) < best) {
                        review.relyOn("P6");
                        review.report(
                                "data-quality.guide",
                                Severity.WARNING,
                                CLAUSE,
                                line.line(),
                                score,
                                Paper.TEXT.get("too-good", score.label(), best));
                    }
                });
            } else if (line.secondary()) {
                review.report(
                        "data-quality.unscored",
                        Severity.ERROR,
                        CLAUSE,
                        line.line(),
                        Field.TIR,
                        Paper.TEXT.get(
                                "unscored",
                                guide(line, review).entrySet().stream()
                                        .map(score -> Paper.TEXT.get(
                                                "proposed", score.getKey().label(), score.getValue()))
                                        .findFirst()
                                        .orElse(Message.of(""))));
            } else if (line.factors().isEmpty()
                    && !line.line().type().isGas()
                    && !line.line().get(Field.ORIGIN).equals("measured")) {
                review.report(
                        "data-quality.guide", Severity.INFO, CLAUSE, line.line(), Field.TIR, Paper.TEXT.get("typed"));
            }
        }
        review.require(
                "data-quality.limit",
                CLAUSE,
                true,
                Paper.TEXT.get("check.limit"),
                figures.dqr().isPresent());
        figures.dqr().ifPresent(dqr -> {
            review.relyOn("P1");
            review.relyOn("P7");
            if (dqr > WORST_DQR + ROUNDING) {
                review.report(
                        "data-quality.limit",
                        Severity.ERROR,
                        CLAUSE,
                        review.inventory().study(),
                        Paper.TEXT.get("limit", dqr));
            }
        });
    }

    /** The best scores that table 2 allows by the year and region of a line's library factor. Technology takes a person. */
    private static Map<Field, Integer> guide(LineResult line, Review review) {
        Map<Field, Integer> best = new EnumMap<>(Field.class);
        Entry study = review.inventory().study();
        line.factors().stream()
                .filter(factor -> line.activity().part() == Activity.Part.OWN
                        && !line.activity().isHaulage()
                        && (factor.isEmissionFactor() || factor.category() == Category.FUEL))
                .findFirst()
                .ifPresent(factor -> {
                    Provenance from = factor.provenance();
                    Period.of(study)
                            .filter(period -> from.year() > 0)
                            .ifPresent(period -> best.put(
                                    Field.TIR,
                                    Math.max(
                                            1, Math.min(5, Math.abs(period.end().getYear() - from.year()) - 2))));
                    if (from.region().equals("GLO") || from.region().length() == 2) {
                        best.put(Field.GER, from.region().equals("GLO") ? 3 : 2);
                    } else if (new Grids(review.libraries(), study.get(Field.REGION)).isElsewhere(factor)) {
                        best.put(Field.GER, 4);
                    }
                });
        return best;
    }
}
