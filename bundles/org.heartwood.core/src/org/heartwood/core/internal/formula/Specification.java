package org.heartwood.core.internal.formula;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The numbers in an item's specification, as the trade writes them. Lengths are in mm, and what is absent is NaN. */
record Specification(
        List<Double> sizes,
        boolean round,
        double width,
        double thickness,
        double length,
        double grammage,
        double density,
        String text) {
    private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
    private static final String LENGTH = NUMBER + " ?(mm|cm|m(?![a-z23/\\d])|毫米|厘米|公分|米|英寸|inch|in\\b|\")?";
    private static final String SIDE = "(?:[lwhtdδ长宽高厚]|厚度)?" + LENGTH + "(?:\\([lwht]\\)|[lwht](?![a-z=:\\d]))?";
    private static final Pattern SIZES = Pattern.compile("(?<![a-z\\d.])(φ)? ?" + SIDE + "(?: ?\\* ?φ?" + SIDE + ")+");
    private static final Pattern DIAMETER = Pattern.compile("(?:φ|直径|线径|dia\\.?)[:= ]?" + LENGTH);
    private static final Pattern WIDTH = Pattern.compile(
            "(?:幅宽|门幅|幅寬|門幅|宽度|宽幅|宽|寬|width|\\bw)[:= ]{0,2}" + LENGTH + "|" + LENGTH + " ?(?:幅宽|门幅|宽|寬|幅|wide)");
    private static final Pattern THICKNESS = Pattern.compile(
            "(?:壁厚|厚度|板厚|厚|thickness|thk|\\bt|δ)[:= ]{0,2}" + LENGTH + "|" + LENGTH + " ?(?:厚|厘|thick|thk)");
    private static final Pattern LONG =
            Pattern.compile("(?:长度|长|長|length|\\bl)[:= ]{0,2}" + LENGTH + "|" + LENGTH + " ?(?:长|長|long|/[支根条卷])");
    private static final Pattern ALONE = Pattern.compile("(?<![a-z\\d.*φ])" + NUMBER + " ?(mm|毫米)(?![a-z*])");
    private static final Pattern GRAMMAGE =
            Pattern.compile(NUMBER + " ?(?:(?:g|克)/(?:m2|m\\^2|平方米|平米|平方|sqm)|gsm)|克重[:= ]?" + NUMBER);
    private static final Pattern GRAMS = Pattern.compile("(?<![a-z\\d.])" + NUMBER + " ?(?:g|克)(?![a-z/])");
    private static final Pattern DENSITY =
            Pattern.compile(NUMBER + " ?(?:kg|公斤|千克)/(?:m3|m\\^3|立方米?)|" + NUMBER + " ?g/(?:cm3|ml)");
    private static final Pattern FOAM_GRADE =
            Pattern.compile("(?<![a-z\\d.])" + NUMBER + " ?(?:d(?![a-z])|密度)|(?:\\bd|密度)[:= ]?(\\d{2,3})(?![\\d.*])");
    private static final Pattern PAPER_SIZE = Pattern.compile("\\ba([3-6])\\b");
    private static final Map<String, List<Double>> PAPER = Map.of(
            "3",
            List.of(420.0, 297.0),
            "4",
            List.of(297.0, 210.0),
            "5",
            List.of(210.0, 148.0),
            "6",
            List.of(148.0, 105.0));

    /** @param foam whether 28D is a density, and not a yarn's denier */
    static Specification of(String typed, boolean foam) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ϕ⌀øф∅]", "φ")
                .replaceAll("(?<=\\d),(?=\\d{3}(?!\\d))", "")
                .replaceAll("(?<=\\d),(?=\\d)", ".")
                .replaceAll("[×✕]|(?<=[\\dm\")] ?)x(?= ?[\\dφwhtd])", "*");
        Matcher product = SIZES.matcher(text);
        Matcher diameter = DIAMETER.matcher(text);
        Matcher paper = PAPER_SIZE.matcher(text);
        boolean found = product.find();
        boolean round = found ? product.group(1) != null : diameter.find();
        List<Double> sizes = found
                ? sizes(product.group())
                : round ? List.of(millimetres(diameter, 1)) : paper.find() ? PAPER.get(paper.group(1)) : List.of();
        String rest = found ? text.replace(product.group(), " ") : text;
        double width = width(rest);
        double grammage = number(GRAMMAGE, rest);
        double thickness = length(THICKNESS, rest);
        Matcher density = DENSITY.matcher(rest);
        return new Specification(
                sizes,
                round,
                width,
                Double.isNaN(thickness) && Double.isNaN(width) && !round ? length(ALONE, rest) : thickness,
                length(LONG, rest),
                // A bare weight is a grammage only beside a width or a sheet's two sides.
                Double.isNaN(grammage) && (!Double.isNaN(width) || sizes.size() == 2 && !round)
                        ? number(GRAMS, rest)
                        : grammage,
                density.find()
                        ? density.group(1) != null
                                ? Double.parseDouble(density.group(1))
                                : 1000 * Double.parseDouble(density.group(2))
                        : foam ? number(FOAM_GRADE, rest) : Double.NaN,
                text);
    }

    /** The kg in one of the item's units, where that is stated outright, as in 20kg/桶 or 45g/m. */
    double content(String typed, Unit unit) {
        boolean length = unit.is(Dimension.LENGTH);
        String per = length ? "(?:m|米)" : Pattern.quote(Names.key(typed));
        Matcher content = Pattern.compile(
                        NUMBER + " ?(kg|公斤|千克|g|克) ?/ ?" + per + "(?![\\d^])" + (length ? "(?![a-z])" : ""))
                .matcher(text);
        return content.find()
                ? Double.parseDouble(content.group(1))
                        * (length ? unit.size() : 1)
                        * Unit.parse(content.group(2)).orElseThrow().size()
                : Double.NaN;
    }

    /** A unit after the last number holds for all that have none, as in 120*60*2cm, unless it would make the others absurd. */
    private static List<Double> sizes(String product) {
        List<MatchResult> sides =
                Pattern.compile(LENGTH).matcher(product).results().toList();
        String last = sides.get(sides.size() - 1).group(2);
        boolean shared = last != null
                && sides.stream().filter(side -> side.group(2) != null).count() == 1
                && (scale(last) < 1000
                        || sides.stream()
                                .limit(sides.size() - 1L)
                                .allMatch(side -> Double.parseDouble(side.group(1)) < 10));
        return sides.stream()
                .map(side -> Double.parseDouble(side.group(1)) * scale(shared ? last : side.group(2)))
                .toList();
    }

    /** With no unit, a cloth is 1.5 m, 150 cm or 1500 mm wide. */
    private static double width(String text) {
        Matcher width = WIDTH.matcher(text);
        if (!width.find()) {
            return Double.NaN;
        }
        int group = width.group(1) != null ? 1 : 3;
        double value = Double.parseDouble(width.group(group));
        return width.group(group + 1) != null
                ? millimetres(width, group)
                : value < 5
                        ? 1000 * value
                        : value >= 90 && value < 400 ? 10 * value : value >= 400 ? value : Double.NaN;
    }

    private static double length(Pattern pattern, String text) {
        Matcher length = pattern.matcher(text);
        return length.find() ? millimetres(length, length.group(1) != null ? 1 : 3) : Double.NaN;
    }

    private static double millimetres(MatchResult length, int group) {
        return Double.parseDouble(length.group(group)) * scale(length.group(group + 1));
    }

    private static double scale(@Nullable String unit) {
        return switch (unit == null ? "mm" : unit) {
            case "m", "米" -> 1000;
            case "cm", "厘米", "公分" -> 10;
            case "英寸", "inch", "in", "\"" -> 25.4;
            default -> 1;
        };
    }

    private static double number(Pattern pattern, String text) {
        Matcher number = pattern.matcher(text);
        return number.find()
                ? Double.parseDouble(number.group(1) != null ? number.group(1) : number.group(2))
                : Double.NaN;
    }
}
