package org.heartwood.core.library;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** Why a product's factor may be wrong. */
public enum Doubt {
    /** An input or a waste has no provider. */
    CUT_OFF,
    /** An input has several possible providers, and is cut off until one is chosen. */
    PROVIDERS,
    /** The provider that the data set names is absent, or makes something else. */
    PROVIDER_MISSING,
    /** The stated shares do not add up to one. */
    SHARES,
    /** There are no shares of the kind asked for, so they are derived from mass. */
    DERIVED_SHARES,
    /** No shares can be had, so the first product bears all. */
    UNALLOCATED,
    /** It bears none of its process's burden. */
    FREE,
    MISSING_FILE,
    /** An exchange has no amount, or a unit that cannot be converted. */
    UNREADABLE,
    /** A formula cannot be evaluated, so its stored value is taken. */
    FORMULA,
    UNKNOWN_ORIGIN,
    NO_GAS,
    NO_GWP,
    /** A release looks like a greenhouse gas, but is none that is known, or does not go to air. */
    UNCOUNTED_GAS,
    /** A flow's name is of one gas and its CAS number, which is followed, of another. */
    GAS_NAME,
    NEGATIVE,
    /** Its loop uses more than it makes. */
    LOOP,
    /** The data set names no allocation method, or lacks that method's shares, so its physical shares are taken. */
    ASSUMED_METHOD,
    /** Other products of its process have a stated share and it has none, so it has no factor. */
    NO_SHARE,
    /** An input has several possible providers, and the one in the consumer's region is taken. */
    REGIONAL_PROVIDER,
    /** A stored climate result is a total, from which the uptake of biogenic CO2 may have been subtracted. */
    CLIMATE_TOTAL,
    /** A flow is counted as the gas that it names, although its CAS number is that of another substance. */
    GAS_NUMBER,
    /** The data set states a climate result and no greenhouse gas, and its factor comes from its inputs alone. */
    UNUSED_RESULT,
    /** An exchange states its amount twice, and the two may disagree. */
    TWO_AMOUNTS;

    public Message label() {
        return TEXT.get("doubt." + Keys.of(this));
    }
}
