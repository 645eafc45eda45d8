package org.heartwood.runtime;

import static org.heartwood.runtime.RuntimeMessages.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.heartwood.core.InputException;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.PluginField.Kind;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Formula;

/** Reads one element of {@code org.heartwood.core.fields}, and refuses whatever schema/fields.exsd does not allow. */
final class FieldDeclaration {
    static final String POINT = "org.heartwood.core.fields";

    /** In the order of {@link Kind}. */
    private static final List<String> KINDS = List.of("text", "number", "yes-no", "choice", "date");

    private static final List<String> OWNERS = List.of("study", "product", "process", "flow", "line");
    private static final List<String> COMMON =
            List.of("id", "of", "type", "label", "labelZh", "meaning", "meaningZh", "group", "groupZh");

    private final IConfigurationElement element;
    private final String id;

    private FieldDeclaration(IConfigurationElement element) {
        this.element = element;
        id = optional(element, "id");
    }

    /**
     * @param title of its plug-in, which heads a field that names no group
     * @param release of a user's plug-in, else ""
     * @param keys of the fields so far, which gains this one's
     */
    static PluginField read(IConfigurationElement element, String title, String release, Set<String> keys)
            throws InputException {
        var declaration = new FieldDeclaration(element);
        Message group =
                optional(element, "group").isEmpty() ? Message.of(title) : declaration.bilingual(element, "group");
        PluginField field = declaration.read(new PluginField.Contributor(group, release));
        if (!keys.add(field.key())) {
            throw new InputException(TEXT.get("field.twice", declaration.id));
        }
        return field;
    }

    /** Every start reads the built-in fields, so their way through here has no stream, which is slow on first use. */
    private PluginField read(PluginField.Contributor contributor) throws InputException {
        oneOf("<…>", element.getName(), List.of("field"));
        String key = element.getContributor().getName() + "." + id(element);
        String owner = oneOf("of", required(element, "of"), OWNERS);
        Kind kind = Kind.values()[KINDS.indexOf(oneOf("type", required(element, "type"), KINDS))];
        List<String> allowed = new ArrayList<>(COMMON);
        if (kind == Kind.NUMBER) {
            allowed.addAll(List.of("unit", "min", "max"));
        }
        if (owner.equals("flow") || owner.equals("line")) {
            allowed.add("lineTypes");
        }
        for (String attribute : element.getAttributeNames()) {
            if (!allowed.contains(attribute)) {
                throw refusal("field.attribute", attribute, allowed);
            }
        }
        double least = limit("min", Double.NEGATIVE_INFINITY);
        double most = limit("max", Double.POSITIVE_INFINITY);
        if (least > most) {
            throw refusal("field.range");
        }
        return new PluginField(
                key,
                switch (owner) {
                    case "product" -> Field.PRODUCT_PLUGIN_VALUES;
                    case "flow" -> Field.FLOW_PLUGIN_VALUES;
                    default -> Field.PLUGIN_VALUES;
                },
                types(owner),
                kind,
                bilingual(element, "label"),
                bilingual(element, "meaning"),
                optional(element, "unit"),
                least,
                most,
                choices(kind),
                contributor);
    }

    private Set<EntryType> types(String owner) throws InputException {
        return switch (owner) {
            case "study" -> Set.of(EntryType.STUDY);
            case "product" -> Set.of(EntryType.STUDY, EntryType.FURTHER_PRODUCT);
            case "process" -> Set.of(EntryType.PROCESS);
            case "line" -> exchanges(EntryType::isLine);
            default -> {
                Set<EntryType> types = exchanges(type -> type.isLine() || type.isOutput());
                types.add(EntryType.FLOW);
                yield types;
            }
        };
    }

    private Set<EntryType> exchanges(Predicate<EntryType> possible) throws InputException {
        List<EntryType> all = Arrays.stream(EntryType.values()).filter(possible).toList();
        String named = optional(element, "lineTypes");
        Set<String> keys = new HashSet<>();
        for (String key : named.isEmpty() ? new String[0] : named.split("[\\s,]+")) {
            keys.add(oneOf("lineTypes", key, all.stream().map(EntryType::key).toList()));
        }
        return all.stream()
                .filter(type -> keys.isEmpty() || keys.contains(type.key()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private Map<String, Message> choices(Kind kind) throws InputException {
        IConfigurationElement[] options = element.getChildren();
        if (kind == Kind.CHOICE ? options.length < 2 : options.length > 0) {
            throw refusal("field.choices");
        }
        Map<String, Message> choices = new LinkedHashMap<>();
        Set<String> spellings = new HashSet<>();
        for (IConfigurationElement option : options) {
            oneOf("<…>", option.getName(), List.of("choice"));
            String choice = id(option);
            Message label = bilingual(option, "label");
            for (String spelling : Set.copyOf(Names.spellings(choice, label))) {
                if (!spellings.add(spelling)) {
                    throw refusal("field.same-choice", choice);
                }
            }
            choices.put(choice, label);
        }
        if (kind == Kind.YES_NO) {
            Stream.of("yes", "no").forEach(answer -> choices.put(answer, TEXT.get("field." + answer)));
        }
        return choices;
    }

    private String id(IConfigurationElement of) throws InputException {
        String own = required(of, "id");
        if (!own.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
            throw refusal("field.id", own);
        }
        return own;
    }

    private double limit(String attribute, double none) throws InputException {
        String text = optional(element, attribute);
        double limit = text.isEmpty()
                ? none
                : text.startsWith("-") ? -Formula.plainNumber(text.substring(1)) : Formula.plainNumber(text);
        if (Double.isNaN(limit)) {
            throw refusal("field.number", attribute, text);
        }
        return limit;
    }

    private Message bilingual(IConfigurationElement of, String attribute) throws InputException {
        String english = required(of, attribute);
        String chinese = optional(of, attribute + "Zh");
        return new Message.Bilingual(chinese.isEmpty() ? english : chinese, english);
    }

    private String oneOf(String attribute, String value, Collection<String> known) throws InputException {
        if (!known.contains(value)) {
            throw refusal("field.keyword", attribute, value, known);
        }
        return value;
    }

    private String required(IConfigurationElement of, String attribute) throws InputException {
        if (optional(of, attribute).isEmpty()) {
            throw refusal("field.lacks", of.getName(), attribute);
        }
        return optional(of, attribute);
    }

    private static String optional(IConfigurationElement of, String attribute) {
        return Objects.requireNonNullElse(of.getAttribute(attribute), "").strip();
    }

    private InputException refusal(String key, Object... arguments) {
        return new InputException(TEXT.get("field.refused", id, TEXT.get(key, arguments)));
    }
}
