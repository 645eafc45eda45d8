package org.heartwood.tests;

import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import org.heartwood.analysis.Differences;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.edit.factory.Effect;
import org.heartwood.edit.factory.Update;
import org.heartwood.edit.factory.UpdateTables;
import org.heartwood.report.table.Tabulation;
import org.junit.jupiter.api.Test;

/** What an update must not carry over from the earlier year, and what it must. The figures are illustrative. */
class NextYearTest extends FactoryCase {
    private static final String HAULED = "层级,物料编码,物料名称,用量,单位,单重(kg),排放因子,运距(km),运输工具\n";

    private String netMass() throws Exception {
        return results().get("ST-10").figures().product().get(Field.UNIT_MASS);
    }

    private void set(String id, Field field, String value) throws Exception {
        history.applyToBase(Message.of(""), edits -> edits.set(id, field, value));
    }

    private List<String> unhauled() throws Exception {
        return results().values().stream()
                .flatMap(result -> result.findings().stream())
                .filter(finding -> finding.cause() == Finding.Cause.NO_HAULAGE)
                .map(finding -> finding.place().element())
                .toList();
    }

    @Test
    void theNetMassFollowsANewOutputTableUnlessItWasTyped() throws Exception {
        take(STOOL, OUTPUT, ledger(2025, 100));
        Update update = take(STOOL, OUTPUT.replace("100,7,", "100,7.4,"), ledger(2026, 100));
        assertEquals("7.4", netMass());
        assertFalse(rules(update).contains("factory.two-masses"));
        set(history.snapshot().study().get(Field.PRODUCT), Field.UNIT_MASS, "8");
        assertTrue(rules(take(OUTPUT)).contains("factory.two-masses"));
        assertEquals("8", netMass());
    }

    @Test
    void aNewPeriodClearsTheReportsNumberAndDate() throws Exception {
        take(STOOL, OUTPUT, ledger(2025, 100));
        set(history.snapshot().study().id(), Field.REPORT_NUMBER, "CF-2025-01");
        set(history.snapshot().study().id(), Field.REPORT_DATE, "2026-02-01");
        take(ledger(2025, 110));
        assertEquals("CF-2025-01", history.snapshot().study().get(Field.REPORT_NUMBER));
        assertTrue(rules(take(OUTPUT, ledger(2026, 100))).contains("factory.old-issue"));
        assertFalse(history.snapshot().study().has(Field.REPORT_NUMBER));
        assertFalse(history.snapshot().study().has(Field.REPORT_DATE));
    }

    @Test
    void aNewRowTakesItsItemsHaulageAndOneWithNoneIsNamed() throws Exception {
        take(HAULED + "0,P.ST10,圆凳,1,件,,,,\n1,M1,钢管,10,kg,,2,100,0.1\n");
        assertEquals(List.of(), unhauled());
        take(HAULED + "0,P.BE20,长凳,1,件,,,,\n1,M1,钢管,20,kg,,,,\n1,M2,面板,1,kg,,1,,\n");
        assertEquals(List.of(entry("面板").id()), unhauled());
        var bench = Sheets.CALCULATOR.calculate(history.snapshot(), new Request("", "长凳", "", ""));
        assertClose(20 * 2 + 1 + 0.02 * 100 * 0.1, bench.footprint());
    }

    @Test
    void aSuppliersUnitMassOutlastsTheBills() throws Exception {
        String bill = HAULED + "0,P.ST10,圆凳,1,件,,,,\n1,M1,脚轮,4,个,0.2,3 kgCO2e/kg,,\n";
        take(bill);
        set(entry("脚轮").id(), Field.UNIT_MASS, "0.25");
        set(entry("脚轮").id(), Field.CONFIRMED_MASS, "0.25");
        assertTrue(rules(take(bill)).contains("factory.suppliers-mass"));
        assertEquals("0.25", entry("脚轮").get(Field.UNIT_MASS));
    }

    @Test
    void aFactorChosenForAnotherThingOrSupplierBecomesAProxy() throws Exception {
        String bill = "层级,物料编码,物料名称,用量,单位,供应商\n0,P.ST10,圆凳,1,件,\n1,M1,%s,1,kg,甲\n1,M2,面板,1,kg,%s\n1,M3,%s,1,kg,甲\n";
        take(bill.formatted("钢化玻璃", "甲", "螺丝"));
        for (String name : List.of("钢化玻璃", "面板", "螺丝")) {
            set(entry(name).id(), Field.FACTOR, "2");
        }
        take(bill.formatted("亚克力板", "乙", "螺丝 M4"));
        assertTrue(entry("亚克力板").has(Field.PROXY));
        assertTrue(entry("面板").has(Field.PROXY));
        assertFalse(entry("螺丝 M4").has(Field.PROXY));
    }

    @Test
    void moreCertificatesAreNotLessConsumption() throws Exception {
        String bill = "层级,名称,用量,单位,排放因子\n0,圆凳 ST-10,1,件,\n1,钢管,1,kg,2\n";
        String output = "型号,品名,年产量(件),规格\nST-10,圆凳,100,300*450\n";
        String certificate = "绿证编号,绿证电量(kWh)\nG-%d,%d\n";
        take(bill, output, ledger(2025, 100), certificate.formatted(2025, 200));
        assertEquals("300*450", history.snapshot().study().get(Field.SPECIFICATION));
        set(entry("外购电量").id(), Field.FACTOR, "0.5");
        Update update = take(output, ledger(2026, 110), certificate.formatted(2026, 600));
        List<Differences.Difference> meter = Differences.between(
                        Sheets.CALCULATOR.calculate(update.before(), Request.AS_STUDIED),
                        Sheets.CALCULATOR.calculate(update.after(), Request.AS_STUDIED))
                .stream()
                .filter(difference -> difference.element().equals(entry("外购电量").id()))
                .toList();
        assertEquals(
                List.of(Differences.Cause.CERTIFICATES, Differences.Cause.ACTIVITY),
                meter.stream().map(Differences.Difference::cause).toList());
        // Of 12 kWh for each stool, 10 were the grid's. The meter rose by a tenth, and then 7.2 kWh are the grid's.
        assertClose((7.2 - 11) * 0.5, meter.get(0).change());
        assertClose((11 - 10) * 0.5, meter.get(1).change());
    }

    @Test
    void theWorkbookOfAnUpdateHasEveryProductBeforeAndAfter() throws Exception {
        take(STOOL);
        Update update = take(STOOL.replace("面板,1,", "面板,3,"));
        List<Tabulation> tables =
                UpdateTables.of(Effect.of(Sheets.CATALOG, update, Progress.NONE), update, List.of(), Locale.ENGLISH);
        List<Tabulation.Value> stool = tables.get(0).rows().get(0).cells();
        double[] expected = {14.86, 16.86, 2, 0, 0, 0, 0};
        for (int i = 0; i < expected.length; i++) {
            assertClose(expected[i], ((Tabulation.Figure) stool.get(i + 1)).value());
        }
        assertEquals(
                new Tabulation.Text("3 kg"), tables.get(1).rows().get(0).cells().get(6));
    }
}
