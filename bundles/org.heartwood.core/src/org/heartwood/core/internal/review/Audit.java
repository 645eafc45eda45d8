package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.internal.system.SolvedSystem;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Source;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Period;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.core.text.Placeholders;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** What the checks of one result read, and where they put their rows and findings. */
public final class Audit {
    static final Messages TEXT = new Messages(Audit.class);

    /** Without a limit, the findings of one rule on a large system would bury every other. */
    static final int MOST_OF_A_RULE = 20;

    static final int MOST_NAMED = 5;

    static final double WEIGHTY = 0.002;

    final Catalog catalog;
    final Standard standard;
    final Inventory inventory;
    final Entry study;
    final SolvedSystem system;
    final Footprint figures;
    final SortedLines lines;
    final Findings found;
    final Substitutes substitutes;
    final Optional<Period> period;
    /** The sum of the counted figures, each by its size, so that a credit weighs as much as an emission. */
    final double size;

    final Checklist checklist = new Checklist();
    final Kinds kindsOfName = new Kinds();

    private final Map<EntryType, List<LineResult>> beforeGate = new EnumMap<>(EntryType.class);
    private final Map<EntryType, List<LineResult>> goods = new EnumMap<>(EntryType.class);
    private final ByWording<Boolean> biomass =
            new ByWording<>(Words::isBiomass, Field.NAME, Field.MATERIAL, Field.FACTOR, Field.CARBON_FRACTION);
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> said = new HashSet<>();
    private final Set<String> questioned = new HashSet<>();

    /** {@code found} holds the findings of the calculation, and the checks add theirs. */
    public Audit(
            Catalog catalog,
            Standard standard,
            Inventory inventory,
            SolvedSystem system,
            Footprint figures,
            Findings found) {
        this.catalog = catalog;
        this.standard = standard;
        this.inventory = inventory;
        this.system = system;
        this.figures = figures;
        this.found = found;
        study = inventory.study();
        period = Period.of(study);
        lines = new SortedLines(figures.lines());
        size = lines.size;
        substitutes = new Substitutes(system, lines.anyIs(EntryType.AVOIDED_PRODUCT));
    }

    /** All figures of a source, whatever their status. */
    Stream<LineResult> of(Source source) {
        return lines.of(source);
    }

    /** Few figures can be, so this is the test that comes before a costly one. */
    boolean isWeighty(LineResult line) {
        return lines.isWeighty(line.gross());
    }

    /** Whether the product draws on it inside the boundary, be it counted or not. */
    static boolean isInSystem(Status status) {
        return status != Status.UNUSED && status != Status.OUTSIDE_BOUNDARY;
    }

    /** One figure for each unlinked line of these types in the product's system. */
    Stream<LineResult> own(EntryType... types) {
        return joined(types, lines::own);
    }

    Stream<LineResult> beforeGate(EntryType... types) {
        return joined(types, this::listBeforeGate);
    }

    private List<LineResult> listBeforeGate(EntryType type) {
        return beforeGate.computeIfAbsent(
                type,
                absent ->
                        only(lines.own(type), line -> !line.stage().isDownstream() && !substitutes.isDisplaced(line)));
    }

    /** The materials that are bought. In a bill, a service such as plating has the stage of production and is none. */
    Stream<LineResult> goods(EntryType... types) {
        return joined(
                types, type -> goods.computeIfAbsent(type, absent -> only(listBeforeGate(type), Audit::isBought)));
    }

    private static boolean isBought(LineResult line) {
        return amount(line) != 0
                && (!line.process().entry().has(Field.ROLE)
                        || !line.line().stage().equals(Optional.of(Stage.PRODUCTION)));
    }

    private static Stream<LineResult> joined(EntryType[] types, Function<EntryType, List<LineResult>> ofType) {
        List<LineResult> joined = new ArrayList<>();
        for (EntryType type : types) {
            joined.addAll(ofType.apply(type));
        }
        return joined.stream();
    }

    private static List<LineResult> only(List<LineResult> lines, Predicate<LineResult> which) {
        return lines.isEmpty() ? lines : lines.stream().filter(which).toList();
    }

    boolean isOfProduct(LineResult line) {
        return isOfProduct(line.process());
    }

    /** Whether it is the product's own process, a part of its factory, or after the gate. A supplier's may list its emissions alone. */
    boolean isOfProduct(ProcessEntry process) {
        Graph.Node product = system.goal().product();
        return process.isDownstream()
                || product != null
                        && process.id().equals(product.block().process().id())
                || process.entry().has(Field.ROLE)
                        && (process.outputs().size() == 1 || process.basis().equals("mass"));
    }

    /** As it is entered, in the line's unit and on its process's base. */
    static double amount(LineResult line) {
        return line.activity().numbers().getOrDefault(Field.AMOUNT, Double.NaN);
    }

