package org.heartwood.edit.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.internal.formula.PluginValues;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Typed;
import org.heartwood.model.Element;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.FormulaException;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;

/** The values of what is typed, with the parameters that a row sees. They do not wait for a result, and exist for every product's rows. */
final class Formulas {
    /** A number of more characters is rounded. */
    private static final int LONGEST = 9;

    private static final double LEAST_GROUPED = 1e4;

    private record Asked(String scope, String text, Optional<Measure> measure) {}

    private final Map<Asked, Optional<Value>> known = new HashMap<>();
    private final Map<List<String>, Parameter> parameters = new HashMap<>();
    private final Map<Parameter, Double> values = new HashMap<>();

    Formulas(Study study) {
        study.getParameters()
                .forEach(parameter -> parameters.putIfAbsent(
                        List.of(scope(parameter), Fields.get(parameter, Field.NAME)), parameter));
    }

    /** Empty if the text is no formula, or has no value. With a measure, a unit after the formula counts in the number. */
    Optional<Value> value(Element row, String text, Optional<Measure> measure) {
        double plain = Formula.plainNumber(text);
        if (!Double.isNaN(plain)) {
            return Optional.of(new Value(isHardToRead(text, plain) ? Grouped.brief(plain) : text, plain));
        }
        var key = new Asked(scope(row), text, measure);
        // Not computeIfAbsent, since a formula asks for its parameters' values in turn.
        if (!known.containsKey(key)) {
            known.put(key, evaluate(row, text, measure));
        }
        return known.get(key);
    }

    /** In the unit of a plug-in's field, which heads its column, if the unit of the text or of its one parameter converts. */
    Optional<Value> value(Element row, String text, PluginField field) {
        Optional<Value> value = value(row, text, Optional.empty());
        if (value.isEmpty() || !Double.isNaN(Formula.plainNumber(text))) {
            return value;
        }
        String unit = Typed.tryParse(text)
                .map(Typed::unit)
                .filter(own -> !own.isEmpty())
                .or(() -> named(row, text).map(parameter -> Fields.get(parameter, Field.UNIT)))
                .orElse("");
        double number = value.get().number() * PluginValues.size(unit, field).orElse(Double.NaN);
        return Double.isNaN(number) ? value : Optional.of(new Value(Grouped.brief(number), number));
    }

    private static boolean isHardToRead(String typed, double value) {
        return typed.length() > LONGEST || Math.abs(value) >= LEAST_GROUPED;
    }

    private Optional<Value> evaluate(Element row, String text, Optional<Measure> measure) {
        try {
            Typed typed = Typed.parse(text);
            Map<String, Double> used = new HashMap<>();
            typed.formula().names().forEach(name -> used.put(name, parameter(row, name)));
            double value = typed.formula().evaluate(used);
            String unit = typed.unit();
            return Optional.of(new Value(
                    Grouped.brief(value) + (unit.isEmpty() || unit.equals("%") ? "" : " ") + unit,
                    unit.isEmpty() || measure.isEmpty()
                            ? value
                            : measure.get().convert(value, unit).orElse(value)));
        } catch (FormulaException e) {
            return Optional.empty();
        }
    }

    /** The sum of the months; empty if one of them has no value. */
    Optional<Value> sum(Element row, String months) {
        double sum = Typed.months(months).stream()
                .filter(month -> !month.isBlank())
                .mapToDouble(month -> number(row, month.strip()))
                .sum();
        return Double.isNaN(sum) ? Optional.empty() : Optional.of(new Value(Grouped.brief(sum), sum));
    }

    private double number(Element row, String text) {
        return value(row, text, Field.AMOUNT.measure()).map(Value::number).orElse(Double.NaN);
    }

    private static String scope(Element element) {
        return Elements.scope(element).map(Element::getId).orElse("");
    }

    private Optional<Parameter> named(Element row, String name) {
        List<String> own = List.of(scope(row), name);
        List<String> key = parameters.containsKey(own) ? own : List.of("", name);
        return parameters.containsKey(key) ? Optional.of(parameters.get(key)) : Optional.empty();
    }

    private double parameter(Element row, String name) {
        return named(row, name).map(this::valueOf).orElse(Double.NaN);
    }

    private double valueOf(Parameter parameter) {
        if (!values.containsKey(parameter)) {
            // It stays NaN if the definition is circular.
            values.put(parameter, Double.NaN);
            String months = Fields.get(parameter, Field.MONTHLY);
            values.put(
                    parameter,
                    months.isEmpty()
                            ? number(parameter, Fields.get(parameter, Field.AMOUNT))
                            : sum(parameter, months).map(Value::number).orElse(Double.NaN));
        }
        return values.get(parameter);
    }
}
