package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.attempt;
import static org.heartwood.tests.Sheets.calc;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.rules;
import static org.heartwood.tests.Sheets.text;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.FlowProperties;
import org.heartwood.core.internal.formula.UnitMismatch;
import org.heartwood.core.result.Result;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a cell means: units of parameters, prefixes, multiples, and text that only looks like arithmetic. */
class TypedCellsTest {
    private static Result line(String amount, String unit, String... cells) throws Exception {
        return attempt(ISO, "P,product,p,1,piece\nP,input,m," + amount + "," + unit + "," + String.join(",", cells));
    }

    @ParameterizedTest
    @CsvSource({
        "1.2-1.5,range from 1.2 to 1.5",
        "10 - 12,range",
        "１－２,range",
        "2024-03,date",
        "2024-3,date",
        "2024/03,date",
        "03/2024,date",
        "12/03/24,date",
        "1.2×10-3,1.2E-3",
        "5*10-12,5E-12",
        "-25×10-3,-25E-3"
    })
    void aRangeADateOrAFlattenedPowerIsRefusedInAnyCellOfASheet(String cell, String reading) throws Exception {
        for (Result result : List.of(
                line(cell, "kg", "factor=1"),
                line("1", "kg", "factor=" + cell),
                line("1", "kg", "factor=1", "distance=" + cell, "vehicle=0.1"))) {
            assertFalse(result.complete());
            assertEquals(3, result.findings().get(0).place().row());
            assertHolds(text(result.findings().get(0)), reading);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "10-2,8",
        "1-0.05,0.95",
        "=2024-3,2021",
        "3/4,0.75",
        "2000/12,166.66666666666666",
        "100/2/5,10",
        "1.2*10^-3,0.0012",
        "1.2e-3,0.0012",
        "12*10-3,117",
        "1.2万,12000",
        "0.07万,700",
        "3亿,3e8",
        "2千万,2e7",
        "1.5万+500,15500"
    })
    void arithmeticAndMultiplesAreReadQuietly(String cell, double value) throws Exception {
        Result result = line(cell, "kg", "factor=1");
        assertClose(value, result.footprint());
        assertEquals(List.of(), rules(result));
    }

    @Test
    void whatMayBeEitherIsCalculatedAndSaid() throws Exception {
        Result result = line("1.2×103", "kg", "factor=1");
        assertClose(123.6, result.footprint());
        assertHolds(text(result.findings().get(0)), "1.2E3", "123.6");
    }

    @Test
    void aMultipleInBothTheAmountAndTheUnitIsRefused() throws Exception {
        assertEquals(List.of("amount.multiple"), rules(line("1.2万", "万kWh", "factor=1")));
        assertClose(
                6000,
                complete(line("1.2万kWh", "万kWh", "factor=0.5", "factor unit=kgCO2e/kWh"))
                        .footprint());
    }

    @ParameterizedTest
    @CsvSource({
        "kilowatt hour,kWh,1",
        "Kilowatt-hours,MJ,3.6",
        "megajoule,MJ,1",
        "metric tons,kg,1000",
        "short ton,lb,2000",
        "tonne.km,t*km,1",
        "tonne-kilometres,tkm,1",
        "ton-mile,t*km,1.459972",
        "mmBtu,therm,10",
        "US gallon,L,3.785412",
        "imperial gallon,L,4.54609",
        "passenger.km,pkm,1",
        "vehicle-mile,km,1.609344",
        "mwh,kWh,1000",
        "MWH,kWh,1000",
        "mWh,Wh,0.001",
        "mJ,J,0.001",
        "mL,L,0.001",
        "Million litres,m3,1000",
        "thousand kWh,MWh,1"
    })
    void unitsAreReadSpeltOutAndByTheirCase(String unit, String other, double size) {
        assertEquals(
                Unit.parse(other).orElseThrow().dimension(),
                Unit.parse(unit).orElseThrow().dimension());
        assertEquals(
                size,
                Unit.parse(unit).orElseThrow().size()
                        / Unit.parse(other).orElseThrow().size(),
                1e-6 * size);
    }

