package org.heartwood.core.internal.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.internal.review.Ledger.Side;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;

/** No more of a material leaves the plant as waste than came in, no more ash than its fuels hold, and no more is released than is left. */
final class PlantOutflows {
    /** Under this share of the product's mass, a line's name is not worth reading. */
    private static final double SLIGHT = 0.002;

    /** The wrapping of what is bought, and worn tools, become waste and are on no line. They weigh at most this share of the goods. */
    private static final double UNLISTED = 0.05;

    /** The same, for a material that is bought in a greater amount than that. */
    private static final double UNLISTED_BESIDE = 0.01;

    /** The remains of a glue or a paint that state no moisture may hold as much again of dust, filler and filter. */
    private static final double ADMIXED = 2;

    /** A sludge of paint or glue is seldom thinner than this. */
    private static final double USUAL_SOLIDS = 0.2;

    /** Ash that states no moisture may be quenched in its own mass of water. */
    private static final double QUENCHED = 0.5;

    /** Carbon monoxide weighs 2.33 times its carbon, and no other pollutant gains more from the air. */
    private static final double OXIDISED = 2.4;

    /** What the water that is drawn may bring dissolved, as a share of its mass: sea water has 0.035. */
    private static final double DISSOLVED = 0.04;

    /** Two moles of formaldehyde to one of urea, the richest recipe, are half of a resin's mass. */
    private static final double OF_RESIN = 0.5;

    /** Panels, drying wood and fires give off less formaldehyde than this share of their mass. */
    private static final double OF_SOLIDS = 0.01;

    /** Loaded only for a study that has such lines. */
    private static final class Named {
        static final Pattern ASH = Words.words("锅炉.{0,3}[灰渣]|炉灰|粉煤灰|草木灰", "\\b(boiler|fly|bottom) ash");
        static final Pattern OFFCUTS = Words.words("边角|余料", "offcut|trimming");
        static final Pattern FORMALDEHYDE = Pattern.compile("(?i)(游离)?甲醛(排放|废气)?|formaldehyde( emissions?| to air)?");
        static final Pattern SLUDGE = Words.words("[渣泥]", "sludge|residue");

        static final Pattern FINISH =
                Words.words("漆|涂[装料饰]|[施涂]胶|胶[黏粘水]", "paint|coating|lacquer|varnish|glue|adhesive");
        static final Pattern VAPOUR = Words.words("挥发|溶剂|总烃|甲苯|漆雾", "voc|solvent|volatile|toluene|xylene|overspray");

        /** What the air or the water gives, and the gases that the carbon balance holds. */
        static final Pattern FROM_ELSEWHERE = Words.words(
                "^(废|污|冷却)?水|蒸[汽气]|^[氧氮氩空烟废]气|二氧化碳|需氧量",
                "water|steam|vapou?r|^(oxygen|nitrogen|argon|air)(,|$)|flue gas|co[2₂]|carbon dioxide|\\b[bc]od|oxygen demand");

        private Named() {}
    }

    private final Audit audit;
    private final Balances balances;
    private final Ledger ledger;
    private final MassLimits masses;
    private final double slight;

    PlantOutflows(Audit audit, Balances balances, Ledger ledger, MassLimits masses) {
        this.audit = audit;
        this.balances = balances;
        this.ledger = ledger;
        this.masses = masses;
        slight = balances.productKilograms() > 0 ? SLIGHT * balances.productKilograms() : 0;
    }

    void review() {
        if (audit.figures.product() == null) {
            return;
        }
        List<LineResult> waste = ledger.leaving(Side.MAKING, EntryType.WASTE)
                .filter(line -> audit.isOfProduct(line) && ledger.least(line) > slight)
                .toList();
        if (!waste.isEmpty()) {
            var matter = new ByWording<>(audit.kindsOfName::ofRemains, Field.NAME);
            waste.stream()
                    .filter(line -> !matter.of(line.line()).isEmpty())
                    .collect(Collectors.groupingBy(
                            line -> matter.of(line.line()), LinkedHashMap::new, Collectors.toList()))
                    .forEach(this::material);
            ash(waste.stream()
                    .filter(line -> Named.ASH.matcher(line.line().name()).find())
                    .toList());
        }
        releases();
        solvents();
        formaldehyde();
    }

