package org.heartwood.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** The notices of a library's import, as the table {@code notices.csv} of its file. */
final class NoticeTable {
    static final String NAME = "notices";
    static final String HEADINGS = "kind,rule,element,row,column,place_zh,place_en,message_zh,message_en";

    private NoticeTable() {}

    static Object[] cells(Notice notice) {
        Place place = notice.place();
        return new Object[] {
            Keys.of(notice.kind()),
            notice.rule(),
            place.element(),
            place.row(),
            place.column(),
            place.text().in(Locale.CHINESE),
            place.text().in(Locale.ENGLISH),
            notice.message().in(Locale.CHINESE),
            notice.message().in(Locale.ENGLISH)
        };
    }

    static List<Notice> read(Container file) throws InputException {
        List<Notice> notices = new ArrayList<>();
        if (file.names().contains(NAME + ".csv")) {
            LibraryFile.each(
                    file,
                    NAME,
                    row -> notices.add(new Notice(
                            Keys.find(Notice.Kind.values(), row.get("kind")).orElseThrow(),
                            row.get("rule"),
                            new Place(
                                    row.get("element"),
                                    null,
                                    Integer.parseInt(row.get("row")),
                                    row.get("column"),
                                    Message.of(""),
                                    LibraryFile.text(row, "place")),
                            LibraryFile.text(row, "message"))));
        } else {
            // Format 1 lists only what was skipped.
            LibraryFile.each(
                    file,
                    "skipped",
                    row -> notices.add(new Notice(
                            Notice.Kind.SKIPPED,
                            LibraryDraft.SKIPPED,
                            Place.ofFile(row.get("subject")),
                            LibraryFile.text(row, "reason"))));
        }
        return notices;
    }
}
