package org.heartwood.core.internal.review;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;
import org.heartwood.core.text.Message;

/** The study's period and the report's date, against today and against what the study cites. */
final class Dates {
    /** Data that are more years than this older than the report or its sources describe another plant. */
    private static final int OLDEST_YEARS = 5;

    private static final int MONTHS = 12;

    /** A rule of thumb: a longer period averages over changes of the plant. */
    private static final int MOST_MONTHS = 36;

    /** A standard or a factor, and the first day on which it can have existed. */
    private record Cited(Message name, LocalDate from) {}

    private final Audit audit;

    Dates(Audit audit) {
        this.audit = audit;
    }

    void review() {
        Optional<Period> issued = Period.parse(audit.study.get(Field.REPORT_DATE));
        if (audit.period.isEmpty() && issued.isEmpty()) {
            return;
        }
        Optional<Cited> latest = cited().max(Comparator.comparing(Cited::from));
        issued.ifPresent(date -> latest.filter(source -> source.from.isAfter(date.end()))
                .ifPresent(source -> audit.flag(
                        Rule.PERIOD,
                        Severity.WARNING,
                        audit.study,
                        Field.REPORT_DATE,
                        "period.before-source",
                        audit.study.get(Field.REPORT_DATE),
                        source.name)));
        audit.period.ifPresent(period -> {
            length(period);
            int now = issued.map(Period::start)
                    .or(() -> latest.map(Cited::from))
                    .map(LocalDate::getYear)
                    .orElse(0);
            if (period.end().isAfter(LocalDate.now(ZoneId.systemDefault()))) {
                audit.checklist.leaveToJudgement(Rule.PERIOD_LENGTH.id);
                audit.flag(Rule.PERIOD, Severity.WARNING, audit.study, Field.PERIOD_END, "period.future", period.end());
            } else if (now - period.end().getYear() > OLDEST_YEARS) {
                audit.flag(
                        Rule.PERIOD,
                        Severity.WARNING,
                        audit.study,
                        Field.PERIOD_END,
                        issued.isPresent() ? "period.old" : "period.older-than-source",
                        period.end(),
                        String.valueOf(now),
                        latest.map(Cited::name).orElse(Message.of("")));
            }
        });
    }

    /** Unless the standard has objected to it. A new product has less than a year. */
    private void length(Period period) {
        long months = period.calendarMonths();
        if ((months < MONTHS || months > MOST_MONTHS)
                && audit.found.list().stream()
                        .noneMatch(finding -> finding.rule().equals(Rule.PERIOD_LENGTH.id))) {
            boolean excused = months < MONTHS && Audit.states(audit.study, Field.PRODUCTION_START);
            audit.flag(
                    Rule.PERIOD_LENGTH,
                    excused ? Severity.INFO : Severity.WARNING,
                    audit.study,
                    Field.PERIOD_END,
                    months < MONTHS ? "period.short" : "period.long",
                    period.start(),
                    period.end(),
                    Field.PRODUCTION_START.label());
        }
    }

    private Stream<Cited> cited() {
        Set<Factor> factors = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<String, Entry> typedYears = new LinkedHashMap<>();
        List<Cited> cited = new ArrayList<>();
        for (LineResult line : audit.lines.with(Trait.TYPED, Trait.FIRST_OF_FACTOR)) {
            if (line.gross() != 0) {
                line.tabledFactor()
                        .filter(factors::add)
                        .ifPresent(factor -> cited.add(
                                ofYear(factor.name(), factor.provenance().year())));
                if (line.line().has(Field.FACTOR_YEAR) && line.typedFactor().isPresent()) {
                    typedYears.putIfAbsent(line.line().get(Field.FACTOR_YEAR), line.line());
                }
            }
        }
        typedYears.forEach((year, line) -> {
            Cited factor = ofYear(Message.of(line.name()), Years.latest(year));
            if (factor.from.isAfter(LocalDate.now(ZoneId.systemDefault()))) {
                audit.flag(Rule.PERIOD, Severity.WARNING, line, Field.FACTOR_YEAR, "period.factor-future", year);
            } else {
                cited.add(factor);
            }
        });
        Set<String> libraries = factors.stream().map(Factor::library).collect(Collectors.toSet());
        Stream<Cited> standards = audit.catalog.standards().stream()
                .filter(each -> each.id().equals(audit.standard.id()) || libraries.contains(each.library()))
                .flatMap(each -> each.published().map(day -> new Cited(each.designation(), day)).stream());
        return Stream.concat(standards, cited.stream());
    }

    private static Cited ofYear(Message name, int year) {
        return new Cited(name, LocalDate.of(year, 1, 1));
    }
}
