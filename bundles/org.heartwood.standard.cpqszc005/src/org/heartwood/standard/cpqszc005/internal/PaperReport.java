package org.heartwood.standard.cpqszc005.internal;

import static org.heartwood.standard.cpqszc005.internal.Paper.TEXT;

import java.util.List;
import java.util.function.Predicate;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Outline.Content;
import org.heartwood.core.standard.OutlineBuilder;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;

/** Annex D, with the formulas and sums of clauses 7 and 8. */
final class PaperReport {
    private static final String MAIN = "E_{main}";
    private static final String AUXILIARY = "E_{auxiliary}";
    private static final String PACKAGING = "E_{packaging}";
    private static final String MATERIALS = "E_{materials}";
    private static final String MANUFACTURING = "E_{manufacturing}";
    private static final String DISTRIBUTION = "E_{distribution}";
    private static final String END_OF_LIFE = "E_{EoL}";
    private static final String FOOTPRINT = "CFP_{paper}";

    private PaperReport() {}

    static Outline outline() {
        return new OutlineBuilder(TEXT, Field.REPORT_NUMBER)
                .haulageInMaterials()
                .chapter("overview")
                .section("producer")
                .facts(Field.PRODUCER, Field.ADDRESS, Field.REPRESENTATIVE, Field.CONTACT, Field.PHONE, Field.PROFILE)
                .section("product")
                .facts(
                        Field.PRODUCT,
                        Field.MODEL,
                        Field.SPECIFICATION,
                        Field.MATERIALS,
                        Field.FUNCTION,
                        Field.INTRODUCTION,
                        Field.USE_SCENARIO,
                        Field.PICTURE)
                .optionalFacts(Field.PRODUCTION_START, Field.TECHNOLOGY)
                .methodToInventory()
                .section("quality")
                .equation(
                        PaperReport::isScored, "6", "DQR_{Bi} = (TiR + TeR + GeR) / 3", "DQR_{Bi}", "TiR", "TeR", "GeR")
                .equation(PaperReport::isScored, "7", "DQR = Σ(DQR_{Bi} × PF_{i}) / ΣPF_{i}", "DQR", "PF_{i}")
                .add(Content.DATA_QUALITY)
                .impactToResults(PaperReport::emissions)
                .add(sums())
                .limitsAndImprovements()
                .comparison()
                .analyses()
                .annexes()
                .build();
    }

    private static boolean isScored(LineResult line) {
        return line.counted() && line.dqr().isPresent();
    }

    private static void emissions(OutlineBuilder report) {
        report.add(
                        new Outline.Equation(
                                "1",
                                FOOTPRINT + " = ("
                                        + String.join(" + ", MATERIALS, MANUFACTURING, DISTRIBUTION, END_OF_LIFE)
                                        + ") / Q",
                                List.of(
                                        symbol(FOOTPRINT, "footprint"),
                                        symbol(MATERIALS, "materials"),
                                        symbol(MANUFACTURING, "manufacturing"),
                                        symbol(DISTRIBUTION, "distribution"),
                                        symbol(END_OF_LIFE, "end-of-life"),
                                        symbol("Q", "output"))),
                        new Outline.Equation(
                                "2",
                                MATERIALS + " = " + String.join(" + ", MAIN, AUXILIARY, PACKAGING),
                                List.of(
                                        symbol(MAIN, "main"),
                                        symbol(AUXILIARY, "auxiliary"),
                                        symbol(PACKAGING, "packaging"))),
                        new Outline.Sentence(TEXT.get("sentence.materials")))
                .equation("3", MANUFACTURING + " = Σ(AD_{i} × EF_{i})", "AD_{i}", "EF_{i}")
                .equation(in(Stage.DISTRIBUTION), "4", DISTRIBUTION + " = Σ(AD_{i} × EF_{i})", "AD_{i}", "EF_{i}")
                .equation(in(Stage.END_OF_LIFE), "5", END_OF_LIFE + " = Σ(AD_{i} × EF_{i})", "AD_{i}", "EF_{i}")
                .equation(
                        line -> line.counted() && line.step(Field.OXIDATION).isPresent(),
                        "",
                        "EF = NCV × CC × OF × 44/12",
                        "EF",
                        "NCV",
                        "CC",
                        "OF");
    }

    private static Outline.Symbol symbol(String symbol, String key) {
        return new Outline.Symbol(symbol, TEXT.get("symbol." + key));
    }

    private static Outline.Sums sums() {
        Predicate<LineResult> materials = in(Stage.MATERIALS).or(in(Stage.INBOUND));
        return new Outline.Sums(
                TEXT.get("sums"),
                List.of(
                        supply(MAIN, "sum.main", materials, EntryType.MATERIAL),
                        supply(AUXILIARY, "sum.auxiliary", materials, EntryType.AUXILIARY),
                        supply(PACKAGING, "sum.packaging", materials, EntryType.PACKAGING),
                        sum(MATERIALS + " / Q", "stage.materials", true, materials),
                        sum(MANUFACTURING + " / Q", "stage.production", true, in(Stage.PRODUCTION)),
                        sum(DISTRIBUTION + " / Q", "stage.distribution", true, in(Stage.DISTRIBUTION)),
                        sum(END_OF_LIFE + " / Q", "stage.end-of-life", true, in(Stage.END_OF_LIFE)),
                        sum(FOOTPRINT, "sum.footprint", true, LineResult::counted)));
    }

    /** A term of formula (2). */
    private static Outline.Sum supply(String symbol, String key, Predicate<LineResult> materials, EntryType kind) {
        return new Outline.Sum(symbol + " / Q", TEXT.get(key), false, figures -> {
            var supplies = new Supplies(figures);
            return figures.lines().stream()
                    .filter(materials.and(line -> supplies.kind(line) == kind))
                    .mapToDouble(LineResult::gross)
                    .reduce(Double::sum);
        });
    }

    private static Outline.Sum sum(String symbol, String key, boolean total, Predicate<LineResult> lines) {
        return new Outline.Sum(
                symbol,
                TEXT.get(key),
                total,
                figures -> figures.lines().stream()
                        .filter(lines)
                        .mapToDouble(LineResult::gross)
                        .reduce(Double::sum));
    }

    private static Predicate<LineResult> in(Stage stage) {
        return line -> line.counted() && line.stage() == stage;
    }
}
