package org.heartwood.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.heartwood.ui.Ui;

/** Columns that share their table's width, and never cut a number. */
public final class Tables {
    /** A scroll bar and a border, which on Windows take 17 and 4 pixels from the columns. */
    public static final int TRIM = 22;

    private Tables() {}

    /** A negative weight aligns its column to the right. */
    public static void columns(Table table, List<String> headings, int... weights) {
        for (int i = 0; i < weights.length; i++) {
            new TableColumn(table, weights[i] < 0 ? SWT.RIGHT : SWT.LEFT).setText(headings.get(i));
        }
        share(table, weights, (i, width) -> table.getColumn(i).setWidth(width));
    }

    public static void columns(Tree tree, List<String> headings, int... weights) {
        for (int i = 0; i < weights.length; i++) {
            new TreeColumn(tree, weights[i] < 0 ? SWT.RIGHT : SWT.LEFT).setText(headings.get(i));
        }
        share(tree, weights, (i, width) -> tree.getColumn(i).setWidth(width));
    }

    /** For a table or tree whose columns are made elsewhere. */
    public static void keepNumbersWhole(Scrollable owner) {
        WholeNumbers.keep(owner);
    }

    private static void share(Scrollable owner, int[] weights, BiConsumer<Integer, Integer> resize) {
        int total = Arrays.stream(weights).map(Math::abs).sum();
        owner.setFont(Ui.font(12, false));
        keepNumbersWhole(owner);
        int[] last = {0};
        owner.addListener(SWT.Resize, event -> {
            int width = owner.getSize().x - TRIM;
            if (width != last[0] && width > 0) {
                last[0] = width;
                for (int i = 0; i < weights.length; i++) {
                    resize.accept(i, width * Math.abs(weights[i]) / total);
                }
            }
        });
    }

    /** Gives a virtual table other rows, with none selected. */
    public static void replaceRows(TableViewer viewer, List<?> rows) {
        viewer.getTable().deselectAll();
        viewer.setItemCount(0);
        viewer.setInput(rows);
        viewer.setItemCount(rows.size());
    }

    /** In the table's order. */
    public static <T> List<T> selected(Table table, List<T> rows) {
        return Arrays.stream(table.getSelectionIndices())
                .sorted()
                .mapToObj(rows::get)
                .toList();
    }

    public static <T> void select(Table table, List<T> rows, Predicate<T> wanted) {
        table.setSelection(IntStream.range(0, rows.size())
                .filter(i -> wanted.test(rows.get(i)))
                .toArray());
    }
}
