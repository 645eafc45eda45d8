package org.heartwood.core.result;

import org.heartwood.core.study.Entry;
import org.heartwood.core.study.ProcessEntry;

/**
 * A link, per declared unit.
 *
 * @param entry the linked line, or a downstream process's base
 * @param provider the id of the output that it draws on
 * @param amount what it draws, in that output's {@code unit}
 * @param carried the counted kg CO2e behind that amount
 */
public record LinkResult(
        ProcessEntry process,
        Entry entry,
        String provider,
        Status status,
        double amount,
        String unit,
        double carried) {}
