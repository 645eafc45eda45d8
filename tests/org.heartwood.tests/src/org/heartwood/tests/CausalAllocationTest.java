package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.attempt;
import static org.heartwood.tests.Sheets.calc;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.rules;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.analysis.Differences;
import org.heartwood.analysis.Simulation;
import org.heartwood.analysis.Simulator;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.internal.calculation.CalculationSeries;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.edit.CoProducts;
import org.heartwood.edit.History;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boards bear 60 of the saw's 100 kg, all 50 of the kiln's, and 8 of the 40 kg behind the power. The chips bear 40 + 32. */
class CausalAllocationTest {
    private static final Message LABEL = Message.of("");
    private static final String MILL = """
            ,parameter,sawn,60,
            Mill,product,boards,600,kg
            Mill,product,chips,400,kg
            Mill,material,saw,100,kg,factor=1,causal shares=sawn;100-sawn
            Mill,material,kiln,50,kg,factor=1,causal shares=boards: 100
            Mill,input,power,80,kWh,causal shares=chips：80%；boards：20%
            Grid,product,power,1,kWh
            Grid,emission,CO2,0.5,kg
            """;
    private static final String PAIR =
            "Mill,product,boards,1,kg%s\nMill,product,chips,1,kg%s\nMill,emission,CO2,10,kg%s";

    @TempDir
    Path folder;

    private static Inventory study(String rows, String product) throws Exception {
        return CALCULATOR.scoped(read(rows), new Request(ISO, product, "", ""));
    }

    private static Result result(Inventory study) throws Exception {
        return complete(CALCULATOR.calculate(study, Request.AS_STUDIED));
    }

    @Test
    void eachLineHasItsOwnShares() throws Exception {
        Result boards = result(study(MILL, "boards"));
        assertClose(118 / 600.0, boards.footprint());
        assertClose(72 / 400.0, result(study(MILL, "chips")).footprint());
        assertEquals(
                List.of(0.6, 1.0),
                boards.figures().lines().stream()
                        .flatMap(line -> line.steps(Step.Role.SHARE).stream())
                        .map(Step::value)
                        .toList());
    }

    @Test
    void whatDrawsOnBothOutputsBearsEveryLineOnce() throws Exception {
        Result result =
                result(study(MILL + "All,product,all,1,piece\nAll,input,boards,600,kg\nAll,input,chips,400,kg", "all"));
        assertClose(190, result.footprint());
        assertEquals(
                List.of(40L, 118L, 72L),
                result.figures().links().stream()
                        .map(link -> Math.round(link.carried()))
                        .toList());
    }

    @Test
    void aLoopHaulageACreditAndACutOffFollowTheirLines() throws Exception {
        // Each output bears half of the haulage's 10 kg, so the chips have 77, and a quarter of the chips is burnt for
        // the
        // boards. Of the 8 kg that are cut off, the boards bear 2 themselves and a quarter of the chips' 6.
        Result result = result(study(MILL + """
                Mill,input,chips,100,kg,causal shares=100;0
                Mill,material,logs,1,t,factor=0,distance=10,vehicle=1,causal shares=50;50
                Mill,export,power,12,kWh,causal shares=100;0
                Mill,input,power,16,kWh,cut off=yes,causal shares=25;75
                """, "boards"));
        assertClose((118 + 5 + 77 / 4.0 - 6) / 600.0, result.footprint());
        assertClose(6 / 600.0, result.figures().credits());
        assertClose(3.5 / 600, result.figures().cutOff().get(0).estimate());
    }

    @Test
    void aLineWithNoSharesTakesTheOutputsPercentages() throws Exception {
        String rows = PAIR.formatted(",allocation=70%", ",allocation=30%", "")
                + "\nMill,emission,CO2,100,kg,causal shares=10;90";
        assertClose(17, calc(ISO, rows).footprint());
    }

