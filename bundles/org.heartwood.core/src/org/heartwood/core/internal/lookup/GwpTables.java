package org.heartwood.core.internal.lookup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.text.Names;

/** Finds a gas's GWP in the libraries. */
final class GwpTables {
    private static final Pattern WITH_PART = Pattern.compile("[^()]+\\([^()]{2,}\\)");

    /** Each library's gases by their {@link #names}. Every calculation asks every library for a name that is no gas. */
    private static final Map<FactorLibrary, Map<String, List<Factor>>> BY_OWN_NAME =
            Collections.synchronizedMap(new WeakHashMap<>());

    private GwpTables() {}

    /** The gas's entry in the first library that has it. Its biogenic form has its own where the table tells the two apart. */
    static List<Factor> find(List<FactorLibrary> libraries, String name) {
        Optional<Gas> gas = GasNames.named(name);
        String ownName = GasOrigin.strip(name).replace("-", "");
        for (FactorLibrary library : libraries) {
            List<Factor> found = gas.isEmpty()
                    ? List.of()
                    : entries(library, Names.key(gas.get().key()));
            if (found.isEmpty()) {
                found = byOwnName(library, ownName);
            }
            if (!found.isEmpty()) {
                List<Factor> biogenic = GasOrigin.of(name) == GasOrigin.BIOGENIC
                        ? entries(library, new GasFlow(found.get(0).id(), true).fullId())
                        : List.of();
                return biogenic.isEmpty() ? found : biogenic;
            }
        }
        return List.of();
    }

    private static List<Factor> entries(FactorLibrary library, String key) {
        return library.matching(key).stream()
                .filter(factor -> factor.category() == Category.GAS)
                .limit(1)
                .toList();
    }

    /** A plug-in's table may have gases and names that we do not know. A name that two gases share finds neither. */
    private static List<Factor> byOwnName(FactorLibrary library, String name) {
        List<Factor> factors = library.factors();
        List<Factor> found =
                BY_OWN_NAME.computeIfAbsent(library, unused -> index(factors)).getOrDefault(name, List.of());
        return found.stream().map(Factor::value).distinct().count() == 1 ? List.of(found.get(0)) : List.of();
    }

    private static Map<String, List<Factor>> index(List<Factor> factors) {
        Map<String, List<Factor>> index = new HashMap<>();
        for (Factor factor : factors) {
            if (factor.category() == Category.GAS) {
                names(factor)
                        .forEach(name -> index.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(factor));
            }
        }
        return index;
    }

    /** Each name, and each part of one such as "Methane (CH4)", without hyphens; refrigerants by their R number too. */
    private static Stream<String> names(Factor factor) {
        return factor.names().stream()
                .map(name -> Names.key(name).replace("-", ""))
                .flatMap(name -> Stream.concat(
                        Stream.of(name, name.startsWith("hfc") ? "r" + name.substring(3) : name),
                        name.endsWith(")") && WITH_PART.matcher(name).matches()
                                ? Arrays.stream(name.split("[()]"))
                                : Stream.empty()));
    }
}
