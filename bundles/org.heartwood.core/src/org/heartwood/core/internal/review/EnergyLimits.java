package org.heartwood.core.internal.review;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Unit;

/** No more energy is sold than is bought, burnt or drawn from nature, and no more power than a power station could make of that. */
final class EnergyLimits {
    /** In MJ per kg: the gross calorific value of methane. */
    static final double RICHEST_FUEL = 56;

    /** The best combined cycles turn less of their fuel into power. */
    static final double AS_POWER = 0.65;

    /** The best boilers and gas engines turn less of a waste into power. */
    private static final double WASTE_AS_POWER = 0.45;

    /** The limit is the gross calorific value of the richest wood or plastic. The net value of a usual one is about this share of it. */
    private static final double RECOVERED = 0.8;

    /** No heat pump gives more heat for its power. */
    private static final double PUMPED = 10;

    /** A plant that uses some of its own solar or wind power may sell this many times as much. */
    private static final double SURPLUS = 20;

    /** The MJ that a kg of product can draw from the sun, wind, water or the ground. A solar module reaches about 4,000 in its life. */
    private static final double FROM_NATURE = 72_000;

    /** What comes in, in MJ per declared unit. */
    private record Supply(double fuel, double heat, double power) {
        double all() {
            return fuel + heat + power;
        }

        double asPower(double efficiency) {
            return efficiency * (fuel + heat) + power;
        }

        Supply plus(double moreFuel, double morePower) {
            return new Supply(fuel + moreFuel, heat, power + morePower);
        }
    }

    private final Audit audit;
    private final Ledger ledger;
    private final CarbonLimits carbon;

    /** Of one declared unit; NaN if it is unknown. */
    private final double kilograms;

    EnergyLimits(Audit audit, Ledger ledger, CarbonLimits carbon, double kilograms) {
        this.audit = audit;
        this.ledger = ledger;
        this.carbon = carbon;
        this.kilograms = kilograms;
    }

    void review() {
        Entry product = audit.figures.product();
        List<LineResult> sold = audit.own(
                        EntryType.EXPORT,
                        EntryType.HEAT_EXPORT,
                        EntryType.AVOIDED_PRODUCT,
                        EntryType.ELECTRICITY,
                        EntryType.HEAT,
                        EntryType.STEAM)
                .filter(line -> isSold(line) && !audit.substitutes.isDisplaced(line) && !isOfTreatment(line))
                .toList();
        if (product == null || sold.isEmpty()) {
            return;
        }
        Map<Boolean, List<LineResult>> natural =
                sold.stream().collect(Collectors.partitioningBy(line -> isFromNature(line, product)));
        ledger.breaks(
                Rule.ENERGY,
                "energy.nature",
                natural.get(true),
                Energies::megajoules,
                () -> FROM_NATURE * ledger.product());
        List<LineResult> made = natural.get(false);
        making(only(sold, Ledger.Side.MAKING::has), only(made, Ledger.Side.MAKING::has));
        afterSale(product, only(made, Ledger.Side.AFTER_SALE::has));
    }

    /** What recycling is said to avoid at the end of life is energy sold too, if it is entered as such. */
    private static boolean isSold(LineResult line) {
        EntryType type = line.line().type();
        return type.isAvoided()
                ? Energies.megajoules(line) > 0
                : type.isCredit() && Audit.amount(line) != 0 || line.gross() < 0 && line.stage() == Stage.END_OF_LIFE;
    }

    private static boolean isFromNature(LineResult sale, Entry product) {
        return sale.stage() != Stage.END_OF_LIFE
                && (Excuse.NATURE.isGiven(sale.line())
                        || sale.stage().isDownstream() && Excuse.NATURE.isGiven(product));
    }

    /** What a treatment sells comes from the waste that it burns, and {@link LineLimits} holds it against that. */
    private static boolean isOfTreatment(LineResult line) {
        return line.process().outputs().stream().anyMatch(output -> output.type() == EntryType.TREATMENT);
    }

    private static boolean isPower(LineResult line) {
        return line.line().type() == EntryType.EXPORT || line.line().type() == EntryType.ELECTRICITY;
    }

    private static boolean isHeat(LineResult line) {
        return line.line().type() == EntryType.HEAT_EXPORT;
    }

    private static List<LineResult> only(List<LineResult> lines, Predicate<LineResult> which) {
        return lines.stream().filter(which).toList();
    }

    private static double megajoules(Stream<LineResult> lines) {
        return lines.mapToDouble(Energies::megajoules).sum();
    }

    private Stream<LineResult> bought(Predicate<Stage> stages, EntryType... types) {
        return audit.own(types)
                .filter(line -> stages.test(line.stage())
                        && Audit.amount(line) > 0
                        && line.perDeclaredUnit() > 0
                        && !isSold(line));
    }

