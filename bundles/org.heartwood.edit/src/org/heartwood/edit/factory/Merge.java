package org.heartwood.edit.factory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.result.Notice;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Names;

/** Merges the processes of files into a study. Each goes onto the process that it updates, or becomes a new one. */
final class Merge {
    /** A file while it is merged. Its maps are by the file's own ids. */
    private static final class Source {
        final Inventory file;
        final Map<String, ProcessEntry> makers = new HashMap<>();
        final Map<String, Draft.Process> targets = new HashMap<>();
        final Map<String, String> ids = new HashMap<>();
        final Deque<ProcessEntry> waiting = new ArrayDeque<>();

        Source(Inventory file) {
            this.file = file;
            file.processes().forEach(process -> process.outputs().forEach(output -> makers.put(output.id(), process)));
        }
    }

    private final Draft draft;
    private final Map<String, Entry> siblings = new HashMap<>();
    private final Map<String, List<Draft.Process>> assemblies = new HashMap<>();

    /** The study's processes that a file has updated, each with the rows that it was given. */
    private final Map<Draft.Process, List<?>> updated = new HashMap<>();

    private final Set<String> seen = new HashSet<>();
    private final Set<List<Object>> meters = new HashSet<>();
    private final Set<Draft.Process> released = new HashSet<>();

    Merge(Draft draft) {
        this.draft = draft;
        for (Draft.Process process : draft.processes) {
            process.lines.stream()
                    .filter(line -> line.has(Field.FACTOR) && !line.has(Field.OFF))
                    .forEach(line -> siblings.putIfAbsent(Rows.key(line), line));
            if (process.is(ProcessRole.ASSEMBLY) && !process.outputs.isEmpty()) {
                index(process);
            }
        }
    }

    private void index(Draft.Process assembly) {
        if (assembly.product().has(Field.CODE)) {
            assemblies
                    .computeIfAbsent(Rows.key(assembly.product()), absent -> new ArrayList<>())
                    .add(assembly);
        }
    }

    /** All but the rows of an output table, which {@link Plant} takes once every bill is in. */
    void add(Inventory file, Progress progress) {
        var source = new Source(file);
        models(source);
        for (ProcessEntry process : file.processes()) {
            if (!process.is(ProcessRole.ASSEMBLY)) {
                target(source, process, Optional.empty());
            }
        }
        drain(source, progress);
        file.processes().forEach(process -> target(source, process, Optional.empty()));
        drain(source, progress);
        parameters(source);
        variants(source);
        file.study().fields().forEach((field, value) -> {
            boolean period = field.section() == Section.PERIOD;
            if (field.section() == Section.PLUGINS) {
                draft.study = draft.study.with(field, PackedValues.merge(value, draft.study.get(field)));
            } else if (period || !draft.study.has(field)) {
                draft.study =
                        draft.study.with(field, field == Field.PRODUCT ? source.ids.getOrDefault(value, "") : value);
            }
        });
    }

    private void drain(Source source, Progress progress) {
        while (!source.waiting.isEmpty()) {
            progress.check();
            lines(source, source.waiting.remove());
        }
    }

    private void parameters(Source source) {
        List<Entry> rows = source.file.parameters().stream()
                .filter(row ->
                        !row.has(Field.PARAMETER_SCOPE) || source.targets.containsKey(row.get(Field.PARAMETER_SCOPE)))
                .map(row -> row.has(Field.PARAMETER_SCOPE)
                        ? row.with(
                                Field.PARAMETER_SCOPE,
                                source.targets
                                        .get(row.get(Field.PARAMETER_SCOPE))
                                        .entry
                                        .id())
                        : row)
                .toList();
        Map<String, Entry> pairs = Rows.pair(
                rows,
                draft.parameters,
                (row, entry) -> row.get(Field.PARAMETER_SCOPE).equals(entry.get(Field.PARAMETER_SCOPE)));
        for (Entry row : rows) {
            Entry former = pairs.get(row.id());
            Entry parameter = former == null ? Rows.copy(row, draft.newId()) : Rows.update(former, row, true);
            if (former == null) {
                draft.parameters.add(parameter);
            } else {
                draft.parameters.set(draft.parameters.indexOf(former), parameter);
            }
            place(source, row, parameter);
        }
    }

