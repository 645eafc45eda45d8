package org.heartwood.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.FlowKind;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;

/**
 * Keeps a study's flows in step with its exchanges: those of one kind and code, or with no code of one name, share a flow, which holds what they have in
 * common. This is also the migration from format 1, where no exchange has a flow.
 *
 * <p>Three lines of "board" with densities of 650, 650 and 700 become one flow of 650, and the third overrides it.
 */
public final class Flows {
    /** By the code, or with no code by the name. */
    private record Key(String code, String name, FlowKind kind) {
        boolean isBlank() {
            return code.isEmpty() && name.isEmpty();
        }

        static Key of(String code, String name, FlowKind kind) {
            return new Key(Names.key(code), code.isEmpty() ? Names.key(name) : "", kind);
        }

        static Key of(Element element) {
            return of(
                    Fields.get(element, Field.CODE),
                    Fields.get(element, Field.NAME),
                    element instanceof Flow flow ? flow.getKind() : Flows.kind(Elements.type(element)));
        }
    }

    private final Study study;
    private final Map<String, Element> index;
    private int lastNumber;

    /** The index of the study's elements is kept up to date. */
    public Flows(Study study, Map<String, Element> index) {
        this.study = study;
        this.index = index;
        lastNumber = study.getSystem().getFlows().size();
    }

    /** Gives each named exchange its flow. What counts for an exchange stays as it is. */
    public static void gather(Study study) {
        new Flows(study, Elements.index(study)).gather();
    }

    public void gather() {
        tidy(List.of(), exchange -> false);
        for (Exchange exchange : exchanges(study)) {
            if (!Elements.properties(exchange).isEmpty()) {
                exchange.getProperties().removeIf(FlowHints::is);
            }
        }
    }

    /** The exchanges of each flow, in the study's order. */
    public static Map<Flow, List<Exchange>> uses(Study study) {
        Map<Flow, List<Exchange>> uses = new LinkedHashMap<>();
        study.getSystem().getFlows().forEach(flow -> uses.put(flow, new ArrayList<>(2)));
        for (Exchange exchange : exchanges(study)) {
            if (exchange.getFlow() != null) {
                uses.get(exchange.getFlow()).add(exchange);
            }
        }
        return uses;
    }

    public static Stream<Exchange> uses(Study study, Flow flow) {
        return exchanges(study).stream().filter(exchange -> exchange.getFlow() == flow);
    }

    /** The flow that exchanges of this code, name and kind share. */
    public static Optional<Flow> find(Study study, String code, String name, FlowKind kind) {
        var key = Key.of(code, name, kind);
        return study.getSystem().getFlows().stream()
                .filter(flow -> Key.of(flow).equals(key))
                .findFirst();
    }

    /** A copy in which each exchange holds all its values, unless reading that back would lose something of the flows. */
    static Optional<Study> dissolved(Study study) {
        Map<String, String> hints = new HashMap<>();
        for (var flow : uses(study).entrySet()) {
            Optional<Map<String, String>> own = FlowHints.of(flow.getKey(), flow.getValue());
            if (own.isEmpty()) {
                return Optional.empty();
            }
            hints.putAll(own.get());
        }
        Study copy = EcoreUtil.copy(study);
        for (Exchange exchange : exchanges(copy)) {
            move(exchange, null);
            if (hints.containsKey(exchange.getId())) {
                Elements.addProperty(exchange, FlowHints.PROPERTY, hints.get(exchange.getId()));
            }
        }
        copy.getSystem().getFlows().clear();
        return Optional.of(copy);
    }

    /** Makes an exchange one of another flow. What counts for it stays as it is. */
    public static void move(Exchange exchange, @Nullable Flow flow) {
        move(exchange, flow, FlowValue.heldByAny(Arrays.asList(exchange.getFlow(), flow)));
    }

    /** A value that neither flow holds is the exchange's own, before and after. */
    private static void move(Exchange exchange, @Nullable Flow flow, List<FlowValue> heldByEither) {
        List<FlowValue> concerned = FlowValue.isWithoutAny(exchange) ? FlowValue.ALL : heldByEither;
        List<Map<Field, String>> values = new ArrayList<>(concerned.size());
        concerned.forEach(shared -> values.add(shared.of(exchange)));
        Haulage.legs(exchange).forEach(Haulage::detach);
        exchange.setFlow(flow);
        for (int i = 0; i < concerned.size(); i++) {
            concerned.get(i).give(exchange, values.get(i));
        }
        if (flow != null) {
            Haulage.attach(exchange);
        }
    }

