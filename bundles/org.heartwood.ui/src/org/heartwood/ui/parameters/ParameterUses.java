package org.heartwood.ui.parameters;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.edit.Cell;
import org.heartwood.edit.ParameterUse;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.views.DetailsView;
import org.heartwood.ui.widgets.Tables;

/** One parameter's description and source, and the formulas that use it. A click goes to the field that has the formula. */
final class ParameterUses {
    private final Session session;
    private final Label heading;
    private final Label about;
    private final Table table;
    private List<ParameterUse> rows = List.of();

    ParameterUses(Composite parent, Session session) {
        this.session = session;
        Composite body = Ui.panel(parent, 1, 6);
        about = Ui.named(Ui.label(body, "", 12, false, Colours.INK), "parameter-about", "");
        heading = Ui.named(Ui.label(body, "", 13, true, Colours.ACCENT), "parameter-heading", "");
        table = Ui.named(
                new Table(body, SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.BORDER),
                "parameter-uses",
                text("parameters.use.entry"));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setCursor(table.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        Tables.columns(
                table,
                List.of(
                        Ui.show(Cell.PROCESS.heading()),
                        text("parameters.use.entry"),
                        text("parameters.use.field"),
                        text("parameters.use.formula"),
                        text("parameters.use.variant")),
                18,
                20,
                14,
                34,
                14);
        Meanings.giveColumns(table, "process", "use.entry", "use.field", "use.formula", "use.variant");
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
        table.addListener(SWT.DefaultSelection, event -> go());
        table.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && table.getItem(new Point(event.x, event.y)) != null) {
                go();
            }
        });
    }

    /** @param parameter its id, if one is selected */
    void show(Optional<String> parameter, List<ParameterUse> uses) {
        String described = parameter.map(this::describe).orElse("");
        about.setText(Ui.literal(described));
        about.setVisible(!described.isEmpty());
        ((GridData) about.getLayoutData()).exclude = described.isEmpty();
        heading.setText(Ui.literal(parameter
                .map(id -> session.get(id, Field.NAME))
                .map(name -> text(uses.isEmpty() ? "parameters.unused" : "parameters.where", name))
                .orElse(text("parameters.select"))));
        heading.getParent().layout();
        if (!uses.equals(rows)) {
            table.deselectAll();
            rows = uses;
            table.setItemCount(rows.size());
        }
        table.clearAll();
    }

    /** The table has no room for all of a description, and no column for the source. */
    private String describe(String id) {
        String note = session.get(id, Field.NOTE).replaceAll("\\s*\\R\\s*", " ");
        String source = session.get(id, Field.SOURCE);
        return (note + "\n" + (source.isEmpty() ? "" : text("parameters.source", source))).strip();
    }

    private void fill(TableItem item, ParameterUse use) {
        String process = session.element(use.entry().id())
                .flatMap(Elements::scope)
                .map(each -> Fields.get(each, Field.NAME))
                .orElse("");
        item.setText(new String[] {
            process,
            use.entry().name(),
            Ui.show(use.field().label()),
            use.formula(),
            use.variant().map(VariantEntry::name).orElse("")
        });
    }

    private void go() {
        if (table.getSelectionIndex() < 0) {
            return;
        }
        ParameterUse use = rows.get(table.getSelectionIndex());
        if (use.variant().isPresent() || session.variant().differs(use.holder().id(), use.field())) {
            session.variant().show(use.variant().map(VariantEntry::id).orElse(""));
        }
        if (use.entry().type() != EntryType.PARAMETER) {
            StudyWindow.of(PlatformUI.getWorkbench()).editor().ifPresent(editor -> editor.show(PageKind.INVENTORY));
        }
        session.select(List.of(use.entry().id()));
        DetailsView.edit(use.field());
    }
}
