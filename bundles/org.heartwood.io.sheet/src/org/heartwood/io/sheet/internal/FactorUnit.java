package org.heartwood.io.sheet.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.library.GasKeys;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * What one title, heading or cell says of a factor's unit, which is a mass of a gas per something.
 *
 * @param text as it was written
 * @param kilograms the size of the mass, or NaN if it names none
 * @param per or ""
 */
record FactorUnit(String text, double kilograms, Gas gas, String per) {
    enum Gas {
        UNSTATED,
        CO2E,
        CO2,
        CH4,
        N2O,
        /** Another greenhouse gas, which {@link FactorUnit#furtherGas} finds in the text. */
        FURTHER,
        /** What one gas or origin adds to a factor in CO2e. */
        PART,
        /** Energy, carbon, another substance, or a mass of unknown size. */
        OTHER;

        boolean isSingle() {
            return this == CO2 || this == CH4 || this == N2O || this == FURTHER;
        }
    }

    static final FactorUnit NONE = new FactorUnit("", Double.NaN, Gas.UNSTATED, "");

    private static final String WORD_END = "(?=per|[^a-z]|$)";
    private static final String CO2 = "(?:co2|carbon dioxide|二氧化碳)";
    private static final String CO2E = "(?:" + CO2 + "[ .,-]{0,2}\\(?(?:(?:e(?:q(?:v|uiv(?:alents?)?)?)?|äq\\p{L}*)"
            + WORD_END + "|当量|當量)|all ghgs?)";
    private static final String CH4 = "(?:ch4|methane|甲烷)";
    private static final String N2O = "(?:n2o|nitrous oxide|氧化亚氮)";
    private static final String NOT_COUNTED = "(?:(?:ce?|so2|nox|sf6|oe)" + WORD_END + "|碳|标准?煤)";
    private static final String MASS =
            "(?<![a-z])(?<times>10\\^?-\\d|10\\^\\d|1,?000|thousand|million|百万|万|亿)?[ ×*]{0,2}"
                    + "(?<mass>(?:metric|short|long) ?ton(?:ne)?s?|ton(?:ne)?s?|(?:kilo|milli)?gram(?:me)?s?|pounds?|lbs?|kgs?"
                    + "|[kmgμ]?[gt]|[千毫]?克|公斤|[公千]?[吨噸]|磅)";
    private static final String PER = "(?:/|每|(?<![a-df-z])per(?![a-z]{5}| ?cent|iod|son))";

    private static final Pattern MASS_OF_GAS = pattern(MASS + "\\.?(?: of)?[ ·*(-]{0,2}(?=" + CO2 + "|" + CH4 + "|"
            + N2O + "|ghg|(?<uncounted>" + NOT_COUNTED + "))");
    private static final Pattern MASS_ALONE = pattern(MASS + " ?(?=[/)每]|per |$)");
    private static final Pattern MASS_WORD = pattern(MASS + "(?![a-z])");
    private static final Pattern SEPARATOR = pattern(PER);
    private static final Pattern EQUIVALENT = pattern(CO2E);
    private static final Pattern ORIGIN = pattern("(?<!(?:incl|excl)\\w{0,5}\\.? |without |with |non-|含)"
            + "(?:biogenic|生物源)|other ?(?:ghg|gas)|\\b(?:hfc|pfc|sf6|nf3)s?\\b");
    private static final List<Pattern> GASES = List.of(pattern(CO2), pattern(CH4), pattern(N2O));
    private static final List<Gas> SINGLE = List.of(Gas.CO2, Gas.CH4, Gas.N2O);
    private static final Pattern INVERSE = pattern("\\S*?(?:2-?e?q?\\.?|ch4|n2o)[ ·*.]([^()]{1,20}?)(?:\\^?-1)?\\)?");
    private static final Pattern QUOTIENT = pattern("(?:^|\\()([^()/]{1,12}?) ?" + PER);

    private static final Pattern ANY_UNIT = pattern("\\(?(fu|uom|.*\\b(units?|activity)\\b.*|.*单位.*)\\)?");

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** One form for brackets, spaces, subscripts and powers of ten. */
    static String plain(String text) {
        return Normalizer.normalize(text.replaceAll("10(?=[⁻⁰¹²³⁴-⁹])", "10^"), Normalizer.Form.NFKC)
                .replaceAll("[\\[{【〔〖《]", "(")
                .replaceAll("[]}】〕〗》]", ")")
                .replaceAll("[−–‑]", "-")
                .replace('∕', '/')
                .replaceAll("[\\s_]+", " ")
                .strip();
    }

