package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.result.Notice;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.GroupPath;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;

/** Sorts the cells of one row into the fields of its entry, of its legs and of its process. Nothing typed is dropped. */
final class RowReader {
    /** With no kind of notice, it is a fault. */
    record Problem(Column column, String rule, Optional<Notice.Kind> notice, Message message) {}

    private record Cell(Column column, String text) {}

    private static final Set<Field> OF_PROCESS =
            EnumSet.of(Field.STAGE, Field.ALLOCATION, Field.CUT_OFF, Field.CUT_OFF_REASON, Field.OFF);

    private static final Pattern PERCENTAGE = Pattern.compile("(\\d*\\.?\\d+)\\s*[%％]");

    final Map<Field, String> processFields = new TreeMap<>();
    final Map<String, String> variants = new LinkedHashMap<>();
    final List<Evidence> evidence = new ArrayList<>();
    final List<Problem> problems = new ArrayList<>();

    private final Map<Field, String> fields = new HashMap<>();
    private final SortedMap<Integer, Map<Field, String>> legs = new TreeMap<>();
    private final SortedMap<Integer, String> months = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    /** The cells of plug-ins' fields that belong to the row's process. */
    private final List<Cell> ofProcess = new ArrayList<>(0);

    private final EntryType type;
    private final Set<String> parameters;
    private String unit;
    private Optional<Cell> group = Optional.empty();

