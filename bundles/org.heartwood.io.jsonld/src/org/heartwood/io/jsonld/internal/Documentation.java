package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.all;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.heartwood.foreign.ForeignExchange.Quality;

/** What a process says of itself in words, and the quality of its exchanges. */
final class Documentation {
    private static final Set<String> SYSTEM_FIELDS = Set.of("@type", "@id", "@context", "creationDate");

    private Documentation() {}

    /** The headings are made of the fields' names: {@code timeDescription} gives "Time description". */
    static Map<String, String> of(Entities entities, JsonNode process) {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("", process.path("description").asText().strip());
        process.path("processDocumentation").properties().forEach(field -> {
            if (!SYSTEM_FIELDS.contains(field.getKey())) {
                texts.put(heading(field.getKey()), text(field.getValue()));
            }
        });
        if (process.has("dqEntry")) {
            String system = entities.resolve("dq_systems", process.path("dqSystem"))
                    .path("name")
                    .asText();
            texts.put("Data quality", (process.path("dqEntry").asText() + " " + system).strip());
        }
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    private static String heading(String field) {
        String words = field.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? "-" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** An actor or a source is given by its name. */
    private static String text(JsonNode value) {
        if (value.has("name")) {
            return value.path("name").asText().strip();
        }
        if (value.isContainerNode()) {
            return all(value)
                    .map(Documentation::text)
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("; "));
        }
        return value.isTextual() ? value.asText().strip().replace("\r\n", "\n") : "";
    }

    /** The scores whose indicators speak of time, place and technology, if the process's system scores them from 1 to 5. */
    static Quality quality(Entities entities, JsonNode process, JsonNode exchange) {
        String entry = exchange.path("dqEntry").asText().strip();
        if (entry.isEmpty()) {
            return Quality.NONE;
        }
        JsonNode system = entities.resolve("dq_systems", process.path("exchangeDqSystem"));
        String[] scores = entry.replaceAll("[()\\s]", "").split(";");
        ToIntFunction<String> about = word -> all(system.path("indicators"))
                .filter(indicator ->
                        indicator.path("name").asText().toLowerCase(Locale.ROOT).contains(word))
                .filter(indicator -> indicator.path("scores").size() == 5)
                .mapToInt(indicator -> indicator.path("position").asInt() - 1)
                .filter(at -> at >= 0 && at < scores.length && scores[at].matches("[1-5]"))
                .map(at -> Integer.parseInt(scores[at]))
                .findFirst()
                .orElse(0);
        return new Quality(
                about.applyAsInt("temporal"), about.applyAsInt("geograph"), about.applyAsInt("technolog"), entry);
    }
}
