package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** A list of the standards, each with what it is for. It starts on the open study's, or else on the one for any product. */
public final class StandardChoice {
    private final List<Standard> standards;
    private final Table table;

    public StandardChoice(Composite parent, List<Standard> standards) {
        this.standards = standards;
        table = Ui.named(
                new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE),
                "standards",
                Ui.show(Field.STANDARD.label()));
        table.setHeaderVisible(true);
        Tables.columns(
                table,
                List.of(text("column.products"), Ui.show(Field.STANDARD.label()), Ui.show(Field.DECLARED_UNIT.label())),
                5,
                6,
                3);
        Meanings.giveColumns(table, "standard.products", "standard", "declared-unit");
        for (Standard standard : standards) {
            List<Message> units =
                    standard.scope().declaredUnits().stream().map(UnitNames::of).toList();
            new TableItem(table, SWT.NONE).setText(new String[] {
                Ui.show(standard.title()),
                Ui.show(standard.designation()),
                units.isEmpty() ? text("any") : Ui.show(Message.list(units))
            });
        }
        String inHand = StudyWindow.of(PlatformUI.getWorkbench())
                .session()
                .map(session -> session.get(session.study().getId(), Field.STANDARD))
                .or(() -> standards.stream()
                        .filter(Standard::isGeneral)
                        .map(Standard::id)
                        .findFirst())
                .orElse("");
        select(inHand);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .hint(600, table.getItemHeight() * (standards.size() + 2))
                .applyTo(table);
    }

    public void select(String id) {
        table.select(Math.max(0, standards.stream().map(Standard::id).toList().indexOf(id)));
    }

    Table table() {
        return table;
    }

    public Standard chosen() {
        return standards.get(Math.max(0, table.getSelectionIndex()));
    }

    static Optional<String> ask(List<Standard> standards, String sheet) {
        List<String> chosen = new ArrayList<>();
        var dialog = new Dialog(Ui.shell()) {
            @Override
            protected Control createDialogArea(@Nullable Composite parent) {
                var area = (Composite) super.createDialogArea(parent);
                getShell().setText(text("standard.title"));
                new Label(area, SWT.NONE).setText(Ui.literal(text("standard.question", sheet)));
                var choice = new StandardChoice(area, standards);
                choice.table.addListener(SWT.DefaultSelection, event -> okPressed());
                choice.table.addListener(
                        SWT.Selection, event -> chosen.set(0, choice.chosen().id()));
                chosen.add(choice.chosen().id());
                return area;
            }
        };
        return dialog.open() == Window.OK ? Optional.of(chosen.get(0)) : Optional.empty();
    }
}
