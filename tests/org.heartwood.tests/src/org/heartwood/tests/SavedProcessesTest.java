package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.result.FactorRank;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.edit.session.OwnFactor;
import org.heartwood.edit.session.ProcessLibrary;
import org.heartwood.edit.session.Session;
import org.heartwood.runtime.SavedProcesses;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A frame takes 2 kg of tube, each with 1.5 kg of steel at 2, and 1 kg of paint from a process outside its group. */
class SavedProcessesTest {
    private static final String CHAIR = """
            ,parameter,loss,1.5,
            ,parameter,unused,7,
            Assembly,product,chair,1,piece
            Assembly,material,frame,1,piece,provider=frame
            Assembly,material,film,1,kg,factor=tw-moenv:pp
            Welding,product,frame,1,piece,group=Plant > Metal
            Welding,material,tube,2,kg,provider=tube
            Welding,material,paint,1,kg,provider=paint
            Drawing,product,tube,1,kg,group=Plant > Metal
            Drawing,material,steel,loss,kg,factor=my:saved-steel
            Mixing,product,paint,1,kg
            Mixing,emission,CO2,9,kg
            """;
    private static final String TABLE = """
            Joinery,product,table,1,piece
            Joinery,input,frame,3,piece
            Joinery,material,coat,1,kg,provider=paint
            Paint shop,product,paint,1,kg
            Paint shop,emission,CO2,4,kg
            """;

    @TempDir
    Path folder;

    private final HeadlessWindow window = new HeadlessWindow();

    @AfterEach
    void emptyTheLibrary() throws Exception {
        window.close();
        SavedProcesses saved = Sheets.installation().savedProcesses();
        for (Inventory each : saved.all(new ArrayList<>())) {
            saved.remove(each.study().name());
        }
    }

    private Session open(String name, String rows) throws Exception {
        return window.open(Files.writeString(folder.resolve(name), Sheets.csv(rows)));
    }

    private static List<String> groups(Inventory study) {
        return study.processes().stream()
                .map(process -> process.entry().get(Field.GROUP))
                .toList();
    }

    @Test
    void aGroupIsInsertedWholeAsOneStepAfterItsFactorIsGone() throws Exception {
        assertTrue(new OwnFactor(
                        Optional.empty(),
                        "",
                        "saved steel",
                        Category.MATERIAL,
                        "2",
                        "kgCO2e/kg",
                        Provenance.Kind.LIFE_CYCLE,
                        "Mill",
                        "2025",
                        "CN")
                .store(window.workspace));
        Session chair = open("chair.csv", CHAIR);
        chair.select(List.of(
                chair.study().getSystem().getProcesses().get(1).getGroup().getId()));
        boolean stored = new ProcessLibrary(chair).save("Frame");
        OwnFactor.remove(
                window.workspace,
                window.workspace
                        .catalog()
                        .library("my")
                        .orElseThrow()
                        .matching("saved-steel")
                        .get(0));
        assertTrue(stored, window.told.toString());

        Session table = open("table.csv", TABLE);
        var library = new ProcessLibrary(table);
        Inventory saved = library.all().get(0);
        assertEquals(
                List.of("loss"), saved.parameters().stream().map(Entry::name).toList());
        assertTrue(saved.pins().stream().noneMatch(pin -> pin.factor().library().equals("tw-moenv")));
        assertTrue(library.insert(saved));
        assertClose(4 + 3 * (2 * 1.5 * 2 + 4), window.footprint(table));
        // A factor that the user has typed is no official datum.
        assertEquals(
                Map.of(FactorRank.UNSTATED, 18.0), table.result().orElseThrow().byRank());
        assertTrue(library.insert(saved));
        assertEquals(List.of("", "", "Metal", "Metal", "Metal 2", "Metal 2"), groups(table.snapshot()));
        table.undo();
        table.undo();
        assertEquals(2, table.snapshot().processes().size());
        assertEquals(List.of(), table.snapshot().parameters());
    }

    @Test
    void theReceivingStudysParameterStandsForOneOfItsName() throws Exception {
        Session mill = open("mill.csv", """
                ,parameter,grid,0.6,
                Mill,product,boards,1,kg
                Mill,electricity,power,10,kWh,factor=grid
                """);
        mill.select(List.of(mill.snapshot().processes().get(0).id()));
        assertTrue(new ProcessLibrary(mill).save("Mill"), window.told.toString());
        Session shelf = open("shelf.csv", """
                ,parameter,grid,0.5,
                Shop,product,shelf,1,piece
                Shop,input,boards,1,kg
                """);
        var library = new ProcessLibrary(shelf);
        assertTrue(library.insert(library.all().get(0)));
        Commands.assertHolds(shelf.notice(), "this study’s values", "“grid” (saved as 0.6)");
        assertClose(5, window.footprint(shelf));
    }

