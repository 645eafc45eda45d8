package org.heartwood.core.internal.formula;

/** Two units that cannot be converted, and the property that would convert them. */
public final class UnitMismatch extends Exception {
    public enum Missing {
        DENSITY,
        UNIT_MASS,
        MOISTURE,
        NOTHING_HELPS
    }

    private final Missing missing;

    UnitMismatch(Missing missing) {
        super(missing.name(), null, false, false);
        this.missing = missing;
    }

    public Missing missing() {
        return missing;
    }
}
