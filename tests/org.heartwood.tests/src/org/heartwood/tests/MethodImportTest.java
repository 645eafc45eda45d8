package org.heartwood.tests;

import static org.heartwood.tests.BuiltInMethodsTest.flow;
import static org.heartwood.tests.BuiltInMethodsTest.value;
import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.heartwood.core.InputException;
import org.heartwood.core.impact.CharacterisationFactor;
import org.heartwood.core.impact.CharacterisationFactor.Direction;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.impact.Weighting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format of a method, on files small enough to check by hand, and on the publishers' own. */
class MethodImportTest {
    private static final String HEADINGS =
            "indicator,unit,flow_id,flow_name,cas,compartment,location,flow_unit,factor,direction\n";

    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        if (installation().methods().isImported("m")) {
            installation().methods().remove("m");
        }
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static ImpactMethod load(Object... arguments) throws InputException {
        succeed(Stream.concat(Stream.of("methods", "import", "--name", "m"), Arrays.stream(arguments))
                .toArray());
        return installation().catalog().method("m");
    }

    private static double factor(ImpactMethod method, String key, String id, String location) throws InputException {
        return value(method, key, method.factors(flow(id, "", "", "", ""), location, Matching.IDS));
    }

    private static double named(
            ImpactMethod method, String key, String name, String compartment, String unit, String location)
            throws InputException {
        return value(method, key, method.factors(flow("", name, "", compartment, unit), location, Matching.ALL));
    }

    @Test
    void aTableHasRegionsDirectionsAndWeights() throws Exception {
        ImpactMethod method = load(file("m.csv", HEADINGS + """
                Water use,m3 eq,W1,Water,,resource/water,,m3,40,
                Water use,m3 eq,W1,Water,,resource/water,NA,L,0.07,Input
                Water use,m3 eq,w2,Water,,emission/water,,m3,-40,Output
                Acid,mol,s,Sulfur dioxide,7446095,air,CN,kg,2,
                """));
        assertEquals(-40, factor(method, "water-use", "w1", "DE"));
        assertEquals(-70, factor(method, "water-use", "w1", "NA"), 1e-12);
        assertEquals(-40, factor(method, "water-use", "w2", "NA"));
        assertEquals(0, factor(method, "acid", "w2", ""));
        assertEquals(Optional.empty(), method.factors(flow("s", "", "", "", "kg"), "DE", Matching.ALL));

        method = load(file("w.csv", "指标;归一化基准值;权重\nWater use;200;25%\nacid;0,5;0,75\n"));
        Weighting set = method.weightings().get(0);
        assertEquals(
                100 / 200.0 * 0.25,
                set.weighted(method.indicator("water-use").orElseThrow(), 100).orElseThrow());
        assertEquals(
                6, set.normalised(method.indicator("acid").orElseThrow(), 3).orElseThrow());
        assertEquals(2, factor(method, "acid", "s", "CN"));
    }

    @Test
    void whatAFileLacksIsNeitherZeroNorOne() throws Exception {
        Path factors = file("m.csv", HEADINGS + """
                Acid,mol,s,Sulfur dioxide,,air,,kg,2,
                Dust,kg,s,Sulfur dioxide,,air,CN,kg,3,
                Dust,kg,x,Soot,,air,,kg,,
                Dust,kg,x,Soot,,air,,MJ,5,
                """);
        Path weights = file("w.csv", "indicator,normalisation,weight\nAcid,4,0.5\nDust,,0.5\n");
        assertHolds(
                succeed("methods", "import", factors, weights, "--name", "m").out(),
                "leaves them out: 1, such as “Sulfur dioxide”",
                "the single score lacks them: 1, such as “dust”");
        ImpactMethod method = installation().catalog().method("m");
        assertEquals(Optional.empty(), method.factors(flow("x", "", "", "", "kg"), "", Matching.ALL));
        assertEquals(Map.of("acid", 0.5), method.weightings().get(0).weights());
    }

