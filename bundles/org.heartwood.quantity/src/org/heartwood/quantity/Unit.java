package org.heartwood.quantity;

import java.util.List;
import java.util.Optional;

/** A unit as it was spelt, and its size in the base unit of its dimension. */
public record Unit(String symbol, Dimension dimension, double size) {
    public static final Unit KG = Dimension.MASS.baseUnit();
    public static final Unit TONNE = new Unit("t", Dimension.MASS, 1000);
    public static final Unit CUBIC_METRE = Dimension.VOLUME.baseUnit();
    public static final Unit PIECE = Dimension.COUNT.baseUnit();
    public static final Unit HOUR = Dimension.TIME.baseUnit();
    public static final Unit KWH = new Unit("kWh", Dimension.ENERGY, 3.6);
    public static final Unit GJ = new Unit("GJ", Dimension.ENERGY, 1000);
    public static final Unit TONNE_KM = Dimension.FREIGHT.baseUnit();

    /** Reads any usual spelling, such as m³, 吨 or 万kWh. */
    public static Optional<Unit> parse(String text) {
        return UnitSpellings.find(text);
    }

    /** The commonest spellings, for completion and for messages. */
    public static List<String> common() {
        return List.of("kg", "t", "g", "m3", "L", "m2", "piece", "kWh", "MWh", "MJ", "GJ", "Nm3", "h", "t*km");
    }

    public boolean is(Dimension other) {
        return dimension == other;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
