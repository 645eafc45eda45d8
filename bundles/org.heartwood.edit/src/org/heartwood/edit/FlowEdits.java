package org.heartwood.edit;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.UnitNames;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.LineExchange;
import org.heartwood.model.TransportLeg;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.FlowValue;
import org.heartwood.store.Flows;
import org.heartwood.store.Haulage;
import org.heartwood.store.Snapshot;

/** Edits to flows, which reach every exchange that follows them. They are made on the base, for all variants. */
public final class FlowEdits {
    private static final Set<Dimension> SHAPES = Set.of(Dimension.COUNT, Dimension.AREA, Dimension.LENGTH);

    private FlowEdits() {}

    /** The flow that an element is, or is a leg of. */
    public static Optional<Flow> owner(Element element) {
        return Optional.ofNullable(
                element instanceof Flow flow ? flow : element.eContainer() instanceof Flow flow ? flow : null);
    }

    /** The exchanges of other flows become this one's and take its name. Their values stay, as overrides where they differ. */
    public static void merge(Edits edits, String keptId, Collection<String> mergedIds) throws Refusal {
        requireBase(edits);
        var kept = (Flow) edits.element(keptId);
        var uses = Flows.uses(edits.study);
        for (String id : mergedIds) {
            if (!(edits.element(id) instanceof Flow merged) || merged == kept) {
                continue;
            }
            if (merged.getKind() != kept.getKind()) {
                throw new Refusal("flow-kinds", merged.getName(), kept.getName());
            }
            if (!mayBeOne(merged, kept)) {
                throw new Refusal("flow-units", merged.getName(), merged.getUnit(), kept.getName(), kept.getUnit());
            }
            for (Exchange exchange : uses.get(merged)) {
                Flows.move(exchange, kept);
                edits.put(exchange, Field.NAME, kept.getName());
                edits.put(exchange, Field.CODE, Fields.get(kept, Field.CODE));
            }
            edits.put(kept, Field.NOTE, (Fields.get(kept, Field.NOTE) + "\n" + Fields.get(merged, Field.NOTE)).strip());
        }
    }

    /** Drops an exchange's overrides of the values that its flow has. */
    public static void follow(Edits edits, String exchangeId) throws Refusal {
        if (!(edits.element(exchangeId) instanceof Exchange exchange) || exchange.getFlow() == null) {
            return;
        }
        Flow flow = exchange.getFlow();
        for (FlowValue shared : FlowValue.ALL) {
            Field field = shared.field();
            if (field == Field.FLOW_PLUGIN_VALUES) {
                edits.put(exchange, field, PackedValues.merge(Fields.get(exchange, field), Fields.get(flow, field)));
            } else if (shared.reaches(exchange) && shared.isHeldBy(flow)) {
                shared.follow(exchange);
            }
        }
        if (exchange instanceof LineExchange line
                && Haulage.reaches(line)
                && !flow.getLegs().isEmpty()
                && !Haulage.isFollowedBy(line)) {
            requireBase(edits);
            edits.delete(line.getLegs().stream().map(Element::getId).toList());
            edits.flows().followHaulage(line);
        }
    }

    /** Sets a field of a flow or of one of its legs. */
    static void set(Edits edits, Element element, Field field, String value) throws Refusal {
        requireBase(edits);
        FlowValue shared = FlowValue.of(field);
        if (field == Field.UNIT
                && !Fields.get(element, Field.UNIT).isEmpty()
                && Fields.get(element, Field.FACTOR_UNIT).isEmpty()
                && isBare(element, Fields.get(element, Field.FACTOR))) {
            // 2 per kg must not become 2 per tonne.
            edits.put(element, Field.FACTOR_UNIT, UnitNames.per("kgCO2e", Fields.get(element, Field.UNIT)));
        }
        if (element instanceof Flow flow && shared != null) {
            List<Exchange> uses = edits.uses.of(flow);
            if (field == Field.NAME) {
                requireFree(edits, flow, Fields.get(flow, Field.CODE), value);
                RecyclingNames.follow(edits, uses, Fields.get(flow, Field.NAME), value);
                uses.forEach(shared::follow);
            } else if (field == Field.CODE) {
                requireFree(edits, flow, value, Fields.get(flow, Field.NAME));
                uses.forEach(shared::follow);
            } else if (!value.isEmpty() && uses.stream().noneMatch(shared::reaches)) {
                throw new Refusal("flow-unreached", field.label(), flow.getName());
            }
        }
        FieldEdits.dropQualifiers(edits, element, field);
        edits.put(element, field, value);
    }

