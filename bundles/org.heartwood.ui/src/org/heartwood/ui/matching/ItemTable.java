package org.heartwood.ui.matching;

import static org.heartwood.ui.Ui.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.study.Field;
import org.heartwood.edit.matching.Item;
import org.heartwood.edit.matching.Row;
import org.heartwood.edit.matching.Weighing;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** The items, each with its factor or first proposal; in the view of masses, with its mass and the working. */
final class ItemTable {
    private static final int STATE = 4;

    private static final int CODE_WEIGHT = 10;
    private static final int SPECIFICATION_WEIGHT = 16;

    private final int[] weights = {15, CODE_WEIGHT, SPECIFICATION_WEIGHT, -15, 9, 22, -14, -10};
    private final Table table;
    private List<Row> rows = List.of();
    private View view = View.FACTORS;
    private boolean current;
    private boolean yearly;

    ItemTable(Composite parent) {
        table = Ui.named(
                new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.BORDER),
                "matching-items",
                text("matching.items"));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        Tables.columns(table, headings(), weights);
        explainColumns();
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows while it is removing them.
            if (event.index >= 0 && event.index < rows.size()) {
                fill((TableItem) event.item, rows.get(event.index));
            }
        });
    }

    Table table() {
        return table;
    }

    private List<String> headings() {
        boolean masses = view == View.MASSES;
        return Stream.of(
                        "name",
                        "code",
                        "specification",
                        yearly ? "yearly" : "each",
                        "state",
                        masses ? "working" : view == View.FACTORS ? "proposal" : "factor",
                        masses ? "unit-mass" : "value",
                        "kg")
                .map(key -> text("matching.column-" + key))
                .toList();
    }

    /** The selection stays on its rows. If they have gone, it moves to the row that has taken their place. */
    void show(List<Row> all, View shown, boolean isCurrent) {
        Set<String> selected = selected().stream().map(Row::id).collect(Collectors.toSet());
        int place =
                shown == view ? Arrays.stream(table.getSelectionIndices()).min().orElse(0) : 0;
        view = shown;
        current = isCurrent;
        yearly = all.stream().anyMatch(row -> row.item().yearly());
        showColumn(
                1,
                CODE_WEIGHT,
                all.isEmpty() || all.stream().anyMatch(row -> !row.item().code().isEmpty()));
        showColumn(
                2,
                SPECIFICATION_WEIGHT,
                all.isEmpty()
                        || all.stream()
                                .anyMatch(row ->
                                        !Ui.show(row.item().specification()).isEmpty()));
        table.deselectAll();
        rows = all.stream().filter(view.lists).toList();
        table.setItemCount(rows.size());
        table.clearAll();
        List<String> headings = headings();
        IntStream.range(0, headings.size()).forEach(i -> table.getColumn(i).setText(headings.get(i)));
        explainColumns();
        if (!select(row -> selected.contains(row.id())) && !rows.isEmpty()) {
            table.setSelection(Math.min(place, rows.size() - 1));
        }
    }

    private void explainColumns() {
        boolean masses = view == View.MASSES;
        Meanings.giveColumns(
                table,
                "name",
                "code",
                "item-specification",
                yearly ? "matching.yearly" : "matching.each",
                "matching.state",
                masses ? "matching.working" : view == View.FACTORS ? "matching.proposal" : "factor",
                masses ? "unit-mass" : "matching.value",
                "matching.kg");
    }

    /** A database's names are long, so they get the room of a column that is empty. */
    private void showColumn(int index, int weight, boolean shown) {
        if (shown != (weights[index] > 0)) {
            int sum = weights[0] + weights[index];
            weights[index] = shown ? weight : 0;
            weights[0] = sum - weights[index];
            int both = table.getColumn(0).getWidth() + table.getColumn(index).getWidth();
            table.getColumn(index).setWidth(both * weights[index] / sum);
            table.getColumn(0).setWidth(both - table.getColumn(index).getWidth());
        }
    }

    /** Says whether there is such a row. */
    boolean select(Predicate<Row> which) {
        int[] found = IntStream.range(0, rows.size())
                .filter(i -> which.test(rows.get(i)))
                .toArray();
        if (found.length > 0) {
            table.setSelection(found);
        }
        return found.length > 0;
    }

    List<Row> selected() {
        return Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(rows::get)
                .toList();
    }

    private void fill(TableItem cells, Row row) {
        Item item = row.item();
        Optional<Weighing> weighing = row.weighing().filter(any -> view == View.MASSES);
        String amount = Ui.show(item.amount());
        cells.setText(new String[] {
            Ui.show(item.name()),
            item.code(),
            Ui.show(item.specification()),
            yearly && !item.yearly() && !amount.isEmpty() ? text("matching.each", amount) : amount,
            weighing.map(each -> text(each.canBeConfirmed() ? "matching.estimated" : "matching.missing"))
                    .orElse(Ui.show(row.state())),
            weighing.map(Weighing::sum).orElse(Ui.show(row.factorName())),
            Ui.show(weighing.map(Weighing::figure).orElse(row.factorValue())).replace("kgCO2e/", "/"),
            Row.figure(row.emissions())
        });
        boolean missing = weighing.map(each -> !each.canBeConfirmed())
                .orElse(item.open() && row.offers().isEmpty());
        boolean doubtful = weighing.isPresent()
                || (item.open() ? !row.isSound() : item.first().has(Field.PROXY));
        int colour = missing ? Colours.ERROR : doubtful || item.isCutOff() ? Colours.WARNING : Colours.CREDIT;
        cells.setBackground(current ? null : Ui.colour(Colours.OUTSIDE));
        cells.setBackground(STATE, Ui.colour(current ? Colours.tint(colour, 0.16) : Colours.OUTSIDE));
    }
}
