package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.io.sheet.internal.FactorUnit.Gas;

/** All the factors of a file. It joins the rows of one factor's gases, drops repeats, and tells the rest apart. */
final class FactorList {
    final String file;

    private final List<TableFactor> factors = new ArrayList<>();
    private final Set<TableFactor> dropped = new HashSet<>();
    /** The worksheet that first has each id, with a value or without. */
    private final Map<String, String> owners = new HashMap<>();

    /** The gases that are given for a name and cannot be weighed. */
    private final Map<String, Set<String>> uncounted = new HashMap<>();

    FactorList(String file) {
        this.file = file;
    }

    void reserve(String id, Table sheet) {
        owners.putIfAbsent(Names.key(id), sheet.name());
    }

    void add(TableFactor factor) {
        factors.add(factor);
    }

    void uncounted(String name, String gas) {
        uncounted.computeIfAbsent(name, key -> new TreeSet<>()).add(gas);
    }

    void fill(LibraryBuilder library) {
        for (TableFactor factor : factors) {
            Set<String> gases = uncounted.getOrDefault(factor.subject.name().en(), Set.of());
            if (factor.isByGas() && !gases.isEmpty()) {
                factor.cautions.add(TEXT.get("factors.uncounted", List.copyOf(gases)));
            }
        }
        Collection<List<TableFactor>> activities = groups(factor -> List.of(
                factor.block.heading().number(),
                factor.block.sheet().name(),
                factor.subject.name(),
                factor.per,
                factor.subject.traits()));
        Set<String> weighed = activities.stream()
                .filter(FactorList::addsUp)
                .map(rows -> rows.get(0).block.sheet().name())
                .collect(Collectors.toSet());
        activities.forEach(rows ->
                joinGases(rows, weighed.contains(rows.get(0).block.sheet().name()), library));
        Set<String> ids = factors.stream().map(factor -> Names.key(factor.id)).collect(Collectors.toSet());
        groups(factor -> Names.key(factor.id)).forEach(same -> separateIds(same, ids, library));
        groups(factor -> List.of(Names.key(factor.subject.name().en()), factor.subject.region(), factor.subject.year()))
                .forEach(same -> differences(same)
                        .forEach((factor, words) ->
                                factor.qualifier = words.isEmpty() ? "" : " [" + String.join(", ", words) + "]"));
        factors.stream().filter(factor -> !dropped.contains(factor)).forEach(factor -> library.add(factor.given()));
    }

