package org.heartwood.tests;

import static org.heartwood.tests.FactoryFiles.assertEntries;
import static org.heartwood.tests.FactoryFiles.assertSaid;
import static org.heartwood.tests.FactoryFiles.assertTree;
import static org.heartwood.tests.FactoryFiles.csv;
import static org.heartwood.tests.FactoryFiles.entry;
import static org.heartwood.tests.FactoryFiles.said;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cells of a bill of materials, bad ones too, and the columns that an inventory sheet shares with it. */
class BomRowsTest {
    private static final String HEAD = "产品名称:,圆凳\n";

    private static double footprint(Inventory read) throws Exception {
        return Sheets.complete(CALCULATOR.calculate(read, Request.under(Sheets.ISO)))
                .footprint();
    }

    @ParameterizedTest
    @CsvSource({
        "损耗率,8%,0.5%,8,0.5,",
        "损耗率(%),8,0.5,8,0.5,",
        "损耗率(%),0.08,0.02,0.08,0.02,bom.loss-percent",
        "损耗率,8,0.5,8,0.5,bom.loss-percent",
        "损耗率,0.08,0.15,8,15,bom.loss-fraction",
        "损耗率,0.6,0.05,60,5,bom.loss-fraction",
        "损耗系数,1.08,1.02,8,2,bom.loss-multiplier",
        "损耗率,0.5,0.8,'','',bom.loss-ambiguous",
        "损耗率,0.05,3,'','',bom.loss-ambiguous",
        "成品率,80%,100%,100*(100/80-1),'',bom.yield",
        "含损耗用量,2.2,2,100*(2.2/2-1),'',bom.net-and-gross"
    })
    void aLossIsReadByItsCellItsHeadingAndItsColumn(
            String heading, String a, String b, String first, String second, String rule) throws Exception {
        Inventory read = csv(HEAD + "名称,用量,单位,%s\n甲,2,kg,%s\n乙,2,kg,%s".formatted(heading, a, b));
        assertEquals(
                List.of(first, second),
                List.of(entry(read, "甲").get(Field.LOSS), entry(read, "乙").get(Field.LOSS)));
        assertSaid(read, Optional.ofNullable(rule).stream().toArray(String[]::new));
    }

    /** At 1 kgCO2e/kg the footprint is the row's mass. */
    @ParameterizedTest
    @CsvSource({
        "总重(kg),0.02,KPCS,0.04,0.04",
        "总重(kg/件),2,打,0.048,0.048",
        "单重(kg),0.02,KPCS,2,0.04",
        "单重(g/个),0.02,KPCS,2,0.04",
        "单重(kg),2,打,0.024,0.048",
        "单重(kg),10,ft2,0.1,1",
        "单重(kg/m2),10,ft2,1,0.9290304",
        "总重(kg),5000,cm2,0.3,0.3"
    })
    void aUnitMassIsThatOfTheRowsUnitHoweverManyThatHolds(
            String heading, String amount, String unit, String mass, double kg) throws Exception {
        Inventory read = csv(HEAD + "名称,用量,单位,%s,排放因子\n甲,%s,%s,%s,1 kgCO2e/kg".formatted(heading, amount, unit, mass));
        assertEquals(kg, footprint(read), 1e-12);
    }

    @Test
    void anAmbiguousLossIsRefusedWithBothReadings() throws Exception {
        Inventory read = csv(HEAD + "名称,用量,单位,损耗率\n甲,2,kg,0.5");
        assertTrue(read.findings().get(0).fault());
        assertTrue(said(read, "bom.loss-ambiguous").contains("row 3 (0.5% / 50%)"));
    }

    @Test
    void eachCauseIsSaidOnceAndAllThatCanBeReadIsKept() throws Exception {
        Inventory read = csv(HEAD + """
            层级,名称,用量,单位,备注,耐火等级
            1,胶水,适量,kg,,B1
            1,木板,#REF!,kg
            1,钢板,,kg
            1,旧脚,0,个
            2,旧料,1,kg
            1,竹板,2,kg,替代料
            1,废料,-0.2,kg
            ?,螺钉,4,撮
            """);
        assertTree("圆凳:  kg 胶水,  kg 木板,  kg 钢板, 4 撮 螺钉", read);
        assertSaid(
                read,
                "factory.number",
                "factory.no-amount",
                "bom.zero",
                "bom.substitute",
                "bom.negative",
                "bom.level",
                "factory.unit",
                "bom.column");
        assertTrue(said(read, "factory.number").contains("row 3 (适量), row 4 (#REF!)"));
        assertEquals("用量: 适量\n耐火等级: B1", entry(read, "胶水").get(Field.NOTE));
        assertTrue(read.findings().stream().noneMatch(Finding::fault));
    }

