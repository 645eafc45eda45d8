package org.heartwood.core.internal.review;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;

/** A row passes only on lines that its test understands. Where the study has others that could belie it, the row is left to judgement. */
final class Unproven {
    private static final Pattern CHINA = Pattern.compile("(?i)中国|china|\\b(cn|prc)\\b");

    /** The start of a site's name, which is most often its town. */
    private static final Pattern PLACE = Pattern.compile("\\p{IsHan}{2}|[A-Za-z]{3,}");

    /** A percentage above this in a cut-off rule is the share that is covered. */
    private static final double LEAST_COVERED = 50;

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
        unless(() -> inputs().allMatch(line -> Balances.isHauled(line.line())), "haulage.fuel", "haulage.waste");
        unless(this::areFuelsTyped, "fuel.supply", "haulage.fuel");
        unless(
                () -> Links.of(audit, stage -> true, EntryType::isFossilFuel)
                        .findAny()
                        .isEmpty(),
                "fuel.supply");
        unless(
                () -> audit.beforeGate(EntryType.BIOMASS)
                                .map(LineResult::line)
                                .allMatch(line -> Balances.isHauled(line) || !Balances.isBoughtFuel(line))
                        && links(Links::isFuel).allMatch(link -> Balances.isHauled(link.entry())),
                "haulage.fuel",
                "haulage.missing");
        unless(
                () -> links(type -> type == EntryType.WASTE).allMatch(link -> Balances.isHauled(link.entry())),
                "haulage.waste");
        unless(() -> inputs().allMatch(line -> Double.isFinite(line.mass().bought())), "materials.mass");
        unless(this::areGasesKnown, "gwp.latest");
        unless(this::isNoneZero, Rule.ZERO.id);
        unless(this::areSourcesOfPeriod, Rule.PERIOD.id);
        unless(this::areCertificatesOfPeriod, Rule.GREEN_PERIOD.id);
        unless(this::areFactorsAsYoung, Rule.STALE.id);
        unless(() -> isSiteAtAddress() && isPowerOfSite(), "electricity.current", "electricity.regional");
        unless(this::isNoneInUse, "boundary.use");
        unless(this::areLivesInYears, "storage.life");
        unless(this::isOnePiece, "declared-unit");
        unless(
                () -> audit.own(EntryType.AVOIDED_PRODUCT).noneMatch(line -> Energies.megajoules(line) > 0),
                Rule.HEAT_SOLD.id);
        unless(this::areCutOffItemsDistinct, "cut-off.single");
        unless(this::areStagesOfTypes, "cut-off.single", "cut-off.total");
        unless(
                () -> Statements.percentages(audit.study.get(Field.CUT_OFF_RULE))
                        .noneMatch(percent -> percent > 100 * CutOffRule.TOTAL_LIMIT && percent < LEAST_COVERED),
                "cut-off.single",
                "cut-off.total");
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

