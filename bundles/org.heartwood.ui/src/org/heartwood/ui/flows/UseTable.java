package org.heartwood.ui.flows;

import static org.heartwood.ui.Ui.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.edit.Cell;
import org.heartwood.edit.FlowEdits;
import org.heartwood.edit.FlowUse;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.FieldTexts;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.store.Elements;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** The exchanges of the selected flows, with the values that each overrides. */
final class UseTable {
    private static final List<Cell> COLUMNS = List.of(Cell.PROCESS, Cell.TYPE, Cell.NAME, Cell.AMOUNT, Cell.UNIT);

    private final Session session;
    private final Label heading;
    private final Button follow;
    private final Table table;
    private final FieldTexts texts;
    private List<Exchange> rows = List.of();

    UseTable(Composite parent, Session session) {
        this.session = session;
        Composite body = Ui.panel(parent, 2, 6);
        heading = Ui.named(Ui.label(body, "", 13, true, Colours.ACCENT), "flow-heading", "");
        ((GridData) heading.getLayoutData()).verticalAlignment = SWT.CENTER;
        follow = Ui.button(body, "flows.follow", this::follow);
        follow.setFont(Ui.font(12, false));
        follow.setToolTipText(text("flows.follow-about"));
        table = Ui.named(
                new Table(body, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.BORDER),
                "flow-uses",
                text("flows.uses"));
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(100, 40).applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        Tables.columns(
                table,
                Stream.concat(COLUMNS.stream().map(cell -> Ui.show(cell.heading())), Stream.of(text("flows.own")))
                        .toList(),
                18,
                11,
                16,
                -9,
                7,
                39);
        Meanings.giveColumns(table, "process", "type", "name", "amount", "unit", "flows.own");
        texts = new FieldTexts(session, this::redraw);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
        table.addListener(SWT.Selection, event -> {
            // The details show the one line. Several would change which flows are listed here.
            if (table.getSelectionCount() == 1
                    && rows.stream().map(Exchange::getFlow).distinct().count() == 1) {
                session.select(List.of(rows.get(table.getSelectionIndex()).getId()));
            }
            follow.setEnabled(!overriders().isEmpty());
        });
    }

    void show(List<Flow> flows, List<Exchange> uses) {
        heading.setText(Ui.literal(
                flows.isEmpty()
                        ? text("flows.select")
                        : flows.size() == 1
                                ? text("flows.where", flows.get(0).getName())
                                : text("flows.where-several", flows.size())));
        if (!uses.equals(rows)) {
            table.deselectAll();
            rows = uses;
            table.setItemCount(rows.size());
        }
        table.clearAll();
        follow.setEnabled(!overriders().isEmpty());
    }

    private void redraw() {
        if (!table.isDisposed()) {
            table.clearAll();
        }
    }

    private String shown(Exchange use, Cell cell) {
        String typed = cell.get(use, Ui.locale());
        return cell.equals(Cell.AMOUNT) && typed.isEmpty()
                ? texts.amount(use.getId())
                : cell.field()
                        .map(field -> texts.of(Elements.type(use), field, typed))
                        .orElse(typed);
    }

    private void fill(TableItem item, Exchange use) {
        item.setText(Stream.concat(
                        COLUMNS.stream().map(cell -> shown(use, cell)),
                        Stream.of(text(
                                "flows.list",
                                FlowUse.overrides(use, (field, typed) -> texts.of(Elements.type(use), field, typed)))))
                .toArray(String[]::new));
    }

    /** Among the selected rows, or with none selected among all. */
    private List<String> overriders() {
        return (table.getSelectionCount() == 0
                        ? rows.stream()
                        : Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get))
                .filter(use -> !FlowUse.of(use).overridden().isEmpty())
                .map(Element::getId)
                .toList();
    }

    private void follow() {
        List<String> ids = overriders();
        session.edit(text("flows.follow"), edits -> {
            for (String id : ids) {
                FlowEdits.follow(edits, id);
            }
        });
    }
}
