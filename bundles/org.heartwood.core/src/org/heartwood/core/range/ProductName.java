package org.heartwood.core.range;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Inventory;

/**
 * What a product is called where people read it.
 *
 * @param route what tells it from the study's other products of that name, such as "steam reforming"; "" if there are none
 */
public record ProductName(String name, String route) {
    /** With a product's id after it, the study's property that keeps the route once the namesakes have been cut away. */
    static final String ROUTE = "org.heartwood.route.";

    private static final Pattern PAUSE = Pattern.compile("[,;，；]\\s*(?=\\S)");

    public static ProductName of(Result result) {
        Entry product = result.figures().product();
        if (product == null) {
            return new ProductName("", "");
        }
        Inventory study = result.inventory();
        String kept = study.study().properties().getOrDefault(ROUTE + product.id(), "");
        boolean repeated = kept.isEmpty()
                && study.processes().stream()
                        .flatMap(process -> process.outputs().stream())
                        .anyMatch(other -> other.name().equalsIgnoreCase(product.name())
                                && !other.id().equals(product.id()));
        return new ProductName(product.name(), repeated ? new ProductRange(study).route(product.id()) : kept);
    }

    /** How long the beginning is that these processes' names share, up to a comma: "ammonia production, ". */
    static int sharedLength(List<String> processes) {
        String first = processes.get(0);
        return PAUSE.matcher(first)
                .results()
                .mapToInt(MatchResult::end)
                .filter(end -> processes.stream()
                        .allMatch(name -> name.length() > end && name.regionMatches(0, first, 0, end)))
                .max()
                .orElse(0);
    }

    public String full() {
        return route.isEmpty() ? name : name + " (" + route + ")";
    }

    /** For a narrow place, which would cut the route off the end. */
    public String routeFirst() {
        return route.isEmpty() ? name : route + " · " + name;
    }
}
