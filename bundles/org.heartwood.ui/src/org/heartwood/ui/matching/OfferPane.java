package org.heartwood.ui.matching;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Message;
import org.heartwood.edit.matching.Item;
import org.heartwood.edit.matching.Offer;
import org.heartwood.edit.matching.Row;
import org.heartwood.edit.session.Matching;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** The proposals for one item, or what a search finds for it, with the reason and the source of the selected one. */
final class OfferPane {
    private final Matching matching;
    private final Consumer<Offer> accepted;
    private final Composite root;
    private final Text search;
    private final Button proxy;
    private final Button accept;
    private final Button type;
    private final Button cut;
    private final Button ask;
    private final Table table;
    private final StyledText about;
    private Optional<Row> row = Optional.empty();
    /** The row itself, or the answer to a search. */
    private Optional<Row> listed = Optional.empty();

    private boolean searching;
    private int selected;

    OfferPane(
            Composite parent,
            Matching matching,
            Consumer<Offer> accepted,
            Runnable asking,
            Runnable typing,
            Runnable cutting) {
        this.matching = matching;
        this.accepted = accepted;
        root = Ui.panel(parent, 1, 0);
        Composite bar = Ui.panel(root, 6, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        search = Ui.named(new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL), "matching-search", text("matching.search"));
        search.setMessage(text("matching.search"));
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(search);
        proxy = Ui.named(new Button(bar, SWT.CHECK), "matching-proxy", text("matching.as-proxy"));
        proxy.setText(text("matching.as-proxy"));
        proxy.setToolTipText(text("matching.as-proxy-about"));
        accept = Ui.button(bar, "matching.accept", this::accept);
        type = Ui.button(bar, "matching.type", typing);
        cut = Ui.button(bar, "matching.cut-off", cutting);
        ask = Ui.button(bar, "matching.ask", asking);
        Stream.of(bar.getChildren()).forEach(control -> control.setFont(Ui.font(12, false)));
        var sash = new SashForm(root, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(sash);
        table = Ui.named(
                new Table(sash, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER),
                "matching-offers",
                text("matching.offers"));
        table.setHeaderVisible(true);
        Tables.columns(
                table,
                Stream.of("offer", "value", "kg", "origin")
                        .map(key -> text("matching.column-" + key))
                        .toList(),
                44,
                -22,
                -15,
                19);
        Meanings.giveColumns(table, "matching.proposal", "matching.value", "matching.kg", "matching.origin");
        about = Ui.named(
                new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL),
                "matching-about",
                text("matching.about"));
        about.setFont(Ui.font(12, false));
        about.setMargins(6, 0, 2, 0);
        about.setAlwaysShowScrollBars(false);
        about.setCaret(null);
        sash.setWeights(56, 44);
        table.addListener(SWT.Selection, event -> explain());
        table.addListener(SWT.DefaultSelection, event -> accept());
        search.addListener(SWT.Modify, event -> search());
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL && !search.getText().isBlank()) {
                accept();
            }
        });
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                table.setSelection(Math.max(
                        0,
                        Math.min(
                                table.getItemCount() - 1,
                                table.getSelectionIndex() + (event.keyCode == SWT.ARROW_UP ? -1 : 1))));
                explain();
            }
        });
    }

    Control control() {
        return root;
    }

    /** Escape, in the proposals or the search, calls this. */
    void onLeave(Runnable leave) {
        Stream.of(table, search)
                .forEach(control -> control.addListener(SWT.Traverse, event -> {
                    if (event.detail == SWT.TRAVERSE_ESCAPE) {
                        search.setText("");
                        leave.run();
                    }
                }));
    }

    void focusOffers() {
        (table.getItemCount() == 0 ? search : table).setFocus();
    }

    void focusSearch() {
        search.setFocus();
    }

    /** A search, and the proposal that is selected, last for as long as the same item is shown. */
    void show(Optional<Row> other) {
        boolean same = other.map(Row::id).equals(row.map(Row::id))
                && other.map(each -> each.item().typed())
                        .equals(row.map(each -> each.item().typed()));
        row = other;
        boolean takesFactor =
                other.filter(each -> each.item().kind() != Item.Kind.LINKED).isPresent();
        search.setEnabled(takesFactor);
        ask.setEnabled(other.filter(each -> each.item().isBought()).isPresent());
        type.setEnabled(takesFactor);
        if (!same && !search.getText().isEmpty()) {
            search.setText("");
        } else if (search.getText().isBlank()) {
            list(other, same ? offer().map(Offer::factor) : Optional.empty());
        }
    }

    /** How many rows a choice is for. They can be cut off together even if no one factor can serve them. */
    void showSelection(int rows, boolean cuttable) {
        cut.setEnabled(cuttable);
        if (rows != selected) {
            selected = rows;
            explain();
        }
    }

    private void search() {
        matching.cancelSearch();
        searching = !search.getText().isBlank() && row.isPresent();
        if (searching) {
            matching.search(row.orElseThrow(), search.getText(), found -> {
                searching = false;
                list(Optional.of(found), Optional.empty());
            });
        } else {
            list(row, Optional.empty());
        }
    }

    private void list(Optional<Row> shown, Optional<Factor> keep) {
        boolean marked = proxy.getSelection();
        listed = shown;
        table.removeAll();
        List<Offer> offers = shown.map(Row::offers).orElse(List.of());
        Optional<Factor> inUse = row.filter(each -> !each.item().open())
                .flatMap(each -> each.item().factor());
        for (Offer offer : offers) {
            Provenance from = offer.factor().provenance();
            var cells = new TableItem(table, SWT.NONE);
            String name = Ui.show(offer.factor().name());
            cells.setText(new String[] {
                offer.proxy() ? text("matching.proxy-of", name) : name,
                Ui.show(offer.value()).replace("kgCO2e/", "/"),
                Row.figure(shown.orElseThrow().item().usage().emissions(offer.factor())),
                (from.region() + " " + (from.year() == 0 ? "" : from.year())).strip()
            });
            cells.setFont(Ui.font(12, is(offer, inUse)));
        }
        Optional<Factor> wanted = keep.or(() -> inUse);
        table.setSelection(IntStream.range(0, offers.size())
                .filter(i -> is(offers.get(i), wanted))
                .findFirst()
                .orElse(0));
        explain();
        if (offer().filter(offer -> is(offer, keep)).isPresent()) {
            proxy.setSelection(marked);
        }
    }

    private static boolean is(Offer offer, Optional<Factor> factor) {
        return factor.map(Factor::reference).equals(Optional.of(offer.factor().reference()));
    }

    private Optional<Offer> offer() {
        int index = table.getSelectionIndex();
        return listed.filter(any -> index >= 0).map(shown -> shown.offers().get(index));
    }

    private void explain() {
        Optional<Offer> offer = offer();
        about.setText("");
        if (selected > 1) {
            say(
                    TEXT.get(row.isPresent() ? "matching.several" : "matching.unlike", selected),
                    style -> style.fontStyle = SWT.BOLD);
        }
        listed.ifPresent(shown -> say(shown.advice(), style -> style.background = Ui.colour(Colours.NOTE)));
        offer.ifPresent(each -> {
            say(each.factor().name(), style -> style.fontStyle = SWT.BOLD);
            say(each.why(), style -> {});
            say(listed.orElseThrow().range(), style -> {});
            say(each.provenance(), style -> style.foreground = Ui.colour(Colours.MUTED));
        });
        proxy.setSelection(offer.filter(Offer::proxy).isPresent());
        proxy.setEnabled(offer.isPresent()
                && row.filter(each -> !each.item().isHaulage()).isPresent());
        accept.setEnabled(offer.isPresent());
    }

    private void say(Message paragraph, Consumer<StyleRange> styling) {
        String words = Ui.show(paragraph);
        if (!words.isEmpty()) {
            about.append(about.getCharCount() == 0 ? words : "\n" + words);
            var style = new StyleRange(about.getCharCount() - words.length(), words.length(), null, null);
            styling.accept(style);
            about.setStyleRange(style);
        }
    }

    /** Takes the selected proposal. With none, the search is next. While a search runs, the list is not yet its answer. */
    void accept() {
        Optional<Offer> offer = offer();
        if (offer.isEmpty()) {
            focusSearch();
        } else if (!searching) {
            accepted.accept(offer.get().asProxy(proxy.getSelection()));
        }
    }
}
