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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No link, note or document lifts a limit whole, and each number has its bound. A 2 kg tub of plastic holds about 90 MJ. */
class WidenedLimitsTest {
    private static final String TUB = """
            P,product,tub,1,piece,density=50,unit mass=2
            P,material,polypropylene,2.05,kg,factor=1.9
            P,packaging,carton,0.2,kg,factor=1.5
            P,electricity,grid,2.4,kWh,factor=0.6
            """;

    private static Result result(String standard, String changes) throws Exception {
        return new SoundStudy(standard, TUB, Map.of(Field.PERIOD_START, "2025-01-01", Field.PERIOD_END, "2025-12-31"))
                .with(changes.replace("EOL", "stage=end-of-life").replace("USE", "stage=use"))
                .result();
    }

    /** The errors that are not about what the study must state. */
    private static List<String> errors(String changes) throws Exception {
        return result(Sheets.ISO, changes).findings().stream()
                .filter(finding ->
                        finding.severity() == Severity.ERROR && finding.clause().isEmpty())
                .map(finding -> finding.message().in(Locale.ENGLISH))
                .toList();
    }

    /** The last two columns stand in turn for the # of the change. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MJ of heat are sold | +P,fuel,own gas,1,kg & +G,product,own gas,1,kg & +G,emission,CO2,3,kg & +P,heat-export,h,#,MJ,factor=0.1 | 400 | 40
            MJ of heat are sold | +P,steam,own steam,10,kg & +G,product,own steam,1,kg & +G,emission,CO2,0.3,kg & +P,heat-export,h,#,MJ,factor=0.1 | 200 | 20
            MJ of heat are sold | +P,heat-export,heat pump,#,MJ,factor=0.1 | 300 | 30
            MJ of energy are sold | +P,heat,heat,10,MJ & +G,product,heat,1,MJ & +G,emission,CO2,0.1,kg & +P,export,power,#,kWh,factor=0.6 | 50 | 1
            MJ of energy are sold | +P,export,solar,9,kWh,factor=0.6 & +P,export,power,#,kWh,factor=0.6 | 50 | 1
            MJ of energy are sold | +P,export,#,50,kWh,factor=0.6 | biomass power | wind power
            MJ of energy are sold | +P,electricity,roof solar,1,kWh,factor=0.1 & +P,export,power,#,kWh,factor=0.6 | 50 | 5
            MJ of energy are sold | +P,avoided-product,power,#,kWh,factor=0.6 | 50 | 1
            could yield at most | +P,export,solar,#,MWh,factor=600,USE | 500 | 0.5
            sold after the gate | +P,avoided-product,power,#,kWh,factor=0.6,EOL | 50 | 5
            sold after the gate | +P,electricity,recovered,#,kWh,factor=-0.6,EOL & @recycling-method=substitution | 50 | 5
            credited as recovered | +P,avoided-product,resin,#,kg,factor=1.9,EOL | 20 | 2
            This treatment sells | +P,waste,dust,0.01,kg & +T,treatment,dust,1,kg & +T,fuel,diesel,1,kg,factor=3 & +T,heat-export,heat,#,MJ,factor=0.1 | 800 | 80
            of wastewater leave | +P,water,tap,50,kg & +W,product,tap,1,kg & +W,emission,CO2,0.001,kg & +P,wastewater,drain,#,m3,factor=0.3 | 0.4 | 0.04
            of wastewater leave | +P,water,tap,50,kg,factor=0.001 & +P,wastewater,drain,#,m3 & +W,treatment,drain,1,m3 & +W,emission,CO2,0.3,kg | 0.4 | 0.04
            of wastewater leave | +P,water,tap,50,kg,factor=0.001 & +P,wastewater,drain,0.4,m3,factor=0.3,note=# | from the meter | with rain
            of wastewater leave | +P,wastewater,drain,#,m3,factor=0.3 | 50 | 0.05
            dry matter go in | 2.05,kg,factor=1.9>#,kg & tub>crate & +R,product,polypropylene,1,kg & +R,emission,CO2,1.9,kg | 0.205 | 2.05
            dry matter go in | 2.05># & unit mass=2>unit mass=2,role=model | 0.205 | 1.5
            dry matter go in | 2.05># & tub>crate & +P,auxiliary,label,1,piece,factor=0 | 0.205 | 2.05
            dry matter go in | +P,avoided-product,scrap steel,#,kg,factor=1 | 10 | 0.01
            treated after the gate | +P,waste,old tub,#,kg,EOL & +T,treatment,old tub,1,kg & +T,emission,CO2,1,kg | 22 | 2.2
            treated after the gate | +P,waste,box,#,kg,factor=0.1,stage=distribution,note=by the shop | 200 | 0.2
            treated after the gate | +P,waste,grounds,#,kg,factor=0.1,USE,note=of coffee | 50000 | 50
            leak out | +P,fugitive,HFC-32,5,kg,USE,note=# | estimated | refilled yearly
            leak out | +P,fugitive,refrigerant,#,kg,factor=771 | 20 | 0.02
            gases after the gate | +P,emission,CO2,60,kg,USE,note=# | estimated | of the stove
            gases after the gate | +P,emission,填埋甲烷,#,kg,factor=27.9,EOL | 20 | 0.02
            gases after the gate | +P,emission,CO2,#,kg,factor=1,EOL | 62.8 | 6.28
            burns at most | +P,emission,CO2,#,t,USE & tub>stove | 500 | 0.5
            of this process | +P,fugitive,CH4,#,kg | 5 | 0.005
            of this process | +P,emission,CO2,6,kg & @absent=# | fuel: none is burnt | heat: none is bought
            names as its source | +P,fuel,diesel,1,kg,factor=3.1 & +P,emission,CO2,#,kg,note=diesel boiler | 10 | 3.2
            This trip carries | +P,transport,out,2.2,#,factor=0.1,distance=90,stage=distribution | t | kg
            round the Earth | +P,transport,out,2.2,kg,factor=0.1,distance=#,stage=distribution | 120000 | 12000
            round the Earth | factor=1.9>factor=1.9,vehicle=0.1,distance=# | 300000 | 300
            one parcel | factor=1.9>factor=1.9,distance=300,vehicle=# | 78 | 0.078
            no power station | factor=0.6>factor=# | 5.8 | 0.58
            no power station | +P,machine,press,1,h,power=2,factor=# | 580 | 0.58
            source of heat | +P,heat,heat,5,MJ,factor=# | 110 | 0.11
            source of heat | +P,fuel,gas,5,MJ,factor=# | 56 | 0.056
            evaporating it | +P,steam,steam,1,kg,factor=# | 300 | 0.3
            evaporating it | +P,wastewater,drain,1,L,factor=# | 700 | 0.0007
            with its supply | +P,fuel,oil,0.1,kg,factor=# | 31 | 3.1
            with its supply | +P,fuel,#,0.1,kg,factor=20 | oil | hydrogen
            with its supply | +P,biomass,bought chips,1,kg,moisture=0,carbon fraction=0.5,factor=# | 30 | 0.03
            tables give | +P,fuel,diesel,0.1,kg,factor=# | 0.0031 | 3.1
            tables give | +P,fuel,natural gas,0.1,Nm3,factor=gbt-46486:natural-gas,ncv=# | 38.9 | 389
            tables give | +P,fuel,diesel,0.1,kg,factor=gbt-46486:diesel,carbon content=# | 0.00202 | 0.0202
            no liquid fuel | +P,fuel,diesel,0.1,L,factor=gbt-46486:diesel,density=# | 0.84 | 840
            pure oil that all rots | +P,waste,sludge,0.01,kg,factor=# | 1150 | 1.15
            burning pure carbon | +P,waste,incineration,2,kg,EOL,factor=# | 31.4 | 3.14
            making such a material | factor=1.9>factor=# | 1900 | 19
            making such a material | +P,waste,scrap steel,0.01,kg,factor=-# & @recycling-method=substitution | 1500 | 1.5
            loose heap | +P,material,plywood,0.0001,m3,factor=400,density=# | 0.68 | 680
            no denser | +P,waste,dust,0.01,kg,factor=0.1,density=# | 68000 | 680
            dry wood, bamboo | +P,material,pine,0.1,kg,factor=0.4,carbon fraction=# | 0.92 | 0.5
            dry wood, bamboo | +P,biomass,bought sawdust,1,kg,factor=0.03,moisture=0,carbon fraction=# | 0.049 | 0.49
            a kg of COD gives | +P,wastewater,w,0.001,m3,COD in=3000,COD out=400,Bo=0.6,note=# | default | as BOD
            not kelvin | +P,hot-water,hot water,1,kg,factor=gbt-46486:heat,temperature=253,note=# | metered | at 5 MPa
            is sold or stored | +P,export,power,#,kWh,factor=0.6 | -1 | 1
            is sold or stored | +P,storage,label,#,kg,moisture=0,carbon fraction=0.5 & +P,material,pine,0.1,kg,factor=0.4 | -0.01 | 0.01
            Less than nothing | +P,machine,saw,#,h,power=2,factor=0.6 | -1 | 1
            Less than nothing | +P,waste,dust,#,kg,factor=0 | -0.01 | 0.01
            is taken up | +P,emission,CO2 biogenic,-#,kg | 300 | 0.3
            have taken up | +P,material,pine,1,kg,factor=-# | 3.3 | 1.8
            tables give | +P,fuel,natural gas,0.1,Nm3,factor=gbt-46486:natural-gas,carbon content=# | 0.0561 | 0.0153
            no denser | +P,fuel,diesel,0.1,L,factor=gbt-46486:diesel,density=# | 1840 | 840
            No steam | +P,steam,steam,1,kg,factor=0.3,pressure=# | 600 | 0.6
            than the waste weighs | +P,waste,dust,0.01,kg & +T,treatment,dust,1,kg & +T,emission,CO2,#,kg | 31 | 3.1
            dry matter go in | +P,waste,offcuts,#,kg & +T,treatment,offcuts,1,kg & +T,emission,CO2,1,kg | 5 | 0.05
            twice round | +P,transport,out,#,tkm,factor=0.1,stage=distribution | 1100 | 1.1
            leak out | +P,emission,N2O,#,kg,EOL | 2 | 0.002
            and only | tub>crate & 2.05,kg>2.05,# | t | kg
            This process supplies | +P,steam,own,10,kg & +S,product,own,1000,kg & +S,fuel,diesel,#,kg,factor=3 | 7 | 70
            This process supplies | +P,electricity,own,1,kWh & +S,product,own,1000,kWh & +S,fuel,diesel,#,kg,factor=3 | 25 | 250
            round the Earth | +P,transport,lorry,#,kg,factor=0.1,distance=120000,stage=distribution | 2.2 | 0.01
            pure oil that all rots | +P,wastewater,COD,0.001,kg,factor=# | 7000 | 7
            no liquid fuel | +P,fuel,#,0.1,m3,factor=7,density=2.3 | 柴油 | 液化石油气
            of wastewater leave | +P,water,tap,1,kg,factor=0.001 & +P,input,paste,0.1,kg & +S,product,paste,1,kg & +S,material,clay,1,kg,factor=0.1 & +S,wastewater,effluent,#,m3,factor=0.3 | 300 | 0.3
            purchases plus | factor=1.9>factor=1.9,purchased=#,opening stock=1,closing stock=1 | 0.205 | 2.05
            """)
    void whatCannotBeFailsAndItsSoundTwinDoesNot(String words, String change, String impossible, String possible)
            throws Exception {
        List<String> found = errors(change.replace("#", impossible));
        assertTrue(found.stream().anyMatch(text -> text.contains(words)), found::toString);
        assertEquals(List.of(), errors(change.replace("#", possible)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iso-14067    | electricity.current | factor=0.6>factor=china-electricity:national-footprint-2024 & @address=# | Hanoi, Vietnam | 浙江省湖州市
            cciasd-floor | electricity.kind | factor=0.6>factor=china-electricity:national-footprint-2024 & +P,heat,#,1,kWh,factor=0.58 | 烘房用电 | 外购热力
            cciasd-floor | haulage.fuel | +P,fuel,diesel,1,kg,distance=9,vehicle=road & +P,biomass,#,0.01,kg,factor=0.03,moisture=0,carbon fraction=0.5 | bought chips | offcuts
            gbt-46486    | haulage.missing | ,kg,factor=>,kg,distance=50,vehicle=0.1,factor= & +P,input,steel,1,kg,factor=2# | ,note=tube | ,distance=9,vehicle=0.1
            gbt-46486    | materials.mass | +P,input,hinge,1,#,factor=2 | piece | kg
            gbt-46486    | gwp.latest | +P,fugitive,#,0.001,kg,factor=CO2 | 空调制冷剂 | 灭火器CO2
            gbt-46486    | gwp.latest | +P,emission,废气中的CO2,0.01,kg,factor=# | CH4 | CO2
            gbt-46486    | cut-off.single | +P,auxiliary,glue,0.001,kg,factor=2,cut off=yes,cut-off reason=about # of the emissions | 3% | 0.1%
            iso-14067    | data.zero | +P,fuel,diesel,#*0.1,kg,factor=3 | 0 | 1
            iso-14067    | period.agrees | @report-date=2026-03-01 & factor=0.6>factor=0.6,source=ledger of # | 2022 | 2025
            """)
    void aRowThatItsTestCannotProveIsLeftToJudgement(
            String standard, String rule, String change, String doubtful, String known) throws Exception {
        assertEquals(
                List.of(Check.Outcome.NEEDS_JUDGEMENT), row(rule, result(standard, change.replace("#", doubtful))));
        assertEquals(List.of(Check.Outcome.PASSED), row(rule, result(standard, change.replace("#", known))));
    }

    private static List<Check.Outcome> row(String rule, Result result) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .map(Check::outcome)
                .toList();
    }
}
