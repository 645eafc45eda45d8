package org.heartwood.io.sheet.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.Xml;

/** A cell that holds a factor's number, such as "1,25", "3×10⁻³", "1.2万" or "581 gCO2e/kWh". */
record FactorValue(String digits, double times, FactorUnit unit) {
    private static final Pattern PLAIN = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern FORM = Pattern.compile("([-+]?[\\d.](?:[\\d.,'’]|\\s(?=\\d{3}))*+(?:[eE][-+]?\\d+)?)"
            + "\\s*(?:[×x*]\\s*(10(?:\\^-?|-)\\d{1,2})|(百万|万|亿))?\\s*(.*)");
    /** A raised or circled digit after a number, which would otherwise be read as a further digit. */
    private static final Pattern FOOTNOTE = Pattern.compile("^[^\\p{L}×*]*\\d\\p{No}");

    private static final Pattern MISSING =
            Pattern.compile("(?i)[-—–/.\\s]*|n[./]?[ad]\\.?|none|null|not[- ]\\w+|no data|无|暂无|不适用");

    static Optional<FactorValue> of(String cell) {
        if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
            return Optional.empty();
        }
        if (PLAIN.matcher(cell).matches()) {
            return Optional.of(new FactorValue(cell, 1, FactorUnit.NONE));
        }
        if (FOOTNOTE.matcher(cell).find()) {
            return Optional.empty();
        }
        Matcher form = FORM.matcher(FactorUnit.plain(cell));
        if (!form.matches() || form.group(1).chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        String rest = form.group(4);
        FactorUnit unit = rest.isEmpty() ? FactorUnit.NONE : FactorUnit.inHeading(rest);
        String multiple = form.group(2) != null ? form.group(2) : form.group(3);
        return rest.isEmpty()
                        || FactorUnit.isBare(rest)
                                && (unit.isEmission() || !unit.per().isEmpty())
                ? Optional.of(new FactorValue(form.group(1), multiple == null ? 1 : FactorUnit.times(multiple), unit))
                : Optional.empty();
    }

    static boolean isNumber(String cell) {
        return of(cell).isPresent();
    }

    /** The rule that a cell which is no number breaks. */
    static String fault(String cell) {
        String text = FactorUnit.plain(cell);
        if (text.matches("\\d{4}[-/]\\d\\d?[-/]\\d\\d?.*")) {
            return "factors.date";
        }
        if (text.matches("[<>≤≥].*\\d.*|[\\d.,]+ ?([-~±至]|to) ?\\d.*")) {
            return "factors.range";
        }
        return text.matches("[-\\d.,]+ ?%") ? "factors.percent" : "factors.no-number";
    }

    /** Whether a cell is blank, or says that there is no value. */
    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** NaN if its separators are ambiguous. They cannot be where the workbook {@code stored} a number. */
    double number(Decimals decimals, boolean stored) {
        return times * Xml.number(stored ? digits : decimals.plain(digits).orElse(""));
    }
}
