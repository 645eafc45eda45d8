package com.example.doors;

import java.util.List;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Checker;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;

/** A company's own rule, which holds under every standard. */
public final class NamedSuppliers implements Checker {
    private static final String RULE = "example.supplier";

    @Override
    public void review(Standard standard, Footprint figures, Review review) {
        List<Entry> materials = figures.contributors().stream()
                .map(LineResult::line)
                .filter(line -> line.type() == EntryType.MATERIAL)
                .distinct()
                .toList();
        review.require(RULE, "", false, Doors.TEXT.get("check.supplier"), !materials.isEmpty());
        for (Entry material : materials) {
            if (!material.has(Field.SUPPLIER)) {
                review.report(
                        RULE,
                        Severity.WARNING,
                        "",
                        material,
                        Field.SUPPLIER,
                        Doors.TEXT.get("supplier", material.name()));
            }
        }
    }
}
