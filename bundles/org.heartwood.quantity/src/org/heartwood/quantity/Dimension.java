package org.heartwood.quantity;

/** What a unit measures, with the unit that its sizes are stated in. */
public enum Dimension {
    MASS("kg"),
    VOLUME("m3"),
    NORMAL_VOLUME("Nm3"),
    AREA("m2"),
    LENGTH("m"),
    COUNT("piece"),
    TIME("h"),
    ENERGY("MJ"),
    FREIGHT("t*km"),
    PASSENGERS("p*km"),
    /** Pulp and paper at the trade's conventional 10 % water. */
    AIR_DRY_MASS("ADt");

    private final String baseSymbol;

    Dimension(String baseSymbol) {
        this.baseSymbol = baseSymbol;
    }

    public Unit baseUnit() {
        return new Unit(baseSymbol, this, 1);
    }
}
