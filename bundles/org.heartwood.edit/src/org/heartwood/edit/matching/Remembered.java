package org.heartwood.edit.matching;

import static org.heartwood.edit.matching.MatchingMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.edit.factory.Update;
import org.heartwood.library.search.Choices;
import org.heartwood.library.search.Wanted;
import org.heartwood.runtime.Installation;

/** Gives the open lines of an import the factors that the user has chosen before for their code or name. For tasks only. */
public final class Remembered {
    private static final int MOST_NAMED = 8;

    private Remembered() {}

    /** The update with those factors and one notice that says so; the same update if none applies. */
    public static Update applyTo(Update update, Installation installation, Catalog catalog, Progress progress)
            throws InputException {
        Inventory study = update.after();
        Choices choices = installation.choices();
        try {
            if (choices.isEmpty() || !anyIsKnown(study, choices)) {
                return update;
            }
        } catch (InputException unreadable) {
            return update.endingIn(study, notice(Notice.Kind.SKIPPED, "matching.choices", unreadable.text()));
        }
        var proposer = new Proposer(installation, catalog, study, progress);
        var decision = new Decision();
        List<Message> names = new ArrayList<>();
        int proxies = 0;
        for (Item item : Survey.of(catalog, study, progress)) {
            Optional<Choices.Choice> choice =
                    item.open() && item.isRemembered() ? choices.recall(item.wanted()) : Optional.empty();
            // The factor's library may be gone, or the line may be in a unit that the factor does not fit.
            Optional<Offer> offer = choice.flatMap(earlier -> proposer.row(item)
                    .best()
                    .filter(best -> best.factor().reference().equals(earlier.reference())));
            if (offer.isPresent()) {
                decision.accept(item, offer.get());
                names.add(item.name());
                proxies += offer.get().proxy() ? 1 : 0;
            }
        }
        Message some = Message.list(names.subList(0, Math.min(MOST_NAMED, names.size())));
        return decision.isEmpty()
                ? update
                : update.endingIn(
                        decision.applyTo(study),
                        notice(
                                Notice.Kind.ASSUMED,
                                "matching.remembered",
                                TEXT.get(
                                        names.size() > MOST_NAMED ? "remembered.many" : "remembered",
                                        names.size(),
                                        proxies,
                                        some)));
    }

    /** Spares most imports a calculation of all their products. */
    private static boolean anyIsKnown(Inventory study, Choices choices) throws InputException {
        List<Wanted> asked = study.entries()
                .filter(entry -> entry.type().takesHaulage() && !entry.has(Field.PROVIDER) || entry.has(Field.VEHICLE))
                .filter(entry -> !named(entry).contains(":"))
                .map(entry -> Item.wanted(entry, named(entry), true))
                .distinct()
                .toList();
        for (Wanted wanted : asked) {
            if (choices.recall(wanted).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private static String named(Entry entry) {
        return entry.get(entry.type() == EntryType.LEG ? Field.VEHICLE : Field.FACTOR);
    }

    private static Finding notice(Notice.Kind kind, String rule, Message message) {
        return new Notice(kind, rule, Place.of("", 0, null, null, "", TEXT.get("remembered.place")), message).finding();
    }
}
