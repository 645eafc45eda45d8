package org.heartwood.core.internal.review;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Dimension;

/** CO2 and methane hold no more carbon, of either origin, than what they come from, and burning it gives no more than its energy. */
final class CarbonLimits {
    /** Decay turns the rest of the carbon into CO2. More methane would hold more energy than the biomass did. */
    private static final double AS_METHANE = 0.6;

    /** The share of the carbon that even a poor fire leaves as methane is below this. */
    private static final double UNBURNT = 0.01;

    /** Polyethylene, which counts as all carbon here, has 46 MJ per kg. Biomass has about 40 per kg of its carbon. */
    private static final double MJ_PER_CARBON = 46;

    /** The same, for a kg of the carbon that polyethylene really holds. */
    private static final double MJ_PER_BURNT_CARBON = 56;

    /** The kg of carbon in the most fuel that a kg of product takes: 150 MJ of coal. */
    private static final double UNLISTED_FUEL = 4;

    /** A note on the line may tell of this many times more. */
    private static final double NOTED = 10;

    /** Even of a product that is all sent for recycling, this share may be burnt. */
    private static final double REJECTS = 0.1;

    private final Audit audit;
    private final Ledger ledger;
    private final double kilograms;

    /** {@code kilograms} is the mass of one declared unit, or NaN. */
    CarbonLimits(Audit audit, Ledger ledger, double kilograms) {
        this.audit = audit;
        this.ledger = ledger;
        this.kilograms = kilograms;
    }

    /** {@code leftOver} is the most dry matter that is bought and does not become the product, in kg. */
    void review(double leftOver) {
        Entry product = audit.figures.product();
        if (product == null) {
            return;
        }
        List<LineResult> gases = only(
                audit.lines.with(Trait.GAS),
                gas -> (gas.stage() == Stage.END_OF_LIFE || audit.isOfProduct(gas)) && carbon(gas) > 0);
        making(only(gases, gas -> Ledger.Side.MAKING.has(gas) && audit.isOfProduct(gas)), leftOver);
        List<LineResult> later = only(
                gases,
                gas -> gas.stage() == Stage.END_OF_LIFE
                        || Ledger.Side.AFTER_SALE.has(gas)
                                && audit.isOfProduct(gas)
                                && !hasOwnFuel(gas.line(), product));
        afterSale(later);
        energySold(product, later);
    }

    private static List<LineResult> only(List<LineResult> lines, Predicate<LineResult> which) {
        return lines.stream().filter(which).toList();
    }

    /** In kg per declared unit. A line with a typed factor, or in CO2e, is no mass of the gas. */
    static double carbon(LineResult line) {
        String id = line.activity().gas().replace(Activity.BIOGENIC_SUFFIX, "");
        Gas gas = id.equals("co2") ? Gas.CO2 : Gas.CH4;
        if (!id.equalsIgnoreCase(gas.key())
                || !line.counted() && line.status() != Status.MEMO
                || line.activity().isHaulage()
                || line.typedFactor().isPresent()
                || Words.isInEquivalents(line.line())) {
            return 0;
        }
        return Audit.amountIn(Dimension.MASS, line) / gas.perKilogramOf("c");
    }

    private static double carbon(List<LineResult> gases) {
        return gases.stream().mapToDouble(CarbonLimits::carbon).sum();
    }

    static boolean isMethane(LineResult gas) {
        return gas.activity().gas().startsWith("ch4");
    }

    private static boolean isBiogenic(LineResult gas) {
        return gas.activity().part() == Activity.Part.BIOGENIC
                || gas.activity().gas().endsWith(Activity.BIOGENIC_SUFFIX);
    }

    /** Methane is often entered with no origin. */
    private static boolean isFossil(LineResult gas) {
        return !isBiogenic(gas) && !isMethane(gas);
    }

