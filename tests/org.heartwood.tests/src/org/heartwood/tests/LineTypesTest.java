package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ANJI;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CCIASD;
import static org.heartwood.tests.Sheets.CPQS;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.calc;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.rules;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Request;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each line type's formula, against values worked by hand from the standards' tables. */
class LineTypesTest {
    private static final double C = 44.0 / 12;
    private static final double DIESEL = 42.652 * 0.0202 * 0.98 * C;

    static Stream<Arguments> lines() {
        return Stream.of(
                Arguments.of(TSNR, "fuel,diesel,1,kg", 43.33 * 0.0202 * 0.98 * C),
                Arguments.of(GBT, "fuel,柴油,1,kg,supply factor=9", DIESEL),
                Arguments.of(CCIASD, "fuel,diesel,1,kg", DIESEL + 0.637),
                Arguments.of(CCIASD, "fuel,forklifts,1,t,factor=gbt-46486:diesel", 1000 * (DIESEL + 0.637)),
                Arguments.of(CPQS, "fuel,diesel,2,L,density=840,supply factor=0.5", 1.68 * DIESEL + 1),
                Arguments.of(GBT, "fuel,natural gas,100,m3", 389.31 * 0.0153 * 0.99 * C * 10),
                Arguments.of(GBT, "fuel,natural gas,100,Nm3,ncv=36 MJ/Nm3", 3.6 * 15.3 * 0.99 * C),
                Arguments.of(GBT, "fuel,natural gas,2,GJ", 2 * 15.3 * 0.99 * C),
                Arguments.of(ISO, "fuel,peat,2,t,ncv=10,carbon content=0.03,oxidation=90", 2 * 10 * 30 * 0.9 * C),
                Arguments.of(GBT, "vehicle-fuel,diesel,1,t,factor=land-diesel", 42.652 * 74.4),
                Arguments.of(ISO, "fuel,diesel,2,L,factor=2.7", 5.4),
                Arguments.of(ISO, "machine,saw,90,min,factor=0.5,power=4,idle power=1,idle time=2", 4),
                Arguments.of(GBT, "steam,s,1,t,pressure=0.75", (2765.65 - 83.74) * 0.11),
                Arguments.of(GBT, "steam,s,1,t,pressure=0.499 MPa(g)", (2756.4 - 83.74) * 0.11),
                Arguments.of(GBT, "steam,s,1,t,pressure=1.75", (2794.45 - 83.74) * 0.11),
                Arguments.of(GBT, "steam,s,1,t,pressure=0.5,temperature=400", (3272.3 - 83.74) * 0.11),
                // Between saturation (151.85 °C, 2748.5) and the first vapour cell (160 °C, 2767.3), not across
                // boiling.
                Arguments.of(
                        GBT, "steam,s,1,t,pressure=0.5,temperature=155", (2748.5 + 18.8 * 3.15 / 8.15 - 83.74) * 0.11),
                // Halfway between 0.5 MPa (2855.5) and 1 MPa (2827.5) at 200 °C.
                Arguments.of(GBT, "steam,s,1,t,pressure=0.75,temperature=200", (2841.5 - 83.74) * 0.11),
                Arguments.of(GBT, "steam,s,3,GJ", 330),
                Arguments.of(GBT, "hot-water,w,2,m3,temperature=70", 2 * 50 * 0.0041868 * 110),
                Arguments.of(GBT, "wastewater,w,100,t,COD in=3000,COD out=500", 250 * 0.25 * 0.8 * 27.9),
                Arguments.of(ISO, "wastewater,w,100,m3,COD in=3000,COD out=500", 250 * 0.25 * 0.8 * 27),
                Arguments.of(
                        GBT,
                        "wastewater,w,1,m3,COD removed=250,sludge COD=50,Bo=0.2,MCF=0.5,methane recovered=5",
                        15 * 27.9),
                Arguments.of(GBT, "wastewater,w,100,m3,factor=0.7", 70),
                Arguments.of(ISO, "emission,CH4,1,kg", 29.8),
                Arguments.of(ISO, "emission,生物源甲烷,1,kg", 27),
                Arguments.of(ANJI, "emission,CH₄ (biogenic),1,kg", 27.9),
                Arguments.of(TSNR, "fugitive,R134a,1,g", 1.53),
                Arguments.of(TSNR, "fugitive,air conditioner,1,kg,factor=HFC-32", 771),
                Arguments.of(TSNR, "fugitive,制冷剂,1,g", 15.89773),
                Arguments.of(ISO, "emission,CO2 biogenic,9,kg", 0),
                Arguments.of(ISO, "heat-export,h,2,GJ,factor=0.11,factor unit=tCO2e/GJ", -220),
                Arguments.of(ISO, "transport,t,500,kg,factor=0.1,distance=40", 2),
                Arguments.of(ISO, "transport,t,30,tkm,vehicle=cciasd-floor:road", 2.28),
                Arguments.of(
                        CCIASD,
                        "material,m,2,t,factor=0,distance=100,vehicle=road,distance 2=1000,vehicle 2=rail",
                        15.2 + 6),
                Arguments.of(
                        GBT,
                        "transport,t,2,t,factor=diesel,distance=200,fuel use=25,fuel density=840,payload=8",
                        50 * 0.84 / 4 * DIESEL),
                Arguments.of(
                        CCIASD,
                        "material,m,1,t,factor=0,vehicle=diesel,distance=100,fuel use=20,fuel density=850,load share=50",
                        8.5 * (DIESEL + 0.637)),
                Arguments.of(GBT, "material,leather,3,kg,unit mass=1.5", 80.64),
                Arguments.of(
                        ISO, "material,pulp,1,t,moisture=55,moisture basis=wet,factor=400,factor unit=kgCO2e/ADt", 200),
                Arguments.of(ISO, "electricity,e,10,kWh,factor=china-electricity:zhejiang-2021", 5.422),
                Arguments.of(ISO, "electricity,e,,kWh,factor=2,month 1=10,month 2=5", 30));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void emits(String standard, String line, double expected) throws Exception {
        Result result = Sheets.lines(standard, line);
        assertClose(expected, result.figures().gross());
        Inventory study = saveAndLoad(read(withProduct(line)), Request.under(standard));
        var withoutLibraries = new Calculator(new Catalog(CATALOG.standards(), List.of(), Map.of(), List.of()));
        assertClose(
                expected,
                complete(withoutLibraries.calculate(study, Request.AS_STUDIED))
                        .figures()
                        .gross());
    }

    @Test
    void aFuelWithNoSupplyIsAWarningWhereSupplyCounts() throws Exception {
        assertTrue(rules(Sheets.lines(CPQS, "fuel,diesel,1,kg")).contains("fuel.supply"));
        assertFalse(rules(Sheets.lines(GBT, "fuel,diesel,1,kg")).contains("fuel.supply"));
    }

    @Test
    void theBiomassMemoOfTsnrTakesThePlantsOwnShares() throws Exception {
        assertEquals(
                232.1857, Sheets.lines(TSNR, "biomass,b,1495.14,kg").figures().biogenicCo2(), 5e-5);
        assertClose(
                100 * 0.5042 * C * 0.5 * 0.6,
                Sheets.lines(TSNR, "biomass,b,100,kg,burnt share=50,heat share=100")
                        .figures()
                        .biogenicCo2());
        assertClose(
                50 * C,
                Sheets.lines(ISO, "biomass,b,125,kg,factor=0,moisture=25,carbon fraction=0.5")
                        .figures()
                        .biogenicCo2());
    }

    @ParameterizedTest
    @CsvSource({"1.9,0,true", "2,2,false", "10,10,false", "25,25,false", "40,25,true"})
    void theStorageBenefitHoldsFromTwoToTwentyFiveYears(double life, double counted, boolean finding) throws Exception {
        Result result = Sheets.lines(ANJI, "storage,s,880,kg,moisture=10,carbon fraction=0.5,life=" + life);
        assertClose(400 * C, result.figures().carbonStock());
        assertClose(-400 * C * 0.0076 * counted, result.footprint());
        assertEquals(finding, rules(result).contains("storage.life"));
    }

    @Test
    void aTraceShowsAmountConversionFactorShareAndScale() throws Exception {
        LineResult line = calc(GBT, """
            P,product,a,10,piece,unit mass=3
            P,product,b,10,kg
            P,material,mdf,370,kg,density=740""").figures().lines().get(0);
        assertArrayEquals(
                new double[] {370, 1 / 740.0, 406, 0.75, 0.1},
                line.steps().stream().mapToDouble(Step::value).toArray(),
                1e-15);
        assertEquals("8.2.2 (2)", line.clause());
        assertEquals("A.1", line.factors().get(0).provenance().table());
    }
}
