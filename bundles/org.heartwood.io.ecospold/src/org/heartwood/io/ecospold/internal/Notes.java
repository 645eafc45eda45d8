package org.heartwood.io.ecospold.internal;

import static org.heartwood.io.ecospold.internal.EcoSpoldReader.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;

/** What is to be said of one activity: notices for the import's report, and remarks for its factors' cautions. */
final class Notes {
    final List<DataSet.Remark> remarks = new ArrayList<>();
    private final Notices notices;
    private final Place place;

    Notes(Notices notices, String file, Message activity) {
        this.notices = notices;
        place = Place.of(file, 0, null, null, "", activity);
    }

    /** {@code rule} is also the key of the message. */
    void assumed(String rule, Object... arguments) {
        notices.assumed("ecospold." + rule, place, TEXT.get(rule, arguments));
    }

    void skipped(String rule, Message reason) {
        notices.skipped("ecospold." + rule, place, reason);
    }

    void doubt(Doubt doubt, String subject) {
        remarks.add(new DataSet.Remark(doubt, subject));
    }
}
