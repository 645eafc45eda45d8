package org.heartwood.core.display;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Section;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** The values of plug-ins' fields, as people read them. */
public final class PluginTexts {
    private PluginTexts() {}

    /** What is stored in a holder's text, by field. One that no plug-in declares stands as a text that is labelled with its key. */
    public static Map<PluginField, String> of(List<PluginField> declared, Field holder, String held) {
        Map<PluginField, String> texts = new LinkedHashMap<>();
        for (PackedValues.Value value : PackedValues.unpack(held)) {
            PluginField field = find(declared, value.key()).orElseGet(() -> undeclared(holder, value.key()));
            texts.put(field, field.textIn(held));
        }
        return texts;
    }

    public static Optional<PluginField> find(List<PluginField> declared, String key) {
        return declared.stream().filter(field -> field.key().equals(key)).findFirst();
    }

    /** The plug-ins of whose fields the study has values, and that do not declare them here. */
    public static List<String> absent(List<PluginField> declared, Inventory study) {
        return study.entries()
                .flatMap(entry -> Section.PLUGINS.fields().stream().map(entry::get))
                .flatMap(held -> PackedValues.keys(held).stream())
                .filter(key -> find(declared, key).isEmpty())
                .map(PackedValues::plugin)
                .distinct()
                .toList();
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
                Map.of(),
                new PluginField.Contributor(Message.of(""), ""));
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
