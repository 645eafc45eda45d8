package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.heartwood.core.Catalog;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Erratum;
import org.heartwood.core.standard.Standard;

/** The errata that a result relies on, and the factors that it borrows from other standards. */
final class Disclosure {
    private final Catalog catalog;
    private final Standard standard;
    private final Map<String, Erratum> errata =
            new TreeMap<>(Comparator.<String, String>comparing(code -> code.replaceAll("\\d", ""))
                    .thenComparing(String::length)
                    .thenComparing(Comparator.naturalOrder()));
    private final Set<Factor> borrowed = new LinkedHashSet<>();

    Disclosure(Catalog catalog, Standard standard) {
        this.catalog = catalog;
        this.standard = standard;
    }

    List<Erratum> errata() {
        return List.copyOf(errata.values());
    }

    List<Factor> borrowed() {
        return List.copyOf(borrowed);
    }

    /** An erratum of the study's own standard. */
    void relyOn(String code) {
        errata.put(code, erratum(standard, code));
    }

    void disclose(Factor factor) {
        if (catalog.isBorrowed(factor, standard)) {
            borrowed.add(factor);
        }
        Optional<Standard> owner = catalog.standards().stream()
                .filter(each -> each.library().equals(factor.library()))
                .findFirst();
        for (String code : factor.provenance().errata()) {
            errata.put(
                    code,
                    owner.map(own -> erratum(own, code))
                            .orElseGet(() -> new Erratum(
                                    code,
                                    factor.library(),
                                    TEXT.get(
                                            "erratum.absent",
                                            factor.name(),
                                            factor.provenance().printed()))));
        }
    }

    private static Erratum erratum(Standard standard, String code) {
        return new Erratum(code, standard.id(), standard.messages().get("erratum." + code));
    }
}
