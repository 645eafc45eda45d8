package org.heartwood.tests;

import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heartwood.core.InputException;

/** A small JSON-LD 2 archive, written with single quotes. Its flows are in kg, and its figures are illustrative. */
final class JsonLdArchive {
    final Map<String, byte[]> files = new LinkedHashMap<>();

    JsonLdArchive() {
        files.put("openlca.json", utf8("{\"schemaVersion\": 2}"));
        add(
                "unit_groups",
                "masses",
                "'units':[{'@id':'kg','name':'kg','conversionFactor':1,'isRefUnit':true},{'@id':'t','name':'t','conversionFactor':1000}]");
        add("flow_properties", "Mass", "'unitGroup':{'@id':'masses'}");
        flow("CO2", "ELEMENTARY_FLOW", ",'name':'Carbon dioxide, fossil','category':'Emission to air'");
        flow("offcuts", "WASTE_FLOW", "");
        for (String product : new String[] {"veneer", "cores", "resin"}) {
            flow(product, "PRODUCT_FLOW", "");
        }
    }

    /** Its name is its id, unless the fields give another. */
    JsonLdArchive add(String folder, String id, String fields) {
        files.put(
                folder + "/" + id + ".json",
                utf8("{'@id':'%s','name':'%1$s',%s}".formatted(id, fields).replace('\'', '"')));
        return this;
    }

    JsonLdArchive flow(String id, String type, String more) {
        return add(
                "flows",
                id,
                "'flowType':'%s','flowProperties':[{'flowProperty':{'@id':'Mass'},'conversionFactor':1,'isRefFlowProperty':true}]%s"
                        .formatted(type, more));
    }

    /** {@code more} is empty, or fields that each follow a comma. */
    JsonLdArchive process(String id, String more, String... exchanges) {
        return add("processes", id, "'exchanges':[" + String.join(",", exchanges) + "]" + more);
    }

    static String out(String flow, double amount, String more) {
        return "{'flow':{'@id':'%s'},'amount':%s%s}".formatted(flow, amount, more);
    }

    static String out(String flow, double amount) {
        return out(flow, amount, "");
    }

    static String in(String flow, double amount, String more) {
        return out(flow, amount, ",'isInput':true" + more);
    }

    static String reference(String flow, double amount) {
        return out(flow, amount, ",'isQuantitativeReference':true,'isRefFlow':true");
    }

    static String from(String provider) {
        return ",'defaultProvider':{'@id':'" + provider + "'}";
    }

    /** Imports it as "db", and gives the report. */
    JsonNode store(Path folder, Object... options) throws IOException {
        return Databases.load(Commands.zip(folder.resolve("db.zip"), files), options);
    }

    /** NaN stands for no factor. The doubts are in the order of their listing, with spaces between them. */
    static void assertFactor(String id, double kilograms, String doubts) throws IOException {
        JsonNode factor = Databases.factors().get(id);
        assertEquals(kilograms, factor.get("kgCO2e").asDouble(Double.NaN), 1e-9, id);
        assertEquals(
                doubts,
                factor.get("doubts").toString().replaceAll("[\\[\\]\"]", "").replace(',', ' '),
                id);
    }

    /** The notices that are stored with "db". */
    static String notices() throws IOException, InputException {
        return utf8(Commands.unzip(installation().folder().path().resolve("libraries/db.hwl"))
                .get("notices.csv"));
    }
}
