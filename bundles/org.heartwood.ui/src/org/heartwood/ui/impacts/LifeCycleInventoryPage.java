package org.heartwood.ui.impacts;

import static org.heartwood.ui.impacts.ImpactMessages.TEXT;
import static org.heartwood.ui.impacts.ImpactMessages.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.Shares;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.Grid;
import org.heartwood.edit.session.InventoryFigures;
import org.heartwood.edit.session.InventoryFigures.Row;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.SessionPage;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Compartments;
import org.heartwood.ui.widgets.Tables;

/** The elementary flows of one declared unit, with what each adds to the indicator that is shown. */
public final class LifeCycleInventoryPage implements SessionPage {
    private static final int AMOUNT = 3;
    private static final int VALUE = 5;

    private final Session session;
    private final Composite root;
    private final Text filter;
    private final Label about;
    private final Label caveat;
    private final Table table;
    private final LatestTask<InventoryFigures> working;
    private Optional<InventoryFigures> figures = Optional.empty();
    private List<Row> rows = List.of();

    /** The result that the figures are for, or are being worked out for. */
    private Optional<Result> source = Optional.empty();

    private int sorted = VALUE;

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new LifeCycleInventoryPage(parent, site);
        }
    }

    private LifeCycleInventoryPage(Composite parent, PageSite site) {
        session = SessionPage.session(site);
        root = Ui.panel(parent, 1, 6);
        Composite bar = Ui.panel(root, 4, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        filter = Ui.named(new Text(bar, SWT.BORDER | SWT.SEARCH | SWT.ICON_SEARCH), "lci-filter", text("flow.search"));
        filter.setMessage(text("flow.search"));
        filter.setFont(Ui.font(12, false));
        GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(filter);
        filter.addListener(SWT.Modify, event -> list());
        about = Ui.named(Ui.label(bar, "", 12, false, Colours.MUTED), "lci-about", "");
        ((GridData) about.getLayoutData()).verticalAlignment = SWT.CENTER;
        ImpactMessages.button(
                bar,
                "lci.add",
                () -> session.currentProcess().ifPresent(process -> FlowDialog.add(session, process.getId())));
        caveat = Ui.named(Ui.label(root, "", 12, false, Colours.INK), "lci-caveat", "");
        caveat.setBackground(Ui.colour(Colours.NOTE));
        table = ImpactMessages.table(root, "lci", SWT.MULTI | SWT.VIRTUAL);
        Tables.columns(
                table,
                ImpactMessages.headings("flow", "compartment", "direction", "amount", "unit", "total"),
                16,
                19,
                5,
                -6,
                4,
                -7);
        Meanings.giveColumns(table, "flow", "compartment", "flow.direction", "flow.amount", "unit", "flow.total");
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(cells(rows.get(event.index), Shares::alone).toArray(String[]::new)));
        for (int i = 0; i < table.getColumnCount(); i++) {
            int column = i;
            table.getColumn(i).addListener(SWT.Selection, event -> {
                sorted = column;
                list();
            });
        }
        working = new LatestTask<>(
                session.workspace().scheduler(),
                TEXT.get("lci.working"),
                this::show,
                reason -> showNothing(Ui.show(reason)));
        root.addListener(SWT.Hide, event -> stop());
        Ui.onDispose(root, this::stop);
        site.handle(IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> true, table::selectAll);
        site.handle(IWorkbenchCommandConstants.EDIT_COPY, () -> !session.isStale() && !working.isRunning(), this::copy);
        showNothing("");
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void refresh(Session.Change change) {
        if (change != Session.Change.EDITED && change != Session.Change.CALCULATED) {
            return;
        }
        Optional<Result> result = session.indicator().result();
        if (session.isStale()) {
            stop();
        } else if (result.isEmpty()) {
            stop();
            source = result;
            showNothing(Ui.text("results.none"));
        } else if (source.filter(earlier -> earlier == result.get()).isEmpty()) {
            source = result;
            working.request(InventoryFigures.of(session));
        }
        table.setForeground(Ui.colour(session.isStale() || working.isRunning() ? Colours.MUTED : Colours.INK));
    }

    /** Work that is given up is started again when the page is next refreshed. */
    private void stop() {
        if (working.isRunning()) {
            working.cancel();
            source = Optional.empty();
        }
    }

    private void showNothing(String reason) {
        figures = Optional.empty();
        about.setText("");
        ImpactMessages.say(caveat, reason);
        list();
        root.layout(true, true);
    }

    private void show(InventoryFigures found) {
        figures = Optional.of(found);
        Footprint own = found.footprint().figures();
        about.setText(Ui.literal(text(
                "lci.about",
                found.rows().size(),
                Grouped.quantity(own.per()),
                ProductName.of(found.footprint()).full())));
        Unassessed lacking = found.incomplete();
        ImpactMessages.say(
                caveat,
                lacking.lines().isEmpty()
                        ? ""
                        : " " + text("lci.incomplete", lacking.lines().size(), lacking.lineShares()));
        table.getColumn(VALUE).setText(isCharacterised() ? found.indicator().unit() : "");
        table.setForeground(Ui.colour(Colours.INK));
        list();
        root.layout(true, true);
    }

    private boolean isCharacterised() {
        return figures.filter(found -> !found.indicator().equals(Result.FOOTPRINT))
                .isPresent();
    }

    private void list() {
        List<String> words =
                Stream.of(filter.getText().split("\\s+")).map(Names::key).toList();
        rows = figures.stream()
                .flatMap(found -> found.rows().stream())
                .filter(row -> {
                    ElementaryFlow flow = row.flow();
                    String all = Names.key(String.join(
                            "|",
                            flow.name().en(),
                            flow.name().zh(),
                            Compartments.of(flow),
                            flow.compartment(),
                            flow.cas()));
                    return words.stream().allMatch(all::contains);
                })
                .sorted(order())
                .toList();
        table.deselectAll();
        table.setItemCount(rows.size());
        table.clearAll();
        table.setSortColumn(sorted == VALUE && !isCharacterised() ? null : table.getColumn(sorted));
        table.setSortDirection(sorted == VALUE || sorted == AMOUNT ? SWT.DOWN : SWT.UP);
    }

    /** Numbers go by size, the largest first. The unassessed flows come before those that add nothing. */
    private Comparator<Row> order() {
        return switch (sorted) {
            case VALUE ->
                Comparator.comparingDouble(row -> -Math.abs(row.value().orElse(Double.MIN_VALUE)));
            case AMOUNT -> Comparator.comparingDouble(row -> -Math.abs(row.amount()));
            default -> Comparator.comparing(row -> cells(row, value -> "").get(sorted), String.CASE_INSENSITIVE_ORDER);
        };
    }

    private List<String> cells(Row row, DoubleFunction<String> number) {
        ElementaryFlow flow = row.flow();
        return List.of(
                Ui.show(flow.name()),
                Compartments.of(flow),
                text(flow.isResource() ? "lci.input" : "lci.output"),
                number.apply(flow.isResource() ? -row.amount() : row.amount()),
                Ui.show(UnitNames.of(flow.unit())),
                row.value().isPresent()
                        ? number.apply(row.value().getAsDouble())
                        : isCharacterised() ? Ui.show(Status.UNASSESSED.label()) : "");
    }

    /** The selected rows, or else all that are listed, with all their digits. */
    private void copy() {
        Stream<Row> copied = table.getSelectionCount() == 0
                ? rows.stream()
                : IntStream.of(table.getSelectionIndices()).sorted().mapToObj(rows::get);
        Ui.copy(new Grid(Stream.concat(
                                Stream.of(Stream.of(table.getColumns())
                                        .map(TableColumn::getText)
                                        .toList()),
                                copied.map(row -> cells(row, String::valueOf)))
                        .toList())
                .text());
    }
}
