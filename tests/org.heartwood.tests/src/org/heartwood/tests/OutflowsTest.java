package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Placeholders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What leaves is summed, and held against its own material and route. A 10 kg stool is made of 9 kg of pine, 2 kg of steel and 0.1 kg of
 * paint. In each table the last two columns stand in turn for the # of the change.
 */
class OutflowsTest {
    private static final String STOOL = """
            P,product,stool,1,piece,density=700,unit mass=10
            P,material,pine,9,kg,factor=0.4,distance=50,vehicle=0.1
            P,material,steel,2,kg,factor=2,distance=50,vehicle=0.1
            P,auxiliary,paint,0.1,kg,factor=2,distance=50,vehicle=0.1
            P,electricity,grid,5,kWh,factor=0.6
            """;

    private static Result result(String standard, String changes) throws Exception {
        return new SoundStudy(standard, STOOL, Map.of(Field.PERIOD_START, "2025-01-01", Field.PERIOD_END, "2025-12-31"))
                .with(changes.replace("EOL", "stage=end-of-life"))
                .result();
    }

    private static List<String> found(Severity severity, String changes) throws Exception {
        return result(Sheets.ISO, changes).findings().stream()
                .filter(finding ->
                        finding.severity() == severity && finding.clause().isEmpty())
                .map(finding -> finding.message().in(Locale.ENGLISH))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            is named for is said | +P,storage,#,7,kg,carbon fraction=0.5,moisture=8 | bamboo | wood
            is named for is said | pine,9>MDF,5 & +P,material,刨花板,4,kg,factor=1 & +P,storage,刨花板部件,#,kg,carbon fraction=0.5,moisture=0 | 7 | 3.8
            are released | +P,emission,dust,#,kg,compartment=air | 20 | 0.02
            are released | +P,emission,dust,2,kg,compartment=air & +P,emission,#,2,kg,compartment=air | VOC | water vapour
            become waste | pine,9>pine,12 & +P,waste,steel scrap,#,kg,factor=0.02 | 3 | 0.3
            become waste | pine,9>pine,12 & +P,waste,steel scrap,1.5,kg,factor=0.02 & +P,waste,steel recycling,#,kg,factor=0.02,EOL | 2 | 0.5
            become waste | +P,waste,漆渣,0.5,kg,factor=1,# | moisture=10 | note=wet
            of dry ash | +P,biomass,bought chips,1,kg,factor=0.03,moisture=0,carbon fraction=0.5 & +P,waste,boiler ash,#,kg,factor=0.01,moisture=0 | 0.9 | 0.05
            dry matter go in | +P,waste,wood offcuts,#,m3,factor=5 | 1 | 0.001
            treated after the gate | +P,waste,wood landfill,#,m3,factor=5,EOL | 1 | 0.02
            of wastewater leave | +P,water,tap,70,kg,factor=0.001 & +P,wastewater,rinse,0.07,m3,factor=0.3 & +P,wastewater,#,0.07,m3,factor=0.3 & +P,wastewater,# 2,0.07,m3,factor=0.3 | drain | treatment
            of painting holds | +P,wastewater,paint shop Q1,0.01,m3,COD in=#,COD out=100 & +P,wastewater,paint shop Q2,0.01,m3,COD in=#,COD out=100 | 30000 | 3000
            nor solid waste can  | +P,waste,offcuts,2,kg,factor=0.02 & +P,wastewater,rinse,0.01,m3,COD in=#,COD out=100 | 300000 | 3000
            of incineration hold | +P,waste,wood #,8,kg,factor=0.05,EOL & +P,emission,CO2 biogenic,12,kg,EOL,note=of incineration | landfill | incineration
            sold after the gate | +P,waste,wood #,8,kg,factor=0.05,EOL & +P,heat-export,heat from incineration,100,MJ,factor=0.1,EOL | landfill | incineration
            sold after the gate | +P,heat-export,heat,#,MJ,factor=0.1,EOL | 225 | 120
            neither burnt nor recycled | +P,waste,wood recycling,6,kg,factor=0.02,EOL & +P,emission,CH4 biogenic,#,kg,EOL | 1.6 | 0.8
            names as its source | +P,biomass,bought chips,2,kg,factor=0.03,moisture=0,carbon fraction=0.5 & +P,process-emission,CO2,#,kg,note=of paint fumes | 3 | 0.2
            names as its source | +P,fuel,diesel,1,kg,factor=3.1 & +P,emission,CO2,3,kg,note=diesel Q1 & +P,emission,CO2,#,kg,note=diesel Q2 | 3 | 0.1
            The biogenic CO2 holds | +P,emission,CO2 biogenic,#,kg,note=offcuts in the boiler | 12 | 1.2
            wood or paper whose | +P,waste,paper landfill,0.01,kg,factor=# | 25 | 2.5
            does not rot | +P,waste,steel landfill,1,kg,EOL,factor=# | 12 | 0.012
            gases after the gate | +P,emission,methane in CO2e,#,kg,factor=1,EOL | 5000 | 5
            leak out | +P,emission,N2O in CO2e,#,kg,factor=1 | 5000 | 5
            The outputs of this process | unit mass=10>unit mass=10,allocation=economic,price=100 & +P,product,power,#,kWh,price=0.5 | 500 | 0.5
            is above the maximum | factor=0.6>factor=0.6,distribution=uniform,max=6,min=# | 7 | 4
            is above the maximum | factor=0.6>factor=0.6,factor distribution=uniform,factor max=0.7,factor min=# | 0.8 | 0.5
            credited as recovered | +P,avoided-product,recycled steel,#,kg,factor=2,EOL | 4 | 1.8
            credited as recovered | +P,avoided-product,# scrap recovered,1,kg,factor=2,EOL | aluminium | steel
            names as its source | +P,auxiliary,碳酸钙,1,kg,factor=0.2 & +P,process-emission,CO2,#,kg,note=碳酸钙分解 | 1 | 0.44
            become waste | pine,9>pine,60 & steel,2>steel,0.4 & +P,waste,steel offcuts,#,kg,factor=0.02 | 1.5 | 0.1
            of formaldehyde | +P,auxiliary,glue,1,kg,factor=2 & +P,emission,formaldehyde,#,kg,compartment=air | 0.9 | 0.03
            leave in offcuts | pine,9,kg>pine,10,kg,moisture=0,carbon fraction=0.45 & +P,waste,wood offcuts,2.5,kg,factor=0.02,moisture=0,carbon fraction=0.5 & +P,storage,pine,7.5,kg,moisture=0,carbon fraction=# | 0.55 | 0.45
            credited as recovered | +P,material,polypropylene shell,1,kg,factor=2 & +P,avoided-product,recycled steel,#,kg,factor=2,EOL | 3 | 2
            neither landfilled nor burnt | +P,waste,steel landfill,#,kg,factor=0.01,EOL & +P,avoided-product,recycled steel,1.5,kg,factor=2,EOL | 2 | 0.5
            of fossil carbon | pine,9>wood pulp,9 & +P,emission,CO2,#,kg,EOL | 4 | 1
            solvent evaporate | +P,process-emission,油漆挥发VOCs,#,kg,factor=3 | 0.3 | 0.06
            """)
    void whatCannotBeFailsAndItsSoundTwinDoesNot(String words, String change, String impossible, String possible)
            throws Exception {
        List<String> errors = found(Severity.ERROR, change.replace("#", impossible));
        assertTrue(errors.stream().anyMatch(text -> text.contains(words)), errors::toString);
        assertEquals(List.of(), found(Severity.ERROR, change.replace("#", possible)));
    }

    /** B7 of T/TSNR-001 counts wastewater among the direct emissions. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            +P,wastewater,rinse,0.01,m3,COD in=3000,COD out=300 | false
            +P,water,tap,10,kg,factor=0.001 | true
            """)
    void wastewaterAccountsForDirectEmissions(String change, boolean lacking) throws Exception {
        assertEquals(
                lacking,
                result("tsnr-001", change).findings().stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .anyMatch(
                                finding -> finding.message().in(Locale.ENGLISH).contains("Direct emissions")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            By its unit mass | +P,material,board,0.01,piece,factor=300,factor unit=kgCO2e/m3,specification=2440×1220×18 mm,density=680,unit mass=# | 15 | 36
            the specification gives | @specification=net weight # kg | 15 | 10
            that of fresh wood | +P,storage,pine,7,kg,carbon fraction=0.5,moisture=# | 80 | 8
            next to no fossil | +P,waste,wood incineration,8,kg,EOL,factor=# | 2.4 | 0.06
            This one gas | +P,fugitive,HFC-32,#,kg | 0.2 | 0.0002
            a solid block | @specification=35×35×45 # | mm | cm
            a solid block | pine,9,kg>pine,9,kg,density=500 & @specification=尺寸：350×350×# mm | 100 | 450
            a solid block | @specification=#128×12×25 mm | size: | Φ350×450 mm，拉手
            paint or glue become | +P,waste,废油漆,#,kg,factor=1 | 0.6 | 0.05
            even with no loss | +P,heat-export,heat,#,MJ,factor=0.1,EOL | 190 | 120
            credited as recovered | +P,avoided-product,#,1,kg,factor=2,EOL | aluminium | steel
            """)
    void whatIsUnlikelyIsWarnedOf(String words, String change, String unlikely, String usual) throws Exception {
        List<String> warnings = found(Severity.WARNING, change.replace("#", unlikely));
        assertTrue(warnings.stream().anyMatch(text -> text.contains(words)), warnings::toString);
        assertTrue(
                found(Severity.WARNING, change.replace("#", usual)).stream().noneMatch(text -> text.contains(words)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cciasd-floor | fuel.supply | +P,fuel,diesel,1,kg & +P,auxiliary,#,1,kg,factor=3.1 | 锅炉用煤 | 面粉
            cciasd-floor | haulage.waste | +P,waste,dust,0.1,kg,factor=0.1,distance=9,vehicle=0.1 & +P,input,disposal,0.1,kg,factor=1# | ,note=hazardous | ,distance=9,vehicle=0.1
            tsnr-001 | haulage.missing | +P,biomass,#,0.5,kg,moisture=8 | 外购木质颗粒 | 木废料
            gbt-46486 | haulage.missing | +P,auxiliary,glue,0.1,kg,factor=2,factor boundary=delivered,note=# | 不含运输 | 含运输
            iso-14067 | period.agrees | @report-date=2026-03-01 & unit mass=10>unit mass=10,source=#年产量报表 | 2024 | 2025
            iso-14067 | period.agrees | @report-date=2026-03-01 & grid>grid in # | 2023 | 2025
            iso-14067 | period.agrees | @report-date=2026-03-01 & factor=0.6>factor=0.6,note=bills of # | 2028 | 2026
            iso-14067 | factor.stale | ,distance=50,vehicle=0.1> & factor=>factor year=2024,factor source=CLCD # read in 2024,factor= | 2012 | 2022
            gbt-46486 | cut-off.single | +P,auxiliary,螺丝一季度,0.04,kg,factor=2,cut off=yes & +P,auxiliary,#,0.04,kg,factor=2.1,cut off=yes | 螺丝二季度 | 标签
            gbt-46486 | cut-off.single | +P,auxiliary,screws,0.04,kg,factor=2,cut off=yes & +P,auxiliary,bolts,0.04,kg,factor=#,cut off=yes | 2 | 2.1
            gbt-46486 | cut-off.reason | +P,auxiliary,label,0.001,kg,factor=2,cut off=yes,cut-off reason=# | 是 | 用量小
            gbt-46486 | cut-off.reason | +P,auxiliary,label,0.001,kg,factor=2,cut off=yes,cut-off reason=# | 已舍弃。 | 用量小故舍弃
            cpqs-zc005 | boundary.use | +P,electricity,#,1,kWh,factor=0.6 | 用户打印耗电 | 纸机用电
            tsnr-001 | storage.life | +P,storage,pine,7,kg,carbon fraction=0.5,moisture=8,life=24,note=# | 24个月 | 设计寿命24年
            iso-14067 | heat.sold | +P,fuel,diesel,1,kg,factor=3 & +P,heat-export,heat,9,MJ,factor=0.1 & +P,avoided-product,other,0.1,#,factor=0.1 | MJ | kg
            """)
    void aRowThatItsTestCannotProveIsLeftToJudgement(
            String standard, String rule, String change, String doubtful, String known) throws Exception {
        assertEquals(
                List.of(Check.Outcome.NEEDS_JUDGEMENT), row(rule, result(standard, change.replace("#", doubtful))));
        assertEquals(List.of(Check.Outcome.PASSED), row(rule, result(standard, change.replace("#", known))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a solid block | @specification=128×12×25 mm handle
            shares of the main | @materials=pine 80%, steel 20%, gloss 60%
            full sun | +P,electricity,roof solar with 0.001 kW added,5,kWh,factor=0.6
            names as its source | +P,fuel,diesel,0.1,kg,factor=3.1 & +P,emission,CO2,1,kg,note=without diesel
            offset | +P,waste,steel recycling,1,kg,factor=-1,EOL,note=no carbon credit & @recycling-method=substitution
            """)
    void whatIsGuessedFromFreeTextOnlyWarns(String words, String change) throws Exception {
        assertEquals(List.of(), found(Severity.ERROR, change));
        List<String> warnings = found(Severity.WARNING, change);
        assertTrue(warnings.stream().anyMatch(text -> text.contains(words)), warnings::toString);
    }

    @ParameterizedTest
    @CsvSource({"'no boiler, so no data',false", "no data,true"})
    void aSourceWithNoDataFailsUnlessItIsAlsoDenied(String reason, boolean fails) throws Exception {
        assertEquals(
                fails,
                result("gbt-46486", "@absent=fuel: " + reason).findings().stream()
                        .anyMatch(finding -> finding.severity() == Severity.ERROR
                                && finding.message().in(Locale.ENGLISH).contains(reason)));
    }

    /** 11.1 kg come in, and 10 + 1.9 + 0.9 kg go out, which is 15 % more. */
    @ParameterizedTest
    @CsvSource({"offcuts", "wood"})
    void biomassThatIsBurntCountsAgainstAFullBalance(String fuel) throws Exception {
        String change = "+P,waste,sludge,1.9,kg,factor=0.1 & +P,biomass," + fuel
                + ",0.9,kg,factor=0.03,moisture=0,carbon fraction=0.5";
        assertFalse(row("plausibility.mass-balance", result(Sheets.ISO, change)).contains(Check.Outcome.PASSED));
    }

    @ParameterizedTest
    @CsvSource({
        "待客户确认,true",
        "本公司,true",
        "环保材料,true",
        "青禾环保材料有限公司,false",
        "（填写企业名称）,true",
        "请填写型号,true",
        "[Company name],true",
        "Please enter the model,true",
        "Enterprise Chairs Ltd,false",
        "有限公司青禾,false"
    })
    void aFormsPromptIsNoAnswer(String text, boolean blank) {
        assertEquals(blank, Placeholders.saysNothing(text));
    }

    private static List<Check.Outcome> row(String rule, Result result) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .map(Check::outcome)
                .toList();
    }
}
