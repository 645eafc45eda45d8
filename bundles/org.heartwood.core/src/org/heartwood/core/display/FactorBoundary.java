package org.heartwood.core.display;

import org.heartwood.core.factor.Provenance;

/** What a reader is told that a factor covers. */
public final class FactorBoundary {
    private FactorBoundary() {}

    /** A published footprint is counted as a life-cycle factor even where its source notes that it gives no boundary. */
    public static Provenance.Kind of(Provenance from) {
        return from.source().zh().contains("未说明边界") ? Provenance.Kind.UNSTATED : from.kind();
    }
}
