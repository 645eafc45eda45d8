package org.heartwood.io.sheet.internal;

import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The vocabulary of a factory's files, which is kept in factory-words.txt. */
final class Words {
    private static final Map<String, String> LINES = load();
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
    private static final Map<Character, String> SIMPLIFIED = new ConcurrentHashMap<>();
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    /** No heading or name is longer, and some patterns take the square of a text's length. */
    private static final int LONGEST = 200;

    private Words() {}

    private static Map<String, String> load() {
        try (InputStream in = Words.class.getResourceAsStream("factory-words.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(" = ", 2))
                    .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1], (a, b) -> a + "|" + b));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> list(String name) {
        return List.of(LINES.get(name).split("\\|"));
    }

    static Pattern pattern(String name) {
        return PATTERNS.computeIfAbsent(name, key -> Pattern.compile(LINES.get(key), Pattern.CASE_INSENSITIVE));
    }

    /** Whether the text holds the pattern of that name. */
    static boolean has(String name, String text) {
        return !text.isEmpty() && pattern(name).matcher(fold(text)).find();
    }

    /** Whether all of the text, without its spaces and punctuation, is the pattern of that name. */
    static boolean is(String name, String text) {
        return pattern(name).matcher(key(text)).matches();
    }

    /** In lower case, simplified characters and plain forms, with single spaces. */
    static String fold(String text) {
        String plain = Normalizer.normalize(text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        return simplified(SPACES.matcher(plain).replaceAll(" ").strip());
    }

    /** Only the letters and digits of {@link #fold}. */
    static String key(String text) {
        return PUNCTUATION.matcher(fold(text)).replaceAll("");
    }

    /** Character by character, so that positions in the text stay as they are. */
    static String simplified(String text) {
        var folded = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            folded.append(
                    isHan(c) ? SIMPLIFIED.computeIfAbsent(c, Words::simplify).charAt(0) : c);
        }
        return folded.toString();
    }

    /** GB 2312 has only simplified characters. Asking it first spares most files the loading of ICU's rules. */
    private static String simplify(Character c) {
        return Charset.forName("GB2312").newEncoder().canEncode(c)
                ? c.toString()
                : Transliterator.getInstance("Traditional-Simplified").transliterate(c.toString());
    }

    private static boolean isHan(int c) {
        return c >= 0x4E00 && c <= 0x9FFF;
    }

    static boolean isChinese(String text) {
        return text.chars().anyMatch(Words::isHan);
    }
}