    /** The line's amount per declared unit, in the base unit of a dimension; NaN if its unit is of another. */
    static double amountIn(Dimension dimension, LineResult line) {
        Optional<Unit> unit = Unit.parse(line.line().get(Field.UNIT));
        return unit.isPresent() && unit.get().is(dimension)
                ? amount(line) * unit.get().size() * line.perDeclaredUnit()
                : Double.NaN;
    }

    /** The stated mass of one declared unit in kg; NaN if there is none. */
    double productKilograms() {
        Graph.Node product = system.goal().product();
        if (product == null) {
            return Double.NaN;
        }
        EvaluatedEntry output = product.output();
        double kg = output.kilograms(output.properties())
                / output.amount()
                * system.goal().amount();
        return kg > 0 && Double.isFinite(kg) ? kg : Double.NaN;
    }

    /** Whether the field holds more than a placeholder. */
    static boolean states(Entry entry, Field field) {
        return entry.has(field) && !Placeholders.saysNothing(entry.get(field));
    }

    /** The first few names, each once. */
    static List<String> names(Stream<Entry> entries) {
        return entries.map(Entry::name).distinct().limit(MOST_NAMED).toList();
    }

    /** Adds a rule's row. With no finding it passes only if it is {@code proven}, and is otherwise left to judgement. */
    void row(Rule rule, boolean proven) {
        checklist.add(rule, "", TEXT.get("row." + rule.id), outcome(proven));
    }

    /** The same, for a row that a standard asks for under its own clause. */
    void row(Check.Topic topic, String rule, String clause, boolean shall, boolean applies, boolean proven) {
        checklist.add(
                topic,
                rule,
                clause,
                shall,
                TEXT.get("row." + rule),
                applies ? outcome(proven) : Check.Outcome.NOT_APPLICABLE);
    }

    static Check.Outcome outcome(boolean proven) {
        return proven ? Check.Outcome.PASSED : Check.Outcome.NEEDS_JUDGEMENT;
    }

    static Severity breach(boolean shall) {
        return shall ? Severity.ERROR : Severity.WARNING;
    }

    void report(Rule rule, Severity severity, Entry entry, @Nullable Field field, String key, Object... arguments) {
        report(rule.id, severity, "", rule.cause, entry, field, TEXT.get(key, arguments));
    }

    /** For a rule that has a row only where something is found, since finding nothing would prove nothing. */
    void flag(Rule rule, Severity severity, Entry entry, @Nullable Field field, String key, Object... arguments) {
        row(rule, false);
        report(rule, severity, entry, field, key, arguments);
    }

    /** A note on the line leaves a doubt to the reviewer. */
    static Severity unlessNoted(Entry line) {
        return isNoted(line) ? Severity.INFO : Severity.WARNING;
    }

    /** A sheet keeps a number from a column that the row has no use for as a note, and that explains nothing. */
    static boolean isNoted(Entry line) {
        return states(line, Field.NOTE)
                && !line.get(Field.NOTE).lines().allMatch(text -> text.matches("[^:]+: [\\d.]+"));
    }

    /** Whether the standard has objected to the line under a clause of its own. */
    boolean isQuestioned(Entry line) {
        return !questioned.isEmpty() && questioned.contains(line.id());
    }

    /** To be called once the standard has had its say. */
    void noteQuestioned() {
        found.list().stream()
                .filter(finding -> !finding.clause().isEmpty() && finding.severity() != Severity.INFO)
                .forEach(finding -> questioned.add(finding.place().element()));
    }

    /** A line that is reached in several ways has several figures, and one finding. */
    void report(
            String rule,
            Severity severity,
            String clause,
            Finding.Cause cause,
            Entry entry,
            @Nullable Field field,
            Message message) {
        String kind = rule + severity;
        // The to-do list has a row for each material that lacks haulage.
        int most = cause == Finding.Cause.NO_HAULAGE ? 10 * MOST_OF_A_RULE : MOST_OF_A_RULE;
        if (counts.getOrDefault(kind, 0) < most && said.add(kind + entry.id() + " " + field)) {
            counts.merge(kind, 1, Integer::sum);
            found.add(new Finding(rule, severity, false, clause, found.place(entry, field), message, cause));
        }
    }

    /** Whether a material is plainly of biomass. Many rules ask, and its words are slow to read. */
    boolean isBiomass(Entry line) {
        return biomass.of(line);
    }

    /** Whether a material may be of biomass. An auxiliary is taken to be none unless it says so. */
    boolean mayBeBiomass(Entry line) {
        return line.type() != EntryType.PACKAGING
                && (isBiomass(line)
                        || line.type() != EntryType.AUXILIARY
                                && (line.has(Field.MOISTURE)
                                        ? !Words.isBinder(line)
                                        : !Words.mentionsOtherMatter(line)));
    }
}
