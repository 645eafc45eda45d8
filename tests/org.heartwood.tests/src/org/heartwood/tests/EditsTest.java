package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ANJI;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CCIASD;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.CPQS;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.edit.Arrangement;
import org.heartwood.edit.Cell;
import org.heartwood.edit.Clip;
import org.heartwood.edit.Edits;
import org.heartwood.edit.FactorUse;
import org.heartwood.edit.FlowEdits;
import org.heartwood.edit.Grid;
import org.heartwood.edit.History;
import org.heartwood.edit.Links;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.Starters;
import org.heartwood.edit.Variants;
import org.heartwood.graphics.Box;
import org.heartwood.model.Element;
import org.heartwood.model.Flow;
import org.heartwood.model.LineExchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.model.file.StudyFile;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Flows;
import org.heartwood.store.Snapshot;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SideBySide
class EditsTest {
    private static final Message LABEL = Message.of("");

    private static Study study(String rows) throws Exception {
        return StudyMaker.of(saveAndLoad(read(rows), Request.under(ISO)));
    }

    private static String file(Study study) throws IOException {
        return new String(StudyFile.bytes(EcoreUtil.copy(study)), StandardCharsets.UTF_8);
    }

    private static Result result(Study study) throws InputException {
        return CALCULATOR.calculate(Snapshot.of(study, ""), Request.AS_STUDIED);
    }

