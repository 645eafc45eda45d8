package org.heartwood.conversion;

import static org.heartwood.conversion.ModelFile.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.conversion.Network.Supply;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.internal.formula.ElementaryLine;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ParameterScope;
import org.heartwood.foreign.Provider;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Makes a study's process of one process of the foreground. */
final class ProcessConversion {
    private static final Pattern ELECTRICITY = Pattern.compile("(?i)electric|电");

    /** A fuel that its provider burns, heat, or work that is done on the product's materials. */
    private static final Pattern PRODUCTION_SERVICE = Pattern.compile(
            "(?i)\\b(?:burn(?:ed|t)|combusted) in\\b|^(?:heat|steam)(?:,|$)|\\| *processing *\\|"
                    + "|^(?:(?:injection|blow) moulding|extrusion|thermoforming|metal working|welding,|sheet rolling|wire drawing)");

    /** As ecoinvent and US LCI name the water that a plant buys. */
    private static final Pattern WATER = Pattern.compile(
            "(?i)^(?:tap water|water, (?:tap|deioni[sz]ed|decarboni[sz]ed|completely softened|ultrapure))\\b|^自来水$");

    private final Context context;
    private final ForeignProcess process;
    private final ParameterScope scope;
    private final Notices notices;

    /**
     * What the processes of one study share.
     *
     * @param scopes kept by their process's id
     * @param outputs the id of each product of the foreground
     * @param elementary kept by flow and kind, since reading a gas's name is slow
     */
    record Context(
            Network network,
            ParameterScope global,
            Map<String, ParameterScope> scopes,
            Map<Selection.Product, String> outputs,
            Conversion.Background background,
            Map<List<Object>, ElementaryCells> elementary,
            Supplier<String> newId,
            Locale locale,
            Notices notices) {
        ParameterScope scopeOf(ForeignProcess process) {
            return scopes.computeIfAbsent(process.id(), first -> global.within(process));
        }
    }

    ProcessConversion(Context context, ForeignProcess process) {
        this.context = context;
        this.process = process;
        scope = context.scopeOf(process);
        notices = context.notices;
    }

    ProcessEntry entry(String id, String name) {
        List<ForeignProcess.Product> products = products();
        Shares shares = Shares.of(process, products, scope, notices);
        List<Entry> outputs = new ArrayList<>();
        for (ForeignProcess.Product product : products) {
            outputs.add(output(
                    product.exchange(),
                    shares.percent().isEmpty() ? "" : shares.percent().get(outputs.size())));
        }
        if (!shares.rest().isEmpty()) {
            outputs.add(Entry.of(
                    context.newId.get(),
                    EntryType.PRODUCT,
                    Map.of(
                            Field.NAME, say(TEXT.get("rest", name)),
                            Field.AMOUNT, "1",
                            Field.UNIT, Unit.PIECE.symbol(),
                            Field.ALLOCATION_SHARE, shares.rest())));
        }
        Map<Field, String> fields = new EnumMap<>(Field.class);
        fields.put(Field.NAME, name);
        fields.put(Field.NOTE, documentation());
        fields.put(
                Field.STAGE,
                process.stage() == Stage.PRODUCTION ? "" : process.stage().key());
        fields.put(Field.ALLOCATION, shares.basis());
        return new ProcessEntry(
                Cells.entry(
                        id,
                        EntryType.PROCESS,
                        fields,
                        shares.economic() ? Map.of(Imported.ECONOMIC, Field.YES) : Map.of()),
                outputs,
                process.lines().stream()
                        .map(line -> line(line).with(Field.CAUSAL_SHARES, shares.of(line, products, scope)))
                        .toList());
    }

    /** Repeated outputs of one flow add up. */
    private List<ForeignProcess.Product> products() {
        Map<String, ForeignProcess.Product> byFlow = new LinkedHashMap<>();
        Network.products(process)
                .forEach(product -> byFlow.merge(product.exchange().flow().id(), product, this::sum));
        if (Network.products(process).size() < process.products().size()) {
            notices.skipped("model.zero-product", process.place(), TEXT.get("product.zero"));
        }
        return List.copyOf(byFlow.values());
    }

