package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.ForeignSystem.Redefinition;
import org.heartwood.foreign.Provider;
import org.heartwood.foreign.StudyModel;
import org.heartwood.foreign.Uncertainty;

/** Writes a study's model as the entities of olca-schema 2. */
final class EntityWriter {
    /** How the name starts of the method that an export makes of its GWPs. */
    static final String OWN_METHOD = "Heartwood, ";

    private static final int MOST_LISTED = 10;
    private static final Map<Sharing.Method, String> METHODS = Map.of(
            Sharing.Method.PHYSICAL, AllocationFactors.PHYSICAL,
            Sharing.Method.ECONOMIC, AllocationFactors.ECONOMIC,
            Sharing.Method.CAUSAL, AllocationFactors.CAUSAL);

    /** As ecoinvent's pedigree calls them, by which a reader knows them. */
    private static final List<String> INDICATORS =
            List.of("Temporal correlation", "Geographical correlation", "Further technological correlation");

    private final ForeignModel model;
    private final Result result;
    private final Locale locale;
    private final String category;
    private final String method;
    private final Document document;
    private final FlowWriter flows;
    private final List<String> names;
    private final Dialect dialect;
    private final AmountWriter globals;
    private final Set<String> frozen = new LinkedHashSet<>();
    private final Map<String, ForeignProcess> processes = new LinkedHashMap<>();
    private final ObjectNode system;
    private boolean hasLognormal;

    EntityWriter(StudyModel study, Result result, Locale locale) {
        model = study.model();
        this.result = result;
        this.locale = locale;
        category = model.name().replace('/', '∕');
        method = OWN_METHOD + result.standard().designation().in(locale);
        // An import keeps the data sets that it has already, so a study that has changed must have other ids.
        document = new Document(Document.uuid(content(model) + method));
        flows = new FlowWriter(document, category);
        model.processes().forEach(process -> processes.put(process.id(), process));
        names = Stream.concat(
                        model.parameters().stream(),
                        model.processes().stream().flatMap(process -> process.parameters().stream()))
                .map(ForeignParameter::name)
                .distinct()
                .toList();
        dialect = new Dialect(study.syntax(), names);
        globals = new AmountWriter(dialect, model.parameters(), frozen);
        for (ForeignParameter parameter : model.parameters()) {
            ObjectNode entity = document.entity("parameters", "Parameter", parameter.name(), "");
            globals.write(entity.put("category", category), parameter, "GLOBAL_SCOPE", locale);
        }
        system = document.entity("product_systems", "ProductSystem", "", model.name())
                .put("category", category);
        model.processes().forEach(this::process);
        system(model.systems().get(0));
        method(study.weights());
    }

    private static String content(ForeignProcess process) {
        return process.name()
                + process.category()
                + process.documentation()
                + content(process.parameters())
                + Stream.concat(
                                process.products().stream().map(ForeignProcess.Product::exchange),
                                process.lines().stream())
                        .map(each -> List.of(
                                each.kind(),
                                each.flow(),
                                each.amount(),
                                each.size(),
                                each.provider(),
                                each.quality(),
                                each.note()))
                        .toList()
                + process.products().stream()
                        .map(each -> List.of(each.physical(), each.economic(), each.causal()))
                        .toList();
    }

    private static String content(List<ForeignParameter> parameters) {
        return parameters.stream()
                .map(each -> each.name() + each.amount() + each.description())
                .toList()
                .toString();
    }

    private static String content(ForeignModel model) {
        ForeignSystem demand = model.systems().get(0);
        return List.of(
                        demand.name(),
                        demand.product(),
                        demand.amount(),
                        demand.size(),
                        demand.baseline(),
                        demand.variants())
                + content(model.parameters())
                + model.processes().stream().map(EntityWriter::content).toList();
    }

    byte[] bytes() throws IOException {
        return document.bytes();
    }

    /** How to calculate it, and what is different there. */
    List<Message> remarks() {
        List<Message> remarks = new ArrayList<>(List.of(howToCalculate()));
        List<String> renamed = names.stream()
                .filter(name -> !dialect.spelling(name).equals(name))
                .map(name -> name + " → " + dialect.spelling(name))
                .toList();
        if (!renamed.isEmpty()) {
            remarks.add(TEXT.get(
                    "model.renamed",
                    renamed.size(),
                    renamed.stream().limit(MOST_LISTED).toList()));
        }
        if (!frozen.isEmpty()) {
            remarks.add(TEXT.get(
                    "model.frozen",
                    frozen.size(),
                    frozen.stream().limit(MOST_LISTED).toList()));
        }
        if (hasLognormal
                || model.systems().get(0).baseline().stream().anyMatch(value -> isAboutMedian(value.amount()))) {
            remarks.add(TEXT.get("model.lognormal"));
        }
        return remarks;
    }

