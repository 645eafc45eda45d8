package org.heartwood.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Names;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.graphics.Box;
import org.heartwood.model.Element;
import org.heartwood.model.LineExchange;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Pins;
import org.heartwood.store.Snapshot;
import org.heartwood.store.StudyMaker;

/**
 * Copied processes and lines, with the parameters and pinned factors that they need in another study.
 *
 * @param source the study that they come from, where links to what was not copied still hold
 */
public record Clip(
        @Nullable Study source,
        List<ProcessEntry> processes,
        List<Entry> lines,
        CarriedParameters parameters,
        List<Pin> pins,
        Map<Scene.Key, Box> places) {

    /** Before the id of an output of the study that is pasted into, where an entry's own ids could be the same. */
    static final String EXISTING = "existing:";

    /** A group stands for all its processes. */
    public static Clip copy(Study study, Inventory inventory, Collection<String> chosen) {
        Set<String> ids = Grouping.withMembers(study, chosen);
        List<ProcessEntry> processes = inventory.processes().stream()
                .filter(process -> ids.contains(process.id()))
                .toList();
        List<Entry> lines = inventory.processes().stream()
                .filter(process -> !ids.contains(process.id()))
                .flatMap(process -> process.lines().stream())
                .filter(line -> ids.contains(line.id()))
                .toList();
        return new Clip(
                study,
                processes,
                lines,
                CarriedParameters.of(inventory, processes, lines),
                inventory.pins(),
                Positions.of(study).places());
    }

    /** All of a sheet. */
    public static Clip of(Inventory sheet) {
        return new Clip(null, sheet.processes(), List.of(), CarriedParameters.of(sheet), List.of(), Map.of());
    }

    /** With the pins that the receiving study uses before its own, since that study's file may not hold them yet. */
    public Clip yieldingTo(List<Pin> inUse) {
        return new Clip(
                source,
                processes,
                lines,
                parameters,
                Stream.concat(inUse.stream(), pins.stream()).toList(),
                places);
    }

    /** Without some parameters, for which the receiving study's own then stand. */
    public Clip without(List<Entry> left) {
        List<Entry> kept =
                parameters.all().stream().filter(each -> !left.contains(each)).toList();
        return new Clip(source, processes, lines, new CarriedParameters(kept, parameters.ofLines()), pins, places);
    }

    public boolean isEmpty() {
        return processes.isEmpty() && lines.isEmpty() && parameters.all().isEmpty();
    }

    /** Pastes the processes, and the loose lines into the process of {@code target}. Returns what to select. */
    public List<String> paste(Edits edits, String target) throws Refusal {
        Study study = edits.study;
        Map<String, String> newIds = new HashMap<>();
        var maker = new StudyMaker(id -> newIds.computeIfAbsent(id, key -> edits.newId()));
        List<String> pasted = new ArrayList<>();

        parameters.addToStudy(edits, source == study);
        Map<String, String> idsByName = new HashMap<>();
        study.getSystem()
                .getProcesses()
                .forEach(process -> idsByName.putIfAbsent(Names.key(Fields.get(process, Field.NAME)), process.getId()));
        Map<Scene.Key, Box> newPlaces = new LinkedHashMap<>();
        for (ProcessEntry entry : source == study ? Grouping.apart(study, processes) : processes) {
            if (entry.outputs().isEmpty()) {
                // Rows pasted with no output are lines for a process that the study has.
                String owner = idsByName.getOrDefault(Names.key(entry.name()), target);
                addLines(edits, maker, entry.lines(), owner, pasted);
                parameters.addToExisting(edits, entry.id(), owner);
                continue;
            }
            var process = (UnitProcess) adopted(edits, maker.process(entry));
            process.setName(Edits.unused(entry.name(), idsByName.keySet()));
            idsByName.put(Names.key(process.getName()), process.getId());
            study.getSystem().getProcesses().add(process);
            parameters.addToCopy(edits, entry.id(), process);
            edits.stageIfDownstream(process);
            Box place = places.get(new Scene.Key(entry.id(), ""));
            if (place != null) {
                newPlaces.put(new Scene.Key(process.getId(), ""), place);
            }
            pasted.add(process.getId());
        }
        Positions.store(study, newPlaces);
        addLines(edits, maker, lines, target, pasted);
        parameters.addForLines(edits, target, source == study);
        Map<String, Element> index = Elements.index(study);
        maker.link(id -> source == study || id.startsWith(EXISTING) ? index.get(id.replace(EXISTING, "")) : null);
        if (source != study) {
            // A link to what was left behind is made again by name, and so is that of an input which the study had
            // open.
            Set<String> linked = linked().map(entry -> newIds.get(entry.id())).collect(Collectors.toSet());
            Links.byName(
                    edits,
                    index.values().stream()
                            .filter(element ->
                                    linked.contains(element.getId()) || Elements.type(element) == EntryType.INPUT)
                            .toList());
            keepPins(study);
        }
        return pasted;
    }

    private Stream<Entry> linked() {
        return Stream.concat(
                        lines.stream(),
                        processes.stream()
                                .flatMap(
                                        process -> Stream.concat(process.outputs().stream(), process.lines().stream())))
                .filter(entry -> entry.has(Field.PROVIDER));
    }

    private static void addLines(Edits edits, StudyMaker maker, List<Entry> entries, String target, List<String> pasted)
            throws Refusal {
        for (Entry entry : entries) {
            if (target.isEmpty()) {
                throw new Refusal("no-process");
            }
            UnitProcess process = edits.process(target);
            // Causal shares are those of the outputs of the line's own process.
            Element original = edits.find(entry.id());
            boolean foreign = entry.row() == 0 && (original == null || original.eContainer() != process);
            Element line = adopted(edits, maker.element(foreign ? entry.with(Field.CAUSAL_SHARES, "") : entry));
            process.getLines().add((LineExchange) line);
            pasted.add(line.getId());
        }
    }

    /** The study's own pins come first, so that pasting never changes a line that it had. */
    private void keepPins(Study study) {
        if (!pins.isEmpty()) {
            Pins.write(
                    study,
                    Stream.concat(Snapshot.of(study, "").pins().stream(), pins.stream())
                            .toList());
        }
    }

    private static Element adopted(Edits edits, Element element) {
        edits.adopt(element);
        return element;
    }
}
