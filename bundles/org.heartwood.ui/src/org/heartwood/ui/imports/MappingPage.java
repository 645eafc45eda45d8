package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.Importer;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** A sheet's first rows, with a list of meanings above each column. */
final class MappingPage extends WizardPage {
    private static final int COLUMN_WIDTH = 150;

    private final Importer.Preview preview;
    private final List<String> keys = new ArrayList<>(List.of(""));
    private final List<String> meanings;
    private final List<EntryType> types =
            Arrays.stream(EntryType.values()).filter(EntryType::isLine).toList();
    private EntryType type = EntryType.MATERIAL;

    MappingPage(String file, Importer.Preview preview) {
        super("columns");
        this.preview = preview;
        keys.addAll(preview.choices().keySet());
        meanings = new ArrayList<>(preview.meanings());
        setTitle(text("import.columns", file));
        setDescription(text("import.columns-about"));
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        var body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        var scroll = new ScrolledComposite(body, SWT.H_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(600, 280)
                .applyTo(scroll);
        var grid = new Composite(scroll, SWT.NONE);
        int count = Math.max(1, meanings.size());
        GridLayoutFactory.fillDefaults().numColumns(count).spacing(0, 2).applyTo(grid);
        List<Combo> lists = IntStream.range(0, meanings.size())
                .mapToObj(column -> meaning(grid, column))
                .toList();
        Table rows =
                Ui.named(new Table(grid, SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL), "preview", getTitle());
        GridDataFactory.fillDefaults()
                .span(count, 1)
                .grab(false, true)
                .hint(0, 100)
                .applyTo(rows);
        rows.setHeaderVisible(true);
        rows.setLinesVisible(true);
        Tables.keepNumbersWhole(rows);
        for (int i = 0; i < lists.size(); i++) {
            var column = new TableColumn(rows, SWT.NONE);
            column.setText(Ui.literal(preview.headings().get(i)));
            column.setResizable(false);
            Meanings.giveColumn(column, Meaning.of("files.column"));
            Combo list = lists.get(i);
            list.addListener(SWT.Resize, event -> column.setWidth(list.getSize().x));
        }
        preview.rows().forEach(row -> new TableItem(rows, SWT.NONE).setText(row.toArray(String[]::new)));
        scroll.setContent(grid);
        scroll.setExpandHorizontal(true);
        scroll.setExpandVertical(true);
        scroll.setMinWidth(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        new Label(body, SWT.NONE).setText(text("import.type"));
        Combo usual = Ui.named(new Combo(body, SWT.READ_ONLY), "usual-type", text("import.type"));
        usual.setItems(types.stream().map(each -> Ui.show(each.label())).toArray(String[]::new));
        usual.select(types.indexOf(type));
        usual.addListener(SWT.Selection, event -> type = types.get(usual.getSelectionIndex()));
        setControl(body);
        check();
    }

    private Combo meaning(Composite grid, int column) {
        Combo list = Ui.named(
                new Combo(grid, SWT.READ_ONLY),
                "column-" + column,
                preview.headings().get(column));
        list.setItems(keys.stream()
                .map(key -> key.isEmpty()
                        ? text("import.as-note")
                        : Ui.show(preview.choices().get(key)))
                .toArray(String[]::new));
        list.select(Math.max(0, keys.indexOf(meanings.get(column))));
        GridDataFactory.swtDefaults().hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(list);
        list.addListener(SWT.Selection, event -> {
            meanings.set(column, keys.get(list.getSelectionIndex()));
            check();
        });
        return list;
    }

    private void check() {
        Optional<String> twice = meanings.stream()
                .filter(key -> !key.isEmpty() && Collections.frequency(meanings, key) > 1)
                .findFirst();
        boolean named = meanings.isEmpty() || meanings.contains(Field.NAME.key());
        setErrorMessage(
                twice.isPresent() ? text("import.twice", preview.choices().get(twice.get())) : null);
        setPageComplete(twice.isEmpty() && named);
    }

    /** Where the sheet has a column of types, a blank there is a mistake, so it does not get the usual type. */
    Importer.Mapping mapping() {
        Map<String, String> headings = new HashMap<>();
        IntStream.range(0, meanings.size())
                .filter(i -> !preview.headings().get(i).isEmpty())
                .forEach(i -> headings.put(preview.headings().get(i), meanings.get(i)));
        return new Importer.Mapping(headings, meanings.contains("type") ? Optional.empty() : Optional.of(type));
    }
}
