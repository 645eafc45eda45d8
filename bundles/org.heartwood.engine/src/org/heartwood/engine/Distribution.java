package org.heartwood.engine;

/** The spread of a number. Each is drawn through its quantile, so that one uniform number pairs any two of them. */
public sealed interface Distribution {
    /** The value below which the fraction {@code p} of all draws lies. */
    double quantile(double p);

    double variance();

    /** The distribution of the number times a constant, which may be negative. */
    Distribution times(double constant);

    /** A negative median keeps its sign in every draw. {@code sigma} is the logarithm of the GSD. */
    record Lognormal(double median, double sigma) implements Distribution {
        @Override
        public double quantile(double p) {
            return median * Math.exp(sigma * StandardNormal.quantile(p));
        }

        @Override
        public double variance() {
            return median * median * Math.exp(sigma * sigma) * Math.expm1(sigma * sigma);
        }

        @Override
        public Distribution times(double constant) {
            return new Lognormal(median * constant, sigma);
        }
    }

    record Normal(double mean, double sd) implements Distribution {
        @Override
        public double quantile(double p) {
            return mean + sd * StandardNormal.quantile(p);
        }

        @Override
        public double variance() {
            return sd * sd;
        }

        @Override
        public Distribution times(double constant) {
            return new Normal(mean * constant, sd * Math.abs(constant));
        }
    }

    record Triangular(double min, double mode, double max) implements Distribution {
        @Override
        public double quantile(double p) {
            double range = max - min;
            return p * range < mode - min
                    ? min + Math.sqrt(p * range * (mode - min))
                    : max - Math.sqrt((1 - p) * range * (max - mode));
        }

        @Override
        public double variance() {
            return ((max - min) * (max - min) - (mode - min) * (max - mode)) / 18;
        }

        @Override
        public Distribution times(double constant) {
            return new Triangular(
                    Math.min(min * constant, max * constant),
                    mode * constant,
                    Math.max(min * constant, max * constant));
        }
    }

    record Uniform(double min, double max) implements Distribution {
        @Override
        public double quantile(double p) {
            return min + p * (max - min);
        }

        @Override
        public double variance() {
            return (max - min) * (max - min) / 12;
        }

        @Override
        public Distribution times(double constant) {
            return new Uniform(Math.min(min * constant, max * constant), Math.max(min * constant, max * constant));
        }
    }
}
