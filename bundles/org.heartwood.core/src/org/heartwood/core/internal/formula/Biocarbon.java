package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The CO2 that biomass holds: dry mass × carbon fraction × 44/12; and the benefit of storing it. */
final class Biocarbon {
    private static final double WEIGHT = 0.76;
    private static final double SHORTEST_YEARS = 2;
    private static final double LONGEST_YEARS = 25;

    private Biocarbon() {}

    static Workings co2(CalculationContext context, EvaluatedEntry line, FlowProperties properties) {
        Workings workings = Workings.of(context, line);
        Unit unit = line.unit();
        if (unit != null && unit.is(Dimension.AIR_DRY_MASS)) {
            workings.times("dry", unit.size() * FlowProperties.DRY_KG_PER_AIR_DRY_TONNE, "kg/" + unit, "", Unit.KG);
        } else {
            workings.convert(line.entry(), unit, Unit.KG, properties);
            if (line.has(Field.MOISTURE)) {
                String moisture = Numbers.brief(line.get(Field.MOISTURE, 0)) + "/100";
                workings.times(
                        "dry",
                        line.dryFraction(),
                        "",
                        line.isWetBasis() ? "1 − " + moisture : "1 / (1 + " + moisture + ")",
                        null);
            }
        }
        var cell = new FactorCell(workings, line.entry(), Field.CARBON_FRACTION, Category.CARBON_FRACTION);
        if (cell.isNumber()) {
            String typed = line.entry().get(Field.CARBON_FRACTION);
            workings.add(new Step(
                    Field.CARBON_FRACTION,
                    EvaluatedEntry.number(context, line.entry(), Field.CARBON_FRACTION, typed, Measure.FRACTION),
                    "kgC/kg",
                    Workings.working(typed),
                    null,
                    Step.Role.FACTOR,
                    Unit.KG));
        } else {
            Factor fraction = cell.factor();
            if (fraction != null) {
                workings.times(Field.CARBON_FRACTION, fraction.value(), fraction.unit(), fraction, Unit.KG);
            }
        }
        workings.timesInFactor("carbon", Gas.CO2_PER_CARBON, "kgCO2/kgC", "44/12");

        return workings;
    }

    /** Stock × 0.76 × life / 100. The weight holds from 2 to 25 years and is never extrapolated. */
    static Workings benefit(Workings stock, EvaluatedEntry line) {
        Workings workings = stock.copy();
        double life = workings.required(line, Field.LIFE);
        double years = life < SHORTEST_YEARS ? 0 : Math.min(life, LONGEST_YEARS);
        if (life < SHORTEST_YEARS || life > LONGEST_YEARS) {
            CalculationContext context = workings.context;
            workings.findings.add(new Finding(
                    "storage.life",
                    Severity.WARNING,
                    false,
                    context.standard().storage().clause(),
                    context.findings().place(line.entry(), Field.LIFE),
                    TEXT.get(life < SHORTEST_YEARS ? "storage.life-short" : "storage.life-long", life)));
        }
        workings.timesInFactor("weight", WEIGHT * years / 100, "", WEIGHT + " × " + Numbers.brief(years) + " / 100");

        return workings;
    }
}
