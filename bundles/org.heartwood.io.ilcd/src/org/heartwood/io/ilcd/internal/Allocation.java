package org.heartwood.io.ilcd.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.Xml;

/**
 * The fractions in which a process's exchanges go to its products. ILCD states them on each exchange, in percent.
 * openLCA writes a share of the whole process on the product's own exchange.
 */
final class Allocation {
    private final List<String> products;
    private final Map<String, Double> own = new HashMap<>();
    /** Of the exchanges that are no product and state any. */
    private final List<Map<String, Double>> stated;

    /** {@code products} are internal ids. */
    Allocation(List<Xml> exchanges, List<String> products) {
        this.products = products;
        exchanges.stream()
                .filter(exchange -> written(exchange).containsKey(id(exchange)))
                .forEach(exchange -> own.put(id(exchange), written(exchange).get(id(exchange))));
        stated = exchanges.stream()
                .filter(exchange -> !products.contains(id(exchange)))
                .map(this::of)
                .filter(fractions -> !fractions.isEmpty())
                .distinct()
                .toList();
    }

    static String id(Xml exchange) {
        return exchange.attribute("dataSetInternalID");
    }

    /** By the product's internal id. */
    static Map<String, Double> written(Xml exchange) {
        Map<String, Double> fractions = new HashMap<>();
        exchange.at("allocations")
                .all("allocation")
                .forEach(each -> fractions.put(
                        each.attribute("internalReferenceToCoProduct"),
                        Xml.number(each.attribute("allocatedFraction")) / 100));
        return fractions;
    }

    /** For every product; or empty if the exchange states none, or only the zeros of a form that was never filled in. */
    Map<String, Double> of(Xml exchange) {
        return completed(written(exchange));
    }

    /** The fractions add up to 100 %, so one product that is not named has the rest. */
    private Map<String, Double> completed(Map<String, Double> written) {
        double sum = written.values().stream().mapToDouble(Double::doubleValue).sum();
        List<String> unnamed = products.stream()
                .filter(product -> !written.containsKey(product))
                .toList();
        if (written.isEmpty() || sum == 0 && unnamed.size() != 1) {
            return Map.of();
        }
        Map<String, Double> fractions = new HashMap<>(written);
        unnamed.forEach(
                product -> fractions.put(product, unnamed.size() == 1 || sum == 1 ? Math.max(0, 1 - sum) : Double.NaN));
        return fractions;
    }

    /** The shares of the whole process; empty if none are stated, or if they differ from one exchange to the next. */
    Map<String, Double> shares() {
        Map<String, Double> whole = completed(own);
        return whole.isEmpty() && stated.size() == 1 ? stated.get(0) : whole;
    }

    /** Whether the exchanges' own fractions decide. */
    boolean isByExchange() {
        return !stated.isEmpty() && completed(own).isEmpty();
    }
}
