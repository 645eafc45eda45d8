package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.lines;
import static org.heartwood.tests.Sheets.rules;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shares and cut-off tests of studies with credits, and cut-off under a standard that sets no limit. */
@SideBySide
class SharesTest {
    /** Emissions of 150 + 50, and a credit of half the power sold. */
    private static final String SELLER = """
            material,board,150,kg,factor=1
            emission,CO2,50,kg
            export,power,%d,kWh,factor=0.5
            auxiliary,label,0.1,kg,factor=5,cut off=yes,cut-off reason=tiny
            """;

    private static final String GLUE = "material,top,90,kg,factor=1\nmaterial,glue,10,kg,factor=1,cut off=yes";

    @TempDir
    Path folder;

    private Path sheet(String lines) throws Exception {
        return Files.writeString(folder.resolve("sheet.csv"), Sheets.csv(Sheets.withProduct(lines)));
    }

    private String report(Path sheet) throws Exception {
        Path file = folder.resolve("report.html");
        succeed("report", sheet, "--standard", ISO, "--lang", "en", "-o", file);
        return Files.readString(file)
                .replaceAll("(?s)<style.*?</style>", "")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @ValueSource(ints = {380, 400, 1000})
    void sharesAreTheSameWhateverTheCredit(int sold) throws Exception {
        Path sheet = sheet(SELLER.formatted(sold));
        JsonNode json =
                succeed("calc", sheet, "--standard", ISO, "--format", "json").json();
        assertClose(sold / 2.0, json.get("credits").asDouble());
        assertClose(200 - sold / 2.0, json.get("gross").asDouble());
        assertClose(0.5 / 200.5, json.at("/cutOff/0/share").asDouble());
        String text =
                succeed("calc", sheet, "--standard", ISO, "--lang", "en").out().replaceAll(" +", " ");
        for (String shown : List.of(text, report(sheet))) {
            assertHolds(
                    shown.replace("50.000", "50.00"),
                    "150.00 75.0%",
                    (shown.equals(text) ? "Production" : "Production, before credits") + " 50.00 25.0%",
                    "Emissions before credits 200.00",
                    "Credits: Production -" + sold / 2 + ".00");
            assertFalse(Pattern.compile("-\\d+\\.\\d+%").matcher(shown).find(), shown);
        }
    }

    @Test
    void theDiagramGivesALanesCreditsApart() throws Exception {
        Scene scene = Drawings.printed(lines(ISO, SELLER.formatted(1000)), Positions.NONE);
        assertEquals("150.0 kgCO2e (75.0%)", scene.lane(Stage.MATERIALS).total());
        assertEquals("50.0 kgCO2e (25.0%)", scene.lane(Stage.PRODUCTION).total());
        assertEquals("credits -500.0, net -450.0", scene.lane(Stage.PRODUCTION).remark());
        assertEquals(
                List.of("credit"),
                scene.nodes().stream()
                        .filter(node -> node.kind() == Scene.Kind.PROCESS)
                        .map(node -> node.face().percent())
                        .toList());
    }

    @Test
    void theTraceAddsUpTheCreditsByFormula() throws Exception {
        Path trace = folder.resolve("trace.xlsx");
        succeed("report", sheet(SELLER.formatted(380)), "--standard", ISO, "--lang", "en", "-o", trace);
        Map<String, byte[]> parts = Commands.unzip(trace);
        parts.replaceAll((part, content) -> utf8(utf8(content).replaceAll("</f><v>[^<]*</v>", "</f>")));
        String profile = "-env:UserInstallation=" + folder.resolve("office").toUri();
        Commands.program(folder, "soffice", profile, "--headless", "--convert-to", "csv", Commands.zip(trace, parts));
        assertHolds(
                Files.readString(folder.resolve("trace.csv"), StandardCharsets.ISO_8859_1),
                "already subtracted\",190,190,0",
                "Emissions before credits,200,200,0");
    }

    @ParameterizedTest
    @CsvSource({
        "tsnr-001,150,200.5", "cpqs-zc005,150,200.5", "iso-14067,150,200.5",
        "gbt-46486,150,50.5", "cciasd-floor,150,50.5", "anji-bamboo,150,50.5",
        "cciasd-floor,200,0.5", "cciasd-floor,500,300.5"
    })
    void cutOffIsOfTheFootprintOnlyWhereTheStandardNamesIt(String standard, int credit, double base) throws Exception {
        Result result = lines(
                standard,
                "material,a,200,kg,factor=1\nmaterial,b,%d,kg,factor=-1\nauxiliary,c,0.5,kg,factor=1,cut off=yes,stage=materials"
                        .formatted(credit));
        assertClose(0.5 / base, result.figures().cutOff().get(0).share());
    }

    @Test
    void aCreditThatIsCutOffCountsByItsSize() throws Exception {
        Result result = lines(ISO, "material,a,10,kg,factor=1\nexport,e,30,kWh,factor=1,cut off=yes");
        assertClose(0.75, result.figures().cutOff().get(0).share());
    }

    private static List<Check.Outcome> cutOffRows(Result result) {
        return result.checks().stream()
                .filter(check -> check.rule().matches("cut-off.(single|total)"))
                .map(Check::outcome)
                .toList();
    }

    @Test
    void isoLeavesTheLimitsToTheStudy() throws Exception {
        Result result = lines(ISO, GLUE);
        assertTrue(result.conforms());
        assertEquals(
                List.of("cut-off.criteria"),
                rules(result).stream()
                        .filter(rule -> rule.startsWith("cut-off"))
                        .toList());
        assertEquals(List.of(Check.Outcome.NEEDS_JUDGEMENT, Check.Outcome.NEEDS_JUDGEMENT), cutOffRows(result));
        assertEquals(List.of(Check.Outcome.PASSED, Check.Outcome.PASSED), cutOffRows(lines(ISO, "emission,CO2,1,kg")));
        for (String shown : List.of(
                succeed("check", sheet(GLUE), "--standard", ISO, "--lang", "en").out(), report(sheet(GLUE)))) {
            assertHolds(shown, "10.00%");
            assertTrue(
                    Pattern.compile("sets no (limit|numerical threshold)")
                            .matcher(shown)
                            .find(),
                    shown);
            assertFalse(Pattern.compile("\\b[15] %").matcher(shown).find(), shown);
        }
    }
}
