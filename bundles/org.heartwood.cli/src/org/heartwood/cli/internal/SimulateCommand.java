package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.analysis.Calculations;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.ImpactComparison;
import org.heartwood.analysis.Sample;
import org.heartwood.analysis.Simulation;
import org.heartwood.analysis.Simulator;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.ImpactScore;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.report.Draft;
import org.heartwood.report.UncertaintyText;
import org.heartwood.report.document.Block;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Monte Carlo over all variants. */
@Command(name = "simulate", sortOptions = false)
final class SimulateCommand extends StudyCommand {
    private static final int MOST_THREADS = 256;

    private static final List<String> COLUMNS = List.of(
            "variant",
            "footprint",
            "mean",
            "sd",
            "p2_5",
            "median",
            "p97_5",
            "unstatedShare",
            "differenceMean",
            "differenceSd",
            "lowerThanBase",
            "failedRuns");
    private static final List<String> IMPACT_COLUMNS = List.of(
            "indicator",
            "unit",
            "higherThanBase",
            "doubt",
            "unassessedLines",
            "unassessedMassShare",
            "unassessedFootprintShare",
            "unassessedFlows");

    @Option(names = "--runs", paramLabel = "N", descriptionKey = "help.runs")
    int runs = Simulation.Settings.USUAL.runs();

    @Option(names = "--seed", paramLabel = "S", descriptionKey = "help.seed")
    long seed = Simulation.Settings.USUAL.seed();

    @Option(names = "--threads", paramLabel = "T", descriptionKey = "help.threads")
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Option(names = "--from-scores", descriptionKey = "help.from-scores")
    boolean fromScores;

