package org.heartwood.edit.matching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.formula.ItemSize;
import org.heartwood.core.internal.formula.Size;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Names;
import org.heartwood.edit.factory.Mark;
import org.heartwood.quantity.Unit;

/** Gathers the items of a study from the results of all its products. What lies outside the standard's method or boundary is left out. */
public final class Survey {
    static final Comparator<Item> HEAVIEST_FIRST = Comparator.<Item, Boolean>comparing(item -> !item.yearly())
            .thenComparingDouble(item -> -weight(item.usage()));

    /** An item while the results come in. */
    private static final class Group {
        final Item.Kind kind;
        final boolean open;
        final Optional<Factor> factor;
        final List<Entry> entries = new ArrayList<>();
        final Set<String> lines = new LinkedHashSet<>();
        final Map<List<Object>, Weighing> weighings = new LinkedHashMap<>();
        final Map<List<Object>, List<String>> weighed = new HashMap<>();
        Optional<Usage> yearly = Optional.empty();
        Optional<Usage> most = Optional.empty();
        /** Of the product being studied. */
        Optional<Usage> own = Optional.empty();

        int products;

        Group(Item.Kind kind, boolean open, Optional<Factor> factor) {
            this.kind = kind;
            this.open = open;
            this.factor = factor;
        }

        void weigh(Weighing weighing) {
            weighings.putIfAbsent(weighing.key(), weighing);
            weighed.computeIfAbsent(weighing.key(), absent -> new ArrayList<>())
                    .add(weighing.line().id());
        }

        void use(Usage perProduct, double output) {
            products++;
            if (output > 0) {
                Usage year = perProduct.times(output);
                yearly = Optional.of(yearly.map(year::plus).orElse(year));
            }
            if (most.isEmpty() || weight(perProduct) > weight(most.get())) {
                most = Optional.of(perProduct);
            }
        }

        Item item() {
            return item(yearly.or(() -> most).orElseThrow(), yearly.isPresent());
        }

        Item item(Usage usage, boolean ofYear) {
            return new Item(
                    kind,
                    open,
                    List.copyOf(entries),
                    List.copyOf(lines),
                    factor,
                    usage,
                    ofYear,
                    products,
                    weighings.values().stream()
                            .map(each -> each.of(weighed.get(each.key())))
                            .toList());
        }
    }

    private final Map<List<Object>, Group> groups = new LinkedHashMap<>();
    /** The plant's lines are in every product's result, and are looked at once. */
    private final Map<String, Group> byEntry = new HashMap<>();

    private final Map<List<Object>, Optional<Size>> sizes = new HashMap<>();

    private final String studied;
    /** The ids of the lines of the product being studied. */
    private final Set<String> ownLines = new HashSet<>();

    private Survey(String studied) {
        this.studied = studied;
    }

    /** The items of the base, heaviest first. For tasks only. */
    public static List<Item> of(Catalog catalog, Inventory study, Progress progress) throws InputException {
        return made(catalog, study, progress).groups.values().stream()
                .map(Group::item)
                .sorted(HEAVIEST_FIRST)
                .toList();
    }

    /** Those that the study's own product uses, with its amounts. Each still has the lines of all products. */
    static List<Item> ofProduct(Catalog catalog, Inventory study, Progress progress) throws InputException {
        Survey survey = made(catalog, study, progress);
        // An item is shown by its first line.
        survey.groups
                .values()
                .forEach(group ->
                        group.entries.sort(Comparator.comparing(line -> !survey.ownLines.contains(line.id()))));
        return survey.groups.values().stream()
                .flatMap(group -> group.own.map(usage -> group.item(usage, false)).stream())
                .toList();
    }

    private static Survey made(Catalog catalog, Inventory study, Progress progress) throws InputException {
        var survey = new Survey(study.study().get(Field.PRODUCT));
        Calculator calculator = new Calculator(catalog).with(progress);
        if (new ProductRange(study.in(null)).products().isEmpty()) {
            survey.add(calculator.calculate(study, Request.AS_STUDIED));
        } else {
            calculator.calculateProducts(study, Request.AS_STUDIED, survey::add);
        }
        study.entries().filter(OpenLine::isOpen).forEach(survey::addUnused);
        return survey;
    }

    private static double weight(Usage usage) {
        return Double.isNaN(usage.kilograms()) ? -1 : Math.abs(usage.kilograms());
    }

    private void add(Result result) {
        Map<String, List<Finding>> findings = result.findings().stream()
                .collect(Collectors.groupingBy(finding -> finding.place().element()));
        Map<Group, Usage> used = new HashMap<>();
        for (LineResult figure : result.figures().lines()) {
            Entry line = figure.line();
            if (!takesFactor(figure)) {
                continue;
            }
            List<Finding> own = findings.getOrDefault(line.id(), List.of());
            Entry leg = figure.activity().leg();
            Group group = byEntry.computeIfAbsent(
                    leg == null ? line.id() : leg.id(),
                    id -> leg == null ? ofLine(figure, own) : ofLeg(figure, leg, own));
            used.merge(group, Usage.of(figure, leg == null ? size(figure) : Optional.empty()), Usage::plus);
            if (line.has(Field.PROVIDER)
                    && own.stream().anyMatch(finding -> finding.cause() == Finding.Cause.NO_MASS)) {
                used.put(
                        byEntry.computeIfAbsent(line.id(), id -> ofLine(figure, own)), new Usage(Map.of(), Double.NaN));
            }
        }
        double output = output(result.figures());
        used.forEach((group, usage) -> group.use(usage, output));
        Entry product = result.figures().product();
        if (product == null || studied.isEmpty() || product.id().equals(studied)) {
            used.forEach((group, usage) -> group.own = Optional.of(usage));
            result.figures()
                    .lines()
                    .forEach(figure -> ownLines.add(figure.line().id()));
        }
    }

