package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Counterparts;
import org.heartwood.analysis.ImpactComparison;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.report.ComparisonText;
import org.heartwood.report.Draft;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Variants, studies or standards side by side. */
@Command(name = "compare", sortOptions = false)
final class CompareCommand extends ScopedCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", descriptionKey = "help.files")
    List<Path> files = new ArrayList<>();

    @Option(names = "--variant", paramLabel = "NAME", descriptionKey = "help.compare-variant")
    String variant = "";

    @Option(names = "--standards", descriptionKey = "help.standards")
    boolean standards;

    @Mixin
    ImpactOptions impactOptions = impacts;

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        if (standards && files.size() > 1) {
            throw new InputException(TEXT.get("compare.one-file"));
        }
        if (standards && impacts.isGiven()) {
            throw new InputException(TEXT.get("compare.standards-method"));
        }
        Map<String, Subject> subjects = subjects(console);
        boolean assessed = impacts.isGiven()
                || !standards && format != RootCommand.Format.CSV && shareAMethod(console, subjects.values());
        var calculator = new Calculator(console.catalog());
        Map<String, Result> results = new LinkedHashMap<>();
        Map<String, Assessment> assessments = new LinkedHashMap<>();
        for (var each : subjects.entrySet()) {
            Request request = Request.AS_STUDIED.inVariant(each.getValue().variant);
            if (assessed) {
                assessments.put(each.getKey(), calculator.assess(each.getValue().study, request));
                results.put(each.getKey(), assessments.get(each.getKey()).footprint());
            } else {
                results.put(each.getKey(), calculator.calculate(each.getValue().study, request));
            }
        }
        if (refuses(console, results.values())) {
            return Console.BAD_INPUT;
        }
        if (assessed) {
            printImpacts(console, format, assessments);
            return Console.DONE;
        }
        Comparison comparison = standards
                ? Comparison.ofStandards(
                        console.catalog(), results.values().iterator().next())
                : compare(results);
        switch (format) {
            case TEXT -> printText(console, comparison);
            case JSON -> printJson(console, json(comparison, console));
            case CSV -> {
                rows(comparison).printCsv(console);
                comparison.warnings().forEach(warning -> console.error(warning.message()));
            }
        }
        return Console.DONE;
    }

    /** A study in one of its variants. */
    private record Subject(Inventory study, String variant) {}

    private boolean shareAMethod(Console console, Collection<Subject> subjects) {
        return subjects.stream()
                                .map(each -> each.study.study().get(Field.IMPACT_METHOD))
                                .distinct()
                                .count()
                        == 1
                && subjects.stream().allMatch(each -> impacts.assesses(console, each.study));
    }

    private Comparison compare(Map<String, Result> results) {
        return files.size() > 1 ? Comparison.ofStudies(results) : Comparison.ofVariants(results);
    }

    private static void printText(Console console, Comparison comparison) {
        var draft = new Draft(console.locale());
        var text = new ComparisonText(draft, comparison);
        text.verdicts(Optional.empty());
        text.stages();
        text.waterfalls();
        TextTable.print(console, draft);
    }

    /** All indicators side by side, and the differences explained in the chosen one or else in the footprint. */
    private void printImpacts(Console console, RootCommand.Format format, Map<String, Assessment> assessments)
            throws InputException, IOException {
        ImpactComparison all = files.size() > 1
                ? ImpactComparison.ofStudies(assessments, Progress.NONE)
                : ImpactComparison.ofVariants(assessments, Progress.NONE);
        Optional<Indicator> chosen = impacts.chosen(all.method());
        Map<String, Result> results = new LinkedHashMap<>();
        assessments.forEach((key, each) -> results.put(key, each.result(chosen.orElse(Result.FOOTPRINT))));
        Comparison comparison = compare(results).judgedBy(all);
        Locale locale = console.locale();
        Map<String, Finding> findings = new LinkedHashMap<>();
        assessments
                .values()
                .forEach(each -> each.findings()
                        .forEach(finding ->
                                findings.putIfAbsent(console.describe(finding).in(locale), finding)));
        console.byCause(findings.values()).forEach(console::error);
        switch (format) {
            case TEXT -> {
                printText(console, comparison);
                ImpactComparisonText.print(console, all);
            }
            case JSON -> {
                Map<String, @Nullable Object> json = json(comparison, console);
                Map<String, Object> variants = new LinkedHashMap<>();
                assessments.forEach((key, each) -> variants.put(key, ImpactJson.of(each, chosen, console)));
                Indicator explained = chosen.orElse(Result.FOOTPRINT);
                json.putAll(Json.object(
                        "variants",
                        variants,
                        "indicator",
                        explained.key(),
                        "unit",
                        explained.unit(),
                        "verdicts",
                        ImpactJson.verdicts(all, locale)));
                json.put(
                        "warnings",
                        warnings(
                                Stream.concat(
                                                comparison.warnings().stream(),
                                                chosen.isPresent() ? Stream.empty() : all.warnings().stream())
                                        .toList(),
                                locale));
                printJson(console, json, List.copyOf(findings.values()));
            }
            case CSV -> {
                Listing rows = ImpactJson.listing(List.of("variant"), List.of("difference", "relative", "verdict"));
                for (ImpactComparison.Case each : all.cases()) {
                    for (Indicator indicator : chosen.map(List::of).orElse(all.indicators())) {
                        ImpactComparison.Standing standing = each.standings().get(indicator);
                        Map<String, @Nullable Object> row = ImpactJson.listed(standing.score(), locale);
                        row.putAll(ImpactJson.standing(standing, locale));
                        row.put("variant", each.key());
                        rows.add(row);
                    }
                }
                rows.printCsv(console);
                comparison.warnings().forEach(warning -> console.error(warning.message()));
            }
        }
    }

    private Map<String, Subject> subjects(Console console) throws InputException {
        Map<String, Subject> subjects = new LinkedHashMap<>();
        if (files.size() == 1 && !standards) {
            Inventory study = read(console, files.get(0));
            VariantEntry only = study.variant(variant);
            subjects.put(VariantEntry.BASE, new Subject(study, ""));
            (only == null ? study.variants() : List.of(only))
                    .forEach(each -> subjects.put(each.name(), new Subject(study, each.name())));
            return subjects;
        }
        boolean namesakes = files.stream().map(Path::getFileName).distinct().count() < files.size();
        Map<String, Inventory> studies = new LinkedHashMap<>();
        for (Path file : files) {
            String name = String.valueOf(namesakes ? file : file.getFileName());
            studies.put(studies.containsKey(name) ? name + " " + (studies.size() + 1) : name, read(console, file));
        }
        (product.isEmpty() ? Counterparts.ofOneProduct(studies) : studies)
                .forEach((name, study) -> subjects.put(name, new Subject(study, variant)));
        return subjects;
    }

    private static List<Map<String, @Nullable Object>> warnings(List<Comparison.Warning> warnings, Locale locale) {
        return warnings.stream()
                .map(warning -> Json.object(
                        "rule", warning.rule(), "message", warning.message().in(locale)))
                .toList();
    }

    private static Map<String, @Nullable Object> json(Comparison comparison, Console console) {
        Locale locale = console.locale();
        Map<String, Object> variants = new LinkedHashMap<>();
        Map<String, Object> waterfalls = new LinkedHashMap<>();
        for (Comparison.Case each : comparison.cases()) {
            variants.put(each.key(), ResultJson.of(each.result(), console));
            if (variants.size() > 1) {
                waterfalls.put(
                        each.key(),
                        each.differences().stream()
                                .map(step -> Json.object(
                                        "name",
                                        step.subject().in(locale),
                                        "cause",
                                        step.cause().key(),
                                        "change",
                                        step.change(),
                                        "reason",
                                        step.reason().in(locale)))
                                .toList());
            }
        }
        return Json.object(
                "variants", variants, "waterfalls", waterfalls, "warnings", warnings(comparison.warnings(), locale));
    }

    private static Listing rows(Comparison comparison) {
        var rows = new Listing(Stream.of(
                        Stream.of("variant", "standard", "per", "complete", "footprint", "difference", "gross"),
                        Scope.LIFE_CYCLE.stream().map(Stage::key),
                        Stream.of("credits"))
                .flatMap(columns -> columns)
                .toArray(String[]::new));
        for (Comparison.Case each : comparison.cases()) {
            Result result = each.result();
            Map<String, @Nullable Object> row = Json.object(
                    "variant",
                    each.key(),
                    "standard",
                    result.standard().id(),
                    "per",
                    result.figures().per().toString(),
                    "complete",
                    result.complete(),
                    "footprint",
                    result.footprint(),
                    "difference",
                    result.footprint() - comparison.cases().get(0).result().footprint(),
                    "gross",
                    result.figures().gross(),
                    "credits",
                    result.figures().credits());
            result.figures().stages().forEach((stage, value) -> row.put(stage.key(), value));
            rows.add(row);
        }
        return rows;
    }
}
