package org.heartwood.core.internal.review;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;

/** CO2 and methane hold no more carbon, of either origin, than what they come from. */
final class CarbonLimits {
    /** Decay turns the rest of the carbon into CO2. More methane would hold more energy than the biomass did. */
    private static final double AS_METHANE = 0.6;

    /** The share of the carbon that even a poor fire leaves as methane is below this. */
    private static final double UNBURNT = 0.01;

    /** Polyethylene has 46 MJ per kg, and nothing that counts as all carbon has more. */
    static final double MJ_PER_CARBON = 46;

    /** The same, for a kg of the carbon that polyethylene really holds. */
    private static final double MJ_PER_BURNT_CARBON = 56;

    /** The kg of carbon in the most fuel that a kg of product takes: 150 MJ of coal. */
    private static final double UNLISTED_FUEL = 4;

    /** A line that tells of its fuel may have this many times more. */
    private static final double TOLD = 10;

    /** The kg of carbon that a kg of a stove, a boiler or an engine burns in its life. */
    private static final double BURNT_IN_USE = 10_000;

    // The GWPs of methane over 100 years, from the IPCC's second report to its latest.
    private static final double LEAST_METHANE = 21;
    private static final double MOST_METHANE = 36;

    /** Even of a product that is all sent for recycling, this share may be burnt. */
    private static final double REJECTS = 0.1;

    private static final String METHANE = "(?i)甲烷|ch4|methane";

    /** The CO2e of a fire's exhaust is under this many times its CO2. */
    private static final double OF_EXHAUST = 1.5;

    /** The kg of carbon in the methane from a kg of wood or paper. Pure cellulose gives 0.22, and lignin does not rot in a landfill. */
    private static final double METHANE_OF_FIBRE = 0.25;

    /** In MJ per kg of carbon: the gross calorific value of wood and paper. */
    private static final double MJ_PER_FIBRE_CARBON = 40;

    // The kg of carbon in methane for a kg of product: from sources too small to list, and from the staff's sewage.
    private static final double TRACE = 0.001;
    private static final double OF_SEWAGE = 0.05;

    private final Audit audit;
    private final Ledger ledger;
    private final DoubleSupplier leftOver;

    /** The gases after the gate that come from the product and from what is listed there. */
    private List<LineResult> later = List.of();

    /** {@code leftOver} is the most dry matter that is bought and does not become the product, in kg. */
    CarbonLimits(Audit audit, Ledger ledger, DoubleSupplier leftOver) {
        this.audit = audit;
        this.ledger = ledger;
        this.leftOver = leftOver;
    }

    void review() {
        Entry product = audit.figures.product();
        if (product == null) {
            return;
        }
        List<LineResult> gases = audit.lines.with(Trait.GAS).stream()
                .filter(line -> (line.stage() == Stage.END_OF_LIFE || audit.isOfProduct(line)) && carbon(line) > 0)
                .toList();
        making(only(gases, Ledger.Side.MAKING::has));
        uptake();
        Map<Boolean, List<LineResult>> exhaust = gases.stream()
                .filter(Ledger.Side.AFTER_SALE::has)
                .collect(Collectors.partitioningBy(
                        gas -> gas.stage() != Stage.END_OF_LIFE && hasOwnFuel(gas.line(), product)));
        later = exhaust.get(false);
        afterSale(later);
        ledger.breaks(
                Rule.CARBON,
                "carbon.exhaust",
                exhaust.get(true),
                CarbonLimits::carbon,
                () -> BURNT_IN_USE * ledger.product()
                        + Matter.sum(ledger.fuels(Ledger.Side.AFTER_SALE::has), Matter::carbon));
    }

    private static List<LineResult> only(List<LineResult> lines, Predicate<LineResult> which) {
        return lines.stream().filter(which).toList();
    }

