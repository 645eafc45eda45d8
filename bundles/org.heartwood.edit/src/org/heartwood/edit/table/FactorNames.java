package org.heartwood.edit.table;

import static org.heartwood.edit.table.TableMessages.TEXT;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.result.Result;
import org.heartwood.core.text.Names;
import org.heartwood.edit.session.FactorSearch;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Session;

/**
 * The library entries that cells name. The study's pins have most. Those of other products, and of lines that are switched
 * off, are looked up in the background.
 */
final class FactorNames {
    private record Asked(Category role, String key) {}

    private final Session session;
    private final LatestTask<Map<Asked, Factor>> search;
    private final Map<Asked, Factor> pinned = new HashMap<>();
    private final Map<Asked, Factor> found = new HashMap<>();
    private final Set<Asked> wanted = new HashSet<>();
    private final Map<String, String> keys = new HashMap<>();
    private boolean due;

    FactorNames(Session session, Runnable whenFound) {
        this.session = session;
        search = new LatestTask<>(
                session.workspace().scheduler(),
                TEXT.get("looking-up"),
                factors -> {
                    found.clear();
                    found.putAll(factors);
                    whenFound.run();
                },
                reason -> session.notice(reason.in(session.workspace().locale())));
    }

    void follow(Result result) {
        pinned.clear();
        for (Pin pin : Stream.concat(session.snapshot().pins().stream(), result.pins().stream())
                .toList()) {
            Pin.Lookup lookup = pin.lookup();
            if (lookup.standard().isEmpty()
                    || lookup.standard().equals(result.standard().id())) {
                pinned.put(new Asked(lookup.role(), lookup.asked()), pin.factor());
            }
        }
        if (!wanted.isEmpty()) {
            // The standard or the libraries may have changed.
            lookUp();
        }
    }

    Optional<Factor> named(Category role, String text) {
        var asked = new Asked(role, keys.computeIfAbsent(text, Names::key));
        if (pinned.containsKey(asked)) {
            return Optional.of(pinned.get(asked));
        }
        if (wanted.add(asked) && !due) {
            due = true;
            session.workspace().scheduler().post(this::lookUp);
        }
        return found.containsKey(asked) ? Optional.of(found.get(asked)) : Optional.empty();
    }

    /** Whether some entry is still being looked up. */
    boolean isBusy() {
        return due || search.isRunning();
    }

    private void lookUp() {
        due = false;
        Catalog catalog = session.workspace().catalog();
        String own = FactorSearch.libraryOf(Optional.of(session));
        List<Asked> all = List.copyOf(wanted);
        search.request(progress -> {
            Map<Asked, Factor> factors = new HashMap<>();
            for (Asked asked : all) {
                progress.check();
                find(catalog, own, asked.key).ifPresent(factor -> factors.put(asked, factor));
            }
            return factors;
        });
    }

    /** The one entry that answers, in the library that is named, else in the standard's own or a general one. */
    private static Optional<Factor> find(Catalog catalog, String own, String key) {
        int colon = key.indexOf(':');
        Stream<FactorLibrary> libraries = colon > 0
                ? catalog.library(key.substring(0, colon)).stream()
                : Stream.concat(
                        catalog.library(own).stream(),
                        catalog.libraries().stream().filter(FactorLibrary::general));
        return libraries
                .map(library -> library.matching(key.substring(colon + 1)))
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .filter(matches -> matches.size() == 1)
                .map(matches -> matches.get(0));
    }
}
