package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.LifeCycleInventory;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.compartment.Compartment;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Result;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The life-cycle inventory: the elementary flows of one declared unit. */
@Command(name = "inventory", sortOptions = false)
final class InventoryCommand extends StudyCommand {
    @Option(names = "--variant", paramLabel = "NAME", descriptionKey = "help.variant")
    String variant = "";

    @Option(names = "--method", paramLabel = "ID", descriptionKey = "help.inventory-method")
    String method = "";

    @Override
    Request request() {
        return super.request().withMethod(method, "");
    }

    @Override
    int run(Console console, RootCommand.Format format) throws InputException, IOException {
        var calculator = new Calculator(console.catalog());
        Assessment assessment = calculator.assess(
                ImpactFinder.withSomeMethod(console.catalog(), read(console, file)),
                Request.AS_STUDIED.inVariant(variant));
        Result footprint = assessment.footprint();
        if (refuses(console, List.of(footprint))) {
            return Console.BAD_INPUT;
        }
        LifeCycleInventory inventory = assessment.inventory();
        var rows = new Listing("flow", "name", "compartment", "unit", "amount", "cas");
        var table = new TextTable(console, "flow", "compartment", ">net-output", "unit");
        inOneSpelling(inventory.flows()).forEach(entry -> {
            ElementaryFlow flow = entry.getKey();
            double amount = entry.getValue();
            Map<String, @Nullable Object> row = ImpactJson.flow(flow, console.locale());
            row.put("amount", amount);
            rows.add(row);
            table.add(flow.name(), flow.compartment(), ImpactText.number(amount), flow.unit());
        });
        if (format == RootCommand.Format.TEXT) {
            console.print(console.text(
                    "inventory.heading",
                    ProductName.of(footprint).full(),
                    UnitNames.of(footprint.figures().per()),
                    inventory.flows().size()));
        }
        rows.print(console, format, table);
        Unassessed incomplete = inventory.incomplete();
        if (!incomplete.isEmpty()) {
            Message warning = TEXT.get("inventory.incomplete", incomplete.describe());
            if (format == RootCommand.Format.TEXT) {
                console.print("");
                console.print(warning.in(console.locale()));
                ImpactText.lines(console, incomplete.lines());
            } else {
                console.error(warning);
            }
        }
        return Console.DONE;
    }

    /** ILCD's methods give the last level of a compartment, and its databases the whole path. Where both occur, the level stands for both. */
    private static List<Map.Entry<ElementaryFlow, Double>> inOneSpelling(Map<ElementaryFlow, Double> flows) {
        Set<String> all =
                flows.keySet().stream().map(ElementaryFlow::compartment).collect(Collectors.toSet());
        return flows.entrySet().stream()
                .map(entry -> {
                    ElementaryFlow flow = entry.getKey();
                    String last =
                            flow.compartment().substring(flow.compartment().lastIndexOf('/') + 1);
                    boolean same = all.contains(last)
                            && last.contains(" ")
                            && Compartment.of(last).equals(Compartment.of(flow.compartment()));
                    return Map.entry(
                            same ? new ElementaryFlow(flow.id(), flow.name(), flow.cas(), last, flow.unit()) : flow,
                            entry.getValue());
                })
                .sorted(Comparator.comparing((Map.Entry<ElementaryFlow, Double> entry) ->
                                entry.getKey().compartment())
                        .thenComparing(entry -> entry.getKey().name().en(), String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}
