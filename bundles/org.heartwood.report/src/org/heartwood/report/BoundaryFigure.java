package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.content.Excerpt;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.report.chart.DiagramSheet;
import org.heartwood.report.document.Block;

/** The figure of the system boundary: the study's diagram, without what the edition withholds. */
final class BoundaryFigure {
    private static final int MOST_NAMES = 6;
    private static final Set<String> ENERGY = Set.of("kind.electricity", "kind.fuels");
    private static final Set<String> GOODS = Set.of("kind.materials", "kind.packaging");

    private final Draft draft;
    private final Subject subject;
    private final Map<String, ProcessEntry> processes = new HashMap<>();

    /** By a line's id, the figure for the line itself, which comes before those for its haulage. */
    private final Map<String, LineResult> lines = new HashMap<>();

    BoundaryFigure(Draft draft, Subject subject) {
        this.draft = draft;
        this.subject = subject;
        subject.result().inventory().processes().forEach(process -> processes.put(process.id(), process));
        subject.figures().lines().forEach(line -> lines.putIfAbsent(line.line().id(), line));
    }

    void write() {
        Scene scene = scene();
        if (!subject.hides(Secret.RECIPE)) {
            withoutBoxes(scene);
        }
        List<DiagramSheet> sheets = DiagramSheet.of(scene);
        String caption = draft.show(draft.numbering.figure(TEXT.get("boundary.chart")));
        for (int i = 0; i < sheets.size(); i++) {
            draft.add(new Block.Figure(
                    sheets.size() == 1 ? caption : draft.text("diagram.sheet", caption, i + 1, sheets.size()),
                    sheets.get(i)));
        }
        // Any other figure says this in its legend.
        if (subject.isNet() && subject.hides(Secret.RECIPE)) {
            draft.add(Block.Tone.NOTE, TEXT.get("diagram.netted"));
        }
    }

    /** The diagram has no box for the energy that a process buys, nor for the materials of its own stage, so the text names them. */
    private void withoutBoxes(Scene scene) {
        Set<String> drawn = scene.nodes().stream()
                .filter(node -> !node.isHaulage())
                .map(node -> node.key().element())
                .collect(Collectors.toSet());
        List<Message> energy = byProcess("diagram.energy-of", line -> ENERGY.contains(Lines.kind(line)));
        List<Message> goods = byProcess(
                "diagram.goods-of",
                line -> GOODS.contains(Lines.kind(line))
                        && !drawn.contains(line.line().id()));
        List<Message> sentences = new ArrayList<>();
        if (!energy.isEmpty()) {
            sentences.add(TEXT.get("diagram.energy", draft.numbering.nextFigure(), Draft.some(energy, MOST_NAMES)));
        }
        if (!goods.isEmpty()) {
            sentences.add(TEXT.get("diagram.goods", Draft.some(goods, MOST_NAMES)));
        }
        if (!sentences.isEmpty()) {
            if (subject.figures().credits() > 0) {
                sentences.add(TEXT.get("diagram.energy.credits"));
            }
            draft.add(Block.Tone.BODY, Draft.sentences(sentences));
        }
    }

    /** For each process, the sum and the names of such lines in its own stage. */
    private List<Message> byProcess(String key, Predicate<LineResult> which) {
        return subject.listed().stream()
                .filter(line ->
                        line.gross() > 0 && line.stage() == line.activity().processStage())
                .filter(which)
                .collect(Collectors.groupingBy(line -> line.process().id(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> TEXT.get(
                        key,
                        own.get(0).process().name(),
                        subject.number(LineResult.gross(own)),
                        Draft.some(
                                draft.distinct(own.stream()
                                        .map(line -> Message.of(line.line().name()))),
                                MOST_NAMES)))
                .toList();
    }

    private Scene scene() {
        if (!subject.hidesAny()) {
            return Scenes.printed(subject.result(), subject.positions(), draft.locale(), draft.progress);
        }
        var excerpt = new Excerpt(subject.result(), subject.positions(), draft.locale());
        if (subject.hides(Secret.RECIPE)) {
            return Scenes.printedAfresh(excerpt.outline(node -> draft.show(kind(node))), draft.progress);
        }
        return Scenes.printed(
                excerpt.withoutAmounts(node -> draft.show(name(node)), text -> draft.show(Message.of(text))));
    }

    /** A distance can tell the supplier. */
    private Message name(Scene.Node node) {
        return node.isHaulage() && subject.hides(Secret.SUPPLIERS)
                ? TEXT.get("kind.transport")
                : Message.of(node.face().title());
    }

    /** The name of a process can tell how the product is made. */
    private Message kind(Scene.Node node) {
        if (node.isHaulage()) {
            return TEXT.get("kind.transport");
        } else if (!node.face().footer().isEmpty()) {
            return subject.product();
        }
        String element = node.key().element();
        return switch (node.kind()) {
            case PROCESS -> kind(processes.get(element));
            case REST -> TEXT.get(node.stage() == Stage.MATERIALS ? "kind.materials" : "diagram.other");
            default ->
                lines.get(element).line().type() == EntryType.STORAGE
                        ? Source.STORAGE.label()
                        : subject.name(lines.get(element));
        };
    }

    private static Message kind(ProcessEntry process) {
        return process.is(ProcessRole.PLANT) || process.is(ProcessRole.DELIVERY) || process.isDownstream()
                ? Message.of(process.name())
                : TEXT.get(process.is(ProcessRole.ASSEMBLY) ? "diagram.assembly" : "diagram.process");
    }
}
