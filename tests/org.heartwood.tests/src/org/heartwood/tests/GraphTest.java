package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ANJI;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CCIASD;
import static org.heartwood.tests.Sheets.CPQS;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.calc;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.rules;
import static org.heartwood.tests.Sheets.stage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.edit.factory.Overview;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links, stages, downstream processes, allocation and the declared unit. */
class GraphTest {
    private static final String SUPPLIER = """

        Grid,product,power,1,kWh
        Grid,emission,CO2,0.5,kg
        Grid,material,coal,1,kg,factor=0.1""";

    @Test
    void aProcessMayFeedItselfAndLinesForOneProductAddUp() throws Exception {
        assertClose(
                2,
                calc(ISO, "P,product,x,1,kg\nP,input,x,0.25,kg\nP,input,x,250,g\nP,emission,CO2,1,kg")
                        .footprint());
    }

    @Test
    void aProvidersLinesCountInTheirOwnStages() throws Exception {
        Result result = calc(ISO, "P,product,x,1,kg\nP,electricity,power,10,kWh,stage=inbound" + SUPPLIER);
        assertEquals(
                Map.of(Stage.MATERIALS, 1.0, Stage.PRODUCTION, 5.0),
                result.figures().stages());
    }

    @Test
    void allThatAUseLineDrawsCountsInUseAndLeavesTheBoundaryWithIt() throws Exception {
        String sheet = "P,product,x,1,kg\nP,electricity,power,10,kWh\nP,electricity,power,100,kWh,stage=use" + SUPPLIER;
        Result all = calc(ISO, sheet);
        assertClose(60, stage(all, Stage.USE));
        assertClose(66, all.footprint());
        Result paper = calc(CPQS, sheet);
        assertClose(6, paper.footprint());
        assertClose(60, paper.figures().sum(line -> line.status() == Status.OUTSIDE_BOUNDARY));
    }

    @Test
    void aLinkedExportIsACredit() throws Exception {
        assertClose(
                4,
                calc(ISO, "P,product,x,1,kg\nP,emission,CO2,10,kg\nP,export,power,10,kWh" + SUPPLIER)
                        .footprint());
    }

    @Test
    void aMachineMayDrawOnTheSitesOwnPower() throws Exception {
        assertClose(
                6,
                calc(ISO, "P,product,x,1,kg\nP,machine,saw,2,h,power=5,provider=Grid" + SUPPLIER)
                        .footprint());
    }

