package org.heartwood.conversion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.Provider;

/** Which process provides for each line of a model, under one product system or none. */
final class Network {
    /** A product with the process that makes or treats it. */
    record Supply(ForeignProcess process, ForeignExchange product) {}

    private final Map<String, ForeignProcess> processes = new LinkedHashMap<>();
    private final Map<String, Map<String, Supply>> makers = new HashMap<>();
    private final Map<String, Map<String, String>> links;

    Network(ForeignModel model, Optional<ForeignSystem> system) {
        links = system.map(ForeignSystem::links).orElse(Map.of());
        for (ForeignProcess process : model.processes()) {
            for (ForeignProcess.Product product : products(process)) {
                processes.put(process.id(), process);
                makers.computeIfAbsent(product.exchange().flow().id(), first -> new LinkedHashMap<>())
                        .putIfAbsent(process.id(), new Supply(process, product.exchange()));
            }
        }
    }

    /** ecoinvent lists the products that it has allocated away as zero. */
    static List<ForeignProcess.Product> products(ForeignProcess process) {
        return process.products().stream()
                .filter(product -> product.exchange().amount().value() != 0
                        || !product.exchange().amount().formula().isEmpty())
                .toList();
    }

    /** Those that have a product, in the file's order. */
    Collection<ForeignProcess> processes() {
        return processes.values();
    }

    Optional<ForeignProcess> process(String id) {
        return processes.containsKey(id) ? Optional.of(processes.get(id)) : Optional.empty();
    }

    Optional<Supply> supply(ForeignProcess consumer, ForeignExchange line) {
        if (line.kind().isElementary()) {
            return Optional.empty();
        }
        if (links.containsKey(consumer.id())) {
            return named(links.get(consumer.id()).getOrDefault(line.id(), ""), line);
        }
        if (!line.provider().equals(Provider.UNSTATED)) {
            return line.provider() instanceof Provider.InModel stated
                    ? named(stated.process(), line)
                    : Optional.empty();
        }
        List<Supply> able = makers.getOrDefault(line.flow().id(), Map.of()).values().stream()
                .filter(maker -> serves(maker, line) && !(maker.process == consumer && isSpent(maker.product, line)))
                .limit(2)
                .toList();
        return able.size() == 1 ? Optional.of(able.get(0)) : Optional.empty();
    }

    /** Whether the model has several processes for a line that names none. */
    boolean isAmbiguous(ForeignProcess consumer, ForeignExchange line) {
        return !links.containsKey(consumer.id())
                && line.provider().equals(Provider.UNSTATED)
                && makers.getOrDefault(line.flow().id(), Map.of()).size() > 1;
    }

    private Optional<Supply> named(String provider, ForeignExchange line) {
        Map<String, Supply> able = makers.getOrDefault(line.flow().id(), Map.of());
        return able.containsKey(provider) ? Optional.of(able.get(provider)) : Optional.empty();
    }

    private static boolean serves(Supply maker, ForeignExchange line) {
        boolean treats = maker.product.kind() == Kind.TREATMENT;
        return line.kind().isWaste() ? treats || maker.product.amount().value() < 0 : !treats;
    }

    /** A step that takes in as much of its product as it gives out, such as cutting, cannot be its own source. */
    private static boolean isSpent(ForeignExchange product, ForeignExchange line) {
        return Math.abs(line.amount().value() * line.inReferenceUnit())
                >= Math.abs(product.amount().value() * product.inReferenceUnit());
    }

    Stream<ForeignProcess> providers(ForeignProcess consumer) {
        return consumer.lines().stream()
                .flatMap(line -> supply(consumer, line).stream())
                .map(Supply::process);
    }

    /** As {@link #reach}, by ids. */
    Set<String> supplyChain(Set<String> start) {
        return reach(start.stream().flatMap(id -> process(id).stream())).stream()
                .map(ForeignProcess::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Those processes and all that they draw on, the nearest first. */
    List<ForeignProcess> reach(Stream<ForeignProcess> start) {
        Set<String> seen = new HashSet<>();
        List<ForeignProcess> reached = new ArrayList<>();
        Consumer<ForeignProcess> visit = process -> {
            if (seen.add(process.id())) {
                reached.add(process);
            }
        };
        start.forEach(visit);
        for (int next = 0; next < reached.size(); next++) {
            providers(reached.get(next)).forEach(visit);
        }
        return reached;
    }
}
