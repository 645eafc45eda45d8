package org.heartwood.edit.matching;

import static org.heartwood.edit.matching.MatchingMessages.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.library.search.FactorIndex;
import org.heartwood.library.search.Match;
import org.heartwood.library.search.Matcher;
import org.heartwood.library.search.Proposal;
import org.heartwood.library.search.Quality;
import org.heartwood.library.search.Wanted;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.runtime.Installation;

/** Makes the proposals for the items of a study. For tasks only. */
public final class Proposer {
    private static final int MOST_FOUND = 50;
    private static final int MOST_GRIDS = 3;
    private static final int MOST_TREATMENTS = 4;
    private static final Message NOTHING = Message.of("");

    private final Installation installation;
    private final Catalog catalog;
    private final Standard standard;
    private final Progress progress;
    private final Matcher matcher;
    /** Made for the first line of a model, since it reads every database. */
    private Optional<DatabaseProducts> products = Optional.empty();

    public Proposer(Installation installation, Catalog catalog, Inventory study, Progress progress)
            throws InputException {
        this.installation = installation;
        this.catalog = catalog;
        this.progress = progress;
        standard = catalog.standard(study.study().get(Field.STANDARD));
        matcher = installation.matcher(catalog, progress);
    }

    /** Every item of the study with its proposals. */
    public static List<Row> rows(Installation installation, Catalog catalog, Inventory study, Progress progress)
            throws InputException {
        return rows(installation, catalog, study, false, progress);
    }

    /**
     * A factory's items come heaviest first. Those of one product, and a model's, among which are power and freight, come by their
     * likely emissions.
     */
    public static List<Row> rows(
            Installation installation, Catalog catalog, Inventory study, boolean oneProduct, Progress progress)
            throws InputException {
        List<Item> items = oneProduct
                ? Survey.ofProduct(catalog, study, progress.part(0, 0.7))
                : Survey.of(catalog, study, progress.part(0, 0.7));
        var proposer = new Proposer(installation, catalog, study, progress);
        List<Row> rows = new ArrayList<>();
        for (Item item : items) {
            progress.part(0.7, 1).advance(rows.size(), items.size());
            rows.add(proposer.row(item));
        }
        rows.sort(
                oneProduct || items.stream().anyMatch(item -> item.meant().isPresent())
                        ? Comparator.comparingDouble(Row::size).reversed()
                        : Comparator.comparing(Row::item, Survey.HEAVIEST_FIRST));
        return rows;
    }

    Row row(Item found) {
        Item item = found.with(found.weighings().stream().map(this::withDensity).toList());
        if (item.kind() == Item.Kind.LINKED) {
            return new Row(item, List.of(), TEXT.get("advice.linked"), NOTHING);
        }
        Wanted wanted = item.wanted();
        Match match = matcher.match(wanted, standard);
        boolean unnamed = item.typed().isEmpty()
                && (item.isHaulage()
                        || item.first().type() == EntryType.TRANSPORT
                                && match.proposals().isEmpty());
        if (unnamed) {
            match = matcher.match(Item.vehicle(Item.ROAD), standard);
        } else if (match.proposals().isEmpty() && !wanted.massKnown()) {
            // The mass can be given afterwards.
            match = matcher.match(Item.wanted(item.first(), item.open() ? item.typed() : "", true), standard);
        }
        List<Offer> offers = match.proposals().stream()
                .map(proposal -> offer(wanted, proposal))
                .toList();
        if (item.meant().isPresent()) {
            return imported(item, item.meant().get(), offers);
        }
        if (item.kind() == Item.Kind.CERTIFIED) {
            return certified(item, offers);
        }
        if (item.kind() == Item.Kind.FAR_HAULAGE) {
            return far(item);
        }
        Message advice = offers.isEmpty()
                ? matcher.whyNone(wanted, standard)
                : unnamed
                        ? TEXT.get("advice.haulage")
                        : offers.get(0).sound()
                                ? NOTHING
                                : TEXT.get(offers.get(0).proxy() ? "advice.proxy" : "advice.doubtful");
        return new Row(item, offers, advice, range(match));
    }

