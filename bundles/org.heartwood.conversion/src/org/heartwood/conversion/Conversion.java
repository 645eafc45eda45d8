package org.heartwood.conversion;

import static org.heartwood.conversion.ModelFile.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.host.Release;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.internal.study.Outputs;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.DataSets;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.ForeignSystem.Redefinition;
import org.heartwood.foreign.ParameterScope;

/** Turns what is selected of a model into a study. It takes time in proportion to the model's exchanges. */
public final class Conversion {
    private final ModelFile file;
    private final Selection selection;
    private final Locale locale;
    private final Network network;
    private final List<Redefinition> baseline;
    private final ParameterScope global;
    private final Map<String, ForeignProcess> foreground = new LinkedHashMap<>();
    private final List<ForeignProcess> drawnOn;

    /** The library that stands behind the study. */
    @FunctionalInterface
    public interface Background {
        /** The reference to the factor of a process's product, by their ids. */
        Optional<String> factor(String process, String flow);
    }

    /**
     * A study, and what was changed or could not be held.
     *
     * @param outputs the id of each product of the foreground
     */
    public record Converted(Inventory study, List<Notice> notices, Map<Selection.Product, String> outputs) {
        /** With the notices among its findings, after these faults. */
        Inventory withNotices(List<Finding> faults) {
            return new Inventory(
                    study.study(),
                    study.parameters(),
                    study.processes(),
                    study.variants(),
                    study.pins(),
                    study.origin(),
                    Stream.concat(faults.stream(), notices.stream().map(Notice::finding))
                            .toList());
        }

        /** A study that leaves its product open is about the first that nothing else draws on. */
        public Converted withProduct() {
            if (study.study().has(Field.PRODUCT)) {
                return this;
            }
            List<Entry> finals = Outputs.finalProducts(study.processes());
            Entry first = finals.isEmpty() ? study.processes().get(0).outputs().get(0) : finals.get(0);
            List<Notice> more = new ArrayList<>(notices);
            if (finals.size() != 1 && outputs.size() > 1) {
                more.add(
                        0,
                        new Notice(
                                Notice.Kind.ASSUMED,
                                "model.product",
                                Place.ofFile(study.origin().file()),
                                TEXT.get(
                                        "product.first",
                                        new ProductRange(study).name(first).full())));
            }
            return new Converted(study.withStudy(Field.PRODUCT, first.id()), more, outputs);
        }
    }

    /** @param locale of the words that it adds to the study's notes */
    public Conversion(ModelFile file, Selection selection, Locale locale) throws InputException {
        this.file = file;
        this.selection = selection;
        this.locale = locale;
        network = new Network(file.model(), selection.system());
        baseline = selection.system().map(ForeignSystem::baseline).orElse(List.of());
        global = ParameterScope.global(file.model(), baseline);
        Stream.concat(selection.product().stream().map(Selection.Product::process), selection.foreground().stream())
                .flatMap(id -> network.process(id).stream())
                .forEach(process -> foreground.put(process.id(), process));
        if (foreground.isEmpty()) {
            throw new InputException(TEXT.get("foreground.empty"));
        }
        drawnOn = network.reach(
                foreground.values().stream().flatMap(network::providers).filter(provider -> !isForeground(provider)));
    }

    private boolean isForeground(ForeignProcess process) {
        return foreground.containsKey(process.id());
    }

    /** Whether the foreground draws on any other process. */
    public boolean hasBackground() {
        return !drawnOn.isEmpty();
    }

    /** The number of the model's processes that are not in the foreground. */
    public int others() {
        return file.model().processes().size() - foreground.size();
    }

    /** The library's data sets: all but the foreground, and what of that the background draws on. Each input names its provider, or has none. */
    public Stream<DataSet> background() {
        Stream<ForeignProcess> rest = network.processes().stream().filter(process -> !isForeground(process));
        return network.reach(rest).stream().map(process -> dataSet(process, global));
    }

    private DataSet dataSet(ForeignProcess process, ParameterScope values) {
        return DataSets.of(
                process,
                values,
                line -> network.supply(process, line)
                        .map(supply -> supply.process().id())
                        .orElse(""),
                StudyUnit::listed);
    }