    /** A line that is given the factor of CO2 may be of any gas, unless its name says that it is CO2. One in CO2e hides its GWP. */
    private boolean areGasesKnown() {
        return audit.own(EntryType.FUGITIVE, EntryType.DIFFUSE_EMISSION, EntryType.EMISSION, EntryType.PROCESS_EMISSION)
                .filter(gas -> gas.gross() != 0
                        && gas.line().has(Field.FACTOR)
                        && gas.typedFactor().isEmpty())
                .allMatch(gas -> gas.activity().gas().startsWith("co2")
                        ? (Words.namesDioxide(gas.line()) || Substances.tellsOfFuel(gas.line()))
                                && !Words.isInEquivalents(gas.line())
                                && !Excuse.WEIGHTED.isGiven(gas.line())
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

    /** A fuel on a line of goods or heat has one factor, which cannot be told to cover both its supply and its burning. */
    private boolean areFuelsTyped() {
        var named = new ByWording<>(Words::isFuelItself, Field.NAME);
        List<Entry> fuels = audit.beforeGate(
                        EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING, EntryType.INPUT, EntryType.HEAT)
                .filter(line -> line.gross() > 0
                        && (named.of(line.line())
                                || line.tabledFactor()
                                        .filter(factor -> factor.category() == Category.FUEL)
                                        .isPresent()))
                .map(LineResult::line)
                .toList();
        fuels.stream()
                .filter(line -> line.type() != EntryType.HEAT)
                .forEach(line -> audit.flag(Rule.LINE_TYPE, Audit.unlessNoted(line), line, Field.NAME, "type.fuel"));
        return fuels.isEmpty();
    }

    /** Words may date the data too, as in "the ledger of 2022". The output divides every figure, so its date weighs most. */
    private boolean areSourcesOfPeriod() {
        if (audit.period.isEmpty()) {
            return true;
        }
        LocalDate end = audit.period.get().end();
        Graph.Node product = audit.system.goal().product();
        return Period.parse(audit.study.get(Field.PRODUCTION_START))
                        .filter(start -> start.start().isAfter(end))
                        .isEmpty()
                && !isOfOtherYear(audit.study.get(Field.DATA_COLLECTION))
                && (product == null
                        || product.block().process().outputs().stream().noneMatch(this::isOfOtherYear))
                && audit.lines.with(Trait.WEIGHTY, Trait.ELECTRICITY).stream()
                        .noneMatch(line -> isOfOtherYear(line.line()))
                && audit.figures.memos(Activity.Part.STOCK).stream().noneMatch(line -> isOfOtherYear(line.line()));
    }

    private boolean areCertificatesOfPeriod() {
        return audit.own(EntryType.ELECTRICITY)
                .map(LineResult::line)
                .noneMatch(line -> line.has(Field.CERTIFICATE)
                        && (isOfOtherYear(line) || isOfOtherYear(line.get(Field.CERTIFICATE))));
    }

    private boolean isOfOtherYear(Entry entry) {
        return isOfOtherYear(entry.name())
                || isOfOtherYear(entry.get(Field.SOURCE))
                || isOfOtherYear(entry.get(Field.NOTE))
                || entry.evidence().stream().anyMatch(document -> isOfOtherYear(document.name()));
    }

    /** A record may be made out in the year after the period. */
    private boolean isOfOtherYear(String text) {
        int latest = Years.latest(text);
        return latest > 0
                && audit.period.isPresent()
                && (latest < audit.period.get().start().getYear()
                        || Years.earliest(text) > audit.period.get().end().getYear() + 1);
    }

    /** A factor is no younger than its source, and the latest year that a source names may be that of looking it up. */
    private boolean areFactorsAsYoung() {
        int oldest = audit.period.map(period -> period.end().getYear()).orElse(0) - FactorOrigins.OLDEST_YEARS;
        for (LineResult figure : audit.lines.with(Trait.TYPED)) {
            Entry line = figure.line();
            int earliest = Years.earliest(line.get(Field.FACTOR_SOURCE));
            int noted = Years.earliest(line.get(Field.NOTE));
            if (figure.gross() != 0
                    && (noted > 0 && noted < oldest
                            || earliest > 0
                                    && (earliest < oldest
                                            || audit.isWeighty(figure)
                                                    && Years.latest(line.get(Field.FACTOR_YEAR))
                                                            > Years.latest(line.get(Field.FACTOR_SOURCE)) + 1))) {
                return false;
            }
        }
        return true;
    }

    /** The region and the address may be a head office's. The site is there if it names that province, or the start of a part of the address. */
    private boolean isSiteAtAddress() {
        String site = Hints.place(audit.study.get(Field.SITE));
        if (site.isEmpty()
                || CHINA.matcher(site).find()
                || !Grids.of(audit.catalog.libraries(), site).regional().isEmpty()) {
            return true;
        }
        Matcher place = PLACE.matcher(site);
        return place.lookingAt()
                && Names.key(audit.study.get(Field.REGION) + audit.study.get(Field.ADDRESS))
                        .contains(Names.key(place.group()));
    }

    /** A line's words may tell of another plant, or of a province on another grid. */
    private boolean isPowerOfSite() {
        List<FactorLibrary> libraries = audit.catalog.libraries();
        List<String> own = Grids.of(
                        libraries,
                        audit.study.get(Field.REGION),
                        audit.study.get(Field.SITE),
                        audit.study.get(Field.ADDRESS))
                .regional();
        List<String> others = libraries.stream()
                .flatMap(library -> library.table("grids").stream())
                .filter(row -> !own.isEmpty() && !own.contains(row.get("grid")))
                .flatMap(row -> Stream.of(row.get("province_zh"), row.get("province_en")))
                .toList();
        var elsewhere =
                new ByWording<>(
                        line -> Hints.namesOtherSite(line)
                                || others.stream()
                                        .anyMatch((line.name() + " " + line.get(Field.NOTE) + " "
                                                + line.get(Field.SUPPLIER))::contains),
                        Field.NAME,
                        Field.NOTE,
                        Field.SUPPLIER);
        return audit.beforeGate(EntryType.ELECTRICITY)
                .noneMatch(line -> audit.isOfProduct(line) && elsewhere.of(line.line()));
    }

    /** Whatever it is named, anything but transport that counts in distribution may be the customer's use. */
    private boolean isNoneInUse() {
        List<LineResult> counted = audit.figures.lines().stream()
                .filter(line -> line.gross() != 0 && !line.activity().isTransport())
                .toList();
        return counted.stream().noneMatch(line -> line.stage() == Stage.DISTRIBUTION)
                && counted.stream()
                        .flatMap(line -> Stream.of(
                                line.line().name(), line.process().entry().name()))
                        .distinct()
                        .noneMatch(Hints::namesUse);
    }

    /** A life in years may be a count of months. */
    private boolean areLivesInYears() {
        return audit.figures.memos(Activity.Part.STOCK).stream()
                .noneMatch(stock ->
                        Hints.countsMonths(stock.line().get(Field.NOTE) + " " + audit.study.get(Field.FUNCTION)));
    }

    /** A pair or a set counts as one piece, which the standard may not mean. */
    private boolean isOnePiece() {
        Entry product = audit.figures.product();
        if (product == null
                || !audit.figures.per().unit().is(Dimension.COUNT)
                || !Hints.isSeveral(product.get(Field.UNIT))) {
            return true;
        }
        audit.report(
                "declared-unit",
                Severity.INFO,
                audit.standard.scope().unitClause(),
                Finding.Cause.OTHER,
                product,
                Field.UNIT,
                Audit.TEXT.get("statement.several", product.get(Field.UNIT)));
        return false;
    }

    /** Where each stage is tested apart, a typed stage moves an item to another base, or swells that base. */
    private boolean areStagesOfTypes() {
        if (audit.figures.cutOff().isEmpty() || audit.standard.cutOff().groups().size() < 2) {
            return true;
        }
        List<Entry> moved = Stream.concat(
                        audit.beforeGate(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.PACKAGING)
                                .filter(line -> line.stage() == Stage.PRODUCTION),
                        audit.beforeGate(EntryType.ELECTRICITY, EntryType.FUEL, EntryType.HEAT, EntryType.STEAM)
                                .filter(line -> line.stage() == Stage.MATERIALS))
                .filter(line -> line.line().has(Field.STAGE) && audit.isOfProduct(line))
                .map(LineResult::line)
                .toList();
        moved.forEach(line -> audit.flag(Rule.LINE_TYPE, Audit.unlessNoted(line), line, Field.STAGE, "type.moved"));
        return moved.isEmpty();
    }

    /** One item may stand on several lines, by quarter or by size. Those of one factor, or of much the same name, may be such. */
    private boolean areCutOffItemsDistinct() {
        List<CutOffItem> items = audit.figures.cutOff();
        return items.size() < 2
                || areDistinct(items, Hints::stem) && areDistinct(items, line -> line.get(Field.FACTOR));
    }

    private boolean areDistinct(List<CutOffItem> items, Function<Entry, String> likeness) {
        Map<List<Object>, List<CutOffItem>> alike = items.stream()
                .filter(item -> !likeness.apply(item.entry()).isEmpty())
                .collect(Collectors.groupingBy(
                        item -> List.of(item.stages(), likeness.apply(item.entry())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<CutOffItem> group : alike.values()) {
            double share = group.stream().mapToDouble(CutOffItem::share).sum();
            if (share >= CutOffRule.SINGLE_LIMIT
                    && group.stream().allMatch(item -> item.share() < CutOffRule.SINGLE_LIMIT)) {
                audit.report(
                        "cut-off.single",
                        Severity.INFO,
                        audit.standard.cutOff().clause(),
                        Finding.Cause.OTHER,
                        group.get(0).entry(),
                        Field.CUT_OFF,
                        Audit.TEXT.get(
                                "cut-off.alike",
                                Audit.names(group.stream().map(CutOffItem::entry)),
                                Numbers.percent(share, 1)));
                return false;
            }
        }
        return true;
    }
}
