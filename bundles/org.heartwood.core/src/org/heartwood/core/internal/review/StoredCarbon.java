package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.internal.formula.Burden;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.FlowProperties;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.system.Contents;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The product can store no more biomass than it weighs dry, and no more than its materials bring. */
final class StoredCarbon {
    /** Rounded inputs may exceed a limit by this much. */
    private static final double ROUNDING = 1.02;
    /** The highest carbon fraction of dry wood, bamboo or fibre. */
    private static final double MOST_CARBON = 0.55;
    /** A rule of thumb. Paper with much filler has about 0.3. */
    private static final double LEAST_CARBON = 0.2;

    /** Only charred biomass has a carbon fraction above this. */
    private static final double CHARRED = 0.6;

    /** Biomass in a finished product is no wetter than this dry fraction, whatever moisture it was weighed at. */
    private static final double AIR_DRY = 1 / 1.12;
    /** At least this much of a glue, a paint or a metal stays in the product. The rest may evaporate or be cut off. */
    private static final double STAYS = 0.5;
    /** A glue or a paint of unknown solids may be dilute, so it is sure to make up only this much of the product. */
    private static final double SURE_SOLIDS = 0.05;

    /** In kg/m³. The cell wall itself is no denser, so no wood or bamboo is. */
    private static final double DENSEST = 1500;

    private final Audit audit;
    private final List<LineResult> stocks;
    private final ByWording<Boolean> packing = new ByWording<>(Words::isFreshPacking, Field.NAME);
    private final List<StoredKinds.Material> materials = new ArrayList<>();
    /** The most dry biomass and carbon that the product's materials hold, per declared unit; NaN if a mass is unknown. */
    private double biomassIn;

    private double carbonIn;
    /** The part of the dry biomass that has a known mass, and a moisture, a carbon fraction or a library's factor to show what it is. */
    private double shownBiomass;

    private boolean anyGoods;
    /** Whether the product is its process's only output, and so takes all its materials. */
    private boolean alone;
    /** What surely stays in the product and is no biomass, in kg per declared unit. */
    private double otherMatter;

    StoredCarbon(Audit audit) {
        this.audit = audit;
        stocks = audit.figures.memos(Activity.Part.STOCK).stream()
                .filter(line -> line.value().orElse(0) > 0)
                .sorted(Comparator.comparingDouble(line -> -line.value().orElseThrow()))
                .toList();
    }

    /** In kg of dry biomass per declared unit. */
    static double dry(LineResult stock) {
        return stock.activityData();
    }

    void review() {
        Graph.Node product = audit.system.goal().product();
        if (stocks.isEmpty() || product == null) {
            return;
        }
        audit.row(
                Rule.STORAGE_INPUTS,
                stocks.stream().allMatch(stock -> stock.line().isEvidenced()));
        stocks.forEach(this::inputs);
        outsideProduct(product.output().entry());
        gather(product);
        double stored = stocks.stream().mapToDouble(StoredCarbon::dry).sum();
        double carbon = stocks.stream()
                        .mapToDouble(stock -> stock.value().orElseThrow())
                        .sum()
                / Gas.CO2_PER_CARBON;
        double productDry = roomInProduct(product.output());
        boolean byBill = product.block().process().is(ProcessRole.MODEL);
        // Materials as bought are no proof of what stays in the product, unless a bill states their losses apart.
        audit.row(Rule.STORED_CARBON, anyGoods && stored <= ROUNDING * shownBiomass && (productDry >= 0 || byBill));
        if (audit.figures.per().unit().is(Dimension.VOLUME)) {
            double solid = DENSEST
                    * audit.figures.per().value()
                    * audit.figures.per().unit().size();
            productDry = productDry < solid ? productDry : solid;
        }
        Entry largest = stocks.get(0).line();
        if (stored > ROUNDING * productDry) {
            report(largest, Field.AMOUNT, "stored.above-product", Numbers.rounded(stored), Numbers.rounded(productDry));
        } else if (anyGoods && stored > ROUNDING * biomassIn) {
            report(
                    largest,
                    Field.AMOUNT,
                    "stored.above-materials",
                    Numbers.rounded(stored),
                    Numbers.rounded(biomassIn));
        } else if (anyGoods && carbon > ROUNDING * carbonIn) {
            report(
                    largest,
                    Field.CARBON_FRACTION,
                    "stored.above-carbon",
                    Numbers.rounded(carbon),
                    Numbers.rounded(carbonIn));
        } else if (anyGoods) {
            StoredKinds.review(audit, stocks, materials);
        }
    }

