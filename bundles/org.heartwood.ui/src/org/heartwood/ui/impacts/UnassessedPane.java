package org.heartwood.ui.impacts;

import static org.heartwood.ui.impacts.ImpactMessages.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.result.Result;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.edit.session.Replacement;
import org.heartwood.edit.session.Session;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Compartments;
import org.heartwood.ui.widgets.Tables;

/** What an indicator leaves out: the lines, each with a way to replace it, and then the flows that the method does not know. */
final class UnassessedPane {
    private final Session session;
    private final Composite root;
    private final Table table;
    private final Button replace;
    private List<Replacement> lines = List.of();
    private List<ElementaryFlow> flows = List.of();
    private double whole;
    private boolean current;

    UnassessedPane(Composite parent, Session session) {
        this.session = session;
        root = Ui.panel(parent, 1, 4);
        table = ImpactMessages.table(root, "unassessed", SWT.SINGLE | SWT.VIRTUAL);
        Tables.columns(table, ImpactMessages.headings("item", "where", "reason", "of-footprint"), 11, 15, 14, -6);
        Meanings.giveColumns(table, "unassessed.item", "unassessed.where", "unassessed.reason", "unassessed.share");
        table.addListener(SWT.SetData, event -> ((TableItem) event.item).setText(cells(event.index)));
        table.addListener(SWT.Selection, event -> {
            selected().ifPresent(chosen -> session.select(chosen.lines()));
            enable(current);
        });
        table.addListener(SWT.DefaultSelection, event -> mend());
        replace = ImpactMessages.button(root, "unassessed.replace", this::mend);
    }

    Control control() {
        return root;
    }

    void show(Unassessed unassessed, Result footprint) {
        lines = Replacement.of(unassessed.lines());
        flows = unassessed.flows();
        whole = footprint.figures().lines().stream()
                .mapToDouble(line -> Math.abs(line.gross()))
                .sum();
        int row = Math.max(0, table.getSelectionIndex());
        table.setItemCount(lines.size() + flows.size());
        table.clearAll();
        table.setSelection(Math.min(row, Math.max(0, lines.size() - 1)));
    }

    /** Nothing can be mended from a list that is out of date. */
    void enable(boolean isCurrent) {
        current = isCurrent;
        replace.setEnabled(current && table.getSelectionIndex() >= 0);
        String label = text(selected()
                .map(chosen -> chosen.isElementary() ? "unassessed.choose" : "unassessed.replace")
                .orElse(flows.isEmpty() ? "unassessed.replace" : "method.matches"));
        if (!label.equals(replace.getText())) {
            replace.setText(label);
            root.layout();
        }
    }

    private String[] cells(int row) {
        if (row >= lines.size()) {
            ElementaryFlow flow = flows.get(row - lines.size());
            return new String[] {Ui.show(flow.name()), Compartments.of(flow), text("unassessed.in-chain"), ""};
        }
        Replacement alike = lines.get(row);
        List<Message> processes = alike.figures().stream()
                .map(line -> line.process().name())
                .distinct()
                .map(Message::of)
                .toList();
        return new String[] {
            alike.lines().size() == 1
                    ? Ui.show(alike.name())
                    : text("unassessed.several", alike.name(), alike.lines().size()),
            Ui.show(Message.list(processes)),
            Ui.show(alike.reason().label()),
            Numbers.percent(alike.footprint(), whole)
        };
    }

    private Optional<Replacement> selected() {
        int row = table.getSelectionIndex();
        return row >= 0 && row < lines.size() ? Optional.of(lines.get(row)) : Optional.empty();
    }

    private void mend() {
        if (replace.isEnabled()) {
            selected()
                    .ifPresentOrElse(chosen -> ReplaceDialog.open(session, chosen), () -> MatchesDialog.open(session));
        }
    }
}