    /** The lines that have just the flow's legs get the new one too. */
    static String addLeg(Edits edits, Flow flow) throws Refusal {
        requireBase(edits);
        List<Exchange> uses = edits.uses.of(flow);
        if (uses.stream().noneMatch(Haulage::reaches)) {
            throw new Refusal("flow-unreached", EntryType.LEG.label(), flow.getName());
        }
        Flows flows = edits.flows();
        var leg = (TransportLeg) Elements.create(EntryType.LEG, flows.newLegId(flow));
        List<Exchange> followers = uses.stream().filter(Haulage::isFollowedBy).toList();
        flow.getLegs().add(leg);
        edits.adopt(leg);
        followers.forEach(line -> edits.adopt(Haulage.follow((LineExchange) line, leg, flows::newLegId)));
        return leg.getId();
    }

    /**
     * Sets the unit or the provider, which decide what an exchange takes from its flow. The values of a flow that is used
     * once are the exchange's own, and stay as typed. So do those that a link to another flow would cut it off from.
     */
    static void setKeepingValues(Edits edits, Exchange exchange, Field field, String value) throws Refusal {
        Entry before = Snapshot.entry(exchange);
        Flow flow = exchange.getFlow();
        boolean links = field == Field.PROVIDER && !value.isEmpty();
        Entry after = before.with(field, value);
        if (links && before.type().takesHaulage()) {
            after = after.with(Field.FACTOR, "");
        }
        boolean keeps = flow == null
                || edits.uses.of(flow).size() == 1
                || links && edits.find(value) instanceof Exchange provider && provider.getFlow() != flow;
        if (keeps) {
            edits.assign(after);
            return;
        }
        edits.put(exchange, field, value);
        if (links && before.type().takesHaulage()) {
            edits.put(exchange, Field.FACTOR, "");
        }
    }

    /** A factor that is typed on one of several lines has not the uncertainty of the flow's. A bare number keeps the unit that the line showed. */
    static void leaveSharedFactor(Edits edits, Exchange line, String typed) {
        FlowValue factor = Objects.requireNonNull(FlowValue.of(Field.FACTOR));
        if (factor.isFollowedBy(line)
                && factor.isHeldBy(line.getFlow())
                && edits.uses.of(line.getFlow()).size() > 1) {
            String unit = isBare(line, typed) ? Fields.get(line, Field.FACTOR_UNIT) : "";
            factor.fields().forEach(field -> edits.put(line, field, ""));
            edits.put(line, Field.FACTOR_UNIT, unit);
        }
    }

    /** Whether a factor is a number or a formula with no unit, and not a library's entry. */
    private static boolean isBare(Element user, String factor) {
        return Typed.tryParse(factor)
                .filter(typed -> typed.unit().isEmpty()
                        && typed.formula().names().stream()
                                .allMatch(name -> Elements.parameter(user, name).isPresent()))
                .isPresent();
    }

    /** Pieces and kilograms may be one thing, and so may a fuel's kilograms and its joules. Pieces and kilowatt-hours are not. */
    private static boolean mayBeOne(Flow one, Flow other) {
        Set<Dimension> dimensions = Stream.of(one, other)
                .flatMap(flow -> Unit.parse(Fields.get(flow, Field.UNIT)).stream())
                .map(Unit::dimension)
                .collect(Collectors.toSet());
        boolean goodsOrFuel =
                !dimensions.contains(Dimension.ENERGY) || dimensions.stream().noneMatch(SHAPES::contains);
        return dimensions.size() < 2 || goodsOrFuel && !dimensions.contains(Dimension.TIME);
    }

    static void requireBase(Edits edits) throws Refusal {
        if (edits.isInVariant()) {
            throw new Refusal("flow-base-only");
        }
    }

    private static void requireFree(Edits edits, Flow flow, String code, String name) throws Refusal {
        if (name.isEmpty()) {
            throw new Refusal("flow-unnamed");
        }
        if (Flows.find(edits.study, code, name, flow.getKind())
                .filter(other -> other != flow)
                .isPresent()) {
            throw new Refusal("flow-taken", code.isEmpty() ? name : code);
        }
    }
}
