package org.heartwood.io.simapro.internal;

import static org.heartwood.io.simapro.internal.SimaProReader.TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.InputException;
import org.heartwood.foreign.Interpreter;
import org.heartwood.foreign.Translation;
import org.heartwood.quantity.Formula;

/**
 * Translates SimaPro's formulas. They have openLCA's operators and functions, but the file's decimal mark, commas between
 * arguments where that mark is a point, names in any script, and {@code and} and {@code or} between their operands.
 */
final class Dialect {
    private static final Pattern TOKEN =
            Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|[\\p{L}_][\\p{L}\\d_]*+|\\S");

    private static final Map<String, String> INFIX =
            Map.of("and", "&", "or", "|", "div", "div", "mod", "mod", "xor", "xor");
    private static final Set<String> CONSTANTS = Set.of("pi", "true", "false");

    private Dialect() {}

    /** @param parameters the spelling of each, by its {@link Source#key} */
    static String translate(String formula, boolean decimalComma, Function<String, Optional<String>> parameters)
            throws InputException {
        List<String> tokens = TOKEN.matcher(formula.replace(',', decimalComma ? '.' : ';'))
                .results()
                .map(MatchResult::group)
                .toList();
        Map<String, String> spellings = new HashMap<>();
        var text = new StringBuilder();
        boolean afterOperand = false;
        for (int i = 0; i < tokens.size(); i++) {
            String token = Source.key(tokens.get(i));
            boolean infix = afterOperand && INFIX.containsKey(token);
            boolean called = i + 1 < tokens.size() && tokens.get(i + 1).equals("(");
            afterOperand = !infix && (token.length() > 1 || token.matches("[\\p{L}\\d_)]"));
            if (infix) {
                token = INFIX.get(token);
            } else if (!called && Formula.isName(tokens.get(i))) {
                Optional<String> spelt = parameters.apply(token);
                if (spelt.isPresent()) {
                    // openLCA's grammar knows only ASCII names.
                    token = "$" + i;
                    spellings.put(token, spelt.get());
                } else if (!CONSTANTS.contains(token)) {
                    throw new InputException(TEXT.get("formula.unknown", formula, tokens.get(i)));
                }
            }
            // The two signs of a comparison such as <= must stay together.
            text.append(token).append("<>=!&|".contains(token) ? "" : " ");
        }
        if (Interpreter.read(text.toString(), new Powers()) == Shape.AMBIGUOUS) {
            throw new InputException(TEXT.get("formula.power", formula));
        }
        return new Translation(
                        name -> spellings.containsKey(name) ? Optional.of(spellings.get(name)) : Optional.empty())
                .of(text.toString())
                .orElseThrow(() -> new InputException(TEXT.get("formula.unreadable", formula)));
    }

    private enum Shape {
        PLAIN,
        /** A negation or a power, outside brackets. */
        LOOSE,
        AMBIGUOUS
    }

    /** Finds {@code -a^2} and {@code a^b^c}, which openLCA and Brightway read in opposite ways in SimaPro's files. */
    private record Powers() implements Interpreter.Meaning<@NonNull Shape> {
        @Override
        public Shape number(String digits) {
            return Shape.PLAIN;
        }

        @Override
        public Shape name(String name) {
            return Shape.PLAIN;
        }

        @Override
        public Shape call(String function, List<@NonNull Shape> arguments) {
            return arguments.contains(Shape.AMBIGUOUS) ? Shape.AMBIGUOUS : Shape.PLAIN;
        }

        @Override
        public Shape infix(String operator, Shape left, Shape right) {
            boolean power = operator.equals("^");
            if (left == Shape.AMBIGUOUS || right == Shape.AMBIGUOUS || power && left == Shape.LOOSE) {
                return Shape.AMBIGUOUS;
            }
            return power ? Shape.LOOSE : Shape.PLAIN;
        }

        @Override
        public Shape negated(Shape operand) {
            return operand == Shape.AMBIGUOUS ? operand : Shape.LOOSE;
        }

        @Override
        public Shape bracketed(Shape inner) {
            return inner == Shape.AMBIGUOUS ? inner : Shape.PLAIN;
        }

        @Override
        public Shape malformed() {
            return Shape.PLAIN;
        }
    }
}
