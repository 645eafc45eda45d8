package org.heartwood.io.sheet.internal;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Raised digits in a number's cell. In 3×10⁻² they are a power, in m² part of a unit, and in 2.5¹ a footnote's mark. */
final class Superscripts {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻";
    private static final String LEVEL = "0123456789+-−–";
    private static final Pattern TIMES_TEN = Pattern.compile("(?<=\\d)\\s*[xX·⋅∙✕]\\s*(?=10[" + RAISED + "])");
    private static final Pattern WORD =
            Pattern.compile("(?<![\\d.])[\\p{L}_][\\p{L}\\d_]*+|(?<=[\\d.])(?![eE][-+]?\\d)\\p{L}++");
    private static final Pattern POWER = Pattern.compile("\\s*+([⁺⁻]?[⁰¹²³⁴-⁹]++)");
    /** One number other than 10, and then digits with no sign. A raised 1 gives the same figure either way. */
    private static final Pattern POWER_OR_FOOTNOTE =
            Pattern.compile("[-+−]?(?!10\\s*[⁰¹²³⁴-⁹])[\\d.,\\s]++(?!¹\\s*$)[⁰¹²³⁴-⁹]++\\s*");

    private Superscripts() {}

    static String raised(String text) {
        return translate(text, LEVEL, RAISED);
    }

    /**
     * The cell with ^ before each power. Its unit, which starts at the first word that is no parameter, stays as it is.
     * Empty if the raised digits could as well be a footnote's mark.
     */
    static Optional<String> powers(String cell, Set<String> parameters) {
        if (cell.chars().noneMatch(c -> c > '~' && RAISED.indexOf(c) >= 0)) {
            return Optional.of(cell);
        }
        String text = TIMES_TEN.matcher(cell).replaceAll("×");
        int unit = unitStart(text, parameters);
        String number = text.substring(0, unit);
        if (POWER_OR_FOOTNOTE.matcher(Decimals.narrow(number)).matches()) {
            return Optional.empty();
        }
        String plain = POWER.matcher(number).replaceAll(power -> "^" + translate(power.group(1), RAISED, LEVEL));
        return Optional.of(plain.equals(number) ? cell : plain + text.substring(unit));
    }

    private static int unitStart(String text, Set<String> parameters) {
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            String before = text.substring(0, word.start()).stripTrailing();
            boolean afterNumber = !before.isEmpty() && Character.isDigit(before.charAt(before.length() - 1));
            if (afterNumber || !parameters.contains(word.group())) {
                return word.start();
            }
        }
        return text.length();
    }

    private static String translate(String text, String from, String to) {
        var translated = new StringBuilder();
        text.chars().forEach(c -> translated.append(from.indexOf(c) < 0 ? (char) c : to.charAt(from.indexOf(c))));
        return translated.toString();
    }
}
