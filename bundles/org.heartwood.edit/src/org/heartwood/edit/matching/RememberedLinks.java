package org.heartwood.edit.matching;

import static org.heartwood.edit.matching.MatchingMessages.TEXT;

import java.util.List;
import java.util.Optional;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.library.search.Choices;
import org.heartwood.library.search.Wanted;

/** Gives a model's open lines the factors that the user has linked the same references to before. */
public final class RememberedLinks {
    private RememberedLinks() {}

    /** Each line that is linked gets a notice. */
    public static Inventory applyTo(Inventory study, Choices choices, Catalog catalog, List<Notice> notices) {
        var decision = new Decision();
        try {
            for (Entry line : study.entries().filter(OpenLine::isOpen).toList()) {
                recall(line, choices, catalog).ifPresent(offer -> {
                    decision.link(line, offer);
                    notices.add(new Notice(
                            Notice.Kind.ASSUMED,
                            "matching.remembered",
                            Place.of("", 0, null, null, "", Message.of(line.name())),
                            TEXT.get("remembered.link")));
                });
            }
        } catch (InputException unreadable) {
            notices.add(new Notice(
                    Notice.Kind.SKIPPED,
                    "matching.choices",
                    Place.ofFile(study.origin().file()),
                    unreadable.text()));
        }
        return decision.isEmpty() ? study : decision.applyTo(study);
    }

    /** Empty too if the factor's library is gone, or the line is in a unit that the factor does not fit. */
    static Optional<Offer> recall(Entry line, Choices choices, Catalog catalog) throws InputException {
        return choices.recall(key(line)).flatMap(choice -> {
            String[] parts = choice.reference().split(":", 2);
            return catalog.library(parts[0]).stream()
                    .flatMap(library -> library.matching(Names.key(parts[parts.length - 1])).stream())
                    .filter(factor -> factor.reference().equals(choice.reference())
                            && factor.isUsable()
                            && DatabaseProducts.fits(factor, line))
                    .findFirst()
                    .map(factor -> new Offer(factor, choice.proxy(), !choice.proxy(), TEXT.get("why.linked-before")));
        });
    }

    /** The database is no part of it, so a choice outlasts the database's next release. */
    static Wanted key(Entry line) {
        OpenLine meant = OpenLine.of(line).orElseThrow();
        return new Wanted(
                "",
                meant.product(),
                "",
                String.join(" | ", meant.name(), meant.location(), meant.unit()),
                line.type(),
                line.get(Field.UNIT),
                false);
    }
}
