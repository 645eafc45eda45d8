package org.heartwood.app.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;

/** Gets round three faults of Wine 8's controls, which would hide faults of ours. None of it runs on Windows itself. */
final class Wine {
    private static final String SEEN = Wine.class.getName();

    private Wine() {}

    static void accommodate(Display display) {
        // Wine sets this for each Windows program that it runs.
        if (System.getenv("WINECONFIGDIR") == null) {
            return;
        }
        display.addFilter(SWT.Dispose, Wine::spareFont);
        display.addFilter(SWT.EraseItem, Wine::keepUnselected);
        display.addListener(SWT.Skin, event -> {
            if (event.widget instanceof ToolBar bar) {
                erase(bar);
            }
        });
    }

    /** A link deletes its font when it goes, though other controls share it. It is given one of its own to delete. */
    private static void spareFont(Event event) {
        if (event.widget instanceof Link link) {
            var spare = new Font(event.display, "", 1, SWT.NORMAL);
            link.setFont(spare);
            link.getFont().dispose();
            spare.dispose();
        }
    }

    /** SWT flags an unselected cell as selected unless a listener sets SELECTED, and Wine paints what the flag says. */
    private static void keepUnselected(Event event) {
        if (event.widget instanceof Table table && table.getData(SEEN) == null) {
            table.setData(SEEN, true);
            // After the table's own listeners, which must not take the cell for selected.
            table.addListener(SWT.EraseItem, cell -> {
                if (!table.isSelected(table.indexOf((TableItem) cell.item))) {
                    cell.detail |= SWT.SELECTED;
                }
            });
        }
    }

    /** Wine asks SWT to erase an empty rectangle of a flat toolbar. So each painting is wiped, and done once more. */
    private static void erase(ToolBar bar) {
        boolean[] wiped = {false};
        bar.addListener(SWT.Paint, event -> {
            wiped[0] = !wiped[0];
            if (wiped[0]) {
                event.gc.fillRectangle(event.getBounds());
                bar.redraw(event.x, event.y, event.width, event.height, false);
            }
        });
    }
}