    /**
     * Brings the flows up to date after an edit.
     *
     * @param edited the exchanges that it changed
     * @param adopts whether an exchange that changes its flow fills its blanks from the new one
     */
    public void tidy(Collection<Exchange> edited, Predicate<Exchange> adopts) {
        Map<Flow, List<Exchange>> uses = uses(study);
        Map<Exchange, Key> strays = new LinkedHashMap<>();
        Set<Flow> changed = new LinkedHashSet<>();
        Set<Exchange> toCheck = Set.copyOf(edited);
        for (Exchange exchange : exchanges(study)) {
            Flow flow = exchange.getFlow();
            if (flow == null || toCheck.contains(exchange)) {
                Key key = Key.of(exchange);
                if (flow == null ? !key.isBlank() : !key.equals(Key.of(flow))) {
                    strays.put(exchange, key);
                }
                if (flow != null) {
                    changed.add(flow);
                    Haulage.attach(exchange);
                }
            }
        }
        if (!strays.isEmpty()) {
            rehome(strays, uses, adopts);
            for (Exchange stray : strays.keySet()) {
                if (stray.getFlow() != null) {
                    changed.add(stray.getFlow());
                }
            }
            uses = uses(study);
        }
        List<Flow> unused = new ArrayList<>();
        uses.forEach((flow, exchanges) -> {
            if (exchanges.isEmpty()) {
                unused.add(flow);
            } else if (changed.contains(flow)) {
                learn(flow, exchanges);
            }
        });
        for (Flow flow : unused) {
            index.remove(flow.getId());
            flow.getLegs().forEach(leg -> index.remove(leg.getId()));
        }
        if (!unused.isEmpty()) {
            study.getSystem().getFlows().removeAll(Set.copyOf(unused));
        }
    }

    /** Drops the values that none of a flow's exchanges follows, so that {@link #tidy} takes the usual ones afresh. */
    public void forgetUnfollowed(Set<Flow> flows) {
        uses(study).forEach((flow, uses) -> {
            if (!flows.contains(flow) || uses.isEmpty()) {
                return;
            }
            for (FlowValue shared : FlowValue.ALL) {
                if (shared.field() != Field.CODE && uses.stream().noneMatch(shared::isFollowedBy)) {
                    shared.hold(flow, Map.of());
                }
            }
            if (uses.stream().flatMap(use -> Haulage.legs(use).stream()).allMatch(leg -> leg.getFollows() == null)) {
                flow.getLegs().forEach(leg -> index.remove(leg.getId()));
                flow.getLegs().clear();
            }
        });
    }

    /** Gives a line the legs of its flow, after any that it has. */
    public void followHaulage(LineExchange line) {
        line.getFlow().getLegs().forEach(shared -> register(Haulage.follow(line, shared, this::newLegId)));
    }

    public String newLegId(Element owner) {
        int number = Haulage.legs(owner).size() + 1;
        while (isTaken(owner, owner.getId() + "." + number)) {
            number++;
        }
        return owner.getId() + "." + number;
    }

    private boolean isTaken(Element owner, String id) {
        return index.containsKey(id) || Haulage.legs(owner).stream().anyMatch(leg -> id.equals(leg.getId()));
    }

    private void rehome(Map<Exchange, Key> strays, Map<Flow, List<Exchange>> uses, Predicate<Exchange> adopts) {
        Map<Key, Flow> byKey = new HashMap<>();
        Map<Flow, List<FlowValue>> held = new HashMap<>();
        uses.keySet().forEach(flow -> byKey.putIfAbsent(Key.of(flow), flow));
        strays.forEach((exchange, key) -> {
            Flow former = exchange.getFlow();
            if (key.isBlank()) {
                move(exchange, null);
                return;
            }
            Flow flow = byKey.get(key);
            if (flow == null) {
                flow = create(Fields.get(exchange, Field.NAME), key.kind, exchange);
                byKey.put(key, flow);
                if (former != null && strays.keySet().containsAll(uses.get(former))) {
                    // The flow was renamed through its exchanges, so its note goes along.
                    flow.setNote(former.getNote());
                    flow.getProperties().addAll(List.copyOf(former.getProperties()));
                }
            }
            if (former == null) {
                move(exchange, flow, held.computeIfAbsent(flow, each -> FlowValue.heldByAny(List.of(each))));
            } else {
                move(exchange, flow);
            }
            if (adopts.test(exchange)) {
                if (!exchange.getWithout().isEmpty()) {
                    exchange.getWithout().clear();
                }
                if (exchange instanceof LineExchange line
                        && Haulage.reaches(line)
                        && line.getLegs().isEmpty()) {
                    followHaulage(line);
                }
            }
        });
    }

