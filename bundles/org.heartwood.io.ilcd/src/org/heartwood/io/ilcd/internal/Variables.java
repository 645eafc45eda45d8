package org.heartwood.io.ilcd.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.heartwood.core.Limit;
import org.heartwood.core.Xml;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.FormulaException;

/** The variables of one process. Their names are read in any case, as the programs that write them do. */
final class Variables {
    /** ILCD gives formulas no grammar, and programs differ on a^b^c and on -a^b. */
    private static final Pattern AMBIGUOUS =
            Pattern.compile("\\^\\s*-?([\\w.\\s]+|\\(.*\\)\\s*)\\^|(^|[-+*/(])\\s*-([\\w.\\s]+|\\(.*\\)\\s*)\\^");

    /** {@code stored} if it rests on a formula that could not be evaluated. The number is NaN if there is none. */
    record Value(double number, boolean stored) {
        static final Value NONE = new Value(Double.NaN, false);
    }

    private final Map<String, Xml> defined = new HashMap<>();
    private final Map<String, Value> values = new HashMap<>();

    Variables(Xml relations) {
        relations.all("variableParameter").forEach(each -> defined.put(key(each.attribute("name")), each));
    }

    Value get(String name) {
        return get(key(name), 0);
    }

    private Value get(String key, int depth) {
        if (!values.containsKey(key) && depth < Limit.DEPTH.most()) {
            // A formula that leads back to itself finds no number.
            values.put(key, Value.NONE);
            values.put(key, evaluate(defined.getOrDefault(key, Xml.NONE), depth));
        }
        return values.getOrDefault(key, Value.NONE);
    }

    private Value evaluate(Xml variable, int depth) {
        String text = variable.at("formula").text();
        var stored = new Value(Flows.meanValue(variable), !text.isEmpty());
        if (text.isEmpty() || AMBIGUOUS.matcher(text).find()) {
            return stored;
        }
        try {
            Formula formula = Formula.parse(text);
            Map<String, Double> numbers = new HashMap<>();
            boolean doubtful = false;
            for (String name : formula.names()) {
                Value value = get(key(name), depth + 1);
                numbers.put(name, value.number());
                doubtful |= value.stored();
            }
            return new Value(formula.evaluate(numbers), doubtful);
        } catch (FormulaException e) {
            return stored;
        }
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