    public Converted study(Catalog catalog, Background background) {
        List<Notice> notices = new ArrayList<>(file.model().notices());
        var ids = new AtomicInteger();
        Supplier<String> newId = () -> "e" + ids.incrementAndGet();
        Map<Selection.Product, String> outputs = new HashMap<>();
        foreground
                .values()
                .forEach(process -> Network.products(process)
                        .forEach(product -> outputs.computeIfAbsent(
                                new Selection.Product(
                                        process.id(), product.exchange().flow().id()),
                                first -> newId.get())));
        var context = new ProcessConversion.Context(
                network, global, new HashMap<>(), outputs, background, new HashMap<>(), newId, locale, notices::add);
        var parameters = new ParameterConversion(context, baseline);
        parameters.add(file.model().parameters(), global, "", "");
        List<ProcessEntry> processes = new ArrayList<>();
        var names = new UniqueNames();
        for (ForeignProcess process : foreground.values()) {
            String id = "p" + (processes.size() + 1);
            String name = names.take(process.name().isBlank() ? process.id() : process.name(), process.location());
            notices.addAll(process.notices());
            if (!name.equals(process.name())) {
                notices.add(
                        new Notice(Notice.Kind.ASSUMED, "model.name", process.place(), TEXT.get("process.renamed")));
            }
            parameters.add(process.parameters(), context.scopeOf(process), process.id(), id);
            processes.add(new ProcessConversion(context, process).entry(id, name));
        }
        List<VariantEntry> variants =
                selection.system().map(parameters::variants).orElse(List.of());
        noteWhatIsLeft(notices::add);
        Entry study = Cells.entry(
                "study",
                EntryType.STUDY,
                studyFields(catalog, outputs),
                Map.of(
                        Release.PROPERTY,
                        Release.CURRENT,
                        Imported.FORMAT,
                        file.format().in(locale)));
        return new Converted(
                new Inventory(
                        study,
                        parameters.entries(),
                        processes,
                        variants,
                        List.of(),
                        new Origin(file.name(), Map.of()),
                        List.of()),
                notices,
                outputs);
    }

    /** As {@link #study}, to be stored and edited: with a product, what the model says of its products, and what the file has lost. */
    public Converted described(Catalog catalog, Background background) {
        Converted converted = study(catalog, background).withProduct();
        Map<String, ForeignProcess> makers = new HashMap<>();
        converted.outputs.forEach((product, id) -> makers.put(id, foreground.get(product.process())));
        Converted described =
                new Description(converted, makers).applied(selection.system().isEmpty());
        return new Converted(
                new Losses(file.model().damage(), locale).keptIn(described.study),
                described.notices,
                described.outputs);
    }

    /** The other tools follow no product's standard, so the study starts under one that takes any product. */
    private Map<Field, String> studyFields(Catalog catalog, Map<Selection.Product, String> outputs) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        catalog.standards().stream()
                .filter(standard -> standard.scope().declaredUnits().isEmpty())
                .max(Comparator.comparing(standard -> standard.scope().stages().size()))
                .map(Standard::id)
                .ifPresent(id -> fields.put(Field.STANDARD, id));
        fields.put(
                Field.NAME,
                selection.system().map(ForeignSystem::name).orElse(file.model().name()));
        selection.product().ifPresent(product -> fields.put(Field.PRODUCT, outputs.getOrDefault(product, "")));
        selection.system().ifPresent(system -> {
            fields.put(Field.NOTE, system.description());
            Selection.Product own = Selection.Product.of(file.model(), system);
            if (selection.product().equals(Optional.of(own))) {
                fields.put(Field.DECLARED_UNIT, declaredUnit(own, system.amount(), system.unit(), system.size()));
            }
        });
        return fields;
    }

    /** So much of a product in its flow's reference unit, as a study declares it; "" if it cannot. */
    public String declaredUnit(Selection.Product product, double amount) {
        return declaredUnit(product, amount, "", 1);
    }

    private String declaredUnit(Selection.Product product, double amount, String stated, double size) {
        return network.process(product.process()).stream()
                .flatMap(process -> process.products().stream())
                .map(ForeignProcess.Product::exchange)
                .filter(made -> made.flow().id().equals(product.flow()))
                .findFirst()
                .map(made -> StudyUnit.of(
                        new ForeignExchange(
                                made.id(),
                                made.kind(),
                                made.flow(),
                                Amount.of(amount),
                                stated,
                                size,
                                made.provider(),
                                "",
                                made.quality(),
                                "",
                                made.place()),
                        false))
                .filter(unit -> Double.isFinite(amount * unit.times()) && amount != 0)
                .map(unit -> Cells.number(Math.abs(amount * unit.times())) + " " + unit.symbol())
                .orElse("");
    }

    private void noteWhatIsLeft(Notices notices) {
        file.model().processes().stream()
                .filter(process -> network.process(process.id()).isEmpty())
                .filter(process ->
                        selection.product().isEmpty() || selection.foreground().contains(process.id()))
                .forEach(process ->
                        notices.skipped("model.no-product", process.place(), TEXT.get("process.no-product")));
        for (ForeignProcess process : drawnOn) {
            if (isForeground(process)) {
                notices.assumed("model.copy", process.place(), TEXT.get("background.copy"));
            } else {
                process.notices().stream()
                        .filter(notice -> notice.kind() != Notice.Kind.UNPLACED)
                        .forEach(notices::notice);
                DataSets.failedFormulas(process, global)
                        .forEach(amount -> notices.assumed(
                                "model.formula-frozen",
                                process.place(),
                                TEXT.get("background.formula", amount.formula(), amount.value())));
            }
        }
        for (ForeignSystem.ParameterSet set :
                selection.system().map(ForeignSystem::variants).orElse(List.of())) {
            ParameterScope values = ParameterScope.global(file.model(), set.values());
            drawnOn.stream()
                    .filter(ForeignProcess::hasFormulas)
                    .filter(process -> !dataSet(process, values).equals(dataSet(process, global)))
                    .forEach(process -> notices.skipped(
                            "model.variant", process.place(), TEXT.get("background.variant", set.name())));
        }
    }
}