    @Mixin
    ImpactOptions impactOptions = impacts;

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        requireRange("--runs", runs, Simulation.Settings.MOST_RUNS);
        requireRange("--threads", threads, MOST_THREADS);
        Calculations asked = impacts.calculations(console, read(console, file));
        boolean inAll = impacts.isGiven() && impacts.indicator.isEmpty();
        Calculations calculations = inAll ? withAFigure(asked) : asked;
        var settings = new Simulation.Settings(runs, seed, fromScores);
        Simulator simulator = inAll
                ? Simulator.inAllIndicators(calculations, settings, Progress.NONE)
                : new Simulator(calculations, settings, Progress.NONE);
        List<Finding> findings = Stream.concat(
                        simulator.results().values().stream().flatMap(result -> result.findings().stream()),
                        simulator.findings().stream())
                .toList();
        if (!partial && console.refuse(findings, true)) {
            return Console.BAD_INPUT;
        }
        ImpactOptions.disclose(console, calculations, "");
        Simulation simulation = simulator.run(threads);
        if (format != RootCommand.Format.TEXT && impacts.isGiven()) {
            // A probability of being lower says nothing where less is assessed.
            Comparison.ofVariants(simulator.results()).warnings().forEach(warning -> console.error(warning.message()));
        }
        if (simulation.failed() > 0 && format != RootCommand.Format.TEXT) {
            console.error(TEXT.get("simulate.failed", simulation.failed(), runs));
        }
        switch (format) {
            case TEXT -> {
                var draft = new Draft(console.locale());
                Comparison.ofVariants(simulator.results())
                        .warnings()
                        .forEach(warning -> draft.add(Block.Tone.WARNING, warning.message()));
                UncertaintyText.write(draft, simulation);
                if (inAll) {
                    unassessed(draft, calculations);
                }
                TextTable.print(console, draft);
            }
            case JSON -> printJson(console, json(calculations, simulation, console.locale()), simulation.findings());
            case CSV -> {
                listing(calculations, simulation, console.locale()).printCsv(console);
                simulation.findings().forEach(finding -> console.error(console.describe(finding)));
            }
        }
        return Console.DONE;
    }

    /** One indicator that has no figure must not keep the others from being drawn. */
    private static Calculations withAFigure(Calculations asked) throws InputException {
        Assessment base = asked.assessment("", Progress.NONE);
        return asked.in(Stream.concat(Stream.of(asked.indicator()), base.method().indicators().stream())
                .filter(indicator -> base.score(indicator).value().isPresent())
                .findFirst()
                .orElse(asked.indicator()));
    }

    /** What the base leaves out in the indicators that are not shown, once for all that leave out the same, and why variants cannot be ranked. */
    private static void unassessed(Draft draft, Calculations calculations) throws InputException {
        Map<String, List<Message>> alike = new LinkedHashMap<>();
        for (ImpactScore score : calculations.assessment("", Progress.NONE).scores()) {
            if (!score.unassessed().isEmpty() && !score.indicator().equals(calculations.indicator())) {
                alike.computeIfAbsent(draft.show(score.unassessed().describe()), text -> new ArrayList<>())
                        .add(score.indicator().name());
            }
        }
        alike.forEach((text, names) ->
                draft.add(Block.Tone.WARNING, TEXT.get("impact.labelled", ImpactText.some(names), text)));
        ImpactComparison.ofVariants(calculations.assessments(Progress.NONE), Progress.NONE)
                .warnings()
                .forEach(warning -> draft.add(Block.Tone.WARNING, warning.message()));
    }

    private static Map<String, @Nullable Object> json(Calculations calculations, Simulation simulation, Locale locale)
            throws InputException {
        Map<String, Object> variants = new LinkedHashMap<>();
        for (Simulation.Outcome variant : simulation.variants()) {
            Map<String, @Nullable Object> json = json(variant, locale);
            if (!calculations.indicator().equals(Result.FOOTPRINT)) {
                json.put("impacts", impacts(calculations, simulation, variants.size(), locale));
            }
            variants.put(variant.name(), json);
        }
        Map<String, @Nullable Object> json = Json.object(
                "runs", simulation.settings().runs(),
                "seed", simulation.settings().seed(),
                "failedRuns", simulation.failed(),
                "variants", variants);
        if (!simulation.databases().isEmpty()) {
            json.put(
                    "databases",
                    simulation.databases().stream()
                            .map(each -> Json.object(
                                    "library", each.library(),
                                    "status", Keys.of(each.status()),
                                    "uncertainExchanges", each.exchanges(),
                                    "message", each.text().in(locale)))
                            .toList());
        }
        json.putAll(ImpactJson.head(calculations, "", locale));
        return json;
    }

    /** A variant in each indicator that was drawn, with what is unassessed there. */
    private static List<Map<String, @Nullable Object>> impacts(
            Calculations calculations, Simulation simulation, int variant, Locale locale) throws InputException {
        Assessment assessment =
                calculations.assessment(simulation.variants().get(variant).name(), Progress.NONE);
        List<Map<String, @Nullable Object>> impacts = new ArrayList<>();
        simulation.indicators().forEach((indicator, outcomes) -> {
            Map<String, @Nullable Object> json = ImpactJson.row(assessment.score(indicator), locale);
            json.putAll(json(outcomes.get(variant), locale));
            json.remove("footprint");
            impacts.add(json);
        });
        return impacts;
    }

    /** Under a method, a row for each variant and indicator. */
    private static Listing listing(Calculations calculations, Simulation simulation, Locale locale)
            throws InputException {
        boolean assessed = !calculations.indicator().equals(Result.FOOTPRINT);
        var rows = new Listing(Stream.concat(COLUMNS.stream(), assessed ? IMPACT_COLUMNS.stream() : Stream.<String>of())
                .toArray(String[]::new));
        for (int variant = 0; variant < simulation.variants().size(); variant++) {
            Simulation.Outcome shown = simulation.variants().get(variant);
            for (Map<String, @Nullable Object> row :
                    assessed ? impacts(calculations, simulation, variant, locale) : List.of(json(shown, locale))) {
                row.putIfAbsent("footprint", row.get("value"));
                row.putAll(Json.object("variant", shown.name(), "failedRuns", simulation.failed()));
                rows.add(row);
            }
        }
        return rows;
    }

    private static void requireRange(String option, int value, int most) throws InputException {
        if (value < 1 || value > most) {
            throw new InputException(TEXT.get("error.range", option, value, most));
        }
    }

    private static Map<String, @Nullable Object> json(Simulation.Outcome variant, Locale locale) {
        Sample sample = variant.footprint();
        Map<String, @Nullable Object> json = Json.object(
                "footprint",
                variant.isAssessed() ? variant.result().footprint() : Double.NaN,
                "complete",
                variant.result().complete(),
                "mean",
                sample.mean(),
                "sd",
                sample.sd(),
                "p2_5",
                sample.low(),
                "median",
                sample.median(),
                "p97_5",
                sample.high(),
                "unstatedShare",
                variant.unstated(),
                "drivers",
                drivers(variant.drivers(), locale));
        variant.paired()
                .ifPresent(paired -> json.putAll(Json.object(
                        "differenceMean",
                        paired.difference().mean(),
                        "differenceSd",
                        paired.difference().sd(),
                        "differenceP2_5",
                        paired.difference().low(),
                        "differenceP97_5",
                        paired.difference().high(),
                        "lowerThanBase",
                        paired.lower(),
                        "differenceDrivers",
                        drivers(paired.drivers(), locale))));
        variant.paired().ifPresent(paired -> {
            json.put("higherThanBase", paired.higher());
            paired.doubt().ifPresent(doubt -> json.put("doubt", doubt.in(locale)));
        });
        return json;
    }

    private static List<Map<String, @Nullable Object>> drivers(List<Simulation.Driver> drivers, Locale locale) {
        return drivers.stream()
                .map(driver -> {
                    Map<String, @Nullable Object> json = ResultJson.input(driver.input(), locale);
                    json.put("share", driver.share());
                    return json;
                })
                .toList();
    }
}
