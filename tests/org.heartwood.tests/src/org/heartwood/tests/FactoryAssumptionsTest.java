package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.edit.matching.Decision;
import org.heartwood.edit.matching.Proposer;
import org.heartwood.edit.matching.Row;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the import, the matching and the calculation assume outlasts saving, and is in the report until a record replaces it. */
class FactoryAssumptionsTest extends FactoryCase {
    private static final String BILL = """
            层级,物料编码,物料名称,规格型号,材质,用量,单位,损耗率,运输距离(km)
            0,P.ST10,圆凳 ST-10,,,1,件,,
            1,M1,钢管,Φ25*1.5,Q235,2,m,%s,100
            1,M2,面板,1000*500*10,胶合板,1,张,,200
            1,M3,焊丝,,,10,g,,
            1,S1,电镀加工费,,,1,件,,
            """;
    private static final String LEDGER = """
            月份,天然气(m³),叉车柴油(升),外购蒸汽(吨),生活污水(吨),外购电量(万kWh)
            2025年1月,100,10,1,5,0.1
            2025年2月,100,10,1,5,0.1
            """;
    private static final String VEHICLE = "is assumed to be “Heavy diesel truck (18 t payload)”. This concerns";
    private static final String PLYWOOD = "A density of 550 kg/m³ is assumed, and was not measured.";
    private static final String PERCENT = "loss rates have no unit, and are taken to be in percent.";

    @TempDir
    Path folder;

    @BeforeEach
    void importAndAccept() throws Exception {
        take(BILL.formatted("5"), "型号,品名,年产量(件),净重(kg),出厂价(元)\nST-10,圆凳,100,4.5,80\nXT-99,方桌,50,20,300\n", LEDGER);
        List<Row> rows = Proposer.rows(Sheets.installation(), CATALOG, history.snapshot(), Progress.NONE);
        history.applyToBase(Message.of(""), new Decision().acceptAll(rows, true).confirmAll(rows)::apply);
        history.applyToBase(Message.of(""), edits -> edits.set(entry("电镀加工费").id(), Field.FACTOR, "1"));
    }

    private String report(Object... options) throws Exception {
        Path study = folder.resolve("stool.lca");
        Studies.save(Studies.of(history.snapshot(), CALCULATOR.calculateAll(history.snapshot())), study);
        return Printed.of(
                        study,
                        folder,
                        Stream.concat(Stream.of("--partial"), Stream.of(options))
                                .toArray())
                .text();
    }

    private static List<String> found(String report, String... parts) {
        return Stream.of(parts).filter(report::contains).toList();
    }

    private static void assertHas(String report, String... parts) {
        assertEquals(
                List.of(),
                Stream.of(parts).filter(part -> !report.contains(part)).toList());
    }

    @Test
    void eachAssumptionIsDisclosedWithItsSource() throws Exception {
        String report = report();
        assertHas(
                report,
                VEHICLE,
                "(Heavy diesel truck (18 t payload), assumed)",
                "Distance 100 km\nVehicle assumed",
                PLYWOOD,
                "(From the specification and an assumed density: 1000 mm × 500 mm × 10 mm × 550 kg/m³)",
                "(Assumed density: 845 kg/m³)",
                "|叉车柴油|Density 845 kg/m³|assumed|-|-|Software default for the material|",
                "|钢管|Density 7850 kg/m³|assumed|",
                "|面板|Density 550 kg/m³|assumed|",
                "from the nominal sizes",
                "at standard conditions (Nm³)",
                "A tonne of water or wastewater",
                "quantified (domestic sewage only",
                "|生活污水|Waste water treatment",
                PERCENT,
                "|100 pieces|4.5|450 kg|");
        assertEquals(List.of(), found(report, "From the specification: 845", "currency"));
        assertEquals(List.of(VEHICLE), found(report("--client"), VEHICLE, "钢管", "面板", "叉车柴油"));
    }

    @Test
    void theConclusionsNameTheProxiesAndWhatIsDerivedHasFiveDigits() throws Exception {
        history.applyToBase(Message.of(""), edits -> {
            edits.set(entry("焊丝").id(), Field.UNIT, "m");
            edits.set(entry("焊丝").id(), Field.UNIT_MASS, "0.002");
            edits.set(entry("焊丝").id(), Field.RECORD_PERIOD, "2025-01-01 ~ 2025-02-28");
            edits.set(entry("面板").id(), Field.ITEM_SPECIFICATION, "2440*1220*12");
        });
        String report = report();
        // The board is 2.44 × 1.22 × 0.012 × 550 = 19.64688 kg.
        assertHas(report, "Unit mass 0.002 kg/m", "× 19.647 kg/", ": 1 January 2025 to 28 February 2025");
        assertTrue(report.matches(
                "(?s).*supply chain may differ\\. Of the emissions, \\S+ rest on the factors of similar.*"));
    }

    @Test
    void thePlantsWasteIsSaidToBeAShare() throws Exception {
        String note = "Waste is allocated from plant totals";
        assertEquals(List.of(), found(report(), note));
        take("年份,废钢(吨)\n2025,1\n");
        assertHas(report(), note);
    }

    @Test
    void regionsKindsUnitsAndSourcesAreNamedForTheReader() throws Exception {
        // The stool has 450 of the 1,450 kg that are made.
        assertHas(
                report(), "|Chinese mainland|", "|Taiwan, China|", "Outsourced processing (", "|外购电量|kWh|2000|620.69|");
        assertEquals(List.of("材料生产"), found(report("--lang", "zh"), "材料生产", "材料生产；名称为参考译名", "|中国|"));
    }

    @Test
    void whatCannotBeCalculatedIsNamedWhereItIsMissing() throws Exception {
        assertHas(report(), "are left out of it: 外购蒸汽.", "Of which: purchased heat|?|", "|none|?|");
        history.applyToBase(Message.of(""), edits -> edits.set(entry("外购蒸汽").id(), Field.PRESSURE, "0.8"));
        assertEquals(List.of("to be saturated"), found(report(), "to be saturated", "are left out of it", "|?|"));
    }

    @Test
    void aRecordTakesThePlaceOfAnAssumption() throws Exception {
        take(BILL.formatted("5%"));
        assertHas(report(), VEHICLE, PLYWOOD);
        history.applyToBase(Message.of(""), edits -> {
            edits.set(entry("面板").id(), Field.DENSITY, "520");
            for (String name : List.of("钢管", "面板")) {
                edits.setHaulage(entry(name).id(), Field.VEHICLE, "gbt-46486:truck-diesel-30t");
            }
        });
        assertEquals(List.of(), found(report(), "transport is assumed", "520 kg/m³ is assumed", PLYWOOD, PERCENT));
    }
}
