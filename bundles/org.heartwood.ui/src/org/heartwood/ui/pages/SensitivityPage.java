package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.heartwood.analysis.Alternative;
import org.heartwood.analysis.Calculations;
import org.heartwood.analysis.Reduction;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.analysis.Sweep;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.study.Inventory;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.FormulaException;
import org.heartwood.report.Draft;
import org.heartwood.report.SensitivityText;
import org.heartwood.report.document.Block;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;

/** What the shown variant's footprint or other indicator turns on, what would lower it, and a sweep of one parameter. */
public final class SensitivityPage extends DocumentPage {
    private static final int MOST_LISTED = 20;

    private final Combo parameter;
    private final Text from;
    private final Text to;

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new SensitivityPage(parent, site);
        }
    }

    private SensitivityPage(Composite parent, PageSite site) {
        super(parent, site, "sensitivity");
        parameter = list("sweep");
        parameter.setLayoutData(new RowData(180, SWT.DEFAULT));
        from = field("from", "");
        to = field("to", "");
    }

    @Override
    LatestTask.Stepwise<List<Block>> prepare() throws InputException {
        Catalog catalog = session.workspace().catalog();
        Inventory study = session.snapshot();
        String variant = session.variant().name();
        Indicator indicator = session.indicator().chosen();
        Unassessed unassessed = session.indicator().unassessed();
        List<String> names = Stream.concat(
                        Stream.of(text(study.parameters().isEmpty() ? "sweep.no-parameters" : "sweep.none")),
                        Sweep.names(study).stream())
                .toList();
        int chosen = Math.max(0, names.indexOf(parameter.getText()));
        if (!names.equals(List.of(parameter.getItems()))) {
            parameter.setItems(names.toArray(String[]::new));
            parameter.select(chosen);
        }
        List.of(from, to).forEach(field -> field.setEnabled(chosen > 0));
        double first = chosen > 0 ? number(from) : Double.NaN;
        double last = chosen > 0 ? number(to) : Double.NaN;
        return (progress, soFar) -> {
            Calculations calculations = new Calculations(catalog, study).in(indicator);
            Sensitivity sensitivity = Sensitivity.of(calculations, variant, progress.part(0, 0.2));
            var draft = Draft.window(Ui.locale());
            var text = new SensitivityText(draft, sensitivity);
            if (!sensitivity.result().complete()) {
                draft.add(Block.Tone.WARNING, TEXT.get("sensitivity.incomplete"));
            }
            if (!unassessed.isEmpty()) {
                draft.add(Block.Tone.WARNING, unassessed.describe());
            }
            if (!sensitivity.result().isAssessed()) {
                return draft.blocks();
            }
            if (chosen > 0) {
                draft.add(new Block.Heading(1, text("sensitivity.sweep")));
                text.sweep(Sweep.of(calculations, names.get(chosen), first, last, progress.part(0.2, 0.5)));
            }
            boolean isFootprint = sensitivity.result().isFootprint();
            draft.add(new Block.Heading(
                    1, isFootprint ? text("sensitivity.inputs") : text("sensitivity.inputs-of", indicator.name())));
            text.tornado(MOST_LISTED);
            if (!isFootprint) {
                // Other grids, GWPs and fuels are known in CO2e alone.
                return draft.blocks();
            }
            text.alternatives(Alternative.of(catalog, sensitivity, progress.part(0.5, 0.8)));
            draft.add(new Block.Heading(1, text("sensitivity.reduction")));
            text.reductions(Reduction.of(catalog, sensitivity, progress.part(0.8, 1)));
            return draft.blocks();
        };
    }

    /** NaN if it is blank. */
    private static double number(Text field) throws InputException {
        try {
            return field.getText().isBlank()
                    ? Double.NaN
                    : Formula.parse(field.getText()).evaluate(Map.of());
        } catch (FormulaException e) {
            throw new InputException(TEXT.get("setting.number", field.getText()));
        }
    }
}
