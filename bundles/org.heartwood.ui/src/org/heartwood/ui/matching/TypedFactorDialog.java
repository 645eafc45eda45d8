package org.heartwood.ui.matching;

import static org.heartwood.ui.Ui.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.matching.Decision;
import org.heartwood.edit.matching.Item;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;

/** Asks for the factor of some items as a number, with its unit and its source. */
final class TypedFactorDialog extends Dialog {
    private final List<Item> items;
    private Supplier<Decision> typed = Decision::new;
    private Optional<Decision> decision = Optional.empty();

    private TypedFactorDialog(List<Item> items) {
        super(Ui.shell());
        this.items = items;
    }

    /** Empty if the user cancels. */
    static Optional<Decision> ask(List<Item> items) {
        var dialog = new TypedFactorDialog(items);
        dialog.open();
        return dialog.decision;
    }

    /** NaN unless it is a number of 0 or more. A factor per btu or per factory needs an exponent. */
    static double number(Text field) {
        try {
            var typed = new BigDecimal(field.getText().strip());
            return typed.signum() < 0 ? Double.NaN : typed.doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("matching.type-title"));
        Item item = items.get(0);
        String heading = items.size() == 1
                ? Ui.show(item.name()) + "  " + Ui.show(item.specification())
                : text("matching.type-several", Ui.show(item.name()), items.size());
        var area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(380, SWT.DEFAULT)
                .applyTo(Ui.label(area, heading, 13, true, Colours.ACCENT));
        new Label(area, SWT.NONE).setText(Ui.show(Field.FACTOR.label()));
        Text value = Ui.named(new Text(area, SWT.BORDER), "typed-factor", Ui.show(Field.FACTOR.label()));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(value);
        List<String> units =
                item.units().stream().map(unit -> UnitNames.per("kgCO2e", unit)).toList();
        Combo unit = Ui.named(new Combo(area, SWT.READ_ONLY), "typed-unit", Ui.show(Field.FACTOR_UNIT.label()));
        units.forEach(each -> unit.add(Ui.show(UnitNames.of(each))));
        unit.select(0);
        new Label(area, SWT.NONE).setText(Ui.show(Field.SOURCE.label()));
        Text source = Ui.named(new Text(area, SWT.BORDER), "typed-source", Ui.show(Field.SOURCE.label()));
        GridDataFactory.fillDefaults().span(2, 1).applyTo(source);
        var proxy = new Button(area, SWT.CHECK);
        Meanings.give(proxy, Meaning.of(Field.PROXY));
        proxy.setText(text("matching.as-proxy-about"));
        GridDataFactory.fillDefaults().span(3, 1).applyTo(proxy);
        // A leg of haulage has neither field.
        source.setEnabled(!item.isHaulage());
        proxy.setEnabled(!item.isHaulage());
        value.addListener(
                SWT.Modify,
                event -> getButton(IDialogConstants.OK_ID)
                        .setEnabled(!units.isEmpty() && Double.isFinite(number(value))));
        typed = () -> {
            var all = new Decision();
            items.forEach(each -> all.type(
                    each, number(value), units.get(unit.getSelectionIndex()), proxy.getSelection(), source.getText()));
            return all;
        };
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setEnabled(false);
    }

    @Override
    protected void okPressed() {
        decision = Optional.of(typed.get());
        super.okPressed();
    }
}
