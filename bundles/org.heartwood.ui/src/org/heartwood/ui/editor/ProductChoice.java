package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.heartwood.core.study.Field;
import org.heartwood.edit.Products;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.ProductExchange;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Outputs;

/** Chooses the product that all pages show. It takes no room in a study that has only one. */
final class ProductChoice {
    private final Session session;
    private final Label caption;
    private final Combo choice;
    private List<String> ids = List.of();

    ProductChoice(Composite bar, Session session) {
        this.session = session;
        caption = Ui.label(bar, Ui.show(Field.PRODUCT.label()), 12, true, Colours.INK);
        caption.setLayoutData(new GridData());
        choice = Ui.named(new Combo(bar, SWT.READ_ONLY), "shown-product", Ui.show(Field.PRODUCT.label()));
        choice.setFont(Ui.font(12, false));
        GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(choice);
        choice.addListener(SWT.Selection, event -> choose(ids.get(choice.getSelectionIndex())));
    }

    /** For all variants, unless the shown one has a product of its own. */
    private void choose(String product) {
        Ui.commitTyping();
        String study = session.study().getId();
        if (session.variant().differs(study, Field.PRODUCT)) {
            session.set(study, Field.PRODUCT, product);
        } else {
            session.editBase(
                    text("edit.field", Field.PRODUCT.label()), edits -> edits.set(study, Field.PRODUCT, product));
        }
        refresh();
    }

    void refresh() {
        Set<ProductExchange> products = Products.of(session.study());
        Map<String, String> choices = new LinkedHashMap<>(Outputs.choices(session, "", products::contains));
        choices.remove("");
        ids = List.copyOf(choices.keySet());
        if (!List.of(choice.getItems()).equals(List.copyOf(choices.values()))) {
            choice.setItems(choices.values().toArray(String[]::new));
        }
        choice.deselectAll();
        choice.select(ids.indexOf(session.get(session.study().getId(), Field.PRODUCT)));
        boolean hidden = ids.size() < 2;
        if (((GridData) choice.getLayoutData()).exclude != hidden) {
            for (Control control : List.of(caption, choice)) {
                ((GridData) control.getLayoutData()).exclude = hidden;
                control.setVisible(!hidden);
            }
            choice.getParent().layout();
        }
    }
}
