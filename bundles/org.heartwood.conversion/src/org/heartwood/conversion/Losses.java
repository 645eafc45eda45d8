package org.heartwood.conversion;

import static org.heartwood.conversion.ModelFile.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Message;

/** Keeps the damaged parts of a file on its study, as lines that are faults until the user deletes them. */
record Losses(List<Notice> damage, Locale locale) {
    /** One more line stands for all further ones. */
    private static final int MOST_APART = 20;

    /** The lines go to the process of the study's product. */
    Inventory keptIn(Inventory study) {
        if (damage.isEmpty()) {
            return study;
        }
        String product = study.study().get(Field.PRODUCT);
        ProcessEntry maker = study.processes().stream()
                .filter(process -> process.outputs().stream()
                        .anyMatch(output -> output.id().equals(product)))
                .findFirst()
                .orElse(study.processes().get(0));
        List<Entry> lines = new ArrayList<>(maker.lines());
        for (Notice part : damage.subList(0, Math.min(MOST_APART, damage.size()))) {
            lines.add(line(
                    lines.size(),
                    TEXT.get("lost", name(part.place())),
                    TEXT.get("model.reason", part.place().text(), part.message())));
        }
        if (damage.size() > MOST_APART) {
            lines.add(
                    line(lines.size(), TEXT.get("lost.more", damage.size() - MOST_APART), TEXT.get("lost.more-note")));
        }
        var marked = new ProcessEntry(maker.entry(), maker.outputs(), lines);
        return study.withProcesses(study.processes().stream()
                .map(process -> process == maker ? marked : process)
                .toList());
    }

    private Message name(Place place) {
        return place.path().in(locale).isEmpty() ? place.text() : place.path();
    }

    private Entry line(int number, Message name, Message note) {
        return Cells.entry(
                "lost" + number,
                EntryType.INPUT,
                new EnumMap<>(Map.of(Field.NAME, name.in(locale), Field.NOTE, note.in(locale))),
                Map.of(Imported.LOST, Field.YES));
    }
}