    @Test
    void anInstalledListSaysThatAnIdIsAResource() throws Exception {
        ElementaryFlow coal = installation().catalog().flows("Coal", "resource").get(0);
        Path table = file("m.csv", "indicator,unit,flow_id,factor\nFossils,MJ," + coal.id() + ",1\nFossils,MJ,other,1");
        assertHolds(succeed("methods", "import", table, "--name", "M").out(), "taken as outputs: 1, such as “other”");
        ImpactMethod method = installation().catalog().method("m");
        assertEquals(
                -3.6, value(method, "fossils", method.factors(flow(coal.id(), "", "", "", "kWh"), "", Matching.IDS)));
    }

    @Test
    void aWorkbookKeepsEveryDigit() throws Exception {
        Path file = folder.resolve("m.xlsx");
        try (var out = Files.newOutputStream(file);
                var book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Factors");
            List<String> cells = List.of("indicator", "unit", "flow_id", "factor", "Cancer", "CTUh", "f");
            for (int i = 0; i < cells.size(); i++) {
                sheet.value(i / 4, i % 4, cells.get(i));
            }
            sheet.value(1, 3, 1.23456789012345e-11);
            sheet.style(1, 3).format("0.00").set();
        }
        assertEquals(1.23456789012345e-11, factor(load(file), "cancer", "f", ""));
    }

