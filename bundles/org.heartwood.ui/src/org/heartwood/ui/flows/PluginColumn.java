package org.heartwood.ui.flows;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.PluginField;
import org.heartwood.edit.FlowUse;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.widgets.Completion;
import org.heartwood.ui.widgets.SpreadsheetKeys;

/** The column of a plug-in's field in the table of flows. */
final class PluginColumn extends ColumnLabelProvider {
    private final Session session;
    private final PluginField field;
    private final Function<Flow, List<Exchange>> uses;

    PluginColumn(Session session, PluginField field, Function<Flow, List<Exchange>> uses) {
        this.session = session;
        this.field = field;
        this.uses = uses;
    }

    String heading() {
        return Ui.show(field.heading());
    }

    Meaning meaning() {
        return Meaning.of(field);
    }

    boolean isNumeric() {
        return field.kind() == PluginField.Kind.NUMBER;
    }

    @Override
    public String getText(@Nullable Object row) {
        return Ui.show(field.shown(session.get(((Flow) Objects.requireNonNull(row)).getId(), field)));
    }

    @Override
    public @Nullable Color getBackground(@Nullable Object row) {
        return overriders(row) == 0 ? null : Ui.colour(Colours.NOTE);
    }

    @Override
    public String getToolTipText(@Nullable Object row) {
        long overriders = overriders(row);
        return Ui.literal(
                overriders > 0 ? text("flows.overridden", getText(row), overriders) : Ui.show(field.meaning()));
    }

    private long overriders(@Nullable Object row) {
        return uses.apply((Flow) Objects.requireNonNull(row)).stream()
                .filter(use -> FlowUse.overrides(use, field))
                .count();
    }

    EditingSupport editing(TableViewer viewer) {
        TextCellEditor editor = SpreadsheetKeys.editor(viewer.getTable());
        var input = (Text) editor.getControl();
        Ui.onCommit(input, viewer::applyEditorValue);
        if (!field.choices().isEmpty()) {
            Completion.attach(
                    input, field.choices().values().stream().map(Ui::show).toList(), viewer::applyEditorValue);
        }
        return new EditingSupport(viewer) {
            @Override
            protected CellEditor getCellEditor(@Nullable Object row) {
                return editor;
            }

            @Override
            protected boolean canEdit(@Nullable Object row) {
                return true;
            }

            @Override
            protected Object getValue(@Nullable Object row) {
                return getText(row);
            }

            @Override
            protected void setValue(@Nullable Object row, @Nullable Object value) {
                if (row instanceof Flow flow && !getText(row).equals(value)) {
                    session.set(flow.getId(), field, String.valueOf(value));
                }
            }
        };
    }
}
