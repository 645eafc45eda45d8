package org.heartwood.conversion.export;

import static org.heartwood.conversion.export.ModelExporter.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.internal.calculation.Calculation;
import org.heartwood.core.internal.characterise.Score;
import org.heartwood.core.internal.formula.Burden;
import org.heartwood.core.internal.formula.CalculationContext;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.system.Channel;
import org.heartwood.core.internal.system.Goal;
import org.heartwood.core.internal.system.Graph.Block;
import org.heartwood.core.internal.system.Graph.Link;
import org.heartwood.core.internal.system.Graph.Node;
import org.heartwood.core.internal.system.SolvedSystem;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Place;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.GroupPath;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.Provider;
import org.heartwood.foreign.Uncertainty;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;

/**
 * What counts of a calculated study, as unit processes on their own bases. Other tools have no stages, so what a boundary or a
 * method leaves out is not written, and a process that counts differently in two stages is written for each.
 */
final class StudyProcesses {
    private static final String WHOLE = "life cycle";

    private final Calculation calculation;
    private final CalculationContext context;
    private final SolvedSystem system;
    private final Locale locale;
    private final StudyFlows flows;
    private final StudyLines lines;
    private final Map<String, List<Entry>> parametersByScope;
    private final boolean byStage;
    private final Map<String, ForeignProcess> processes = new LinkedHashMap<>();
    private final Set<LinePart> written = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ForeignModel model;

    /** The calculation is one that {@link #hasOutputs}. */
    StudyProcesses(Catalog catalog, Calculation calculation, Locale locale) {
        this.calculation = calculation;
        this.locale = locale;
        Result result = calculation.result();
        context = calculation.newContext();
        system = calculation.scores().system();
        flows = new StudyFlows(catalog, result);
        lines = new StudyLines(flows, result, locale);
        parametersByScope = result.inventory().parameters().stream()
                .collect(Collectors.groupingBy(parameter -> parameter.get(Field.PARAMETER_SCOPE)));
        List<SolvedSystem.Layer> layers = counted(system);
        Map<Integer, List<Boolean>> counting = new HashMap<>();
        byStage = layers.stream()
                .anyMatch(layer -> system.blocks(layer).stream().anyMatch(block -> {
                    List<Boolean> here = counting(layer.channel(), block);
                    return !counting.computeIfAbsent(block.index(), first -> here)
                            .equals(here);
                }));
        for (SolvedSystem.Layer layer : layers) {
            for (Block block : system.blocks(layer)) {
                if (!block.process().isDownstream()
                        || counting(layer.channel(), block).contains(true)) {
                    processes.computeIfAbsent(id(layer.channel(), block), id -> process(layer.channel(), block));
                }
            }
        }
        ForeignSystem demand = demand();
        model = new ForeignModel(
                demand.name(),
                Stream.concat(processes.values().stream(), lines.factors().stream())
                        .toList(),
                parameters(""),
                List.of(demand),
                List.of(),
                List.of(),
                List.of());
    }

    /** Whether the demand, and the outputs of all that it reaches, have values. */
    static boolean hasOutputs(Calculation calculation) {
        return Double.isFinite(calculation.scores().system().goal().amount())
                && reached(calculation)
                        .allMatch(node -> node.output().unit() != null
                                && Double.isFinite(node.output().amount()));
    }

    /** Whether their shares have too. */
    static boolean canWrite(Calculation calculation) {
        return hasOutputs(calculation)
                && reached(calculation)
                        .allMatch(node -> parts(node.block()).allMatch(part -> Double.isFinite(node.share(part))));
    }

    private static Stream<Node> reached(Calculation calculation) {
        SolvedSystem system = calculation.scores().system();
        return counted(system).stream()
                .flatMap(layer -> system.blocks(layer).stream())
                .flatMap(block -> block.nodes().stream());
    }

    ForeignModel model() {
        return model;
    }

    Map<ForeignFlow, Double> weights() {
        return flows.weights();
    }

    /** The processes and the parts of lines that are not written, but for stored carbon. */
    List<Message> leftOut() {
        Set<String> ids = processes.values().stream()
                .map(process -> process.place().element())
                .collect(Collectors.toSet());
        return system.graph().blocks().stream()
                .flatMap(block -> ids.contains(block.process().id())
                        ? parts(block)
                                .filter(part -> !written.contains(part) && !part.isMemo())
                                .map(part -> part.activity().label())
                        : Stream.of(Message.of(block.process().name())))
                .toList();
    }

    List<Message> lostSpreads() {
        return system.graph().blocks().stream()
                .flatMap(StudyProcesses::parts)
                .filter(part -> written.contains(part) && losesSpread(part))
                .map(part -> part.activity().label())
                .toList();
    }