    @Test
    void aChineseTableNeedsNoIds() throws Exception {
        Path table = Files.write(
                folder.resolve("m.csv"),
                "指标,单位,物质,环境介质,特征化因子\n酸化,kg SO2 eq,二氧化硫,空气,1\n酸化,kg SO2 eq,氨,空气,1.88\n".getBytes("GB18030"));
        assertEquals(0.00188, named(load(table), "酸化", "Ammonia", "urban air", "g", ""), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A,u,f,F,,air,,kg,one,        | row 2: “one” is no number
        A,u,f,F,,air,,kg,1e999,      | is no number
        A,u,f,F,,air,,kg,1,up        | neither Input nor Output
        A,u,,F,,,,kg,1,              | a flow needs an id
        A,u,f,1,2-F,,air,,kg,1,Input | more cells
        A,u,f,"F,,air,,kg,1,         | quotation marks
        A,u,f,F,,air,,kg,,           | no characterisation factors
        A,u,f,F,,air,,kg,1,;A,u,f,F,,air,,kg,2, | row 3: “F” has another factor
        """)
    void aBadTableIsRefusedAndNothingIsStored(String rows, String words) throws Exception {
        assertRefused(
                run("methods", "import", file("m.csv", HEADINGS + rows.replace(';', '\n')), "--name", "m"),
                "m.csv",
                words);
        assertFalse(installation().methods().isImported("m"));
    }

    @Test
    void aBuiltInNameIsNeitherTakenNorRemoved() throws Exception {
        Path table = file("m.csv", HEADINGS + "A,u,f,F,,air,,kg,1,");
        assertRefused(run("methods", "import", table, "--name", "TRACI 2.1"), "another name");
        assertRefused(run("methods", "import", table, "--name", "../"), "cannot be a name");
        assertRefused(run("methods", "remove", "ipcc-ar6"), "plug-in");
        assertRefused(run("methods", "remove", "m"), "has been imported");
    }

    @Test
    void aDamagedMethodIsRefusedAndCanBeRemoved() throws Exception {
        load(file("m.csv", HEADINGS + "A,u,f,F,,air,,kg,1,"));
        Path stored = installation().folder().path().resolve("methods/m.hwm");
        Map<String, byte[]> tables = new HashMap<>(Commands.unzip(stored));
        tables.put("factors.csv", Commands.utf8("indicator,flow,factor\na,lost,1\n"));
        Commands.zip(stored, tables);
        assertRefused(run("methods", "flows", "F", "--method", "m"), "m.hwm/factors.csv, row 2", "Import it again");
        Files.writeString(stored, "PK\3\4");
        assertHolds(succeed("methods").err(), "The impact method m cannot be read");
        succeed("methods", "remove", "m");
        assertFalse(Files.exists(stored));
    }

    /** Oil is listed in MJ and has 0.025 kg in each, so a factor of 8 per t is 8 ÷ 1000 × 0.025 per MJ. */
    @Test
    void jsonLdOfVersion1HasOtherPropertiesLocationsAndWeights() throws Exception {
        Map<String, byte[]> files = new HashMap<>();
        Map.of(
                        "lcia_methods/a", "{'name':'Alpha','impactCategories':[{'@id':'c'}],'nwSets':[{'@id':'n'}]}",
                        "lcia_methods/b", "{'name':'Beta','impactCategories':[{'@id':'gone','name':'Lost'}]}",
                        "lcia_categories/c", """
                            {'@id':'c','name':'Fossils','referenceUnitName':'kg oil eq','impactFactors':[
                            {'value':8,'flow':{'@id':'oil'},'flowProperty':{'@id':'mass'},'unit':{'@id':'t'}},
                            {'value':3,'flow':{'@id':'oil'},'location':{'@id':'l'}}]}""",
                        "nw_sets/n",
                                "{'name':'World','factors':[{'impactCategory':{'@id':'c'},'normalisationFactor':4,'weightingFactor':10}]}",
                        "locations/l", "{'code':'CN','name':'China'}",
                        "categories/g", "{'name':'in ground','category':{'@id':'r','name':'Resource'}}",
                        "flows/oil", """
                            {'@id':'oil','name':'Oil','category':{'@id':'g'},'flowProperties':[
                            {'flowProperty':{'@id':'mass'},'conversionFactor':0.025},
                            {'flowProperty':{'@id':'energy','refUnit':'MJ'},'conversionFactor':1,'referenceFlowProperty':true}]}""",
                        "flow_properties/mass", "{'@id':'mass','unitGroup':{'@id':'u'}}",
                        "unit_groups/u", "{'units':[{'@id':'t','name':'t','conversionFactor':1000}]}")
                .forEach((name, json) -> files.put(name + ".json", Commands.utf8(json.replace('\'', '"'))));
        Path zip = Commands.zip(folder.resolve("m.zip"), files);
        assertRefused(run("methods", "import", zip, "--name", "m"), "--pick", "Alpha", "Beta");
        assertRefused(run("methods", "import", zip, "--name", "m", "--pick", "beta"), "Lost");
        ImpactMethod method = load(zip, "--pick", "alpha");
        assertEquals(-0.0002, factor(method, "fossils", "oil", ""), 1e-18);
        assertEquals(-3, factor(method, "fossils", "oil", "CN"));
        assertEquals(
                flow("oil", "Oil", "", "Resource/in ground", "MJ"),
                method.flows().byId("oil").orElseThrow());
        assertEquals(
                5,
                method.weightings()
                        .get(0)
                        .weighted(method.indicator("fossils").orElseThrow(), 2)
                        .orElseThrow());
    }

    @Test
    void inACategoryOfInputsAnOutputCountsAgainst() throws Exception {
        String category = """
                {"@id":"c","name":"Water","refUnit":"m3","direction":"INPUT","impactFactors":[
                {"value":2,"flow":{"@id":"back","name":"Water","category":"Elementary flows/Emission to water","refUnit":"m3"}}]}""";
        ImpactMethod method =
                load(Commands.zip(folder.resolve("m.zip"), Map.of("lcia_categories/c.json", Commands.utf8(category))));
        assertEquals(
                new CharacterisationFactor(-2, Direction.OUTPUT, ""),
                method.factors(flow("back", "", "", "", "m3"), "", Matching.IDS)
                        .orElseThrow()
                        .factors()
                        .get(0));
    }

    @Test
    void simaProHasRegionsInNamesAndMultipliesToNormalise() throws Exception {
        String text = """
                {SimaPro 9.1}~{methods}~{CSV separator: Semicolon}~{Decimal separator: ,}~~Method~~Name~Mine~~Comment~~~
                Impact category~Acid;mol~~Substances~Air;(unspecified);Ammonia;007664-41-7;3,5;kg~Air;(unspecified);Ammonia, CN;007664-41-7;5;kg~~
                Impact category~Dust;kg~~Substances~Air;(unspecified);Ammonia;007664-41-7;1;kg~Air;high. pop.;Ammonia;007664-41-7;0,002;g~~
                Impact category~Warming;kg CO2 eq~~Substances~Air;(unspecified);Carbon dioxide;000124-38-9;1;kg~Air;(unspecified);Carbon dioxide, fossil;000124-38-9;1;kg~~
                Damage category~Health;DALY~~Impact categories~Dust;0,1~~
                Normalization-Weighting set~Europe~~Normalization~Health;40~~Weighting~Health;300~~""".replace("\n", "").replace("~", "\r\n");
        assertRefused(run("methods", "import", file("cut.csv", text), "--name", "m"), "ends in the middle");
        ImpactMethod method = load(file("m.csv", text + "End\r\n"));
        assertEquals(3.5, named(method, "acid", "Ammonia", "urban air", "kg", ""), 1e-12);
        assertEquals(5, named(method, "acid", "Ammonia", "air", "kg", "CN"));
        assertEquals(2, named(method, "dust", "Ammonia", "urban air", "kg", ""), 1e-12);
        assertEquals(0, value(method, "warming", method.gas("co2-biogenic")));
        assertEquals(
                2 * 0.1 * 40 * 300,
                method.weightings()
                        .get(0)
                        .weighted(method.indicator("dust").orElseThrow(), 2)
                        .orElseThrow(),
                1e-9);
    }

    /** The counts and factors are those of the files' own notes. */
    @Test
    void thePublishersPackagesAreReadWhole() throws Exception {
        JsonNode six = succeed(
                        "methods",
                        "import",
                        Databases.shared("lcia/native/en15804-six-indicators.ilcd.zip"),
                        "--name",
                        "m",
                        "--format",
                        "json")
                .json();
        assertEquals(
                List.of(6, 119, 2418),
                List.of(
                        six.get("indicators").size(),
                        six.get("flows").asInt(),
                        six.get("factors").asInt()));
        ImpactMethod method = installation().catalog().method("m");
        assertEquals(
                new CharacterisationFactor(1, Direction.INPUT, ""),
                method.factors(flow("da174fac-e567-42d3-99b5-a688913dc88e", "", "", "", "kg"), "", Matching.IDS)
                        .orElseThrow()
                        .factors()
                        .get(method.indicators()
                                .indexOf(method.indicator("gwp-biogenic").orElseThrow())));
        assertEquals(-57.2, factor(method, "water-use", "5fdac403-9f2c-4a10-b8d6-5367cc9d2d9b", "AF"));
        assertEquals(29.8, value(method, "gwp-biogenic", method.gas("CH4 biogenic")));
        assertFalse(method.indicator("gwp-biogenic").orElseThrow().takesCo2e());

        method = load(Databases.shared("lcia/native/traci-2.1-uslci-2020-flows.jsonld-v2.zip"));
        assertEquals(9, method.indicators().size());
        assertEquals(25, named(method, "global-warming", "Methane", "emission/air", "kg", ""));

        method = load(Databases.shared("formats/simapro/olca-simapro-csv/method.csv"));
        assertEquals(27, method.indicators().size());
        assertEquals(
                0.0421, named(method, "climate-change-ecosystem-quality-long-term", "(E)-HFC-1234ze", "air", "kg", ""));

        assertHolds(
                succeed("methods", "import", Databases.shared("lcia/native/nw-set.jsonld-v1.zip"), "--name", "m")
                        .out(),
                "can assess nothing");
        assertEquals(
                1,
                succeed("methods", "show", "m", "--format", "json")
                        .json()
                        .at("/weightings/0/weights/test-category")
                        .asDouble());
        assertThrows(InputException.class, () -> installation().catalog().method("m"));
    }
}
