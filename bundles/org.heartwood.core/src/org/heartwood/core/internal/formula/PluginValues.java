package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Measure;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** Evaluates and checks what is typed in plug-ins' fields. */
public final class PluginValues {
    private static final List<Field> HOLDERS =
            List.of(Field.PLUGIN_VALUES, Field.PRODUCT_PLUGIN_VALUES, Field.FLOW_PLUGIN_VALUES);

    private final CalculationContext context;
    private final Consumer<Finding> report;
    private final Map<String, PluginField> declared = new HashMap<>();

    /** For each key that is not declared, the first entry that has it. */
    private final Map<String, Entry> undeclared = new LinkedHashMap<>();

    private final FieldValues ofStudy;

    /** Whether a process or a line can have any of the fields. */
    private boolean ofRows;

    PluginValues(CalculationContext context, Consumer<Finding> report) {
        this.context = context;
        this.report = report;
        for (PluginField field : context.factors().pluginFields()) {
            declared.put(field.key(), field);
            ofRows |= !field.types().contains(EntryType.STUDY);
        }
        ofStudy = of(context.inventory().study(), FieldValues.NONE);
    }

    /** The values of all entries that have any, by their ids. What is wrong with them is added to the context's findings. */
    public static Map<String, FieldValues> checked(CalculationContext context) {
        Inventory study = context.inventory();
        if (!hasAny(study)) {
            return Map.of();
        }
        var all = new PluginValues(context, context.findings()::add);
        Map<String, FieldValues> byId = new HashMap<>();
        keep(byId, study.study(), all.ofStudy);
        for (ProcessEntry process : study.processes()) {
            FieldValues outer = all.of(process.entry(), all.ofStudy);
            keep(byId, process.entry(), outer);
            for (Entry output : process.outputs()) {
                keep(byId, output, all.of(output, outer));
            }
            for (Entry line : process.lines()) {
                keep(byId, line, all.of(line, outer));
            }
        }
        if (!all.undeclared.isEmpty()) {
            all.reportUndeclared();
        }
        return byId;
    }

    /** Every calculation asks this, so it makes no objects. */
    private static boolean hasAny(Inventory study) {
        for (ProcessEntry process : study.processes()) {
            if (hasAny(process.entry()) || hasAny(process.outputs()) || hasAny(process.lines())) {
                return true;
            }
        }
        return hasAny(study.study());
    }

