package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Databases.ilcdFlow;
import static org.heartwood.tests.Databases.ilcdProcess;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.Databases.mill;
import static org.heartwood.tests.Databases.spold;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.installation;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.rules;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.heartwood.analysis.Contribution;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.lookup.GwpSet;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.edit.BackgroundCopy;
import org.heartwood.edit.Edits;
import org.heartwood.model.Study;
import org.heartwood.store.Snapshot;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Background databases worked by hand. */
class DatabaseTest {
    // For each m³ the mill draws 100 kWh, of which the grid must make 125, and sends 5 kg to landfill.
    private static final double CO2 = 20 + 125 * 0.4;
    private static final double FOSSIL_METHANE = 125 * 0.0008;
    private static final double BIOGENIC_METHANE = 5 * 0.05;

    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    private JsonNode take(Map<String, byte[]> files, Object... options) throws IOException {
        return load(zip(folder.resolve("db.zip"), files), options);
    }

    private static double value(String id, Object... options) throws IOException {
        return factors(options).get(id).get("kgCO2e").asDouble(Double.NaN);
    }

    private static Result board(String standard) throws Exception {
        return complete(new Calculator(Catalog.installed())
                .calculate(read(withProduct("material,board,2,m3,factor=db:mill")), Request.under(standard)));
    }

    @Test
    void aProductHasAFactorByGasAndItsDoubts() throws Exception {
        take(mill());
        JsonNode board = factors().get("mill");
        Map.of("CO2", CO2, "CO2 biogenic", 45.0, "CH4", FOSSIL_METHANE, "CH4 biogenic", BIOGENIC_METHANE, "N2O", 0.0)
                .forEach(
                        (gas, kg) -> assertClose(kg, board.get("gases").get(gas).asDouble()));
        assertClose(
                CO2 + FOSSIL_METHANE * 29.8 + BIOGENIC_METHANE * 27,
                board.get("kgCO2e").asDouble());
        assertEquals(
                "[\"cut-off\",\"uncounted-gas\"] m3",
                board.get("doubts") + " " + board.get("unit").asText());
        assertHolds(board.get("caution").asText(), "glue");
        assertClose(0.05 * 27, value("landfill"));
    }

    @Test
    void aLineWeighsItWithItsOwnGwpsAndKeepsItWhenTheLibraryGoes() throws Exception {
        take(mill());
        double furniture = 2 * (CO2 + (FOSSIL_METHANE + BIOGENIC_METHANE) * 27.9);
        assertClose(furniture, board(GBT).footprint());
        assertHolds(rules(board(GBT)).toString(), "factor.caution");
        Path study = folder.resolve("s.lca");
        succeed(
                "import",
                Files.writeString(folder.resolve("s.csv"), csv(withProduct("material,board,2,m3,factor=db:mill"))),
                "--standard",
                GBT,
                "-o",
                study);
        succeed("library", "remove", "db");
        assertClose(
                furniture,
                succeed("calc", study, "--format", "json")
                        .json()
                        .get("footprint")
                        .asDouble());
        assertClose(
                2 * (CO2 + FOSSIL_METHANE * 29.8 + BIOGENIC_METHANE * 27),
                succeed("calc", study, "--standard", ISO, "--format", "json")
                        .json()
                        .get("footprint")
                        .asDouble());
    }

    @Test
    void theTreeOpensIntoTheSupplyChainAndAddsUp() throws Exception {
        take(mill());
        Contribution line = Contribution.roots(
                        Catalog.installed(), installation().libraries(), board(GBT))
                .get(0)
                .children()
                .get(0);
        Contribution power = line.children().get(0);
        assertClose(2 * 125 * (0.4 + 0.0008 * 27.9), power.value());
        for (Contribution node : List.of(line, power)) {
            assertClose(
                    node.value(),
                    node.children().stream().mapToDouble(Contribution::value).sum());
        }
    }

    @Test
    void aCopiedProcessGivesTheSameResultUntilItIsAdapted() throws Exception {
        take(mill());
        Result before = board(ISO);
        Study study = Studies.of(before.inventory(), Map.of(VariantEntry.BASE, before));
        Factor factor = before.figures().contributors().get(0).factors().get(0);
        var edits = new Edits(study);
        String copy = BackgroundCopy.apply(
                edits,
                factor,
                installation().libraries().product(factor).orElseThrow(),
                List.of(),
                GwpSet.usual(CATALOG),
                Locale.ENGLISH);
        Callable<Double> footprint = () -> complete(
                        new Calculator(Catalog.installed()).calculate(Snapshot.of(study, ""), Request.AS_STUDIED))
                .footprint();
        assertClose(before.footprint(), footprint.call());
        edits.set(edits.process(copy).getLines().get(0).getId(), Field.AMOUNT, "0");
        assertClose(2 * (20 + BIOGENIC_METHANE * 27), footprint.call());
    }

