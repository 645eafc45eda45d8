package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.List;
import org.heartwood.core.host.Release;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/**
 * A rule that an earlier release had wrong. Where one changes what a stored study gave, its result has a finding that
 * names it, and the check of an archive gives that as the reason for a difference.
 */
public enum Correction {
    PARAMETER_UNIT("parameter-unit", Severity.WARNING),

    PERCENT_SIGN("percent-sign", Severity.WARNING),

    PREFIX_CASE("prefix-case", Severity.WARNING),

    PASSENGER_DISTANCE("passenger-distance", Severity.WARNING),

    GAS_WEIGHT("gas-weight", Severity.WARNING),

    GAS_SCOPE("gas-scope", Severity.WARNING),

    FUEL_SUPPLY("fuel-supply", Severity.WARNING),

    CUT_OFF_BASE("cut-off-base", Severity.INFO),

    CUT_OFF_LIMIT("cut-off-limit", Severity.INFO);

    /** Ends the id of its rule, which scripts rely on. */
    private final String key;

    /** A warning if it changes the footprint, and a note if it changes only a row of the checklist. */
    private final Severity severity;

    Correction(String key, Severity severity) {
        this.key = key;
        this.severity = severity;
    }

    /** The findings of a result that name a correction. */
    public static List<Finding> in(Result result) {
        return result.findings().stream()
                .filter(finding -> finding.cause() == Finding.Cause.CORRECTION)
                .toList();
    }

    /** Nothing for a sheet or a study that was begun after the correction, since neither has an earlier result. */
    public void note(Findings findings, Entry entry, Field field, Object... arguments) {
        if (!findings.study().properties().containsKey(Release.PROPERTY)) {
            String rule = "correction." + key;
            findings.add(new Finding(rule, severity, false, "", findings.place(entry, field), TEXT.get(rule, arguments))
                    .causedBy(Finding.Cause.CORRECTION));
        }
    }
}
