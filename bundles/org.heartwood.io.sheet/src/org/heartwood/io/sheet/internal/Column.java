package org.heartwood.io.sheet.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Origin;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Names;

/**
 * A column of the sheet, as its heading describes it.
 *
 * @param field for {@link Kind#FIELD}
 * @param number the leg of haulage, or the month, counted from 1
 * @param detail the unit in brackets after the heading, or the variant's name; else ""
 * @param named for {@link Kind#PLUGIN}
 */
record Column(
        int index,
        String heading,
        Kind kind,
        @Nullable Field field,
        int number,
        String detail,
        Optional<PluginColumns.Named> named) {
    enum Kind {
        PROCESS,
        TYPE,
        EVIDENCE,
        /** Whether the amount is per unit of product, or the period's total. */
        BASIS,
        /** How deep a line lies among sub-assemblies. */
        LEVEL,
        FIELD,
        /** A plug-in's field. */
        PLUGIN,
        MONTH,
        VARIANT,
        UNKNOWN
    }

    private static final Pattern VARIANT = Pattern.compile("(?is)(?:variant|方案)\\s*[:：](.*)");
    private static final Pattern UNIT = Pattern.compile("(?s)(.[^(\\[（【]*+)[(\\[（【](.*)[)\\]）】]");
    private static final Pattern MONTH = Pattern.compile("month(1[0-2]|[1-9])|(1[0-2]|[1-9])月");
    private static final Pattern LEG = Pattern.compile("(.+)([1-9])");
    private static final Map<String, Kind> OTHERS = Map.of(
            "process",
            Kind.PROCESS,
            "过程",
            Kind.PROCESS,
            "type",
            Kind.TYPE,
            "类型",
            Kind.TYPE,
            "evidence",
            Kind.EVIDENCE,
            "证明文件",
            Kind.EVIDENCE,
            Names.keyword("amount basis"),
            Kind.BASIS,
            "统计口径",
            Kind.BASIS,
            "level",
            Kind.LEVEL,
            "层级",
            Kind.LEVEL);
    private static final Map<String, Field> FIELDS = new HashMap<>();

    static {
        for (Field field : fields()) {
            Names.spellings(field.key(), field.label()).forEach(spelling -> FIELDS.put(spelling, field));
        }
    }

    Column(int index, String heading, Kind kind, @Nullable Field field, int number, String detail) {
        this(index, heading, kind, field, number, detail, Optional.empty());
    }

    /** As a plug-in's field, if its heading names one. */
    Column among(PluginColumns plugins) {
        Optional<PluginColumns.Named> found = plugins.find(heading);
        return found.isEmpty() ? this : new Column(index, heading, Kind.PLUGIN, null, 1, "", found);
    }

    /** The fields that can have a column. */
    static List<Field> fields() {
        return Arrays.stream(Field.values())
                .filter(field -> field.section().isInventory())
                .toList();
    }

    static Column of(int index, String heading) {
        Matcher variant = VARIANT.matcher(heading);
        if (variant.matches()) {
            return new Column(index, heading, Kind.VARIANT, null, 1, Table.trim(variant.group(1)));
        }
        Matcher bracket = UNIT.matcher(heading);
        String name = Names.keyword(bracket.matches() ? bracket.group(1) : heading);
        String unit = bracket.matches() ? Table.trim(bracket.group(2)) : "";
        Matcher month = MONTH.matcher(name);
        if (month.matches()) {
            return new Column(
                    index,
                    heading,
                    Kind.MONTH,
                    null,
                    Integer.parseInt(month.group(month.group(1) == null ? 2 : 1)),
                    unit);
        }
        Matcher leg = LEG.matcher(name);
        if (leg.matches() && FIELDS.containsKey(leg.group(1)) && isHaulage(FIELDS.get(leg.group(1)))) {
            return new Column(
                    index, heading, Kind.FIELD, FIELDS.get(leg.group(1)), Integer.parseInt(leg.group(2)), unit);
        }
        return new Column(
                index,
                heading,
                FIELDS.containsKey(name) ? Kind.FIELD : OTHERS.getOrDefault(name, Kind.UNKNOWN),
                FIELDS.get(name),
                1,
                unit);
    }

    /** A column that the user has given a meaning. A unit in brackets after its own heading still holds. */
    static Column mapped(int index, String heading, String meaning) {
        Column own = of(index, heading);
        Column meant = of(index, meaning);
        return own.meaning().equals(meaning)
                ? own
                : new Column(
                        index,
                        heading,
                        meant.kind,
                        meant.field,
                        meant.number,
                        own.kind == Kind.VARIANT ? "" : own.detail);
    }

    /** The heading that would make a column mean the same; "" for one that means nothing. */
    String meaning() {
        Field own = field;
        return own != null
                ? Origin.key(own, number)
                : switch (kind) {
                    case UNKNOWN -> "";
                    case VARIANT -> Origin.variantKey(detail);
                    case MONTH -> "month " + number;
                    case BASIS -> "amount basis";
                    default -> Keys.of(kind);
                };
    }

    static boolean isHaulage(Field field) {
        return field != Field.NOTE && EntryType.LEG.fields().contains(field);
    }

    /** What makes two columns the same. */
    String identity() {
        if (named.isPresent()) {
            return named.get().field().key();
        }
        Field own = field;
        return own != null
                ? Origin.key(own, number)
                : kind == Kind.VARIANT
                        ? Origin.variantKey(detail)
                        : kind + " " + (kind == Kind.UNKNOWN ? index : number);
    }

    Origin.Column origin() {
        return new Origin.Column(Table.letter(index), heading);
    }
}
