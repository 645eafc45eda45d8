package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;

/** The results of every product of a study, as {@code calc --all-products} prints them. */
final class AllProducts {
    private final Console console;
    private final Map<String, Result> results = new LinkedHashMap<>();

    AllProducts(Console console, Inventory study, Request request) throws InputException {
        this.console = console;
        if (!request.product().isEmpty()) {
            throw new InputException(TEXT.get("all-products.product"));
        }
        Iterator<String> names = new ProductRange(study.in(study.variant(request.variant())))
                .names()
                .values()
                .iterator();
        new Calculator(console.catalog())
                .calculateProducts(study, request, result -> results.put(names.next(), result));
        if (results.isEmpty()) {
            throw new InputException(
                    TEXT.get("all-products.none", study.origin().file()));
        }
    }

    Map<String, Result> results() {
        return results;
    }

    void print(RootCommand.Format format) throws IOException {
        if (format == RootCommand.Format.JSON) {
            Map<String, Object> products = new LinkedHashMap<>();
            results.forEach((name, result) ->
                    products.put(name, (Json.Later) () -> ResultJson.of(result, console.locale())));
            Json.print(console, Json.object("products", products));
            return;
        }
        var listing = new Listing(Stream.concat(
                        Stream.of("product", "per", "complete", "footprint"),
                        Scope.LIFE_CYCLE.stream().map(Stage::key))
                .toArray(String[]::new));
        var table = new TextTable(console, "product", "per", ">kg", "state");
        results.forEach((name, result) -> {
            Map<String, @Nullable Object> row = ResultJson.totals(result);
            row.put("product", name);
            result.figures().stages().forEach((stage, value) -> row.put(stage.key(), value));
            listing.add(row);
            long faults = result.findings().stream()
                    .filter(Finding::fault)
                    .map(fault -> fault.place().element())
                    .distinct()
                    .count();
            table.add(
                    name,
                    UnitNames.of(result.figures().per()),
                    Numbers.rounded(result.footprint()),
                    console.text(faults == 0 ? "all-products.complete" : "all-products.incomplete", faults));
        });
        listing.print(console, format, table);
        results.values().stream()
                .limit(1)
                .flatMap(result -> result.inventory().findings().stream())
                .map(console::describe)
                .forEach(console::error);
    }
}
