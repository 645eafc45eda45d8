package org.heartwood.ui.widgets;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.heartwood.ui.Ui;

/** Ties a text field to a value. While the cursor is elsewhere, a number that is too long for it is shortened, not cut. */
final class BoundText {
    /** The field's border and padding. */
    private static final int TRIM = 18;

    private static final Pattern DIGIT = Pattern.compile("\\d");

    private final Text input;
    private final boolean multiline;
    private final Supplier<String> value;
    private final Consumer<String> commit;

    /** What the field was last given. Anything else in it has been typed. */
    private String shown = "";

    BoundText(Text input, Supplier<String> value, Consumer<String> commit) {
        this.input = input;
        this.value = value;
        this.commit = commit;
        multiline = (input.getStyle() & SWT.MULTI) != 0;
        if (!multiline) {
            input.addListener(SWT.Resize, event -> refresh());
            // As in a spreadsheet, typing after Tab replaces the value.
            input.addListener(SWT.FocusIn, event -> {
                refresh();
                input.selectAll();
            });
        }
        Ui.onCommit(input, this::apply);
        input.addListener(SWT.FocusOut, event -> {
            if (!Completion.isOpen(input)) {
                apply();
                event.display.asyncExec(this::refresh);
            }
        });
        input.addListener(SWT.DefaultSelection, event -> {
            apply();
            if (!input.isDisposed()) {
                input.selectAll();
            }
        });
        input.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && !Completion.isOpen(input)) {
                show();
            }
            event.doit |=
                    multiline && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        });
    }

    /** Shows the present value, unless something is being typed. */
    void refresh() {
        if (!input.isDisposed() && typed().equals(shown)) {
            show();
        }
    }

    private void show() {
        String whole = value.get();
        int room = input.getSize().x - TRIM;
        boolean asItIs = multiline
                || input.isFocusControl()
                || room <= 0
                || !DIGIT.matcher(whole).find();
        shown = asItIs ? whole : Ui.fitted(whole, room, input.getFont());
        if (!typed().equals(shown)) {
            input.setText(shown);
        }
    }

    private void apply() {
        String text = typed();
        if (!text.equals(shown)) {
            shown = text;
            commit.accept(text);
            if (!input.isDisposed()) {
                show();
            }
        }
    }

    private String typed() {
        return input.getText().replace("\r\n", "\n");
    }
}
