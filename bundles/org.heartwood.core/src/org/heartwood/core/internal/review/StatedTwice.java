package org.heartwood.core.internal.review;

import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/** A mass, a density or a limit that the study gives in two ways, which must agree. */
final class StatedTwice {
    /** A nominal density and a real one differ by less than this factor. */
    private static final double WITHIN = 1.2;

    /** The same for a net mass. */
    private static final double NET_WITHIN = 1.1;

    /** The same for a moisture, whose basis a specification seldom gives. */
    private static final double MOISTURE_WITHIN = 1.5;

    /** The same for one piece of a material, which may be bought rough and wet. */
    private static final double PIECE_WITHIN = 1.5;

    /** In kg/m³. Most furniture is lighter than this at its outer size, and its materials need not be read. */
    private static final double HOLLOW = 200;

    private static final double SOLID_WITHIN = 1.1;

    private static final double CUBIC_MM = 1e-9;

    /** Loaded only for a study that has a specification. */
    private static final class Figures {
        private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
        static final Pattern BOX = Pattern.compile(
                "(?i)(?<![\\d.,])" + NUMBER + " ?[×x*] ?" + NUMBER + " ?[×x*] ?" + NUMBER + " ?(?:mm|毫米)");
        /** What may stand before the size of the whole product. After other words, a size may be that of a part. */
        static final Pattern LABEL = Pattern.compile(
                "(?i)(?:产品|成品|整体|外[形观]|规格|尺寸|[长宽深高厚约为]|overall|outer|product|size|dimensions?|[lwdhx×*\\s\\p{P}])*+");

        static final Pattern DENSITY = Pattern.compile("(?i)(?:密度|density)[:： ]*" + NUMBER + " ?kg/m[3³]");
        static final Pattern RELATIVE = Pattern.compile("(?i)(?:密度|density)[:： ]*" + NUMBER + " ?g/cm[3³]");
        static final Pattern AT_LEAST =
                Pattern.compile("(?i)(?:密度|density)[:： ]*(?:≥|>=?|不[低小]于|at least) ?" + NUMBER + " ?g/cm[3³]");
        /** One figure, and not a range or a limit. */
        static final Pattern MOISTURE =
                Pattern.compile("(?i)(?:含水率|moisture(?: content)?)[:： ]*" + NUMBER + " ?[%％] ?(?:[,，;；。]|$)");

        static final Pattern MASS =
                Pattern.compile("(?i)(?:净重|net (?:weight|mass))[:： ]*" + NUMBER + " ?(?:kg|千克|公斤)(?!/m)");

        static final Pattern SHEET =
                Pattern.compile("(?i)(?:[单每][张块片](?:重量?)?|(?:weight|mass) per (?:sheet|board|panel))[:：约 ]*" + NUMBER
                        + " ?(?:kg|千克|公斤)");

        private Figures() {}
    }

    private final Audit audit;

    StatedTwice(Audit audit) {
        this.audit = audit;
    }

