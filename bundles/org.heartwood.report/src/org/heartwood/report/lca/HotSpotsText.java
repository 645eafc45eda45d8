package org.heartwood.report.lca;

import static org.heartwood.report.lca.Prose.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.heartwood.analysis.HotSpots;
import org.heartwood.core.text.Message;
import org.heartwood.graphics.Colours;
import org.heartwood.report.Draft;
import org.heartwood.report.chart.BarChart;
import org.heartwood.report.document.Block.Tone;

/** Where each indicator's result comes from. */
record HotSpotsText(Prose prose, Assessed assessed) {
    private static final int MOST_IN_A_CELL = 3;
    private static final int MOST_BARS = 10;
    private static final int MOST_COLOURS = 6;
    private static final double LEAST_SHARE = 0.01;

    void write() {
        List<Reading> readings = assessed.interpreted();
        if (readings.isEmpty()) {
            prose.say("spots.none");
            return;
        }
        boolean byProcess = hasProcesses();
        boolean byLine = assessed.has(Item.Data.DATABASE)
                || assessed.has(Item.Data.EPD)
                || !byProcess && assessed.items().stream().anyMatch(item -> item.data() != Item.Data.FLOW);
        List<String> keys = new ArrayList<>(List.of("indicator"));
        keys.addAll(byProcess ? List.of("processes") : List.of());
        keys.addAll(byLine ? List.of("items", "substances") : List.of("substances"));
        List<Message> lead =
                new ArrayList<>(List.of(TEXT.get("spots.lead", prose.shared().nextTable())));
        if (byProcess) {
            lead.add(TEXT.get("spots.own-lines"));
        }
        if (readings.stream().map(Reading::spots).anyMatch(HotSpots::hasNegativeParts)) {
            lead.add(TEXT.get("spots.credits"));
        }
        prose.say(lead);
        Draft.Rows table = prose.draft().table(TEXT.get("spots.table"), prose.columns(keys));
        for (Reading reading : readings) {
            List<Object> cells = new ArrayList<>(List.of(reading.name()));
            cells.addAll(byProcess ? List.of(cell(reading, reading.spots().processes())) : List.of());
            cells.addAll(byLine ? List.of(cell(reading, reading.lines())) : List.of());
            cells.add(cell(reading, reading.spots().substances()));
            table.add(Tone.BODY, cells);
        }
        if (assessed.focus().isPresent()) {
            Reading reading = readings.get(0);
            bars("spots.processes", reading, reading.spots().processes());
            bars("spots.substances", reading, reading.spots().substances());
        } else if (byProcess) {
            new ShareChart(prose.draft(), readings).draw(TEXT.get("spots.chart"), byProcess(readings));
        }
    }

    boolean hasProcesses() {
        return assessed.items().stream()
                        .map(item -> item.footprint().process().id())
                        .distinct()
                        .count()
                > 1;
    }

    private static Message cell(Reading reading, List<HotSpots.Spot> spots) {
        return Prose.lines(spots.stream()
                .filter(spot -> !(Math.abs(spot.share()) < LEAST_SHARE))
                .sorted(Comparator.comparingDouble(spot -> -Math.abs(spot.value())))
                .limit(MOST_IN_A_CELL)
                .map(spot -> TEXT.get(
                        "with-share",
                        spot.name(),
                        spot.value() < 0 ? reading.amount(spot.value()) : Prose.share(spot.share())))
                .toList());
    }

    private void bars(String key, Reading reading, List<HotSpots.Spot> spots) {
        if (spots.size() > 1) {
            Scale scale = reading.scale();
            prose.draft()
                    .figure(
                            TEXT.get(key, reading.name(), scale.unit()),
                            new BarChart(
                                    spots.stream()
                                            .sorted(Comparator.comparingDouble(spot -> -Math.abs(spot.value())))
                                            .limit(MOST_BARS)
                                            .map(spot -> new BarChart.Row(
                                                    prose.draft().show(spot.name()),
                                                    false,
                                                    List.of(new BarChart.Span(
                                                            0,
                                                            scale.scaled(spot.value()),
                                                            spot.value() < 0 ? Colours.CREDIT : Colours.ACCENT)),
                                                    scale.number(spot.value())))
                                            .toList(),
                                    List.of()));
        }
    }

