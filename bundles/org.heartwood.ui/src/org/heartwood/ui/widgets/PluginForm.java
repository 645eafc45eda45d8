package org.heartwood.ui.widgets;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.FormulaHelp;
import org.heartwood.store.Elements;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;

/** The part of a form that has the plug-ins' fields of one element. */
public final class PluginForm {
    private final Form form;
    private final Session session;
    private final String id;

    public PluginForm(Form form, String id) {
        this.form = form;
        this.id = id;
        session = form.session();
    }

    /** Adds each field under the heading that its plug-in gives it. */
    public void add() {
        Map<String, List<PluginField>> groups = new LinkedHashMap<>();
        declared()
                .forEach(field -> groups.computeIfAbsent(
                                Ui.show(field.contributor().group()), group -> new ArrayList<>())
                        .add(field));
        groups.forEach((group, fields) -> {
            form.heading(group);
            fields.forEach(field -> Meanings.give(control(field), Meaning.of(field)));
        });
    }

    /** A finding names only the holder, which stands for the first of its fields that is at fault. */
    boolean focus(Field holder) {
        return declared().stream()
                .filter(field -> field.holder() == holder)
                .min(Comparator.comparing(field -> !session.isAtFault(id, field)))
                .filter(field -> form.focus(key(field)))
                .isPresent();
    }

    /** One that the element should not have shows while it is filled in. */
    private List<PluginField> declared() {
        Optional<EntryType> type = session.element(id).map(Elements::type);
        return session.workspace().catalog().fields().stream()
                .filter(field -> type.filter(field.types()::contains).isPresent()
                        || field.holder() != Field.FLOW_PLUGIN_VALUES
                                && !session.get(id, field).isEmpty())
                .toList();
    }

    private String key(PluginField field) {
        return id + " " + field.key();
    }

    private Control control(PluginField field) {
        String label = Ui.show(field.heading());
        Supplier<String> value = () -> session.get(id, field);
        Consumer<String> commit = typed -> session.set(id, field, typed);
        if (!field.choices().isEmpty()) {
            Map<String, String> choices = new LinkedHashMap<>(Map.of("", ""));
            field.choices().forEach((choice, name) -> choices.put(choice, Ui.show(name)));
            return form.choice(key(field), field.key(), label, () -> choices, value, commit);
        }
        Text input = form.input(key(field), field.key(), label, false, value, commit);
        if (field.kind() == PluginField.Kind.NUMBER) {
            Completion.attach(input, () -> FormulaHelp.of(session, id, field));
        } else if (field.kind() == PluginField.Kind.DATE) {
            input.setMessage(text("form.date"));
        }
        form.tint(
                input,
                () -> session.isAtFault(id, field),
                () -> session.variant().differs(id, field));
        return input;
    }
}
