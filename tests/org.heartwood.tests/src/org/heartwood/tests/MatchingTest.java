package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.edit.FlowUse;
import org.heartwood.edit.matching.Decision;
import org.heartwood.edit.matching.Row;
import org.heartwood.edit.matching.Weighing;
import org.heartwood.edit.session.Matching;
import org.heartwood.edit.session.Opening;
import org.heartwood.edit.session.Session;
import org.heartwood.model.Flow;
import org.heartwood.model.FlowKind;
import org.heartwood.store.Fields;
import org.heartwood.store.Flows;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A metre of tube weighs π × 23.5 × 1.5 mm² × 7850 kg/m³ = 0.869318 kg, at 2.53 a kg in GB/T 46486. Its lorry is 0.129 a t·km,
 * and its nylon 9.22 a kg.
 */
class MatchingTest {
    static final double TUBE = Math.PI * 23.5 * 1.5 * 7850 / 1e6;
    static final String STANDARD = "gbt-46486";
    static final String RANGE = """
            process,type,name,amount,unit,factor,code,specification,material,loss (%),distance (km)
            Chair,product,chair,1,piece,,,,,,
            Chair,material,钢管,2,m,,T1,Φ25*1.5,Q235,5,100
            Chair,material,五星脚,1.5,kg,,N1,,PA6+GF30,,200
            Chair,material,螺丝,8,piece,,S1,M6*20,,,
            Chair,material,ZX-9,0.5,kg,,Z1,,,,
            Stool,product,stool,1,piece,,,,,,
            Stool,material,凳腿钢管,3,m,,T1,Φ25*1.5,Q235,,100
            """;

    private final HeadlessWindow window = new HeadlessWindow();

    @TempDir
    Path folder;

    static void forgetChoices() throws IOException {
        Files.deleteIfExists(Sheets.installation().folder().path().resolve("choices.csv"));
    }

    @AfterEach
    void close() throws IOException {
        window.close();
        forgetChoices();
    }

    private Session open(String sheet) throws IOException {
        Session session = Opening.open(
                        window.workspace, Files.writeString(folder.resolve("range.csv"), sheet), STANDARD)
                .orElseThrow();
        session.set(
                session.study().getId(),
                Field.PRODUCT,
                session.products().get(0).id());
        window.settle();
        return session;
    }

    private Matching list(Session session) {
        var matching = new Matching(session, () -> {});
        matching.follow();
        window.settle();
        return matching;
    }

    private static List<String> names(Matching matching, Predicate<Row> which) {
        return matching.rows().stream()
                .filter(which)
                .map(row -> row.item().name().in(Locale.ENGLISH))
                .toList();
    }

