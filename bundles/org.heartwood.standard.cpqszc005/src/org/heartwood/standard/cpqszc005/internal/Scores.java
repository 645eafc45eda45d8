package org.heartwood.standard.cpqszc005.internal;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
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

    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

    private Scores() {}

    static void review(Footprint figures, Review review) {
        List<LineResult> counted =
                figures.lines().stream().filter(line -> line.gross() != 0).toList();
        boolean any = counted.stream().anyMatch(line -> isSecondary(line) || isTyped(line));
        review.require("data-quality.unscored", CLAUSE, true, Paper.TEXT.get("check.unscored"), any);
        review.require(
                "data-quality.guide",
                CLAUSE,
                true,
                Paper.TEXT.get("check.guide"),
                figures.dqr().isPresent());
        for (LineResult line : counted) {
            if (line.dqr().isPresent()) {
                compareWithTable(line, review);
            } else if (isSecondary(line) || isTyped(line)) {
                unscored(line, review);
            }
        }
        if (counted.stream()
                .anyMatch(line -> line.dqr().isPresent() && isOwn(line) && isTyped(line) && typedYear(line) == 0)) {
            review.report(
                    "data-quality.guide",
                    Severity.INFO,
                    CLAUSE,
                    review.inventory().study(),
                    Paper.TEXT.get("undated", Field.FACTOR_YEAR.label()));
        }
        uncompared(counted.stream().filter(line -> line.dqr().isPresent()).toList(), review);
        limit(figures, review);
    }

    /** A release of gas has no factor but its GWP, so it is secondary where its amount is an estimate (3.12). */
    private static boolean isSecondary(LineResult line) {
        return line.secondary()
                || line.line().type().isGas() && line.line().get(Field.ORIGIN).equals("estimated");
    }

    /** The fields that describe a line's factor say nothing of its haulage or its fuel's supply. */
    private static boolean isOwn(LineResult line) {
        return line.activity().isOwn(line.line().type());
    }

    /** A fuel's year in the table is that of its calorific value, and does not date its carbon content. */
    private static boolean hasOwnCalorificValue(LineResult line) {
        return line.step(Field.NCV).filter(step -> step.factor() == null).isPresent();
    }

    private static boolean isTyped(LineResult line) {
        return line.typedFactor().isPresent();
    }

    /** The latest year that is stated for a typed factor; 0 if none is. */
    private static int typedYear(LineResult line) {
        return YEAR.matcher(line.line().get(Field.FACTOR_YEAR))
                .results()
                .mapToInt(year -> Integer.parseInt(year.group()))
                .max()
                .orElse(0);
    }

    private static void compareWithTable(LineResult line, Review review) {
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
    }

    /** Scores that table 2 cannot be held against are left to the reviewer. */
    private static void uncompared(List<LineResult> scored, Review review) {
        List<LineResult> inheriting = scored.stream()
                .filter(line -> !isOwn(line) && !line.line().has(Field.PROVIDER))
                .toList();
        sumUp(inheriting, "data-quality.guide", "inherited", review);
        sumUp(inheriting, "data-quality.unscored", "inherited", review);
        List<LineResult> undated = scored.stream()
                .filter(line -> (isOwn(line) || line.line().has(Field.PROVIDER))
                        && line.tabledFactor()
                                .filter(factor -> factor.provenance().year() == 0 || hasOwnCalorificValue(line))
                                .isPresent())
                .toList();
        sumUp(undated, "data-quality.guide", "undated.tabled", review);
        scored.stream()
                .filter(line -> isOwn(line) && isTyped(line) && line.line().has(Field.FACTOR_REGION))
                .filter(line -> !guide(line, review).containsKey(Field.GER))
                .findFirst()
                .ifPresent(line -> review.report(
                        "data-quality.guide",
                        Severity.INFO,
                        CLAUSE,
                        line.line(),
                        Field.GER,
                        Paper.TEXT.get("region", line.line().get(Field.FACTOR_REGION))));
    }

    /** One note for all the lines, at the largest of them. */
    private static void sumUp(List<LineResult> lines, String rule, String key, Review review) {
        lines.stream()
                .max(Comparator.comparingDouble(LineResult::gross))
                .ifPresent(largest -> review.report(
                        rule, Severity.INFO, CLAUSE, largest.line(), Field.TIR, Paper.TEXT.get(key, lines.size())));
    }

    /** A typed factor is primary data only if the study says that it was measured or is its supplier's own (3.11). */
    private static void unscored(LineResult line, Review review) {
        Message message;
        if (!isSecondary(line)) {
            message = Paper.TEXT.get("primary");
        } else if (!isOwn(line)) {
            message = Paper.TEXT.get("unscored.part", line.activity().label());
        } else if (isTyped(line) && !line.line().has(Field.FACTOR_KIND)) {
            message = Paper.TEXT.get("typed", Field.FACTOR_KIND.label());
        } else {
            message = Paper.TEXT.get(
                    "unscored",
                    guide(line, review).entrySet().stream()
                            .map(score ->
                                    Paper.TEXT.get("proposed", score.getKey().label(), score.getValue()))
                            .findFirst()
                            .orElse(Message.of("")));
        }
        Severity severity = isSecondary(line) ? Severity.ERROR : Severity.INFO;
        review.report("data-quality.unscored", severity, CLAUSE, line.line(), Field.TIR, message);
    }

    private static void limit(Footprint figures, Review review) {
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

    /** The best scores that table 2 allows by the year and region of a line's factor. Technology takes a person. */
    private static Map<Field, Integer> guide(LineResult line, Review review) {
        Map<Field, Integer> best = new EnumMap<>(Field.class);
        if (!isOwn(line)) {
            return best;
        }
        Entry study = review.inventory().study();
        Optional<Factor> factor = line.tabledFactor();
        int year = factor.map(each -> each.provenance().year()).orElse(typedYear(line));
        String region = factor.map(each -> each.provenance().region())
                .orElse(line.line().get(Field.FACTOR_REGION));
        // Up to three years apart is level 1, and each further year is a level more.
        Period.of(study)
                .filter(period -> year > 0)
                .ifPresent(period -> best.put(
                        Field.TIR, Math.max(1, Math.min(5, Math.abs(period.end().getYear() - year) - 2))));
        if (region.equals("GLO") || region.matches("[A-Z]{2}")) {
            best.put(Field.GER, region.equals("GLO") ? 3 : 2);
        } else if (factor.filter(new Grids(review.libraries(), study.get(Field.REGION))::isElsewhere)
                .isPresent()) {
            best.put(Field.GER, 4);
        }
        return best;
    }
}
