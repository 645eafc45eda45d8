package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.widgets.Tables;

/** What is not in order. A double click or Enter goes to the cause. */
public final class FindingsView extends StudyView {
    public static final String ID = "org.heartwood.findings";

    private static final int MOST = 500;

    public FindingsView() {
        super("view.findings");
    }

    @Override
    Consumer<Session.Change> create(Composite parent, Session session) {
        Composite body = Ui.panel(parent, 1, 0);
        Table table = Ui.named(new Table(body, SWT.FULL_SELECTION | SWT.SINGLE), "findings", text("view.findings"));
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(table);
        Tables.columns(table, List.of("", ""), 2, 3);
        Label detail = Ui.label(body, "", 12, false, Colours.INK);
        ((GridData) detail.getLayoutData()).horizontalIndent = 8;
        Runnable describe = () -> {
            detail.setText(Ui.literal(
                    table.getItemCount() == 0
                            ? text("findings.none")
                            : describe((Finding) table.getItem(Math.max(0, table.getSelectionIndex()))
                                    .getData())));
            body.layout();
        };
        table.addListener(SWT.Selection, event -> describe.run());
        table.addListener(SWT.DefaultSelection, event -> goTo(session, (Finding) event.item.getData()));
        return change -> {
            if (change == Session.Change.CALCULATED) {
                List<Finding> findings = session.result().map(Result::findings).orElse(List.of());
                List<Finding> listed = findings.subList(0, Math.min(MOST, findings.size()));
                List<List<Object>> now = listed.stream()
                        .map(finding ->
                                List.<Object>of(finding.place().element(), finding.severity(), describe(finding)))
                        .toList();
                if (now.equals(table.getData()) && findings.size() <= MOST) {
                    return;
                }
                table.setData(now);
                table.setItemCount(listed.size());
                for (int i = 0; i < table.getItemCount(); i++) {
                    Finding finding = findings.get(i);
                    TableItem item = table.getItem(i);
                    item.setData(finding);
                    item.setImage(Ui.image(finding.severity()));
                    item.setText(new String[] {
                        Ui.show(finding.place().path()).replaceFirst(".* › ", ""), Ui.show(finding.message())
                    });
                }
                setPartName(findings.isEmpty() ? text("view.findings") : text("findings.title", findings.size()));
                describe.run();
            }
        };
    }

    private static String describe(Finding finding) {
        String path = Ui.show(finding.place().path());
        return (path.isEmpty() ? Ui.show(finding.message()) : text("open.finding", path, finding.message()))
                + (finding.clause().isEmpty() ? "" : " " + text("why.clause", finding.clause()));
    }

    private void goTo(Session session, Finding finding) {
        String id = finding.place().element();
        StudyWindow.of(getSite()).editor().ifPresent(editor -> {
            if (session.element(id)
                    .filter(element -> element instanceof Study || element instanceof Parameter)
                    .isPresent()) {
                Ui.page().activate(editor);
                Field field = finding.place().field();
                editor.show(
                        field != null && field.section().isDisclosure() && field != Field.RECYCLING_METHOD
                                ? PageKind.REPORT
                                : PageKind.STUDY);
                if (field != null) {
                    editor.page().focus(field);
                }
            } else {
                if (!List.of(PageKind.DIAGRAM, PageKind.INVENTORY).contains(editor.shown())) {
                    editor.show(PageKind.DIAGRAM);
                }
                session.select(List.of(id));
                Field field = finding.place().field();
                DetailsView.edit(field == null ? Field.NAME : field);
            }
        });
    }
}