    /** What the end of life treats of a material has not left the plant as waste too. */
    private void material(List<Kinds.Kind> matter, List<LineResult> waste) {
        ToDoubleFunction<LineResult> dry = line -> masses.leastDry(Stream.of(line), leastDryFraction(line.line()));
        double out = waste.stream().mapToDouble(dry).sum()
                + ledger.lines(Side.AFTER_SALE, EntryType.WASTE)
                        .filter(line -> line.stage() == Stage.END_OF_LIFE
                                && Substances.isFinalDisposal(line.line())
                                && Words.isNamedOtherMatter(line.line())
                                && audit.kindsOfName.ofWaste(line.line()).equals(matter))
                        .mapToDouble(line -> ledger.least(line) * Balances.dryFraction(line))
                        .filter(Double::isFinite)
                        .sum();
        boolean liquid =
                matter.stream().noneMatch(kind -> Collections.disjoint(kind.families(), Set.of("coating", "adhesive")));
        double likely = liquid ? Math.max(out, likelyDry(waste)) : out;
        double bought = ledger.mass(Side.MAKING);
        // Offcuts are cut from what is bought, so they are neither its wrapping nor worn tools.
        if (!liquid
                && likely <= UNLISTED * bought
                && waste.stream()
                        .noneMatch(line ->
                                Named.OFFCUTS.matcher(line.line().name()).find())) {
            return;
        }
        double in = ledger.unlisted() + ledger.links.afterSale() + (liquid ? SLIGHT : UNLISTED_BESIDE) * bought;
        boolean weighedDry = waste.stream().allMatch(line -> line.line().has(Field.MOISTURE));
        Iterator<LineResult> goods = Stream.concat(
                        ledger.goods(Side.MAKING), ledger.goods(Side.AFTER_SALE).filter(Side.AFTER_SALE::has))
                .iterator();
        // The names of the goods are slow to read, so only as many are read as it takes.
        while (likely > MassLimits.ROUNDING * in && goods.hasNext()) {
            LineResult line = goods.next();
            List<Kinds.Kind> made = audit.kindsOfName.madeOf(line);
            if (liquid ? made.isEmpty() || !Collections.disjoint(made, matter) : !Kinds.differ(matter, made)) {
                in += ledger.mass(line) * (weighedDry ? Substances.mostDry(line) : liquid ? ADMIXED : 1);
            }
        }
        if (likely > MassLimits.ROUNDING * in) {
            Entry line = Collections.max(waste, Comparator.comparingDouble(dry)).line();
            if (out > MassLimits.ROUNDING * in) {
                ledger.report(Rule.MASS, "mass.waste-matter", line, out, in, 0);
            } else {
                ledger.report(Rule.MASS, "mass.waste-liquid", line, likely, in, Double.POSITIVE_INFINITY);
            }
        }
    }

    /** Waste paint or glue may be mostly water, but is unlikely to be unless it is named as a sludge. */
    private double likelyDry(List<LineResult> waste) {
        return waste.stream()
                .mapToDouble(line -> masses.leastDry(
                        Stream.of(line),
                        Named.SLUDGE.matcher(line.line().name()).find() ? USUAL_SOLIDS : 1))
                .sum();
    }

    private double leastDryFraction(Entry waste) {
        if (Named.SLUDGE.matcher(waste.name()).find() || Words.isCoating(waste) || Words.mentionsGlue(waste)) {
            return MassLimits.SLUDGE;
        }
        return Words.isNamedOtherMatter(waste) ? 1 : masses.asCut();
    }

