package org.heartwood.ui.help;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.help.PageLayout.Hyperlink;

/**
 * Shows a page of the manual. The report's view has no links or styles within a line, and a browser is not on every system.
 * The left and right arrows go from link to link, and Enter follows one.
 */
final class PageView extends Canvas {
    private static final int MARGIN = 20;
    private static final int WIDEST = 900;
    private static final int STEP = 40;

    private final Manual manual;
    private final Consumer<String> follow;
    private Manual.Address address;
    private List<String> sought = List.of();
    private PageLayout layout;
    private int laidOutAt;
    private Optional<Hyperlink> chosen = Optional.empty();
    private String pointedAt = "";

    PageView(Composite parent, Manual manual, Manual.Address first, Consumer<String> follow) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
        this.manual = manual;
        this.follow = follow;
        address = first;
        layout =
                new PageLayout(getDisplay(), manual, new ManualPage(first.page().file(), List.of()), 0, sought);
        Ui.named(this, "manual-page", ManualWindow.text("title"));
        setBackground(Ui.colour(Colours.PAPER));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> resized());
        addListener(SWT.Dispose, event -> layout.dispose());
        addListener(
                SWT.MouseMove,
                event -> setCursor(linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
        addListener(SWT.MouseDown, this::pressed);
        addListener(
                SWT.MenuDetect,
                event ->
                        pointedAt = Optional.ofNullable(layout.pieces.floorEntry(top() + toControl(event.x, event.y).y))
                                .map(entry -> entry.getValue().text())
                                .orElse(""));
        addListener(SWT.KeyDown, this::typed);
        addListener(
                SWT.Traverse,
                event -> event.doit = List.of(SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS, SWT.TRAVERSE_ESCAPE)
                        .contains(event.detail));
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getAccessible()
                .addAccessibleListener(AccessibleListener.getDescriptionAdapter(event -> event.result = asText()));
        Ui.contextMenu(this, menu -> {
            menu.add(Ui.action(ManualWindow.text("copy-piece"), () -> Ui.copy(pointedAt)));
            menu.add(Ui.action(ManualWindow.text("copy-page"), () -> Ui.copy(asText())));
        });
    }

    Manual.Address address() {
        return address;
    }

    /** Turns to a heading, or further to the first marked word if that would be out of sight. */
    void show(Manual.Address wanted, List<String> words) {
        address = wanted;
        sought = words;
        layOut();
        int heading = layout.top(wanted.anchor());
        int mark = layout.firstMark(heading);
        scrollTo(mark - heading < getClientArea().height - 2 * STEP ? heading : mark - STEP);
    }

    int top() {
        return getVerticalBar().getSelection();
    }

    void scrollTo(int top) {
        // The room below the page lets its last heading come to the top.
        int view = Math.max(1, getClientArea().height);
        int height = Math.max(layout.height(), Math.min(top, layout.top(address.anchor())) + view);
        getVerticalBar()
                .setValues(
                        Math.max(0, Math.min(top, height - view)), 0, height, view, STEP, Math.max(STEP, view - STEP));
        redraw();
    }

    private String asText() {
        return address.page().pieces().stream().map(Piece::text).collect(Collectors.joining("\n\n"));
    }

    private int room() {
        return Math.max(300, Math.min(WIDEST, getClientArea().width - 2 * MARGIN));
    }

    private void layOut() {
        layout.dispose();
        chosen = Optional.empty();
        laidOutAt = room();
        layout = new PageLayout(getDisplay(), manual, address.page(), laidOutAt, sought);
    }

    /** The piece at the top stays there. */
    private void resized() {
        int top = top();
        if (room() != laidOutAt && laidOutAt > 0) {
            int above = layout.pieces.headMap(top, true).size();
            layOut();
            top = layout.pieces.keySet().stream().limit(above).reduce(0, Math::max);
        }
        scrollTo(top);
    }

    private Optional<Hyperlink> linkAt(Event event) {
        return layout.links.stream()
                .filter(link -> link.contains(event.x - MARGIN, event.y + top()))
                .findFirst();
    }

    private void pressed(Event event) {
        setFocus();
        if (event.button == 1) {
            linkAt(event).map(Hyperlink::target).ifPresent(follow);
        }
    }

    private void typed(Event event) {
        int page = getVerticalBar().getPageIncrement();
        switch (event.stateMask == 0 ? event.keyCode : 0) {
            case SWT.ARROW_DOWN -> scrollTo(top() + STEP);
            case SWT.ARROW_UP -> scrollTo(top() - STEP);
            case SWT.PAGE_DOWN, ' ' -> scrollTo(top() + page);
            case SWT.PAGE_UP -> scrollTo(top() - page);
            case SWT.HOME -> scrollTo(0);
            case SWT.END -> scrollTo(layout.height());
            case SWT.ARROW_RIGHT -> choose(1);
            case SWT.ARROW_LEFT -> choose(-1);
            case SWT.CR, SWT.KEYPAD_CR -> chosen.map(Hyperlink::target).ifPresent(follow);
            default -> {
                // The window has the other keys.
            }
        }
    }

    /** The next or the previous link, starting from the first in sight. */
    private void choose(int direction) {
        int index = chosen.filter(this::isInSight)
                .map(link -> layout.links.indexOf(link) + direction)
                .orElse((int) layout.links.stream()
                        .takeWhile(link -> link.area().y < top())
                        .count());
        if (index >= 0 && index < layout.links.size()) {
            Hyperlink link = layout.links.get(index);
            chosen = Optional.of(link);
            scrollTo(isInSight(link) ? top() : link.area().y - STEP);
        }
    }

    private boolean isInSight(Hyperlink link) {
        return link.area().y >= top() && link.area().y + link.area().height <= top() + getClientArea().height;
    }

    private void paint(GC gc) {
        layout.paint(gc, MARGIN, -top(), getClientArea());
        chosen.map(Hyperlink::area).ifPresent(area -> {
            gc.setForeground(Ui.colour(Colours.SELECTION));
            gc.drawRectangle(MARGIN + area.x - 2, area.y - top(), area.width + 3, area.height);
        });
    }
}
