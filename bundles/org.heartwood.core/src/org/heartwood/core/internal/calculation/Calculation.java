package org.heartwood.core.internal.calculation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.internal.characterise.Characteriser;
import org.heartwood.core.internal.characterise.Climate;
import org.heartwood.core.internal.characterise.Scores;
import org.heartwood.core.internal.formula.CalculationContext;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.Parameters;
import org.heartwood.core.internal.formula.PluginValues;
import org.heartwood.core.internal.lookup.FactorFinder;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.internal.review.Audit;
import org.heartwood.core.internal.review.Plausibility;
import org.heartwood.core.internal.review.Reviewer;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.internal.system.Goal;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.internal.system.SolvedSystem;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.VariantEntry;

/**
 * One pass from a study to its result: the formulas give activities, the system is solved on them, the climate indicator
 * characterises it, and the standard reviews the figures. It keeps the solved system for other indicators and for derivatives.
 */
public final class Calculation {
    /** Takes one of a study's many calculations, so that they need not be held at once. */
    @FunctionalInterface
    public interface Action {
        void accept(Calculation calculation) throws InputException;
    }

    private final Catalog catalog;
    private final Standard standard;
    private final Inventory inventory;
    private final @Nullable VariantEntry variant;
    private final Parameters parameters;
    private final Scores scores;
    private final Result result;

    /** The study is as {@code Calculator.scoped} gives it. No variant means the base. */
    public Calculation(Catalog catalog, Inventory study, @Nullable VariantEntry variant, Progress progress)
            throws InputException {
        this(catalog, study, variant, Optional.empty(), progress);
    }

    /** {@code cutFrom} is the range that the study is one product's system of, whose other products may share its certificates. */
    public Calculation(
            Catalog catalog,
            Inventory study,
            @Nullable VariantEntry variant,
            Optional<ProductRange> cutFrom,
            Progress progress)
            throws InputException {
        this(catalog, study, variant, cutFrom, Graph::new, figures -> {}, progress);
    }

    /** {@code early} gets a result that has its figures and its faults, before it is reviewed. */
    Calculation(
            Catalog catalog,
            Inventory study,
            @Nullable VariantEntry variant,
            Optional<ProductRange> cutFrom,
            BiFunction<CalculationContext, Progress, Graph> evaluation,
            Consumer<Result> early,
            Progress progress)
            throws InputException {
        progress.check();
        this.catalog = catalog;
        this.variant = variant;
        standard = catalog.standard(study.study().get(Field.STANDARD));
        Inventory varied = study.in(variant);
        Optional<ProductRange> range = varied.study().has(Field.PRODUCT) && ProductRange.isMeant(varied)
                ? Optional.of(new ProductRange(varied))
                : Optional.empty();
        inventory =
                range.map(all -> all.system(varied.study().get(Field.PRODUCT))).orElse(varied);
        var findings = new Findings(inventory, variant);
        var factors = new FactorFinder(catalog, standard, inventory.pins());
        CalculationContext context = CalculationContext.of(standard, inventory, factors, findings, Map.of());
        parameters = context.parameters();
        Map<String, FieldValues> values = PluginValues.checked(context);
        Graph graph = evaluation.apply(context, progress.part(0, 0.5));
        var system = new SolvedSystem(graph, new Goal(context, graph), findings, progress);

        progress.reached(0.65);
        scores = new Scores(system, Result.FOOTPRINT, new Climate(standard), progress);
        Footprint figures = scores.figures(standard, findings, progress.part(0.65, 0.9));
        findings.dropFaultsOf(unusedParts(figures));
        Imported.reportLosses(varied, findings);
        List<Finding> faults = Stream.concat(inventory.findings().stream(), findings.list().stream())
                .filter(Finding::fault)
                .toList();
        early.accept(new Result(
                standard, inventory, figures, faults, List.of(), List.of(), List.of(), List.of(), List.of()));

        progress.check();
        var plausibility = new Plausibility(scores, findings);
        plausibility.warn();
        plausibility.compareMass(figures);
        progress.check();
        var audit = new Audit(catalog, standard, inventory, system, figures, findings);
        result = new Reviewer(
                        audit,
                        cutFrom.or(() -> range).map(this::claimedElsewhere).orElse(List.of()),
                        values)
                .result(factors.used(), progress);
        progress.reached(1);
    }

    private Calculation(Calculation solved, Scores scores, Progress progress) {
        catalog = solved.catalog;
        standard = solved.standard;
        inventory = solved.inventory;
        variant = solved.variant;
        parameters = solved.parameters;
        this.scores = scores;
        Result footprint = solved.result;
        result = new Result(
                standard,
                inventory,
                scores.figures(standard, newFindings(), progress),
                footprint.findings(),
                footprint.checks(),
                footprint.sources(),
                footprint.errata(),
                footprint.borrowed(),
                footprint.pins(),
                footprint.balances(),
                scores.indicator(),
                footprint.fieldValues());
    }

    /** The lines of other products that claim under a certificate. They are no part of this product's system. */
    private List<EvaluatedEntry> claimedElsewhere(ProductRange range) {
        List<Entry> lines = range.claimsOutside(inventory);
        if (lines.isEmpty()) {
            return List.of();
        }
        // What is wrong with those lines is reported with their own products.
        Inventory whole = range.study();
        CalculationContext apart = CalculationContext.of(
                standard,
                whole,
                new FactorFinder(catalog, standard, whole.pins()),
                new Findings(whole, variant),
                Map.of());
        return lines.stream().map(line -> new EvaluatedEntry(apart, line)).toList();
    }

    /** An assembly whose row was deleted or switched off has its own warning, and what it lacks leaves no figure incomplete. */
    private static Set<String> unusedParts(Footprint figures) {
        return figures.processes().stream()
                .filter(process ->
                        process.status() == Status.UNUSED && process.process().is(ProcessRole.ASSEMBLY))
                .flatMap(process -> process.process().lines().stream())
                .flatMap(line -> Stream.concat(Stream.of(line), line.legs().stream()))
                .map(Entry::id)
                .collect(Collectors.toSet());
    }

    /** The carbon footprint, unless this is the calculation {@link #in} another indicator. */
    public Result result() {
        return result;
    }

    /** The same solution in another indicator. Its findings and checks are the footprint's, since standards judge only that. */
    public Calculation in(Indicator indicator, Characteriser characteriser, Progress progress) {
        return new Calculation(this, new Scores(scores.system(), indicator, characteriser, progress), progress);
    }

    /** Under the study's own impact method. */
    public Assessor assess() throws InputException {
        return new Assessor(this, new ImpactFinder(catalog, inventory));
    }

    public Scores scores() {
        return scores;
    }

    Findings newFindings() {
        return new Findings(inventory, variant);
    }

    /** Answers look-ups as this calculation did. Each thread needs its own. */
    public FactorFinder newFactorFinder() {
        return new FactorFinder(
                catalog,
                standard,
                Stream.concat(inventory.pins().stream(), result.pins().stream()).toList());
    }

    /** A context of the caller's own, in which to evaluate a cell again. */
    public CalculationContext newContext() {
        return CalculationContext.of(standard, inventory, newFactorFinder(), newFindings(), Map.of());
    }

    /** The value of a name in the formulas of an entry; NaN if it has none there, or is at fault. */
    public double parameter(Entry user, String name) {
        return parameters.seenBy(user).value(name);
    }
}