    void review() {
        Entry product = audit.figures.product();
        if (product != null && audit.study.has(Field.SPECIFICATION)) {
            specification(product, audit.study.get(Field.SPECIFICATION));
        }
        if (audit.lines.anyHas(Field.UNIT_MASS) && audit.lines.anyHas(Field.DENSITY)) {
            audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING, EntryType.INPUT)
                    .filter(goods ->
                            goods.line().has(Field.UNIT_MASS) && goods.line().has(Field.DENSITY))
                    .forEach(this::masses);
        }
        limits(Field.MIN, Field.MAX);
        limits(Field.FACTOR_MIN, Field.FACTOR_MAX);
    }

    /** A study's specification may be that of any of its products, so it is read only where the process has one. */
    private void specification(Entry product, String text) {
        Graph.Node node = audit.system.goal().product();
        if (node == null
                || node.block().nodes().size() > 1
                || node.block().process().is(ProcessRole.MODEL)) {
            return;
        }
        if (product.has(Field.DENSITY) && text.contains("/m")) {
            agree(product, Field.DENSITY, only(Figures.DENSITY, text));
        }
        if (product.has(Field.DENSITY) && text.contains("/cm")) {
            agree(product, Field.DENSITY, Math.rint(1000 * only(Figures.RELATIVE, text)));
            double typed = Formula.plainNumber(product.get(Field.DENSITY));
            double least = Math.rint(1000 * only(Figures.AT_LEAST, text));
            if (MassLimits.ROUNDING * typed < least) {
                audit.flag(
                        Rule.STATEMENTS, Severity.WARNING, product, Field.DENSITY, "twice.specification", typed, least);
            }
        }
        if (product.has(Field.DENSITY) && Figures.SHEET.matcher(text).find()) {
            agree(product, Field.DENSITY, Math.rint(only(Figures.SHEET, text) / box(text)));
        }
        if (product.has(Field.MOISTURE)) {
            agree(product, Field.MOISTURE, only(Figures.MOISTURE, text));
        }
        if (product.has(Field.UNIT_MASS) && isCounted(product)) {
            agree(product, Field.UNIT_MASS, only(Figures.MASS, text));
            size(product, Formula.plainNumber(product.get(Field.UNIT_MASS)) / box(text));
        }
    }

    /** The size is picked out of free text, so it fails no study. Boards and paper are sold in packs, and it may be that of one sheet. */
    private void size(Entry product, double density) {
        if (density > HOLLOW && Double.isFinite(density)) {
            boolean furniture = Substances.isFurniture(product);
            double most = furniture ? densestSolid() : Links.DENSEST;
            if (density > SOLID_WITHIN * most) {
                audit.flag(
                        Rule.MASS,
                        furniture ? Severity.WARNING : Severity.INFO,
                        audit.study,
                        Field.SPECIFICATION,
                        "twice.size",
                        Numbers.rounded(density),
                        Numbers.rounded(most));
            }
        }
    }

    /** In kg/m³: the product as a solid block of its densest materials. One of unknown mass may make up all the rest. */
    private double densestSolid() {
        double left = audit.productKilograms();
        double volume = 0;
        for (LineResult goods : audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.INPUT)
                .filter(line -> Balances.weighs(line.line()))
                .sorted(Comparator.comparingDouble(this::density).reversed())
                .toList()) {
            double kg = goods.mass().bought() < left ? Math.max(0, goods.mass().bought()) : left;
            volume += kg / density(goods);
            left -= kg;
        }
        return audit.productKilograms() / (volume + left / Links.DENSEST);
    }

    private double density(LineResult goods) {
        double stated = goods.activity().numbers().getOrDefault(Field.DENSITY, 0.0);
        return stated > 0 ? stated : audit.kindsOfName.densest(goods);
    }

    private static boolean isCounted(Entry entry) {
        return Unit.parse(entry.get(Field.UNIT))
                .filter(unit -> unit.is(Dimension.COUNT))
                .isPresent();
    }

    /** NaN unless the text has exactly one such figure. */
    private static double only(Pattern figure, String text) {
        List<MatchResult> found = figure.matcher(text).results().toList();
        return found.size() == 1 ? Double.parseDouble(found.get(0).group(1)) : Double.NaN;
    }

    /** In m³, of the largest size that the text gives; NaN unless it opens with a size. */
    private static double box(String text) {
        Matcher first = Figures.BOX.matcher(text);
        if (!first.find()
                || !Figures.LABEL.matcher(text.substring(0, first.start())).matches()) {
            return Double.NaN;
        }
        return Figures.BOX
                .matcher(text)
                .results()
                .mapToDouble(size -> CUBIC_MM
                        * Double.parseDouble(size.group(1))
                        * Double.parseDouble(size.group(2))
                        * Double.parseDouble(size.group(3)))
                .max()
                .orElse(Double.NaN);
    }

    private void agree(Entry product, Field field, double specified) {
        double typed = Formula.plainNumber(product.get(field));
        double within = field == Field.UNIT_MASS ? NET_WITHIN : field == Field.MOISTURE ? MOISTURE_WITHIN : WITHIN;
        if (differ(typed, specified, within)) {
            audit.flag(Rule.STATEMENTS, Severity.WARNING, product, field, "twice.specification", typed, specified);
        }
    }

    private static boolean differ(double one, double other, double within) {
        return one > 0 && other > 0 && (one > within * other || other > within * one);
    }

    /** A factor per m³ takes the size, while haulage and the balance take the unit mass. */
    private void masses(LineResult goods) {
        double counted = goods.basis()
                .filter(unit -> unit.is(Dimension.VOLUME))
                .map(unit -> unit.size()
                        * goods.activityData()
                        * goods.activity().numbers().getOrDefault(Field.DENSITY, Double.NaN))
                .orElse(goods.basis()
                        .filter(unit -> unit.is(Dimension.MASS))
                        .map(unit -> unit.size() * goods.activityData())
                        .orElse(Double.NaN));
        if (differ(counted, goods.mass().bought(), PIECE_WITHIN)) {
            audit.flag(
                    Rule.MASS,
                    Severity.WARNING,
                    goods.line(),
                    Field.UNIT_MASS,
                    "twice.mass",
                    Numbers.rounded(goods.mass().bought()),
                    Numbers.rounded(counted));
        }
    }

    private void limits(Field least, Field most) {
        if (audit.lines.anyHas(least)) {
            for (LineResult figure : audit.figures.lines()) {
                Entry line = figure.line();
                if (line.has(least) && Formula.plainNumber(line.get(least)) > Formula.plainNumber(line.get(most))) {
                    audit.flag(
                            Rule.USUAL, Severity.ERROR, line, least, "twice.limits", line.get(least), line.get(most));
                }
            }
        }
    }
}
