package org.heartwood.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.model.LineExchange;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Snapshot;

/**
 * The parameters that go along with processes and lines, so that their formulas keep their values in another process or study.
 *
 * @param all the study's and the processes' own, as their source has them
 * @param ofLines the ids of those among them that a loose line sees from its process, and uses
 */
public record CarriedParameters(List<Entry> all, Set<String> ofLines) {
    /** All of a sheet's. */
    static CarriedParameters of(Inventory sheet) {
        return new CarriedParameters(sheet.parameters(), Set.of());
    }

    /** The processes' own, and whatever they and the loose lines use, directly or not. */
    static CarriedParameters of(Inventory study, List<ProcessEntry> processes, List<Entry> lines) {
        var scopes = new ParameterScopes(study);
        Set<String> whole = processes.stream().map(ProcessEntry::id).collect(Collectors.toSet());
        Set<String> needed = new HashSet<>();
        Set<String> ofLines = new HashSet<>();
        Deque<Entry> open = new ArrayDeque<>(lines);
        while (!open.isEmpty()) {
            Entry entry = open.pop();
            open.addAll(entry.legs());
            scopes.usedBy(entry).stream()
                    .filter(parameter -> ofLines.add(parameter.id()) && parameter.has(Field.PARAMETER_SCOPE))
                    .forEach(open::add);
        }
        study.parameters().stream()
                .filter(parameter -> ofLines.contains(parameter.id()) || whole.contains(scopes.of(parameter)))
                .forEach(open::add);
        for (ProcessEntry process : processes) {
            open.add(process.entry());
            open.addAll(process.outputs());
            open.addAll(process.lines());
        }
        while (!open.isEmpty()) {
            Entry entry = open.pop();
            if (needed.add(entry.id())) {
                open.addAll(entry.legs());
                open.addAll(scopes.usedBy(entry));
            }
        }
        return new CarriedParameters(
                study.parameters().stream()
                        .filter(parameter -> needed.contains(parameter.id()))
                        .toList(),
                ofLines);
    }

    /** Before a line moves to another process. What its variants' formulas use goes along too. */
    static void moveWith(Edits edits, LineExchange line, UnitProcess process) throws Refusal {
        if (edits.study.getParameters().stream().allMatch(parameter -> parameter.getScope() == null)) {
            return;
        }
        Inventory study = Snapshot.of(edits.study, "");
        List<Entry> forms = new ArrayList<>(List.of(Snapshot.entry(line)));
        study.variants()
                .forEach(variant -> study.in(variant)
                        .entries()
                        .filter(entry -> entry.id().equals(line.getId()))
                        .forEach(forms::add));
        of(study, List.of(), forms).addForLines(edits, process.getId(), true);
    }

    /** The study's own among them that another study has with another value, in the same unit. */
    public List<Entry> differingIn(Study study) {
        return ofScope(ParameterScopes.STUDY).stream()
                .filter(carried -> Parameters.named(study, ParameterScopes.STUDY, carried.name())
                        .map(Snapshot::entry)
                        .filter(own -> own.get(Field.UNIT).equals(carried.get(Field.UNIT))
                                && !value(own).equals(value(carried)))
                        .isPresent())
                .toList();
    }

    /** @param home whether this is the study that they come from, whose values may have been changed since */
    void addToStudy(Edits edits, boolean home) throws Refusal {
        for (Entry parameter : ofScope(ParameterScopes.STUDY)) {
            Optional<Parameter> existing = Parameters.named(edits.study, ParameterScopes.STUDY, parameter.name());
            if (existing.isEmpty()) {
                Parameters.add(edits, parameter, ParameterScopes.STUDY);
            } else if (!home) {
                requireAlike(parameter, existing.get(), "parameter-differs");
            }
        }
    }

    /** The parameters of a process, by the id that it had, for its copy. */
    void addToCopy(Edits edits, String former, UnitProcess copy) {
        ofScope(former).forEach(parameter -> Parameters.add(edits, parameter, copy.getId()));
    }

    /** The parameters of a sheet's process whose rows become lines of one that the study has. */
    void addToExisting(Edits edits, String former, String process) throws Refusal {
        bring(edits, ofScope(former), process, false);
    }

    /** Those of the loose lines, for the process that takes them. Call it after {@link #addToStudy}. */
    void addForLines(Edits edits, String process, boolean home) throws Refusal {
        bring(
                edits,
                all.stream()
                        .filter(parameter -> ofLines.contains(parameter.id()))
                        .toList(),
                process,
                home);
    }

    /** A name that the process knows already must have the same value, or the lines on one side would change. */
    private static void bring(Edits edits, List<Entry> parameters, String process, boolean home) throws Refusal {
        for (Entry parameter : parameters) {
            Optional<Parameter> seen = Elements.parameter(edits.process(process), parameter.name());
            if (seen.isEmpty()) {
                Parameters.add(edits, parameter, edits.process(process).getId());
            } else if (!home || !seen.get().getId().equals(parameter.id())) {
                requireAlike(parameter, seen.get(), "parameter-differs-there");
            }
        }
    }

    private List<Entry> ofScope(String scope) {
        return all.stream()
                .filter(parameter -> parameter.get(Field.PARAMETER_SCOPE).equals(scope))
                .toList();
    }

    private static void requireAlike(Entry carried, Parameter existing, String refusal) throws Refusal {
        String value = value(Snapshot.entry(existing));
        if (!value.equals(value(carried))) {
            throw new Refusal(refusal, carried.name(), value(carried), value);
        }
    }

    /** As it is typed, with its unit. */
    public static String value(Entry parameter) {
        return (parameter.get(parameter.has(Field.AMOUNT) ? Field.AMOUNT : Field.MONTHLY) + " "
                        + parameter.get(Field.UNIT))
                .strip();
    }
}
