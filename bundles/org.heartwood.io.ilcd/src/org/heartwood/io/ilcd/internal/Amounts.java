package org.heartwood.io.ilcd.internal;

import java.util.List;
import org.heartwood.core.Xml;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;

/** The amounts of one process's exchanges, each in its flow's reference unit. */
final class Amounts {
    /** Two statements of one amount may differ by so much through rounding. */
    private static final double ROUNDING = 0.01;

    private final Variables variables;
    private final Notes notes;
    private final List<DataSet.Remark> remarks;

    Amounts(Variables variables, Notes notes, List<DataSet.Remark> remarks) {
        this.variables = variables;
        this.notes = notes;
        this.remarks = remarks;
    }

    /** NaN if it has none. */
    double of(Xml exchange, Flows.Known known) {
        if (!known.statesSize()) {
            notes.assumed("flow-size", known.flow().name());
        }
        double entered = entered(exchange, known);
        return known.size() * (Double.isFinite(entered) ? entered : stated(exchange, known));
    }

    /**
     * openLCA adds the amount as it was entered, with its unit and property. That goes first, as in its own import: for
     * another property than the reference, its resulting amount is multiplied by the ratio that it should be divided by.
     */
    private static double entered(Xml exchange, Flows.Known known) {
        return exchange.attribute("unitId").isEmpty()
                ? Double.NaN
                : known.properties().stream()
                        .filter(property -> property.id().equals(exchange.attribute("propertyId")))
                        .mapToDouble(property -> Xml.number(exchange.attribute("amount"))
                                * property.units().sizes().getOrDefault(exchange.attribute("unitId"), Double.NaN)
                                / property.value())
                        .findFirst()
                        .orElse(Double.NaN);
    }

    /** The resulting amount is the mean amount times the variable, if one is named. */
    private double stated(Xml exchange, Flows.Known known) {
        String name = exchange.at("referenceToVariable").text();
        Variables.Value variable = name.isEmpty() ? new Variables.Value(1, false) : variables.get(name);
        double product = Xml.number(exchange.at("meanAmount").text()) * variable.number();
        String text = exchange.at("resultingAmount").text();
        if (text.isEmpty()) {
            if (variable.stored()) {
                remarks.add(new DataSet.Remark(Doubt.FORMULA, name));
            }
            return product;
        }
        double resulting = Xml.number(text);
        String property = exchange.attribute("propertyId");
        // openLCA's variable is in the unit that was entered, so the two need not agree there.
        boolean disputed = property.isEmpty()
                ? Math.abs(resulting - product) > ROUNDING * Math.abs(product)
                : !property.equals(known.reference().id());
        if (disputed) {
            notes.assumed(
                    property.isEmpty() ? "resulting-amount" : "entered-unit",
                    known.flow().name());
            remarks.add(
                    new DataSet.Remark(Doubt.TWO_AMOUNTS, known.flow().name().en()));
        }
        return resulting;
    }
}
