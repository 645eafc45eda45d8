package org.heartwood.core.result;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Origin;
import org.heartwood.core.text.Message;

/**
 * Where a finding is.
 *
 * @param element the id of the line, output, process, parameter or study; "" for the file as a whole
 * @param row in a sheet, or 0
 * @param column its letter in a sheet, or ""
 * @param path the process and the name
 * @param text all of it in words, with the file
 */
public record Place(String element, @Nullable Field field, int row, String column, Message path, Message text) {

    public static Place of(
            String file, int row, Origin.@Nullable Column column, @Nullable Field field, String element, Message path) {
        Message text = locale -> {
            String where = parts(file, row, column, field).stream()
                    .map(part -> part.in(locale))
                    .collect(Collectors.joining(Message.isChinese(locale) ? "，" : ", "));
            String what = path.in(locale);
            return what.isEmpty() || where.isEmpty() ? where + what : where + " [" + what + "]";
        };
        return new Place(element, field, row, column == null ? "" : column.letter(), path, text);
    }

    private static List<Message> parts(String file, int row, Origin.@Nullable Column column, @Nullable Field field) {
        List<Message> parts = new ArrayList<>();
        if (!file.isEmpty()) {
            parts.add(Message.of(file));
        }
        if (row > 0) {
            parts.add(TEXT.get("place.row", row));
        }
        if (column != null) {
            parts.add(TEXT.get("place.column", column.letter(), column.heading()));
        } else if (field != null) {
            parts.add(TEXT.get(row > 0 ? "place.absent-column" : "place.field", field.heading()));
        }
        return parts;
    }

    public static Place ofFile(String file) {
        return of(file, 0, null, null, "", Message.of(""));
    }
}
