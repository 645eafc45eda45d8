package org.heartwood.core.internal.lookup;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.text.Names;

/** Finds a gas's GWP in one library. */
final class GwpTables {
    private static final Pattern WITH_PART = Pattern.compile("[^()]+\\([^()]{2,}\\)");

    private GwpTables() {}

    /** Its biogenic form has its own entry where the table tells the two apart. */
    static List<Factor> find(FactorLibrary library, String name) {
        List<Factor> found = GasNames.named(name)
                .map(gas -> entries(library, Names.key(gas.key())))
                .orElse(List.of());
        if (found.isEmpty()) {
            found = byOwnName(library, GasOrigin.strip(name).replace("-", ""));
        }
        List<Factor> biogenic = found.isEmpty() || GasOrigin.of(name) != GasOrigin.BIOGENIC
                ? List.of()
                : entries(library, new GasFlow(found.get(0).id(), true).fullId());
        return biogenic.isEmpty() ? found : biogenic;
    }

    private static List<Factor> entries(FactorLibrary library, String key) {
        return library.matching(key).stream()
                .filter(factor -> factor.category() == Category.GAS)
                .limit(1)
                .toList();
    }

    /** A plug-in's table may have gases and names that we do not know. A name that two gases share finds neither. */
    private static List<Factor> byOwnName(FactorLibrary library, String name) {
        List<Factor> found = library.factors().stream()
                .filter(factor ->
                        factor.category() == Category.GAS && names(factor).anyMatch(name::equals))
                .toList();
        return found.stream().map(Factor::value).distinct().count() == 1 ? found.subList(0, 1) : List.of();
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
