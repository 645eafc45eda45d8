package org.heartwood.core.calc;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;

/**
 * One part of a line on its process's own base, before allocation and scaling.
 *
 * @param steps as the standard has them
 * @param findings those that matter if the figure does
 */
record LinePart(
        Activity activity,
        Stage stage,
        boolean inMethod,
        boolean cutOff,
        List<Step> steps,
        double value,
        Dependence onAmount,
        List<Finding> findings) {
    /** How the figure follows its line's amount. */
    enum Dependence {
        NONE,
        PROPORTIONAL,
        OTHER
    }

    static LinePart of(Activity activity, Workings workings) {
        Standard standard = workings.run.standard;
        boolean inMethod =
                standard.counts(activity) && (activity.part() != Activity.Part.SUPPLY || standard.countsFuelSupply());
        List<Step> usual = List.copyOf(workings.steps);
        List<Step> steps = standard.evaluate(activity, usual);
        return new LinePart(
                activity,
                stage(standard, activity),
                inMethod,
                activity.line().has(Field.CUT_OFF),
                List.copyOf(steps),
                Step.product(steps),
                steps == usual ? workings.onAmount : Dependence.OTHER,
                List.copyOf(workings.findings));
    }

    boolean isMemo() {
        return activity.part() != Activity.Part.OWN && activity.part() != Activity.Part.SUPPLY;
    }

    private static Stage stage(Standard standard, Activity activity) {
        EntryType type = activity.type();
        if (type == EntryType.STORAGE) {
            return Stage.USE;
        }
        Optional<Stage> stated = activity.line().stage();
        if (stated.isPresent() || activity.processStage() != Stage.PRODUCTION) {
            return stated.orElse(activity.processStage());
        }
        Stage usual = Stage.PRODUCTION;
        if (activity.isTransport() && !type.isWaste()) {
            usual = Stage.INBOUND;
        } else if (type.isMaterial() && !activity.line().has(Field.PROVIDER)) {
            usual = Stage.MATERIALS;
        }
        return standard.stage(activity, usual);
    }

    double amount() {
        return activity.numbers().getOrDefault(Field.AMOUNT, Double.NaN);
    }

    /** The line's own emission or draw, as opposed to its haulage, supply or memo. */
    boolean isOwn() {
        return activity.part() == Activity.Part.OWN && !activity.isHaulage();
    }

    /** The leg of haulage, or else the line. */
    Entry entry() {
        Entry leg = activity.leg();
        return leg == null ? activity.line() : leg;
    }
}