    /**
     * The most dry biomass that the product has room for, in kg: its mass less what is surely not biomass, and less its water.
     * A stock that is derived from a bill has had its mass compared with the product's, and only its dry mass is tested here.
     */
    private double roomInProduct(EvaluatedEntry product) {
        if (stocks.stream().allMatch(stock -> stock.line().has(Field.DERIVED))) {
            return audit.productKilograms() * product.dryFraction();
        }
        double dryFraction = product.has(Field.MOISTURE)
                ? product.dryFraction()
                : stocks.stream()
                        .mapToDouble(stock -> EvaluatedEntry.dryFraction(
                                stock.line(), stock.activity().numbers()))
                        .reduce(AIR_DRY, Math::max);
        return Math.max(0, audit.productKilograms() - otherMatter) * dryFraction;
    }

    private void inputs(LineResult stock) {
        Entry line = stock.line();
        boolean airDry = Unit.parse(line.get(Field.UNIT))
                .filter(unit -> unit.is(Dimension.AIR_DRY_MASS))
                .isPresent();
        if (!line.has(Field.MOISTURE) && !airDry) {
            audit.report(Rule.STORAGE_INPUTS, Severity.WARNING, line, Field.MOISTURE, "stored.no-moisture");
        }
        if (Words.isOtherMatter(line.name() + " " + line.get(Field.MATERIAL))) {
            audit.report(Rule.STORED_CARBON, Severity.WARNING, line, Field.NAME, "stored.fossil");
        }
        double fraction = stock.step(Field.CARBON_FRACTION).map(Step::value).orElse(0.0);
        if (fraction > CHARRED && !Words.isCharred(line)) {
            report(line, Field.CARBON_FRACTION, "stored.fraction", fraction, MOST_CARBON);
        } else if (fraction > 0 && fraction < LEAST_CARBON) {
            audit.report(
                    Rule.STORAGE_INPUTS,
                    Audit.unlessNoted(line),
                    line,
                    Field.CARBON_FRACTION,
                    "stored.low-fraction",
                    fraction);
        }
    }

    /** Packaging and residues store nothing for the product's life, unless the product is one or is made from them. */
    private void outsideProduct(Entry product) {
        Set<String> packed = names(EntryType.PACKAGING);
        for (LineResult stock : stocks) {
            Entry line = stock.line();
            if (Substances.isNamedResidue(line)
                    && !Substances.isNamedResidue(product)
                    && audit.own(EntryType.MATERIAL, EntryType.INPUT)
                            .noneMatch(goods -> Substances.isNamedResidue(goods.line()))) {
                // A board's chips may be made in the plant, but then they are its main stock.
                audit.report(
                        Rule.STORED_CARBON, Audit.breach(stock != stocks.get(0)), line, Field.NAME, "stored.residue");
            } else if (packed.contains(line.name())
                    && !names(EntryType.MATERIAL).contains(line.name())) {
                report(line, Field.NAME, "stored.packaging");
            } else if (!packed.isEmpty() && stocks.size() > 1 && Words.isPacking(line) && !Words.isPacking(product)) {
                audit.report(Rule.STORED_CARBON, Severity.WARNING, line, Field.NAME, "stored.packaging");
            }
        }
    }

    private Set<String> names(EntryType type) {
        return audit.own(type).map(line -> line.line().name()).collect(Collectors.toSet());
    }

    /** Storage belongs wholly to one output, so all that its process takes in is set against it, unallocated. */
    private void gather(Graph.Node product) {
        Graph.Block block = product.block();
        alone = block.nodes().size() == 1;
        double scale = audit.system.goal().amount() / product.output().amount();
        Set<LinePart> direct = Collections.newSetFromMap(new IdentityHashMap<>());
        direct.addAll(block.parts());
        block.links().forEach(link -> direct.add(link.demand()));
        for (Contents.Goods goods : new Contents(block).goods()) {
            add(goods.part(), goods.kept() * scale, direct.contains(goods.part()) ? scale : Double.NaN);
        }
        for (LinePart part : block.parts()) {
            if (part.isOwn() && part.activity().type() == EntryType.INPUT && weighs(part)) {
                add(part, part.kilograms() * scale, scale);
            }
        }
        for (Graph.Link link : block.links()) {
            if (link.line().type() == EntryType.INPUT && bringsGoods(link) && weighs(link.demand())) {
                add(link.demand(), link.demand().kilograms() * scale, scale);
            }
        }
    }

