package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.Optional;
import org.heartwood.core.result.Notices;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.Uncertainty;

/** Reads the amount of an exchange or a parameter, with its formula and its distribution in the terms of stats_arrays. */
record BrightwayAmounts(BrightwayLayout layout, Notices notices, BrightwayParameters.Scope scope) {
    private static final int LOGNORMAL = 2;
    private static final int NORMAL = 3;
    private static final int UNIFORM = 4;
    private static final int TRIANGULAR = 5;
    /** A centre within this share of the amount was only rounded. */
    private static final double ROUNDING = 0.01;

    Amount of(BrightwayFields row) throws BrightwayFields.Damage {
        double value = row.number("amount");
        String stated = row.sound("formula");
        Optional<String> formula = stated.isEmpty() ? Optional.empty() : PythonFormula.translate(stated, scope.names());
        if (formula.isEmpty() && Double.isNaN(value)) {
            throw stated.isEmpty()
                    ? row.damage("amount", TEXT.get("brightway.blank", "amount"))
                    : row.damage("formula", TEXT.get("brightway.formula", stated));
        }
        if (formula.isEmpty() && !stated.isEmpty()) {
            notices.assumed("model.formula-frozen", row.place("formula"), TEXT.get("brightway.frozen", stated, value));
        }
        var amount = new Amount(formula.orElse(""), value, Uncertainty.NONE);
        try {
            return amount.with(uncertainty(row, value));
        } catch (BrightwayFields.Damage e) {
            layout.damage.add(e.notice);
            return amount;
        }
    }

    private Uncertainty uncertainty(BrightwayFields row, double amount) throws BrightwayFields.Damage {
        double type = row.number("uncertainty type");
        if (Double.isNaN(type) || type == 0 || type == 1) {
            return Uncertainty.NONE;
        }
        double min = row.number("minimum");
        double max = row.number("maximum");
        if (type == UNIFORM) {
            return new Uncertainty.Uniform(min, max);
        }
        if (type != LOGNORMAL && type != NORMAL && type != TRIANGULAR) {
            notices.skipped(
                    "brightway.distribution", row.place("uncertainty type"), TEXT.get("brightway.distribution"));
            return Uncertainty.NONE;
        }
        double centre = type == LOGNORMAL ? Math.copySign(Math.exp(row.number("loc")), amount) : row.number("loc");
        if (Math.abs(centre - amount) > ROUNDING * Math.abs(amount)) {
            notices.assumed("brightway.centre", row.place("loc"), TEXT.get("brightway.centre"));
        }
        if (type == TRIANGULAR) {
            return new Uncertainty.Triangular(min, max);
        }
        if (!Double.isNaN(min) || !Double.isNaN(max)) {
            notices.skipped("brightway.bounds", row.place(), TEXT.get("brightway.bounds"));
        }
        double scale = row.number("scale");
        return type == LOGNORMAL ? new Uncertainty.Lognormal(Math.exp(scale), false) : new Uncertainty.Normal(scale);
    }

    static Amount negated(Amount amount) {
        Uncertainty spread = amount.uncertainty();
        if (spread instanceof Uncertainty.Uniform range) {
            spread = new Uncertainty.Uniform(-range.max(), -range.min());
        } else if (spread instanceof Uncertainty.Triangular range) {
            spread = new Uncertainty.Triangular(-range.max(), -range.min());
        }
        return new Amount(amount.formula().isEmpty() ? "" : "-(" + amount.formula() + ")", -amount.value(), spread);
    }
}
