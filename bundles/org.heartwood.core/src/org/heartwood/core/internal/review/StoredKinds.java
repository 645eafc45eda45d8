package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;

/** No more bamboo, wood or panel is stored than the materials bring of it. Their names tell them apart. */
final class StoredKinds {
    private enum Kind {
        BAMBOO("竹", "bamboo"),
        WOOD("木|[杉松橡榉桦杨桉柚]", "\\b(wood|timber|lumber|oak|pine|beech|birch|poplar|eucalyptus)"),
        PARTICLEBOARD("(刨花|颗粒|欧松)板", "(particle|chip) ?board|\\bosb\\b"),
        FIBREBOARD("(纤维|密度|中纤)板", "fib(re|er) ?board|\\b[mh]df\\b"),
        PLYWOOD("(胶合|多层)板", "plywood");

        private final Pattern words;

        Kind(String chinese, String english) {
            words = Words.words(chinese, english);
        }

        static List<Kind> in(String text) {
            return Arrays.stream(values())
                    .filter(kind -> kind.words.matcher(text).find())
                    .toList();
        }

        boolean isPanel() {
            return this != BAMBOO && this != WOOD;
        }

        /** A panel is wood, and the plant may press its own from any biomass that is no other panel. */
        boolean mayComeFrom(List<Kind> material) {
            return material.isEmpty()
                    || material.contains(this)
                    || (isPanel()
                            ? material.stream().noneMatch(Kind::isPanel)
                            : this == WOOD && !material.contains(BAMBOO));
        }
    }

    /** The most kg of dry biomass that a line brings per declared unit; NaN if it is unknown. */
    record Material(Entry line, double dry) {}

    private StoredKinds() {}

    /** {@code stocks} has the largest first. One that is derived from a bill agrees with it already. */
    static void review(Audit audit, List<LineResult> stocks, List<Material> materials) {
        var named = new ByWording<>(
                line -> Kind.in(line.name() + " " + line.get(Field.MATERIAL)), Field.NAME, Field.MATERIAL);
        Map<Kind, List<LineResult>> byKind = new EnumMap<>(Kind.class);
        for (LineResult stock : stocks) {
            List<Kind> kinds = stock.line().has(Field.DERIVED) ? List.of() : named.of(stock.line());
            if (kinds.size() == 1) {
                byKind.computeIfAbsent(kinds.get(0), absent -> new ArrayList<>())
                        .add(stock);
            }
        }
        byKind.forEach((kind, lines) -> compare(audit, kind, lines, materials));
    }

    private static void compare(Audit audit, Kind kind, List<LineResult> stocks, List<Material> materials) {
        var brings = new ByWording<>(
                line -> !Substances.isPulp(line) && kind.mayComeFrom(Kind.in(Words.subject(line))),
                Field.NAME,
                Field.MATERIAL,
                Field.FACTOR);
        double stored = stocks.stream().mapToDouble(StoredCarbon::dry).sum();
        double in = 0;
        for (Material material : materials) {
            in += brings.of(material.line) ? material.dry : 0;
            if (!(stored > MassLimits.ROUNDING * in)) {
                return;
            }
        }
        // A stock that is named after the product may hold the product's other biomass too.
        Entry product = audit.figures.product();
        audit.report(
                Rule.STORED_CARBON,
                Audit.breach(product != null && !stocks.get(0).line().name().contains(product.name())),
                stocks.get(0).line(),
                Field.AMOUNT,
                "stored.above-kind",
                Numbers.rounded(stored),
                Numbers.rounded(in));
    }
}
