package org.heartwood.analysis;

import static org.heartwood.analysis.Breakdowns.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.derivative.Derivatives;
import org.heartwood.core.internal.derivative.Input;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Every amount, distance, factor and parameter, by its effect on the footprint, largest first. */
public record Sensitivity(Calculations calculations, Result result, List<Effect> effects) {
    /** How far each input is moved, as a fraction. */
    public static final double STEP = 0.1;

    /** So many of the steepest inputs are calculated whatever it takes: more than any table lists. */
    private static final int ALWAYS = 25;

    /** The most work spent on solving again, as solves × entries of the system. It is a count, not a time, so that every machine gives the same figures. */
    private static final long MOST_WORK = 25_000_000;

    /**
     * What one input does, in the result's unit per declared unit.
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
        return of(catalog, study, variant, Progress.NONE);
    }

    public static Sensitivity of(Catalog catalog, Inventory study, String variant, Progress progress)
            throws InputException {
        return of(new Calculations(catalog, study), variant, progress);
    }

    public static Sensitivity of(Calculations calculations, String variant, Progress progress) throws InputException {
        return of(calculations, variant, MOST_WORK, input -> true, progress);
    }

    /** With another limit to the work spent on solving again, which goes to the steepest inputs first. */
    public static Sensitivity of(Catalog catalog, Inventory study, String variant, long mostWork)
            throws InputException {
        return of(new Calculations(catalog, study), variant, mostWork, input -> true, Progress.NONE);
    }

    static Sensitivity of(
            Calculations calculations, String variant, long mostWork, Predicate<Input> listed, Progress progress)
            throws InputException {
        progress.begin(TEXT.get("task.sensitivity"));
        var response = new Derivatives(calculations.of(variant, progress.part(0, 0.3)), progress);
        Set<String> fixed = structure(response.result().figures());
        List<Input> inputs = response.inputs().stream()
                .filter(input -> isMoved(input) && !fixed.contains(input.key()))
                .toList();
        double[] slopes = new double[inputs.size()];
        Progress sloping = progress.part(0.4, 0.5);
        for (int i = 0; i < slopes.length; i++) {
            sloping.advance(i, slopes.length);
            slopes[i] = response.slope(inputs.get(i));
        }
        Progress moving = progress.part(0.5, 1);
        var effects = new @Nullable Effect[slopes.length];
        Queue<Ranked> steepest = new PriorityQueue<>(Ranked.LARGEST_FIRST);
        IntStream.range(0, slopes.length).forEach(i -> steepest.add(new Ranked(i, size(slopes[i]))));
        int done = 0;
        for (; !steepest.isEmpty() && (done < ALWAYS || response.work() < mostWork); done++) {
            moving.advance(done, slopes.length);
            int i = steepest.remove().index;
            effects[i] = effect(response, inputs.get(i), slopes[i], true);
        }
        // The others take no solve, and go much faster in the order in which they lie in memory.
        List<Effect> kept = new ArrayList<>();
        for (int i = 0; i < slopes.length; i++) {
            Effect effect = effects[i];
            if (effect == null) {
                moving.advance(done++, slopes.length);
                effect = effect(response, inputs.get(i), slopes[i], false);
            }
            if ((effect.rank() != 0 || effect.input.kind() == Input.Kind.PARAMETER) && listed.test(effect.input)) {
                kept.add(effect);
            }
        }
        progress.reached(1);
        return new Sensitivity(
                calculations,
                response.result(),
                IntStream.range(0, kept.size())
                        .mapToObj(i -> new Ranked(i, kept.get(i).rank()))
                        .sorted(Ranked.LARGEST_FIRST)
                        .map(each -> kept.get(each.index))
                        .toList());
    }

    private record Ranked(int index, double size) {
        /** Of equal ones, the earlier comes first. */
        static final Comparator<Ranked> LARGEST_FIRST =
                (one, other) -> one.size == other.size ? one.index - other.index : Double.compare(other.size, one.size);
    }

    public Inventory study() {
        return calculations.study();
    }

    /** Whether the input is varied. An output of exactly 1 is not: it is the unit that its process is stated per. */
    private static boolean isMoved(Input input) {
        return input.value() != 0
                && !Double.isNaN(input.value())
                && !(input.kind() == Input.Kind.OUTPUT && input.value() == 1);
    }

    /**
     * The ids of what is no datum of a factory's model: the other models' outputs, and the lines that only say that one piece has
     * its share of the plant and so many of each assembly.
     */
    private static Set<String> structure(Footprint figures) {
        Set<String> joints = figures.processes().stream()
                .map(ProcessResult::process)
                .filter(process -> process.is(ProcessRole.PLANT) || process.is(ProcessRole.ASSEMBLY))
                .flatMap(process -> process.outputs().stream()
                        .filter(output -> process.is(ProcessRole.PLANT)
                                || Unit.parse(output.get(Field.UNIT))
                                        .filter(unit -> unit.is(Dimension.COUNT))
                                        .isPresent()))
                .map(Entry::id)
                .collect(Collectors.toSet());
        return Stream.concat(
                        PlantShare.of(figures).stream().flatMap(share -> share.others().stream()),
                        figures.links().stream()
                                .filter(link -> joints.contains(link.provider()))
                                .map(LinkResult::entry))
                .map(Entry::id)
                .collect(Collectors.toSet());
    }

    private static Effect effect(Derivatives response, Input input, double slope, boolean maySolve) {
        List<OptionalDouble> changes = response.changes(input, maySolve, 1 - STEP, 1 + STEP);
        return changes.get(0).isPresent() && changes.get(1).isPresent()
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