    private void variants(Source source) {
        for (VariantEntry variant : source.file.variants()) {
            Optional<VariantEntry> former = draft.variants.stream()
                    .filter(each -> Names.key(each.name()).equals(Names.key(variant.name())))
                    .findFirst();
            List<VariantEntry.Difference> differences =
                    new ArrayList<>(former.map(VariantEntry::differences).orElse(List.of()));
            for (VariantEntry.Difference difference : variant.differences()) {
                String target = source.ids.getOrDefault(difference.target(), "");
                if (!target.isEmpty()) {
                    differences.removeIf(other -> other.target().equals(target)
                            && other.field() == difference.field()
                            && (other.field().section() != Section.PLUGINS
                                    || PackedValues.keys(other.value()).equals(PackedValues.keys(difference.value()))));
                    differences.add(new VariantEntry.Difference(target, difference.field(), difference.value()));
                }
            }
            var merged = new VariantEntry(
                    former.map(VariantEntry::id).orElseGet(draft::newId),
                    variant.name(),
                    differences,
                    former.map(VariantEntry::fields).orElse(Map.of()));
            former.ifPresentOrElse(
                    each -> draft.variants.set(draft.variants.indexOf(each), merged), () -> draft.variants.add(merged));
        }
    }

    private void models(Source source) {
        List<ProcessEntry> bills = source.file.processes().stream()
                .filter(process ->
                        process.is(ProcessRole.MODEL) && !process.outputs().isEmpty())
                .toList();
        List<Draft.Process> models = bills.isEmpty() ? List.of() : draft.all(ProcessRole.MODEL);
        int[] pairs = Models.pair(
                bills.stream()
                        .map(bill -> new Models.Identity(
                                bill.outputs().get(0).get(Field.CODE),
                                bill.outputs().get(0).name(),
                                ""))
                        .toList(),
                models.stream().map(model -> Models.of(draft, model)).toList(),
                index -> models.get(index).line(Mark.NO_BILL).isPresent());
        for (int i = 0; i < pairs.length; i++) {
            Optional<Draft.Process> model = pairs[i] < 0 ? Optional.empty() : Optional.of(models.get(pairs[i]));
            if (model.filter(updated::containsKey).isPresent()) {
                draft.say(
                        Notice.Kind.ASSUMED,
                        "factory.bill-twice",
                        source.file.origin().file(),
                        bills.get(i).name());
                model.get().lines.forEach(line -> seen.remove(line.id()));
            }
            settle(source, bills.get(i), model);
        }
    }

    /** @param hint the process that the study's line draws on at present */
    private Draft.Process target(Source source, ProcessEntry process, Optional<Draft.Process> hint) {
        Draft.Process known = source.targets.get(process.id());
        if (known != null) {
            return known;
        }
        Optional<ProcessRole> role = ProcessRole.parse(process.entry().get(Field.ROLE));
        if (role.isEmpty()) {
            return settle(source, process, draft.named(process.name()).filter(found -> !found.entry.has(Field.ROLE)));
        }
        if (role.get() != ProcessRole.ASSEMBLY || process.outputs().isEmpty()) {
            return settle(
                    source,
                    process,
                    draft.the(role.get())
                            .filter(found -> role.get() == ProcessRole.PLANT || role.get() == ProcessRole.DELIVERY));
        }
        // With no code, two models' "seat" need not be one seat. With one, it is, unless this import gives it two
        // contents.
        List<Draft.Process> sameCode =
                assemblies.getOrDefault(Rows.key(process.outputs().get(0)), List.of());
        List<?> content = content(process);
        Optional<Draft.Process> found = Stream.concat(
                        hint.filter(each -> each.is(ProcessRole.ASSEMBLY)).stream(), sameCode.stream())
                .filter(each -> !updated.containsKey(each) || updated.get(each).equals(content))
                .findFirst();
        if (found.isEmpty()
                && !sameCode.isEmpty()
                && source.targets.values().stream().noneMatch(sameCode::contains)) {
            draft.say(
                    Notice.Kind.ASSUMED,
                    "factory.assembly-differs",
                    source.file.origin().file(),
                    process.outputs().get(0).get(Field.CODE),
                    process.name());
        }
        Draft.Process target = settle(source, process, found);
        if (found.isEmpty()) {
            index(target);
        }
        return target;
    }

