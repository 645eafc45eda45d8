package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.all;
import static org.heartwood.io.jsonld.internal.Entities.flag;
import static org.heartwood.io.jsonld.internal.Entities.id;
import static org.heartwood.io.jsonld.internal.Entities.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.text.Message;

/** Reads the processes of an archive. Units and properties are matched by id, and signs are kept. */
public final class JsonLdReader implements LibraryReader {
    @Override
    public Message format() {
        return Message.of("openLCA JSON-LD");
    }

    @Override
    public boolean accepts(Container files) {
        return files.names().stream().anyMatch(name -> name.matches("(.*/)?processes/[^/]+\\.json"));
    }

    @Override
    public void read(Container files, LibraryBuilder library) {
        var entities = new Entities(files);
        List<JsonNode> global = new ArrayList<>();
        for (String file : entities.files("parameters")) {
            try {
                global.add(entities.parse(file));
            } catch (InputException e) {
                library.skip(file, e.text());
            }
        }
        library.readEach(
                entities.files("processes"),
                (file, into) -> into.add(new Process(entities, entities.parse(file), global).dataSet(file)));
    }

    private static Message.Bilingual name(JsonNode entity, String otherwise) {
        String name = entity.path("name").asText(otherwise).strip();
        return new Message.Bilingual(name, name);
    }

    private static final class Process {
        private final Entities entities;
        private final JsonNode process;
        private final Amounts amounts;
        private final List<DataSet.Output> outputs = new ArrayList<>();
        private final List<DataSet.Input> inputs = new ArrayList<>();
        private final List<DataSet.Release> releases = new ArrayList<>();
        private final List<DataSet.Remark> remarks = new ArrayList<>();

        Process(Entities entities, JsonNode process, List<JsonNode> global) {
            this.entities = entities;
            this.process = process;
            amounts = new Amounts(
                    all(process.path("exchanges")).anyMatch(exchange -> exchange.has("amountFormula"))
                            ? global
                            : List.of(),
                    process);
        }

        DataSet dataSet(String file) {
            process.path("exchanges").forEach(this::add);
            JsonNode location = entities.get("locations", process.path("location"));
            JsonNode documentation = process.path("processDocumentation");
            return new DataSet(
                    id(process),
                    name(process, file),
                    location.path("code")
                            .asText(process.path("location").path("name").asText()),
                    DataSet.year(documentation
                            .path("validFrom")
                            .asText(documentation.path("validUntil").asText())),
                    outputs,
                    inputs,
                    releases,
                    remarks);
        }

        private void add(JsonNode exchange) {
            // A set that depends on a library has only references to that library's flows.
            JsonNode stored = entities.get("flows", exchange.path("flow"));
            JsonNode flow = stored.isMissingNode() ? exchange.path("flow") : stored;
            Message.Bilingual name = name(flow, id(flow));
            String type = flow.path("flowType").asText();
            if (type.isEmpty()) {
                remarks.add(new DataSet.Remark(Doubt.MISSING_FILE, name.en() + " " + id(flow)));
                return;
            }
            JsonNode reference = all(flow.path("flowProperties"))
                    .filter(each -> flag(each, "referenceFlowProperty", "isRefFlowProperty"))
                    .map(each -> each.path("flowProperty"))
                    .findFirst()
                    .orElse(exchange.path("flowProperty"));
            JsonNode property = exchange.has("flowProperty") ? exchange.path("flowProperty") : reference;
            double size = entities.size(property, exchange.path("unit"))
                    / (id(property).equals(id(reference)) ? 1 : factor(flow, each -> id(each).equals(id(property))));
            // Without its unit's file, an amount stays in the unit that it names.
            String unit = Double.isNaN(size) || entities.unit(reference).isEmpty()
                    ? exchange.path("unit").path("name").asText()
                    : entities.unit(reference);
            double amount = amount(exchange, name.en()) * (Double.isNaN(size) ? 1 : size);
            boolean input = flag(exchange, "input", "isInput");
            boolean waste = type.equals("WASTE_FLOW");
            var own = new DataSet.Flow(id(flow), name, unit);
            if (type.equals("ELEMENTARY_FLOW")) {
                releases.add(new DataSet.Release(name.en(), entities.category(flow), amount, unit, input));
            } else if (flag(exchange, "avoidedProduct", "isAvoidedProduct")) {
                inputs.add(new DataSet.Input(own, -amount, waste, id(exchange.path("defaultProvider"))));
            } else if (input != waste) {
                inputs.add(new DataSet.Input(own, amount, waste, id(exchange.path("defaultProvider"))));
            } else {
                double kilograms = Double.isNaN(size)
                        ? size
                        : amount
                                * factor(
                                        flow,
                                        each -> each.path("name").asText().equals("Mass")
                                                && entities.unit(each).equals("kg"));
                outputs.add(
                        flag(exchange, "quantitativeReference", "isQuantitativeReference") ? 0 : outputs.size(),
                        new DataSet.Output(
                                own,
                                amount,
                                waste,
                                kilograms,
                                share(flow, "PHYSICAL_ALLOCATION"),
                                share(flow, "ECONOMIC_ALLOCATION")));
            }
        }

        private double amount(JsonNode exchange, String name) {
            String formula = exchange.path("amountFormula").asText();
            double evaluated = formula.isBlank() ? Double.NaN : amounts.evaluate(formula);
            if (!formula.isBlank() && Double.isNaN(evaluated)) {
                remarks.add(new DataSet.Remark(Doubt.FORMULA, name));
            }
            return Double.isNaN(evaluated) ? number(exchange.path("amount")) : evaluated;
        }

        /** How much of a property one reference unit of the flow has. */
        private static double factor(JsonNode flow, Predicate<JsonNode> property) {
            return all(flow.path("flowProperties"))
                    .filter(each -> property.test(each.path("flowProperty")))
                    .mapToDouble(each -> number(each.path("conversionFactor")))
                    .findFirst()
                    .orElse(Double.NaN);
        }

        private double share(JsonNode flow, String type) {
            return all(process.path("allocationFactors"))
                    .filter(each -> each.path("allocationType").asText().equals(type)
                            && id(each.path("product")).equals(id(flow)))
                    .mapToDouble(each -> DoubleStream.of(
                                    amounts.evaluate(each.path("formula").asText()), number(each.path("value")))
                            .filter(Double::isFinite)
                            .findFirst()
                            .orElse(Double.NaN))
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }
}