    private ForeignProcess.Product sum(ForeignProcess.Product first, ForeignProcess.Product other) {
        ForeignExchange one = first.exchange();
        Amount sum = sum(one, other.exchange());
        notices.assumed(
                "model.repeated-product", one.place(), TEXT.get(sum.isStated() ? "product.repeated" : "product.unfit"));
        return new ForeignProcess.Product(
                new ForeignExchange(
                        one.id(),
                        one.kind(),
                        one.flow(),
                        sum,
                        one.unit(),
                        one.size(),
                        one.provider(),
                        "",
                        one.quality(),
                        one.note(),
                        one.place()),
                first.physical(),
                first.economic(),
                first.causal());
    }

    /** In the first one's unit; unstated if the other's does not convert to that. */
    private Amount sum(ForeignExchange one, ForeignExchange other) {
        double stated = other.inReferenceUnit()
                / one.inReferenceUnit()
                * FlowUnits.ratio(other.flow().unit(), one.flow().unit());
        double times = Double.isFinite(stated) ? stated : FlowUnits.ratio(other.unit(), one.unit());
        return Double.isFinite(times)
                        && one.amount().isStated()
                        && other.amount().isStated()
                ? Amount.of(Cells.operand(Cells.text(scope.settled(one.amount()), 1)) + "+"
                        + Cells.operand(Cells.text(scope.settled(other.amount()), times)))
                : Amount.UNSTATED;
    }

    private String documentation() {
        List<String> parts = new ArrayList<>(List.of(process.documentation().getOrDefault("", "")));
        BiConsumer<String, String> add = (heading, text) -> {
            if (!heading.isEmpty() && !text.isBlank()) {
                parts.add(say(TEXT.get("note.part", heading, text)));
            }
        };
        add.accept(say(TEXT.get("note.category")), process.category());
        add.accept(say(TEXT.get("note.location")), process.location());
        process.documentation().forEach(add);
        return Cells.paragraphs(parts.toArray(String[]::new));
    }

    /** A negative product is ecoinvent's way to write a treatment. */
    private Entry output(ForeignExchange product, String percent) {
        boolean negative = scope.value(product.amount()) < 0;
        Map<Field, String> fields = fields(product, negative ? -1 : 1, false);
        fields.put(Field.ALLOCATION_SHARE, percent);
        return Cells.entry(
                context.outputs.get(
                        new Selection.Product(process.id(), product.flow().id())),
                negative || product.kind() == Kind.TREATMENT ? EntryType.TREATMENT : EntryType.PRODUCT,
                fields,
                Map.of());
    }

    private Entry line(ForeignExchange line) {
        if (line.kind().isElementary()) {
            return elementary(line);
        }
        Optional<Supply> found = context.network.supply(process, line);
        if (found.isEmpty()) {
            return open(line);
        }
        ForeignExchange product = found.get().product();
        String provider = found.get().process().id();
        String output = context.outputs.getOrDefault(
                new Selection.Product(provider, product.flow().id()), "");
        Optional<String> factor = output.isEmpty()
                ? context.background.factor(provider, product.flow().id())
                : Optional.of("");
        // Pieces that stand in for two different units must not be taken for each other.
        boolean comparable = !StudyUnit.of(line, false).standIn()
                || line.flow().unit().equals(product.flow().unit());
        if (factor.isEmpty() || !comparable) {
            return open(line);
        }
        boolean negative = context.scopeOf(found.get().process()).value(product.amount()) < 0;
        // A provider runs forwards if the line has the sign of its product. Waste that is sent to a negative product
        // does too.
        int sign = negative && (!line.kind().isWaste() || product.kind() == Kind.TREATMENT) ? -1 : 1;
        Map<Field, String> fields = fields(line, sign, false);
        fields.put(Field.PROVIDER, output);
        fields.put(Field.FACTOR, factor.get());
        return line(
                line, type(line, negative || product.kind() == Kind.TREATMENT, !output.isEmpty()), fields, Map.of());
    }

