package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.JsonLdArchive.from;
import static org.heartwood.tests.JsonLdArchive.in;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.Calculator;
import org.heartwood.core.Request;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;

/** What a study keeps of the model that it was made of: its damage, its references and its allocation. */
class ModelOriginsTest extends SimaProCase {
    private static final String LOST = "Lost at import";

    /** Each line is "product|place", and is 1 kg from that product's market in ecoinvent. */
    private static JsonLdArchive buying(JsonLdArchive archive, String... lines) {
        StringBuilder exchanges = new StringBuilder(reference("veneer", 1));
        for (int i = 0; i < lines.length; i++) {
            String[] parts = lines[i].split("\\|");
            boolean waste = parts[0].startsWith("waste");
            archive.flow("f" + i, waste ? "WASTE_FLOW" : "PRODUCT_FLOW", ",'name':'" + parts[0] + "'");
            String provider =
                    ",'defaultProvider':{'@id':'m%d','name':'market for %s','location':'%s','library':'ecoinvent'}"
                            .formatted(i, parts[0], parts[1]);
            exchanges.append(",").append(waste ? out("f" + i, 1, provider) : in("f" + i, 1, provider));
        }
        return archive.process("Peeling", "", exchanges.toString());
    }

    private String reportText() throws IOException {
        Path html = folder.resolve("report.html");
        succeed("report", study(), "-o", html, "--partial");
        return Files.readString(html).replace('\u00a0', ' ');
    }

    private Path exported() {
        Path archive = folder.resolve("out.zip");
        succeed("export", study(), "--to", "openlca", "-o", archive, "--partial");
        return archive;
    }

    @Test
    void aLossIsAFaultOfEveryProductUntilItsLineIsDeleted() throws Exception {
        JsonLdArchive archive = new JsonLdArchive()
                .process("Peeling", "", reference("veneer", 1), out("CO2", 2), out("gone", 5))
                .process("Resin", "", reference("resin", 1), out("CO2", 3));
        assertHolds(attempt(archive, "--partial").out(), "So far 2 kgCO2e", "It is incomplete");
        assertRefused(run("calc", study()), LOST, "gone", "Faults to mend: 1.");
        assertRefused(run("calc", study(), "--product", "resin"), LOST);
        assertEquals(2, gross(study(), "--partial"), 1e-12);
        assertHolds(reportText(), LOST, "was damaged");

        Inventory damaged = Studies.read(study());
        Inventory settled = damaged.withProcesses(damaged.processes().stream()
                .map(process -> new ProcessEntry(
                        process.entry(),
                        process.outputs(),
                        process.lines().stream()
                                .filter(line -> !line.name().startsWith(LOST))
                                .toList()))
                .toList());
        assertTrue(new Calculator(Sheets.installation().catalog())
                .calculate(settled, Request.AS_STUDIED)
                .complete());
    }

    @Test
    void manyLossesShareALine() throws Exception {
        report(
                new JsonLdArchive().process("Peeling", "", reference("veneer", 1) + ("," + out("gone", 5)).repeat(25)),
                "--partial");
        assertEquals(21, Studies.read(study()).processes().get(0).lines().size());
        assertHolds(entry(LOST + ": 5 further parts").get(Field.NOTE), "import report");
    }

    @Test
    void theLossesOfOtherFormatsStayToo() throws Exception {
        imported(csv(HEADER + material("Steel", "Ferro metals", co2("2x"))), "--partial");
        assertRefused(run("calc", study()), LOST, "Steel");
        imported(
                BrightwayTest.workbook(
                        folder.resolve("m.xlsx"), BrightwayTest.MILL.replace("burning|-4|", "burning|four|")),
                "--partial");
        assertRefused(run("calc", study()), LOST);
    }

    /** With the row left out, the plastic goes to landfill: 2 × (9.5 + 0.4 + 1.5 × 0.52) + 0.5. */
    @Test
    void moreWasteThanThereIsIsDamage() throws Exception {
        Path file = csv(chair().replace("burnt;40;", "burnt;625;") + twoChairs());
        assertRefused(run("import", file, "-o", study()), "625 %");
        assertEquals(21.86, imported(file, "--partial").get("gross").asDouble(), 1e-9);
        assertRefused(run("check", study()), LOST, "Burning");
        assertRefused(run("calc", csv(chair() + takeBack().replace("Town;%;50", "Town;%;500"))), "550 %");
    }

    /** Two chairs have 2 × (4 + 4.5) in their materials. */
    @Test
    void anAssemblysMaterialsAreOfTheMaterialsStage() throws Exception {
        imported(csv(chair() + twoChairs()));
        assertEquals(
                17,
                new Calculator(Sheets.installation().catalog())
                        .calculate(Studies.read(study()), Request.AS_STUDIED)
                        .figures()
                        .stages()
                        .get(Stage.MATERIALS),
                1e-9);
    }

    @Test
    void anOpenLineGoesOutWithItsFlowAndItsProvider() throws Exception {
        JsonLdArchive archive = buying(new JsonLdArchive(), "steel|GLO", "waste wood|RER");
        assertRefused(attempt(archive), "not in the file: 2", "library import", "match");
        report(archive, "--partial");
        Path out = exported();
        assertTrue(Commands.unzip(out).containsKey("flows/f0.json"));
        imported(out, "--partial");
        assertEquals(
                List.of(
                        new OpenLine("ecoinvent", "market for steel", "steel", "GLO", "kg", "m0", "f0", false),
                        new OpenLine(
                                "ecoinvent", "market for waste wood", "waste wood", "RER", "kg", "m1", "f1", false)),
                Studies.read(study())
                        .entries()
                        .flatMap(line -> OpenLine.of(line).stream())
                        .toList());
        assertEquals(2, entry("steel").get(Field.NOTE).split("Refers to").length);
    }

