package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports from the built product, where each format has its own class loader and the machine may lack fonts. */
class IssuingTest {
    @TempDir
    Path scratch;

    @Test
    void anArchiveIsWrittenQuietlyAndAnotherLocaleAndZoneGiveItsFingerprint() throws Exception {
        Product.Outcome issued = Product.run(
                scratch, "report", Product.example("chair.lca"), "-o", "档案.zip", "--lang", "zh", "--format", "json");
        assertEquals(List.of(0, ""), List.of(issued.status(), issued.err()));
        assertEquals(0, Product.run(scratch, "verify", "档案.zip").status());
        Product.Outcome elsewhere = Product.run(
                Map.of("HEARTWOOD_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Shanghai"),
                scratch,
                "report",
                Product.example("chair.lca"),
                "-o",
                "r.html",
                "--format",
                "json");
        assertEquals(issued.json().get("fingerprint"), elsewhere.json().get("fingerprint"));
    }

    /** The factory's report has exponents and subscripts, for which this font has no glyphs. */
    @Test
    void aChineseFontAloneSetsTheFactorysReport() throws Exception {
        Path fonts = Files.createDirectory(scratch.resolve("fonts"));
        Path noto = Path.of(Product.finish(
                        Product.program(scratch, "fc-match", "--format", "%{file}", "Noto Sans CJK SC"), Map.of())
                .out());
        Files.copy(noto, fonts.resolve(noto.getFileName()));
        Product.Outcome issued = Product.run(
                Map.of("HEARTWOOD_FONTS", fonts.toString()),
                scratch,
                "report",
                Product.CHECKOUT.resolve("tests/fixtures/format-2/factory.lca"),
                "--partial",
                "--lang",
                "zh",
                "-o",
                "r.pdf");
        assertEquals(0, issued.status(), issued.err());
        String text = Product.finish(Product.program(scratch, "pdftotext", "-raw", "r.pdf", "-"), Map.of())
                .out();
        assertTrue(text.contains("×10⁻⁶"), text);
    }

    @Test
    void withoutAFontThereIsAMessageAndNoPdfOrFolder() throws Exception {
        Product.Outcome refused = Product.run(
                Map.of(
                        "HEARTWOOD_FONTS",
                        Files.createDirectory(scratch.resolve("fonts")).toString()),
                scratch,
                "report",
                Product.example("chair.lca"),
                "--all-products",
                "-o",
                "reports");
        assertEquals(2, refused.status());
        assertTrue(refused.err().startsWith("No installed font has the characters"), refused.err());
        assertFalse(Files.exists(scratch.resolve("reports")));
    }
}
