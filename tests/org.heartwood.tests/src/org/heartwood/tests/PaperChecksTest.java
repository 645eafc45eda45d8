package org.heartwood.tests;

import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checklist, sums and forms of T/CPQS ZC005-2025. */
@SideBySide
class PaperChecksTest {
    private static final ChecklistCase PAPER = new ChecklistCase(Sheets.CPQS, """
            product,paper,1,t
            material,pulp,0.85,t,factor=600,factor-year=2023,distance=500,vehicle=0.1,TiR=1,TeR=2,GeR=2
            auxiliary,filler,170,kg,factor=0.2,factor-year=2023,distance=100,vehicle=0.1,TiR=1,TeR=2,GeR=2
            electricity,grid,500,kWh,factor=cciasd-floor:electricity-grid,TiR=1,TeR=1,GeR=2""");

    private static Inventory during(String start, String end, String changes) throws Exception {
        return PAPER.with(changes).withStudy(Field.PERIOD_START, start).withStudy(Field.PERIOD_END, end);
    }

    @Test
    void eachClauseThatObligesHasARow() throws Exception {
        PAPER.assertRows("""
                1; 5.1; 5.1 c); 5.1 f); 5.2; 5.3.1; 5.3.2; 5.3.3; 5.3.5; 5.4.1; 5.4.2; 6.1.1; 6.1.2; 6.1.3; 6.2.1;
                6.2.2 a); 6.2.2 b); 6.2.2 c); 6.3.1; 6.3.2; 7.3; 7.4; 7.5; 8;
                9.1 a); 9.1 b); 9.1 c); 9.2 a); 9.2 b); 9.2 c); 9.2 d); 10""", "6.2.1; 9.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data-quality.unscored    | PASSED                  |
            data-quality.unscored    | FAILED ERROR            | auxiliary,starch,40,kg,factor=0.9
            data-quality.unscored    | FAILED ERROR            | auxiliary,starch,40,kg,factor=0.9,origin=measured
            data-quality.unscored    | FAILED ERROR            | auxiliary,starch,40,kg,factor=0.9,factor-kind=literature
            data-quality.unscored    | NEEDS_JUDGEMENT INFO    | auxiliary,starch,40,kg,factor=0.9,factor-kind=supplier
            data-quality.unscored    | PASSED                  | emission,N2O,12,g
            data-quality.unscored    | FAILED ERROR            | emission,N2O,12,g,origin=estimated
            data-quality.guide       | PASSED                  |
            data-quality.guide       | NEEDS_JUDGEMENT WARNING | auxiliary,starch,40,kg,factor=0.9,factor-year=2007年,TiR=1,TeR=2,GeR=2
            data-quality.guide       | PASSED                  | auxiliary,starch,40,kg,factor=0.9,factor-year=2007,TiR=5,TeR=2,GeR=2
            data-quality.guide       | NEEDS_JUDGEMENT INFO    | auxiliary,starch,40,kg,factor=0.9,TiR=1,TeR=2,GeR=2
            data-quality.guide       | NOT_APPLICABLE          | pulp;filler;electricity,grid,500,kWh,factor=0.6
            data-quality.limit       | PASSED                  |
            data-quality.limit       | FAILED ERROR            | material,pulp,0.85,t,factor=600,TiR=5,TeR=5,GeR=5
            secondary.complete       | PASSED                  |
            secondary.complete       | NEEDS_JUDGEMENT         | auxiliary,starch,40,kg,factor=0
            electricity.distribution | NOT_APPLICABLE          |
            electricity.distribution | PASSED                  | electricity,depot,5,kWh,factor=cciasd-floor:electricity-grid,stage=distribution
            electricity.distribution | NEEDS_JUDGEMENT         | electricity,depot,5,kWh,factor=0.6,stage=distribution
            electricity.distribution | FAILED ERROR            | electricity,depot,5,kWh,factor=china-electricity:east-2023,stage=distribution
            electricity.end-of-life  | PASSED                  | electricity,baler,5,kWh,factor=cciasd-floor:electricity-grid,stage=end-of-life
            electricity.end-of-life  | FAILED ERROR            | electricity,baler,5,kWh,factor=china-electricity:east-2023,stage=end-of-life
            """)
    void aRuleStopsTheCarelessStudyAndPassesTheSound(String rule, String verdict, String changes) throws Exception {
        // Haulage would take its material's scores, and so leave both rows of the scores to judgement.
        String unhauled = "material,pulp,0.85,t,factor=600,factor-year=2023,TiR=1,TeR=2,GeR=2;"
                + "auxiliary,filler,170,kg,factor=0.2,factor-year=2023,TiR=1,TeR=2,GeR=2";
        boolean ofScores = rule.matches("data-quality.(unscored|guide)") && !verdict.equals("NOT_APPLICABLE");
        String all = !ofScores ? changes : changes == null ? unhauled : unhauled + ";" + changes;
        assertEquals(verdict, PAPER.verdict(during("2024", "2024", all), rule));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-01-01,2024-12-31,'',PASSED",
        "2023-01-01,2024-12-31,'',PASSED",
        "2024-01-01,2024-01-31,'',FAILED ERROR",
        "2024-03-05,2024-08-31,2024-03,NEEDS_JUDGEMENT INFO",
        "2024-03-05,2024-08-31,2019-06-01,FAILED ERROR",
        "2024-03-05,2024-08-31,2025-01-01,FAILED ERROR"
    })
    void lessThanAYearIsOnlyForANewProduct(String start, String end, String firstMade, String verdict)
            throws Exception {
        assertEquals(
                verdict,
                PAPER.verdict(during(start, end, "").withStudy(Field.PRODUCTION_START, firstMade), "period.length"));
    }

    @ParameterizedTest
    @CsvSource({"2025-11-30,PASSED", "2027-03-01,NEEDS_JUDGEMENT WARNING", "'',NEEDS_JUDGEMENT"})
    void theDataAreRecent(String issued, String verdict) throws Exception {
        assertEquals(
                verdict,
                PAPER.verdict(during("2024", "2024", "").withStudy(Field.REPORT_DATE, issued), "period.recent"));
    }

    @ParameterizedTest
    @CsvSource({"木浆 80%、碳酸钙 20%,NEEDS_JUDGEMENT", "木浆、碳酸钙,NEEDS_JUDGEMENT WARNING", "'',NEEDS_JUDGEMENT"})
    void theMaterialsHaveTheirShares(String materials, String verdict) throws Exception {
        assertEquals(
                verdict, PAPER.verdict(PAPER.with("").withStudy(Field.MATERIALS, materials), "description.shares"));
    }

    @Test
    void eachKindOfMaterialIsSummedWithItsTransport() throws Exception {
        Map<String, Double> sums = PAPER.sums(PAPER.with(""));
        assertClose(0.51 + 0.0425, sums.get("E_{main} / Q"));
        assertClose(0.034 + 0.0017, sums.get("E_{auxiliary} / Q"));
        assertClose(0.5525 + 0.0357, sums.get("E_{materials} / Q"));
        assertClose(0.5882 + 0.28885, sums.get("CFP_{paper}"));
    }

    @Test
    void theFormsAskForAFuelsSupplyAndAWastesTreatment() throws Exception {
        assertTrue(PAPER.columns(EntryType.FUEL).contains(Field.SUPPLY_FACTOR));
        assertTrue(PAPER.columns(EntryType.WASTE).contains(Field.TREATMENT_METHOD));
    }

    @Test
    void theExampleIsSound() throws Exception {
        PAPER.assertSound("copy-paper", 1.73172976465);
    }
}
