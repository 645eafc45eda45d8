package org.heartwood.ui.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the sections of the manual that hold every word of a question. */
public final class ManualSearch {
    private static final Pattern WORD = Pattern.compile("\\p{IsHan}+|[^\\s\\p{IsHan}，。？、“”?\"]+");
    private static final Pattern CHINESE = Pattern.compile("\\p{IsHan}{3,}");
    private static final int IN_HEADING = 20;
    private static final int IN_TITLE = 3;
    private static final int MOST_COUNTED = 10;

    /** A heading, and in lower case all that stands under it. */
    public record Section(Manual.Address address, String heading, String text) {}

    private final List<Section> sections = new ArrayList<>();

    public ManualSearch(Manual manual) {
        for (ManualPage page : manual.contents()) {
            List<Piece> pieces = page.pieces();
            for (int i = 0; i < pieces.size(); i++) {
                if (pieces.get(i) instanceof Piece.Heading heading) {
                    String below = pieces.stream()
                            .skip(i + 1L)
                            .takeWhile(piece -> !(piece instanceof Piece.Heading))
                            .map(Piece::text)
                            .collect(Collectors.joining("\n"));
                    sections.add(new Section(
                            new Manual.Address(page, heading.anchor()),
                            heading.text(),
                            lower(heading.text() + "\n" + below)));
                }
            }
        }
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Chinese is typed without spaces, so a phrase that the manual lacks stands for those of its pairs of characters that it has. */
    List<String> words(String question) {
        List<String> words = new ArrayList<>();
        for (String word : WORD.matcher(lower(question))
                .results()
                .map(found -> found.group())
                .toList()) {
            List<String> pairs = new ArrayList<>();
            if (CHINESE.matcher(word).matches() && !occurs(word)) {
                int at = 0;
                while (at + 2 <= word.length()) {
                    String pair = word.substring(at, at + 2);
                    if (occurs(pair)) {
                        pairs.add(pair);
                        at++;
                    }
                    at++;
                }
            }
            words.addAll(pairs.isEmpty() ? List.of(word) : pairs);
        }
        return words;
    }

    private boolean occurs(String word) {
        return sections.stream().anyMatch(section -> section.text.contains(word));
    }

    /** Best first: a word counts most in the heading, then by how often it occurs. */
    public List<Section> find(String question) {
        List<String> words = words(question);
        Map<Section, Integer> scores = new IdentityHashMap<>();
        return sections.stream()
                .filter(section -> !words.isEmpty() && words.stream().allMatch(section.text::contains))
                .sorted(Comparator.comparingInt(section -> -scores.computeIfAbsent(
                        section,
                        unscored -> words.stream()
                                .mapToInt(word -> score(section, word))
                                .sum())))
                .toList();
    }

    private static int score(Section section, String word) {
        int count = (section.text.length() - section.text.replace(word, "").length()) / word.length();
        return Math.min(MOST_COUNTED, count)
                + (lower(section.heading).contains(word) ? IN_HEADING : 0)
                + (lower(section.address.page().title()).contains(word) ? IN_TITLE : 0);
    }
}
