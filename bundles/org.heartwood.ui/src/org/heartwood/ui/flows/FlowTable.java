package org.heartwood.ui.flows;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.factor.Category;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.edit.FlowUse;
import org.heartwood.edit.Grid;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.FieldTexts;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Completion;
import org.heartwood.ui.widgets.SpreadsheetKeys;
import org.heartwood.ui.widgets.Tables;

/** Flows and their chief values, edited in place. The details have the rest. */
final class FlowTable {
    private static final List<Field> COLUMNS = List.of(
            Field.NAME,
            Field.UNIT,
            Field.FACTOR,
            Field.DENSITY,
            Field.MOISTURE,
            Field.CARBON_FRACTION,
            Field.SUPPLIER,
            Field.DISTANCE,
            Field.VEHICLE);
    private static final Set<Field> HAULAGE = Set.of(Field.DISTANCE, Field.VEHICLE);

    private final Session session;
    private final TableViewer viewer;
    private final Function<Flow, List<Exchange>> uses;
    private final FieldTexts texts;
    private List<Flow> rows = List.of();
    private boolean selecting;

    FlowTable(Composite parent, Session session, Function<Flow, List<Exchange>> uses) {
        this.session = session;
        this.uses = uses;
        viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.BORDER);
        Table table = Ui.named(viewer.getTable(), "flows", text("flows"));
        texts = new FieldTexts(session, () -> {
            if (!table.isDisposed()) {
                table.clearAll();
            }
        });
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        List<PluginColumn> further = session.workspace().catalog().fields().stream()
                .filter(field -> field.holder() == Field.FLOW_PLUGIN_VALUES)
                .map(field -> new PluginColumn(session, field, uses))
                .toList();
        Tables.columns(
                table,
                Stream.of(
                                COLUMNS.stream()
                                        .map(field -> Ui.show(field.heading()).replace("m3", "m³")),
                                Stream.of(text("flows.uses")),
                                further.stream().map(PluginColumn::heading))
                        .flatMap(headings -> headings)
                        .toList(),
                IntStream.concat(
                                IntStream.of(17, 5, 12, -12, -10, -12, 8, -11, 11, 5),
                                further.stream().mapToInt(column -> column.isNumeric() ? -12 : 12))
                        .toArray());
        Meanings.giveColumns(
                table,
                Stream.of(
                                COLUMNS.stream().map(Meaning::of),
                                Stream.of(Meaning.of("flows.uses")),
                                further.stream().map(PluginColumn::meaning))
                        .flatMap(meanings -> meanings)
                        .toList());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider((ILazyContentProvider) index -> viewer.replace(rows.get(index), index));
        for (int i = 0; i < table.getColumnCount(); i++) {
            var column = new TableViewerColumn(viewer, table.getColumn(i));
            if (i > COLUMNS.size()) {
                PluginColumn own = further.get(i - COLUMNS.size() - 1);
                column.setLabelProvider(own);
                column.setEditingSupport(own.editing(viewer));
                continue;
            }
            column.setLabelProvider(new Labels(i));
            if (i < COLUMNS.size()) {
                column.setEditingSupport(new Editing(COLUMNS.get(i)));
            }
        }
        SpreadsheetKeys.install(viewer);
        ColumnViewerToolTipSupport.enableFor(viewer);
        table.addListener(SWT.Selection, event -> {
            selecting = true;
            session.select(selected().stream().map(Element::getId).toList());
            selecting = false;
        });
    }

    Table table() {
        return viewer.getTable();
    }

    void show(List<Flow> flows) {
        if (!flows.equals(rows)) {
            rows = flows;
            Tables.replaceRows(viewer, rows);
        }
        table().clearAll();
    }

    List<Flow> selected() {
        return Tables.selected(table(), rows);
    }

    void select(Set<String> ids) {
        if (!selecting) {
            Tables.select(table(), rows, flow -> ids.contains(flow.getId()));
        }
    }

    void rename() {
        viewer.editElement(selected().get(0), COLUMNS.indexOf(Field.NAME));
    }

    void copy() {
        Ui.copy(new Grid(selected().stream()
                        .map(flow -> COLUMNS.stream()
                                .map(field -> value(flow, field))
                                .toList())
                        .toList())
                .text());
    }

    /** Of several legs, the table has the first. */
    private static String value(Flow flow, Field field) {
        return HAULAGE.contains(field)
                ? flow.getLegs().stream()
                        .findFirst()
                        .map(leg -> Fields.get(leg, field))
                        .orElse("")
                : Fields.get(flow, field);
    }

    private String shown(Flow flow, Field field) {
        return texts.of(type(flow), field, value(flow, field));
    }

    private EntryType type(Flow flow) {
        return uses.apply(flow).stream().findFirst().map(Elements::type).orElse(EntryType.MATERIAL);
    }

    private final class Labels extends ColumnLabelProvider {
        private final int column;

        Labels(int column) {
            this.column = column;
        }

        @Override
        public String getText(@Nullable Object row) {
            var flow = (Flow) Objects.requireNonNull(row);
            if (column == COLUMNS.size()) {
                return String.valueOf(uses.apply(flow).size());
            }
            Field field = COLUMNS.get(column);
            String value = shown(flow, field);
            if (field == Field.FACTOR) {
                return (value + " " + shown(flow, Field.FACTOR_UNIT)).strip();
            }
            return field == Field.DISTANCE && flow.getLegs().size() > 1 ? value + " + …" : value;
        }

        @Override
        public @Nullable Image getImage(@Nullable Object row) {
            return column == 0 && row instanceof Flow flow ? Ui.image(type(flow)) : null;
        }

        /** A value that some lines override is tinted. */
        @Override
        public @Nullable Color getBackground(@Nullable Object row) {
            return overriders(row) == 0 ? null : Ui.colour(Colours.NOTE);
        }

        @Override
        public @Nullable String getToolTipText(@Nullable Object row) {
            long overriders = overriders(row);
            String whole = getText(row);
            return overriders > 0
                    ? Ui.literal(text("flows.overridden", whole, overriders))
                    : whole.length() < 10 ? null : Ui.literal(whole);
        }

        private long overriders(@Nullable Object row) {
            if (column == COLUMNS.size()
                    || !(row instanceof Flow flow)
                    || value(flow, COLUMNS.get(column)).isEmpty()) {
                return 0;
            }
            Field field = HAULAGE.contains(COLUMNS.get(column)) ? Field.DISTANCE : COLUMNS.get(column);
            return uses.apply(flow).stream()
                    .filter(use -> FlowUse.of(use).overridden().contains(field))
                    .count();
        }
    }

    private final class Editing extends EditingSupport {
        private final Field field;
        private final TextCellEditor editor = SpreadsheetKeys.editor(viewer.getTable());
        private Category role = Category.MATERIAL;
        private String edited = "";

        Editing(Field field) {
            super(viewer);
            this.field = field;
            var input = (Text) editor.getControl();
            Ui.onCommit(input, viewer::applyEditorValue);
            Completion.attach(input, session, () -> edited, field, () -> role, viewer::applyEditorValue);
        }

        @Override
        protected CellEditor getCellEditor(@Nullable Object row) {
            var flow = (Flow) Objects.requireNonNull(row);
            role = Completion.role(field, type(flow));
            // A flow's formula is read in the process of each line, for which the first stands.
            edited = uses.apply(flow).stream().findFirst().map(Element::getId).orElse(flow.getId());
            return editor;
        }

        @Override
        protected boolean canEdit(@Nullable Object row) {
            return true;
        }

        @Override
        protected Object getValue(@Nullable Object row) {
            return shown((Flow) Objects.requireNonNull(row), field);
        }

        @Override
        protected void setValue(@Nullable Object row, @Nullable Object value) {
            String typed = String.valueOf(value);
            if (row instanceof Flow flow && !typed.equals(getValue(flow))) {
                session.editBase(text("edit.field", field.label()), edits -> {
                    if (HAULAGE.contains(field)) {
                        edits.setHaulage(flow.getId(), field, typed);
                    } else {
                        edits.set(flow.getId(), field, typed);
                    }
                });
            }
        }
    }
}
