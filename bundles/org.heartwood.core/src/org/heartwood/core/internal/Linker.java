package org.heartwood.core.internal;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.internal.Outputs.Made;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Message;

/** Turns an imported study's names into links, once. From then on a rename breaks nothing. */
public final class Linker {
    private final Outputs outputs;
    private final Places places;
    private final List<Finding> findings;

    private Linker(Inventory inventory) {
        outputs = new Outputs(inventory.processes());
        places = new Places(inventory, null);
        findings = new ArrayList<>(inventory.findings());
    }

    public static Inventory link(Inventory inventory) {
        var linker = new Linker(inventory);
        List<ProcessEntry> linked = inventory.processes().stream()
                .map(process ->
                        new ProcessEntry(process.entry(), linker.link(process.outputs()), linker.link(process.lines())))
                .toList();
        Entry study = inventory.study();
        if (study.has(Field.PRODUCT)) {
            String name = study.get(Field.PRODUCT);
            study = linker.choose(study, Field.PRODUCT, name, linker.outputs.meant(name));
        }
        return new Inventory(
                study,
                inventory.parameters(),
                linked,
                inventory.variants(),
                inventory.pins(),
                inventory.origin(),
                linker.findings);
    }

    private List<Entry> link(List<Entry> entries) {
        return entries.stream().map(this::link).toList();
    }

    private Entry link(Entry entry) {
        if (entry.has(Field.PROVIDER)) {
            String name = entry.get(Field.PROVIDER);
            List<Made> ofProcess = fit(entry, outputs.ofProcess(name));
            List<Made> sameName = ofProcess.stream()
                    .filter(outputs.named(entry.name())::contains)
                    .toList();
            List<Made> named = fit(entry, outputs.named(name));
            return choose(
                    entry, Field.PROVIDER, name, !sameName.isEmpty() ? sameName : !named.isEmpty() ? named : ofProcess);
        }
        if (entry.type() == EntryType.DOWNSTREAM) {
            return choose(entry, Field.PROVIDER, entry.name(), fit(entry, outputs.named(entry.name())));
        }
        if (!entry.type().takesHaulage() || entry.has(Field.FACTOR)) {
            return entry;
        }
        List<Made> named = fit(entry, outputs.named(entry.name()));
        return named.isEmpty() ? entry : choose(entry, Field.PROVIDER, entry.name(), named);
    }

    private static List<Made> fit(Entry entry, List<Made> candidates) {
        boolean ofProduct = entry.type() == EntryType.DOWNSTREAM || entry.type() == EntryType.STORAGE;
        List<Made> fitting = new ArrayList<>(candidates);
        fitting.removeIf(made -> ofProduct
                ? made.output().type() != EntryType.PRODUCT
                : !entry.type().drawsOn(made.output().type()));
        return fitting;
    }

    private Entry choose(Entry entry, Field field, String name, List<Made> candidates) {
        if (candidates.size() == 1) {
            return entry.with(field, candidates.get(0).output().id());
        }
        Message message = candidates.isEmpty()
                ? TEXT.get("link.unknown", name, CoreMessages.suggest(name, outputs.names()))
                : TEXT.get(
                        "link.ambiguous",
                        name,
                        candidates.stream().map(made -> made.process().name()).toList());
        findings.add(Finding.fault("link.provider", places.of(entry, entry.has(field) ? field : Field.NAME), message));
        String note = entry.has(field)
                ? (entry.get(Field.NOTE) + "\n" + field.key() + ": " + name).strip()
                : entry.get(Field.NOTE);
        return entry.with(field, "").with(Field.NOTE, note);
    }
}
