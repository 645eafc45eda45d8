package org.heartwood.store;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.heartwood.core.study.Field;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.TransportLeg;

/**
 * The legs that lines take from their flow. A line has a leg of its own for each, with no values, so that findings and
 * variants can point at one line's leg.
 */
public final class Haulage {
    private Haulage() {}

    public static boolean reaches(Exchange exchange) {
        return Elements.type(exchange).takesHaulage();
    }

    /** The legs of a line or a flow; none for anything else. */
    public static List<TransportLeg> legs(Element element) {
        return element instanceof LineExchange line
                ? line.getLegs()
                : element instanceof Flow flow ? flow.getLegs() : List.of();
    }

    /** Whether a line has just the legs of its flow. */
    public static boolean isFollowedBy(Exchange exchange) {
        return exchange.getFlow() != null
                && reaches(exchange)
                && legs(exchange).stream()
                        .map(TransportLeg::getFollows)
                        .toList()
                        .equals(exchange.getFlow().getLegs());
    }

    /** Gives a line a leg that follows one of its flow. {@code newId} gives the id of a leg of that line. */
    public static TransportLeg follow(LineExchange line, TransportLeg shared, Function<Element, String> newId) {
        TransportLeg leg = ModelFactory.eINSTANCE.createTransportLeg();
        leg.setId(newId.apply(line));
        leg.setFollows(shared);
        line.getLegs().add(leg);
        return leg;
    }

    /** What counts for a leg, but for its note. */
    static Map<Field, String> trip(TransportLeg leg) {
        Map<Field, String> values = OwnValues.all(leg.getFollows() == null ? leg : leg.getFollows());
        values.remove(Field.NOTE);
        return values;
    }

    static List<Map<Field, String>> trips(Element element) {
        return legs(element).stream().map(Haulage::trip).toList();
    }

    /** The leg keeps its values as its own. */
    static void detach(TransportLeg leg) {
        if (leg.getFollows() != null) {
            hold(leg, trip(leg));
            leg.setFollows(null);
        }
    }

    /** Each leg that equals the flow's leg in its place follows that. */
    static void attach(Exchange line) {
        List<TransportLeg> shared = line.getFlow().getLegs();
        List<TransportLeg> legs = legs(line);
        for (int i = 0; i < Math.min(legs.size(), shared.size()); i++) {
            TransportLeg leg = legs.get(i);
            if (leg.getFollows() == null && trip(leg).equals(trip(shared.get(i)))) {
                hold(leg, Map.of());
                leg.setFollows(shared.get(i));
            }
        }
    }

    /** Gives a flow these legs. No line may follow its present ones. */
    static void hold(Flow flow, List<Map<Field, String>> trips, Function<Element, String> newId) {
        List<TransportLeg> legs = flow.getLegs();
        while (legs.size() > trips.size()) {
            legs.remove(legs.size() - 1);
        }
        for (int i = 0; i < trips.size(); i++) {
            if (i == legs.size()) {
                TransportLeg leg = ModelFactory.eINSTANCE.createTransportLeg();
                leg.setId(newId.apply(flow));
                legs.add(leg);
            }
            hold(legs.get(i), trips.get(i));
        }
    }

    private static void hold(TransportLeg leg, Map<Field, String> trip) {
        Map<Field, String> held = OwnValues.all(leg);
        for (Field field : OwnValues.of(leg)) {
            if (field != Field.NOTE && (held.containsKey(field) || trip.containsKey(field))) {
                OwnValues.set(leg, field, trip.getOrDefault(field, ""), id -> null);
            }
        }
    }
}
