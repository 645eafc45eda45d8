package org.heartwood.conversion;

import static org.heartwood.conversion.ModelFile.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Notice;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.quantity.Unit;

/**
 * Gives a converted study its declared unit, the texts of its report, and its further products.
 *
 * @param makers the process of each output, by the output's id
 */
record Description(Conversion.Converted converted, Map<String, ForeignProcess> makers) {
    /** More end products make a database, and each would be calculated whenever the study is saved. */
    private static final int MOST_FURTHER = 50;

    /** @param range whether the other end products are studied too, as they are where no product system names one */
    Conversion.Converted applied(boolean range) {
        Inventory study = converted.study();
        String product = study.study().get(Field.PRODUCT);
        ForeignProcess maker = makers.get(product);
        if (maker == null) {
            return converted;
        }
        List<Entry> others = !range
                ? List.of()
                : new ProductRange(study)
                        .products().stream()
                                .filter(output -> isFurther(output, maker))
                                .map(this::further)
                                .toList();
        Entry own = study.study();
        Map<Field, String> documented = Documented.fields(maker);
        for (var field : documented.entrySet()) {
            own = own.with(field.getKey(), field.getValue());
        }
        if (!own.has(Field.DECLARED_UNIT)) {
            own = own.with(
                    Field.DECLARED_UNIT,
                    study.entries()
                            .filter(output -> output.id().equals(product))
                            .findFirst()
                            .map(Description::oneUnit)
                            .orElse(""));
        }
        List<Notice> notices = new ArrayList<>(converted.notices());
        // A description only describes. The other texts are claims that the report makes.
        if (documented.keySet().stream().anyMatch(field -> field != Field.TECHNOLOGY)) {
            notices.add(new Notice(
                    Notice.Kind.ASSUMED,
                    "model.documentation",
                    maker.place(),
                    TEXT.get(
                            "documented",
                            documented.keySet().stream().map(Field::label).toList())));
        }
        return new Conversion.Converted(
                new Inventory(
                        own,
                        study.parameters(),
                        study.processes(),
                        study.variants(),
                        study.pins(),
                        study.origin(),
                        study.findings(),
                        others.size() > MOST_FURTHER ? List.of() : others),
                notices,
                converted.outputs());
    }

    /** A co-product that nothing draws on is no product of the study. */
    private boolean isFurther(Entry output, ForeignProcess studied) {
        ForeignProcess maker = makers.get(output.id());
        return maker != null
                && maker != studied
                && output.id().equals(converted.outputs().get(Selection.Product.of(maker)));
    }

    private Entry further(Entry output) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        fields.putAll(Documented.fields(makers.get(output.id())));
        fields.keySet().retainAll(EntryType.FURTHER_PRODUCT.fields());
        fields.put(Field.PRODUCT, output.id());
        fields.put(Field.DECLARED_UNIT, oneUnit(output));
        return Cells.entry("product-" + output.id(), EntryType.FURTHER_PRODUCT, fields, Map.of());
    }

    private static String oneUnit(Entry output) {
        return Unit.parse(output.get(Field.UNIT)).isPresent() ? "1 " + output.get(Field.UNIT) : "";
    }
}
