package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CPQS;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Unit;
import org.heartwood.report.document.Block;
import org.heartwood.report.layout.PlainRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What code decides by: the units and fields of steps, the topics of checks, the order of stages and the kinds of block. */
class TypedResultsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "material,m,500,g,factor=2 kgCO2e/kg|kg",
                "material,m,2,m3,density=500,factor=2 kgCO2e/t|t",
                "transport,lorry,2,t,distance=50,factor=0.1|t*km",
                "machine,saw,2,h,power=3,factor=0.5|kWh",
                "steam,s,2,t,pressure=1,factor=110 kgCO2e/GJ|GJ",
                "emission,CH4,2,t|kg"
            })
    void anActivityIsInTheUnitThatItsFactorIsPer(String line, String unit) throws Exception {
        assertEquals(Unit.parse(unit), lines(ISO, line).figures().lines().get(0).basis());
    }

    @Test
    void aStepOfAnOldPluginGetsItsFieldAndBasis() {
        Step distance = Step.of(Field.DISTANCE.label(), 50, "km");
        assertEquals(Field.DISTANCE, distance.field());
        Step factor = Step.of(Message.of("grid"), 0.5, "kgCO2e/kWh").as(Step.Role.FACTOR);
        assertEquals(Unit.KWH, factor.basis());
        assertNull(factor.field());
    }

    @Test
    void theCutOffChecksOfTheCoreAndOfAStandardHaveTheirTopic() throws Exception {
        assertEquals(
                Set.of("cut-off.single", "cut-off.total", "cut-off.reason", "cut-off.unavailable"),
                lines(CPQS, "emission,CO2,1,kg\nauxiliary,tape,1,g,factor=1,cut-off=yes").checks().stream()
                        .filter(check -> check.topic() == Check.Topic.CUT_OFF)
                        .map(Check::rule)
                        .collect(Collectors.toSet()));
    }

    @Test
    void everyStageHasItsPlaceInTheLifeCycle() {
        assertEquals(Set.of(Stage.values()), Set.copyOf(Scope.LIFE_CYCLE));
        assertEquals(List.of(Stage.INBOUND, Stage.USE), Scope.inOrder(List.of(Stage.USE, Stage.INBOUND, Stage.USE)));
    }

    @Test
    void everyKindOfBlockIsVisited() {
        var cell = new Block.Paragraph("cell", Block.Tone.BODY);
        List<Block> blocks = List.of(
                new Block.Title("title", "subtitle", true),
                new Block.PageBreak(),
                new Block.Contents("contents"),
                new Block.Heading(1, "heading"),
                new Block.Paragraph("paragraph", Block.Tone.BODY),
                new Block.Table("table", List.of(new Block.Column("column", false)), List.of(List.of(cell))),
                new Block.Figure("figure", null));
        assertEquals(
                Set.of(Block.class.getPermittedSubclasses()),
                blocks.stream().map(Block::getClass).collect(Collectors.toSet()),
                "A new kind of block needs a method in BlockVisitor, and an example here");
        assertEquals(
                "[[title], [subtitle], [heading], [paragraph], [table], [column], [cell], [figure]]",
                PlainRows.of(blocks).toString());
    }
}
