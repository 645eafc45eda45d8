package org.heartwood.conversion;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.text.Names;

/** Tells namesakes apart, since a sheet and a command know a process or a variant by its name. */
final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** The name itself if it is free, else with the place or a number after it. */
    String take(String name, String location) {
        String unique = !location.isEmpty() && taken.contains(Names.key(name)) ? name + " (" + location + ")" : name;
        while (!taken.add(Names.key(unique))) {
            unique = name + " (" + lastNumber.merge(Names.key(name), 2, (last, first) -> last + 1) + ")";
        }
        return unique;
    }
}
