package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.analysis.Alternative;
import org.heartwood.analysis.Calculations;
import org.heartwood.analysis.Reduction;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.analysis.Sweep;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.report.Draft;
import org.heartwood.report.SensitivityText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Inputs ranked by their effect, other choices of method, reduction measures, and a sweep. */
@Command(name = "sensitivity", sortOptions = false)
final class SensitivityCommand extends StudyCommand {
    private static final int MOST_LISTED = 20;

    @Option(names = "--variant", paramLabel = "NAME", descriptionKey = "help.variant")
    String variant = "";

    @Option(names = "--sweep", paramLabel = "PARAMETER", descriptionKey = "help.sweep")
    String swept = "";

    @Option(names = "--from", paramLabel = "X", descriptionKey = "help.from")
    double from = Double.NaN;

    @Option(names = "--to", paramLabel = "Y", descriptionKey = "help.to")
    double to = Double.NaN;

    @Mixin
    ImpactOptions impactOptions = impacts;

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        if (swept.isEmpty() && !(Double.isNaN(from) && Double.isNaN(to))) {
            throw new InputException(TEXT.get("error.missing", "--sweep PARAMETER", spec.qualifiedName()));
        }
        Catalog catalog = console.catalog();
        Inventory study = read(console, file);
        Calculations calculations = impacts.calculations(console, study);
        Sensitivity sensitivity = Sensitivity.of(calculations, variant, Progress.NONE);
        Result result = sensitivity.result();
        if (refuses(console, List.of(result))) {
            return Console.BAD_INPUT;
        }
        ImpactOptions.disclose(console, calculations, variant);
        List<Alternative> alternatives = Alternative.of(catalog, sensitivity);
        List<Reduction> reductions = Reduction.of(catalog, sensitivity);
        Optional<Sweep> sweep = swept.isEmpty()
                ? Optional.empty()
                : Optional.of(Sweep.of(calculations, swept, from, to, Progress.NONE));
        Locale locale = console.locale();
        switch (format) {
            case TEXT -> {
                var draft = new Draft(locale);
                var text = new SensitivityText(draft, sensitivity);
                text.tornado(MOST_LISTED);
                if (result.isFootprint()) {
                    text.alternatives(alternatives);
                    text.reductions(reductions);
                }
                sweep.ifPresent(text::sweep);
                TextTable.print(console, draft);
            }
            case JSON -> {
                Map<String, @Nullable Object> json = Json.object(
                        "standard",
                        result.standard().id(),
                        "product",
                        result.figures().productName(),
                        "per",
                        result.figures().per().toString(),
                        "complete",
                        result.complete(),
                        "footprint",
                        result.footprint(),
                        "step",
                        Sensitivity.STEP,
                        "inputs",
                        sensitivity.effects().stream()
                                .map(effect -> json(effect, locale))
                                .toList(),
                        "alternatives",
                        alternatives.stream().map(each -> json(each, locale)).toList(),
                        "reductions",
                        reductions.stream().map(each -> json(each, locale)).toList(),
                        "sweep",
                        sweep.isEmpty() ? null : json(sweep.get()));
                json.putAll(ImpactJson.head(calculations, variant, locale));
                printJson(console, json);
            }
            case CSV -> {
                var rows = new Listing(
                        "kind",
                        "process",
                        "name",
                        "factor",
                        "value",
                        "unit",
                        "derivative",
                        "low",
                        "high",
                        "calculated");
                sensitivity.effects().forEach(effect -> rows.add(json(effect, locale)));
                (sweep.isEmpty() ? rows : rows(sweep.get())).printCsv(console);
            }
        }
        return Console.DONE;
    }

    private static Map<String, @Nullable Object> json(Sensitivity.Effect effect, Locale locale) {
        Map<String, @Nullable Object> json = ResultJson.input(effect.input(), locale);
        json.putAll(Json.object(
                "derivative",
                effect.slope() / effect.input().value(),
                "low",
                effect.low(),
                "high",
                effect.high(),
                "calculated",
                effect.calculated()));
        return json;
    }

    private static Map<String, @Nullable Object> json(Alternative other, Locale locale) {
        return Json.object(
                "topic",
                other.topic().key(),
                "choice",
                other.inFull().in(locale),
                "footprint",
                other.footprint(),
                "change",
                other.change());
    }

    private static Map<String, @Nullable Object> json(Reduction reduction, Locale locale) {
        return Json.object(
                "kind",
                reduction.kind().key(),
                "measure",
                reduction.measure().in(locale),
                "saving",
                reduction.saving());
    }

    private static Map<String, @Nullable Object> json(Sweep sweep) {
        return Json.object(
                "parameter",
                sweep.parameter(),
                "values",
                sweep.values(),
                "variants",
                sweep.footprints(),
                "breakEvens",
                sweep.breakEvens().stream()
                        .map(even -> Json.object(
                                "value",
                                even.value(),
                                "footprint",
                                even.footprint(),
                                "lowerBelow",
                                even.lowerBelow(),
                                "lowerAbove",
                                even.lowerAbove()))
                        .toList());
    }

    private static Listing rows(Sweep sweep) {
        var rows = new Listing("variant", "value", "footprint");
        sweep.footprints()
                .forEach((name, footprints) -> IntStream.range(0, footprints.size())
                        .forEach(step -> rows.add(Json.object(
                                "variant",
                                name,
                                "value",
                                sweep.values().get(step),
                                "footprint",
                                footprints.get(step)))));
        return rows;
    }
}