    @Test
    void aSheetWithDecimalCommasIsReadSo() throws Exception {
        String sheet = """
                process;type;name;amount;unit;displaces;causal shares
                Mill;product;boards;1;kg;;
                Mill;product;slabs;1;kg;;
                Mill;product;chips;2,5;kg;0,4;"100; 0"
                Mill;emission;CO2;10;kg;;"boards: 62,5; slabs: 37,5"
                """;
        Inventory study = read("mill.csv", sheet.getBytes(StandardCharsets.UTF_8));
        assertClose(
                5.25, complete(CALCULATOR.calculate(study, Request.under(ISO))).footprint());
    }

    @Test
    void underAnotherBasisTheSharesRest() throws Exception {
        Result result = calc(ISO, PAIR.formatted(",allocation=mass", "", ",causal shares=10;90"));
        assertClose(5, result.footprint());
        assertTrue(rules(result).contains("causal.unused"));
    }

    @Test
    void aQuantityThatTheUserCallsCausalStaysOne() throws Exception {
        String rows = PAIR.formatted(",allocation=causal,allocation quantity=1", ",allocation quantity=3", "");
        assertClose(2.5, calc(ISO, rows).footprint());
    }

    @ParameterizedTest
    @CsvSource({
        "'',causal.missing",
        "100,causal.missing",
        "100;,causal.missing",
        "50;30;20,causal.too-many",
        "110;-10,number.range",
        "bords: 100,causal.output",
        "boards: 50; boards: 50,causal.output",
        "x;50,formula.unknown-name"
    })
    void sharesThatCannotBeFollowedAreAFault(String shares, String rule) throws Exception {
        Result result = attempt(ISO, PAIR.formatted(",allocation=因果关系", "", ",causal shares=" + shares));
        assertFalse(result.complete());
        assertTrue(rules(result).contains(rule), rules(result)::toString);
    }

    @Test
    void sharesThatMissAWholeAreUsedAndAreAnError() throws Exception {
        Result result = calc(ISO, PAIR.formatted("", "", ",causal shares=60;30"));
        assertClose(6, result.footprint());
        assertTrue(result.findings().stream()
                .anyMatch(finding -> finding.rule().equals("causal.total") && finding.severity() == Severity.ERROR));
    }

    @Test
    void itHoldsInEveryIndicator() throws Exception {
        String rows = MILL + "Mill,emission,Sulfur dioxide,6,kg,compartment=air,causal shares=10;90";
        assertClose(0.001, Assessments.value(Assessments.assess(rows), "acidification"));
    }

    @Test
    void aShareThatVariesIsDrawn() throws Exception {
        // The saw's share is normal, 60 ± 6 %, so the boards have 118 ± 6 kg.
        var simulator = new Simulator(
                CATALOG,
                study(MILL.replace("sawn,60,", "sawn,60,,sd=6"), "boards"),
                new Simulation.Settings(4000, 7, false));
        var sample = simulator.run(1).variants().get(0).footprint();
        assertEquals(118 / 600.0, sample.mean(), 0.001);
        assertEquals(0.01, sample.sd(), 0.0005);
    }

    @Test
    void aChangeOfSharesIsAllocationLineByLine() throws Exception {
        Result before = result(study(MILL, "boards"));
        Result after =
                result(study(MILL.replace("sawn,60", "sawn,90").replace("80%；boards：20", "50%；boards：50"), "boards"));
        List<Differences.Difference> parts = Differences.between(before, after);
        assertEquals(
                List.of(Differences.Cause.ALLOCATION, Differences.Cause.ALLOCATION),
                parts.stream().map(Differences.Difference::cause).toList());
        assertClose(30 / 600.0, parts.get(0).change());
        assertClose(12 / 600.0, parts.get(1).change());
    }