    @Test
    void aUnitThatIsEasilyMistakenIsSaid() throws Exception {
        assertEquals(List.of("unit.milli"), rules(line("1", "mWh", "factor=1")));
        assertEquals(List.of("unit.milli"), rules(line("1", "kWh", "factor=1", "factor unit=kgCO2e/mWh")));
        assertEquals(List.of("unit.gallon"), rules(line("1", "gallon", "factor=1", "factor unit=kgCO2e/L")));
        assertEquals(List.of(), rules(line("1", "gallon", "factor=1", "factor unit=kgCO2e/gal")));
    }

    @Test
    void onlyWhatHasAMassConvertsBetweenDimensions() throws Exception {
        Set<String> weighable = Set.of("kg", "m3", "Nm3", "m2", "piece", "ADt");
        var all = new FlowProperties(2.0, 3.0, 5.0, 0.5, false);
        for (Dimension one : Dimension.values()) {
            for (Dimension other : Dimension.values()) {
                Set<String> pair = new HashSet<>(
                        List.of(one.baseUnit().symbol(), other.baseUnit().symbol()));
                if (one == other || weighable.containsAll(pair) && !pair.equals(Set.of("m3", "Nm3"))) {
                    assertClose(
                            1,
                            all.convert(one.baseUnit(), other.baseUnit())
                                    * all.convert(other.baseUnit(), one.baseUnit()));
                } else {
                    assertThrows(
                            UnitMismatch.class, () -> all.convert(one.baseUnit(), other.baseUnit()), pair::toString);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2,MWh|electricity,e,x,kWh,factor=0.5|1000|",
                "500,g|material,m,x,kg,factor=2|1|",
                "600,kgCO2e/MWh|electricity,e,10,kWh,factor=x|6|",
                "2,tCO2e/t|material,m,3,kg,factor=x,factor unit=kgCO2e/t|6|",
                "5000,m|transport,t,2,t,distance=x,factor=0.1|1|",
                "2,MWh|electricity,e,x*1000,kWh,factor=0.5|1000|",
                "2,t|material,m,3*x/x,kg,factor=1|3|",
                "5,%|material,m,2*(1+x/100),kg,factor=1|2.1|",
                "2,MWh|electricity,e,x*0.5,kWh,factor=0.5|0.5|parameter.unit-formula",
                "5,%|material,m,2*(1+x),kg,factor=1|12|parameter.percent",
                "2,kg|electricity,e,x,kWh,factor=0.5|1|parameter.unit-mismatch"
            })
    void aParametersUnitCountsOrIsSaid(String parameter, String line, double footprint, String rule) throws Exception {
        Result result = calc(ISO, "P,product,p,1,piece\n,parameter,x," + parameter + "\nP," + line);
        assertClose(footprint, result.footprint());
        assertEquals(Stream.ofNullable(rule).toList(), rules(result));
    }

    @Test
    void aRateTakesItsUnitAwayAndAParameterOfAParameterIsConverted() throws Exception {
        Result result = calc(ISO, """
                P,product,p,1,piece
                ,parameter,bought,2000,kg
                ,parameter,boards,bought,t
                ,parameter,rate,30,kg/t
                P,material,glue,boards*rate,kg,factor=1""");
        assertClose(60, result.footprint());
        assertEquals(List.of(), rules(result));
    }

    @Test
    void aSumThatOverflowsIsAFault() throws Exception {
        assertTrue(rules(attempt(ISO, withProduct("input,a,1e308,kg,factor=1\ninput,b,1e308,kg,factor=1")))
                .contains("number.overflow"));
    }

    @ParameterizedTest
    @CsvSource({"1.2万 kWh,kWh", "1.2万度,kWh", "1.2万kWh,度", "1.2万kWh,万kWh", "1.2万kWh,"})
    void aMultipleBeforeTheRowsUnitBelongsToTheNumber(String amount, String unit) throws Exception {
        assertClose(
                6000,
                Sheets.lines(
                                ISO,
                                "electricity,grid," + amount + "," + Objects.toString(unit, "")
                                        + ",factor=0.5 kgCO2e/kWh")
                        .footprint());
    }

    @ParameterizedTest
    @CsvSource({
        "100/95%,105.26315789473684",
        "100*(1+5%),105",
        "100*5%,5",
        "200*(1-5%-3%),184",
        "=10+5%,10.05",
        "100/80 ％,125"
    })
    void aPercentSignBindsToItsNumber(String cell, double value) throws Exception {
        for (Result result : List.of(
                line(cell, "kg", "factor=1"),
                line("1", "kg", "factor=" + cell),
                line("100", "t", "factor=0", "note=reused", "distance (m)=" + cell, "vehicle=10"))) {
            assertClose(value, result.footprint());
            assertTrue(rules(result).stream().allMatch("plausibility.slip"::equals), cell);
        }
    }

    @ParameterizedTest
    @CsvSource({"10+5%,10.05,10.5", "20-10%,19.9,18", "2*(10+5%),20.1,21", "10%-15%,range,-0.05"})
    void anAddedPercentageIsRefusedWithBothReadings(String cell, String one, String other) throws Exception {
        Result result = line(cell, "kg", "factor=1");
        assertFalse(result.complete());
        assertHolds(text(result.findings().get(0)), one, other);
    }

    @ParameterizedTest
    @CsvSource({"25%", "20+5%", "100/4%", "30/120*100%", "20%+5%", "20*(1+25%)", "(20+5)%"})
    void aFieldInPercentReadsEachWayToWriteAQuarter(String cell) throws Exception {
        // 125 kg at 25 % moisture holds 100 kg of dry matter, which is 1/9 of an air-dry tonne.
        Result result = line("125", "kg", "factor=9 kgCO2e/ADt", "moisture=" + cell);
        assertClose(1, result.footprint());
        assertEquals(List.of(), rules(result));
    }

    @Test
    void aShareDividedByAPercentageIsRefused() throws Exception {
        assertHolds(
                text(line("1", "kg", "factor=1", "moisture=8/80%").findings().get(0)), "0.1%", "10%");
    }

    @ParameterizedTest
    @CsvSource({
        "n*m,kg,parameter.unit-formula,'1000 kg, but with their units it would give 1 kg'",
        "W*time,kWh,parameter.unit-formula,0.25 kWh",
        "1000*n*m,kg,parameter.unit-formula,1000 kg",
        "100*(1+loss),kg,parameter.percent,'600, where the percentage would give 105'",
        "n*m/1000,kg,,",
        "W/1000*time/60,kWh,,",
        "n*m*(100+loss)/100,g,,",
        "100*(1+loss%),kg,,",
        "100*(1+loss/100),kg,,"
    })
    void aFormulaThatLacksItsConversionNamesTheFigure(String amount, String unit, String rule, String said)
            throws Exception {
        Result result = calc(ISO, """
                P,product,p,1,piece
                ,parameter,n,4,piece
                ,parameter,m,250,g/piece
                ,parameter,W,500,W
                ,parameter,time,30,min
                ,parameter,loss,5,%
                P,input,a,""" + amount + "," + unit + ",factor=0.1");
        assertEquals(Stream.ofNullable(rule).toList(), rules(result));
        result.findings().forEach(finding -> assertHolds(text(finding), said));
    }

    @ParameterizedTest
    @CsvSource({"gCO2e per kg,0.01", "kg CO2 eq per kg,10", "kgCO2e/100kg,0.1", "kg CO2-equivalent per 100 g,100"})
    void aFactorsUnitMayBeInWordsOrPerAMultiple(String unit, double footprint) throws Exception {
        assertClose(
                footprint,
                complete(line("5", "kg", "factor=2", "factor unit=" + unit)).footprint());
    }

    @Test
    void aGasIsSuggestedOnce() throws Exception {
        String said =
                text(attempt(ISO, withProduct("emission,CO,2,kg")).findings().get(0));
        assertEquals(2, said.split("\\bco2 ").length, said);
    }
}
