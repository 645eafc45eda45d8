package org.heartwood.quantity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.quantity.Formula.Instruction;
import org.heartwood.quantity.FormulaException.Reason;

/**
 * Recursive descent to postfix. It is our own because expression libraries differ on -2^2 and 2^3^2, and because a
 * rename needs the position of each name.
 */
final class FormulaParser {
    private static final int MAX_DEPTH = 200;
    private static final char END = '\uffff';

    /** As in 1.2万. Before a unit, as in 1.2万kWh, it is part of that unit. */
    private static final Pattern MULTIPLE = Pattern.compile("\\s*([百千]?万?亿|[百千]?万|千)(?!\\s*[\\p{L}\\d])");

    private static final Map<Character, Integer> ZEROS = Map.of('百', 2, '千', 3, '万', 4, '亿', 8);

    private final String text;
    private final List<Instruction> program = new ArrayList<>(1);
    private int position;
    private int depth;

    FormulaParser(String text) {
        this.text = text;
    }

    static boolean startsName(int c) {
        return Character.isLetter(c) || c == '_';
    }

    static boolean continuesName(int c) {
        return startsName(c) || Character.isDigit(c);
    }

    List<Instruction> parse() throws FormulaException {
        if (peek() == '=') {
            position++;
        }
        sum();
        peek();
        if (position < text.length()) {
            throw unexpected();
        }
        return program;
    }

    private void sum() throws FormulaException {
        product();
        for (char operator = peek(); operator == '+' || operator == '-'; operator = peek()) {
            position++;
            product();
            emit(operator);
        }
    }

    private void product() throws FormulaException {
        signed();
        for (char operator = peek(); operator == '*' || operator == '/'; operator = peek()) {
            position++;
            signed();
            emit(operator);
        }
    }

    private void signed() throws FormulaException {
        if (++depth > MAX_DEPTH) {
            throw new FormulaException(Reason.TOO_DEEP, String.valueOf(MAX_DEPTH));
        }
        char sign = peek();
        if (sign == '-' || sign == '+') {
            position++;
            signed();
            if (sign == '-') {
                emit('~');
            }
        } else {
            atom();
            if (peek() == '%') {
                program.add(new Instruction('#', 100, "", position++));
                emit('/');
            }
            if (peek() == '^') {
                position++;
                signed();
                emit('^');
            }
        }
        depth--;
    }

    private void atom() throws FormulaException {
        char first = peek();
        int start = position;
        if (first == '(') {
            position++;
            sum();
            if (peek() != ')') {
                throw unexpected();
            }
            position++;
        } else if (isDigit(first) || first == '.' && isDigit(at(position + 1))) {
            program.add(new Instruction('#', number(), "", start));
        } else if (startsName(first)) {
            while (continuesName(at(position))) {
                position++;
            }
            program.add(new Instruction('$', 0, text.substring(start, position), start));
        } else {
            throw unexpected();
        }
    }

    private double number() {
        var digits = new StringBuilder();
        copyDigits(digits);
        if (at(position) == '.') {
            digits.append(at(position++));
            copyDigits(digits);
        }
        char next = at(position + 1);
        boolean exponent = at(position) == 'e' || at(position) == 'E';
        if (exponent && (isDigit(next) || (next == '-' || next == '+') && isDigit(at(position + 2)))) {
            digits.append(at(position++)).append(at(position++));
            copyDigits(digits);
        }
        double value = Double.parseDouble(digits.toString());
        Matcher multiple = MULTIPLE.matcher(text).region(position, text.length());
        if (position < text.length() && multiple.lookingAt()) {
            position = multiple.end();
            int zeros = multiple.group(1)
                    .chars()
                    .map(word -> ZEROS.get((char) word))
                    .sum();
            return Double.isFinite(value)
                    ? BigDecimal.valueOf(value).scaleByPowerOfTen(zeros).doubleValue()
                    : value;
        }
        return value;
    }

    private void copyDigits(StringBuilder digits) {
        while (isDigit(at(position))) {
            digits.append(at(position++));
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private void emit(char operation) {
        program.add(new Instruction(operation, 0, "", position));
    }

    private char peek() {
        while (Character.isWhitespace(at(position)) || Character.isSpaceChar(at(position))) {
            position++;
        }
        return at(position);
    }

    /** The character at an index, with the full-width forms of a Chinese keyboard folded to ASCII. */
    private char at(int index) {
        if (index >= text.length()) {
            return END;
        }
        char c = text.charAt(index);
        return switch (c) {
            case '×' -> '*';
            case '÷' -> '/';
            case '−' -> '-';
            default -> c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
        };
    }

    private FormulaException unexpected() {
        if (position >= text.length()) {
            return new FormulaException(Reason.UNFINISHED, text);
        }
        return new FormulaException(at(position) == ',' ? Reason.COMMA : Reason.UNEXPECTED, text.substring(position));
    }
}
