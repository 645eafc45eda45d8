package com.example.doors;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;
import org.heartwood.ui.api.OpenStudy;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;

/** The materials' emissions by supplier. Choosing a supplier selects its lines in the whole window. */
public final class SuppliersView implements PageFactory {
    @Override
    public Page create(Composite parent, PageSite site) {
        return new Suppliers(parent, site.study());
    }

    private static final class Suppliers implements Page {
        private final OpenStudy study;
        private final Table table;
        private List<List<LineResult>> rows = List.of();

        Suppliers(Composite parent, OpenStudy study) {
            this.study = study;
            table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION);
            table.setHeaderVisible(true);
            column(SWT.LEFT, text("view.supplier"), 200);
            column(SWT.RIGHT, "kgCO2e", 90);
            table.addListener(
                    SWT.Selection,
                    event -> study.select(ids(Arrays.stream(table.getSelectionIndices())
                            .mapToObj(rows::get)
                            .flatMap(List::stream)
                            .toList())));
        }

        private void column(int alignment, String heading, int width) {
            var column = new TableColumn(table, alignment);
            column.setText(heading);
            column.setWidth(width);
        }

        @Override
        public Control control() {
            return table;
        }

        /** There is no result while an edit is being calculated, so a stale figure never shows. */
        @Override
        public void refresh() {
            rows = study.result().map(SuppliersView::bySupplier).orElse(List.of());
            table.setItemCount(rows.size());
            table.deselectAll();
            for (int i = 0; i < rows.size(); i++) {
                List<LineResult> lines = rows.get(i);
                String supplier = lines.get(0).line().get(Field.SUPPLIER);
                table.getItem(i).setText(new String[] {
                    supplier.isEmpty() ? text("view.none") : supplier, Numbers.brief(LineResult.gross(lines))
                });
                if (study.selection().containsAll(ids(lines))) {
                    table.select(i);
                }
            }
        }
    }

    private static List<List<LineResult>> bySupplier(Result result) {
        return List.copyOf(result.figures().contributors().stream()
                .filter(line -> line.line().type() == EntryType.MATERIAL)
                .collect(Collectors.groupingBy(
                        line -> line.line().get(Field.SUPPLIER), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static List<String> ids(List<LineResult> lines) {
        return lines.stream().map(line -> line.line().id()).distinct().toList();
    }

    /** The default locale is the window's language. */
    private static String text(String key) {
        return Doors.TEXT.get(key).in(Locale.getDefault());
    }
}
