package org.heartwood.library.search;

import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.en.EnglishMinimalStemFilter;
import org.apache.lucene.analysis.miscellaneous.PatternKeywordMarkerFilter;
import org.apache.lucene.analysis.miscellaneous.StemmerOverrideFilter;
import org.apache.lucene.analysis.pattern.SimplePatternTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.eclipse.jdt.annotation.Nullable;

/** Cuts text into the words that are indexed and compared: each Chinese character, run of letters and number is one. */
final class Words {
    /** Letters and digits part, so that R-410A is R410A. The signs belong to grades such as 45# and K=K. */
    private static final String WORD = "[ぁ-鿿가-힣#=]|[a-zß-ӿ]+|[0-9]+(\\.[0-9]+)?";

    /** ABS and EPS are no plurals. */
    private static final Pattern ABBREVIATION = Pattern.compile(".{1,3}");

    /** Lucene reports which of the JVM's features it lacks, on the error stream of a command. A logger must be held to keep its level. */
    private static final Logger LUCENE = Logger.getLogger("org.apache.lucene");

    static {
        LUCENE.setLevel(Level.SEVERE);
    }

    private static final StemmerOverrideFilter.StemmerOverrideMap SPELLINGS = spellings();
    private static final Transliterator SIMPLIFY = Transliterator.getInstance("Traditional-Simplified");

    /** The transliterator is too slow for the names of a whole database. */
    private static final Map<Character, String> SIMPLIFIED = new ConcurrentHashMap<>();

    /** It expects text that is {@link #folded}. */
    static final Analyzer ANALYZER = new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(@Nullable String field) {
            Tokenizer words = new SimplePatternTokenizer(WORD);
            TokenStream british = new StemmerOverrideFilter(words, SPELLINGS);
            return new TokenStreamComponents(
                    words, new EnglishMinimalStemFilter(new PatternKeywordMarkerFilter(british, ABBREVIATION)));
        }

        /** A phrase must not run from one name of an entry into the next. */
        @Override
        public int getPositionIncrementGap(@Nullable String field) {
            return 10;
        }
    };

    private Words() {}

    private static StemmerOverrideFilter.StemmerOverrideMap spellings() {
        var builder = new StemmerOverrideFilter.Builder();
        Tables.builtIn("spellings").forEach(row -> builder.add(row.get("written"), row.get("read")));
        try {
            return builder.build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In lower case, half width and simplified characters. */
    static String folded(String text) {
        var folded = new StringBuilder();
        for (char each : Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            if (Character.isIdeographic(each)) {
                folded.append(SIMPLIFIED.computeIfAbsent(each, key -> SIMPLIFY.transliterate(key.toString())));
            } else {
                folded.append(each);
            }
        }
        return folded.toString();
    }

    static List<String> of(String text) {
        List<String> words = new ArrayList<>();
        try (TokenStream stream = ANALYZER.tokenStream("", folded(text))) {
            CharTermAttribute word = stream.addAttribute(CharTermAttribute.class);
            stream.reset();
            while (stream.incrementToken()) {
                words.add(word.toString());
            }
            stream.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }

    /** The same for texts of the same words. */
    static String key(String text) {
        return String.join(" ", of(text));
    }

    static boolean isChinese(String word) {
        return Character.isIdeographic(word.charAt(0));
    }

    static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }
}
