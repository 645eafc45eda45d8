package org.heartwood.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.internal.derivative.Input;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Section;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The analyses of a report, each made when it is first needed. They do not depend on the report's own text. */
public final class Analyses {
    /** The most draws × lines and links. A large study gets fewer draws, so that its report stays quick. */
    private static final long MOST_DRAWING = 20_000_000;

    /** So many entries of a database count as one line, since all variants and indicators share their draws. */
    private static final int ENTRIES_PER_LINE = 20;

    private static final int LEAST_RUNS = 200;

    /** A report lists only the steepest inputs, which are always calculated. This much is spent on ranking the others. */
    private static final long MOST_SOLVING = 1_000_000;

    /** The fields of the study that only tell a reader about it, and on which no analysis rests. */
    private static final Set<Field> TEXT_FIELDS = EntryType.STUDY.fields().stream()
            .filter(field -> field.section().isDisclosure() || field.isProse() || field == Field.NAME)
            .filter(field -> field != Field.REGION)
            .collect(Collectors.toSet());

    /** Keeps the latest analyses, and hands them out again for as long as only text is edited. */
    public static final class Kept {
        private Optional<Analyses> latest = Optional.empty();

        public synchronized Analyses of(Calculations calculations, String variant) {
            Analyses analyses = latest.filter(kept -> kept.variant.equals(variant)
                            && data(kept.calculations).equals(data(calculations)))
                    .orElseGet(() -> new Analyses(calculations, variant));
            latest = Optional.of(analyses);
            return analyses;
        }

        private static List<Object> data(Calculations calculations) {
            Inventory study = calculations.study();
            return List.of(
                    calculations.catalog(),
                    calculations.indicator(),
                    study.pins(),
                    study.impactPins(),
                    study.variants().stream()
                            .map(variant -> List.of(variant.id(), variant.name(), variant.differences()))
                            .toList(),
                    study.entries().map(Kept::data).toList());
        }

        private static List<Object> data(Entry entry) {
            Map<Field, String> fields = entry.fields();
            if (entry.type() == EntryType.STUDY || entry.has(Field.ADVICE_WORDING) || entry.has(Field.ADVICE_DROPPED)) {
                fields = new HashMap<>(fields);
                fields.keySet().removeAll(entry.type() == EntryType.STUDY ? TEXT_FIELDS : Section.ADVICE.fields());
            }
            return List.of(entry.id(), entry.type(), fields, entry.properties());
        }
    }

    private final Calculations calculations;
    private final String variant;
    private final Map<Indicator, Analyses> byIndicator = new HashMap<>();
    private @Nullable Sensitivity sensitivity;
    private @Nullable Simulation simulation;
    private @Nullable Simulation inAllIndicators;
    private @Nullable Comparison comparison;
    private @Nullable List<Alternative> alternatives;
    private @Nullable List<Advice> advice;

    /** A blank variant means the base. */
    public Analyses(Calculations calculations, String variant) {
        this.calculations = calculations;
        this.variant = variant;
    }

    /** Makes the analyses that every full report prints. */
    public void prepare(Progress progress) throws InputException {
        sensitivity(progress.step(0, 3));
        simulation(progress.step(1, 3));
        alternatives(progress.step(2, 3));
    }

    /** The same analyses in an indicator of the study's method. */
    public synchronized Analyses in(Indicator indicator) {
        return byIndicator.computeIfAbsent(indicator, key -> new Analyses(calculations.in(key), variant));
    }

    public synchronized Sensitivity sensitivity(Progress progress) throws InputException {
        Sensitivity known = sensitivity;
        if (known == null) {
            Set<String> joints = joints(calculations.result(variant, progress.part(0, 0)));
            Map<String, Boolean> counts = new HashMap<>();
            known = Sensitivity.of(
                    calculations,
                    variant,
                    MOST_SOLVING,
                    input -> !countsPieces(input, counts)
                            && !isGwpOfCo2(input)
                            && !(input.kind() == Input.Kind.AMOUNT
                                    && joints.contains(input.entry().id())),
                    progress);
            sensitivity = known;
        }
        return known;
    }

