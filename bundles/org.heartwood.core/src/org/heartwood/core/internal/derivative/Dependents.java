package org.heartwood.core.internal.derivative;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.internal.characterise.Scores;
import org.heartwood.core.internal.formula.CalculationContext;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.internal.system.Graph.Block;
import org.heartwood.core.internal.system.Graph.Link;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Typed;
import org.heartwood.quantity.FormulaException;
import org.heartwood.quantity.syntax.FormulaParser;
import org.heartwood.quantity.syntax.Instruction;

/**
 * The lines and processes that are not simply proportional to some input: those with a parameter in a formula, an
 * allocation, a machine's hours, a deduction, a derived amount. They are calculated again when that input varies.
 */
final class Dependents {
    /** The ids of lines, and of processes for their outputs, by the id of the entry that they follow. */
    private final Map<String, Set<String>> users = new HashMap<>();

    private final Set<String> all = new HashSet<>();
    private final ParameterScopes scopes;

    /** The ids of the parameters that stand in a formula with a condition, a cap or a rounding. */
    private final Set<String> inConditions = new HashSet<>();

    private final Graph graph;

    Dependents(Inventory inventory, Scores scores) {
        graph = scores.system().graph();
        scopes = new ParameterScopes(inventory);
        inventory.parameters().forEach(parameter -> followFormulas(parameter, parameter.id()));
        for (Block block : graph.blocks()) {
            for (Entry output : block.process().outputs()) {
                followFormulas(output, block.process().id());
                if (block.nodes().size() > 1) {
                    follow(output.id(), block.process().id());
                }
            }
            List<Entry> outer = Stream.of(inventory.study(), block.process().entry())
                    .filter(entry -> entry.has(Field.PLUGIN_VALUES) || entry.has(Field.PRODUCT_PLUGIN_VALUES))
                    .toList();
            for (Entry line : block.process().lines()) {
                followFormulas(line, line.id());
                Coefficients.of(line).forEach(field -> follow(CalculationContext.key(line, field), line.id()));
                // A standard may evaluate the line with the plug-ins' fields of its process and of the study.
                outer.forEach(entry -> followFormulas(entry, line.id()));
                if (block.isCausal() && !line.has(Field.CAUSAL_SHARES)) {
                    // It is shared by the outputs' percentages.
                    block.process().outputs().forEach(output -> followFormulas(output, line.id()));
                }
                line.legs().forEach(leg -> followFormulas(leg, line.id()));
            }
            scores.of(block).forEach(score -> followAmount(score.part(), score.onAmount()));
            for (Link link : block.links()) {
                followAmount(link.demand(), link.demand().onAmount());
                // The provider's density or unit mass may convert the line.
                followFormulas(link.provider().output().entry(), link.line().id());
                followSources(link.line());
            }
            // A stock that brings no benefit, or waste outside the method, is not worth a recalculation.
            block.parts().stream()
                    .filter(part -> part.isMemo() ? part.activity().part() == Activity.Part.BENEFIT : part.inMethod())
                    .forEach(part -> followSources(part.activity().line()));
        }
        graph.blocks().stream()
                .filter(block -> users.containsKey(block.process().id()))
                .forEach(block -> block.process()
                        .outputs()
                        .forEach(output -> follow(output.id(), block.process().id())));
    }

    private void followSources(Entry line) {
        for (String source : graph.sources(line.id())) {
            follow(source, source);
            follow(source, line.id());
        }
    }

    /** Whether a line, or a process's outputs, may have to be calculated again. */
    boolean contains(String id) {
        return all.contains(id);
    }

    /** Whether a change of the entry's amount takes a new calculation of some lines, so that no multiplier can stand for it. */
    boolean isRecalculated(Entry entry) {
        return entry.type() == EntryType.PARAMETER || users.containsKey(entry.id());
    }

    /** Whether the entry acts through a condition, a cap or a rounding, itself or by way of other parameters. */
    boolean meetsCondition(String id) {
        return !inConditions.isEmpty()
                && (inConditions.contains(id) || of(List.of(id)).stream().anyMatch(inConditions::contains));
    }

    /** All that follows the given entries, through any number of parameters, and all that a derived line among it needs. */
    Set<String> of(Collection<String> ids) {
        Set<String> found = new LinkedHashSet<>();
        Deque<String> open = new ArrayDeque<>();
        ids.forEach(id -> open.addAll(users.getOrDefault(id, Set.of())));
        while (!open.isEmpty()) {
            String id = open.remove();
            if (found.add(id)) {
                open.addAll(users.getOrDefault(id, Set.of()));
            }
        }
        List.copyOf(found).forEach(id -> found.addAll(graph.sources(id)));
        return found;
    }

    private void followAmount(LinePart part, LinePart.Dependence onAmount) {
        Entry line = part.activity().line();
        boolean spreadAboutZero = part.amount() == 0 && (line.has(Field.SD) || line.has(Field.MAX));
        if (onAmount == LinePart.Dependence.OTHER || spreadAboutZero) {
            follow(line.id(), line.id());
        }
    }

    private void followFormulas(Entry entry, String user) {
        List<Entry> used = scopes.usedBy(entry);
        used.forEach(parameter -> follow(parameter.id(), user));
        if (!used.isEmpty()) {
            entry.fields()
                    .forEach((field, text) -> Typed.parts(ParameterScopes.formulas(field, text)).stream()
                            .flatMap(part -> Typed.tryParse(part).stream())
                            .filter(typed -> !isSmooth(typed))
                            .map(Typed::formula)
                            .forEach(formula -> used.stream()
                                    .filter(parameter -> formula.names().contains(parameter.name()))
                                    .forEach(parameter -> inConditions.add(parameter.id()))));
        }
    }

    private static boolean isSmooth(Typed typed) {
        try {
            return FormulaParser.parse(typed.expression()).stream().allMatch(Instruction::isSmooth);
        } catch (FormulaException e) {
            throw new IllegalStateException("It has been parsed before", e);
        }
    }

    private void follow(String followed, String user) {
        users.computeIfAbsent(followed, key -> new LinkedHashSet<>()).add(user);
        all.add(user);
    }
}
