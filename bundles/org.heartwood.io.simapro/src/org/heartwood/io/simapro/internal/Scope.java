package org.heartwood.io.simapro.internal;

import static org.heartwood.io.simapro.internal.SimaProReader.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.ParameterScope;
import org.heartwood.foreign.Uncertainty;
import org.heartwood.foreign.simapro.Header;
import org.heartwood.foreign.simapro.Row;
import org.heartwood.quantity.Formula;

/** The parameters of the project or of one process, and the reading of amounts that may use them. */
final class Scope {
    private static final Amount HUNDRED = Amount.of(100);

    final List<ForeignParameter> parameters = new ArrayList<>();
    private final Source source;
    private final Optional<Scope> outer;
    private final Map<String, String> spellings = new HashMap<>();
    private final ParameterScope values;

    /**
     * An input is a name, a value, four cells of uncertainty, whether it is hidden, and a comment. A calculated parameter is a
     * name, a formula and a comment.
     *
     * @param naming gives each row's parameter its name in the study
     */
    Scope(Source source, List<Row> inputs, List<Row> calculated, Optional<Scope> outer, Function<Row, String> naming) {
        this.source = source;
        this.outer = outer;
        Map<Row, ForeignParameter> read = new LinkedHashMap<>();
        source.each(Stream.concat(inputs.stream(), calculated.stream()).toList(), row -> {
            if (!Formula.isName(row.get(0)) || spellings.containsKey(Source.key(row.get(0)))) {
                throw new InputException(TEXT.get(Formula.isName(row.get(0)) ? "parameter.twice" : "parameter.name"));
            }
            String name = naming.apply(row);
            spellings.put(Source.key(row.get(0)), name);
            // Even if its value is damaged, it hides an outer parameter of its name.
            read.put(row, new ForeignParameter(name, Amount.UNSTATED, "", "", source.place(row)));
        });
        source.each(
                inputs.stream().filter(read::containsKey).toList(),
                row -> read.put(row, valued(read.get(row), stated(row.get(1)).with(uncertainty(row, 2)), row.get(7))));
        source.each(
                calculated.stream().filter(read::containsKey).toList(),
                row -> read.put(row, valued(read.get(row), stated(row.get(1)), row.get(2))));
        List<ForeignParameter> all = List.copyOf(read.values());
        values = outer.isEmpty() ? ParameterScope.of(all) : outer.get().values.with(all);
        read.forEach((row, parameter) -> {
            if (Double.isFinite(values.amount(parameter).value())) {
                parameters.add(parameter);
            } else if (parameter.amount().isStated()) {
                source.damaged(row, TEXT.get("formula.no-value", row.get(1)));
            }
        });
    }

    private static ForeignParameter valued(ForeignParameter named, Amount amount, String comment) {
        return new ForeignParameter(named.name(), amount, "", comment, named.place());
    }

    private Optional<String> spelling(String key) {
        return spellings.containsKey(key)
                ? Optional.of(spellings.get(key))
                : outer.flatMap(scope -> scope.spelling(key));
    }

    private Amount stated(String cell) throws InputException {
        Header header = source.file.header();
        double number = header.number(cell);
        if (!Double.isNaN(number)) {
            return Amount.of(number);
        }
        return cell.isEmpty() || Header.isGrouped(cell)
                ? Amount.of(source.number(cell))
                : Amount.of(Dialect.translate(cell, header.decimalComma(), this::spelling));
    }

    /** With its value. */
    Amount amount(String cell) throws InputException {
        Amount amount = values.settled(stated(cell));
        if (!Double.isFinite(amount.value())) {
            throw new InputException(TEXT.get("formula.no-value", cell));
        }
        return amount;
    }

    /** The amount in that column, with the uncertainty that follows it. */
    Amount uncertain(Row row, int column) throws InputException {
        return amount(row.get(column)).with(uncertainty(row, column + 1));
    }

    /** A percentage, as a share of 1. */
    Amount share(String cell) throws InputException {
        return Amounts.over(
                amount(cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell), HUNDRED);
    }

    /** The kind; the square of the GSD, or twice the SD; the minimum; the maximum. The amount is a lognormal's median. */
    private Uncertainty uncertainty(Row row, int column) throws InputException {
        return switch (Source.key(row.get(column))) {
            case "", "undefined" -> Uncertainty.NONE;
            case "lognormal" -> new Uncertainty.Lognormal(Math.sqrt(bound(row, column + 1)), false);
            case "normal" -> new Uncertainty.Normal(bound(row, column + 1) / 2);
            case "triangle" -> new Uncertainty.Triangular(bound(row, column + 2), bound(row, column + 3));
            case "uniform" -> new Uncertainty.Uniform(bound(row, column + 2), bound(row, column + 3));
            // The cells have probably slipped, as they do at a decimal comma among commas, so the amount is in doubt
            // too.
            default -> throw new InputException(TEXT.get("distribution.unknown", row.get(column)));
        };
    }

    private double bound(Row row, int column) throws InputException {
        return row.get(column).isEmpty() ? Double.NaN : source.number(row.get(column));
    }
}
