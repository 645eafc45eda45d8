package org.heartwood.standard.iso14067.internal;

import static org.heartwood.standard.iso14067.internal.AnyProduct.TEXT;

import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Outline.Content;
import org.heartwood.core.standard.OutlineBuilder;
import org.heartwood.core.study.Field;

/** The usual order of a footprint study: goal, scope, inventory, impact and interpretation. The symbols are Heartwood's own. */
final class StudyReport {
    private StudyReport() {}

    static Outline outline() {
        return new OutlineBuilder(TEXT, Field.REPORT_NUMBER)
                .chapter("overview")
                .section("producer")
                .facts(Field.PRODUCER)
                .optionalFacts(Field.ADDRESS, Field.SITE, Field.REGION, Field.CONTACT, Field.PROFILE)
                .section("product")
                .facts(Field.PRODUCT, Field.FUNCTION)
                .optionalFacts(
                        Field.MODEL,
                        Field.SPECIFICATION,
                        Field.MATERIALS,
                        Field.INTRODUCTION,
                        Field.TECHNOLOGY,
                        Field.USE_SCENARIO,
                        Field.PICTURE)
                .section("method", Content.METHOD)
                .chapter("goal")
                .text(Field.GOAL)
                .chapter("scope")
                .section("unit", Content.UNIT)
                .section("boundary", Content.BOUNDARY)
                .section("cut-off")
                .text(Field.CUT_OFF_RULE)
                .add(Content.CUT_OFF_RULE)
                .section("period", Content.PERIOD)
                .chapter("inventory")
                .section("sources", Content.DATA_SOURCES)
                .optionalText(Field.DATA_COLLECTION)
                .optionalText(Field.FACTOR_REASON)
                .section("allocation", Content.ALLOCATION)
                .optionalText(Field.ALLOCATION_REASON)
                .section("lines", Content.INVENTORY)
                .section("quality")
                .optionalText(Field.DATA_QUALITY)
                .add(Content.DATA_QUALITY)
                .impactToResults(StudyReport::formulas)
                .section("origins", Content.ORIGINS)
                .section("storage", Content.STORAGE)
                .limitsAndImprovements()
                .comparison()
                .analyses()
                .annexes()
                .build();
    }

    private static void formulas(OutlineBuilder report) {
        report.add(new Outline.Sentence(TEXT.get("formulas.own")))
                .equation("", "CFP = Σ(AD_{i} × EF_{i} × GWP_{i})", "CFP", "AD_{i}", "EF_{i}", "GWP_{i}")
                .activities()
                .equation(
                        line -> line.activity().part() == Activity.Part.STOCK,
                        "",
                        "CS = Σ[M / (1 + ω / 100) × cf × 44/12]",
                        "CS",
                        "M",
                        "ω",
                        "cf");
    }
}
