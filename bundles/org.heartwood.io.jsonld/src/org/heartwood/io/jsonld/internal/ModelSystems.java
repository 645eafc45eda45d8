package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;
import static org.heartwood.io.jsonld.internal.Entities.id;
import static org.heartwood.io.jsonld.internal.Entities.number;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.ForeignSystem.ParameterSet;
import org.heartwood.foreign.ForeignSystem.Redefinition;

/** Reads the product systems of an archive, with their links and parameter sets. */
final class ModelSystems {
    private final Entities entities;
    private final Map<String, ForeignProcess> processes;
    private final LiveFormulas globals;
    private final Notices notices;

    /** For each process that a link names, its lines by their flow's id and their key, and by their flow's id and "". */
    private final Map<String, Map<List<String>, List<String>>> lines = new HashMap<>();

    ModelSystems(Entities entities, Map<String, ForeignProcess> processes, LiveFormulas globals, Notices notices) {
        this.entities = entities;
        this.processes = processes;
        this.globals = globals;
        this.notices = notices;
    }

    /** Version 2 shortens "reference". */
    private static JsonNode reference(JsonNode system, String what) {
        return system.path((system.has("ref" + what) ? "ref" : "reference") + what);
    }

    ForeignSystem read(JsonNode system, String file) throws InputException {
        String name = Entities.name(system, file).en();
        Place place = ModelProcess.place(file, name);
        ForeignProcess process = processes.get(id(reference(system, "Process")));
        if (process == null || process.products().isEmpty()) {
            throw new InputException(TEXT.get("system.no-process", name));
        }
        Optional<ForeignExchange> named = process.products().stream()
                .map(ForeignProcess.Product::exchange)
                .filter(exchange -> ModelProcess.isNamed(exchange, reference(system, "Exchange")))
                .findFirst();
        ForeignExchange product = named.orElse(process.products().get(0).exchange());
        if (named.isEmpty() && !reference(system, "Exchange").isMissingNode()) {
            notices.assumed(
                    "jsonld.system-product",
                    place,
                    TEXT.get("system.product", product.flow().name()));
        }
        double amount = system.has("targetAmount") ? number(system.path("targetAmount")) : 1;
        if (!Double.isFinite(amount) || amount == 0) {
            throw new InputException(TEXT.get("system.no-amount", name));
        }
        ObjectNode demand = JsonNodeFactory.instance.objectNode();
        demand.putObject("flow")
                .put("@id", product.flow().id())
                .put("flowType", "PRODUCT_FLOW")
                .put("refUnit", product.flow().unit());
        Map.of("targetUnit", "unit", "targetFlowProperty", "flowProperty").forEach((target, field) -> {
            if (system.has(target)) {
                demand.set(field, system.get(target));
            }
        });
        Optional<Exchange> unit = Exchange.of(entities, demand, 1)
                .filter(one -> one.flow().unit().equals(product.flow().unit()));
        List<Redefinition> baseline = new ArrayList<>(redefinitions(system.path("parameterRedefs"), place));
        List<ParameterSet> variants = new ArrayList<>();
        for (JsonNode set : system.path("parameterSets")) {
            List<Redefinition> values = redefinitions(set.path("parameters"), place);
            if (set.path("isBaseline").asBoolean() && baseline.isEmpty()) {
                baseline.addAll(values);
            } else {
                variants.add(new ParameterSet(set.path("name").asText().strip(), values));
            }
        }
        return new ForeignSystem(
                id(system),
                name,
                system.path("description").asText().strip().replace("\r\n", "\n"),
                process.id(),
                product.id(),
                amount,
                system.path("targetUnit")
                        .path("name")
                        .asText(system.has("targetUnit") ? "" : product.flow().unit()),
                unit.map(Exchange::amount).orElse(Double.NaN),
                links(system, place),
                baseline,
                variants,
                place);
    }

    /** A system that provides for another stands for its reference process, and brings its links along. */
    private Map<String, Map<String, String>> links(JsonNode whole, Place place) {
        Map<String, Map<String, String>> links = new HashMap<>();
        Deque<JsonNode> systems = new ArrayDeque<>(List.of(whole));
        Set<String> seen = new HashSet<>(Set.of(id(whole)));
        while (!systems.isEmpty()) {
            JsonNode system = systems.remove();
            Map<String, Map<String, String>> own = new HashMap<>();
            system.path("processes").forEach(process -> own.put(id(process), new HashMap<>()));
            for (JsonNode link : system.path("processLinks")) {
                JsonNode inner = entities.get("product_systems", link.path("provider"));
                if (!inner.isMissingNode() && seen.add(id(inner))) {
                    systems.add(inner);
                    notices.assumed("jsonld.sub-system", place, TEXT.get("system.inner", Entities.name(inner, "")));
                }
                String provider = id(inner.isMissingNode() ? link.path("provider") : reference(inner, "Process"));
                Map<String, String> providers =
                        own.computeIfAbsent(id(link.path("process")), process -> new HashMap<>());
                linked(link).forEach(line -> providers.put(line, provider));
            }
            own.forEach(links::putIfAbsent);
        }
        return links;
    }

    /** A link that names no exchange holds for all those of its flow. */
    private List<String> linked(JsonNode link) {
        ForeignProcess process = processes.get(id(link.path("process")));
        if (process == null) {
            return List.of();
        }
        return lines.computeIfAbsent(process.id(), first -> index(process))
                .getOrDefault(List.of(id(link.path("flow")), AllocationFactors.key(link.path("exchange"))), List.of());
    }

    private static Map<List<String>, List<String>> index(ForeignProcess process) {
        Map<List<String>, List<String>> index = new HashMap<>();
        for (ForeignExchange line : process.lines()) {
            Stream.of(ModelProcess.key(line), "")
                    .distinct()
                    .forEach(key -> index.computeIfAbsent(List.of(line.flow().id(), key), first -> new ArrayList<>())
                            .add(line.id()));
        }
        return index;
    }

    private List<Redefinition> redefinitions(JsonNode stated, Place place) {
        List<Redefinition> all = new ArrayList<>();
        for (JsonNode redefinition : stated) {
            String name = redefinition.path("name").asText().strip();
            String context = id(redefinition.path("context"));
            double value = globals.stored(redefinition.path("value"), "", place);
            ForeignProcess owner = processes.get(context);
            Optional<String> spelt = owner == null
                    ? globals.spelling(name)
                    : owner.parameters().stream()
                            .map(ForeignParameter::name)
                            .filter(name::equalsIgnoreCase)
                            .findFirst();
            all.add(new Redefinition(
                    context,
                    spelt.orElse(name),
                    Amount.of(value).with(globals.uncertainty(redefinition, value, place))));
        }
        return all;
    }
}
