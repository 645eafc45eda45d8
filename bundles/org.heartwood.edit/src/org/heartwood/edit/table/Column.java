package org.heartwood.edit.table;

import static org.heartwood.edit.table.TableMessages.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.edit.Cell;

/** A column of the inventory table. */
public sealed interface Column {
    /** The typed columns, and then the calculated ones. */
    static List<Column> all() {
        return Stream.<Column>concat(Cell.ALL.stream().map(Input::new), Arrays.stream(Figure.values()))
                .toList();
    }

    static List<Column> ofPlugins(List<PluginField> fields) {
        return Cell.of(fields).stream().map(Column::of).toList();
    }

    static Column of(Cell cell) {
        return new Input(cell);
    }

    static Column of(Field field) {
        return of(Cell.of(field));
    }

    /** Its name in a stored layout. */
    String key();

    Message heading();

    /** Whether it holds numbers, which stand on the right. */
    boolean isNumeric();

    /** In pixels, enough for its usual values. */
    int usualWidth();

    /** A column that is typed in. */
    record Input(Cell cell) implements Column {
        @Override
        public String key() {
            return cell.key();
        }

        @Override
        public Message heading() {
            return cell.heading();
        }

        @Override
        public boolean isNumeric() {
            return cell.field().flatMap(Field::measure).isPresent()
                    || cell.declared()
                            .filter(field -> field.kind() == PluginField.Kind.NUMBER)
                            .isPresent();
        }

        @Override
        public int usualWidth() {
            return cell.field().map(Input::width).orElse(cell.equals(Cell.TYPE) ? 90 : 110);
        }

        private static int width(Field field) {
            return switch (field) {
                case UNIT -> 50;
                case NAME -> 170;
                case VEHICLE -> 260;
                case FACTOR, NOTE -> 250;
                case CODE -> 90;
                case AMOUNT -> 84;
                default -> field.measure().isPresent() || field.isFlag() ? 66 : 130;
            };
        }
    }

    /** A column that is calculated. */
    enum Figure implements Column {
        /** What is bought per declared unit, with the losses. */
        MASS(true, 84),
        FACTOR_VALUE(true, 150),
        FACTOR_SOURCE(false, 260),
        EMISSIONS(true, 92),
        /** Of the footprint; for a line that does not count, the reason. */
        SHARE(true, 140),
        STATUS(false, 150);

        private final boolean numeric;
        private final int width;

        Figure(boolean numeric, int width) {
            this.numeric = numeric;
            this.width = width;
        }

        @Override
        public String key() {
            return "figure." + Keys.of(this);
        }

        @Override
        public Message heading() {
            return TEXT.get(key());
        }

        @Override
        public boolean isNumeric() {
            return numeric;
        }

        @Override
        public int usualWidth() {
            return width;
        }
    }
}