    /** In kg per declared unit. A line with a factor that is no GWP of its gas is no mass of the gas. */
    static double carbon(LineResult line) {
        if (!line.counted() && line.status() != Status.MEMO || line.activity().isHaulage()) {
            return 0;
        }
        if (isInEquivalents(line)) {
            return inEquivalents(line);
        }
        boolean methane = isMethane(line);
        boolean dioxide = !methane
                && line.activity().gas().replace(Activity.BIOGENIC_SUFFIX, "").equals("co2")
                && (line.typedFactor().isEmpty() || Math.abs(typedGwp(line) - 1) < 0.1);
        return (methane || dioxide) && !Words.isInEquivalents(line.line())
                ? Matter.ofGas(line) / (methane ? Gas.CH4 : Gas.CO2).perKilogramOf("c")
                : 0;
    }

    /** The least kg of carbon behind a line in CO2e, if it is named for methane or for a fire's exhaust. */
    private static double inEquivalents(LineResult line) {
        String gas = Words.otherGas(line.line());
        if (gas.matches(METHANE)) {
            return line.gross() / MOST_METHANE / Gas.CH4.perKilogramOf("c");
        }
        return gas.isEmpty() && Substances.comesOfFire(line.line())
                ? line.gross() / OF_EXHAUST / Gas.CO2_PER_CARBON
                : 0;
    }

    /** The kg CO2e of a kg of what the line weighs. */
    static double typedGwp(LineResult gas) {
        return gas.value().orElse(0) / Matter.ofGas(gas);
    }

    private static double carbon(List<LineResult> gases) {
        return gases.stream().mapToDouble(CarbonLimits::carbon).sum();
    }

    /** Whether its amount is the CO2e of some gas. The words are read only if a unit of it counts as one of CO2. */
    static boolean isInEquivalents(LineResult gas) {
        return gas.gross() > 0 && !(Math.abs(typedGwp(gas) - 1) > 1e-9) && Words.isInEquivalents(gas.line());
    }

    static boolean isMethane(LineResult gas) {
        if (isInEquivalents(gas)) {
            return Words.otherGas(gas.line()).matches(METHANE);
        }
        boolean named = gas.activity().gas().startsWith("ch4");
        if (gas.typedFactor().isEmpty()) {
            return named;
        }
        double gwp = typedGwp(gas);
        return gwp >= LEAST_METHANE
                && gwp <= MOST_METHANE
                && (named || Words.gas(gas.line()).matches(METHANE));
    }

    private static boolean isBiogenic(LineResult gas) {
        return gas.activity().part() == Activity.Part.BIOGENIC
                || gas.activity().gas().endsWith(Activity.BIOGENIC_SUFFIX);
    }

    /** Methane is often entered with no origin. */
    static boolean isFossil(LineResult gas) {
        return !isBiogenic(gas) && !isMethane(gas);
    }

    /** What a stove or a lorry burns is known by its exhaust alone. */
    private static boolean hasOwnFuel(Entry gas, Entry product) {
        return gas.has(Field.COMPARTMENT)
                || Excuse.ENERGY_USE.isGiven(gas)
                || Substances.tellsOfFuel(gas)
                || Substances.tellsOfFuel(product);
    }

    /** A negative release of biogenic CO2 is what the biomass took up. A crop that is grown here has roots and straw too. */
    private void uptake() {
        ledger.breaks(
                Rule.CARBON,
                "carbon.uptake",
                only(
                        audit.lines.with(Trait.NOT_POSITIVE),
                        gas -> gas.line().type().isGas()
                                && gas.status() == Status.MEMO
                                && Audit.amount(gas) < 0
                                && audit.isOfProduct(gas)),
                gas -> -carbon(gas),
                () -> Matter.sum(ledger.materials(), Matter::biogenic)
                        + Matter.sum(ledger.fuels(stage -> true), Matter::biogenic)
                        + ledger.mass(Ledger.Side.AFTER_SALE));
    }

