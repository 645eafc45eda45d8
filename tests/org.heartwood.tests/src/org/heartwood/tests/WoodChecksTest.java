package org.heartwood.tests;

import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.heartwood.core.result.Erratum;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checklist, sums and forms of T/TSNR-001-2023. */
class WoodChecksTest {
    private static final ChecklistCase CHAIR = new ChecklistCase(Sheets.TSNR, """
            product,chair,1,piece,unit mass=8
            material,board,10,kg,factor=1,distance=100,vehicle=0.1
            auxiliary,glue,0.2,kg,factor=2,distance=100,vehicle=0.1
            electricity,power,4,kWh,factor=0.5
            vehicle-fuel,forklift,0.1,kg,factor=3
            waste,sludge,1,kg,factor=0.5,distance=50,vehicle=0.2
            transport,to the warehouse,8,kg,factor=0.1,distance=10,stage=distribution
            storage,wood,6,kg,moisture=0,carbon fraction=0.5,life=10""");

    /** The text has no 宜. */
    @Test
    void eachClauseThatObligesHasARow() throws Exception {
        CHAIR.assertRows("""
                1; 4.1.2; 4.1.3; 4.1.4; 5.1.1; 5.1.2; 5.1.3; 5.1.3 a); 5.1.3 b); 5.1.3 c); 5.1.3 d); 5.1.3 e);
                5.2.1.1.1; 5.2.1.1.2; 5.2.2.2.4; 5.2.2.4; 6; A""", "5.2; 5.2.2.2.2");
    }

    /** The raw materials weigh 10 kg, so 0.01 % of them is 1 g. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cut-off.auxiliary    | NOT_APPLICABLE          |
            cut-off.auxiliary    | PASSED                  | auxiliary,wax,0.9,g,factor=0.002,cut off=yes
            cut-off.auxiliary    | FAILED ERROR            | auxiliary,wax,1,g,factor=0.002,cut off=yes
            cut-off.auxiliary    | FAILED ERROR            | auxiliary,wax,0.17,kg,factor=0.01,cut off=yes
            cut-off.auxiliary    | NEEDS_JUDGEMENT WARNING | auxiliary,screws,4,piece,factor=0.001,cut off=yes
            haulage.missing      | PASSED                  |
            haulage.missing      | FAILED ERROR            | material,board,10,kg,factor=1
            haulage.waste        | PASSED                  |
            haulage.waste        | NEEDS_JUDGEMENT         | waste,sludge,1,kg,factor=0.5,distance=0
            haulage.waste        | NEEDS_JUDGEMENT WARNING | waste,sludge,1,kg,factor=0.5
            haulage.waste        | NEEDS_JUDGEMENT INFO    | biomass,offcuts,1,kg,moisture=0
            haulage.waste        | NEEDS_JUDGEMENT         | biomass,offcuts,1,kg,moisture=0,note=The rest stays on site
            logs.natural         | NOT_APPLICABLE          | material,logs,3,kg,factor=0.1
            logs.natural         | NEEDS_JUDGEMENT         | material,logs,3,kg
            biomass.memo         | NEEDS_JUDGEMENT                  | biomass,offcuts,1,kg
            biomass.memo         | NEEDS_JUDGEMENT WARNING | biomass,offcuts,1,m3
            """)
    void aRuleStopsTheCarelessStudyAndPassesTheSound(String rule, String verdict, String changes) throws Exception {
        assertEquals(verdict, CHAIR.verdict(CHAIR.with(changes), rule));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FAILED ERROR            | ''
            FAILED ERROR            | 无
            FAILED ERROR            | Not applicable.
            NEEDS_JUDGEMENT WARNING | 本产品的碳排放低于同类产品，处于行业领先水平。
            NEEDS_JUDGEMENT INFO    | Before the new kiln, 13.2 kgCO2e a chair.
            """)
    void wordsAloneNeverPassAsTheComparison(String verdict, String text) throws Exception {
        assertEquals(verdict, CHAIR.verdict(CHAIR.with("").withStudy(Field.COMPARISON, text), "report.comparison"));
    }

    /** Six cartons of 0.12 kg CO2e are each under 1 % of the 14.04 kg with them, and together 5.1 %. */
    @Test
    void theLimitOnTheTotalIsNotCitedAsTheStandards() throws Exception {
        String cartons = "packaging,a#packaging,b#packaging,c#packaging,d#packaging,e#packaging,f#"
                .replace("#", ",0.12,kg,factor=1,cut off=yes;");
        assertTrue(Sheets.rules(CHAIR.result(CHAIR.with(cartons))).contains("cut-off.own-limit"));
        assertFalse(Sheets.rules(CHAIR.result(CHAIR.with(""))).contains("cut-off.own-limit"));
    }

