package org.heartwood.ui.parameters;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.study.Field;
import org.heartwood.edit.Parameters;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.ParameterTable;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.SessionPage;

/** The study's parameters with each variant's values, and below them where the selected one is used. */
public final class ParametersPage implements SessionPage {
    private final Session session;
    private final SashForm root;
    private final Composite top;
    private final Text search;
    private final Label count;
    private final Button override;
    private final Button delete;
    private final ParameterUses uses;
    private ParameterTable content;
    private ParameterGrid grid;

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new ParametersPage(parent, site);
        }
    }

    private ParametersPage(Composite parent, PageSite site) {
        session = SessionPage.session(site);
        root = new SashForm(parent, SWT.VERTICAL);
        root.setBackground(Ui.colour(Colours.LINE));
        top = Ui.panel(root, 1, 6);
        Composite bar = Ui.panel(top, 4, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        search = Ui.named(new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL), "parameter-search", text("parameters.search"));
        search.setMessage(text("parameters.search"));
        search.setFont(Ui.font(12, false));
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.CENTER)
                .grab(true, false)
                .hint(180, SWT.DEFAULT)
                .applyTo(search);
        search.addListener(SWT.Modify, event -> list());
        Button add = Ui.button(bar, "parameters.add", this::add);
        override = Ui.button(bar, "parameters.override", this::override);
        delete = Ui.button(bar, "parameters.delete", this::delete);
        Stream.of(add, override, delete).forEach(button -> button.setFont(Ui.font(12, false)));
        count = Ui.named(Ui.label(top, "", 12, false, Colours.MUTED), "parameter-count", "");
        content = new ParameterTable(session);
        grid = newGrid();
        uses = new ParameterUses(root, session);
        root.setWeights(2, 1);
        site.handle(
                IWorkbenchCommandConstants.FILE_RENAME, () -> grid.selected().size() == 1, () -> grid.editCell());
        site.handle(IWorkbenchCommandConstants.EDIT_COPY, () -> !grid.selected().isEmpty(), () -> grid.copy());
        site.handle(
                IWorkbenchCommandConstants.EDIT_DELETE, () -> !grid.selected().isEmpty(), this::delete);
    }

    private ParameterGrid newGrid() {
        var made = new ParameterGrid(top, session, content);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(made.table());
        Ui.contextMenu(made.table(), menu -> {
            if (made.selected().size() == 1) {
                menu.add(Ui.action(text("parameters.rename"), made::rename));
            }
            if (!made.selected().isEmpty()) {
                menu.add(Ui.action(text("parameters.delete"), this::delete));
            }
        });
        return made;
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        grid.table().setFocus();
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.EDITED) {
            content = new ParameterTable(session);
            if (!grid.fits(content)) {
                grid.table().dispose();
                grid = newGrid();
            }
            list();
        } else if (change == Session.Change.SELECTED) {
            follow();
        }
    }

    private void list() {
        List<String> found = content.rows(search.getText());
        grid.show(content, found);
        count.setText(
                search.getText().isBlank()
                        ? text("parameters.about")
                        : text(
                                "parameters.found",
                                found.size(),
                                content.rows("").size()));
        top.layout();
        follow();
    }

    private void follow() {
        grid.select(session.selection());
        List<String> selected = grid.selected();
        Optional<String> one = selected.size() == 1 ? Optional.of(selected.get(0)) : Optional.empty();
        delete.setEnabled(!selected.isEmpty());
        override.setEnabled(
                one.filter(id -> session.get(id, Field.PARAMETER_SCOPE).isEmpty())
                        .isPresent());
        uses.show(one, one.map(content::uses).orElse(List.of()));
    }

    private void add() {
        if (make(edits -> List.of(edits.addParameter()))) {
            grid.rename();
        }
    }

    private void override() {
        String id = grid.selected().get(0);
        Map<String, String> processes = new LinkedHashMap<>();
        ParameterTable.scopes(session).forEach((scope, name) -> processes.put(name, scope));
        processes.values().remove(ParameterScopes.STUDY);
        var dialog = new ElementListSelectionDialog(root.getShell(), new LabelProvider());
        dialog.setTitle(text("parameters.override-title"));
        dialog.setMessage(text("parameters.override-about", session.get(id, Field.NAME)));
        dialog.setElements(processes.keySet().toArray());
        dialog.setHelpAvailable(false);
        if (dialog.open() == Window.OK
                && make(edits -> List.of(Parameters.override(edits, id, processes.get(dialog.getFirstResult()))))) {
            grid.editValue();
        }
    }

    /** All variants have a parameter, so it is made in the base. It is then selected. */
    private boolean make(Session.Addition addition) {
        List<String> made = new ArrayList<>();
        search.setText("");
        boolean done = session.editBase(text("parameters.added"), edits -> made.addAll(addition.apply(edits)));
        if (done) {
            session.select(made);
            refresh();
        }
        return done;
    }

    private void delete() {
        session.delete(grid.selected());
    }
}
