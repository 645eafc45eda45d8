package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.ProductShowing;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;

/** Chooses the product that all pages show, if the study has several, and leads to what is left to do. */
public final class ProductChoice {
    /** The id of the Products page. */
    public static final String PAGE = "org.heartwood.products";

    private static final int NARROWEST = 180;
    private static final int WIDEST = 320;

    private final Session session;
    private final Composite holder;
    private final Combo choice;
    private List<String> ids = List.of();

    ProductChoice(Composite bar, Session session) {
        this.session = session;
        holder = Ui.panel(bar, 2, 0);
        holder.setLayoutData(new GridData());
        Ui.label(holder, Ui.show(Field.PRODUCT.label()), 12, true, Colours.INK).setLayoutData(new GridData());
        choice = Ui.named(new Combo(holder, SWT.READ_ONLY), "shown-product", Ui.show(Field.PRODUCT.label()));
        choice.setFont(Ui.font(12, false));
        GridDataFactory.swtDefaults().hint(NARROWEST, SWT.DEFAULT).applyTo(choice);
        choice.addListener(SWT.Selection, event -> {
            String product = ids.get(choice.getSelectionIndex());
            Ui.commitTyping();
            ProductShowing.show(session, product);
            refresh();
        });
        Link toDo = Ui.link(
                bar,
                "open-to-do",
                text("to-do"),
                () -> StudyWindow.of(PlatformUI.getWorkbench()).editor().ifPresent(editor -> editor.show(PAGE)));
        toDo.setFont(Ui.font(12, true));
        Runnable tint = () -> session.result()
                .ifPresent(result -> toDo.setLinkForeground(Ui.colour(
                        !result.complete() ? Colours.ERROR : result.conforms() ? Colours.ACCENT : Colours.WARNING)));
        tint.run();
        Ui.onDispose(toDo, session.listen(change -> {
            if (change == Session.Change.CALCULATED) {
                tint.run();
            }
        }));
    }

    /** Grows towards its longest name by at most the bar's spare pixels, or shrinks by those that it lacks. */
    void fit(int spare) {
        var cell = (GridData) choice.getLayoutData();
        int longest = Math.min(WIDEST, choice.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        int width = Math.max(NARROWEST, Math.min(cell.widthHint + spare, longest));
        if (width != cell.widthHint) {
            cell.widthHint = width;
            holder.getParent().layout(true, true);
        }
    }

    void refresh() {
        Map<String, String> choices = new LinkedHashMap<>();
        session.productNames().forEach((id, name) -> choices.put(id, name.routeFirst()));
        ids = List.copyOf(choices.keySet());
        if (!List.of(choice.getItems()).equals(List.copyOf(choices.values()))) {
            choice.setItems(choices.values().toArray(String[]::new));
        }
        choice.deselectAll();
        choice.select(ids.indexOf(session.get(session.study().getId(), Field.PRODUCT)));
        choice.setToolTipText(Ui.literal(choice.getText()));
        boolean hidden = ids.size() < 2;
        if (((GridData) holder.getLayoutData()).exclude != hidden) {
            ((GridData) holder.getLayoutData()).exclude = hidden;
            holder.setVisible(!hidden);
            holder.getParent().layout();
        }
    }
}
