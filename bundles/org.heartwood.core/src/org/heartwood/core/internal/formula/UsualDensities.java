package org.heartwood.core.internal.formula;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The densities in kg/m³ that handbooks give for materials which hardly vary. Wood, boards, paper and foam vary too much to
 * have one. Whatever rests on these is listed as an estimate.
 */
final class UsualDensities {
    private record Usual(Pattern words, double density) {
        Usual(String chinese, String latin, double density) {
            this(Pattern.compile(chinese + "|(?<![a-z])(?:" + latin + ")(?![a-z])"), density);
        }
    }

    /** A word for one of these hides any other: aluminium honeycomb is not solid aluminium. */
    private static final Pattern NOT_SOLID = Pattern.compile(
            "[泡棉绵綿布革纸紙木竹网網毡]|蜂窝|纤维|纖維|中空|复合|铝塑|玻璃钢|塑钢|刨花|颗粒板|密度板|多层板|胶合|foam|sponge|fabric|cloth|paper|wood|board|mesh|felt|fib(er|re)|honeycomb|composite|\\b(epe|eps|epp|xps|mdf|hdf|osb)\\b");

    /** The first that fits holds. */
    private static final List<Usual> ALL = List.of(
            new Usual("有机玻璃|亚克力|壓克力", "pmma|acrylic", 1190),
            new Usual("玻璃", "glass", 2500),
            new Usual("不锈钢|不鏽鋼|不銹鋼", "stainless|sus ?\\d+l?|^(?:201|304|316l?|430)", 7930),
            new Usual("铸铁|鑄鐵", "cast iron", 7200),
            new Usual(
                    "[钢鋼铁鐵]|冷轧|热轧|镀锌|冷板",
                    "steel|iron|q\\d{3}[a-e]?|spc[cde]|sphc|sgcc|secc|s(?:235|275|355)(?:jr)?|dc0\\d|65mn",
                    7850),
            new Usual("[铝鋁]", "alumini?um|al|adc1\\d|^(?:1060|3003|5052|606[13])(?:-?t\\d)?", 2700),
            new Usual("黄铜|黃銅", "brass|h(?:59|62|65)", 8500),
            new Usual("[铜銅]", "copper", 8900),
            new Usual("锌合金|鋅合金", "zamak|zinc alloy", 6600),
            new Usual("高密度聚乙烯", "hdpe", 950),
            new Usual("聚乙烯", "l?ldpe|pe", 920),
            new Usual("聚丙烯", "(?:bo|o|c)?pp", 910),
            new Usual("聚氯乙烯", "u?pvc", 1400),
            new Usual("聚苯乙烯", "abs|(?:hi|gp)?ps", 1050),
            new Usual("聚碳酸酯", "pc|polycarbonate", 1200),
            new Usual("聚酯薄膜", "pet", 1380),
            new Usual("尼龙|尼龍", "pa ?6{0,2}|nylon", 1140),
            new Usual("聚甲醛", "pom", 1410),
            new Usual("柴油", "diesel", 845),
            new Usual("汽油", "petrol|gasoline", 755),
            new Usual("煤油", "kerosene", 800));

    private UsualDensities() {}

    /** NaN if there is none. The material decides, and the name only where no material is given. */
    static double of(String material, String name) {
        String both = lower(material + " " + name);
        if (NOT_SOLID.matcher(both).find()) {
            return Double.NaN;
        }
        String words = lower(material.isEmpty() ? name : material);
        return ALL.stream()
                .filter(usual -> usual.words.matcher(words).find())
                .mapToDouble(Usual::density)
                .findFirst()
                .orElse(Double.NaN);
    }

    static String lower(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