    RowReader(Header header, Table.Row row, EntryType type, Set<String> parameters, Cells cells) {
        this.type = type;
        this.parameters = parameters;
        unit = row.text(header.index(Field.UNIT));
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = row.text(i);
            if (cell.isEmpty()) {
                continue;
            }
            Column column = i < header.columns().size() ? header.columns().get(i) : null;
            if (column == null) {
                fault(Column.of(i, ""), "sheet.extra-cell", cell);
            } else if (column.kind() == Column.Kind.UNKNOWN) {
                notes.add(column.heading().isEmpty() ? cell : column.heading() + ": " + cell);
            } else if (!Looks.isLeftOut(row, column)) {
                try {
                    read(column, cells.read(column, row));
                    if (cells.assumesPoint(column, row)) {
                        notice(Notice.Kind.ASSUMED, column, "sheet.point", cell, Decimals.reading(cell, ""));
                    } else if (cells.looksSplit(column, row)) {
                        notice(Notice.Kind.ASSUMED, column, "sheet.split", cell, row.text(i + 1));
                    }
                } catch (Cells.Unreadable e) {
                    fault(
                            column,
                            e.rule,
                            Stream.concat(Stream.of(cell), e.readings.stream()).toArray());
                }
            }
        }
    }

    Map<Field, String> fields() {
        if (!unit.isEmpty()) {
            fields.put(Field.UNIT, unit);
        }
        if (!notes.isEmpty()) {
            fields.put(Field.NOTE, String.join("\n", notes));
        }
        if (!months.isEmpty()) {
            fields.put(
                    Field.MONTHLY,
                    IntStream.rangeClosed(1, 12)
                            .mapToObj(month -> months.getOrDefault(month, ""))
                            .collect(Collectors.joining(";")));
        }
        return fields;
    }

    List<Map<Field, String>> legs() {
        return legs.isEmpty() ? List.of() : List.copyOf(legs.values());
    }

    /** The first of a process's rows to name a group decides. A cell that cannot be followed goes to the note among {@code own}, the row's fields. */
    void group(InventoryBuilder.ProcessBuilder process, Map<Field, String> own) {
        group.ifPresent(cell -> {
            List<String> names = GroupPath.names(cell.text);
            String path = GroupPath.of(names);
            if (process.get(Field.GROUP).isEmpty() && !path.isEmpty()) {
                process.set(Field.GROUP, path);
            }
            if (!Names.key(path).equals(Names.key(process.get(Field.GROUP))) && !path.isEmpty()) {
                notice(Notice.Kind.UNPLACED, cell.column, "sheet.other-group", cell.text, process.get(Field.GROUP));
            } else if (names.size() > GroupPath.MOST_LEVELS) {
                notice(Notice.Kind.ASSUMED, cell.column, "sheet.deep-group", GroupPath.MOST_LEVELS, path);
            } else {
                return;
            }
            own.merge(Field.NOTE, cell.column.heading() + ": " + cell.text, (note, more) -> note + "\n" + more);
        });
    }

    /** Any row of a process may give a plug-in's field of the process. A later one must repeat the first. */
    void pluginValues(InventoryBuilder.ProcessBuilder process) {
        for (Cell cell : ofProcess) {
            PluginField field = cell.column.named().orElseThrow().field();
            String held = process.get(field.holder());
            String given = field.put(held, cell.text);
            if (field.textIn(held).isEmpty()) {
                process.set(field.holder(), given);
            } else if (!given.equals(held)) {
                fault(cell.column, "sheet.process-value", cell.text, field.shown(field.textIn(held)));
            }
        }
    }

    void fault(Column column, String rule, Object... arguments) {
        problems.add(new Problem(column, rule, Optional.empty(), TEXT.get(rule, arguments)));
    }

    void notice(Notice.Kind kind, Column column, String rule, Object... arguments) {
        problems.add(new Problem(column, rule, Optional.of(kind), TEXT.get(rule, arguments)));
    }

    private void read(Column column, String cell) {
        Field field = column.field();
        if (cell.isEmpty()) {
            return;
        }
        if (field != null) {
            read(column, field, cell);
        } else if (column.named().isPresent()) {
            read(column, column.named().get(), cell);
        } else if (column.kind() == Column.Kind.MONTH) {
            takeUnit(column);
            months.put(column.number(), withoutUnit(column, cell));
        } else if (column.kind() == Column.Kind.VARIANT) {
            variants.put(column.detail(), withoutUnit(column, cell));
        } else if (column.kind() == Column.Kind.EVIDENCE && type != EntryType.PARAMETER) {
            Arrays.stream(cell.split("[;；\n]"))
                    .filter(name -> !name.isBlank())
                    .forEach(name -> evidence.add(new Evidence(name.strip(), "")));
        } else if (column.kind() == Column.Kind.EVIDENCE) {
            notes.add(column.heading() + ": " + cell);
        }
    }

    private void read(Column column, Field field, String cell) {
        if (field == Field.NOTE) {
            notes.add(cell);
            return;
        }
        if (field == Field.GROUP && type != EntryType.PARAMETER) {
            group = Optional.of(new Cell(column, cell));
            return;
        }
        if (field == Field.AMOUNT) {
            takeUnit(column);
            fields.put(field, withoutUnit(column, cell));
            if (!cell.endsWith("%") && !cell.endsWith("％")) {
                return;
            }
            Matcher percentage = PERCENTAGE.matcher(cell);
            if (type != EntryType.PARAMETER
                    && percentage.matches()
                    && Unit.parse(unit).isPresent()) {
                notice(
                        Notice.Kind.ASSUMED,
                        column,
                        "sheet.percent-amount",
                        cell,
                        Double.parseDouble(percentage.group(1)) / 100,
                        unit);
            }
            return;
        }
        Optional<String> withUnit = HeadingUnits.apply(column, cell, unit, parameters);
        if (withUnit.isEmpty()) {
            fault(column, "sheet.price-unit", column.detail(), unit);
        }
        String value = keyword(column, field, withUnit.orElse(""));
        if (value.isEmpty()) {
            return;
        }
        if (field == Field.ALLOCATION && (type == EntryType.PRODUCT || type == EntryType.TREATMENT)) {
            allocation(column, value);
        } else if (type.isOutput() && OF_PROCESS.contains(field) && field != Field.ALLOCATION
                || (field == Field.ROLE || field == Field.READINGS) && type != EntryType.PARAMETER) {
            processFields.put(field, value);
        } else if (type == EntryType.TRANSPORT
                && (field == Field.FACTOR || field == Field.VEHICLE)
                && column.number() == 1) {
            vehicle(column, value);
        } else if (column.number() == 1 && type.fields().contains(field)) {
            fields.put(field, value);
        } else if (type.takesHaulage()
                && Column.isHaulage(field)
                && (field != Field.SUPPLY_FACTOR || column.number() > 1)) {
            legs.computeIfAbsent(column.number(), number -> new EnumMap<>(Field.class))
                    .put(field, value);
        } else {
            unused(column, cell);
        }
    }

    private void read(Column column, PluginColumns.Named named, String cell) {
        PluginField field = named.field();
        String value = named.withUnit(cell, HeadingUnits.isFormula(cell, parameters));
        if (field.types().contains(type)) {
            field.putInto(fields, value);
        } else if (field.types().contains(EntryType.PROCESS) && type != EntryType.PARAMETER) {
            ofProcess.add(new Cell(column, value));
        } else {
            unused(column, cell);
        }
    }

    private void unused(Column column, String cell) {
        notes.add(column.heading() + ": " + cell);
        notice(Notice.Kind.UNPLACED, column, "sheet.unused-cell", cell, Keywords.typed(type.key(), type.label()));
    }

    /** A transport row's vehicle is its factor, in whichever of the two columns it stands. */
    private void vehicle(Column column, String value) {
        if (!fields.computeIfAbsent(Field.FACTOR, key -> value).equals(value)) {
            fault(column, "sheet.two-vehicles");
        }
    }

    private void allocation(Column column, String value) {
        if (value.endsWith("%") || value.endsWith("％")) {
            fields.put(Field.ALLOCATION_SHARE, value);
        } else if (HeadingUnits.isFormula(value, parameters)) {
            fault(column, "sheet.allocation", value);
        } else {
            processFields.put(Field.ALLOCATION, Keywords.basis(value));
        }
    }

    /** The key of a keyword; "" for a no, and for a word that is refused. */
    private String keyword(Column column, Field field, String cell) {
        if (field.isFlag()) {
            Optional<Boolean> answer = Keywords.yesOrNo(cell);
            if (answer.isEmpty()) {
                fault(column, "sheet.keyword", cell, TEXT.get("yes-or-no"));
            }
            return answer.orElse(false) ? Field.YES : "";
        }
        if (field.choices().isEmpty()) {
            return cell;
        }
        return Keywords.choice(field, cell).orElseGet(() -> {
            fault(
                    column,
                    "sheet.keyword",
                    cell,
                    field.choices().stream()
                            .map(choice -> Keywords.typed(choice, field.choiceLabel(choice)))
                            .toList());
            return "";
        });
    }

    /** An amount may be typed with its unit, as in "12 kg", which the row may repeat but not contradict. */
    private String withoutUnit(Column column, String cell) {
        Optional<Typed> typed = type == EntryType.PARAMETER || !Double.isNaN(Formula.plainNumber(cell))
                ? Optional.empty()
                : Typed.tryParse(cell);
        Optional<Unit> own =
                typed.map(Typed::unit).filter(text -> !text.isEmpty()).flatMap(Unit::parse);
        if (own.isEmpty()) {
            return cell;
        }
        Optional<String> scaled = inRowsUnit(typed.orElseThrow());
        if (scaled.isPresent()) {
            return scaled.get();
        }
        if (unit.isEmpty()) {
            unit = own.get().symbol();
        } else if (Unit.parse(unit)
                .filter(other -> !new Quantity(1, other).sameAs(new Quantity(1, own.get())))
                .isPresent()) {
            fault(column, "sheet.cell-unit", cell, unit);
        }
        return typed.orElseThrow().expression();
    }

    /** In “1.2万 kWh” on a row in kWh, the 万 belongs to the number. */
    private Optional<String> inRowsUnit(Typed typed) {
        String multiple = typed.unit().substring(0, 1);
        return Unit.parse(typed.unit().substring(1).strip())
                .filter(rest -> "万亿".contains(multiple) && !Double.isNaN(Formula.plainNumber(typed.expression())))
                .flatMap(rest -> Unit.parse(unit).filter(own -> new Quantity(1, own).sameAs(new Quantity(1, rest))))
                .map(own -> typed.expression() + multiple);
    }

    /** An amount's heading may give the unit, which the row may repeat but not contradict. */
    private void takeUnit(Column column) {
        Optional<Unit> headed = column.detail().isEmpty() || type == EntryType.PARAMETER
                ? Optional.empty()
                : Unit.parse(column.detail());
        if (headed.isPresent() && unit.isEmpty()) {
            unit = column.detail();
        } else if (headed.isPresent()
                && Unit.parse(unit)
                        .filter(own -> !new Quantity(1, own).sameAs(new Quantity(1, headed.get())))
                        .isPresent()) {
            fault(column, "sheet.two-units", column.detail(), unit);
        }
    }
}
