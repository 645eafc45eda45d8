package org.heartwood.io.simapro.internal;

import static org.heartwood.io.simapro.internal.SimaProReader.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.study.Stage;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.Provider;
import org.heartwood.foreign.simapro.Row;

/** Makes a process of a form: first its products, then, once all products are known, its lines. {@link Disposal} adds its waste. */
final class Recipe {
    /** A material or an assembly within an assembly. */
    record Part(Supply supply, Amount amount, Units.Measure unit, Row row) {}

    final String id;
    final Form form;
    final Scope scope;
    final List<ForeignProcess.Product> products = new ArrayList<>();
    final List<ForeignExchange> lines = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();
    private final Units units;
    private final Supplies supplies;
    private String category = "";
    private Units.Measure firstUnit = Units.PIECE;

    Recipe(String id, Form form, Scope scope, Units units, Supplies supplies) {
        this.id = id;
        this.form = form;
        this.scope = scope;
        this.units = units;
        this.supplies = supplies;
        // A row is a name, a unit, an amount, an allocation, a waste type, a category and a comment.
        // A treatment's has no allocation, and a stage's no waste type either.
        form.each(Table.PRODUCTS, row -> {
            if (form.isStage()) {
                product(row, Supplies.Sort.STAGE, Amount.UNSTATED, "", 3);
            } else {
                product(row, Supplies.Sort.PRODUCT, scope.share(row.get(3)), row.get(4), 5);
            }
        });
        form.each(Table.TREATED, row -> product(row, Supplies.Sort.TREATMENT, Amount.UNSTATED, "", 4));
        if (form.rows(Table.PRODUCTS).isEmpty() && form.rows(Table.TREATED).isEmpty()) {
            form.source.damaged(form.block.title(), TEXT.get("process.no-product"));
        }
    }

    private void product(Row row, Supplies.Sort sort, Amount share, String wasteType, int categoryColumn)
            throws InputException {
        Units.Measure unit = units.measure(row.get(1));
        boolean treatment = sort == Supplies.Sort.TREATMENT || form.isDisposal();
        var supply = new Supply(
                new ForeignFlow(
                        Supplies.id(sort, row.get(0)), row.get(0), unit.kept().symbol()),
                unit.kept(),
                treatment,
                new Provider.InModel(id),
                id,
                wasteType.equalsIgnoreCase("not defined") ? "" : wasteType);
        ForeignExchange exchange = supply.exchange(
                idOf(row),
                treatment ? Kind.TREATMENT : Kind.PRODUCT,
                scope.amount(row.get(2)),
                unit,
                row.get(categoryColumn + 1),
                form.source.place(row));
        if (products.isEmpty()) {
            firstUnit = unit;
            category = Stream.of(form.type, row.get(categoryColumn).replace('\\', '/'))
                    .filter(folder -> !folder.isEmpty())
                    .collect(Collectors.joining("/"));
        }
        products.add(new ForeignProcess.Product(exchange, share, Amount.UNSTATED, Map.of()));
        supplies.add(supply);
    }

    private static String idOf(Row row) {
        return String.valueOf(row.line());
    }

    /** Its first product. */
    ForeignExchange reference() {
        return products.get(0).exchange();
    }

    /** That in which its first product is stated. */
    Units.Measure unit() {
        return firstUnit;
    }

    void readLines(Substances substances) {
        form.each(Table.ASSEMBLY, row -> parts.add(line(row, Supplies.Sort.STAGE, false)));
        // A material and an assembly may have one name, and only the unit tells which is meant.
        form.each(
                Table.PARTS,
                row -> parts.add(
                        line(row, row.get(1).equals("p") ? Supplies.Sort.STAGE : Supplies.Sort.PRODUCT, false)));
        form.each(Table.INPUTS, row -> line(row, Supplies.Sort.PRODUCT, false));
        form.each(Table.AVOIDED, row -> line(row, Supplies.Sort.PRODUCT, true));
        form.each(Table.WASTE, row -> line(row, Supplies.Sort.TREATMENT, false));
        for (Table table : Substances.TABLES) {
            form.each(table, row -> lines.add(elementary(table, row, substances)));
        }
    }

    /** A row is a name, a unit, an amount, four cells of uncertainty and a comment. */
    private Part line(Row row, Supplies.Sort sort, boolean avoided) throws InputException {
        Units.Measure unit = units.measure(row.get(1));
        Supply supply = supplies.find(row.get(0), sort, unit);
        Kind kind = supply.treatment()
                ? avoided ? Kind.AVOIDED_WASTE : Kind.WASTE
                : avoided ? Kind.AVOIDED_PRODUCT : Kind.INPUT;
        Amount amount = scope.uncertain(row, 2);
        lines.add(supply.exchange(idOf(row), kind, amount, unit, row.get(7), form.source.place(row)));
        return new Part(supply, amount, unit, row);
    }

    /** As a product's row, with a sub-compartment after the name. */
    private ForeignExchange elementary(Table table, Row row, Substances substances) throws InputException {
        Units.Measure unit = units.measure(row.get(2));
        Substances.Found found = substances.find(table, row.get(0), row.get(1), unit);
        return Supply.exchange(
                idOf(row),
                table == Table.RESOURCES ? Kind.RESOURCE : Kind.EMISSION,
                found.flow(),
                scope.uncertain(row, 3),
                unit,
                found.size(),
                Provider.UNSTATED,
                found.region(),
                row.get(8),
                form.source.place(row));
    }

    /** @param parameters those that stay its own */
    ForeignProcess process(Documentation documentation, Stage stage, List<ForeignParameter> parameters) {
        return new ForeignProcess(
                id,
                form.name,
                category,
                Supplies.location(reference().flow().name()),
                documentation.year(form),
                stage,
                products,
                lines,
                parameters,
                Sharing.Method.PHYSICAL,
                documentation.of(form),
                form.source.notices,
                form.source.place(new Row(form.block.title().line(), List.of(form.name), true)));
    }
}
