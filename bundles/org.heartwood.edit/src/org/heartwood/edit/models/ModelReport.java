package org.heartwood.edit.models;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.core.text.Numbers;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.library.ImportReport;
import org.heartwood.library.NoticeGroup;

/**
 * What came of the import of a model.
 *
 * @param system its name, or ""
 * @param counts what the study holds, by the keys of the JSON
 * @param others the model's processes that are not in the study
 * @param open the lines that still need a provider or a factor
 * @param result the base's
 */
public record ModelReport(
        String file,
        Message format,
        String system,
        Map<String, Integer> counts,
        int others,
        Optional<ImportReport> library,
        List<Open> open,
        List<Notice> changed,
        List<Notice> notHeld,
        List<Notice> damage,
        Result result,
        List<ResultComparison> comparisons) {
    private static final Messages TEXT = new Messages(ModelReport.class);

    /** A short report lists so many causes, open references or flows for each place that it names. */
    private static final int ITEMS_PER_PLACE = 5;

    /** What some open lines refer to, and how many they are. */
    public record Open(OpenLine reference, int lines) {}

    /** @param study as it is stored, whose library is installed */
    public static ModelReport of(ModelImport imported, Inventory study, Result result, Calculator calculator)
            throws InputException {
        Map<Boolean, List<Notice>> notices = imported.converted.notices().stream()
                .collect(Collectors.partitioningBy(notice -> notice.kind() == Notice.Kind.ASSUMED));
        Map<OpenLine, Integer> open = new LinkedHashMap<>();
        lines(study)
                .filter(OpenLine::isOpen)
                .forEach(line -> open.merge(OpenLine.of(line).orElseThrow(), 1, Integer::sum));
        return new ModelReport(
                imported.file.name(),
                imported.file.format(),
                imported.selection.system().map(ForeignSystem::name).orElse(""),
                counts(study),
                imported.conversion.others(),
                imported.libraryReport(),
                open.entrySet().stream()
                        .map(each -> new Open(each.getKey(), each.getValue()))
                        .toList(),
                notices.get(true),
                notices.get(false),
                imported.file.model().damage(),
                result,
                ResultComparison.of(imported, study, calculator));
    }

    private static Stream<Entry> lines(Inventory study) {
        return study.processes().stream().flatMap(process -> process.lines().stream());
    }

    private static Map<String, Integer> counts(Inventory study) {
        ToIntFunction<Predicate<Entry>> count =
                which -> (int) study.entries().filter(which).count();
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("processes", study.processes().size());
        counts.put("lines", count.applyAsInt(entry -> entry.type().isLine()));
        counts.put("links", count.applyAsInt(entry -> entry.has(Field.PROVIDER)));
        counts.put("elementaryFlows", count.applyAsInt(entry -> entry.type().isElementary()));
        counts.put("parameters", study.parameters().size());
        counts.put(
                "formulas",
                count.applyAsInt(entry -> !Typed.names(entry.get(Field.AMOUNT)).isEmpty()));
        counts.put("allocatedProcesses", count.applyAsInt(entry -> entry.has(Field.ALLOCATION)));
        counts.put("distributions", count.applyAsInt(entry -> entry.has(Field.DISTRIBUTION)));
        counts.put("qualityScores", count.applyAsInt(entry -> entry.has(Field.TIR)));
        counts.put("variants", study.variants().size());
        return counts;
    }

    /** A heading, and the lines under it. */
    public record Part(Message heading, List<Message> lines) {}

    /** In words, naming at most so many places for each cause. A part with nothing to say is left out. */
    public List<Part> parts(int places) {
        int items = (int) Math.min(Integer.MAX_VALUE, (long) ITEMS_PER_PLACE * places);
        Map<String, Integer> byWords = new LinkedHashMap<>();
        open.forEach(each -> byWords.merge(each.reference.words(), each.lines, Integer::sum));
        List<Message> references = byWords.entrySet().stream()
                .map(each -> TEXT.get("counted", each.getKey(), each.getValue()))
                .toList();
        return Stream.of(
                        new Part(TEXT.get("came-in"), cameIn()),
                        new Part(TEXT.get("results"), results(items)),
                        new Part(TEXT.get("damaged"), causes(damage, places, items)),
                        new Part(TEXT.get("changed"), causes(changed, places, items)),
                        new Part(TEXT.get("not-held"), causes(notHeld, places, items)),
                        new Part(
                                TEXT.get(
                                        "open",
                                        open.stream().mapToInt(Open::lines).sum()),
                                first(references, items)))
                .filter(part -> !part.lines.isEmpty())
                .toList();
    }

    private List<Message> cameIn() {
        List<Message> lines = new ArrayList<>();
        lines.add(TEXT.get(system.isEmpty() ? "source" : "source.system", file, format, system));
        lines.add(Message.list(counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> TEXT.get("count." + count.getKey(), count.getValue()))
                .toList()));
        library.ifPresent(made -> lines.add(TEXT.get("library", made.about().id(), made.dataSets())));
        if (library.filter(made -> made.doubts().containsKey(Doubt.CUT_OFF)).isPresent()) {
            lines.add(TEXT.get("library.cut-off"));
        }
        if (library.isEmpty() && others > 0) {
            lines.add(TEXT.get("others", others));
        }
        return lines;
    }

    private List<Message> results(int most) {
        List<Message> lines = new ArrayList<>(List.of(TEXT.get(
                result.complete() ? "ours" : "ours.partial",
                Grouped.brief(result.figures().gross()),
                Grouped.quantity(result.figures().per()),
                ProductName.of(result).full(),
                result.standard().designation())));
        Map<Boolean, List<ResultComparison>> ofFlows = comparisons.stream()
                .collect(Collectors.partitioningBy(each -> !each.stated().flow().isEmpty()));
        lines.addAll(first(ofFlows.get(false).stream().map(ModelReport::words).toList(), most));
        List<ResultComparison> flows = ofFlows.get(true);
        List<Message> differing = flows.stream()
                .filter(each -> !each.agrees())
                .map(ModelReport::words)
                .toList();
        if (!flows.isEmpty()) {
            lines.add(TEXT.get("flows", flows.size() - differing.size(), flows.size()));
            lines.addAll(first(differing, most));
        }
        if (comparisons.isEmpty()) {
            lines.add(TEXT.get("no-results"));
        } else if (ofFlows.get(false).stream().anyMatch(each -> each.stated().climate() && !each.agrees())) {
            lines.add(TEXT.get("climate"));
        }
        return lines;
    }

    private static Message words(ResultComparison each) {
        ForeignModel.StatedResult stated = each.stated();
        return TEXT.get(
                Double.isNaN(each.ours()) ? "compared.none" : each.agrees() ? "compared.same" : "compared.other",
                stated.name(),
                each.per(),
                stated.value(),
                stated.unit(),
                each.ours(),
                Numbers.percent(each.ours() - stated.value(), Math.abs(stated.value())));
    }

    private static List<Message> causes(List<Notice> notices, int places, int most) {
        List<NoticeGroup> groups = NoticeGroup.of(notices);
        List<Message> lines = new ArrayList<>();
        for (NoticeGroup group : groups.subList(0, Math.min(most, groups.size()))) {
            lines.add(group.first().message());
            lines.addAll(NoticeGroup.places(group.notices(), places, "    "));
        }
        if (groups.size() > most) {
            lines.add(TEXT.get("more", groups.size() - most));
        }
        return lines;
    }

    private static List<Message> first(List<Message> all, int most) {
        return all.size() <= most
                ? all
                : Stream.concat(all.stream().limit(most), Stream.of(TEXT.get("more", all.size() - most)))
                        .toList();
    }

    /** Every notice, as a warning. */
    public List<Finding> findings() {
        return Stream.of(damage, changed, notHeld)
                .flatMap(List::stream)
                .map(Notice::finding)
                .toList();
    }
}
