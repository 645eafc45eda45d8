package org.heartwood.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Typed;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.StorageExchange;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * A value that exchanges take from their flow. Some are several fields that make sense only together, such as a factor with
 * its unit and uncertainty. An exchange that overrides one of those holds them all.
 *
 * @param field the chief one
 */
public record FlowValue(Field field, Set<Field> fields) {
    private static final Map<Field, Set<Field>> COMPANIONS = Map.of(
            Field.MOISTURE,
            Set.of(Field.MOISTURE_BASIS),
            Field.DENSITY,
            Set.of(Field.DENSITY_SOURCE),
            Field.FACTOR,
            Set.of(
                    Field.VEHICLE_ASSUMED,
                    Field.FACTOR_UNIT,
                    Field.PROXY,
                    Field.FACTOR_KIND,
                    Field.FACTOR_SOURCE,
                    Field.FACTOR_YEAR,
                    Field.FACTOR_REGION,
                    Field.FACTOR_BOUNDARY,
                    Field.FACTOR_GWP,
                    Field.FACTOR_BIOGENIC,
                    Field.FACTOR_DISTRIBUTION,
                    Field.FACTOR_GSD,
                    Field.FACTOR_SD,
                    Field.FACTOR_MIN,
                    Field.FACTOR_MAX));

    /** Every field of a flow is shared, but for its note and its unit. */
    public static final List<FlowValue> ALL = EntryType.FLOW.fields().stream()
            .filter(field -> field != Field.NOTE && field != Field.UNIT)
            .filter(field -> COMPANIONS.values().stream().noneMatch(companions -> companions.contains(field)))
            .map(FlowValue::headedBy)
            .toList();

    /** Where in {@link #ALL} each shared field is. */
    private static final Map<Field, Integer> INDICES = new EnumMap<>(Field.class);

    private static final Map<Field, OwnValues.Selection> SELECTIONS = new EnumMap<>(Field.class);
    private static final OwnValues.Selection SHARED = new OwnValues.Selection(
            ALL.stream().flatMap(shared -> shared.fields.stream()).collect(Collectors.toSet()));

    /** These lines' factors are per kWh, GJ or t·km, whatever their own unit. */
    private static final Set<EntryType> PER_DERIVED_UNIT =
            Set.of(EntryType.MACHINE, EntryType.STEAM, EntryType.HOT_WATER, EntryType.TRANSPORT);

    static {
        ALL.forEach(shared -> shared.fields.forEach(field -> INDICES.put(field, ALL.indexOf(shared))));
        ALL.forEach(shared -> SELECTIONS.put(shared.field, new OwnValues.Selection(shared.fields)));
    }

