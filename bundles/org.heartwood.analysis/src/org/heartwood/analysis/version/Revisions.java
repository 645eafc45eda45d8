package org.heartwood.analysis.version;

import static org.heartwood.analysis.version.Values.TEXT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.analysis.version.Values.Value;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.impact.ImpactPins;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;

/** Every difference between two versions that know their entries by the same ids, as {@link Alignment} makes them. The order of entries is none. */
public final class Revisions {
    private static final Message BLANK = Message.of("");
    private static final Set<String> IN_THE_HEADING = Set.of("type", Field.NAME.key(), Field.UNIT.key());

    private final Inventory before;
    private final Inventory after;
    private final Values earlier;
    private final Values later;
    /** The study's fields that are compared product by product, since they hold the description of whichever is shown. */
    private final Set<Field> ofProduct = EnumSet.noneOf(Field.class);

    private final List<Revision> found = new ArrayList<>();

    private Revisions(Inventory before, Inventory after, List<PluginField> declared) {
        this.before = before;
        this.after = after;
        earlier = new Values(before, declared);
        later = new Values(after, declared);
        boolean named = before.study().has(Field.PRODUCT) && after.study().has(Field.PRODUCT);
        if (named && (ProductRange.isMeant(before) || ProductRange.isMeant(after))) {
            ofProduct.addAll(EntryType.FURTHER_PRODUCT.fields());
        }
        // Among many products, showing another changes nothing. A study of one that turns to another is another study.
        if (!ProductRange.isMeant(before) || !ProductRange.isMeant(after)) {
            ofProduct.remove(Field.PRODUCT);
        }
    }

    public static List<Revision> between(Inventory before, Inventory after) {
        return between(before, after, List.of());
    }

    /** A plug-in's field that is not among {@code declared} is compared all the same, and labelled with its key. */
    public static List<Revision> between(Inventory before, Inventory after, List<PluginField> declared) {
        var revisions = new Revisions(before, after, declared);
        Pair.between(before, after).forEach(revisions::entry);
        revisions.descriptions();
        revisions.variants();
        revisions.factors();
        revisions.scores();
        return List.copyOf(revisions.found);
    }

    private void entry(Pair pair) {
        Entry entry = pair.entry();
        String process = entry.type() == EntryType.PROCESS ? "" : pair.processName();
        Message name = entry.type() == EntryType.STUDY || entry.name().isEmpty()
                ? entry.type().label()
                : Message.of(entry.name());
        if (pair.kind() == ChangeKind.CHANGED) {
            compare(entry.id(), process, name, earlier.of(common(pair.was())), later.of(common(pair.now())));
        } else {
            whole(
                    pair.kind(),
                    entry.id(),
                    process,
                    name,
                    entry.type().label(),
                    (pair.kind() == ChangeKind.ADDED ? later : earlier).of(entry));
        }
    }

    private Entry common(Entry entry) {
        Entry common = entry;
        if (entry.type() == EntryType.STUDY) {
            for (Field field : ofProduct) {
                common = common.with(field, "");
            }
        }
        return common;
    }

    private void descriptions() {
        Map<String, Entry> was = descriptions(before);
        Map<String, Entry> now = descriptions(after);
        Entry none = Entry.of("", EntryType.FURTHER_PRODUCT, Map.of());
        after.processes().stream()
                .flatMap(process -> process.outputs().stream())
                .filter(output -> was.containsKey(output.id()) || now.containsKey(output.id()))
                .forEach(output -> compare(
                        output.id(),
                        "",
                        Message.of(output.name()),
                        earlier.of(was.getOrDefault(output.id(), none)),
                        later.of(now.getOrDefault(output.id(), none))));
    }

    private Map<String, Entry> descriptions(Inventory study) {
        Map<String, Entry> byProduct = new HashMap<>();
        Stream.concat(study.furtherProducts().stream(), ofProduct.isEmpty() ? Stream.empty() : Stream.of(study.study()))
                .forEach(entry -> {
                    Map<Field, String> fields = new HashMap<>(entry.fields());
                    fields.keySet().retainAll(EntryType.FURTHER_PRODUCT.fields());
                    fields.remove(Field.PRODUCT);
                    byProduct.put(entry.get(Field.PRODUCT), Entry.of("", EntryType.FURTHER_PRODUCT, fields));
                });
        return byProduct;
    }

    private void variants() {
        Map<String, VariantEntry> former = new LinkedHashMap<>();
        before.variants().forEach(variant -> former.put(variant.id(), variant));
        for (VariantEntry variant : after.variants()) {
            VariantEntry was = former.remove(variant.id());
            if (was == null) {
                whole(
                        ChangeKind.ADDED,
                        variant.id(),
                        "",
                        name(variant),
                        TEXT.get("variant"),
                        values(variant, after, later));
            } else if (!was.equals(variant)) {
                compare(variant.id(), "", name(variant), values(was, before, earlier), values(variant, after, later));
            }
        }
        former.values()
                .forEach(variant -> whole(
                        ChangeKind.REMOVED,
                        variant.id(),
                        "",
                        name(variant),
                        TEXT.get("variant"),
                        values(variant, before, earlier)));
    }

    private static Message name(VariantEntry variant) {
        return TEXT.get("variant.named", variant.name());
    }