    @Test
    void aVariantIsAComparison() throws Exception {
        assertEquals(
                "PASSED",
                CHAIR.verdict(
                        CHAIR.with("electricity,power,4,kWh,factor=0.5,variant: new kiln=3"), "report.comparison"));
    }

    @Test
    void theDescriptionNeedsTheModelAndTheMass() throws Exception {
        String rule = "description.identity";
        assertEquals("PASSED", CHAIR.verdict(CHAIR.with("").withStudy(Field.MODEL, "YZ-01"), rule));
        assertEquals("FAILED ERROR", CHAIR.verdict(CHAIR.with(""), rule));
        assertEquals(
                "NEEDS_JUDGEMENT WARNING",
                CHAIR.verdict(CHAIR.with("product,chair,1,piece").withStudy(Field.MODEL, "YZ-01"), rule));
    }

    @ParameterizedTest
    @CsvSource({"原木", "松木原木（2 m）", "毛竹", "Pine logs"})
    void logsWithNoFactorCountOnlyTheirHaulage(String name) throws Exception {
        Result result = CHAIR.result(CHAIR.with("material," + name + ",3,kg,distance=50,vehicle=0.2"));
        assertClose(CHAIR.result(CHAIR.with("")).footprint() + 0.003 * 50 * 0.2, result.footprint());
        assertTrue(result.errata().stream().map(Erratum::code).anyMatch("T22"::equals));
        assertFalse(Sheets.rules(result).contains("data.zero"));
    }

    @ParameterizedTest
    @CsvSource({"tsnr-001,原木色板材", "tsnr-001,catalogs", "gbt-46486,圆木"})
    void nothingElseGoesWithoutAFactor(String standard, String name) throws Exception {
        assertFalse(Sheets.attempt(standard, Sheets.withProduct("material," + name + ",1,kg"))
                .complete());
    }

    @Test
    void onSiteVehiclesAndWasteHaulageAreSummedAsTransport() throws Exception {
        Map<String, Double> sums = CHAIR.sums(CHAIR.with(""));
        double transport = 0.1 + 0.002 + 0.3 + 0.01 + 0.008;
        double benefit = 6 * 0.5 * 44 / 12 * 0.076;
        assertClose(10.4, sums.get("A"));
        assertClose(2.5, sums.get("B"));
        assertClose(transport, sums.get("C"));
        assertClose(benefit, sums.get("D = D_{1}"));
        assertClose(10.4 + 2.5 + transport - benefit, sums.get("P = A + B + C − D"));
    }

    @Test
    void theFormsHaveTheColumnsOfAnnexC() throws Exception {
        assertTrue(CHAIR.columns(EntryType.MATERIAL)
                .containsAll(List.of(Field.MATERIAL, Field.ITEM_SPECIFICATION, Field.PURPOSE, Field.SUPPLIER_ADDRESS)));
        assertTrue(CHAIR.columns(EntryType.WASTE).contains(Field.TREATMENT_METHOD));
        assertTrue(CHAIR.columns(EntryType.TRANSPORT).contains(Field.ROUTE));
    }

    @Test
    void theExampleIsSound() throws Exception {
        CHAIR.assertSound("chair", 10.0640097947);
    }
}
