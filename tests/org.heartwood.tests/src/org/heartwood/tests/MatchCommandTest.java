package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.MatchingTest.STANDARD;
import static org.heartwood.tests.MatchingTest.TUBE;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.heartwood.poi.Poi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The range of {@link MatchingTest}, on the command line. */
class MatchCommandTest {
    private static final double SOUND = 2.1 * TUBE * 2.53 + (2.1 * TUBE * 100 + 1.5 * 200) / 1000 * 0.129;

    @TempDir
    Path folder;

    @AfterEach
    void forget() throws IOException {
        MatchingTest.forgetChoices();
    }

    private Path sheet() throws IOException {
        return Files.writeString(folder.resolve("range.csv"), MatchingTest.RANGE);
    }

    private Commands.Outcome importAs(Path study) throws IOException {
        return succeed(
                "import",
                sheet(),
                "--standard",
                STANDARD,
                "--product",
                "chair",
                "--partial",
                "-o",
                study,
                "--lang",
                "en");
    }

    private Path study() throws IOException {
        Path study = folder.resolve("range.lca");
        importAs(study);
        return study;
    }

    private static double footprint(Path file) throws IOException {
        return succeed("calc", file, "--standard", STANDARD, "--product", "chair", "--partial", "--format", "json")
                .json()
                .get("footprint")
                .asDouble();
    }

    @Test
    void aSheetWithNoStandardIsAnsweredInEachFormat() throws IOException {
        JsonNode items =
                succeed("match", sheet(), "--format", "json", "--lang", "en").json();
        assertEquals(5, items.size());
        JsonNode tube = items.get(1);
        assertEquals("T1", tube.get("code").asText());
        assertEquals("钢管", tube.get("name").asText());
        assertHolds(tube.get("proposals").get(0).get("why").asText(), "steel tube");
        assertEquals(0, items.get(3).get("proposals").size());
        assertHolds(succeed("match", sheet(), "--format", "csv").out(), "name,code,", "\nZX-9,Z1,");
        assertHolds(
                succeed("match", sheet(), "--standard", STANDARD, "--lang", "zh")
                        .out(),
                "gbt-46486:nylon",
                "替代因子",
                "0.86932 kg/m");
    }

    @Test
    void proxiesAreAcceptedOnlyIfAskedFor() throws IOException {
        Path study = study();
        JsonNode done = succeed("match", study, "--accept", "--format", "json").json();
        assertEquals(
                List.of(3, 1, 2, 1),
                Stream.of("factors", "masses", "openFactors", "openMasses")
                        .map(key -> done.get(key).asInt())
                        .toList());
        assertClose(SOUND, footprint(study));
        succeed("match", study, "--accept", "--proxies");
        assertClose(SOUND + 1.5 * 9.22, footprint(study));
        assertTrue(Files.readString(study).contains("9.22"), "The factor is pinned");

        assertRefused(run("match", sheet(), "--accept", "--lang", "en"), "not a study");
        assertRefused(run("match", study, "--proxies"), "--accept");
        assertRefused(run("match", study, "--request", folder.resolve("ask.csv")), ".xlsx");
    }

    @Test
    void aLaterImportTakesTheChoicesAndSaysSoButABareCalculationDoesNot() throws Exception {
        succeed("match", study(), "--accept", "--proxies");
        Path later = folder.resolve("later.lca");
        String said = importAs(later).err();
        assertEquals(1, said.lines().count(), said);
        assertHolds(said, "chose before", "items: 3", "proxies among them: 1", "钢管");
        // No vehicle was named, so none is remembered.
        assertClose(2.1 * TUBE * 2.53 + 1.5 * 9.22, footprint(later));
        assertEquals(0, footprint(sheet()));

        Path report = folder.resolve("report.html");
        succeed("report", later, "--partial", "-o", report, "--lang", "en");
        assertHolds(
                Files.readString(report),
                "Items counted with a proxy factor",
                "Estimated masses",
                "π × (25 − 1.5) × 1.5",
                "(including 5% loss)");
        succeed("match", later, "--accept");
        succeed("report", later, "--partial", "-o", report, "--lang", "zh");
        assertHolds(Files.readString(report), "采用替代因子的项目", "含损耗 5%");
        assertFalse(Files.readString(report).contains("质量为估计值的项目"));
    }

    /** The chair has a mechanism of 3.2 kg, and 60,000 are made. The other 31 models have no bill of materials. */
    @Test
    void aFactorysItemsAreWeighedByTheYearAndItsPlaceholdersLeftOut() throws IOException {
        Path study = folder.resolve("factory.lca");
        Path job = Commands.example("factory");
        succeed(
                "import",
                job.resolve("BOM_办公椅.xlsx"),
                job.resolve("产量统计_2025.xlsx"),
                job.resolve("能源台账_2025.xlsx"),
                "--standard",
                STANDARD,
                "--partial",
                "-o",
                study);
        Map<String, JsonNode> items = new HashMap<>();
        succeed("match", study, "--format", "json", "--lang", "en")
                .json()
                .forEach(item -> items.put(item.get("name").asText(), item));
        assertClose(3.2 * 60_000, items.get("底盘").get("mass").asDouble());
        assertTrue(items.get("底盘").get("yearly").asBoolean());
        assertTrue(items.get("Haulage with no vehicle").get("lines").asInt() > 30);

        succeed("match", study, "--accept", "--proxies");
        JsonNode left = succeed("match", study, "--format", "json").json();
        assertEquals(1, left.size(), left::toString);
        assertHolds(left.get(0).get("name").asText(), "电镀");
    }

    @Test
    void damagedChoicesDoNotStopAnImport() throws IOException {
        Files.createDirectories(Sheets.installation().folder().path());
        Files.writeString(Sheets.installation().folder().path().resolve("choices.csv"), "a,b\n1,2\n");
        assertHolds(importAs(folder.resolve("range.lca")).err(), "choices.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "zh"})
    void theRequestSheetComesBackAsTheSuppliersData(String language) throws IOException {
        Path study = study();
        Path request = folder.resolve("request.xlsx");
        assertEquals(
                2,
                succeed("match", study, "--request", request, "--lang", language, "--format", "json")
                        .json()
                        .get("items")
                        .asInt());
        Path answer = folder.resolve("answer.xlsx");
        try (var poi = new Poi();
                var book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(request)));
                var out = Files.newOutputStream(answer)) {
            var row = book.getSheetAt(0).getRow(4);
            assertEquals("N1", row.getCell(0).getStringCellValue());
            row.getCell(5).setCellValue(6.5);
            row.getCell(6).setCellValue("tCO2e/t");
            book.write(out);
        }
        assertHolds(succeed("match", study, "--answers", answer, "--lang", "en").err(), "not filled in: 6");
        assertClose(1.5 * 6.5, footprint(study));
    }
}