    /** The processes that weigh most over all indicators have a colour each. */
    private List<ShareChart.Part> byProcess(List<Reading> readings) {
        Map<String, Double> weights = new LinkedHashMap<>();
        Map<String, Message> names = new HashMap<>();
        readings.forEach(reading -> reading.spots().processes().forEach(spot -> {
            weights.merge(
                    spot.element(), Math.abs(spot.value()) / reading.scale().size(), Double::sum);
            names.put(spot.element(), spot.name());
        }));
        List<String> named = weights.keySet().stream()
                .sorted(Comparator.comparingDouble(id -> -weights.get(id)))
                .limit(MOST_COLOURS)
                .toList();
        List<ShareChart.Part> parts = new ArrayList<>();
        for (String id : named) {
            parts.add(new ShareChart.Part(
                    names.get(id), Colours.series(parts.size() + 1), reading -> sum(reading, id::equals)));
        }
        parts.add(new ShareChart.Part(
                TEXT.get("spots.others"), Colours.LINE, reading -> sum(reading, id -> !named.contains(id))));
        return parts;
    }

    private static double sum(Reading reading, Predicate<String> process) {
        return reading.spots().processes().stream()
                .filter(spot -> process.test(spot.element()))
                .mapToDouble(HotSpots.Spot::value)
                .sum();
    }

    /** A paragraph for each process, or in a study of one process each line, that leads in some indicator. */
    List<Message> leaders() {
        boolean byProcess = hasProcesses();
        Map<String, Map<String, List<Message>>> led = new LinkedHashMap<>();
        for (Reading reading : summarised()) {
            String key = "spots.leader" + (reading.hasNegativeLines() ? ".positive" : "")
                    + (assessed.hasGaps() ? ".assessed" : "");
            (byProcess ? reading.spots().processes() : reading.lines())
                    .stream()
                            .filter(spot -> spot.value() > 0)
                            .findFirst()
                            .ifPresent(spot -> led.computeIfAbsent(
                                            prose.draft().show(spot.name()), name -> new TreeMap<>())
                                    .computeIfAbsent(key, absent -> new ArrayList<>())
                                    .add(TEXT.get(
                                            "with-share", reading.indicator().name(), Prose.share(spot.share()))));
        }
        return led.keySet().stream()
                .map(name -> Draft.sentences(led.get(name).entrySet().stream()
                        .map(each -> TEXT.get(each.getKey(), name, Draft.all(each.getValue())))
                        .toList()))
                .toList();
    }

    /** A sentence for each negative line that is the largest by size in some indicator, or the largest part of a negative total. */
    List<Message> negatives() {
        Map<String, List<Message>> lowered = new LinkedHashMap<>();
        for (Reading reading : summarised()) {
            reading.lines().stream()
                    .filter(line -> line.value() < 0)
                    .findFirst()
                    .filter(line ->
                            line == reading.lines().get(0) || reading.score().isNegative())
                    .ifPresent(line -> lowered.computeIfAbsent(
                                    prose.draft().show(line.name()), name -> new ArrayList<>())
                            .add(TEXT.get("bracket", reading.indicator().name(), reading.amount(line.value()))));
        }
        return lowered.keySet().stream()
                .map(name -> TEXT.get("spots.negative", name, Draft.all(lowered.get(name))))
                .toList();
    }

    private List<Reading> summarised() {
        return assessed.interpreted().stream()
                .filter(reading -> assessed.focus().isPresent() || !assessed.isSubsidiary(reading))
                .toList();
    }
}
