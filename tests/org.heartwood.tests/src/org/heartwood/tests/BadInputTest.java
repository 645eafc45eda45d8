package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ANJI;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.attempt;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.text;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault is reported once, at its cell, and never counts as zero. */
class BadInputTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "material,m,1,m3,factor=partcleboard|factor.unknown|(factor)|particleboard",
                "material,m,1,kg,factor=酚醛树脂|factor.unknown|(factor)|cciasd-floor:phenolic-resin",
                "material,m,1,kg,factor=nowhere:pine|factor.unknown|(factor)|pine",
                "material,unobtainium,1,kg|factor.missing|“Factor”|no default",
                "material,m,1,kg,factor=mdf|unit.density|(density)|kg/m³",
                "material,m,1,kWh,factor=mdf|unit.mismatch|(unit)|kWh cannot be converted to m³",
                "material,m,1,piece,factor=1,distance=5,vehicle=rail|unit.unit-mass|(unit mass)|per piece",
                "material,m,1,kg,factor=1,distance=5|factor.missing-vehicle|“Vehicle”|no vehicle",
                "material,m,1,kg,factor=1,vehicle=rail|field.missing|“Distance (km)”|Distance",
                "material,m,,kg,factor=1|amount.missing|(amount)|blank",
                "material,m,1,scoops,factor=1|unit.unknown|(unit)|scoops",
                "material,m,2*rate,kg,factor=1|formula.unknown-name|(amount)|rate",
                "material,m,#REF!,kg,factor=1|sheet.error-cell|(amount)|#REF!",
                "material,m,2026-01-02,kg,factor=1|sheet.date|(amount)|date",
                "material,m,1e200,kg,factor=1e200|number.overflow|(amount)|too large",
                "material,m,1,kg,factor=1,factor unit=kWh/kg|factor.unit|(factor unit)|kgCO2e/kg",
                "material,m,1,kg,factor=1,stage=sales|sheet.keyword|(stage)|end-of-life",
                "material,m,1,kg,factor=1,cut off=maybe|sheet.keyword|(cut off)|yes",
                "material,m,1,kg,factor=1,TiR=6,TeR=1,GeR=1|number.range|(TiR)|from 1 to 5",
                "material,m,1,kg,factor=1,TiR=1,TeR=1|data-quality.partial|“GeR”|all three",
                "metal,m,1,kg|sheet.type|(type)|material",
                "input,thnig,1,kg|link.missing|(name)|Nearest: thing",
                "transport,t,1,t,factor=rail|field.missing|“Distance (km)”|Distance",
                "transport,t,1,tkm,factor=rail,distance=5|transport.distance|(distance)|mass carried",
                "machine,saw,1,h|field.missing|“Power (kW)”|Power",
                "machine,saw,1,h,power=2,idle time=1|field.missing|“Idle power (kW)”|Idle power",
                "fuel,diesel,1,L|unit.density|(density)|density",
                "steam,s,1,t,pressure=1,temperature=150|steam.liquid|(temperature)|179.88",
                "steam,s,1,t,pressure=25,temperature=300|steam.range|(pressure)|steam tables",
                "steam,s,1,t,pressure=1,temperature=700|steam.range|(temperature)|600",
                "hot-water,w,1,t,temperature=10|hot-water.cold|(temperature)|20",
                "emission,CO3,1,kg|gas.unknown|(name)|co2",
                "storage,s,1,kg,carbon fraction=45|number.range|(carbon fraction)|from 0 to 1",
                "storage,s,1,kg,carbon fraction=0.5,moisture=-3|number.range|(moisture)|from 0 to 200 %",
                "storage,s,1,kg,carbon fraction=0.5,moisture=100,moisture basis=wet|moisture.wet|(moisture)|no dry mass",
                "storage,s,1,kg|factor.missing-carbon-fraction|“Carbon fraction”|no default"
            })
    void isRefusedAtItsCell(String line, String rule, String column, String remedy) throws Exception {
        List<Finding> faults = attempt(GBT, withProduct(line)).findings().stream()
                .filter(Finding::fault)
                .toList();
        assertEquals(List.of(rule), faults.stream().map(Finding::rule).toList());
        String text = text(faults.get(0));
        assertTrue(text.startsWith("sheet.csv, row 3, column") && text.contains(column) && text.contains(remedy), text);
        assertTrue(faults.get(0).message().in(Locale.CHINESE).matches("(?s).*\\p{IsHan}.*"));
    }

    @Test
    void allFaultsAreReportedAtOnceInRowOrder() throws Exception {
        Result result = attempt(GBT, """
            ,parameter,a,b+1,
            ,parameter,b,2*a,
            ,parameter,c,a,
            P,product,x,1,piece,allocation=80%
            P,product,y,1,piece,allocation=15%
            P,material,m,c,kg,factor=mdf
            P,steam,s,1,t,factor=haet,pressure=1,temperature=100
            P,input,z,1,kg
            Q,product,z,1,kg
            Q,input,z,2,kg""");
        assertEquals(
                List.of(
                        "2 formula.circular",
                        "5 allocation.total",
                        "7 unit.density",
                        "8 factor.unknown",
                        "8 steam.liquid",
                        "11 loop.unsolvable"),
                result.findings().stream()
                        .filter(Finding::fault)
                        .map(finding -> finding.place().row() + " " + finding.rule())
                        .toList());
    }

    @Test
    void aPartialResultHoldsWhatCanBeCalculated() throws Exception {
        Result result = attempt(ISO, withProduct("material,a,2,kg,factor=3\nmaterial,b,1,kg"));
        assertFalse(result.complete());
        assertEquals(6, result.footprint());
        LineResult failed = result.figures().lines().get(1);
        assertEquals(Status.FAILED, failed.status());
        assertTrue(failed.value().isEmpty());
    }

    @Test
    void anotherStandardsValueIsOfferedButNotUsed() throws Exception {
        assertTrue(
                text(attempt(ANJI, withProduct("fuel,diesel,1,kg")).findings().get(0))
                        .contains("gbt-46486:diesel"));
        assertTrue(text(attempt(ISO, withProduct("electricity,workshop,1,kWh"))
                        .findings()
                        .get(0))
                .contains("cciasd-floor:electricity-grid"));
    }

    @Test
    void aFaultInAVariantNamesItsColumn() throws Exception {
        Inventory sheet = read(withProduct("material,a,2,kg,factor=3,variant: thin=two"));
        assertTrue(text(CALCULATOR
                        .calculate(sheet, Request.under(ISO).inVariant("thin"))
                        .findings()
                        .get(0))
                .contains("(variant: thin)"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "P,product,x,0,kg|output.not-positive",
                "P,product,x,1,kg;Q,emission,CO2,1,kg|process.no-output",
                "P,product,x,1,kg,allocation=0.85;P,product,y,1,kg|sheet.allocation",
                "P,product,x,1,kg,allocation=economic,price=1;P,product,y,1,kg|allocation.missing",
                "P,product,x,1,kg;D,downstream,y,1,kg,stage=use|link.provider",
                ",parameter,a,1,;,parameter,a,2,;P,product,x,1,kg|parameter.repeated",
                "P,product,x,1,kg;P,input,y,1,kg,provider=R;Q,product,y,1,kg;Q,input,x,0,kg;P,input,y,0,kg|link.provider"
            })
    void faultsOfStructure(String rows, String rule) throws Exception {
        Result result = CALCULATOR.calculate(read(rows.replace(';', '\n')), new Request(ISO, "x", "", ""));
        assertEquals(
                List.of(rule),
                result.findings().stream()
                        .filter(Finding::fault)
                        .map(Finding::rule)
                        .toList());
    }
}