    /** The line means one data set, so a factor that is found by the trade's words can only stand in for it. */
    private Row imported(Item item, OpenLine meant, List<Offer> byWords) {
        DatabaseProducts known = products.orElseGet(() -> new DatabaseProducts(installation, progress));
        products = Optional.of(known);
        Entry line = item.first();
        Map<String, Offer> offers = new LinkedHashMap<>();
        List<Offer> same = known.same(meant, line);
        Stream.of(
                        remembered(line).stream()
                                .map(earlier -> same.stream()
                                        .filter(offer ->
                                                offer.exact() && offer.factor().equals(earlier.factor()))
                                        .findFirst()
                                        .map(offer -> new Offer(
                                                offer.factor(), earlier.proxy(), earlier.sound(), earlier.why(), true))
                                        .orElse(earlier)),
                        same.stream(),
                        known.similar(meant, line).stream(),
                        builtIn(meant, line, byWords),
                        treatments(meant, line))
                .flatMap(some -> some)
                .forEach(offer -> offers.putIfAbsent(offer.factor().reference(), offer));
        List<Offer> ranked = List.copyOf(offers.values());
        boolean settled = !ranked.isEmpty() && ranked.get(0).sound();
        return new Row(
                item,
                ranked,
                settled
                        ? NOTHING
                        : TEXT.get(
                                same.stream().anyMatch(offer -> !offer.proxy())
                                        ? "advice.choose-exact"
                                        : "advice.no-exact",
                                meant.words()),
                NOTHING);
    }

    /** The trade's words are a factory's, and read "zinc oxide" as zinc, so what they find must also bear the name. */
    private Stream<Offer> builtIn(OpenLine meant, Entry line, List<Offer> byWords) {
        var wanted = new ProductWords(meant);
        if (wanted.isTapWater()) {
            var water = new Wanted("", "tap water", "", "", EntryType.WATER, line.get(Field.UNIT), false);
            return matcher.match(water, standard).proposals().stream()
                    .filter(proposal -> DatabaseProducts.fits(proposal.factor(), line))
                    .map(proposal -> new Offer(proposal.factor(), true, false, proposal.why()));
        }
        if (!wanted.isGridPower()) {
            Stream<Offer> shorter = wanted.shortened().stream()
                    .flatMap(words -> found(words, line))
                    .map(factor -> new Offer(factor, true, false, TEXT.get("why.similar")));
            return Stream.concat(byWords.stream(), shorter)
                    .filter(offer -> wanted.isNamedBy(offer.factor().name().en()))
                    .map(offer -> offer.asProxy(true));
        }
        return catalog.libraries().stream()
                .flatMap(library -> library.factors().stream())
                .filter(factor -> factor.category() == Category.ELECTRICITY
                        && factor.isUsable()
                        && wanted.isIn(factor.provenance().region())
                        && DatabaseProducts.fits(factor, line)
                        && ProductWords.isGrid(factor.name().en()))
                .sorted(Comparator.comparing(this::isOfAnotherStandard)
                        .thenComparingInt(factor -> -factor.provenance().year()))
                .limit(MOST_GRIDS)
                .map(factor -> new Offer(factor, true, false, TEXT.get("why.grid")));
    }

    /** Such a factor brings that standard's readings into the report. */
    private boolean isOfAnotherStandard(Factor factor) {
        return !factor.library().equals(standard.library())
                && catalog.standards().stream()
                        .anyMatch(other -> other.library().equals(factor.library()));
    }

    /** A model's waste seldom says where it goes, so it is offered each treatment of its material. */
    private Stream<Offer> treatments(OpenLine meant, Entry line) {
        List<String> material = new ProductWords(meant).wasteMaterial();
        if (Category.of(line.type()) != Category.WASTE || material.isEmpty()) {
            return Stream.empty();
        }
        return found("waste " + String.join(" ", material), line)
                .filter(factor -> material.stream()
                        .allMatch(word ->
                                ProductWords.of(factor.name().en()).stream().anyMatch(own -> own.startsWith(word))))
                .limit(MOST_TREATMENTS)
                .map(factor -> new Offer(factor, true, false, TEXT.get("why.treatment")));
    }

    /** What a search finds among the factors of the line's kind and unit. */
    private Stream<Factor> found(String words, Entry line) {
        return installation.factorIndex(catalog, progress).search(words, standard.library()).factors().stream()
                .filter(factor -> factor.category() == Category.of(line.type())
                        && factor.isUsable()
                        && DatabaseProducts.fits(factor, line));
    }

