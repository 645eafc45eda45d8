package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.study.EntryType;
import org.heartwood.edit.factory.Chore;
import org.heartwood.edit.factory.Matter;
import org.heartwood.edit.factory.Overview;
import org.heartwood.edit.factory.ToDo;
import org.heartwood.edit.session.RangeCalculation;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Tables;

/** What is left to do: a row for each cause with its places under it. A click on its remedy, a double click or Enter goes there. */
public final class ToDoList {
    private static final int MOST_PLACES = 200;
    /** A list of so few places is shown opened. */
    private static final int FEW = 6;

    /** The arrow, the icon and the padding around a title. */
    private static final int INDENT = 62;

    /** The row of a cause has no spot. */
    private record Row(ToDo toDo, Optional<ToDo.Spot> spot) {}

    private final Remedies remedies;
    private final Composite body;
    private final Tree tree;
    private final Label detail;
    private final RangeCalculation range;
    private final Map<Matter.Group, Boolean> opened = new HashMap<>();
    private List<ToDo> listed = List.of();
    private boolean several;
    private boolean current;

    /** A {@code narrow} list leaves the sizes to the text below it. */
    public ToDoList(Composite parent, Session session, String id, boolean narrow) {
        remedies = new Remedies(session);
        body = Ui.panel(parent, 1, 0);
        tree = Ui.named(
                new Tree(
                        body,
                        SWT.FULL_SELECTION | SWT.SINGLE | SWT.V_SCROLL | SWT.NO_SCROLL | (narrow ? 0 : SWT.BORDER)),
                id,
                text("to-do"));
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(tree);
        tree.setFont(Ui.font(12, false));
        columns(narrow ? List.of(68) : List.of(110, 100, 130));
        detail = Ui.named(Ui.label(body, "", 12, false, Colours.INK), id + "-detail", "");
        ((GridData) detail.getLayoutData()).horizontalIndent = narrow ? 8 : 0;
        range = RangeWatch.watch(session, body, RangeCalculation.Need.TO_DO, changed -> show());
        tree.addListener(SWT.Selection, event -> describe());
        tree.addListener(SWT.DefaultSelection, event -> remedy((TreeItem) event.item));
        tree.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && event.count == 1) {
                linkAt(event).ifPresent(this::remedy);
            }
        });
        tree.addListener(SWT.MouseMove, this::tip);
        tree.addListener(
                SWT.MouseMove,
                event -> tree.setCursor(
                        linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
        tree.addListener(SWT.Expand, event -> opened.put(((Row) event.item.getData()).toDo.group(), true));
        tree.addListener(SWT.Collapse, event -> opened.put(((Row) event.item.getData()).toDo.group(), false));
    }

    /** The first takes the room that the others leave. {@code Tables.columns} would cost the cells their colours on GTK. */
    private void columns(List<Integer> widths) {
        var first = new TreeColumn(tree, SWT.LEFT);
        widths.forEach(width -> new TreeColumn(tree, tree.getColumnCount() > 1 ? SWT.RIGHT : SWT.LEFT).setWidth(width));
        int others = widths.stream().mapToInt(Integer::intValue).sum() + Tables.TRIM;
        tree.addListener(SWT.Resize, event -> {
            int width = Math.max(others, tree.getSize().x - others);
            if (width != first.getWidth()) {
                first.setWidth(width);
                Arrays.stream(tree.getItems()).forEach(this::retitle);
            }
        });
    }

    private void retitle(TreeItem item) {
        entitle(item);
        Arrays.stream(item.getItems()).limit(MOST_PLACES).forEach(this::retitle);
    }

    /** A title that is too long ends in an ellipsis. Its tooltip and the text below the list have all of it. */
    private void entitle(TreeItem item) {
        String title = title((Row) item.getData(), Matter::gist).replace('\n', ' ');
        int room = tree.getColumn(0).getWidth() - INDENT;
        item.setText(0, room > 0 ? Ui.fitted(title, room, tree.getFont()) : title);
    }

    private void tip(Event event) {
        TreeItem item = tree.getItem(new Point(event.x, event.y));
        String tip = item == null ? "" : Ui.literal(describe((Row) item.getData()));
        if (!tip.equals(tree.getToolTipText())) {
            tree.setToolTipText(tip);
        }
    }

    public Control control() {
        return body;
    }

    private Optional<TreeItem> linkAt(Event event) {
        return Optional.ofNullable(tree.getItem(new Point(event.x, event.y)))
                .filter(item -> item.getBounds(1).contains(event.x, event.y));
    }

    private void show() {
        List<ToDo> toDo = range.failure().isPresent()
                ? List.of()
                : range.overview().map(Overview::toDo).orElse(List.of());
        boolean refilled = !toDo.equals(listed);
        if (refilled) {
            listed = toDo;
            several = toDo.stream()
                    .flatMap(each -> each.places().stream())
                    .flatMap(spot -> spot.products().stream())
                    .distinct()
                    .skip(1)
                    .findAny()
                    .isPresent();
            fill();
        }
        if (refilled || current != range.isCurrent()) {
            current = range.isCurrent();
            Arrays.stream(tree.getItems()).forEach(this::tint);
        }
        describe();
    }

    private void tint(TreeItem item) {
        item.setForeground(Ui.colour(current ? Colours.INK : Colours.MUTED));
        boolean usable = current || !((Row) item.getData()).toDo.chore().isOffer();
        item.setForeground(1, Ui.colour(usable ? Colours.SELECTION : Colours.LINE));
        Arrays.stream(item.getItems()).forEach(this::tint);
    }

    private void fill() {
        Optional<Matter.Group> chosen = selected().map(row -> row.toDo.group());
        boolean few = listed.stream().mapToInt(each -> each.places().size()).sum() <= FEW;
        tree.setRedraw(false);
        tree.removeAll();
        for (ToDo toDo : listed) {
            var item = new TreeItem(tree, SWT.NONE);
            label(item, new Row(toDo, Optional.empty()));
            item.setImage(
                    toDo.chore().isOffer()
                            ? Ui.image(toDo.chore() == Chore.LOSSES ? EntryType.WASTE : EntryType.STORAGE)
                            : Ui.image(toDo.severity()));
            if (toDo.chore() != Chore.OTHER || toDo.places().size() > 1) {
                toDo.places().stream()
                        .limit(MOST_PLACES)
                        .forEach(spot -> label(new TreeItem(item, SWT.NONE), new Row(toDo, Optional.of(spot))));
            }
            if (toDo.places().size() > MOST_PLACES) {
                var more = new TreeItem(item, SWT.NONE);
                more.setData(item.getData());
                more.setText(text("to-do.more", toDo.places().size() - MOST_PLACES));
            }
            item.setExpanded(opened.getOrDefault(toDo.group(), few));
            if (chosen.equals(Optional.of(toDo.group()))) {
                tree.setSelection(item);
            }
        }
        tree.setRedraw(true);
    }

    private void label(TreeItem item, Row row) {
        item.setData(row);
        entitle(item);
        if (row.spot.isPresent() || row.toDo.chore() != Chore.NOTE) {
            item.setText(1, Ui.show(row.toDo.chore().remedy()));
        }
        if (tree.getColumnCount() > 2) {
            item.setText(2, products(row));
            item.setText(3, mass(row));
        }
    }

    private static String title(Row row, Function<Matter, String> words) {
        return row.spot
                .map(ToDo.Spot::matter)
                .map(matter ->
                        matter.name().isEmpty() ? words.apply(matter) : matter.name() + " · " + words.apply(matter))
                .orElseGet(() -> Ui.show(row.toDo.title()));
    }

    private String products(Row row) {
        int count = row.spot.map(spot -> spot.products().size()).orElse(row.toDo.products());
        return several ? text(count == 1 ? "to-do.product" : "to-do.products", count) : "";
    }

    private static String mass(Row row) {
        double kilograms = row.spot.map(ToDo.Spot::kilograms).orElse(row.toDo.kilograms());
        return kilograms > 0 ? text("to-do.mass", Grouped.aligned(kilograms, kilograms)) : "";
    }

    private Optional<Row> selected() {
        return Arrays.stream(tree.getSelection()).findFirst().map(item -> (Row) item.getData());
    }

    private void describe() {
        String said = range.failure()
                .map(Ui::show)
                .orElseGet(() -> !current
                        ? text("to-do.calculating")
                        : listed.isEmpty()
                                ? text("findings.none")
                                : selected().map(this::describe).orElse(text("to-do.hint")));
        if (!detail.getText().equals(Ui.literal(said))) {
            detail.setText(Ui.literal(said));
            body.layout();
        }
    }

    /** A cause with one place, or with no title of its own, is explained by its first place. */
    private String describe(Row row) {
        Row shown = row.spot.isEmpty() && (row.toDo.places().size() == 1 || row.toDo.chore() == Chore.OTHER)
                ? new Row(row.toDo, Optional.of(row.toDo.places().get(0)))
                : row;
        return Stream.of(title(shown, Matter::text), products(shown), mass(shown))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private void remedy(TreeItem item) {
        var row = (Row) item.getData();
        if (row.toDo.chore() == Chore.NOTE && row.spot.isEmpty()) {
            item.setExpanded(!item.getExpanded());
            return;
        }
        // Later, because the remedy may rebuild this list.
        tree.getDisplay().asyncExec(() -> {
            if (!row.toDo.chore().isOffer()) {
                remedies.apply(row.toDo, row.spot);
            } else if (range.isCurrent()) {
                range.overview().ifPresent(overview -> remedies.offer(overview, row.toDo.chore()));
            }
        });
    }
}
