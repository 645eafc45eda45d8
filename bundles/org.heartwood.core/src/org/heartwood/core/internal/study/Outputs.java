package org.heartwood.core.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Names;

/** A study's products and treatments, by name. */
public final class Outputs {
    /** An output with the process that has it. */
    public record Made(ProcessEntry process, Entry output) {}

    private final Map<String, List<Made>> byName = new HashMap<>();
    private final Map<String, List<Made>> byProcess = new HashMap<>();
    private final List<Made> all = new ArrayList<>();

    public Outputs(List<ProcessEntry> processes) {
        for (ProcessEntry process : processes) {
            for (Entry output : process.outputs()) {
                if (output.type() != EntryType.DOWNSTREAM) {
                    var made = new Made(process, output);
                    all.add(made);
                    byName.computeIfAbsent(Names.key(output.name()), key -> new ArrayList<>())
                            .add(made);
                    byProcess
                            .computeIfAbsent(Names.key(process.name()), key -> new ArrayList<>())
                            .add(made);
                }
            }
        }
    }

    public List<Made> named(String name) {
        return byName.getOrDefault(Names.key(name), List.of());
    }

    public List<Made> ofProcess(String name) {
        return byProcess.getOrDefault(Names.key(name), List.of());
    }

    /** The outputs of that name or, if it is not one output's name, the first output of the process of that name. */
    public List<Made> meant(String name) {
        return named(name).size() == 1 || ofProcess(name).isEmpty()
                ? named(name)
                : ofProcess(name).subList(0, 1);
    }

    /** As {@link #meant}, or else the outputs of that code. */
    public List<Made> meantOrCoded(String name) {
        return meant(name).isEmpty()
                ? all.stream()
                        .filter(made -> Names.key(made.output.get(Field.CODE)).equals(Names.key(name)))
                        .toList()
                : meant(name);
    }

    /** The ids of the outputs that a line's terms of recycling name. */
    public List<String> recycledBy(Entry line) {
        return CircularFootprint.burdens(line).stream()
                .flatMap(name -> meant(name).stream())
                .map(made -> made.output.id())
                .toList();
    }

    public List<String> names() {
        return all.stream().map(made -> made.output.name()).distinct().toList();
    }

    /** The first product of each process that no other process draws on. If there is none, the lines of downstream processes
     * are ignored, and the search is made again. */
    public static List<Entry> finalProducts(List<ProcessEntry> processes) {
        List<Entry> undrawn = undrawn(processes, processes);
        return undrawn.isEmpty()
                ? undrawn(
                        processes,
                        processes.stream()
                                .filter(process -> !process.isDownstream())
                                .toList())
                : undrawn;
    }

    private static List<Entry> undrawn(List<ProcessEntry> processes, List<ProcessEntry> consumers) {
        Set<String> drawn = new HashSet<>();
        Outputs named = null;
        for (ProcessEntry process : consumers) {
            for (Entry line : process.lines()) {
                if (CircularFootprint.appliesTo(line)) {
                    named = named == null ? new Outputs(processes) : named;
                    named.recycledBy(line).stream()
                            .filter(id -> process.outputs().stream()
                                    .noneMatch(own -> own.id().equals(id)))
                            .forEach(drawn::add);
                }
                String provider = line.get(Field.PROVIDER);
                if (process.outputs().stream().noneMatch(own -> own.id().equals(provider))) {
                    drawn.add(provider);
                }
            }
        }
        return processes.stream()
                .filter(process -> process.outputs().stream().noneMatch(output -> drawn.contains(output.id())))
                .flatMap(process -> process.outputs().stream()
                        .filter(output -> output.type() == EntryType.PRODUCT)
                        .limit(1))
                .toList();
    }
}
