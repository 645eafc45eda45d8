package org.heartwood.ui.diagram.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.heartwood.core.study.Field;
import org.heartwood.edit.drawing.Questions;
import org.heartwood.edit.drawing.Questions.Blank;
import org.heartwood.edit.drawing.Questions.Row;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.FormulaHelp;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Completion;

/** The fields of a card. Which there are, and what those hold that were not typed in, follows the answers so far. */
final class CardFields {
    private static final int LISTED = 8;

    private final Session session;
    private final Composite grid;
    private final Composite canvas;
    private final Runnable changed;
    private final Consumer<Control> wire;
    private final Map<String, String> typed = new HashMap<>();
    /** By the id of the first blank. */
    private final Map<String, Line> lines = new HashMap<>();

    private boolean showing;

    /** The lists of choices float on the canvas, so that no field moves when one opens. {@code wire} is given each control that can have the focus. */
    CardFields(Composite parent, Composite canvas, Session session, Runnable changed, Consumer<Control> wire) {
        this.session = session;
        this.changed = changed;
        this.canvas = canvas;
        this.wire = wire;
        grid = Ui.panel(parent, 2, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    }

    /** By the ids of the blanks. */
    Map<String, String> typed() {
        return Map.copyOf(typed);
    }

    /** Whether a list of proposals is open, which takes the focus when it is clicked. */
    boolean isCompleting() {
        return lines.values().stream().flatMap(line -> line.texts.stream()).anyMatch(Completion::isOpen);
    }

    boolean isList(@Nullable Widget widget) {
        return lines.values().stream().flatMap(line -> line.list.stream()).anyMatch(list -> list == widget);
    }

    /** Each beside the card and level with its field, where it covers neither the other fields nor the forecast. */
    void placeLists(Rectangle card) {
        Rectangle room = canvas.getClientArea();
        for (Line line : lines.values()) {
            line.list.ifPresent(table -> {
                Point size =
                        table.computeSize(SWT.DEFAULT, Math.min(LISTED, table.getItemCount()) * table.getItemHeight());
                int width = Math.min(size.x, card.width);
                int right = card.x + card.width;
                int x = right + width <= room.width || card.x < room.width - right
                        ? Math.min(right, room.width - width)
                        : card.x - width;
                int y = Math.min(canvas.getDisplay().map(line.cell, canvas, 0, 0).y, room.height - size.y);
                table.setBounds(Math.max(0, x), Math.max(0, y), width, size.y);
                table.moveAbove(null);
            });
        }
    }

    /** Puts the cursor in the row that begins with this blank, or else in the first. */
    void focus(Optional<String> blank) {
        blank.map(lines::get).map(line -> line.cell).orElse(grid).setFocus();
    }

    void show(List<Row> rows) {
        showing = true;
        Set<String> gone = new HashSet<>(lines.keySet());
        for (Row row : rows) {
            String id = row.blanks().get(0).id();
            gone.remove(id);
            Line line = lines.computeIfAbsent(id, absent -> new Line(row));
            line.label.moveBelow(null);
            line.cell.moveBelow(null);
            line.show(row);
        }
        for (String id : gone) {
            Line line = lines.remove(id);
            line.row.blanks().forEach(blank -> typed.remove(blank.id()));
            line.label.dispose();
            line.cell.dispose();
        }
        showing = false;
    }

    /** A row's widgets. A choice is a text field too, since only in one do Delete and Ctrl+A leave the diagram alone. */
    private final class Line {
        final Label label = new Label(grid, SWT.NONE);
        final Composite cell;
        final List<Text> texts = new ArrayList<>();
        final Optional<Label> after;
        final Optional<Table> list;
        Row row;

        Line(Row row) {
            this.row = row;
            label.setFont(Ui.font(12, false));
            label.setForeground(Ui.colour(Colours.MUTED));
            Questions.Kind first = row.blanks().get(0).kind();
            boolean number = first == Questions.Kind.NUMBER;
            cell = Ui.panel(grid, row.blanks().size() + (number ? 1 : 0), 0);
            ((GridLayout) cell.getLayout()).horizontalSpacing = 4;
            GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
            row.blanks().forEach(blank -> texts.add(field(blank)));
            after = number ? Optional.of(Ui.label(cell, "", 11, false, Colours.MUTED)) : Optional.empty();
            after.ifPresent(words -> ((GridData) words.getLayoutData()).verticalAlignment = SWT.CENTER);
            list = first == Questions.Kind.CHOICE ? Optional.of(choices(texts.get(0))) : Optional.empty();
            int spare = texts.get(0).computeSize(SWT.DEFAULT, SWT.DEFAULT).y
                    - Ui.extent("x", new Surface.Style(12, false, 0)).y;
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, SWT.BEGINNING)
                    .indent(0, spare / 2)
                    .applyTo(label);
        }

        private Text field(Blank blank) {
            Text text = Ui.named(new Text(cell, SWT.BORDER), "card-" + blank.id(), Ui.show(blank.spoken()));
            text.setFont(Ui.font(12, false));
            int width = switch (blank.kind()) {
                // A factor may have its unit after it.
                case NUMBER -> blank.id().equals(Field.FACTOR.key()) ? 112 : 56;
                case UNIT -> 40;
                case NAME, CHOICE -> 100;
            };
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(blank.kind() == Questions.Kind.NAME || blank.kind() == Questions.Kind.CHOICE, false)
                    .hint(width, SWT.DEFAULT)
                    .applyTo(text);
            text.addListener(SWT.Modify, event -> {
                if (!showing) {
                    typed.put(blank.id(), text.getText());
                    changed.run();
                }
            });
            text.addListener(SWT.FocusIn, event -> {
                text.selectAll();
                unfold();
            });
            text.addListener(SWT.FocusOut, event -> text.clearSelection());
            if (blank.site().isPresent()) {
                Completion.attach(
                        text,
                        () -> row.blanks().get(texts.indexOf(text)).site().map(site -> new FormulaHelp(session, site)));
            }
            wire.accept(text);
            return text;
        }

        private Table choices(Text text) {
            Table table =
                    Ui.named(new Table(canvas, SWT.BORDER | SWT.FULL_SELECTION), "card-choices", Ui.show(row.label()));
            table.setFont(text.getFont());
            table.setVisible(false);
            table.setCursor(table.getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
            Ui.onDispose(text, table::dispose);
            table.addListener(SWT.Selection, event -> take(table.getSelectionIndex()));
            table.addListener(SWT.MouseUp, event -> text.setFocus());
            text.addListener(SWT.KeyDown, event -> {
                if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                    event.doit = false;
                    take(row.blanks().get(0).chosen() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1));
                }
            });
            text.addListener(SWT.Traverse, event -> {
                Blank blank = row.blanks().get(0);
                boolean leaves = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
                // A part of a name gives way to the entry that it has chosen.
                if (leaves && !blank.choices().contains(blank.text())) {
                    take(blank.chosen());
                }
            });
            wire.accept(table);
            return table;
        }

