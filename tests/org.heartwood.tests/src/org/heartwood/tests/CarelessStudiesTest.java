package org.heartwood.tests;

import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heartwood.core.Request;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips that one change makes in a sound study of a 10 kg stool, each beside a like change that is in order. */
class CarelessStudiesTest {
    private static final String STOOL = """
            P,product,stool,1,piece,unit mass=10,density=10
            P,material,pine,10,kg,factor=0.4,moisture=10
            P,auxiliary,glue,0.5,kg,factor=2
            P,packaging,carton,1,kg,factor=1.5
            P,electricity,grid,5,kWh,factor=0.6
            P,storage,wood,8,kg,moisture=10,carbon fraction=0.5,life=10
            """;

    private static final String SHOP = "-grid & +P,input,work,AMOUNT,piece & +S,product,work,100,piece,unit mass=10"
            + " & +S,product,other work,100,piece,unit mass=20 & +S,electricity,meter,1500,kWh,factor=0.6";

    @TempDir
    Path folder;

    private static Result result(String standard, String changes) throws Exception {
        SoundStudy study = new SoundStudy(
                        standard,
                        STOOL,
                        Map.of(
                                Field.PERIOD_START,
                                "2025-01-01",
                                Field.PERIOD_END,
                                "2025-12-31",
                                Field.GOAL,
                                "A declaration"))
                .with(changes);
        Inventory sheet = Sheets.read(study.rows());
        for (Map.Entry<Field, String> field : study.fields().entrySet()) {
            sheet = sheet.withStudy(field.getKey(), field.getValue());
        }
        return Sheets.complete(Sheets.CALCULATOR.calculate(sheet, new Request(standard, "stool", "", "")));
    }

    private static List<Finding> found(Result result, String rule) {
        return result.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .toList();
    }

