package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Methane from anaerobic treatment: ((COD removed − sludge) × Bo × MCF − recovered) × GWP. */
final class Wastewater {
    /** The name that its GWP is asked for by. */
    static final String GAS = Gas.CH4.key() + Gas.BIOGENIC;

    private static final Unit KG_COD = new Unit("kgCOD", Dimension.MASS, 1);

    private Wastewater() {}

    static Workings methane(CalculationContext context, EvaluatedEntry line, FlowProperties properties) {
        var workings = new Workings(context);
        if (line.has(Field.COD_REMOVED)) {
            workings.times(line, Field.COD_REMOVED, Unit.KG);
        } else {
            workings.amount(line);
            workings.convert(line.entry(), line.unit(), Unit.CUBIC_METRE, properties);
            double in = workings.required(line, Field.COD_IN);
            double out = workings.required(line, Field.COD_OUT);
            if (out > in) {
                String rule = "wastewater.cod-rises";
                workings.findings.add(new Finding(
                        rule,
                        Severity.ERROR,
                        false,
                        "",
                        context.findings().place(line.entry(), Field.COD_OUT),
                        TEXT.get(rule, out, in),
                        Finding.Cause.PHYSICAL));
            }
            workings.times(
                    "cod",
                    (in - out) / 1000,
                    "kg/m3",
                    "(" + Numbers.brief(in) + " − " + Numbers.brief(out) + ") / 1000",
                    Unit.KG);
        }
        deduct(workings, line, Field.SLUDGE);
        constant(workings, line, Field.BO, KG_COD);
        constant(workings, line, Field.MCF, null);
        deduct(workings, line, Field.METHANE_RECOVERED);
        context.factors()
                .gwp(GAS)
                .ifPresentOrElse(
                        gwp -> workings.weighs(new Burden.Emission(GasFlow.BIOGENIC_CH4, gwp)),
                        () -> workings.fault(
                                Finding.Cause.UNKNOWN_GAS, line.entry(), Field.FACTOR, "gas.unknown", GAS, ""));
        return workings;
    }

    private static void constant(Workings workings, EvaluatedEntry line, Field field, @Nullable Unit per) {
        Optional<Factor> usual =
                line.has(field) ? Optional.empty() : workings.context.factors().constant(field.key());
        usual.ifPresentOrElse(
                factor -> workings.times(field, factor.value(), per == null ? "" : factor.unit(), factor, per),
                () -> workings.times(line, field, null));
    }

    /** A deduction enters as the fraction that it leaves, which keeps the trace a product. */
    private static void deduct(Workings workings, EvaluatedEntry line, Field field) {
        double before = workings.quantity();
        double deduction = line.get(field, 0);
        if (deduction == 0) {
            return;
        }
        workings.onAmount = LinePart.Dependence.OTHER;
        if (deduction > before) {
            workings.fault(line.entry(), field, "wastewater.deduction", deduction, before);
        }
        workings.add(new Step(
                TEXT.get("step.less", field.label()),
                1 - deduction / before,
                "",
                "1 − " + Numbers.brief(deduction) + " / " + Numbers.brief(before),
                null));
    }
}
