package org.heartwood.edit.drawing;

import static org.heartwood.edit.drawing.Ends.name;
import static org.heartwood.edit.drawing.Ends.owner;
import static org.heartwood.edit.drawing.Questions.TEXT;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.edit.Edits;
import org.heartwood.edit.Grouping;
import org.heartwood.edit.Links;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.drawing.Gesture.Done;
import org.heartwood.model.DownstreamExchange;
import org.heartwood.model.Exchange;
import org.heartwood.model.LineExchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;

/** The gestures that make a process, an output or a line. The stage that one is given is the usual answer; with none, its neighbour's is. */
public final class Growing {
    private static final List<Stage> STAGES = List.of(Stage.values());

    private Growing() {}

    /** The process that an output goes to next. A product that is drawn into a lane past the gate gets a downstream process. */
    public record Next(String from, Optional<Stage> stage) implements Gesture {
        @Override
        public Done make(Edits edits, Questions ask) throws Refusal {
            OutputExchange source = Ends.output(edits, ask, from, any -> true);
            Stage chosen = ask.stage(STAGES, stage.orElse(Fields.stage(owner(source))));
            if (chosen.isDownstream() && Elements.type(source) == EntryType.PRODUCT) {
                return downstream(edits, ask, source, chosen);
            }
            UnitProcess process = add(edits, ask, EntryType.PRODUCT, ask.say("new.product"), source);
            ask.output(edits, process.getOutputs().get(0));
            var entry = (Exchange) edits.element(Links.connect(edits, source.getId(), process.getId()));
            Ends.askAmount(edits, ask, entry);
            put(edits, process, chosen);
            return new Done(TEXT.get("next"), Ends.sentence(entry), process.getId());
        }
    }

    /** A process that supplies a line, or that treats it if it is waste. If {@code of} is a process, the line is new too. */
    public record Provider(String of, Optional<Stage> stage) implements Gesture {
        @Override
        public Done make(Edits edits, Questions ask) throws Refusal {
            UnitProcess consumer = edits.process(of);
            return edits.element(of) == consumer
                    ? forProcess(edits, ask, consumer)
                    : forLine(edits, ask, Linking.linkable(edits, of));
        }

        private Done forProcess(Edits edits, Questions ask, UnitProcess consumer) throws Refusal {
            OutputExchange like = Ends.first(consumer);
            UnitProcess process = add(edits, ask, EntryType.PRODUCT, ask.say("new.product"), like);
            OutputExchange output = process.getOutputs().get(0);
            ask.output(edits, output);
            var entry = (Exchange) edits.element(Links.connect(edits, output.getId(), consumer.getId()));
            Ends.askAmount(edits, ask, entry);
            put(edits, process, ask.stage(STAGES, stage.orElse(Fields.stage(consumer))));
            return new Done(TEXT.get("provider"), Ends.sentence(entry), process.getId());
        }

        private Done forLine(Edits edits, Questions ask, Exchange line) throws Refusal {
            EntryType type = Elements.type(line).isWaste() ? EntryType.TREATMENT : EntryType.PRODUCT;
            UnitProcess process = add(edits, ask, type, ask.say("provider." + type.key(), name(line)), line);
            OutputExchange output = process.getOutputs().get(0);
            edits.set(output.getId(), Field.NAME, name(line));
            ask.output(edits, output);
            Message sentence = Linking.provide(edits, line, output);
            if (Linking.isBlank(line)) {
                Ends.askAmount(edits, ask, line);
            }
            put(edits, process, ask.stage(STAGES, stage.orElse(Fields.stage(owner(line)))));
            return new Done(TEXT.get("provider"), sentence, process.getId());
        }
    }

