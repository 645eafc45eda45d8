package org.heartwood.ui.diagram.internal;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Scene;
import org.heartwood.graphics.Box;
import org.heartwood.ui.Ui;

/** Typing a name or a note where it is drawn. */
final class InPlace {
    private InPlace() {}

    /** Starts on what has just been made, as soon as it has been drawn. */
    static void whenDrawn(DiagramPage page) {
        List<String> made = page.session.selection();
        page.session.afterCalculation(() -> {
            if (made.equals(page.session.selection()) && !page.canvas().isDisposed()) {
                rename(page);
            }
        });
    }

    static void rename(DiagramPage page) {
        for (ItemPart part : page.selectedParts().stream().limit(1).toList()) {
            page.viewer.reveal(part);
            if (part instanceof NodePart node && node.node().kind() != Scene.Kind.HAULAGE) {
                node.rename();
            } else if (part instanceof NotePart note) {
                note.rename();
            }
        }
    }

    static void edit(DiagramPage page, Box box, boolean multiline, String value, Consumer<String> commit) {
        Rectangle bounds = RootPart.rectangle(box);
        page.viewer.flush();
        page.contents.getFigure().translateToAbsolute(bounds);
        Text input = Ui.named(
                new Text(page.canvas(), SWT.BORDER | (multiline ? SWT.MULTI | SWT.WRAP : SWT.SINGLE)),
                "in-place",
                Ui.show(Field.NAME.label()));
        input.setFont(Ui.font(13, false));
        input.setText(value);
        input.setBounds(
                bounds.x,
                bounds.y,
                Math.max(160, bounds.width),
                Math.max(input.computeSize(SWT.DEFAULT, SWT.DEFAULT).y, bounds.height));
        boolean[] open = {true};
        Consumer<Boolean> close = keep -> {
            if (open[0]) {
                open[0] = false;
                String typed = input.getText().replace("\r\n", "\n");
                if (input.isFocusControl()) {
                    page.canvas().forceFocus();
                }
                input.setVisible(false);
                input.getDisplay().asyncExec(input::dispose);
                if (keep) {
                    commit.accept(typed);
                }
            }
        };
        Ui.onCommit(input, () -> close.accept(true));
        input.addListener(SWT.FocusOut, event -> close.accept(true));
        input.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE
                    || event.detail == SWT.TRAVERSE_RETURN && (event.stateMask & SWT.SHIFT) == 0) {
                boolean keep = event.detail == SWT.TRAVERSE_RETURN;
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                close.accept(keep);
            }
        });
        input.selectAll();
        input.setFocus();
    }
}
