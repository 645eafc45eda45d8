package org.heartwood.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.quantity.Formula;
import org.heartwood.store.Fields;
import org.heartwood.store.FlowValue;
import org.heartwood.store.Haulage;

/**
 * How an exchange stands to its flow. Each list names values by their chief field, with {@link Field#DISTANCE} for the haulage.
 *
 * @param taken the values that it takes from the flow
 * @param overridden those that the flow has, and for which it has its own or none
 */
public record FlowUse(List<Field> taken, List<Field> overridden) {
    public static FlowUse of(Exchange exchange) {
        List<Field> taken = new ArrayList<>();
        List<Field> overridden = new ArrayList<>();
        Flow flow = exchange.getFlow();
        if (flow != null) {
            for (FlowValue shared : FlowValue.ALL) {
                if (shared.field() != Field.NAME && shared.isHeldBy(flow) && shared.reaches(exchange)) {
                    (overrides(exchange, shared) ? overridden : taken).add(shared.field());
                }
            }
            if (!flow.getLegs().isEmpty() && Haulage.reaches(exchange)) {
                (Haulage.isFollowedBy(exchange) ? taken : overridden).add(Field.DISTANCE);
            }
        }
        return new FlowUse(List.copyOf(taken), List.copyOf(overridden));
    }

    /** A value in a plug-in's field that the flow leaves blank overrides nothing. */
    private static boolean overrides(Exchange exchange, FlowValue shared) {
        if (shared.field() != Field.FLOW_PLUGIN_VALUES) {
            return shared.isOverriddenBy(exchange);
        }
        String own = Fields.get(exchange, shared.field());
        return !PackedValues.merge(own, Fields.get(exchange.getFlow(), shared.field()))
                .equals(own);
    }

    /** Whether the flow has a value in a plug-in's field, and the exchange another or none. */
    public static boolean overrides(Exchange exchange, PluginField field) {
        String usual = exchange.getFlow() == null ? "" : field.textIn(Fields.get(exchange.getFlow(), field.holder()));
        return !usual.isEmpty() && !usual.equals(field.textIn(Fields.get(exchange, field.holder())));
    }

    /** Each override with its value, as in "Density 700". {@code shown} gives the words for what a field holds. */
    public static List<Message> overrides(Exchange exchange, BiFunction<Field, String, String> shown) {
        return of(exchange).overridden.stream()
                .map(field -> {
                    String value = field == Field.DISTANCE
                            ? Haulage.legs(exchange).stream()
                                    .map(leg -> (Fields.get(leg, Field.DISTANCE) + " km "
                                                    + shown.apply(Field.VEHICLE, Fields.get(leg, Field.VEHICLE)))
                                            .strip())
                                    .collect(Collectors.joining(" + "))
                            : field == Field.FACTOR
                                    ? factor(exchange, shown)
                                    : shown.apply(field, Fields.get(exchange, field));
                    return value.isEmpty()
                            ? Refusal.TEXT.get("override.none", label(field))
                            : field == Field.FLOW_PLUGIN_VALUES
                                    ? Message.of(value)
                                    : Refusal.TEXT.get("override", label(field), value);
                })
                .toList();
    }

    /** A number is shown with its unit, since the flow's may be per another. */
    private static String factor(Exchange exchange, BiFunction<Field, String, String> shown) {
        String factor = Fields.get(exchange, Field.FACTOR);
        String unit = Fields.get(exchange, Field.FACTOR_UNIT);
        boolean perOwnUnit = unit.isEmpty()
                && !Double.isNaN(Formula.plainNumber(factor))
                && !Fields.get(exchange, Field.UNIT).equals(exchange.getFlow().getUnit());
        return (shown.apply(Field.FACTOR, factor) + " "
                        + (perOwnUnit ? UnitNames.per("kgCO2e", Fields.get(exchange, Field.UNIT)) : unit))
                .strip();
    }

    public static Message label(Field field) {
        return field == Field.DISTANCE ? EntryType.LEG.label() : field.label();
    }
}
