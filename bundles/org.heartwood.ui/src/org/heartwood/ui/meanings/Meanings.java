package org.heartwood.ui.meanings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.Widget;
import org.heartwood.core.standard.Standard;
import org.heartwood.graphics.TextWidth;
import org.heartwood.ui.Ui;

/** Tells the meanings of controls and columns, in tooltips and for F1. A control's is looked up only when it is asked for. */
public final class Meanings {
    private static final String MEANING = "org.heartwood.meaning";
    private static final String TIP = "org.heartwood.tip";
    private static final String STANDARD = "org.heartwood.standard";
    private static final int TOOLTIP_WIDTH = 72;

    /** A control's label or a column's heading, and its meaning with its clause. */
    public record Explained(String label, String text) {}

    /** A tooltip as it is shown, and the part of it that the widget's owner has set. */
    private record Tip(String shown, String own) {}

    private record InFront(Supplier<Optional<Standard>> standard) {}

    private Meanings() {}

    /** From here on, whatever the pointer enters gets its meaning as a tooltip, with the clause of that moment's standard. */
    public static void follow(Display display, Supplier<Optional<Standard>> standard) {
        display.setData(STANDARD, new InFront(standard));
        display.addFilter(SWT.MouseEnter, event -> {
            if (event.widget instanceof Control control) {
                columns(control).forEach(Meanings::showTip);
                of(control instanceof Label caption ? captioned(caption) : control)
                        .ifPresent(meaning -> control.setToolTipText(tip(control, meaning, control.getToolTipText())));
            }
        });
    }

    /** For a control whose name does not say what it means. */
    public static <T extends @NonNull Control> T give(T control, Meaning meaning) {
        control.setData(MEANING, meaning);
        return control;
    }

    /** The pointer can reach a heading without entering its table, so a column has its tooltip from the start. */
    public static void giveColumn(Item column, Meaning meaning) {
        column.setData(MEANING, meaning);
        showTip(column);
    }

    /** For the first columns of a table or tree, in order; the keys are those of {@link Meaning#of(String)}. */
    public static void giveColumns(Control table, String... keys) {
        giveColumns(table, Stream.of(keys).map(Meaning::of).toList());
    }

    public static void giveColumns(Control table, List<Meaning> meanings) {
        List<Item> columns = columns(table);
        IntStream.range(0, meanings.size()).forEach(i -> giveColumn(columns.get(i), meanings.get(i)));
    }

    /** What F1 says of the control that has the keyboard: its own meaning, or those of its table's columns. */
    public static List<Explained> at(Control focus) {
        Optional<Meaning> own = of(focus);
        if (own.isPresent()) {
            return List.of(new Explained(Ui.spoken(focus), text(focus, own.get())));
        }
        // The editor of a cell lies in its table.
        return Stream.concat(Stream.of(focus), Stream.ofNullable(focus.getParent()))
                .flatMap(control -> columns(control).stream())
                .filter(column -> !column.getText().isEmpty())
                .flatMap(column ->
                        of(column).map(meaning -> new Explained(column.getText(), text(column, meaning))).stream())
                .toList();
    }

    public static Optional<Meaning> of(Widget widget) {
        if (widget.getData(MEANING) instanceof Meaning given) {
            return Optional.of(given);
        }
        return isInput(widget) ? Meaning.named(Ui.name(widget)) : Optional.empty();
    }

    /** Whether the user types or chooses a value in it. */
    public static boolean isInput(Widget widget) {
        return widget instanceof Combo
                || widget instanceof Text text && (text.getStyle() & SWT.READ_ONLY) == 0
                || widget instanceof Button button && (button.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0;
    }

    /** None, unless it is a table or a tree. */
    public static List<Item> columns(Control control) {
        return control instanceof Table table
                ? List.<Item>of(table.getColumns())
                : control instanceof Tree tree ? List.<Item>of(tree.getColumns()) : List.of();
    }

    /** The field that follows a label in its row, or else the label itself. */
    private static Control captioned(Label label) {
        List<Control> all = List.of(label.getParent().getChildren());
        return all.stream()
                .skip(all.indexOf(label) + 1L)
                .limit(1)
                .filter(next -> next.getBounds().x >= label.getBounds().x + label.getBounds().width)
                .findFirst()
                .orElse(label);
    }

    private static String text(Widget widget, Meaning meaning) {
        return Ui.show(meaning.under(
                widget.getDisplay().getData(STANDARD) instanceof InFront front
                        ? front.standard.get()
                        : Optional.empty()));
    }

    private static void showTip(Item column) {
        of(column).ifPresent(meaning -> {
            if (column instanceof TableColumn own) {
                own.setToolTipText(tip(column, meaning, own.getToolTipText()));
            } else if (column instanceof TreeColumn own) {
                own.setToolTipText(tip(column, meaning, own.getToolTipText()));
            }
        });
    }

    /** The meaning, above any tooltip that the widget has of its own. A column's starts with its whole heading, which stays first. */
    private static String tip(Widget widget, Meaning meaning, @Nullable String present) {
        String own = widget.getData(TIP) instanceof Tip former && former.shown.equals(present)
                ? former.own
                : present == null ? "" : present;
        String wrapped =
                Ui.literal(String.join("\n", TextWidth.wrap(text(widget, meaning), TOOLTIP_WIDTH, TextWidth::cells)));
        List<String> lines = new ArrayList<>(own.lines().toList());
        lines.add(widget instanceof Item && !own.isEmpty() ? 1 : 0, wrapped);
        String shown = String.join("\n", lines);
        widget.setData(TIP, new Tip(shown, own));
        return shown;
    }
}