    private Optional<Offer> remembered(Entry line) {
        try {
            return RememberedLinks.recall(line, installation.choices(), catalog);
        } catch (InputException reportedByTheMatcher) {
            return Optional.empty();
        }
    }

    private Weighing withDensity(Weighing weighing) {
        Entry line = weighing.line();
        return weighing.field() == Field.DENSITY
                ? weighing.with(matcher.density(line.get(Field.MATERIAL), line.name()))
                : weighing;
    }

    private Offer offer(Wanted wanted, Proposal proposal) {
        // A library's factor for treating wastewater is that of another works, and of other water.
        boolean proxy = matcher.isProxy(wanted, proposal) || wanted.type() == EntryType.WASTEWATER;
        boolean trusted = proposal.quality() == Quality.REMEMBERED
                || proposal.factor().provenance().caution().en().isEmpty();
        return new Offer(proposal.factor(), proxy, !proxy && trusted, proposal.why());
    }

    /** Only the standard can say that a certificate lowers the factor. If it has no entry for that, the power stays the grid's. */
    private Row certified(Item item, List<Offer> offers) {
        List<Offer> own = offers.stream()
                .filter(offer -> !offer.proxy() && offer.factor().library().equals(standard.library()))
                .map(offer -> new Offer(offer.factor(), false, true, TEXT.get("why.certified", standard.designation())))
                .toList();
        if (!own.isEmpty()) {
            return new Row(item, own, TEXT.get("advice.certified"), NOTHING);
        }
        Message advice = TEXT.get("advice.uncertified", standard.designation());
        if (item.open() && item.factor().isPresent()) {
            return new Row(item.settled(), offers, advice, NOTHING);
        }
        Wanted grid = new Wanted(
                "", "grid", "", "", EntryType.ELECTRICITY, item.first().get(Field.UNIT), false);
        return new Row(
                item,
                matcher.match(grid, standard).proposals().stream()
                        .map(each -> offer(grid, each))
                        .toList(),
                advice,
                NOTHING);
    }

    private Row far(Item item) {
        List<Offer> modes = Stream.of(Item.ROAD, "rail freight", "container shipping", "air freight")
                .flatMap(mode -> matcher.match(Item.vehicle(mode), standard).best().stream())
                .map(proposal -> new Offer(proposal.factor(), false, false, TEXT.get("why.mode")))
                .toList();
        return new Row(item, modes, TEXT.get("advice.far"), NOTHING);
    }

    private static Message range(Match match) {
        return match.lowest().isEmpty() || match.lowest().equals(match.highest())
                ? NOTHING
                : TEXT.get(
                        "range",
                        match.lowest().getAsDouble(),
                        match.highest().orElseThrow(),
                        UnitNames.of(match.best().orElseThrow().factor().unit()));
    }

    /** The row with what a search finds in place of its proposals: the factors that its lines could use, those of its own kind first. */
    public Row search(Row row, String text) {
        Category role = Category.of(row.item().first().type());
        FactorIndex.Found found = installation.factorIndex(catalog, progress).search(text, standard.library());
        List<Offer> offers = found.factors().stream()
                .filter(factor -> fits(factor, role))
                .sorted(Comparator.comparing(factor -> factor.category() != role))
                .limit(MOST_FOUND)
                .map(factor -> new Offer(
                        factor,
                        found.proxies().contains(factor) || standsIn(factor, row),
                        false,
                        TEXT.get("why.found", text)))
                .toList();
        Message advice = found.notes().stream()
                .findFirst()
                .orElse(offers.isEmpty() ? TEXT.get("advice.not-found", text) : NOTHING);
        return new Row(row.item(), offers, advice, NOTHING);
    }

    /** For a model's line, all but the data set that it means is a proxy. */
    private static boolean standsIn(Factor factor, Row row) {
        return row.item().meant().isPresent()
                && row.offers().stream()
                        .noneMatch(offer -> !offer.proxy() && offer.factor().equals(factor));
    }

    private static boolean fits(Factor factor, Category role) {
        return factor.isUsable()
                && (factor.isEmissionFactor() || role == Category.FUEL && factor.category() == role)
                && (role == Category.TRANSPORT)
                        == Ratio.parse(factor.unit())
                                .filter(ratio -> ratio.per().is(Dimension.FREIGHT))
                                .isPresent();
    }
}