    /**
     * Puts a new process between the ends of a link. One for one, it changes no figure until it has lines of its own.
     *
     * @param link the link's line; or a process, to choose among its links
     */
    public record InsertNew(String link, Optional<Stage> stage) implements Gesture {
        @Override
        public Done make(Edits edits, Questions ask) throws Refusal {
            Exchange line = edits.element(link) instanceof Exchange given
                    ? given
                    : chooseLink(ask, Stream.of(edits.process(link)), any -> true);
            OutputExchange source = splittable(line);
            EntryType type = Elements.type(source);
            UnitProcess process = add(edits, ask, type, ask.say("new." + type.key()), source);
            ask.output(edits, process.getOutputs().get(0));
            Done done = split(edits, ask, line, process);
            put(edits, process, ask.stage(STAGES, stage.orElse(Fields.stage(owner(line)))));
            return done;
        }
    }

    /** Puts a process that supplies nothing yet between the ends of a link, which with "" is asked for. */
    public record Insert(String process, String link) implements Gesture {
        @Override
        public Done make(Edits edits, Questions ask) throws Refusal {
            UnitProcess inserted = edits.process(process);
            if (!isLoose(inserted)) {
                throw new Refusal(TEXT.get("not-loose", name(inserted)));
            }
            Exchange line = link.isEmpty()
                    ? chooseLink(ask, Ends.processes(edits), each -> owner(each) != inserted)
                    : (Exchange) edits.element(link);
            if (owner(line) == inserted) {
                throw new Refusal(TEXT.get("own-link"));
            }
            return split(edits, ask, line, inserted);
        }
    }

    /** A further output of a process. */
    public record CoProduct(String process) implements Gesture {
        @Override
        public Done make(Edits edits, Questions ask) throws Refusal {
            UnitProcess maker = edits.process(process);
            var output = (Exchange) edits.element(edits.addOutput(process, EntryType.PRODUCT, ask.say("new.output")));
            edits.set(output.getId(), Field.UNIT, Fields.get(maker.getOutputs().get(0), Field.UNIT));
            ask.output(edits, output);
            return new Done(TEXT.get("co-product"), TEXT.get("says.makes", name(maker), name(output)), maker.getId());
        }
    }

    /** A line of a process, with all that it needs to count. Its type is asked for unless it is given. */
    public record Line(String process, Optional<EntryType> given) implements Gesture {
        /** The types that are name enough for their line. */
        private static final Set<EntryType> SELF_NAMED = EnumSet.of(
                EntryType.ELECTRICITY,
                EntryType.HEAT,
                EntryType.STEAM,
                EntryType.HOT_WATER,
                EntryType.EXPORT,
                EntryType.HEAT_EXPORT,
                EntryType.WATER,
                EntryType.WASTEWATER);

        public Line(String process) {
            this(process, Optional.empty());
        }

        @Override
        public Optional<String> start() {
            return given.filter(SELF_NAMED::contains).map(type -> Questions.AMOUNT);
        }

        @Override
        public Done make(Edits edits, Questions ask) throws Refusal {
            EntryType type = given.isPresent() ? given.get() : ask.lineType();
            var line = (Exchange) edits.element(edits.addLine(process, type, ""));
            ask.name(edits, line, type.isGas() ? "CO2" : ask.say(type.label()));
            ask.amount(edits, line, Field.AMOUNT.label(), Ends.basis(line));
            if (type.fields().contains(Field.FACTOR) && !type.isGas()) {
                ask.factor(edits, line);
            }
            return new Done(TEXT.get("line"), TEXT.get("says.line", name(line), name(owner(line))), line.getId());
        }
    }

    /** Whether nothing depends on a process's first output, so that dropping it on a link can only mean to insert it. */
    public static boolean isLoose(UnitProcess process) {
        if (process.isCutOff() || process.getOutputs().isEmpty()) {
            return false;
        }
        var study = (Study) EcoreUtil.getRootContainer(process);
        OutputExchange output = process.getOutputs().get(0);
        return output instanceof ProductExchange
                && output != study.getProduct()
                && study.getFurtherProducts().stream().noneMatch(further -> further.getProduct() == output)
                && study.getSystem().getProcesses().stream()
                        .flatMap(each -> Stream.<Exchange>concat(each.getLines().stream(), each.getOutputs().stream()))
                        .noneMatch(entry -> Ends.provider(entry).equals(Optional.of(output)));
    }