    /** A flow takes what it lacks from its exchanges. One that is used once is just what that exchange says. */
    private void learn(Flow flow, List<Exchange> uses) {
        if (uses.size() == 1) {
            mirror(flow, uses.get(0));
            return;
        }
        List<FlowValue> held = FlowValue.heldByAny(List.of(flow));
        if (held.stream().noneMatch(FlowValue::isPerUnit)) {
            OwnValues.set(flow, Field.UNIT, UsualValues.unit(uses), id -> null);
        }
        for (FlowValue shared : FlowValue.heldByAny(uses)) {
            if (!held.contains(shared)) {
                Map<Field, String> usual = FlowHints.value(shared, uses)
                        .orElseGet(() -> UsualValues.of(shared, uses, OwnValues.get(flow, Field.UNIT)));
                if (!usual.isEmpty()) {
                    shared.hold(flow, usual);
                    uses.forEach(use -> shared.give(use, shared.heldBy(use)));
                }
            }
        }
        if (flow.getLegs().isEmpty()) {
            learnHaulage(flow, uses);
        }
    }

    private void mirror(Flow flow, Exchange onlyUse) {
        Map<Field, String> all = Fields.all(onlyUse);
        OwnValues.set(flow, Field.UNIT, OwnValues.get(onlyUse, Field.UNIT), id -> null);
        for (FlowValue shared : FlowValue.ALL) {
            Map<Field, String> values = shared.among(all);
            shared.hold(flow, shared.reaches(onlyUse) ? values : Map.of());
            shared.give(onlyUse, values);
        }
        if (!Haulage.isFollowedBy(onlyUse)) {
            learnHaulage(flow, List.of(onlyUse));
        }
    }

    private void learnHaulage(Flow flow, List<Exchange> uses) {
        List<Map<Field, String>> usual = FlowHints.haulage(uses).orElseGet(() -> UsualValues.haulage(uses));
        if (!usual.isEmpty() || !flow.getLegs().isEmpty()) {
            uses.forEach(use -> Haulage.legs(use).forEach(Haulage::detach));
            flow.getLegs().forEach(leg -> index.remove(leg.getId()));
            Haulage.hold(flow, usual, this::newLegId);
            flow.getLegs().forEach(this::register);
            uses.forEach(Haulage::attach);
        }
    }

    private Flow create(String name, FlowKind kind, Exchange first) {
        do {
            lastNumber++;
        } while (index.containsKey("f" + lastNumber));
        Flow flow = ModelFactory.eINSTANCE.createFlow();
        flow.setId("f" + lastNumber);
        flow.setName(name);
        flow.setKind(kind);
        OwnValues.set(flow, Field.CODE, Fields.get(first, Field.CODE), id -> null);
        OwnValues.set(flow, Field.UNIT, OwnValues.get(first, Field.UNIT), id -> null);
        // The list would otherwise be searched for each new flow.
        ((InternalEList<Flow>) study.getSystem().getFlows()).addUnique(flow);
        register(flow);
        return flow;
    }

    private void register(Element element) {
        index.put(element.getId(), element);
    }

    private static FlowKind kind(EntryType type) {
        if (type.isElementary()) {
            return FlowKind.ELEMENTARY;
        }
        return type.isWaste() || type == EntryType.TREATMENT ? FlowKind.WASTE : FlowKind.PRODUCT;
    }

    private static List<Exchange> exchanges(Study study) {
        List<Exchange> all = new ArrayList<>();
        for (UnitProcess process : study.getSystem().getProcesses()) {
            all.addAll(process.getOutputs());
            all.addAll(process.getLines());
        }
        return all;
    }
}
