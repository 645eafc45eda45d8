package org.heartwood.ui.pages;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Form;

/** Writes a study's findings in a form, each under the field that it is about. */
final class FieldFindings {
    private final Form form;
    private final String id;
    private final Map<Field, Label> labels = new EnumMap<>(Field.class);

    private FieldFindings(Form form, String id) {
        this.form = form;
        this.id = id;
    }

    static void show(Form form, String id) {
        form.onRefresh(new FieldFindings(form, id)::refresh);
    }

    private void refresh() {
        Map<Field, List<Finding>> found =
                form.session().findings(id).stream().collect(Collectors.groupingBy(FieldFindings::field));
        found.keySet()
                .forEach(field -> form.control(id, field)
                        .ifPresent(control -> labels.computeIfAbsent(field, absent -> label(field, control))));
        labels.forEach((field, label) -> {
            List<Finding> findings = found.getOrDefault(field, List.of());
            label.setText(Ui.literal(
                    findings.stream().map(finding -> Ui.show(finding.message())).collect(Collectors.joining("\n"))));
            label.setForeground(Ui.colour(
                    findings.stream().allMatch(finding -> finding.severity() == Severity.INFO)
                            ? Colours.MUTED
                            : Colours.ERROR));
            form.fit(label, !findings.isEmpty());
        });
    }

    /** The standard stands for the whole study, and for the boundary and the impact method, which have no single control. */
    private static Field field(Finding finding) {
        Field field = finding.place().field();
        return field == null || field == Field.STAGES_LEFT_OUT || field == Field.IMPACT_METHOD ? Field.STANDARD : field;
    }

    private Label label(Field field, Control control) {
        Label label =
                Ui.named(form.wide(Ui.label(form.body(), "", 12, false, Colours.MUTED)), "findings-" + field.key(), "");
        label.moveBelow(control);
        return label;
    }
}
