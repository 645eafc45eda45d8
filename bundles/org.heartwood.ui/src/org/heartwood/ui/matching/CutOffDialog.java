package org.heartwood.ui.matching;

import static org.heartwood.ui.Ui.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.matching.Decision;
import org.heartwood.edit.matching.Item;
import org.heartwood.ui.Ui;

/** Asks why some items are cut off, and for each unit among those with no factor, a rough one to estimate them by. */
final class CutOffDialog extends Dialog {
    private final List<Item> items;
    /** By the factor's unit. */
    private final Map<String, Text> estimates = new LinkedHashMap<>();

    private String reason = "";
    private Optional<Decision> decision = Optional.empty();

    private CutOffDialog(List<Item> items) {
        super(Ui.shell());
        this.items = items;
    }

    /** Empty if the user cancels. */
    static Optional<Decision> ask(List<Item> items) {
        var dialog = new CutOffDialog(items);
        dialog.open();
        return dialog.decision;
    }

    private static Optional<String> unitToEstimate(Item item) {
        return item.units().stream().findFirst().filter(any -> item.open()).map(unit -> UnitNames.per("kgCO2e", unit));
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("matching.cut-off-title"));
        var area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        say(
                area,
                text(
                        items.size() == 1 ? "matching.cut-off-one" : "matching.cut-off-several",
                        items.get(0).name(),
                        items.size()));
        if (items.stream().anyMatch(item -> item.products() > 1)) {
            say(area, text("matching.cut-off-everywhere"));
        }
        Text why = field(area, "cut-off-reason", Ui.show(Field.CUT_OFF_REASON.label()));
        GridDataFactory.fillDefaults().span(2, 1).applyTo(why);
        why.addListener(SWT.Modify, event -> reason = why.getText());
        List<String> units = items.stream()
                .flatMap(item -> unitToEstimate(item).stream())
                .distinct()
                .toList();
        if (!units.isEmpty()) {
            say(area, text("matching.cut-off-estimate-about"));
        }
        for (String unit : units) {
            Text value = field(area, "cut-off-estimate", text("matching.cut-off-estimate"));
            GridDataFactory.fillDefaults().grab(true, false).applyTo(value);
            value.addListener(SWT.Modify, event -> check());
            new Label(area, SWT.NONE).setText(Ui.show(UnitNames.of(unit)));
            estimates.put(unit, value);
        }
        return area;
    }

    private static void say(Composite area, String words) {
        var label = new Label(area, SWT.WRAP);
        label.setText(Ui.literal(words));
        GridDataFactory.fillDefaults().span(3, 1).hint(460, SWT.DEFAULT).applyTo(label);
    }

    private static Text field(Composite area, String id, String label) {
        new Label(area, SWT.NONE).setText(label);
        return Ui.named(new Text(area, SWT.BORDER), id, label);
    }

    private double estimate(String unit) {
        return TypedFactorDialog.number(estimates.get(unit));
    }

    /** An estimate of zero would pass any cut-off rule. */
    private void check() {
        getButton(IDialogConstants.OK_ID)
                .setEnabled(estimates.keySet().stream()
                        .mapToDouble(this::estimate)
                        .allMatch(value -> value > 0 && Double.isFinite(value)));
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        super.createButtonsForButtonBar(parent);
        check();
    }

    @Override
    protected void okPressed() {
        var all = new Decision();
        for (Item item : items) {
            unitToEstimate(item)
                    .ifPresent(unit -> all.type(item, estimate(unit), unit, false, text("matching.cut-off-source")));
            all.cutOff(item, reason);
        }
        decision = Optional.of(all);
        super.okPressed();
    }
}