    /** A process whose output is in the unit of another exchange. */
    private static UnitProcess add(Edits edits, Questions ask, EntryType type, String usualName, Exchange like)
            throws Refusal {
        UnitProcess process =
                edits.process(edits.addProcess(type, ask.processName(edits, usualName), Stage.PRODUCTION));
        edits.set(process.getOutputs().get(0).getId(), Field.UNIT, Fields.get(like, Field.UNIT));
        return process;
    }

    private static void put(Edits edits, UnitProcess process, Stage stage) throws Refusal {
        edits.set(process.getId(), Field.STAGE, stage == Stage.PRODUCTION ? "" : stage.key());
    }

    private static Done downstream(Edits edits, Questions ask, OutputExchange product, Stage stage) throws Refusal {
        UnitProcess process = add(edits, ask, EntryType.DOWNSTREAM, ask.say("new.downstream"), product);
        OutputExchange base = process.getOutputs().get(0);
        Links.provide(edits, base, product);
        Ends.askAmount(edits, ask, base);
        ask.share(edits, base);
        put(edits, process, stage);
        return new Done(TEXT.get("downstream"), Ends.sentence(base), process.getId());
    }

    private static Exchange chooseLink(Questions ask, Stream<UnitProcess> processes, Predicate<Exchange> fits)
            throws Refusal {
        List<Exchange> links = processes
                .<Exchange>flatMap(process -> process.getLines().stream())
                .filter(line ->
                        Ends.provider(line).isPresent() && !Elements.type(line).isCredit())
                .filter(fits)
                .toList();
        return ask.choose(
                "link",
                links,
                line -> ask.say(
                        Elements.type(line).isWaste() ? "link-out" : "link-in",
                        name(line),
                        name(owner(Ends.provider(line).orElseThrow())),
                        name(owner(line))),
                links.size() == 1 ? 0 : -1);
    }

    /** The provider of a link that a process can be put into. */
    private static OutputExchange splittable(Exchange line) throws Refusal {
        if (line instanceof DownstreamExchange || Elements.type(line).isCredit()) {
            throw new Refusal(TEXT.get(line instanceof DownstreamExchange ? "insert-base" : "insert-credit"));
        }
        return Ends.provider(line).orElseThrow(() -> new Refusal(TEXT.get("insert-unlinked", name(line))));
    }

    /** The line keeps its amount and haulage, and draws on the process. The process draws on the line's provider, and joins the group of both. */
    private static Done split(Edits edits, Questions ask, Exchange line, UnitProcess process) throws Refusal {
        OutputExchange source = splittable(line);
        OutputExchange output = process.getOutputs().get(0);
        Links.provide(edits, line, output);
        Optional<LineExchange> present = process.getLines().stream()
                .filter(each -> Ends.provider(each).equals(Optional.of(source)))
                .findFirst();
        Exchange intake = present.isPresent() ? present.get() : intake(edits, process, source);
        Ends.askAmount(edits, ask, intake);
        if (process.getGroup() == null) {
            process.setGroup(Grouping.common(owner(line), owner(source)).orElse(null));
        }
        boolean waste = Elements.type(line).isWaste();
        return new Done(
                TEXT.get("insert"),
                TEXT.get(
                        "says.inserted",
                        name(process),
                        name(owner(waste ? line : source)),
                        name(owner(waste ? source : line))),
                process.getId());
    }

    /** As much goes in as comes out, where the units let that be said. */
    private static Exchange intake(Edits edits, UnitProcess process, OutputExchange source) throws Refusal {
        EntryType type = Elements.type(source) == EntryType.TREATMENT ? EntryType.WASTE : EntryType.INPUT;
        String id = edits.addLine(process.getId(), type, name(source));
        OutputExchange output = process.getOutputs().get(0);
        boolean alike = Linking.dimension(output).equals(Linking.dimension(source));
        edits.set(id, Field.UNIT, Fields.get(alike ? output : source, Field.UNIT));
        edits.set(id, Field.AMOUNT, alike ? Fields.get(output, Field.AMOUNT) : "");
        edits.set(id, Field.PROVIDER, source.getId());
        return (Exchange) edits.element(id);
    }
}
