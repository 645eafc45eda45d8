package org.heartwood.tests;

import static org.heartwood.tests.HeadlessWindow.id;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.heartwood.analysis.Contribution;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.ContributionTree;
import org.heartwood.edit.session.FactorSearch;
import org.heartwood.edit.session.LibraryImport;
import org.heartwood.edit.session.OwnFactor;
import org.heartwood.edit.session.Repinning;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Workspace;
import org.heartwood.library.Linking;
import org.heartwood.library.OwnFactors;
import org.heartwood.library.StoredLibrary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The user's factors and databases, as the window changes and searches them. */
class SessionLibrariesTest {
    private static final OwnFactor CORK = cork(Optional.empty(), "2", "kgCO2e/kg", "2025");

    private final HeadlessWindow window = new HeadlessWindow();
    private final Workspace workspace = window.workspace;

    @TempDir
    Path folder;

    @AfterEach
    void close() throws Exception {
        window.close();
        Databases.removeAll();
        workspace
                .readCatalog()
                .library(OwnFactors.ID)
                .ifPresent(own -> own.matching("cork").forEach(cork -> OwnFactor.remove(workspace, cork)));
    }

    private Session desk() throws IOException {
        return window.open(Files.writeString(folder.resolve("desk.csv"), HeadlessWindow.DESK));
    }

    private static OwnFactor cork(Optional<String> id, String value, String unit, String year) {
        return new OwnFactor(
                id, "", "Cork", Category.MATERIAL, value, unit, Provenance.Kind.LIFE_CYCLE, "Supplier", year, "CN");
    }

    /** A kg of board emits 3 kg of CO2, and takes 2 kWh that emit 0.5 kg each. */
    private Optional<StoredLibrary> importBoard() throws IOException {
        Path source = Commands.zip(
                folder.resolve("db.zip"),
                Map.of(
                        "a.spold",
                                Databases.spold(
                                        "mill",
                                        "CN",
                                        "o0|board|1|kg",
                                        "i5|power|2|kWh|grid",
                                        "O4|Carbon dioxide, fossil|3|kg|air"),
                        "b.spold",
                                Databases.spold(
                                        "grid", "CN", "o0|power|1|kWh", "O4|Carbon dioxide, fossil|0.5|kg|air")));
        return new LibraryImport(workspace).read(source, "db", Linking.USUAL, List.of());
    }

    @Test
    void anOwnFactorIsRefusedWithWhatToMend() {
        assertTrue(CORK.store(workspace));
        Optional<String> id = Optional.of("cork");
        assertEquals(
                List.of("Enter a name", "You have a f", "Enter the va", "Write the un", "Enter the so"),
                Stream.of(
                                OwnFactor.BLANK,
                                CORK,
                                cork(id, "2,5", "kgCO2e/kg", "2025"),
                                cork(id, "2", "kWh/kg", "2025"),
                                cork(id, "2", "kgCO2e/kg", "25"))
                        .map(typed -> typed.objection(workspace.catalog())
                                .orElseThrow()
                                .in(Locale.ENGLISH)
                                .substring(0, 12))
                        .toList());
    }

    @Test
    void aFactorInUseStaysUntilItIsUpdatedOnPurpose() throws Exception {
        assertTrue(CORK.store(workspace));
        Session session = desk();
        session.set(id(session, "top"), Field.FACTOR, OwnFactors.ID + ":cork");
        assertEquals(4 * 2 + 5, window.footprint(session));
        assertTrue(cork(Optional.of("cork"), "5", "kgCO2e/kg", "2025").store(workspace));
        assertEquals(13, window.footprint(session));
        window.answers.addAll(List.of(false, true));
        Repinning.update(session);
        assertEquals(13, window.footprint(session));
        Repinning.update(session);
        assertEquals(4 * 5 + 5, window.footprint(session));
        Repinning.update(session);
        assertEquals(List.of("The pinned factors are the same as the libraries'."), window.told);
        session.undo();
        assertEquals(13, window.footprint(session));
    }

    @Test
    void aCancelledImportStopsAtOnceAndStoresNothing() throws Exception {
        window.cancelAt = 3;
        assertEquals(Optional.empty(), importBoard());
        // The two files may be read side by side, and each thread stops at its next check.
        assertTrue(window.checks <= 3 + 2);
        assertEquals(List.of(), new LibraryImport(workspace).installed());
    }

    @Test
    void relinkingGivesALibraryAnotherVersion() throws Exception {
        StoredLibrary first = importBoard().orElseThrow();
        StoredLibrary second =
                new LibraryImport(workspace).relink(first, Linking.USUAL).orElseThrow();
        assertNotEquals(first.about().version(), second.about().version());
        assertEquals(
                second.about().version(),
                workspace.catalog().library("db").orElseThrow().version());
    }

    @Test
    void aSearchRanksTheUsersOwnFirstAndStopsWhenCancelled() {
        assertTrue(CORK.store(workspace));
        assertEquals(
                List.of(OwnFactors.ID, Sheets.TSNR),
                FactorSearch.ranked(workspace, "", Sheets.TSNR, Progress.NONE).factors().stream()
                        .map(Factor::library)
                        .distinct()
                        .limit(2)
                        .toList());
        assertEquals(
                List.of("cork"),
                FactorSearch.completing(workspace, "cork", Category.MATERIAL, "", Progress.NONE).stream()
                        .map(Factor::id)
                        .toList());
        assertEquals(
                List.of(),
                FactorSearch.completing(workspace, OwnFactors.ID + ":cork", Category.MATERIAL, "", Progress.NONE));
        assertThrows(CancellationException.class, () -> FactorSearch.ranked(workspace, "", "", () -> true));
    }

    @Test
    void theTreeOpensIntoADatabaseAndNamesOneThatIsDamaged() throws Exception {
        importBoard();
        Session session = desk();
        session.set(id(session, "top"), Field.FACTOR, "db:mill");
        assertEquals(4 * 4 + 5, window.footprint(session), 1e-9);
        Result result = session.result().orElseThrow();
        ContributionTree closed = ContributionTree.of(workspace, result, Set.of(), Progress.NONE);
        Contribution top = closed.branches().get(closed.roots().get(0)).get(0);
        assertFalse(closed.branches().containsKey(top));
        assertEquals(
                List.of(12.0, 4.0),
                ContributionTree.of(workspace, result, Set.of(top), Progress.NONE).branches().get(top).stream()
                        .map(Contribution::value)
                        .toList());

        Path file = Sheets.installation().folder().path().resolve("libraries/db.hwl");
        Map<String, byte[]> tables = Commands.unzip(file);
        tables.put("factors.csv", new byte[] {'x'});
        Commands.zip(file, tables);
        InputException damage = assertThrows(
                InputException.class, () -> ContributionTree.of(workspace, result, Set.of(top), Progress.NONE));
        assertTrue(damage.getMessage().contains("db.hwl"), damage::getMessage);
    }
}
