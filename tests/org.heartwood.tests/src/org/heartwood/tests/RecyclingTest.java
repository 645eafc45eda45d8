package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.ANJI;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.rules;
import static org.heartwood.tests.Sheets.stage;
import static org.heartwood.tests.SubstitutionTest.id;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.heartwood.analysis.Calculations;
import org.heartwood.analysis.Choices;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.internal.calculation.CalculationSeries;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.edit.History;
import org.heartwood.edit.Variants;
import org.heartwood.model.file.StudyFile;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A kg of corrugated box and a kg of pallet. Burning either gives 50 % heat at 0.07 a MJ, and 20 % power at 0.1 a MJ. */
class RecyclingTest {
    private static final Message LABEL = Message.of("");
    private static final String PRODUCT = "Packing,product,parcel,1,kg\n";
    private static final String ENERGY =
            ",recovered heat=50,displaced heat factor=0.07,recovered as power=20,displaced power factor=0.36";
    private static final String SHARES =
            ",recycled content (%)=88,recycled share (%)=75,recovery share (%)=10,material=paper,waste heating value=15";
    private static final String BOX = PRODUCT + "Packing,packaging,box,1,kg,factor=1" + SHARES + ENERGY
            + ",recycled material factor=0.6,energy recovery factor=0.02,disposal factor=1";
    private static final String PALLET = PRODUCT
            + "Packing,packaging,pallet,1,kg,factor=0.2,回收率=30,能量回收率=30,CFF material=wood pallet,waste heating value=16"
            + ",displaced material factor=0.05,recycling factor=0.02,energy recovery factor=0.01,disposal factor=0.06"
            + ENERGY;

    /** The box again, with a process for each burden. */
    private static final String LINKED = PRODUCT + "Packing,packaging,box,1,kg,provider=Mill" + SHARES
            + ",recycled material factor=Deinking,energy recovery factor=Burner,disposal factor=refuse"
            + ",recovered heat=50,displaced heat factor=Boiler,recovered as power=20,displaced power factor=Grid" + """

            Mill,product,virgin board,1,t
            Mill,emission,CO2,1000,kg
            Deinking,product,recycled board,1,kg
            Deinking,emission,CO2,0.6,kg
            Burner,treatment,burnt board,1,kg
            Burner,emission,CO2,0.02,kg
            Dump,treatment,refuse,1,kg
            Dump,emission,CO2,1,kg
            Boiler,product,warmth,1,GJ
            Boiler,emission,CO2,70,kg
            Grid,product,power,1,kWh
            Grid,emission,CO2,0.36,kg""";

    @TempDir
    Path folder;

    private static Inventory study(String standard, String method, String rows) throws Exception {
        return CALCULATOR
                .scoped(read(rows), new Request(standard, "", "", ""))
                .withStudy(Field.RECYCLING_METHOD, method);
    }

    private static Result attempt(String method, String rows) throws Exception {
        return CALCULATOR.calculate(study(ISO, method, rows), Request.AS_STUDIED);
    }

    private static Result calc(String method, String rows) throws Exception {
        return complete(attempt(method, rows));
    }

    private Path saved(String method, String rows) throws Exception {
        Path file = folder.resolve("box.lca");
        Files.write(file, StudyFile.bytes(StudyMaker.of(study(ISO, method, rows))));
        return file;
    }

    /** Material, energy and disposal. */
    private static List<Double> parts(Result result) {
        double[] sums = new double[3];
        for (LineResult line : result.figures().lines()) {
            int part = switch (line.activity().part()) {
                case ENERGY_RECOVERY, HEAT_CREDIT, POWER_CREDIT -> 1;
                case DISPOSAL -> 2;
                default -> 0;
            };
            sums[part] += Math.round(1e9 * line.gross());
        }
        return List.of(sums[0] / 1e9, sums[1] / 1e9, sums[2] / 1e9);
    }

    @Test
    void bothWorkedExamples() throws Exception {
        assertEquals(List.of(0.674, -0.0805, 0.15), parts(calc("cff", BOX)));
        assertEquals(List.of(0.1982, -0.261, 0.024), parts(calc("cff", PALLET)));
        assertClose(-0.0388, calc("cff", PALLET).footprint());
    }

