package org.heartwood.ui.products;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.ui.Ui;

/** Widens columns to their content, so that no number is cut. {@code Tables.keepNumbersWhole} would cost the cells their colours on GTK. */
final class ColumnWidths {
    private static final int PADDING = 16;
    private static final int ICON = 20;
    private static final int WIDEST_NAME = 200;
    private static final Surface.Style PLAIN = new Surface.Style(12, false, Colours.INK);
    private static final Surface.Style BOLD = new Surface.Style(12, true, Colours.INK);

    private ColumnWidths() {}

    static void fit(Table table) {
        TableItem[] items = table.getItems();
        for (int i = 0; i < table.getColumnCount(); i++) {
            int index = i;
            TableColumn column = table.getColumn(i);
            boolean figures = (column.getStyle() & SWT.RIGHT) != 0;
            int content = Arrays.stream(items)
                    .mapToInt(item -> Ui.extent(item.getText(index), figures ? BOLD : PLAIN).x)
                    .max()
                    .orElse(0);
            boolean whole = figures || i == table.getColumnCount() - 1 || content > WIDEST_NAME && readAlike(items, i);
            // Windows takes an icon's room from the first column if any column has one.
            boolean icon = (i == 0 ? IntStream.range(0, table.getColumnCount()) : IntStream.of(i))
                    .anyMatch(each -> Arrays.stream(items).anyMatch(item -> item.getImage(each) != null));
            int wanted = PADDING
                    + (icon ? ICON : 0)
                    + Math.max(Ui.extent(column.getText(), PLAIN).x, whole ? content : Math.min(content, WIDEST_NAME));
            if (wanted > column.getWidth()) {
                column.setWidth(wanted);
            }
        }
    }

    /** Whether cutting the column's names would make different ones look the same. */
    private static boolean readAlike(TableItem[] items, int column) {
        List<String> names = Arrays.stream(items)
                .map(item -> item.getText(column))
                .distinct()
                .toList();
        return names.stream()
                        .map(name -> Ui.fitted(name, WIDEST_NAME, Ui.font(12, false)))
                        .distinct()
                        .count()
                < names.size();
    }
}
