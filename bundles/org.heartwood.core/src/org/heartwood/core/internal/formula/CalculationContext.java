package org.heartwood.core.internal.formula;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.internal.NameIndex;
import org.heartwood.core.internal.lookup.FactorFinder;
import org.heartwood.core.internal.lookup.SteamTable;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.study.Outputs;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Measure;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Unit;

/** What a line's formulas are evaluated against: the standard, the factors and the parameters. It is for one thread. */
public final class CalculationContext {
    /** A suggestion costs as much as a hundred lines, and a half-made study is calculated after every edit. */
    private static final int MOST_SUGGESTED = 30;

    /** What evaluating a line leaves behind in its context. */
    public record Effects(List<Finding> findings, List<FactorFinder.Answer> answers) {}

    private final Standard standard;
    private final Inventory inventory;
    private final FactorFinder factors;
    private final Findings findings;
    private final Map<String, DoubleUnaryOperator> varied;
    private final Parameters parameters;
    private final boolean fromFactory;
    private final Set<String> suggestedFor = new HashSet<>();

    /** Many lines have the same factor and the same conversion, and so can share their steps. */
    final Map<Factor, Rate> rates = new IdentityHashMap<>();

    final Map<Unit, Step> conversions = new IdentityHashMap<>();

    private final Map<FactorLibrary, Optional<SteamTable>> steamTables = new HashMap<>();
    private @Nullable NameIndex<String> outputNames;
    private @Nullable Outputs outputs;
    private @Nullable PluginValues pluginValues;
    private int suggestions;

    private CalculationContext(
            Standard standard,
            Inventory inventory,
            FactorFinder factors,
            Findings findings,
            Map<String, DoubleUnaryOperator> varied) {
        this.standard = standard;
        this.inventory = inventory;
        fromFactory = inventory.processes().stream().anyMatch(process -> process.is(ProcessRole.MODEL));
        this.factors = factors;
        this.findings = findings;
        this.varied = varied;
        parameters = new Parameters(inventory);
    }

    /**
     * A context with the study's parameters evaluated.
     *
     * @param varied what changes an amount or a parameter as entered, by its entry's id; or another field, by its {@link #key}
     */
    public static CalculationContext of(
            Standard standard,
            Inventory inventory,
            FactorFinder factors,
            Findings findings,
            Map<String, DoubleUnaryOperator> varied) {
        var context = new CalculationContext(standard, inventory, factors, findings, varied);
        context.parameters.evaluate(context);
        return context;
    }

    public Standard standard() {
        return standard;
    }

    public Inventory inventory() {
        return inventory;
    }

    /** Whether bought = amount ÷ (1 − loss), and not amount × (1 + loss). */
    boolean lossIsOfBought() {
        return inventory.study().get(Field.LOSS_BASIS).equals("of-bought");
    }

    public Findings findings() {
        return findings;
    }

    public Parameters parameters() {
        return parameters;
    }

    /** The parameters that the formulas of an entry see. */
    public Scope scope(Entry entry) {
        return parameters.seenBy(entry);
    }

    /** Those of a line of the process. What is wrong with them is left to {@link PluginValues#checked}. */
    public FieldValues values(Entry process, Entry line) {
        if (factors.pluginFields().isEmpty()) {
            return FieldValues.NONE;
        }
        PluginValues known = pluginValues;
        if (known == null) {
            known = new PluginValues(this, finding -> {});
            pluginValues = known;
        }
        return known.of(process, line);
    }

    Outputs outputs() {
        Outputs known = outputs;
        if (known == null) {
            known = new Outputs(inventory.processes());
            outputs = known;
        }
        return known;
    }

    Optional<SteamTable> steamTable(FactorLibrary library) {
        return steamTables.computeIfAbsent(library, SteamTable::of);
    }

    FactorFinder factors() {
        return factors;
    }

    /** " Did you mean …?" with the library entries nearest to a name that was not found. */
    Message suggestFactors(Category role, String name) {
        return CoreMessages.suggest(suggestsFor(name) ? factors.nearest(role, name) : List.of());
    }

    /** Whether the lines are rows of a factory's files. Their names are the ERP's, and no misspelling of a factor's. */
    public boolean isFromFactory() {
        return fromFactory;
    }

    /** As {@link #suggestFactors}, with the study's outputs, for a mistyped link. */
    Message suggestOutputs(String name) {
        return CoreMessages.suggest(suggestsFor(name) ? nearestOutputs(name) : List.of());
    }

    /** Evaluates a line. Empty if it asked for a suggestion, which depends on the rest of the study. */
    public Optional<Effects> effectsOf(Runnable evaluation) {
        int before = suggestions;
        int known = findings.count();
        List<FactorFinder.Answer> answers = factors.answersTo(evaluation);
        return suggestions == before ? Optional.of(new Effects(findings.after(known), answers)) : Optional.empty();
    }

    /** In place of evaluating the line again. */
    public void repeat(Effects effects) {
        effects.findings.forEach(findings::add);
        effects.answers.forEach(factors::adopt);
    }

    private boolean suggestsFor(String name) {
        suggestions++;
        if (suggestedFor.size() < MOST_SUGGESTED) {
            suggestedFor.add(name);
        }
        return suggestedFor.contains(name);
    }

    private List<String> nearestOutputs(String name) {
        NameIndex<String> index = outputNames;
        if (index == null) {
            index = new NameIndex<>(outputs().names(), List::of);
            outputNames = index;
        }
        return Names.nearest(name, index.shortlist(name, any -> true), List::of);
    }

    double vary(Entry entry, double entered) {
        DoubleUnaryOperator change = varied.isEmpty() ? null : varied.get(entry.id());
        return change == null ? entered : change.applyAsDouble(entered);
    }

    /** The key under which a field other than the amount is varied. */
    public static String key(Entry entry, Field field) {
        return field.key() + ":" + entry.id();
    }

    double vary(Entry entry, Field field, double entered) {
        DoubleUnaryOperator change = varied.isEmpty() ? null : varied.get(key(entry, field));
        if (change == null) {
            return entered;
        }
        double value = change.applyAsDouble(entered);
        Measure measure = field.measure().orElse(Measure.NUMBER);
        return measure.allows(value)
                ? value
                : fault(entry, field, "number.range", value, field.label(), measure.range());
    }

    /** As {@link #fault}, for a field that is needed and not filled in. */
    public double blank(Entry entry, Field field, String rule, Object... arguments) {
        return findings.fault(Finding.Cause.BLANK, entry, field, rule, arguments);
    }

    public double fault(Entry entry, @Nullable Field field, String rule, Object... arguments) {
        return findings.fault(entry, field, rule, arguments);
    }

    public void warn(Entry entry, @Nullable Field field, String rule, Object... arguments) {
        findings.warn(entry, field, rule, arguments);
    }
}