    private static List<?> content(ProcessEntry process) {
        return process.lines().stream()
                .map(line ->
                        List.of(Rows.key(line), line.get(Field.AMOUNT), line.get(Field.UNIT), line.get(Field.LOSS)))
                .toList();
    }

    /** Makes or updates the process and its outputs. Its lines wait until the processes that they draw on can be found. */
    private Draft.Process settle(Source source, ProcessEntry process, Optional<Draft.Process> found) {
        boolean decides = !process.entry().has(Field.ROLE);
        Draft.Process target =
                found.orElseGet(() -> draft.addProcess(process.entry().fields()));
        source.targets.put(process.id(), target);
        if (decides) {
            target.entry = Rows.update(target.entry, process.entry(), true);
        } else if (process.entry().has(Field.GROUP)) {
            target.entry = target.entry.with(Field.GROUP, process.entry().get(Field.GROUP));
        }
        draft.readings.add(target, process.entry());
        place(source, process.entry(), target.entry);
        List<Entry> outputs = process.is(ProcessRole.PLANT) ? List.of() : process.outputs();
        Map<String, Entry> pairs = outputs.size() == 1
                        && target.outputs.size() == 1
                        && outputs.get(0).type() == target.product().type()
                ? Map.of(outputs.get(0).id(), target.product())
                : Rows.pair(outputs, target.outputs, (row, entry) -> row.type() == entry.type());
        for (Entry row : outputs) {
            Entry output = pairs.containsKey(row.id())
                    ? Rows.update(pairs.get(row.id()), row, decides)
                    : Rows.copy(row, draft.newId());
            draft.putOutput(target, output);
            if (row.has(Field.UNIT_MASS)) {
                draft.weighed.add(output.id());
            }
            place(source, row, output);
        }
        boolean repeated = target.is(ProcessRole.ASSEMBLY) && updated.containsKey(target);
        updated.put(target, content(process));
        if (!repeated) {
            source.waiting.add(process);
        }
        return target;
    }

    private void lines(Source source, ProcessEntry process) {
        Draft.Process target = source.targets.get(process.id());
        boolean decides = !process.entry().has(Field.ROLE);
        Map<String, Entry> pairs = Rows.pair(
                process.lines(),
                target.lines.stream()
                        .filter(line -> !seen.contains(line.id()) && (decides || Mark.IMPORTED.isOn(line)))
                        .toList(),
                (row, line) -> decides
                        ? row.type() == line.type()
                        : row.has(Field.PROVIDER) == drawsOnAssembly(line)
                                && (row.type() == EntryType.TRANSPORT) == (line.type() == EntryType.TRANSPORT));
        for (Entry row : process.lines()) {
            Entry former = pairs.get(row.id());
            Entry line = former == null ? newLine(row, decides) : Rows.update(former, row, decides);
            Optional<Field> outgrown = former == null ? Optional.empty() : Rows.outgrownBy(former, row);
            if (former != null && outgrown.isPresent()) {
                line = line.with(Field.PROXY, Field.YES);
                draft.say(
                        Notice.Kind.ASSUMED,
                        "factory.other-material",
                        source.file.origin().file(),
                        row.name(),
                        former.get(outgrown.get()),
                        row.get(outgrown.get()));
            }
            if (Rows.differ(line, row, Field.UNIT_MASS)) {
                draft.say(
                        Notice.Kind.ASSUMED,
                        "factory.suppliers-mass",
                        source.file.origin().file(),
                        row.name(),
                        line.get(Field.UNIT_MASS),
                        row.get(Field.UNIT_MASS));
            }
            target.put(link(source, row, line));
            place(source, row, line);
            if (process.is(ProcessRole.PLANT)) {
                meters.add(kindOfMeter(row));
            }
        }
        for (Entry row : process.outputs()) {
            if (row.has(Field.PROVIDER)) {
                target.outputs.stream()
                        .filter(output -> output.id().equals(source.ids.get(row.id())))
                        .findFirst()
                        .ifPresent(output -> target.put(link(source, row, output)));
            }
        }
    }

