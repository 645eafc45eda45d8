package org.heartwood.tests;

import static org.heartwood.tests.HeadlessWindow.id;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.Importer;
import org.heartwood.core.Request;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Exporting;
import org.heartwood.edit.session.Importing;
import org.heartwood.edit.session.Opening;
import org.heartwood.edit.session.Saving;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.User;
import org.heartwood.edit.session.Workspace;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opening, saving, recovering, importing and exporting, as the window does them. */
class SessionFilesTest {
    private final HeadlessWindow window = new HeadlessWindow();
    private final Workspace workspace = window.workspace;

    @TempDir
    Path folder;

    @AfterEach
    void close() throws Exception {
        window.close();
    }

    private Session desk() throws IOException {
        return window.open(Files.writeString(folder.resolve("desk.csv"), HeadlessWindow.DESK));
    }

    private Path chair() throws IOException {
        return Files.copy(Sheets.CHECKOUT.resolve("examples/chair.lca"), folder.resolve("chair.lca"));
    }

    private static void rename(Session session, String name) {
        session.set(session.study().getId(), Field.NAME, name);
    }

    @Test
    void aSheetAsksForItsStandardAndIsSavedWhereTheUserSays() throws Exception {
        Path sheet = Files.writeString(folder.resolve("desk.csv"), HeadlessWindow.DESK);
        Path file = folder.resolve("desk.lca");
        window.answers.addAll(List.of(false, Sheets.ISO, false, file));
        assertEquals(Optional.empty(), Opening.open(workspace, sheet, ""));
        Session session = Opening.open(workspace, sheet, "").orElseThrow();
        assertFalse(Saving.save(session));
        assertTrue(Saving.isNeeded(session));
        assertTrue(Saving.save(session));
        assertFalse(Saving.isNeeded(session));
        assertEquals(
                15,
                Sheets.CALCULATOR
                        .calculate(Studies.read(file), Request.AS_STUDIED)
                        .footprint());
        assertSame(session, window.open(file));
        assertEquals(file, Sheets.installation().settings().recent().get(0));
    }

    @Test
    void whatCannotBeReadIsNamedAndOpensNothing() throws Exception {
        Opening.open(workspace, Files.writeString(folder.resolve("bad.lca"), "no XML"), "");
        Opening.open(
                workspace,
                Files.writeString(folder.resolve("bad.csv"), HeadlessWindow.DESK + "Assembly,nonsense,x,1,kg,\n"),
                Sheets.ISO);
        assertEquals(List.of(), workspace.sessions());
        assertTrue(
                window.told.get(0).contains("bad.lca") && window.told.get(1).contains("nonsense"),
                window.told::toString);
    }

    @Test
    void aFileThatHasChangedOnDiskIsNotOverwrittenUnasked() throws Exception {
        Path file = chair();
        Session session = window.open(file);
        rename(session, "first");
        assertTrue(Saving.save(session));
        assertEquals("first", Studies.read(file).study().name());
        String theirs = Files.readString(file).replace("\"first\"", "\"theirs\"");
        Files.writeString(file, theirs);
        rename(session, "mine");
        window.answers.addAll(List.of(User.Conflict.CANCEL, User.Conflict.OVERWRITE));
        assertFalse(Saving.save(session));
        assertEquals(theirs, Files.readString(file));
        assertTrue(Saving.save(session));
        assertFalse(session.isDirty());
        assertEquals(
                List.of("mine", theirs),
                List.of(Studies.read(file).study().name(), Files.readString(folder.resolve("chair.lca.bak"))));
    }

    @Test
    void aStudyThatIsOpenElsewhereSaysSo() throws Exception {
        Path file = chair();
        try (var other = new HeadlessWindow()) {
            assertEquals("", other.open(file).notice());
            assertTrue(window.open(file).notice().startsWith("This study is open in another Heartwood window too."));
        }
    }

    @Test
    void aStudyWhoseStandardIsMissingSavesWhole() throws Exception {
        String text = Files.readString(Sheets.CHECKOUT.resolve("tests/cases/wardrobe.lca"))
                .replace("standard=\"gbt-46486\"", "standard=\"absent-1\"");
        Path file = Files.writeString(folder.resolve("s.lca"), text);
        Session session = window.open(file);
        rename(session, "kept");
        assertTrue(Saving.save(session));
        assertEquals(text.replace("Wardrobe (illustrative)", "kept"), Files.readString(file));
    }