    private static boolean weighs(LinePart part) {
        return Unit.parse(part.activity().line().get(Field.UNIT))
                .filter(FlowProperties::hasMass)
                .isPresent();
    }

    /** A share of a workshop has the product's mass, but brings no material. The parts of a bill are among its contents already. */
    static boolean bringsGoods(Graph.Link link) {
        Graph.Block provider = link.provider().block();
        return !provider.process().entry().has(Field.ROLE) && !Balances.isWorkshop(provider);
    }

    /** The most that a line by volume can weigh, in kg; NaN for any other. */
    private static double heaviest(LinePart part) {
        return Unit.parse(part.activity().line().get(Field.UNIT))
                .filter(unit -> unit.is(Dimension.VOLUME))
                .map(unit -> DENSEST * unit.size() * part.activity().numbers().getOrDefault(Field.AMOUNT, Double.NaN))
                .orElse(Double.NaN);
    }

    private static boolean showsBiomass(LinePart part) {
        Entry line = part.activity().line();
        if (line.has(Field.CARBON_FRACTION) || line.has(Field.MOISTURE)) {
            return true;
        }
        return ownFactor(part).filter(Words::isBiomassAlone).isPresent();
    }

    /** A library's factor tells what a line is, unless it is a proxy. */
    private static Optional<Factor> ownFactor(LinePart part) {
        return part.burden() instanceof Burden.Co2e rated
                        && !part.activity().line().has(Field.PROXY)
                ? Optional.ofNullable(rated.rate().factor())
                : Optional.empty();
    }

    /** Whether a line that is not named as biomass is a mineral, or has the factor of a glue, a metal or the like. */
    private boolean showsOtherMatter(LinePart part) {
        Entry line = part.activity().line();
        return !audit.isBiomass(line)
                && (Substances.isMineral(line)
                        || ownFactor(part)
                                .filter(factor -> Words.isOtherMatter(
                                        factor.name().zh() + " " + factor.name().en()))
                                .isPresent());
    }

    /** {@code scale} takes the line's amount to the declared unit. */
    private void add(LinePart part, double kilograms, double scale) {
        Entry line = part.activity().line();
        if (line.type() == EntryType.PACKAGING || part.amount() <= 0 || isCarton(line)) {
            return;
        }
        anyGoods |= line.type() != EntryType.AUXILIARY;
        boolean other = showsOtherMatter(part);
        if (!other && audit.mayBeBiomass(line)) {
            double dry = (Double.isNaN(kilograms) ? heaviest(part) * scale : kilograms)
                    * Substances.mostDry(line, part.activity().numbers());
            shownBiomass += kilograms > 0 && showsBiomass(part) ? dry : 0;
            double stated = EvaluatedEntry.carbonFraction(line, part.activity().numbers());
            biomassIn += dry;
            materials.add(new StoredKinds.Material(line, dry));
            carbonIn += dry * (!Double.isNaN(stated) ? stated : Words.isCharred(line) ? 1 : CHARRED);
        } else if (kilograms > 0 && alone && (other || !audit.isBiomass(line) && Words.mentionsOtherMatter(line))) {
            otherMatter += staying(part, kilograms);
        }
    }

    /** Packaging may be entered as a material. Used packaging can be one, and so can any in a product that is packaging or paper. */
    private boolean isCarton(Entry line) {
        Entry product = audit.figures.product();
        return packing.of(line)
                && product != null
                && !Words.isPacking(product)
                && !Substances.isPulp(product)
                && stocks.stream().noneMatch(stock -> Words.isPacking(stock.line()));
    }

    /** The least of a material that is no biomass to stay in the product, in kg. */
    private double staying(LinePart part, double kilograms) {
        Entry line = part.activity().line();
        double solids = line.has(Field.MOISTURE)
                ? EvaluatedEntry.dryFraction(line, part.activity().numbers())
                : Substances.solids(line);
        if (!Double.isNaN(solids)) {
            return STAYS * solids * kilograms;
        }
        double most = SURE_SOLIDS * audit.productKilograms();
        return STAYS * kilograms > most && mayBeDilute(line) ? most : STAYS * kilograms;
    }

    /** What only its factor or its being a mineral tells of may be a slurry, or serve the process. */
    private static boolean mayBeDilute(Entry line) {
        return Words.mentionsGlue(line)
                || Words.isCoating(line)
                || Words.isBinder(line)
                || !Words.mentionsOtherMatter(line);
    }

    private void report(Entry line, Field field, String key, Object... arguments) {
        audit.report(Rule.STORED_CARBON, Severity.ERROR, line, field, key, arguments);
    }
}
