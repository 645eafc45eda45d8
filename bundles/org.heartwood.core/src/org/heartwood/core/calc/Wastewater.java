package org.heartwood.core.calc;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Optional;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Unit;

/** Methane from anaerobic treatment: ((COD removed − sludge) × Bo × MCF − recovered) × GWP. */
final class Wastewater {
    static final String GAS = "CH4 biogenic";

    private Wastewater() {}

    static Workings methane(CalculationContext run, EvaluatedEntry line, FlowProperties properties) {
        var workings = new Workings(run);
        if (line.has(Field.COD_REMOVED)) {
            workings.times(line, Field.COD_REMOVED);
        } else {
            workings.amount(line);
            workings.convert(line.entry, line.unit, Unit.CUBIC_METRE, properties);
            double in = workings.required(line, Field.COD_IN);
            double out = workings.required(line, Field.COD_OUT);
            if (out > in) {
                workings.warn(line.entry, Field.COD_OUT, "wastewater.cod-rises", out, in);
            }
            workings.times(
                    "cod",
                    (in - out) / 1000,
                    "kg/m3",
                    "(" + Numbers.brief(in) + " − " + Numbers.brief(out) + ") / 1000");
        }
        deduct(workings, line, Field.SLUDGE);
        constant(workings, line, Field.BO);
        constant(workings, line, Field.MCF);
        deduct(workings, line, Field.METHANE_RECOVERED);
        run.factors
                .gwp(GAS)
                .ifPresentOrElse(
                        gwp -> workings.times(TEXT.get("step.gwp"), gwp.value(), gwp.unit(), gwp),
                        () -> workings.fault(line.entry, Field.FACTOR, "gas.unknown", GAS, ""));
        return workings;
    }

    private static void constant(Workings workings, EvaluatedEntry line, Field field) {
        Optional<Factor> usual = line.has(field) ? Optional.empty() : workings.run.factors.constant(field.key());
        usual.ifPresentOrElse(
                factor -> workings.times(field, factor.value(), factor.unit().equals("1") ? "" : factor.unit(), factor),
                () -> workings.times(line, field));
    }

    /** A deduction enters as the fraction that it leaves, which keeps the trace a product. */
    private static void deduct(Workings workings, EvaluatedEntry line, Field field) {
        double before = workings.value();
        double deduction = line.get(field, 0);
        if (deduction == 0) {
            return;
        }
        workings.onAmount = LinePart.Dependence.OTHER;
        if (deduction > before) {
            workings.fault(line.entry, field, "wastewater.deduction", deduction, before);
        }
        workings.steps.add(new Step(
                TEXT.get("step.less", field.label()),
                1 - deduction / before,
                "",
                "1 − " + Numbers.brief(deduction) + " / " + Numbers.brief(before),
                null));
    }
}
