package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ISO;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's first sheet: the manual's, and one that has the same slip in every row. */
class FirstSheetTest {
    @Test
    void aFaultThatManyRowsShareListsOnlyTheFirst(@TempDir Path folder) throws Exception {
        Path sheet = Files.writeString(
                folder.resolve("desk.csv"),
                "process,type,name,amount,unit,factor\nA,product,desk,1,piece,\n"
                        + "A,material,top,1,kg,unknown\n".repeat(30));
        String said =
                Commands.run("calc", sheet, "--standard", ISO, "--lang", "en").err();
        Commands.assertHolds(said, "The same holds for 29 more, among them row 4", "row 13 ");
        assertFalse(said.contains("row 14 "), said);
    }

    @Test
    void theManualsFirstSheetIsCalculatedUnderTheStandardForAnyProduct(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Sheets.CHECKOUT.resolve("docs/sheet.md"));
        Path sheet = Files.writeString(folder.resolve("desk.csv"), manual.split("```(csv\n)?")[1]);
        // 18 / 680 × 348 + 0.018 × 420 × 0.078 + 6 × 0.6205
        assertTrue(Commands.succeed("calc", sheet, "--standard", ISO).out().contains("13.52"));
    }
}
