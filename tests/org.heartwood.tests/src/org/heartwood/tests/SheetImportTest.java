package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.rules;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.heartwood.tests.Sheets.stage;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heartwood.core.Importer;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.edit.Cell;
import org.heartwood.edit.Clip;
import org.heartwood.edit.Edits;
import org.heartwood.edit.Grid;
import org.heartwood.edit.History;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.SheetImport;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.model.file.StudyFile;
import org.heartwood.store.Fields;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sheets that are brought into an open study, and the stage of a new downstream process. All factors are illustrative. */
class SheetImportTest {
    private static final Message LABEL = Message.of("");

    private Path folder;
    private Study study;
    private History history;

    /** A desk of 10 kg CO2e. Board is 2 a kg and glue 3, and the desk draws on neither yet. */
    @BeforeEach
    void openAStudy(@TempDir Path scratch) throws Exception {
        folder = scratch;
        study = StudyMaker.of(saveAndLoad(read("""
            ,parameter,ef,4,
            Assembly,product,desk,1,piece,unit mass=20
            Assembly,emission,CO2,10,kg
            Press,product,board,1,kg
            Press,emission,CO2,2,kg
            Kettle,product,glue,1,kg
            Kettle,emission,CO2,3,kg
            """), new Request(ISO, "desk", "", "")));
        history = new History(study);
    }

    private Inventory sheet(String rows) throws Exception {
        return SheetImport.read(
                CATALOG,
                Files.writeString(folder.resolve("more.csv"), csv(rows)),
                Importer.Mapping.NONE,
                history.snapshot(),
                Progress.NONE);
    }

    private Result importing(String rows) throws Exception {
        Inventory sheet = sheet(rows);
        assertEquals(
                List.of(),
                sheet.findings().stream()
                        .filter(Finding::fault)
                        .map(Sheets::text)
                        .toList());
        assertEquals(List.of(), SheetImport.proposals(CATALOG, sheet, history.snapshot(), Progress.NONE));
        history.apply(LABEL, edits -> SheetImport.apply(edits, sheet, Map.of(), "p1"));
        return result();
    }

    private Result result() throws Exception {
        return complete(CALCULATOR.calculate(history.snapshot(), Request.AS_STUDIED));
    }

    @Test
    void linesLinkByNameAndByProviderAndUseTheStudysParameters() throws Exception {
        assertClose(10 + 5 * 2 + 2 * 3 + 1 * 3 + 4 * 4, importing("""
            Assembly,input,Board,5,kg
            Assembly,material,adhesive,2,kg,provider=Kettle
            Assembly,material,edging,1,kg,provider=glue
            Assembly,material,screws,ef,kg,factor=ef
            """).footprint());
    }

    @Test
    void theSheetsOwnProductComesFirst() throws Exception {
        assertClose(10 + 5 * 7, importing("""
            Assembly,input,board,5,kg
            Other press,product,board,1,kg
            Other press,emission,CO2,7,kg
            """).footprint());
    }

    @Test
    void aNameOfTwoProductsOfTheStudyIsRefusedAndBothAreNamed() throws Exception {
        importing("Other press,product,board,1,kg");
        String fault = Sheets.text(sheet("Assembly,input,board,5,kg").findings().get(0));
        assertTrue(fault.contains("row 2") && fault.contains("Press, Other press"), fault);
    }

    @Test
    void anInputThatWasOpenLinksToWhatTheSheetMakes() throws Exception {
        history.apply(LABEL, edits -> edits.set(edits.addLine("p1", EntryType.INPUT, "veneer"), Field.AMOUNT, "2"));
        assertClose(
                10 + 2 * 6,
                importing("Lathe,product,veneer,1,kg\nLathe,emission,CO2,6,kg").footprint());
    }

