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
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Message;
import org.heartwood.edit.session.OwnFactor;
import org.heartwood.edit.session.Workspace;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;

/** Asks for a factor of the user's own, with the provenance that a verifier will ask for. */
final class OwnFactorDialog extends TitleAreaDialog {
    private static final List<Category> CATEGORIES = Arrays.stream(Category.values())
            .filter(Category::holdsEmissionFactors)
            .toList();
    private static final List<Provenance.Kind> KINDS =
            List.of(Provenance.Kind.LIFE_CYCLE, Provenance.Kind.CO2_ONLY, Provenance.Kind.DIRECT);

    private final Workspace workspace;
    private final OwnFactor shown;
    private final Map<String, Text> texts = new HashMap<>();
    private final Map<String, Combo> lists = new HashMap<>();

    OwnFactorDialog(Workspace workspace, OwnFactor shown) {
        super(Ui.shell());
        this.workspace = workspace;
        this.shown = shown;
        setHelpAvailable(false);
        setTitleImage(Ui.image("banner"));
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
        input(body, "name-zh", shown.nameZh());
        input(body, "name-en", shown.nameEn());
        list(body, "category", CATEGORIES.stream().map(Category::label).toList(), CATEGORIES.indexOf(shown.category()));
        input(body, "value", shown.value());
        input(body, "unit", shown.unit());
        list(body, "kind", KINDS.stream().map(Provenance.Kind::label).toList(), KINDS.indexOf(shown.kind()));
        input(body, "source", shown.source());
        input(body, "year", shown.year());
        input(body, "region", shown.region());
        return area;
    }

    /** Its provenance has the fields of a typed factor's. */
    private static Meaning meaning(String key) {
        return Meaning.named("own." + key).orElseGet(() -> Meaning.of("factor-" + key));
    }

    private void input(Composite body, String key, String value) {
        new Label(body, SWT.NONE).setText(text("own." + key));
        Text input = Ui.named(new Text(body, SWT.BORDER), key, text("own." + key));
        Meanings.give(input, meaning(key));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(input);
        input.setText(value);
        texts.put(key, input);
    }

    private void list(Composite body, String key, List<Message> choices, int chosen) {
        new Label(body, SWT.NONE).setText(text("own." + key));
        Combo combo = Ui.named(new Combo(body, SWT.READ_ONLY), key, text("own." + key));
        Meanings.give(combo, meaning(key));
        combo.setItems(choices.stream().map(Ui::show).toArray(String[]::new));
        combo.select(Math.max(0, chosen));
        lists.put(key, combo);
    }

    private String typed(String key) {
        return texts.get(key).getText().strip();
    }

    @Override
    protected void okPressed() {
        var entered = new OwnFactor(
                shown.id(),
                typed("name-zh"),
                typed("name-en"),
                CATEGORIES.get(lists.get("category").getSelectionIndex()),
                typed("value"),
                typed("unit"),
                KINDS.get(lists.get("kind").getSelectionIndex()),
                typed("source"),
                typed("year"),
                typed("region"));
        Optional<Message> objection = entered.objection(workspace.catalog());
        if (objection.isPresent()) {
            setErrorMessage(Ui.show(objection.get()));
        } else if (entered.store(workspace)) {
            super.okPressed();
        }
    }
}
