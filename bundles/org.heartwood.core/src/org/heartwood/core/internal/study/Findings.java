package org.heartwood.core.internal.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Place;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;

/** What one stage of a calculation finds wrong. A rule is also the key of its message. */
public final class Findings {
    private final Inventory inventory;
    private final Places places;
    private final List<Finding> found = new ArrayList<>();

    public Findings(Inventory inventory, @Nullable VariantEntry variant) {
        this(inventory, new Places(inventory, variant));
    }

    private Findings(Inventory inventory, Places places) {
        this.inventory = inventory;
        this.places = places;
    }

    /** An empty collection for the same study. */
    public Findings fresh() {
        return new Findings(inventory, places);
    }

    public Entry study() {
        return inventory.study();
    }

    public Place place(Entry entry, @Nullable Field field) {
        return places.of(entry, field);
    }

    public Place placeOf(Entry entry, PluginField field) {
        return places.ofPlugin(entry, field);
    }

    public List<Finding> list() {
        return found.isEmpty() ? List.of() : List.copyOf(found);
    }

    /** Runs some work, and gives what it added. */
    public List<Finding> addedBy(Runnable work) {
        int before = count();
        work.run();
        return after(before);
    }

    public int count() {
        return found.size();
    }

    /** Those that were added since there were so many. */
    public List<Finding> after(int count) {
        return found.size() == count ? List.of() : List.copyOf(found.subList(count, found.size()));
    }

    /** As {@link #addedBy}, but they are not kept. */
    public List<Finding> takenFrom(Runnable work) {
        List<Finding> added = addedBy(work);
        found.subList(found.size() - added.size(), found.size()).clear();
        return added;
    }

    public void add(Finding finding) {
        found.add(finding);
    }

    public void addAll(Findings others) {
        if (!others.found.isEmpty()) {
            found.addAll(others.found);
        }
    }

    public void dropFaultsOf(Set<String> elements) {
        found.removeIf(
                finding -> finding.fault() && elements.contains(finding.place().element()));
    }

    /** Reports bad input, and returns the NaN that stands for its value. */
    public double fault(Entry entry, @Nullable Field field, String rule, Object... arguments) {
        return fault(Finding.Cause.OTHER, entry, field, rule, arguments);
    }

    public double fault(Finding.Cause cause, Entry entry, @Nullable Field field, String rule, Object... arguments) {
        add(Finding.fault(rule, place(entry, field), TEXT.get(rule, arguments)).causedBy(cause));
        return Double.NaN;
    }

    public void warn(Entry entry, @Nullable Field field, String rule, Object... arguments) {
        add(Finding.warning(rule, place(entry, field), TEXT.get(rule, arguments)));
    }

    public void warn(Finding.Cause cause, Entry entry, @Nullable Field field, String rule, Object... arguments) {
        add(Finding.warning(rule, place(entry, field), TEXT.get(rule, arguments))
                .causedBy(cause));
    }

    /** A finding that is no fault of the input, such as a broken clause. */
    public void report(String rule, Severity severity, String clause, Entry entry, Message message) {
        add(new Finding(rule, severity, false, clause, place(entry, null), message));
    }
}
