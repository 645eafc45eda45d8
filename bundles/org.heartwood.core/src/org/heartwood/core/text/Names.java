package org.heartwood.core.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches names as people type them. */
public final class Names {
    private static final Pattern SPACE = Pattern.compile("[\\s\\u200B\\uFEFF]+");
    private static final int LONGEST_COMPARED = 120;
    private static final double FARTHEST = 0.5;

    private Names() {}

    /** The same for names that differ only in letter case, spaces, or full-width and subscript forms. */
    public static String key(String name) {
        // Printable ASCII, its full-width forms and the common Chinese characters are spared the slow, general way.
        char[] signs = name.toCharArray();
        int length = 0;
        for (char sign : signs) {
            int plain = sign >= '！' && sign <= '～' ? sign - '！' + '!' : sign;
            if (plain >= 'A' && plain <= 'Z') {
                signs[length++] = (char) (plain - 'A' + 'a');
            } else if (plain > ' ' && plain <= '~' || plain >= '一' && plain <= '龥' || plain == '、') {
                signs[length++] = (char) plain;
            } else if (plain != ' ') {
                return SPACE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                        .replaceAll("")
                        .toLowerCase(Locale.ROOT);
            }
        }
        return new String(signs, 0, length);
    }

    /** Up to three candidates that one of whose names resembles the given one, the nearest first. */
    public static <T> List<T> nearest(String name, Collection<T> candidates, Function<T, List<String>> names) {
        String wanted = key(name);
        Map<T, Double> distances = new LinkedHashMap<>();
        for (T candidate : candidates) {
            double distance = names.apply(candidate).stream()
                    .mapToDouble(other -> distance(wanted, key(other)))
                    .min()
                    .orElse(1);
            if (distance <= FARTHEST) {
                distances.put(candidate, distance);
            }
        }
        return distances.keySet().stream()
                .sorted(Comparator.comparingDouble(distances::get))
                .limit(3)
                .toList();
    }

    /** The share of the longer name that must be edited, halved if it holds the other; 1 if that is too far to matter. */
    private static double distance(String a, String b) {
        int longer = Math.max(a.length(), b.length());
        int shorter = Math.min(a.length(), b.length());
        if (shorter == 0 || longer > LONGEST_COMPARED) {
            return 1;
        }
        if (shorter > 1 && (a.contains(b) || b.contains(a))) {
            return (longer - shorter) / (double) longer / 2;
        }
        int edits = new LevenshteinDistance((int) (longer * FARTHEST)).apply(a, b);
        return edits < 0 ? 1 : edits / (double) longer;
    }

    /** As {@link #key}, with hyphens and underscores counting as spaces. */
    public static String keyword(String text) {
        return key(text).replace("-", "").replace("_", "");
    }

    /** The {@link #keyword}s of something that has a key and a label in each language. */
    public static List<String> spellings(String key, Message label) {
        return List.of(keyword(key), keyword(label.in(Locale.ENGLISH)), keyword(label.in(Locale.CHINESE)));
    }
}