    /** An exchange that is no multiple of its line's amount cannot take that one's distribution, and a factor's needs a process. */
    private boolean losesSpread(LinePart part) {
        Entry line = part.activity().line();
        Predicate<Boolean> spread =
                ofFactor -> !StudyFormulas.uncertainty(line, part.activity().numbers(), ofFactor, 1)
                        .equals(Uncertainty.NONE);
        return (part.onAmount() == LinePart.Dependence.OTHER || part.amount() == 0) && spread.test(false)
                || part.isOwn() && spread.test(true) && !lines.hasFactorSpread(line);
    }

    private static Stream<LinePart> parts(Block block) {
        return Stream.concat(block.parts().stream(), block.links().stream().map(Link::demand));
    }

    private static List<SolvedSystem.Layer> counted(SolvedSystem system) {
        return system.layers().stream()
                .filter(layer -> counts(system, layer.channel()))
                .toList();
    }

    private static boolean counts(SolvedSystem system, Channel channel) {
        Stage stage = channel.stage();
        return channel.status() == Status.COUNTED
                && (stage == null || system.goal().boundary().contains(stage));
    }

    /** Biogenic CO2 and the flows of other indicators are written too, and weigh nothing. */
    private boolean counts(Channel channel, LinePart part) {
        Status status = part.burden() == Burden.Plain.OTHER_FLOW
                ? system.statusIfAdmitted(channel, part)
                : system.status(channel, part);
        return status == Status.COUNTED
                || status == Status.MEMO
                        && part.activity().part() == Activity.Part.BIOGENIC
                        && part.burden() instanceof Burden.Emission;
    }

    private List<Boolean> counting(Channel channel, Block block) {
        return Stream.concat(
                        block.parts().stream().map(part -> counts(channel, part)),
                        block.links().stream().map(link -> counts(system, channel.through(link))))
                .toList();
    }

    private String id(Channel channel, Block block) {
        return (byStage ? channel.stage() + " " : "") + block.process().id();
    }

    private StudyFormulas formulas(Entry user) {
        return new StudyFormulas(calculation.result().inventory().study(), name -> calculation.parameter(user, name));
    }

    private List<ForeignParameter> parameters(String scope) {
        List<ForeignParameter> all = new ArrayList<>();
        for (Entry parameter : parametersByScope.getOrDefault(scope, List.of())) {
            double value = calculation.parameter(parameter, parameter.name());
            Amount typed = formulas(parameter).field(parameter, Map.of(Field.AMOUNT, value), Field.AMOUNT);
            if (Double.isFinite(value)) {
                all.add(new ForeignParameter(
                        parameter.name(),
                        (StudyFormulas.isLive(typed) ? typed : Amount.of(value))
                                .with(StudyFormulas.uncertainty(
                                        parameter, EvaluatedEntry.numbers(context, parameter), false, 1)),
                        parameter.get(Field.UNIT),
                        lines.describe(parameter, List.of(Field.NOTE, Field.UNIT, Field.SOURCE)),
                        Place.of("", 0, null, null, parameter.id(), Message.of(parameter.name()))));
            }
        }
        return all;
    }

    private ForeignProcess process(Channel channel, Block block) {
        ProcessEntry process = block.process();
        StudyFormulas formulas = formulas(process.outputs().get(0));
        List<ForeignParameter> own = parameters(process.id());
        Set<String> local = own.stream().map(ForeignParameter::name).collect(Collectors.toSet());
        Map<String, LinePart> sources = new LinkedHashMap<>();
        List<ForeignExchange> exchanges = new ArrayList<>();
        BiConsumer<LinePart, ForeignExchange> add = (part, exchange) -> {
            sources.put(exchange.id(), part);
            exchanges.add(exchange);
            written.add(part);
        };
        for (Link link : block.links()) {
            Node provider = link.provider();
            Channel next = channel.through(link);
            // An output of zero would leave the other tool's matrix singular.
            if (counts(system, next)
                    && Double.isFinite(link.demand().quantity())
                    && provider.output().amount() != 0) {
                add.accept(
                        link.demand(),
                        lines.new Part(String.valueOf(exchanges.size()), link.demand(), formulas)
                                .linked(
                                        flow(provider),
                                        isTreated(provider),
                                        unit(provider),
                                        id(next, provider.block())));
            }
        }
        for (Score score : calculation.scores().of(block)) {
            if (counts(channel, score.part())) {
                lines.new Part(String.valueOf(exchanges.size()), score.part(), formulas)
                        .scored(score, local)
                        .ifPresent(exchange -> add.accept(score.part(), exchange));
            }
        }
        var shares = new StudyShares(block, formulas);
        Stage stage = channel.stage();
        return new ForeignProcess(
                id(channel, block),
                byStage && stage != null
                        ? TEXT.get(
                                        "process.stage",
                                        process.name(),
                                        calculation.result().standard().stageName(stage))
                                .in(locale)
                        : process.name(),
                GroupPath.names(process.entry().get(Field.GROUP)).stream()
                        .map(name -> name.replace('/', '∕'))
                        .collect(Collectors.joining("/")),
                "",
                0,
                process.stage(),
                block.nodes().stream()
                        .map(node -> shares.product(node, output(node, formulas), sources))
                        .toList(),
                exchanges,
                own,
                shares.method(),
                Map.of("", process.entry().get(Field.NOTE)),
                List.of(),
                Place.of("", 0, null, null, process.id(), Message.of(process.name())));
    }

