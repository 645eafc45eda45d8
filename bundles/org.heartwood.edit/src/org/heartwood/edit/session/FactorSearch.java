package org.heartwood.edit.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.Catalog;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.text.Names;
import org.heartwood.library.OwnFactors;

/** Finds factors in all libraries. A library is read on first use and may be large, so this is for tasks only. */
public final class FactorSearch {
    private FactorSearch() {}

    /** The id of the library of a study's standard, or "". */
    public static String libraryOf(Optional<Session> session) {
        return session.flatMap(Session::result)
                .map(result -> result.standard().library())
                .orElse("");
    }

    /** The entries that hold every word of the text, library by library. */
    private static List<Factor> matching(Catalog catalog, String text, Progress progress) {
        List<Factor> found = new ArrayList<>();
        for (FactorLibrary library : catalog.libraries()) {
            progress.check();
            found.addAll(library.search(text));
        }
        return found;
    }

    /** What a factor field offers for what is typed. It offers nothing once the text names an entry, so that Enter takes it as it is. */
    public static List<Factor> completing(
            Catalog catalog, String typed, Category role, String standardsLibrary, Progress progress) {
        String key = Names.key(typed);
        List<Factor> found = matching(catalog, typed, progress).stream()
                .filter(factor -> factor.category() == role
                        || role == Category.TRANSPORT && factor.category() == Category.FUEL && !key.isEmpty())
                .toList();
        boolean complete = found.stream()
                .anyMatch(factor -> factor.reference().equals(key)
                        || factor.library().equals(standardsLibrary)
                                && factor.names().stream().map(Names::key).anyMatch(key::equals));
        return complete
                ? List.of()
                : found.stream()
                        .sorted(Comparator.<Factor, Boolean>comparing(
                                        factor -> !factor.library().equals(standardsLibrary))
                                .thenComparing(factor -> factor.category() != role)
                                .thenComparingInt(factor -> -factor.provenance().year()))
                        .toList();
    }

    /** The user's own first, then the standard's, then other tables, then databases; within each by category, the newest first. */
    public static List<Factor> ranked(Catalog catalog, String text, String standardsLibrary, Progress progress) {
        return matching(catalog, text, progress).stream()
                .filter(factor -> !text.isBlank() || factor.category() != Category.CONSTANT)
                .sorted(Comparator.<Factor, Boolean>comparing(
                                factor -> !factor.library().equals(OwnFactors.ID))
                        .thenComparing(factor -> !factor.library().equals(standardsLibrary))
                        .thenComparing(factor -> !factor.gases().isEmpty())
                        .thenComparing(Factor::category)
                        .thenComparingInt(factor -> -factor.provenance().year()))
                .toList();
    }
}