    @Test
    void aParameterInAnotherUnitIsNotTakenForTheStudys() throws Exception {
        Inventory sheet = sheet(",parameter,ef,4,t\nAssembly,emission,CO2,ef,kg");
        Refusal refusal = assertThrows(
                Refusal.class, () -> history.apply(LABEL, edits -> SheetImport.apply(edits, sheet, Map.of(), "p1")));
        assertTrue(refusal.getMessage().contains("is 4 t in what is added and 4 in"), refusal.getMessage());
    }

    @Test
    void pastedCellsAndLinesOfAnotherStudyLinkToo() throws Exception {
        history.apply(
                LABEL,
                edits -> Grid.parse("input\tglue\t2\tkg")
                        .paste(edits, List.of(), List.of(Cell.TYPE, Cell.NAME, Cell.AMOUNT, Cell.UNIT), "p1"));
        assertClose(16, result().footprint());
        Inventory other = read("P,product,stool,1,piece\nP,material,board,3,kg\nQ,product,board,1,kg");
        history.apply(
                LABEL,
                edits -> Clip.copy(StudyMaker.of(other), other, List.of("e2")).paste(edits, "p1"));
        assertClose(22, result().footprint());
    }

    @Test
    void aDownstreamRowLinksAndItsFreightIsDistribution() throws Exception {
        String rows = "Van,downstream,desk,1,piece\nVan,transport,road,50,t*km,factor=0.1";
        Result result = importing(rows);
        assertClose(5, stage(result, Stage.DISTRIBUTION));
        assertClose(0, stage(result, Stage.INBOUND));
        assertFalse(rules(result).contains("downstream.stage"));
        assertEquals(
                List.of("downstream.stage in row 2"),
                SheetImport.notices(sheet(rows)).stream()
                        .map(notice ->
                                notice.rule() + " in row " + notice.place().row())
                        .toList());
    }

    @Test
    void aStoredDownstreamProcessWithNoStageKeepsItsResultButItsCopyIsNew() throws Exception {
        importing("Van,downstream,desk,1,piece\nVan,transport,road,50,t*km,factor=0.1");
        UnitProcess van = study.getSystem().getProcesses().get(3);
        Fields.set(van, Field.STAGE, "", id -> null);
        Result stored = CALCULATOR.calculate(read("old.lca", StudyFile.bytes(study)), Request.AS_STUDIED);
        assertClose(5, stage(stored, Stage.INBOUND));
        assertTrue(rules(stored).contains("downstream.stage"));
        Path file = Files.write(folder.resolve("old.lca"), StudyFile.bytes(study));
        Commands.succeed("export", file, "--to", "sheet", "-o", folder.resolve("again.csv"));
        byte[] exported = Files.readAllBytes(folder.resolve("again.csv"));
        assertClose(
                5,
                stage(
                        CALCULATOR.calculate(read("again.csv", exported), new Request(ISO, "desk", "", "")),
                        Stage.INBOUND));

        history.apply(
                LABEL,
                edits -> Clip.copy(study, history.snapshot(), List.of(van.getId()))
                        .paste(edits, ""));
        assertClose(5, stage(result(), Stage.DISTRIBUTION));
        assertClose(5, stage(result(), Stage.INBOUND));
    }

    @Test
    void aDrawnOrTypedDownstreamProcessIsInDistributionUntilItStatesAnother() throws Exception {
        var edits = new Edits(study);
        String drawn = edits.addProcess(EntryType.DOWNSTREAM, "Van", Stage.PRODUCTION);
        String typed = Grid.parse("Ship\tdownstream")
                .paste(
                        edits,
                        List.of(),
                        List.of(Cell.PROCESS, Cell.TYPE, Cell.NAME, Cell.AMOUNT, Cell.UNIT, Cell.FACTOR),
                        "")
                .get(0);
        String cleared = edits.addProcess(EntryType.DOWNSTREAM, "Care", Stage.USE);
        assertEquals("use", Fields.get(edits.process(cleared), Field.STAGE));
        edits.set(cleared, Field.STAGE, "");
        for (String id : List.of(drawn, typed, cleared)) {
            assertEquals("distribution", Fields.get(edits.process(id), Field.STAGE));
        }
    }
}
