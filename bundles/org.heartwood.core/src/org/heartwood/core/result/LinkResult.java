package org.heartwood.core.result;

import org.heartwood.core.annotation.Internal;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Message;

/**
 * A link, per declared unit.
 *
 * @param entry the linked line, or a downstream process's base
 * @param provider the id of the output that it draws on
 * @param amount what it draws, in that output's {@code unit}
 * @param carried the counted kg CO2e behind that amount
 * @param part of the line that draws; each term of recycling may have a link of its own
 */
public record LinkResult(
        ProcessEntry process,
        Entry entry,
        String provider,
        Status status,
        double amount,
        String unit,
        double carried,
        @Internal Activity.Part part) {

    public LinkResult(
            ProcessEntry process,
            Entry entry,
            String provider,
            Status status,
            double amount,
            String unit,
            double carried) {
        this(process, entry, provider, status, amount, unit, carried, Activity.Part.OWN);
    }

    /** The entry's name, and which term of its recycling this is. */
    @Internal
    public Message label() {
        return part.label(Message.of(entry.name()));
    }

    /** Whether it is the link that the entry itself has, and no term of its recycling. */
    @Internal
    public boolean isOwn() {
        return part == Activity.Part.OWN;
    }
}
