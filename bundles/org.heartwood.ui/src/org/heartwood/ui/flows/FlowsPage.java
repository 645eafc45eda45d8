package org.heartwood.ui.flows;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.edit.FlowEdits;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.store.Fields;
import org.heartwood.store.Flows;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.SessionPage;

/** The study's flows with the values that their lines share, and below them where the selected ones are used. */
public final class FlowsPage implements SessionPage {
    private final Session session;
    private final SashForm root;
    private final Text search;
    private final Label count;
    private final Button merge;
    private final FlowTable flows;
    private final UseTable uses;
    private Map<Flow, List<Exchange>> byFlow = Map.of();

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new FlowsPage(parent, site);
        }
    }

    private FlowsPage(Composite parent, PageSite site) {
        session = SessionPage.session(site);
        root = new SashForm(parent, SWT.VERTICAL);
        root.setBackground(Ui.colour(Colours.LINE));
        Composite top = Ui.panel(root, 3, 6);
        search = Ui.named(new Text(top, SWT.SEARCH | SWT.ICON_CANCEL), "flow-search", text("flows.search"));
        search.setMessage(text("flows.search"));
        search.setFont(Ui.font(12, false));
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(search);
        search.addListener(SWT.Modify, event -> list());
        count = Ui.named(Ui.label(top, "", 12, false, Colours.MUTED), "flow-count", "");
        ((GridData) count.getLayoutData()).verticalAlignment = SWT.CENTER;
        merge = Ui.button(top, "flows.merge", this::offerMerge);
        merge.setFont(Ui.font(12, false));
        flows = new FlowTable(top, session, flow -> byFlow.getOrDefault(flow, List.of()));
        GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(100, 60).applyTo(flows.table());
        uses = new UseTable(root, session);
        root.setWeights(3, 2);
        Ui.contextMenu(flows.table(), menu -> {
            if (flows.selected().size() == 1) {
                menu.add(Ui.action(text("flows.rename"), flows::rename));
            }
            mergers(menu);
        });
        site.handle(
                IWorkbenchCommandConstants.FILE_RENAME, () -> flows.selected().size() == 1, flows::rename);
        site.handle(
                IWorkbenchCommandConstants.EDIT_COPY, () -> !flows.selected().isEmpty(), flows::copy);
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        flows.table().setFocus();
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.EDITED) {
            byFlow = Flows.uses(session.study());
            list();
        } else if (change == Session.Change.SELECTED) {
            follow();
        }
    }

    private void list() {
        String sought = Names.key(search.getText());
        List<Flow> found = byFlow.keySet().stream()
                .filter(flow -> Stream.of(Field.NAME, Field.SUPPLIER, Field.FACTOR)
                        .anyMatch(field -> Names.key(Fields.get(flow, field)).contains(sought)))
                .toList();
        flows.show(found);
        count.setText(sought.isEmpty() ? text("flows.about") : text("flows.found", found.size(), byFlow.size()));
        count.getParent().layout();
        follow();
    }

    /** A selected line shows as its flow. */
    private void follow() {
        flows.select(session.selection().stream()
                .flatMap(id -> session.element(id).stream())
                .map(element -> element instanceof Exchange exchange && exchange.getFlow() != null
                        ? exchange.getFlow()
                        : element)
                .map(Element::getId)
                .collect(Collectors.toSet()));
        List<Flow> selected = flows.selected();
        merge.setEnabled(selected.size() > 1);
        uses.show(
                selected,
                selected.stream()
                        .flatMap(flow -> byFlow.getOrDefault(flow, List.of()).stream())
                        .toList());
    }

    private void offerMerge() {
        Ui.popUp(merge, 0, this::mergers);
    }

    /** An entry for each selected flow that the others could become. */
    private void mergers(IMenuManager menu) {
        List<Flow> selected = flows.selected();
        List<String> ids = selected.stream().map(Element::getId).toList();
        for (Flow kept : selected.size() > 1 ? selected : List.<Flow>of()) {
            menu.add(Ui.action(Ui.literal(text("flows.merge-into", kept.getName())) + "@", () -> {
                if (session.editBase(text("flows.merged"), edits -> FlowEdits.merge(edits, kept.getId(), ids))) {
                    session.select(List.of(kept.getId()));
                }
            }));
        }
    }
}
