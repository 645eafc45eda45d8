package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.id;
import static org.heartwood.io.jsonld.internal.Entities.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.library.Doubt;

/** Makes the data set of one process, with its allocation factors. */
final class ProcessReader {
    private static final double ROUNDING = 0.011;

    private final Entities entities;
    private final JsonNode process;
    private final AllocationFactors factors;
    private final Parameters parameters;
    private final List<Exchange> functions = new ArrayList<>();
    private final List<Exchange> burdens = new ArrayList<>();
    private final List<DataSet.Remark> remarks = new ArrayList<>();

    ProcessReader(Entities entities, JsonNode process, Parameters parameters) {
        this.entities = entities;
        this.process = process;
        factors = new AllocationFactors(process);
        this.parameters = parameters;
    }

    DataSet dataSet(String file) {
        process.path("exchanges").forEach(this::add);
        List<DataSet.Output> outputs = functions.stream()
                .sorted(Comparator.comparing(function -> !function.isReference()))
                .map(function -> function.output(
                        share(function, AllocationFactors.PHYSICAL), share(function, AllocationFactors.ECONOMIC)))
                .toList();
        var sharing = new Sharing(factors.method, causalParts());
        DataSet.Part whole = part(burden -> 1, remarks);
        JsonNode documentation = process.path("processDocumentation");
        return new DataSet(
                id(process),
                Entities.name(process, file),
                entities.region(process),
                Entities.year(documentation),
                outputs,
                whole.inputs(),
                whole.releases(),
                remarks,
                sharing,
                false);
    }

    private void add(JsonNode stated) {
        double amount = value(stated.path("amountFormula"), stated.path("amount"), () -> {
            JsonNode flow = entities.resolve("flows", stated.path("flow"));
            return Entities.name(flow, id(flow)).en();
        });
        Exchange.of(entities, stated, amount)
                .ifPresentOrElse(
                        exchange -> (exchange.isFunction() ? functions : burdens).add(exchange),
                        () -> remarks.add(Exchange.missing(stated)));
    }

    /** A stored value may be older than its formula, so it is taken only if that cannot be evaluated. */
    private double value(JsonNode formula, JsonNode stored, Supplier<String> subject) {
        if (formula.asText().isBlank()) {
            return number(stored);
        }
        double evaluated = parameters.evaluate(formula.asText());
        if (Double.isNaN(evaluated)) {
            remarks.add(new DataSet.Remark(Doubt.FORMULA, subject.get()));
            return number(stored);
        }
        return evaluated;
    }

    /** NaN if there is none. */
    private double share(Exchange function, String type) {
        return factors.of(function, type).map(factor -> share(factor, function)).orElse(Double.NaN);
    }

    private double share(JsonNode factor, Exchange function) {
        return value(factor.path("formula"), factor.path("value"), function::name);
    }

    /** Shares that are all zero are a form that was never filled in. */
    private Map<String, DataSet.Part> causalParts() {
        Map<String, Map<Exchange, Double>> shares = new LinkedHashMap<>();
        functions.forEach(function -> shares.put(function.flow().id(), causalShares(function)));
        shares.values().removeIf(Map::isEmpty);
        if (shares.values().stream().flatMap(own -> own.values().stream()).allMatch(share -> share == 0)) {
            return Map.of();
        }
        List<DataSet.Remark> doubts = burdens.stream()
                .filter(burden -> burden.amount() != 0)
                .filter(burden -> Math.abs(shares.values().stream()
                                        .mapToDouble(own -> borne(own, burden))
                                        .sum()
                                - 1)
                        > ROUNDING)
                .map(burden -> new DataSet.Remark(Doubt.SHARES, burden.name()))
                .distinct()
                .toList();
        Map<String, DataSet.Part> parts = new LinkedHashMap<>();
        shares.forEach((product, own) -> parts.put(product, part(burden -> borne(own, burden), doubts)));
        return parts;
    }

    /** As in openLCA, a product bears all of an exchange for which it has no causal factor. */
    private static double borne(Map<Exchange, Double> shares, Exchange burden) {
        return shares.getOrDefault(burden, 1.0);
    }

    private Map<Exchange, Double> causalShares(Exchange function) {
        Map<Exchange, Double> shares = new IdentityHashMap<>();
        factors.causal(function, burdens).forEach((burden, factor) -> shares.put(burden, share(factor, function)));
        shares.values().removeIf(share -> share.isNaN());
        return shares;
    }

    private DataSet.Part part(ToDoubleFunction<Exchange> share, List<DataSet.Remark> doubts) {
        return new DataSet.Part(
                burdens.stream()
                        .filter(burden -> !burden.isElementary())
                        .map(burden -> burden.input(share.applyAsDouble(burden)))
                        .toList(),
                burdens.stream()
                        .filter(Exchange::isElementary)
                        .map(burden -> burden.release(entities, share.applyAsDouble(burden)))
                        .toList(),
                doubts);
    }
}