    /** A line with a compartment is a flow of an inventory, which may be that of a whole supply chain. */
    private void making(List<LineResult> gases) {
        if (gases.isEmpty()) {
            return;
        }
        List<LineResult> own = only(gases, gas -> !gas.line().has(Field.COMPARTMENT));
        List<LineResult> ofProcess = only(gases, gas -> gas.line().type() == EntryType.PROCESS_EMISSION);
        List<Matter> fuels = ledger.fuels(Ledger.Side.MAKING::has);
        boolean burnsFuel = audit.beforeGate(EntryType.FUEL).findAny().isPresent();
        new NamedSources(audit).review(own);
        digested(only(own, CarbonLimits::isMethane), fuels);
        if (!breaksMaking(
                        "carbon.biogenic",
                        only(own, gas -> isBiogenic(gas) && !isMethane(gas)),
                        fuels,
                        Matter::biogenic,
                        line -> Matter.sum(fuels, Matter::biogenic) > 0 ? 0 : unlistedFuel(line))
                && !breaksMaking("carbon.production", ofProcess, fuels, Matter::carbon, line -> 0)) {
            breaksMaking(
                    "carbon.fossil",
                    only(own, CarbonLimits::isFossil),
                    fuels,
                    Matter::fossil,
                    line -> burnsFuel ? 0 : unlistedFuel(line));
            // No fire turns more than a trace of its fuel into methane.
            breaksMaking(
                    "carbon.production",
                    only(own, CarbonLimits::isMethane),
                    fuels,
                    Matter::carbon,
                    line -> UNBURNT * TOLD * unlistedFuel(line));
            breaksMaking("carbon.production", own, fuels, Matter::carbon, this::unlistedFuel);
        }
    }

    /** A plant for furniture, board or paper has methane only from its wastewater, its waste and its fuels, whatever a line is named. */
    private void digested(List<LineResult> methane, List<Matter> fuels) {
        Entry product = audit.figures.product();
        if (methane.isEmpty() || product == null || !Substances.isDry(product, audit.kindsOfName)) {
            return;
        }
        double cod = audit.beforeGate(EntryType.WASTEWATER)
                .mapToDouble(WaterLimits::oxygenDemand)
                .sum();
        // Measured methane may stand in for wastewater that is not listed, or that has no COD.
        if (cod > 0
                && ledger.links
                        .of(Ledger.Side.MAKING::has, EntryType::isWaste)
                        .findAny()
                        .isEmpty()) {
            boolean staff = methane.stream().anyMatch(gas -> Excuse.SEWAGE.isGiven(gas.line()));
            ledger.breaks(
                    Rule.CARBON,
                    "carbon.digested",
                    methane,
                    CarbonLimits::carbon,
                    () -> MassLimits.ROUNDING * NamedSources.COD_AS_METHANE * cod
                            + METHANE_OF_FIBRE * MassLimits.dry(audit.beforeGate(EntryType.WASTE, EntryType.BIOMASS))
                            + UNBURNT * TOLD * Matter.sum(fuels, Matter::carbon)
                            + (staff ? OF_SEWAGE : TRACE) * ledger.product());
        }
    }

    /** Measured exhaust may stand in for its fuel, unless the study declares that it burns none, or the line names the offcuts. */
    private double unlistedFuel(Entry gas) {
        if (!Source.FUEL.absence(audit.study.get(Field.ABSENT)).isEmpty() && !Words.isOfBurntBiomass(gas)
                || Substances.comesOfResidue(gas)) {
            return 0;
        }
        return UNLISTED_FUEL * ledger.product() * (Audit.isNoted(gas) && Substances.tellsOfFuel(gas) ? TOLD : 1);
    }

    /** The gases come from the fuels, and from the materials that are neither in the product nor stored. */
    private boolean breaksMaking(
            String key,
            List<LineResult> gases,
            List<Matter> fuels,
            ToDoubleFunction<Matter> kind,
            ToDoubleFunction<Entry> unlisted) {
        double burnt = Matter.sum(fuels, kind);
        // Telling what each material is made of is slow, and needless if the fuels account for it all.
        return carbon(gases) > burnt
                && ledger.breaks(
                        Rule.CARBON,
                        key,
                        gases,
                        CarbonLimits::carbon,
                        () -> burnt + Math.max(0, inMaterials(kind) - inOffcuts(kind)),
                        unlisted);
    }

