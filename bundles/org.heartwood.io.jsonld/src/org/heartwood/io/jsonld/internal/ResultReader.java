package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;
import static org.heartwood.io.jsonld.internal.Entities.all;
import static org.heartwood.io.jsonld.internal.Entities.id;
import static org.heartwood.io.jsonld.internal.Entities.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.core.InputException;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;

/** Makes the data set of one stored result or EPD. Its supply chain is in its figures already, so it has no inputs. */
final class ResultReader {
    private static final Pattern CARBON_DIOXIDE = Pattern.compile("(?i)^(carbon dioxide|co2|二氧化碳)");
    private static final List<String> CRADLE_TO_GATE = List.of("A1", "A2", "A3");

    private final Entities entities;
    private final JsonNode entity;
    private final String file;
    private final Notices notices;
    private final List<DataSet.Release> releases = new ArrayList<>();
    private final List<DataSet.Remark> remarks = new ArrayList<>();

    ResultReader(Entities entities, JsonNode entity, String file, Notices notices) {
        this.entities = entities;
        this.entity = entity;
        this.file = file;
        this.notices = notices;
    }

    /** An inventory with fossil CO2 in it goes before a climate result, so that a study can weigh the gases with its own GWPs. */
    DataSet result() throws InputException {
        List<Exchange> flows = flows(entity, 1);
        boolean hasGases = flows.stream()
                .anyMatch(flow -> flow.isElementary()
                        && CARBON_DIOXIDE.matcher(flow.name()).find()
                        && flow.release(entities, 1).isGreenhouseGas());
        if (hasGases || !addClimateResult(entity, 1)) {
            addInventory(entity, flows);
        }
        return dataSet(flows.stream().filter(Exchange::isReference).findFirst());
    }

    /** Modules A1 to A3, as they are declared. */
    DataSet epd() throws InputException {
        Optional<Exchange> reference = Optional.empty();
        for (JsonNode module : cradleToGate()) {
            JsonNode result = entities.get("results", module.path("result"));
            if (result.isMissingNode()) {
                throw new InputException(
                        TEXT.get("epd.no-result", module.path("name").asText()));
            }
            double multiplier = module.has("multiplier") ? number(module.path("multiplier")) : 1;
            List<Exchange> flows = flows(result, multiplier);
            if (!addClimateResult(result, multiplier)) {
                addInventory(result, flows);
            }
            reference = reference.or(
                    () -> flows.stream().filter(Exchange::isReference).findFirst());
        }
        JsonNode product = entity.path("product");
        return dataSet(
                entity.has("product") ? Exchange.of(entities, product, number(product.path("amount"))) : reference);
    }

    /** A1-A3 is never added to its parts, and a module that comes twice has scenarios, which are alternatives. */
    private List<JsonNode> cradleToGate() throws InputException {
        Map<String, List<JsonNode>> byName = all(entity.path("modules"))
                .collect(Collectors.groupingBy(module -> module.path("name")
                        .asText()
                        .toUpperCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d]", "")
                        .replaceFirst("^A1(A2A|TOA|A)?3$", "A1-A3")));
        List<JsonNode> modules = new ArrayList<>();
        for (String name : byName.containsKey("A1-A3") ? List.of("A1-A3") : CRADLE_TO_GATE) {
            List<JsonNode> found = byName.getOrDefault(name, List.of());
            if (found.size() != 1) {
                throw new InputException(TEXT.get(found.isEmpty() ? "epd.no-module" : "epd.module-twice", name));
            }
            modules.addAll(found);
        }
        return modules;
    }

    private List<Exchange> flows(JsonNode result, double multiplier) {
        List<Exchange> flows = new ArrayList<>();
        for (JsonNode stated : result.path("flowResults")) {
            Exchange.of(entities, stated, multiplier * number(stated.path("amount")))
                    .ifPresentOrElse(flows::add, () -> remarks.add(Exchange.missing(stated)));
        }
        return flows;
    }

    private boolean addClimateResult(JsonNode result, double multiplier) throws InputException {
        Optional<ClimateResult> found = ClimateResult.of(entities, result);
        found.ifPresent(climate -> {
            releases.add(new DataSet.Release("CO2e", "air", multiplier * climate.kilograms(), "kg", false));
            if (climate.basis() == ClimateResult.Basis.TOTAL) {
                remarks.add(new DataSet.Remark(Doubt.CLIMATE_TOTAL, ""));
            } else if (climate.basis() == ClimateResult.Basis.FOSSIL_ONLY) {
                notices.assumed("jsonld.fossil-only", Place.ofFile(file), TEXT.get("result.fossil-only"));
            }
            if (!climate.unitStated()) {
                notices.assumed("jsonld.indicator-unit", Place.ofFile(file), TEXT.get("result.unit"));
            }
        });
        return found.isPresent();
    }

    /** The products and wastes of an inventory are those that its system left unlinked. */
    private void addInventory(JsonNode result, List<Exchange> flows) throws InputException {
        List<String> unused = ClimateResult.stated(entities, result);
        if (flows.stream().noneMatch(Exchange::isElementary)) {
            throw new InputException(
                    unused.isEmpty()
                            ? TEXT.get("result.empty")
                            : TEXT.get("result.unusable", Entities.name(entity, file), unused));
        }
        if (!unused.isEmpty()) {
            notices.assumed(
                    "jsonld.inventory",
                    Place.of(file, 0, null, null, "", Message.of(String.join("; ", unused))),
                    TEXT.get("result.inventory"));
        }
        for (Exchange flow : flows) {
            if (flow.isElementary()) {
                releases.add(flow.release(entities, 1));
            } else if (!flow.isReference() && !flow.isFunction() && flow.amount() != 0) {
                remarks.add(new DataSet.Remark(Doubt.CUT_OFF, flow.name()));
            }
        }
    }

    private DataSet dataSet(Optional<Exchange> product) {
        return new DataSet(
                id(entity),
                Entities.name(entity, file),
                entities.region(entity),
                Entities.year(entity),
                product.map(flow -> flow.output(Double.NaN, Double.NaN)).stream()
                        .toList(),
                List.of(),
                releases,
                remarks,
                new DataSet.Sharing(DataSet.Sharing.Method.UNSTATED, Map.of()),
                true);
    }
}
