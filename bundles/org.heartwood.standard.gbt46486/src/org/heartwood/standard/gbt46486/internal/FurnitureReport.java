package org.heartwood.standard.gbt46486.internal;

import static org.heartwood.standard.gbt46486.internal.Furniture.TEXT;

import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Outline.Content;
import org.heartwood.core.standard.OutlineBuilder;
import org.heartwood.core.study.Field;

/** Annex F, with the items of 10.1 and clause 9 that it has no place for. */
final class FurnitureReport {
    private FurnitureReport() {}

    static Outline outline() {
        return new OutlineBuilder(TEXT, Field.REPORT_NUMBER)
                .chapter("overview")
                .section("producer")
                .facts(Field.PRODUCER, Field.ADDRESS, Field.REPRESENTATIVE, Field.CONTACT, Field.PHONE, Field.PROFILE)
                .optionalFacts(Field.REGION)
                .section("product")
                .facts(
                        Field.PRODUCT,
                        Field.MODEL,
                        Field.SPECIFICATION,
                        Field.UNIT_MASS,
                        Field.MATERIALS,
                        Field.FUNCTION,
                        Field.INTRODUCTION,
                        Field.PICTURE)
                .optionalFacts(Field.TECHNOLOGY)
                .section("method", Content.METHOD)
                .chapter("goal")
                .text(Field.GOAL)
                .chapter("scope")
                .section("unit", Content.UNIT)
                .unitStates(Field.UNIT_MASS, Field.MATERIALS)
                .section("boundary", Content.BOUNDARY, new Outline.Sentence(TEXT.get("boundary.use")))
                .section("cut-off", Content.CUT_OFF_RULE)
                .section("period", Content.PERIOD)
                .chapter("inventory")
                .section("sources", Content.DATA_SOURCES)
                .optionalText(Field.DATA_COLLECTION)
                .optionalText(Field.FACTOR_REASON)
                .section("allocation", Content.ALLOCATION)
                .optionalText(Field.ALLOCATION_REASON)
                .section("lines", Content.INVENTORY)
                .section("quality", Content.DATA_QUALITY)
                .impactToResults(Formulas::write)
                // The sums follow the results, so that tables 1 and 2 have the template's numbers.
                .add(new Outline.OtherReading("G4", 0.1, TEXT.get("reading.G4")), Formulas.sums(), Content.STORAGE)
                .limitsAndImprovements()
                .comparison()
                .analyses()
                .annexes()
                .build();
    }
}
