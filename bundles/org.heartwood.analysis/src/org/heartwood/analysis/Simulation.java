package org.heartwood.analysis;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.internal.derivative.Input;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;

/**
 * A Monte Carlo simulation of a study and its variants, as far as it has come.
 *
 * @param drawn how many of the runs have been made
 * @param failed how many of those had no solution in some variant; they are left out of all, so that pairs stay whole
 * @param variants the base first
 */
public record Simulation(Settings settings, int drawn, int failed, List<Outcome> variants, List<Finding> findings) {
    /** With {@code fromScores}, scored lines that state no spread get one from their scores. */
    public record Settings(int runs, long seed, boolean fromScores) {
        public static final int MOST_RUNS = 10_000_000;
        public static final Settings USUAL = new Settings(10_000, 1, false);
    }

    /**
     * One variant.
     *
     * @param unstated the fraction of its footprint, by size, that no uncertain input touches
     * @param paired its draws less the base's; empty for the base
     */
    public record Outcome(
            String name,
            Result result,
            Sample footprint,
            List<Driver> drivers,
            double unstated,
            Optional<Paired> paired) {}

    /** {@code lower} is the fraction of the draws in which the variant is below the base. */
    public record Paired(Sample difference, double lower, List<Driver> drivers) {}

    /** An input's share of a variance, to first order. */
    public record Driver(Input input, double share) {}

    /** Whether any draw can differ from another. */
    public boolean isUncertain() {
        return variants.stream().anyMatch(variant -> variant.footprint.sd() > 0) || failed > 0;
    }
}
