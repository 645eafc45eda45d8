package org.heartwood.ui.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.heartwood.edit.Grid;
import org.heartwood.graphics.Colours;
import org.heartwood.report.document.Block;
import org.heartwood.report.layout.Moved;
import org.heartwood.report.layout.PlainRows;
import org.heartwood.report.layout.Strip;
import org.heartwood.report.layout.Typesetter;
import org.heartwood.ui.Ui;

/** Shows a document as one scrolling page. */
public final class DocumentView extends Canvas {
    private static final int MARGIN = 18;
    private static final int WIDEST = 960;
    private static final int STEP = 40;

    private List<Block> blocks = List.of();
    private List<Strip> strips = List.of();
    private int laidOutAt = -1;
    private boolean stale;

    public DocumentView(Composite parent, String id, String spoken) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
        Ui.named(this, id, spoken);
        setBackground(Ui.colour(Colours.PAPER));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> layOut());
        addListener(SWT.MouseDown, event -> setFocus());
        addListener(SWT.KeyDown, event -> scroll(event.keyCode));
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getAccessible()
                .addAccessibleListener(org.eclipse.swt.accessibility.AccessibleListener.getDescriptionAdapter(
                        event -> event.result = asText()));
        Ui.contextMenu(this, menu -> menu.add(Ui.action(Ui.text("document.copy"), () -> Ui.copy(asText()))));
    }

    public void show(List<Block> document) {
        blocks = document;
        stale = false;
        laidOutAt = -1;
        layOut();
    }

    /** Greys what is shown, until the next document comes. */
    public void markStale() {
        stale = true;
        redraw();
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    public boolean isStale() {
        return stale;
    }

    /** Its words and tables, as Excel takes them from the clipboard. */
    public String asText() {
        return new Grid(PlainRows.of(blocks)).text();
    }

    private void layOut() {
        int width = Math.max(300, Math.min(WIDEST, getClientArea().width - 2 * MARGIN));
        if (width != laidOutAt) {
            laidOutAt = width;
            var gc = new GC(this);
            strips = Typesetter.set(blocks, new GcSurface(gc), width);
            gc.dispose();
        }
        int page = Math.max(1, getClientArea().height);
        int height = Math.max(page, strips.stream().mapToInt(Strip::height).sum() + MARGIN);
        getVerticalBar().setValues(getVerticalBar().getSelection(), 0, height, page, STEP, Math.max(STEP, page - STEP));
        redraw();
    }

    private void scroll(int key) {
        ScrollBar bar = getVerticalBar();
        bar.setSelection(bar.getSelection()
                + switch (key) {
                    case SWT.ARROW_DOWN -> STEP;
                    case SWT.ARROW_UP -> -STEP;
                    case SWT.PAGE_DOWN -> bar.getPageIncrement();
                    case SWT.PAGE_UP -> -bar.getPageIncrement();
                    case SWT.END -> bar.getMaximum();
                    case SWT.HOME -> -bar.getSelection();
                    default -> 0;
                });
        redraw();
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        int y = MARGIN / 2 - getVerticalBar().getSelection();
        for (Strip strip : strips) {
            if (y + strip.height() >= 0 && y < getClientArea().height) {
                strip.painter().accept(new Moved(new GcSurface(gc), MARGIN, y));
            }
            y += strip.height();
        }
        if (stale) {
            gc.setAlpha(170);
            gc.setBackground(Ui.colour(Colours.PAPER));
            gc.fillRectangle(getClientArea());
        }
    }
}
