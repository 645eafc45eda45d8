package org.heartwood.foreign;

import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.result.Place;

/**
 * An amount of a flow in a process. The kind gives the direction, so the amount is usually positive; a negative one counts
 * the other way. A reader turns ecoinvent's negative treatments and their negative inputs into {@code TREATMENT} and {@code WASTE}.
 *
 * @param id unique in its process
 * @param amount in {@code unit}
 * @param unit as the file spells it
 * @param size how many of the flow's reference unit one {@code unit} is; NaN leaves that to Heartwood's own units
 * @param location that of an elementary exchange, such as {@code CN}
 */
public record ForeignExchange(
        String id,
        Kind kind,
        ForeignFlow flow,
        Amount amount,
        String unit,
        double size,
        Provider provider,
        String location,
        Quality quality,
        String note,
        Place place) {

    /** In the flow's reference unit, and with no more said of it. */
    public ForeignExchange(String id, Kind kind, ForeignFlow flow, Amount amount, Provider provider, Place place) {
        this(id, kind, flow, amount, flow.unit(), 1, provider, "", Quality.NONE, "", place);
    }

    /** Its size or, if none is stated, that by Heartwood's own units. NaN if they do not convert. */
    public double inReferenceUnit() {
        return Double.isNaN(size) ? FlowUnits.ratio(unit, flow.unit()) : size;
    }

    public enum Kind {
        PRODUCT,
        /** The waste that the process treats. */
        TREATMENT,
        /** A product that is drawn. */
        INPUT,
        /** A waste that is sent to treatment. */
        WASTE,
        /** A product whose making elsewhere is spared: a credit. */
        AVOIDED_PRODUCT,
        /** A waste whose treatment elsewhere is spared: a credit. */
        AVOIDED_WASTE,
        /** An elementary output. */
        EMISSION,
        /** An elementary input. */
        RESOURCE;

        public boolean isElementary() {
            return this == EMISSION || this == RESOURCE;
        }

        public boolean isAvoided() {
            return this == AVOIDED_PRODUCT || this == AVOIDED_WASTE;
        }

        public boolean isWaste() {
            return this == TREATMENT || this == WASTE || this == AVOIDED_WASTE;
        }
    }

    /**
     * Scores from 1, the best, to 5; 0 if there is none. Of ecoinvent's pedigree they are the third, fourth and fifth.
     *
     * @param stated the whole entry, such as {@code (2;3;1;1;4)}, which is kept in the line's note
     */
    public record Quality(int time, int geography, int technology, String stated) {
        public static final Quality NONE = new Quality(0, 0, 0, "");
    }
}
