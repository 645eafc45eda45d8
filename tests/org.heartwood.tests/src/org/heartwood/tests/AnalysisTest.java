package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.calc;
import static org.heartwood.tests.Sheets.installation;
import static org.heartwood.tests.Sheets.lines;
import static org.heartwood.tests.Sheets.stage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heartwood.analysis.Breakdowns;
import org.heartwood.analysis.Contribution;
import org.heartwood.analysis.Differences;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    private static Result example(String name, String standard) throws InputException {
        return CALCULATOR.calculate(
                CATALOG.read(CHECKOUT.resolve("examples/" + name + ".lca")), Request.under(standard));
    }

    @Test
    void theTreeUnfoldsALoopTurnByTurn() throws Exception {
        List<Contribution> level = Contribution.roots(
                CATALOG,
                installation().libraries(),
                calc(ISO, "P,product,x,1,kg\nP,input,x,0.2,kg\nP,emission,CO2,4,kg"));
        assertClose(5, level.get(0).value());
        level = level.get(0).children();
        assertArrayEquals(
                new double[] {4, 1},
                level.stream().mapToDouble(Contribution::value).toArray(),
                1e-12);
        assertArrayEquals(
                new double[] {0.8, 0.2},
                level.get(1).children().stream()
                        .mapToDouble(Contribution::value)
                        .toArray(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({"copy-paper,1.73172976465", "shelf-to-grave,18.6908169412", "wardrobe,142.049080655"})
    void theTreeAndTheGasesAddUp(String name, double gross) throws Exception {
        assertEquals(
                gross,
                Contribution.roots(CATALOG, installation().libraries(), example(name, "")).stream()
                        .flatMap(root -> root.children().stream())
                        .mapToDouble(Contribution::value)
                        .sum(),
                1e-9 * gross);
        assertEquals(
                gross,
                Breakdowns.gases(CATALOG, example(name, "")).stream()
                        .mapToDouble(Breakdowns.Part::value)
                        .sum(),
                1e-9 * gross);
    }

    @ParameterizedTest
    @CsvSource({
        "wardrobe,tsnr-001",
        "bamboo-flooring,iso-14067",
        "bamboo-flooring,cpqs-zc005",
        "shelf-to-grave,gbt-46486",
        "container-floor,anji-bamboo"
    })
    void theDifferencesBetweenStandardsAddUp(String name, String other) throws Exception {
        Result before = example(name, "");
        Result after = example(name, other);
        assertEquals(
                after.footprint() - before.footprint(),
                Differences.between(before, after).stream()
                        .mapToDouble(Differences.Difference::change)
                        .sum(),
                1e-9);
    }

    @Test
    void aDifferenceNamesItsFactor() throws Exception {
        Differences.Difference difference = Differences.between(
                        lines(GBT, "electricity,e,10,kWh"), lines(TSNR, "electricity,e,10,kWh"))
                .get(0);
        assertClose(2.162, difference.change());
        assertEquals(
                "0.6205 kgCO2e/kWh → 0.8367 kgCO2e/kWh", difference.reason().in(Locale.ENGLISH));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "bamboo-flooring", "chair", "container-floor", "copy-paper", "shelf-to-grave"})
    void eachLaneHoldsItsNodesApartAndTheirSharesMakeItsTotal(String name) throws Exception {
        Result result = example(name, "");
        Scene scene = Scenes.of(
                result, Positions.of(Studies.load(CHECKOUT.resolve("examples/" + name + ".lca"))), Locale.ENGLISH);
        for (Stage stage : Stage.values()) {
            List<Scene.Node> nodes =
                    scene.nodes().stream().filter(node -> node.lane() == stage).toList();
            // Each figure is right to half of its last digit.
            double sum = 0;
            double rounding = 0;
            for (Scene.Node node : nodes) {
                if (node.face().status() == Status.COUNTED
                        && !node.face().value().equals(Scene.Face.NOTHING)) {
                    boolean less = node.face().value().startsWith("<");
                    var written = new BigDecimal(node.face().value().replace("<", ""));
                    double kg = Map.of("gCO2e", 0.001, "kgCO2e", 1.0, "tCO2e", 1000.0)
                            .get(node.face().unit());
                    sum += less ? 0 : kg * written.doubleValue();
                    rounding += written.signum() == 0 ? 0 : kg * written.ulp().doubleValue() / 2;
                }
            }
            assertEquals(stage(result, stage), sum, rounding * (1 + 1e-9));
            for (Scene.Node node : nodes) {
                assertTrue(scene.lane(stage)
                                .box()
                                .contains(node.box().x(), node.box().y())
                        && scene.lane(stage)
                                .box()
                                .contains(node.box().right(), node.box().bottom()));
                assertEquals(
                        1,
                        nodes.stream()
                                .filter(other -> other.box().overlaps(node.box()))
                                .count());
            }
        }
    }
}