    /** The unit within a heading, such as "Emission factor [gCO2e/kWh]". */
    static FactorUnit inHeading(String heading) {
        String text = plain(heading);
        Matcher mass = MASS_OF_GAS.matcher(text);
        if (mass.find()) {
            return of(heading, mass, mass.group("uncounted") == null ? gas(text) : Gas.OTHER, per(text, mass.end()));
        }
        if (measuresNoMass(text)) {
            return new FactorUnit(heading, Double.NaN, Gas.OTHER, "");
        }
        mass = MASS_ALONE.matcher(text);
        while (mass.find()) {
            if (!text.substring(0, mass.start()).matches("(?i).*" + PER + "[^()]*\\(?") || isLastBracket(text, mass)) {
                return of(heading, mass, gas(text), per(text, mass.end()));
            }
        }
        return new FactorUnit(heading, Double.NaN, gas(text), per(text, text.length()));
    }

    /** As in "CO2e per kWh (g)", and not in "CO2e per (kg)". */
    private static boolean isLastBracket(String text, Matcher mass) {
        return text.substring(0, mass.start()).matches("(?i).*" + PER + " ?[^() ][^()]*\\(")
                && !isAnyUnit(per(text, text.length()));
    }

    /** The unit within a title or a note. Since they are prose, only a mass with its gas or its divisor counts. */
    static Optional<FactorUnit> inProse(String prose) {
        FactorUnit unit = inHeading(prose);
        String per = PerUnit.of(unit.per).unit().isPresent() ? unit.per : "";
        boolean stated = MASS_OF_GAS.matcher(plain(prose)).find() || unit.hasMass() && !per.isEmpty();
        return stated
                        && (unit.hasMass()
                                || unit.gas == Gas.OTHER
                                        && EQUIVALENT.matcher(plain(prose)).find())
                ? Optional.of(new FactorUnit(prose, unit.kilograms, unit.gas, per))
                : Optional.empty();
    }

    /** A cell of a column of units. One that names no emission says what the factor is per. */
    static FactorUnit inCell(String cell) {
        String text = plain(cell).replaceFirst("^\\((.*)\\)$", "$1");
        Matcher mass = MASS_ALONE.matcher(text);
        if (MASS_OF_GAS.matcher(text).find()
                || mass.lookingAt() && mass.end() < text.length()
                || gas(text) != Gas.UNSTATED
                || measuresNoMass(text)) {
            FactorUnit unit = inHeading(cell);
            // The divisor keeps its spelling, since it is part of the names and ids that are made of it.
            String[] parts = cell.split("\\s*[/／]\\s*", 2);
            return parts.length == 2 && plain(parts[1]).equals(unit.per)
                    ? new FactorUnit(cell, unit.kilograms, unit.gas, parts[1])
                    : unit;
        }
        return new FactorUnit(cell, Double.NaN, Gas.UNSTATED, cell);
    }

    /** A cell of a column that says what is emitted, such as "kg CO2e" or "CH4". */
    static FactorUnit emitted(String cell) {
        FactorUnit unit = overColumn(cell);
        return cell.isEmpty() || unit.hasMass() || unit.gas != Gas.UNSTATED
                ? unit
                : new FactorUnit(cell, Double.NaN, Gas.OTHER, "");
    }

    /** As {@link #inHeading}, but any greenhouse gas counts. In other places its name may be what a factor is for. */
    static FactorUnit overColumn(String heading) {
        FactorUnit unit = inHeading(heading);
        boolean open = unit.gas == Gas.UNSTATED || unit.gas == Gas.OTHER && unit.hasMass();
        return open && furtherGas(heading).isPresent()
                ? new FactorUnit(heading, unit.hasMass() ? unit.kilograms : leadingMass(heading), Gas.FURTHER, unit.per)
                : unit;
    }

    /** The size of the mass in "g CF4", or NaN. */
    private static double leadingMass(String heading) {
        Matcher mass = MASS_WORD.matcher(plain(heading).split(PER, 2)[0]);
        return mass.find() ? of(heading, mass, Gas.FURTHER, "").kilograms : Double.NaN;
    }

    /** The key of the one gas besides CO2, CH4 and N2O that a text names before any divisor. */
    static Optional<String> furtherGas(String text) {
        List<String> keys = Arrays.stream(plain(text).split(PER, 2)[0].split("[ ()]|排放|因子|系数"))
                .filter(word -> word.length() > 2)
                .flatMap(word -> GasKeys.of(word).stream())
                .distinct()
                .toList();
        return keys.size() == 1 && !keys.get(0).matches("CO2|CH4|N2O") && !text.matches("(?is).*gwp.*")
                ? Optional.of(keys.get(0))
                : Optional.empty();
    }

