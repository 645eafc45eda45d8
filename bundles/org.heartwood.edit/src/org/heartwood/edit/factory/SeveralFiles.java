package org.heartwood.edit.factory;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Notice;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;

/** The ledgers and output tables of one import, taken together so that nothing counts twice without a word. */
final class SeveralFiles {
    private static final String DAY = "\\d{4}-\\d\\d-\\d\\d";

    /** Meters are read on other days than the stock is counted, so one year's files may span a little more. */
    private static final int MOST_MONTHS = 13;

    private SeveralFiles() {}

    /** Two workshops or two half-years make one period, and their meters add up. Two years do not. */
    static void joinMeters(Draft draft, List<Inventory> files) throws InputException {
        Set<String> earlier = new HashSet<>();
        for (Inventory file : files) {
            List<Entry> meters = ofPlant(file, ProcessEntry::lines);
            List<String> again = meters.stream()
                    .filter(meter -> earlier.contains(Rows.key(meter)))
                    .map(Entry::name)
                    .distinct()
                    .toList();
            if (!again.isEmpty()) {
                draft.say(
                        Notice.Kind.ASSUMED,
                        "factory.meter-twice",
                        file.origin().file(),
                        again);
            }
            meters.forEach(meter -> earlier.add(Rows.key(meter)));
        }
        List<Inventory> dated = files.stream()
                .filter(file -> file.processes().stream().anyMatch(process -> process.is(ProcessRole.PLANT)))
                .filter(file -> day(file, Field.PERIOD_START).matches(DAY)
                        && day(file, Field.PERIOD_END).matches(DAY))
                .toList();
        if (dated.size() > 1) {
            Inventory first = Collections.min(dated, Comparator.comparing(file -> day(file, Field.PERIOD_START)));
            Inventory last = Collections.max(dated, Comparator.comparing(file -> day(file, Field.PERIOD_END)));
            String start = day(first, Field.PERIOD_START);
            String end = day(last, Field.PERIOD_END);
            boolean alike = dated.stream()
                    .allMatch(file -> day(file, Field.PERIOD_START).equals(start));
            if (!alike && LocalDate.parse(end).isAfter(LocalDate.parse(start).plusMonths(MOST_MONTHS))) {
                throw new InputException(FactoryMessages.TEXT.get(
                        "factory.two-years",
                        first.origin().file(),
                        start,
                        last.origin().file(),
                        end));
            }
            draft.study = draft.study.with(Field.PERIOD_START, start).with(Field.PERIOD_END, end);
        }
    }

    /** Of a model that several tables have, the last table's row. */
    static List<Entry> outputs(Draft draft, List<Inventory> files) {
        List<Entry> outputs = new ArrayList<>();
        for (Inventory file : files) {
            List<Entry> rows = ofPlant(file, ProcessEntry::outputs);
            Set<String> keys = rows.stream().map(Rows::key).collect(Collectors.toSet());
            if (outputs.removeIf(row -> keys.contains(Rows.key(row)))) {
                draft.say(
                        Notice.Kind.ASSUMED,
                        "factory.output-twice",
                        file.origin().file());
            }
            outputs.addAll(rows);
        }
        return outputs;
    }

    private static String day(Inventory file, Field field) {
        return file.study().get(field);
    }

    private static List<Entry> ofPlant(Inventory file, Function<ProcessEntry, List<Entry>> part) {
        return file.processes().stream()
                .filter(process -> process.is(ProcessRole.PLANT))
                .flatMap(process -> part.apply(process).stream())
                .toList();
    }
}
