package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.store.Snapshot;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A report is of the study as it is stored, though it does not read it back. */
class StoredCopyTest {
    @TempDir
    Path folder;

    private static void assertAsReadBack(Inventory study) throws Exception {
        Inventory readBack = Studies.read(Studies.bytes(StudyMaker.of(study)), Path.of("study.lca"));
        assertEquals(readBack, Snapshot.of(study, "study.lca"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "chair", "container-floor", "copy-paper", "bamboo-flooring", "glulam-mill"})
    void aSheetsCopyIsWhatItsFileGivesBack(String name) throws Exception {
        assertAsReadBack(Sheets.CATALOG.read(Commands.example(name + ".csv")));
    }

    @Test
    void controlCharactersAreLostAsInAFile() throws Exception {
        Inventory sheet = Sheets.CATALOG.read(Commands.example("chair.csv")).withStudy(Field.GOAL, "a\u0007b");
        String line = sheet.processes().get(0).lines().get(0).id();
        var variant = new VariantEntry(
                "v1", "c\u0007d", List.of(new VariantEntry.Difference(line, Field.NOTE, "e\u0007f")), Map.of());
        assertAsReadBack(new Inventory(
                sheet.study(),
                sheet.parameters(),
                sheet.processes(),
                List.of(variant),
                List.of(),
                sheet.origin(),
                List.of()));
    }

    /** A sheet that names no product is calculated a second time, from its model. */
    @Test
    void aSheetAndItsStudyGiveOneReport() throws Exception {
        Path sheet = Commands.example("chair.csv");
        Path study = folder.resolve("chair.lca");
        Commands.succeed("import", sheet, "--standard", Sheets.TSNR, "-o", study);
        String ofSheet = Printed.of(sheet, folder, "--standard", Sheets.TSNR).text();
        assertEquals(
                ofSheet,
                Printed.of(sheet, folder, "--standard", Sheets.TSNR, "--product", "竹木椅")
                        .text());
        assertEquals(ofSheet, Printed.of(study, folder).text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"10-20,kg,1,", "1,kg,1,0.1+5%", "1,kg,,"})
    void aSheetsSlipsAndFaultsAreRefusedByTheirRows(String cells) throws Exception {
        Path sheet = Files.writeString(
                folder.resolve("slip.csv"),
                "process,type,name,amount,unit,factor,moisture (%)\nP,product,p,1,kg,,\nP,material,m," + cells + "\n");
        Path report = folder.resolve("r.html");
        Commands.Outcome outcome = run("report", sheet, "--standard", Sheets.ISO, "--lang", "en", "-o", report);
        assertEquals(2, outcome.status(), outcome.out());
        assertHolds(outcome.err(), "slip.csv, row 3");
        assertFalse(Files.exists(report));
    }
}
