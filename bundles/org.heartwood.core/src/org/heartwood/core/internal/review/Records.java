package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.review.Audit.TEXT;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Formula;

/** The records behind the amounts: that they are attached, and that their months, dates and stocks fit the study's period. */
final class Records {
    private static final int MONTHS = 12;
    /** Invoices and meters are read on different days, so they agree only this closely. */
    private static final double INVOICES_WITHIN = 0.05;
    /** A change of stock under this share of the amount does not matter. */
    private static final double STOCK_WITHIN = 0.01;

    private static final int FEW = 3;
    private static final List<Field> STOCKS = List.of(Field.PURCHASED, Field.OPENING_STOCK, Field.CLOSING_STOCK);

    private final Audit audit;

    /** The lines whose records are not of the study's period, by the dates that are typed. */
    private final Map<String, List<Entry>> otherDates = new LinkedHashMap<>();

    private boolean dated;
    private boolean named;

    /** The hash of the product's picture, or "". */
    private final String picture;

    Records(Audit audit) {
        this.audit = audit;
        picture = audit.inventory.picture().map(Evidence::sha256).orElse("");
    }

    void requireEvidence(String clause, boolean shall) {
        String rule = "evidence.attached";
        var lacking = new Largest();
        for (LineResult line : audit.figures.lines()) {
            if (line.lacksEvidence()) {
                lacking.add(line);
            }
        }
        audit.row(
                Check.Topic.EVIDENCE,
                rule,
                clause,
                shall,
                true,
                lacking.isEmpty()
                        && audit.size > 0
                        && audit.figures.lines().stream()
                                .noneMatch(line -> line.gross() != 0 && hasOnlyPicture(line.line())));
        if (lacking.isEmpty()) {
            oneForAll(rule, clause);
        }
        if (!lacking.isEmpty()) {
            Message text = TEXT.get("evidence.lacking", Numbers.percent(lacking.sum(), audit.size), lacking.names());
            audit.report(rule, Severity.INFO, clause, Finding.Cause.NO_EVIDENCE, lacking.first(), Field.SOURCE, text);
        }
    }

    /** Materials, energy and waste each have records of their own, so one file for all of them is for a reviewer to read. */
    private void oneForAll(String rule, String clause) {
        List<Entry> lines = audit.figures.lines().stream()
                .filter(line -> line.gross() != 0 && line.line().isEvidenced())
                .map(LineResult::line)
                .toList();
        if (lines.stream().map(Entry::type).distinct().count() > FEW
                && lines.stream()
                                .flatMap(line -> line.evidence().stream())
                                .map(Evidence::sha256)
                                .distinct()
                                .limit(2)
                                .count()
                        == 1) {
            Entry first = lines.get(0);
            Message text =
                    TEXT.get("evidence.one-for-all", first.evidence().get(0).name());
            audit.report(rule, Severity.INFO, clause, Finding.Cause.OTHER, first, Field.SOURCE, text);
        }
    }

    /** {@code proven} are the lines whose documents have a finding of their own. */
    void review(Predicate<Entry> proven) {
        for (ProcessResult result : audit.figures.processes()) {
            if (Audit.isInSystem(result.status())) {
                ProcessEntry process = result.process();
                for (List<Entry> entries : List.of(process.outputs(), process.lines())) {
                    for (Entry entry : entries) {
                        documents(entry, proven);
                        months(entry, process);
                        recordPeriod(entry);
                    }
                }
            }
        }
        audit.inventory
                .picture()
                .filter(image -> !image.isAttached() && Audit.states(audit.study, Field.PICTURE))
                .ifPresent(image -> {
                    named = true;
                    audit.report(
                            Rule.DOCUMENTS,
                            Severity.WARNING,
                            audit.study,
                            Field.PICTURE,
                            "evidence.not-attached",
                            image.name());
                });
        otherDates.forEach(this::otherDates);
        reportDate();
        if (named) {
            audit.row(Rule.DOCUMENTS, true);
        }
        if (dated) {
            audit.row(Rule.PERIOD, audit.period.isPresent());
        }
        if (STOCKS.stream().anyMatch(audit.lines::anyHas)) {
            audit.own(EntryType.values())
                    .filter(line -> STOCKS.stream().anyMatch(line.line()::has))
                    .forEach(this::stocks);
        }
    }

