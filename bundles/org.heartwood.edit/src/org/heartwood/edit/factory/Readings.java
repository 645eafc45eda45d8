package org.heartwood.edit.factory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.SoldEnergy;

/** Keeps {@link Field#READINGS} true of the files that each process comes from at present. */
final class Readings {
    /** What is assumed in joining files. It belongs to no worksheet, so the models keep it until the period changes. */
    private static final Set<String> OF_JOINING = Set.of(
            "factory.inbound-hauled",
            "factory.inbound-shared",
            "factory.inbound-unplaced",
            "factory.two-masses",
            "factory.meter-twice",
            "factory.output-twice");

    private final Map<Draft.Process, Set<String>> read = new HashMap<>();

    /** @param file the process of a file that updates the study's */
    void add(Draft.Process process, Entry file) {
        rules(file).forEach(read.computeIfAbsent(process, absent -> new TreeSet<>())::add);
    }

    /** A file replaces the readings of its process. But the plant is made of several files, so within a period its readings add up. */
    void keep(Draft draft, boolean newPeriod) {
        List<String> joined = draft.notices.stream()
                .map(Finding::rule)
                .filter(OF_JOINING::contains)
                .toList();
        for (Draft.Process process : draft.processes) {
            boolean replaced = read.containsKey(process) && (newPeriod || !process.is(ProcessRole.PLANT));
            Set<String> kept = new TreeSet<>(read.getOrDefault(process, Set.of()));
            List<String> soldAnew = kept.stream().flatMap(Readings::soldMeter).toList();
            rules(process.entry)
                    .filter(rule -> soldMeter(rule).noneMatch(soldAnew::contains))
                    .filter(rule -> OF_JOINING.contains(rule) ? !newPeriod : !replaced)
                    .forEach(kept::add);
            if (process.is(ProcessRole.MODEL)) {
                kept.addAll(joined);
            }
            process.entry = process.entry.with(Field.READINGS, String.join(" ", kept));
        }
    }

    private static Stream<String> soldMeter(String reading) {
        return SoldEnergy.parse(reading).map(SoldEnergy::name).stream();
    }

    private static Stream<String> rules(Entry process) {
        return Stream.of(process.get(Field.READINGS).split(" ")).filter(rule -> !rule.isEmpty());
    }
}
