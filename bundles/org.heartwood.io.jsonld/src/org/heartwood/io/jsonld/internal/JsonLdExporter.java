package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heartwood.core.Catalog;
import org.heartwood.core.Exporter;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;

/**
 * Writes what counts, per declared unit and after allocation: the format has no stages, exclusions or formulas for fuels.
 * Each factor is a process that emits CO2e, and each process has one output, so the result is the same under any GWPs
 * and any allocation method.
 */
public final class JsonLdExporter implements Exporter {
    @Override
    public List<String> extensions() {
        return List.of("zip");
    }

    @Override
    public Export export(Catalog catalog, Inventory study, Result result, String extension, Locale locale)
            throws InputException, IOException {
        Entry product = result.figures().product();
        if (product == null) {
            throw new InputException(TEXT.get("no-product"));
        }
        List<Message> omitted = new ArrayList<>(
                List.of(TEXT.get("omitted.scaled"), TEXT.get("omitted.gases"), TEXT.get("omitted.rest")));
        if (result.figures().biogenicCo2() != 0
                || result.biogenicEmissions().value() != 0
                || result.balances().stream().anyMatch(balance -> balance.kind() == Balance.Kind.BIOGENIC_CARBON)) {
            omitted.add(TEXT.get("omitted.storage"));
        }
        List<String> uncounted = result.figures().lines().stream()
                .filter(line -> !line.counted() && line.status() != Status.MEMO)
                .map(line -> line.line().name())
                .distinct()
                .toList();
        if (!uncounted.isEmpty()) {
            omitted.add(
                    TEXT.get("omitted.lines", uncounted.size(), uncounted.subList(0, Math.min(10, uncounted.size()))));
        }
        return new Export(new Writer(result, product, locale).bytes(), omitted);
    }

    private static final class Writer {
        private final Footprint figures;
        private final Entry product;
        private final Locale locale;
        private final Document document;
        private final Document.Flow equivalent;
        private final ObjectNode whole;
        private final Map<String, ProcessEntry> makers = new HashMap<>();
        private final Map<String, Entry> outputs = new HashMap<>();
        /** By process and then by output. */
        private final Map<String, Map<String, Double>> parts = new HashMap<>();

        Writer(Result result, Entry product, Locale locale) {
            figures = result.figures();
            this.product = product;
            this.locale = locale;
            document = new Document(result.standard().id() + product.name() + figures.gross());
            equivalent = document.flow("co2e", "Greenhouse gases, as CO2 equivalent", "kg", "ELEMENTARY_FLOW");
            equivalent.entity().put("category", "Elementary flows/Emission to air/unspecified");
            whole = document.process("whole", product.name())
                    .put(
                            "description",
                            TEXT.get(
                                            "description",
                                            UnitNames.of(figures.per()),
                                            result.standard().designation(),
                                            figures.gross())
                                    .in(locale));
            result.inventory()
                    .processes()
                    .forEach(process -> process.outputs().forEach(output -> {
                        makers.put(output.id(), process);
                        outputs.put(output.id(), output);
                    }));
        }

        byte[] bytes() throws IOException {
            make(
                    whole,
                    document.flow("whole", product.name(), figures.per().unit().symbol(), "PRODUCT_FLOW"),
                    figures.per().value());
            List<LinkResult> links = figures.links().stream()
                    .filter(link -> link.status() == Status.COUNTED)
                    .toList();
            // Each process makes just what is drawn of it, so that all of them run once.
            Map<String, Double> drawn = new LinkedHashMap<>(Map.of(product.id(), figures.referenceFlow()));
            links.forEach(link -> drawn.merge(
                    isDownstream(link) ? link.entry().id() : link.provider(),
                    isDownstream(link) ? 1 : link.amount(),
                    isDownstream(link) ? (a, b) -> 1.0 : Double::sum));
            drawn.values().removeIf(amount -> amount == 0);
            figures.processes().forEach(process -> share(process, drawn));
            drawn.forEach((id, amount) -> make(process(id), flow(id), amount));
            draw(whole, product.id(), figures.referenceFlow());
            links.stream()
                    .filter(Writer::isDownstream)
                    .map(link -> link.entry().id())
                    .distinct()
                    .forEach(id -> draw(whole, id, 1));
            links.stream()
                    .filter(link -> !isDownstream(link) && link.amount() != 0)
                    .forEach(link -> parts(link.process(), link.entry())
                            .forEach((output, part) -> draw(process(output), link.provider(), part * link.amount())));
            figures.lines().stream()
                    .filter(line -> line.counted() && line.activityData() != 0)
                    .forEach(this::line);
            method();
            return document.bytes();
        }

