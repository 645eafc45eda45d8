package org.heartwood.library.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A cell's words, and the subjects that they name, in the order in which those end. */
record Phrase(List<String> words, List<Mention> mentions) {
    /** The words from {@code start} up to but not including {@code end} name the subject. */
    record Mention(Subject subject, int start, int end) {}

    Stream<Subject> subjects() {
        return mentions.stream().map(Mention::subject);
    }

    Phrase keeping(Predicate<Mention> test) {
        return new Phrase(words, mentions.stream().filter(test).toList());
    }

    Optional<Mention> last(Predicate<Subject> test) {
        return mentions.stream().filter(mention -> test.test(mention.subject)).reduce((earlier, later) -> later);
    }

    /** A grade such as 304 may as well be a size or a model. */
    boolean isNumber(Mention mention) {
        return words.subList(mention.start, mention.end).stream().allMatch(Words::isNumber);
    }

    Phrase withoutNumbers() {
        return keeping(mention -> !isNumber(mention));
    }

    boolean isOneCharacter(Mention mention) {
        return mention.end - mention.start == 1 && Words.isChinese(words.get(mention.start));
    }

    boolean isNamed(int word) {
        return mentions.stream().anyMatch(mention -> mention.start <= word && word < mention.end);
    }

    /** Whether every word from there on, numbers apart, is part of a subject's name. */
    boolean isKnownFrom(int first) {
        return IntStream.range(first, words.size()).allMatch(word -> isNamed(word) || Words.isNumber(words.get(word)));
    }
}
