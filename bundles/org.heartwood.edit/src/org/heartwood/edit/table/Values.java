package org.heartwood.edit.table;

import static org.heartwood.edit.table.TableMessages.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.Shares;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.range.DerivedLines;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.ReviewRecord.Comment;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.Cell;
import org.heartwood.edit.FlowUse;
import org.heartwood.edit.session.Session;
import org.heartwood.model.Exchange;
import org.heartwood.model.LineExchange;
import org.heartwood.model.StorageExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.FlowValue;
import org.heartwood.store.Haulage;
import org.heartwood.store.Snapshot;

/** What the cells show: names and values in the user's language, in place of ids and formulas. */
public final class Values {
    private final Session session;
    private final Locale locale;
    private final FactorNames names;
    private final Map<Factor, Value> described = new IdentityHashMap<>();
    private Formulas formulas;
    private Map<String, List<Comment>> openComments = Map.of();
    private Figures figures = new Figures(Optional.empty());

    /** A line is typed with its emission factor, whichever indicator is shown. */
    private Figures footprint = figures;

    Values(Session session, Runnable whenNamed) {
        this.session = session;
        locale = session.workspace().locale();
        names = new FactorNames(session, whenNamed);
        formulas = new Formulas(session.study());
    }

    void edited() {
        formulas = new Formulas(session.study());
        openComments = session.reviewing().record().comments().stream()
                .filter(Comment::isOpen)
                .collect(Collectors.groupingBy(comment -> comment.anchor().element()));
    }

    void calculated() {
        figures = new Figures(session.indicator().result());
        footprint = session.indicator()
                        .result()
                        .filter(shown -> !shown.isFootprint())
                        .isPresent()
                ? new Figures(session.result())
                : figures;
        described.clear();
        session.result().ifPresent(names::follow);
    }

    /** Whether some cells may still change, with no edit. */
    boolean isProvisional() {
        return session.isBusy() || names.isBusy();
    }

    /** The category of the library entries that a cell may name; empty if it names none. */
    public static Optional<Category> role(Field field, EntryType type) {
        return switch (field) {
            case FACTOR -> Optional.of(Category.of(type));
            case VEHICLE -> Optional.of(Category.TRANSPORT);
            case SUPPLY_FACTOR -> Optional.of(Category.FUEL_SUPPLY);
            case CARBON_FRACTION -> Optional.of(Category.CARBON_FRACTION);
            default -> Optional.empty();
        };
    }

    /** In the indicator that is shown, or in the footprint. */
    public boolean counts(Exchange row) {
        return figures.emissions(row.getId()).isPresent()
                || footprint.emissions(row.getId()).isPresent();
    }

    public List<Comment> openComments(Exchange row) {
        return openComments.getOrDefault(row.getId(), List.of());
    }

    public Value of(Exchange row, Column column) {
        return column instanceof Column.Input input ? input(row, input.cell()) : figure(row, (Column.Figure) column);
    }

    /** What a copy holds: the text that is edited, so that it can be pasted back, and figures with all their digits. */
    String copied(Exchange row, Column column) {
        if (column instanceof Column.Input input) {
            return typedOrSum(row, input.cell());
        }
        Value value = of(row, column);
        return value.isNumber() && (column == Column.Figure.MASS || column == Column.Figure.EMISSIONS)
                ? String.valueOf(value.number())
                : value.text();
    }

    /** An amount that is given by months has nothing typed. */
    String typedOrSum(Exchange row, Cell cell) {
        String typed = cell.get(row, locale);
        return typed.isEmpty() && cell.equals(Cell.AMOUNT)
                ? months(row)
                        .map(sum -> BigDecimal.valueOf(sum.number())
                                .round(MathContext.DECIMAL64)
                                .stripTrailingZeros()
                                .toPlainString())
                        .orElse("")
                : typed;
    }

    private Optional<Value> months(Exchange row) {
        String months = Fields.get(row, Field.MONTHLY);
        return months.isEmpty() ? Optional.empty() : formulas.sum(row, months);
    }