    private Supply listed(Predicate<Stage> stages) {
        return new Supply(
                megajoules(bought(stages, EntryType.FUEL, EntryType.BIOMASS)),
                megajoules(bought(stages, EntryType.HEAT, EntryType.STEAM, EntryType.HOT_WATER)),
                megajoules(bought(stages, EntryType.ELECTRICITY, EntryType.MACHINE)));
    }

    /** A provider need not state the energy that its output is made from, so that of the link counts too. */
    private Supply withLinks(Predicate<Stage> stages) {
        Supply listed = listed(stages);
        return new Supply(
                listed.fuel + linked(stages, type -> Links.isFuel(type) || Links.isGoods(type)),
                listed.heat + linked(stages, EntryType::isHeat),
                listed.power + linked(stages, type -> type == EntryType.ELECTRICITY));
    }

    private double linked(Predicate<Stage> stages, Predicate<EntryType> types) {
        return ledger.links.of(stages, types).mapToDouble(Links::megajoules).sum();
    }

    /** The MJ that a heat pump may add, if the product or a line of these stages tells of one. */
    private double pumped(List<LineResult> sold, Supply in) {
        Entry product = audit.figures.product();
        boolean pumps = Stream.concat(
                                sold.stream(),
                                bought(Ledger.stagesOf(sold), EntryType.ELECTRICITY, EntryType.MACHINE, EntryType.HEAT))
                        .anyMatch(line -> Excuse.HEAT_PUMP.isGiven(line.line()))
                || product != null && Excuse.HEAT_PUMP.isGiven(product);
        return pumps ? (PUMPED - 1) * in.power : 0;
    }

    /** {@code made} is the part of what is sold that is not said to come from nature. */
    private void making(List<LineResult> sold, List<LineResult> made) {
        if (sold.isEmpty()) {
            return;
        }
        Supply in = withLinks(Ledger.Side.MAKING::has);
        double pumped = pumped(sold, in);
        double own = megajoules(bought(Ledger.Side.MAKING::has, EntryType.ELECTRICITY)
                .filter(line -> Excuse.NATURE.isGiven(line.line()) && !Words.isBought(line.line())
                        || Words.isOwnMade(line.line()) && Words.saysNonFossil(line.line())));
        boolean failed = heat(
                only(sold, EnergyLimits::isHeat), megajoules(made.stream().filter(EnergyLimits::isHeat)), in, pumped);
        if (!failed && !breaks("energy.both-sold", made, in.plus(inResidues(), SURPLUS * own), pumped)) {
            doubt(sold, in);
        }
    }

    /** Heat is made by burning. Some more can be recovered from bought heat and power. Returns whether the rule fails. */
    private boolean heat(List<LineResult> sold, double made, Supply in, double pumped) {
        if (sold.isEmpty()) {
            return false;
        }
        double heat = megajoules(sold.stream());
        double burnt = listed(Ledger.Side.MAKING::has).fuel;
        audit.row(Rule.HEAT_SOLD, heat <= burnt - inDoubtfulResidues());
        boolean fails = made > in.all() + pumped;
        boolean ambient = pumped > 0 || made < heat;
        if (heat > in.fuel + linked(Ledger.Side.MAKING::has, EntryType::isHeat)) {
            audit.report(
                    Rule.HEAT_SOLD,
                    Audit.breach(fails),
                    sold.get(0).line(),
                    Field.AMOUNT,
                    fails ? "heat.above-all" : ambient ? "heat.ambient" : "heat.above-made",
                    Numbers.rounded(heat),
                    Numbers.rounded(fails || ambient ? in.all() : in.fuel));
        }
        return fails;
    }

    /** Power that could be made, but not from the energy that is listed, is for the reviewer. */
    private void doubt(List<LineResult> sold, Supply in) {
        List<LineResult> lines = only(sold, EnergyLimits::isPower);
        if (lines.isEmpty()) {
            return;
        }
        Entry line = lines.get(0).line();
        double power = megajoules(lines.stream());
        double heat = megajoules(sold.stream().filter(EnergyLimits::isHeat));
        if (power > in.all() && lines.get(0).counted()) {
            audit.flag(
                    Rule.ENERGY,
                    Severity.WARNING,
                    line,
                    Field.AMOUNT,
                    "energy.power-above-all",
                    Numbers.rounded(power / Unit.KWH.size()),
                    Numbers.rounded(in.all() / Unit.KWH.size()));
        } else if (heat > 0 && heat <= in.all() && heat + power > in.all()) {
            audit.flag(
                    Rule.ENERGY,
                    Severity.WARNING,
                    line,
                    Field.AMOUNT,
                    "energy.both-sold",
                    Numbers.rounded(heat + power),
                    Numbers.rounded(in.all()));
        } else if (power > AS_POWER * in.fuel && !line.isEvidenced()) {
            audit.flag(Rule.ENERGY, Severity.INFO, line, Field.AMOUNT, "energy.power-sold");
        }
    }

