package org.heartwood.core.internal.review;

import org.heartwood.core.gas.Gas;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;

/** The typed factor of a waste, in kg CO2e per kg, against the most that its carbon can give. */
record WasteFactors(Audit audit, LineLimits limits) {
    /** What the plant that treats the waste may add with its fuel and power, unless the factor is direct. */
    private static final double OF_PLANT = 0.6;

    /** No waste has a lower limit, so the name of one with a lower factor is not read. */
    private static final double LEAST_LIMIT = 0.5;

    void review(LineResult figure, double perKg) {
        Entry line = figure.line();
        if (figure.gross() < 0) {
            double times = perKg / LineLimits.most(audit.kindsOfName.ofWaste(line), Plausibility.MOST_PER_KG);
            limits.test(
                    Limit.CREDIT,
                    figure,
                    times,
                    times > Limit.MATERIAL_FACTOR.most ? Severity.ERROR : Audit.unlessNoted(line));
        } else if (!treatment(figure, perKg)) {
            stack(figure, perKg);
        }
    }

    /** The least kg CO2e per declared unit that the factor has for the waste's own gases. */
    static double released(LineResult waste) {
        return waste.gross() - (isDirect(waste.line()) ? 0 : OF_PLANT * Balances.kilograms(waste));
    }

    private static boolean isDirect(Entry waste) {
        return waste.get(Field.FACTOR_BOUNDARY).equals("direct");
    }

    /** Only dry matter rots. Wet waste takes more fuel to burn, so there its moisture sets no limit. */
    private boolean treatment(LineResult figure, double perKg) {
        Entry line = figure.line();
        double perDry = perKg / Balances.dryFraction(figure);
        if (!(perDry > Limit.BURNING_FACTOR.most)) {
            return false;
        }
        Entry product = audit.figures.product();
        Limit limit = Limit.ofWaste(
                line,
                audit.kindsOfName,
                figure.stage() == Stage.END_OF_LIFE && product != null && Substances.isDry(product, audit.kindsOfName));
        return limits.test(limit, figure, limit.most > Limit.BURNING_FACTOR.most ? perDry : perKg);
    }

    /** Waste that is burnt, or is buried and cannot rot, releases at most its own carbon as CO2. */
    private void stack(LineResult figure, double perKg) {
        Entry line = figure.line();
        double released = isDirect(line) ? perKg / Balances.dryFraction(figure) : perKg - OF_PLANT;
        if (released > LEAST_LIMIT
                && (Substances.isBurnt(line)
                        || Substances.isLandfilled(line)
                                && Limit.ofWaste(line, audit.kindsOfName, false) == Limit.INERT_FACTOR)) {
            double carbon = Matter.of(1, line, figure.activity().numbers(), audit.kindsOfName.ofRemains(line))
                    .carbon();
            limits.test(Limit.STACK_FACTOR, figure, released / Gas.CO2_PER_CARBON / carbon);
        }
    }
}
