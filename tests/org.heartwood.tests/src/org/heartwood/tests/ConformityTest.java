package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CPQS;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.rules;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Request;
import org.heartwood.core.result.Check.Outcome;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checklists and the warnings of plausibility. Each rule is shown to pass and to fail. */
class ConformityTest {
    private static Outcome outcome(Inventory study, String standard, String rule) throws Exception {
        return complete(CALCULATOR.calculate(study, Request.under(standard))).checks().stream()
                .filter(check -> check.rule().equals(rule))
                .findFirst()
                .orElseThrow()
                .outcome();
    }

    private static Inventory study(String lines) throws Exception {
        return read(withProduct(lines.replace(";", "\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cciasd-floor | cut-off.reason     | FAILED          | material,a,999,kg,factor=1;auxiliary,b,1,kg,factor=1,cut off=yes
            cciasd-floor | cut-off.reason     | PASSED          | material,a,999,kg,factor=1;auxiliary,b,1,kg,factor=1,cut off=yes,cut-off reason=tiny
            cciasd-floor | cut-off.protected  | NEEDS_JUDGEMENT          | material,a,999,kg,factor=1;auxiliary,b,1,kg,factor=1,cut off=yes
            cciasd-floor | cut-off.protected  | FAILED          | material,a,999,kg,factor=1;electricity,b,1,kWh,cut off=yes
            cciasd-floor | cut-off.protected  | PASSED          | material,a,999,kg,factor=1;transport,b,1,tkm,factor=1,cut off=yes
            tsnr-001     | cut-off.protected  | FAILED          | material,a,999,kg,factor=1;transport,b,1,tkm,factor=1,cut off=yes
            cciasd-floor | electricity.kind   | PASSED          | electricity,e,1,kWh
            cciasd-floor | electricity.kind   | FAILED          | electricity,e,1,kWh,factor=china-electricity:east-2023
            cciasd-floor | electricity.kind   | NEEDS_JUDGEMENT | electricity,e,1,kWh,factor=0.5
            cciasd-floor | electricity.kind   | NOT_APPLICABLE  | material,a,1,kg,factor=1
            gbt-46486    | electricity.regional | NEEDS_JUDGEMENT | electricity,e,1,kWh,factor=china-electricity:east-2023
            gbt-46486    | electricity.regional | NEEDS_JUDGEMENT | electricity,e,1,kWh
            gbt-46486    | electricity.proof  | FAILED          | electricity,e,1,kWh,factor=electricity-non-fossil
            gbt-46486    | electricity.proof  | FAILED          | electricity,e,1,kWh,factor=0
            gbt-46486    | electricity.proof  | FAILED          | electricity,e,1,kWh,factor=0,evidence=certificate.pdf
            tsnr-001     | electricity.current | FAILED         | electricity,e,1,kWh
            anji-bamboo  | storage.life       | PASSED          | storage,s,0.5,kg,carbon fraction=0.5,life=25
            anji-bamboo  | storage.life       | FAILED          | storage,s,0.5,kg,carbon fraction=0.5,life=26
            anji-bamboo  | storage.life       | FAILED          | storage,s,0.5,kg,carbon fraction=0.5,life=1
            cpqs-zc005   | data-quality.guide | PASSED          | electricity,e,1,kWh,factor=cciasd-floor:electricity-grid,TiR=1,TeR=1,GeR=2
            cpqs-zc005   | data-quality.guide | NEEDS_JUDGEMENT | electricity,e,1,kWh,factor=cciasd-floor:electricity-grid,TiR=1,TeR=1,GeR=1
            """)
    void aClausePassesFailsOrNeedsJudgement(String standard, String rule, Outcome expected, String lines)
            throws Exception {
        assertEquals(expected, outcome(study(lines), standard, rule));
    }

    @Test
    void aSourceIsQuantifiedCutOffDeclaredAbsentOrMissing() throws Exception {
        Inventory study = study("material,a,999,kg,factor=1;packaging,b,1,kg,factor=1,cut off=yes;fuel,diesel,0,kg")
                .withStudy(Field.ABSENT, "外购热力：没有外购\nwastewater:");
        Result result = CALCULATOR.calculate(study, Request.under(GBT));
        Map<Source, Coverage.State> states =
                result.sources().stream().collect(Collectors.toMap(Coverage::source, Coverage::state));
        assertEquals(
                List.of(
                        Coverage.State.QUANTIFIED,
                        Coverage.State.CUT_OFF,
                        Coverage.State.ABSENT,
                        Coverage.State.MISSING,
                        Coverage.State.MISSING),
                Stream.of(Source.MATERIALS, Source.PACKAGING, Source.HEAT, Source.WASTEWATER, Source.FUEL)
                        .map(states::get)
                        .toList());
        assertFalse(result.conforms());
    }

    @ParameterizedTest
    @CsvSource({
        "2024-01-01,2024-12-31,PASSED,PASSED",
        "2024,2024,PASSED,PASSED",
        "2024年1月,2024年6月,PASSED,FAILED",
        "2024-12-31,2024-01-01,FAILED,NOT_APPLICABLE",
        "1/2/2024,2024,FAILED,NOT_APPLICABLE"
    })
    void thePeriodIsStatedAndLongEnough(String start, String end, Outcome stated, Outcome length) throws Exception {
        Inventory study =
                study("emission,CO2,1,kg").withStudy(Field.PERIOD_START, start).withStudy(Field.PERIOD_END, end);
        assertEquals(
                List.of(stated, length),
                List.of(outcome(study, CPQS, "period.stated"), outcome(study, CPQS, "period.length")));
    }

    @Test
    void aFactorOfAnotherProvinceIsQuestioned() throws Exception {
        Inventory study = study("electricity,e,1,kWh,factor=china-electricity:east-2023")
                .withStudy(Field.PERIOD_START, "2023")
                .withStudy(Field.PERIOD_END, "2023");
        assertEquals(Outcome.PASSED, outcome(study.withStudy(Field.REGION, "浙江"), GBT, "electricity.current"));
        assertEquals(Outcome.FAILED, outcome(study.withStudy(Field.REGION, "广东"), GBT, "electricity.regional"));
    }

    @Test
    void economicAllocationNeedsItsReason() throws Exception {
        String rows = "P,product,a,1,t,allocation=%s,price=9\nP,product,b,1,t,price=1\nP,emission,CO2,1,kg";
        assertEquals(Outcome.PASSED, outcome(read(rows.formatted("mass")), CPQS, "allocation.order"));
        Inventory economic = read(rows.formatted("economic")).withStudy(Field.PRODUCER, "Mill");
        assertEquals(Outcome.FAILED, outcome(economic, CPQS, "allocation.order"));
        assertEquals(
                Outcome.NEEDS_JUDGEMENT,
                outcome(economic.withStudy(Field.ALLOCATION_REASON, "b is a residue"), CPQS, "allocation.order"));
    }

    @Test
    void aBareSheetLeavesItsDescriptionToJudgementAndAStudyMustHaveIt() throws Exception {
        Inventory sheet = study("emission,CO2,1,kg");
        assertEquals(Outcome.NEEDS_JUDGEMENT, outcome(sheet, GBT, "description.product"));
        assertEquals(Outcome.FAILED, outcome(saveAndLoad(sheet, Request.under(GBT)), GBT, "description.product"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                       | material,a,1.2,kg,factor=1;electricity,e,2,kWh,factor=0.6;storage,s,0.9,kg,carbon fraction=0.5
            plausibility.mass-balance  | material,a,0.5,kg,factor=1
            plausibility.slip-mass     | material,a,1.2,t,factor=900
            plausibility.stored-carbon | material,a,1,kg,factor=1;storage,s,1.5,kg,carbon fraction=0.5
            plausibility.slip          | electricity,e,0.1,kWh,factor=0.000581
            wastewater.cod-rises       | wastewater,w,0.01,m3,COD in=100,COD out=300
            plausibility.double-trip   | transport,t,1,tkm,factor=0.1,stage=distribution;vehicle-fuel,t,1,kg,factor=3,stage=distribution
            """)
    void whatIsProbablyNotMeantIsAWarning(String rule, String lines) throws Exception {
        List<String> found = rules(complete(CALCULATOR.calculate(
                        read("P,product,thing,1,kg\nP," + lines.replace(";", "\nP,")), Request.under(ISO))))
                .stream()
                .filter(each -> each.matches("plausibility.*|wastewater.*"))
                .toList();
        assertEquals(rule == null ? 0 : 1, found.size(), found::toString);
        found.forEach(each -> assertTrue(each.startsWith(rule), each));
    }
}
