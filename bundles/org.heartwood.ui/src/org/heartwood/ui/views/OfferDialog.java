package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.Field;
import org.heartwood.edit.factory.Chore;
import org.heartwood.edit.factory.Offer;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.quantity.Formula;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** Shows the lines that an offer would make, and makes the ticked ones as one step. */
final class OfferDialog extends Dialog {
    private final Session session;
    private final Standard standard;
    private final List<Offer> offers;
    private final boolean storage;
    private final Set<String> declined = new HashSet<>();
    private final Map<Field, String> assumed = new EnumMap<>(Field.class);

    /** The offers are of one kind. */
    OfferDialog(Session session, Standard standard, List<Offer> offers) {
        super(Ui.shell());
        this.session = session;
        this.standard = standard;
        this.offers = offers;
        storage = offers.stream().anyMatch(offer -> offer.chore() == Chore.STORED_CARBON);
    }

    private String title() {
        return text(storage ? "offer.storage" : "offer.losses");
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(title());
        Composite body = Ui.panel(Objects.requireNonNull(parent), 2, 14);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, SWT.DEFAULT).applyTo(body);
        Label about =
                Ui.label(body, text(storage ? "offer.storage-about" : "offer.losses-about"), 12, false, Colours.INK);
        GridDataFactory.fillDefaults().span(2, 1).hint(490, SWT.DEFAULT).applyTo(about);
        Table table = Ui.named(new Table(body, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION), "offers", title());
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(100, 180)
                .applyTo(table);
        table.setHeaderVisible(true);
        Tables.columns(table, List.of(text("offer.material"), text("offer.products"), text("offer.mass")), 5, -2, -4);
        Meanings.giveColumns(table, "offer.material", "offer.products", "offer.mass");
        offers.stream()
                .sorted(Comparator.comparingDouble(offer -> -offer.kilograms()))
                .collect(Collectors.groupingBy(Offer::material, LinkedHashMap::new, Collectors.toList()))
                .forEach((material, own) -> {
                    var item = new TableItem(table, SWT.NONE);
                    item.setText(new String[] {
                        material,
                        String.valueOf(
                                own.stream().map(Offer::process).distinct().count()),
                        Grouped.rounded(own.get(0).kilograms())
                    });
                    item.setChecked(true);
                });
        table.addListener(SWT.Selection, event -> {
            declined.clear();
            Arrays.stream(table.getItems())
                    .filter(item -> !item.getChecked())
                    .forEach(item -> declined.add(item.getText()));
            validate();
        });
        if (storage && offers.stream().anyMatch(offer -> !offer.fields().containsKey(Field.MOISTURE))) {
            ask(body, Field.MOISTURE, text("offer.moisture"));
        }
        if (storage && standard.storage().benefit() != StorageRule.Benefit.NONE) {
            ask(body, Field.LIFE, Ui.show(Field.LIFE.heading()));
        }
        return body;
    }

    private void ask(Composite body, Field field, String caption) {
        Ui.label(body, caption, 12, false, Colours.INK).setLayoutData(new GridData());
        Text input = Ui.named(new Text(body, SWT.BORDER), "offer-" + field.key(), caption);
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(input);
        if (assumed.isEmpty()) {
            input.setFocus();
        }
        assumed.put(field, "");
        input.addListener(SWT.Modify, event -> {
            assumed.put(field, input.getText().strip());
            validate();
        });
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        super.createButtonsForButtonBar(parent);
        validate();
    }

    /** A blank moisture would count water as wood. */
    private void validate() {
        getButton(OK)
                .setEnabled(assumed.values().stream().allMatch(typed -> Formula.plainNumber(typed) >= 0)
                        && offers.stream().anyMatch(offer -> !declined.contains(offer.material())));
    }

    @Override
    protected void okPressed() {
        super.okPressed();
        session.edit(title(), edits -> {
            for (Offer offer : offers) {
                if (!declined.contains(offer.material())) {
                    offer.make(edits, assumed);
                }
            }
        });
    }
}