    /** Lime may be fed to the fire. With no biomass listed as fuel, the ash may be of what the materials leave. */
    private void ash(List<LineResult> ash) {
        ledger.breaks(Rule.MASS, "mass.ash", ash, line -> masses.leastDry(Stream.of(line), QUENCHED), () -> {
            double whole = MassLimits.dry(
                    audit.beforeGate(EntryType.FUEL, EntryType.BIOMASS).map(balances.whole()::of));
            boolean listed = audit.beforeGate(EntryType.BIOMASS).findAny().isPresent();
            return MassLimits.MOST_ASH * (Math.max(whole, fuels()) + (listed ? 0 : masses.leftOver()))
                    + ledger.unlisted()
                    + ledger.goods(Side.MAKING)
                            .filter(line -> Substances.isMineral(line.line()) || Substances.bindsWater(line.line()))
                            .mapToDouble(ledger::mass)
                            .sum();
        });
    }

    private double fuels() {
        return ledger.fuels(Side.MAKING::has).stream()
                .mapToDouble(Matter::kilograms)
                .sum();
    }

    /** What evaporates from paint or glue was in it or in its thinner, which may be any auxiliary or any goods of no known solid. */
    private void solvents() {
        var named = new ByWording<>(
                line -> Named.FINISH.matcher(line.name()).find()
                        && Named.VAPOUR.matcher(line.name()).find()
                        && !Named.FROM_ELSEWHERE.matcher(line.name()).find(),
                Field.NAME);
        List<LineResult> vapours = audit.beforeGate(
                        EntryType.PROCESS_EMISSION, EntryType.DIFFUSE_EMISSION, EntryType.FUGITIVE, EntryType.EMISSION)
                .filter(line -> audit.isOfProduct(line) && Balances.kilograms(line) > slight && named.of(line.line()))
                .filter(line -> CarbonLimits.carbon(line) == 0 && !Words.isInEquivalents(line.line()))
                .toList();
        ledger.breaks(
                Rule.MASS,
                "mass.solvent",
                vapours,
                Balances::kilograms,
                () -> MassLimits.ROUNDING
                        * (ledger.unlisted()
                                + slight
                                + ledger.goods(Side.MAKING)
                                        .filter(this::mayEvaporate)
                                        .mapToDouble(ledger::mass)
                                        .sum()));
    }

    private void formaldehyde() {
        List<LineResult> released = audit.lines.with(Trait.GAS).stream()
                .filter(line -> line.isOtherFlow() && Side.MAKING.has(line) && Balances.kilograms(line) > slight)
                .filter(line -> audit.isOfProduct(line)
                        && Named.FORMALDEHYDE
                                .matcher(
                                        Words.withoutRemarks(line.line().name()).strip())
                                .matches())
                .toList();
        ledger.breaks(
                Rule.MASS,
                "mass.formaldehyde",
                released,
                Balances::kilograms,
                () -> ledger.unlisted()
                        + OF_SOLIDS * fuels()
                        + ledger.goods(Side.MAKING)
                                .mapToDouble(line -> ledger.mass(line) * (mayEvaporate(line) ? OF_RESIN : OF_SOLIDS))
                                .sum());
    }

    private boolean mayEvaporate(LineResult goods) {
        List<Kinds.Kind> made = audit.kindsOfName.madeOf(goods);
        return goods.line().type() == EntryType.AUXILIARY
                || made.isEmpty()
                || made.stream().anyMatch(kind -> kind.families().contains("polymer"));
    }

    /** Dust, solvents and any other substance that the footprint does not count. Measured CO2 may stand in for a fuel. */
    private void releases() {
        List<LineResult> released = audit.lines.with(Trait.GAS).stream()
                .filter(line -> line.isOtherFlow()
                        && Side.MAKING.has(line)
                        && Balances.kilograms(line) > slight
                        && audit.isOfProduct(line))
                .filter(line ->
                        !Named.FROM_ELSEWHERE.matcher(line.line().name()).find())
                .toList();
        ledger.breaks(
                Rule.MASS,
                "mass.released",
                released,
                Balances::kilograms,
                () -> masses.unplaced()
                        + DISSOLVED * ledger.water(Side.MAKING)
                        + OXIDISED
                                * Math.max(
                                        fuels(),
                                        audit.lines.with(Trait.GAS).stream()
                                                .filter(Side.MAKING::has)
                                                .mapToDouble(CarbonLimits::carbon)
                                                .sum()));
    }
}
