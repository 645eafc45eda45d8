package org.heartwood.core.display;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** The values of plug-ins' fields, as people read them. */
public final class PluginTexts {
    private PluginTexts() {}

    /** What is stored in a holder's text, by field. One that no plug-in declares stands as a text that is labelled with its key. */
    public static Map<PluginField, String> of(List<PluginField> declared, Field holder, String held) {
        Map<PluginField, String> texts = new LinkedHashMap<>();
        for (PackedValues.Value value : PackedValues.unpack(held)) {
            texts.put(
                    declared.stream()
                            .filter(field -> field.key().equals(value.key()))
                            .findFirst()
                            .orElseGet(() -> undeclared(holder, value.key())),
                    value.text());
        }
        return texts;
    }

    private static PluginField undeclared(Field holder, String key) {
        return new PluginField(
                key,
                holder,
                Set.of(),
                PluginField.Kind.TEXT,
                Message.of(key),
                Message.of(""),
                "",
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                Map.of());
    }

    /** Each heading with its value, as one list. */
    public static Message list(List<PluginField> declared, Field holder, String held) {
        return Message.list(of(declared, holder, held).entrySet().stream()
                .<Message>map(value -> locale -> value.getKey().heading().in(locale) + " "
                        + value.getKey().shown(value.getValue()).in(locale))
                .toList());
    }

    /** The value that a calculation has taken. A number has no unit, since its heading has. */
    public static Optional<Message> calculated(PluginField field, FieldValues values) {
        return Optional.ofNullable(values.byKey().get(field.key()))
                .map(value -> field.shown(
                        value instanceof Double number
                                ? Numbers.brief(number)
                                : value instanceof Boolean yes ? yes ? "yes" : "no" : value.toString()));
    }
}
