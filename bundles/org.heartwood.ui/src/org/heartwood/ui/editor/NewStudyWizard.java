package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.Starters;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;

/** Asks for the product and the standard, and starts the study with a graph. */
final class NewStudyWizard extends Wizard {
    private final StudyWindow window;
    private BooleanSupplier finish = () -> false;

    NewStudyWizard(StudyWindow window) {
        this.window = window;
        setWindowTitle(text("new.title"));
        setDefaultPageImageDescriptor(Ui.icon("banner"));
        addPage(new WizardPage("study") {
            @Override
            public void createControl(@Nullable Composite parent) {
                setTitle(text("new.title"));
                setDescription(text("new.description"));
                setControl(fields(Objects.requireNonNull(parent), this));
            }
        });
    }

    private Composite fields(Composite parent, WizardPage page) {
        var body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 8).applyTo(body);
        new Label(body, SWT.NONE).setText(text("new.product"));
        Text product = Ui.named(new Text(body, SWT.BORDER), "product", text("new.product"));
        Meanings.give(product, Meaning.of("new.product"));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(product);
        var standard = new StandardChoice(body, window.workspace().catalog().standards());
        new Label(body, SWT.NONE).setText(Ui.show(Field.DECLARED_UNIT.label()));
        Combo unit = Ui.named(new Combo(body, SWT.READ_ONLY), "unit", Ui.show(Field.DECLARED_UNIT.label()));
        Meanings.give(unit, Meaning.of(Field.DECLARED_UNIT));
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(unit);
        // Windows would give the keyboard to a chosen option before the name, if they had the same parent.
        var options = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(options);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(options);
        Button steps = option(options, "steps");
        Button single = option(options, "single");
        single.setText(text("new.single"));
        steps.setSelection(true);
        Runnable follow = () -> {
            unit.setItems(units(standard.chosen()).stream()
                    .map(each -> Ui.show(UnitNames.of(each)))
                    .toArray(String[]::new));
            unit.select(0);
            steps.setText(text(
                    "new.steps",
                    standard.chosen().processSteps().stream().map(Ui::show).collect(Collectors.joining(" → "))));
        };
        follow.run();
        standard.table().addListener(SWT.Selection, event -> follow.run());
        product.addListener(
                SWT.Modify, event -> page.setPageComplete(!product.getText().isBlank()));
        page.setPageComplete(false);
        finish = () -> start(
                standard.chosen(),
                product.getText().strip(),
                units(standard.chosen()).get(unit.getSelectionIndex()),
                steps.getSelection());
        return body;
    }

    private static Button option(Composite options, String id) {
        Button option = Ui.named(new Button(options, SWT.RADIO), id, text("new." + id, ""));
        GridDataFactory.fillDefaults().grab(true, false).hint(600, SWT.DEFAULT).applyTo(option);
        return option;
    }

    private static List<Quantity> units(Standard standard) {
        return standard.scope().declaredUnits().isEmpty()
                ? Scope.oneOf(Unit.PIECE, Unit.KG, Unit.TONNE, Unit.CUBIC_METRE, Dimension.AREA.baseUnit())
                : standard.scope().declaredUnits();
    }

    private boolean start(Standard standard, String product, Quantity per, boolean steps) {
        try {
            window.show(
                    window.workspace().create(Starters.create(standard, product, per, steps, Ui.locale()), product));
            return true;
        } catch (Refusal refusal) {
            Ui.error(refusal.reason());
            return false;
        }
    }

    @Override
    public boolean performFinish() {
        return finish.getAsBoolean();
    }
}
