package org.heartwood.io.sheet.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.text.Names;

/**
 * A multiplier that a heading, a title or a note states apart from any unit, as "(×10⁻³)" and "in thousands" do.
 *
 * @param times NaN where the values may as well have been multiplied by it already, as under "Factor × 1000"
 */
record FactorScale(String text, double times) {
    private static final String POWER = "10(?:\\^-?|-)\\d{1,2}";
    private static final Pattern CLEAR = Pattern.compile("(?i)(?<!/|每|per |per)(?:^|[(:]) ?[x×*]? ?(" + POWER
            + "|百万|[千万亿]|thousand|million|['’]?000)s? ?(?:\\)|$)|\\bin (thousand|million)s\\b");
    private static final Pattern UNCLEAR = Pattern.compile(
            "(?i)(?:(?<![a-z])x|[×*÷(]|\\) ?/) ?(?:" + POWER + "|1,?000(?:,?000)*)s?(?! ?[\\p{L}\\d]|,\\d)");

    static Optional<FactorScale> in(String text) {
        String plain = FactorUnit.plain(text);
        Matcher clear = CLEAR.matcher(plain);
        if (clear.find()) {
            String word = Names.key(clear.group(clear.group(1) == null ? 2 : 1));
            return Optional.of(new FactorScale(text, word.matches("千|\\D?000") ? 1e3 : FactorUnit.times(word)));
        }
        return UNCLEAR.matcher(plain).find() ? Optional.of(new FactorScale(text, Double.NaN)) : Optional.empty();
    }
}
