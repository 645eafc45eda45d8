package org.heartwood.core.factor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.text.Names;

/** Where a site lies in the electricity grid, by the libraries' tables of provinces. */
public record Grids(List<FactorLibrary> libraries, String site) {
    /** By the first of these places whose province is known. */
    public static Grids of(List<FactorLibrary> libraries, String... places) {
        return Stream.of(places)
                .map(place -> new Grids(libraries, place))
                .filter(grids -> !grids.regional().isEmpty())
                .findFirst()
                .orElseGet(() -> new Grids(libraries, ""));
    }

    /** Whether both provinces are known, and are not the same. */
    public boolean contradicts(Grids other) {
        return !regional().isEmpty()
                && !other.regional().isEmpty()
                && provinces().noneMatch(other.provinces().toList()::contains);
    }

    /** The codes of the regional grids that serve the site; none if its province is not known. */
    public List<String> regional() {
        return provinces().map(row -> row.get("grid")).toList();
    }

    /** Whether a factor is of the site's own province or grid. */
    private boolean isLocal(Factor factor) {
        return regional().contains(factor.provenance().region())
                || provinces().anyMatch(row -> factor.name().zh().startsWith(row.get("province_zh")));
    }

    /** Whether a factor is of some other province or grid than the site's, as far as that is known. */
    public boolean isElsewhere(Factor factor) {
        return factor.provenance().region().contains("-") && !regional().isEmpty() && !isLocal(factor);
    }

    /** The official factor of that kind and region with the latest year up to the given one. */
    public Optional<Factor> latest(Provenance.Kind kind, String region, int year) {
        return official(libraries)
                .filter(factor -> factor.provenance().kind() == kind
                        && factor.provenance().region().equals(region)
                        && factor.provenance().year() <= year)
                .max(Comparator.comparingInt(factor -> factor.provenance().year()));
    }

    /** Whether it is the national average without the non-fossil power that is traded on the market. */
    public static boolean isResidual(Factor factor) {
        return factor.id().startsWith("national-residual");
    }

    /** The latest factor that {@link #isResidual}. */
    public static Optional<Factor> residual(List<FactorLibrary> libraries) {
        return official(libraries)
                .filter(Grids::isResidual)
                .max(Comparator.comparingInt(factor -> factor.provenance().year()));
    }

    private static Stream<Factor> official(List<FactorLibrary> libraries) {
        return libraries.stream()
                .filter(library -> !library.table("grids").isEmpty())
                .flatMap(library -> library.factors().stream());
    }

    private Stream<Map<String, String>> provinces() {
        if (site.isEmpty()) {
            return Stream.empty();
        }
        String key = Names.key(site);
        return libraries.stream()
                .flatMap(library -> library.table("grids").stream())
                .filter(row ->
                        key.startsWith(row.get("province_zh")) || key.startsWith(Names.key(row.get("province_en"))));
    }
}