    private static Map<String, Value> values(VariantEntry variant, Inventory study, Values words) {
        Map<String, String> names = new HashMap<>();
        study.entries().forEach(entry -> {
            names.putIfAbsent(entry.id(), entry.name());
            entry.legs().forEach(leg -> names.put(leg.id(), entry.name()));
        });
        Map<String, Value> values = new LinkedHashMap<>();
        values.put(Field.NAME.key(), new Value(Field.NAME.label(), variant.name(), Message.of(variant.name())));
        values.putAll(words.of(Entry.of("", EntryType.STUDY, variant.fields())));
        for (VariantEntry.Difference difference : variant.differences()) {
            Field field = difference.field();
            String typed = difference.value();
            Map<String, Value> changed = field.section() == Section.PLUGINS
                    ? words.ofPlugins(field, typed)
                    : Map.of(field.key(), new Value(field.heading(), typed, words.shown(field, typed)));
            changed.forEach((key, value) -> values.put(
                    "variant." + difference.target() + "." + key,
                    new Value(
                            TEXT.get("of-entry", names.getOrDefault(difference.target(), ""), value.label()),
                            value.typed(),
                            value.typed().isEmpty() && !field.isFlag() ? TEXT.get("emptied") : value.shown())));
        }
        return values;
    }

    /** A look-up that only one version makes comes with a line that has changed, or has not been pinned yet. */
    private void factors() {
        Map<Pin.Lookup, Factor> former = new HashMap<>();
        before.pins().forEach(pin -> former.putIfAbsent(pin.lookup(), pin.factor()));
        Set<String> listed = new HashSet<>();
        for (Pin pin : after.pins()) {
            Factor was = former.get(pin.lookup());
            if (was != null
                    && !was.equals(pin.factor())
                    && listed.add(was.reference() + " " + pin.factor().reference())) {
                compare(
                        "",
                        "",
                        pin.factor().name(),
                        Map.of("pin", Values.of(was)),
                        Map.of("pin", Values.of(pin.factor())));
            }
        }
    }

    /** As with factors, only what both versions have pinned can differ. Another method is a change of the study's own field. */
    private void scores() {
        ImpactPins was = before.impactPins();
        ImpactPins now = after.impactPins();
        if (!was.method().equals(now.method())) {
            return;
        }
        Map<String, Message> names = new HashMap<>();
        after.pins()
                .forEach(pin -> names.put(pin.factor().reference(), pin.factor().name()));
        new TreeMap<>(now.products()).forEach((reference, scores) -> {
            if (was.products().containsKey(reference)) {
                compare(
                        "",
                        "",
                        names.getOrDefault(reference, Message.of(reference)),
                        scores(
                                was,
                                i -> was.products()
                                        .get(reference)
                                        .value(was.indicators().get(i))
                                        .orElse(Double.NaN)),
                        scores(now, i -> scores.value(now.indicators().get(i)).orElse(Double.NaN)));
            }
        });
        new TreeMap<>(now.flows()).forEach((asked, flow) -> {
            if (was.flows().containsKey(asked)) {
                compare(
                        "",
                        "",
                        flow.flow().name(),
                        scores(was, was.flows().get(asked).factors()::value),
                        scores(now, flow.factors()::value));
            }
        });
    }

    private static Map<String, Value> scores(ImpactPins pins, IntToDoubleFunction values) {
        Map<String, Value> scores = new LinkedHashMap<>();
        for (int i = 0; i < pins.indicators().size(); i++) {
            Indicator indicator = pins.indicators().get(i);
            double value = values.applyAsDouble(i);
            if (!Double.isNaN(value)) {
                scores.put(
                        "score." + indicator.key(),
                        new Value(indicator.name(), String.valueOf(value), Message.of(value + " " + indicator.unit())));
            }
        }
        return scores;
    }

    private void compare(String element, String process, Message name, Map<String, Value> from, Map<String, Value> to) {
        Map<String, Value> all = new LinkedHashMap<>(to);
        from.forEach(all::putIfAbsent);
        all.forEach((key, value) -> {
            Optional<Value> was = Optional.ofNullable(from.get(key));
            Optional<Value> now = Optional.ofNullable(to.get(key));
            if (!was.map(Value::typed).equals(now.map(Value::typed))) {
                Message blank =
                        Field.parse(key).map(field -> Values.inWords(field, "")).orElse(BLANK);
                found.add(new Revision(
                        ChangeKind.CHANGED,
                        element,
                        process,
                        name,
                        key,
                        value.label(),
                        was.map(Value::shown).orElse(blank),
                        now.map(Value::shown).orElse(blank)));
            }
        });
    }

    private void whole(
            ChangeKind kind, String element, String process, Message name, Message type, Map<String, Value> values) {
        List<Message> parts = values.entrySet().stream()
                .filter(value -> !IN_THE_HEADING.contains(value.getKey()))
                .map(value -> value.getKey().equals(Field.AMOUNT.key())
                        ? value.getValue().shown()
                        : TEXT.get(
                                "value",
                                value.getValue().label(),
                                value.getValue().shown()))
                .toList();
        Message all = locale -> parts.stream()
                .map(part -> part.in(locale))
                .collect(Collectors.joining(Message.isChinese(locale) ? "；" : "; "));
        boolean added = kind == ChangeKind.ADDED;
        found.add(new Revision(kind, element, process, name, "", type, added ? BLANK : all, added ? all : BLANK));
    }
}