        private void take(int index) {
            List<String> choices = row.blanks().get(0).choices();
            if (index >= 0 && index < choices.size()) {
                texts.get(0).setText(choices.get(index));
                texts.get(0).selectAll();
            }
        }

        /** Only the choice that has the cursor shows its list. */
        private void unfold() {
            for (Line line : lines.values()) {
                line.list.ifPresent(table -> table.setVisible(line == this));
            }
        }

        void show(Row next) {
            row = next;
            label.setText(Ui.literal(Ui.show(next.label())));
            after.ifPresent(words -> words.setText(Ui.literal(Ui.show(next.after()))));
            for (int i = 0; i < texts.size(); i++) {
                String text = next.blanks().get(i).text();
                if (!text.equals(texts.get(i).getText())) {
                    texts.get(i).setText(text);
                }
            }
            list.ifPresent(table -> list(table, next.blanks().get(0)));
        }

        private void list(Table table, Blank blank) {
            if (!blank.choices().equals(table.getData())) {
                table.setData(blank.choices());
                table.removeAll();
                blank.choices().forEach(choice -> new TableItem(table, SWT.NONE).setText(choice));
            }
            if (blank.chosen() != table.getSelectionIndex()) {
                table.setSelection(blank.chosen());
            }
        }
    }
}
