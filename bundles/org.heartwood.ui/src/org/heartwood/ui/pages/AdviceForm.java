package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.heartwood.analysis.Advice;
import org.heartwood.core.study.Field;
import org.heartwood.edit.AdviceEdits;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Form;

/** The report's pieces of advice, each of which the author may reword or drop. */
final class AdviceForm {
    private final Session session;
    private final Composite body;
    private Form form;
    private List<Advice> advice = List.of();
    private Locale language = Ui.locale();

    AdviceForm(Form parent) {
        session = parent.session();
        body = parent.wide(Ui.panel(parent.body(), 2, 0));
        form = new Form(body, session);
    }

    /** In the report's language. The controls stay while the same pieces are offered, so that typing goes on undisturbed. */
    void show(List<Advice> offered, Locale locale) {
        boolean same = elements(offered).equals(elements(advice));
        advice = offered;
        language = locale;
        if (!same) {
            Arrays.stream(body.getChildren()).forEach(Control::dispose);
            form = new Form(body, session);
            form.captionWidth(ReportPage.CAPTION_WIDTH);
            if (!advice.isEmpty()) {
                form.heading(text("report.advice"));
                form.remark("advice-about", Colours.MUTED, () -> text("report.advice-about"));
            }
            IntStream.range(0, advice.size()).forEach(this::piece);
        }
        refresh();
    }

    void refresh() {
        form.refresh();
    }

    /** The list may be ranked anew, so the controls ask for the piece each time. */
    private void piece(int index) {
        String element = advice.get(index).element();
        Supplier<String> usual = () -> advice.get(index).measure().in(language);
        int number = index + 1;
        form.check(
                "advice-" + number,
                text("report.advice-kept", number),
                () -> session.get(element, Field.ADVICE_DROPPED).isEmpty(),
                kept -> session.editBase(text("report.advice-edit"), edits -> AdviceEdits.drop(edits, element, !kept)));
        Text wording = Meanings.give(
                form.input(
                        element + " " + Field.ADVICE_WORDING,
                        "advice-wording-" + number,
                        text("report.advice-wording"),
                        true,
                        () -> session.get(element, Field.ADVICE_WORDING).isEmpty()
                                ? usual.get()
                                : session.get(element, Field.ADVICE_WORDING),
                        typed -> session.editBase(
                                text("report.advice-edit"),
                                edits -> AdviceEdits.reword(
                                        edits, element, typed.strip().equals(usual.get()) ? "" : typed))),
                Meaning.of(Field.ADVICE_WORDING));
        form.onRefresh(() ->
                wording.setEnabled(session.get(element, Field.ADVICE_DROPPED).isEmpty()));
    }

    private static List<String> elements(List<Advice> pieces) {
        return pieces.stream().map(Advice::element).toList();
    }
}
