package org.heartwood.tests;

import static org.heartwood.tests.Drawings.assertFramed;
import static org.heartwood.tests.Drawings.assertSound;
import static org.heartwood.tests.Drawings.draw;
import static org.heartwood.tests.Drawings.laidOut;
import static org.heartwood.tests.Drawings.node;
import static org.heartwood.tests.Drawings.unplaced;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.attempt;
import static org.heartwood.tests.Sheets.calc;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.result.Result;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Positions.Group;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.graphics.Box;
import org.junit.jupiter.api.Test;

/** Frames and folded boxes. */
class DiagramGroupsTest {
    /** Saw > Store > Press > Pack, which emit 1, 2, 4 and 8. Pack takes half of what Store holds. */
    private static final String LINE = """
            Pack,product,pack,1,kg
            Pack,input,panel,1,kg
            Pack,input,stock,1,kg
            Pack,emission,CO2,8,kg
            Press,product,panel,1,kg,group=Shop
            Press,input,stock,1,kg
            Press,emission,CO2,4,kg
            Store,product,stock,2,kg
            Store,input,board,1,kg
            Store,emission,CO2,2,kg
            Saw,product,board,1,kg,group=Shop
            Saw,emission,CO2,1,kg""";

    private static Positions folded(Positions positions, Predicate<Group> which) {
        return positions.withGroups(positions.groups().stream()
                .map(group -> new Group(group.id(), group.name(), group.parent(), group.processes(), which.test(group)))
                .toList());
    }

    private static Scene cumulative(Result result, Positions positions) {
        return draw(result, positions.withView(positions.view().with(Positions.Burden.CUMULATIVE)));
    }

    @Test
    void whatLeavesAGroupAndComesBackCountsOnce() throws Exception {
        Result result = calc(ISO, LINE);
        // Its own 1 + 4, and half of Store's 2.
        assertEquals(
                "Σ 6.00",
                node(cumulative(result, folded(unplaced(result), group -> true)), "Shop")
                        .face()
                        .value());
    }

    @Test
    void soDoesWhatGoesRoundALoop() throws Exception {
        Result result = calc(ISO, LINE + "\nSaw,input,stock,1,kg");
        // Store makes 4 kg in two runs, and so Saw runs twice. Of Store's own 4, three quarters go to the group, whose
        // own are 2 + 4.
        assertEquals(
                "Σ 9.00",
                node(cumulative(result, folded(unplaced(result), group -> true)), "Shop")
                        .face()
                        .value());
    }

    @Test
    void aSumLacksWhatALineUpstreamLacks() throws Exception {
        Result result = attempt(ISO, LINE + "\nStore,material,wax,1,kg");
        Scene scene = cumulative(result, Positions.NONE);
        assertEquals(
                List.of("Σ 1.00", "Σ 3.00 + ?", "Σ 5.50 + ?"),
                Stream.of("Saw", "Store", "Press")
                        .map(title -> node(scene, title).face().value())
                        .toList());
    }

    @Test
    void whatIsDrawnThroughAnAllocationThatFailsIsNotKnown() throws Exception {
        Scene scene = draw(attempt(ISO, LINE + "\nStore,product,offcuts,1,piece"), Positions.NONE);
        assertEquals("? kg", Drawings.edge(scene, "Saw", "Store").label().amount());
    }

    @Test
    void aFoldedGroupShowsItsMaterialsApartAndKeepsACoProductThatNoOneDraws() throws Exception {
        Result result = calc(ISO, """
                Furnace,product,alloy,971,kg,group=Cast house
                Furnace,product,dross,29,kg
                Furnace,emission,CO2,100,kg
                Furnace,material,ingot,850,kg,factor=1
                Furnace,material,flux,50,kg,factor=1
                Caster,product,billet,1,kg,group=Cast house
                Caster,input,alloy,1,kg""");
        Scene.Face group = node(draw(result, folded(unplaced(result), each -> true)), "Cast house")
                .face();
        assertEquals("1.00", group.value());
        assertEquals(
                List.of("ingot 0.850", "1 more 0.050"),
                group.tags().stream()
                        .map(tag -> tag.name() + " " + tag.amount())
                        .toList());
        // 29 kg come with 971 of alloy.
        assertEquals(
                List.of("billet ", "dross 29.9 g, 2.9%"),
                group.ports().stream()
                        .map(port -> port.name() + " " + port.amount())
                        .toList());
        assertEquals(
                List.of("97.1%", "29.9 g, 2.9%"),
                node(draw(result, unplaced(result)), "Furnace").face().ports().stream()
                        .map(Scene.Port::amount)
                        .toList());
    }

    @Test
    void aGroupOfOneProcessWithItsNameHasNoFrameAndStillFolds() throws Exception {
        Result result = calc(ISO, """
                Chair,product,chair,1,piece
                Chair,input,seat,1,piece
                Seat,product,seat,1,piece,group=Seat
                Seat,input,cushion,1,piece
                Cushion,product,cushion,1,piece,group=Seat > Cushion
                Cushion,material,foam,2,kg,factor=3""");
        Scene scene = draw(result, laidOut(result, unplaced(result)));
        assertFramed(scene, "chair");
        assertEquals(
                List.of("Seat"), scene.frames().stream().map(Scene.Frame::name).toList());
        Node cushion =
                node(draw(result, folded(unplaced(result), group -> group.name().equals("Cushion"))), "Cushion");
        assertEquals(
                List.of(Scene.Kind.GROUP, "6.00"),
                List.of(cushion.kind(), cushion.face().value()));
    }

    private static Positions placed(Result result, Map<String, Box> byTitle) {
        Scene scene = draw(result, Positions.NONE);
        Map<Key, Box> places = new HashMap<>();
        byTitle.forEach((title, box) -> places.put(node(scene, title).key(), box));
        return unplaced(result).withPlaces(places);
    }

    private static Box at(int x, int y) {
        return new Box(x, y, 0, 0);
    }

    @Test
    void boxesGiveWayToANewFrame() throws Exception {
        Result result = calc(ISO, LINE.replace("panel,1,kg,group=Shop", "panel,1,kg,group=Shop > Cell"));
        Scene scene = draw(
                result,
                placed(
                        result,
                        Map.of("Saw", at(60, 120), "Press", at(60, 190), "Store", at(60, 260), "Pack", at(400, 120))));
        assertFramed(scene, "nested");
        assertSound(scene, "nested");
        assertEquals(2, scene.frames().size());
    }

    @Test
    void aGroupThatOpensOnOtherBoxesStaysTogether() throws Exception {
        Result result = calc(ISO, LINE);
        Scene scene = draw(
                result,
                placed(
                        result,
                        Map.of(
                                "Saw",
                                at(60, 100),
                                "Press",
                                at(500, 110),
                                "Store",
                                at(280, 105),
                                "Pack",
                                at(500, 105))));
        assertFramed(scene, "opened");
        assertSound(scene, "opened");
        assertEquals(1, scene.frames().size());
        assertEquals(
                10, node(scene, "Press").box().y() - node(scene, "Saw").box().y());
    }
}
