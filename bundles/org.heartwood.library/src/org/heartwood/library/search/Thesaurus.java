package org.heartwood.library.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.factor.Category;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** The trade's words: the subjects of {@code subjects.csv}, and the user's synonyms. */
final class Thesaurus {
    private static final Pattern SEPARATOR = Pattern.compile("[,，;；、\\t]");

    /** A tree of terms, word by word. */
    private static final class Node {
        final Map<String, Node> next = new HashMap<>();
        final List<Subject> subjects = new ArrayList<>();
    }

    private final Node terms = new Node();
    private final Map<String, Subject> subjects = new LinkedHashMap<>();

    /** By "tube+steel", or by "part+=plastic" where the second must be that very subject and no kind of it. */
    private final Map<String, Subject> combinations = new HashMap<>();

    /** @param synonyms the text of the user's file: on each line, words that mean the same */
    Thesaurus(String synonyms) {
        Tables.builtIn("subjects").forEach(this::addSubject);
        synonyms.lines().filter(line -> !line.strip().startsWith("#")).forEach(this::addSynonyms);
    }

    private void addSubject(CSVRecord row) {
        Optional<Subject> parent =
                Optional.of(row.get("parent")).filter(id -> !id.isEmpty()).map(this::subject);
        String making =
                row.get("making").isEmpty() ? parent.map(Subject::making).orElse("") : row.get("making");
        var subject = new Subject(
                row.get("id"),
                Keys.find(Category.values(), row.get("category")).orElseThrow(),
                Keys.find(Subject.Kind.values(), row.get("kind")).orElseThrow(),
                parent,
                new Message.Bilingual(row.get("name_zh"), row.get("name_en")),
                split(row.get("proxies"), " "),
                row.get("gap"),
                making.equals("none") ? "" : making);
        subjects.put(subject.id(), subject);
        split(row.get("combines"), " ").forEach(pair -> combinations.put(pair, subject));
        Stream.concat(Stream.of(row.get("name_zh"), row.get("name_en")), split(row.get("terms"), ";").stream())
                .map(term -> node(term).subjects)
                .filter(named -> !named.contains(subject))
                .forEach(named -> named.add(subject));
    }

    /** The first word that is known gives the others its meaning, in place of any that they had. With none, they are a new material. */
    private void addSynonyms(String line) {
        List<String> words = SEPARATOR
                .splitAsStream(line)
                .map(String::strip)
                .filter(word -> !Words.of(word).isEmpty())
                .toList();
        if (words.isEmpty()) {
            return;
        }
        List<Subject> meaning = words.stream()
                .map(word -> List.copyOf(node(word).subjects))
                .filter(known -> !known.isEmpty())
                .findFirst()
                .orElseGet(() -> List.of(new Subject(
                        "user " + words.get(0),
                        Category.MATERIAL,
                        Subject.Kind.ARTICLE,
                        Optional.empty(),
                        Message.of(words.get(0)),
                        List.of(),
                        "",
                        "")));
        for (String word : words) {
            node(word).subjects.clear();
            node(word).subjects.addAll(meaning);
        }
    }

    private static List<String> split(String cell, String separator) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(separator));
    }

    private Node node(String term) {
        Node node = terms;
        for (String word : Words.of(term)) {
            node = node.next.computeIfAbsent(word, unused -> new Node());
        }
        return node;
    }

    Subject subject(String id) {
        return Objects.requireNonNull(subjects.get(id), id);
    }

    /** What the two make together, such as a steel tube. The second may be a kind of what the table names. */
    Optional<Subject> combined(Subject first, Subject second) {
        return exactlyCombined(first, second)
                .or(() -> second.lineage()
                        .flatMap(above -> Stream.ofNullable(combinations.get(first.id() + "+" + above.id())))
                        .findFirst());
    }

    Optional<Subject> exactlyCombined(Subject first, Subject second) {
        return Stream.of("+=", "+")
                .flatMap(sign -> Stream.ofNullable(combinations.get(first.id() + sign + second.id())))
                .findFirst();
    }

    /** Terms may overlap, as in 松木条, but one that lies within a longer one does not count: 橡胶木 is no rubber. */
    Phrase phrase(List<String> words, Predicate<Category> categories) {
        List<Phrase.Mention> mentions = new ArrayList<>();
        int reached = 0;
        for (int start = 0; start < words.size(); start++) {
            List<Subject> longest = List.of();
            Node node = terms;
            for (int word = start; word < words.size() && node.next.containsKey(words.get(word)); word++) {
                node = node.next.get(words.get(word));
                if (node.subjects.isEmpty() || word < reached) {
                    continue;
                }
                List<Subject> named = node.subjects.stream()
                        .filter(subject -> categories.test(subject.category()))
                        .toList();
                if (!named.isEmpty()) {
                    longest = named;
                    reached = word + 1;
                }
            }
            for (Subject subject : longest) {
                mentions.add(new Phrase.Mention(subject, start, reached));
            }
        }
        return new Phrase(words, mentions);
    }
}