    /** A model's open line is listed even if no product draws on its process. */
    private void addUnused(Entry line) {
        if (!byEntry.containsKey(line.id())) {
            Group group = groups.computeIfAbsent(
                    key(line, Item.Kind.FLOW, true), absent -> new Group(Item.Kind.FLOW, true, Optional.empty()));
            group.entries.add(line);
            group.lines.add(line.id());
            group.most = group.most.or(() -> Optional.of(new Usage(Map.of(), Double.NaN)));
        }
    }

    /** Reading a specification is slow, and many lines have the same. */
    private Optional<Size> size(LineResult figure) {
        Entry line = figure.line();
        return sizes.computeIfAbsent(
                List.of(
                        line.name(),
                        line.get(Field.MATERIAL),
                        line.get(Field.ITEM_SPECIFICATION),
                        line.get(Field.UNIT),
                        line.get(Field.DENSITY)),
                absent -> ItemSize.of(figure.activity()));
    }

    private static boolean takesFactor(LineResult figure) {
        Entry line = figure.line();
        Entry leg = figure.activity().leg();
        return figure.activity().part() == Activity.Part.OWN
                && figure.status() != Status.OUTSIDE_BOUNDARY
                && figure.status() != Status.OUTSIDE_METHOD
                && !(leg == null ? line : leg).has(Field.FUEL_USE)
                && (leg != null || !line.type().isGas())
                && !Mark.NO_BILL.isOn(line)
                && !Mark.PLANT_SHARE.isOn(line)
                && !Mark.DELIVERY.isOn(line);
    }

    /** The declared units made in the year: the plant's output over what one of them draws. NaN if it is not known. */
    private static double output(Footprint figures) {
        return figures.links().stream()
                .filter(link -> Mark.PLANT_SHARE.isOn(link.entry()) && link.amount() > 0)
                .flatMap(link -> figures.processes().stream()
                        .filter(process -> process.amounts().containsKey(link.provider()))
                        .map(plant -> plant.amounts().get(link.provider()) / link.amount()))
                .findFirst()
                .orElse(Double.NaN);
    }

    private Group ofLine(LineResult figure, List<Finding> findings) {
        Entry line = figure.line();
        Item.Kind kind = line.has(Field.PROVIDER)
                ? Item.Kind.LINKED
                : line.has(Field.CERTIFICATE) ? Item.Kind.CERTIFIED : Item.Kind.FLOW;
        boolean lacking = OpenLine.isOpen(line) || findings.stream().anyMatch(Survey::asksForFactor);
        // With no choice made, certified power counts as the grid's.
        boolean open = kind != Item.Kind.LINKED && (lacking || kind == Item.Kind.CERTIFIED && !line.has(Field.FACTOR));
        Group group = join(key(line, kind, open), kind, open, figure, line);
        Weighing.of(figure, size(figure), findings, open).ifPresent(group::weigh);
        return group;
    }

    /** Without a code, one name may stand for several materials, and one waste may go to several places. */
    private static List<Object> key(Entry line, Item.Kind kind, boolean open) {
        return List.of(
                kind,
                open,
                Category.of(line.type()),
                Names.key(line.get(Field.CODE)),
                line.has(Field.CODE) ? "" : Names.key(line.name()),
                line.has(Field.CODE) ? "" : Names.key(line.get(Field.MATERIAL)),
                line.type().isWaste() || line.type() == EntryType.TRANSPORT
                        ? Names.key(line.get(Field.ITEM_SPECIFICATION))
                        : "",
                line.get(Field.FACTOR),
                line.get(Field.FACTOR_UNIT),
                line.has(Field.PROXY),
                line.has(Field.CUT_OFF),
                OpenLine.of(line).map(Survey::key));
    }

    /** Files repeat one flow under several ids, and write it in several units. */
    private static List<Object> key(OpenLine meant) {
        return List.of(
                meant.database(),
                meant.name(),
                meant.location(),
                meant.id(),
                Unit.parse(meant.unit()).<Object>map(Unit::dimension).orElse(meant.unit()));
    }

    /** Waste water with no COD measured can only be counted by a factor. */
    private static boolean asksForFactor(Finding finding) {
        Field field = finding.place().field();
        return finding.wantsFactor() && (field == Field.FACTOR || field == Field.NAME)
                || finding.cause() == Finding.Cause.BLANK && field == Field.COD_IN;
    }

    private Group ofLeg(LineResult figure, Entry leg, List<Finding> findings) {
        boolean open = figure.factors().isEmpty()
                && Double.isNaN(figure.factor())
                && findings.stream()
                        .anyMatch(finding ->
                                finding.wantsFactor() && finding.place().field() == Field.VEHICLE);
        boolean far = open
                && !leg.has(Field.VEHICLE)
                && figure.step(Field.DISTANCE).map(Step::value).orElse(0.0) > Item.FAR;
        Item.Kind kind = far ? Item.Kind.FAR_HAULAGE : Item.Kind.HAULAGE;
        return join(List.of(kind, open, Names.key(leg.get(Field.VEHICLE))), kind, open, figure, leg);
    }

    private Group join(List<Object> key, Item.Kind kind, boolean open, LineResult figure, Entry entry) {
        Group group = groups.computeIfAbsent(
                key,
                absent -> new Group(
                        kind,
                        open,
                        figure.factors().stream()
                                .filter(factor -> kind != Item.Kind.LINKED
                                        && factor.category().holdsEmissionFactors())
                                .findFirst()));
        group.entries.add(entry);
        group.lines.add(figure.line().id());
        return group;
    }
}