    private void documents(Entry entry, Predicate<Entry> proven) {
        if (entry.evidence().isEmpty() || proven.test(entry)) {
            return;
        }
        named = true;
        List<String> lacking = entry.evidence().stream()
                .filter(each -> !each.isAttached())
                .map(Evidence::name)
                .toList();
        if (!lacking.isEmpty()) {
            audit.report(Rule.DOCUMENTS, Severity.WARNING, entry, Field.SOURCE, "evidence.not-attached", lacking);
        } else if (entry.type().isLine() && hasOnlyPicture(entry)) {
            audit.report(
                    Rule.DOCUMENTS,
                    Severity.WARNING,
                    entry,
                    Field.SOURCE,
                    "evidence.picture",
                    entry.evidence().get(0).name());
        }
    }

    /** The product's picture shows no amount. */
    private boolean hasOnlyPicture(Entry line) {
        return line.isEvidenced()
                && line.evidence().stream()
                        .allMatch(document -> document.sha256().equals(picture));
    }

    /** Too few months are reported where the amount is evaluated. */
    private void months(Entry entry, ProcessEntry process) {
        if (!entry.has(Field.MONTHLY)) {
            return;
        }
        dated = true;
        List<Integer> filled = months(entry, text -> !text.isBlank());
        long due = audit.period.map(Period::calendarMonths).orElse((long) MONTHS);
        Optional<Entry> output = process.outputs().stream()
                .filter(each -> each.has(Field.MONTHLY))
                .findFirst();
        List<Integer> working = output.map(each -> months(each, text -> !text.isBlank() && !isZero(text)))
                .orElse(filled);
        List<Integer> lacking =
                working.stream().filter(month -> !filled.contains(month)).toList();
        // A plant that works draws power. Heat and fuel may be seasonal.
        List<Integer> idle = entry.type() == EntryType.ELECTRICITY
                        && !entry.has(Field.CERTIFICATE)
                        && !Audit.states(entry, Field.NOTE)
                ? months(entry, Records::isZero).stream()
                        .filter(working::contains)
                        .toList()
                : List.of();
        if (filled.size() > due || due > MONTHS) {
            audit.report(Rule.PERIOD, Severity.WARNING, entry, Field.MONTHLY, "period.months", filled.size(), due);
        } else if (entry.type().isLine() && filled.size() == due && !lacking.isEmpty()) {
            audit.report(Rule.PERIOD, Severity.WARNING, entry, Field.MONTHLY, "period.other-months", lacking);
        } else if (!idle.isEmpty() && idle.size() < filled.size()) {
            audit.report(Rule.PERIOD, Severity.WARNING, entry, Field.MONTHLY, "period.zero-months", idle);
        } else if (entry.type().isLine()
                && !months(entry, text -> Formula.plainNumber(text.strip()) < 0).isEmpty()) {
            audit.row(Rule.STOCKS, true);
            audit.report(Rule.STOCKS, Severity.WARNING, entry, Field.MONTHLY, "stock.negative-month");
        }
    }

    private static boolean isZero(String text) {
        return Formula.plainNumber(text.strip()) == 0;
    }

    /** The numbers, from 1, of the months whose text passes. */
    private static List<Integer> months(Entry entry, Predicate<String> which) {
        List<String> texts = Typed.months(entry.get(Field.MONTHLY));
        return IntStream.range(0, texts.size())
                .filter(i -> which.test(texts.get(i)))
                .mapToObj(i -> i + 1)
                .toList();
    }

