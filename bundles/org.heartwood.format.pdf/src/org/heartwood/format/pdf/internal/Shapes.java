package org.heartwood.format.pdf.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How characters that Chinese fonts lack are set with those that they have. */
public final class Shapes {
    private static final Pattern SUPERSCRIPT =
            Pattern.compile("[¹²³\\u02B0-\\u02B8\\u02E1-\\u02E3\\u1D2C-\\u1D61\\u1D9B-\\u1DBF\\u2070-\\u207F]");
    private static final Pattern SUBSCRIPT = Pattern.compile("[\\u1D62-\\u1D6A\\u2080-\\u209C\\u2C7C]");

    /** Each may be set as the character at its place in {@link #COMMON}. The ticked box then has its tick drawn. */
    private static final String RARE = "−☑✓✕⌀∅∙⋅・〜";

    private static final String COMMON = "–□√×ØØ···～";

    /** Where a character stands. Its size and its rise are shares of the line's size. */
    enum Level {
        LINE(1, 0),
        RAISED(0.65f, 0.3f),
        LOWERED(0.72f, -0.18f);

        final float size;
        final float rise;

        Level(float size, float rise) {
            this.size = size;
            this.rise = rise;
        }
    }

    private Shapes() {}

    /**
     * The characters that may be drawn for one, the best first. A superscript or subscript is always an ordinary character at its
     * {@link #level}, so that the digits of 10⁻²⁵ are alike though a font has only ².
     */
    public static List<Integer> of(int character) {
        int ordinary = ordinary(character);
        int rare = RARE.indexOf(ordinary);
        return Stream.of(
                        level(character) == Level.LINE ? character : ordinary,
                        ordinary,
                        rare < 0 ? ordinary : COMMON.codePointAt(rare))
                .distinct()
                .toList();
    }

    static Level level(int character) {
        String text = Character.toString(character);
        if (ordinary(character) == character) {
            return Level.LINE;
        }
        return SUPERSCRIPT.matcher(text).matches()
                ? Level.RAISED
                : SUBSCRIPT.matcher(text).matches() ? Level.LOWERED : Level.LINE;
    }

    /** The one character of which Unicode makes it a variant, such as the space for a thin space; or else itself. */
    private static int ordinary(int character) {
        String plain = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC);
        return plain.length() == 1 ? plain.charAt(0) : character;
    }
}