    @Test
    void noSaveOrExportDestroysAFile() throws Exception {
        Session session = desk();
        assertTrue(Saving.save(session, Files.writeString(folder.resolve("desk.lca"), "another study")));
        assertEquals("another study", Files.readString(folder.resolve("desk.lca.bak")));
        assertTrue(session.notice().contains("desk.lca.bak"));
        window.answers.add(folder.resolve("desk.csv"));
        Exporting.export(session, "sheet", Sheets.installation().exporters().get("sheet"));
        assertEquals(HeadlessWindow.DESK, Files.readString(folder.resolve("desk.csv.bak")));
        assertTrue(session.notice().contains("desk.csv.bak"));
        assertEquals(
                15,
                Sheets.CALCULATOR
                        .calculate(Sheets.CATALOG.read(folder.resolve("desk.csv")), Request.under(Sheets.ISO))
                        .footprint());
    }

    @Test
    void aCancelledExportStopsAtOnceAndWritesNothing() throws Exception {
        Session session = desk();
        window.answers.add(folder.resolve("out.csv"));
        window.cancelAt = 3;
        Exporting.export(session, "sheet", Sheets.installation().exporters().get("sheet"));
        assertEquals(3, window.checks);
        assertFalse(Files.exists(folder.resolve("out.csv")));
        assertEquals(List.of(), window.told);
    }

    @Test
    void aSheetIsImportedAsOneStepAndItsHeadingsAreRemembered() throws Exception {
        Session session = desk();
        Path bill = Files.writeString(
                folder.resolve("bill.csv"), "Piece name,Qty/each,unit,factor\nlegs,2,kg,3\nrail,1,kg,4\n");
        var mapping = new Importer.Mapping(
                Map.of("Piece name", "name", "Qty/each", "amount"), Optional.of(EntryType.MATERIAL));
        assertTrue(
                Importing.apply(session, Importing.read(session, bill, mapping).orElseThrow(), Map.of()));
        assertEquals(15 + 6 + 4, window.footprint(session));
        session.undo();
        assertEquals(15, window.footprint(session));
        assertEquals(
                List.of("name", "amount", "unit", "factor"),
                Importing.preview(workspace, bill).orElseThrow().meanings());
    }

    @Test
    void unsavedWorkIsRecoveredOnceItsWindowHasGone() throws Exception {
        Session session = desk();
        session.set(id(session, "top"), Field.AMOUNT, "6");
        window.letTimePass();
        try (var next = new HeadlessWindow()) {
            assertEquals(List.of(), Opening.recover(next.workspace));
            session.close();
            Session recovered = Opening.recover(next.workspace).get(0);
            assertEquals(20, next.footprint(recovered));
            assertTrue(recovered.isDirty());
        }
        assertEquals(List.of(), Opening.recover(workspace));
    }

    @Test
    void cancellingTheQuestionAboutOneStudyDiscardsNoOther() throws Exception {
        List<Session> both = List.of(desk(), window.open(chair()));
        both.forEach(session -> rename(session, "changed"));
        window.answers.addAll(List.of(User.Unsaved.DISCARD, User.Unsaved.CANCEL));
        assertFalse(Saving.mayQuit(workspace, Optional.empty()));
        assertTrue(both.stream().allMatch(Session::isDirty));
    }

    @Test
    void theOpenStudiesComeBackWithTheFrontOneLast() throws Exception {
        Path front = chair();
        Path behind = Files.copy(front, folder.resolve("behind.lca"));
        Path gone = Files.copy(front, folder.resolve("gone.lca"));
        Stream.of(front, behind, gone).forEach(window::open);
        desk();
        assertTrue(Saving.mayQuit(workspace, workspace.sessionOf(front)));
        window.close();
        Files.delete(gone);
        assertEquals(
                List.of(behind, front),
                Opening.resume(workspace).stream()
                        .map(session -> session.storage().file().orElseThrow())
                        .toList());
        assertEquals(List.of(), window.told);
    }
}
