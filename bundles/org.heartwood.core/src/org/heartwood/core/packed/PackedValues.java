package org.heartwood.core.packed;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values of plug-ins' fields as the text of one field of Heartwood's own, so that they are stored, copied, varied and
 * undone as any field is, with or without their plug-in. Each has a line, in the order of the keys: {@code KEY=formula},
 * {@code KEY[unit]=formula} or {@code KEY:text}. A line with no value, as a variant may have, empties the field.
 */
public final class PackedValues {
    private static final Pattern LINE = Pattern.compile("(?s)([\\w.-]+)(?:\\[(.*?)])?([=:])(.*)");
    private static final Pattern BREAK = Pattern.compile("\\R");

    /**
     * What is typed in one field.
     *
     * @param unit that the field had when it was typed, or "". A later version of the plug-in may declare another
     */
    public record Value(String key, String text, boolean formula, String unit) {
        public Value {
            text = BREAK.matcher(text).replaceAll(" ").strip();
            unit = text.isEmpty() ? "" : unit;
        }

        public String line() {
            return key + (unit.isEmpty() ? "" : "[" + unit + "]") + (formula ? "=" : ":") + text;
        }
    }

    private PackedValues() {}

    public static List<Value> unpack(String packed) {
        return packed.lines()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .map(line -> new Value(
                        line.group(1),
                        line.group(4),
                        line.group(3).equals("="),
                        Objects.requireNonNullElse(line.group(2), "")))
                .toList();
    }

    /** Of several values with one key, the last counts. */
    public static String pack(Stream<Value> values) {
        Map<String, Value> byKey = new TreeMap<>();
        values.forEachOrdered(value -> byKey.put(value.key, value));
        return byKey.values().stream()
                .filter(value -> !value.text.isEmpty())
                .map(Value::line)
                .collect(Collectors.joining("\n"));
    }

    public static Optional<Value> find(String packed, String key) {
        return unpack(packed).stream().filter(value -> value.key.equals(key)).findFirst();
    }

    public static List<String> keys(String packed) {
        return unpack(packed).stream().map(Value::key).toList();
    }

    /** The symbolic name of the plug-in that a key belongs to. */
    public static String plugin(String key) {
        return key.substring(0, Math.max(0, key.lastIndexOf('.')));
    }

    /** The values with some replaced, added or emptied. */
    public static String merge(String packed, String changes) {
        return pack(Stream.concat(unpack(packed).stream(), unpack(changes).stream()));
    }

    /** The lines that, merged into {@code from}, give {@code to}. */
    public static List<String> changes(String from, String to) {
        List<Value> before = unpack(from);
        return Stream.concat(
                        unpack(to).stream().filter(value -> !before.contains(value)),
                        before.stream()
                                .filter(value -> find(to, value.key).isEmpty())
                                .map(value -> new Value(value.key, "", value.formula, "")))
                .map(Value::line)
                .toList();
    }

    /** The formulas among the values, separated by semicolons. */
    public static String formulas(String packed) {
        return unpack(packed).stream().filter(Value::formula).map(Value::text).collect(Collectors.joining(";"));
    }

    public static String rewriteFormulas(String packed, UnaryOperator<String> rewrite) {
        return unpack(packed).stream()
                .map(value -> value.formula ? new Value(value.key, rewrite.apply(value.text), true, value.unit) : value)
                .map(Value::line)
                .collect(Collectors.joining("\n"));
    }
}