    private static Check row(Result result, String rule) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .findFirst()
                .orElseThrow();
    }

    private static void assertGravest(Severity expected, Result result, String rule) {
        List<Finding> found = found(result, rule);
        assertEquals(
                expected,
                found.stream()
                        .map(Finding::severity)
                        .min(Severity.GRAVEST_FIRST)
                        .orElse(null),
                () -> found.stream().map(Sheets::text).toList().toString());
        for (Finding finding : found) {
            assertTrue(finding.message().in(Locale.CHINESE).matches("[^{]*\\p{IsHan}[^{]*。"), Sheets.text(finding));
            result.checks().stream()
                    .filter(check -> check.rule().equals(rule))
                    .forEach(check -> assertNotEquals(Check.Outcome.PASSED, check.outcome()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            anji-bamboo | credit.negative-factor     | ERROR   | +P,waste,dust,2,kg,factor=-0.9 | +P,waste,dust,2,kg,factor=0
            tsnr-001    | credit.negative-factor     | ERROR   | factor=0.4>factor=-0.4 | as it is
            iso-14067   | credit.negative-factor     | ERROR   | +P,waste,scrap,1,kg,factor=-3 | +P,export,power sold,1,kWh,factor=0.6
            iso-14067   | credit.negative-factor     | INFO    | +P,waste,scrap,1,kg,factor=-3 & @recycling-method=Closed loop | @recycling-method=Closed loop
            iso-14067   | credit.offset              | ERROR   | +P,input,VCS carbon offsets,3,kg,factor=-1 | +P,input,offset printing,3,kg,factor=1
            gbt-46486   | credit.offset              | WARNING | +P,emission,CO2,-2,kg,note=购买的 CCER | +P,emission,CO2,2,kg,note=未扣除 CCER
            gbt-46486   | credit.not-counted         | INFO    | +P,export,power sold,1,kWh,factor=0.6 | as it is
            gbt-46486   | plausibility.double-count  | ERROR   | factor=0.4>factor=-0.9,factor-biogenic=included | as it is
            iso-14067   | plausibility.double-count  | WARNING | +P,auxiliary,glue,0.5,kg,factor=2 | +P,auxiliary,edge glue,0.5,kg,factor=2
            iso-14067   | allocation.order           | WARNING | density=10>density=10,allocation=count & +P,product,offcut,1,piece,unit mass=1 | density=10>density=10,allocation=count & +P,product,seat,1,piece,unit mass=8
            iso-14067   | allocation.order           | WARNING | +P,product,offcut,1,kg & +P,waste,old stool,10,kg,factor=1,stage=end-of-life | +P,waste,old stool,10,kg,factor=1,stage=end-of-life
            iso-14067   | boundary.justified         | WARNING | @functional-unit=Seating one for 10 years & @declared-unit=1 piece & +P,waste,old stool,10,kg,factor=1,stage=end-of-life | @functional-unit=Seating one for 10 years & @declared-unit=1 piece & @use-scenario=It needs no energy & +P,waste,old stool,10,kg,factor=1,stage=end-of-life
            iso-14067   | unit.stated                | INFO    | @functional-unit=1 piece & @declared-unit=1 piece | @functional-unit=Seating one for 10 years & @declared-unit=1 piece
            gbt-46486   | boundary.left-out          | WARNING | +P,fuel,natural gas,2,Nm3,stage=use & @absent=fuel: counted under use | @absent=fuel: all is electric
            iso-14067   | boundary.left-out          | WARNING | factor=0.4>factor=0.001,cut off=yes | factor=2>factor=0.01,cut off=yes
            gbt-46486   | boundary.left-out          | WARNING | +P,waste,漆渣,0.1,kg,factor=1 | +P,waste,漆渣,0.1,kg,factor=1 & +P,auxiliary,水性涂料,0.3,kg,factor=3
            iso-14067   | boundary.left-out          | WARNING | +P,waste,old stool,1,kg,factor=1,stage=end-of-life | +P,waste,old stool,10,kg,factor=1,stage=end-of-life
            iso-14067   | plausibility.mass-balance  | ERROR   | +P,waste,offcuts,4,kg,factor=1 | +P,waste,old stool,10,kg,factor=1,stage=end-of-life
            iso-14067   | plausibility.mass-balance  | INFO    | 10,kg,factor=0.4,moisture=10>25,kg,factor=0.4 | 10,kg,factor=0.4,moisture=10>25,kg,factor=0.4,moisture=80
            tsnr-001    | line.type                  | ERROR   | +P,biomass,natural gas,1,kg,moisture=0,carbon fraction=0.5 | +P,biomass,生物柴油,1,kg,moisture=0,carbon fraction=0.5
            iso-14067   | factor.fit                 | WARNING | factor=2>factor=cciasd-floor:bamboo-curtain | factor=2>factor=cciasd-floor:phenolic-resin
            iso-14067   | factor.fit                 | WARNING | factor=0.4>factor=0.4,factor-boundary=direct | factor=0.4>factor=0.4,factor-boundary=to-gate
            tsnr-001    | factor.fit                 | WARNING | +P,fugitive,R410A,0.002,kg,factor=1 | +P,fugitive,R410A,0.002,kg,factor=2088
            iso-14067   | factor.fit                 | WARNING | factor=0.4>factor=0.4,factor-gwp=IPCC SAR | factor=0.4>factor=0.4,factor-gwp=IPCC 2021 GWP100
            iso-14067   | factor.fit                 | WARNING | factor=0.4>factor=0.4,factor-gwp=AR6 GWP20 | factor=0.4>factor=0.4,factor-gwp=AR5 100 years
            iso-14067   | factor.fit                 | WARNING | factor=0.4>factor=0.4,factor-kind=measured,factor-source=ecoinvent 3.9 | factor=0.4>factor=0.4,factor-kind=database,factor-source=ecoinvent 3.9
            iso-14067   | factor.fit                 | WARNING | +P,transport,air freight,10,kg,factor=0.1,distance=8900 | +P,transport,air freight,10,kg,factor=0.9,distance=8900
            iso-14067   | plausibility.energy        | WARNING | 5,kWh>0.05,kWh | 5,kWh>0.5,kWh
            iso-14067   | plausibility.energy        | INFO    | 5,kWh>0.05,kWh & -storage | -storage
            tsnr-001    | cut-off.protected          | ERROR   | +P,input,natural gas,0.01,Nm3,factor=2,cut off=yes | +P,input,labels,0.01,kg,factor=2,cut off=yes
            tsnr-001    | data.zero                  | WARNING | factor=0.4>factor=0,factor-source=CLCD 0.9 | factor=0.4>factor=0,factor-source=Reclaimed from a demolition
            tsnr-001    | plausibility.stored-carbon | ERROR   | +P,storage,carton,0.5,kg,moisture=8,carbon fraction=0.45,life=25 | +P,storage,seat,0.5,kg,moisture=8,carbon fraction=0.45,life=10
            cpqs-zc005  | electricity.kind           | ERROR   | factor=0.6>factor=0.5366 | factor=0.6>factor=china-electricity:national-footprint-2024
            tsnr-001    | plausibility.slip          | WARNING | +P,water,tap water,6,kg,factor=0.31 | +P,water,tap water,0.006,t,factor=0.31
            tsnr-001    | boundary.warehouse         | WARNING | +P,transport,to customer,11,kg,factor=0.1,distance=1800,stage=distribution | +P,transport,to warehouse,11,kg,factor=0.1,distance=5,stage=distribution
            iso-14067   | period.agrees              | WARNING | @period-start=2225-01-01 & @period-end=2225-12-31 | as it is
            cpqs-zc005  | period.agrees              | WARNING | @period-start=2016-01-01 & @period-end=2016-12-31 | @period-start=2022-01-01 & @period-end=2022-12-31
            gbt-46486   | period.agrees              | WARNING | @period-start=2024-01-01 & @period-end=2024-12-31 & @report-date=2025-03-15 | @period-start=2024-01-01 & @period-end=2024-12-31 & @report-date=2025-11-15
            iso-14067   | period.agrees              | WARNING | factor=0.4>factor=0.4,factor-year=2027 & @report-date=2026-03-15 | factor=0.4>factor=0.4,factor-year=2026 & @report-date=2026-03-15
            gbt-46486   | plausibility.usual         | WARNING | +P,wastewater,effluent,1,m3,cod-in=3,cod-out=0.5 | +P,wastewater,effluent,1,m3,cod-in=3000,cod-out=500
            iso-14067   | plausibility.usual         | WARNING | ,kg,factor>,kg,distance=1,vehicle=0.1,factor | ,kg,factor>,kg,distance=80,vehicle=0.1,factor
            tsnr-001    | data.estimated             | WARNING | ,factor=>,origin=estimated,factor= | factor=2>factor=2,origin=estimated
            """)
    void theCarelessStudyIsCaughtAndTheSoundOneIsNot(
            String standard, String rule, Severity severity, String careless, String sound) throws Exception {
        assertGravest(severity, result(standard, careless), rule);
        assertGravest(null, result(standard, sound), rule);
    }

    /** Values against their ranges, names against types and factors, and statements against the lines. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso-14067 | plausibility.usual | WARNING | pine,10,kg,factor=0.4>刨花板,0.015,m3,density=680,factor=0.348 | pine,10,kg,factor=0.4>刨花板,0.015,m3,density=680,factor=348
            iso-14067 | plausibility.usual | WARNING | +P,material,plywood,0.001,m3,factor=0.538 | +P,material,plywood,0.001,m3,factor=538
            iso-14067 | plausibility.usual | WARNING | +P,material,铝板,1,kg,factor=0.1 | +P,material,废铝,1,kg,factor=0.1 & +P,material,铝土矿,1,kg,factor=0.02
            iso-14067 | plausibility.usual | WARNING | +P,steam,steam,0.01,t,factor=0.3 | +P,steam,steam,0.01,t,factor=300
            iso-14067 | plausibility.usual | WARNING | +P,waste,sludge,0.1,kg,factor=14 | +P,waste,sludge,0.0001,t,factor=140
            iso-14067 | plausibility.carbon-balance | ERROR   | +P,waste,sludge,0.1,kg,factor=140 | +P,waste,sludge,0.0001,t,factor=140
            gbt-46486 | plausibility.usual | ERROR   | +P,fuel,天然气,1,Nm3,ncv=38.9 | +P,fuel,天然气,1,Nm3,ncv=356
            gbt-46486 | plausibility.usual | ERROR   | +P,fuel,天然气,1,Nm3,carbon-content=0.00153 | +P,fuel,天然气,1,Nm3,carbon-content=0.0149
            iso-14067 | plausibility.usual | ERROR   | +P,fuel,锅炉天然气,1,m3,factor=0.2 | +P,fuel,锅炉天然气,1,m3,factor=2.8
            iso-14067 | plausibility.usual | ERROR   | +P,vehicle-fuel,diesel,0.1,L,factor=0.27 | +P,vehicle-fuel,diesel,0.1,L,factor=2.7
            iso-14067 | plausibility.usual | WARNING | +P,fuel,boiler fuel,0.01,GJ,factor=0.056 | +P,fuel,boiler fuel,0.01,GJ,factor=56
            gbt-46486 | plausibility.usual | WARNING | +P,fuel,天然气,1,Nm3,oxidation=9.9 | +P,fuel,天然气,1,Nm3,oxidation=99
            iso-14067 | plausibility.usual | WARNING | +P,machine,press,0.1,h,factor=0.6,power=18,idle-power=60,idle-time=0.1 | +P,machine,press,0.1,h,factor=0.6,power=60,idle-power=18,idle-time=0.1
            gbt-46486 | plausibility.usual | WARNING | +P,transport,delivery,11,kg,factor=0.1,distance=0.6,stage=distribution | +P,transport,to warehouse,11,kg,factor=0.1,distance=0.6,stage=distribution
            iso-14067 | plausibility.usual | WARNING | ,kg,factor>,kg,distance=0.2,vehicle=0.1,factor | factor=0.4>factor=0.4,distance=0.2,vehicle=0.1
            cciasd-floor | materials.main | WARNING | pine>pine wood & glue,0.5>glue,0.005 | pine>pine wood
            iso-14067 | cut-off.single | WARNING | +P,material,steel hinges,0.2,kg,factor=0.35,cut off=yes | +P,material,steel hinges,0.01,kg,factor=0.35,cut off=yes
            iso-14067 | cut-off.rule | ERROR | factor=0.6>factor=0.6,cut off=yes & @cut-off-rule=Each under 1% | @cut-off-rule=Each under 1%
            tsnr-001 | boundary.left-out | WARNING | +P,electricity,热压用电,4,kWh,factor=0.6,stage=end-of-life | +P,electricity,热压用电,4,kWh,factor=0.6,stage=production
            gbt-46486 | boundary.left-out | WARNING | factor=2>factor=2,stage=end-of-life | factor=2>factor=2,stage=production
            gbt-46486 | boundary.left-out | INFO | +P,electricity,lamp,2,kWh,factor=0.6,stage=use | as it is
            iso-14067 | boundary.left-out | WARNING | +P,transport,delivery,1.1,kg,factor=0.1,distance=600,stage=distribution | +P,transport,delivery,11,kg,factor=0.1,distance=600,stage=distribution
            iso-14067 | boundary.left-out | WARNING | +P,transport,delivery,11,t,factor=0.1,distance=600,stage=distribution | +P,transport,delivery,6.6,t*km,factor=0.1,stage=distribution
            iso-14067 | boundary.left-out | WARNING | -grid & +P,waste,dust,0.2,kg,factor=1 | -grid & +P,waste,dust,0.2,kg,factor=1 & @absent=electricity: it is made by hand
            iso-14067 | plausibility.energy | WARNING | +P,export,solar power sold,150,kWh,factor=0.6 | +P,export,power sold,1,kWh,factor=0.6 & +P,fuel,natural gas,1,Nm3,factor=2.2
            iso-14067 | electricity.current | WARNING | @region=浙江 & factor=0.6>factor=china-electricity:yunnan-2023 | @region=云南 & factor=0.6>factor=china-electricity:yunnan-2023
            iso-14067 | factor.fit | WARNING | @region=浙江 & factor=0.6>factor=0.15 | @region=云南 & factor=0.6>factor=0.15
            iso-14067 | factor.fit | WARNING | +P,electricity,use,9,kWh,stage=use,factor=0.1,factor-source=假设用户使用绿电 | +P,electricity,use,9,kWh,stage=use,factor=0.056,factor-source=ADEME,factor-region=FR
            gbt-46486 | factor.fit | WARNING | +P,transport,公路卡车运输,11,kg,factor=rail,distance=600 | +P,transport,上海运至火车站的胶水运输,11,kg,factor=0.16,distance=600
            iso-14067 | factor.fit | WARNING | +P,transport,空运至德国,0.01,kg,factor=0.01,distance=9000 | +P,transport,road and sea,11,kg,factor=0.015,distance=9000
            gbt-46486 | factor.fit | WARNING | +P,material,铝合金型材,1,kg,factor=carbon-steel | +P,material,木螺钉,1,kg,factor=carbon-steel & +P,material,玻璃夹,1,kg,factor=carbon-steel
            gbt-46486 | factor.fit | WARNING | +P,fuel,烟煤,1,kg,factor=lng | +P,fuel,烟煤,1,kg,factor=anthracite
            tsnr-001 | factor.fit | WARNING | +P,fugitive,R410A制冷剂,0.002,kg,factor=CO2 | +P,fugitive,R410A制冷剂,0.002,kg,factor=R410A
            iso-14067 | factor.fit | WARNING | factor=0.4>factor=0.4,factor-kind=supplier,factor-source=网上查的 | factor=0.4>factor=0.4,factor-kind=supplier,factor-source=Their EPD on ecoinvent
            tsnr-001 | line.type | WARNING | +P,auxiliary,烟煤,2,kg,factor=0.11 | +P,auxiliary,柴油滤芯,2,kg,factor=0.5
            gbt-46486 | line.type | WARNING | +P,water,水性漆,0.3,kg,factor=3 | +P,water,喷漆用水,0.3,t,factor=0.2
            iso-14067 | line.type | WARNING | +P,export,外购电力,1,kWh,factor=0.6 | +P,export,外供电力,1,kWh,factor=0.6
            iso-14067 | line.type | WARNING | +P,process-emission,CO2 biogenic,1,kg,note=石灰石煅烧 | +P,process-emission,CO2 biogenic,1,kg,note=木屑替代燃煤
            iso-14067 | plausibility.stored-carbon | WARNING | storage,wood>storage,聚丙烯中的碳 | storage,wood>storage,生物基聚乙烯
            iso-14067 | plausibility.double-count | WARNING | factor=0.4>factor=0.4,distance=90,vehicle=0.1 & +P,transport,pine haulage,10,kg,factor=0.1,distance=90 | factor=0.4>factor=0.4,distance=90,vehicle=0.1 & +P,transport,pine haulage,10,kg,factor=0.01,distance=900
            iso-14067 | plausibility.double-count | WARNING | +P,electricity,全厂总用电,5.2,kWh,factor=0.6 | +P,electricity,总装车间用电,5.2,kWh,factor=0.6
            iso-14067 | plausibility.double-count | WARNING | wood,8>wood,4 & +P,storage,wood,4,kg,moisture=10,carbon fraction=0.5,life=10 | wood,8>wood,4 & +P,storage,legs,4,kg,moisture=10,carbon fraction=0.5,life=10
            gbt-46486 | data.zero | WARNING | +P,wastewater,effluent,1,m3,cod-in=3000,cod-out=500,mcf=0 | +P,wastewater,effluent,1,m3,cod-in=3000,cod-out=500,mcf=0,note=aerobic
            iso-14067 | credit.offset | ERROR | +P,input,厂区绿化植树吸收,1,kg,factor=-1 | +P,emission,CO2,-1,kg,note=碳酸钙矿化固碳
            gbt-46486 | statement.agrees | WARNING | +P,fuel,天然气,1,Nm3 & @absent=fuel: no boiler | +P,vehicle-fuel,柴油,0.1,kg & @absent=fuel: no boiler
            iso-14067 | statement.agrees | WARNING | @materials=pine 90% and glue 15% | @materials=pine 95% (heartwood 60%) and glue 5%
            iso-14067 | statement.agrees | WARNING | @use-scenario=每天耗电0.11 kWh | @use-scenario=每天耗电0.11 kWh & +P,electricity,lamp,9,kWh,factor=0.6,stage=use
            iso-14067 | statement.agrees | WARNING | factor=0.6>factor=0.6,origin=measured,source=经验估算 | factor=0.6>factor=0.6,origin=measured,source=网上国网账单
            gbt-46486 | period.length | WARNING | @period-end=2025-01-03 | @period-start=2024-12-26 & @period-end=2025-12-25
            tsnr-001 | period.length | WARNING | @period-start=2016-01-01 | @period-start=2024-01-01
            iso-14067 | period.length | INFO | @period-end=2025-06-30 & @production-start=2025-01-01 | as it is
            iso-14067 | period.agrees | WARNING | factor=0.4>factor=0.4,factor-year=2099 | factor=0.4>factor=0.4,factor-year=2024
            """)
    void whatDoesNotFitItsKindIsCaught(String standard, String rule, Severity severity, String careless, String sound)
            throws Exception {
        assertGravest(severity, result(standard, careless), rule);
        assertGravest(null, result(standard, sound), rule);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wastewater,w,0,m3",
                "steam,s,0,t",
                "hot-water,h,0,t",
                "heat,h,0,GJ",
                "fuel,f,0,t",
                "biomass,b,0,t",
                "waste,w,0,t",
                "water,w,0,t",
                "packaging,p,0,kg",
                "transport,t,0,t",
                "machine,m,0,h",
                "storage,s,0,kg"
            })
    void aLineOfZeroWithANoteNeedsNoOtherCell(String line) throws Exception {
        for (String standard : List.of(Sheets.GBT, Sheets.TSNR, Sheets.ISO)) {
            // 10 × 0.4 + 0.5 × 2 + 1.5 + 5 × 0.6
            assertClose(
                    9.5,
                    result(standard, "+P," + line + ",note=The plant has none")
                            .figures()
                            .gross());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "木纹转印钢板, carbon-steel, false",
        "木纹转印钢板, 2, false",
        "wood-grain sheet, 2, false",
        "钢琴用实木, 2, true",
        "面板, pine, true"
    })
    void onlyFurnitureOfWoodMustReportItsStock(String name, String factor, boolean wood) throws Exception {
        Result result = result(
                Sheets.GBT,
                "-storage & @absent=storage: it is all steel & pine,10,kg,factor=0.4,moisture=10>" + name
                        + ",10,kg,factor=" + factor);
        assertGravest(wood ? Severity.ERROR : null, result, "storage.apart");
    }

    @Test
    void littleOfAnEnergyIsNoAbsence() throws Exception {
        assertTrue(said(result(Sheets.GBT, "@absent=heat: 占比很小，忽略不计"), "sources.mandatory")
                .contains("That is a cut-off"));
        assertFalse(said(result(Sheets.GBT, "@absent=heat: 未接入热网，电暖器用量少"), "sources.mandatory")
                .contains("That is a cut-off"));
    }

    @Test
    void aSourceThatIsMissingNamesItsLine() throws Exception {
        assertTrue(said(result(Sheets.GBT, "+P,fuel,天然气,1,Nm3,stage=use"), "sources.mandatory")
                .contains("天然气]: Fossil fuel"));
        assertTrue(said(result(Sheets.GBT, "+P,hot-water,热水,1,t,temperature=20"), "sources.mandatory")
                .contains("comes to zero"));
        assertTrue(said(result(Sheets.CCIASD, "factor=2>factor=2,stage=distribution"), "materials.main")
                .contains("glue]: The adhesive is not counted"));
        assertTrue(said(result(Sheets.ISO, "as it is"), "factor.stale").contains("pine, grid"));
    }

    @Test
    void annexDTakesNoInternationalCertificate() throws Exception {
        String claim = "+P,electricity,green,1,kWh,factor=0,certificate=";
        assertGravest(Severity.ERROR, result(Sheets.GBT, claim + "I-REC-0001"), "electricity.documents");
        assertGravest(null, result(Sheets.GBT, claim + "GEC-0001"), "electricity.documents");
    }

    @Test
    void aGluedPanelHasMoreThanATraceOfGlue() throws Exception {
        String panel = STOOL.replace("stool", "plywood");
        assertGravest(
                Severity.WARNING,
                Sheets.calc(Sheets.ISO, panel.replace("glue,0.5", "glue,0.0005")),
                "plausibility.usual");
        assertGravest(null, Sheets.calc(Sheets.ISO, panel.replace("glue,0.5", "glue,0.1")), "plausibility.usual");
    }

    @Test
    void aProductBearsThePlantForItsWholeMass() throws Exception {
        String rule = "allocation.order";
        assertGravest(Severity.WARNING, result(Sheets.GBT, SHOP.replace("AMOUNT", "0.1") + ""), rule);
        assertGravest(null, result(Sheets.GBT, SHOP.replace("AMOUNT", "1") + ""), rule);
    }

    @Test
    void wordsDoNotProveThatAMandatorySourceIsAbsent() throws Exception {
        String rule = "sources.mandatory";
        assertEquals(
                Check.Outcome.PASSED, row(result(Sheets.ISO, "as it is"), rule).outcome());
        Result declared = result(Sheets.ISO, "-grid & @absent=production: it is made by hand");
        assertEquals(Check.Outcome.NEEDS_JUDGEMENT, row(declared, rule).outcome());
        assertGravest(null, declared, rule);
        assertGravest(
                Severity.ERROR,
                result(Sheets.ISO, "-grid & @absent=production: the park would not give us its invoices"),
                rule);
    }

    @Test
    void oneKindOfDirectEmissionDoesNotStandForTheOthers() throws Exception {
        assertTrue(said(result(Sheets.TSNR, "+P,fugitive,HFC-32,0.001,kg"), "sources.mandatory")
                .contains("no line for: Stack emissions"));
        assertFalse(said(result(Sheets.TSNR, "as it is"), "sources.mandatory").contains("no line for"));
    }

    @Test
    void haulageDoesNotPassOnItsMaterialsScores() throws Exception {
        String scored = ",factor=>,tir=1,ter=2,ger=2,factor-year=2024,factor=";
        assertEquals(
                Check.Outcome.PASSED,
                row(result(Sheets.CPQS, scored), "data-quality.guide").outcome());
        Result hauled = result(Sheets.CPQS, scored + " & factor=0.4>factor=0.4,distance=100,vehicle=0.1");
        assertEquals(
                Check.Outcome.NEEDS_JUDGEMENT, row(hauled, "data-quality.guide").outcome());
        // The two rules' findings read the same and are listed once, and each still decides its own row.
        assertEquals(
                Check.Outcome.NEEDS_JUDGEMENT,
                row(hauled, "data-quality.unscored").outcome());
        assertGravest(
                Severity.INFO,
                result(Sheets.CPQS, scored + " & factor=0.4>factor=0.4,factor-region=Sweden"),
                "data-quality.guide");
    }

    private static String said(Result result, String rule) {
        return found(result, rule).stream().map(Sheets::text).toList().toString();
    }

    @Test
    void aFindingSaysWhichPartOfItsLineIsMeant() throws Exception {
        Result result = result(Sheets.CPQS, "factor=0.4>factor=0.4,factor-kind=measured,distance=9000,vehicle=0.1");
        assertTrue(said(result, "data-quality.unscored").contains("“pine, haulage” uses secondary data"));
        assertTrue(said(result, "factor.order").contains("pine, haulage"));
        assertTrue(said(result(Sheets.TSNR, "kWh,factor=0.6>kWh"), "electricity.current")
                .contains("The factor is blank"));
        Result light =
                result(Sheets.GBT, "-glue & -carton & +P,transport,pine,1,kg,factor=0.1,distance=50,stage=inbound");
        assertTrue(said(light, "sources.mandatory").contains("leave 90.0% of the materials’ mass uncarried"));
    }

    @Test
    void manyLinesWithOneFaultHaveOneFinding() throws Exception {
        assertEquals(
                1,
                found(result(Sheets.ISO, ",factor=>,record-period=2022,factor="), "period.agrees")
                        .size());
    }

    @Test
    void theAdvisedTotalCitesNoClause() throws Exception {
        assertEquals("", row(result(Sheets.TSNR, "as it is"), "cut-off.total").clause());
        assertEquals(
                "6.3.2", row(result(Sheets.GBT, "as it is"), "cut-off.total").clause());
    }

    private Result documented(String rows) throws Exception {
        Files.writeString(folder.resolve("ledger.pdf"), "a ledger");
        Files.writeString(folder.resolve("meter.pdf"), "a meter log");
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), Sheets.csv(rows));
        return Sheets.CALCULATOR.calculate(Sheets.CATALOG.read(sheet), Request.under(Sheets.CPQS));
    }

    @Test
    void oneFileIsNoRecordOfEverything() throws Exception {
        String ledger = STOOL.replace(",factor=", ",evidence=ledger.pdf,factor=");
        String metered = ledger.replace("kWh,evidence=ledger", "kWh,evidence=meter");
        assertGravest(Severity.INFO, documented(ledger), "evidence.attached");
        assertEquals(
                Check.Outcome.PASSED,
                row(documented(metered), "evidence.attached").outcome());

        Result slip = documented(ledger.replace("factor=0.6", "factor=0.058"));
        assertGravest(Severity.ERROR, slip, "electricity.proof");
        assertTrue(said(slip, "electricity.proof").contains("0.058 is far below any grid’s"));
        assertGravest(null, documented(metered.replace("factor=0.6", "factor=0.058")), "electricity.proof");
    }

    /** A 10 kg stool takes 12 kg of strips, and 100 kg of culms give 40 kg of strips and 50 kg of powder. */
    @Test
    void aProcessThatIsSharedByValueIsBalancedWhole() throws Exception {
        Balance mass = result(
                        Sheets.ISO,
                        "-pine & +P,input,strips,12,kg & +S,product,strips,40,kg,allocation=economic,price=9"
                                + " & +S,product,bamboo powder,50,kg,price=1 & +S,material,bamboo culms,100,kg,factor=0.1")
                .balances()
                .get(0);
        assertClose(30, mass.of(Balance.Term.MATERIALS));
        assertClose(15, mass.of(Balance.Term.CO_PRODUCTS));
        assertClose(5.5, mass.remainder(Balance.Item::amount));
    }
}