    /** The plant's own offcuts are among the fuels and among what the materials leave, but burn only once. */
    private double inOffcuts(ToDoubleFunction<Matter> kind) {
        return Matter.sum(
                audit.beforeGate(EntryType.BIOMASS)
                        .filter(Balances.ownResidues(audit))
                        .map(fuel -> Matter.ofFuel(fuel, audit.kindsOfName))
                        .toList(),
                kind);
    }

    /** In kg. The stored biomass takes with it as much carbon as the poorest material is allowed for that mass. */
    private double storedCarbon(List<Matter> materials) {
        if (audit.figures.allocates()) {
            return 0;
        }
        double dry = audit.figures.memos(Activity.Part.STOCK).stream()
                .mapToDouble(StoredCarbon::dry)
                .filter(kg -> kg > 0)
                .sum();
        double poorest = materials.stream()
                .filter(each -> each.kilograms() > 0 && each.biogenic() > 0)
                .mapToDouble(Matter::biogenic)
                .reduce(Matter.OF_BIOMASS, Math::min);
        return Math.max(audit.figures.carbonStock() / Gas.CO2_PER_CARBON, dry * poorest);
    }

    private double inMaterials(ToDoubleFunction<Matter> kind) {
        List<Matter> materials = ledger.worked();
        var stored = new Matter(storedCarbon(materials), 1, 0, 1);
        double unstored = Matter.sum(materials, kind) - Matter.sum(List.of(stored), kind);
        return Math.max(
                0, Math.min(unstored, Matter.sum(Matter.richest(materials, leftOver.getAsDouble(), kind), kind)));
    }

    private void afterSale(List<LineResult> gases) {
        if (!breaksAfterSale("carbon.end-of-life", gases, Matter::carbon)
                && !breaksAfterSale("carbon.later-fossil", only(gases, CarbonLimits::isFossil), Matter::fossil)
                && !breaksAfterSale("carbon.later-biogenic", only(gases, CarbonLimits::isBiogenic), Matter::biogenic)
                && !exceedsStock(only(gases, gas -> !isFossil(gas)))
                && !ledger.breaks(
                        Rule.CARBON,
                        "carbon.burnt",
                        only(gases, gas -> gas.stage() == Stage.END_OF_LIFE && Substances.comesOfFire(gas.line())),
                        CarbonLimits::carbon,
                        () -> left(Matter::carbon, CarbonLimits::isUnburnt)
                                + Matter.sum(ledger.fuels(stage -> stage == Stage.END_OF_LIFE), Matter::carbon))) {
            List<LineResult> last = only(gases, gas -> gas.stage() == Stage.END_OF_LIFE);
            List<LineResult> methane = only(last, CarbonLimits::isMethane);
            if (!ledger.breaks(Rule.CARBON, "carbon.landfill", methane, CarbonLimits::carbon, this::asMethane)) {
                withFactors(
                        methane, Substances::isLandfilled, MOST_METHANE * Gas.CH4.perKilogramOf("c"), this::asMethane);
                withFactors(
                        only(last, CarbonLimits::isFossil),
                        Substances::isBurnt,
                        Gas.CO2_PER_CARBON,
                        () -> unrecycled(Matter::fossil)
                                + Matter.sum(ledger.fuels(stage -> stage == Stage.END_OF_LIFE), Matter::fossil));
            }
        }
    }

    /** The factor of a route stands for the same gas as these lines, at most {@code perCarbon} kg CO2e for a kg of its carbon. */
    private void withFactors(List<LineResult> gases, Predicate<Entry> route, double perCarbon, DoubleSupplier most) {
        if (gases.isEmpty()) {
            return;
        }
        double inFactors = ledger.lines(Ledger.Side.AFTER_SALE, EntryType.WASTE)
                .filter(waste -> waste.stage() == Stage.END_OF_LIFE && route.test(waste.line()))
                .mapToDouble(waste -> WasteFactors.released(waste) / perCarbon)
                .filter(kg -> kg > 0)
                .sum();
        double out = carbon(gases) + inFactors;
        if (inFactors > 0 && out > most.getAsDouble()) {
            ledger.report(Rule.CARBON, "carbon.with-factors", gases.get(0).line(), out, most.getAsDouble(), 0);
        }
    }

