package org.heartwood.ui.matching;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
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
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.matching.Decision;
import org.heartwood.edit.matching.Item;
import org.heartwood.edit.matching.Offer;
import org.heartwood.edit.matching.Row;
import org.heartwood.report.Draft;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Scroller;

/** Asks why some items are cut off, and for those with no factor, a rough one to estimate them by. */
final class CutOffDialog extends Dialog {
    private static final int MOST_NAMED = 3;
    private static final int MOST_HEIGHT = 280;

    /**
     * The items of one field have this in common.
     *
     * @param proposed the value of their first proposal, or "" if they have none
     */
    private record Estimate(String unit, String proposed) {
        static Optional<Estimate> of(Row row) {
            Item item = row.item();
            return row.best()
                    .map(Offer::factor)
                    .filter(factor -> factor.isEmissionFactor()
                            && factor.value() > 0
                            && Double.isFinite(item.usage().emissions(factor)))
                    .map(factor -> new Estimate(factor.unit(), Numbers.brief(factor.value())))
                    .or(() -> item.units().stream()
                            .findFirst()
                            .map(unit -> new Estimate(UnitNames.per("kgCO2e", unit), "")))
                    .filter(any -> item.open());
        }
    }

    private final List<Item> items;
    private final Map<Estimate, List<Item>> served = new LinkedHashMap<>();
    private final Map<Estimate, Text> estimates = new LinkedHashMap<>();

    private String reason = "";
    private Optional<Decision> decision = Optional.empty();

    private CutOffDialog(List<Row> rows) {
        super(Ui.shell());
        items = rows.stream().map(Row::item).toList();
        rows.forEach(row -> Estimate.of(row)
                .ifPresent(estimate -> served.computeIfAbsent(estimate, first -> new ArrayList<>())
                        .add(row.item())));
    }

    /** Empty if the user cancels. */
    static Optional<Decision> ask(List<Row> rows) {
        var dialog = new CutOffDialog(rows);
        dialog.open();
        return dialog.decision;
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
        String heading = Ui.show(Field.CUT_OFF_REASON.label());
        new Label(area, SWT.NONE).setText(heading);
        Text why = Ui.named(new Text(area, SWT.BORDER), "cut-off-reason", heading);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(why);
        why.addListener(SWT.Modify, event -> reason = why.getText());
        if (!served.isEmpty()) {
            say(area, text("matching.cut-off-estimate-about"));
            var list = new Scroller(area, 3, 6);
            served.forEach((estimate, its) -> ask(list.body(), estimate, its));
            int height = Math.min(MOST_HEIGHT, list.body().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .grab(true, true)
                    .hint(SWT.DEFAULT, height)
                    .applyTo(list.control());
        }
        return area;
    }

    private void ask(Composite list, Estimate estimate, List<Item> its) {
        String names = Ui.show(Draft.some(its.stream().map(Item::name).toList(), MOST_NAMED));
        var label = new Label(list, SWT.WRAP);
        label.setText(Ui.literal(names));
        GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT).applyTo(label);
        Text value = Ui.named(new Text(list, SWT.BORDER), "cut-off-estimate", text("matching.cut-off-estimate", names));
        value.setText(estimate.proposed);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(value);
        value.addListener(SWT.FocusIn, event -> value.selectAll());
        value.addListener(SWT.Modify, event -> check());
        new Label(list, SWT.NONE).setText(Ui.show(UnitNames.of(estimate.unit)));
        estimates.put(estimate, value);
    }

    private static void say(Composite area, String words) {
        var label = new Label(area, SWT.WRAP);
        label.setText(Ui.literal(words));
        GridDataFactory.fillDefaults().span(3, 1).hint(460, SWT.DEFAULT).applyTo(label);
    }

    private double value(Estimate estimate) {
        return TypedFactorDialog.number(estimates.get(estimate));
    }

    /** An estimate of zero would pass any cut-off rule. */
    private void check() {
        getButton(IDialogConstants.OK_ID)
                .setEnabled(estimates.keySet().stream()
                        .mapToDouble(this::value)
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
        served.forEach((estimate, its) -> its.forEach(
                item -> all.type(item, value(estimate), estimate.unit, false, text("matching.cut-off-source"))));
        items.forEach(item -> all.cutOff(item, reason));
        decision = Optional.of(all);
        super.okPressed();
    }
}