    private void recordPeriod(Entry entry) {
        if (!entry.has(Field.RECORD_PERIOD)) {
            return;
        }
        dated = true;
        String typed = entry.get(Field.RECORD_PERIOD);
        Optional<Period> own = Period.parse(typed);
        if (own.isEmpty()) {
            audit.report(Rule.PERIOD, Severity.WARNING, entry, Field.RECORD_PERIOD, "period.unread", typed);
            return;
        }
        audit.period
                .filter(studied -> !isAboutEqual(studied.start(), own.get().start())
                        || !isAboutEqual(studied.end(), own.get().end()))
                .ifPresent(studied -> otherDates
                        .computeIfAbsent(typed, absent -> new ArrayList<>())
                        .add(entry));
    }

    /** Many records of the same dates are one fault. */
    private void otherDates(String typed, List<Entry> entries) {
        Period studied = audit.period.orElseThrow();
        boolean many = entries.size() > FEW;
        for (Entry entry : many ? entries.subList(0, 1) : entries) {
            audit.report(
                    Rule.PERIOD,
                    Severity.WARNING,
                    entry,
                    Field.RECORD_PERIOD,
                    many ? "period.records" : "period.record",
                    typed,
                    studied.start(),
                    studied.end(),
                    entries.size());
        }
    }

    /** A bill's month may end on the day that the meter is read. */
    private static boolean isAboutEqual(LocalDate one, LocalDate other) {
        return Math.abs(ChronoUnit.DAYS.between(one, other)) <= 15;
    }

    private void reportDate() {
        if (!audit.study.has(Field.REPORT_DATE) || audit.period.isEmpty()) {
            return;
        }
        dated = true;
        String typed = audit.study.get(Field.REPORT_DATE);
        Optional<Period> date = Period.parse(typed);
        LocalDate end = audit.period.get().end();
        if (date.isEmpty()) {
            audit.report(Rule.PERIOD, Severity.INFO, audit.study, Field.REPORT_DATE, "period.date-unread", typed);
        } else if (date.get().end().isBefore(end)) {
            audit.report(
                    Rule.PERIOD, Severity.WARNING, audit.study, Field.REPORT_DATE, "period.report-date", typed, end);
        }
    }

    /** Used = purchased + opening stock − closing stock. */
    private void stocks(LineResult figure) {
        Entry line = figure.line();
        Map<Field, Double> numbers = figure.activity().numbers();
        double used =
                Audit.amount(figure) * figure.step(Field.LOSS).map(Step::value).orElse(1.0);
        double drawn = numbers.getOrDefault(Field.OPENING_STOCK, 0.0) - numbers.getOrDefault(Field.CLOSING_STOCK, 0.0);
        Message unit = UnitNames.of(line.get(Field.UNIT));
        boolean stocked = line.has(Field.OPENING_STOCK) || line.has(Field.CLOSING_STOCK);
        audit.row(Rule.STOCKS, true);
        if (!line.has(Field.PURCHASED)) {
            if (Math.abs(drawn) > STOCK_WITHIN * Math.abs(used)) {
                audit.report(
                        Rule.STOCKS,
                        Severity.WARNING,
                        line,
                        Field.PURCHASED,
                        "stock.changed",
                        Math.abs(drawn),
                        unit,
                        Field.PURCHASED.label());
            }
            return;
        }
        double expected = numbers.getOrDefault(Field.PURCHASED, Double.NaN) + drawn;
        if (Math.abs(used - expected) > (stocked ? STOCK_WITHIN : INVOICES_WITHIN) * Math.abs(expected)) {
            // With both stocks stated, more cannot have been used than was there.
            boolean impossible = line.has(Field.OPENING_STOCK)
                    && line.has(Field.CLOSING_STOCK)
                    && used > MassLimits.ROUNDING * expected;
            audit.report(
                    Rule.STOCKS,
                    Audit.breach(impossible),
                    line,
                    Field.AMOUNT,
                    stocked ? "stock.differs" : "stock.invoiced",
                    used,
                    expected,
                    unit);
        }
    }
}