    @Test
    void productsShareByMassOrTheFirstBearsAllAndTheRestHaveNoFactor() throws Exception {
        Map<String, byte[]> files = Map.of(
                "a.spold",
                spold("saw", "", "o0|planks|3|kg", "o2|chips|1000|g", "O4|Carbon dioxide|8|kg"),
                "b.spold",
                spold("chp", "", "o0|power|2|kWh", "o2|ash|1|kg", "O4|Carbon dioxide, fossil|8|kg"));
        take(files);
        assertEquals(
                List.of(2.0, 0.002, 4.0, Double.NaN),
                List.of(value("saw/planks"), value("saw/chips"), value("chp/power"), value("chp/ash")));
        assertEquals(
                "[\"derived-shares\",\"unknown-origin\"]",
                factors().get("saw/chips").get("doubts").toString());
        assertRefused(
                run(
                        "calc",
                        Files.writeString(
                                folder.resolve("s.csv"), csv(withProduct("material,a,1,kg,factor=db:chp/ash"))),
                        "--standard",
                        ISO),
                "has no factor",
                "allocation");
        take(files, "--allocation", "none");
        assertClose(8 / 3.0, value("saw/planks"));
        assertEquals(
                "[\"free\",\"no-gas\"]",
                factors().get("saw/chips").get("doubts").toString());
    }

    @Test
    void aBadDataSetCostsOnlyItself() throws Exception {
        Map<String, byte[]> files = mill();
        files.putAll(Map.of(
                "d.spold",
                utf8("<ecoSpold><act"),
                "e.spold",
                spold("empty", ""),
                "f.spold",
                spold("slip", "", "o0|wax|1|kg", "i5|oil|2000|kg", "O4|CO2|1|kg"),
                "g.spold",
                spold("well", "", "o0|oil|1|kg", "i5|wax|0.01|kg", "O4|CO2|3|kg")));
        JsonNode report = take(files);
        assertHolds(report.get("skipped").toString(), "d.spold", "empty");
        assertEquals(List.of(Double.NaN, 3.0), List.of(value("slip"), value("well")));
        assertClose(CO2, factors().get("mill").get("gases").get("CO2").asDouble());
    }

    static Map<String, byte[]> provinces() {
        Map<String, byte[]> files = new HashMap<>();
        Stream.of("steam", "pulp", "exhaust")
                .forEach(flow -> files.put("ILCD/flows/" + flow + ".xml", ilcdFlow(flow, "Product", "")));
        files.put(
                "ILCD/flows/carbon dioxide (fossil)_01.00.000.xml",
                ilcdFlow("carbon dioxide (fossil)", "Elementary", "Emissions to air"));
        files.put(
                "ILCD/processes/1.xml",
                ilcdProcess(
                        "boiler-zj",
                        "浙江锅炉",
                        "ZJ",
                        "Output|steam|10",
                        "Output|carbon dioxide (fossil)|2",
                        "Output|exhaust|990"));
        files.put(
                "ILCD/processes/2.xml",
                ilcdProcess("boiler-gd", "广东锅炉", "GD", "Output|steam|10", "Output|carbon dioxide (fossil)|3"));
        files.put(
                "ILCD/processes/3.xml",
                ilcdProcess(
                        "pulp-zj",
                        "浙江制浆",
                        "ZJ",
                        "Output|pulp|2",
                        "Input|steam|50",
                        "Output|lost|1",
                        "Output|carbon dioxide (fossil)|"));
        files.put("ILCD/processes/4.xml", ilcdProcess("paper", "造纸", "ZJ", "Output|absent-id|1"));
        return files;
    }

