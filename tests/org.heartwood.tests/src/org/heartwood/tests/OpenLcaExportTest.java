package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.heartwood.core.Exporter;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an export for openLCA holds, and what it says. {@link OpenLcaWitnessTest} has openLCA calculate it. */
class OpenLcaExportTest {
    private static final String MILL = """
            ,parameter,yield,0.6,,variant: better=0.75,note=Boards in a log
            Mill,product,boards,yield,m3,density=500,price=300,allocation=economic,variant: bigger=2
            Mill,product,chips,200,kg,price=0.1
            Mill,material,logs,1,t,factor=0.1 kgCO2e/kg,distance=50,vehicle=0.1,sd=0.1,TiR=1,TeR=2,GeR=3,source=Weighbridge
            Mill,electricity,power,100/yield,kWh,factor=0.6,factor gsd=1.2
            Mill,emission,CH4,500,g
            Mill,avoided-product,bark,10,kg,displaces=peat,factor=0.2
            Mill,material,oil,1,kg,factor=3,cut off=yes""";

    @TempDir
    Path folder;

    private Path zip() {
        return folder.resolve("model.zip");
    }

    /** Gives what the command says of it. */
    private String export(String rows, String standard, Object... options) throws IOException {
        Path sheet = Files.writeString(folder.resolve("study.csv"), Sheets.csv(rows));
        return succeed(Stream.concat(
                                Stream.of("export", sheet, "--standard", standard, "--to", "openlca", "-o", zip()),
                                Stream.of(options))
                        .toArray())
                .err();
    }

    private List<JsonNode> entities(String kind) throws IOException {
        List<JsonNode> found = new ArrayList<>();
        for (var file : unzip(zip()).entrySet()) {
            if (file.getKey().startsWith(kind + "/")) {
                found.add(new ObjectMapper().readTree(file.getValue()));
            }
        }
        return found;
    }