    @Test
    void aLoopIsAFaultThatNamesItsParts() throws Exception {
        Inventory read = csv("父项编码,子项编码,用量,单位\nS01,B01,1,个\nB01,B02,1,个\nB02,B01,1,个\nB02,M01,1,kg");
        assertSaid(read, "bom.loop");
        assertTrue(read.findings().get(0).fault());
        assertTrue(said(read, "bom.loop").contains("row 4 (B01 → B02 → B01)"), said(read, "bom.loop"));
        assertSaid(csv("父项编码,子项编码,用量,单位\nB01,B02,1,个\nB02,B01,1,个\nB02,M01,1,kg"), "bom.loop");
    }

    @Test
    void aMaterialIsNeverLinkedToASubAssemblyOfItsName() throws Exception {
        assertTree("圆凳: 1 个 > 座板\n座板: 2 kg 座板（外购）", csv(HEAD + "层级,名称,用量,单位\n1,座板,1,个\n2,座板,2,kg"));
        assertTree("圆凳: 1 个 > 座板\n座板: 2 kg 座板", csv(HEAD + "层级,物料编码,名称,用量,单位\n1,B1,座板,1,个\n2,M1,座板,2,kg"));
    }

    @Test
    void anOutsourcedRowWithNoPartsHoldsItself() throws Exception {
        assertEntries(
                """
            product | Stool | 1 | piece
            input | Leg | B1 | 4 | pcs
            product | Leg | B1 | 1 | pcs | 0.6
            material | Leg (before processing) | 1 | pcs | 0.6 | steel
            auxiliary | Outsourced processing: Leg | 1 | piece | production
            transport | Trip to the subcontractor: Leg | 1 | pcs | 0.6 | production | 20*2 miles
            """,
                csv(
                        "Product: Stool\nPart no,Name,Material,Qty,Unit,Unit weight (g),Make/Buy,Distance (miles)\nB1,Leg,steel,4,pcs,600,Subcontract,20"),
                Field.CODE,
                Field.AMOUNT,
                Field.UNIT,
                Field.UNIT_MASS,
                Field.MATERIAL,
                Field.STAGE,
                Field.DISTANCE);
    }

    @ParameterizedTest
    @CsvSource({
        "白乳胶,auxiliary",
        "PU面漆(哑光),auxiliary",
        "砂纸 240#,auxiliary",
        "喷胶棉,material",
        "橡胶木,material",
        "硅胶垫,material",
        "未包装椅架,material",
        "椅架(含包装),material",
        "纸护角,packaging",
        "Wood glue D3,auxiliary",
        "Powder-coated frame,material",
        "Outer carton,packaging",
        "Gear box,material"
    })
    void aNameTellsTheType(String name, String type) throws Exception {
        assertEquals(
                type,
                entry(csv(HEAD + "名称,用量,单位\n" + name + ",1,kg"), name).type().key());
    }

    @Test
    void alternativesCountByTheirShareOrNotAtAll() throws Exception {
        assertTree(
                "圆凳: 2*0.6 kg 甲, 2*0.4 kg 乙, 1 kg 丙, 5 kg 戊",
                csv(HEAD + "名称,用量,单位,替代组,使用概率\n甲,2,kg,A,60\n乙,2,kg,A,40\n丙,1,kg,B,\n丁,1,kg,B,\n戊,5,kg,,0"));
    }

    /** 4 × 1.25 legs of 0.5 × 1.1 kg at 2, and 3 kg at 1. */
    @Test
    void aBillWithFactorsIsCalculated() throws Exception {
        Sheets.assertClose(
                8.5,
                footprint(csv(HEAD + "层级,名称,用量,单位,损耗率,排放因子\n1,凳腿,4,个,25%\n2,钢管,500,克,10%,2 kgCO2e/kg\n1,座板,3,kg,,1")));
    }

