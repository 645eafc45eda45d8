package org.heartwood.core.impact;

import org.heartwood.core.annotation.Internal;

/**
 * The distribution of a database's exchange, as that of a number by which its amount is multiplied. So it holds in any
 * unit and after any allocation. The factories take what a file states, in the unit of the amount, and give {@link #UNUSABLE} if
 * that is no distribution of the amount.
 *
 * @param centre the median of a lognormal, the mean of a normal, or the mode of a triangular one
 * @param deviation the standard deviation of a normal one, or of the logarithm of a lognormal one
 * @param min of a triangular or uniform one, and likewise {@code max}
 */
public record Spread(
        @Internal Shape shape,
        @Internal double centre,
        @Internal double deviation,
        @Internal double min,
        @Internal double max) {
    /** Of an amount that is certain. */
    public static final Spread NONE = new Spread(Shape.NONE, 1, 0, 1, 1);

    /** Of an amount whose distribution cannot be used. It counts as certain, and the import says so. */
    public static final Spread UNUSABLE = new Spread(Shape.NONE, 1, Double.NaN, 1, 1);

    /** An amount may lie so far outside its range, relatively, through rounding. */
    private static final double ROUNDING = 0.01;

    @Internal
    public enum Shape {
        NONE,
        LOGNORMAL,
        NORMAL,
        TRIANGULAR,
        UNIFORM
    }

    /**
     * A median that is missing, or more than two deviations from the amount, was left behind when the amount was
     * changed or converted. The amount takes its place.
     *
     * @param sigma the logarithm of the geometric standard deviation. A deviation of 0 is a form that was never filled in
     */
    public static Spread lognormal(double amount, double median, double sigma) {
        double ratio = Math.abs(median / amount);
        return sigma > 0 && Double.isFinite(sigma)
                ? new Spread(Shape.LOGNORMAL, Math.abs(Math.log(ratio)) <= 2 * sigma ? ratio : 1, sigma, 0, 0)
                : certainIf(sigma == 0 || sigma == Double.NEGATIVE_INFINITY);
    }

    /** A mean that is missing or far from the amount is replaced as for {@link #lognormal}, and the deviation scaled with it. */
    public static Spread normal(double amount, double mean, double sd) {
        boolean fits = Math.abs(mean - amount) <= 2 * sd;
        double deviation = sd / Math.abs(fits || mean == 0 || Double.isNaN(mean) ? amount : mean);
        return deviation > 0 && Double.isFinite(deviation)
                ? new Spread(Shape.NORMAL, fits ? mean / amount : 1, deviation, 0, 0)
                : certainIf(sd == 0);
    }

    /** The amount stands in for a mode that is missing. */
    public static Spread triangular(double amount, double min, double mode, double max) {
        double peak = Double.isNaN(mode) ? Math.max(min, Math.min(max, amount)) : mode;
        return min <= peak && peak <= max ? range(Shape.TRIANGULAR, amount, min, peak, max) : UNUSABLE;
    }

    public static Spread uniform(double amount, double min, double max) {
        return min <= max ? range(Shape.UNIFORM, amount, min, (min + max) / 2, max) : UNUSABLE;
    }

    private static Spread range(Shape shape, double amount, double min, double centre, double max) {
        double low = Math.min(min / amount, max / amount);
        double high = Math.max(min / amount, max / amount);
        return low < high && low <= 1 + ROUNDING && high >= 1 - ROUNDING && Double.isFinite(high - low)
                ? new Spread(shape, centre / amount, 0, low, high)
                : certainIf(min == max);
    }

    private static Spread certainIf(boolean noWidth) {
        return noWidth ? NONE : UNUSABLE;
    }

    @Internal
    public boolean isCertain() {
        return shape == Shape.NONE;
    }
}