    static LongStream seeds() {
        return LongStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void undoingRandomEditsGivesTheSameFile(long seed) throws Exception {
        Study study = Studies.load(CHECKOUT.resolve("examples/"
                + List.of("wardrobe", "bamboo-flooring", "shelf-to-grave").get((int) seed % 3) + ".lca"));
        var history = new History(study);
        var random = new Random(seed);
        List<String> states = new ArrayList<>(List.of(file(study)));
        for (int step = 0; step < 50; step++) {
            try {
                if (history.apply(LABEL, randomEdit(study, random))) {
                    states.add(file(study));
                }
            } catch (Refusal refusal) {
                assertEquals(states.get(states.size() - 1), file(study));
            }
            assertEquals(Snapshot.of(study, ""), history.snapshot());
            assertEquals(
                    history.snapshot(), Snapshot.of(Studies.load(Studies.bytes(history.copy()), Path.of("s.lca")), ""));
            Flows.uses(study)
                    .forEach((flow, uses) -> assertEquals(
                            Set.of(Names.key(flow.getName())),
                            uses.stream()
                                    .map(use -> Names.key(Fields.get(use, Field.NAME)))
                                    .collect(Collectors.toSet())));
            Elements.index(study)
                    .forEach((id, element) ->
                            assertSame(element, history.element(id).orElseThrow()));
            if (random.nextInt(8) == 0 && states.size() > 1) {
                history.undo();
                states.remove(states.size() - 1);
            }
        }
        assertTrue(states.size() > 10);
        // However odd the study has become, it still opens, calculates and draws.
        assertEquals(
                Snapshot.of(study, "study.lca"), read("study.lca", file(study).getBytes(StandardCharsets.UTF_8)));
        assertFalse(Painter.svg(Scenes.of(result(study), Positions.of(study), Locale.CHINESE))
                .isEmpty());
        for (int i = states.size() - 2; i >= 0; i--) {
            history.undo();
            assertEquals(states.get(i), file(study));
        }
        assertFalse(history.isChanged());
        for (String state : states.subList(1, states.size())) {
            history.redo();
            assertEquals(state, file(study));
        }
    }

    private static void reconnect(Edits edits, String line, boolean providerEnd, String process) throws Refusal {
        if (providerEnd) {
            Links.provide(
                    edits,
                    edits.element(line),
                    edits.process(process).getOutputs().get(0));
        } else {
            edits.moveLine(line, process);
        }
    }

    private static History.Edit randomEdit(Study study, Random random) throws InputException {
        List<Element> all = Elements.index(study).values().stream()
                .filter(element -> !study.getVariants().contains(element))
                .toList();
        Function<Class<?>, String> any = type -> pick(
                random,
                Stream.concat(all.stream().filter(type::isInstance).map(Element::getId), Stream.of("gone"))
                        .toList());
        String process = any.apply(UnitProcess.class);
        String line = any.apply(LineExchange.class);
        EntryType type = pick(
                random, Stream.of(EntryType.values()).filter(EntryType::isLine).toList());
        Result result = result(study);
        Scene scene = Scenes.of(result, Positions.of(study), Locale.ENGLISH);
        return switch (scene.nodes().isEmpty() ? 0 : random.nextInt(20)) {
            case 0 ->
                edits -> edits.addProcess(
                        pick(random, List.of(EntryType.PRODUCT, EntryType.TREATMENT, EntryType.DOWNSTREAM)),
                        "P",
                        pick(random, List.of(Stage.values())));
            case 1 -> edits -> edits.addLeg(edits.addLine(process, type, "line"));
            case 2 ->
                edits -> edits.set(
                        any.apply(Element.class),
                        pick(random, List.of(Field.AMOUNT, Field.UNIT, Field.FACTOR, Field.DENSITY, Field.GSD)),
                        pick(random, List.of("", "2", "t", "p*2")));
            case 3 -> edits -> edits.set(any.apply(Element.class), Field.NAME, "n" + random.nextInt(4));
            case 4 -> edits -> edits.delete(List.of(any.apply(Element.class), line));
            case 5 -> edits -> Links.connect(edits, any.apply(OutputExchange.class), process);
            case 6 -> edits -> reconnect(edits, line, random.nextBoolean(), process);
            case 7 -> edits -> edits.retype(line, type);
            case 8 ->
                edits -> Clip.copy(study, Snapshot.of(study, ""), List.of(process, line))
                        .paste(edits, any.apply(UnitProcess.class));
            case 9 ->
                edits -> Arrangement.drop(
                        edits,
                        pick(random, scene.nodes()),
                        pick(random, scene.lanes()),
                        new Box(random.nextInt(900), random.nextInt(500), 0, 0));
            case 10 -> edits -> edits.addNote(edits.addParameter(), new Box(1, 2, 90, 50));
            case 11 ->
                edits -> FactorUse.apply(
                        edits,
                        line,
                        pick(random, pick(random, CATALOG.libraries()).factors()),
                        Locale.CHINESE);
            case 12 ->
                edits -> Grid.parse("a\t1\tkg\t2\t30\nb\t2")
                        .paste(
                                edits,
                                List.of(line),
                                List.of(Cell.NAME, Cell.AMOUNT, Cell.UNIT, Cell.FACTOR, Cell.DISTANCE),
                                process);
            case 13 ->
                edits -> edits.set(line, Field.NAME, Fields.get(edits.element(any.apply(Flow.class)), Field.NAME));
            case 14 -> edits -> FlowEdits.merge(edits, any.apply(Flow.class), List.of(any.apply(Flow.class)));
            case 15 -> edits -> FlowEdits.follow(edits, line);
            case 16 ->
                edits -> edits.setHaulage(any.apply(Flow.class), Field.DISTANCE, pick(random, List.of("", "40")));
            case 17 ->
                edits -> edits.set(
                        any.apply(Flow.class),
                        pick(random, List.of(Field.FACTOR, Field.DENSITY, Field.UNIT)),
                        pick(random, List.of("", "3", "t")));
            case 18 ->
                edits -> edits.set(
                        study.getId(),
                        Field.PRODUCT,
                        edits.element(any.apply(ProductExchange.class)).getId());
            default -> edits -> Layout.layOut(study, result);
        };
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void formulasFollowARenamedParameterAndItCannotBeDeletedWhileUsed() throws Exception {
        Study study = study(
                ",parameter,road,2,\n"
                        + withProduct(
                                "material,wood,road*3,t,factor=road/2,distance=road,vehicle=cciasd-floor:road,variant: v=road+1"));
        var history = new History(study);
        history.apply(LABEL, edits -> edits.set("e1", Field.NAME, "产量"));
        assertClose(6 + 6 * 2 * 0.076, complete(result(study)).footprint());
        assertEquals(
                "产量+1",
                Snapshot.of(study, "").variants().get(0).differences().get(0).value());
        assertTrue(assertThrows(Refusal.class, () -> history.apply(LABEL, edits -> edits.delete(List.of("e1"))))
                .getMessage()
                .contains("used by wood, v"));
    }

    @Test
    void aCopyTakesItsParametersAndPinsToAnotherStudy() throws Exception {
        Study from = study(",parameter,a,b*2,\n,parameter,b,3,\n,parameter,unused,1,\n"
                + withProduct("material,m,a,kg,factor=gbt-46486:pine"));
        from.getPins().get(0).setValue(2);
        Study to = study(withProduct("emission,CO2,1,kg"));
        new History(to)
                .apply(
                        LABEL,
                        edits -> Clip.copy(from, Snapshot.of(from, ""), List.of("e5"))
                                .paste(edits, "p1"));
        assertEquals(2, to.getParameters().size());
        assertClose(13, complete(result(to)).footprint());
    }

    @Test
    void aPasteWithOneBadRowPastesNothing() throws Exception {
        Study study = study(withProduct("emission,CO2,1,kg"));
        var history = new History(study);
        String before = file(study);
        Refusal refusal = assertThrows(
                Refusal.class,
                () -> history.apply(
                        LABEL,
                        edits -> Grid.parse("fuel\ta\nfeul\tb")
                                .paste(edits, List.of(), List.of(Cell.TYPE, Cell.NAME), "p1")));
        assertTrue(refusal.getMessage().contains("Row 2"));
        assertEquals(before, file(study));
    }

    @ParameterizedTest
    @ValueSource(strings = {GBT, TSNR, CCIASD, CPQS, ANJI, ISO})
    void eachStartingGraphIsAWholeChain(String id) throws Exception {
        Standard standard = CATALOG.standard(id);
        Study study = Starters.create(
                standard,
                "产品",
                standard.scope().declaredUnits().stream().findFirst().orElse(new Quantity(1, Unit.KG)),
                true,
                Locale.CHINESE);
        var edits = new Edits(study);
        edits.set(
                edits.addLine(study.getSystem().getProcesses().get(0).getId(), EntryType.EMISSION, "CO2"),
                Field.AMOUNT,
                "7");
        Result result = complete(result(study));
        assertEquals(List.of("产品", 7.0), List.of(result.figures().productName(), result.footprint()));
    }

    @Test
    void aNewStudyKeepsItsProductsNameAndItsDeclaredUnitFollowsTheChain() throws Exception {
        Study study = Starters.create(CATALOG.standard(ISO), "鲜叶", new Quantity(1, Unit.PIECE), false, Locale.CHINESE);
        assertEquals("1 件", study.getDeclaredUnit());
        assertFalse(Sheets.rules(result(study)).contains("unit.stated"));
        var edits = new Edits(study);
        String leaves = study.getProduct().getId();
        edits.set(edits.process(leaves).getId(), Field.NAME, "萎凋");
        assertEquals("鲜叶", result(study).figures().productName());
        edits.set(leaves, Field.UNIT, "kg");
        assertEquals("1 kg", study.getDeclaredUnit());

        String packing = edits.addProcess(EntryType.PRODUCT, "包装", Stage.PRODUCTION);
        String tin = edits.process(packing).getOutputs().get(0).getId();
        edits.set(tin, Field.UNIT, "件");
        Links.connect(edits, leaves, packing);
        assertEquals(List.of(tin, "1 件"), List.of(study.getProduct().getId(), study.getDeclaredUnit()));

        edits.set(study.getId(), Field.DECLARED_UNIT, "12 件");
        edits.set(tin, Field.UNIT, "kg");
        Links.connect(edits, tin, edits.addProcess(EntryType.PRODUCT, "装箱", Stage.PRODUCTION));
        assertEquals(List.of(tin, "12 件"), List.of(study.getProduct().getId(), study.getDeclaredUnit()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomEditsToAVariantLeaveTheBaseAndTheOthersAlone(long seed) throws Exception {
        Study study = Studies.load(CHECKOUT.resolve("examples/"
                + List.of("wardrobe", "bamboo-flooring", "shelf-to-grave").get((int) seed % 3) + ".lca"));
        var history = new History(study);
        String original = file(study);
        Map<String, Result> before = CALCULATOR.calculateAll(history.snapshot());
        history.apply(LABEL, edits -> Variants.add(edits, "tried", ""));
        history.show(study.getVariants().get(study.getVariants().size() - 1).getId());
        var random = new Random(seed);
        for (int step = 0; step < 30; step++) {
            History.Edit edit = randomEdit(study, random);

            try {
                history.apply(LABEL, edit);
            } catch (Refusal refusal) {
                assertFalse(refusal.getMessage().isEmpty());
            }
            Map<String, Result> now = CALCULATOR.calculateAll(history.snapshot());
            before.forEach((name, result) ->
                    assertEquals(result.footprint(), now.get(name).footprint(), 1e-9, name));
            assertEquals(result(study).footprint(), now.get("tried").footprint(), "what is shown is what is stored");
        }
        assertEquals(
                history.snapshot().variants(),
                read("study.lca", StudyFile.bytes(history.copy())).variants());
        while (history.isChanged()) {
            history.undo();
        }
        assertEquals(original, file(study));
    }
}