    /** The energy credit is 0.1 × 15 × 0.055 = 0.0825, burning 0.002 and disposal 0.15. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // 0.12 + 0.88 × 0.6
                "''|0.8|0",
                "Closed loop|0.8|0",
                "cut-off|0.8|0",
                // 0.12 + 0.88 × 0.85 + 0.75 × 0.6, less 0.75 × 0.85
                "substitution|1.47|0.72",
                "50/50|1.135|0.40125",
                "循环足迹公式|1.336|0.5925"
            })
    void eachMethodWithFactorsAndWithProcesses(String method, double emissions, double credits) throws Exception {
        for (String rows : List.of(BOX, LINKED)) {
            Result result = calc(method, rows);
            assertClose(emissions, result.figures().beforeCredits());
            assertClose(credits, result.figures().credits());
            assertClose(emissions - credits, result.footprint());
        }
    }

    @Test
    void aMethodChangesNoOtherLine() throws Exception {
        for (String method : List.of("substitution", "cff", "Closed loop")) {
            Result result = calc(method, PRODUCT + "Packing,packaging,box,1,kg,factor=2,material=paper");
            assertClose(2, result.footprint());
            assertFalse(rules(result).contains("recycling.method-unknown"));
        }
    }

    @Test
    void onlyALinesSharesTakeAStudyOutOfTheFirstFormat() throws Exception {
        String plain = PRODUCT + "Packing,packaging,box,1,kg,factor=2";
        assertTrue(StudyFile.fitsFormatOne(StudyMaker.of(study(ISO, "substitution", plain))));
        assertFalse(StudyFile.fitsFormatOne(StudyMaker.of(study(ISO, "", plain + ",recycled share=50"))));
    }

    @Test
    void theLineMayStateItsOwnValues() throws Exception {
        // 0.12 + 0.88 × (0.18 + 0.7 × 0.5) + 0.525 × (0.6 − 1) + 0.5 × −0.0805 + 0.15
        assertClose(
                0.48615,
                calc("cff", BOX + ",CFF A=0.3,CFF B=0.5,quality ratio in=0.5,quality ratio out=1")
                        .footprint());
        // An unlisted material has A = 0.5 and no loss of quality: 2 × (0.6 + 0.4 × 0.5) + 0.2 × 1.
        assertClose(
                1.8,
                calc("cff", PRODUCT + "Packing,material,cork,1,kg,factor=2,再生含量=40,再生材料因子=1")
                        .footprint());
    }

    @Test
    void whatIsLostIsBoughtButHasNoEndOfLife() throws Exception {
        Result result = calc("cff", BOX + ",loss=10");
        assertClose(1.1 * 0.824, stage(result, Stage.MATERIALS));
        assertClose(0.7435 - 0.824, stage(result, Stage.END_OF_LIFE));
    }

    @Test
    void aWastesOwnFactorIsItsDisposal() throws Exception {
        String scrap =
                PRODUCT + "Packing,waste,scrap,2,kg,recycling factor=0.5,displaced material factor=gbt-46486:pine";
        // 2 × (0.2 × 0.1 + 0.8 × (0.5 − 0.95))
        assertClose(-0.68, stage(calc("substitution", scrap + ",factor=0.1,recycled share=80"), Stage.PRODUCTION));
        assertClose(0, calc("cut-off", scrap + ",recycled share=100").footprint());
    }

    @Test
    void aBillOfMaterialsTakesTheColumns() throws Exception {
        Path bill = Files.writeString(folder.resolve("bom.csv"), """
                层级,物料编码,物料名称,用量,单位,排放因子,再生含量,再生材料因子
                0,A,椅子,1,件,,,
                1,B,钢管,10,kg,2,40,1
                """);
        assertClose(
                16,
                succeed("calc", bill, "--standard", ISO, "--format", "json")
                        .json()
                        .get("footprint")
                        .asDouble());
    }

    @Test
    void theMassBalanceHasAllOfAWasteOnce() throws Exception {
        Result result = calc("cff", PRODUCT + """
                Packing,material,sheet,3,kg,factor=1
                Packing,waste,scrap,2,kg,recycled share=80,recycling factor=Shredder,displaced material factor=1
                Dump,treatment,scrap,1,kg
                Shredder,treatment,shreds,1,kg""");
        assertClose(0, result.balances().get(0).remainder(Balance.Item::amount));
    }

    @Test
    void aStandardThatAllowsNoCreditListsItOutsideItsMethod() throws Exception {
        Result result = complete(CALCULATOR.calculate(study(ANJI, "cff", BOX), Request.AS_STUDIED));
        assertClose(1.336, result.footprint());
        assertClose(
                -0.5925,
                result.figures().lines().stream()
                        .filter(line -> line.status() == Status.OUTSIDE_METHOD)
                        .mapToDouble(line -> line.value().orElseThrow())
                        .sum());
        // Where the end of life is outside the boundary, it needs no factors.
        String chair = "P,product,chair,1,piece\nP,material,tube,1,kg,factor=2,recycled share=90,recovery share=5";
        assertClose(
                2,
                complete(CALCULATOR.calculate(study(GBT, "cff", chair), Request.AS_STUDIED))
                        .footprint());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "recycled content=30|recycling.burden|false",
                "recycled content=130,recycled material factor=1|number.range|false",
                "recycled content=30,recycled material factor=no such thing|factor.unknown|false",
                "recycled share=70,recovery share=40,recycling factor=1,energy recovery factor=1|recycling.total|false",
                "recovery share=100,energy recovery factor=1,recovered heat=50,displaced heat factor=1|field.missing|false",
                "recovery share=100,energy recovery factor=1|recycling.no-energy|true",
                "recycled share=100,recycling factor=1,CFF A=0.9|recycling.a-range|true"
            })
    void whatIsMissingIsNeverZero(String cells, String rule, boolean complete) throws Exception {
        Result result = attempt("cff", PRODUCT + "Packing,packaging,box,1,kg,factor=1," + cells);
        assertTrue(rules(result).contains(rule), rules(result).toString());
        assertEquals(complete, result.complete());
    }

    @Test
    void aSoundLineBringsNoFindingOfItsOwn() throws Exception {
        List<String> plain = rules(calc("cff", PRODUCT + "Packing,packaging,box,1,kg,factor=1"));
        for (String rows : List.of(BOX, LINKED)) {
            List<String> added = new ArrayList<>(rules(calc("cff", rows)));
            added.removeAll(plain);
            assertEquals(List.of(), added);
        }
    }

    @Test
    void itHoldsInEveryIndicator() throws Exception {
        // By cut-off, 12 % of the mill's 1 g of SO2 and 88 % of the deinking's 2 g.
        assertClose(
                0.00188,
                Assessments.value(
                        Assessments.assess(LINKED + "\nMill,emission,Sulfur dioxide,1,kg,compartment=air"
                                + "\nDeinking,emission,Sulfur dioxide,2,g,compartment=air"),
                        "acidification"));
    }

    @Test
    void allTermsFollowTheAmountTheFactorsAndTheParameters() throws Exception {
        String rows = BOX.replace("(%)=75", "(%)=back") + "\n,parameter,back,75,";
        Map<String, Double> slopes =
                Sensitivity.of(new Calculations(CATALOG, study(ISO, "cff", rows)), "", Progress.NONE).effects().stream()
                        .collect(Collectors.toMap(
                                effect -> effect.input().kind().key() + " "
                                        + effect.input().name().in(Locale.ENGLISH),
                                Sensitivity.Effect::slope));
        assertClose(0.7435, slopes.get("amount box"));
        // Ev is 0.7184 of the input, less 0.51 that is displaced.
        assertClose(0.2084, slopes.get("factor box"));
        assertClose(0.6 * (0.176 + 0.6), slopes.get("recycling-factor box (Recycled material factor)"));
        assertEquals(0.75 * (0.8 * (0.6 - 0.85) - 1), slopes.get("parameter back"), 1e-6);
    }

    @Test
    void aSimulationDrawsTheAmountOnceForAllTerms() throws Exception {
        String rows = LINKED.replace("provider=Mill", "provider=Mill,distribution=normal,sd=0.1");
        JsonNode json = succeed("simulate", saved("cff", rows), "--runs", 4000, "--format", "json")
                .json();
        assertEquals(0.07435, json.findValue("sd").asDouble(), 0.003);
    }

    @Test
    void aVariantMayChooseAnotherMethodAndARenameBreaksNothing() throws Exception {
        Inventory study = study(ISO, "cff", LINKED);
        var history = new History(StudyMaker.of(study));
        var series = new CalculationSeries();
        assertClose(
                0.7435,
                series.calculate(CATALOG, history.snapshot(), "", early -> {}, Progress.NONE)
                        .footprint());
        history.apply(LABEL, edits -> edits.set(id(study, "Deinking"), Field.NAME, "Pulper"));
        history.apply(LABEL, edits -> edits.set(id(study, "refuse"), Field.NAME, "rubbish"));
        history.applyToBase(LABEL, edits -> Variants.add(edits, "plain", ""));
        history.show(history.snapshot().variants().get(0).id());
        history.apply(LABEL, edits -> edits.set(study.study().id(), Field.RECYCLING_METHOD, "cut-off"));
        for (var expected : Map.of("", 0.7435, "plain", 0.8).entrySet()) {
            Result result =
                    series.calculate(CATALOG, history.snapshot(), expected.getKey(), early -> {}, Progress.NONE);
            assertClose(expected.getValue(), complete(result).footprint());
        }
        String line = study.entries()
                .filter(entry -> entry.has(Field.RECYCLED_CONTENT))
                .findFirst()
                .orElseThrow()
                .id();
        history.apply(LABEL, edits -> edits.set(line, Field.RECYCLING_FACTOR, "pulper"));
        history.applyToBase(LABEL, edits -> edits.set(id(study, "Deinking"), Field.NAME, "Mill"));
        assertEquals(
                List.of("cut-off", "Mill"),
                history.snapshot().variants().get(0).differences().stream()
                        .map(difference -> difference.value())
                        .toList());
    }

    @Test
    void theSplitOfAChangeHasEveryTerm() throws Exception {
        Comparison comparison = Comparison.ofStudies(
                new TreeMap<>(Map.of("a", calc("cut-off", BOX), "b", calc("cff", BOX))), Progress.NONE);
        assertClose(
                0.7435 - 0.8,
                comparison.cases().get(1).differences().stream()
                        .mapToDouble(each -> each.change())
                        .sum());
    }

    @Test
    void itOutlivesASheetAndAnExportAndIsReported() throws Exception {
        for (String rows : List.of(LINKED, BOX)) {
            Path study = saved("cff", rows);
            assertHolds(Files.readString(study), "formatVersion=\"2\"");
            for (var format :
                    Map.of("sheet", "back.xlsx", "openlca", "back.zip").entrySet()) {
                Path back = folder.resolve(rows.length() + format.getValue());
                Path again = folder.resolve(rows.length() + format.getKey() + ".lca");
                succeed("export", study, "--to", format.getKey(), "-o", back);
                succeed("import", back, "--standard", ISO, "-o", again);
                JsonNode json = succeed("calc", again, "--format", "json").json();
                assertClose(0.7435, json.get("footprint").asDouble());
                assertClose(0.5925, json.get("credits").asDouble());
            }
            Printed report = Printed.of(study, folder);
            assertEquals(
                    List.of(List.of("box", "paper", "0.88", "0.75", "0.1", "0.2", "0", "0.85", "0.85")),
                    report.table("Values in the recycling formula"));
            List<List<String>> terms = report.table("Terms of the recycling formula");
            assertEquals(9, terms.size());
            assertClose(
                    0.7435,
                    terms.stream()
                            .skip(1)
                            .mapToDouble(row -> Double.parseDouble(row.get(3).replace('−', '-')))
                            .sum());
            assertHolds(report.text(), "Disposal = (1 − R2 − R3) × ED");
        }
    }

    @Test
    void oneViewComparesTheMethodsAndTheBases() throws Exception {
        // The parcel has half of the mass, and three quarters of the value.
        String rows = BOX.replace("parcel,1,kg", "parcel,1,kg,price=3") + "\nPacking,product,seconds,1,kg,price=1";
        JsonNode json =
                succeed("choices", saved("cff", rows), "--format", "json").json();
        double[] methods = {0.8, 0.75, 0.73375, 0.7435};
        for (int i = 0; i < methods.length; i++) {
            assertClose(
                    methods[i] / 2,
                    json.get("recycling").get(i).get("footprint").asDouble());
            assertEquals(i == 3, json.get("recycling").get(i).get("studied").asBoolean());
        }
        JsonNode bases = json.get("allocation");
        assertEquals(List.of("mass", "volume", "count", "economic"), bases.findValuesAsText("choice"));
        assertTrue(bases.get(1).get("footprint").isNull());
        assertClose(0.75 * 0.7435, bases.get(3).get("footprint").asDouble());
    }

    @Test
    void aMethodThatFindsNoEnergyToCreditSaysSo() throws Exception {
        Path study = saved("", PRODUCT + "Packing,waste,scraps,1,kg,recovery share (%)=100,energy recovery factor=0.1");
        Commands.assertHolds(succeed("choices", study).out().replaceAll("\\s+", " "), "scraps", "no credit for energy");
        JsonNode methods = succeed("choices", study, "--format", "json").json().get("recycling");
        assertEquals(0, methods.at("/0/doubts").size());
        assertEquals(1, methods.at("/1/doubts").size());
    }

    @Test
    void aProcessThatLacksTheDataKeepsItsBasis() throws Exception {
        String rows = """
                A,product,a,1,kg,price=3
                A,product,b,1,kg,price=1
                A,input,c,1,kg
                B,product,c,1,kg,allocation share=20
                B,product,d,1,kg,allocation share=80
                B,emission,CO2,100,kg""";
        List<Choices.Choice> bases = Choices.of(new Calculations(CATALOG, study(ISO, "", rows)), "", Progress.NONE)
                .allocation();
        assertEquals(
                List.of("as-studied 10.0 []", "mass 25.0 []", "volume NaN []", "count NaN []", "economic 15.0 [B]"),
                bases.stream()
                        .map(each -> each.key() + " " + (float) each.total() + " " + each.except())
                        .toList());
    }
}
