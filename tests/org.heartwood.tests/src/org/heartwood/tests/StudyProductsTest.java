package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.display.Origins;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.SourceStudy;
import org.heartwood.core.result.FactorRank;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.edit.session.Repinning;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.StudyFactors;
import org.heartwood.library.StudyProduct;
import org.heartwood.library.StudyProducts;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 2 kg of board release 6 kg of CO2 and 0.5 kg of SO2, whose factor is 1 in TRACI's acidification. A desk takes 4 kg. */
class StudyProductsTest {
    private static final StudyProducts PRODUCTS = Sheets.installation().studyProducts();
    private static final String BOARD = """
            Mill,product,board,2,kg
            Mill,emission,CO2,6,kg
            Mill,emission,Sulfur dioxide,0.5,kg,compartment=air
            """;
    private static final String DESK = """
            Assembly,product,desk,1,piece
            Assembly,material,top,4000,g,factor=my-studies:board
            """;

    @TempDir
    Path folder;

    @AfterEach
    void emptyTheLibrary() throws Exception {
        for (StudyProduct product : PRODUCTS.all(new ArrayList<>())) {
            PRODUCTS.remove(product.factor().reference());
        }
    }

    private static Catalog catalog() {
        return Sheets.installation().catalog();
    }

    private Path save(String name, String rows, String product, String per) throws Exception {
        var calculator = new Calculator(catalog());
        Inventory study = calculator.pinned(
                calculator.scoped(Sheets.read(rows), new Request(ISO, product, per, "", "traci-2.1", "")));
        Studies.save(StudyMaker.of(study), folder.resolve(name));
        return folder.resolve(name);
    }

    private static Factor add(Path file) throws Exception {
        return PRODUCTS.add(catalog(), file, Request.AS_STUDIED, Progress.NONE).factor();
    }

    private static double acidification(Inventory study) throws Exception {
        Assessment found = Sheets.CALCULATOR.assess(study, Request.AS_STUDIED);
        return found.score(found.method().indicator("acidification").orElseThrow())
                .value()
                .orElseThrow();
    }

    @Test
    void thePinHoldsWithoutItsSource() throws Exception {
        Path board = save("board.lca", BOARD, "board", "10 kg");
        Factor factor = add(board);
        assertClose(3, factor.value());
        String source = factor.provenance().source().en();
        assertTrue(source.matches("Study board.lca, under ISO 14067.*; boundary: .+; calculated on \\d{4}-.*"), source);
        Inventory desk = Studies.read(save("desk.lca", DESK, "desk", "1 piece"));
        Factor pinned = StudyProducts.among(desk.pins()).get(0);
        assertEquals(Optional.empty(), PRODUCTS.notice(pinned));

        Path moved = Files.move(board, folder.resolve("moved.lca"));
        assertEquals(StudyProducts.State.GONE, PRODUCTS.state(pinned));
        add(moved);
        assertEquals(StudyProducts.State.CURRENT, PRODUCTS.state(pinned));
        PRODUCTS.remove("board");
        assertEquals(StudyProducts.State.UNKNOWN, PRODUCTS.state(pinned));
        assertClose(
                12,
                Sheets.complete(Sheets.CALCULATOR.calculate(desk, Request.AS_STUDIED))
                        .footprint());
        assertClose(1, acidification(desk));
    }

    /** A kg of board holds 11/6 kg of CO2. Making it releases 0.5 kg of biogenic CO2, and methane of 0.27 kgCO2e. */
    private static final String WOODEN = """
            Mill,product,board,2,kg
            Mill,material,logs,3,kg,factor=1
            Mill,emission,boiler,1,kg,factor=co2-biogenic
            Mill,emission,heap,0.02,kg,factor=ch4-biogenic
            Mill,storage,wood,2,kg,carbon fraction=0.5
            """;

    /** The 4 kg of board hold 22/3 kg of CO2, and 1 kg of offcuts a quarter of that. A stock of the desk's own counts once. */
    @ParameterizedTest
    @CsvSource({
        "'', 4",
        "'Assembly,waste,wood offcuts,1,kg,factor=0.01', 3",
        "'Assembly,storage,wood,3,kg,carbon fraction=0.5', 3"
    })
    void theBiogenicFiguresAreCarriedAndPinned(String row, double kilogramsKept) throws Exception {
        add(save("board.lca", WOODEN, "board", "10 kg"));
        Inventory desk = Studies.read(save("desk.lca", DESK + row, "desk", "1 piece"));
        PRODUCTS.remove("board");
        var origins = new Origins(Sheets.CALCULATOR.calculate(desk, Request.AS_STUDIED), catalog());
        assertClose(2, origins.value(Origins.Part.BIOGENIC_CO2).orElseThrow());
        assertClose(
                -2 - kilogramsKept * 11 / 6,
                origins.value(Origins.Part.BIOGENIC_REMOVALS).orElseThrow());
        assertClose(22.0 / 3, origins.value(Origins.Part.FROM_STUDIES).orElseThrow());
        assertClose(1.08, origins.value(Origins.Part.BIOGENIC_OTHER).orElseThrow());
    }

