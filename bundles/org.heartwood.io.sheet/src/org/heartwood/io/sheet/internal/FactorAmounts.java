package org.heartwood.io.sheet.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the columns of a factor table that give an amount of each thing, and what that amount comes to. */
final class FactorAmounts {
    private static final Pattern AMOUNT =
            Pattern.compile("(?i)((declared|reference|functional) )?(quantity|amount|qty\\.?)|(声明|参考|基准)?数量");
    private static final Pattern DECLARED = Pattern.compile("(?i)declared|reference|functional|声明|参考|基准");
    private static final Pattern PER_UNIT = Pattern.compile("(?i)factor|\\b(per|ef|unit)\\b|/|intensity|因子|系数|强度|单位|每");
    private static final Pattern EMISSIONS = Pattern.compile("(?i)emissions|total|排放量");

    private FactorAmounts() {}

    /** Whether a column of emissions is, in some row, an amount times another column's factor. */
    static boolean isResult(FactorColumn column, List<FactorColumn> columns, FactorBlock block) {
        if (PER_UNIT.matcher(column.heading()).find()
                || !EMISSIONS.matcher(column.heading()).find()) {
            return false;
        }
        var decimals = new Decimals(block.sheet().delimiter());
        for (FactorColumn amount : columns) {
            for (FactorColumn factor : columns) {
                if (amount.isFreeNumbers()
                        && !amount.isFactors()
                        && factor.isFactors()
                        && factor != column
                        && block.body().stream()
                                .anyMatch(row -> isPowerOfThousand(number(row, column, decimals)
                                        / number(row, amount, decimals)
                                        / number(row, factor, decimals)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** To within rounding, since the columns may be in g, kg and t. */
    private static boolean isPowerOfThousand(double ratio) {
        return Math.abs(Math.IEEEremainder(Math.log10(ratio), 3)) < 0.005;
    }

    static double number(Table.Row row, FactorColumn column, Decimals decimals) {
        return FactorValue.of(row.text(column.index()))
                .map(value -> value.number(decimals, row.stored().contains(column.index())))
                .orElse(Double.NaN);
    }

    /** The column that says how many of a row's unit a value is for. A factor is for one, unless more are declared. */
    static Optional<FactorColumn> of(FactorColumn value, List<FactorColumn> columns, FactorBlock block) {
        return columns.stream()
                .filter(column ->
                        column.numbers() > 0 && AMOUNT.matcher(column.heading()).matches())
                .filter(column -> DECLARED.matcher(column.heading()).find()
                        || !PER_UNIT.matcher(value.label()).find())
                .findFirst()
                .filter(column ->
                        columns.stream().noneMatch(other -> other.isFactors() && isResult(other, columns, block)));
    }
}
