package org.heartwood.io.ecospold.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.Xml;
import org.heartwood.core.library.DataSet;

/** Which data set of EcoSpold 1 makes the product that an input names. Any thread may add to it. */
final class Makers {
    /** @param number of the product's exchange, which identifies it only within the file */
    private record Maker(String dataSet, String location, String unit, String file, String number) {}

    private final Map<String, Set<Maker>> byFlow = new ConcurrentHashMap<>();

    /** What the data sets of one name and location say of their place and time. */
    private final Map<List<String>, Set<String>> extents = new ConcurrentHashMap<>();

    private static List<String> nameAndLocation(Xml dataSet) {
        return List.of(Process1.function(dataSet).attribute("name"), Process1.location(dataSet));
    }

    /** Whether another data set has its name and location, and is for another place or time. */
    boolean hasNamesake(Xml dataSet) {
        return extents.getOrDefault(nameAndLocation(dataSet), Set.of()).size() > 1;
    }

    void add(String file, Xml dataSet) {
        extents.computeIfAbsent(nameAndLocation(dataSet), first -> ConcurrentHashMap.newKeySet())
                .add(Process1.extent(dataSet));
        for (Xml product : Process1.products(dataSet)) {
            String own = product.attribute("location");
            byFlow.computeIfAbsent(Process1.flow(product).id(), first -> ConcurrentHashMap.newKeySet())
                    .add(new Maker(
                            Process1.id(dataSet),
                            own.isEmpty() ? Process1.location(dataSet) : own,
                            product.attribute("unit"),
                            file,
                            product.attribute("number")));
        }
    }

    boolean has(DataSet.Flow flow) {
        return byFlow.containsKey(flow.id());
    }

    /** The only maker with the input's location, and among several there its number or unit; else the one with its number; else "". */
    String provider(Xml input, String file) {
        Predicate<Maker> placed =
                maker -> !maker.location.isEmpty() && maker.location.equals(input.attribute("location"));
        Predicate<Maker> numbered = maker -> maker.file.equals(file) && maker.number.equals(input.attribute("number"));
        Predicate<Maker> measured = maker -> maker.unit.equals(input.attribute("unit"));
        Set<Maker> all = byFlow.getOrDefault(Process1.flow(input).id(), Set.of());
        return Stream.of(placed, placed.and(numbered), placed.and(measured), numbered)
                .map(test ->
                        all.stream().filter(test).map(Maker::dataSet).distinct().toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst()
                .orElse("");
    }
}
