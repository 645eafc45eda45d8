package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.Uncertainty;

/** Writes the amounts and parameters of one scope, with their formulas and distributions. */
final class AmountWriter {
    private static final double ROUNDING = 1e-11;

    private final Dialect dialect;
    private final Set<String> frozen;
    private final Function<String, Value> outer;
    private final Map<String, Value> values = new HashMap<>();

    /** @param frozen takes each formula that openLCA would give another value */
    AmountWriter(Dialect dialect, List<ForeignParameter> globals, Set<String> frozen) {
        this(dialect, globals, frozen, Operations::constant);
    }

    private AmountWriter(
            Dialect dialect, List<ForeignParameter> parameters, Set<String> frozen, Function<String, Value> outer) {
        this.dialect = dialect;
        this.frozen = frozen;
        this.outer = outer;
        parameters.forEach(parameter -> values.put(
                dialect.spelling(parameter.name()).toLowerCase(Locale.ROOT),
                Value.of(parameter.amount().value())));
    }

    AmountWriter within(ForeignProcess process) {
        return new AmountWriter(dialect, process.parameters(), frozen, this::value);
    }

    private Value value(String name) {
        return values.containsKey(name) ? values.get(name) : outer.apply(name);
    }

    /** A multiple of an amount, in the fields of those names. */
    void write(ObjectNode owner, String valueField, String formulaField, Amount amount, double times) {
        double value = amount.value() * times;
        owner.put(valueField, value);
        if (!amount.formula().isEmpty() || times != 1) {
            String stated = amount.formula().isEmpty() ? String.valueOf(amount.value()) : amount.formula();
            String formula = dialect.of(times == 1 ? stated : "(" + stated + ")*" + times);
            if (Math.abs(new Operations(this::value).evaluate(formula) - value) <= ROUNDING * Math.abs(value)) {
                owner.put(formulaField, formula);
            } else {
                frozen.add(stated);
            }
        }
        Uncertainty spread = amount.uncertainty();
        if (spread instanceof Uncertainty.Lognormal lognormal) {
            distribution(owner, "LOG_NORMAL").put("geomMean", value).put("geomSd", lognormal.gsd());
        } else if (spread instanceof Uncertainty.Normal normal) {
            distribution(owner, "NORMAL").put("mean", value).put("sd", normal.sd() * times);
        } else if (spread instanceof Uncertainty.Triangular range) {
            distribution(owner, "TRIANGLE")
                    .put("minimum", range.min() * times)
                    .put("mode", value)
                    .put("maximum", range.max() * times);
        } else if (spread instanceof Uncertainty.Uniform range) {
            distribution(owner, "UNIFORM").put("minimum", range.min() * times).put("maximum", range.max() * times);
        }
    }

    private static ObjectNode distribution(ObjectNode owner, String kind) {
        return owner.putObject("uncertainty").put("distributionType", kind + "_DISTRIBUTION");
    }

    /** One that openLCA cannot spell keeps its own name in its description. */
    void write(ObjectNode entity, ForeignParameter parameter, String scope, Locale locale) {
        String name = dialect.spelling(parameter.name());
        String renamed = name.equals(parameter.name())
                ? ""
                : TEXT.get("parameter.own-name", parameter.name()).in(locale);
        entity.put("name", name).put("parameterScope", scope);
        Document.describe(entity, "description", renamed, parameter.description());
        write(entity, "value", "formula", parameter.amount(), 1);
        entity.put("isInputParameter", !entity.has("formula"));
    }
}
