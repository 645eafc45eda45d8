package org.heartwood.conversion;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/**
 * What an imported line referred to, which the import could not link. It is kept in the line's properties, and stays there
 * once the line has a factor or a provider. Until then the line is open, and has the finding of any line without a factor.
 *
 * @param database "" if the file names none
 * @param name of the process; that of the product if the file names none
 * @param unit the product's, as the file spells it
 * @param id of the process in that database, or ""
 * @param flow the id of the product in the file
 * @param negated whether the file has a negative input, which is waste only if its provider turns out to be a treatment
 */
public record OpenLine(
        String database,
        String name,
        String product,
        String location,
        String unit,
        String id,
        String flow,
        boolean negated) {
    private static final String PREFIX = Imported.REFERENCE;

    /** What the line referred to, whether or not it has been linked since. */
    public static Optional<OpenLine> of(Entry line) {
        if (!line.properties().containsKey(PREFIX + "name")) {
            return Optional.empty();
        }
        return Optional.of(new OpenLine(
                get(line, "database"),
                get(line, "name"),
                get(line, "product"),
                get(line, "location"),
                get(line, "unit"),
                get(line, "id"),
                get(line, "flow"),
                !get(line, "negated").isEmpty()));
    }

    public static boolean isOpen(Entry line) {
        return !line.has(Field.FACTOR) && !line.has(Field.PROVIDER) && of(line).isPresent();
    }

    private static String get(Entry line, String key) {
        return line.properties().getOrDefault(PREFIX + key, "");
    }

    /** As reports and lists name it. */
    public String words() {
        return Stream.of(name, location, unit, database)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" | "));
    }

    public Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>();
        Map.of("database", database, "product", product, "location", location, "unit", unit, "id", id, "flow", flow)
                .forEach((key, value) -> {
                    if (!value.isEmpty()) {
                        properties.put(PREFIX + key, value);
                    }
                });
        if (negated) {
            properties.put(PREFIX + "negated", Field.YES);
        }
        properties.put(PREFIX + "name", name);
        return properties;
    }
}
