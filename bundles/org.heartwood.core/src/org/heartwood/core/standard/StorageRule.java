package org.heartwood.core.standard;

/** What a standard does with the carbon stored in the product. The stock is always shown, and never netted. */
public record StorageRule(Benefit benefit, String clause) {
    /** The time-weighted benefit, stock × 0.76 × life / 100. */
    public enum Benefit {
        NONE,
        APART,
        NETTED
    }
}
