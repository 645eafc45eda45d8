package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** Where the data come from, and how good they are. */
record QualityText(Draft draft, Subject subject) {
    private static final int MOST_SOURCES = 12;

    void sources() {
        String format = subject.study().study().properties().getOrDefault(Imported.FORMAT, "");
        if (!format.isEmpty()) {
            draft.fact("imported", TEXT.get("sources.imported", format));
        }
        List<LineResult> lines = subject.listed();
        Stream<Message> ofFactory = lines.stream()
                .flatMap(line -> RecordsText.role(line.process()).stream())
                .distinct()
                .sorted(Comparator.comparingInt(RecordsText.ROLES::indexOf))
                .map(RecordsText::records);
        List<Entry> amounts = Stream.concat(
                        Stream.concat(
                                        lines.stream().filter(QualityText::sourceIsOfTheAmount),
                                        subject.stocks().stream())
                                .map(LineResult::line),
                        subject.figures().processes().stream().flatMap(each -> each.process().outputs().stream()))
                .filter(line -> line.has(Field.SOURCE))
                .toList();
        List<Message> stated =
                Stream.concat(ofFactory, sourcesOf(amounts, false).stream()).toList();
        List<Message> estimated = sourcesOf(amounts, true);
        List<Message> primary = new ArrayList<>();
        if (!stated.isEmpty() || !subject.get(Field.DATA_COLLECTION).isEmpty()) {
            primary.add(
                    stated.isEmpty() || subject.hidesAny()
                            ? TEXT.get("sources.described")
                            : TEXT.get("sources.primary", Draft.some(stated, MOST_SOURCES)));
        }
        boolean unknown = primary.isEmpty() && estimated.isEmpty();
        typed(lines, true).ifPresent(primary::add);
        draft.fact("primary", unknown ? draft.gap() : inLines(primary));
        List<Message> secondary = new ArrayList<>(published(
                Stream.concat(lines.stream(), subject.stocks().stream()).toList()));
        routeGases().ifPresent(secondary::add);
        typed(lines, false).ifPresent(secondary::add);
        new Assumptions(subject).amongTheData().ifPresent(secondary::add);
        if (!estimated.isEmpty()) {
            secondary.add(
                    subject.hidesAny()
                            ? TEXT.get("sources.estimates")
                            : TEXT.get("sources.estimated", Draft.some(estimated, MOST_SOURCES)));
        }
        draft.fact("secondary", secondary.isEmpty() ? "-" : secondary.get(0));
        secondary.stream().skip(1).forEach(kind -> draft.fact(Message.of(""), kind));
        if (subject.hidesAny()) {
            if (!subject.hides(Secret.SUPPLIERS)
                    && !Secret.suppliers(subject.study()).isEmpty()) {
                draft.fact(
                        "suppliers",
                        Message.list(Secret.suppliers(subject.study()).stream()
                                .map(Message::of)
                                .toList()));
            }
            return;
        }
        var estimates = new EstimatesText(draft, subject);
        estimates.proxies();
        estimates.masses();
    }

    /** A line with a typed factor and one source gives that of the factor. Use and end of life rest on scenarios, which are estimates at best. */
    private static boolean sourceIsOfTheAmount(LineResult figure) {
        Entry line = figure.line();
        return (figure.stage() != Stage.USE && figure.stage() != Stage.END_OF_LIFE
                        || line.get(Field.ORIGIN).equals("estimated"))
                && figure.activity().isOwn(line.type())
                && (!Lines.hasTypedFactor(figure) || line.has(Field.FACTOR_SOURCE));
    }

    private static List<Message> sourcesOf(List<Entry> lines, boolean estimates) {
        return lines.stream()
                .filter(line -> line.get(Field.ORIGIN).equals("estimated") == estimates)
                .map(line -> line.get(Field.SOURCE))
                .distinct()
                .map(Message::of)
                .toList();
    }

