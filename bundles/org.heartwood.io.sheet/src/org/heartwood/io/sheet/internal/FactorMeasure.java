package org.heartwood.io.sheet.internal;

import java.util.List;
import java.util.Optional;
import org.heartwood.io.sheet.internal.FactorUnit.Gas;

/** Puts together all that is said of one value's unit. Each list has the statement nearest to the value first. */
final class FactorMeasure {
    private FactorMeasure() {}

    /** Two statements under which a value comes to different figures. */
    static Optional<List<FactorUnit>> contradiction(List<FactorUnit> units) {
        for (int i = 0; i < units.size(); i++) {
            for (FactorUnit other : units.subList(i + 1, units.size())) {
                if (units.get(i).contradicts(other)) {
                    return Optional.of(List.of(units.get(i), other));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether CO2 and the other gases make a total unweighed, although the others would show if they were weighed. */
    static boolean addsUp(double dioxide, double others, double total) {
        return others > 0.001 * dioxide && Math.abs(total - dioxide - others) < others / 2;
    }

    /** The one unit that statements which agree amount to. */
    static FactorUnit of(List<FactorUnit> units) {
        Optional<FactorUnit> mass = units.stream().filter(FactorUnit::hasMass).findFirst();
        List<FactorUnit> divisors =
                units.stream().filter(unit -> !unit.per().isEmpty()).toList();
        String per = divisors.stream()
                .map(FactorUnit::per)
                .filter(each -> !FactorUnit.isAnyUnit(each))
                .findFirst()
                .orElse(divisors.isEmpty() ? "" : divisors.get(0).per());
        return new FactorUnit(
                mass.map(FactorUnit::text).orElse(""),
                mass.map(FactorUnit::kilograms).orElse(Double.NaN),
                gas(units),
                per);
    }

    /** A gas that is named nearer than a unit of CO2e, or a gas other than CO2 beside one, is a part of a factor. */
    static Gas gas(List<FactorUnit> units) {
        List<Gas> named = units.stream()
                .map(FactorUnit::gas)
                .filter(gas -> gas != Gas.UNSTATED)
                .distinct()
                .toList();
        if (named.isEmpty()) {
            return Gas.UNSTATED;
        }
        if (named.contains(Gas.OTHER)) {
            return Gas.OTHER;
        }
        if (named.contains(Gas.PART)) {
            return Gas.PART;
        }
        boolean weighed = units.stream().filter(FactorUnit::hasMass).limit(1).anyMatch(unit -> unit.gas() == Gas.CO2E);
        boolean single = named.stream().anyMatch(gas -> gas.isSingle() && gas != Gas.CO2) || named.get(0) == Gas.CO2;
        return weighed && single ? Gas.PART : named.get(0);
    }
}