    private Entry open(ForeignExchange line) {
        String product = line.flow().name();
        Provider.Elsewhere meant = line.provider() instanceof Provider.Elsewhere stated
                ? stated
                : context.network
                        .process(((Provider.InModel) line.provider()).process())
                        .map(named -> new Provider.Elsewhere("", named.name(), named.location(), named.id()))
                        .orElse(new Provider.Elsewhere("", "", "", ""));
        Map<Field, String> fields = fields(line, 1, true);
        if (!meant.name().isEmpty() || !meant.database().isEmpty()) {
            String reference = Stream.of(meant.name(), meant.location(), meant.database())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" | "));
            String refers = say(TEXT.get("note.refers", reference));
            // A line that has been exported and comes back says so already.
            fields.merge(Field.NOTE, refers, (note, more) -> note.contains(more) ? note : Cells.paragraphs(note, more));
        }
        if (context.network.isAmbiguous(process, line)) {
            notices.unplaced("model.providers", line.place(), TEXT.get("providers"));
        }
        var open = new OpenLine(
                meant.database(),
                meant.name().isEmpty() ? product : meant.name(),
                product,
                meant.location(),
                line.unit(),
                meant.id(),
                line.flow().id(),
                meant.negated());
        return line(line, type(line, line.kind().isWaste(), false), fields, open.properties());
    }

    /** The type decides the sign, the stage that a line counts in, and which factors it is offered. */
    private static EntryType type(ForeignExchange line, boolean treated, boolean linked) {
        if (line.kind().isAvoided()) {
            return treated ? EntryType.AVOIDED_WASTE : EntryType.AVOIDED_PRODUCT;
        }
        if (treated || linked) {
            return treated ? EntryType.WASTE : EntryType.INPUT;
        }
        Dimension dimension =
                Unit.parse(line.flow().unit()).map(Unit::dimension).orElse(Dimension.COUNT);
        if (dimension == Dimension.FREIGHT) {
            return EntryType.TRANSPORT;
        }
        if (WATER.matcher(line.flow().name()).find()) {
            return EntryType.WATER;
        }
        return dimension == Dimension.ENERGY
                        && ELECTRICITY.matcher(line.flow().name()).find()
                ? EntryType.ELECTRICITY
                : EntryType.MATERIAL;
    }

    private Entry elementary(ForeignExchange line) {
        ForeignFlow flow = line.flow();
        ElementaryCells cells = context.elementary.computeIfAbsent(
                List.of(flow, line.kind()), first -> ElementaryCells.of(flow, line.kind()));
        Map<Field, String> fields = fields(line, cells.sign(), false);
        fields.put(
                Field.COMPARTMENT,
                flow.compartment().isEmpty() && GasOrigin.isToStock(flow.name()) ? "soil" : flow.compartment());
        fields.put(Field.FLOW_ID, flow.id());
        fields.put(Field.FLOW_LOCATION, line.location());
        fields.put(Field.FACTOR, cells.gas());
        boolean byNumber = flow.id().isEmpty() && !flow.cas().isEmpty();
        return line(line, cells.type(), fields, byNumber ? Map.of(ElementaryLine.CAS, flow.cas()) : Map.of());
    }

    private Entry line(
            ForeignExchange line, EntryType type, Map<Field, String> fields, Map<String, String> properties) {
        fields.put(Field.DISPLACES, type.isAvoided() ? line.flow().name() : "");
        if (type == EntryType.MATERIAL
                && process.stage() == Stage.PRODUCTION
                && PRODUCTION_SERVICE.matcher(line.flow().name()).find()) {
            fields.put(Field.STAGE, Stage.PRODUCTION.key());
        }
        ForeignExchange.Quality quality = line.quality();
        if (IntStream.of(quality.time(), quality.geography(), quality.technology())
                .allMatch(score -> score >= 1 && score <= 5)) {
            fields.put(Field.TIR, String.valueOf(quality.time()));
            fields.put(Field.GER, String.valueOf(quality.geography()));
            fields.put(Field.TER, String.valueOf(quality.technology()));
        } else if (!quality.stated().isEmpty()) {
            notices.unplaced("model.quality", line.place(), TEXT.get("quality"));
        }
        if (!quality.stated().isEmpty()) {
            fields.merge(Field.NOTE, say(TEXT.get("note.quality", quality.stated())), Cells::paragraphs);
        }
        return Cells.entry(context.newId.get(), type, fields, properties);
    }

    private Map<Field, String> fields(ForeignExchange exchange, int sign, boolean open) {
        StudyUnit unit = StudyUnit.of(exchange, open);
        Place place = exchange.place();
        Map<Field, String> fields =
                Cells.of(Cells.settled(exchange.amount(), scope, place, notices), sign * unit.times(), place, notices);
        fields.put(Field.NAME, exchange.flow().name());
        fields.put(Field.UNIT, unit.symbol());
        fields.putAll(unit.mass(exchange.flow()));
        Optional<Message> change = unit.change(exchange);
        change.ifPresent(message -> notices.assumed("model.unit", place, message));
        fields.put(
                Field.NOTE,
                Cells.paragraphs(exchange.note(), change.map(this::say).orElse("")));
        return fields;
    }

    private String say(Message message) {
        return message.in(context.locale);
    }
}
