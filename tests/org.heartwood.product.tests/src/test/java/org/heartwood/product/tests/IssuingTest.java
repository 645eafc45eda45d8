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

    @Test
    void withoutAFontThereIsAMessageAndNoPdf() throws Exception {
        Product.Outcome refused = Product.run(
                Map.of(
                        "HEARTWOOD_FONTS",
                        Files.createDirectory(scratch.resolve("fonts")).toString()),
                scratch,
                "report",
                Product.example("chair.lca"),
                "-o",
                "r.pdf");
        assertEquals(2, refused.status());
        assertTrue(refused.err().startsWith("No installed font has the characters"), refused.err());
        assertFalse(Files.exists(scratch.resolve("r.pdf")));
    }
}