    private Value input(Exchange row, Cell cell) {
        String typed = cell.get(row, locale);
        if (cell.field().isEmpty()) {
            return Value.of(typed);
        }
        if (cell.declared().isPresent()) {
            PluginField declared = cell.declared().get();
            return declared.kind() == PluginField.Kind.NUMBER && !typed.isEmpty()
                    ? formulas.value(row, typed, declared).orElse(Value.of(typed))
                    : Value.of(typed);
        }
        Field field = cell.field().get();
        if (field == Field.FACTOR) {
            return factor(row, typed);
        }
        if (field == Field.UNIT || field == Field.FACTOR_UNIT) {
            return Value.of(UnitNames.of(typed).in(locale));
        }
        if (field == Field.AMOUNT && isDerived(row)) {
            return figures.derivedAmount(row.getId())
                    .flatMap(amount -> formulas.value(row, amount, field.measure()))
                    .orElse(Value.of(TEXT.get("derived").in(locale)));
        }
        if (field == Field.MONTHLY || field == Field.AMOUNT && typed.isEmpty()) {
            return months(row).orElse(Value.of(typed));
        }
        if (typed.isEmpty() || !field.takesFormula()) {
            return Value.of(field.isProse() ? typed.replace('\n', ' ') : typed);
        }
        Value value = formulas.value(row, typed, field.measure())
                .or(() -> entry(row, cell).map(this::describe))
                .orElse(Value.of(typed));
        return field == Field.DISTANCE && cell.isOfLeg(row) && Haulage.legs(row).size() > 1
                ? new Value(value.text() + " + …", value.number())
                : value;
    }

    private Value factor(Exchange row, String typed) {
        if (isLinked(row)) {
            return Value.of("← " + Cell.PROVIDER.get(row, locale));
        }
        Optional<Value> number = typed.isEmpty() ? Optional.empty() : formulas.value(row, typed, Optional.empty());
        if (number.isEmpty()) {
            return entry(row, Cell.FACTOR).map(this::describe).orElse(Value.of(typed));
        }
        Value value = number.get();
        String unit = Fields.get(row, Field.FACTOR_UNIT);
        if (value.text().contains(" ")) {
            return value;
        }
        // The calculation says which unit a bare number, or a parameter, was taken in.
        return !unit.isEmpty()
                ? new Value(value.text() + " " + UnitNames.of(unit).in(locale), value.number())
                : current(row)
                        .flatMap(line -> line.step(Field.FACTOR))
                        .filter(step ->
                                Double.isFinite(step.value()) && (!session.isStale() || step.value() == value.number()))
                        .map(step -> quantity(step.value(), step.unit()))
                        .orElse(value);
    }

    static boolean isDerived(Exchange row) {
        return row instanceof LineExchange line && line.isDerived() && DerivedLines.follows(Snapshot.entry(line));
    }

    static boolean isLinked(Exchange row) {
        return row instanceof LineExchange line && line.getProvider() != null && !(row instanceof StorageExchange);
    }

    /** The library entry that a cell names or, for a blank factor, that the calculation has chosen. */
    Optional<Factor> entry(Exchange row, Cell cell) {
        Optional<Category> role = cell.field().flatMap(field -> role(field, Elements.type(row)));
        if (role.isEmpty()) {
            return Optional.empty();
        }
        String typed = cell.get(row, locale);
        if (!typed.isEmpty() && formulas.value(row, typed, Optional.empty()).isPresent()) {
            return Optional.empty();
        }
        return current(row)
                .filter(line -> cell.equals(Cell.FACTOR))
                .flatMap(line -> line.factors().stream()
                        .filter(factor -> factor.isEmissionFactor() || factor.category() == role.get())
                        .findFirst())
                .or(() -> typed.isEmpty() ? Optional.empty() : names.named(role.get(), typed));
    }

    /** The line's latest figure, unless what chooses its factor has been edited since. */
    private Optional<LineResult> current(Exchange row) {
        return footprint
                .own(row.getId())
                .filter(line -> line.line().type() == Elements.type(row)
                        && line.line().get(Field.FACTOR).equals(Fields.get(row, Field.FACTOR))
                        && line.line().get(Field.UNIT).equals(Fields.get(row, Field.UNIT))
                        && line.line().name().equals(Fields.get(row, Field.NAME)));
    }

    /** A fuel's value is its calorific value, which would be taken for an emission factor. */
    private Value describe(Factor factor) {
        return described.computeIfAbsent(
                factor,
                absent -> Value.of(factor.name().in(locale)
                        + (factor.combustion() != null
                                ? ""
                                : " · "
                                        + quantity(factor.value(), factor.unit())
                                                .text())));
    }

    private Value quantity(double value, String unit) {
        return new Value((Grouped.rounded(value) + " " + UnitNames.of(unit).in(locale)).strip(), value);
    }