    private String inLines(List<Message> lines) {
        return lines.isEmpty()
                ? "-"
                : lines.stream().map(draft::show).distinct().collect(Collectors.joining("\n"));
    }

    /** Each kind of data, with the publications that it comes from. */
    private List<Message> published(List<LineResult> lines) {
        Map<String, Set<String>> sources = new LinkedHashMap<>();
        Map<Factor, String> cited = new HashMap<>();
        for (LineResult line : lines) {
            for (Factor factor : line.factors()) {
                String source = cited.computeIfAbsent(
                        factor,
                        absent -> subject.hidesAny() && !isPublished(factor)
                                ? draft.text("sources.own")
                                : draft.show(FactorsText.publication(factor)));
                sources.computeIfAbsent(
                                switch (factor.category()) {
                                    case GAS -> "sources.gwp";
                                    case CARBON_FRACTION -> "column.carbon";
                                    default -> Lines.kind(line);
                                },
                                absent -> new LinkedHashSet<>())
                        .add(FactorsText.hasOwnCalorificValue(line) ? References.withoutCalorific(source) : source);
            }
        }
        return sources.entrySet().stream()
                .map(each -> TEXT.get(
                        "labelled", TEXT.get(each.getKey()), Draft.semicolons(References.merged(each.getValue()))))
                .toList();
    }

    /** The sources of the constants that the end-of-life routes calculate their gases with. */
    private Optional<Message> routeGases() {
        List<Message> sources = sourcesOf(
                subject.listed().stream()
                        .filter(figure -> figure.stage() == Stage.END_OF_LIFE)
                        .map(LineResult::line)
                        .filter(line -> line.type().isGas() && line.has(Field.SOURCE))
                        .toList(),
                false);
        return sources.isEmpty() || subject.hidesAny()
                ? Optional.empty()
                : Optional.of(TEXT.get("labelled", TEXT.get("sources.routes"), Draft.some(sources, MOST_SOURCES)));
    }

    /** Of the typed factors, those that are measured or a supplier's, or else the others. */
    private Optional<Message> typed(List<LineResult> lines, boolean primary) {
        List<Message> sources = draft.distinct(lines.stream()
                .filter(line -> Lines.hasTypedFactor(line)
                        && (line.factor() != 0 || line.isElectricity())
                        && factorKind(line).equals("primary") == primary)
                .map(line -> FactorsText.source(line).orElse(TEXT.get("sources.unstated"))));
        if (sources.isEmpty()) {
            return Optional.empty();
        }
        Message kind = TEXT.get(primary ? "sources.typed-primary" : "sources.typed");
        return Optional.of(subject.hidesAny() ? kind : TEXT.get("labelled", kind, Draft.some(sources, MOST_SOURCES)));
    }

    /** Only a plug-in's library has tables. One that the user has imported or typed may be a supplier's. */
    private boolean isPublished(Factor factor) {
        return subject.catalog()
                .library(factor.library())
                .filter(library -> !library.table("factors").isEmpty())
                .isPresent();
    }

    void quality() {
        draft.unlisted(subject, Field.DATA_QUALITY);
        draft.fact(
                "origin",
                parts(line ->
                        "origin." + (line.line().has(Field.ORIGIN) ? line.line().get(Field.ORIGIN) : "unstated")));
        draft.fact(
                "evidence",
                subject.listed().stream().noneMatch(line -> line.line().isEvidenced())
                        ? TEXT.get("quality.no-evidence")
                        : parts(line -> line.line().isEvidenced() ? "proven" : "unproven"));
        draft.fact("factors", parts(this::factorKind));
        List<StageRows.Covered> sources = subject.stages().coverage();
        if (!sources.isEmpty()) {
            draft.fact("completeness", completeness(sources));
        }
        representativeness();
        OptionalDouble dqr = subject.figures().dqr();
        if (dqr.isPresent()) {
            Map<Boolean, Double> borrowed = subject.listed().stream()
                    .filter(line -> line.dqr().isPresent())
                    .collect(Collectors.partitioningBy(
                            Lines::borrowsScores, Collectors.summingDouble(LineResult::beforeCredits)));
            draft.fact(
                    "dqr",
                    TEXT.get(
                            borrowed.get(true) > 0 ? "quality.dqr.borrowed" : "quality.dqr",
                            Numbers.aligned(dqr.getAsDouble(), 10),
                            subject.share(borrowed.get(false)),
                            subject.share(borrowed.get(true))));
        } else if (subject.standard().scoringGuide(Field.TIR).isPresent()) {
            draft.fact("dqr", draft.gap());
        }
    }