    private Entry newLine(Entry row, boolean decides) {
        Entry line = Rows.copy(row, draft.newId());
        Entry sibling = siblings.get(Rows.key(row));
        line = sibling == null || row.has(Field.PROVIDER) ? line : Rows.like(line, sibling);
        return decides ? line : Mark.IMPORTED.on(line);
    }

    private Entry link(Source source, Entry row, Entry entry) {
        ProcessEntry maker = source.makers.get(row.get(Field.PROVIDER));
        if (maker == null) {
            return entry;
        }
        Optional<Draft.Process> former = draft.maker(entry.get(Field.PROVIDER));
        former.ifPresent(released::add);
        target(source, maker, former);
        return entry.with(Field.PROVIDER, source.ids.getOrDefault(row.get(Field.PROVIDER), ""));
    }

    private static List<Object> kindOfMeter(Entry line) {
        return List.of(line.type(), line.has(Field.CERTIFICATE));
    }

    private boolean drawsOnAssembly(Entry line) {
        return draft.maker(line.get(Field.PROVIDER))
                .filter(maker -> maker.is(ProcessRole.ASSEMBLY))
                .isPresent();
    }

    private void place(Source source, Entry row, Entry entry) {
        source.ids.put(row.id(), entry.id());
        seen.add(entry.id());
        draft.origins.put(entry.id(), source.file.origin().of(row.id()));
        draft.documents.putAll(source.file.origin().documents());
    }

    /**
     * Removes the lines that the files no longer have, and the processes that only those drew on.
     *
     * @param newPeriod whether the ledgers are of another period than the study was. If not, they replace only the kinds of meter that they have
     */
    void removeTheRest(boolean newPeriod) {
        for (Draft.Process process : updated.keySet()) {
            boolean sheet = !process.entry.has(Field.ROLE);
            process.lines.removeIf(line -> {
                boolean replaced = !process.is(ProcessRole.PLANT) || newPeriod || meters.contains(kindOfMeter(line));
                boolean gone = !seen.contains(line.id())
                        && (sheet
                                ? !line.has(Field.OFF)
                                : Mark.NO_BILL.isOn(line) || Mark.IMPORTED.isOn(line) && replaced);
                if (gone) {
                    draft.maker(line.get(Field.PROVIDER)).ifPresent(released::add);
                }
                return gone;
            });
        }
        while (!released.isEmpty()) {
            Set<String> drawn = draft.processes.stream()
                    .flatMap(process -> process.lines.stream())
                    .map(line -> line.get(Field.PROVIDER))
                    .collect(Collectors.toSet());
            Set<Draft.Process> unused = released.stream()
                    .filter(process -> !updated.containsKey(process)
                            && (process.is(ProcessRole.ASSEMBLY) || !process.entry.has(Field.ROLE)))
                    .filter(process -> process.outputs.stream()
                            .noneMatch(output -> drawn.contains(output.id())
                                    || output.id().equals(draft.study.get(Field.PRODUCT))
                                    || draft.furtherProducts.containsKey(output.id())))
                    .collect(Collectors.toSet());
            released.clear();
            draft.processes.removeAll(unused);
            unused.forEach(process -> process.lines.forEach(
                    line -> draft.maker(line.get(Field.PROVIDER)).ifPresent(released::add)));
        }
    }

    /** Whether these files have brought the line. */
    boolean brought(String line) {
        return seen.contains(line);
    }
}
