package org.heartwood.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.calc.Calculation;
import org.heartwood.core.calc.Derivatives;
import org.heartwood.core.calc.Input;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;

/** Every amount, distance, factor and parameter, by its effect on the footprint, largest first. */
public record Sensitivity(Inventory study, Result result, List<Effect> effects) {
    /** How far each input is moved, as a fraction. */
    public static final double STEP = 0.1;

    /** So many of the steepest inputs are calculated whatever it takes: more than any table lists. */
    private static final int ALWAYS = 25;

    /** Solves times entries of the system. It is a count, not a time, so that every machine gives the same figures. */
    private static final long MOST_WORK = 25_000_000;

    /**
     * What one input does, in kg CO2e per declared unit.
     *
     * @param slope the input times the derivative by it
     * @param low the change with the input a step lower, and {@code high} a step higher; NaN if the study then has no
     *     solution, or a number leaves its range
     * @param calculated false if the study is too large to be solved again for this input; both changes are then NaN
     */
    public record Effect(Input input, double slope, double low, double high, boolean calculated) {
        /** The larger change, by size. */
        public double reach() {
            return Math.max(size(low), size(high));
        }

        /** Whether both steps have a figure. */
        public boolean complete() {
            return !Double.isNaN(low) && !Double.isNaN(high);
        }

        /** Where a figure is missing, the slope stands in for it. */
        private double rank() {
            return complete() ? reach() : Math.max(reach(), STEP * size(slope));
        }
    }

    /** The study is as {@link Calculator#scoped} gives it. */
    public static Sensitivity of(Catalog catalog, Inventory study, String variant) throws InputException {
        return of(catalog, study, variant, MOST_WORK);
    }

    /** With another limit to the work spent on solving again, which goes to the steepest inputs first. */
    public static Sensitivity of(Catalog catalog, Inventory study, String variant, long mostWork)
            throws InputException {
        var response = new Derivatives(new Calculation(catalog, study, study.variant(variant)));
        List<Input> inputs =
                response.inputs().stream().filter(Sensitivity::isMoved).toList();
        double[] slopes = inputs.stream().mapToDouble(response::slope).toArray();
        List<Integer> steepestFirst = IntStream.range(0, slopes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -size(slopes[i])))
                .toList();
        var effects = new Effect[slopes.length];
        for (int rank = 0; rank < slopes.length; rank++) {
            int i = steepestFirst.get(rank);
            effects[i] = effect(response, inputs.get(i), slopes[i], rank < ALWAYS || response.work() < mostWork);
        }
        return new Sensitivity(
                study,
                response.result(),
                Arrays.stream(effects)
                        .filter(effect -> effect.rank() != 0 || effect.input.kind() == Input.Kind.PARAMETER)
                        .sorted(Comparator.comparingDouble(effect -> -effect.rank()))
                        .toList());
    }

    /** An output of exactly 1 is what its process is stated per, and no measurement. */
    private static boolean isMoved(Input input) {
        return input.value() != 0
                && !Double.isNaN(input.value())
                && !(input.kind() == Input.Kind.OUTPUT && input.value() == 1);
    }

    private static Effect effect(Derivatives response, Input input, double slope, boolean maySolve) {
        List<OptionalDouble> changes = response.changes(input, maySolve, 1 - STEP, 1 + STEP);
        return changes.stream().allMatch(OptionalDouble::isPresent)
                ? new Effect(
                        input,
                        slope,
                        changes.get(0).getAsDouble(),
                        changes.get(1).getAsDouble(),
                        true)
                : new Effect(input, slope, Double.NaN, Double.NaN, false);
    }

    private static double size(double change) {
        return Double.isNaN(change) ? 0 : Math.abs(change);
    }
}