    private static FactorUnit of(String written, Matcher mass, Gas gas, String per) {
        // American tables write MT for the metric ton.
        String symbol = mass.group("mass").replaceFirst("^(MT|mt|(?i:metric ?ton.*))$|噸", "t");
        // Mt is written for the metric ton too, but only the megatonne goes with a divisor as large as a TWh.
        if (mass.group().strip().matches("Mt\\W*") && per.matches("[TP]Wh|[PE]J|Mt")) {
            return new FactorUnit(written, 1e9, gas, per);
        }
        double size = Unit.parse(symbol)
                        .filter(unit -> unit.is(Dimension.MASS))
                        .map(Unit::size)
                        .orElse(Double.NaN)
                * times(mass.group("times") == null ? "" : Names.key(mass.group("times")));
        return new FactorUnit(written, size, Double.isNaN(size) ? Gas.OTHER : gas, per);
    }

    /** The number that a word or a power of ten stands for. */
    static double times(String multiple) {
        return switch (multiple) {
            case "" -> 1;
            case "1000", "1,000", "thousand" -> 1e3;
            case "万" -> 1e4;
            case "million", "百万" -> 1e6;
            case "亿" -> 1e8;
            default -> Double.parseDouble("1e" + multiple.replaceFirst("^10\\^?", ""));
        };
    }

    private static boolean measuresNoMass(String text) {
        return QUOTIENT.matcher(text)
                .results()
                .flatMap(found -> Unit.parse(found.group(1)).stream())
                .anyMatch(unit -> unit.is(Dimension.ENERGY));
    }

    private static Gas gas(String text) {
        String rest = EQUIVALENT.matcher(text).replaceAll(" ");
        List<Gas> named = SINGLE.stream()
                .filter(gas -> GASES.get(SINGLE.indexOf(gas)).matcher(rest).find())
                .toList();
        boolean equivalent = !rest.equals(text);
        if (named.isEmpty() && !equivalent) {
            return Gas.UNSTATED;
        }
        if (ORIGIN.matcher(text).find()) {
            return Gas.PART;
        }
        if (!equivalent) {
            return named.size() == 1 ? named.get(0) : Gas.UNSTATED;
        }
        // "CO2 emissions (kg CO2e)" is loose speech for the whole; "kg CO2e of CO2" is not.
        boolean loose = named.equals(List.of(Gas.CO2)) && rest.matches("(?i).*" + CO2 + " ?(emission|factor|排放).*");
        return named.isEmpty() || named.contains(Gas.CO2) && (named.size() > 1 || loose) ? Gas.CO2E : Gas.PART;
    }

    /** The divisor after a position or, failing that, a known unit before it. */
    private static String per(String text, int from) {
        Matcher separator = SEPARATOR.matcher(text);
        if (separator.find(from)) {
            return untilClosed(text.substring(separator.end()));
        }
        Matcher inverse = INVERSE.matcher(text.substring(from));
        if (inverse.matches() && Unit.parse(inverse.group(1)).isPresent()) {
            return inverse.group(1);
        }
        return separator
                .reset()
                .results()
                .map(found -> untilClosed(text.substring(found.end())).replaceFirst(" ?\\(.*", ""))
                .filter(per -> PerUnit.of(per).unit().isPresent())
                .findFirst()
                .orElse("");
    }

    private static String untilClosed(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth < 0) {
                return text.substring(0, i).strip();
            }
        }
        return text.strip();
    }

    /** Whether a divisor such as "per unit" only points to the unit that each row states. */
    static boolean isAnyUnit(String per) {
        return ANY_UNIT.matcher(per).matches();
    }

    boolean hasMass() {
        return !Double.isNaN(kilograms);
    }

    boolean isEmpty() {
        return !hasMass() && gas == Gas.UNSTATED && per.isEmpty();
    }

    /** Whether it names what is emitted, and not only a divisor. */
    boolean isEmission() {
        return gas != Gas.OTHER && (gas != Gas.UNSTATED || hasMass() && !per.isEmpty());
    }

    /** Whether the text is a unit and nothing more, as in a second row of headings. */
    static boolean isBare(String text) {
        String plain = plain(text).replaceFirst("^\\(", "");
        return Arrays.stream(new Pattern[] {MASS_OF_GAS, MASS_ALONE, SEPARATOR})
                .anyMatch(start -> start.matcher(plain).lookingAt());
    }

    /** Whether a value would come to different figures under the two. */
    boolean contradicts(FactorUnit other) {
        boolean masses = hasMass() && other.hasMass();
        if (per.isEmpty() || other.per.isEmpty() || isAnyUnit(per) || isAnyUnit(other.per)) {
            return masses && differ(kilograms, other.kilograms);
        }
        double ratio = PerUnit.of(per).in(PerUnit.of(other.per));
        return masses ? differ(kilograms, other.kilograms * ratio) : differ(ratio, 1);
    }

    private static boolean differ(double one, double other) {
        return !(Math.abs(one / other - 1) < 1e-9);
    }
}