    @Test
    void ilcdLinksByRegionOrByTheUsersChoice() throws Exception {
        assertHolds(take(provinces()).get("skipped").toString(), "paper", "absent-id");
        assertEquals(List.of(0.2, 5.0), List.of(value("boiler-zj"), value("pulp-zj")));
        assertEquals(
                "[\"free\",\"missing-file\",\"unreadable\",\"regional-provider\"]",
                factors().get("pulp-zj").get("doubts").toString());
        assertHolds(succeed("library", "search", "锅炉", "gd").out(), "db:boiler-gd");
        take(provinces(), "--link", "unique");
        assertHolds(factors().get("pulp-zj").get("doubts").toString(), "providers", "no-gas");
        assertHolds(succeed("library", "providers", "db").out(), "steam", "boiler-gd");
        succeed("library", "providers", "db", "--flow", "steam", "--use", "boiler-gd");
        assertClose(7.5, value("pulp-zj"));
        take(provinces(), "--link", "unique");
        assertClose(7.5, value("pulp-zj"));
    }

    @Test
    void jsonLdConvertsThroughPropertiesAndEvaluatesFormulas() throws Exception {
        Map<String, byte[]> files = new HashMap<>();
        """
        unit_groups/m {'units':[{'@id':'kg','name':'kg','conversionFactor':1,'isRefUnit':true},{'@id':'t','name':'t','conversionFactor':1000}]}
        unit_groups/v {'units':[{'@id':'m3','name':'m3','conversionFactor':1,'isRefUnit':true}]}
        flow_properties/mass {'unitGroup':{'@id':'m'}}
        flow_properties/volume {'unitGroup':{'@id':'v'}}
        flows/log {'@id':'log','name':'log','flowType':'PRODUCT_FLOW','flowProperties':[{'flowProperty':{'@id':'mass'},'conversionFactor':500},{'flowProperty':{'@id':'volume'},'conversionFactor':1,'isRefFlowProperty':true}]}
        processes/forest {'@id':'forest','exchanges':[{'flow':{'@id':'log'},'amount':1,'unit':{'@id':'m3'},'flowProperty':{'@id':'volume'}},{'flow':{'@id':'c','name':'Carbon dioxide, fossil','flowType':'ELEMENTARY_FLOW','category':'emission/air/ground-level'},'amount':10,MASS}]}
        processes/saw {'@id':'saw','parameters':[{'name':' Yield ','value':0.5,'isInputParameter':true}],'exchanges':[{'flow':{'@id':'plank','flowType':'PRODUCT_FLOW'},'amount':1,MASS},{'flow':{'@id':'log'},'isInput':true,'amount':9,'amountFormula':'1/YIELD','unit':{'@id':'t'},'flowProperty':{'@id':'mass'}},{'flow':{'@id':'log'},'isAvoidedProduct':true,'amount':250,MASS}]}
        """.lines().map(line -> line.split(" ", 2)).forEach(file -> files.put(
                file[0] + ".json",
                utf8(file[1].replace("MASS", "'unit':{'@id':'kg'},'flowProperty':{'@id':'mass'}")
                        .replace('\'', '"'))));
        take(files);
        // 2 t are 4 m³, and 0.5 m³ are avoided.
        assertClose(35, value("saw"));
    }

    @Test
    void aFactorTableIsReadAsPeopleSaveIt() throws Exception {
        JsonNode report = load(Files.write(
                folder.resolve("f.csv"),
                "供应商因子\n名称;排放因子;单位;年份\n面板;1,25;tCO2e/m3;2024\n胶水;;kgCO2e/kg;\n五金;#REF!;kg;\n纸箱;0,9;kg;\n"
                        .getBytes("GBK")));
        assertEquals(
                List.of(2, 2),
                List.of(report.get("factors").asInt(), report.get("skipped").size()));
        Result result = complete(new Calculator(Catalog.installed())
                .calculate(
                        read(withProduct("material,a,2,L,factor=db:面板\nmaterial,b,1,t,factor=纸箱")),
                        Request.under(ISO)));
        assertClose(2.5 + 900, result.footprint());
    }

    @Test
    void whatCannotBeImportedOrOpenedIsNamedAndLeftAlone() throws Exception {
        take(mill());
        assertRefused(run("library", "import", example("chair.lca"), "--name", "db"), "none of the formats");
        assertRefused(run("library", "import", folder.resolve("db.zip"), "--name", GBT), "built-in");
        assertRefused(run("library", "import", folder.resolve("db.zip"), "--name", "../.."), "cannot be");
        Path stored = installation().folder().path().resolve("libraries/db.hwl");
        Map<String, byte[]> tables = unzip(stored);
        tables.compute("library.csv", (name, text) -> utf8(utf8(text).replaceFirst("\n\\d+,", "\n99,")));
        zip(stored, tables);
        try {
            assertHolds(succeed("calc", example("chair.lca")).err(), "db.hwl", "newer");
        } finally {
            succeed("library", "remove", "db");
        }
    }
}