    /** The storage lines state the carbon of the product's biomass. Its other materials may hold some of their own. */
    private boolean exceedsStock(List<LineResult> gases) {
        double stock = audit.figures.carbonStock() / Gas.CO2_PER_CARBON;
        return stock > 0
                && !audit.figures.allocates()
                && ledger.breaks(Rule.CARBON, "carbon.above-stock", gases, CarbonLimits::carbon, () -> {
                    Stream<LineResult> unstored = ledger.goods(Ledger.Side.MAKING)
                            .filter(line -> line.line().type() != EntryType.PACKAGING && !audit.isBiomass(line.line()));
                    return MassLimits.ROUNDING * stock
                            + Matter.sum(
                                    ledger.matter(Stream.concat(unstored, ledger.goods(Ledger.Side.AFTER_SALE))),
                                    Matter::biogenic)
                            + ledger.links.afterSale()
                            + Matter.sum(ledger.fuels(Ledger.stagesOf(gases)), Matter::biogenic);
                });
    }

    private boolean breaksAfterSale(String key, List<LineResult> gases, ToDoubleFunction<Matter> kind) {
        return ledger.breaks(
                Rule.CARBON,
                key,
                gases,
                CarbonLimits::carbon,
                () -> unrecycled(kind) + Matter.sum(ledger.fuels(Ledger.stagesOf(gases)), kind));
    }

    private double unrecycled(ToDoubleFunction<Matter> kind) {
        return left(kind, Substances::isRecycled);
    }

    /** The most of a kind of carbon in what does not take these routes. */
    private double left(ToDoubleFunction<Matter> kind, Predicate<Entry> routes) {
        return ledger.afterSale(kind, Math.max(ledger.leftBy(routes), REJECTS * ledger.mass(Ledger.Side.AFTER_SALE)));
    }

    private static boolean isUnburnt(Entry waste) {
        return Substances.isRecycled(waste) || Substances.isLandfilled(waste);
    }

    private double asMethane() {
        double held = ledger.afterSale(Matter::carbon, Double.POSITIVE_INFINITY);
        double rots = ledger.leftBy(waste -> Substances.isRecycled(waste) || Substances.isBurnt(waste));
        Entry product = audit.figures.product();
        double perKilogram = product != null && Substances.isDry(product, audit.kindsOfName)
                ? METHANE_OF_FIBRE
                : AS_METHANE * Matter.OF_BIOMASS;
        return Math.min(AS_METHANE * held, perKilogram * rots + UNBURNT * unrecycled(Matter::carbon));
    }

    /** The energy of a kg, as the kg of polyethylene that hold as much. */
    private static double asFuel(Matter matter) {
        if (matter.carbon() >= Matter.OF_POLYOLEFIN) {
            return 1;
        }
        boolean fibre = matter.biogenic() > 0 && matter.fossil() < matter.carbon();
        return matter.carbon() * (fibre ? MJ_PER_FIBRE_CARBON / MJ_PER_CARBON : 1);
    }

    /**
     * In MJ. Fossil CO2 that is listed shows how much is burnt, with what the factors of waste may hold. Biogenic CO2 is often left out.
     *
     * @param byFire whether the energy is said to come of incineration, to which landfilled waste adds nothing
     */
    double inWhatIsBurnt(boolean byFire) {
        Predicate<Entry> gone = byFire ? CarbonLimits::isUnburnt : Substances::isRecycled;
        double all = MJ_PER_CARBON * left(CarbonLimits::asFuel, gone);
        double fossil = carbon(only(later, CarbonLimits::isFossil))
                + ledger.lines(Ledger.Side.AFTER_SALE, EntryType.WASTE)
                        .mapToDouble(waste -> Math.max(0, waste.gross()) / Gas.CO2_PER_CARBON)
                        .sum();
        return later.stream().anyMatch(CarbonLimits::isFossil)
                ? Math.min(all, MJ_PER_BURNT_CARBON * fossil + MJ_PER_CARBON * left(Matter::biogenic, gone))
                : all;
    }
}
