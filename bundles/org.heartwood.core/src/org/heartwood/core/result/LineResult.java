package org.heartwood.core.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.SourceStudy;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/**
 * One figure of the inventory, per declared unit.
 *
 * @param term the standard's symbol for it, or ""
 * @param value empty if it cannot be calculated: missing is never zero
 * @param clause where the standard gives its formula, or ""
 * @param credit what the value is net of, as a positive number: all of a negative value, and what negative links take
 *     from a positive one; zero unless it is counted
 * @param unit of the value: kgCO2e, or that of another indicator
 */
public record LineResult(
        ProcessEntry process,
        Activity activity,
        Stage stage,
        String term,
        Status status,
        OptionalDouble value,
        List<Step> steps,
        String clause,
        double credit,
        Mass mass,
        String unit) {

    /**
     * The goods of a line, in kg per declared unit. Each is NaN if it is unknown, and for haulage, supply and memos.
     *
     * @param bought with the losses of the line and of the assemblies above it
     * @param kept what is left of it in the product and its packaging; 0 for a line of any other process
     */
    public record Mass(double bought, double kept) {
        public static final Mass UNKNOWN = new Mass(Double.NaN, Double.NaN);
    }

    private static final Map<Unit, Unit> FINER_UNITS =
            Map.of(Unit.TONNE, Unit.KG, unit("10^4Nm3"), unit("Nm3"), unit("MWh"), Unit.KWH);

    public LineResult {
        credit = status == Status.COUNTED ? credit : 0;
    }

    public LineResult(
            ProcessEntry process,
            Activity activity,
            Stage stage,
            String term,
            Status status,
            OptionalDouble value,
            List<Step> steps,
            String clause,
            double credit) {
        this(
                process,
                activity,
                stage,
                term,
                status,
                value,
                steps,
                clause,
                credit,
                Mass.UNKNOWN,
                Result.FOOTPRINT.unit());
    }

    /** A figure whose process no negative link draws on. */
    public LineResult(
            ProcessEntry process,
            Activity activity,
            Stage stage,
            String term,
            Status status,
            OptionalDouble value,
            List<Step> steps,
            String clause) {
        this(process, activity, stage, term, status, value, steps, clause, Math.max(0, -value.orElse(0)));
    }

    public Entry line() {
        return activity.line();
    }

    public boolean counted() {
        return status == Status.COUNTED;
    }

    /** Whether it is an emission or a resource that a carbon footprint has nothing to do with, such as SO2 or water. */
    public boolean isOtherFlow() {
        return status == Status.OUTSIDE_METHOD
                && activity.type().isElementary()
                && activity.gas().isEmpty()
                && !activity.isHaulage()
                && !line().has(Field.FACTOR)
                && tabledFactor().isEmpty();
    }

    /** The line's data quality rating, if it is scored. */
    public OptionalDouble dqr() {
        if (!activity.numbers().containsKey(Field.TIR)) {
            return OptionalDouble.empty();
        }
        double sum = Stream.of(Field.TIR, Field.TER, Field.GER)
                .mapToDouble(score -> activity.numbers().getOrDefault(score, Double.NaN))
                .sum();
        return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum / 3);
    }

    /**
     * Whether its data are secondary: it is scored, or it rests on a library's emission factor or fuel, or on a typed factor
     * that is not said to be measured or the supplier's.
     */
    public boolean secondary() {
        return dqr().isPresent()
                || tabledFactor().isPresent()
                || typedRank().filter(rank -> !rank.isPrimary()).isPresent();
    }

    /** Whether it counts and has no attached document. A derived amount rests on other lines, and needs none. */
    @Internal
    public boolean lacksEvidence() {
        return gross() != 0 && !line().isEvidenced() && !line().has(Field.DERIVED);
    }

    /** The library's emission factor or fuel that it rests on. */
    public Optional<Factor> tabledFactor() {
        for (Step step : steps) {
            Factor factor = step.factor();
            if (factor != null && (factor.isEmissionFactor() || factor.category() == Category.FUEL)) {
                return Optional.of(factor);
            }
        }
        return Optional.empty();
    }

    /** What the study behind its factor hands on, if the factor is a study's product. */
    public Optional<SourceStudy> sourceStudy() {
        return tabledFactor().flatMap(factor -> factor.provenance().study());
    }

    /** Its emission factor, if that is typed as a number. */
    public Optional<Step> typedFactor() {
        for (Step step : steps) {
            Field field = step.field();
            if (step.factor() == null && field != null && field.holdsFactor() && !Double.isNaN(step.value())) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }

    /**
     * What a line says of its factor's origin holds for its own factor, and not for its haulage's. It never makes a
     * supply factor primary, since "measured" on a fuel may mean its calorific value.
     */
    Optional<FactorRank> typedRank() {
        return typedFactor().map(step -> {
            FactorRank said = FactorRank.ofTyped(line());
            return step.field() == Field.FACTOR
                            || step.field() == Field.SUPPLY_FACTOR
                                    && Double.isNaN(Formula.plainNumber(line().get(Field.FACTOR)))
                                    && !said.isPrimary()
                    ? said
                    : FactorRank.UNSTATED;
        });
    }

    /** The library entries that the figure rests on. */
    public List<Factor> factors() {
        List<Factor> factors = new ArrayList<>();
        for (Step step : steps) {
            Factor factor = step.factor();
            if (factor != null && !factors.contains(factor)) {
                factors.add(factor);
            }
        }
        return factors;
    }

    /** What it adds to the gross emissions. */
    public double gross() {
        return counted() ? value.orElseThrow() : 0;
    }

    public static double gross(Collection<LineResult> lines) {
        double sum = 0;
        for (LineResult line : lines) {
            sum += line.gross();
        }
        return sum;
    }

    /** What it emits before credits, which is never negative. */
    public double beforeCredits() {
        double emitted = gross() + credit;
        // A figure that is all credit leaves only rounding.
        return emitted > 1e-12 * credit ? emitted : 0;
    }

    public static double beforeCredits(Collection<LineResult> lines) {
        double sum = 0;
        for (LineResult line : lines) {
            sum += line.beforeCredits();
        }
        return sum;
    }

    public static double credits(Collection<LineResult> lines) {
        double sum = 0;
        for (LineResult line : lines) {
            sum += line.credit;
        }
        return sum;
    }

    public List<Step> steps(Step.Role role) {
        return steps.stream().filter(step -> step.role() == role).toList();
    }

    /** The activity data per declared unit, in {@link #activityUnit}. Times {@link #factor} they give the figure. */
    public double activityData() {
        return product(false);
    }

    /** In {@link #unit} per {@link #activityUnit}. */
    public double factor() {
        return product(true);
    }

    /** Of the steps that {@link #isOfFactor} holds for, or of the others, in one pass. */
    private double product(boolean ofFactor) {
        double product = 1;
        boolean afterFactor = false;
        for (Step step : steps) {
            afterFactor |= step.role() == Step.Role.FACTOR;
            if (ofFactor == (step.role() == Step.Role.FACTOR || afterFactor && step.role() == Step.Role.CONVERSION)) {
                product *= step.value();
            }
        }
        // Adding zero turns the -0.0 of an empty credit into 0.
        return product + 0.0;
    }

    /** A conversion between two parts of a factor, such as MJ to GJ after a calorific value, belongs to the factor. */
    public boolean isOfFactor(Step step) {
        return step.role() == Step.Role.FACTOR
                || step.role() == Step.Role.CONVERSION
                        && steps.stream()
                                .takeWhile(earlier -> earlier != step)
                                .anyMatch(earlier -> earlier.role() == Step.Role.FACTOR);
    }

    /** The unit that its factor is per. Empty if the line's own unit is at fault. */
    public Optional<Unit> basis() {
        Unit basis = null;
        for (Step step : steps) {
            basis = step.basis() == null ? basis : step.basis();
            if (step.role() == Step.Role.FACTOR) {
                break;
            }
        }
        return Optional.ofNullable(basis);
    }

    /** The symbol of {@link #basis}, else the line's unit as it was typed. */
    public String activityUnit() {
        return basis().map(Unit::symbol).orElse(line().get(Field.UNIT));
    }

    /** Whether it is power that is bought or made, by its type or its library's factor, and counts. */
    public boolean isElectricity() {
        return counted()
                && (activity.isOwn(EntryType.ELECTRICITY, EntryType.MACHINE)
                        || activity.isOwn(activity.type())
                                && !activity.type().isCredit()
                                && tabledFactor()
                                        .filter(factor -> factor.category() == Category.ELECTRICITY)
                                        .isPresent())
                && activityData() != 0;
    }

    /** The part of its process that one declared unit takes: the allocation share times the scale. */
    public double perDeclaredUnit() {
        double share = 1;
        double scale = 1;
        for (Step step : steps) {
            share *= step.role() == Step.Role.SHARE ? step.value() : 1;
            scale *= step.role() == Step.Role.SCALE ? step.value() : 1;
        }
        return share * scale + 0.0;
    }

    /** The step that a field of the line or its leg enters as. */
    public Optional<Step> step(Field field) {
        for (Step step : steps) {
            if (step.field() == field) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }

    /** In a smaller unit where the factor's own would leave a row of zeros. */
    public Message describeActivity() {
        return locale -> Numbers.rounded(activityData() * finer()) + " "
                + UnitNames.of(shownUnit()).in(locale);
    }

    /** Per the unit of {@link #describeActivity}. */
    public Message describeFactor() {
        if (value.isEmpty() && !unit.equals(Result.FOOTPRINT.unit())) {
            return Status.UNASSESSED.label();
        }
        String per = shownUnit();
        return locale -> Numbers.rounded(factor() / finer()) + " " + unit + "/"
                + UnitNames.of(per.contains("*") ? "(" + per + ")" : per).in(locale);
    }

    private String shownUnit() {
        return finerUnit().map(Unit::symbol).orElse(activityUnit());
    }

    /** Heat is in GJ, as in the standards' formulas, so that a table has one unit for it. */
    private Optional<Unit> finerUnit() {
        if ((activity.type().isHeat() || activity.type() == EntryType.HEAT_EXPORT)
                && activityUnit().equals("MJ")) {
            return basis().map(unit -> Unit.GJ);
        }
        return basis().filter(unit -> Math.abs(activityData()) < 0.1 && FINER_UNITS.containsKey(unit))
                .map(FINER_UNITS::get);
    }

    private double finer() {
        return finerUnit()
                .map(shown -> basis().orElseThrow().size() / shown.size())
                .orElse(1.0);
    }

    private static Unit unit(String symbol) {
        return Unit.parse(symbol).orElseThrow();
    }
}
