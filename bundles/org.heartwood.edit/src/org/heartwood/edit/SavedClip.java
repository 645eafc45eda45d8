package org.heartwood.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.GroupPath;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Names;
import org.heartwood.model.Study;
import org.heartwood.store.EvidenceFolder;
import org.heartwood.store.Groups;
import org.heartwood.store.Pins;

/** Turns copied processes into a study of their own, which a file can hold, and back into a clip. */
public final class SavedClip {
    /** Marks an entry that was linked to something left behind. A file cannot hold that link, which is made again by name. */
    private static final String LINKED_OUTSIDE = "heartwood.linked-outside";

    private SavedClip() {}

    /**
     * With the factors that these processes use and no others. Attached documents stay behind, as mere names.
     *
     * @param asGroup whether the innermost group that holds them all goes along. The groups around it never do
     */
    public static Inventory of(Clip clip, Entry study, boolean asGroup, Calculator calculator) throws InputException {
        Set<String> outputs = clip.processes().stream()
                .flatMap(process -> process.outputs().stream())
                .map(Entry::id)
                .collect(Collectors.toSet());
        int outer = Math.max(0, sharedLevels(clip.processes()) - (asGroup ? 1 : 0));
        List<ProcessEntry> processes = clip.processes().stream()
                .map(process -> process.inGroup(
                        GroupPath.of(groups(process).stream().skip(outer).toList())))
                .map(process -> changed(
                        process,
                        entry -> entry.has(Field.PROVIDER) && !outputs.contains(entry.get(Field.PROVIDER))
                                ? marked(entry.with(Field.PROVIDER, ""), true)
                                : entry))
                .toList();
        List<Pin> pins = calculator.pins(inventory(study.with(Field.PRODUCT, ""), clip, processes, clip.pins()));
        Entry bare = Entry.of(study.id(), study.type(), Map.of(Field.STANDARD, study.get(Field.STANDARD)));
        Inventory saved = inventory(bare, clip, processes, Pins.reconciled(pins));
        return EvidenceFolder.withoutDocuments(
                saved, saved.documents().stream().map(Evidence::sha256).collect(Collectors.toSet()));
    }

    private static Inventory inventory(Entry study, Clip clip, List<ProcessEntry> processes, List<Pin> pins) {
        return new Inventory(
                study, clip.parameters().all(), processes, List.of(), pins, new Origin("", Map.of()), List.of());
    }

    /** For pasting into a study. A group whose name that study has gets a number, so that the two stay apart. */
    public static Clip clip(Inventory saved, Study into) {
        Set<String> taken = Groups.inside(into.getSystem()).stream()
                .map(group -> Names.key(Groups.name(group)))
                .collect(Collectors.toCollection(HashSet::new));
        Map<String, String> newNames = new HashMap<>();
        List<ProcessEntry> processes = new ArrayList<>();
        for (ProcessEntry process : saved.processes()) {
            List<String> path = new ArrayList<>(groups(process));
            if (!path.isEmpty()) {
                path.set(0, newNames.computeIfAbsent(path.get(0), name -> Edits.unused(name, taken)));
                taken.add(Names.key(path.get(0)));
            }
            processes.add(changed(
                    process.inGroup(GroupPath.of(path)),
                    entry -> entry.properties().containsKey(LINKED_OUTSIDE)
                            ? marked(entry, false).with(Field.PROVIDER, LINKED_OUTSIDE)
                            : entry));
        }
        return new Clip(null, processes, List.of(), CarriedParameters.of(saved), saved.pins(), Map.of());
    }

    private static List<String> groups(ProcessEntry process) {
        return GroupPath.names(process.entry().get(Field.GROUP));
    }

    /** How many groups hold all of them. */
    private static int sharedLevels(List<ProcessEntry> processes) {
        List<String> first = groups(processes.get(0));
        int levels = first.size();
        for (ProcessEntry process : processes) {
            int differs = Arrays.mismatch(first.toArray(), groups(process).toArray());
            levels = differs < 0 ? levels : Math.min(levels, differs);
        }
        return levels;
    }

    private static ProcessEntry changed(ProcessEntry process, UnaryOperator<Entry> change) {
        return new ProcessEntry(
                process.entry(),
                process.outputs().stream().map(change).toList(),
                process.lines().stream().map(change).toList());
    }

    private static Entry marked(Entry entry, boolean linkedOutside) {
        Map<String, String> properties = new HashMap<>(entry.properties());
        properties.remove(LINKED_OUTSIDE);
        if (linkedOutside) {
            properties.put(LINKED_OUTSIDE, Field.YES);
        }
        return new Entry(
                entry.id(), entry.type(), entry.fields(), entry.legs(), entry.evidence(), properties, entry.row());
    }
}
