package org.heartwood.io.pact.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import java.util.TreeMap;
import org.heartwood.core.Limit;
import org.heartwood.core.text.Messages;

/** What reading and writing share. */
final class Pact {
    static final Messages TEXT = new Messages(Pact.class);
    static final ObjectMapper JSON = new ObjectMapper(new JsonFactory()
            .setStreamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth((int) Limit.DEPTH.most())
                    .build()));
    /** Its declared units, as we spell them. */
    static final Map<String, String> UNITS = new TreeMap<>(Map.of(
            "kilogram",
            "kg",
            "liter",
            "L",
            "cubic meter",
            "m3",
            "kilowatt hour",
            "kWh",
            "megajoule",
            "MJ",
            "ton kilometer",
            "t*km",
            "square meter",
            "m2",
            "piece",
            "piece",
            "hour",
            "h",
            "megabit second",
            "Mbit*s"));

    private Pact() {}
}
