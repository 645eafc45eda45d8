package org.heartwood.ui.matching;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.heartwood.core.study.Entry;
import org.heartwood.edit.matching.Decision;
import org.heartwood.edit.matching.Item;
import org.heartwood.edit.matching.Offer;
import org.heartwood.edit.matching.Row;
import org.heartwood.edit.matching.Weighing;
import org.heartwood.edit.session.Matching;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Element;
import org.heartwood.model.Flow;
import org.heartwood.store.Flows;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.Dialogs;
import org.heartwood.ui.editor.SessionPage;

/** The items of the study's products that need a factor or a mass, largest first, and the proposals for the selected one. */
public final class MatchingPage implements SessionPage {
    private final Session session;
    private final Matching matching;
    private final SashForm root;
    private final Map<View, Button> views = new EnumMap<>(View.class);
    private final Button oneProduct;
    private final Button all;
    private final Button more;
    private final ItemTable items;
    private final Label hint;
    private final OfferPane offers;
    private final MassBar mass;
    private View view = View.FACTORS;
    /** Whether the session's selection has still to be found among the rows. */
    private boolean unfollowed = true;

    private boolean selecting;

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new MatchingPage(parent, site);
        }
    }

    private MatchingPage(Composite parent, PageSite site) {
        session = SessionPage.session(site);
        matching = new Matching(session, this::list);
        root = new SashForm(parent, SWT.VERTICAL);
        root.setBackground(Ui.colour(Colours.LINE));
        Ui.onDispose(root, matching::close);
        Composite top = Ui.panel(root, 1, 6);
        Composite bar = Ui.panel(top, View.values().length + 3, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        for (View each : View.values()) {
            Button button = Ui.named(new Button(bar, SWT.RADIO), each.key, "");
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection() && view != each) {
                    view = each;
                    list();
                    publish();
                    focus();
                }
            });
            views.put(each, button);
        }
        oneProduct = Ui.named(new Button(bar, SWT.CHECK), "matching.one-product", "");
        oneProduct.setText(text("matching.one-product"));
        oneProduct.setToolTipText(text("matching.one-product-about"));
        oneProduct.setSelection(matching.isOfOneProduct());
        oneProduct.addListener(SWT.Selection, event -> matching.keepToOneProduct(oneProduct.getSelection()));
        GridDataFactory.swtDefaults().indent(12, 0).applyTo(oneProduct);
        all = Ui.button(bar, "matching.all", this::settleAll);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(all);
        more = Ui.button(bar, "matching.more", this::offerMore);
        Stream.of(bar.getChildren()).forEach(control -> control.setFont(Ui.font(12, false)));
        items = new ItemTable(top);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(items.table());
        hint = Ui.named(Ui.label(top, "", 11, false, Colours.MUTED), "matching-hint", "");
        Composite bottom = Ui.panel(root, 1, 6);
        offers = new OfferPane(
                bottom,
                matching,
                offer -> decide("matching.edit-factor", new Decision().accept(alike(), offer)),
                () -> matching.request(alike()),
                this::type,
                this::cutOff);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(offers.control());
        offers.onLeave(this::focus);
        mass = new MassBar(bottom, session, decision -> decide("matching.edit-mass", decision));
        arrange();

        items.table().addListener(SWT.Selection, event -> {
            showSelected();
            publish();
        });
        items.table().addListener(SWT.MouseDoubleClick, event -> offers.focusOffers());
        items.table().addListener(SWT.KeyDown, this::key);
        Ui.contextMenu(items.table(), this::fill);
        site.handle(
                IWorkbenchCommandConstants.EDIT_DELETE, () -> !withdrawable().isEmpty(), this::withdraw);
        site.handle(IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> true, () -> {
            items.table().selectAll();
            showSelected();
        });
        site.handle(IWorkbenchCommandConstants.FILE_RENAME, () -> !alike().isEmpty(), this::type);
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        items.table().setFocus();
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.EDITED) {
            matching.follow();
        } else if (change == Session.Change.SELECTED && !selecting) {
            unfollowed = true;
            list();
        }
    }

    private void list() {
        List<Row> rows = matching.rows();
        Predicate<Row> sought = unfollowed && matching.isCurrent() ? sessionsSelection() : row -> false;
        unfollowed &= !matching.isCurrent();
        List<Row> meant = rows.stream().filter(sought).toList();
        // Coming back to the page does not move it to a line that is settled.
        if (meant.stream().noneMatch(view.lists)
                || view == View.CHOSEN && items.selected().stream().noneMatch(sought)) {
            view = Stream.of(View.values())
                    .filter(each -> meant.stream().anyMatch(each.lists))
                    .findFirst()
                    .orElse(view);
        }
        if (((GridData) offers.control().getLayoutData()).exclude != (view == View.MASSES)) {
            arrange();
        }
        views.forEach((each, button) -> {
            button.setText(each.label(rows));
            button.setSelection(each == view);
        });
        items.show(rows, view, matching.isCurrent());
        if (items.selected().stream().noneMatch(sought)) {
            meant.stream()
                    .filter(view.lists)
                    .min(Comparator.comparing(row -> row.item().isHaulage()))
                    .ifPresent(first -> items.select(row -> row == first));
        }
        long count = view == View.MASSES
                ? rows.stream()
                        .flatMap(row -> row.item().weighings().stream())
                        .filter(Weighing::canBeConfirmed)
                        .count()
                : rows.stream().filter(Row::isSound).count();
        all.setText(text(view == View.MASSES ? "matching.confirm-all" : "matching.accept-all", count));
        all.setEnabled(count > 0 && matching.isCurrent());
        more.setEnabled(matching.isCurrent());
        oneProduct.setVisible(matching.isOfOneProduct() || session.products().size() > 1);
        hint.setText(Ui.literal(matching.failure()
                .map(Ui::show)
                .orElse(text(
                        !matching.isCurrent()
                                ? "matching.working"
                                : view.key + (items.table().getItemCount() == 0 ? "-none" : "-keys")))));
        hint.getParent().layout(true, true);
        showSelected();
    }

    /** The masses need no proposals beside them. */
    private void arrange() {
        boolean masses = view == View.MASSES;
        offers.control().setVisible(!masses);
        ((GridData) offers.control().getLayoutData()).exclude = masses;
        root.setWeights(masses ? 88 : 62, masses ? 12 : 38);
    }

    /** A selected flow stands for its lines, and a selected leg for the haulage that it is part of. */
    private Predicate<Row> sessionsSelection() {
        Set<String> ids = session.selection().stream()
                .flatMap(id -> session.element(id).stream())
                .flatMap(element -> element instanceof Flow flow
                        ? Flows.uses(session.study(), flow).map(Element::getId)
                        : Stream.of(element.getId()))
                .collect(Collectors.toSet());
        return row -> row.item().entries().stream().map(Entry::id).anyMatch(ids::contains)
                || row.item().open() && row.item().lines().stream().anyMatch(ids::contains);
    }

    private Optional<Row> one() {
        return Optional.of(items.selected()).filter(rows -> rows.size() == 1).map(rows -> rows.get(0));
    }

    /** The selection, if one factor can serve all of it; else none. */
    private List<Row> alike() {
        List<Row> rows = items.selected();
        return rows.stream()
                        .skip(1)
                        .allMatch(row -> row.item().isLike(rows.get(0).item()))
                ? rows
                : List.of();
    }

    private void showSelected() {
        offers.show(alike().stream().findFirst());
        offers.showSelection(items.selected().size(), !cuttable().isEmpty());
        mass.show(one());
    }

    /** The details show the item's first line or leg. */
    private void publish() {
        selecting = true;
        session.select(items.selected().stream().map(Row::id).toList());
        selecting = false;
    }

    private void key(Event event) {
        boolean command = (event.stateMask & SWT.MOD1) != 0;
        if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR) {
            if (command) {
                settleAll();
            } else {
                settleSelected();
            }
        } else if (view == View.MASSES) {
            if (command || !Character.isDigit(event.character) && event.character != '.') {
                return;
            }
            mass.type(event.character);
        } else if (event.keyCode == SWT.ARROW_RIGHT) {
            offers.focusOffers();
        } else if (event.character == '/') {
            offers.focusSearch();
        } else {
            return;
        }
        event.doit = false;
    }

    private Decision bulk(List<Row> rows) {
        return view == View.MASSES ? new Decision().confirmAll(rows) : new Decision().acceptAll(rows, false);
    }

    private void settleAll() {
        settle(matching.rows());
    }

    private void settleSelected() {
        if (one().isEmpty()) {
            settle(items.selected());
        } else if (view == View.MASSES) {
            mass.confirm();
        } else {
            offers.accept();
        }
    }

    private void settle(List<Row> rows) {
        if (matching.isCurrent()) {
            decide(view == View.MASSES ? "matching.edit-mass" : "matching.edit-factor", bulk(rows));
        }
    }

    private void decide(String label, Decision decision) {
        if (matching.decide(TEXT.get(label), decision)) {
            publish();
            focus();
        }
    }

    private void type() {
        List<Item> chosen = alike().stream()
                .map(Row::item)
                .filter(item -> item.kind() != Item.Kind.LINKED)
                .toList();
        if (!chosen.isEmpty()) {
            TypedFactorDialog.ask(chosen).ifPresent(decision -> decide("matching.edit-factor", decision));
        }
    }

    private List<Row> cuttable() {
        return items.selected().stream()
                .filter(row -> row.item().isBought()
                        && (row.item().open() || !row.item().isCutOff()))
                .toList();
    }

    private void cutOff() {
        CutOffDialog.ask(cuttable()).ifPresent(decision -> decide("matching.cut-off-title", decision));
    }

    private List<Item> withdrawable() {
        return items.selected().stream()
                .map(Row::item)
                .filter(item -> !item.open() && !item.typed().isEmpty())
                .toList();
    }

    private void withdraw() {
        var decision = new Decision();
        withdrawable().forEach(decision::withdraw);
        decide("matching.withdraw", decision);
    }

    private void offerMore() {
        Ui.popUp(more, 0, this::fill);
    }

    private void fill(IMenuManager menu) {
        List<Row> rows = matching.rows();
        List<Row> unmatched = rows.stream().filter(Row::isUnmatched).toList();
        List<Row> selected =
                items.selected().stream().filter(row -> row.item().isBought()).toList();
        long proxies = rows.stream().filter(Row::takesProxyUnseen).count();
        add(
                menu,
                text("matching.accept-proxies", proxies),
                proxies > 0,
                () -> decide(
                        "matching.edit-factor",
                        new Decision()
                                .acceptAll(
                                        rows.stream()
                                                .filter(Row::takesProxyUnseen)
                                                .toList(),
                                        true)));
        rows.stream()
                .flatMap(row -> row.offers().stream())
                .filter(Offer::exact)
                .map(offer -> offer.factor().library())
                .distinct()
                .sorted()
                .forEach(library -> {
                    Decision links = new Decision().linkAll(rows, library);
                    add(
                            menu,
                            text("matching.link-all", library, links.factors()),
                            !links.isEmpty(),
                            () -> decide("matching.edit-factor", links));
                });
        add(menu, text("matching.cut-off"), !cuttable().isEmpty(), this::cutOff);
        add(menu, text("matching.withdraw"), !withdrawable().isEmpty(), this::withdraw);
        menu.add(new Separator());
        add(
                menu,
                text("matching.request-unmatched", unmatched.size()),
                !unmatched.isEmpty(),
                () -> matching.request(unmatched));
        add(
                menu,
                text("matching.request-selected", selected.size()),
                !selected.isEmpty(),
                () -> matching.request(selected));
        add(
                menu,
                text("matching.answer"),
                true,
                () -> Dialogs.chooseSource(text("matching.answer-title"), List.of("xlsx", "xls", "csv"))
                        .ifPresent(matching::answer));
    }

    private void add(IMenuManager menu, String label, boolean enabled, Runnable run) {
        Action action = Ui.action(label, run);
        action.setEnabled(enabled && matching.isCurrent());
        menu.add(action);
    }
}
