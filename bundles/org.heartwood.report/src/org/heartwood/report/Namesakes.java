package org.heartwood.report;

import java.util.HashMap;
import java.util.Map;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;

/** Tells apart the lines that have one name in several processes. */
final class Namesakes {
    /** The processes' names, by the ids of such lines. */
    private final Map<String, String> processes = new HashMap<>();

    Namesakes(Inventory study) {
        Map<String, Map<String, String>> byName = new HashMap<>();
        study.processes()
                .forEach(process -> process.lines()
                        .forEach(line -> byName.computeIfAbsent(line.name(), name -> new HashMap<>())
                                .put(line.id(), process.name())));
        byName.values().stream()
                .filter(alike -> alike.values().stream().distinct().count() > 1)
                .forEach(processes::putAll);
        Map<String, String> elementary = new HashMap<>();
        study.processes()
                .forEach(process -> process.lines().stream()
                        .filter(Namesakes::isElementaryGas)
                        .forEach(line -> elementary.put(line.id(), process.name())));
        if (elementary.keySet().stream().anyMatch(processes::containsKey)) {
            processes.putAll(elementary);
        }
    }

    /** These all get their process's name if one does. One without would seem to be the sum over all processes. */
    static boolean isElementaryGas(Entry line) {
        return line.type().isGas() && line.has(Field.COMPARTMENT);
    }

    boolean has(String id) {
        return processes.containsKey(id);
    }

    /** A name that is given to the line of that id, with its process where it needs one. */
    Message placed(Message name, String id) {
        return has(id) ? Draft.placed(name, processes.get(id)) : name;
    }
}