    /** The product is burnt in use only if it is a fuel. */
    private void afterSale(Entry product, List<LineResult> sold) {
        List<LineResult> inUse = only(
                sold,
                line -> line.stage() != Stage.END_OF_LIFE
                        && !Substances.tellsOfFuel(product)
                        && !Substances.tellsOfFuel(line.line()));
        DoubleSupplier consumed = () -> CarbonLimits.MJ_PER_CARBON
                * (Matter.sum(ledger.matter(ledger.goods(Ledger.Side.AFTER_SALE)), Matter::carbon)
                        + ledger.links.afterSale());
        if (!breaksAfterSale(inUse, consumed)
                && !breaksAfterSale(
                        only(sold, line -> line.stage() == Stage.END_OF_LIFE && Substances.comesOfFire(line.line())),
                        () -> carbon.inWhatIsBurnt(true))
                && !breaksAfterSale(
                        only(sold, line -> line.stage() == Stage.END_OF_LIFE), () -> carbon.inWhatIsBurnt(false))
                && !breaksAfterSale(sold, () -> carbon.inWhatIsBurnt(false))) {
            doubtRecovery(only(sold, line -> line.stage() == Stage.END_OF_LIFE));
        }
    }

    private void doubtRecovery(List<LineResult> sold) {
        ledger.breaks(
                Rule.ENERGY,
                "energy.recovered",
                sold,
                Energies::megajoules,
                () -> withLinks(Ledger.stagesOf(sold)).all()
                        + RECOVERED
                                * carbon.inWhatIsBurnt(
                                        sold.stream().allMatch(line -> Substances.comesOfFire(line.line()))),
                line -> Double.POSITIVE_INFINITY);
    }

    private boolean breaksAfterSale(List<LineResult> sold, DoubleSupplier burnt) {
        if (sold.isEmpty()) {
            return false;
        }
        Predicate<Stage> stages = Ledger.stagesOf(sold);
        Supply in = withLinks(stages).plus(burnt.getAsDouble() + megajoules(bought(stages, EntryType.VEHICLE_FUEL)), 0);
        return breaks("energy.end-of-life", sold, in, pumped(sold, in));
    }

    private boolean breaks(String key, List<LineResult> sold, Supply in, double pumped) {
        return ledger.breaks(Rule.ENERGY, key, sold, Energies::megajoules, () -> in.all() + pumped)
                || ledger.breaks(
                        Rule.ENERGY,
                        "energy.efficiency",
                        only(sold, EnergyLimits::isPower),
                        Energies::megajoules,
                        () -> in.asPower(
                                sold.stream().allMatch(line -> line.stage() == Stage.END_OF_LIFE)
                                        ? WASTE_AS_POWER
                                        : AS_POWER));
    }

    /** The kg of materials that do not become the product. */
    private double leftOver(List<LineResult> goods) {
        double linked = Double.isFinite(ledger.unlisted()) ? ledger.unlisted() : 0;
        return Math.max(0, goods.stream().mapToDouble(ledger::mass).sum() + linked - (kilograms > 0 ? kilograms : 0));
    }

    private List<LineResult> materials() {
        return ledger.goods(Ledger.Side.MAKING)
                .filter(line -> line.line().type() != EntryType.PACKAGING)
                .toList();
    }

    /** The most MJ that burning them could give, without the waste that is hauled away. */
    private double inResidues() {
        double hauled =
                MassLimits.dry(audit.beforeGate(EntryType.WASTE).filter(line -> Balances.isHauled(line.line())));
        List<Matter> burnt = Matter.richest(ledger.materials(), leftOver(materials()) - hauled, Matter::carbon);
        return CarbonLimits.MJ_PER_CARBON * Matter.sum(burnt, Matter::carbon);
    }

    /** The MJ in the plant's own residues that are burnt beyond what its materials leave over. */
    private double inDoubtfulResidues() {
        List<LineResult> materials = materials();
        double burnt = MassLimits.dry(audit.beforeGate(EntryType.BIOMASS).filter(Balances.ownResidues(audit)));
        return kilograms > 0 && !materials.isEmpty()
                ? Math.max(0, burnt - leftOver(materials)) * Energies.DRY_BIOMASS_PER_KG
                : 0;
    }
}
