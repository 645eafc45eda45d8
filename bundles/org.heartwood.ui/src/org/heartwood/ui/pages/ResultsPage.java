package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.heartwood.analysis.Breakdowns;
import org.heartwood.analysis.Contribution;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.Shares;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.edit.session.ContributionTree;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Scheduler;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.SessionPage;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Bars;
import org.heartwood.ui.widgets.Charts;
import org.heartwood.ui.widgets.Scroller;
import org.heartwood.ui.widgets.Tables;
import org.heartwood.ui.widgets.TraceText;

/** The result by stage, line, gas and product, the contribution tree, and why each number is what it is. */
public final class ResultsPage implements SessionPage {
    private static final int HOT_SPOTS = 8;

    /** Stands in a branch until a job has found its children. */
    private record Pending(@Nullable Object parent) {}

    private final Session session;
    private final SashForm root;
    private final Scroller charts;
    private final Label headline;
    private final Label caveat;
    private final Bars stages;
    private final Bars terms;
    private final Bars hotSpots;
    private final Bars gases;
    private final Bars origins;
    private final Bars products;
    private final Label disclosures;
    private final TreeViewer tree;
    private final TraceText why;
    private final LatestTask<ContributionTree> branching;
    private final LatestTask<List<Breakdowns.ProductResult>> otherProducts;
    private ContributionTree branches = ContributionTree.EMPTY;
    private Optional<Result> shown = Optional.empty();
    private Shares shares = Shares.NONE;
    private UnassessedMarks marks = UnassessedMarks.NONE;

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new ResultsPage(parent, SessionPage.session(site));
        }
    }

    private ResultsPage(Composite parent, Session session) {
        this.session = session;
        root = new SashForm(parent, SWT.HORIZONTAL);
        charts = new Scroller(root, 1, 14);
        headline = Ui.named(Ui.label(charts.body(), "", 17, true, Colours.INK), "headline", "");
        caveat = Ui.named(Ui.label(charts.body(), "", 12, false, Colours.WARNING), "results-caveat", "");
        stages = chart("stages");
        terms = chart("terms");
        hotSpots = chart("hot-spots");
        gases = chart("gases");
        origins = chart("origins");
        products = chart("products");
        disclosures = Ui.label(charts.body(), "", 11, false, Colours.MUTED);
        ((GridData) disclosures.getLayoutData()).verticalIndent = 10;
        var right = new SashForm(root, SWT.VERTICAL);
        tree = new TreeViewer(right, SWT.FULL_SELECTION | SWT.SINGLE);
        Ui.named(tree.getTree(), "tree", text("results.tree")).setHeaderVisible(true);
        Tables.columns(tree.getTree(), List.of(text("results.tree"), "kgCO2e", text("column.share")), 12, -4, -3);
        Meanings.giveColumns(tree.getTree(), "tree.item", "tree.result", "tree.share");
        fillTree();
        why = new TraceText(right, SWT.V_SCROLL, session, () -> {});
        why.control().setMargins(10, 8, 10, 8);
        why.say(text("why.choose"));
        right.setWeights(3, 2);
        Scheduler scheduler = session.workspace().scheduler();
        Consumer<Message> failed = reason -> session.notice(Ui.show(reason));
        branching = new LatestTask<>(scheduler, TEXT.get("results.tree"), this::showTree, failed);
        otherProducts = new LatestTask<>(scheduler, TEXT.get("results.products"), this::showProducts, failed);
        root.addListener(SWT.Hide, event -> stop());
        Ui.onDispose(root, this::stop);
    }

    private Bars chart(String id) {
        ((GridData) Ui.label(charts.body(), text("results." + id), 13, true, Colours.ACCENT)
                        .getLayoutData())
                .verticalIndent = 8;
        return new Bars(charts.body(), id, text("results." + id));
    }

    private void fillTree() {
        tree.setContentProvider(new ITreeContentProvider() {
            @Override
            public Object[] getElements(@Nullable Object input) {
                return branches.roots().toArray();
            }

            @Override
            public Object[] getChildren(@Nullable Object parent) {
                return branches.branches().containsKey(parent)
                        ? branches.branches().get(parent).toArray()
                        : new Object[] {new Pending(parent)};
            }

            @Override
            public @Nullable Object getParent(@Nullable Object child) {
                return null;
            }

            @Override
            public boolean hasChildren(@Nullable Object parent) {
                return parent instanceof Contribution node && node.opens();
            }
        });
        tree.setLabelProvider(new CellLabelProvider() {
            @Override
            public void update(@Nullable ViewerCell cell) {
                if (cell != null && cell.getElement() instanceof Contribution node) {
                    cell.setText(List.of(Ui.show(node.name()), figure(node), Ui.show(shares.percent(node.value())))
                            .get(cell.getColumnIndex()));
                    cell.setFont(Ui.font(12, node.isProcess()));
                    cell.setImage(
                            cell.getColumnIndex() > 0
                                    ? null
                                    : Ui.image(session.element(node.element())
                                            .map(Elements::type)
                                            .orElse(EntryType.PROCESS)));
                } else if (cell != null) {
                    cell.setText(cell.getColumnIndex() == 0 ? "…" : "");
                    cell.setImage(null);
                }
            }
        });
        tree.setInput(session);
        // Later, when the branch counts as open.
        tree.getTree().addListener(SWT.Expand, event -> event.display.asyncExec(this::branch));
        tree.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Contribution node) {
                choose(node.element());
            }
        });
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void refresh(Session.Change change) {
        headline.setForeground(Ui.colour(session.isStale() ? Colours.LINE : Colours.INK));
        if (session.isStale()) {
            stop();
        } else if (change == Session.Change.CALCULATED) {
            session.indicator().result().ifPresentOrElse(this::show, this::showNothing);
        }
        if (change == Session.Change.CALCULATED || change == Session.Change.SELECTED) {
            explainSelection();
        }
    }

    /** Work that is given up is started again when the page is next refreshed. */
    private void stop() {
        if (branching.isRunning() || otherProducts.isRunning()) {
            branching.cancel();
            otherProducts.cancel();
            shown = Optional.empty();
        }
    }

    private void showNothing() {
        stop();
        shown = Optional.empty();
        headline.setText(text("results.none"));
        warn(Unassessed.NONE);
        List.of(stages, terms, hotSpots, gases, origins, products).forEach(chart -> show(chart, List.of()));
        disclosures.setText("");
        why.say("");
        charts.reflow();
        showTree(ContributionTree.EMPTY);
    }

    private String figure(Contribution node) {
        String mark = node.isProcess() ? marks.mark(node.element()) : "";
        return (node.value() == 0 && !mark.isEmpty() ? "–" : shares.number(node.value())) + mark;
    }

    private void warn(Unassessed unassessed) {
        caveat.setText(unassessed.isEmpty() ? "" : Ui.literal(Ui.show(unassessed.describe())));
        ((GridData) caveat.getLayoutData()).exclude = unassessed.isEmpty();
        caveat.setVisible(!unassessed.isEmpty());
    }

    private void branch() {
        if (!root.isDisposed()) {
            Set<Contribution> open = Arrays.stream(tree.getExpandedElements())
                    .map(Contribution.class::cast)
                    .collect(Collectors.toSet());
            shown.ifPresent(result ->
                    branching.request(progress -> ContributionTree.of(session.workspace(), result, open, progress)));
        }
    }

    private void showTree(ContributionTree found) {
        boolean first = branches.roots().isEmpty();
        branches = found;
        tree.refresh();
        if (first) {
            tree.expandToLevel(2);
        }
    }

    private void choose(String element) {
        session.select(List.of(element));
        explainSelection();
    }

    private void explainSelection() {
        session.selected()
                .ifPresent(element -> session.indicator()
                        .result()
                        .ifPresent(result -> why.element(result, element.getId(), Fields.get(element, Field.NAME))));
    }

    private void show(Result result) {
        if (shown.filter(earlier -> earlier == result).isPresent()) {
            return;
        }
        shown = Optional.of(result);
        Footprint figures = result.figures();
        shares = Shares.of(result);
        marks = UnassessedMarks.of(figures);
        Indicator indicator = result.indicator();
        if (!tree.getTree().getColumn(1).getText().equals(indicator.unit())) {
            tree.getTree().getColumn(1).setText(indicator.unit());
            why.say(text("why.choose"));
        }
        warn(session.indicator().unassessed());
        String figure = text(
                result.complete() ? "results.headline" : "results.incomplete",
                UnassessedMarks.total(result),
                Grouped.quantity(figures.per()),
                indicator.unit());
        headline.setText(Ui.literal(
                result.isFootprint()
                        ? figure
                        : text(
                                "why.step",
                                indicator.name(),
                                result.isAssessed() ? figure : UnassessedMarks.total(result))));
        BiConsumer<String, List<LineResult>> explain = (title, lines) -> why.show(result, title, lines, List.of());
        show(stages, Charts.stages(result, explain));
        show(
                terms,
                result.terms().size() <= figures.stages().size()
                        ? List.of()
                        : result.terms().entrySet().stream()
                                .filter(term -> term.getValue() != 0)
                                .map(term -> Charts.bar(
                                        term.getKey() + "  "
                                                + Ui.show(result.standard().termName(term.getKey())),
                                        term.getValue(),
                                        shares,
                                        Colours.MUTED,
                                        () -> explain.accept(
                                                term.getKey(),
                                                figures.lines().stream()
                                                        .filter(line ->
                                                                line.term().equals(term.getKey()))
                                                        .toList())))
                                .toList());
        show(
                hotSpots,
                Charts.hotSpots(result, HOT_SPOTS, line -> choose(line.line().id())));
        show(
                gases,
                (result.isFootprint()
                                ? Breakdowns.gases(session.workspace().catalog(), result)
                                : List.<Breakdowns.Part>of())
                        .stream()
                                .filter(gas -> gas.beforeCredits() != 0)
                                .map(gas -> Charts.bar(
                                        Ui.show(gas.name()),
                                        gas.beforeCredits(),
                                        shares,
                                        Colours.MUTED,
                                        () -> why.gas(result, gas)))
                                .toList());
        show(origins, Charts.origins(result, session.workspace().catalog(), explain));
        show(products, List.of());
        disclosures.setText(Ui.literal(disclosures(result)));
        charts.reflow();
        branch();
        otherProducts.request(progress -> products(result, progress));
    }

    private List<Breakdowns.ProductResult> products(Result own, Progress progress) throws InputException {
        Calculator calculator = session.workspace().calculator(Progress.NONE);
        List<Breakdowns.ProductResult> all = new ArrayList<>();
        for (Breakdowns.ProductResult each : Breakdowns.products(calculator, own, progress)) {
            progress.check();
            all.add(
                    each.result().indicator().equals(own.indicator())
                            ? each
                            : new Breakdowns.ProductResult(
                                    each.product(),
                                    calculator
                                            .assess(each.result().inventory(), Request.AS_STUDIED)
                                            .result(own.indicator())));
        }
        return all;
    }

    /** A chart with nothing to show goes, with its heading. */
    private void show(Bars chart, List<Bars.Bar> bars) {
        chart.show(bars);
        List<Control> all = List.of(charts.body().getChildren());
        for (Control control : List.of(chart, all.get(all.indexOf(chart) - 1))) {
            control.setVisible(!bars.isEmpty());
            ((GridData) control.getLayoutData()).exclude = bars.isEmpty();
        }
    }

    private static String disclosures(Result result) {
        List<String> lines = new ArrayList<>();
        if (result.figures().credits() > 0) {
            lines.add(Charts.base(result));
        }
        result.figures().dqr().ifPresent(dqr -> lines.add(text("results.dqr", Grouped.aligned(dqr, 10))));
        if (!result.borrowed().isEmpty()) {
            lines.add(text(
                    "results.borrowed",
                    result.borrowed().stream().map(Factor::reference).toList()));
        }
        result.errata().forEach(erratum -> lines.add(text("results.erratum", erratum.code(), erratum.reading())));
        return String.join("\n", lines);
    }

    private void showProducts(List<Breakdowns.ProductResult> results) {
        if (results.size() > 1) {
            show(products, results.stream().map(this::bar).toList());
            charts.reflow();
        }
    }

    private Bars.Bar bar(Breakdowns.ProductResult each) {
        Result result = each.result();
        String label = text(
                result.complete() ? "results.product" : "results.product-incomplete",
                each.product().name(),
                Grouped.quantity(result.figures().per()));
        return new Bars.Bar(
                label,
                result.footprint(),
                result.isFootprint()
                        ? Grouped.aligned(result.footprint(), result.footprint())
                        : Ui.show(UnassessedMarks.total(result)),
                "",
                Surface.NONE,
                false,
                () -> why.show(result, label, result.figures().contributors(), List.of()));
    }
}