    /** The file's test values scale six inputs by 5, 4, 2, 3, 0 and 6 for the gas. */
    @Test
    void openLcasFactorsCountAsTheFileStatesThem() throws Exception {
        Path file = Sheets.CHECKOUT.resolve("../shared/data/formats/jsonld/bw2io/US-FPL.zip");
        assumeTrue(Files.exists(file));
        Path study = folder.resolve("fpl.lca");
        succeed(
                "import",
                file,
                "--partial",
                "--standard",
                ISO,
                "--product",
                "Torgas",
                "--foreground",
                "all",
                "-o",
                study);
        ProcessResult torrefier =
                CALCULATOR.calculate(CATALOG.read(study), Request.AS_STUDIED).figures().processes().stream()
                        .filter(process -> process.process().isCausal())
                        .findFirst()
                        .orElseThrow();
        assertEquals(
                Stream.of(5.0, 4.0, 2.0, 3.0, 0.0, 6.0)
                        .map(gas -> List.of(0.0, gas))
                        .toList(),
                List.copyOf(torrefier.lineShares().values()));
    }

    @Test
    void editsKeepEachShareWithItsOutput() throws Exception {
        Inventory study = study(PAIR.formatted("", "\nMill,product,bark,1,kg", ",causal shares=20;30;50"), "bark");
        String line = SubstitutionTest.id(study, "CO2");
        var history = new History(StudyMaker.of(study));
        var series = new CalculationSeries();
        List<Map.Entry<History.Edit, Double>> steps = List.of(
                Map.entry(edits -> edits.delete(List.of(SubstitutionTest.id(study, "boards"))), 5.0),
                Map.entry(edits -> CoProducts.setShare(edits, line, 1, "70"), 7.0),
                // The two make a whole, so the other follows.
                Map.entry(edits -> CoProducts.setShare(edits, line, 0, "12.5"), 8.75),
                Map.entry(edits -> edits.set(study.processes().get(0).id(), Field.ALLOCATION, "mass"), 5.0));
        for (var step : steps) {
            history.apply(LABEL, step.getKey());
            Result result = series.calculate(CATALOG, history.snapshot(), "", early -> {}, Progress.NONE);
            assertClose(step.getValue(), complete(result).footprint());
        }
    }

    @Test
    void ofTwoOutputsTheOtherTakesTheRestOfTheLastRow() throws Exception {
        Inventory study = study("""
                Mill,product,boards,1,kg,allocation=causal
                Mill,product,chips,1,kg
                Mill,emission,CO2,10,kg
                """, "chips");
        var history = new History(StudyMaker.of(study));
        history.apply(
                LABEL,
                edits -> CoProducts.setCommonShare(
                        edits, study.processes().get(0).id(), 0, "80"));
        Result result = new CalculationSeries().calculate(CATALOG, history.snapshot(), "", early -> {}, Progress.NONE);
        assertClose(2, complete(result).footprint());
    }

    @Test
    void theyOutliveAStudyAndASheetAndAreReported() throws Exception {
        Path study = folder.resolve("mill.lca");
        succeed("import", Files.writeString(folder.resolve("mill.csv"), csv(MILL)), "--standard", ISO, "-o", study);
        for (String name : List.of("back.xlsx", "back.csv")) {
            succeed("export", study, "--to", "sheet", "-o", folder.resolve(name));
            assertClose(
                    118 / 600.0,
                    succeed("calc", folder.resolve(name), "--standard", ISO, "--format", "json")
                            .json()
                            .get("footprint")
                            .asDouble());
        }
        Printed report = Printed.of(study, folder);
        assertEquals(
                List.of(
                        List.of("Reference output", "600 kg", "400 kg", ""),
                        List.of("saw", "60%", "40%", "100%"),
                        List.of("kiln", "100%", "0%", "100%"),
                        List.of("power", "20%", "80%", "100%")),
                report.table("Causal allocation of “Mill”"));
        assertHolds(report.text(), "|Mill|boards|600 kg|By item|1 kg|0.0016667|");
    }
}
