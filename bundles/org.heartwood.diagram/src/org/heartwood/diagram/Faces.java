package org.heartwood.diagram;

import static org.heartwood.diagram.Content.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.display.Shares;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;

/** The words and numbers on the nodes. */
final class Faces {
    private static final int MOST_ROWS = 24;
    private static final int MOST_PORTS = 4;
    private static final int MOST_FINDINGS = 4;

    private final Result result;
    private final Locale locale;
    private final Shares shares;
    private final Map<String, List<Finding>> findings;

    Faces(Result result, Locale locale) {
        this.result = result;
        this.locale = locale;
        shares = Shares.of(result.figures());
        findings = result.findings().stream()
                .collect(Collectors.groupingBy(finding -> finding.place().element()));
    }

    /** The face of a process, whose figure is that of the lines that no satellite shows. */
    Scene.Face of(ProcessResult processResult, List<LineResult> lines, Predicate<LineResult> inNode, boolean expanded) {
        ProcessEntry process = processResult.process();
        List<LineResult> own = lines.stream().filter(inNode).toList();
        Set<String> inSatellites = lines.stream()
                .filter(inNode.negate())
                .map(line -> line.line().id())
                .collect(Collectors.toSet());
        List<Finding> found = Stream.of(List.of(process.entry()), process.outputs(), process.lines())
                .flatMap(List::stream)
                .filter(entry -> !inSatellites.contains(entry.id()))
                .flatMap(entry -> findings(entry).stream())
                .toList();
        List<String> outputs = process.outputs().stream()
                .map(output -> output.name() + "  " + amount(output))
                .toList();
        String subtitle =
                outputs.isEmpty() ? "" : outputs.get(0) + (outputs.size() > 1 ? "  +" + (outputs.size() - 1) : "");
        Entry product = result.figures().product();
        String footer = product != null && process.outputs().contains(product)
                ? text(
                        result.complete() ? "footprint" : "footprint.incomplete",
                        number(result.footprint()),
                        UnitNames.of(result.figures().per()))
                : "";
        boolean counts = processResult.status() == Status.COUNTED;
        double value = LineResult.gross(own);
        return new Scene.Face(
                process.name(),
                subtitle,
                counts ? number(value) : processResult.status().label().in(locale),
                counts ? shares.percent(value).in(locale) : "",
                share(value),
                footer,
                processResult.status(),
                badge(found),
                tooltip(process.name() + "\n" + String.join("\n", outputs) + credits(own), found),
                expanded,
                expanded ? rows(process, lines) : List.of(),
                process.isDownstream()
                        ? List.of()
                        : process.outputs().stream()
                                .limit(MOST_PORTS)
                                .map(Entry::id)
                                .toList());
    }

    /** The face of a satellite. */
    Scene.Face of(Scene.Kind kind, List<LineResult> parts) {
        LineResult first = parts.get(0);
        Entry line = first.line();
        Status status = parts.stream().anyMatch(part -> part.status() == Status.FAILED)
                ? Status.FAILED
                : parts.stream()
                        .map(LineResult::status)
                        .min(Comparator.naturalOrder())
                        .orElseThrow();
        double value = LineResult.gross(parts);
        String shown = status == Status.COUNTED
                ? number(value)
                : first.value().isEmpty()
                        ? "?"
                        : status == Status.UNUSED
                                ? "–"
                                : "(" + number(first.value().getAsDouble()) + ")";
        double distance = parts.stream()
                .filter(part -> part.activity().part() == Activity.Part.OWN)
                .flatMap(part -> part.steps().stream())
                .filter(step -> step.field() == Field.DISTANCE)
                .mapToDouble(Step::value)
                .sum();
        String title = kind == Scene.Kind.HAULAGE ? Numbers.brief(distance) + " km" : line.name();
        List<Finding> found = findings(line).stream()
                .filter(finding -> isAboutHaulage(line, finding) == (kind == Scene.Kind.HAULAGE))
                .toList();
        String about = parts.stream()
                .map(part -> text(
                        "tooltip.line",
                        part.activity().label(),
                        part.value().isPresent() ? Numbers.brief(part.value().getAsDouble()) : "?",
                        part.status().label()))
                .collect(Collectors.joining("\n"));
        return new Scene.Face(
                title,
                kind == Scene.Kind.HAULAGE ? "" : amount(line),
                shown,
                status == Status.COUNTED ? shares.percent(value).in(locale) : "",
                share(value),
                "",
                status,
                badge(found),
                tooltip(about, found),
                false,
                List.of(),
                List.of());
    }