    private static Row row(Matching matching, String name) {
        return matching.rows().stream()
                .filter(row -> row.item().name().in(Locale.ENGLISH).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void decide(Matching matching, Decision decision) {
        assertTrue(matching.decide(Message.of("match"), decision));
        window.settle();
    }

    @Test
    void eachFlowIsListedOnceHeaviestFirst() throws IOException {
        Matching matching = list(open(RANGE));
        assertEquals(
                List.of("Haulage with no vehicle", "钢管", "五星脚", "ZX-9", "螺丝"),
                names(matching, row -> row.item().open()));
        Row tube = row(matching, "钢管");
        assertEquals(2, tube.item().products());
        assertClose(3 * TUBE, tube.item().usage().kilograms());
        assertClose(3 * TUBE * 2.53, tube.emissions());
        assertClose(
                (2.1 * TUBE * 100 + 1.5 * 200) / 1000 * 0.129,
                row(matching, "Haulage with no vehicle").emissions());
        assertEquals(List.of("五星脚"), names(matching, Row::hasOnlyProxy));
        assertEquals(List.of("五星脚", "ZX-9"), names(matching, Row::isUnmatched));
        assertEquals(List.of("钢管", "螺丝"), names(matching, Row::needsMass));
    }

    @Test
    void allSoundProposalsAreOneStepAndBecomeTheFlows() throws IOException {
        Session session = open(RANGE);
        Matching matching = list(session);
        Inventory before = session.snapshot();
        assertTrue(matching.decide(Message.of("match"), new Decision().acceptAll(matching.rows(), false)));
        // The rows show it before anything has been calculated.
        assertEquals(List.of("五星脚", "ZX-9"), names(matching, row -> row.item().open()));
        assertClose(2.1 * TUBE * 2.53 + (2.1 * TUBE * 100 + 1.5 * 200) / 1000 * 0.129, window.footprint(session));
        assertEquals(List.of("五星脚", "ZX-9"), names(matching, row -> row.item().open()));
        Flow tube = Flows.find(session.study(), "T1", "", FlowKind.PRODUCT).orElseThrow();
        assertEquals("gbt-46486:welded-steel-pipe", Fields.get(tube, Field.FACTOR));
        assertEquals("gbt-46486:truck-diesel-18t", Fields.get(tube.getLegs().get(0), Field.VEHICLE));
        assertTrue(Flows.uses(session.study(), tube)
                .allMatch(use -> !FlowUse.of(use).overridden().contains(Field.FACTOR)));

        session.undo();
        assertEquals(before.processes(), session.snapshot().processes());
        matching.follow();
        assertFalse(matching.isCurrent());
        window.settle();
        assertEquals(5, names(matching, row -> row.item().open()).size());
    }

    @Test
    void aProxyIsMarkedUntilAnotherFactorTakesItsPlace() throws Exception {
        Session session = open(RANGE);
        Matching matching = list(session);
        Row base = row(matching, "五星脚");
        decide(matching, new Decision().accept(base.item(), base.offers().get(0)));
        assertClose(1.5 * 9.22, window.footprint(session));
        assertEquals(Field.YES, session.get(base.id(), Field.PROXY));

        decide(matching, new Decision().type(row(matching, "五星脚").item(), 6000, "kgCO2e/t", false, "EPD 7"));
        assertClose(9, window.footprint(session));
        assertEquals("", session.get(base.id(), Field.PROXY));
        assertEquals("EPD 7", session.get(base.id(), Field.FACTOR_SOURCE));

        decide(matching, new Decision().withdraw(row(matching, "五星脚").item()));
        assertTrue(row(matching, "五星脚").item().open());
        assertEquals("", session.get(base.id(), Field.FACTOR_SOURCE));
        assertFalse(
                row(matching, "五星脚").offers().get(0).why().in(Locale.ENGLISH).contains("before"));
    }

    @Test
    void massesAreConfirmedProposedOrTyped() throws IOException {
        Session session = open("""
                process,type,name,amount,unit,factor,factor unit,specification,material
                Desk,product,desk,1,piece,,,,
                Desk,material,钢管,2,m,2,kgCO2e/kg,Φ25*1.5,Q235
                Desk,material,螺丝,8,piece,3,kgCO2e/kg,M6*20,
                Desk,material,螺丝,4,piece,3,kgCO2e/kg,M8*40,
                Desk,material,木方,0.01,m3,1,kgCO2e/kg,,橡胶木
                """);
        Matching matching = list(session);
        assertHolds(
                row(matching, "钢管").weighing().orElseThrow().explanation().in(Locale.ENGLISH),
                "π × (25 − 1.5) × 1.5",
                "0.86932 kg/m");
        decide(matching, new Decision().confirmAll(matching.rows()));
        assertEquals(List.of("螺丝"), names(matching, Row::needsMass));
        assertClose(2 * TUBE * 2 + 0.01 * 610, window.footprint(session));
        assertTrue(session.result().orElseThrow().findings().stream()
                .noneMatch(finding -> finding.cause() == Finding.Cause.ESTIMATE));

        // The two sizes are one flow, with a mass each.
        for (double kilograms : new double[] {0.005, 0.02}) {
            Row screws = row(matching, "螺丝");
            decide(
                    matching,
                    new Decision().weigh(screws.item(), screws.weighing().orElseThrow(), kilograms));
        }
        assertEquals(List.of(), names(matching, Row::needsMass));
        assertClose(2 * TUBE * 2 + 6.1 + 3 * (8 * 0.005 + 4 * 0.02), window.footprint(session));
    }

    @Test
    void aTypedFigureIsInTheUnitThatItsRowShows() throws IOException {
        Session session = open("""
                process,type,name,amount,unit,specification,factor,factor unit
                Desk,product,desk,1,piece,,,
                Desk,material,刨花板,2,张,2440*1220*18,1,kgCO2e/kg
                """);
        Matching matching = list(session);
        Row board = row(matching, "刨花板");
        List<Weighing> ways = board.weighing().orElseThrow().ways();
        assertEquals(
                List.of(Field.UNIT_MASS, Field.DENSITY),
                ways.stream().map(Weighing::field).toList());
        decide(matching, new Decision().weigh(board.item(), ways.get(0), 36.4));
        assertClose(2 * 36.4, window.footprint(session));
    }

    @Test
    void certifiedPowerIsOfferedTheStandardsEntryAndWhatIsOutsideIsLeftOut() throws IOException {
        Session session = open("""
                process,type,name,amount,unit,certificate,distance (km)
                Desk,product,desk,1,piece,,
                Desk,electricity,power,10,kWh,,
                Desk,electricity,power,4,kWh,GEC-1,
                Desk,water,tap water,1,m3,,
                Desk,material,ZX-9,1,kg,,5000
                """);
        Matching matching = list(session);
        assertEquals(
                List.of("Haulage over 2000 km with no vehicle", "ZX-9", "power"),
                names(matching, row -> row.item().open()).stream().sorted().toList());
        Row green = matching.rows().stream()
                .filter(Row::isSound)
                .reduce((one, other) -> {
                    throw new AssertionError(other);
                })
                .orElseThrow();
        assertHolds(green.advice().in(Locale.ENGLISH), "proof");
        assertClose(14 * 0.6205, window.footprint(session));
        decide(matching, new Decision().acceptAll(matching.rows(), true));
        assertClose(10 * 0.6205, window.footprint(session));
    }

    /** 1.5 t over 400 km is 600 t·km, at 0.078 in a lorry of 30 t. */
    @Test
    void freightIsMatchedByItsModeAndALineWithItsOwnFactorKeepsIt() throws IOException {
        Session session = open("""
                process,type,name,amount,unit,factor,specification,distance (km)
                Desk,product,desk,1,piece,,,
                Desk,transport,to the port,1500,kg,,40HQ集卡,400
                Desk,material,钢管,2,kg,,,
                Desk,material,钢管,1,kg,7,,
                """);
        Matching matching = list(session);
        assertClose(600 * 0.078, row(matching, "to the port").emissions());
        decide(matching, new Decision().acceptAll(matching.rows(), false));
        assertClose(600 * 0.078 + 2 * 2.53 + 7, window.footprint(session));
    }

    @Test
    void aSearchOffersOnlyWhatTheItemCanUse() throws IOException {
        Matching matching = list(open(RANGE));
        List<Row> found = new ArrayList<>();
        matching.search(row(matching, "ZX-9"), "truck", found::add);
        matching.search(row(matching, "ZX-9"), "黄铜", found::add);
        window.settle();
        matching.search(row(matching, "Haulage with no vehicle"), "黄铜", found::add);
        window.settle();
        assertEquals(2, found.size());
        assertEquals("gbt-46486:brass", found.get(0).offers().get(0).factor().reference());
        assertEquals(List.of(), found.get(1).offers());
    }

    @Test
    void aSuppliersAnswerIsOneStepAndEachCauseOfBadRowsOneNotice() throws IOException {
        Session session = open(RANGE);
        Matching matching = list(session);
        matching.answer(Files.writeString(folder.resolve("answer.csv"), """
                供应商碳足迹数据收集表
                物料编码,物料名称,排放因子,因子单位,数据年份,数据来源,单位质量（kg）
                N1,renamed,6,kgCO2e/kg,2025,EPD 7,
                ,螺丝,4,kg,,,0.005
                X1,钢管,2,kgCO2e/kg,,,
                X2,nothing,2,kgCO2e/kg,,,
                Z1,ZX-9,about 2,kgCO2e/kg,,,
                Z1,ZX-9,2,,,,
                Z1,ZX-9,2,kgCO2e/kWh,,,
                N1,五星脚,7,kgCO2e/kg,,,
                T1,钢管,,,,,
                """));
        assertClose(1.5 * 6 + 8 * 0.005 * 4, window.footprint(session));
        assertEquals(
                List.of("EPD 7", "2025", "supplier", ""),
                Stream.of(Field.FACTOR_SOURCE, Field.FACTOR_YEAR, Field.FACTOR_KIND, Field.SOURCE)
                        .map(field -> session.get(row(matching, "五星脚").id(), field))
                        .toList());
        List<Finding> notices = session.readings().get(0).notices();
        assertEquals(
                List.of(
                        "answers.unknown",
                        "answers.factor",
                        "answers.unit",
                        "answers.unit-mismatch",
                        "answers.twice",
                        "answers.blank"),
                notices.stream().map(Finding::rule).toList());
        assertHolds(notices.get(0).message().in(Locale.ENGLISH), "5, 6");
        session.undo();
        assertEquals(0, window.footprint(session));

        matching.answer(folder.resolve("absent.xlsx"));
        matching.answer(Files.writeString(folder.resolve("other.csv"), "a,b\n1,2\n"));
        assertEquals(2, window.told.size());
        assertHolds(window.told.get(1), "other.csv", "headings");
    }
}