    private static boolean isAboutMedian(Amount amount) {
        return amount.uncertainty() instanceof Uncertainty.Lognormal lognormal && !lognormal.aboutMean();
    }

    private Message howToCalculate() {
        return TEXT.get(
                "model.calculate",
                model.name(),
                method,
                result.figures().gross(),
                UnitNames.of(result.figures().per()));
    }

    private ObjectNode entity(String process) {
        return document.process(process, processes.get(process).name());
    }

    private void process(ForeignProcess process) {
        ObjectNode entity = entity(process.id());
        entity.put("category", process.category().isEmpty() ? category : category + "/" + process.category());
        Document.describe(entity, "description", process.documentation().getOrDefault("", ""));
        system.withArrayProperty("processes").add(Document.reference(entity));
        if (!process.place().element().isEmpty()) {
            document(entity.putObject("processDocumentation"), process.allocation());
        }
        AmountWriter amounts = globals.within(process);
        for (ForeignParameter parameter : process.parameters()) {
            ObjectNode own = entity.withArrayProperty("parameters")
                    .addObject()
                    .put("@type", "Parameter")
                    .put("@id", Document.uuid(Entities.id(entity) + parameter.name()));
            amounts.write(own, parameter, "PROCESS_SCOPE", locale);
        }
        List<ObjectNode> products = process.products().stream()
                .map(product -> exchange(entity, product.exchange(), amounts))
                .toList();
        products.stream()
                .filter(product -> product.path("amount").asDouble() != 0)
                .findFirst()
                .ifPresent(first -> first.put("isQuantitativeReference", true));
        Map<String, ObjectNode> lines = new HashMap<>();
        process.lines().forEach(line -> lines.put(line.id(), line(entity, line, amounts)));
        if (METHODS.containsKey(process.allocation())) {
            entity.put("defaultAllocationMethod", METHODS.get(process.allocation()));
        }
        for (ForeignProcess.Product product : process.products()) {
            Function<Amount, ObjectNode> factor = share -> {
                ObjectNode made = entity.withArrayProperty("allocationFactors")
                        .addObject()
                        .put("allocationType", METHODS.get(process.allocation()));
                amounts.write(made, "value", "formula", share, 1);
                return made.set(
                        "product",
                        Document.reference(flows.flow(
                                        product.exchange().flow(),
                                        product.exchange().kind())
                                .entity()));
            };
            Stream.of(product.physical(), product.economic())
                    .filter(Amount::isStated)
                    .forEach(factor::apply);
            product.causal().forEach((line, share) -> refer(factor.apply(share), "exchange", lines.get(line)));
        }
    }

    private static void refer(ObjectNode owner, String field, JsonNode exchange) {
        owner.putObject(field).set("internalId", exchange.path("internalId"));
    }

    /** What the study says of all its own processes. */
    private void document(ObjectNode documentation, Sharing.Method allocation) {
        Entry study = result.inventory().study();
        Period.of(study)
                .ifPresent(period -> documentation
                        .put("validFrom", period.start().toString())
                        .put("validUntil", period.end().toString()));
        Document.describe(documentation, "geographyDescription", study.get(Field.SITE), study.get(Field.REGION));
        Document.describe(documentation, "intendedApplication", study.get(Field.GOAL));
        Document.describe(documentation, "dataCollectionDescription", study.get(Field.DATA_COLLECTION));
        if (allocation != Sharing.Method.UNSTATED) {
            Document.describe(documentation, "inventoryMethodDescription", study.get(Field.ALLOCATION_REASON));
        }
        if (study.has(Field.PRODUCER)) {
            String producer = study.get(Field.PRODUCER);
            documentation.set(
                    "dataSetOwner", Document.reference(document.entity("actors", "Actor", producer, producer)));
        }
    }

    /** openLCA keeps an avoided product among the inputs, and an avoided waste among the outputs. */
    private ObjectNode exchange(ObjectNode process, ForeignExchange stated, AmountWriter amounts) {
        Kind kind = stated.kind();
        Document.Flow flow = flows.in(stated.flow(), kind, stated.size());
        boolean input =
                kind == Kind.INPUT || kind == Kind.AVOIDED_PRODUCT || kind == Kind.TREATMENT || kind == Kind.RESOURCE;
        ObjectNode exchange = Document.exchange(process, flow, 0, input).put("isAvoidedProduct", kind.isAvoided());
        amounts.write(exchange, "amount", "amountFormula", stated.amount(), flow.size());
        Document.describe(exchange, "description", stated.note());
        hasLognormal |= isAboutMedian(stated.amount());
        return exchange;
    }

