package org.heartwood.ui.widgets;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Stage;
import org.heartwood.edit.Edits;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.FieldTexts;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.model.Element;
import org.heartwood.model.Flow;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Flows;
import org.heartwood.ui.Ui;

/** Labelled controls bound to a study's fields. Each edit is one step, made on Enter or when the focus leaves. */
public final class Form {

    private final Composite body;
    private final Session session;
    private final List<Runnable> refreshers = new ArrayList<>();
    private final Map<String, Control> controls = new HashMap<>();
    private final List<BoundText> inputs = new ArrayList<>();
    private final FieldTexts texts;
    private boolean resized;
    private int captionWidth = 112;

    /** {@code body} has a grid of two columns. */
    public Form(Composite body, Session session) {
        this.body = body;
        this.session = session;
        // Names may come after the form has gone, which a bound text allows for.
        texts = new FieldTexts(session, () -> inputs.forEach(BoundText::refresh));
    }

    public Composite body() {
        return body;
    }

    public Session session() {
        return session;
    }

    /** Shows the study's present values, leaving alone what is being typed. Says whether the form must be laid out again, which is slow. */
    public boolean refresh() {
        resized = false;
        refreshers.forEach(Runnable::run);
        return resized;
    }

    /** Shows or hides a control whose text may have changed, and notes whether it now needs other room. */
    public void fit(Control control, boolean shown) {
        var data = (GridData) control.getLayoutData();
        resized |= data.exclude == shown
                || shown && control.computeSize(control.getSize().x, SWT.DEFAULT).y != control.getSize().y;
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
        }
    }

    public void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    public void captionWidth(int width) {
        captionWidth = width;
    }

    /** The key of the control that has the focus, if one of the form's has. */
    public Optional<String> focused() {
        return controls.keySet().stream()
                .filter(key -> controls.get(key).isFocusControl())
                .findFirst();
    }

    public boolean focus(String id, Field field) {
        return field.section() == Section.PLUGINS ? new PluginForm(this, id).focus(field) : focus(id + " " + field);
    }

    public Optional<Control> control(String id, Field field) {
        return Optional.ofNullable(controls.get(id + " " + field));
    }

    public boolean focus(String key) {
        Control control = controls.get(key);
        if (control instanceof Text text) {
            text.selectAll();
        }
        return control != null && control.setFocus();
    }

    public Label heading(String title) {
        Label heading = Ui.label(body, title, 13, true, Colours.ACCENT);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, body.getChildren().length == 1 ? 0 : 10)
                .hint(40, SWT.DEFAULT)
                .applyTo(heading);
        return heading;
    }

    /** Makes a control take both columns. */
    public <T extends @NonNull Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** A remark that follows the study, and takes no room while it is empty. */
    public Label remark(String id, int colour, Supplier<String> content) {
        Label label = Ui.named(wide(Ui.label(body, "", 12, false, colour)), id, "");
        onRefresh(() -> {
            String text = Ui.literal(content.get());
            if (!text.equals(label.getText()) || text.isEmpty()) {
                label.setText(text);
                fit(label, !text.isEmpty());
            }
        });
        return label;
    }

    public void fields(String id, Collection<Field> fields) {
        fields.forEach(field -> field(id, field));
    }

    /** The fields that have no control in this form yet. */
    public void rest(String id, Collection<Field> fields) {
        fields.stream()
                .filter(field -> !controls.containsKey(id + " " + field) && field.section() != Section.PLUGINS)
                .forEach(field -> field(id, field));
    }

    public void field(String id, Field field) {
        if (field.isFlag()) {
            controls.put(
                    id + " " + field,
                    check(
                            field.key(),
                            TEXT.has("form." + field.key()) ? text("form." + field.key()) : Ui.show(field.label()),
                            () -> !session.get(id, field).isEmpty(),
                            on -> session.set(id, field, on ? Field.YES : "")));
        } else if (!field.choices().isEmpty()) {
            choice(id, field, () -> {
                Map<String, String> choices = new LinkedHashMap<>();
                blankChoice(id, field).ifPresent(label -> choices.put("", label));
                field.choices().forEach(choice -> choices.put(choice, Ui.show(field.choiceLabel(choice))));
                return choices;
            });
        } else {
            Text input = input(
                    id + " " + field,
                    field.key(),
                    Ui.show(field.heading()),
                    field.isProse(),
                    () -> shown(id, field),
                    value -> session.set(id, field, value));
            onRefresh(() -> hint(input, id, field));
            Completion.attach(
                    input,
                    session,
                    () -> id,
                    field,
                    () -> Completion.role(field, type(id)),
                    () -> input.notifyListeners(SWT.DefaultSelection, new Event()));
            mark(input, id, field);
            session.result()
                    .flatMap(result -> result.standard().scoringGuide(field))
                    .map(Ui::show)
                    .ifPresent(guide -> {
                        onRefresh(() -> input.setToolTipText(guide));
                        remark(
                                "guide",
                                Colours.MUTED,
                                () -> session.get(id, field).isEmpty() ? guide : "");
                    });
        }
    }

    /** As it is typed, or else as it is worked out. */
    public String amount(String id) {
        return texts.amount(id);
    }

    private String shown(String id, Field field) {
        return texts.of(field == Field.FACTOR ? type(id) : EntryType.MATERIAL, field, session.get(id, field));
    }

    /** An amount that follows from months or from the materials has nothing typed, so its hint is its value. */
    private void hint(Text input, String id, Field field) {
        String sum = field == Field.AMOUNT && session.get(id, field).isEmpty() ? texts.amount(id) : "";
        String hint = !sum.isEmpty()
                ? text(session.get(id, Field.MONTHLY).isEmpty() ? "form.from-materials" : "form.sum-of-months", sum)
                : TEXT.has("hint." + field.key()) ? text("hint." + field.key()) : "";
        if (!hint.equals(input.getMessage())) {
            input.setMessage(hint);
            input.setToolTipText(hint.isEmpty() ? null : hint);
        }
    }

    /** What a blank means in a list. A downstream process must state its stage. */
    private Optional<String> blankChoice(String id, Field field) {
        if (field != Field.STAGE) {
            return Optional.of(field == Field.MOISTURE_BASIS ? Ui.show(field.choiceLabel("dry")) : "");
        }
        Optional<Element> process = session.element(id).filter(UnitProcess.class::isInstance);
        return process.isEmpty()
                ? Optional.of(text("form.automatic"))
                : process.filter(each -> !Edits.isDownstream(each)).map(each -> Ui.show(Stage.PRODUCTION.label()));
    }

    /** Says, while a variant is shown, which of the form's fields belong to the whole study. */
    public void sharedByVariants(String remark) {
        remark("whole-study", Colours.VARIANT, () -> session.variant().id().isEmpty() ? "" : remark);
    }

    /** A text field over any value. */
    public Text input(
            String key, String name, String label, boolean multiline, Supplier<String> value, Consumer<String> commit) {
        caption(label);
        var input =
                place(new Text(body, SWT.BORDER | (multiline ? SWT.MULTI | SWT.WRAP : SWT.SINGLE)), key, name, label);
        ((GridData) input.getLayoutData()).heightHint = multiline ? 48 : SWT.DEFAULT;
        var bound = new BoundText(input, value, commit);
        inputs.add(bound);
        onRefresh(bound::refresh);
        return input;
    }

    /** A list over a field; {@code choices} maps each stored value to its label. */
    public void choice(String id, Field field, Supplier<Map<String, String>> choices) {
        choice(
                id + " " + field,
                field.key(),
                Ui.show(field.label()),
                choices,
                () -> session.get(id, field),
                value -> session.set(id, field, value));
    }

    public Combo choice(
            String key,
            String name,
            String label,
            Supplier<Map<String, String>> choices,
            Supplier<String> value,
            Consumer<String> commit) {
        caption(label);
        var combo = place(new Combo(body, SWT.READ_ONLY), key, name, label);
        List<String> values = new ArrayList<>();
        Runnable show = () -> {
            Map<String, String> offered = new LinkedHashMap<>(choices.get());
            offered.putIfAbsent(value.get(), value.get());
            // The blank choice may bear the label of a named one, such as "dry"; only the first of the two is listed.
            String shownLabel = offered.get(value.get());
            Set<String> labels = new HashSet<>();
            offered.entrySet()
                    .removeIf(choice -> !labels.add(choice.getValue())
                            && offered.containsKey("")
                            && choice.getValue().equals(offered.get("")));
            values.clear();
            values.addAll(offered.keySet());
            if (!List.of(combo.getItems()).equals(List.copyOf(offered.values()))) {
                combo.setItems(offered.values().toArray(String[]::new));
            }
            combo.select(values.contains(value.get()) ? values.indexOf(value.get()) : combo.indexOf(shownLabel));
        };
        // Scrolling the form must not change a choice that the pointer passes over.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> {
            String chosen = values.get(Math.max(0, combo.getSelectionIndex()));
            event.display.asyncExec(() -> {
                commit.accept(chosen);
                if (!combo.isDisposed()) {
                    show.run();
                }
            });
        });
        onRefresh(show);
        return combo;
    }

    public Button check(String name, String label, BooleanSupplier value, Consumer<Boolean> commit) {
        Button box = Ui.named(wide(new Button(body, SWT.CHECK)), name, label);
        box.setText(Ui.literal(label));
        box.setFont(Ui.font(12, false));
        box.addListener(SWT.Selection, event -> {
            commit.accept(box.getSelection());
            if (!box.isDisposed()) {
                box.setSelection(value.getAsBoolean());
            }
        });
        onRefresh(() -> box.setSelection(value.getAsBoolean()));
        return box;
    }

    public Link link(String id, String label, Runnable action) {
        Link link = wide(Ui.link(body, id, label, action));
        link.setFont(Ui.font(12, false));
        return link;
    }

    /** A link that has the focus again after the form has been rebuilt. */
    public void link(String key, String id, String label, Runnable action) {
        controls.put(key, link(id, label, action));
    }

    private void caption(String label) {
        GridDataFactory.swtDefaults()
                .hint(captionWidth, SWT.DEFAULT)
                .applyTo(Ui.label(body, label.replace("m3", "m³"), 12, false, Colours.MUTED));
    }

    private <T extends @NonNull Control> T place(T control, String key, String name, String label) {
        control.setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        controls.put(key, control);
        return Ui.named(control, name, label);
    }

    /** For a flow, that of its first line. */
    private EntryType type(String id) {
        return session.element(id)
                .flatMap(element -> element instanceof Flow flow
                        ? Flows.uses(session.study(), flow)
                                .<Element>map(use -> use)
                                .findFirst()
                        : Optional.of(element))
                .map(Elements::type)
                .orElse(EntryType.MATERIAL);
    }

    /** Tints a field that is at fault, or that the shown variant changes. */
    private void mark(Text input, String id, Field field) {
        // A leg's findings are filed under its line.
        String subject = session.element(id)
                .map(element -> element instanceof TransportLeg ? ((Element) element.eContainer()).getId() : id)
                .orElse(id);
        tint(
                input,
                () -> session.findings(subject).stream()
                        .anyMatch(finding -> finding.fault() && finding.place().field() == field),
                () -> session.variant().differs(id, field));
    }

    void tint(Text input, BooleanSupplier fault, BooleanSupplier varied) {
        int[] marked = {Surface.NONE};
        onRefresh(() -> {
            int mark = fault.getAsBoolean() ? Colours.ERROR : varied.getAsBoolean() ? Colours.VARIANT : Surface.NONE;
            if (mark != marked[0]) {
                input.setBackground(mark == Surface.NONE ? null : Ui.colour(Colours.tint(mark, 0.14)));
            }
            marked[0] = mark;
        });
    }
}