    /** What a stove or a lorry burns is known by its exhaust alone. */
    private static boolean hasOwnFuel(Entry gas, Entry product) {
        return gas.has(Field.COMPARTMENT)
                || Audit.isNoted(gas)
                || Substances.tellsOfFuel(gas)
                || Substances.tellsOfFuel(product);
    }

    /** A line with a compartment is a flow of an inventory, which may be that of a whole supply chain. */
    private void making(List<LineResult> gases, double leftOver) {
        List<LineResult> own = only(gases, gas -> !gas.line().has(Field.COMPARTMENT));
        List<LineResult> ofProcess = only(gases, gas -> gas.line().type() == EntryType.PROCESS_EMISSION);

        boolean burnsFuel = audit.beforeGate(EntryType.FUEL).findAny().isPresent();
        new NamedSources(audit).review(own);
        if (!breaksMaking(
                        "carbon.biogenic",
                        only(own, gas -> isBiogenic(gas) && !isMethane(gas)),
                        Matter::biogenic,
                        leftOver,
                        line -> Matter.sum(ledger.fuels(Ledger.Side.MAKING), Matter::biogenic) > 0
                                ? 0
                                : unlistedFuel(line))
                && !breaksMaking("carbon.production", ofProcess, Matter::carbon, leftOver, line -> 0)) {
            breaksMaking(
                    "carbon.fossil",
                    only(own, CarbonLimits::isFossil),
                    Matter::fossil,
                    leftOver,
                    line -> burnsFuel && !Audit.isNoted(line) && !Substances.tellsOfFuel(line)
                            ? 0
                            : unlistedFuel(line));
            breaksMaking("carbon.production", own, Matter::carbon, leftOver, this::unlistedFuel);
        }
    }

    private double unlistedFuel(Entry gas) {
        return UNLISTED_FUEL * kilograms * (Audit.isNoted(gas) ? NOTED : 1);
    }

    /** The gases come from the fuels, and from the materials that are neither in the product nor stored. */
    private boolean breaksMaking(
            String key,
            List<LineResult> gases,
            ToDoubleFunction<Matter> kind,
            double leftOver,
            ToDoubleFunction<Entry> unlisted) {
        if (gases.isEmpty()) {
            return false;
        }
        double fuels = Matter.sum(ledger.fuels(Ledger.Side.MAKING), kind);
        // Telling what each material is made of is slow, and needless if the fuels account for it all.
        return carbon(gases) > fuels
                && ledger.breaks(
                        Rule.CARBON,
                        key,
                        gases,
                        CarbonLimits::carbon,
                        () -> fuels + inMaterials(kind, leftOver),
                        unlisted);
    }

    private double inMaterials(ToDoubleFunction<Matter> kind, double leftOver) {
        List<Matter> materials = ledger.materials();
        var stored =
                new Matter(audit.figures.allocates() ? 0 : audit.figures.carbonStock() / Gas.CO2_PER_CARBON, 1, 0, 1);
        double unstored = Matter.sum(materials, kind) - Matter.sum(List.of(stored), kind);
        return Math.max(0, Math.min(unstored, Matter.sum(Matter.richest(materials, leftOver, kind), kind)));
    }

    private void afterSale(List<LineResult> gases) {
        if (!breaksAfterSale("carbon.end-of-life", gases, Matter::carbon)
                && !breaksAfterSale("carbon.later-fossil", only(gases, CarbonLimits::isFossil), Matter::fossil)
                && !breaksAfterSale("carbon.later-biogenic", only(gases, CarbonLimits::isBiogenic), Matter::biogenic)) {
            ledger.breaks(
                    Rule.CARBON,
                    "carbon.landfill",
                    only(gases, gas -> isMethane(gas) && gas.stage() == Stage.END_OF_LIFE),
                    CarbonLimits::carbon,
                    this::asMethane);
        }
    }

    private boolean breaksAfterSale(String key, List<LineResult> gases, ToDoubleFunction<Matter> kind) {
        return ledger.breaks(
                Rule.CARBON,
                key,
                gases,
                CarbonLimits::carbon,
                () -> unrecycled(kind)
                        + Matter.sum(
                                ledger.beside(gases, Ledger.FUELS)
                                        .map(fuel -> Matter.ofFuel(fuel, audit.kindsOfName))
                                        .toList(),
                                kind));
    }

