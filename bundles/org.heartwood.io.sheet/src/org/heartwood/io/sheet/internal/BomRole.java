package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;

/** What a column of a bill of materials means. Its key is that of its headings in {@link Words}, and of a user's mapping. */
enum BomRole {
    LEVEL("level"),
    CODE(Field.CODE),
    NAME(Field.NAME),
    /** Such as "Component", which may head the codes or the names. */
    ITEM("item"),
    SPECIFICATION(Field.ITEM_SPECIFICATION),
    MATERIAL(Field.MATERIAL),
    AMOUNT(Field.AMOUNT),
    DENOMINATOR("denominator"),
    /** Per one of the product, and not of the row's parent. */
    CUMULATIVE("cumulative"),
    /** With the loss in it. */
    GROSS("gross"),
    UNIT(Field.UNIT),
    LOSS(Field.LOSS),
    YIELD("yield"),
    UNIT_MASS(Field.UNIT_MASS),
    TOTAL_MASS("total-mass"),
    MASS_UNIT("mass-unit"),
    DENSITY(Field.DENSITY),
    LENGTH("length"),
    WIDTH("width"),
    THICKNESS("thickness"),
    SOURCING("sourcing"),
    SUPPLY("supply"),
    CLASS("class"),
    SUBSTITUTE("substitute"),
    SUBSTITUTE_GROUP("substitute-group"),
    /** The share of the products in which one of several alternatives is used. */
    USAGE("usage"),
    STATUS("status"),
    VALID_FROM("valid-from"),
    VALID_TO("valid-to"),
    VERSION("version"),
    SUPPLIER(Field.SUPPLIER),
    DISTANCE(Field.DISTANCE),
    VEHICLE(Field.VEHICLE),
    FACTOR(Field.FACTOR),
    FACTOR_UNIT(Field.FACTOR_UNIT),
    NOTE(Field.NOTE),
    PARENT_CODE("parent-code"),
    PARENT_NAME("parent-name"),
    PARENT_SPECIFICATION("parent-specification"),
    PARENT_UNIT("parent-unit"),
    PARENT_AMOUNT("parent-amount"),
    PARENT_MASS("parent-mass"),
    PRODUCT_CODE("product-code"),
    PRODUCT_NAME("product-name"),
    /** The sub-assembly that a row of a flat list belongs to. */
    GROUP("group"),
    SEQUENCE("sequence");

    /** Of two headings of one role, that of the lower rank is read. */
    record Meaning(BomRole role, int rank) {}

    private static final Map<String, Meaning> HEADINGS = new HashMap<>();

    static {
        for (BomRole role : values()) {
            Words.list("bom." + role.key)
                    .forEach(heading -> HEADINGS.putIfAbsent(Words.key(heading), new Meaning(role, HEADINGS.size())));
        }
    }

    private final String key;
    private final Optional<Field> field;

    BomRole(String key) {
        this.key = key;
        field = Optional.empty();
    }

    BomRole(Field field) {
        key = field.key();
        this.field = Optional.of(field);
    }

    static Optional<Meaning> of(Heading heading) {
        String text = heading.text();
        if (text.equals("#") || text.equalsIgnoreCase("weight unit")) {
            return Optional.of(new Meaning(text.equals("#") ? SEQUENCE : MASS_UNIT, 0));
        }
        return Stream.concat(Stream.of(text.replace("#", "number")), heading.spellings().stream())
                .map(Words::key)
                .filter(HEADINGS::containsKey)
                .map(HEADINGS::get)
                .findFirst();
    }

    static Optional<BomRole> parse(String key) {
        return Arrays.stream(values()).filter(role -> role.key.equals(key)).findFirst();
    }

    String key() {
        return key;
    }

    /** The column of an inventory sheet that means the same. */
    Optional<Field> field() {
        return field;
    }

    Message label() {
        return field.map(Field::heading).orElseGet(() -> TEXT.get("bom.heading." + key));
    }
}
