package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.library.OwnFactors;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Ui;

/** Asks for a factor of the user's own, with the provenance that a verifier will ask for. */
final class OwnFactorDialog extends TitleAreaDialog {
    private static final List<Category> CATEGORIES = Arrays.stream(Category.values())
            .filter(Category::holdsEmissionFactors)
            .toList();
    private static final List<Provenance.Kind> KINDS =
            List.of(Provenance.Kind.LIFE_CYCLE, Provenance.Kind.CO2_ONLY, Provenance.Kind.DIRECT);

    private final @Nullable Factor existing;
    private final Map<String, Text> texts = new HashMap<>();
    private final Map<String, Combo> lists = new HashMap<>();
    private Optional<Factor> entered = Optional.empty();

    OwnFactorDialog(@Nullable Factor existing) {
        super(Ui.shell());
        this.existing = existing;
        setHelpAvailable(false);
        setTitleImage(Ui.image("banner"));
    }

    Optional<Factor> ask() {
        open();
        return entered;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        getShell().setText(text("own.title"));
        setTitle(text("own.title"));
        setMessage(text("own.about"));
        var body = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 10).applyTo(body);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        Factor old = existing;
        Optional<Factor> shown = old == null ? Optional.empty() : Optional.of(old);
        input(body, "name-zh", shown.map(factor -> factor.name().zh()).orElse(""));
        input(body, "name-en", shown.map(factor -> factor.name().en()).orElse(""));
        list(
                body,
                "category",
                CATEGORIES.stream().map(Category::label).toList(),
                shown.map(factor -> CATEGORIES.indexOf(factor.category())).orElse(0));
        input(body, "value", shown.map(factor -> String.valueOf(factor.value())).orElse(""));
        input(body, "unit", shown.map(Factor::unit).orElse("kgCO2e/kg"));
        list(
                body,
                "kind",
                KINDS.stream().map(Provenance.Kind::label).toList(),
                shown.map(factor -> KINDS.indexOf(factor.provenance().kind())).orElse(0));
        input(
                body,
                "source",
                shown.map(factor -> factor.provenance().source().en()).orElse(""));
        input(
                body,
                "year",
                shown.map(factor -> String.valueOf(factor.provenance().year())).orElse(""));
        input(body, "region", shown.map(factor -> factor.provenance().region()).orElse("CN"));
        return area;
    }

    private void input(Composite body, String key, String value) {
        new Label(body, SWT.NONE).setText(text("own." + key));
        Text input = Ui.named(new Text(body, SWT.BORDER), key, text("own." + key));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(input);
        input.setText(value);
        texts.put(key, input);
    }

    private void list(Composite body, String key, List<Message> choices, int chosen) {
        new Label(body, SWT.NONE).setText(text("own." + key));
        Combo combo = Ui.named(new Combo(body, SWT.READ_ONLY), key, text("own." + key));
        combo.setItems(choices.stream().map(Ui::show).toArray(String[]::new));
        combo.select(Math.max(0, chosen));
        lists.put(key, combo);
    }

    private String typed(String key) {
        return texts.get(key).getText().strip();
    }

    @Override
    protected void okPressed() {
        var name = new Message.Bilingual(
                typed("name-zh").isEmpty() ? typed("name-en") : typed("name-zh"),
                typed("name-en").isEmpty() ? typed("name-zh") : typed("name-en"));
        Factor old = existing;
        String id = old != null ? old.id() : Names.key(name.en().replaceAll("[^\\p{L}\\p{N}]+", "-"));
        String problem = name.en().isEmpty()
                ? "own.no-name"
                : old == null
                                && Installation.running()
                                        .catalog()
                                        .library(OwnFactors.ID)
                                        .filter(library -> !library.matching(id).isEmpty())
                                        .isPresent()
                        ? "own.taken"
                        : !typed("value").matches("-?\\d{0,15}\\.?\\d+([eE][-+]?\\d\\d?)?")
                                ? "own.no-value"
                                : Ratio.parse(typed("unit"))
                                                .filter(ratio -> ratio.of().is(Dimension.MASS))
                                                .isEmpty()
                                        ? "own.no-unit"
                                        : typed("source").isEmpty()
                                                        || !typed("year").matches("[12]\\d{3}")
                                                ? "own.no-source"
                                                : "";
        if (!problem.isEmpty()) {
            setErrorMessage(text(problem));
            return;
        }
        var provenance = new Provenance(
                "",
                KINDS.get(lists.get("kind").getSelectionIndex()),
                Integer.parseInt(typed("year")),
                typed("region"),
                new Message.Bilingual(typed("source"), typed("source")),
                "",
                "",
                new Message.Bilingual("", ""),
                List.of());
        entered = Optional.of(new Factor(
                OwnFactors.ID,
                id,
                CATEGORIES.get(lists.get("category").getSelectionIndex()),
                name,
                Double.parseDouble(typed("value")),
                typed("unit"),
                null,
                Map.of(),
                provenance));
        super.okPressed();
    }
}