    @Test
    void unknownHeadingsAreMapped(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("Hocker.csv"),
                "Ebene;Teil;Bezeichnung;Menge;ME;Ausschuss\n1;B1;Bein;4;ST;0\n2;M2;Rohr;0,5;m;5%");
        Importer importer = CATALOG.importers().get("csv");
        Importer.Preview blank = importer.preview(file, Importer.Mapping.NONE).orElseThrow();
        assertTrue(blank.choices().keySet().containsAll(List.of("level", "parent-code", "loss", "denominator")));
        Map<String, String> headings = Map.of(
                "Ebene",
                "level",
                "Teil",
                "code",
                "Bezeichnung",
                "name",
                "Menge",
                "amount",
                "ME",
                "unit",
                "Ausschuss",
                "loss");
        assertTree(
                "Hocker: 4 ST > Bein\nBein: 0.5 m Rohr +5%",
                CATALOG.read(file, new Importer.Mapping(headings, Optional.of(EntryType.MATERIAL))));
        assertEquals(
                List.of("level", "code", "name", "amount", "unit", "loss"),
                importer.preview(file, new Importer.Mapping(headings, Optional.empty()))
                        .orElseThrow()
                        .meanings());
    }

    @Test
    void thePreviewsOwnMeaningsReadTheSame() throws Exception {
        Path file = Sheets.CHECKOUT.resolve("examples/factory/BOM_办公椅.xlsx");
        Importer.Preview preview = CATALOG.importers()
                .get("xlsx")
                .preview(file, Importer.Mapping.NONE)
                .orElseThrow();
        var headings = new java.util.HashMap<String, String>();
        preview.headings()
                .forEach(heading -> headings.put(
                        heading, preview.meanings().get(preview.headings().indexOf(heading))));
        assertEquals(
                CATALOG.read(file).processes(),
                CATALOG.read(file, new Importer.Mapping(headings, Optional.of(EntryType.MATERIAL)))
                        .processes());
    }

    @Test
    void anInventoryThatLacksItsTypesIsStillRefused() {
        assertThrows(InputException.class, () -> csv("process,name,amount,unit\nDesk,top,2,kg"));
        assertThrows(InputException.class, () -> csv("name,amount,unit,factor\ntop,2,kg,3"));
    }

    /** 4 legs of 0.5 × 1.1 kg at 2, and 3 kg at 1. */
    @Test
    void anInventorySheetHasLevelsAndAnErpSystemsHeadings() throws Exception {
        Inventory read = csv("""
            类型,层级,子件编码,物料名称,规格,基本用量,计量单位,损耗率,排放因子
            产品,0,S1,圆凳,,1,件
            原料,1,B1,凳腿,,4,个
            原料,2,M2,钢管,Φ25,0.5,kg,10,2
            原料,1,M1,座板,,3,kg,,1
            """);
        assertTree("圆凳: 4 个 > 凳腿, 3 kg 座板\n凳腿: 0.5 kg 钢管 +10%", read);
        assertEquals("Φ25", entry(read, "钢管").get(Field.ITEM_SPECIFICATION));
        Sheets.assertClose(7.4, footprint(read));
    }

    @Test
    void besideOurOwnHeadingsAnErpSystemsChangeNoFigure() throws Exception {
        Inventory read = csv("type,name,amount,unit,factor,运距\nproduct,stool,1,piece\nmaterial,seat,3,kg,1,500");
        assertSaid(read, "sheet.column");
        Sheets.assertClose(3, footprint(read));
    }

    @ParameterizedTest
    @CsvSource({"BOM_办公椅.xlsx,zh", "能源台账_2025.xlsx,en", "能源台账_2025.xlsx,zh", "产量统计_2025.xlsx,en"})
    void whatIsReadComesBackFromAnExportedSheet(String name, String language) throws Exception {
        Inventory read = FactoryFiles.example(name)
                .withStudy(Field.STANDARD, Sheets.ISO)
                .withStudy(Field.LOSS_BASIS, "of-bought");
        byte[] exported = Sheets.installation()
                .exporters()
                .get("sheet")
                .export(
                        CATALOG,
                        read,
                        CALCULATOR.calculate(read, Request.AS_STUDIED),
                        "xlsx",
                        new java.util.Locale(language))
                .content();
        Inventory again = Sheets.read("again.xlsx", exported);
        assertSaid(again);
        assertEquals(
                read.entries().map(Entry::fields).toList(),
                again.entries().map(Entry::fields).toList());
    }
}
