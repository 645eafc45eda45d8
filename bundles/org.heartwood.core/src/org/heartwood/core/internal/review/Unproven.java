package org.heartwood.core.internal.review;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Dimension;

/** A row passes only on lines that its test understands. Where the study has others that could belie it, the row is left to judgement. */
final class Unproven {
    private static final Pattern CHINA = Pattern.compile("(?i)中国|china|\\b(cn|prc)\\b");

    private final Audit audit;

    Unproven(Audit audit) {
        this.audit = audit;
    }

    void review() {
        unless(this::isAllPowerSeen, "electricity.kind", "electricity.current", "electricity.regional");
        unless(this::isSitePlaced, "electricity.current");
        unless(
                () -> inputs().allMatch(line -> Balances.isHauled(line.line()) || Haulage.isDelivered(line))
                        && areSuppliesHauled(),
                "haulage.missing",
                "haulage.each");
        unless(
                () -> audit.beforeGate(EntryType.BIOMASS)
                                .map(LineResult::line)
                                .allMatch(line -> Balances.isHauled(line) || !Balances.isBoughtFuel(line))
                        && links(Links::isFuel).allMatch(link -> Balances.isHauled(link.entry())),
                "haulage.fuel");
        unless(
                () -> links(type -> type == EntryType.WASTE).allMatch(link -> Balances.isHauled(link.entry())),
                "haulage.waste");
        unless(() -> inputs().allMatch(line -> Double.isFinite(line.mass().bought())), "materials.mass");
        unless(this::areGasesKnown, "gwp.latest");
        unless(this::isNoneZero, Rule.ZERO.id);
        unless(this::areSourcesOfPeriod, Rule.PERIOD.id);
        unless(
                () -> audit.figures.omitted().stream()
                        .flatMapToDouble(line -> Statements.percentages(line.get(Field.CUT_OFF_REASON)))
                        .noneMatch(percent -> percent > 100 * CutOffRule.SINGLE_LIMIT),
                "cut-off.single");
    }

    /** The test is run only if one of the rows would pass. */
    private void unless(BooleanSupplier proven, String... rules) {
        if (Arrays.stream(rules).anyMatch(audit.checklist::mayPass) && !proven.getAsBoolean()) {
            Arrays.stream(rules).forEach(audit.checklist::leaveToJudgement);
        }
    }

    /** Goods with no particular type. */
    private Stream<LineResult> inputs() {
        return audit.goods(EntryType.INPUT).filter(line -> line.counted() && Balances.weighs(line.line()));
    }

    private Stream<LinkResult> links(Predicate<EntryType> types) {
        return Links.of(audit, Ledger.Side.MAKING::has, types).filter(link -> Balances.weighs(link.entry()));
    }

    /** What a process of the plant itself makes needs no haulage. */
    private boolean areSuppliesHauled() {
        Set<String> suppliers = audit.system.graph().nodes().stream()
                .filter(node -> node.block().process().stage() == Stage.MATERIALS
                        && !node.block().process().entry().has(Field.ROLE))
                .map(node -> node.output().entry().id())
                .collect(Collectors.toSet());
        return suppliers.isEmpty()
                || links(Links::isGoods)
                        .allMatch(link -> !suppliers.contains(link.provider()) || Balances.isHauled(link.entry()));
    }

    /** Power may come through a link, or stand on a line of another type with a typed factor. */
    private boolean isAllPowerSeen() {
        return Links.of(audit, stage -> true, type -> type == EntryType.ELECTRICITY)
                        .findAny()
                        .isEmpty()
                && audit.lines.with(Trait.TYPED).stream().noneMatch(Unproven::mayBePower);
    }

    private static boolean mayBePower(LineResult figure) {
        Entry line = figure.line();
        EntryType type = line.type();
        return figure.gross() != 0
                && figure.basis().filter(unit -> unit.is(Dimension.ENERGY)).isPresent()
                && (Links.isGoods(type) || (type.isHeat() || type.isFossilFuel()) && Excuse.ENERGY_USE.isGiven(line));
    }

    /** A site that is stated, and is in no known province, may be abroad. */
    private boolean isSitePlaced() {
        String region = audit.study.get(Field.REGION);
        String place = region + " " + audit.study.get(Field.SITE) + " " + audit.study.get(Field.ADDRESS);
        List<FactorLibrary> libraries = audit.catalog.libraries();
        return place.isBlank()
                || CHINA.matcher(place).find()
                || !Grids.of(
                                libraries,
                                region,
                                Grids.of(libraries, audit.study.get(Field.SITE), audit.study.get(Field.ADDRESS))
                                        .site())
                        .regional()
                        .isEmpty();
    }

    /** A line that is given the factor of CO2 may be of any gas, unless its name says that it is CO2. */
    private boolean areGasesKnown() {
        return audit.own(EntryType.FUGITIVE, EntryType.DIFFUSE_EMISSION, EntryType.EMISSION, EntryType.PROCESS_EMISSION)
                .filter(gas -> gas.gross() != 0
                        && gas.line().has(Field.FACTOR)
                        && gas.typedFactor().isEmpty())
                .allMatch(gas -> gas.activity().gas().startsWith("co2")
                        ? Words.namesDioxide(gas.line()) || Substances.tellsOfFuel(gas.line())
                        : !Words.namesDioxide(gas.line()));
    }

    /** A zero may come of a formula or of the months, which {@link Zeros} does not read. One that a variant fills in is meant. */
    private boolean isNoneZero() {
        return !audit.inventory.variants().isEmpty()
                || audit.lines.with(Trait.NOT_POSITIVE).stream()
                        .noneMatch(line -> Audit.amount(line) == 0
                                && Audit.isInSystem(line.status())
                                && isMainOrEnergy(line.line().type()));
    }

    private static boolean isMainOrEnergy(EntryType type) {
        return type == EntryType.MATERIAL
                || type == EntryType.ELECTRICITY
                || type == EntryType.MACHINE
                || type.isHeat()
                || Links.isFuel(type);
    }

    /** Words may date the data too, as in "the ledger of 2022". */
    private boolean areSourcesOfPeriod() {
        if (audit.period.isEmpty()) {
            return true;
        }
        Period period = audit.period.get();
        return Period.parse(audit.study.get(Field.PRODUCTION_START))
                        .filter(start -> start.start().isAfter(period.end()))
                        .isEmpty()
                && Stream.concat(
                                Stream.of(audit.study.get(Field.DATA_COLLECTION)),
                                audit.lines.with(Trait.WEIGHTY).stream()
                                        .map(line -> line.line().get(Field.SOURCE)))
                        .mapToInt(FactorOrigins::latestYear)
                        .noneMatch(year -> year > 0 && year < period.start().getYear());
    }
}
