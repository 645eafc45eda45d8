package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit of physics in a 10 kg stool, from both sides, and the rows that pass only on what is known. */
class PhysicalLimitsTest {
    private static final String STOOL = """
            P,product,stool,1,piece,unit mass=10,density=10
            P,material,pine,11,kg,factor=0.4,moisture=10
            P,auxiliary,glue,0.5,kg,factor=2
            P,packaging,carton,1,kg,factor=1.5
            P,electricity,grid,5,kWh,factor=china-electricity:national-footprint-2024
            """;

    private static Result result(String standard, String changes) throws Exception {
        return new SoundStudy(standard, STOOL, Map.of(Field.PERIOD_START, "2025-01-01", Field.PERIOD_END, "2025-12-31"))
                .with(changes)
                .result();
    }

    private static List<Severity> saying(String words, Result result) {
        assertEquals(
                List.of(), result.findings().stream().filter(Finding::fault).toList());
        return result.findings().stream()
                .filter(finding -> finding.message().in(Locale.ENGLISH).contains(words))
                .map(Finding::severity)
                .toList();
    }

    private static Check.Outcome row(String rule, Result result) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .findFirst()
                .orElseThrow()
                .outcome();
    }

    /** The last two columns stand in turn for the # of the change. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ERROR   | more than it weighs   | +P,fuel,diesel,1,kg,factor=gbt-46486:diesel,carbon content=# | 0.0261 | 0.0202
            ERROR   | more than it weighs   | +P,fuel,diesel,1,kg,factor=#,factor boundary=direct | 31 | 3.1
            ERROR   | even hydrogen         | +P,fuel,gas,1,Nm3,factor=gbt-46486:natural-gas,ncv=# | 38931 | 389.31
            ERROR   | supply of this fuel   | +P,fuel,diesel,1,kg,factor=3.1,supply factor=# | 600 | 0.6
            ERROR   | only a char           | +P,biomass,bought chips,1,kg,factor=0.03,moisture=0,carbon fraction=# | 0.95 | 0.5
            ERROR   | no vehicle or ship    | +P,transport,trip,11,kg,factor=gbt-46486:diesel,distance=230,fuel use=30,fuel density=840,payload=# | 3655 | 18
            ERROR   | no vehicle or ship    | +P,transport,trip,#,t,factor=gbt-46486:diesel,distance=230,fuel use=30,fuel density=840,load share=100 | 3655 | 18
            ERROR   | no lorry carries      | +P,transport,trip,11,kg,factor=gbt-46486:diesel,distance=230,fuel use=30,fuel density=840,payload=# | 500 | 40
            ERROR   | on a kg of fuel       | factor=0.4>factor=0.4,vehicle=gbt-46486:diesel,distance=230,fuel use=30,payload=18,fuel density=# | 0.84 | 840
            ERROR   | a kg of COD gives     | +P,wastewater,w,0.01,m3,COD in=3000,COD out=400,Bo=# | 0.6 | 0.25
            WARNING | a kg of COD gives     | +P,wastewater,w,0.01,m3,COD in=3000,COD out=400,note=as BOD,Bo=# | 0.6 | 0.25
            ERROR   | pure oil              | +P,wastewater,w,0.01,m3,COD out=400,COD in=# | 4000000 | 4000
            ERROR   | not kelvin            | +P,hot-water,hot water,10,kg,factor=gbt-46486:heat,temperature=# | 353 | 130
            ERROR   | not kelvin            | +P,hot-water,hot water,10,kg,factor=gbt-46486:heat,pressure=0.4,temperature=# | 353 | 130
            ERROR   | no gas has            | +P,fugitive,HFC-32,0.001,kg,factor=# | 771000 | 771
            INFO    | but the GWP of        | +P,fugitive,HFC-32,0.001,kg,factor=# | 675 | 771
            ERROR   | This machine runs     | +P,machine,sander (#),20000,h,factor=0.6,power=0.001 | 1台 | 3台
            WARNING | At the power in its   | +P,electricity,fan 0.001 kW,#,kWh,factor=0.6 | 10 | 8
            ERROR   | full sun              | +P,electricity,roof solar 0.001 kW,#,kWh,factor=0.05 | 5 | 1.2
            ERROR   | This treatment sells  | +P,waste,dust,1,kg & +T,treatment,dust,1,kg & +T,heat-export,heat,#,MJ,factor=0.1 | 100 | 12
            ERROR   | This credit is        | +P,waste,scrap steel,0.1,kg,factor=# | -1500 | -1.5
            ERROR   | are sold after the gate | +P,export,power,#,kWh,factor=0.6,stage=end-of-life | 500 | 10
            ERROR   | are sold after the gate | +P,heat-export,heat,100,MJ,factor=0.1,stage=end-of-life & +P,waste,#,10,kg,factor=0,stage=end-of-life | recycling | thermal recycling
            ERROR   | neither burnt nor     | +P,emission,CH4 biogenic,2,kg,stage=end-of-life & +P,waste,#,10,kg,factor=0,stage=end-of-life | incineration | landfill
            ERROR   | leak out              | +P,fugitive,HFC-134a,#,kg,stage=use | 50 | 0.05
            ERROR   | The biogenic CO2      | +P,biomass,bought chips,1,kg,factor=0.03,moisture=0,carbon fraction=0.5 & +P,emission,CO2 biogenic,#,kg | 40 | 2
            WARNING | The biogenic CO2      | +P,emission,CO2 biogenic,#,kg | 40 | 2
            ERROR   | names as its source   | +P,fuel,diesel,1,kg,factor=3.1 & +P,emission,CO2,#,kg,note=diesel boiler | 10 | 3.1
            ERROR   | names as its source   | +P,wastewater,w,1,m3,COD in=2000,COD out=60 & +P,emission,CH4 biogenic,#,kg,note=from wastewater | 1 | 0.4
            ERROR   | names as its source   | +P,auxiliary,paint,0.2,kg,factor=3 & +P,process-emission,CO2,#,kg,note=VOC burnt | 2 | 0.3
            WARNING | The amount is zero    | +P,electricity,fitting,#,kWh,factor=0.6,stage=use | 0 | 1
            """)
    void aLimitHoldsFromBothSides(Severity severity, String words, String change, String beyond, String within)
            throws Exception {
        assertEquals(List.of(severity), saying(words, result(Sheets.ISO, change.replace("#", beyond))));
        assertEquals(List.of(), saying(words, result(Sheets.ISO, change.replace("#", within))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gbt-46486    | allocation.order  | NEEDS_JUDGEMENT | mass=10>mass=10,allocation=#,allocation quantity=8 & +P,product,peg,1,piece,unit mass=0.1,allocation quantity=2 | 产值 | hours
            gbt-46486    | distribution.data | NEEDS_JUDGEMENT | +P,transport,a,#,kg,factor=0.1,distance=90,stage=distribution & +P,transport,b,5,kg,factor=0.1,distance=50,stage=distribution | 5 | 11
            gbt-46486    | gwp.latest        | NEEDS_JUDGEMENT | +P,emission,CH4,0.01,kg,factor=# | 28 | 27.9
            cciasd-floor | electricity.kind  | FAILED          | +P,input,drying,1,kWh,factor=china-electricity:# | east-2023 | national-footprint-2024
            cciasd-floor | electricity.kind  | NEEDS_JUDGEMENT | +P,input,drying,1,#,factor=0.5 | kWh | piece
            cciasd-floor | haulage.fuel      | NEEDS_JUDGEMENT | +P,fuel,diesel,1,kg,factor=3,distance=9,vehicle=0.1 & +P,fuel,#,1,Nm3,factor=2.2 | 压缩天然气（槽车） | 天然气
            anji-bamboo  | boundary.type     | FAILED          | +P,waste,landfill,10,kg,factor=1,stage=end-of-life & +P,electricity,fitting,#,kWh,factor=0.6,stage=use | 0 | 1
            """)
    void aRowPassesOnlyOnWhatIsKnown(
            String standard, String rule, Check.Outcome outcome, String change, String doubtful, String known)
            throws Exception {
        assertEquals(outcome, row(rule, result(standard, change.replace("#", doubtful))));
        assertEquals(Check.Outcome.PASSED, row(rule, result(standard, change.replace("#", known))));
    }

    @ParameterizedTest
    @CsvSource({"聚丙烯, NOT_APPLICABLE", "seat shell, NEEDS_JUDGEMENT"})
    void onlyKnownWoodMakesTheStockMandatory(String material, Check.Outcome outcome) throws Exception {
        Result result = result("gbt-46486", "pine>" + material);
        assertEquals(outcome, row("storage.apart", result));
        assertFalse(result.findings().stream()
                .anyMatch(finding -> finding.rule().equals("sources.mandatory")
                        && finding.message().in(Locale.ENGLISH).contains("Carbon stock")));
    }

    /** 32 / 1.6 + 0.5 = 20.5 kg of dry matter go in, and 10 / 1.09 + 17 / 1.6 = 19.8 kg come out. */
    @Test
    void aWetterCoProductIsBalancedWhole() throws Exception {
        String culms = "pine,11>pine,32 & moisture=10>moisture=60 & mass=10>mass=10,moisture=9 & +P,product,tops,";
        assertEquals(List.of(), saying("dry matter go in", result(Sheets.ISO, culms + "17,kg,moisture=60")));
        assertEquals(
                List.of(Severity.ERROR), saying("dry matter go in", result(Sheets.ISO, culms + "25,kg,moisture=60")));
    }

    /** The pine brings 10 × 0.5 kg of carbon, and 44 kg of CO2 hold 12. */
    @Test
    void theCarbonBalanceAssumesNoFuelThatIsNotListed() throws Exception {
        Balance carbon = result(Sheets.ISO, "+P,emission,CO2 biogenic,44,kg").balances().stream()
                .filter(balance -> balance.kind() == Balance.Kind.BIOGENIC_CARBON)
                .findFirst()
                .orElseThrow();
        assertEquals(-7, carbon.remainder(Balance.Item::amount), 1e-9);
    }
}