    private double unrecycled(ToDoubleFunction<Matter> kind) {
        return ledger.afterSale(
                kind, Math.max(ledger.leftBy(Substances::isRecycled), REJECTS * ledger.mass(Ledger.Side.AFTER_SALE)));
    }

    private double asMethane() {
        double held = ledger.afterSale(Matter::carbon, Double.POSITIVE_INFINITY);
        double rots = ledger.leftBy(waste -> Substances.isRecycled(waste) || Substances.isBurnt(waste));
        return Math.min(AS_METHANE * held, AS_METHANE * Matter.OF_BIOMASS * rots + UNBURNT * held);
    }

    /** Energy after the gate comes from what is burnt or bought there. The product is burnt in use only if it is a fuel. */
    private void energySold(Entry product, List<LineResult> gases) {
        List<LineResult> sold = ledger.lines(Ledger.Side.AFTER_SALE, EntryType.EXPORT, EntryType.HEAT_EXPORT)
                .filter(line -> !Energies.isOfTreatment(line))
                .filter(line -> line.stage() == Stage.END_OF_LIFE
                        || !Substances.drawsUnlistedEnergy(line.line()) && !Substances.drawsUnlistedEnergy(product))
                .toList();
        List<LineResult> inUse = only(
                sold,
                line -> line.stage() != Stage.END_OF_LIFE
                        && !Substances.tellsOfFuel(product)
                        && !Substances.tellsOfFuel(line.line()));
        DoubleSupplier consumed =
                () -> MJ_PER_CARBON * Matter.sum(ledger.matter(ledger.goods(Ledger.Side.AFTER_SALE)), Matter::carbon);
        if (!breaksEnergy(inUse, consumed)
                && !breaksEnergy(only(sold, line -> line.stage() == Stage.END_OF_LIFE), () -> inWhatIsBurnt(gases))) {
            breaksEnergy(sold, () -> inWhatIsBurnt(gases));
        }
    }

    private boolean breaksEnergy(List<LineResult> sold, DoubleSupplier burnt) {
        if (sold.isEmpty()) {
            return false;
        }
        double heat = burnt.getAsDouble()
                + bought(sold, Ledger.FUELS)
                + bought(sold, EntryType.HEAT, EntryType.STEAM, EntryType.HOT_WATER);
        double power = bought(sold, EntryType.ELECTRICITY, EntryType.MACHINE);
        return ledger.breaks(Rule.ENERGY, "energy.end-of-life", sold, Energies::megajoules, () -> heat + power)
                || ledger.breaks(
                        Rule.ENERGY,
                        "energy.efficiency",
                        only(sold, line -> line.line().type() == EntryType.EXPORT),
                        Energies::megajoules,
                        () -> Energies.AS_POWER * heat + power);
    }

    private double bought(List<LineResult> sold, EntryType... types) {
        return ledger.beside(sold, types).mapToDouble(Energies::megajoules).sum();
    }

    /** In MJ. Fossil CO2 that is listed shows how much is burnt, with what the factors of waste may hold. Biogenic CO2 is often left out. */
    private double inWhatIsBurnt(List<LineResult> gases) {
        double all = MJ_PER_CARBON * unrecycled(Matter::carbon);
        double fossil = carbon(only(gases, CarbonLimits::isFossil))
                + ledger.lines(Ledger.Side.AFTER_SALE, EntryType.WASTE)
                        .mapToDouble(waste -> Math.max(0, waste.gross()) / Gas.CO2_PER_CARBON)
                        .sum();
        return gases.stream().anyMatch(CarbonLimits::isFossil)
                ? Math.min(all, MJ_PER_BURNT_CARBON * fossil + MJ_PER_CARBON * unrecycled(Matter::biogenic))
                : all;
    }
}
