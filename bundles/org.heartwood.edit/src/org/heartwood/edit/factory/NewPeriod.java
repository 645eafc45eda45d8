package org.heartwood.edit.factory;

import java.util.List;
import org.heartwood.core.result.Notice;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;

/** What the plant still holds of an earlier period, once files of a later one have been merged. */
final class NewPeriod {
    private NewPeriod() {}

    /** @param withOutput whether the files have a table of output */
    static void review(Draft draft, boolean withOutput, String file) {
        draft.the(ProcessRole.PLANT).ifPresent(plant -> {
            if (!withOutput && !plant.outputs.isEmpty()) {
                draft.say(Notice.Kind.ASSUMED, "factory.old-output", file);
            }
            if (plant.lines.stream().noneMatch(Mark.IMPORTED::isOn)) {
                draft.say(Notice.Kind.ASSUMED, "factory.no-meters", file);
            }
            List<Entry> typed = plant.lines.stream()
                    .filter(line -> !Mark.IMPORTED.isOn(line) && !line.has(Field.OFF))
                    .toList();
            String year = draft.study.get(Field.PERIOD_END).split("-", -1)[0];
            for (Entry line : typed) {
                if (!line.has(Field.CERTIFICATE)) {
                    draft.say(Notice.Kind.ASSUMED, "factory.old-line", file, line.name());
                } else if (!line.get(Field.CERTIFICATE_PERIOD).contains(year)) {
                    plant.put(line.with(Field.OFF, Field.YES));
                    draft.say(Notice.Kind.SKIPPED, "factory.old-certificate", file, line.get(Field.CERTIFICATE));
                }
            }
        });
    }
}
