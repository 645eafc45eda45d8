package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.analysis.version.ChangeKind;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.study.PluginField;
import org.heartwood.edit.factory.Change;
import org.heartwood.edit.factory.Effect;
import org.heartwood.edit.factory.UpdateTables;
import org.heartwood.edit.session.FactoryImport;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.NoticeList;
import org.heartwood.ui.widgets.Tables;

/** What an import would do: to the study's rows, to each product's footprint, and what it assumed on the way. */
final class ChangesPage extends WizardPage {
    private final Optional<Runnable> export;
    private final List<PluginField> declared;
    private final boolean updates;
    private Consumer<FactoryImport.Preview> show = preview -> {};

    /** @param export writes the preview to a workbook; empty for a new study, which has no changes to show */
    ChangesPage(Optional<Runnable> export, List<PluginField> declared) {
        super("changes");
        this.declared = declared;
        this.export = export;
        updates = export.isPresent();
        setTitle(text(updates ? "factory.changes" : "factory.check"));
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        var body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(body);
        var folder = Ui.named(new TabFolder(body, SWT.NONE), "factory-preview", getTitle());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
        export.ifPresent(action -> Ui.button(body, "factory.export", action));
        if (updates) {
            Table changes = table(folder, "factory-changes", UpdateTables.OF_CHANGES, 10, 16, 11, 19, 12, 16, 16);
            Meanings.giveColumns(
                    changes, "change", "process", "code", "name", "change.field", "change.was", "change.now");
            Table effects =
                    table(folder, "factory-effects", UpdateTables.OF_EFFECTS, 22, -9, -9, -10, -9, -10, -11, -8, 12);
            Meanings.giveColumns(
                    effects,
                    "products.name",
                    "effect.before",
                    "effect.after",
                    "effect.activity",
                    "effect.factor",
                    "effect.allocation",
                    "effect.certificates",
                    "effect.other",
                    "products.state");
            show = preview -> {
                fill(changes, preview.update().changes(), this::cells);
                fill(effects, preview.effects(), ChangesPage::cells);
            };
        }
        var notices = new NoticeList(folder, "factory-notices");
        tab(folder, text("notices"), notices.control());
        show = show.andThen(preview ->
                notices.show(preview.reading().notices().isEmpty() ? List.of() : List.of(preview.reading())));
        setControl(body);
    }

    void show(FactoryImport.Preview preview) {
        show.accept(preview);
        Map<ChangeKind, Long> counts =
                preview.update().changes().stream().collect(Collectors.groupingBy(Change::kind, Collectors.counting()));
        int notices = preview.reading().notices().size();
        setDescription(
                updates
                        ? text(
                                "factory.changes-about",
                                counts.getOrDefault(ChangeKind.CHANGED, 0L),
                                counts.getOrDefault(ChangeKind.ADDED, 0L),
                                counts.getOrDefault(ChangeKind.REMOVED, 0L),
                                notices)
                        : text(
                                "factory.check-about",
                                new ProductRange(preview.update().after())
                                        .products()
                                        .size(),
                                notices));
    }

    private static Table table(TabFolder folder, String id, List<String> columns, int... weights) {
        Table table = Ui.named(new Table(folder, SWT.FULL_SELECTION | SWT.VIRTUAL), id, text(id));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        Tables.columns(
                table,
                columns.stream()
                        .map(column -> Ui.show(UpdateTables.heading(column)))
                        .toList(),
                weights);
        table.addListener(
                SWT.SetData, event -> ((TableItem) event.item).setText(((String[][]) table.getData())[event.index]));
        tab(folder, text(id), table);
        return table;
    }

    private static void tab(TabFolder folder, String title, Control control) {
        var tab = new TabItem(folder, SWT.NONE);
        tab.setText(title);
        tab.setControl(control);
    }

    private static <T> void fill(Table table, List<T> rows, Function<T, String[]> cells) {
        table.setData(rows.stream().map(cells).toArray(String[][]::new));
        table.setItemCount(rows.size());
        table.clearAll();
        table.setTopIndex(0);
    }

    private String[] cells(Change change) {
        return new String[] {
            Ui.show(change.kind().label()),
            change.process(),
            change.code(),
            change.name(),
            change.field().map(field -> Ui.show(field.label())).orElse(""),
            Ui.show(change.inWords(change.was(), declared)),
            Ui.show(change.inWords(change.now(), declared))
        };
    }

    private static String[] cells(Effect effect) {
        DoubleFunction<String> number = value -> Grouped.aligned(value, effect.after());
        DoubleFunction<String> signed =
                value -> Double.isNaN(value) || number.apply(Math.abs(value)).equals(number.apply(0))
                        ? ""
                        : (value > 0 ? "+" : "") + number.apply(value);
        return Stream.of(
                        Stream.of(
                                effect.product(),
                                effect.before().isPresent()
                                        ? number.apply(effect.before().getAsDouble())
                                        : "–",
                                number.apply(effect.after())),
                        effect.split().stream().map(signed::apply),
                        Stream.of(effect.complete() ? "" : text("factory.incomplete")))
                .flatMap(cells -> cells)
                .toArray(String[]::new);
    }
}
