package org.heartwood.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.analysis.Calculations;
import org.heartwood.analysis.Choices;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Result;
import org.heartwood.report.ChoicesText;
import org.heartwood.report.Draft;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The study under each recycling method and each allocation basis. */
@Command(name = "choices", sortOptions = false)
final class ChoicesCommand extends StudyCommand {
    @Option(names = "--variant", paramLabel = "NAME", descriptionKey = "help.variant")
    String variant = "";

    @Mixin
    ImpactOptions impactOptions = impacts;

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        Calculations calculations = impacts.calculations(console, read(console, file));
        Result own = calculations.result(variant, Progress.NONE);
        if (refuses(console, List.of(own))) {
            return Console.BAD_INPUT;
        }
        ImpactOptions.disclose(console, calculations, variant);
        Choices choices = Choices.of(calculations, variant, Progress.NONE);
        Locale locale = console.locale();
        List<Map<String, @Nullable Object>> recycling = rows("recycling", choices.recycling(), own, console);
        List<Map<String, @Nullable Object>> allocation = rows("allocation", choices.allocation(), own, console);
        switch (format) {
            case TEXT -> {
                var draft = new Draft(locale);
                new ChoicesText(draft, choices).write();
                TextTable.print(console, draft);
            }
            case JSON -> {
                Map<String, @Nullable Object> json = Json.object(
                        "standard", own.standard().id(),
                        "product", own.figures().productName(),
                        "per", own.figures().per().toString(),
                        "complete", own.complete(),
                        "footprint", own.footprint(),
                        "recycling", recycling,
                        "allocation", allocation);
                json.putAll(ImpactJson.head(calculations, variant, locale));
                printJson(console, json);
            }
            case CSV -> {
                var listing = new Listing(
                        "topic", "choice", "studied", "beforeCredits", "credits", "footprint", "change", "lacks");
                recycling.forEach(listing::add);
                allocation.forEach(listing::add);
                listing.printCsv(console);
            }
        }
        return Console.DONE;
    }

    private static List<Map<String, @Nullable Object>> rows(
            String topic, List<Choices.Choice> choices, Result own, Console console) {
        Locale locale = console.locale();
        return choices.stream()
                .map(choice -> Json.object(
                        "topic", topic,
                        "choice", choice.key(),
                        "name", choice.label().in(locale),
                        "studied", choice.studied(),
                        "beforeCredits", choice.beforeCredits(),
                        "credits", choice.credits(),
                        "footprint", choice.total(),
                        "change", choice.total() - own.footprint(),
                        "except", choice.except(),
                        "doubts",
                                choice.doubts().stream()
                                        .map(doubt -> console.describe(doubt).in(locale))
                                        .toList(),
                        "lacks",
                                choice.lacks().isEmpty()
                                        ? null
                                        : choice.lacks().get().message().in(locale)))
                .toList();
    }
}
