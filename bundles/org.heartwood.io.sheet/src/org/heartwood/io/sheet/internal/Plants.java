package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/**
 * Factories know some amounts per unit of product, and others only as the period's total for all their products. A total
 * is allocated, and a per-unit amount must not be. So a process that has both becomes two: the plant, with the totals,
 * and the product, which takes one unit of the plant's first output.
 */
final class Plants {
    enum Basis {
        PER_UNIT,
        TOTAL;

        Message label() {
            return TEXT.get("basis." + Keys.of(this));
        }

        static Optional<Basis> parse(String cell) {
            return Arrays.stream(values())
                    .filter(basis ->
                            Names.spellings(Keys.of(basis), basis.label()).contains(Names.keyword(cell)))
                    .findFirst();
        }
    }

    private record Product(InventoryBuilder.ProcessBuilder process, String amount) {}

    private final InventoryBuilder study;
    /** By the key of the process's name: the language that its per-unit rows are marked in. */
    private final Map<String, Locale> split = new HashMap<>();

    private final Map<String, Integer> outputs = new HashMap<>();
    private final Set<String> notOfOneUnit = new HashSet<>();
    private final Map<String, Product> products = new HashMap<>();

    Plants(InventoryBuilder study) {
        this.study = study;
    }

    /** Sees each row before any is added. */
    void survey(String process, EntryType type, String amount, String basis) {
        if (type.isOutput() && (outputs.merge(Names.key(process), 1, Integer::sum) > 1 || !amount.equals("1"))) {
            notOfOneUnit.add(Names.key(process));
        }
        if (type.isLine() && !basis.isEmpty() && Basis.parse(basis).equals(Optional.of(Basis.PER_UNIT))) {
            split.put(Names.key(process), basis.charAt(0) < 128 ? Locale.ENGLISH : Locale.CHINESE);
        }
    }

    /** False if the process makes just one unit, so that both bases are the same. */
    boolean basisMatters(String process) {
        return notOfOneUnit.contains(Names.key(process));
    }

    /** Makes the product's own process, if this output needs one. Returns the fields that the plant's output has. */
    Map<Field, String> output(
            String process, InventoryBuilder.ProcessBuilder plant, Map<Field, String> fields, int row) {
        Locale locale = split.isEmpty() ? null : split.get(Names.key(process));
        if (locale == null || !basisMatters(process) || plant.hasOutput()) {
            return fields;
        }
        String name = fields.getOrDefault(Field.NAME, "");
        String share = TEXT.get("plant.share", name).in(locale);
        if (process.isEmpty()) {
            plant.set(Field.NAME, TEXT.get("plant").in(locale));
        }
        InventoryBuilder.ProcessBuilder own =
                study.process(TEXT.get("plant.product", name).in(locale), row);
        if (!plant.get(Field.STAGE).isEmpty()) {
            own.set(Field.STAGE, plant.get(Field.STAGE));
        }
        Map<Field, String> product = new EnumMap<>(fields);
        product.keySet()
                .retainAll(EnumSet.of(
                        Field.NAME,
                        Field.UNIT,
                        Field.DENSITY,
                        Field.UNIT_MASS,
                        Field.MOISTURE,
                        Field.MOISTURE_BASIS,
                        Field.CARBON_FRACTION));
        product.put(Field.AMOUNT, "1");
        own.add(EntryType.PRODUCT, product, List.of(), List.of(), row);
        own.add(
                EntryType.INPUT,
                Map.of(Field.NAME, share, Field.AMOUNT, "1", Field.UNIT, fields.getOrDefault(Field.UNIT, "")),
                List.of(),
                List.of(),
                row);
        products.put(
                Names.key(process),
                new Product(
                        own,
                        fields.containsKey(Field.AMOUNT)
                                ? fields.get(Field.AMOUNT)
                                : fields.getOrDefault(Field.MONTHLY, "").replace(';', '+')));
        Map<Field, String> renamed = new EnumMap<>(fields);
        renamed.put(Field.NAME, share);
        return renamed;
    }

    /** The product's own process, if the line belongs there. Stored carbon always does, so its total is divided by the output. */
    Optional<InventoryBuilder.ProcessBuilder> line(
            String process, EntryType type, Basis basis, Map<Field, String> fields) {
        Product product = products.isEmpty() ? null : products.get(Names.key(process));
        if (product == null || basis == Basis.TOTAL && type != EntryType.STORAGE) {
            return Optional.empty();
        }
        if (basis == Basis.TOTAL) {
            fields.computeIfPresent(Field.AMOUNT, (field, total) -> "(" + total + ")/(" + product.amount + ")");
        }
        return Optional.of(product.process);
    }
}