    private Collection<List<TableFactor>> groups(Function<TableFactor, Object> key) {
        return factors.stream()
                .filter(factor -> !dropped.contains(factor))
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Whether the rows of gases add up to the row in CO2e, and so are in CO2e themselves. */
    private static boolean addsUp(List<TableFactor> rows) {
        Map<String, Double> masses = new HashMap<>();
        rows.forEach(row -> masses.putAll(row.masses));
        return FactorMeasure.addsUp(
                masses.getOrDefault(Gas.CO2.name(), 0.0),
                masses.getOrDefault(Gas.CH4.name(), 0.0) + masses.getOrDefault(Gas.N2O.name(), 0.0),
                masses.getOrDefault(Gas.CO2E.name(), Double.NaN));
    }

    /** Beside a row in CO2e, the rows of its gases are only its parts. With no such row, they make one factor. */
    private void joinGases(List<TableFactor> rows, boolean weighed, Notices notices) {
        List<TableFactor> gases = rows.stream().filter(TableFactor::isByGas).toList();
        for (TableFactor row : gases) {
            if (gases.size() < rows.size()) {
                dropped.add(row);
                notices.skipped("factors.gas-row", row.place, TEXT.get("factors.gas-row"));
            } else if (weighed && gases.stream().anyMatch(each -> !each.has(Gas.CO2))) {
                dropped.add(row);
                notices.skipped("factors.weighed", row.place, TEXT.get("factors.weighed"));
            } else if (Collections.disjoint(gases.get(0).masses.keySet(), row.masses.keySet())) {
                gases.get(0).masses.putAll(row.masses);
                dropped.add(row);
            }
        }
    }

    /** The first row keeps the id. Each other gets what tells it apart added, or is a repeat. */
    private void separateIds(List<TableFactor> same, Set<String> ids, Notices notices) {
        TableFactor first = same.get(0);
        if (first.subject.ownId() && !first.block.sheet().name().equals(owners.get(Names.key(first.id)))) {
            same.forEach(factor -> {
                dropped.add(factor);
                notices.skipped(
                        "factors.id-without-value",
                        factor.place,
                        TEXT.get("factors.id-without-value", owners.get(Names.key(first.id))));
            });
            return;
        }
        Map<TableFactor, List<String>> differences = differences(same);
        Map<List<String>, TableFactor> kept = new HashMap<>();
        for (TableFactor factor : same) {
            // An id that the table gives stands for one thing, though perhaps in several units, regions or years.
            List<String> identity = factor.subject.ownId()
                    ? List.of(
                            unit(factor),
                            factor.subject.region(),
                            String.valueOf(factor.subject.year()),
                            factor.block == first.block
                                    ? factor.subject.name().en()
                                    : first.subject.name().en())
                    : differences.get(factor);
            TableFactor earlier = kept.get(identity);
            if (earlier != null) {
                repeat(factor, earlier, notices);
                continue;
            }
            kept.put(identity, factor);
            if (factor != first) {
                String stem = FactorSubjects.idOf(FactorSubjects.join(
                        "-", Stream.concat(Stream.of(factor.id), differences.get(factor).stream())));
                factor.id = stem;
                for (int n = 2; !ids.add(Names.key(factor.id)); n++) {
                    factor.id = stem + "-" + n;
                }
            }
        }
    }

    private void repeat(TableFactor factor, TableFactor earlier, Notices notices) {
        dropped.add(factor);
        boolean equal = factor.masses.equals(earlier.masses);
        Place own = factor.place;
        Message both = TEXT.get(
                "factors.and-earlier",
                own.text(),
                earlier.block.place(earlier.place.row(), earlier.typed).text());
        String rule = equal ? "factors.repeat" : "factors.conflict";
        notices.skipped(
                rule, new Place(own.element(), null, own.row(), own.column(), own.path(), both), TEXT.get(rule));
        if (!equal && factor.block == earlier.block && earlier.cautions.isEmpty()) {
            earlier.cautions.add(TEXT.get("factors.conflict-caution", own.text()));
        }
    }

    private static String unit(TableFactor factor) {
        return Names.key(factor.per);
    }

    /** For each factor, its words in as few of the columns as tell most of them apart. */
    private static Map<TableFactor, List<String>> differences(List<TableFactor> same) {
        Map<TableFactor, List<String>> words = new LinkedHashMap<>();
        same.forEach(factor -> words.put(factor, new ArrayList<>()));
        if (same.size() < 2) {
            return words;
        }
        List<Function<TableFactor, String>> traits = new ArrayList<>();
        traits.add(factor -> factor.per);
        same.stream()
                .flatMap(factor -> factor.subject.traits().keySet().stream())
                .distinct()
                .filter(heading -> same.stream()
                        .noneMatch(factor -> factor.subject.ownId()
                                && factor.subject
                                        .id()
                                        .equals(factor.subject.traits().get(heading))))
                .forEach(heading -> traits.add(factor -> factor.subject.traits().getOrDefault(heading, "")));
        // The same value in another table is a copy.
        if (same.stream().map(factor -> factor.masses).distinct().count() > 1) {
            traits.add(factor -> factor.block.title());
            traits.add(factor -> factor.block.sheet().name());
        }
        long told = 1;
        for (Function<TableFactor, String> trait : traits) {
            long now = same.stream()
                    .map(factor -> List.of(words.get(factor), Names.key(trait.apply(factor))))
                    .distinct()
                    .count();
            if (now > told) {
                same.stream()
                        .filter(factor -> !trait.apply(factor).isEmpty())
                        .forEach(factor -> words.get(factor).add(trait.apply(factor)));
                told = now;
            }
        }
        return words;
    }
}
