package org.heartwood.standard.gbt46486.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Review;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;

/** 8.2.4.5.3 and annex D: the regional grid's CO2 factor comes first, and non-fossil power is zero only with proof. */
final class Electricity {
    static final String NATIONAL = "electricity-grid";
    private static final String CLAUSE = "8.2.4.5.3";

    private Electricity() {}

    static void review(Footprint figures, Review review) {
        Map<Boolean, List<LineResult>> zero = figures.lines().stream()
                .filter(LineResult::isElectricity)
                .collect(Collectors.partitioningBy(line -> line.factor() == 0));
        review.clauses().electricityCurrent(CLAUSE);
        review.require(
                "electricity.regional",
                CLAUSE,
                false,
                Furniture.TEXT.get("check.regional"),
                !zero.get(false).isEmpty());
        for (LineResult line : zero.get(false)) {
            if (line.factors().isEmpty()) {
                review.report(
                        "electricity.regional",
                        Severity.INFO,
                        CLAUSE,
                        line.line(),
                        Furniture.TEXT.get("electricity.typed"));
            }
            line.factors().stream()
                    .filter(factor -> !factor.provenance().region().matches("CN-\\w{3,}"))
                    .forEach(factor -> review.report(
                            "electricity.regional",
                            Severity.WARNING,
                            CLAUSE,
                            line.line(),
                            Field.FACTOR,
                            proposal(factor, review)));
        }
        proof(zero.get(true), review);
    }

    private static void proof(List<LineResult> claims, Review review) {
        review.require("electricity.proof", "D.2", true, Furniture.TEXT.get("check.proof"), !claims.isEmpty());
        Set<Evidence> used = new HashSet<>();
        for (LineResult line : claims) {
            review.relyOn("G6");
            review.relyOn("G7");
            List<Evidence> proof = line.line().evidence();
            boolean attached =
                    proof.stream().anyMatch(evidence -> !evidence.sha256().isEmpty());
            boolean again = proof.stream().anyMatch(used::contains);
            used.addAll(proof);
            review.report(
                    "electricity.proof",
                    proof.isEmpty() ? Severity.ERROR : attached && !again ? Severity.INFO : Severity.WARNING,
                    "D.2",
                    line.line(),
                    Field.SOURCE,
                    Furniture.TEXT.get(
                            again
                                    ? "electricity.proof-again"
                                    : attached ? "electricity.proof-attached" : "electricity.proof"));
        }
    }

    /** The latest factor of each grid that serves the study's province, or of one grid as an example. */
    private static Message proposal(Factor used, Review review) {
        Entry study = review.inventory().study();
        var grids = new Grids(review.libraries(), study.get(Field.REGION));
        List<String> own = grids.regional();
        List<Message> latest = (own.isEmpty() ? Stream.of("CN-East") : own.stream())
                .flatMap(grid -> grids.latest(Provenance.Kind.CO2_ONLY, grid, Integer.MAX_VALUE).stream())
                .map(factor ->
                        Furniture.TEXT.get("electricity.grid", factor.reference(), factor.name(), factor.value()))
                .toList();
        return Furniture.TEXT.get(
                own.isEmpty() ? "electricity.regional" : "electricity.regional-known",
                latest,
                used.name(),
                used.value());
    }
}