    /** The mill emits 5, and its 2 kg of bark displace pellets: at 0.5 in its own study, and at 2 in the other. */
    @ParameterizedTest
    @ValueSource(strings = {"pellets", "Press"})
    void aCreditIsLinkedAgainByWhatItDisplaces(String displaced) throws Exception {
        Session mill = open("mill.csv", """
                Mill,product,boards,1,kg
                Mill,product,bark,2,kg,displaces=%s
                Mill,emission,CO2,5,kg
                Press,product,pellets,1,kg
                Press,emission,CO2,0.5,kg
                """.formatted(displaced));
        mill.select(List.of(mill.snapshot().processes().get(0).id()));
        assertTrue(new ProcessLibrary(mill).save("Mill"), window.told.toString());

        Session shelf = open("shelf.csv", """
                Shop,product,shelf,1,piece
                Shop,input,boards,1,kg
                Shop,material,pellets,1,kg,provider=pellets
                Shop,material,bark,1,kg,provider=bark
                Press,product,pellets,1,kg
                Press,emission,CO2,2,kg
                Forest,product,bark,1,kg
                Forest,emission,CO2,30,kg
                """);
        var library = new ProcessLibrary(shelf);
        assertTrue(library.insert(library.all().get(0)));
        assertClose(2 + 30 + 5 - 2 * 2, window.footprint(shelf));
    }

    @Test
    void theCommandsListRenameAndRemove() throws Exception {
        Session chair = open("chair.csv", CHAIR);
        chair.select(List.of(chair.snapshot().processes().get(2).id()));
        var library = new ProcessLibrary(chair);
        assertTrue(library.save("Tube") && library.save("Rod"));
        assertHolds(succeed("library", "process", "rename", "tube", "钢管").out(), "Renamed", "钢管");
        assertRefused(run("library", "process", "rename", "Rod", "钢管"), "already has");
        assertRefused(run("library", "process", "rename", "Rod", " "), "needs a name");
        assertRefused(run("library", "process", "remove", "Tube"), "no process named “Tube”");
        assertRefused(run("library", "process"), "library process");
        assertHolds(succeed("library", "process", "list").out(), "Rod", "钢管", "Drawing");
        succeed("library", "process", "remove", "Rod");
        assertEquals(
                "name,processes\n钢管,Drawing\n",
                succeed("library", "process", "list", "--format", "csv").out());
    }

    @Test
    void processesWithNoCommonProductKeepAllTheirFactors() throws Exception {
        Session two = open("two.csv", """
                A,product,cap,1,kg
                A,material,resin,1,kg,factor=tw-moenv:pp
                B,product,lid,1,kg
                B,emission,CH4,1,kg
                """);
        two.select(two.snapshot().processes().stream().map(ProcessEntry::id).toList());
        var library = new ProcessLibrary(two);
        assertTrue(library.save("Both"), window.told.toString());
        List<Pin> pins = library.all().get(0).pins();
        assertTrue(pins.stream().anyMatch(pin -> pin.factor().reference().equals("tw-moenv:pp")));
        assertTrue(pins.stream()
                .anyMatch(pin ->
                        pin.lookup().role() == Category.GAS && pin.factor().value() > 20));
    }

    @Test
    void aSavedProcessIsRenamedAndRemovedAndNeverOverwritten() throws Exception {
        Session chair = open("chair.csv", CHAIR);
        var library = new ProcessLibrary(chair);
        chair.select(List.of(chair.snapshot().processes().get(2).id()));
        assertTrue(library.save("Tube") && library.save("拉管 / 2"));
        assertEquals(List.of(""), groups(library.all().get(0)));
        assertFalse(library.save("tube"));
        assertFalse(library.rename("拉管 / 2", "Tube"));
        assertFalse(library.rename("Tube", " "));
        assertTrue(window.told.get(0).contains("already has"));
        assertTrue(library.rename("Tube", "TUBE") && library.rename("拉管 / 2", "Pipe"));
        assertEquals(
                List.of("Pipe", "TUBE"),
                library.all().stream().map(each -> each.study().name()).toList());
        assertTrue(library.remove("Pipe"));
        assertEquals(1, library.all().size());

        Session other = open("other.csv", ",parameter,loss,3,g\n" + TABLE);
        assertFalse(new ProcessLibrary(other).insert(library.all().get(0)));
        assertTrue(other.notice().contains("loss"), other.notice());
    }
}
