package org.heartwood.core.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.core.annotation.Internal;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.FormulaException;

/** A cell as it was typed: a formula, and the unit written after it, or "". */
public record Typed(Formula formula, String expression, String unit) {
    /** After one number or name, the sign is a unit. In a longer formula it is an operator. */
    private static final Pattern PERCENTAGE =
            Pattern.compile("([-−+=\\s]*+[\\p{L}\\p{Nd}_.．]++(?:(?<=\\d[eE])[-+]\\d++)?)[\\s\\p{Z}]*+([%％])\\s*+");

    public static Typed parse(String text) throws FormulaException {
        Matcher percentage = PERCENTAGE.matcher(text);
        if ((text.contains("%") || text.contains("％")) && percentage.matches()) {
            Optional<Typed> number = tryParse(percentage.group(1)).filter(typed -> typed.unit.isEmpty());
            if (number.isPresent()) {
                return new Typed(number.get().formula, percentage.group(1).strip(), percentage.group(2));
            }
        }
        try {
            return new Typed(Formula.parse(text), text, "");
        } catch (FormulaException e) {
            String rest = e.subject();
            if (e.reason() != FormulaException.Reason.UNEXPECTED
                    || !looksLikeUnit(rest)
                    || rest.length() == text.length()) {
                throw e;
            }
            String expression = text.substring(0, text.length() - rest.length());
            return new Typed(Formula.parse(expression), expression.strip(), rest.strip());
        }
    }

    private static boolean looksLikeUnit(String rest) {
        return Character.isLetter(rest.charAt(0)) || "°℃℉".indexOf(rest.charAt(0)) >= 0;
    }

    /** A list of formulas, such as the months, cut at the semicolons that are outside brackets. Blank ones stay. */
    @Internal
    public static List<String> parts(String text) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if (sign == '(' || sign == '（') {
                depth++;
            } else if (sign == ')' || sign == '）') {
                depth--;
            } else if (sign == ';' && depth <= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** The {@link #parts} of a list of months, up to the last that is filled in. */
    @Internal
    public static List<String> months(String text) {
        return parts(text.replaceFirst(";+$", ""));
    }

    /** The text of a field with one parameter renamed. What is no formula stays as it is. */
    public static String rename(String text, String from, String to) {
        return parts(text).stream()
                .map(part -> tryParse(part)
                        .filter(typed -> typed.formula.names().contains(from))
                        .map(typed -> typed.formula.rename(from, to) + typed.unit)
                        .orElse(part))
                .collect(Collectors.joining(";"));
    }

    /** The names that the text of a field uses, if it is a formula. */
    public static Set<String> names(String text) {
        return parts(text).stream()
                .flatMap(part -> tryParse(part).stream())
                .flatMap(typed -> typed.formula.names().stream())
                .collect(Collectors.toSet());
    }

    public static Optional<Typed> tryParse(String text) {
        try {
            return Optional.of(parse(text));
        } catch (FormulaException e) {
            return Optional.empty();
        }
    }
}
