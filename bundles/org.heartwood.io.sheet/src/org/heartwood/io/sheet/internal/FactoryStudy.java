package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.SoldEnergy;
import org.heartwood.core.text.Names;

/** The study that a factory's file is read into. It keeps the names of processes apart, and each entry with its worksheet. */
final class FactoryStudy {
    static final String PIECE = "piece";

    private final InventoryBuilder study;
    private final Set<String> names = new HashSet<>();
    private final Map<ProcessRole, InventoryBuilder.ProcessBuilder> shared = new EnumMap<>(ProcessRole.class);

    /** The worksheets that each process is read from. */
    private final Map<InventoryBuilder.ProcessBuilder, Set<String>> sources = new HashMap<>();

    private final List<SoldEnergy> sold = new ArrayList<>();
    private @Nullable Origin current;

    FactoryStudy(InventoryBuilder study) {
        this.study = study;
    }

    /** Takes the first of the names that is free, or else numbers the last. */
    String reserve(List<String> candidates) {
        String last = candidates.get(candidates.size() - 1);
        return Stream.concat(
                        candidates.stream(), Stream.iterate(2, copy -> copy + 1).map(copy -> last + " (" + copy + ")"))
                .filter(name -> names.add(Names.key(name)))
                .findFirst()
                .orElseThrow();
    }

    /** {@code name} has been reserved. */
    InventoryBuilder.ProcessBuilder process(String name, ProcessRole role, int row) {
        InventoryBuilder.ProcessBuilder process = study.process(name, row);
        process.set(Field.ROLE, role.key());
        return readHere(process);
    }

    private InventoryBuilder.ProcessBuilder readHere(InventoryBuilder.ProcessBuilder process) {
        Origin origin = current;
        if (origin != null) {
            sources.computeIfAbsent(process, absent -> new HashSet<>()).add(origin.file());
        }
        return process;
    }

    void sold(SoldEnergy energy) {
        sold.add(energy);
    }

    /** Each process keeps what was assumed on its worksheets, for its report to disclose. */
    void keep(Remarks remarks) {
        Map<Set<String>, String> readings = new HashMap<>();
        sources.forEach((process, sheets) -> {
            String rules = readings.computeIfAbsent(sheets, absent -> String.join(" ", remarks.readings(sheets)));
            if (process == shared.get(ProcessRole.PLANT)) {
                rules = Stream.concat(Stream.of(rules), sold.stream().map(SoldEnergy::reading))
                        .collect(Collectors.joining(" "))
                        .strip();
            }
            if (!rules.isEmpty()) {
                process.set(Field.READINGS, rules);
            }
        });
    }

    /** The file's one process of the plant, or of delivery. */
    InventoryBuilder.ProcessBuilder the(ProcessRole role, Locale language, int row) {
        return readHere(shared.computeIfAbsent(
                role,
                key -> process(reserve(List.of(TEXT.get("factory." + role.key()).in(language))), role, row)));
    }

    /** Says where the entries that follow are read. */
    void from(Origin origin) {
        if (origin != current) {
            current = origin;
            study.origin(origin);
        }
    }

    /** Leaves out the fields that are blank. */
    static void add(InventoryBuilder.ProcessBuilder process, EntryType type, Map<Field, String> fields, int row) {
        fields.values().removeIf(String::isEmpty);
        process.add(type, fields, List.of(), List.of(), row);
    }

    static Map<Field, String> fields(String name, String amount, String unit) {
        return new EnumMap<>(Map.of(Field.NAME, name, Field.AMOUNT, amount, Field.UNIT, unit));
    }
}
