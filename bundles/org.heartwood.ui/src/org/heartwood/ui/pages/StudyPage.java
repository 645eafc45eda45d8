package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.RecyclingMethod;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Stage;
import org.heartwood.edit.session.Repinning;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.ExchangeType;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.editor.SessionPage;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Explanation;
import org.heartwood.ui.widgets.Form;
import org.heartwood.ui.widgets.Outputs;
import org.heartwood.ui.widgets.PluginForm;
import org.heartwood.ui.widgets.Scroller;

/** The study's own data: method and boundary, product, producer and period, and pinned factors. */
public final class StudyPage implements SessionPage {
    private final Session session;
    private final String id;
    private final Scroller scroller;
    private final List<Form> forms = new ArrayList<>();
    private List<?> structure = List.of();

    /** The result before the standard was last changed, to explain what the change did. */
    private @Nullable Result before;

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new StudyPage(parent, SessionPage.session(site));
        }
    }

    private StudyPage(Composite parent, Session session) {
        this.session = session;
        id = session.study().getId();
        scroller = new Scroller(parent, 2, 18);
        ((GridLayout) scroller.body().getLayout()).horizontalSpacing = 32;
        ((GridLayout) scroller.body().getLayout()).makeColumnsEqualWidth = true;
    }

    @Override
    public Control control() {
        return scroller.control();
    }

    @Override
    public void refresh(Session.Change change) {
        if (change != Session.Change.EDITED && change != Session.Change.CALCULATED) {
            return;
        }
        List<?> now = List.of(session.result().map(result -> result.standard().id()));
        if (!now.equals(structure)) {
            structure = now;
            scroller.clear();
            forms.clear();
            method(column());
            description(column());
            forms.forEach(form -> FieldFindings.show(form, id));
        }
        forms.forEach(Form::refresh);
        scroller.reflow();
    }

    private Form column() {
        Composite column = Ui.panel(scroller.body(), 2, 0);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(column);
        forms.add(new Form(column, session));
        return forms.get(forms.size() - 1);
    }

    private void method(Form form) {
        form.heading(text("study.method"));
        form.sharedByVariants(text("variant.study-page"));
        form.choice(
                id + " " + Field.STANDARD,
                Field.STANDARD.key(),
                Ui.show(Field.STANDARD.label()),
                () -> session.workspace().catalog().standards().stream()
                        .collect(Collectors.toMap(
                                Standard::id,
                                each -> text("study.standard", each.title(), each.designation()),
                                (a, b) -> a,
                                LinkedHashMap::new)),
                () -> session.get(id, Field.STANDARD),
                chosen -> {
                    before = session.result().isPresent() ? session.result().get() : null;
                    session.set(id, Field.STANDARD, chosen);
                });
        form.remark("changes", Colours.INK, this::changes).setBackground(Ui.colour(Colours.tint(Colours.ACCENT, 0.08)));
        form.choice(id, Field.PRODUCT, this::products);
        Link method = form.link(
                Field.IMPACT_METHOD.key(),
                text("study.impact-method"),
                () -> StudyWindow.of(PlatformUI.getWorkbench())
                        .editor()
                        .ifPresent(editor -> editor.show(PageKind.IMPACTS)));
        form.onRefresh(() -> {
            String chosen = session.indicator().method();
            method.setText(Ui.anchor(
                    chosen.isEmpty()
                            ? text("study.impact-method")
                            : text(
                                    "study.impact-method-chosen",
                                    session.indicator()
                                            .assessment()
                                            .map(used -> Ui.show(used.method().name()))
                                            .orElse(chosen))));
        });
        form.rest(
                id,
                Section.METHOD.fields().stream()
                        .filter(field -> field != Field.GOAL
                                && field != Field.IMPACT_METHOD
                                && field != Field.STAGES_LEFT_OUT
                                && field != Field.RECYCLING_METHOD)
                        .toList());
        form.choice(id, Field.RECYCLING_METHOD, () -> recyclingMethods(session.get(id, Field.RECYCLING_METHOD)));
        form.remark("recycling", Colours.MUTED, () -> text("recycling.note"));
        session.result().map(Result::standard).ifPresent(standard -> boundary(form, standard));
        new PluginForm(form, id).add();
    }

    /** The study's own spelling of a method stands for it, and words that name none stay on offer. */
    private static Map<String, String> recyclingMethods(String stated) {
        Optional<RecyclingMethod> named = RecyclingMethod.named(stated);
        Map<String, String> choices = new LinkedHashMap<>(Map.of("", ""));
        for (RecyclingMethod method : RecyclingMethod.values()) {
            choices.put(named.equals(Optional.of(method)) ? stated : method.key(), Ui.show(method.label()));
        }
        choices.putIfAbsent(stated, stated);
        return choices;
    }

    private void boundary(Form form, Standard standard) {
        form.heading(text("study.boundary"));
        for (Stage stage : Stage.values()) {
            boolean counted = standard.scope().stages().contains(stage);
            String label = text(
                    !counted
                            ? "study.stage-outside"
                            : standard.scope().mandatory().contains(stage)
                                    ? "study.stage-mandatory"
                                    : stage.isDownstream() ? "study.stage-optional" : "study.stage",
                    standard.stageName(stage));
            Meanings.give(
                            form.check(
                                    "stage-" + stage.key(),
                                    label,
                                    () -> counted && !leftOut().contains(stage.key()),
                                    inside -> {
                                        Set<String> stages = leftOut();
                                        if (inside) {
                                            stages.remove(stage.key());
                                        } else {
                                            stages.add(stage.key());
                                        }
                                        session.set(id, Field.STAGES_LEFT_OUT, String.join(" ", stages));
                                    }),
                            Meaning.of(Field.STAGES_LEFT_OUT))
                    .setEnabled(counted);
        }
    }

    private Set<String> leftOut() {
        return new TreeSet<>(List.of(session.get(id, Field.STAGES_LEFT_OUT).split(" ")));
    }

    private String changes() {
        Result earlier = before;
        return session.result()
                .filter(now -> earlier != null
                        && earlier.standard() != now.standard()
                        && earlier.inventory()
                                .processes()
                                .equals(now.inventory().processes()))
                .map(now -> Explanation.of(
                        text(
                                "study.changed",
                                Objects.requireNonNull(earlier).standard().designation()),
                        Objects.requireNonNull(earlier),
                        now))
                .orElse("");
    }

    private Map<String, String> products() {
        Map<String, String> choices =
                Outputs.choices(session, text("form.automatic"), output -> output.getType() == ExchangeType.PRODUCT);
        session.productNames().forEach((product, name) -> {
            if (!name.route().isEmpty()) {
                choices.replace(product, name.routeFirst());
            }
        });
        return choices;
    }

    private void description(Form form) {
        form.heading(text("study.product"));
        form.remark("each-product", Colours.MUTED, () -> {
            Map<String, ProductName> names = session.productNames();
            ProductName shown = names.get(session.get(id, Field.PRODUCT));
            return shown == null || names.size() < 2 ? "" : text("study.each-product", shown.full());
        });
        form.sharedByVariants(text("variant.shared-fields"));
        form.fields(id, fields(Section.IDENTITY, Section.DESCRIPTION));
        form.field(id, Field.GOAL);
        form.heading(text("study.producer"));
        form.fields(id, fields(Section.COMPANY, Section.PERIOD));
        // The left column has the method, and the Report page has what the standard's report asks for.
        Set<Section> elsewhere =
                EnumSet.of(Section.METHOD, Section.CHOICES, Section.REPORT, Section.ISSUE, Section.ADVICE);
        form.rest(
                id,
                EntryType.STUDY.fields().stream()
                        .filter(field -> !elsewhere.contains(field.section()))
                        .toList());
        form.heading(text("study.choices"));
        form.fields(id, fields(Section.CHOICES));
        form.heading(text("study.pins"));
        form.remark("pins", Colours.MUTED, () -> text("study.pins-about"));
        form.link("update-pins", text("study.update-pins"), () -> Repinning.update(session));
    }

    private static List<Field> fields(Section... sections) {
        return Arrays.stream(sections)
                .flatMap(section -> section.fields().stream())
                .filter(EntryType.STUDY.fields()::contains)
                .toList();
    }

    @Override
    public void focus(Field field) {
        forms.forEach(form -> form.focus(id, field));
    }
}
