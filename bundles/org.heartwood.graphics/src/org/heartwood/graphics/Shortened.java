package org.heartwood.graphics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shortens text for a cell or a box without cutting a number: the head of 2.83034263E-7 is another number. */
public final class Shortened {
    private static final String MARK = "…";
    private static final int FEWEST_DIGITS = 2;
    private static final int DIGITS_FOR_GROUPED = 4;

    /** A number alone, in brackets, in percent or with a unit. */
    private static final Pattern FIGURE = Pattern.compile(
            "(\\(?\\+?)(-?\\d{1,40}(?:,\\d{3}){0,5}(?:\\.\\d{1,40})?(?:[eE][-+]?\\d{1,3})?)(\\)|%| \\S{1,5})?");

    /** All that belongs to a number, however it is written. */
    private static final Pattern NUMBER =
            Pattern.compile("[-+−]?[.\\d][.,\\d]*+(?:[eE][-+]?\\d+|[×*x]10\\^?[-+⁻]?[\\d⁰¹²³⁴-⁹]+)?[万亿%]?");

    private Shortened() {}

    /** The text if it fits; else a figure with fewer digits; else the text cut, outside any number, and marked. */
    public static String fit(String text, double width, ToDoubleFunction<String> measure) {
        if (measure.applyAsDouble(text) <= width) {
            return text;
        }
        return rounded(text)
                .filter(shorter -> measure.applyAsDouble(shorter) <= width)
                .findFirst()
                .orElseGet(() ->
                        cut(text, TextWidth.fit(text, width, measure, MARK).length() - MARK.length()));
    }

    /** From the most digits to the fewest. */
    private static Stream<String> rounded(String text) {
        Matcher figure = FIGURE.matcher(text);
        if (!figure.matches()) {
            return Stream.empty();
        }
        var exact = new BigDecimal(figure.group(2).replace(",", ""));
        boolean grouped = figure.group(2).contains(",");
        return IntStream.iterate(
                        grouped ? DIGITS_FOR_GROUPED : Math.max(FEWEST_DIGITS, exact.precision()),
                        digits -> digits >= FEWEST_DIGITS,
                        digits -> digits - 1)
                .mapToObj(digits -> exact.round(new MathContext(digits)))
                .flatMap(Shortened::spellings)
                // Beside grouped figures, a bare row of digits would read as a different kind of number.
                .filter(number -> number.contains("E") || !grouped)
                .map(number -> figure.group(1) + number + Objects.toString(figure.group(3), ""));
    }

    private static Stream<String> spellings(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return Stream.of(bare.toPlainString(), bare.scaleByPowerOfTen(-exponent).toPlainString() + "E" + exponent);
    }

    private static String cut(String text, int at) {
        int end = NUMBER.matcher(text)
                .results()
                .filter(number -> number.start() < at && at < number.end())
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(at);
        return text.substring(0, end) + MARK;
    }
}
