package org.heartwood.quantity.syntax;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.quantity.FormulaException;
import org.heartwood.quantity.FormulaException.Reason;

/** Reads a formula's numbers, names and signs from left to right. */
public final class FormulaScanner {
    private static final char END = '\uffff';

    /** As in 1.2万. Before a unit, as in 1.2万kWh, it is part of that unit. */
    private static final Pattern MULTIPLE = Pattern.compile("\\s*([百千]?万?亿|[百千]?万|千)(?!\\s*[\\p{L}\\d])");

    private static final Map<Character, Integer> ZEROS = Map.of('百', 2, '千', 3, '万', 4, '亿', 8);

    /** Whoever parts arguments by a semicolon, or by a comma and a space, means something else by 1,5. So does one who writes 1,000. */
    private static final Pattern OTHER_SEPARATOR = Pattern.compile(";|,\\s|\\d,0\\d");

    /** A comma that is in no number, as in max(a,1), if(a>1,2,3) and round(2.675,2). */
    private static final Pattern SURE_SEPARATOR =
            Pattern.compile(",\\D|\\D,|,\\d+[,.]\\d|\\.\\d+,|(?<![\\d.])[\\p{L}_]\\d+,");

    private final String text;
    private int position;

    public FormulaScanner(String text) {
        this.text = text;
    }

    public static boolean startsName(int c) {
        return Character.isLetter(c) || c == '_';
    }

    public static boolean continuesName(int c) {
        return startsName(c) || Character.isDigit(c);
    }

    /** Of the next character that is no space. */
    int position() {
        while (Character.isWhitespace(at(position)) || Character.isSpaceChar(at(position))) {
            position++;
        }
        return position;
    }

    char peek() {
        return at(position());
    }

    boolean isAtEnd() {
        return position() >= text.length();
    }

    /** Passes the sign if it comes next. */
    boolean takes(char sign) {
        boolean found = peek() == sign;
        position += found ? 1 : 0;
        return found;
    }

    /** Passes a word such as "and", if it comes next. */
    boolean takesInfix(String word) {
        return takesWord(word, "(+-");
    }

    /** Passes a word such as "not", if it comes next. Before a sign it is a parameter's name, and before a bracket a function's. */
    boolean takesPrefix(String word) {
        return takesWord(word, "");
    }

    /** The word counts only before a number, a name or one of these signs. */
    private boolean takesWord(String word, String signs) {
        int start = position();
        if (startsName(at(start))
                && name().equalsIgnoreCase(word)
                && (isAtNumber() || startsName(peek()) || signs.indexOf(peek()) >= 0)) {
            return true;
        }
        position = start;
        return false;
    }

    boolean isAtNumber() {
        return isDigit(peek()) || peek() == '.' && isDigit(at(position + 1));
    }

    String name() {
        int start = position();
        while (continuesName(at(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    public boolean findsCall() {
        while (!isAtEnd()) {
            if (!startsName(peek())) {
                position++;
            } else if (FormulaFunction.named(name()).isPresent() && peek() == '(') {
                return true;
            }
        }
        return false;
    }

    /** Passes a semicolon or a comma that parts two arguments. */
    boolean takesSeparator() throws FormulaException {
        if (peek() == ',' && isDigit(at(position - 1)) && isDigit(at(position + 1)) && couldBeInNumber()) {
            throw new FormulaException(Reason.ARGUMENT_COMMA, text.substring(position));
        }
        return takes(';') || takes(',');
    }

    /** Whether the comma here, which stands between two digits, could mark decimals or thousands. */
    private boolean couldBeInNumber() {
        var folded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            folded.append(at(i));
        }
        return OTHER_SEPARATOR.matcher(folded).find()
                || !SURE_SEPARATOR.matcher(folded).find();
    }

    double number() {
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

    /** The character at an index, with the full-width forms of a Chinese keyboard folded to ASCII. */
    private char at(int index) {
        if (index < 0 || index >= text.length()) {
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

    FormulaException unexpected() {
        if (isAtEnd()) {
            return new FormulaException(Reason.UNFINISHED, text);
        }
        return new FormulaException(at(position) == ',' ? Reason.COMMA : Reason.UNEXPECTED, text.substring(position));
    }
}
