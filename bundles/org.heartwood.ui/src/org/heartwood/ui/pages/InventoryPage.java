package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.heartwood.core.display.Shares;
import org.heartwood.core.factor.Category;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.edit.Cell;
import org.heartwood.edit.Grid;
import org.heartwood.edit.session.Pasting;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.TextWidth;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.SessionPage;
import org.heartwood.ui.views.Menus;
import org.heartwood.ui.widgets.Completion;
import org.heartwood.ui.widgets.SpreadsheetKeys;
import org.heartwood.ui.widgets.Tables;

/** Every output and line in one table, edited in place, with copy and paste to and from Excel. */
public final class InventoryPage implements SessionPage {
    /** The id of the empty row at the end, where typing adds a line. */
    private static final String NEW_ROW = "";

    private static final int COLUMNS = Cell.ROW.size();

    private final Session session;
    private final TableViewer viewer;
    private final TableViewerFocusCellManager focus;
    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, Status> statuses = new HashMap<>();
    private List<String> rows = List.of();
    private Shares shares = Shares.NONE;
    private boolean following;

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new InventoryPage(parent, site);
        }
    }

    private InventoryPage(Composite parent, PageSite site) {
        session = SessionPage.session(site);
        viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
        Table table = Ui.named(viewer.getTable(), "inventory", text("page.inventory"));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        Tables.columns(
                table,
                Stream.concat(
                                Cell.ROW.stream().map(cell -> Ui.show(cell.heading())),
                                Stream.of("kgCO2e", text("column.share")))
                        .toList(),
                11,
                10,
                16,
                -8,
                6,
                14,
                -10,
                12,
                9,
                -7,
                -8);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider((ILazyContentProvider) index -> viewer.replace(rows.get(index), index));
        for (int i = 0; i < table.getColumnCount(); i++) {
            int index = i;
            var column = new TableViewerColumn(viewer, table.getColumn(i));
            column.setLabelProvider(new CellLabelProvider() {
                @Override
                public void update(@Nullable ViewerCell cell) {
                    paint(Objects.requireNonNull(cell));
                }

                @Override
                public @Nullable String getToolTipText(@Nullable Object id) {
                    return tooltip(String.valueOf(id), index);
                }
            });
            if (i < COLUMNS) {
                column.setEditingSupport(new Editing(Cell.ROW.get(i)));
            }
        }
        focus = SpreadsheetKeys.install(viewer);
        ColumnViewerToolTipSupport.enableFor(viewer);
        table.addListener(SWT.Selection, event -> select());
        BooleanSupplier hasRows = () -> !selectedRows().isEmpty();
        site.handle(IWorkbenchCommandConstants.EDIT_COPY, hasRows, this::copy);
        site.handle(IWorkbenchCommandConstants.EDIT_CUT, hasRows, () -> {
            copy();
            delete();
        });
        site.handle(IWorkbenchCommandConstants.EDIT_PASTE, Ui::hasTextToPaste, this::paste);
        site.handle(IWorkbenchCommandConstants.EDIT_DELETE, hasRows, this::delete);
        site.handle(IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> rows.size() > 1, this::selectAll);
        Ui.contextMenu(table, menu -> {
            session.currentProcess().ifPresent(process -> menu.add(Menus.addLine(session, process.getId())));
            menu.add(Ui.action(text("edit.copy"), this::copy));
            menu.add(Ui.action(text("edit.paste"), this::paste));
            menu.add(Ui.action(text("edit.delete"), this::delete));
            Menus.variant(menu, session);
        });
    }

    @Override
    public Control control() {
        return viewer.getTable();
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.EDITED) {
            List<String> now = Stream.concat(
                            session.study().getSystem().getProcesses().stream()
                                    .flatMap(process -> Stream.<Element>concat(
                                            process.getOutputs().stream(), process.getLines().stream()))
                                    .map(Element::getId),
                            Stream.of(NEW_ROW))
                    .toList();
            if (!now.equals(rows)) {
                viewer.getTable().deselectAll();
                rows = now;
                viewer.setItemCount(0);
                viewer.setInput(rows);
                viewer.setItemCount(rows.size());
                follow();
            }
            viewer.getTable().clearAll();
        } else if (change == Session.Change.CALCULATED) {
            readResult();
            viewer.getTable().clearAll();
        } else if (change == Session.Change.SELECTED && !following) {
            follow();
        }
    }

    private void readResult() {
        values.clear();
        statuses.clear();
        session.result().map(Result::figures).ifPresent(figures -> {
            shares = Shares.of(figures);
            BinaryOperator<Status> best = BinaryOperator.minBy(Status.NEAREST_TO_COUNTED);
            for (LineResult line : figures.lines()) {
                statuses.merge(line.line().id(), line.status(), best);
                if (line.counted()) {
                    values.merge(line.line().id(), line.value().orElseThrow(), Double::sum);
                }
            }
            for (LinkResult link : figures.links()) {
                statuses.merge(link.entry().id(), link.status(), best);
                if (link.status() == Status.COUNTED) {
                    values.merge(link.entry().id(), link.carried(), Double::sum);
                }
            }
        });
    }

    private Optional<Exchange> row(Object id) {
        return session.element((String) id).filter(Exchange.class::isInstance).map(Exchange.class::cast);
    }

    private void paint(ViewerCell cell) {
        int column = cell.getColumnIndex();
        Optional<Exchange> found = row(cell.getElement());
        String id = (String) cell.getElement();
        boolean output = found.filter(OutputExchange.class::isInstance).isPresent();
        cell.setText(found.map(row -> content(row, column))
                .orElse(column == Cell.NAME.column() ? text("inventory.new") : ""));
        cell.setFont(Ui.font(12, output && column <= Cell.NAME.column()));
        cell.setForeground(Ui.colour(
                output || values.containsKey(id) && column > 0 && !(column >= COLUMNS && session.isStale())
                        ? Colours.INK
                        : Colours.MUTED));
        List<Finding> findings = session.findings(id);
        boolean fault = column < COLUMNS
                && findings.stream()
                        .anyMatch(finding -> finding.fault()
                                && Cell.ROW
                                        .get(column)
                                        .field()
                                        .filter(field ->
                                                field == finding.place().field())
                                        .isPresent());
        cell.setBackground(
                fault
                        ? Ui.colour(Colours.tint(Colours.ERROR, 0.15))
                        : found.filter(row -> differs(row, column)).isPresent()
                                ? Ui.colour(Colours.tint(Colours.VARIANT, 0.2))
                                : output ? Ui.colour(Colours.tint(Colours.ACCENT, 0.08)) : null);
        cell.setImage(
                column != Cell.NAME.column() || found.isEmpty()
                        ? null
                        : findings.isEmpty()
                                ? Ui.image(Elements.type(found.get()))
                                : Ui.image(findings.get(0).severity()));
    }

    /** Whether the shown variant changes a cell. A change to a field with no column marks the name. */
    private boolean differs(Exchange row, int column) {
        return column < COLUMNS
                && session.variant().differences(row.getId()).stream()
                        .anyMatch(difference -> Cell.ROW.stream()
                                        .filter(cell -> cell.field()
                                                .equals(Optional.of(
                                                        difference.field() == Field.PROVIDER
                                                                ? Field.FACTOR
                                                                : difference.field())))
                                        .findFirst()
                                        .orElse(Cell.NAME)
                                        .column()
                                == column);
    }

    /** A long cell in full, what the shown variant changes in its row, and on the name the row's findings. */
    private @Nullable String tooltip(String id, int column) {
        String text = row(id).map(row -> content(row, column)).orElse("");
        List<String> remarks = Stream.concat(
                        session.variant().differences(id).stream().map(session.variant()::describe),
                        session.findings(id).stream()
                                .filter(finding -> column == Cell.NAME.column())
                                .map(finding -> Ui.show(finding.message())))
                .toList();
        return text.length() < 10 && remarks.isEmpty()
                ? null
                : Ui.literal(Stream.concat(
                                Stream.of(text),
                                remarks.stream()
                                        .flatMap(remark -> TextWidth.wrap(remark, 72, TextWidth::cells).stream()))
                        .collect(Collectors.joining("\n")));
    }

    private String content(Exchange row, int column) {
        String id = row.getId();
        if (column < COLUMNS) {
            return Cell.ROW.get(column).show(row, Ui.locale());
        }
        if (!Fields.get(row, Field.OFF).isEmpty() || ((UnitProcess) row.eContainer()).isOff()) {
            return column > COLUMNS ? text("inventory.off") : "";
        }
        if (values.containsKey(id)) {
            return column == COLUMNS ? shares.number(values.get(id)) : Ui.show(shares.percent(values.get(id)));
        }
        return column > COLUMNS && statuses.containsKey(id)
                ? Ui.show(statuses.get(id).label())
                : "";
    }

    private List<String> selectedRows() {
        return Arrays.stream(viewer.getTable().getSelectionIndices())
                .sorted()
                .mapToObj(rows::get)
                .filter(id -> !id.isEmpty())
                .toList();
    }

    private void select() {
        following = true;
        session.select(selectedRows());
        following = false;
    }

    /** A selected process shows as its first output's row. */
    private void follow() {
        Set<String> ids = session.selection().stream()
                .flatMap(id -> session.element(id).stream())
                .map(element -> element instanceof UnitProcess process
                                && !process.getOutputs().isEmpty()
                        ? process.getOutputs().get(0)
                        : element)
                .map(Element::getId)
                .collect(Collectors.toSet());
        viewer.getTable()
                .setSelection(IntStream.range(0, rows.size())
                        .filter(i -> ids.contains(rows.get(i)))
                        .toArray());
    }

    private void selectAll() {
        viewer.getTable().selectAll();
        select();
    }

    private void delete() {
        // A process whose rows are all selected goes with them.
        Set<String> ids = new LinkedHashSet<>(selectedRows());
        session.study().getSystem().getProcesses().stream()
                .filter(process -> !process.eContents().isEmpty()
                        && process.eContents().stream()
                                .allMatch(part -> !(part instanceof Exchange row) || ids.contains(row.getId())))
                .forEach(process -> ids.add(process.getId()));
        session.delete(List.copyOf(ids));
    }

    /** Each row's cells, and its kg CO2e if it has any. */
    private void copy() {
        Ui.copy(new Grid(selectedRows().stream()
                        .flatMap(id -> row(id).stream())
                        .map(row -> Stream.concat(
                                        Cell.ROW.stream().map(cell -> cell.get(row, Ui.locale())),
                                        Stream.of(Objects.toString(values.get(row.getId()), "")))
                                .toList())
                        .toList())
                .text());
    }

    private void paste() {
        ViewerCell cell = focus.getFocusCell();
        int first = viewer.getTable().getSelectionCount() == 0
                ? rows.size() - 1
                : viewer.getTable().getSelectionIndex();
        Pasting.pasteCells(
                session,
                Ui.pasted(),
                rows.subList(first, rows.size() - 1),
                Cell.ROW.get(cell == null ? 0 : Math.min(cell.getColumnIndex(), COLUMNS - 1)),
                rows.size() > 1 ? rows.get(rows.size() - 2) : "");
    }

    /** Edits one column in place. */
    private final class Editing extends EditingSupport {
        private final Cell cell;
        private final TextCellEditor editor = SpreadsheetKeys.editor(viewer.getTable());
        private Category role = Category.MATERIAL;

        Editing(Cell cell) {
            super(viewer);
            this.cell = cell;
            var input = (Text) editor.getControl();
            Ui.onCommit(input, viewer::applyEditorValue);
            cell.field()
                    .ifPresent(field -> Completion.attach(input, session, field, () -> role, viewer::applyEditorValue));
            if (cell == Cell.TYPE || cell == Cell.STAGE) {
                Stream<Message> labels = cell == Cell.STAGE
                        ? Arrays.stream(Stage.values()).map(Stage::label)
                        : Arrays.stream(EntryType.values())
                                .filter(EntryType::isLine)
                                .map(EntryType::label);
                Completion.attach(input, labels.map(Ui::show).toList(), viewer::applyEditorValue);
            }
        }

        @Override
        protected CellEditor getCellEditor(@Nullable Object id) {
            role = cell == Cell.VEHICLE
                    ? Category.TRANSPORT
                    : row(String.valueOf(id))
                            .map(row -> Category.of(Elements.type(row)))
                            .orElse(Category.MATERIAL);
            return editor;
        }

        @Override
        protected boolean canEdit(@Nullable Object id) {
            return row(String.valueOf(id)).map(cell::appliesTo).orElse(cell.column() <= Cell.NAME.column());
        }

        @Override
        protected Object getValue(@Nullable Object id) {
            return row(String.valueOf(id))
                    .map(row -> cell.get(row, Ui.locale()))
                    .orElse("");
        }

        @Override
        protected void setValue(@Nullable Object id, @Nullable Object value) {
            String typed = String.valueOf(value);
            if (!NEW_ROW.equals(id)) {
                if (!typed.equals(getValue(id))) {
                    session.edit(
                            text("edit.field", cell.heading()), edits -> cell.set(edits, String.valueOf(id), typed));
                }
            } else if (!typed.isBlank()) {
                // After the editor has closed, because the rows change under it.
                Display.getCurrent().asyncExec(() -> addRow(typed));
            }
        }

        private void addRow(String typed) {
            viewer.cancelEditing();
            String last = rows.size() > 1 ? rows.get(rows.size() - 2) : "";
            if (session.add(
                    text("line.add"), edits -> new Grid(List.of(List.of(typed))).paste(edits, List.of(), cell, last))) {
                viewer.editElement(
                        session.selection().get(0), cell == Cell.NAME ? Cell.AMOUNT.column() : Cell.NAME.column());
            }
        }
    }
}
