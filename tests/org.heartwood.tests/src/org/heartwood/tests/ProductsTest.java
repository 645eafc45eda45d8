package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heartwood.core.Request;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.edit.History;
import org.heartwood.model.Study;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductsTest {
    private static final Message LABEL = Message.of("");

    private Study study;
    private History history;

    /** Studies 2 desks, and then 10 stools. */
    @BeforeEach
    void describeTwoProducts() throws Exception {
        study = StudyMaker.of(saveAndLoad(
                read(
                        "Desk,product,desk,1,piece\nDesk,emission,CO2,30,kg\nStool,product,stool,1,piece\nStool,emission,CO2,4,kg"),
                new Request(ISO, "desk", "", "")));
        history = new History(study);
        history.apply(LABEL, edits -> {
            edits.set("study", Field.PRODUCT, "e1");
            edits.set("study", Field.PRODUCER, "Example Works");
            edits.set("study", Field.DECLARED_UNIT, "2 piece");
            edits.set("study", Field.MODEL, "DK-1");
            edits.set("study", Field.PRODUCT, "e3");
            edits.set("study", Field.DECLARED_UNIT, "10 piece");
            edits.set("study", Field.MODEL, "ST-9");
        });
    }

    @Test
    void eachProductIsCalculatedAndReportedByItsOwnFields(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("s.lca");
        Studies.save(history.copy(), file);
        assertClose(
                40,
                succeed("calc", file, "--format", "json")
                        .json()
                        .get("footprint")
                        .asDouble());
        assertClose(
                60,
                succeed("calc", file, "--product", "desk", "--format", "json")
                        .json()
                        .get("footprint")
                        .asDouble());
        assertClose(
                30,
                succeed("calc", file, "--product", "desk", "--per", "1 piece", "--format", "json")
                        .json()
                        .get("footprint")
                        .asDouble());
        succeed("report", file, "--product", "desk", "-o", folder.resolve("desk.html"));
        String report = Files.readString(folder.resolve("desk.html"));
        assertHolds(report, "DK-1", "Example Works");
        assertFalse(report.contains("ST-9"));
    }

    @Test
    void choosingAProductAgainBringsItsFieldsBack() throws Exception {
        history.apply(LABEL, edits -> edits.set("study", Field.PRODUCT, "e1"));
        assertEquals(
                List.of("2 piece", "DK-1"),
                List.of(study.getDeclaredUnit(), study.getDescription().getModel()));
        assertEquals("ST-9", study.getFurtherProducts().get(0).getDescription().getModel());
    }

    @Test
    void aDeletedProductTakesItsDescriptionAlong() throws Exception {
        history.apply(LABEL, edits -> edits.delete(List.of("p1")));
        assertHolds(Commands.utf8(Studies.bytes(history.copy())), "formatVersion=\"1\"", "ST-9");
        history.undo();
        assertEquals("DK-1", history.snapshot().furtherProducts().get(0).get(Field.MODEL));
    }
}
