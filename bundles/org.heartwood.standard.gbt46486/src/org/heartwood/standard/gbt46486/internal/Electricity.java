package org.heartwood.standard.gbt46486.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Review;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** 8.2.4.5.3 and annex D: a regional grid factor comes first, and non-fossil power is zero only with proof. */
final class Electricity {
    static final String NATIONAL = "electricity-grid";

    private static final String NON_FOSSIL = "electricity-non-fossil";
    private static final String GRIDS = "china-electricity";

    private Electricity() {}

    static void review(Footprint figures, Review review) {
        for (LineResult line : figures.lines()) {
            if (!line.counted() || line.activity().numbers().getOrDefault(Field.AMOUNT, 0.0) == 0) {
                continue;
            }
            if (uses(line, NATIONAL)) {
                review.report("electricity.regional", Severity.WARNING, "8.2.4.5.3", line.line(), proposal(review));
            } else if (uses(line, NON_FOSSIL)) {
                review.relyOn("G6");
                review.relyOn("G7");
                if (line.line().evidence().stream()
                        .allMatch(evidence -> evidence.sha256().isEmpty())) {
                    review.report(
                            "electricity.proof",
                            Severity.WARNING,
                            "D.2",
                            line.line(),
                            Furniture.TEXT.get("electricity.proof"));
                }
            }
        }
    }

    private static boolean uses(LineResult line, String id) {
        return line.factors().stream().anyMatch(factor -> factor.reference().equals("gbt-46486:" + id));
    }

    /** The latest factor of each grid that serves the study's province, or of every grid if none is stated. */
    private static Message proposal(Review review) {
        String region = Names.key(review.inventory().study().get(Field.REGION));
        List<Map<String, String>> provinces =
                review.library(GRIDS).map(library -> library.table("grids")).orElse(List.of());
        List<String> own = provinces.stream()
                .filter(row -> region.startsWith(row.get("province_zh"))
                        || region.startsWith(Names.key(row.get("province_en"))))
                .map(row -> row.get("grid"))
                .toList();
        List<Message> latest = (own.isEmpty() ? Stream.of("CN-East") : own.stream())
                .flatMap(grid -> review.library(GRIDS).stream()
                        .flatMap(library -> library.factors().stream())
                        .filter(factor -> factor.provenance().region().equals(grid))
                        .max(Comparator.comparingInt(
                                factor -> factor.provenance().year()))
                        .stream())
                .map(factor ->
                        Furniture.TEXT.get("electricity.grid", factor.reference(), factor.name(), factor.value()))
                .toList();
        return Furniture.TEXT.get(own.isEmpty() ? "electricity.regional" : "electricity.regional-known", latest);
    }
}
