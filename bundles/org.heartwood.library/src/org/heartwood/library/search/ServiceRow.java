package org.heartwood.library.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;

/** Reads a row of freight, waste, energy or water. */
final class ServiceRow {
    private final Thesaurus thesaurus;
    private final Category category;
    private final List<Phrase> cells;

    ServiceRow(Thesaurus thesaurus, Category category, String name, String material, String specification) {
        this.thesaurus = thesaurus;
        this.category = category;
        Predicate<Category> vocabulary =
                other -> other == category || category == Category.WASTE && other == Category.MATERIAL;
        // A waste's destination, and often a leg's mode, is in the specification.
        cells = Stream.of(specification, name, material)
                .map(cell -> thesaurus.phrase(Words.of(cell), vocabulary))
                .toList();
    }

    boolean isPlainName() {
        return cells.get(1).isKnownFrom(0);
    }

    Optional<Reading> read() {
        Subject.Kind kind = category == Category.WASTE ? Subject.Kind.ROUTE : Subject.Kind.ARTICLE;
        Predicate<Subject> names = subject ->
                subject.kind() == kind || subject.kind() == Subject.Kind.ARTICLE && subject.category() == category;
        return cells.stream()
                .flatMap(cell -> cell.last(names).stream())
                .findFirst()
                .map(head -> new Reading(narrowed(head.subject())));
    }

    private Subject narrowed(Subject head) {
        // That a waste is hazardous says more than what it is made of.
        List<Subject> mentioned = cells.stream()
                .flatMap(Phrase::subjects)
                .sorted(Comparator.comparing(subject -> subject.category() != category))
                .toList();
        Subject subject = mentioned.stream().reduce(head, MaterialRow::narrower);
        for (Subject other : mentioned) {
            subject = thesaurus.combined(subject, other).orElse(subject);
        }
        return subject;
    }
}