    private static boolean isAboutHaulage(Entry line, Finding finding) {
        Field field = finding.place().field();
        return field != null && !line.type().fields().contains(field);
    }

    String tooltip(LinkResult link) {
        return text(
                "tooltip.line",
                link.entry().name() + "  " + amount(link.entry()),
                Numbers.brief(link.carried()),
                link.status().label());
    }

    /** The links of downstream processes that handle another product than the one calculated. */
    List<LinkResult> unusedDownstream() {
        return result.figures().processes().stream()
                .filter(process ->
                        process.status() == Status.UNUSED && process.process().isDownstream())
                .map(ProcessResult::process)
                .map(process -> new LinkResult(
                        process,
                        process.outputs().get(0),
                        process.outputs().get(0).get(Field.PROVIDER),
                        Status.UNUSED,
                        0,
                        "",
                        0))
                .toList();
    }

    private List<Scene.Row> rows(ProcessEntry process, List<LineResult> lines) {
        List<Scene.Row> rows = new ArrayList<>();
        for (Entry line :
                process.lines().subList(0, Math.min(MOST_ROWS, process.lines().size()))) {
            List<LineResult> parts = lines.stream()
                    .filter(part -> part.line().id().equals(line.id()))
                    .toList();
            List<LinkResult> links = line.has(Field.PROVIDER)
                    ? result.figures().links().stream()
                            .filter(link -> link.entry() == line)
                            .toList()
                    : List.of();
            boolean counts = parts.stream().anyMatch(LineResult::counted)
                    || links.stream().anyMatch(link -> link.status() == Status.COUNTED);
            String value = counts
                    ? number(LineResult.gross(parts)
                            + links.stream().mapToDouble(LinkResult::carried).sum())
                    : "–";
            rows.add(new Scene.Row(line.id(), line.name(), amount(line), value, counts, badge(findings(line))));
        }
        if (rows.size() < process.lines().size() || rows.isEmpty()) {
            rows.add(new Scene.Row(
                    process.id(),
                    rows.isEmpty()
                            ? text("no-lines")
                            : text("more", process.lines().size() - rows.size()),
                    "",
                    "",
                    false,
                    null));
        }
        return rows;
    }

    /** A line of a tooltip that splits a node's figure, if it is net of credits. */
    private String credits(List<LineResult> lines) {
        double credits = LineResult.credits(lines);
        return credits == 0
                ? ""
                : "\n" + text("tooltip.credits", number(LineResult.beforeCredits(lines)), number(credits));
    }

    private String amount(Entry entry) {
        String typed = entry.has(Field.AMOUNT) ? entry.get(Field.AMOUNT) : entry.has(Field.MONTHLY) ? "Σ" : "?";
        return typed + " " + UnitNames.of(entry.get(Field.UNIT)).in(locale);
    }

    private List<Finding> findings(Entry entry) {
        return findings.getOrDefault(entry.id(), List.of());
    }

    private static @Nullable Severity badge(List<Finding> found) {
        List<Severity> severities = found.stream().map(Finding::severity).toList();
        return severities.contains(Severity.ERROR)
                ? Severity.ERROR
                : severities.contains(Severity.WARNING) ? Severity.WARNING : null;
    }

    private String tooltip(String about, List<Finding> found) {
        return about
                + found.stream()
                        .limit(MOST_FINDINGS)
                        .map(finding -> "\n• " + finding.message().in(locale))
                        .collect(Collectors.joining());
    }

    private double share(double value) {
        return Math.round(200 * shares.fraction(value)) / 200.0;
    }

    private String number(double value) {
        return shares.number(value);
    }

    private String text(String key, Object... arguments) {
        return TEXT.get(key, arguments).in(locale);
    }
}
