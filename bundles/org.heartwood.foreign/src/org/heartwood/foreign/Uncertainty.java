package org.heartwood.foreign;

/** The distribution of an amount, in the amount's unit. */
public sealed interface Uncertainty {
    Uncertainty NONE = new None();

    record None() implements Uncertainty {}

    /**
     * @param gsd the geometric standard deviation, not its square or its logarithm
     * @param aboutMean whether the tool draws so that the amount is the mean, and not the median
     */
    record Lognormal(double gsd, boolean aboutMean) implements Uncertainty {}

    /** About the amount. */
    record Normal(double sd) implements Uncertainty {}

    /** With the amount as its mode. */
    record Triangular(double min, double max) implements Uncertainty {}

    record Uniform(double min, double max) implements Uncertainty {}
}
