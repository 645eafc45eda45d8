package org.heartwood.core.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;

/** Says where an entry's field is: by row and column in a sheet, and by process and name everywhere. */
public final class Places {
    /** Once searches have looked at so many entries for each process, an index is cheaper. */
    private static final int MOST_SEARCHED = 50;

    private final Inventory inventory;
    private final @Nullable VariantEntry variant;
    private final Map<String, Entry> ofOutputs = new HashMap<>();
    private final Map<String, Entry> ofLines = new HashMap<>();

    /** How many entries the searches have looked at, and the process that they have come to. */
    private long searched;

    private int current;

    public Places(Inventory inventory, @Nullable VariantEntry variant) {
        this.inventory = inventory;
        this.variant = variant;
    }

    public Place of(Entry entry, @Nullable Field field) {
        Entry subject = entry.type() == EntryType.LEG ? Objects.requireNonNullElse(owner(entry), entry) : entry;
        Entry process =
                subject.type() == EntryType.PROCESS || subject.type() == EntryType.STUDY ? null : owner(subject);
        String name = subject.name().isEmpty() ? "?" : subject.name();

        Message path = subject.type() == EntryType.STUDY
                ? EntryType.STUDY.label()
                : Message.of(process == null || process.name().isEmpty() ? name : process.name() + " › " + name);
        Origin origin = inventory.origin().of(subject.id());
        Origin.Column column = field == null || entry.row() == 0
                ? null
                : column(origin, entry, field, subject.legs().indexOf(entry) + 1);
        return Place.of(origin.file(), entry.row(), column, field, subject.id(), path);
    }

    /** Its field is the holder, and its text names the plug-in's own. */
    Place ofPlugin(Entry entry, PluginField field) {
        Origin origin = inventory.origin().of(entry.id());
        Origin.Column column = entry.row() == 0 ? null : origin.columns().get(field.key());
        Message path = of(entry, null).path();
        Message named = column == null
                ? locale -> path.in(locale) + " › " + field.label().in(locale)
                : path;
        Place place = Place.of(origin.file(), entry.row(), column, null, entry.id(), named);
        return new Place(entry.id(), field.holder(), entry.row(), place.column(), named, place.text());
    }

    private Origin.@Nullable Column column(Origin origin, Entry entry, Field field, int leg) {
        VariantEntry chosen = variant;
        boolean differs = chosen != null
                && chosen.differences().stream()
                        .anyMatch(difference -> difference.target().equals(entry.id()) && difference.field() == field);
        return origin.columns()
                .get(chosen != null && differs ? Origin.variantKey(chosen.name()) : Origin.key(field, leg));
    }

    /** Each check reports in the order of the processes, so a search that goes on from the last find is short. */
    private @Nullable Entry owner(Entry entry) {
        List<ProcessEntry> processes = inventory.processes();
        int count = entry.type() == EntryType.LEG ? 0 : processes.size();
        for (int i = 0; i < count && searched < (long) MOST_SEARCHED * count; i++) {
            ProcessEntry process = processes.get(current);
            for (Entry owned : entry.type().isOutput() ? process.outputs() : process.lines()) {
                searched++;
                if (owned == entry) {
                    return process.entry();
                }
            }
            current = (current + 1) % processes.size();
            searched++;
        }
        return indexedOwner(entry);
    }

    /** Indexed on first use: a large study with few findings on its lines never pays for it. */
    private @Nullable Entry indexedOwner(Entry entry) {
        Map<String, Entry> owners = entry.type().isOutput() ? ofOutputs : ofLines;
        if (owners.isEmpty()) {
            for (ProcessEntry process : inventory.processes()) {
                for (Entry owned : entry.type().isOutput() ? process.outputs() : process.lines()) {
                    owners.put(owned.id(), process.entry());
                    for (Entry leg : owned.legs()) {
                        owners.put(leg.id(), owned);
                    }
                }
            }
        }
        return owners.get(entry.id());
    }
}