    /** A kg of board emits 3 kg of CO2 and 0.27 of methane, and its bark earns a credit of 1. */
    @Test
    void theCreditsOfTheSourceStayCreditsAndItIsNoOfficialDatum() throws Exception {
        Factor factor = add(save("board.lca", BOARD + """
                Mill,emission,heap,0.02,kg,factor=ch4-biogenic
                Mill,product,bark,4,kg,displaces=0.5
                """, "board", "10 kg"));
        assertHolds(factor.provenance().caution().en(), "net of credits of 10 kgCO2e per 10 kg");
        Path desk = save("desk.lca", DESK, "desk", "1 piece");
        PRODUCTS.remove("board");
        var result = Sheets.CALCULATOR.calculate(Studies.read(desk), Request.AS_STUDIED);
        assertClose(9.08, result.footprint());
        assertClose(4, result.figures().credits());
        var origins = new Origins(result, catalog());
        assertClose(12, origins.value(Origins.Part.FOSSIL).orElseThrow());
        assertClose(1.08, origins.value(Origins.Part.BIOGENIC_OTHER).orElseThrow());
        assertEquals(Set.of(FactorRank.OWN_STUDY), result.byRank().keySet());
        assertHolds(Printed.of(desk, folder).text(), "Another study by the preparer", "net of credits of 10");
    }

    /** Burning a kg of board releases all that it holds, and 0.1 kg of fossil CO2. */
    @Test
    void aBoundaryPastTheGateIsCarriedDownAChain() throws Exception {
        add(save("board.lca", WOODEN + """
                Burn,downstream,board,6,kg,stage=end-of-life
                Burn,emission,fire,11,kg,factor=co2-biogenic
                Burn,emission,CO2,0.6,kg
                """, "board", "1 kg"));
        Path desk = save("desk.lca", DESK, "desk", "1 piece");
        SourceStudy handedOn = add(desk).provenance().study().orElseThrow();
        assertClose(2 + 22.0 / 3, handedOn.biogenicCo2().orElseThrow());
        assertClose(-2 - 22.0 / 3, handedOn.removals().orElseThrow());
        assertTrue(handedOn.stages().contains(Stage.END_OF_LIFE));
        var exported = succeed("export", desk, "--to", "openlca", "-o", folder.resolve("desk.zip"));
        assertHolds(exported.out() + exported.err(), "Biogenic CO2 that no line lists");
        assertHolds(
                Printed.of(desk, folder).text().replaceAll("\\s+", " "),
                "Cradle to gate, and for some inputs later stages too",
                "Carbon stock in the products of other studies");
    }

    @Test
    void theCommandsAddListUpdateAndRemove() throws Exception {
        Path board = save("board.lca", BOARD, "board", "1 kg");
        JsonNode added = succeed("library", "study", "add", board, "--format", "json")
                .json()
                .get(0);
        assertEquals("my-studies:board", added.get("reference").asText());
        assertClose(3, added.get("value").asDouble());
        Path desk = save("desk.lca", DESK, "desk", "1 piece");
        assertHolds(succeed("library", "study", "list").out(), "my-studies:board", "unchanged");
        assertHolds(succeed("library", "study", "update", desk).out(), "nothing to update");

        save("board.lca", BOARD.replace("board,2", "board,4"), "board", "1 kg");
        assertEquals(
                "changed",
                succeed("library", "study", "list", "--format", "json")
                        .json()
                        .at("/0/state")
                        .asText());
        JsonNode change = succeed("library", "study", "update", desk, "--format", "json")
                .json()
                .get(0);
        assertClose(3, change.get("before").asDouble());
        assertClose(1.5, change.get("after").asDouble());

        succeed("library", "study", "remove", "board");
        assertEquals(
                0,
                succeed("library", "study", "list", "--format", "json").json().size());
        assertClose(
                6,
                Sheets.CALCULATOR
                        .calculate(Studies.read(desk), Request.AS_STUDIED)
                        .footprint());
        assertClose(0.5, acidification(Studies.read(desk)));

        assertRefused(run("library", "study", "remove", "board"), "not among the products");
        assertRefused(run("library", "study", "add", folder.resolve("absent.lca")), "absent.lca");
        assertRefused(run("library", "study", "add", board, "--product", "plank"), "plank");
        assertRefused(run("library", "study"), "library study");
    }

    @Test
    void aChangedSourceIsNoticedAndTakenOnRequest() throws Exception {
        add(save("board.lca", BOARD, "board", "1 kg"));
        Path desk = save("desk.lca", DESK, "desk", "1 piece");
        save("board.lca", BOARD.replace("board,2", "board,4"), "board", "1 kg");
        try (var window = new HeadlessWindow()) {
            Session session = window.open(desk);
            List<Message> said = new ArrayList<>();
            StudyFactors.check(session, (notices, updatable) -> said.addAll(notices));
            assertClose(12, window.footprint(session));
            assertTrue(said.get(0).in(Locale.ENGLISH).contains("“board” has changed"));

            window.answers.add(true);
            Repinning.update(session);
            assertClose(6, window.footprint(session));
            assertClose(0.5, acidification(session.snapshot()));
            assertEquals(
                    Optional.empty(),
                    PRODUCTS.notice(
                            StudyProducts.among(session.snapshot().pins()).get(0)));
            session.undo();
            assertClose(12, window.footprint(session));
        }
    }

    @Test
    void namesakesAreKeptApartAndUnsoundStudiesAreRefused() throws Exception {
        Path board = save("board.lca", BOARD, "board", "1 kg");
        assertEquals("board", add(board).id());
        assertEquals("board-2", add(save("other.lca", BOARD, "board", "1 kg")).id());
        assertEquals("board", add(board).id());
        save("board.lca", BOARD + "Mill,material,offcuts,1,kg,factor=my-studies:board", "board", "1 kg");
        assertTrue(refusal(board).contains("its own products"));
        save("board.lca", BOARD + "Mill,material,glue,1,kg,factor=no-such", "board", "1 kg");
        assertTrue(refusal(board).contains("cannot be calculated whole"));
    }

    private static String refusal(Path file) {
        return assertThrows(InputException.class, () -> add(file)).text().in(Locale.ENGLISH);
    }
}
