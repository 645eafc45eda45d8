package org.heartwood.tests;

import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.calc;
import static org.heartwood.tests.Sheets.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heartwood.core.Request;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.junit.jupiter.api.Test;

class CreditsTest {
    private static final String GRID = "\nGrid,product,power,1,kWh\nGrid,emission,CO2,0.5,kg";

    private static void assertApart(double emissions, double credits, Result result) {
        Footprint figures = result.figures();
        assertClose(emissions, figures.beforeCredits());
        assertClose(credits, figures.credits());
        assertClose(emissions - credits, figures.gross());
    }

    @Test
    void exportsNegativeAmountsAndNegativeFactorsAreCredits() throws Exception {
        assertApart(200, 190 + 6 + 4, lines(ISO, """
                material,board,1,kg,factor=200
                export,power,380,kWh,factor=0.5
                material,returned,-2,kg,factor=3
                waste,scrap,4,kg,factor=-1
                """));
    }

    @Test
    void whatIsNotCountedIsNoCredit() throws Exception {
        assertApart(200, 0, lines(GBT, "material,board,1,kg,factor=200\nexport,power,380,kWh,factor=0.5"));
        assertApart(200, 0, lines(ISO, "material,board,1,kg,factor=200\nexport,power,1,kWh,factor=0.5,cut off=yes"));
    }

    @Test
    void aProcessThatIsDrawnOnAndDisplacedHasBothInFull() throws Exception {
        String plant = "P,product,thing,1,piece\nP,electricity,power,100,kWh\nP,export,power,%s,kWh" + GRID;
        assertApart(50, 40, calc(ISO, plant.formatted(80)));
        assertApart(50, 50, calc(ISO, plant.formatted(100)));
        assertApart(50, 150, calc(ISO, plant.formatted(300)));
    }

    @Test
    void aCreditIsFollowedThroughAllocationAndIntoADownstreamStage() throws Exception {
        // The thing bears a quarter of 40 kg CO2 and of 8 kWh sold; burning it draws 2 kWh and sells 6.
        assertApart(
                10 + 1,
                1 + 3,
                Sheets.complete(
                        Sheets.CALCULATOR.calculate(Sheets.read("""
                P,product,thing,1,kg
                P,product,chips,3,kg
                P,emission,CO2,40,kg
                P,export,power,8,kWh
                Burn,downstream,thing,1,kg,stage=end-of-life
                Burn,input,power,2,kWh
                Burn,export,power,6,kWh""" + GRID), new Request(ISO, "thing", "", ""))));
    }

    @Test
    void aCreditThatIsDisplacedIsAnEmission() throws Exception {
        assertApart(10 + 6, 0, calc(ISO, """
                P,product,thing,1,piece
                P,emission,CO2,10,kg
                P,input,char,-2,kg
                Kiln,product,char,1,kg
                Kiln,emission,CO2,-3,kg
                """));
    }

    @Test
    void aCreditInALoopIsWhatTheLoopWouldEmitWithoutIt() throws Exception {
        // 1 / (1 − 0.5) without the line that returns 0.25, and 1 / (1 − 0.25) with it.
        String loop = "P,product,p,1,kg\nP,emission,CO2,1,kg\nP,input,p,%s,kg\nP,input,p,%s,kg";
        assertApart(2, 2 - 4.0 / 3, calc(ISO, loop.formatted(0.5, -0.25)));
        // Without its return this loop has no solution, so only its balance is known.
        assertApart(2, 0, calc(ISO, loop.formatted(1.5, -1)));
    }

    @Test
    void aCreditElsewhereLeavesALoopWithNone() throws Exception {
        Footprint figures = calc(ISO, """
                P,product,p,3,kg
                P,emission,CO2,1,kg
                P,input,p,0.7,kg
                P,export,power,1,kWh""" + GRID).figures();
        assertEquals(0, figures.lines().get(0).credit());
        assertEquals(0, figures.lines().get(1).beforeCredits());
    }
}
