package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.core.Request;
import org.heartwood.core.display.Origins;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stool of wood and steel in a carton, by the CFF. */
class CradleToGraveTest {
    private static final String STOOL = """
            Shop,product,stool,1,piece
            Shop,material,wood,7,kg,factor=0.7,carbon fraction=0.5
            Shop,material,tube,2,kg,factor=2.4,material=steel,recycled share=85,recycling factor=0.8,disposal factor=0.02
            Shop,packaging,carton,0.5,kg,factor=1,carbon fraction=0.4,recovery share=20,energy recovery factor=0.05,disposal factor=0.5
            Shop,product,sawdust,1,kg,displaces=0.02,displacement ratio=12 MJ/kg
            Shop,emission,boiler,1.5,kg,factor=co2-biogenic
            Shop,storage,wood in the stool,6,kg,carbon fraction=0.5
            """;

    @TempDir
    Path folder;

    private static Inventory study(String rows) throws Exception {
        return CALCULATOR.scoped(
                Sheets.read(rows).withStudy(Field.RECYCLING_METHOD, "cff"), new Request(ISO, "stool", "", "", "", ""));
    }

    /** A tenth more of R2 is 0.17 kg, of which 0.8 count at 0.8 − 2.4, and none is disposed of. The sawdust's credit is 0.24. */
    @ParameterizedTest
    @CsvSource({"recycled-share, -0.221", "displacement-ratio, -0.024", "recovery-share, -0.0045"})
    void sharesAndRatiosAreVaried(String field, double high) throws Exception {
        Sensitivity.Effect effect = Sensitivity.of(CATALOG, study(STOOL), "").effects().stream()
                .filter(each -> each.input().key().startsWith(field + ":"))
                .findFirst()
                .orElseThrow();
        assertClose(high, effect.high());
        assertClose(-high, effect.low());
    }

    /** A fifth of the carton's 0.2 kg of carbon is burnt. */
    @Test
    void theBiogenicValuesAddUpFromTheirTerms() throws Exception {
        var origins = new Origins(CALCULATOR.calculate(study(STOOL), Request.AS_STUDIED), CATALOG);
        assertTerms(origins.addends(Origins.Part.BIOGENIC_CO2), 1.5, 0.44 / 3);
        assertTerms(origins.addends(Origins.Part.BIOGENIC_REMOVALS), -1.5, -11, -0.44 / 3);
    }

    private static void assertTerms(List<Origins.Addend> terms, double... values) {
        assertEquals(values.length, terms.size());
        for (int i = 0; i < values.length; i++) {
            assertClose(values[i], terms.get(i).value());
        }
    }

    /** The tube emits 4.8 + 1.088 + 0.006 before its credit of 3.264, and the wood 4.9. */
    @Test
    void theReportSaysWhatItsFiguresAre() throws Exception {
        Path file = folder.resolve("stool.lca");
        Studies.save(StudyMaker.of(study(STOOL)), file);
        String text = Printed.of(file, folder).text().replaceAll("\\s+", " ");
        assertHolds(text, "|Shop|tube|5.894|51.3%|-3.264| |Shop|wood|4.900|42.6%|-|");
        assertHolds(text, "which is allocated like that release", "0.04 kgC × 44/12", "|Use|No emissions are counted");
        assertFalse(
                text.substring(0, text.indexOf("This annex gives every figure")).contains("0.0060000"));
        assertFalse(succeed("choices", file, "--lang", "zh").out().contains("piece"));
    }

    /** 7 kg of wood at 0.3 cannot give the stock's 3 kg of carbon. */
    @ParameterizedTest
    @ValueSource(strings = {"0.3", "0.6/2"})
    void aCarbonFractionMayBeAFormula(String fraction) throws Exception {
        Inventory study = study(STOOL.replace("0.7,carbon fraction=0.5", "0.7,carbon fraction=" + fraction));
        assertTrue(CALCULATOR.calculate(study, Request.AS_STUDIED).findings().stream()
                .anyMatch(finding -> finding.place().field() == Field.CARBON_FRACTION
                        && Sheets.text(finding).contains("2.1")));
    }

    /** A kg of wood with 0.3 kg of carbon has not taken up 1.7 kg of CO2, though one with 0.5 may have. */
    @ParameterizedTest
    @CsvSource({"0.3, true", "0.6/2, true", "1/2, false"})
    void anUptakeIsLimitedByAFormulasCarbon(String fraction, boolean refused) throws Exception {
        Inventory study = study("""
                Shop,product,stool,1,piece
                Shop,material,wood,1,kg,factor=-1.7,carbon fraction=%s
                Shop,emission,CO2,5,kg
                """.formatted(fraction));
        assertEquals(
                refused,
                CALCULATOR.calculate(study, Request.AS_STUDIED).findings().stream()
                        .anyMatch(finding -> finding.severity() == Severity.ERROR
                                && finding.place().field() == Field.FACTOR));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shelf-to-grave.lca", "shelf-to-grave.csv"})
    void theExamplesCarbonBalances(String name) throws Exception {
        String out =
                Commands.run("check", Commands.example(name), "--standard", ISO).out();
        assertHolds(out, "Left in waste after use");
        assertFalse(out.contains("does not balance"), out);
    }
}
