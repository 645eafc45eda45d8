package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.heartwood.core.display.SystemBoundary;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block.Tone;

/** Which stages a study covers, and what each covers in it. */
record StagesText(Draft draft, Subject subject) {
    private static final int MOST_NAMES = 12;

    /** What a stage may cover, in the order of the sentence. Each has its words under "stage.topic.". */
    private enum Topic {
        MATERIALS,
        SERVICES,
        PACKAGING,
        ELECTRICITY,
        HEAT,
        FUEL,
        VEHICLES,
        SUPPLY,
        WATER,
        WASTE,
        WASTEWATER,
        GASES,
        HAULAGE,
        TRIPS,
        EXPORTS,
        DISPLACED,
        RECOVERED;

        static Topic of(LineResult line) {
            Activity activity = line.activity();
            EntryType type = activity.asOrdinary().type();
            if (activity.part().isCredit()) {
                return RECOVERED;
            }
            if (activity.isTransport()) {
                return activity.isHaulage() && type != EntryType.TRANSPORT ? HAULAGE : TRIPS;
            }
            if (activity.part() == Activity.Part.SUPPLY) {
                return SUPPLY;
            }
            if (type.isGas() || type.isCredit()) {
                return type.isGas() ? GASES : type.isAvoided() ? DISPLACED : EXPORTS;
            }
            return switch (type) {
                case PACKAGING -> PACKAGING;
                case ELECTRICITY, MACHINE -> ELECTRICITY;
                case HEAT, STEAM, HOT_WATER -> HEAT;
                case FUEL, BIOMASS -> FUEL;
                case VEHICLE_FUEL -> VEHICLES;
                case WATER -> WATER;
                case WASTE -> WASTE;
                case WASTEWATER -> WASTEWATER;
                default -> Lines.isService(line) ? SERVICES : MATERIALS;
            };
        }
    }

    private boolean hasStockInUse() {
        return new SystemBoundary(subject.result()).hasStockInUse();
    }

    /** As the templates have them. */
    void tickBoxes() {
        StageRows stages = subject.stages();
        Set<Stage> ticked = new HashSet<>(stages.rows(subject.boundary()));
        Set<Stage> all = new HashSet<>(subject.standard().scope().stages());
        if (new SystemBoundary(subject.result()).namesUseApart()) {
            all.add(Stage.USE);
        }
        if (hasStockInUse()) {
            ticked.add(Stage.USE);
        }
        draft.add(
                Tone.BODY,
                locale -> stages.rows(all).stream()
                        .map(row -> (ticked.contains(row) ? "☑" : "□") + "\u00A0"
                                + stages.name(row).in(locale).replace(' ', '\u00A0'))
                        .collect(Collectors.joining("    ")));
        if (hasStockInUse()) {
            draft.note("stage.stock-only", stages.name(Stage.USE));
        }
    }

    void descriptions() {
        for (Stage row : subject.stages().rows()) {
            draft.fact(subject.stages().name(row), Draft.sentences(description(row)));
        }
        if (hasStockInUse()) {
            draft.fact(
                    subject.stages().name(Stage.USE),
                    TEXT.get(
                            subject.isNet() ? "stage.stock-netted" : "stage.stock",
                            named(TEXT.get("stage.topic.stock"), subject.stocks())));
        }
    }

    private List<Message> description(Stage row) {
        Map<Boolean, List<LineResult>> free = subject.stages().lines(row).stream()
                .collect(Collectors.partitioningBy(line -> line.gross() == 0 && line.credit() == 0));
        List<LineResult> lines = free.get(false);
        List<Message> sentences = new ArrayList<>(List.of(lines.isEmpty() ? TEXT.get("stage.empty") : covers(lines)));
        if (subject.hides(Secret.RECIPE)) {
            return sentences;
        }
        new EstimatesText(draft, subject)
                .failed(subject.figures().lines().stream()
                        .filter(line -> subject.outline().row(line) == row)
                        .toList())
                .ifPresent(sentences::add);
        if (!free.get(true).isEmpty()) {
            sentences.add(TEXT.get(
                    "stage.free",
                    Draft.some(
                            draft.distinct(free.get(true).stream()
                                    .map(line -> line.activity().label())),
                            MOST_NAMES)));
        }
        List<LineResult> burnt = Lines.burntUncounted(subject.figures()).stream()
                .filter(line -> subject.outline().row(line) == row)
                .toList();
        if (!burnt.isEmpty()) {
            sentences.add(TEXT.get("stage.burnt", names(burnt)));
        }
        Set<String> ids = subject.listed().stream()
                .filter(line -> subject.outline().row(line.activity().processStage()) == row)
                .map(line -> line.process().id())
                .collect(Collectors.toSet());
        List<Message> processes = draft.distinct(subject.figures().processes().stream()
                .map(ProcessResult::process)
                .filter(process -> ids.contains(process.id()))
                .map(process -> Message.of(process.name())));
        if (!processes.isEmpty() && subject.figures().processes().size() > 1) {
            sentences.add(TEXT.get(
                    processes.size() == 1 ? "stage.process" : "stage.processes",
                    processes.size() > MOST_NAMES ? Draft.some(processes, MOST_NAMES) : Draft.all(processes)));
        }
        List<LineResult> omitted = subject.figures().lines().stream()
                .filter(line ->
                        line.status() == Status.CUT_OFF && subject.outline().row(line) == row)
                .toList();
        if (!omitted.isEmpty()) {
            sentences.add(TEXT.get("stage.cut-off", names(omitted)));
        }
        return sentences;
    }

    private Message covers(List<LineResult> lines) {
        List<Message> topics = new ArrayList<>();
        // Beside haulage, "transport" would read as the same thing twice.
        boolean hauls = lines.stream().anyMatch(line -> Topic.of(line) == Topic.HAULAGE);
        lines.stream()
                .collect(Collectors.groupingBy(Topic::of, TreeMap::new, Collectors.toList()))
                .forEach((topic, own) -> topics.add(named(
                        TEXT.get("stage.topic." + (hauls && topic == Topic.TRIPS ? "other-trips" : Keys.of(topic))),
                        topic == Topic.TRIPS ? asEntered(own) : own)));
        int last = topics.size() - 1;
        return last == 0
                ? TEXT.get("stage.covers", topics.get(0))
                : TEXT.get("stage.covers-several", Message.list(topics.subList(0, last)), topics.get(last));
    }

    /** The legs of a route follow one another. */
    private List<LineResult> asEntered(List<LineResult> lines) {
        Set<LineResult> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
        wanted.addAll(lines);
        return subject.figures().lines().stream().filter(wanted::contains).toList();
    }

    private Message named(Message topic, List<LineResult> lines) {
        // An import puts the topic before the name of an outsourced step.
        String repeated = draft.text("labelled", topic, "");
        return subject.hides(Secret.RECIPE)
                ? topic
                : TEXT.get("bracket", topic, draft.show(names(lines)).replace(repeated, ""));
    }

    private Message names(List<LineResult> lines) {
        return Draft.some(
                draft.distinct(lines.stream().map(line -> Message.of(line.line().name()))), MOST_NAMES);
    }
}
