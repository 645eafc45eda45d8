package org.heartwood.edit;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.lookup.GwpSet;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Names;
import org.heartwood.library.Product;
import org.heartwood.model.Element;
import org.heartwood.model.LineExchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.quantity.Unit;
import org.heartwood.store.Fields;

/** Copies a database's process into a study, to be adapted. Its inputs stay factors of the database. */
public final class BackgroundCopy {
    private BackgroundCopy() {}

    /** For one unit of the product, after allocation. The lines that used its factor are linked to the copy. Returns the process's id. */
    public static String apply(Edits edits, Factor factor, Product product, GwpSet warming, Locale locale)
            throws Refusal {
        var builder = new InventoryBuilder("");
        InventoryBuilder.ProcessBuilder process =
                builder.process(product.dataSet().name().in(locale), 0);
        process.set(Field.STAGE, (factor.category() == Category.MATERIAL ? Stage.MATERIALS : Stage.PRODUCTION).key());
        process.set(
                Field.NOTE,
                Refusal.TEXT
                        .get("copied", factor.reference(), factor.provenance().caution())
                        .in(locale)
                        .strip());
        String source = factor.provenance().citation().in(locale);
        BiConsumer<EntryType, Map<Field, String>> add = (type, fields) -> {
            Map<Field, String> all = new EnumMap<>(fields);
            all.put(Field.SOURCE, source);
            process.add(type, all, List.of(), List.of(), 0);
        };
        add.accept(
                product.isTreatment() ? EntryType.TREATMENT : EntryType.PRODUCT,
                amount(product.flow().name().in(locale), 1, product.flow().unit(), ""));
        for (Product.Input draw : product.inputs()) {
            Product provider = draw.provider();
            // A line cannot be in a unit that is none of ours, so such an input is kept as its CO2e.
            add.accept(
                    EntryType.INPUT,
                    Unit.parse(provider.flow().unit()).isPresent()
                            ? amount(
                                    provider.flow().name().in(locale),
                                    draw.amount(),
                                    provider.flow().unit(),
                                    factor.library() + ":" + provider.id())
                            : amount(
                                    provider.flow().name().in(locale),
                                    draw.amount() * warming.weigh(provider.total()),
                                    "kg",
                                    "1"));
        }
        product.direct().forEach((gas, kg) -> {
            if (warming.weight(gas).isPresent()) {
                add.accept(EntryType.EMISSION, amount(gas, kg, "kg", gas.equals(GwpSet.EQUIVALENT) ? "1" : ""));
            }
        });
        List<Element> users = edits.all().stream()
                .filter(element -> element instanceof LineExchange
                        && Names.key(Fields.get(element, Field.FACTOR)).equals(Names.key(factor.reference())))
                .toList();
        String id = Clip.of(builder.build()).paste(edits, "").get(0);
        OutputExchange output = edits.process(id).getOutputs().get(0);
        for (Element line : users) {
            if (Links.fits(line, output)) {
                edits.set(line.getId(), Field.FACTOR, "");
                edits.set(line.getId(), Field.PROVIDER, output.getId());
            }
        }
        return id;
    }

    private static Map<Field, String> amount(String name, double amount, String unit, String factor) {
        Map<Field, String> fields = new EnumMap<>(Map.of(
                Field.NAME,
                name,
                Field.AMOUNT,
                BigDecimal.valueOf(amount).stripTrailingZeros().toString().replace("E+", "E"),
                Field.UNIT,
                unit));
        if (!factor.isEmpty()) {
            fields.put(Field.FACTOR, factor);
        }
        return fields;
    }
}
