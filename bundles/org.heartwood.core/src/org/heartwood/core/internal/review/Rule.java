package org.heartwood.core.internal.review;

import java.util.List;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding.Cause;

/** A requirement that holds under every standard. It has a row of the checklist wherever the study has what it is about. */
enum Rule {
    STORED_CARBON("plausibility.stored-carbon", true, Cause.STORAGE),
    STORAGE_INPUTS("storage.inputs", false, Cause.STORAGE),
    GREEN_PROOF("electricity.proof", true, Cause.NO_EVIDENCE),
    GREEN_AMOUNT("green-power.amount", true, Cause.GREEN_POWER, "certificate.exceeds"),
    GREEN_PERIOD("green-power.period", true, Cause.GREEN_POWER),
    HEAT_SOLD("heat.sold", true, Cause.ENERGY_TOTAL),
    MASS("plausibility.mass-balance", false, Cause.MASS_BALANCE, "plausibility.slip-mass", "mass.differs"),
    CARBON("plausibility.carbon-balance", false, Cause.PHYSICAL),
    WATER("plausibility.water-balance", false, Cause.PHYSICAL),
    ENERGY("plausibility.energy", false, Cause.ENERGY),
    PER_UNIT("allocation.per-unit", false, Cause.ENERGY_TOTAL),
    ZERO("data.zero", false, Cause.ZERO),
    DOUBLE_COUNT("plausibility.double-count", false, Cause.DOUBLE_COUNT, "plausibility.double-trip"),
    PERIOD("period.agrees", false, Cause.PERIOD, "amount.months"),
    STOCKS("period.stocks", false, Cause.STOCKS),
    STALE("factor.stale", false, Cause.FACTOR_ORIGIN),
    DOCUMENTS("evidence.named", false, Cause.NO_EVIDENCE),
    OFFSETS("credit.offset", true, Cause.OTHER),
    CREDITS("credit.negative-factor", false, Cause.OTHER),
    FACTOR_FIT("factor.fit", false, Cause.OTHER),
    LINE_TYPE("line.type", false, Cause.OTHER),
    USUAL("plausibility.usual", false, Cause.PHYSICAL),
    ALLOCATION("allocation.order", false, Cause.OTHER),
    LEFT_OUT("boundary.left-out", false, Cause.OTHER),
    ESTIMATES("data.estimated", false, Cause.OTHER),
    PERIOD_LENGTH("period.length", false, Cause.PERIOD),
    STATEMENTS("statement.agrees", false, Cause.PHYSICAL);

    final String id;
    final boolean shall;
    final Cause cause;
    /** The rules of the calculation's own findings that bear on its row too. */
    final List<String> kindred;

    Rule(String id, boolean shall, Cause cause, String... kindred) {
        this.id = id;
        this.shall = shall;
        this.cause = cause;
        this.kindred = List.of(kindred);
    }

    Check.Topic topic() {
        return switch (this) {
            case MASS -> Check.Topic.MASS_BALANCE;
            case ENERGY -> Check.Topic.ENERGY;
            case DOUBLE_COUNT -> Check.Topic.DOUBLE_COUNT;
            case STALE -> Check.Topic.FACTOR_AGE;
            default -> Check.Topic.OTHER;
        };
    }
}