    private ObjectNode line(ObjectNode process, ForeignExchange line, AmountWriter amounts) {
        if (line.provider() instanceof Provider.Elsewhere) {
            flows.keepId(line.flow(), line.kind());
        }
        ObjectNode exchange = exchange(process, line, amounts);
        if (line.provider() instanceof Provider.Elsewhere absent && !(absent.name() + absent.id()).isEmpty()) {
            exchange.set("defaultProvider", reference(absent));
        }
        if (line.provider() instanceof Provider.InModel named
                && !named.process().isEmpty()) {
            ObjectNode provider = Document.reference(entity(named.process()));
            exchange.set("defaultProvider", provider);
            ObjectNode link = system.withArrayProperty("processLinks").addObject();
            link.set("provider", provider);
            link.set("flow", exchange.path("flow"));
            link.set("process", Document.reference(process));
            refer(link, "exchange", exchange);
        }
        if (!line.location().isEmpty()) {
            ObjectNode location = document.entity("locations", "Location", line.location(), line.location());
            exchange.set("location", Document.reference(location.put("code", line.location())));
        }
        ForeignExchange.Quality quality = line.quality();
        if (quality.time() * quality.geography() * quality.technology() > 0) {
            exchange.put(
                    "dqEntry", "(" + quality.time() + ";" + quality.geography() + ";" + quality.technology() + ")");
            process.set("exchangeDqSystem", Document.reference(qualitySystem()));
        }
        return exchange;
    }

    /** A reference needs an id, which SimaPro and Brightway do not give. */
    private static ObjectNode reference(Provider.Elsewhere absent) {
        String id = absent.id().isEmpty() ? Document.uuid(absent.toString()) : absent.id();
        ObjectNode reference = Document.reference("Process", id, absent.name());
        Document.describe(reference, "location", absent.location());
        Document.describe(reference, "library", absent.database());
        return reference;
    }

    private ObjectNode qualitySystem() {
        String name = "Heartwood data quality";
        ObjectNode entity = document.withId("dq_systems", "DQSystem", Document.uuid(name), name);
        ArrayNode indicators = entity.withArrayProperty("indicators");
        while (indicators.size() < INDICATORS.size()) {
            ArrayNode scores = indicators
                    .addObject()
                    .put("name", INDICATORS.get(indicators.size() - 1))
                    .put("position", indicators.size())
                    .putArray("scores");
            IntStream.rangeClosed(1, 5)
                    .forEach(score -> scores.addObject().put("position", score).put("label", String.valueOf(score)));
        }
        return entity;
    }

    private void system(ForeignSystem demand) {
        Document.describe(
                system, "description", demand.description(), howToCalculate().in(locale));
        ObjectNode process = entity(demand.process());
        List<ForeignExchange> products = processes.get(demand.process()).products().stream()
                .map(ForeignProcess.Product::exchange)
                .toList();
        int position = products.stream().map(ForeignExchange::id).toList().indexOf(demand.product());
        Document.Flow flow =
                flows.in(products.get(position).flow(), products.get(position).kind(), demand.size());
        system.set("refProcess", Document.reference(process));
        refer(system, "refExchange", process.path("exchanges").path(position));
        system.put("targetAmount", demand.amount() * flow.size());
        system.set("targetFlowProperty", flow.property());
        system.set("targetUnit", flow.unit());
        if (!demand.baseline().isEmpty()) {
            parameterSet(TEXT.get("model.baseline").in(locale), demand.baseline())
                    .put("isBaseline", true);
        }
        demand.variants().forEach(set -> parameterSet(set.name(), set.values()).put("isBaseline", false));
    }

    /** A set states every input, since a database may have a global parameter of the same name already. */
    private ObjectNode parameterSet(String name, List<Redefinition> values) {
        ObjectNode set = system.withArrayProperty("parameterSets").addObject().put("name", name);
        for (Redefinition value : values) {
            ObjectNode redefinition =
                    set.withArrayProperty("parameters").addObject().put("name", dialect.spelling(value.name()));
            globals.write(redefinition, "value", "", value.amount(), 1);
            if (!value.process().isEmpty()) {
                redefinition.set("context", Document.reference(entity(value.process())));
            }
        }
        return set;
    }

    private void method(Map<ForeignFlow, Double> weights) {
        ObjectNode indicator = document.entity("lcia_categories", "ImpactCategory", "", "Climate change")
                .put("category", category)
                .put("refUnit", "kg CO2e");
        weights.forEach((elementary, weight) -> {
            if (weight != 0) {
                Document.Flow flow = flows.flow(elementary, Kind.EMISSION);
                ObjectNode factor =
                        indicator.withArrayProperty("impactFactors").addObject().put("value", weight);
                factor.set("flow", Document.reference(flow.entity()));
                factor.set("flowProperty", flow.property());
                factor.set("unit", flow.unit());
            }
        });
        document.entity("lcia_methods", "ImpactMethod", "", method)
                .put("category", category)
                .putArray("impactCategories")
                .add(Document.reference(indicator));
    }
}