    private Value figure(Exchange row, Column.Figure figure) {
        String id = row.getId();
        boolean off = !Fields.get(row, Field.OFF).isEmpty() || ((UnitProcess) row.eContainer()).isOff();
        Optional<Double> emissions = figures.emissions(id).filter(value -> !off);
        Shares shares = figures.shares();
        return switch (figure) {
            case MASS ->
                figures.mass(id).map(kg -> new Value(Grouped.rounded(kg), kg)).orElse(Value.BLANK);
            case FACTOR_VALUE -> factorValue(row);
            case FACTOR_SOURCE ->
                entry(row, Cell.FACTOR)
                        .map(factor -> Value.of(factor.provenance().citation().in(locale)))
                        .orElse(Value.BLANK);
            case EMISSIONS ->
                emissions
                        .map(kg -> new Value(figures.number(kg) + figures.mark(id), kg))
                        .orElse(Value.BLANK);
            case SHARE ->
                emissions
                        .map(kg -> new Value(shares.percent(kg).in(locale), kg))
                        .orElseGet(() -> status(id, off));
            case STATUS -> status(id, off);
        };
    }

    private Value status(String id, boolean off) {
        return off
                ? Value.of(TEXT.get("off").in(locale))
                : figures.status(id)
                        .map(status -> Value.of(status.label().in(locale)))
                        .orElse(Value.BLANK);
    }

    /** All that the activity is multiplied by, which for a fuel or a gas is more than one entry's value. */
    private Value factorValue(Exchange row) {
        if (figures != footprint) {
            return current(row)
                    .flatMap(line -> figures.own(row.getId()))
                    .filter(line -> line.value().isPresent())
                    .map(line -> quantity(line.factor(), UnitNames.per(line.unit(), line.activityUnit())))
                    .orElse(Value.BLANK);
        }
        return current(row)
                .filter(line -> !line.steps(Step.Role.FACTOR).isEmpty() && Double.isFinite(line.factor()))
                .map(line -> quantity(line.factor(), UnitNames.per("kgCO2e", line.activityUnit())))
                .or(() -> entry(row, Cell.FACTOR)
                        .filter(Factor::isEmissionFactor)
                        .map(factor -> quantity(factor.value(), factor.unit())))
                .orElse(Value.BLANK);
    }

    /** Whether the cell's value is the row's own, in place of its flow's. */
    public static boolean overrides(Exchange row, Cell cell) {
        if (cell.field().isEmpty()) {
            return false;
        }
        if (cell.declared().isPresent()) {
            return cell.field().get() == Field.FLOW_PLUGIN_VALUES
                    && FlowUse.overrides(row, cell.declared().get());
        }
        FlowValue shared = FlowValue.of(cell.field().get());
        if (shared != null) {
            return FlowUse.of(row).overridden().contains(shared.field());
        }
        return cell.isOfLeg(row)
                && FlowUse.of(row).overridden().contains(Field.DISTANCE)
                && (!cell.get(row, Locale.ENGLISH)
                                .equals(Fields.get(
                                        row.getFlow().getLegs().get(0),
                                        cell.field().get()))
                        || cell.equals(Cell.DISTANCE));
    }

    /** What lies behind a cell's text: its formula or months, its entry's source, and that it overrides its flow. */
    public List<String> remarks(Exchange row, Cell cell) {
        List<Message> remarks = new ArrayList<>();
        String typed = cell.get(row, locale);
        String months = Fields.get(row, Field.MONTHLY);
        if (!months.isEmpty() && (cell.equals(Cell.AMOUNT) || cell.equals(Cell.of(Field.MONTHLY)))) {
            remarks.add(TEXT.get("remark.months", months.replace(";", " + ")));
        } else if ((cell.field().filter(Field::takesFormula).isPresent()
                        || Column.of(cell).isNumeric())
                && !typed.isEmpty()
                && !input(row, cell).text().startsWith(typed)
                && formulas.value(row, typed, Optional.empty()).isPresent()) {
            remarks.add(TEXT.get("remark.formula", typed));
        }
        if (cell.equals(Cell.AMOUNT) && isDerived(row)) {
            remarks.add(TEXT.get("remark.derived"));
        }
        entry(row, cell).ifPresent(factor -> remarks.add(factor.provenance().citation()));
        cell.declared().ifPresent(field -> remarks.add(field.meaning()));
        if (overrides(row, cell)) {
            remarks.add(TEXT.get("remark.override"));
        }
        return remarks.stream().map(remark -> remark.in(locale)).toList();
    }
}
