package org.heartwood.core.internal.formula;

import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * What converts a flow between dimensions. Nothing is assumed: an absent property refuses the conversion.
 *
 * @param density kg/m³
 * @param massPerPiece kg
 * @param massPerArea kg/m²
 * @param dryFraction oven-dry mass over mass as it is
 * @param gaseous whether m³ means Nm³
 * @param size of one piece, metre or the like, where the other properties do not give it
 */
public record FlowProperties(
        @Nullable Double density,
        @Nullable Double massPerPiece,
        @Nullable Double massPerArea,
        @Nullable Double dryFraction,
        boolean gaseous,
        @Nullable Size size) {
    public static final FlowProperties NONE = new FlowProperties(null, null, null, null, false);

    /** Of a fuel that states none. */
    static final FlowProperties GASEOUS = new FlowProperties(null, null, null, null, true);

    /** Oven-dry kg in an air-dry tonne. */
    public static final double DRY_KG_PER_AIR_DRY_TONNE = 900;

    public FlowProperties(
            @Nullable Double density,
            @Nullable Double massPerPiece,
            @Nullable Double massPerArea,
            @Nullable Double dryFraction,
            boolean gaseous) {
        this(density, massPerPiece, massPerArea, dryFraction, gaseous, null);
    }

    /** These properties, with the gaps filled from the others. */
    public FlowProperties or(FlowProperties other) {
        if (other == NONE || this == NONE) {
            return other == NONE ? this : other;
        }
        return new FlowProperties(
                density != null ? density : other.density,
                massPerPiece != null ? massPerPiece : other.massPerPiece,
                massPerArea != null ? massPerArea : other.massPerArea,
                dryFraction != null ? dryFraction : other.dryFraction,
                gaseous || other.gaseous,
                size != null ? size : other.size);
    }

    /** How many of {@code to} one {@code from} is. */
    public double convert(Unit from, Unit to) throws UnitMismatch {
        double sizes = from.size() / to.size();
        if (from.is(to.dimension()) || gaseous && isVolume(from) && isVolume(to)) {
            return sizes;
        }
        double direct = bySize(from, to);
        if (direct > 0) {
            return sizes * direct;
        }
        if (!mayHaveMass(from) || !mayHaveMass(to) || isVolume(from) && isVolume(to)) {
            throw new UnitMismatch(UnitMismatch.Missing.NOTHING_HELPS);
        }
        return sizes * kgPerBaseUnit(from.dimension()) / kgPerBaseUnit(to.dimension());
    }

    /** NaN if it cannot be told. */
    double kilogramsIn(Unit unit) {
        // Most lines of energy have no mass, and an exception for each would be slow.
        if ((this == NONE || this == GASEOUS) && !unit.is(Dimension.MASS)) {
            return Double.NaN;
        }
        try {
            return convert(unit, Unit.KG);
        } catch (UnitMismatch e) {
            return Double.NaN;
        }
    }

    /** In base units, if the size relates the two dimensions; else NaN. */
    double bySize(Unit from, Unit to) {
        Size known = size;
        if (known == null) {
            return Double.NaN;
        }
        return from.is(known.dimension())
                ? known.in(to.dimension())
                : to.is(known.dimension()) ? 1 / known.in(from.dimension()) : Double.NaN;
    }

    private static boolean mayHaveMass(Unit unit) {
        return hasMass(unit) || unit.is(Dimension.LENGTH);
    }

    private double kgPerBaseUnit(Dimension dimension) throws UnitMismatch {
        Size known = size;
        if (known != null && known.dimension() == dimension && known.kilograms() > 0) {
            return known.kilograms();
        }
        boolean isStated = dimension == Dimension.COUNT && massPerPiece != null
                || dimension == Dimension.AREA && massPerArea != null;
        if (known != null && known.dimension() == dimension && known.cubicMetres() > 0 && !isStated) {
            return known.cubicMetres() * stated(density, UnitMismatch.Missing.DENSITY);
        }
        return switch (dimension) {
            case VOLUME, NORMAL_VOLUME -> stated(density, UnitMismatch.Missing.DENSITY);
            case COUNT -> stated(massPerPiece, UnitMismatch.Missing.UNIT_MASS);
            case AREA -> stated(massPerArea, UnitMismatch.Missing.UNIT_MASS);
            case AIR_DRY_MASS -> DRY_KG_PER_AIR_DRY_TONNE / stated(dryFraction, UnitMismatch.Missing.MOISTURE);
            case MASS -> 1;
            case LENGTH -> throw new UnitMismatch(UnitMismatch.Missing.UNIT_MASS);
            case TIME, ENERGY, FREIGHT, PASSENGERS -> throw new UnitMismatch(UnitMismatch.Missing.NOTHING_HELPS);
        };
    }

    private static double stated(@Nullable Double property, UnitMismatch.Missing which) throws UnitMismatch {
        if (property == null) {
            throw new UnitMismatch(which);
        }
        return property;
    }

    private static boolean isVolume(Unit unit) {
        return unit.is(Dimension.VOLUME) || unit.is(Dimension.NORMAL_VOLUME);
    }

    public static boolean hasMass(Unit unit) {
        return switch (unit.dimension()) {
            case MASS, AIR_DRY_MASS, VOLUME, NORMAL_VOLUME, COUNT, AREA -> true;
            case LENGTH, TIME, ENERGY, FREIGHT, PASSENGERS -> false;
        };
    }
}