    @Test
    void downstreamProcessesAndStorageBelongToTheirOwnProduct() throws Exception {
        Inventory sheet = read("""
            P,product,a,10,piece,unit mass=3
            P,product,b,10,kg
            P,emission,CO2,40,kg
            P,storage,wood,24,kg,carbon fraction=0.5,moisture=0
            Dump,downstream,a,1,t,stage=end-of-life,share=40
            Dump,emission,CO2,100,kg
            Van,downstream,b,2,kg,stage=distribution
            Van,emission,CO2,1,kg""");
        Result a = CALCULATOR.calculate(sheet, Request.under(ISO));
        assertClose(3 + 0.003 * 0.4 * 100, a.footprint());
        assertClose(4.4, a.figures().carbonStock());
        assertEquals(List.of("end-of-life.shares"), rules(a));
        Result b = CALCULATOR.calculate(sheet, new Request(ISO, "b", "", ""));
        assertClose(1.5, b.footprint());
        assertEquals(0, b.figures().carbonStock());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "allocation=volume,density=500|density=1500|0.75",
                "allocation=count,unit mass=1|unit mass=4|0.8",
                "allocation=hours,allocation quantity=3|allocation quantity=7|0.3",
                "allocation=85%|allocation=15%|0.85"
            })
    void allocatesByAnyBasis(String first, String second, double share) throws Exception {
        assertClose(
                share,
                calc(ISO, "P,product,a,1,kg," + first + "\nP,product,b,1,kg," + second + "\nP,emission,CO2,1,kg")
                        .footprint());
    }

    @Test
    void sharesFollowAVariantsAmountsEvenToZero() throws Exception {
        Inventory sheet = read("P,product,a,1,kg\nP,product,b,3,kg,variant: alone=0\nP,emission,CO2,8,kg");
        assertClose(2, CALCULATOR.calculate(sheet, Request.under(ISO)).footprint());
        assertClose(
                8,
                complete(CALCULATOR.calculate(sheet, Request.under(ISO).inVariant("alone")))
                        .footprint());
    }

    @Test
    void theDeclaredUnitIsTheStandardsOrOneOfTheProducts() throws Exception {
        String sheet = "P,product,x,2,t,density=500,unit mass=50\nP,emission,CO2,100,kg";
        assertEquals(
                List.of("1 piece", "1 m3", "1 kg", "1 t"),
                List.of(
                        calc(GBT, sheet).figures().per().toString(),
                        calc(CCIASD, sheet).figures().per().toString(),
                        calc(CPQS, sheet).figures().per().toString(),
                        calc(ISO, sheet).figures().per().toString()));
        assertClose(2.5, calc(GBT, sheet).footprint());
        assertClose(25, calc(CCIASD, sheet).footprint());
        assertTrue(rules(calc(ANJI, sheet)).contains("declared-unit"));
    }

    @Test
    void aFunctionalUnitNeedsItsReferenceFlow() throws Exception {
        Inventory sheet =
                read("P,product,x,1,kg\nP,emission,CO2,2,kg").withStudy(Field.FUNCTIONAL_UNIT, "500 sheets printed");
        assertTrue(rules(CALCULATOR.calculate(sheet, Request.under(CPQS))).contains("declared-unit.reference-flow"));
        Result result = CALCULATOR.calculate(sheet.withStudy(Field.DECLARED_UNIT, "2.5 kg"), Request.under(CPQS));
        assertClose(5, result.footprint());
        assertFalse(rules(result).stream().anyMatch(rule -> rule.startsWith("declared-unit")));
    }

    @Test
    void withTwoFinalProductsOneMustBeChosenAndTheOtherIsUnused() throws Exception {
        Inventory sheet = read("A,product,a,1,kg\nA,emission,CO2,1,kg\nB,product,b,1,kg\nB,emission,CO2,2,kg");
        assertEquals(List.of("product.unclear"), rules(CALCULATOR.calculate(sheet, Request.under(ISO))));
        Result b = CALCULATOR.calculate(sheet, new Request(ISO, "b", "", ""));
        assertEquals(2, b.footprint());
        assertEquals(List.of("process.unused"), rules(b));
    }

    @Test
    void aFaultInAnUnusedProcessLeavesTheProductIncompleteWhereverItIsCalculated() throws Exception {
        Inventory sheet = CALCULATOR.scoped(
                read(
                        "A,product,a,1,kg\nA,emission,CO2,1,kg\nB,product,b,1,kg\nB,material,no such thing,2,kg\nC,product,c,1,kg"),
                new Request(ISO, "a", "", ""));
        Result shown = CALCULATOR.calculate(sheet, Request.AS_STUDIED);
        List<Boolean> complete = new ArrayList<>(List.of(shown.complete()));
        CALCULATOR.calculateProducts(sheet, Request.AS_STUDIED, result -> complete.add(result.complete()));
        new Overview.Maker(Locale.ENGLISH)
                .of(sheet, "", shown, Sheets.CATALOG, Progress.NONE)
                .products()
                .forEach(product -> complete.add(product.complete()));
        assertEquals(Collections.nCopies(7, false), complete);
    }

    @Test
    void aHalfIsRoundedUpHoweverItWasAddedUp() {
        double half = Math.nextDown(0.0575);
        assertEquals("0.058", Numbers.aligned(half, 4.9));
        assertEquals("5.8%", Numbers.percent(half, 1));
        assertEquals("1.2346", Numbers.rounded(Math.nextDown(1.23455)));
    }

    @Test
    void aLinkCarriesAllThatIsBehindIt() throws Exception {
        LinkResult link = calc(ISO, "P,product,x,2,kg\nP,electricity,power,36,MJ" + SUPPLIER)
                .figures()
                .links()
                .get(0);
        assertClose(5, link.amount());
        assertClose(3, link.carried());
    }
}
