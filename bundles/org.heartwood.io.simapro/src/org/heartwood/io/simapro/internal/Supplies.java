package org.heartwood.io.simapro.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.Provider;
import org.heartwood.foreign.simapro.Header;

/** Finds products by name. Products, treatments and product stages each have names of their own, which may coincide. */
final class Supplies {
    enum Sort {
        PRODUCT,
        TREATMENT,
        STAGE
    }

    /** "Steel {GLO}| market for | Cut-off, U", and the older "Steel, at plant/RER U" and "Wool, at field/kg/US". */
    private static final Pattern LOCATION =
            Pattern.compile("\\{([^{}]{1,80})}|/([A-Z]{2,5}(?:-[A-Z]{2,4})?|RoW)(?:/I)?(?: [US])?$");

    private static final Pattern ECOINVENT = Pattern.compile("\\| ?(?:Cut-off|APOS|Conseq|Alloc (?:Rec|Def)), [US]$");

    private final Map<String, Supply> byId = new HashMap<>();
    private final List<String> libraries;

    Supplies(Header header) {
        libraries = header.libraries().stream()
                .filter(name -> !name.equals("Methods"))
                .toList();
    }

    static String id(Sort sort, String name) {
        return sort == Sort.PRODUCT ? Source.key(name) : Source.key(sort + ":" + name);
    }

    static String location(String name) {
        Matcher found = LOCATION.matcher(name);
        return found.find() ? found.group(found.group(1) == null ? 2 : 1) : "";
    }

    /** Where several processes have a product, a line names none of them, and stays open. */
    void add(Supply supply) {
        byId.merge(
                supply.flow().id(),
                supply,
                (first, other) -> first.maker().equals(other.maker())
                        ? first
                        : new Supply(
                                first.flow(),
                                first.unit(),
                                first.treatment(),
                                Provider.UNSTATED,
                                "",
                                first.wasteType()));
    }

    /** Of that sort, or else of any other. */
    Optional<Supply> held(String name, Sort sort) {
        return Stream.of(sort, Sort.PRODUCT, Sort.TREATMENT, Sort.STAGE)
                .map(each -> id(each, name))
                .filter(byId::containsKey)
                .map(byId::get)
                .findFirst();
    }

    Supply find(String name, Sort sort, Units.Measure unit) {
        return held(name, sort).orElseGet(() -> absent(name, sort, unit));
    }

    Supply absent(String name, Sort sort, Units.Measure unit) {
        Units.Measure kept = unit.kept();
        return new Supply(
                new ForeignFlow(id(sort, name), name, kept.symbol()),
                kept,
                sort == Sort.TREATMENT,
                new Provider.Elsewhere(library(name), name, location(name), ""),
                "",
                "");
    }

    /** A row does not name its library, but the header may list only one that could hold it. */
    private String library(String product) {
        boolean ecoinvent = ECOINVENT.matcher(product).find();
        List<String> able = libraries.stream()
                .filter(name -> !ecoinvent || Source.key(name).contains("ecoinvent"))
                .limit(2)
                .toList();
        return able.size() == 1 ? able.get(0) : ecoinvent ? "ecoinvent" : "";
    }
}
