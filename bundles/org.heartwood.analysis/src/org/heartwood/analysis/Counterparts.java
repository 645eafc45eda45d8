package org.heartwood.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Period;
import org.heartwood.core.text.Names;

/** Lines up studies that are to be compared, such as a factory's of two years. Each map keeps its order. */
public final class Counterparts {
    private Counterparts() {}

    /** Each study of many products is turned to the first study's product, if it has one of that code or else that name. */
    public static Map<String, Inventory> ofOneProduct(Map<String, Inventory> studies) {
        Inventory first = studies.values().iterator().next();
        Optional<Entry> wanted = first.processes().stream()
                .flatMap(process -> process.outputs().stream())
                .filter(output -> output.id().equals(first.study().get(Field.PRODUCT)))
                .findFirst();
        Map<String, Inventory> turned = new LinkedHashMap<>(studies);
        wanted.ifPresent(product -> {
            String route = new ProductRange(first).name(product).route();
            turned.replaceAll((name, study) -> study == first ? study : turnTo(study, product, route));
        });
        return turned;
    }

    private static Inventory turnTo(Inventory study, Entry wanted, String route) {
        if (!ProductRange.isMeant(study)) {
            return study;
        }
        var range = new ProductRange(study);
        List<Entry> products = range.products();
        return Stream.concat(
                        products.stream().filter(product -> agree(product, wanted, Field.CODE)),
                        products.stream()
                                .filter(product -> isSame(product, wanted)
                                        && List.of("", route)
                                                .contains(range.name(product).route())))
                .findFirst()
                .map(product -> study.ofProduct(product.id()))
                .orElse(study);
    }

    /** By their codes if both have one, and else by their names. */
    static boolean isSame(Entry one, Entry other) {
        return agree(one, other, one.has(Field.CODE) && other.has(Field.CODE) ? Field.CODE : Field.NAME);
    }

    private static boolean agree(Entry one, Entry other, Field field) {
        return one.has(field) && Names.key(one.get(field)).equals(Names.key(other.get(field)));
    }

    /** The earliest period first, so that changes read forwards in time. The order stays if a study states no period. */
    public static Map<String, Inventory> inOrderOfTime(Map<String, Inventory> studies) {
        if (studies.values().stream().anyMatch(study -> Period.of(study.study()).isEmpty())) {
            return studies;
        }
        Map<String, Inventory> ordered = new LinkedHashMap<>();
        studies.keySet().stream()
                .sorted(Comparator.comparing(name ->
                        Period.of(studies.get(name).study()).orElseThrow().start()))
                .forEach(name -> ordered.put(name, studies.get(name)));
        return ordered;
    }
}
