package org.heartwood.ui.impacts;

import static org.heartwood.ui.impacts.ImpactMessages.TEXT;
import static org.heartwood.ui.impacts.ImpactMessages.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.edit.session.MethodLibrary;
import org.heartwood.edit.session.Repinning;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Compartments;
import org.heartwood.ui.widgets.Tables;

/** The matches by CAS number that are proposed for a study's flows. Those that are ticked count. */
final class MatchesDialog extends Dialog {
    private record Row(ElementaryFlow flow, ElementaryFlow listed) {}

    private final MethodLibrary.Proposals proposals;
    private final List<Row> rows = new ArrayList<>();
    private final Map<ElementaryFlow, ElementaryFlow> chosen;

    private MatchesDialog(MethodLibrary.Proposals proposals) {
        super(Ui.front());
        this.proposals = proposals;
        chosen = new LinkedHashMap<>(proposals.accepted());
        proposals.proposed().forEach((flow, all) -> all.forEach(listed -> rows.add(new Row(flow, listed))));
    }

    static void open(Session session) {
        var library = new MethodLibrary(session.workspace());
        session.indicator().assessment().flatMap(library::proposals).ifPresent(proposals -> {
            var dialog = new MatchesDialog(proposals);
            if (dialog.rows.isEmpty()) {
                session.workspace()
                        .user()
                        .inform(
                                TEXT.get("matches.title"),
                                TEXT.get(
                                        proposals.unknown() == 0 ? "matches.all-known" : "matches.none",
                                        proposals.unknown()));
            } else if (dialog.open() == OK
                    && library.accept(proposals, dialog.chosen)
                    && !session.snapshot().impactPins().isEmpty()) {
                // The scores that the study has pinned were summed without these matches.
                Repinning.update(session);
            }
        });
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("matches.title"));
        var area = (Composite) super.createDialogArea(parent);
        Label about = Ui.label(
                area, text("matches.about", proposals.method().name(), proposals.unknown()), 12, false, Colours.INK);
        ((GridData) about.getLayoutData()).widthHint = 1060;
        Table table = ImpactMessages.table(area, "matches.list", SWT.CHECK);
        GridDataFactory.fillDefaults().grab(true, true).hint(1060, 340).applyTo(table);
        Tables.columns(
                table,
                ImpactMessages.headings("flow", "compartment", "cas", "listed", "compartment"),
                11,
                13,
                5,
                10,
                13);
        Meanings.giveColumns(table, "flow", "compartment", "flow.cas", "flow.listed", "compartment");
        for (Row row : rows) {
            new TableItem(table, SWT.NONE).setText(new String[] {
                Ui.show(row.flow.name()),
                Compartments.of(row.flow),
                row.listed.cas(),
                Ui.show(row.listed.name()),
                Compartments.of(row.listed)
            });
        }
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                Row row = rows.get(table.indexOf(item));
                if (item.getChecked()) {
                    chosen.put(row.flow, row.listed);
                } else {
                    chosen.remove(row.flow);
                }
                tick(table);
            }
        });
        ImpactMessages.button(area, "matches.all", () -> {
            proposals.proposed().forEach((flow, all) -> {
                if (all.size() == 1) {
                    chosen.put(flow, all.get(0));
                }
            });
            tick(table);
        });
        tick(table);
        return area;
    }

    private void tick(Table table) {
        for (int i = 0; i < rows.size(); i++) {
            table.getItem(i).setChecked(rows.get(i).listed.equals(chosen.get(rows.get(i).flow)));
        }
    }
}
