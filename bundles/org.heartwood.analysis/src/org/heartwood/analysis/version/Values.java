package org.heartwood.analysis.version;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.core.text.UnitNames;

/** All that one version of a study says of an entry, value by value, and in words. */
public final class Values {
    static final Messages TEXT = new Messages(Values.class);

    private static final int HASH_SHOWN = 12;

    /** With prose last, so that the amount leads a list of an entry's values. */
    private static final List<Field> FIELDS = Stream.of(Field.values())
            .sorted(Comparator.comparing(Field::isProse))
            .toList();

    /** The marks that Heartwood leaves on entries for its own use. */
    private static final String OWN_PROPERTIES = "org.heartwood.";

    /** @param typed what is compared */
    record Value(Message label, String typed, Message shown) {}

    private final Map<String, String> names = new HashMap<>();

    private final List<PluginField> declared;

    Values(Inventory study, List<PluginField> declared) {
        this.declared = declared;
        for (ProcessEntry process : study.processes()) {
            names.put(process.id(), process.name());
            for (Entry output : process.outputs()) {
                names.put(
                        output.id(),
                        output.name().equals(process.name()) ? output.name() : process.name() + " / " + output.name());
            }
        }
    }

    /** A field's value, with a tick or a choice in words. */
    public static Message inWords(Field field, String value) {
        if (field.isFlag()) {
            return TEXT.get(value.isEmpty() ? "no" : "yes");
        }
        return field.choices().contains(value) ? field.choiceLabel(value) : Message.of(value);
    }

    /** A link is an id, which says nothing to a reader. */
    Message shown(Field field, String value) {
        return Entry.REFERENCES.contains(field)
                ? Message.of(names.getOrDefault(value, ""))
                : field == Field.UNIT ? UnitNames.of(value) : inWords(field, value);
    }

    /** By a key for scripts, such as {@code amount}, {@code monthly.3} or {@code leg.1.distance}. Blanks are left out. */
    Map<String, Value> of(Entry entry) {
        Map<String, Value> values = new LinkedHashMap<>();
        values.put(
                "type",
                new Value(TEXT.get("type"), entry.type().key(), entry.type().label()));
        for (Field field : FIELDS) {
            if (field == Field.MONTHLY && entry.has(field)) {
                months(entry, values);
            } else if (field.section() == Section.PLUGINS && entry.has(field)) {
                values.putAll(ofPlugins(field, entry.get(field)));
            } else if (entry.has(field)) {
                Message shown =
                        field == Field.AMOUNT ? withUnit(entry.get(field), entry) : shown(field, entry.get(field));
                values.put(field.key(), new Value(field.heading(), entry.get(field), shown));
            }
        }
        for (int i = 0; i < entry.legs().size(); i++) {
            int number = i + 1;
            of(entry.legs().get(i))
                    .forEach((key, value) -> values.put(
                            "leg." + number + "." + key,
                            new Value(TEXT.get("leg", number, value.label), value.typed, value.shown)));
            values.remove("leg." + number + ".type");
        }
        if (!entry.evidence().isEmpty()) {
            values.put(
                    "evidence",
                    new Value(
                            TEXT.get("evidence"),
                            entry.evidence().stream()
                                    .map(each -> each.name() + " " + each.sha256())
                                    .sorted()
                                    .collect(Collectors.joining("\n")),
                            Message.list(entry.evidence().stream()
                                    .map(Values::document)
                                    .toList())));
        }
        new TreeMap<>(entry.properties()).forEach((key, value) -> {
            if (!key.startsWith(OWN_PROPERTIES)) {
                values.put("property." + key, new Value(Message.of(key), value, Message.of(value)));
            }
        });
        return values;
    }

    /** By the keys of the plug-ins' fields. */
    Map<String, Value> ofPlugins(Field holder, String held) {
        Map<String, Value> values = new LinkedHashMap<>();
        PluginTexts.of(declared, holder, held)
                .forEach((field, text) -> values.put(field.key(), new Value(field.heading(), text, field.shown(text))));
        return values;
    }

    private static void months(Entry entry, Map<String, Value> values) {
        List<String> months = Typed.months(entry.get(Field.MONTHLY));
        for (int i = 0; i < months.size(); i++) {
            String amount = months.get(i).strip();
            if (!amount.isEmpty()) {
                values.put(
                        Field.MONTHLY.key() + "." + (i + 1),
                        new Value(TEXT.get("month", i + 1), amount, withUnit(amount, entry)));
            }
        }
    }

    private static Message withUnit(String amount, Entry entry) {
        return locale -> (amount + " " + UnitNames.of(entry.get(Field.UNIT)).in(locale)).strip();
    }

    private static Message document(Evidence evidence) {
        return evidence.sha256().length() < HASH_SHOWN
                ? Message.of(evidence.name())
                : TEXT.get("bracket", evidence.name(), evidence.sha256().substring(0, HASH_SHOWN));
    }

    /** The library's version is left out, since a new one that leaves this entry alone changes nothing. */
    static Value of(Factor factor) {
        Factor.Combustion burnt = factor.combustion();
        Message value =
                locale -> factor.value() + " " + UnitNames.of(factor.unit()).in(locale);
        Message shown = TEXT.get(
                "bracket",
                burnt == null ? value : TEXT.get("fuel", value, burnt.carbonContent(), 100 * burnt.oxidation()),
                factor.provenance().citation());
        return new Value(
                TEXT.get("library-value"),
                List.of(
                                factor.reference(),
                                factor.value(),
                                factor.unit(),
                                String.valueOf(burnt),
                                new TreeMap<>(factor.gases()),
                                factor.provenance().year())
                        .toString(),
                shown);
    }
}
