package org.heartwood.diagram.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heartwood.core.display.Shares;
import org.heartwood.core.display.SystemBoundary;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.range.DerivedLines;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;

/** What a result adds to the drawing of a study, by element. With no result, every answer is empty. */
final class Decoration {
    private static final int MOST_RANKED = 5;

    private final Optional<Result> result;
    private final Map<String, ProcessResult> processes = new HashMap<>();
    private final Map<String, LinkResult> links = new HashMap<>();

    /** Each link of a term of recycling as a line of its own, with the id of the line that it belongs to. */
    private final Map<Entry, LinkResult> terms = new IdentityHashMap<>();

    private final Map<String, List<Entry>> termsByProcess = new HashMap<>();
    private final Map<String, List<LineResult>> lines;
    private final Map<String, List<Finding>> findings;

    private final Map<String, String> derived;
    private final Shares shares;
    private final UnassessedMarks omissions;
    private final boolean lacksMostFigures;
    private final boolean lacksAnAllocation;

    private final Notation notation;
    private final Set<Stage> boundary;
    private final List<LineResult> largest;

    /** For the screen. */
    Decoration(Optional<Result> result) {
        this(result, line -> true);
    }

    /** For a file or a report. Only the lines whose ids are {@code drawn} get figures. */
    Decoration(Result result, Predicate<String> drawn) {
        this(Optional.of(result), drawn);
    }

    private Decoration(Optional<Result> result, Predicate<String> drawn) {
        derived = result.map(each -> DerivedLines.amounts(each.figures())).orElse(Map.of());
        this.result = result;
        omissions = result.filter(each -> !each.isFootprint())
                .map(each -> UnassessedMarks.of(each.figures()))
                .orElse(UnassessedMarks.NONE);
        shares = result.map(each -> Shares.of(each.figures())).orElse(Shares.NONE);
        result.map(Result::figures).ifPresent(figures -> {
            figures.processes().forEach(each -> processes.put(each.process().id(), each));
            figures.links().forEach(this::add);
        });
        lines = result.stream()
                .flatMap(each -> each.figures().lines().stream())
                .filter(line -> drawn.test(line.line().id()))
                .collect(Collectors.groupingBy(line -> line.process().id()));
        List<LineResult> all = result.map(each -> each.figures().lines()).orElse(List.of());
        lacksMostFigures =
                all.stream().filter(line -> line.status() == Status.FAILED).count()
                        > all.stream().filter(LineResult::counted).count();
        largest = lacksMostFigures ? List.of() : largestOf(all);
        notation = Notation.of(indicator().unit(), indicator().equals(Result.FOOTPRINT), shares.scale());
        boundary = result.map(each -> new SystemBoundary(each).stages()).orElse(Set.of());
        lacksAnAllocation = processes.values().stream()
                .anyMatch(each -> each.status() == Status.COUNTED
                        && each.shares().size() < each.amounts().size());
        findings = result.stream()
                .flatMap(each -> each.findings().stream())
                .collect(Collectors.groupingBy(finding -> finding.place().element()));
    }

    /** In one pass, since this is done for each edit. */
    private static List<LineResult> largestOf(List<LineResult> lines) {
        List<LineResult> largest = new ArrayList<>();
        for (LineResult line : lines) {
            double value = line.counted() ? line.gross() : 0;
            int place = largest.size();
            while (place > 0 && largest.get(place - 1).gross() < value) {
                place--;
            }
            if (value > 0 && place < MOST_RANKED) {
                largest.add(place, line);
                largest.subList(Math.min(MOST_RANKED, largest.size()), largest.size())
                        .clear();
            }
        }
        return largest;
    }

    /** The lines that emit most. None until most lines have factors, since the few that have one would seem to be the largest. */
    List<LineResult> largest() {
        return largest;
    }

    /** Whether it is one of the {@link #largest}. */
    boolean ranks(Satellite satellite) {
        return satellite.figures().stream().anyMatch(own -> largest.stream().anyMatch(line -> line == own));
    }

    /** The stages that the result claims. */
    Set<Stage> boundary() {
        return boundary;
    }