    @Test
    void economicSharesKeepTheirName() throws Exception {
        JsonNode report = report(new JsonLdArchive()
                .process(
                        "Peeling",
                        ",'description':'Logs are peeled in Linyi.'"
                                + shared(
                                        "ECONOMIC",
                                        share("ECONOMIC", "veneer", 0.9, ""),
                                        share("ECONOMIC", "cores", 0.1, ""),
                                        share("PHYSICAL", "veneer", 0.6, ""),
                                        share("PHYSICAL", "cores", 0.4, "")),
                        reference("veneer", 6),
                        out("cores", 4),
                        out("CO2", 1e6)));
        assertHolds(report.get("notHeld").toString(), "another allocation method");
        // 1,000,000 × 0.9 / 6.
        String text = reportText();
        assertHolds(
                text,
                "stated shares of economic value",
                "basis is “economic”",
                "peeled in Linyi",
                "openLCA JSON-LD",
                "150,000",
                "1,000,000");
        assertFalse(text.replaceAll("<[^>]*>", " ").contains(" 150000"));
        String written = Commands.unzip(exported()).values().stream()
                .map(bytes -> utf8(bytes))
                .collect(Collectors.joining());
        assertTrue(written.contains("ECONOMIC_ALLOCATION") && !written.contains("PHYSICAL_ALLOCATION"));
    }

    /** In "Lean", 30,000 kg of CO2 become 21,000 and the resin's 20,000 become 14,000: 9,000 of a fall of 15,000 + 300 × 29.8. */
    @Test
    void aReportTellsGasesAndInputsApartAndCallsNoMinorityTheMainCause() throws Exception {
        report(new JsonLdArchive()
                .add("parameters", "load", "'value':1,'isInputParameter':true")
                .flow("CH4", "ELEMENTARY_FLOW", ",'name':'Methane, fossil','category':'Emission to air'")
                .process(
                        "Peeling",
                        "",
                        reference("veneer", 1),
                        out("CO2", 1, ",'amountFormula':'30000*load'"),
                        out("CH4", 1, ",'amountFormula':'1000*load'"),
                        in("resin", 0.25, ",'internalId':4"),
                        in("resin", 0.75, ",'internalId':5"))
                .process("Resin", "", reference("resin", 1), out("CO2", 1, ",'amountFormula':'20000*load'"))
                .add(
                        "product_systems",
                        "Veneer",
                        "'refProcess':{'@id':'Peeling'},'processLinks':[" + link("Resin", "resin", 4) + ","
                                + link("Resin", "resin", 5)
                                + "],'parameterSets':[{'name':'Lean','parameters':[{'name':'load','value':0.7}]}]"));
        assertHolds(
                reportText(),
                "Methane, fossil (Peeling)",
                "for several reasons",
                "30,000 kg → 21,000 kg",
                "resin (Peeling) 0.25 kg",
                "The study describes none");
    }

    @Test
    void aFailedFormulaNamesWhatItLacksInTheBackgroundToo() throws Exception {
        JsonLdArchive archive = new JsonLdArchive()
                .process("Peeling", "", reference("veneer", 1), in("resin", 1, from("Resin")))
                .process("Resin", "", reference("resin", 1), out("CO2", 3, ",'amountFormula':'pi*mass'"));
        for (String foreground : List.of("all", "Peeling")) {
            assertHolds(
                    report(archive, "--product", "veneer", "--foreground", foreground)
                            .get("changed")
                            .toString(),
                    "stored value, 3",
                    "parameters: mass.");
        }
    }

    @Test
    void proposalsFitTheKindOfLineAndAreCounted() throws Exception {
        new JsonLdArchive()
                .flow("chips", "PRODUCT_FLOW", ",'name':'Wood waste, at mill'")
                .process("Mill", "", reference("chips", 1), out("CO2", 1.5))
                .store(folder);
        report(
                buying(
                        new JsonLdArchive(),
                        "waste wood, untreated|RER",
                        "corrugated board box|RER",
                        "tap water|RoW",
                        "injection moulding|GLO"),
                "--partial");
        assertEquals(EntryType.WATER, entry("tap water").type());
        assertEquals("production", entry("injection moulding").get(Field.STAGE));
        String listed = succeed("match", study()).out();
        assertHolds(listed, "Wood, landfill", "Corrugated box", "Tap water", "With only a proxy: 3.");
        assertFalse(listed.contains("at mill"));
    }

    @Test
    void aWorkbookMayMixSharedAndInlineStrings() throws Exception {
        Path file = BrightwayTest.workbook(folder.resolve("m.xlsx"), BrightwayTest.MILL);
        Map<String, byte[]> parts = new HashMap<>(Commands.unzip(file));
        String strings = utf8(parts.get("xl/sharedStrings.xml"));
        int index = strings.substring(0, strings.indexOf(">Exchanges<")).split("<si>").length - 2;
        parts.put("xl/sharedStrings.xml", utf8(strings.replace(">Exchanges<", ">unused<")));
        parts.put(
                "xl/worksheets/sheet1.xml",
                utf8(utf8(parts.get("xl/worksheets/sheet1.xml"))
                        .replaceAll("t=\"s\"[^>]*><v>" + index + "</v>", "t=\"inlineStr\"><is><t>Exchanges</t></is>")));
        assertEquals(17, gross(Commands.zip(file, parts)), 1e-9);
    }

    @Test
    void wastewaterIsOfferedNoFreight() throws Exception {
        report(buying(new JsonLdArchive(), "wastewater, average|CH", "wastewater|CH"), "--partial");
        assertFalse(run("calc", study()).err().contains("freight"));
    }
}
