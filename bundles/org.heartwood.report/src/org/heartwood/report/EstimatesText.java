package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.ItemSize;
import org.heartwood.core.internal.formula.Size;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Unit;

/** What stands in for data: proxy factors, derived masses that are not confirmed, and {@link Assumptions}. */
record EstimatesText(Draft draft, Subject subject) {
    private static final int MOST_ROWS = 60;
    private static final int MOST_NAMES = 8;

    private List<LineResult> byProxy() {
        return with(Finding.Cause.PROXY)
                .filter(line -> line.activity().isOwn(line.line().type()))
                .toList();
    }

    /** For the list of limits: what is missing, and what stands in for data. */
    void limits() {
        Stream.of(
                        failed(subject.figures().lines()).stream(),
                        sewage().stream(),
                        proxyShare().stream(),
                        new Assumptions(subject).all().stream())
                .flatMap(some -> some)
                .forEach(limit -> draft.say("bullet", limit));
    }

    /** Names those of the lines that could not be calculated. */
    Optional<Message> failed(List<LineResult> lines) {
        List<Message> names = draft.distinct(
                lines.stream().filter(line -> line.status() == Status.FAILED).map(subject::name));
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(TEXT.get("assumed.failed", Draft.some(names, MOST_NAMES)));
    }

    private Optional<Message> sewage() {
        return Lines.isOnlySewage(subject.listed()) ? Optional.of(TEXT.get("assumed.sewage")) : Optional.empty();
    }

    Optional<Message> proxyShare() {
        List<LineResult> lines = byProxy();
        return lines.isEmpty() ? Optional.empty() : Optional.of(TEXT.get("limits.proxies", share(lines)));
    }

    void proxies() {
        List<LineResult> lines = byProxy();
        if (lines.isEmpty()) {
            return;
        }
        draft.say("proxies.lead", draft.numbering.nextTable(), share(lines));
        Draft.Rows table = draft.table(TEXT.get("proxies.table"), "item", "proxy-used", ">factor", ">kg");
        lines.stream()
                .limit(MOST_ROWS)
                .forEach(line -> table.add(
                        withDataSet(line),
                        line.factors().isEmpty()
                                ? TEXT.get("typed")
                                : line.factors().get(0).name(),
                        Lines.factor(line),
                        subject.number(line.gross())));
        draft.rest(lines.size(), MOST_ROWS);
    }

    /** A line's name, and below it the data set that an imported model named for it. */
    private Message withDataSet(LineResult line) {
        String dataSet = subject.hidesAny() ? "" : Imported.dataSet(line.line());
        return Arithmetic.above(
                subject.name(line), dataSet.isEmpty() ? List.of() : List.of(TEXT.get("proxies.meant", dataSet)));
    }

    void masses() {
        Map<String, List<LineResult>> byLine = with(Finding.Cause.ESTIMATE)
                .collect(Collectors.groupingBy(line -> line.line().id(), LinkedHashMap::new, Collectors.toList()));
        if (byLine.isEmpty()) {
            return;
        }
        draft.say(
                "estimates.lead",
                draft.numbering.nextTable(),
                share(byLine.values().stream().flatMap(List::stream).toList()));
        Draft.Rows table = draft.table(TEXT.get("estimates.table"), "item", "mass-working", ">unit-mass", ">kg");
        byLine.values().stream().limit(MOST_ROWS).forEach(parts -> {
            LineResult line = parts.get(0);
            Size size = ItemSize.of(line.activity()).orElseThrow();
            Unit unit = Unit.parse(line.line().get(Field.UNIT)).orElseThrow();
            table.add(
                    subject.names().placed(Message.of(line.line().name()), line),
                    size.working(),
                    Units.quantity(
                            Digits.input(size.kilograms() * unit.size()),
                            "kg/" + line.line().get(Field.UNIT)),
                    subject.number(LineResult.gross(parts)));
        });
        draft.rest(byLine.size(), MOST_ROWS);
    }

    /** The counted figures of the lines that have such a finding, largest first. */
    private Stream<LineResult> with(Finding.Cause cause) {
        Set<String> ids = subject.result().findings().stream()
                .filter(finding -> finding.cause() == cause)
                .map(finding -> finding.place().element())
                .collect(Collectors.toSet());
        return subject.figures().lines().stream()
                .filter(line -> line.counted() && ids.contains(line.line().id()))
                .sorted(Comparator.comparingDouble(line -> -Math.abs(line.gross())));
    }

    private String share(List<LineResult> lines) {
        return Digits.percent(LineResult.beforeCredits(lines), subject.figures().beforeCredits());
    }
}
