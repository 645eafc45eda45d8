package org.heartwood.io.jsonld.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.FormulaException;

/** The amounts of one process. A stored amount may be older than its formula, so that is evaluated where it can be. */
final class Amounts {
    private static final int MOST_PASSES = 50;

    private final Map<String, Double> values = new HashMap<>();

    /** A process's own parameters hide the global ones. Names are the same in any letter case. */
    Amounts(List<JsonNode> global, JsonNode process) {
        Map<String, JsonNode> open = new HashMap<>();
        Stream.concat(global.stream(), Entities.all(process.path("parameters")))
                .forEach(parameter ->
                        open.put(parameter.path("name").asText().strip().toLowerCase(Locale.ROOT), parameter));
        boolean found = true;
        for (int pass = 0; pass < MOST_PASSES && found; pass++) {
            found = open.entrySet().removeIf(parameter -> {
                String formula = parameter.getValue().path("formula").asText();
                double value =
                        formula.isBlank() || Entities.flag(parameter.getValue(), "inputParameter", "isInputParameter")
                                ? Entities.number(parameter.getValue().path("value"))
                                : evaluate(formula);
                return !Double.isNaN(value) && values.put(parameter.getKey(), value) == null;
            });
        }
    }

    /** NaN if it uses a function, or a parameter that does. */
    double evaluate(String formula) {
        try {
            return Formula.parse(formula.toLowerCase(Locale.ROOT)).evaluate(values);
        } catch (FormulaException e) {
            return Double.NaN;
        }
    }
}
