package org.heartwood.core.study;

import java.util.List;
import org.heartwood.core.annotation.Internal;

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

    public boolean is(ProcessRole role) {
        return entry.get(Field.ROLE).equals(role.key());
    }

    /** A copy in the group of that {@link GroupPath}; "" for none. */
    @Internal
    public ProcessEntry inGroup(String path) {
        return entry.get(Field.GROUP).equals(path)
                ? this
                : new ProcessEntry(entry.with(Field.GROUP, path), outputs, lines);
    }

    public Stage stage() {
        return entry.stage().orElse(Stage.PRODUCTION);
    }

    /** Whether each line has its own shares. With allocation quantities, "causal" is the user's own name for those. */
    public boolean isCausal() {
        return entry.get(Field.ALLOCATION).equals(CausalShares.BASIS)
                && outputs.stream().noneMatch(output -> output.has(Field.ALLOCATION_QUANTITY));
    }

    /** The key of the basis that its outputs share its lines by, or the user's own name for one. */
    public String basis() {
        if (isCausal()) {
            return CausalShares.BASIS;
        }
        return outputs.stream().anyMatch(output -> output.has(Field.ALLOCATION_SHARE))
                ? "percent"
                : entry.has(Field.ALLOCATION) ? entry.get(Field.ALLOCATION) : "mass";
    }
}
