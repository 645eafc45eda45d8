package org.heartwood.diagram.content;

import static org.heartwood.diagram.content.Content.TEXT;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.display.FindingTexts;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Tooltip;

/** Amounts, figures and findings in words. What counts is given for one declared unit, and anything else as it was typed. */
final class Wording {
    private static final int MOST_FINDINGS = 4;

    private final Decoration decoration;
    private final Locale locale;

    Wording(Decoration decoration, Locale locale) {
        this.decoration = decoration;
        this.locale = locale;
    }

    String typed(Entry entry) {
        String typed = entry.has(Field.AMOUNT)
                ? entry.get(Field.AMOUNT)
                : entry.has(Field.MONTHLY) ? "Σ" : decoration.derivedAmount(entry);
        return Digits.withUnit(typed, entry.get(Field.UNIT), locale);
    }

    /** What links to one output draw together. */
    String drawn(List<Entry> links) {
        List<LinkResult> figures = links.stream()
                .flatMap(link -> decoration.link(link).stream())
                .filter(figure -> figure.status() != Status.UNUSED && figure.status() != Status.FAILED)
                .toList();
        if (figures.isEmpty()) {
            return links.size() == 1 ? typed(links.get(0)) : "";
        }
        // Each downstream process handles the same goods, so those that follow one another do not add up.
        double sum = figures.stream().mapToDouble(LinkResult::amount).sum();
        if (sum == 0 && decoration.lacksAnAllocation()) {
            return Digits.withUnit("?", figures.get(0).unit(), locale);
        }
        boolean downstream = links.get(0).type() == EntryType.DOWNSTREAM;
        double whole = decoration.result().orElseThrow().figures().referenceFlow();
        // An export's arrow gives its sign.
        return Digits.amount(
                downstream && sum > whole ? whole : links.get(0).type().isCredit() ? -sum : sum,
                figures.get(0).unit(),
                locale);
    }

    String amount(double value, String unit) {
        return Digits.amount(value, unit, locale);
    }

    /** The amount of a line that is no link. */
    String amount(Entry line, List<LineResult> parts) {
        if (parts.isEmpty() || parts.get(0).status() == Status.UNUSED) {
            return typed(line);
        }
        Activity first = parts.get(0).activity();
        double amount = first.numbers().getOrDefault(Field.AMOUNT, Double.NaN)
                * parts.stream()
                        .filter(part -> part.activity() == first)
                        .mapToDouble(LineResult::perDeclaredUnit)
                        .sum();
        return Double.isFinite(amount) ? Digits.amount(amount, line.get(Field.UNIT), locale) : typed(line);
    }

    /** The emissions of some lines. A figure that is not in the footprint stands in brackets. */
    String value(List<List<LineResult>> lines) {
        List<LineResult> parts = lines.stream().flatMap(List::stream).toList();
        Status status = Satellite.status(parts);
        if (parts.stream().anyMatch(LineResult::counted)) {
            return decoration.figure(LineResult.gross(parts))
                    + (status == Status.FAILED ? " + ?" : "")
                    + UnassessedMarks.mark(parts);
        } else if (status == Status.UNASSESSED) {
            return unassessed();
        } else if (status != Status.FAILED
                && !decoration.indicator().equals(Result.FOOTPRINT)
                && parts.stream().allMatch(part -> part.value().isEmpty())) {
            return "–";
        } else if (parts.isEmpty() || parts.get(0).value().isEmpty() || status == Status.FAILED) {
            return "?";
        } else if (status == Status.UNUSED) {
            return "–";
        }
        // A line's further parts, such as the benefit of its stored carbon, are of another kind.
        return "("
                + decoration.figure(lines.stream()
                        .mapToDouble(own -> own.get(0).value().orElse(0))
                        .sum()) + ")";
    }

    /** In place of a figure of which nothing is assessed. */
    String unassessed() {
        return text("unassessed") + " " + UnassessedMarks.MARK;
    }

    /** A dash until most lines have a figure, since the few that have one would seem to be all. */
    String percent(double value) {
        return decoration.lacksMostFigures() ? "–" : Digits.percent(decoration.shares(), value, locale);
    }

    /** Its emissions stand beside the amount that causes them, which is that of its label. */
    String tooltip(Entry link) {
        return decoration
                .link(link)
                .map(figure -> text(
                        "tooltip.line",
                        link.name() + "  " + drawn(List.of(link)),
                        Grouped.brief(figure.carried()) + decoration.omissions().mark(link.id()),
                        figure.status().label(),
                        decoration.indicator().unit()))
                .map(figures -> explained(link, figures))
                .orElse(link.name() + "  " + typed(link));
    }

    /** A line as it was typed, and apart from that its figures, which are for another amount. */
    String explained(Entry line, String figures) {
        return text("tooltip.typed", line.name(), typed(line)) + (figures.isEmpty() ? "" : per() + "\n" + figures);
    }

    /** A line of a tooltip that parts the amounts as they were typed from the figures. */
    String per() {
        return "\n"
                + text(
                        "tooltip.per",
                        Digits.per(decoration.result().orElseThrow().figures().per()));
    }

    String tooltip(String about, List<Finding> found) {
        return about
                + found.stream()
                        .limit(MOST_FINDINGS)
                        .map(finding -> Tooltip.FINDING + FindingTexts.of(finding, locale))
                        .collect(Collectors.joining());
    }

    static @Nullable Severity badge(List<Finding> found) {
        List<Severity> severities = found.stream().map(Finding::severity).toList();
        return severities.contains(Severity.ERROR)
                ? Severity.ERROR
                : severities.contains(Severity.WARNING) ? Severity.WARNING : null;
    }

    /** Such as "5 materials". */
    String count(List<Rest.Row> rows) {
        String kind = rows.stream().allMatch(row -> row.line().type().isMaterial()) ? "materials" : "lines";
        return text((rows.size() == 1 ? "one." : "all.") + kind, rows.size());
    }

    String words(Message message) {
        return message.in(locale);
    }

    String name(Status status) {
        return status.label().in(locale);
    }

    String text(String key, Object... arguments) {
        return TEXT.get(key, arguments).in(locale);
    }
}