        private static boolean isDownstream(LinkResult link) {
            return link.entry().type() == EntryType.DOWNSTREAM;
        }

        private ObjectNode process(String output) {
            ProcessEntry maker = makers.get(output);
            Message name = parts(maker).size() > 1
                    ? TEXT.get("process.part", maker.name(), outputs.get(output).name())
                    : TEXT.get("process", maker.name());
            return document.process(output, name.in(locale));
        }

        private Document.Flow flow(String id) {
            Entry output = outputs.get(id);
            boolean service = output.type() == EntryType.DOWNSTREAM;
            return document.flow(
                    id,
                    service
                            ? makers.get(id).name()
                            : id.equals(product.id())
                                    ? TEXT.get("at-gate", output.name()).in(locale)
                                    : output.name(),
                    service ? "piece" : output.get(Field.UNIT),
                    "PRODUCT_FLOW");
        }

        private static void make(ObjectNode process, Document.Flow flow, double amount) {
            Document.exchange(process, flow, amount, false).put("isQuantitativeReference", true);
        }

        private void draw(ObjectNode consumer, String output, double amount) {
            Document.exchange(consumer, flow(output), amount, true)
                    .set("defaultProvider", Document.reference(process(output)));
        }

        /** Each output that is drawn keeps the part of its process's lines that it has in the study. */
        private void share(ProcessResult process, Map<String, Double> drawn) {
            share(process, process.process().entry(), drawn);
            if (process.process().isCausal()) {
                process.process().lines().forEach(line -> share(process, line, drawn));
            }
        }

        /** {@code shared} is a line, or the process for all of them. */
        private void share(ProcessResult process, Entry shared, Map<String, Double> drawn) {
            Map<String, Double> runs = new LinkedHashMap<>();
            for (Entry output : process.process().outputs()) {
                String id = output.id();
                if (drawn.containsKey(id)) {
                    runs.put(
                            id,
                            (process.shares().containsKey(id) ? process.share(shared, output) : 0)
                                    * drawn.get(id)
                                    / Math.abs(process.amounts().getOrDefault(id, 1.0)));
                }
            }
            double all = runs.values().stream().mapToDouble(Double::doubleValue).sum();
            runs.replaceAll((id, own) -> all == 0 ? 1.0 / runs.size() : own / all);
            parts.put(shared.id(), runs);
        }

        private Map<String, Double> parts(ProcessEntry process) {
            return parts.getOrDefault(process.id(), Map.of());
        }

        private Map<String, Double> parts(ProcessEntry process, Entry line) {
            return parts.getOrDefault(line.id(), parts(process));
        }

        private void line(LineResult line) {
            String name = line.factors().isEmpty()
                    ? line.activity().label().in(locale)
                    : line.factors().get(0).name().in(locale);
            String key = name + line.activityUnit() + line.factor();
            Document.Flow flow = document.flow(key, name, line.activityUnit(), "PRODUCT_FLOW");
            ObjectNode factor = document.process(key, TEXT.get("factor", name).in(locale));
            if (!factor.has("exchanges")) {
                factor.put("processType", "LCI_RESULT")
                        .put(
                                "description",
                                Message.list(line.factors().stream()
                                                .map(each -> each.provenance().citation())
                                                .toList())
                                        .in(locale));
                make(factor, flow, 1);
                Document.exchange(factor, equivalent, line.factor(), false);
            }
            parts(line.process(), line.line())
                    .forEach(
                            (output, part) -> Document.exchange(process(output), flow, part * line.activityData(), true)
                                    .put("description", line.activity().label().in(locale))
                                    .set("defaultProvider", Document.reference(factor)));
        }

        /** No other method knows our one elementary flow. */
        private void method() {
            ObjectNode category = document.entity("lcia_categories", "ImpactCategory", "", "Climate change")
                    .put("refUnit", "kg CO2e");
            category.putArray("impactFactors")
                    .addObject()
                    .put("value", 1.0)
                    .<ObjectNode>set("flow", Document.reference(equivalent.entity()))
                    .<ObjectNode>set("flowProperty", equivalent.property())
                    .set("unit", equivalent.unit());
            document.entity("lcia_methods", "ImpactMethod", "", "Heartwood, GWP100")
                    .putArray("impactCategories")
                    .add(Document.reference(category));
        }
    }
}
