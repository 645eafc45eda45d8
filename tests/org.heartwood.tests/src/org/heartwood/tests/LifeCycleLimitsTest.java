package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conservation on both sides of the gate, for a 2 kg tub of plastic. Burning it gives 6.28 kg of CO2 and about 90 MJ. */
class LifeCycleLimitsTest {
    private static final String TUB = """
            P,product,tub,1,piece,unit mass=2
            P,material,polypropylene,2.05,kg,factor=1.9
            P,packaging,carton,0.2,kg,factor=1.5
            P,electricity,grid,2.4,kWh,factor=0.6
            """;

    /** {@code EOL} and {@code USE} stand for the cell of the stage. */
    private static Result result(String standard, String changes) throws Exception {
        return new SoundStudy(standard, TUB, Map.of())
                .with(changes.replace("EOL", "stage=end-of-life").replace("USE", "stage=use"))
                .result();
    }

    private static List<String> errors(String changes) throws Exception {
        return result(Sheets.ISO, changes).findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::rule)
                .filter(rule -> rule.startsWith("plausibility."))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            energy         | +P,export,power saved,50,kWh,factor=0.6,USE | +P,export,solar power,50,kWh,factor=0.6,USE
            energy         | +P,export,power saved,5,kWh,factor=0.6,USE | +P,export,fed back,5,kWh,factor=0.6,USE & +P,electricity,charging,6,kWh,factor=0.6,USE
            energy         | +P,heat-export,heat,500,MJ,factor=0.1,stage=distribution | +P,heat-export,heat,500,MJ,factor=0.1,USE & +P,fuel,diesel,15,kg,factor=3,USE
            energy         | +P,export,fuel saved,500,kWh,factor=0.6,USE | +P,export,power,500,kWh,factor=0.6,USE & tub>wind turbine
            energy         | +P,export,power,24,kWh,factor=0.6,EOL | +P,export,power,6,kWh,factor=0.6,EOL
            energy         | +P,export,power,6,kWh,factor=0.6,EOL & +P,emission,CO2,0.63,kg,EOL | +P,export,power,6,kWh,factor=0.6,EOL & +P,emission,CO2,6.28,kg,EOL
            energy         | +P,heat-export,heat,70,MJ,factor=0.1,EOL & +P,export,power,12,kWh,factor=0.6,EOL | +P,heat-export,heat,45,MJ,factor=0.1,EOL & +P,export,power,5,kWh,factor=0.6,EOL
            energy         | +P,export,power,24,kWh,factor=0.6,EOL & +P,auxiliary,label,1,piece,factor=0.01 | +P,export,power,6,kWh,factor=0.6,EOL & +P,auxiliary,label,1,piece,factor=0.01
            energy         | +P,fuel,diesel,10,kg,factor=3 & +P,export,power,120,kWh,factor=0.1 | +P,fuel,diesel,10,kg,factor=3 & +P,export,power,45,kWh,factor=0.1
            carbon-balance | +P,emission,CO2 biogenic,6.28,kg,EOL | +P,emission,CO2 biogenic,6.28,kg,EOL & factor=1.9>factor=1.9,note=from sugar cane
            energy         | +P,export,power,50,kWh,factor=0.6,EOL & +P,electricity,in use,600,kWh,factor=0.6,USE | +P,export,power,5,kWh,factor=0.6,EOL & +P,electricity,in use,600,kWh,factor=0.6,USE
            carbon-balance | +P,emission,CO2,60,kg,EOL & +P,fuel,diesel,50,kg,factor=3,USE | +P,emission,CO2,60,kg,EOL & +P,fuel,diesel,20,kg,factor=0.5,EOL
            carbon-balance | +P,emission,CO2 biogenic,6,kg,EOL & @materials=polypropylene | +P,emission,CO2 biogenic,6,kg,EOL & @materials=bio-based polypropylene
            carbon-balance | +P,waste,tub recycling,2.2,kg,factor=0.1,EOL & +P,emission,CO2,3,kg,EOL | +P,waste,tub recycling,2.2,kg,factor=0.1,EOL & +P,emission,CO2,0.3,kg,EOL
            carbon-balance | +P,emission,CH4 biogenic,0.7,kg,EOL | +P,emission,CH4 biogenic,0.03,kg,EOL
            carbon-balance | +P,emission,CO2 biogenic,6.28,kg,EOL & +P,auxiliary,label,1,piece,factor=0.01 | +P,emission,CO2 biogenic,0.3,kg,EOL & +P,auxiliary,label,1,piece,factor=0.01
            carbon-balance | +P,emission,CO2 biogenic,6.28,kg,EOL & +P,resource,river water,1,L | +P,emission,CO2,6.28,kg,EOL & +P,resource,river water,1,L
            carbon-balance | +P,emission,CO2 biogenic,6,kg,USE | +P,emission,CO2 biogenic,6,kg,USE & +P,material,firewood,4,kg,factor=0.1,USE
            carbon-balance | polypropylene>pine & +P,emission,CO2,3.3,kg,EOL | polypropylene>pine & +P,emission,CO2 biogenic,3.3,kg,EOL
            carbon-balance | polypropylene>steel & +P,emission,CO2,3.3,kg,EOL | polypropylene>plywood & +P,emission,CO2,0.4,kg,EOL
            carbon-balance | +P,waste,tub recycling,2,kg,factor=0.1,EOL & +P,emission,CO2,6.28,kg,EOL | +P,waste,tub recycling,1,kg,factor=0.1,EOL & +P,emission,CO2,3.14,kg,EOL
            carbon-balance | polypropylene>pine & +P,waste,tub recycling,1.2,kg,factor=0.1,EOL & +P,emission,CO2 biogenic,3.3,kg,EOL | polypropylene>pine & +P,waste,tub recycling,1.2,kg,factor=0.1,EOL & +P,emission,CO2 biogenic,1.4,kg,EOL
            carbon-balance | +P,emission,CO2,6,kg,USE & +P,emission,CO2,6,kg,EOL | +P,emission,CO2,3,kg,USE & +P,emission,CO2,3,kg,EOL
            carbon-balance | +P,emission,CO2,500,kg,USE | +P,emission,CO2,500,kg,USE & tub>camping stove
            carbon-balance | +P,emission,CO2,60,kg | +P,emission,boiler,6,kg,factor=CO2
            carbon-balance | +P,emission,CO2,6,kg & +P,fuel,diesel,0.1,kg,factor=3 | +P,emission,CO2,0.3,kg & +P,fuel,diesel,0.1,kg,factor=3
            carbon-balance | +P,process-emission,CO2,6,kg | +P,process-emission,CO2,6,kg & 2.05>4
            carbon-balance | +P,fugitive,CH4,200,kg | +P,fugitive,CH4,0.2,kg
            carbon-balance | polypropylene,2.05>bamboo,8 & +P,emission,CO2 biogenic,5.8,kg,EOL | polypropylene,2.05>bamboo,8 & +P,emission,CO2 biogenic,5.8,kg,EOL & tub>bamboo charcoal
            carbon-balance | polypropylene>bamboo & +P,emission,CO2 biogenic,5.8,kg,EOL & tub>bamboo charcoal | polypropylene,2.05>bamboo,8 & +P,emission,CO2 biogenic,5.8,kg,EOL & unit mass=2>unit mass=2,carbon fraction=0.83
            mass-balance   | +P,waste,carton,200,kg,factor=0.1,stage=distribution | +P,waste,carton,0.2,kg,factor=0.1,stage=distribution
            mass-balance   | +P,waste,worn parts,20,kg,factor=0.1,USE | +P,waste,worn parts,20,kg,factor=0.1,USE & +P,material,spares,20,kg,factor=2,USE
            mass-balance   | +P,waste,landfill,2,kg,factor=0.1,USE & +P,waste,incineration,2,kg,factor=0.1,EOL | +P,waste,landfill,0.2,kg,factor=0.1,USE & +P,waste,incineration,2,kg,factor=0.1,EOL
            mass-balance   | +P,waste,landfill,200,kg,factor=0.1,EOL & +P,packaging,tape,1,piece,factor=0.01 | +P,waste,landfill,22,kg,factor=0.1,EOL & +P,packaging,pallet,1,piece,factor=5
            mass-balance   | +P,emission,N2O,60,kg,EOL | +P,emission,N2O,0.002,kg,EOL
            mass-balance   | +P,fugitive,HFC-32,20,kg | +P,fugitive,HFC-32,20,g
            mass-balance   | 2.05>0.205 & +P,auxiliary,label,1,piece,factor=0.01 | 2.05>0.205 & +P,material,shell,1,piece,factor=4
            mass-balance   | 2.05>0.205 & +P,resource,river water,1,L | 2.05>0.205 & +P,resource,clay,2,kg
            mass-balance   | 2.05>0.205 & +P,auxiliary,paint,0.05,L,factor=3 | 2.05>0.205 & +P,material,filler,2,L,factor=3
            mass-balance   | 2.05>0.205 & +P,water,tap,0.5,kg,factor=0.001 | 2.05>0.205 & +P,water,tap,1.8,kg,factor=0.001
            mass-balance   | tub>board & polypropylene,2.05>pine,1.3 & +P,water,tap,1,kg,factor=0.001 | tub>board & polypropylene,2.05>magnesium oxide,1.3 & +P,water,tap,1,kg,factor=0.001
            mass-balance   | +P,fuel,diesel,1,L,density=8400,factor=2.7 | +P,fuel,diesel,1,L,density=840,factor=2.7
            mass-balance   | +P,transport,out,2,kg,factor=gbt-46486:diesel,distance=9,fuel-use=25,fuel-density=840,payload=0.001,stage=distribution | +P,transport,out,2,kg,factor=gbt-46486:diesel,distance=9,fuel-use=25,fuel-density=840,payload=10,stage=distribution
            water-balance  | +P,water,tap,50,kg,factor=0.001,USE & +P,wastewater,drain,50,m3,factor=0.3,USE | +P,water,tap,50,kg,factor=0.001,USE & +P,wastewater,drain,50,L,factor=0.3,USE
            water-balance  | +P,resource,river water,5,L & +P,wastewater,drain,5,m3,factor=0.3 | +P,resource,river water,5,m3 & +P,wastewater,drain,5,m3,factor=0.3
            water-balance  | +P,wastewater,drain,0.02,m3,cod-in=250000,cod-out=80 | +P,wastewater,drain,0.02,m3,cod-in=2500,cod-out=80
            """)
    void whatCannotBeFailsAndItsSoundTwinDoesNot(String rule, String impossible, String possible) throws Exception {
        assertTrue(errors(impossible).contains("plausibility." + rule), errors(impossible)::toString);
        assertEquals(List.of(), errors(possible));
    }

    /** The other lines come to 5.6 kg CO2e, so 0.04 is 0.7 %. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gwp.latest           | FAILED          | +P,fugitive,污水站甲烷,0.2,kg,factor=CO2 | +P,emission,甲烷燃烧CO2,0.2,kg,factor=CO2
            gwp.latest           | NEEDS_JUDGEMENT | +P,fugitive,N2O,0.002,kg,factor=CO2 | +P,fugitive,N2O,0.002,kg,factor=N2O
            gwp.latest           | NEEDS_JUDGEMENT | +P,fugitive,HFC-32,0.002,kg,factor=CO2 | +P,fugitive,HFC-32,0.002,kg
            cut-off.single       | FAILED          | +P,auxiliary,a,0.01,kg,factor=4,cut off=yes,code=F1 & +P,auxiliary,b,0.01,kg,factor=4,cut off=yes,code=F1 | +P,auxiliary,a,0.01,kg,factor=4,cut off=yes,code=F1 & +P,auxiliary,b,0.01,kg,factor=4.1,cut off=yes,code=F2
            cut-off.single       | FAILED          | +P,auxiliary,a,0.01,kg,factor=4,cut off=yes & +P,auxiliary,a,0.011,kg,factor=4,cut off=yes | +P,auxiliary,a,0.01,kg,factor=4,cut off=yes & +P,auxiliary,b,0.011,kg,factor=4.1,cut off=yes
            electricity.regional | NEEDS_JUDGEMENT | factor=0.6>factor=china-electricity:east-2023 & @region=浙江 & @address=成都市崇州工业园 | factor=0.6>factor=china-electricity:east-2023 & @region=浙江 & @address=浙江省湖州市
            electricity.regional | NEEDS_JUDGEMENT | factor=0.6>factor=china-electricity:east-2023 & @region=浙江 & @site=浙江工厂 & @address=四川省成都市 | factor=0.6>factor=china-electricity:east-2023 & @region=浙江 & @site=一厂
            """)
    void aRowThatTheStudyBeliesDoesNotPass(String rule, Check.Outcome outcome, String careless, String sound)
            throws Exception {
        assertEquals(List.of(outcome), row(rule, careless));
        assertEquals(List.of(Check.Outcome.PASSED), row(rule, sound));
    }

    private static List<Check.Outcome> row(String rule, String changes) throws Exception {
        return result(Sheets.GBT, changes).checks().stream()
                .filter(check -> check.rule().equals(rule))
                .map(Check::outcome)
                .toList();
    }
}
