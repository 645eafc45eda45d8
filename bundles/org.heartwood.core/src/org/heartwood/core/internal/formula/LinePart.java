package org.heartwood.core.internal.formula;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.display.LineStage;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Unit;

/**
 * One activity of a line, on its process's own base, before allocation and scaling: the line's own, a leg of haulage, a
 * fuel's supply or a memo. 2 t hauled 50 km is a quantity of 100 t·km, and its burden is what one t·km causes.
 *
 * @param steps whose product is the quantity
 * @param quantity in the unit that the burden is per; for a linked line, in its provider's unit
 * @param unit of the quantity; null if it is at fault
 * @param findings which are reported only if the part lies inside the boundary and the method
 * @param kilograms the mass of the line's amount, before any loss; NaN if it is unknown, and for haulage, supply and memos
 * @param boughtPerKept what the line's loss multiplies its amount by
 */
public record LinePart(
        Activity activity,
        Stage stage,
        boolean inMethod,
        boolean cutOff,
        List<Step> steps,
        double quantity,
        @Nullable Unit unit,
        Burden burden,
        Dependence onAmount,
        List<Finding> findings,
        double kilograms,
        double boughtPerKept) {

    /** How the quantity follows its line's amount. */
    public enum Dependence {
        NONE,
        PROPORTIONAL,
        OTHER
    }

    static LinePart of(Activity activity, Workings workings, double kilograms, double boughtPerKept) {
        Standard standard = workings.context.standard();
        boolean inMethod = workings.burden != Burden.Plain.OTHER_FLOW
                && standard.counts(activity.asOrdinary())
                && (activity.part() != Activity.Part.SUPPLY || standard.countsFuelSupply());
        List<Step> usual = Steps.copyOf(workings.steps);
        // A standard evaluates any other part together with its factor, in the characterisation.
        Steps steps =
                Steps.copyOf(workings.burden == Burden.Plain.OF_PROVIDER ? standard.evaluate(activity, usual) : usual);
        return new LinePart(
                activity,
                stage(standard, activity),
                inMethod,
                activity.line().has(Field.CUT_OFF),
                steps,
                steps.product(),
                workings.unit,
                workings.burden,
                steps == usual ? workings.onAmount : Dependence.OTHER,
                workings.findings.list(),
                kilograms,
                boughtPerKept);
    }

    public boolean isMemo() {
        Activity.Part part = activity.part();
        return part == Activity.Part.BIOGENIC || part == Activity.Part.STOCK || part == Activity.Part.BENEFIT;
    }

    private static Stage stage(Standard standard, Activity activity) {
        Activity.Part part = activity.part();
        if (part.isRecycling() && part != Activity.Part.RECYCLED_CONTENT && activity.type() != EntryType.WASTE) {
            return Stage.END_OF_LIFE;
        }
        Optional<Stage> fixed = LineStage.fixed(activity.line(), activity.processStage());
        return fixed.isPresent()
                ? fixed.get()
                : standard.stage(activity.asOrdinary(), LineStage.usual(activity.line(), activity.isHaulage()));
    }

    public double amount() {
        return activity.numbers().getOrDefault(Field.AMOUNT, Double.NaN);
    }

    /** The line's own emission or draw, as opposed to its haulage, supply or memo. */
    public boolean isOwn() {
        return activity.part() == Activity.Part.OWN && !activity.isHaulage();
    }

    /** The leg of haulage, or else the line. */
    public Entry entry() {
        Entry leg = activity.leg();
        return leg == null ? activity.line() : leg;
    }
}
