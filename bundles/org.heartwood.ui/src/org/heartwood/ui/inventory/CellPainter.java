package org.heartwood.ui.inventory;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.graphics.Shortened;

/**
 * Draws each cell's icon and text, and never cuts a number. In a table that highlights its focused cell, GTK would draw all
 * text in black, and a stale figure would pass for current.
 */
final class CellPainter {
    private static final int PADDING = 5;
    private static final String ICON = CellPainter.class.getName();

    private record Icon(int column, Image image) {}

    private CellPainter() {}

    /** Gives a row its one icon. Windows would leave the cell's colour out behind an image of the cell's own. */
    static void setIcon(ViewerCell cell, @Nullable Image image) {
        cell.getItem().setData(ICON, image == null ? null : new Icon(cell.getColumnIndex(), image));
    }

    static void install(Table table, TableViewerFocusCellManager focus) {
        table.addListener(SWT.EraseItem, event -> event.detail &= ~SWT.FOREGROUND);
        table.addListener(SWT.PaintItem, event -> {
            var item = (TableItem) event.item;
            ViewerCell focused =
                    (event.detail & SWT.SELECTED) == 0 || !table.isFocusControl() ? null : focus.getFocusCell();
            if (focused != null && focused.getItem() == item && focused.getColumnIndex() == event.index) {
                event.gc.setForeground(item.getForeground(event.index));
            }
            draw(event, item);
        });
    }

    private static void draw(Event event, TableItem item) {
        GC gc = event.gc;
        Rectangle cell = item.getBounds(event.index);
        int left = cell.x + PADDING;
        if (item.getData(ICON) instanceof Icon held && held.column == event.index) {
            Image icon = held.image;
            gc.drawImage(icon, left, event.y + (event.height - icon.getBounds().height) / 2);
            left += icon.getBounds().width + PADDING;
        }
        int room = cell.x + cell.width - PADDING - left;
        String text = item.getText(event.index);
        if (!text.isEmpty() && room > 0) {
            String shown = Shortened.fit(text, room, part -> gc.stringExtent(part).x);
            Point size = gc.stringExtent(shown);
            boolean right = (item.getParent().getColumn(event.index).getStyle() & SWT.RIGHT) != 0;
            gc.drawString(shown, right ? left + room - size.x : left, event.y + (event.height - size.y) / 2, true);
        }
    }
}