    private static FlowValue headedBy(Field chief) {
        return new FlowValue(
                chief,
                Arrays.stream(Field.values())
                        .filter(field -> field == chief
                                || COMPANIONS.getOrDefault(chief, Set.of()).contains(field))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** Null for a field that flows do not share. */
    public static @Nullable FlowValue of(Field field) {
        Integer index = INDICES.get(field);
        return index == null ? null : ALL.get(index);
    }

    /** Those that any of the elements holds itself, in the order of {@link #ALL}. Most hold few. */
    static List<FlowValue> heldByAny(List<? extends @Nullable Element> elements) {
        var held = new BitSet();
        for (Element element : elements) {
            if (element != null) {
                SHARED.each(element, (field, value) -> held.set(INDICES.get(field)));
            }
        }
        List<FlowValue> values = new ArrayList<>(2);
        for (int i = held.nextSetBit(0); i >= 0; i = held.nextSetBit(i + 1)) {
            values.add(ALL.get(i));
        }
        return values;
    }

    /** Whether the exchange is marked as doing without some value of its flow. */
    static boolean isWithoutAny(Exchange exchange) {
        return exchange.eIsSet(ModelPackage.eINSTANCE.getExchange_Without());
    }

    private boolean isLackedBy(Exchange exchange) {
        return isWithoutAny(exchange) && exchange.getWithout().contains(field.key());
    }

    /** Whether an exchange can take this value from its flow. */
    public boolean reaches(Exchange exchange) {
        if (field == Field.NAME || field == Field.CODE || field == Field.FLOW_PLUGIN_VALUES) {
            return true;
        }
        if (!Elements.type(exchange).fields().contains(field)) {
            return false;
        }
        if (field == Field.SUPPLIER) {
            return Haulage.reaches(exchange);
        }
        // A linked line has no factor, and converts its units by the values of the product that it is linked to.
        return exchange instanceof StorageExchange
                || OwnValues.get(exchange, Field.PROVIDER).isEmpty();
    }

    /** Whether the exchange has a value of its own, or does without the flow's. */
    public boolean isOverriddenBy(Exchange exchange) {
        return !heldBy(exchange).isEmpty() || isLackedBy(exchange);
    }

    /** Whether what the flow has, or is given later, counts for the exchange. */
    public boolean isFollowedBy(Exchange exchange) {
        return exchange.getFlow() != null && reaches(exchange) && !isOverriddenBy(exchange);
    }

    public boolean isHeldBy(Flow flow) {
        return !heldBy(flow).isEmpty();
    }

    /** Drops the exchange's override. */
    public void follow(Exchange exchange) {
        hold(exchange, Map.of());
        if (isLackedBy(exchange)) {
            exchange.getWithout().remove(field.key());
        }
    }

    /** Whether it means something else in another unit. */
    boolean isPerUnit() {
        return field == Field.FACTOR || field == Field.UNIT_MASS || field == Field.CONFIRMED_MASS;
    }

    /** What counts for the exchange. */
    Map<Field, String> of(Exchange exchange) {
        Map<Field, String> own = heldBy(exchange);
        return own.isEmpty() && !isLackedBy(exchange) ? offeredTo(exchange) : own;
    }

    /** Makes these values count for the exchange. They are an override only if the flow's differ. */
    void give(Exchange exchange, Map<Field, String> values) {
        if (values.equals(offeredTo(exchange))) {
            follow(exchange);
            return;
        }
        hold(exchange, values);
        if (!values.isEmpty()) {
            exchange.getWithout().remove(field.key());
        } else if (!isLackedBy(exchange)) {
            exchange.getWithout().add(field.key());
        }
    }

    Map<Field, String> among(Map<Field, String> values) {
        Map<Field, String> own = new HashMap<>(4);
        values.forEach((each, value) -> {
            if (fields.contains(each)) {
                own.put(each, value);
            }
        });
        return own;
    }

    Map<Field, String> heldBy(Element element) {
        return SELECTIONS.get(field).of(element);
    }

    void hold(Element element, Map<Field, String> values) {
        Map<Field, String> held = heldBy(element);
        if (!held.equals(values)) {
            for (Field each : fields) {
                if (values.containsKey(each) || held.containsKey(each)) {
                    OwnValues.set(element, each, values.getOrDefault(each, ""), id -> null);
                }
            }
        }
    }

    private Map<Field, String> offeredTo(Exchange exchange) {
        Flow flow = exchange.getFlow();
        Map<Field, String> offered = flow == null ? Map.of() : heldBy(flow);
        if (flow == null || offered.isEmpty() || !reaches(exchange)) {
            return Map.of();
        }
        return isPerUnit() ? inOwnUnit(exchange, flow, offered) : offered;
    }

    private Map<Field, String> inOwnUnit(Exchange exchange, Flow flow, Map<Field, String> offered) {
        String per = OwnValues.get(flow, Field.UNIT);
        String unit = OwnValues.get(exchange, Field.UNIT);
        if (per.isEmpty()
                || per.equals(unit)
                || Unit.parse(per).isPresent() && Unit.parse(per).equals(Unit.parse(unit))) {
            return offered;
        }
        if (field == Field.UNIT_MASS) {
            // The mass of a piece is not that of a square metre, nor that of a metre that of a yard.
            return is(per, Dimension.COUNT) && is(unit, Dimension.AREA)
                            || is(per, Dimension.AREA) && is(unit, Dimension.COUNT)
                            || is(per, Dimension.LENGTH)
                            || is(unit, Dimension.LENGTH)
                    ? Map.of()
                    : offered;
        }
        if (field == Field.CONFIRMED_MASS) {
            return Map.of();
        }
        if (exchange instanceof LineExchange
                && !PER_DERIVED_UNIT.contains(Elements.type(exchange))
                && isBare(exchange, offered)) {
            // 2 per kg must not become 2 per tonne on a line in tonnes.
            offered.put(Field.FACTOR_UNIT, "kgCO2e/" + per);
        }
        return offered;
    }

    private static boolean is(String unit, Dimension dimension) {
        return Unit.parse(unit).filter(known -> known.is(dimension)).isPresent();
    }

    /** Whether a factor is a number or a formula with no unit, rather than the name of a library's entry. */
    private static boolean isBare(Exchange exchange, Map<Field, String> factor) {
        Optional<Typed> typed = Typed.tryParse(factor.getOrDefault(Field.FACTOR, ""));
        if (factor.containsKey(Field.FACTOR_UNIT)
                || typed.isEmpty()
                || !typed.get().unit().isEmpty()) {
            return false;
        }
        return typed.get().formula().names().stream()
                .allMatch(name -> Elements.parameter(exchange, name).isPresent());
    }
}
