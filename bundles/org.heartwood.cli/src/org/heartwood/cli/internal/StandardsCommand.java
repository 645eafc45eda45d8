package org.heartwood.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Quantity;
import picocli.CommandLine.Command;

/** The installed standards. */
@Command(name = "standards", sortOptions = false)
final class StandardsCommand extends Subcommand {
    @Override
    int run(Console console, RootCommand.Format format) throws IOException {
        var listing = new Listing("id", "designation", "title", "declaredUnits", "stages");
        var table = new TextTable(console, "id", "standard", "products", "declared-unit", "stages");
        Locale locale = console.locale();
        for (Standard standard : console.catalog().standards()) {
            List<Stage> stages = Scope.inOrder(standard.scope().stages());
            List<Quantity> units = standard.scope().declaredUnits();
            listing.add(Json.object(
                    "id",
                    standard.id(),
                    "designation",
                    standard.designation().in(locale),
                    "title",
                    standard.title().in(locale),
                    "declaredUnits",
                    units.stream().map(Quantity::toString).toList(),
                    "stages",
                    stages.stream().map(Stage::key).toList()));
            table.add(
                    standard.id(),
                    standard.designation(),
                    standard.title(),
                    units.isEmpty()
                            ? console.text("any")
                            : Message.list(units.stream().map(UnitNames::of).toList()),
                    span(console, stages));
        }
        listing.print(console, format, table);
        return Console.DONE;
    }

    private static String span(Console console, List<Stage> stages) {
        Stage first = stages.get(0);
        Stage last = stages.get(stages.size() - 1);
        List<Message> gaps =
                Scope.LIFE_CYCLE.subList(Scope.LIFE_CYCLE.indexOf(first), Scope.LIFE_CYCLE.indexOf(last)).stream()
                        .filter(stage -> !stages.contains(stage))
                        .map(Stage::label)
                        .toList();
        return console.text(gaps.isEmpty() ? "stages.span" : "stages.span-without", first.label(), last.label(), gaps);
    }
}
