package org.heartwood.tests;

import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.JsonLdArchive.from;
import static org.heartwood.tests.JsonLdArchive.in;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.heartwood.tests.Sheets.ISO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * The fixture of simulations on a database. In the usual one a kg of veneer takes 2 kg of resin (GSD 1.5), and a kg of resin emits
 * 3 kg of CO2 (GSD 1.2) and 0.01 kg of SO2 (certain). The tolerances are about four standard errors.
 */
abstract class SampledDatabase {
    static final int RUNS = 40_000;
    static final double LINK = Math.log(1.5);
    static final double CO2 = Math.log(1.2);
    static final String VENEER = "Mill,material,veneer,1,kg,factor=db:peeling";

    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    static String spread(String kind, String parameters) {
        return ",'uncertainty':{'distributionType':'%s_DISTRIBUTION',%s}".formatted(kind, parameters);
    }

    static String gsd(double gsd) {
        return spread("LOG_NORMAL", "'geomSd':" + gsd);
    }

    static String listed(String name) throws InputException {
        return Sheets.installation()
                .catalog()
                .method("traci-2.1")
                .flows()
                .find(name, "air")
                .get(0)
                .id();
    }

    void store(String ofLink, double co2, String ofCo2) throws Exception {
        String sulfur = listed("Sulfur dioxide");
        String carbon = listed("Carbon dioxide");
        new JsonLdArchive()
                .flow(sulfur, "ELEMENTARY_FLOW", ",'name':'Sulfur dioxide','category':'Emission to air'")
                .flow(carbon, "ELEMENTARY_FLOW", ",'name':'Carbon dioxide','category':'Emission to air'")
                .process("gluing", "", reference("resin", 1), out(carbon, co2, ofCo2), out(sulfur, 0.01))
                .process("peeling", "", reference("veneer", 1), in("resin", 2, from("gluing") + ofLink))
                .process("coring", "", reference("cores", 1), out(carbon, 2))
                .store(folder);
    }

    void storeUsual() throws Exception {
        store(gsd(1.5), 3, gsd(1.2));
    }

    Path sheet(String lines) throws Exception {
        return Files.writeString(folder.resolve("mill.csv"), Sheets.csv("Mill,product,board,1,kg\n" + lines));
    }

    static Commands.Outcome command(Path file, Object... more) {
        return succeed(
                Stream.concat(Stream.of("simulate", file, "--standard", ISO, "--runs", RUNS), Arrays.stream(more))
                        .toArray());
    }

    static JsonNode simulate(Path file, Object... more) throws Exception {
        return command(
                        file,
                        Stream.concat(Stream.of("--format", "json"), Arrays.stream(more))
                                .toArray())
                .json();
    }

    static JsonNode impact(JsonNode json, String variant, String key) {
        for (JsonNode impact : json.at("/variants/" + variant + "/impacts")) {
            if (impact.get("indicator").asText().equals(key)) {
                return impact;
            }
        }
        throw new AssertionError(key);
    }

    static void assertNear(double expected, JsonNode actual, double relative) {
        assertTrue(actual.isNumber(), actual::toString);
        assertEquals(expected, actual.asDouble(), relative * Math.abs(expected));
    }

    static void assertLognormal(double median, double sigma, JsonNode drawn) {
        double mean = median * Math.exp(sigma * sigma / 2);
        assertNear(median, drawn.get("median"), 0.025 * sigma);
        assertNear(mean, drawn.get("mean"), 0.025 * sigma);
        assertNear(mean * Math.sqrt(Math.expm1(sigma * sigma)), drawn.get("sd"), 0.03);
        assertNear(median * Math.exp(-1.96 * sigma), drawn.get("p2_5"), 0.06 * sigma);
        assertNear(median * Math.exp(1.96 * sigma), drawn.get("p97_5"), 0.06 * sigma);
    }
}