    /** Whether a process that counts shares its burden among several outputs. */
    boolean allocates() {
        return processes.values().stream()
                .anyMatch(
                        each -> each.status() == Status.COUNTED && each.shares().size() > 1);
    }

    Optional<Result> result() {
        return result;
    }

    Shares shares() {
        return shares;
    }

    UnassessedMarks omissions() {
        return omissions;
    }

    Indicator indicator() {
        return result.map(Result::indicator).orElse(Result.FOOTPRINT);
    }

    /** Of the figures in the picture. A tooltip has the indicator's own. */
    String unit() {
        return notation.unit();
    }

    String figure(double value) {
        return notation.figure(value);
    }

    /** The id of the output that was calculated. */
    Optional<String> product() {
        Entry product = result.isPresent() ? result.get().figures().product() : null;
        return product == null ? Optional.empty() : Optional.of(product.id());
    }

    /** A stage's total, with the decimals that give a whole footprint four digits. */
    String total(double value) {
        return indicator().equals(Result.FOOTPRINT) ? notation.total(value) : notation.figure(value);
    }

    /**
     * The result's own total. A picture may stand in a report, so a footprint has the report's digits. Any other has its mark if it
     * leaves out lines that are not assessed.
     */
    String headline() {
        Result shown = result.orElseThrow();
        return shown.isFootprint()
                ? notation.inFull(shown.footprint())
                : total(shown.footprint())
                        + UnassessedMarks.mark(shown.figures().lines());
    }

    boolean lacksMostFigures() {
        return lacksMostFigures;
    }

    double gross() {
        return shares.emissions() - shares.credits();
    }

    /** In steps that can be seen, so that a bar is not painted again for less. */
    double share(double value) {
        return lacksMostFigures ? 0 : Math.round(200 * shares.fraction(value)) / 200.0;
    }

    Optional<ProcessResult> process(ProcessEntry process) {
        return Optional.ofNullable(processes.get(process.id()));
    }

    Optional<Status> status(ProcessEntry process) {
        return process(process).map(ProcessResult::status);
    }

    /** Nothing is drawn through a process that cannot be allocated, so an amount of 0 may then be one that is not known. */
    boolean lacksAnAllocation() {
        return lacksAnAllocation;
    }

    List<LineResult> lines(ProcessEntry process) {
        return lines.getOrDefault(process.id(), List.of());
    }

    /** Of a linked line, or of a downstream process's base. */
    private void add(LinkResult link) {
        if (link.isOwn()) {
            links.put(link.entry().id(), link);
            return;
        }
        Entry line = link.entry();
        Entry term = Entry.of(line.id(), link.part().typeIn(line.type()), line.fields())
                .with(Field.PROVIDER, link.provider());
        terms.put(term, link);
        termsByProcess
                .computeIfAbsent(link.process().id(), first -> new ArrayList<>())
                .add(term);
    }

    /** The links that the terms of a process's recycling have. */
    List<Entry> terms(ProcessEntry process) {
        return termsByProcess.getOrDefault(process.id(), List.of());
    }

    boolean isTerm(Entry link) {
        return terms.containsKey(link);
    }

    Optional<LinkResult> link(Entry entry) {
        return Optional.ofNullable(isTerm(entry) ? terms.get(entry) : links.get(entry.id()));
    }

    /** The amount of a line that follows the materials, or "?". */
    String derivedAmount(Entry line) {
        return DerivedLines.follows(line) ? derived.getOrDefault(line.id(), "?") : "?";
    }

    boolean counts(Entry link) {
        return link(link).filter(figure -> figure.status() == Status.COUNTED).isPresent();
    }

    /** What the lines of a process, given by its id, draw of an output. */
    double drawn(String process, Entry output) {
        return Optional.ofNullable(processes.get(process)).stream()
                .flatMap(user -> user.process().lines().stream())
                .flatMap(line -> link(line).stream())
                .filter(link ->
                        link.status() == Status.COUNTED && link.provider().equals(output.id()))
                .mapToDouble(LinkResult::amount)
                .sum();
    }

    double carried(Entry entry) {
        return link(entry).map(LinkResult::carried).orElse(0.0);
    }

    List<Finding> findings(Entry entry) {
        return findings.getOrDefault(entry.id(), List.of());
    }
}
