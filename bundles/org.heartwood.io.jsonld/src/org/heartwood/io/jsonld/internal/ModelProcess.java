package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;
import static org.heartwood.io.jsonld.internal.Entities.all;
import static org.heartwood.io.jsonld.internal.Entities.id;
import static org.heartwood.io.jsonld.internal.Entities.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.Provider;

/** Makes one process of a model, with its formulas live. */
final class ModelProcess {
    private final Entities entities;
    private final JsonNode process;
    private final String file;
    private final String name;
    private final LiveFormulas formulas;
    private final List<Notice> notices = new ArrayList<>();
    private final Notices damage;
    private final Map<Exchange, ForeignExchange> made = new IdentityHashMap<>();
    private final List<Exchange> functions = new ArrayList<>();
    private final List<Exchange> burdens = new ArrayList<>();
    private final Archive archive;

    /**
     * What all processes of an archive share.
     *
     * @param library the names of the libraries that it depends on
     * @param flows kept so that exchanges share them
     */
    record Archive(
            Entities entities,
            Parameters values,
            LiveFormulas globals,
            String library,
            Map<Measure, ForeignFlow> flows) {}

    ModelProcess(Archive archive, JsonNode process, String file, Notices damage) {
        this.archive = archive;
        entities = archive.entities;
        this.process = process;
        this.file = file;
        this.damage = damage;
        name = Entities.name(process, file).en();
        formulas = new LiveFormulas(
                all(process.path("parameters")).toList(),
                archive.values.within(process, Place.ofFile(file), notices::add),
                archive.globals::spelling,
                notices::add);
    }

    static Place place(String file, String path) {
        return Place.of(file, 0, null, null, "", Message.of(path));
    }

    /** An exchange's id is the key by which links name it, and its position, since keys repeat in some files. */
    static boolean isNamed(ForeignExchange exchange, JsonNode reference) {
        return key(exchange).equals(AllocationFactors.key(reference));
    }

    static String key(ForeignExchange exchange) {
        return exchange.id().substring(0, exchange.id().lastIndexOf('#'));
    }

    private Place placeOf(String part) {
        return place(file, name + " › " + part);
    }

    ForeignProcess read() {
        process.path("exchanges").forEach(this::add);
        var factors = new AllocationFactors(process);
        if (!process.path("socialAspects").isEmpty()
                || all(process.path("exchanges"))
                        .anyMatch(exchange -> exchange.path("costValue").asDouble() != 0)) {
            notices.add(new Notice(Notice.Kind.UNPLACED, "jsonld.costs", place(file, name), TEXT.get("costs")));
        }
        return new ForeignProcess(
                id(process),
                name,
                entities.category(process),
                entities.region(process),
                Entities.year(process.path("processDocumentation")),
                Stage.PRODUCTION,
                functions.stream()
                        .sorted(Comparator.comparing(function -> !function.isReference()))
                        .map(function -> product(function, factors))
                        .toList(),
                burdens.stream().map(made::get).toList(),
                formulas.parameters(this::placeOf),
                factors.method,
                Documentation.of(entities, process),
                notices,
                place(file, name));
    }

    /** The exchange of one unit gives that unit's size. */
    private void add(JsonNode stated) {
        Optional<Exchange> found = Exchange.of(entities, stated, 1);
        if (found.isEmpty()) {
            damage.skipped(
                    "jsonld.flow-missing", placeOf(Exchange.missing(stated).subject()), TEXT.get("exchange.no-flow"));
            return;
        }
        Exchange unit = found.get();
        Place place = placeOf(unit.name());
        String formula = stated.path("amountFormula").asText();
        double stored = formulas.stored(stated.path("amount"), formula, place);
        Amount amount = formulas.amount(formula, stored, place);
        if (!Double.isFinite(amount.value())) {
            damage.skipped(
                    "jsonld.amount",
                    place,
                    TEXT.get("exchange.no-amount", stated.has("amount") ? stated.path("amount") : formula));
            return;
        }
        String spelt = Measure.statedUnit(entities, stated, entities.resolve("flows", stated.path("flow")));
        made.put(
                unit,
                new ForeignExchange(
                        AllocationFactors.key(stated) + "#" + made.size(),
                        unit.kind(),
                        archive.flows.computeIfAbsent(unit.measure(), measure -> flow(measure, stated.path("flow"))),
                        amount.with(formulas.uncertainty(stated, stored, place)),
                        spelt.isEmpty() && unit.amount() == 1 ? unit.flow().unit() : spelt,
                        unit.amount(),
                        provider(stated.path("defaultProvider")),
                        stated.has("location") ? entities.region(stated) : "",
                        Documentation.quality(entities, process, stated),
                        stated.path("description").asText().strip(),
                        place));
        (unit.isFunction() ? functions : burdens).add(unit);
    }

    private ForeignFlow flow(Measure measure, JsonNode reference) {
        ElementaryFlow flow = measure.elementary();
        return new ForeignFlow(
                flow.id(),
                flow.name().en(),
                flow.unit(),
                measure.kilogramsPerUnit(),
                flow.compartment(),
                flow.cas(),
                number(entities.get("flows", reference).path("otherProperties").path(FlowWriter.GWP)));
    }

    private Provider provider(JsonNode reference) {
        if (id(reference).isEmpty()) {
            return Provider.UNSTATED;
        }
        if (Stream.of("processes", "results").anyMatch(folder -> entities.holds(folder, reference))) {
            return new Provider.InModel(id(reference));
        }
        return new Provider.Elsewhere(
                reference.path("library").asText(archive.library),
                reference.path("name").asText().strip(),
                reference.path("location").asText(),
                id(reference));
    }

    private ForeignProcess.Product product(Exchange function, AllocationFactors factors) {
        ForeignExchange exchange = made.get(function);
        Function<JsonNode, Amount> share = factor ->
                formulas.amount(factor.path("formula").asText(), number(factor.path("value")), exchange.place());
        Map<String, Amount> causal = new HashMap<>();
        if (factors.method == Sharing.Method.CAUSAL) {
            Map<Exchange, JsonNode> stated = factors.causal(function, burdens);
            burdens.stream()
                    .filter(stated::containsKey)
                    .forEach(burden -> causal.put(made.get(burden).id(), share.apply(stated.get(burden))));
        }
        return new ForeignProcess.Product(
                exchange,
                factors.of(function, AllocationFactors.PHYSICAL).map(share).orElse(Amount.UNSTATED),
                factors.of(function, AllocationFactors.ECONOMIC).map(share).orElse(Amount.UNSTATED),
                causal);
    }
}