    private String factorKind(LineResult line) {
        return Lines.rank(line, subject.standard(), factor -> false)
                .map(rank -> switch (rank) {
                    case MEASURED, SUPPLIER -> "primary";
                    case STANDARD, DATABASE, OTHER_STANDARD, LITERATURE -> "published";
                    case OWN_STUDY -> "own-study";
                    case UNSTATED -> "typed";
                })
                .orElse("direct");
    }

    /** The emissions before credits, shared among the keys that occur. */
    private Message parts(Function<LineResult, String> key) {
        Map<String, Double> parts = subject.listed().stream()
                .filter(line -> line.beforeCredits() > 0)
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.summingDouble(LineResult::beforeCredits)));
        return parts.isEmpty()
                ? Message.of("-")
                : TEXT.get(
                        "quality.parts",
                        Draft.clauses(parts.entrySet().stream()
                                .sorted(Comparator.comparingDouble(part -> -part.getValue()))
                                .map(part -> TEXT.get("quality." + part.getKey(), subject.share(part.getValue())))
                                .toList()));
    }

    /** The years and regions of the emission factors, typed ones too. */
    private void representativeness() {
        List<LineResult> lines = subject.listed().stream()
                .filter(line -> line.gross() != 0 && !factorKind(line).equals("direct"))
                .toList();
        IntSummaryStatistics years = lines.stream()
                .flatMap(line -> FactorsText.year(line).stream())
                .mapToInt(Integer::intValue)
                .summaryStatistics();
        if (years.getCount() == 0) {
            return;
        }
        long undated = lines.stream()
                .filter(line -> FactorsText.year(line).isEmpty())
                .map(line -> line.tabledFactor().<Object>map(factor -> factor).orElse(line.activity()))
                .distinct()
                .count();
        Message span = TEXT.get(
                "quality.span",
                years.getMin() == years.getMax() ? years.getMin() : TEXT.get("range", years.getMin(), years.getMax()));
        Message dated = undated == 0 ? span : TEXT.get("quality.undated", span, undated);
        List<String> codes = lines.stream()
                .map(FactorsText::region)
                .filter(region -> !region.isEmpty())
                .distinct()
                .sorted()
                .toList();
        List<Message> regions = draft.distinct(codes.stream().map(code -> FactorsText.regionAmong(codes, code)));
        draft.fact(
                "representativeness",
                TEXT.get(
                        regions.isEmpty() ? "quality.years" : "quality.years-regions",
                        dated,
                        Draft.some(regions, MOST_SOURCES)));
    }

    static Message completeness(List<StageRows.Covered> sources) {
        Map<Coverage.State, Long> counts = sources.stream()
                .collect(Collectors.groupingBy(StageRows.Covered::state, TreeMap::new, Collectors.counting()));
        if (counts.keySet().equals(Set.of(Coverage.State.QUANTIFIED))) {
            return TEXT.get("quality.complete", sources.size());
        }
        return TEXT.get(
                "quality.completeness",
                sources.size(),
                Draft.clauses(counts.entrySet().stream()
                        .map(count -> TEXT.get("coverage." + Keys.of(count.getKey()), count.getValue()))
                        .toList()));
    }
}
