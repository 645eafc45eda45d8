package org.heartwood.core.study;

import java.util.List;

/** A unit process: its own fields, and its outputs and lines, which share one base. */
public record ProcessEntry(Entry entry, List<Entry> outputs, List<Entry> lines) {
    public ProcessEntry {
        outputs = List.copyOf(outputs);
        lines = List.copyOf(lines);
    }

    public String id() {
        return entry.id();
    }

    public String name() {
        return entry.name();
    }

    /** A delivery, use or disposal process, which makes nothing. */
    public boolean isDownstream() {
        return !outputs.isEmpty() && outputs.get(0).type() == EntryType.DOWNSTREAM;
    }

    public Stage stage() {
        return entry.stage().orElse(Stage.PRODUCTION);
    }
}
