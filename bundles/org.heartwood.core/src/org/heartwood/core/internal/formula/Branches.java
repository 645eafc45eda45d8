package org.heartwood.core.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.study.Typed;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.syntax.FormulaFunction;

/**
 * Cuts a formula down to the part whose units reach its value. A threshold, a cap or a rounding is meant in the parameter's own
 * unit, and must not be tried in another. With {@code distance} at 80 km, {@code if(distance > 100; a; min(b; 5))} is {@code b}
 * while that is under 5.
 */
final class Branches {
    private static final Pattern COMPARISON = Pattern.compile("[<>=≤≥≠]+");
    private static final Pattern BETWEEN_CONDITIONS = Pattern.compile("(?i)\\b(?:and|or)\\b|[;,]");
    private static final Pattern NAME = Pattern.compile("(?<![\\d.])[\\p{L}_][\\p{L}\\d_]*");

    /** An opening bracket, with any name before it. */
    private static final Pattern OPENING = Pattern.compile("(" + NAME + ")?\\s*\\(");

    private final Scope scope;

    private Branches(Scope scope) {
        this.scope = scope;
    }

    static Typed taken(Scope scope, Typed whole) {
        var folded = new StringBuilder();
        for (char sign : whole.expression().toCharArray()) {
            folded.append("（）；，＜＞＝".indexOf(sign) >= 0 ? (char) (sign - '！' + '!') : sign);
        }
        String text = folded.toString().replaceFirst("^\\s*=", "");
        if (!Formula.hasCall(text) && !COMPARISON.matcher(text).find()) {
            return whole;
        }
        return Typed.tryParse(new Branches(scope).cut(text)).orElse(whole);
    }

    private String cut(String text) {
        if (cutOutsideBrackets(text, "<>=≤≥≠").size() > 1) {
            return comparesQuantities(text) ? text : scope.valueOf(text) == 0 ? "0" : "1";
        }
        var result = new StringBuilder();
        Matcher opening = OPENING.matcher(text);
        int done = 0;
        while (opening.find(done)) {
            String inside =
                    cutOutsideBrackets(text.substring(opening.end()), ")").get(0);
            result.append(text, done, opening.start())
                    .append(call(opening.group(1) == null ? "" : opening.group(1), cutOutsideBrackets(inside, ";,")));
            done = Math.min(text.length(), opening.end() + inside.length() + 1);
        }
        return result.append(text.substring(done)).toString();
    }

    private String call(String name, List<String> arguments) {
        List<String> cut = arguments.stream().map(this::cut).toList();
        String all = name + "(" + String.join("; ", cut) + ")";
        Optional<FormulaFunction> function = FormulaFunction.named(name);
        if (function.isEmpty()) {
            return all;
        }
        return switch (function.get()) {
            case IF ->
                comparesQuantities(cut.get(0))
                        ? all
                        : "(" + cut.get(scope.valueOf(arguments.get(0)) == 0 ? 2 : 1) + ")";
            case ROUND, FLOOR, CEIL, TRUNC -> "(" + cut.get(0) + ")";
            case MIN, MAX -> {
                double value = scope.valueOf(all);
                String chosen = cut.stream()
                        .filter(each -> scope.valueOf(each) == value)
                        .findFirst()
                        .orElse(all);
                yield hasUnit(chosen)
                        ? name + "("
                                + String.join(
                                        "; ", cut.stream().filter(this::hasUnit).toList()) + ")"
                        : "(" + chosen + ")";
            }
            default -> all;
        };
    }

    /** Whether both sides of a comparison have a unit, so that a difference between those may turn it. */
    private boolean comparesQuantities(String condition) {
        return BETWEEN_CONDITIONS
                .splitAsStream(condition)
                .anyMatch(each -> Arrays.stream(COMPARISON.split(each))
                                .filter(this::hasUnit)
                                .count()
                        > 1);
    }

    private boolean hasUnit(String text) {
        return NAME.matcher(text).results().anyMatch(name -> scope.hasUnit(name.group()));
    }

    private static List<String> cutOutsideBrackets(String text, String signs) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if (depth == 0 && signs.indexOf(sign) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
            depth += sign == '(' ? 1 : sign == ')' ? -1 : 0;
        }
        parts.add(text.substring(start));
        return parts;
    }
}
