package org.heartwood.core.impact;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/**
 * An impact category as one method measures it. Two are equal if their method and key are.
 *
 * @param method the method's id
 * @param key what follows {@code --indicator}, such as {@code acidification}
 * @param unit such as {@code kg SO2 eq}
 */
public record Indicator(String method, String key, Message name, String unit) {
    private static final Pattern KG_CO2E = Pattern.compile("kg[-.]?\\(?co2[-_.]?(?:e|[aä]e?q|当量|$).*");

    /** A unit of kg CO2e does not say what is measured, so the name must. */
    private static final Pattern WARMING = Pattern.compile("gwp|warming|climate[- ]change|^climate$|carbon[- ]footprint"
            + "|greenhouse|\\bghg\\b|treibhaus|klimawandel|变暖|增温|暖化|气候变化|温室|碳足迹");

    /** Another horizon, another metric, or carbon that a footprint leaves out or does not tell apart. */
    private static final Pattern NO_FOOTPRINT =
            Pattern.compile("(?<!\\d)(?:20|50|500|1000)(?!\\d)|gtp|temperature|long[- ]term"
                    + "|(?<!excl |excl\\. |excluding |incl |incl\\. |including )(?:biogenic|non-fossil|co2 uptake)"
                    + "|gwp[- ]?(?:\\*|(?!100)\\d{1,3}(?!\\d))|(?<![\\d.])(?!100)\\d{1,3}[- ]?(?:years?|yr|年)"
                    + "|luluc|land[- ](?:use|transformation)|aircraft|aviation|contrail|slcf|生物|土地");

    /** How the keys of EF's sub-indicators end. */
    private static final Pattern PART =
            Pattern.compile("-(?:biogenic|fossil|land-use-and-land-use-change|(?:in)?organics|metals)$");

    /** The main indicator among {@code all} that this one is a part of, or that it restates by the rules of EN 15804. */
    @Internal
    public Optional<Indicator> main(List<Indicator> all) {
        List<String> keys = key.matches("gwp-(?:total|fossil|biogenic|luluc)")
                ? List.of("climate-change", "gwp-total")
                : List.of(PART.matcher(key).replaceFirst(""));
        return keys.stream()
                .flatMap(wanted -> all.stream().filter(each -> each.key.equals(wanted)))
                .findFirst()
                .filter(found -> !found.key.equals(key));
    }

    /** Whether it is in kg CO2e, over any horizon and of any part of the gases. */
    public boolean isClimate() {
        return KG_CO2E.matcher(Names.key(unit)).matches();
    }

    /** Whether a factor that is CO2e alone counts in it as it is: its name says that it is the GWP over 100 years, in total or fossil. */
    @Internal
    public boolean takesCo2e() {
        String called = name.in(Locale.ENGLISH).toLowerCase(Locale.ROOT);
        return isClimate()
                && WARMING.matcher(called).find()
                && !NO_FOOTPRINT.matcher(called).find();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Indicator that && method.equals(that.method) && key.equals(that.key);
    }

    @Override
    public int hashCode() {
        return 31 * method.hashCode() + key.hashCode();
    }
}
