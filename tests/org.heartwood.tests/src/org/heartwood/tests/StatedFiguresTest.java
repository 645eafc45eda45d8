package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a study states binds it. A 10 kg stool is made of 9 kg of pine, 2 kg of steel and 0.1 kg of paint. In each table the last two
 * columns stand in turn for the # of the change.
 */
class StatedFiguresTest {
    private static final String STOOL = """
            P,product,stool,1,piece,density=700,unit mass=10
            P,material,pine,9,kg,factor=0.4,distance=50,vehicle=0.1
            P,material,steel,2,kg,factor=2,distance=50,vehicle=0.1
            P,auxiliary,paint,0.1,kg,factor=2,distance=50,vehicle=0.1
            P,electricity,grid,5,kWh,factor=0.6
            """;

    private static Result result(String standard, String changes) throws Exception {
        return new SoundStudy(standard, STOOL, Map.of(Field.PERIOD_START, "2025-01-01", Field.PERIOD_END, "2025-12-31"))
                .with(changes.replace("EOL", "stage=end-of-life")
                        .replace("EAST", "factor=0.6>factor=china-electricity:east-2023 & @region=浙江")
                        .replace("STOCK", "+P,storage,wood,7,kg,moisture=0,carbon fraction=0.5")
                        .replace(
                                "PAPER",
                                "stool,1,piece,density=700,unit mass=10>paper,10,kg & pine,9>pulp,8 & steel>chalk"
                                        + " & @declared-unit=10 kg"))
                .result();
    }

    private static List<String> found(String standard, Severity severity, String changes) throws Exception {
        return result(standard, changes).findings().stream()
                .filter(finding ->
                        finding.severity() == severity && finding.clause().isEmpty())
                .map(finding -> finding.message().in(Locale.ENGLISH))
                .toList();
    }

