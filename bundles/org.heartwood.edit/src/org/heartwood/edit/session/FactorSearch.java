package org.heartwood.edit.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.text.Names;
import org.heartwood.library.search.FactorIndex;

/** Finds factors in all libraries. A library is indexed on first use and may be large, so this is for tasks only. */
public final class FactorSearch {
    private FactorSearch() {}

    /** The id of the library of a study's standard, or "". */
    public static String libraryOf(Optional<Session> session) {
        return session.flatMap(Session::result)
                .map(result -> result.standard().library())
                .orElse("");
    }

    /** What a factor field offers for what is typed. It offers nothing once the text names an entry, so that Enter takes it as it is. */
    public static List<Factor> completing(
            Workspace workspace, String typed, Category role, String standardsLibrary, Progress progress) {
        String key = Names.key(typed);
        FactorIndex.Found all = ranked(workspace, typed, standardsLibrary, progress);
        // One word asks for a kind of thing. Several that start a name ask for that entry.
        boolean spelledOut = typed.strip().contains(" ");
        // A list of completions has no room to say that an entry is a proxy.
        List<Factor> found = all.factors().stream()
                .filter(factor -> !all.proxies().contains(factor))
                .filter(factor -> factor.category() == role
                        || role == Category.TRANSPORT && factor.category() == Category.FUEL && !key.isEmpty())
                .sorted(Comparator.comparing((Factor factor) -> factor.category() != role)
                        .thenComparing(factor -> !spelledOut
                                || factor.names().stream()
                                        .noneMatch(name -> Names.key(name).startsWith(key))))
                .toList();
        boolean complete = found.stream()
                .anyMatch(factor -> factor.reference().equals(key)
                        || factor.library().equals(standardsLibrary)
                                && factor.names().stream().map(Names::key).anyMatch(key::equals));
        return complete ? List.of() : found;
    }

    public static FactorIndex index(Workspace workspace, Progress progress) {
        return workspace.installation().factorIndex(workspace.catalog(), progress);
    }

    /** Best first. With no text, all but the constants. */
    public static FactorIndex.Found ranked(
            Workspace workspace, String text, String standardsLibrary, Progress progress) {
        progress.check();
        FactorIndex.Found found = text.isBlank()
                ? FactorIndex.all(workspace.catalog(), standardsLibrary)
                : index(workspace, progress).search(text, standardsLibrary);
        return new FactorIndex.Found(
                found.factors().stream()
                        .filter(factor -> !text.isBlank() || factor.category() != Category.CONSTANT)
                        .toList(),
                found.proxies(),
                found.notes());
    }
}
