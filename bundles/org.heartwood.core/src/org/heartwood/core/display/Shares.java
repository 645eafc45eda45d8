package org.heartwood.core.display;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Locale;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/**
 * The parts of one result as people read them. A share is of the emissions before credits, since the net total may be
 * next to nothing, or negative.
 *
 * @param ofImpact whether the result is in another indicator than the carbon footprint
 */
public record Shares(double emissions, double credits, boolean ofImpact) {
    /** Before there is a result. */
    public static final Shares NONE = new Shares(0, 0);

    private static final double ROUNDING = 1e-9;
    private static final double LEAST_PLAIN = 1e-3;

    public Shares(double emissions, double credits) {
        this(emissions, credits, false);
    }

    /** For a result in any indicator. */
    public static Shares of(Result result) {
        return new Shares(result.figures().beforeCredits(), result.figures().credits(), !result.isFootprint());
    }

    /** A figure that stands alone, to four significant digits. Indicators differ by many powers of ten. */
    public static String alone(double value) {
        return value == 0 ? "0" : Math.abs(value) < LEAST_PLAIN ? withExponent(value) : Grouped.aligned(value, value);
    }

    private static String withExponent(double value) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.3E", value).replaceFirst("E([-+])0", "E$1");
    }

    public static Shares of(Footprint figures) {
        return new Shares(figures.beforeCredits(), figures.credits());
    }

    /** The size that sets the decimals of every part. */
    public double scale() {
        return emissions > 0 ? emissions : credits;
    }

    public String number(double value) {
        return needsExponent(value) ? withExponent(value) : Grouped.aligned(value, scale());
    }

    /** Without separators, for a command's output, which a script may read. */
    public String plain(double value) {
        return needsExponent(value) ? withExponent(value) : Numbers.aligned(value, scale());
    }

    private boolean needsExponent(double value) {
        return ofImpact && scale() < LEAST_PLAIN && Double.isFinite(value);
    }

    /**
     * The value as a percentage of the emissions. A negative value is called a credit instead, or in an impact just negative. A value above the emissions
     * gets a dash: that can occur inside a database's product, whose factor is net of its own credits.
     */
    public Message percent(double value) {
        if (value < -ROUNDING * scale()) {
            return TEXT.get(ofImpact ? "share.negative" : "share.credit");
        }
        return Message.of(value > emissions * (1 + ROUNDING) ? "-" : Numbers.percent(value, emissions));
    }

    /** As {@link #number}, but with digits of its own where that would read as zero. */
    public String visible(double value) {
        String aligned = number(value);
        return value != 0 && aligned.matches("\\D?[0.]+") ? alone(value) : aligned;
    }

    /** From 0 to 1, for the length of a bar. */
    public double fraction(double value) {
        return value > 0 && emissions > 0 ? Math.min(1, value / emissions) : 0;
    }
}
