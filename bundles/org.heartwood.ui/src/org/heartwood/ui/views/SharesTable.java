package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.study.CausalShares;
import org.heartwood.core.study.Field;
import org.heartwood.edit.CoProducts;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.FormulaHelp;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Element;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Completion;
import org.heartwood.ui.widgets.Form;
import org.heartwood.ui.widgets.SpreadsheetKeys;

/** A process's causal shares, edited in place: a row for each line, and a column for each output. */
final class SharesTable {
    private static final int MOST_ROWS_SHOWN = 12;
    private static final int NARROWEST = 58;

    private final Session session;
    private final String process;
    private final List<String> outputs;
    private final TableViewer viewer;

    /** A row is known by its line's id. The last has the process's, and holds the outputs' percentages for all other lines. */
    SharesTable(Form form, UnitProcess unit) {
        session = form.session();
        process = unit.getId();
        outputs = unit.getOutputs().stream().map(Element::getId).toList();
        List<String> rows = new ArrayList<>(unit.getLines().stream()
                .filter(line -> Elements.type(line).fields().contains(Field.CAUSAL_SHARES))
                .map(Element::getId)
                .toList());
        rows.add(process);
        viewer = new TableViewer(form.body(), SWT.FULL_SELECTION | SWT.BORDER);
        Table table = Ui.named(form.wide(viewer.getTable()), "causal", text("causal"));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setFont(Ui.font(12, false));
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Meanings.giveColumn(
                addColumn(SWT.LEFT, text("causal.line"), new Names()).getColumn(), Meaning.of("causal.line"));
        for (int i = 0; i < outputs.size(); i++) {
            addColumn(SWT.RIGHT, "", new Shares(i)).setEditingSupport(new Editing(i));
        }
        Meanings.giveColumn(addColumn(SWT.RIGHT, text("causal.sum"), new Sums()).getColumn(), Meaning.of("causal.sum"));
        SpreadsheetKeys.install(viewer);
        viewer.setInput(rows);
        ((GridData) table.getLayoutData()).heightHint =
                table.getHeaderHeight() + table.getItemHeight() * Math.min(rows.size() + 1, MOST_ROWS_SHOWN);
        table.addListener(SWT.Resize, event -> fit());
        form.onRefresh(() -> {
            for (int i = 0; i < outputs.size(); i++) {
                String name = session.get(outputs.get(i), Field.NAME);
                table.getColumn(i + 1).setText(name);
                table.getColumn(i + 1).setToolTipText(name);
                Meanings.giveColumn(table.getColumn(i + 1), Meaning.of("causal-share-"));
            }
            viewer.update(rows.toArray(), null);
        });
    }

    private TableViewerColumn addColumn(int alignment, String heading, ColumnLabelProvider labels) {
        var column = new TableViewerColumn(viewer, alignment);
        column.getColumn().setText(heading);
        column.getColumn().setWidth(NARROWEST);
        column.setLabelProvider(labels);
        return column;
    }

    /** The lines' names take two parts of the width, and each other column one. */
    private void fit() {
        Table table = viewer.getTable();
        int width = table.getClientArea().width;
        int each = Math.max(NARROWEST, width / (table.getColumnCount() + 1));
        for (int i = 1; i < table.getColumnCount(); i++) {
            table.getColumn(i).setWidth(each);
        }
        table.getColumn(0).setWidth(Math.max(NARROWEST * 3 / 2, width - each * (table.getColumnCount() - 1)));
    }

    private static String id(@Nullable Object row) {
        return (String) Objects.requireNonNull(row);
    }

    private String typed(String row, int output) {
        return row.equals(process)
                ? session.get(outputs.get(output), Field.ALLOCATION_SHARE)
                : CausalShares.at(session.get(row, Field.CAUSAL_SHARES), output);
    }

    private boolean takesOthers(String row) {
        return !row.equals(process) && session.get(row, Field.CAUSAL_SHARES).isEmpty();
    }

    private final class Names extends ColumnLabelProvider {
        @Override
        public String getText(@Nullable Object row) {
            return id(row).equals(process) ? text("causal.others") : session.get(id(row), Field.NAME);
        }

        @Override
        public @Nullable Color getBackground(@Nullable Object row) {
            return id(row).equals(process) ? Ui.colour(Colours.OUTSIDE) : null;
        }
    }

    private final class Shares extends ColumnLabelProvider {
        private final int output;

        Shares(int output) {
            this.output = output;
        }

        @Override
        public String getText(@Nullable Object row) {
            return typed(takesOthers(id(row)) ? process : id(row), output);
        }

        @Override
        public @Nullable Color getForeground(@Nullable Object row) {
            return Ui.colour(takesOthers(id(row)) ? Colours.MUTED : Colours.INK);
        }

        @Override
        public @Nullable Color getBackground(@Nullable Object row) {
            if (id(row).equals(process)) {
                return Ui.colour(Colours.OUTSIDE);
            }
            if (getText(row).isEmpty()) {
                return Ui.colour(Colours.tint(Colours.ERROR, 0.15));
            }
            return session.variant().differs(id(row), Field.CAUSAL_SHARES)
                    ? Ui.colour(Colours.tint(Colours.VARIANT, 0.14))
                    : null;
        }
    }

    private final class Sums extends ColumnLabelProvider {
        private Optional<Double> sum(@Nullable Object row) {
            return ProcessDetails.figures(session, process)
                    .filter(figures -> figures.lineShares().containsKey(id(row)))
                    .map(figures -> figures.lineShares().get(id(row)).stream()
                            .mapToDouble(Double::doubleValue)
                            .sum());
        }

        @Override
        public String getText(@Nullable Object row) {
            return sum(row).map(sum -> Double.isNaN(sum) ? "?" : Grouped.rounded(100 * sum))
                    .orElse("");
        }

        @Override
        public @Nullable Color getForeground(@Nullable Object row) {
            return Ui.colour(Math.abs(sum(row).orElse(1.0) - 1) < 1e-8 ? Colours.MUTED : Colours.ERROR);
        }

        @Override
        public @Nullable Color getBackground(@Nullable Object row) {
            return id(row).equals(process) ? Ui.colour(Colours.OUTSIDE) : null;
        }
    }

    private final class Editing extends EditingSupport {
        private final int output;
        private final TextCellEditor editor = SpreadsheetKeys.editor(viewer.getTable());
        private String edited = "";

        Editing(int output) {
            super(viewer);
            this.output = output;
            Ui.onCommit(editor.getControl(), viewer::applyEditorValue);
            Completion.attach((Text) editor.getControl(), () -> FormulaHelp.of(session, edited, Field.CAUSAL_SHARES));
        }

        @Override
        protected CellEditor getCellEditor(@Nullable Object row) {
            edited = id(row);
            return editor;
        }

        @Override
        protected boolean canEdit(@Nullable Object row) {
            return true;
        }

        @Override
        protected Object getValue(@Nullable Object row) {
            return typed(id(row), output);
        }

        @Override
        protected void setValue(@Nullable Object row, @Nullable Object value) {
            String share = String.valueOf(value).strip();
            if (share.equals(getValue(row))) {
                return;
            }
            if (id(row).equals(process)) {
                session.edit(text("causal.edit"), edits -> CoProducts.setCommonShare(edits, process, output, share));
            } else {
                session.edit(text("causal.edit"), edits -> CoProducts.setShare(edits, id(row), output, share));
            }
        }
    }
}
