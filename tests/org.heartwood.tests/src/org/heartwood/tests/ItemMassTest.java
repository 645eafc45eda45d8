package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.attempt;
import static org.heartwood.tests.Sheets.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mass of a row of a bill of materials. Each expected figure is worked by hand, with steel at 7850 kg/m³. */
class ItemMassTest {
    private static Result one(String name, String unit, String more) throws Exception {
        return attempt(
                ISO, "P,product,thing,1,piece\nP,material," + name + ",1," + unit + ",factor=1 kgCO2e/kg," + more);
    }

    private static LineResult line(Result result) {
        return result.figures().lines().get(0);
    }

    private static List<Finding.Cause> causes(Result result) {
        return result.findings().stream()
                .map(Finding::cause)
                .filter(cause -> cause != Finding.Cause.OTHER)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        切割海绵 | PU | 2000*1500*10 28D | 张 | 0.84
        海绵 | | 50×40×5cm 密度30 | 块 | 0.3
        Seat foam | | 500x400x50mm 35kg/m3 | pcs | 0.35
        弹力布 | 涤纶 | 幅宽1.45m 320g/㎡ | 米 | 0.464
        牛津布 | 涤纶 | 600D 门幅150cm 克重200 | 米 | 0.3
        Mesh | polyester | 140 cm wide 250 gsm | m | 0.35
        面料 | | 幅宽1.5m 300g/m2 | 码 | 0.41148
        装饰纸 | | 80g/m² | m2 | 0.08
        说明书 | 双胶纸 | A4 80g | 张 | 0.0049896
        冷轧钢管 | Q195 | Φ25*1.5*6000 | 米 | 0.869317957
        冷轧钢管 | Q195 | Φ25*1.5*6000 | 支 | 5.215907743
        冷轧钢管 | Q195 | 30*20*1.5*6000 | 米 | 1.10685
        方管 | Q235 | 25×25×1.2 L=500 | 根 | 0.448392
        方管 | 碳钢 | 20*1.0 | 米 | 0.5966
        Round tube | aluminium | 20 x 2 | m | 0.305362806
        圆钢 | Q235 | Φ10 | 米 | 0.616537558
        角钢 | Q235 | 30*30*3 | 米 | 1.34235
        冷轧钢板 | SPCC | 1250*2500*2.0 | 张 | 49.0625
        不锈钢板 | 304 | t=1.5 | ㎡ | 11.895
        钢化玻璃 | | 1200X600X8 | 块 | 14.4
        封边条 | PVC | 22*1 | 米 | 0.0308
        PE袋 | LDPE | 800*900*0.04 | 只 | 0.052992
        挂衣杆 | 铝合金 | 0.32kg/m | 米 | 0.32
        封边条 | ABS | 22*2.0 45g/m | 米 | 0.045
        挂衣杆 | 铝合金 | 0.32kg/m | mm | 0.00032
        面料 | | 幅宽1.5m 300g/m2 | m | 0.45
        白乳胶 | | 20kg/桶 | 桶 | 20
        """)
    void isDerivedFromTheSpecificationAndListedAsAnEstimate(
            String name, String material, String specification, String unit, double kg) throws Exception {
        Result result =
                one(name, unit, "specification=" + specification + ",material=" + Objects.toString(material, ""));
        assertEquals(kg, line(result).mass().bought(), 1e-9 * kg + 1e-9);
        assertEquals(kg, result.footprint(), 1e-9 * kg + 1e-9);
        assertEquals(List.of(Finding.Cause.ESTIMATE), causes(result));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        座板 | 杨木胶合板 | 1220*2440*12 | 张 | DENSITY
        五层瓦楞纸箱 | 瓦楞纸 | 720*650*340 | 个 | UNIT_MASS
        铁盒 | 钢 | 200*100*50 | 个 | UNIT_MASS
        螺丝 | 碳钢 | M8*25 | 个 | UNIT_MASS
        椭圆管 | Q195 | 30*15*1.5 | 米 | UNIT_MASS
        钢管 | Q195 | 25*1.5 | 米 | UNIT_MASS
        铝蜂窝板 | 铝 | 1000*500*20 | 块 | DENSITY
        牛津布 | 涤纶 | 600D 幅宽1.5m | 米 | UNIT_MASS
        """)
    void isNotGuessedWhereTheSizesDoNotGiveIt(
            String name, String material, String specification, String unit, Field needed) throws Exception {
        Result result = one(name, unit, "specification=" + specification + ",material=" + material);
        assertTrue(Double.isNaN(line(result).mass().bought()));
        assertEquals(
                List.of(needed),
                result.findings().stream()
                        .filter(finding -> finding.cause() == Finding.Cause.NO_MASS)
                        .map(finding -> finding.place().field())
                        .toList());
    }

    @Test
    void aStatedUnitMassComesFirstAndIsPerTheRowsUnitOfLength() throws Exception {
        Result result = one("布", "码", "specification=幅宽1.5m 300g/m2,unit mass=0.5");
        assertClose(0.5, result.footprint());
        assertEquals(List.of(), causes(result));
    }

    @Test
    void aConfirmedMassIsNoEstimateUntilTheSpecificationChanges() throws Exception {
        assertEquals(List.of(), causes(one("钢板", "张", "specification=1000*1000*1,confirmed mass=7.85")));
        assertEquals(
                List.of(Finding.Cause.ESTIMATE),
                causes(one("钢板", "张", "specification=1000*1000*2,confirmed mass=7.85")));
    }

    @Test
    void aBoardNeedsNoDensityForAFactorByVolume() throws Exception {
        Result result = attempt(
                ISO, "P,product,thing,1,piece\nP,material,胶合板,2,张,factor=500 kgCO2e/m3,specification=1000*2000*10");
        assertClose(2 * 0.02 * 500, result.footprint());
        assertEquals(
                "2000 mm × 1000 mm × 10 mm",
                line(result).steps().get(1).working().replace(",", ""));
    }

    @Test
    void whatIsLostIsBoughtAndHauled() throws Exception {
        String rows = "P,product,thing,1,piece\nP,material,board,8,kg,factor=2,loss=20,distance=100,vehicle=1";
        assertClose(9.6 * 2 + 0.96, attempt(ISO, rows).footprint());
        Result ofBought = CALCULATOR.calculate(read(rows).withStudy(Field.LOSS_BASIS, "of-bought"), Request.under(ISO));
        assertClose(10 * 2 + 1, ofBought.footprint());
        assertEquals(new LineResult.Mass(10, 8), line(ofBought).mass());
    }

    @Test
    void certifiedPowerIsTakenOffItsMeter() throws Exception {
        String meter = "P,product,thing,1,piece\nP,electricity,grid,2,MWh,factor=0.5 kgCO2e/kWh,deducted=";
        assertClose(750, attempt(ISO, meter + "500").footprint());
        assertFalse(attempt(ISO, meter + "2500").complete());
    }
}