    private JsonNode entity(String kind, String name) throws IOException {
        return entities(kind).stream()
                .filter(each -> each.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode exchange(JsonNode process, String flow) {
        return process.path("exchanges").findParents("flow").stream()
                .filter(each -> each.at("/flow/name").asText().equals(flow))
                .findFirst()
                .orElseThrow();
    }

    private static String amount(JsonNode process, String flow) {
        JsonNode exchange = exchange(process, flow);
        return exchange.path("amountFormula").asText(exchange.path("amount").asText()) + " "
                + exchange.at("/unit/name").asText();
    }

    private JsonNode calculatedBack(Object... options) throws IOException {
        Path study = folder.resolve("back.lca");
        succeed("import", zip(), "-o", study);
        return succeed(Stream.concat(Stream.of("calc", study, "--format", "json"), Stream.of(options))
                        .toArray())
                .json();
    }

    @Test
    void aProcessIsWrittenAsItWasModelled() throws IOException {
        export(MILL, ISO, "--product", "boards");
        JsonNode mill = entity("processes", "Mill");
        assertEquals(
                List.of("yield m3", "1.0 t", "50.0 t*km", "100/yield kWh", "500.0 g", "10.0 kg"),
                Stream.of("boards", "logs", "logs, haulage", "power", "Methane, fossil", "peat")
                        .map(flow -> amount(mill, flow))
                        .toList());
        assertEquals("ECONOMIC_ALLOCATION", mill.path("defaultAllocationMethod").asText());
        assertClose(0.9, mill.at("/allocationFactors/0/value").asDouble());
        assertEquals(
                "yield*300/(yield*300+200*0.1)",
                mill.at("/allocationFactors/0/formula").asText());
        assertEquals(
                "true true",
                exchange(mill, "peat").path("isAvoidedProduct") + " "
                        + exchange(mill, "peat").path("isInput"));
        assertEquals(
                500,
                entity("flows", "boards")
                        .at("/flowProperties/1/conversionFactor")
                        .asDouble());
        assertEquals("(1;3;2)", exchange(mill, "logs").path("dqEntry").asText());
        assertHolds(exchange(mill, "logs").path("description").asText(), "Weighbridge", "Materials");
        assertClose(0.1, exchange(mill, "logs").at("/uncertainty/sd").asDouble());
        assertClose(5, exchange(mill, "logs, haulage").at("/uncertainty/sd").asDouble());
        assertClose(
                1.2,
                entity("processes", "Factor: power")
                        .at("/exchanges/1/uncertainty/geomSd")
                        .asDouble());
        assertEquals(
                "Boards in a log",
                entity("parameters", "yield").path("description").asText());
        // (100 + 5 + 100 + 14.9 − 2) × 0.9 / 0.6
        assertClose(326.85, calculatedBack().path("gross").asDouble());
    }

    @Test
    void onlyAVariantOfParametersIsAParameterSet() throws IOException {
        assertHolds(
                export(MILL, ISO, "--product", "boards"),
                "326.85 kgCO2e",
                "left out (1): oil",
                "parameters are left out (1): bigger");
        assertEquals(
                List.of("As exported", "yield", "better", "yield"),
                entities("product_systems").get(0).path("parameterSets").findValuesAsText("name"));
        // (100 + 5 + 80 + 14.9 − 2) × 225 / 245 / 0.75
        assertClose(
                197.9 * 225 / 245 / 0.75,
                calculatedBack("--variant", "better").path("gross").asDouble());
        assertHolds(export(MILL, ISO, "--product", "boards", "--variant", "bigger"), "left out (2): base, better");
        assertEquals("2.0 m3", amount(entity("processes", "Mill"), "boards"));
    }

    @Test
    void aStudyKeepsItsIdsUntilItChanges() throws IOException {
        export(MILL, ISO, "--product", "boards");
        byte[] first = Files.readAllBytes(zip());
        JsonNode id = entity("processes", "Mill").path("@id");
        export(MILL, ISO, "--product", "boards");
        assertArrayEquals(first, Files.readAllBytes(zip()));
        export(MILL.replace("500,g", "501,g"), ISO, "--product", "boards");
        assertNotEquals(id, entity("processes", "Mill").path("@id"));
    }

    @Test
    void aUnitOfNoFixedSizeIsConvertedAndTheGroupsServeLaterExports() throws IOException {
        export(Sheets.withProduct("material,steel,2,lb,factor=1 kgCO2e/kg"), ISO);
        assertEquals("2*0.45359237 kg", amount(entity("processes", "P"), "steel"));
        assertHolds(
                entity("unit_groups", "Units of energy")
                        .findValuesAsText("name")
                        .toString(),
                "kWh",
                "MWh",
                "GJ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            -a^2+5                # -(a^2)+5
            a^3^2                 # a^(3^2)
            a*50%                 # a*(50/100)
            log10(a)              # log(a)
            (a>1)*3               # if(a>1;1;0)*3
            if(a;1;2)             # if(a!=0;1;2)
            if(a=2 and not a>3;1;2) # if(a==2 && not(a>3);1;2)
            min(a;1;3)            # min(min(a;1);3)
            round(a)              # if(a<0;-1;1)*floor(abs(a)+0.5)
            A+e+损耗              # A_1+e_2+p_3
            """)
    void aFormulaIsWrittenInOpenLcasDialect(String ours, String theirs) throws IOException {
        export(
                ",parameter,a,2,\n,parameter,A,3,\n,parameter,e,4,\n,parameter,损耗,5,\n"
                        + Sheets.withProduct("emission,CO2," + ours + ",kg"),
                ISO);
        assertEquals(theirs + " kg", amount(entity("processes", "P"), "Carbon dioxide, fossil"));
    }

    @Test
    void whatCannotFollowItsParametersIsNamed() throws IOException {
        String said = export("""
                ,parameter,温度,80,,variant: hot=90
                ,parameter,a,0.1,
                ,parameter,whole,100,
                P,product,thing,1,kg,allocation share=whole
                P,machine,saw,2,h,power=3,factor=0.5,sd=0.1
                P,hot-water,bath,1,t,temperature=温度,factor=100 kgCO2e/GJ
                P,emission,CO2,if(a+0.2=0.3;1;2),kg""", ISO);
        assertHolds(
                said,
                "温度 → p_1",
                "as numbers (1): if(a+0.2=0.3;1;2)",
                "by hand with those (1): bath",
                "left out (1): hot",
                "factors are left out (1): saw");
        assertClose(60 * 0.41868 + 1 + 3, calculatedBack().path("gross").asDouble());
    }

    @Test
    void aFactorsDistributionIsNamedIfNoProcessTakesIt() throws IOException {
        String said = export("""
                P,product,thing,1,kg
                P,material,glue,1,kg,factor=2,factor gsd=1.2
                P,emission,SF6,1,g,factor gsd=1.2""", ISO);
        assertHolds(said, "factors are left out (1): SF6");
    }

    @Test
    void aGasComesBackWithTheStandardsOwnGwp() throws IOException {
        export(Sheets.withProduct("emission,CH4,2,kg"), Sheets.CPQS);
        assertClose(
                27.9,
                entities("lcia_categories").get(0).at("/impactFactors/0/value").asDouble());
        assertClose(55.8, calculatedBack().path("gross").asDouble());
    }

    @Test
    void aNamedFlowGetsTheIdOfItsListSoThatOtherMethodsKnowIt() throws IOException {
        assertHolds(
                export(Sheets.withProduct("emission,Sulfur dioxide,500,g,compartment=air"), ISO, "--lang", "zh"),
                "产品系统");
        JsonNode acidification =
                calculatedBack("--method", "traci-2.1", "--match", "id")
                        .path("impacts")
                        .findParents("indicator")
                        .stream()
                        .filter(each -> each.path("indicator").asText().equals("acidification"))
                        .findFirst()
                        .orElseThrow();
        assertClose(0.5, acidification.path("value").asDouble());
    }

    /** The window exports a study that has errors. */
    private Exporter.Export exportUnfinished(String rows) throws Exception {
        Inventory study = Sheets.read(rows).withStudy(Field.STANDARD, ISO);
        return Sheets.installation()
                .exporters()
                .get("openlca")
                .export(CATALOG, study, CALCULATOR.calculate(study, Request.AS_STUDIED), "zip", Locale.ENGLISH);
    }

    @Test
    void aLineWithNoFactorHasNoProviderAndAProcessWithNoAmountIsRefused() throws Exception {
        Exporter.Export export = exportUnfinished(Sheets.withProduct("material,unobtainium,3,kg"));
        Files.write(zip(), export.content());
        assertHolds(Message.list(export.omitted()).in(Locale.ENGLISH), "counts as zero");
        assertEquals("3.0 kg", amount(entity("processes", "P"), "unobtainium"));
        assertFalse(exchange(entity("processes", "P"), "unobtainium").has("defaultProvider"));
        assertThrows(InputException.class, () -> exportUnfinished("P,product,thing,1/0,kg"));
    }
}
