package org.heartwood.library.search;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.EntryType;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** Which units a line can be converted to, by the calculation's rules. */
final class LineUnit {
    private final Set<Dimension> direct = EnumSet.noneOf(Dimension.class);
    private final boolean hasDensity;

    /** @param hasDensity whether a density can be proposed for it */
    LineUnit(Wanted wanted, boolean hasDensity) {
        this.hasDensity = hasDensity;
        Unit.parse(wanted.unit()).ifPresent(unit -> direct.add(unit.dimension()));
        if (wanted.massKnown()) {
            direct.add(Dimension.MASS);
        }
        Category category = wanted.category();
        boolean water = category == Category.WATER || wanted.type() == EntryType.WASTEWATER;
        if (water && (direct.contains(Dimension.MASS) || direct.contains(Dimension.VOLUME))) {
            direct.addAll(List.of(Dimension.MASS, Dimension.VOLUME));
        }
        if (category == Category.FUEL
                && (direct.contains(Dimension.VOLUME) || direct.contains(Dimension.NORMAL_VOLUME))) {
            direct.addAll(List.of(Dimension.VOLUME, Dimension.NORMAL_VOLUME));
        }
        switch (wanted.type()) {
            case TRANSPORT, LEG -> direct.add(Dimension.FREIGHT);
            case MACHINE, STEAM, HOT_WATER -> direct.add(Dimension.ENERGY);
            default -> {}
        }
    }

    boolean isMass() {
        return direct.contains(Dimension.MASS);
    }

    boolean takes(Factor factor) {
        return takesAsItIs(factor)
                || hasDensity
                        && (isMass() && isPer(factor, Dimension.VOLUME)
                                || direct.contains(Dimension.VOLUME) && isPer(factor, Dimension.MASS));
    }

    /** A fuel table's entry also serves an amount of energy, for which its calorific value is not needed. */
    boolean takesAsItIs(Factor factor) {
        return direct.stream().anyMatch(dimension -> isPer(factor, dimension))
                || factor.combustion() != null && direct.contains(Dimension.ENERGY);
    }

    private static boolean isPer(Factor factor, Dimension dimension) {
        return Ratio.parse(factor.unit())
                .filter(ratio -> ratio.per().is(dimension))
                .isPresent();
    }
}
