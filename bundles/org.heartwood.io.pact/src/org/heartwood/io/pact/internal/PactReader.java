package org.heartwood.io.pact.internal;

import static org.heartwood.io.pact.internal.Pact.TEXT;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.text.Message;

/** Reads suppliers' footprints as factors: one footprint, a list, an API's answer or an event; of version 3 or 2. */
public final class PactReader implements LibraryReader {
    @Override
    public Message format() {
        return Message.of("PACT");
    }

    private static List<String> documents(Container files) {
        return files.names().stream()
                .filter(name -> name.matches("(?i).*\\.json"))
                .toList();
    }

    @Override
    public boolean accepts(Container files) throws InputException {
        for (String name : documents(files).stream().limit(20).toList()) {
            String text = new String(files.bytes(name), StandardCharsets.ISO_8859_1).replace("\0", "");
            if (text.contains("\"pcf\"") || text.contains("\"pfIds\"")) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void read(Container files, LibraryBuilder library) {
        // The versions of a footprint may come in different files.
        Map<String, List<Received>> versions = new LinkedHashMap<>();
        Map<String, List<String>> successors = new HashMap<>();
        for (String file : documents(files)) {
            for (Received each : received(files, file, library)) {
                versions.computeIfAbsent(each.key(), key -> new ArrayList<>()).add(each);
                each.precedingKeys().stream()
                        .filter(key -> !key.equals(each.key()))
                        .forEach(key -> successors
                                .computeIfAbsent(key, unused -> new ArrayList<>())
                                .add(each.id()));
            }
        }
        versions.forEach((key, all) -> addLatest(
                all, successors.getOrDefault(key, List.of()).stream().distinct().toList(), library));
    }

    /** Those that have an id. A file that fails costs only itself. */
    private static List<Received> received(Container files, String file, LibraryBuilder library) {
        List<Received> found = new ArrayList<>();
        try {
            List<JsonNode> values = parse(files.bytes(file), file);
            List<JsonNode> footprints =
                    values.stream().flatMap(PactReader::footprints).toList();
            if (footprints.isEmpty()) {
                boolean announced = values.stream()
                        .anyMatch(value -> !value.findPath("pfIds").isMissingNode());
                library.skip(file, TEXT.get(announced ? "ids-only" : "empty"));
            }
            footprints.forEach(footprint -> found.add(new Received(file, footprint)));
        } catch (InputException e) {
            library.skip(file, e.text());
        }
        found.stream()
                .filter(each -> each.id().isEmpty())
                .forEach(each -> library.skipped("pact.incomplete", each.place(), TEXT.get("no-field", "id")));
        return found.stream().filter(each -> !each.id().isEmpty()).toList();
    }

    /** A log of answers or events has several values, one after another. */
    private static List<JsonNode> parse(byte[] content, String file) throws InputException {
        try (var parser = Pact.JSON
                .reader()
                .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .createParser(content)) {
            return Pact.JSON.readValues(parser, JsonNode.class).readAll();
        } catch (StreamConstraintsException e) {
            throw new InputException(Limit.DEPTH.refusal(file));
        } catch (IOException e) {
            throw new InputException(TEXT.get("damaged", file));
        }
    }

    /** An answer has its footprints in {@code data}, and an event in {@code data.pfs}. */
    private static Stream<JsonNode> footprints(JsonNode node) {
        if (node.isArray()) {
            return node.valueStream().flatMap(PactReader::footprints);
        }
        if (node.has("pcf") || node.has("productNameCompany")) {
            return Stream.of(node);
        }
        return Stream.of("data", "pfs").filter(node::has).map(node::get).flatMap(PactReader::footprints);
    }

    private static void addLatest(List<Received> versions, List<String> successors, LibraryBuilder library) {
        Received latest = Collections.max(versions, Received.BY_AGE);
        for (Received other : versions) {
            if (Received.BY_AGE.compare(other, latest) < 0) {
                library.skipped("pact.superseded", other.place(), TEXT.get("superseded"));
            } else if (Double.compare(other.value(), latest.value()) != 0
                    || !other.unit().equals(latest.unit())) {
                library.skipped(
                        "pact.conflict",
                        latest.place(),
                        TEXT.get("conflict", latest.value(), latest.unit(), other.value(), other.unit(), other.file()));
                return;
            }
        }
        if (Double.isFinite(latest.value()) && !latest.unit().isEmpty()) {
            library.add(latest.factor(successors, library));
        } else {
            library.skipped("pact.incomplete", latest.place(), latest.fault());
        }
    }
}