    /** The second column is the calculation of the limit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at most 0.20688 kg   | 1 kg COD × 0.25 × 12/16 × 1.05 + 0.01 | paint,0.1>paint,1 & +P,wastewater,rinse,0.5,m3,COD in=2000,COD out=100 & +P,emission,CH4 biogenic,#,kg,note=unit 7 | 0.6 | 0.2
            at most 0.1875 kg    | 1 kg COD × 0.25 × 12/16               | paint,0.1>paint,1 & +P,wastewater,rinse,0.5,m3,COD in=2000,COD out=100 & +P,emission,CH4 biogenic,#,kg,note=厌氧池 | 0.6 | 0.2
            at most 9 kg         | the pine, without the carton          | unit mass=10>unit mass=14 & +P,material,carton,3,kg,factor=1 & +P,storage,seat,#,kg,moisture=0,carbon fraction=0.5 | 10 | 8.5
            at most 5 kg         | 9 / 1.8                               | STOCK & factor=0.4>factor=0.4,note=含水率#% | 80 | 8
            at most 6 kg         | 9 / 1.5                               | STOCK & factor=0.4>factor=0.4,note=# | 50% moisture | oven-dry mass; 50% moisture as bought
            at most 0.3 kg       | 0.1 × 3                               | +P,wastewater,paint shop,0.1,m3,COD in=#,COD out=100 | 4200 | 2000
            at most 0.15 kg      | 0.1 × 0.5 × 3                         | paint,0.1,kg>paint,0.1,kg,moisture=100 & +P,wastewater,paint shop,0.1,m3,COD in=#,COD out=100 | 2500 | 1200
            at most 1.1 kg       | (9 − 7) × 0.55, offcuts included      | STOCK & +P,biomass,offcuts,1.5,kg,factor=0.03,moisture=0,carbon fraction=0.5 & +P,emission,CO2 biogenic,#,kg | 5.5 | 2.75
            at most 0.84 kg      | 2 × 0.4 × 1.05                        | +P,biomass,husks,2,kg,factor=0.03,moisture=0,carbon fraction=0.4 & +P,emission,CO2 biogenic,#,kg,note=husks | 4 | 2.9
            at most 0.093 kg     | 0.1 × 0.93                            | +P,fuel,diesel,1,kg,factor=3.1 & +P,process-emission,CO2,#,kg,note=paint fumes | 1 | 0.2
            at most 0.625        | 38.931 MJ × 0.0153 × 1.05             | +P,fuel,natural gas,1,Nm3,factor=gbt-46486:natural-gas,ncv=389.31 & +P,emission,CO2,#,kg,note=natural gas | 3 | 2.1
            of fossil carbon     | 1 of diesel, and under 1 in materials | +P,fuel,diesel,1,kg,factor=3.1 & +P,emission,CO2,#,kg,note=flue gas | 30 | 3
            of incineration hold | 3 × (8 × 0.5 + 2 × 0.15) / 10 = 1.3   | PAPER & +P,waste,paper incineration,3,kg,factor=0.04,EOL & +P,waste,paper landfill,7,kg,factor=1,EOL & +P,emission,CO2 biogenic,#,kg,EOL,note=of incineration | 6 | 4.2
            best power station   | 0.45 × 3 × 0.43 × 40 = 24 MJ          | PAPER & +P,waste,paper incineration,3,kg,factor=0.04,EOL & +P,waste,paper landfill,7,kg,factor=1,EOL & +P,export,power from incineration,#,kWh,factor=0.6,EOL | 9 | 2.5
            wood or paper whose  | 0.296 kg CH4 × 29.8                   | +P,waste,wood landfill,1,kg,EOL,factor=# | 12 | 1.2
            wood or paper whose  | the same, of 0.5 kg dry               | +P,waste,landfill,1,kg,EOL,moisture=100,factor=# | 6 | 1.2
            burning pure carbon  | 3.67                                  | +P,waste,incineration,1,kg,EOL,factor=# | 7 | 3.1
            all its carbon       | 0.88 × 3.67 = 3.2                     | steel>polypropylene & +P,waste,polypropylene incineration,1,kg,EOL,factor boundary=direct,factor=# | 3.7 | 3.14
            all its carbon       | 0.55 × 3.67 + 0.6 = 2.6               | +P,waste,wood incineration,1,kg,EOL,factor=# | 3.3 | 1.8
            at most 2.111 kg     | 2 + 1 % of 11.1                       | +P,waste,steel scrap,#,kg,factor=0.02 & +P,waste,steel recycling,1.8,kg,factor=0.02,EOL | 0.5 | 0.2
            weigh 59.1 kg        | 50 + 9 + 0.1, without the steel       | +P,water,tap,50,kg,factor=0.001 & +P,wastewater,生活污水,#,m3,factor=0.3 | 0.1 | 0.045
            weigh 9.1 kg         | the pine and the paint alone          | +P,wastewater,drain,0.1,m3,factor=0.3 & @absent=# | water: the process is dry | fuel: all is electric
            runs 30.137 hours    | 11,000 / 365                          | +P,machine,热压机（#）,11000,h,factor=0.6,power=0.001 | 一台 | 两台
            runs 30.137 hours    | the same                              | +P,machine,#热压机,11000,h,factor=0.6,power=0.001 | 1号 | 1号车间
            at most 5 kg         | 9 / 1.8                               | STOCK & factor=0.4>factor=0.4,source=检测报告：含水率#% | 80 | 8
            more than it weighs  | 8 / 3.67 = 2.2 kg of carbon           | +P,fuel,diesel,1,kg,supply factor=0.6,factor=# | 8 | 3.1
            give 2.165           | methane gives 1.96                    | +P,fuel,natural gas,1,Nm3,factor boundary=direct,factor=# | 3.2 | 2.2
            weigh 51.1 kg        | 50 + 9 × 12.5 / 112.5 + 0.1           | factor=0.4>factor=0.4,moisture=12.5 & +P,water,tap,50,kg,factor=0.001 & +P,wastewater,drain,#,m3,factor=0.3 | 0.055 | 0.052
            payload is 0.1 t     | 1 % of 10 t                           | +P,transport,trip,#,kg,factor=gbt-46486:diesel,distance=230,fuel use=30,fuel density=840,load share=1,payload=10 | 200 | 100
            nor solid waste      | 3 × 0.5 × 0.6 kg, not 2.3 kg          | PAPER & pulp,8>pulp,10 & chalk,2>chalk,1 & +P,waste,rejects,2,kg,factor=0.1,moisture=0 & +P,wastewater,drain,0.5,m3,COD in=#,COD out=100 | 5000 | 500
            at most 0.1222 kg    | 0.1 + 0.2 % of 11.1                   | +P,waste,paint sludge,#,kg,factor=1,moisture=0 | 0.18 | 0.1
            at most 0.5 kg of it | the box, without the pine             | +P,packaging,corrugated box,0.5,kg,factor=1 & +P,waste,corrugated box to recycling,#,kg,factor=0.02,EOL | 1 | 0.5
            weigh 10 kg          | the paper, at its own moisture        | PAPER & paper,10,kg>paper,10,kg,moisture=8 & +P,waste,paper landfill,#,kg,factor=1,EOL | 11.5 | 10
            weigh 10 kg          | the stool, whatever the note          | +P,waste,landfill,#,kg,factor=1,EOL,moisture=0,note=weighed at the tip | 13 | 10
            at most 3.675 kg     | 7 × 0.5 × 1.05                        | STOCK & +P,emission,CO2 biogenic,#,kg,EOL | 15 | 12.8
            Count the gas once   | 2.25 + 9 × 5.4 / 48, of 2.55 kg       | +P,waste,wood landfill,9,kg,EOL,factor=# & +P,emission,CH4 biogenic,3,kg,EOL | 6 | 0.1
            Count the gas once   | 1.8 + 2 × 2.5 / 3.67, of 2.7 kg       | steel>polypropylene & +P,waste,polypropylene incineration,2,kg,EOL,factor=# & +P,emission,CO2,6.6,kg,EOL | 3.1 | 0.1
            weigh 8 kg           | 10 / 1.25                             | PAPER & paper,10,kg>paper,10,kg,moisture=25 & +P,waste,paper landfill,#,kg,factor=1,EOL,moisture=0 | 10 | 8
            carry weigh 10 kg    | the stool, ten times over             | +P,transport,delivery,100,kg,factor=0.1,distance=200,stage=distribution,note=# | by road | chargeable weight
            give 2600.           | 840 × 42.652 × 0.0202 × 0.98 × 3.67   | +P,fuel,diesel,0.001,m3,density=840,factor=# | 3.1 | 2630
            no such fuel differs | about 2,300 for a m³ of any oil       | +P,fuel,柴油,0.001,m3,factor=# | 2.63 | 2630
            no such fuel differs | 580 × 3.1 = 1,800                     | +P,fuel,LPG,0.001,m3,density=580,factor=# | 3.1 | 1800
            no such fuel differs | 510 × 3.1 = 1,580                     | +P,fuel,propane,0.001,m3,density=510,factor=# | 1.54 | 1540
            no such fuel differs | 450 kg of liquid, or 0.75 kg of gas   | +P,fuel,液化天然气,0.001,m3,factor=2.16# | ,density=450 | ,density=0.75
            no such fuel differs | 2.3 × 3.1 = 7.1                       | +P,fuel,液化石油气,0.1,Nm3,factor=# | 0.0071 | 7.1
            no such fuel differs | 2.16 / 0.75 × 1,000 = 2,900           | +P,fuel,natural gas,0.001,t,factor=# | 2.16 | 2750
            no such fuel differs | 15 × 3.1 = 47                         | +P,fuel,液化石油气,0.1,piece,unit mass=15,factor=# | 3.1 | 47
            burning pure carbon  | 3.67 × 1,500 kg at most               | +P,waste,wood,0.001,m3,factor=0.1 & +P,waste,incineration,0.0001,m3,EOL,factor=# | 1000000 | 300
            at most 0.625        | 1.5 m³ × 1.9 × 12/44 = 0.78           | +P,fuel,natural gas,1,Nm3,factor=gbt-46486:natural-gas,ncv=389.31 & +P,emission,CO2,#,Nm3,factor=1.98,note=natural gas | 1.5 | 1
            at most 0.625        | 38.931 MJ × 0.0153 × 1.05             | +P,fuel,natural gas,1,Nm3,factor=gbt-46486:natural-gas,ncv=389.31 & +P,emission,CO2,#,kg,note=From the gas-fired oven | 3 | 2.1
            at most 1 kg         | 1 kg of fuel, as pure carbon          | +P,fuel,轻柴油,1,kg,factor=3.1 & +P,emission,CO2,4.5,kg,note=# | 燃油锅炉 | 七号线
            at most 11.1 kg      | 9 + 2 + 0.1, without the carton       | +P,packaging,carton,3,kg,factor=1 & +P,waste,#,4,kg,factor=0.02,moisture=0 | wood offcuts | waste paper
            at most 11.1 kg      | the same                              | +P,packaging,carton,4,kg,factor=1 & unit mass=10>unit mass=14,note=# | net | gross mass
            at most 83009 kWh    | 1.8 × 8,784 × 5 × 1.05                | @specification=1.7 L, 1,800 W & @functional-unit=Heating for 5 years & @declared-unit=1 piece & +P,electricity,use,#,kWh,factor=0.6,stage=use | 100000 | 200
            """)
    void whatTheStudyMakesImpossibleFails(String words, String limit, String change, String careless, String sound)
            throws Exception {
        List<String> errors = found(Sheets.ISO, Severity.ERROR, change.replace("#", careless));
        assertTrue(errors.stream().anyMatch(text -> text.contains(words)), () -> limit + ": " + errors);
        assertEquals(List.of(), found(Sheets.ISO, Severity.ERROR, change.replace("#", sound)));
    }

    /** Half of 2 kg of dry glue stays in the stool, which leaves room for 9 kg of the 10 kg that are stored. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | 脲醛胶;酚醛胶 E1;白乳胶;热熔胶;木工胶;胶合板用脲醛胶;三聚氰胺;固化剂;粉末涂料;木蜡油;色浆;MDI;碳酸钙
            true  | UF;PVAc;urea-formaldehyde;wood adhesive;glue for plywood;hot melt;lacquer;wood stain;primer
            false | 三聚氰胺板;竹胶板;橡胶木;浸胶竹帘;单板涂胶;melamine panel;phenolic plywood;oak veneer UV lacquer;kenaf
            """)
    void glueAndCoatingsTakeRoomByAnyUsualName(boolean takesRoom, String names) throws Exception {
        for (String name : names.split(";")) {
            assertEquals(takesRoom, leavesNineKilograms(name + ",2,kg,factor=2"), name);
        }
    }

    @Test
    void aLibrarysFactorTellsOfGlueUnderATradeName() throws Exception {
        assertTrue(leavesNineKilograms("Prefere 4114,2,kg,factor=cciasd-floor:phenolic-resin"));
    }

    private static boolean leavesNineKilograms(String material) throws Exception {
        String change = "pine,9>pine,11 & steel,2,kg,factor=2>" + material + ",moisture=0 & paint,0.1>soap,0.1"
                + " & +P,storage,wood,10,kg,moisture=0,carbon fraction=0.5";
        return found(Sheets.ISO, Severity.ERROR, change).stream().anyMatch(text -> text.contains("at most 9 kg"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso-14067 | quantity is not used  | unit mass=10>unit mass=10,allocation=mass,allocation quantity=# & +P,product,seat,1,piece,unit mass=1,allocation quantity=1 | 90 | 10
            iso-14067 | about 0.000637 kgCO2e | +P,fuel,diesel,0.001,t,factor=3100,supply factor=# | 0.637 | 637
            iso-14067 | Keep either the fuel  | +P,fuel,diesel,1,kg,factor=3.1 & +P,emission,flue gas CO2,#,kg,factor=CO2 | 3 | 0.1
            iso-14067 | of part of it         | @data-collection=# | 取3月单月数据乘以12 | 取自2025年化验记录和12个月的台账
            iso-14067 | of part of it         | @data-collection=# | One month of data, annualised | Twelve months of meter readings
            iso-14067 | gives 1539            | density=700>density=# & @specification=2400×1160×28 mm，单张重 120 kg | 800 | 1400
            iso-14067 | gives 950             | density=700>density=# & @specification=密度≥0.95 g/cm³ | 800 | 1000
            iso-14067 | kind of power station | grid,5,kWh,factor=0.6>#,5,kWh,factor=cciasd-floor:electricity-gas | grid | own gas turbine
            cpqs-zc005 | Clear the stage      | PAPER & +P,auxiliary,size,0.01,kg,factor=2,cut off=yes,stage=# | production | materials
            iso-14067 | its share at 500      | stool,1,piece,density=700,unit mass=10>floor,1,m3,density=800 & +P,input,pressing,1,m3 & +W,product,pressing,10,m3,density=#,allocation=mass & +W,product,other,10,m3,density=600 & +W,electricity,mains,900,kWh,factor=0.6 | 500 | 800
            iso-14067 | gives 11.5            | @specification=净重 # kg | 11.5 | 10.5
            iso-14067 | gives 14              | unit mass=10>unit mass=10,moisture=9 & @specification=含水率 # | 14% | 14%以下
            iso-14067 | of part of it         | @data-collection=取#的抄表数据 | 6月一个月 | 12个月
            iso-14067 | gives 449             | density=700>density=# & @specification=2400×1160×28 mm，每张 35 kg | 820 | 450
            iso-14067 | hauled only 0.1 km    | factor=0.4,distance=50>factor=0.4,distance=# | 0.1 | 100
            iso-14067 | burning a plastic     | steel>polypropylene & +P,waste,PP incineration,2,kg,EOL,factor=# | 0.02 | 3.1
            iso-14067 | is bought at 2.       | @recycling-method=avoided-burden & +P,waste,steel recycling,2,kg,EOL,factor=# | -9 | -1.7
            iso-14067 | the fuels in the      | +P,fuel,white oil,0.001,m3,factor=# | 3.1 | 2600
            tsnr-001  | text gives 1.5        | STOCK,life=15,source=设计寿命# | 18个月 | 15年
            tsnr-001  | text gives 1.         | STOCK,life=15 & @specification=# | 设计使用寿命1年 | 质保年限1年
            """)
    void whatIsIgnoredOrContradictedIsWarnedOf(
            String standard, String words, String change, String careless, String sound) throws Exception {
        List<String> warnings = found(standard, Severity.WARNING, change.replace("#", careless));
        assertTrue(warnings.stream().anyMatch(text -> text.contains(words)), warnings::toString);
        assertTrue(found(standard, Severity.WARNING, change.replace("#", sound)).stream()
                .noneMatch(text -> text.contains(words)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gbt-46486    | electricity.regional | EAST & @address=浙江省湖州市安吉县 & @site=# | 越南平阳省工厂 | 安吉工厂
            iso-14067    | electricity.current  | EAST & @address=Anji, Zhejiang, China & @site=# | Binh Duong plant | Main plant 2
            gbt-46486    | electricity.regional | EAST & grid,5,kWh>grid,5,kWh,supplier=#电网 | 广东 | 江苏
            gbt-46486    | gwp.latest           | +P,emission,#,0.3,kg,factor=CO2 | 甲烷（折CO2e） | CO2
            cciasd-floor | haulage.fuel         | +P,vehicle-fuel,diesel,1,kg,distance=30,vehicle=0.1 & +P,fuel,天然气,1,Nm3,factor=gbt-46486:natural-gas,note=# | 未通管道 | 管道供气
            tsnr-001     | declared-unit        | stool,1,piece>stool,1,# | 对 | 把
            cpqs-zc005   | boundary.use         | PAPER & +P,auxiliary,ink,0.1,kg,factor=3,stage=# | distribution | production
            cpqs-zc005   | boundary.use         | PAPER & +P,auxiliary,#油墨,0.1,kg,factor=3 | 客户使用阶段 | 喷码
            cciasd-floor | fuel.supply          | +P,vehicle-fuel,diesel,0.001,t,supply factor=# | 0.637 | 637
            tsnr-001     | storage.life         | STOCK,life=12 & @function=设计寿命#年 | 30 | 12
            """)
    void aRowThatWordsBelieIsLeftToJudgement(String standard, String rule, String change, String careless, String sound)
            throws Exception {
        assertEquals(
                List.of(Check.Outcome.NEEDS_JUDGEMENT),
                outcomes(result(standard, change.replace("#", careless)), rule));
        assertEquals(List.of(Check.Outcome.PASSED), outcomes(result(standard, change.replace("#", sound)), rule));
    }

    private static List<Check.Outcome> outcomes(Result result, String rule) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .map(Check::outcome)
                .toList();
    }
}