    private static boolean hasAny(List<Entry> entries) {
        for (int i = 0; i < entries.size(); i++) {
            if (hasAny(entries.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasAny(Entry entry) {
        return entry.has(Field.PLUGIN_VALUES)
                || entry.has(Field.FLOW_PLUGIN_VALUES)
                || entry.has(Field.PRODUCT_PLUGIN_VALUES);
    }

    private static void keep(Map<String, FieldValues> byId, Entry entry, FieldValues values) {
        if (values != FieldValues.NONE) {
            byId.put(entry.id(), values);
        }
    }

    FieldValues of(Entry process, Entry line) {
        return ofRows ? of(line, of(process, ofStudy)) : ofStudy;
    }

    private FieldValues of(Entry entry, FieldValues outer) {
        if (!hasAny(entry)) {
            return outer;
        }
        Map<String, Object> values = new HashMap<>(outer.byKey());
        for (Field holder : HOLDERS) {
            for (PackedValues.Value typed : PackedValues.unpack(entry.get(holder))) {
                PluginField field = declared.get(typed.key());
                if (field == null) {
                    undeclared.putIfAbsent(typed.key(), entry);
                    continue;
                }
                // The steps that built-in fields use know only the holder, so their findings are given the field's
                // place.
                for (Finding found : context.findings()
                        .takenFrom(() -> value(entry, holder, field, typed)
                                .ifPresent(value -> values.put(field.key(), value)))) {
                    report.accept(new Finding(
                            found.rule(),
                            found.severity(),
                            found.fault(),
                            found.clause(),
                            context.findings().placeOf(entry, field),
                            found.message(),
                            found.cause()));
                }
            }
        }
        return new FieldValues(values);
    }

    private Optional<Object> value(Entry entry, Field holder, PluginField field, PackedValues.Value typed) {
        String text = field.textIn(typed.line());
        if (field.holder() != holder || !field.types().contains(entry.type())) {
            // A flow's value reaches all its exchanges, of which the field may be meant for some.
            if (field.holder() != holder || holder != Field.FLOW_PLUGIN_VALUES) {
                context.warn(
                        entry,
                        holder,
                        "plugin-field.misplaced",
                        field.label(),
                        text,
                        entry.type().label());
            }
            return Optional.empty();
        }
        Optional<String> stored = field.stored(text);
        if (stored.isEmpty()) {
            context.fault(
                    entry,
                    holder,
                    field.kind() == PluginField.Kind.DATE ? "plugin-field.date" : "plugin-field.choice",
                    text,
                    List.copyOf(field.choices().values()));
            return Optional.empty();
        }
        return switch (field.kind()) {
            case TEXT, CHOICE -> Optional.of(stored.get());
            case YES_NO -> Optional.of(stored.get().equals("yes"));
            case DATE -> Optional.of(LocalDate.parse(stored.get()));
            case NUMBER -> {
                double number =
                        inRange(context, entry, field, converted(context, entry, field, typed.text(), typed.unit()));
                yield Double.isNaN(number) ? Optional.empty() : Optional.of(number);
            }
        };
    }

    /** In the field's unit; NaN if it is at fault, which is reported. */
    static double number(CalculationContext context, Entry entry, PluginField field, String text) {
        return inRange(context, entry, field, converted(context, entry, field, text, field.unit()));
    }

    /** @param bare the unit of a number that states none: the one that the field had when it was typed */
    private static double converted(
            CalculationContext context, Entry entry, PluginField field, String text, String bare) {
        Field holder = field.holder();
        Typed typed = EvaluatedEntry.parse(context, entry, holder, text);
        if (typed == null) {
            return Double.NaN;
        }
        if (bare.equals("%") && typed.unit().isEmpty() && Percentages.occurIn(text)) {
            return inUnit(
                    context,
                    entry,
                    field,
                    text,
                    Percentages.share(context, entry, holder, text, Measure.PERCENT),
                    bare);
        }
        double value = EvaluatedEntry.evaluate(context, entry, holder, typed);
        String given = ParameterUnits.of(context.scope(entry), typed);
        if (given.isEmpty()) {
            Slips.prefix(context, entry, holder, typed.unit());
            given = typed.unit().isEmpty() ? bare : typed.unit();
            ParameterUnits.checkIn(context, entry, holder, typed, given);
        }
        return inUnit(context, entry, field, text, value, given);
    }

    private static double inUnit(
            CalculationContext context, Entry entry, PluginField field, String text, double value, String given) {
        OptionalDouble size = size(given, field);
        if (size.isPresent()) {
            return value * size.getAsDouble();
        }
        String rule =
                field.unit().isEmpty() ? "number.unit" : given.isEmpty() ? "plugin-field.no-unit" : "plugin-field.unit";
        return context.fault(entry, field.holder(), rule, text, given, field.unit());
    }

    /** One of the unit in the field's unit; empty if they are of different kinds. */
    public static OptionalDouble size(String unit, PluginField field) {
        boolean percent = Names.key(unit).equals("%");
        if (unit.equals(field.unit()) || percent && field.unit().equals("%")) {
            return OptionalDouble.of(1);
        }
        if (unit.isEmpty() || percent) {
            return field.unit().isEmpty() ? OptionalDouble.of(0.01) : OptionalDouble.empty();
        }
        return ParameterUnits.size(unit, field.unit());
    }

    private static double inRange(CalculationContext context, Entry entry, PluginField field, double value) {
        if (!(value < field.least() || value > field.most())) {
            return value;
        }
        Message range = TEXT.get(
                Double.isInfinite(field.least())
                        ? "range.to"
                        : Double.isInfinite(field.most()) ? "range.from" : "range.from-to",
                field.least(),
                field.most(),
                field.unit().isEmpty() ? Message.of("") : TEXT.get("range.unit", field.unit()));
        return context.fault(entry, field.holder(), "number.range", value, field.label(), range);
    }

    /** One warning for each plug-in, at the first entry that has a value of it. */
    private void reportUndeclared() {
        Map<String, List<String>> byPlugin = new LinkedHashMap<>();
        undeclared
                .keySet()
                .forEach(key -> byPlugin.computeIfAbsent(PackedValues.plugin(key), plugin -> new ArrayList<>())
                        .add(key));
        byPlugin.forEach((plugin, keys) -> context.warn(
                undeclared.get(keys.get(0)),
                null,
                "plugin-field.absent",
                plugin,
                keys.stream()
                        .map(key -> key.substring(key.lastIndexOf('.') + 1))
                        .toList()));
    }
}
