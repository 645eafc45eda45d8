package org.heartwood.tests;

import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.program;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.complete;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.Exporter;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * openLCA's own library calculates our exports to our results, and we calculate its product systems to its results. It runs
 * once, in a JVM of its own: tests/openlca/Witness.java. {@code -Dseeds=100} tries more systems.
 */
@SideBySide
class OpenLcaWitnessTest {
    private static final int SEEDS = Integer.getInteger("seeds", 10);
    private static final List<String> EXAMPLES =
            List.of("wardrobe", "chair", "container-floor", "copy-paper", "bamboo-flooring", "shelf-to-grave");

    /** With its materials left out, the depot's pallets count only where the delivery draws on it. */
    private static final String TWO_STAGES = """
            Works,product,thing,1,kg
            Works,input,handling,2,h
            Depot,product,handling,1,h
            Depot,material,pallets,1,kg,factor=10
            Depot,emission,CO2,1,kg
            Delivery,downstream,thing,1,kg,stage=distribution
            Delivery,input,handling,3,h""";

    /** Its treatment, stated as databases do, and its second output are each a study's product. */
    private static final String INCINERATOR = """
            Fire,treatment,offcuts,-2,t,price=30,allocation=economic
            Fire,product,heat,20,GJ,price=7
            Fire,waste,offcuts,100,kg
            Fire,emission,CO2,400,kg""";

    private static final String UPTAKE = """
            Farm,product,grain,1,kg
            Farm,emission,CO2,20,kg
            Farm,emission,Carbon dioxide to soil or biomass stock,3000,g,compartment=soil
            Farm,resource,carbon dioxide (land use change),5,kg,compartment=air""";

    @TempDir
    static Path folder;

    private static final Map<String, Inventory> STUDIES = new LinkedHashMap<>();
    private static final Map<String, String> REMARKS = new HashMap<>();
    private static JsonNode witnessed;

    @BeforeAll
    static void askOpenLca() throws Exception {
        String java = program(folder, CHECKOUT.resolve("releng/openlca")).strip();
        Files.createDirectories(folder.resolve("ours"));
        Files.createDirectories(folder.resolve("theirs"));
        for (String name : EXAMPLES) {
            export(name, CATALOG.read(example(name + ".lca")));
        }
        export(
                "two-stages",
                Sheets.read(TWO_STAGES).withStudy(Field.STANDARD, ISO).withStudy(Field.STAGES_LEFT_OUT, "materials"));
        export("uptake", Sheets.read(UPTAKE).withStudy(Field.STANDARD, ISO));
        for (String product : List.of("offcuts", "heat")) {
            export(product, CALCULATOR.scoped(Sheets.read(INCINERATOR), new Request(ISO, product, "", "")));
        }
        for (int seed = 0; seed < SEEDS; seed++) {
            String recycling =
                    List.of("cut-off", "substitution", "50:50", "cff").get(seed / 2 % 4);
            export(
                    "random-" + seed,
                    CALCULATOR.scoped(
                            Sheets.read(RandomModels.rows(seed)).withStudy(Field.RECYCLING_METHOD, recycling),
                            new Request(ISO, "flow 0.0", seed % 2 == 0 ? "" : "250 g", "")));
        }
        program(
                folder,
                java,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                CHECKOUT.resolve(".build/openlca") + "/*",
                CHECKOUT.resolve("tests/openlca/Witness.java"),
                folder,
                SEEDS);
        witnessed = new ObjectMapper().readTree(folder.resolve("results.json").toFile());
    }

    private static void export(String name, Inventory study) throws Exception {
        Result result = complete(CALCULATOR.calculate(study, Request.AS_STUDIED));
        Exporter.Export export =
                Sheets.installation().exporters().get("openlca").export(CATALOG, study, result, "zip", Locale.ENGLISH);
        Files.write(folder.resolve("ours/" + name + ".zip"), export.content());
        STUDIES.put(name, study);
        REMARKS.put(name, Message.list(export.omitted()).in(Locale.ENGLISH));
    }

    static Stream<String> ours() {
        return STUDIES.keySet().stream();
    }

    static IntStream theirs() {
        return IntStream.range(0, SEEDS);
    }

    private static void assertAgrees(Inventory study, JsonNode bySet) throws Exception {
        assertTrue(bySet.has(""));
        for (var set : bySet.properties()) {
            double expected = set.getValue().asDouble();
            Result result = complete(CALCULATOR.calculate(study, Request.AS_STUDIED.inVariant(set.getKey())));
            assertTrue(expected != 0);
            assertEquals(expected, result.figures().gross(), 1e-9 * Math.abs(expected), set.getKey());
        }
    }

    private static Inventory imported(String zip) throws Exception {
        Path study = folder.resolve(zip.replace(".zip", ".lca"));
        succeed("import", folder.resolve(zip), "-o", study);
        return CATALOG.read(study);
    }

    @ParameterizedTest
    @MethodSource("ours")
    void openLcaCalculatesOurExportToOurResult(String name) throws Exception {
        JsonNode bySet = witnessed.path(name + ".zip");
        assertAgrees(STUDIES.get(name), bySet);
        assertAgrees(STUDIES.get(name), witnessed.path(name + ".zip in use"));
        if (name.startsWith("random")) {
            assertFalse(
                    REMARKS.get(name).matches("(?s).*(do not follow|written as numbers|Variants that).*"),
                    REMARKS.get(name));
            assertEquals(1 + STUDIES.get(name).variants().size(), bySet.size());
        }
    }

    @ParameterizedTest
    @MethodSource("ours")
    void ourExportComesBackWithTheSameResult(String name) throws Exception {
        assertAgrees(imported("ours/" + name + ".zip"), witnessed.path(name + ".zip"));
    }

    @Test
    void openLcaGivesTheFiguresThatWereWorkedOutByHand() {
        // 2 h × 1 kg in production, and 3 h × (10 + 1) kg in distribution.
        assertEquals(35, witnessed.path("two-stages.zip").path("").asDouble(), 1e-9);
        assertEquals(20 - 3 - 5, witnessed.path("uptake.zip").path("").asDouble(), 1e-9);
        // The treatment bears 60 / 200 of 400 kg and of 0.1 t of itself, and the heat the rest.
        double perTonne = 120 / (2 - 0.03);
        assertEquals(perTonne, witnessed.path("offcuts.zip").path("").asDouble(), 1e-9);
        assertEquals(
                0.7 * (400 + 0.1 * perTonne) / 20,
                witnessed.path("heat.zip").path("").asDouble(),
                1e-9);
    }

    @ParameterizedTest
    @MethodSource("theirs")
    void weCalculateItsProductSystemToItsResult(int seed) throws Exception {
        JsonNode bySet = witnessed.path("system-" + seed + ".zip");
        assertEquals(2, bySet.size());
        assertAgrees(imported("theirs/system-" + seed + ".zip"), bySet);
    }
}