    private static boolean isTreated(Node node) {
        return node.output().entry().type() == EntryType.TREATMENT;
    }

    private static Unit unit(Node node) {
        return Objects.requireNonNull(node.output().unit());
    }

    /** A downstream process makes a service of its own name. */
    private static ForeignFlow flow(Node node) {
        ProcessEntry process = node.block().process();
        Entry output = node.output().entry();
        return StudyFlows.product(
                output.id(),
                process.isDownstream() ? process.name() : output.name(),
                unit(node),
                StudyShares.size(node.output(), Dimension.MASS) / unit(node).size());
    }

    private ForeignExchange output(Node node, StudyFormulas formulas) {
        EvaluatedEntry output = node.output();
        double sign = output.amount() < 0 ? -1 : 1;
        return StudyLines.exchange(
                output.entry().id(),
                isTreated(node) ? Kind.TREATMENT : Kind.PRODUCT,
                flow(node),
                StudyFormulas.times(formulas.field(output.entry(), output.numbers(), Field.AMOUNT), sign)
                        .with(StudyFormulas.uncertainty(output.entry(), output.numbers(), false, sign)),
                unit(node),
                Provider.UNSTATED,
                lines.describe(output.entry(), List.of(Field.NOTE, Field.CODE, Field.PRICE, Field.SOURCE)));
    }

    /** The declared unit of the product or, with downstream processes, of one more process that draws on it and on them. */
    private ForeignSystem demand() {
        Goal goal = system.goal();
        Node product = Objects.requireNonNull(goal.product());
        Entry study = calculation.result().inventory().study();
        String name = product.output().entry().name();
        String process = id(Channel.START, product.block());
        String output = product.output().entry().id();
        Quantity per = goal.per();
        List<ForeignExchange> drawn = goal.demands().stream()
                .filter(demand -> counts(system, demand.channel())
                        && Double.isFinite(demand.amount())
                        && processes.containsKey(
                                id(demand.channel(), demand.node().block())))
                .map(this::drawn)
                .toList();
        if (drawn.size() > 1) {
            process = WHOLE;
            output = WHOLE;
            processes.put(WHOLE, whole(TEXT.get("process.whole", name).in(locale), per, drawn));
        } else if (!per.unit().is(unit(product).dimension())) {
            per = new Quantity(goal.amount(), unit(product));
        }
        return new ForeignSystem(
                "system",
                ProductName.of(calculation.result()).full(),
                lines.describe(study, List.of(Field.NOTE, Field.FUNCTIONAL_UNIT)),
                process,
                output,
                per.value(),
                per.unit().symbol(),
                per.unit().size(),
                Map.of(),
                List.of(),
                List.of(),
                StudyLines.NOWHERE);
    }

    private ForeignExchange drawn(SolvedSystem.Demand demand) {
        Node node = demand.node();
        // A local parameter of the downstream process is not seen from here, and leaves the share a number.
        String share = node.output().entry().get(Field.SHARE);
        boolean global = parametersByScope.getOrDefault(node.block().process().id(), List.of()).stream()
                .noneMatch(parameter -> Typed.names(share).contains(parameter.name()));
        return StudyLines.exchange(
                node.output().entry().id(),
                isTreated(node) ? Kind.WASTE : Kind.INPUT,
                flow(node),
                formulas(node.output().entry())
                        .cell(
                                global ? share : "",
                                demand.amount(),
                                system.goal().amount() / 100),
                unit(node),
                new Provider.InModel(id(demand.channel(), node.block())),
                "");
    }

    private static ForeignProcess whole(String name, Quantity per, List<ForeignExchange> drawn) {
        ForeignFlow flow = StudyFlows.product(WHOLE, name, per.unit(), Double.NaN);
        return new ForeignProcess(
                WHOLE,
                name,
                "",
                "",
                0,
                Stage.PRODUCTION,
                List.of(new ForeignProcess.Product(StudyLines.exchange(
                        WHOLE, Kind.PRODUCT, flow, Amount.of(per.value()), per.unit(), Provider.UNSTATED, ""))),
                drawn,
                List.of(),
                Sharing.Method.UNSTATED,
                Map.of(),
                List.of(),
                StudyLines.NOWHERE);
    }
}
