package org.heartwood.ui.products;

import static org.heartwood.ui.Ui.text;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.display.Shares;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Stage;
import org.heartwood.edit.factory.Overview;
import org.heartwood.edit.factory.ProductSummary;
import org.heartwood.edit.session.ProductShowing;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;

/** A row for each product, with its stages as figures and as a stacked bar. The chosen row is the product that all pages show. */
final class ProductTable {
    /** Arrow keys may pass over many rows, and each product that is shown is a step of the history. */
    private static final int PAUSE_MS = 300;

    private static final int FOOTPRINT = 3;
    private static final int BAR = 4;

    private record Column(
            Meaning meaning,
            String heading,
            int width,
            boolean right,
            Function<ProductSummary, String> text,
            Comparator<ProductSummary> order) {}

    private final Session session;
    private final Predicate<ProductSummary> isPartial;
    private final Table table;
    private final Composite legend;
    private final Runnable choose = this::choose;
    private List<Column> columns = List.of();
    private List<ProductSummary> products = List.of();
    private List<ProductSummary> rows = List.of();
    private List<Stage> stages = List.of();
    private StageBars bars = new StageBars(List.of());
    private Indicator indicator = Result.FOOTPRINT;
    private boolean current;
    private boolean choosing;

    /** {@code isPartial} says whose figure leaves out lines that are unassessed. */
    ProductTable(Composite parent, Session session, Predicate<ProductSummary> isPartial) {
        this.isPartial = isPartial;
        this.session = session;
        table = Ui.named(new Table(parent, SWT.FULL_SELECTION | SWT.SINGLE | SWT.BORDER), "products", text("products"));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(table);
        table.setHeaderVisible(true);
        table.setFont(Ui.font(12, false));
        legend = Ui.panel(parent, 1, 0);
        RowLayoutFactory.fillDefaults().spacing(4).center(true).applyTo(legend);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(legend);
        table.addListener(SWT.PaintItem, event -> {
            if (event.index == BAR && event.item.getData() instanceof ProductSummary product) {
                bars.paint(
                        event.gc,
                        new Rectangle(event.x, event.y, table.getColumn(BAR).getWidth() - 8, event.height),
                        product,
                        current);
            }
        });
        table.addListener(SWT.Selection, event -> {
            choosing = true;
            event.display.timerExec(PAUSE_MS, choose);
        });
        table.addListener(SWT.DefaultSelection, event -> {
            choose();
            StudyWindow.of(PlatformUI.getWorkbench()).editor().ifPresent(editor -> editor.show(PageKind.DIAGRAM));
        });
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .map(item -> Ui.literal(item.getText(1) + "\n" + item.getText(columns.size() - 1)))
                        .orElse("")));
        Ui.onDispose(table, () -> Display.getCurrent().timerExec(-1, choose));
    }

    private void choose() {
        table.getDisplay().timerExec(-1, choose);
        choosing = false;
        if (table.getSelectionIndex() >= 0) {
            ProductShowing.show(session, rows.get(table.getSelectionIndex()).id());
        }
        follow();
    }

    /** Selects the product that is shown. */
    void follow() {
        int index = rows.stream()
                .map(ProductSummary::id)
                .toList()
                .indexOf(session.get(session.study().getId(), Field.PRODUCT));
        if (!choosing && index != table.getSelectionIndex()) {
            table.setSelection(index);
        }
    }

    void show(Overview overview, boolean isCurrent) {
        boolean same = overview.products().equals(products)
                && indicator.equals(session.indicator().chosen());
        if (same && isCurrent == current && !columns.isEmpty()) {
            return;
        }
        indicator = session.indicator().chosen();
        products = overview.products();
        current = isCurrent;
        bars = new StageBars(products);
        List<Column> wanted = columns(overview);
        if (!wanted.stream()
                .map(Column::heading)
                .toList()
                .equals(columns.stream().map(Column::heading).toList())) {
            stages = overview.stages();
            build(wanted);
        }
        columns = wanted;
        fill();
    }

    private List<Column> columns(Overview overview) {
        Collator collator = Collator.getInstance(Ui.locale());
        Function<ProductSummary, String> state =
                product -> product.complete() ? Ui.show(product.state()) : text("products.lacks", product.state());
        boolean onePer = products.stream()
                        .map(product -> Ui.show(Grouped.quantity(product.per())))
                        .distinct()
                        .count()
                < 2;
        // The smallest sets the decimals of all, so that the columns line up.
        double scale = products.stream()
                .mapToDouble(product -> Math.abs(product.footprint()))
                .filter(size -> size > 0)
                .min()
                .orElse(1);
        boolean isFootprint = indicator.equals(Result.FOOTPRINT);
        DoubleFunction<String> number =
                value -> isFootprint ? Grouped.aligned(value, scale) : Double.isNaN(value) ? "–" : Shares.alone(value);
        List<Column> all = new ArrayList<>(List.of(
                new Column(
                        Meaning.of("products.number"),
                        text("products.number"),
                        64,
                        false,
                        ProductSummary::number,
                        Comparator.comparing(ProductSummary::number, collator)),
                new Column(
                        Meaning.of("products.name"),
                        text("products.name"),
                        110,
                        false,
                        product -> onePer
                                ? product.name()
                                : text("output.of", product.name(), Grouped.quantity(product.per())),
                        Comparator.comparing(ProductSummary::name, collator)),
                new Column(
                        Meaning.of("products.output"),
                        text("products.output"),
                        60,
                        true,
                        product -> Double.isFinite(product.output()) ? Grouped.brief(product.output()) : "",
                        Comparator.comparingDouble(product -> Double.isNaN(product.output()) ? -1 : product.output())),
                new Column(
                        Meaning.of("products.footprint"),
                        isFootprint ? text("products.footprint") : Ui.show(indicator.name()),
                        92,
                        true,
                        product -> number.apply(product.footprint())
                                + (product.complete() ? "" : " + ?")
                                + (isPartial.test(product) ? " " + UnassessedMarks.MARK : ""),
                        byFootprint()),
                new Column(
                        Meaning.of("products.stages"),
                        text("products.stages"),
                        100,
                        false,
                        product -> "",
                        byFootprint())));
        overview.stages().forEach(stage -> all.add(column(stage, number)));
        for (PluginField field : session.workspace().catalog().fields()) {
            // Nothing is typed in this table, so a column that no product fills would only take room.
            if (field.holder() == Field.PRODUCT_PLUGIN_VALUES
                    && products.stream()
                            .anyMatch(product -> PluginTexts.calculated(field, product.values())
                                    .isPresent())) {
                all.add(column(field, collator));
            }
        }
        all.add(new Column(
                Meaning.of("products.state"),
                text("products.state"),
                120,
                false,
                state,
                Comparator.comparing(state, collator)));
        return all;
    }

    /** Short, because the standard's own names would push the state off a small screen. */
    private static String name(Stage stage) {
        return stage == Stage.INBOUND ? text("products.inbound") : Ui.show(Field.STAGE.choiceLabel(stage.key()));
    }

    private static Column column(Stage stage, DoubleFunction<String> number) {
        return new Column(
                Meaning.of("score.stage"),
                name(stage),
                60,
                true,
                product -> product.stages().containsKey(stage)
                        ? number.apply(product.stages().get(stage))
                        : "",
                Comparator.comparingDouble(product -> product.stages().getOrDefault(stage, 0.0)));
    }

    private static Column column(PluginField field, Collator collator) {
        Function<ProductSummary, String> text = product ->
                PluginTexts.calculated(field, product.values()).map(Ui::show).orElse("");
        return new Column(
                Meaning.of(field),
                Ui.show(field.heading()),
                90,
                field.kind() == PluginField.Kind.NUMBER,
                text,
                Comparator.<ProductSummary>comparingDouble(
                                product -> product.values().number(field.key()).orElse(Double.NEGATIVE_INFINITY))
                        .thenComparing(text, collator));
    }

    /** A part of a footprint is not ranked among whole ones. */
    private Comparator<ProductSummary> byFootprint() {
        return Comparator.comparing((ProductSummary product) -> product.complete() && !isPartial.test(product))
                .thenComparingDouble(ProductSummary::footprint);
    }

    private void build(List<Column> wanted) {
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        // The state's icon outlives its column, and would show in the first.
        Arrays.stream(table.getItems()).forEach(item -> item.setImage(0, null));
        for (Column each : wanted) {
            var column = new TableColumn(table, each.right ? SWT.RIGHT : SWT.LEFT);
            column.setText(each.heading);
            Meanings.giveColumn(column, each.meaning);
            column.setWidth(each.width);
            column.addListener(SWT.Selection, event -> {
                boolean down = table.getSortColumn() == column
                        ? table.getSortDirection() == SWT.UP
                        : each.right || table.indexOf(column) == BAR;
                table.setSortColumn(column);
                table.setSortDirection(down ? SWT.DOWN : SWT.UP);
                fill();
            });
        }
        Arrays.stream(legend.getChildren()).forEach(Control::dispose);
        for (Stage stage : stages) {
            Ui.label(legend, "■", 12, false, Colours.of(stage)).setLayoutData(new RowData());
            Ui.label(legend, name(stage) + "  ", 12, false, Colours.INK).setLayoutData(new RowData());
        }
        Ui.label(
                        legend,
                        indicator.equals(Result.FOOTPRINT)
                                ? text("products.legend")
                                : text("products.legend-impact", indicator.unit()),
                        12,
                        false,
                        Colours.MUTED)
                .setLayoutData(new RowData());
        legend.getParent().layout(true, true);
    }

    private void fill() {
        String chosen = table.getSelectionIndex() < 0
                ? ""
                : rows.get(table.getSelectionIndex()).id();
        rows = products;
        if (table.getSortColumn() != null) {
            Comparator<ProductSummary> order = columns.get(table.indexOf(table.getSortColumn())).order;
            rows = products.stream()
                    .sorted(table.getSortDirection() == SWT.DOWN ? order.reversed() : order)
                    .toList();
        }
        table.setRedraw(false);
        // GTK ignores the colours of single cells in a table that draws some itself.
        table.setForeground(Ui.colour(current ? Colours.INK : Colours.LINE));
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            ProductSummary product = rows.get(i);
            TableItem item = table.getItem(i);
            item.setData(product);
            item.setText(
                    columns.stream().map(column -> column.text.apply(product)).toArray(String[]::new));
            if (!current) {
                // The selected row cannot be greyed.
                item.setText(FOOTPRINT, "…");
            }
            item.setFont(FOOTPRINT, Ui.font(12, product.complete()));
            item.setImage(
                    columns.size() - 1,
                    product.conforms() ? null : Ui.image(product.complete() ? Severity.WARNING : Severity.ERROR));
        }
        ColumnWidths.fit(table);
        table.deselectAll();
        table.select(rows.stream().map(ProductSummary::id).toList().indexOf(chosen));
        table.setRedraw(true);
        follow();
    }
}
