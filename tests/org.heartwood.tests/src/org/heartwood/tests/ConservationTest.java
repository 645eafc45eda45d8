package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.heartwood.analysis.Analyses;
import org.heartwood.analysis.Calculations;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Placeholders;
import org.heartwood.diagram.Positions;
import org.heartwood.report.issue.Dossier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be, or contradicts the study's own words, in a 10 kg stool. Each stands beside a like change that is in order. */
class ConservationTest {
    private static final String STOOL = """
            P,product,stool,1,piece,unit mass=10,density=10
            P,material,pine,11,kg,factor=0.4,moisture=10
            P,auxiliary,glue,0.5,kg,factor=2
            P,packaging,carton,1,kg,factor=1.5
            P,electricity,grid,5,kWh,factor=0.6
            """;

    @TempDir
    Path folder;

    private static Result result(String standard, String changes) throws Exception {
        return new SoundStudy(standard, STOOL, Map.of(Field.PERIOD_START, "2025-01-01", Field.PERIOD_END, "2025-12-31"))
                .with(changes)
                .result();
    }

    private static Severity gravest(Result result, String rule) {
        return result.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .map(Finding::severity)
                .min(Severity.GRAVEST_FIRST)
                .orElse(null);
    }

    private static List<Check.Outcome> row(Result result, String rule) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .map(Check::outcome)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plausibility.mass-balance   | pine,11>pine,7 | pine,11>pine,9
            plausibility.mass-balance   | pine,11>pine,1.1 & +P,water,tap,1,t,factor=0.2 | pine,11>pine,1.1 & +P,water,tap,1,t,factor=0.2 & stool>cola
            plausibility.mass-balance   | pine,11>pine,1.1 & stool>widget | pine,11>pine seedlings,1.1 & stool>logs
            plausibility.mass-balance   | pine,11>pine,1.1 & @period-start= & @period-end= | @period-start= & @period-end=
            plausibility.mass-balance   | +P,waste,dust,30,kg,factor=0,moisture=10 | +P,waste,sludge,20,kg,factor=0.1
            plausibility.mass-balance   | +P,biomass,自产边角料,30,kg,factor=0.03,moisture=10,carbon fraction=0.5 | +P,biomass,外购边角料,30,kg,factor=0.03,moisture=10,carbon fraction=0.5
            plausibility.mass-balance   | +P,waste,burning,30,kg,factor=1,stage=end-of-life | +P,waste,burning,11,kg,factor=1,stage=end-of-life
            plausibility.carbon-balance | +P,emission,CH4 biogenic,20,kg,stage=end-of-life | +P,emission,CH4 biogenic,2,kg,stage=end-of-life
            plausibility.carbon-balance | +P,process-emission,CO2,50,kg | +P,emission,CO2,50,kg
            plausibility.water-balance  | +P,water,tap,8,kg,factor=0.001 & +P,wastewater,drain,0.6,m3,factor=0.3 | +P,water,tap,8,kg,factor=0.001 & +P,wastewater,drain,0.6,m3,factor=0.3,note=rain
            plausibility.energy         | +P,export,power sold,500,kWh,factor=0.6 | +P,export,solar power sold,500,kWh,factor=0.6
            plausibility.carbon-balance | +P,emission,CH4 biogenic,11.5,kg,stage=end-of-life | +P,emission,CH4 biogenic,3,kg,stage=end-of-life
            plausibility.carbon-balance | moisture=10>moisture=10,carbon fraction=0.4 & +P,emission,CO2 biogenic,25,kg,stage=end-of-life | moisture=10>moisture=10,carbon fraction=0.4 & +P,emission,CO2 biogenic,17,kg,stage=end-of-life
            plausibility.mass-balance   | +P,biomass,边角料,30,kg,factor=0.03,moisture=10,carbon fraction=0.5,distance=0,vehicle=0.1 | +P,biomass,边角料,30,kg,factor=0.03,moisture=10,carbon fraction=0.5,distance=5,vehicle=0.1
            plausibility.mass-balance   | pine,11>pine,6 | pine,11>pine,6 & stool>sawn timber
            plausibility.mass-balance   | pine,11>pine,16 & moisture=10>moisture=60 & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5 & +P,waste,dust,8,kg,factor=0,moisture=10 | pine,11>pine,24 & moisture=10>moisture=60 & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5 & +P,waste,dust,8,kg,factor=0,moisture=10
            plausibility.mass-balance   | +P,waste,landfill,11,kg,factor=1,stage=end-of-life & +P,waste,incineration,11,kg,factor=1,stage=end-of-life | +P,waste,sorting,11,kg,factor=1,stage=end-of-life & +P,waste,incineration,11,kg,factor=1,stage=end-of-life
            plausibility.energy         | +P,waste,dust,1.5,kg,factor=0,distance=9,vehicle=0.1 & +P,heat-export,heat,0.017,GJ,factor=110 & +P,export,power sold,4.9,kWh,factor=0.6 | +P,waste,dust,1.5,kg,factor=0,distance=9,vehicle=0.1 & +P,heat-export,heat,0.017,GJ,factor=110 & +P,export,solar power sold,4.9,kWh,factor=0.6
            plausibility.mass-balance   | +P,biomass,sawdust,9,kg,factor=0.03,moisture=10,carbon fraction=0.5 | +P,biomass,sawdust,1,kg,factor=0.03,moisture=10,carbon fraction=0.5
            plausibility.mass-balance   | +P,waste,scrap steel,5,kg,factor=0 | +P,waste,scrap steel,5,kg,factor=0 & +P,material,steel,5,kg,factor=2
            plausibility.mass-balance   | +P,waste,steel recycling,3,kg,factor=0,stage=end-of-life | +P,waste,steel recycling,3,kg,factor=0,stage=end-of-life & +P,material,steel tube,3,kg,factor=2
            plausibility.mass-balance   | +P,waste,landfill,15,kg,factor=1,stage=end-of-life | +P,waste,landfill,15,kg,factor=1,stage=end-of-life,moisture=50
            plausibility.mass-balance   | density=10>density=1900 | density=10>density=1300
            plausibility.mass-balance   | density=10>density=10,allocation=economic,price=90 & +P,product,sawdust,9,kg,price=1 | density=10>density=10,allocation=economic,price=90 & +P,product,sawdust,1,kg,price=1
            plausibility.carbon-balance | +P,emission,CH4 biogenic,6,kg,stage=end-of-life | +P,emission,CO2 biogenic,16.5,kg,stage=end-of-life
            plausibility.carbon-balance | +P,process-emission,CO2,15,kg & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5 | +P,process-emission,CO2,5,kg & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5
            plausibility.mass-balance   | +P,biomass,sawdust,9,kg,factor=0.03,moisture=10,carbon fraction=0.5 | +P,biomass,sawdust,1,kg,factor=0.03,moisture=10,carbon fraction=0.5
plausibility.mass-balance   | +P,waste,scrap steel,5,kg,factor=0 | +P,waste,scrap steel,5,kg,factor=0 & +P,material,steel,5,kg,factor=2
plausibility.mass-balance   | +P,waste,steel recycling,3,kg,factor=0,stage=end-of-life | +P,waste,steel recycling,3,kg,factor=0,stage=end-of-life & +P,material,steel tube,3,kg,factor=2
plausibility.mass-balance   | +P,waste,landfill,15,kg,factor=1,stage=end-of-life | +P,waste,landfill,15,kg,factor=1,stage=end-of-life,moisture=50
plausibility.mass-balance   | density=10>density=1900 | density=10>density=1300
plausibility.mass-balance   | density=10>density=10,allocation=economic,price=90 & +P,product,sawdust,9,kg,price=1 | density=10>density=10,allocation=economic,price=90 & +P,product,sawdust,1,kg,price=1
plausibility.carbon-balance | +P,emission,CH4 biogenic,6,kg,stage=end-of-life | +P,emission,CO2 biogenic,16.5,kg,stage=end-of-life
plausibility.carbon-balance | +P,process-emission,CO2,15,kg & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5 | +P,process-emission,CO2,5,kg & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5
wastewater.cod-rises        | +P,wastewater,w,0.01,m3,COD in=100,COD out=300 | +P,wastewater,w,0.01,m3,COD in=300,COD out=100
            amount.negative             | +P,fuel,diesel,-0.3,kg,factor=3 | +P,fuel,diesel,-0.3,kg,factor=3 & +P,fuel,diesel,1,kg,factor=3
            end-of-life.shares          | +A,downstream,stool,1,piece,stage=end-of-life,share=70 & +B,downstream,stool,1,piece,stage=end-of-life,share=60 | +A,downstream,stool,1,piece,stage=end-of-life,share=70
            """)
    void whatIsImpossibleFailsAndWhatIsPossibleDoesNot(String rule, String impossible, String possible)
            throws Exception {
        Result failed = result(Sheets.ISO, impossible);
        assertEquals(Severity.ERROR, gravest(failed, rule));
        assertEquals(List.of(Check.Outcome.FAILED), row(failed, "conservation"));
        assertFalse(failed.conforms());
        assertEquals(List.of(), row(result(Sheets.ISO, possible), "conservation"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso-14067    | plausibility.mass-balance   | WARNING | pine,11>pine,8.3 & moisture=10>moisture=0 & +P,water,tap,1,t,factor=0.2 | pine,11>pine,3 & stool>wet wipes & +P,water,pure,7,kg,factor=0.001
            iso-14067    | storage.inputs              | WARNING | +P,storage,wood,0.009,kg,moisture=10,carbon fraction=0.5 | +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5
            iso-14067    | plausibility.stored-carbon  | ERROR   | +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5 & +P,waste,offcuts,3,kg,factor=0,moisture=10 | +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5 & +P,waste,offcuts,2,kg,factor=0,moisture=10
            iso-14067    | plausibility.stored-carbon  | ERROR   | +P,storage,wood,8,kg,moisture=10,carbon fraction=0.5 & +P,storage,sawdust sold,1,kg,moisture=10,carbon fraction=0.5 | +P,storage,wood,8,kg,moisture=10,carbon fraction=0.5 & +P,storage,seat,1,kg,moisture=10,carbon fraction=0.5
            cpqs-zc005   | line.type                   | WARNING | +P,electricity,使用阶段耗电,3,kWh,factor=0.6 | +P,electricity,车间使用耗电,3,kWh,factor=0.6
            iso-14067    | period.agrees               | WARNING | @period-end=2999-12-31 | @period-end=2025-12-31
            gbt-46486    | electricity.regional        | INFO    | factor=0.6>factor=china-electricity:southwest-2023 & @region=四川 & @address=浙江省安吉县 | factor=0.6>factor=china-electricity:southwest-2023 & @region=四川 & @address=四川省成都市
            iso-14067    | plausibility.carbon-balance | WARNING | +P,emission,CO2,50,kg | +P,emission,CO2,50,kg & +P,fuel,coal,20,kg,factor=0.1
            iso-14067    | plausibility.water-balance  | ERROR   | +P,water,tap,80,kg,factor=0.001 & +P,wastewater,drain,0.2,m3,factor=0.3 | +P,water,tap,80,kg,factor=0.001 & +P,wastewater,drain,0.07,m3,factor=0.3
            iso-14067    | plausibility.slip           | WARNING | factor=0.4>factor=0.0025 | pine,11,kg,factor=0.4>sand,11,kg,factor=0.0025
            iso-14067    | plausibility.energy         | WARNING | grid,5>grid,0.01 | grid,5>grid,0.01 & pine>crushed stone
            iso-14067    | cut-off.rule                | ERROR   | factor=2>factor=0.1,cut off=yes & @cut-off-rule=No items are cut off. | factor=2>factor=0.1,cut off=yes & @cut-off-rule=No energy is cut off.
            iso-14067    | cut-off.rule                | ERROR   | factor=2>factor=0.1,cut off=yes & @cut-off-rule=本研究未舍弃任何物料和能源。 | @cut-off-rule=本研究未舍弃任何物料和能源。
            iso-14067    | line.type                   | WARNING | +P,transport,成品运至箱厂,10,kg,factor=0.1,distance=90 | +P,transport,半成品运输,10,kg,factor=0.1,distance=90
            iso-14067    | statement.agrees            | WARNING | @materials=pine, glue, paint | @materials=pine, glue
            iso-14067    | storage.inputs              | WARNING | +P,storage,wood,8,kg,moisture=10,carbon fraction=0.049 | +P,storage,wood,8,kg,moisture=10,carbon fraction=0.49
            iso-14067    | electricity.kind            | WARNING | factor=0.6>factor=china-electricity:national-2023 | factor=0.6>factor=china-electricity:national-footprint-2024
            tsnr-001     | biomass.memo                | ERROR   | +P,emission,木屑锅炉燃烧CO2,1,kg,factor=CO2 | +P,emission,天然气锅炉燃烧CO2,1,kg,factor=CO2
            tsnr-001     | cut-off.protected           | ERROR   | factor=1.5>factor=0.05,cut off=yes,distance=20,vehicle=0.1 | factor=1.5>factor=0.05,cut off=yes
            tsnr-001     | boundary.warehouse          | WARNING | +P,transport,to the warehouse (customer),11,kg,factor=0.1,distance=8,stage=distribution | +P,transport,to the finished-goods warehouse (customers collect there),11,kg,factor=0.1,distance=8,stage=distribution
            cpqs-zc005   | declared-unit               | ERROR   | @declared-unit=1 t & @functional-unit=1吨 | @declared-unit=1 t & @functional-unit=1 t of A4 paper of 80 g/m2
            cpqs-zc005   | description.shares          | WARNING | @materials=木浆 80%、竹浆 45% | @materials=原纸 92 wt%，PE 8 wt%
            cpqs-zc005   | description.shares          | WARNING | @materials=青檀皮，稻草 | @materials=青檀皮六成，稻草四成
            cpqs-zc005   | haulage.missing             | WARNING | moisture=10>moisture=10,distance=50,vehicle=0.1 | ,kg,factor=>,kg,distance=50,vehicle=0.1,factor=
            cciasd-floor | haulage.waste               | WARNING | +P,waste,sludge,1,kg,factor=1 | +P,waste,sludge,1,kg,factor=1,distance=50,vehicle=road
            cciasd-floor | haulage.fuel                | WARNING | +P,fuel,diesel,1,kg | +P,fuel,diesel,1,kg,distance=50,vehicle=road
            cciasd-floor | factor.foreign              | WARNING | factor=2>factor=2,factor-source=ecoinvent 3.9 RER | factor=2>factor=2,factor-source=ecoinvent 3.9 CN
            anji-bamboo  | scope                       | WARNING | pine>bamboo & @materials=竹材60%、杨木基材35% | pine>bamboo & @materials=竹材，不含杨木
            anji-bamboo  | storage.bamboo              | WARNING | density=10>density=10,moisture=9 & +P,storage,bamboo,10,kg,moisture=14,carbon fraction=0.5,life=20 | density=10>density=10,moisture=9 & +P,storage,bamboo,9.5,kg,moisture=9,carbon fraction=0.5,life=20
            """)
    void aSlipIsFoundAndItsSoundTwinIsNot(
            String standard, String rule, Severity severity, String careless, String sound) throws Exception {
        assertEquals(severity, gravest(result(standard, careless), rule));
        assertEquals(null, gravest(result(standard, sound), rule));
    }

    /** With 4 kg of glue at a quarter of solids, the stool has room for (10 − 0.5) / 1.1 = 8.6 kg of dry wood. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso-14067    | plausibility.stored-carbon | glue,0.5,kg>glue,4,kg,moisture=0 & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5 | glue,0.5,kg>glue,4,kg,moisture=200 & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5
            iso-14067    | plausibility.stored-carbon | glue,0.5,kg>glue,4,kg,note=固含量100% & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5 | glue,0.5,kg>glue,4,kg,note=固含量25% & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5
            iso-14067    | plausibility.stored-carbon | glue,0.5>glue,4 & +P,storage,wood,10,kg,moisture=10,carbon fraction=0.5 | glue,0.5>glue,4 & +P,storage,wood,9,kg,moisture=10,carbon fraction=0.5
            iso-14067    | heat.sold                  | +P,heat-export,余热,0.045,GJ,factor=110 | +P,heat-export,空气源热泵供热,0.045,GJ,factor=110
            cciasd-floor | materials.main             | glue>氢氧化钠 | glue>苯酚 & +P,auxiliary,甲醛溶液,0.5,kg,factor=0.5
            """)
    void whatIsUnusualButSoundIsNotStopped(String standard, String rule, String careless, String sound)
            throws Exception {
        assertEquals(Severity.ERROR, gravest(result(standard, careless), rule));
        assertEquals(
                List.of(),
                row(result(standard, sound), rule).stream()
                        .filter(Check.Outcome.FAILED::equals)
                        .toList());
    }

    @Test
    void residuesThatGoToTheBoilerAreTheSolidWaste() throws Exception {
        String burnt = "+P,biomass,竹加工剩余物,1,kg,moisture=0";
        assertEquals(Coverage.State.QUANTIFIED, waste(burnt));
        assertEquals(Coverage.State.MISSING, waste(burnt.replace("竹加工", "外购")));
    }

    private static Coverage.State waste(String changes) throws Exception {
        return result("tsnr-001", changes).sources().stream()
                .filter(each -> each.source() == Source.WASTE)
                .findFirst()
                .orElseThrow()
                .state();
    }

    @Test
    void aPointerOrADummyDescribesNothing() {
        for (String text : List.of("见合同", "详见附件1", "见BOM表", "某某家具公司", "浙江XX家具有限公司", "See the contract")) {
            assertTrue(Placeholders.saysNothing(text), text);
        }
        for (String text : List.of("刨花板、钢，详见附件1", "见山家具有限公司", "见检测报告JC-2025-018", "Exxon Ltd")) {
            assertFalse(Placeholders.saysNothing(text), text);
        }
    }

    @Test
    void culmsMayBeNamedForTheirForest() throws Exception {
        String rule = "boundary.cultivation";
        assertEquals(Severity.INFO, gravest(result(Sheets.ANJI, "pine>毛竹（竹林碳汇项目区采购）"), rule));
        assertEquals(Severity.ERROR, gravest(result(Sheets.ANJI, "pine>毛竹种植"), rule));
    }

    @Test
    void aSupplyFactorOfZeroIsForTheReviewer() throws Exception {
        assertEquals(
                List.of(Check.Outcome.NEEDS_JUDGEMENT),
                row(result("cciasd-floor", "+P,fuel,diesel,1,kg,supply factor=0"), "fuel.supply"));
        assertEquals(List.of(Check.Outcome.PASSED), row(result("cciasd-floor", "+P,fuel,diesel,1,kg"), "fuel.supply"));
    }

    @Test
    void aBalanceWithAnUnknownMassNamesIt() throws Exception {
        Check row = result(Sheets.ISO, "+P,material,hinges,4,piece,factor=0.1").checks().stream()
                .filter(check -> check.rule().equals("plausibility.mass-balance"))
                .findFirst()
                .orElseThrow();
        assertEquals(Check.Outcome.NEEDS_JUDGEMENT, row.outcome());
        assertTrue(row.requirement().in(Locale.ENGLISH).endsWith("no mass: hinges"));
    }

    @Test
    void aDistanceOfZeroIsForTheReviewer() throws Exception {
        String fuel = "+P,fuel,diesel,1,kg,vehicle=road,distance=";
        assertEquals(List.of(Check.Outcome.NEEDS_JUDGEMENT), row(result("cciasd-floor", fuel + 0), "haulage.fuel"));
        assertEquals(List.of(Check.Outcome.PASSED), row(result("cciasd-floor", fuel + 50), "haulage.fuel"));
    }

    @Test
    void steelFurnitureNeedsNoCarbonStock() throws Exception {
        Result steel = result("gbt-46486", "pine>steel sheet");
        assertEquals(List.of(Check.Outcome.NOT_APPLICABLE), row(steel, "storage.apart"));
        assertFalse(steel.sources().stream().anyMatch(each -> each.source() == Source.STORAGE));
        assertTrue(result("gbt-46486", "pine>side panel & @materials=oak, steel").sources().stream()
                .anyMatch(each -> each.source() == Source.STORAGE));
        assertEquals("全钢制", Source.STORAGE.absence("碳储存：全钢制"));
    }

    @Test
    void aPromiseOrABlankNameIsNoAnswer() {
        assertTrue(Placeholders.saysNoData("忘记收集，下次补"));
        assertFalse(Placeholders.saysNoData("后续补漆由客户完成"));
        assertTrue(Placeholders.saysNothing("XXX有限公司"));
        assertFalse(Placeholders.saysNothing("青溪实业有限公司"));
    }

    /** 11 kg at 10 % are 10 kg dry, with half of that carbon. */
    @Test
    void imitationLeatherBringsNoBiogenicCarbon() throws Exception {
        Result result = result(
                Sheets.ISO,
                "+P,storage,wood,8,kg,moisture=10,carbon fraction=0.5 & +P,material,PU革,1,kg,factor=2,material=超纤皮革");
        Sheets.assertClose(5, result.balances().get(1).of(Balance.Term.MATERIALS));
    }

    /** Two seats of 1.1 kg at 10 % hold 1 kg of carbon. The tenth that is lost stores nothing. */
    @Test
    void anAssemblyStoresCarbonForItsProduct() throws Exception {
        Result result = result(
                Sheets.ISO,
                "+P,input,seat,2,piece,loss=10 & +S,product,seat,1,piece,role=assembly & +S,material,plywood,1.2,kg,factor=1"
                        + " & +S,storage,board,1.1,kg,moisture=10,carbon fraction=0.5");
        Sheets.assertClose(44.0 / 12, result.figures().carbonStock());
        assertEquals(null, gravest(result, "storage.other-product"));
    }

    private Result claimed(String content, String certificate) throws Exception {
        Files.writeString(folder.resolve("proof.txt"), content);
        Path sheet = Files.writeString(
                folder.resolve("sheet.csv"),
                Sheets.csv(STOOL + "P,electricity,green,2,kWh,factor=0,evidence=proof.txt,certified=2,certificate="
                        + certificate));
        return Sheets.CALCULATOR.calculate(Sheets.CATALOG.read(sheet), Request.under(Sheets.ISO));
    }

    @Test
    void greenPowerNeedsADocumentWithContentAndARealNumber() throws Exception {
        String rule = "electricity.proof";
        assertEquals(null, gravest(claimed("a certificate", "GEC-1"), rule));
        assertEquals(Severity.WARNING, gravest(claimed("a certificate", "待购买"), rule));
        Result blank = claimed(" \n", "GEC-1");
        assertEquals(Severity.ERROR, gravest(blank, rule));
        assertEquals(Severity.WARNING, gravest(blank, "evidence.empty"));
    }

    @Test
    void aDraftNamesItsGapsAndRecycledWasteIsNone() throws Exception {
        String rows = STOOL.replace(",factor=", ",factor-source=a database,factor=")
                .replace("factor-source=a database,factor=2", "factor=2");
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), Sheets.csv(rows + "P,waste,dust,1,kg,factor=0"));
        Dossier dossier = new Dossier(
                new Calculations(
                        Sheets.CATALOG,
                        Sheets.CALCULATOR.scoped(Sheets.CATALOG.read(sheet), Request.under(Sheets.ISO))),
                Positions.NONE,
                "",
                evidence -> Optional.empty(),
                new Analyses.Kept(),
                false,
                Progress.NONE);
        String gaps = dossier.gaps(Locale.ENGLISH).toString();
        assertTrue(gaps.contains(" of “glue”"), gaps);
        assertFalse(gaps.contains("dust"), gaps);
    }
}
