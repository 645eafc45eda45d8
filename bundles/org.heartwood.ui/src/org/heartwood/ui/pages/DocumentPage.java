package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.InputException;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.report.document.Block;
import org.heartwood.ui.LatestTask;
import org.heartwood.ui.Page;
import org.heartwood.ui.Session;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.DocumentView;

/** A page with a row of settings above a document, which is written afresh in the background after each change. */
abstract class DocumentPage implements Page {
    /** Writes the document, perhaps several times as it gets further. {@code show} says whether it is still wanted. */
    @FunctionalInterface
    interface Writer {
        void write(Predicate<List<Block>> show) throws InputException;
    }

    private static final int FIELD_WIDTH = 64;

    final Session session;
    final Composite settings;
    final DocumentView view;
    private final Composite root;
    private final LatestTask background;

    DocumentPage(Composite parent, Session session, String id) {
        this.session = session;
        root = Ui.panel(parent, 1, 0);
        settings = Ui.panel(root, 1, 0);
        RowLayoutFactory.fillDefaults().margins(18, 6).spacing(8).center(true).applyTo(settings);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(settings);
        view = new DocumentView(root, id, text("page." + id));
        background = new LatestTask(failure -> view.show(List.of(new Block.Paragraph(failure, Block.Tone.WARNING))));
        root.addDisposeListener(event -> background.close());
        root.addListener(SWT.Hide, event -> background.cancel());
    }

    /** Reads the settings and the study, on the window's thread. */
    abstract Writer prepare() throws InputException;

    @Override
    public final Control control() {
        return root;
    }

    @Override
    public final void focus() {
        view.setFocus();
    }

    @Override
    public final void copy() {
        Ui.copy(view.asText());
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.EDITED) {
            background.cancel();
            view.markStale();
        } else if (change == Session.Change.CALCULATED) {
            rewrite();
        }
    }

    final void rewrite() {
        view.markStale();
        try {
            Writer writer = prepare();
            background.request(delivery -> writer.write(blocks -> delivery.offer(() -> view.show(blocks))));
        } catch (InputException e) {
            background.cancel();
            view.show(List.of(new Block.Paragraph(Ui.show(e.text()), Block.Tone.WARNING)));
        }
    }

    final Combo list(String id) {
        caption(id);
        Combo list = Ui.named(new Combo(settings, SWT.READ_ONLY), id, text("setting." + id));
        list.setFont(Ui.font(12, false));
        list.addListener(SWT.Selection, event -> rewrite());
        return list;
    }

    /** A field that takes effect on Enter, or when the focus leaves it. */
    final Text field(String id, String value) {
        caption(id);
        Text field = Ui.named(new Text(settings, SWT.BORDER), id, text("setting." + id));
        field.setFont(Ui.font(12, false));
        field.setText(value);
        var size = new RowData(FIELD_WIDTH, SWT.DEFAULT);
        field.setLayoutData(size);
        // It grows with a long number, whose head alone would be misread.
        field.addListener(SWT.Modify, event -> {
            size.width = Math.max(
                    FIELD_WIDTH, Ui.extent(field.getText() + "0", new Surface.Style(12, false, Colours.INK)).x);
            field.requestLayout();
        });
        String[] taken = {value};
        Listener take = event -> {
            if (!field.getText().equals(taken[0])) {
                taken[0] = field.getText();
                rewrite();
            }
        };
        field.addListener(SWT.DefaultSelection, take);
        field.addListener(SWT.FocusOut, take);
        return field;
    }

    private void caption(String id) {
        Ui.label(settings, text("setting." + id), 12, false, Colours.MUTED).setLayoutData(new RowData());
    }
}