    /** The ids of the links that take all of an output. They only repeat its amount, which is varied itself. */
    private static Set<String> joints(Result result) {
        Map<String, Entry> outputs = new HashMap<>();
        result.inventory()
                .processes()
                .forEach(process -> process.outputs().forEach(output -> outputs.put(output.id(), output)));
        return result.figures().links().stream()
                .filter(link ->
                        outputs.containsKey(link.provider()) && takesAll(link.entry(), outputs.get(link.provider())))
                .map(link -> link.entry().id())
                .collect(Collectors.toSet());
    }

    private static boolean takesAll(Entry link, Entry output) {
        return link.type() == EntryType.INPUT
                && !link.get(Field.AMOUNT).equals("1")
                && link.get(Field.AMOUNT).equals(output.get(Field.AMOUNT))
                && link.get(Field.UNIT).equals(output.get(Field.UNIT));
    }

    /** It is 1 by definition. */
    private static boolean isGwpOfCo2(Input input) {
        return input.kind() == Input.Kind.FACTOR && input.entry().type().isGas() && input.value() == 1;
    }

    /** That one wardrobe takes one wardrobe's machining is no datum that could be wrong by a tenth. */
    private static boolean countsPieces(Input input, Map<String, Boolean> byUnit) {
        return input.kind() == Input.Kind.AMOUNT
                && input.entry().has(Field.PROVIDER)
                && byUnit.computeIfAbsent(
                        input.entry().get(Field.UNIT),
                        typed -> Unit.parse(typed)
                                .filter(unit -> unit.is(Dimension.COUNT))
                                .isPresent());
    }

    public synchronized List<Alternative> alternatives(Progress progress) throws InputException {
        List<Alternative> known = alternatives;
        if (known == null) {
            known = Alternative.atTheSite(
                    calculations.catalog(), calculations.result(variant, progress.part(0, 0)), progress);
            alternatives = known;
        }
        return known;
    }

    public synchronized List<Advice> advice(Progress progress) throws InputException {
        List<Advice> known = advice;
        if (known == null) {
            known = Advice.of(sensitivity(progress.step(0, 2)), progress.step(1, 2));
            advice = known;
        }
        return known;
    }

    public synchronized Comparison comparison(Progress progress) throws InputException {
        Comparison known = comparison;
        if (known == null) {
            known = Comparison.ofVariants(calculations.results(progress.step(0, 2)), progress.step(1, 2));
            comparison = known;
        }
        return known;
    }

    /** From the databases' spreads and the study's; if the study states none, its data-quality scores stand in. */
    public synchronized Simulation simulation(Progress progress) throws InputException {
        Simulation known = simulation;
        if (known == null) {
            known = simulate(false, progress);
            simulation = known;
        }
        return known;
    }

    /** The same in the footprint and in all indicators of the study's method, from one set of draws. */
    public synchronized Simulation simulationInAllIndicators(Progress progress) throws InputException {
        Simulation known = inAllIndicators;
        if (known == null) {
            known = simulate(true, progress);
            inAllIndicators = known;
        }
        return known;
    }

    private Simulation simulate(boolean inAll, Progress progress) throws InputException {
        Footprint figures = calculations.result(variant, progress.part(0, 0)).figures();
        boolean scored = figures.dqr().isPresent();
        Simulator stated = simulator(inAll, false, progress.part(0, scored ? 0.5 : 1));
        if (!scored || stated.hasOwnSpreads()) {
            Simulation drawn = run(stated, figures);
            if (!scored || drawn.indicators().keySet().stream().map(drawn::in).anyMatch(Simulation::isUncertain)) {
                return drawn;
            }
        }
        return run(simulator(inAll, true, progress.part(0.5, 1)), figures);
    }

    private Simulator simulator(boolean inAll, boolean fromScores, Progress progress) throws InputException {
        Simulation.Settings usual = Simulation.Settings.USUAL;
        var settings = new Simulation.Settings(usual.runs(), usual.seed(), fromScores);
        return inAll
                ? Simulator.inAllIndicators(calculations, settings, progress)
                : new Simulator(calculations, settings, progress);
    }

    private static Simulation run(Simulator simulator, Footprint figures) {
        long size =
                1 + figures.lines().size() + figures.links().size() + simulator.databaseEntries() / ENTRIES_PER_LINE;
        simulator.limitRuns((int) Math.max(LEAST_RUNS, MOST_DRAWING / size / 100 * 100));
        return simulator.run(Runtime.getRuntime().availableProcessors());
    }
}
