package org.heartwood.io.ilcd.internal;

import static org.heartwood.io.ilcd.internal.IlcdReader.TEXT;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;

/** Reads the production stage, A1 to A3, from the values that ILCD+EPD gives for each module and scenario. */
final class Modules {
    /** Values that are printed to two digits may miss their total by so much. */
    private static final double ROUNDING = 0.05;

    private final Set<String> defaults;

    Modules(Xml process) {
        defaults = process.at("processInformation", "dataSetInformation", "other", "scenarios").all("scenario").stream()
                .filter(scenario -> scenario.attribute("default").matches("true|1"))
                .map(scenario -> scenario.attribute("name"))
                .collect(Collectors.toSet());
    }

    static List<Xml> amounts(Xml result) {
        return result.at("other").all("amount");
    }

    /** A1-A3 as declared, else the sum of its parts. NaN if one of those is blank, since a blank is not zero. */
    double production(Xml result) throws InputException {
        double whole = value(result, "A1\\W*(A2\\W*)?A?3");
        double sum = 0;
        double size = 0;
        for (String module : List.of("A1", "A2", "A3")) {
            double part = value(result, module);
            sum += part;
            size += Math.abs(part);
        }
        // Some programs fill the parts with zeros where only the whole is declared.
        if (size > 0 && Math.abs(whole - sum) > ROUNDING * size) {
            throw new InputException(TEXT.get("modules-disagree", whole, sum));
        }
        return Double.isNaN(whole) ? sum : whole;
    }

    /** The sum of those of A1, A2 and A3 that are not blank; NaN if all are. */
    double declaredParts(Xml result) throws InputException {
        return DoubleStream.of(value(result, "A1"), value(result, "A2"), value(result, "A3"))
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    /** Scenarios are alternatives, so the default one is taken and none are added. */
    private double value(Xml result, String module) throws InputException {
        List<Xml> declared = amounts(result).stream()
                .filter(amount ->
                        amount.attribute("module").matches(module) && !Double.isNaN(Xml.number(amount.text())))
                .toList();
        List<Xml> usual = declared.stream()
                .filter(amount -> defaults.contains(amount.attribute("scenario")))
                .toList();
        List<Double> values = (usual.isEmpty() ? declared : usual)
                .stream().map(amount -> Xml.number(amount.text())).distinct().toList();
        if (values.size() > 1) {
            throw new InputException(TEXT.get("scenarios", declared.get(0).attribute("module"), values));
        }
        return values.isEmpty() ? Double.NaN : values.get(0);
    }
}
