package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is exported reads back, and a catalogue gives what its files give one by one. */
class ExchangeTest {
    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    private static JsonNode json(Object... arguments) throws IOException {
        return succeed(Stream.concat(Arrays.stream(arguments), Stream.of("--format", "json"))
                        .toArray())
                .json();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "chair", "container-floor", "copy-paper", "bamboo-flooring", "shelf-to-grave"})
    void anExampleComesBackFromEachFormat(String name) throws Exception {
        Path study = example(name + ".lca");
        JsonNode own = json("calc", study);
        JsonNode variants = json("compare", study).get("variants");
        for (String file : List.of("zh.xlsx", "en.csv")) {
            assertFalse(succeed(
                            "export",
                            study,
                            "--to",
                            "sheet",
                            "-o",
                            folder.resolve(file),
                            "--lang",
                            file.substring(0, 2))
                    .err()
                    .matches("(?s).*(Read back|读回).*"));
            JsonNode again = json(
                            "compare",
                            folder.resolve(file),
                            "--standard",
                            own.get("standard").asText())
                    .get("variants");
            variants.fieldNames()
                    .forEachRemaining(variant -> assertEquals(
                            variants.get(variant).get("stages"),
                            again.get(variant).get("stages")));
        }
        assertEquals(
                Studies.read(study)
                        .study()
                        .with(Field.PICTURE, "")
                        .with(Field.PRODUCT, "")
                        .fields(),
                CATALOG.read(folder.resolve("zh.xlsx"))
                        .study()
                        .with(Field.PRODUCT, "")
                        .fields());
        assertJsonLdGivesTheGross(study);
    }

    private void assertJsonLdGivesTheGross(Path study) throws IOException {
        JsonNode own = json("calc", study);
        succeed("export", study, "--to", "jsonld", "-o", folder.resolve("s.zip"));
        Databases.load(folder.resolve("s.zip"), "--link", "defaults");
        JsonNode whole = Databases.factors().values().stream()
                .filter(factor -> factor.get("name").equals(own.get("product")))
                .findFirst()
                .orElseThrow();
        assertClose(own.get("gross").asDouble(), whole.get("kgCO2e").asDouble());
    }

    @Test
    void creditsTreatmentsAndBothOutputsOfAProcessComeBackFromJsonLd() throws Exception {
        Path sheet = Files.writeString(folder.resolve("s.csv"), csv("""
                P,product,x,2,kg
                P,input,a,3,kg
                P,input,b,500,g
                P,waste,offcuts,4,kg
                P,export,power,7,kWh
                Saw,product,a,1,t
                Saw,product,b,3,t
                Saw,emission,CH4,9,kg
                Grid,product,power,1,MWh
                Grid,emission,CO2,600,kg
                Fire,treatment,offcuts,1,t
                Fire,emission,N2O,1,kg"""));
        succeed("import", sheet, "--standard", ISO, "-o", folder.resolve("s.lca"));
        assertJsonLdGivesTheGross(folder.resolve("s.lca"));
    }

    @Test
    void aSheetKeepsTextAsTextAndListsWhatItLoses() throws Exception {
        Inventory sheet =
                CALCULATOR.scoped(read(withProduct("material,=1+1,-2+5,kg,factor=2,source=@x")), Request.under(ISO));
        var variant = new VariantEntry("v", "other", List.of(new VariantEntry.Difference("e2", Field.FACTOR, "1")));
        Path study = folder.resolve("s.lca");
        Studies.save(
                StudyMaker.of(new Inventory(
                        sheet.study(),
                        List.of(),
                        sheet.processes(),
                        List.of(variant),
                        List.of(),
                        sheet.origin(),
                        List.of())),
                study);
        assertHolds(
                succeed("export", study, "--to", "sheet", "-o", folder.resolve("s.csv"))
                        .err(),
                "“other” loses",
                "=1+1 (Factor)",
                "no place for the standard");
        assertHolds(Files.readString(folder.resolve("s.csv")), "'=1+1", "'-2+5", "'@x");
        assertEquals(
                sheet.processes().get(0).lines().get(0).fields(),
                CATALOG.read(folder.resolve("s.csv"))
                        .processes()
                        .get(0)
                        .lines()
                        .get(0)
                        .fields());
    }

    @Test
    void pactEndsAtTheGateAndReadsBack() throws Exception {
        Path sheet = Files.writeString(folder.resolve("s.csv"), csv("""
                P,product,board,1,m3,density=600
                P,material,wood,1,m3,factor=30
                P,packaging,film,1,g,factor=0.0000001
                P,emission,CH4 biogenic,2,kg,origin=measured
                P,transport,delivery,10,tkm,factor=1,stage=distribution
                P,storage,wood,500,kg,carbon fraction=0.48"""));
        Path file = folder.resolve("p.json");
        assertHolds(
                succeed("export", sheet, "--standard", ISO, "--per", "2 m3", "--to", "pact", "-o", file)
                        .err(),
                "20 kgCO2e of later stages",
                "DRAFT");
        JsonNode pcf = new ObjectMapper().readTree(file.toFile()).get("pcf");
        double gate = 60 + 108 + 2e-7;
        Map.of(
                        "declaredUnitAmount",
                        2.0,
                        "productMassPerDeclaredUnit",
                        1200.0,
                        "pcfExcludingBiogenicUptake",
                        gate,
                        "pcfIncludingBiogenicUptake",
                        gate - 1760,
                        "biogenicCO2Uptake",
                        -1760.0,
                        "biogenicCarbonContent",
                        480.0,
                        "biogenicNonCO2Emissions",
                        108.0,
                        "fossilGhgEmissions",
                        gate - 108,
                        "primaryDataShare",
                        100 * 108 / gate)
                .forEach((field, expected) ->
                        assertClose(expected, pcf.get(field).asDouble()));
        assertEquals("0.0000002", pcf.get("packagingGhgEmissions").textValue());
        Databases.load(file);
        assertClose(
                gate / 2,
                Databases.factors().values().iterator().next().get("kgCO2e").asDouble());
        assertRefused(
                run(
                        "export",
                        Files.writeString(sheet, csv("P,product,x,1,piece")),
                        "--standard",
                        ISO,
                        "--to",
                        "pact",
                        "-o",
                        file),
                "unit mass");
    }

    @Test
    void aBadFileFailsOnlyItsRowOfABatch() throws Exception {
        for (int i = 10; i < 40; i++) {
            Files.writeString(
                    Files.createDirectories(folder.resolve("in/" + i / 10)).resolve(i + ".csv"),
                    csv("P,product,=x,1,kg\nP,material,a," + (i == 25 ? "#REF!" : i) + ",kg,factor=2"));
        }
        Files.write(folder.resolve("in/1/~$10.xlsx"), new byte[3]);
        Path out = folder.resolve("in/all.csv");
        for (int threads : new int[] {1, 4}) {
            Commands.Outcome outcome = run(
                    "batch",
                    folder.resolve("in"),
                    folder.resolve("absent.lca"),
                    "--standard",
                    ISO,
                    "-o",
                    out,
                    "--threads",
                    threads);
            assertEquals(1, outcome.status());
            assertHolds(outcome.err(), "25.csv, row 3", "absent.lca");
            List<CSVRecord> rows = CSVFormat.RFC4180
                    .builder()
                    .setHeader()
                    .get()
                    .parse(Files.newBufferedReader(out))
                    .getRecords();
            assertEquals(
                    IntStream.rangeClosed(10, 40)
                            .mapToObj(i -> i == 25 || i == 40 ? "" : 2.0 * i + "'=x")
                            .toList(),
                    rows.stream()
                            .map(row -> row.get("footprint") + row.get("product"))
                            .toList());
        }
        assertRefused(
                run("batch", folder.resolve("in"), "--standard", ISO, "-o", folder.resolve("in/1/10.csv")),
                "the file being read");
    }
}
