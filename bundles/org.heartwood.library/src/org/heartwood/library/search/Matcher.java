package org.heartwood.library.search;

import static org.heartwood.library.search.SearchMessages.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.library.OwnFactors;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** Proposes factors for lines. It offers the same thing, or a proxy with what that leaves out, or nothing. Any thread may use it. */
public final class Matcher {
    private static final int MOST = 8;

    /** What follows the place in the name of a grid's factor. */
    private static final Pattern AFTER_PLACE = Pattern.compile("(地区)?电[力网].*| (electricity|grid).*");

    private final FactorIndex index;
    private final Thesaurus thesaurus;
    private final Choices choices;

    Matcher(FactorIndex index, Choices choices) {
        this.index = index;
        this.choices = choices;
        thesaurus = index.thesaurus;
    }

    /** A proposal per volume for a line known by mass, or the reverse, is made only if {@link #density} has one, and comes after the others. */
    public Match match(Wanted wanted, Standard standard) {
        return match(wanted, standard, wanted.category());
    }

    /** For the supply factor of a fuel line. */
    public Match supply(Wanted fuel, Standard standard) {
        return match(fuel, standard, Category.FUEL_SUPPLY);
    }

    /** Whether accepting the proposal makes the line's factor a proxy, which a remembered one may be. */
    public boolean isProxy(Wanted wanted, Proposal proposal) {
        return proposal.quality() == Quality.PROXY
                || proposal.quality() == Quality.REMEMBERED
                        && recall(wanted).filter(Choices.Choice::proxy).isPresent();
    }

    /** Why a line has no proposal, and what the user can do. */
    public Message whyNone(Wanted wanted, Standard standard) {
        Optional<Subject> subject = read(wanted).map(Reading::subject);
        if (subject.isEmpty() && MaterialRow.isProcessing(wanted.name())) {
            return TEXT.get("none.processing");
        }
        if (subject.isEmpty()) {
            return TEXT.get(wanted.category() == Category.WASTE ? "none.destination" : "none.unknown", wanted.name());
        }
        Sources sources = index.sources(standard.library());
        List<String> units = Stream.concat(Stream.of(subject.get().id()), subject.get().proxies().stream())
                .flatMap(id -> sources.factorsFor(id).stream())
                .filter(factor -> factor.category() == wanted.category() && !sources.isEmpty(factor))
                .flatMap(factor -> Ratio.parse(factor.unit()).stream())
                .map(ratio -> ratio.per().dimension().baseUnit().symbol())
                .distinct()
                .toList();
        return units.isEmpty()
                ? TEXT.get("none.factor", subject.get().name())
                : TEXT.get("none.unit", subject.get().name(), units, wanted.unit());
    }

    /** The user's synonyms or choices that could not be read. Matching goes on without them. */
    public List<Message> problems() {
        List<Message> problems = new ArrayList<>(index.problems);
        try {
            choices.refresh();
        } catch (InputException e) {
            problems.add(e.text());
        }
        return problems;
    }

    /** The density of a solid or a liquid fuel, from a row's material column and name. A foam's is in its specification, not here. */
    public Optional<Density> density(String material, String name) {
        return new MaterialRow(thesaurus, name, material, "", true)
                .read()
                .or(() -> new ServiceRow(thesaurus, Category.FUEL, name, material, "").read())
                .flatMap(reading -> Densities.of(reading.subject()));
    }

    private Optional<Choices.Choice> recall(Wanted wanted) {
        try {
            return choices.recall(wanted);
        } catch (InputException reportedAsProblem) {
            return Optional.empty();
        }
    }

    private Optional<Reading> read(Wanted wanted) {
        Category category = wanted.category();
        if (category == Category.MATERIAL) {
            boolean byMass = Unit.parse(wanted.unit())
                    .filter(unit -> unit.is(Dimension.MASS))
                    .isPresent();
            return new MaterialRow(thesaurus, wanted.name(), wanted.material(), wanted.specification(), byMass).read();
        }
        // Such a line is often named for its use, such as "workshop".
        Optional<Reading> usual = Optional.of(
                        switch (category) {
                            case ELECTRICITY -> "grid";
                            case HEAT -> "heat";
                            case WATER -> "tap-water";
                            default -> wanted.type() == EntryType.WASTEWATER ? "wastewater" : "";
                        })
                .filter(id -> !id.isEmpty())
                .map(id -> new Reading(thesaurus.subject(id)));
        // What is exported displaces the grid's power, however it was made.
        return wanted.type().isCredit()
                ? usual
                : new ServiceRow(thesaurus, category, wanted.name(), wanted.material(), wanted.specification())
                        .read()
                        .or(() -> usual);
    }

    private Match match(Wanted wanted, Standard standard, Category role) {
        Sources sources = index.sources(standard.library());
        Optional<Reading> reading = read(wanted);
        Optional<Density> density = reading.flatMap(read -> Densities.of(read.subject()));
        var unit = new LineUnit(wanted, density.isPresent());
        List<Proposal> found = new ArrayList<>(named(wanted, reading, sources));
        reading.ifPresent(read -> {
            if (read.subject().id().equals("grid")) {
                found.addAll(grids(wanted, standard, sources));
            }
            found.addAll(proposals(
                    read,
                    wanted,
                    subject -> candidates(
                            sources.factorsFor(subject),
                            sources,
                            factor -> factor.category() == role && unit.takes(factor))));
        });
        Stream<Proposal> ranked = found.stream()
                .filter(proposal -> proposal.factor().category() == role && !sources.isEmpty(proposal.factor()))
                .sorted(Comparator.<Proposal, Boolean>comparing(proposal -> !sources.isSound(proposal.factor()))
                        .thenComparing(Proposal::quality)
                        // A standard's fuel table is binding, though it is per tonne and diesel is bought by the litre.
                        .thenComparing(proposal -> !unit.takesAsItIs(proposal.factor())
                                && proposal.factor().combustion() == null));
        List<Proposal> offered = new ArrayList<>();
        Stream.concat(role == wanted.category() ? remembered(wanted, sources) : Stream.empty(), ranked)
                .filter(proposal -> unit.takes(proposal.factor()))
                .map(proposal ->
                        unit.takesAsItIs(proposal.factor()) ? proposal : withDensity(proposal, density.orElseThrow()))
                .forEachOrdered(proposal -> {
                    if (offered.size() < MOST
                            && offered.stream().noneMatch(earlier -> isRepeat(earlier.factor(), proposal.factor()))) {
                        offered.add(proposal);
                    }
                });
        List<Double> values = offered.stream()
                .map(Proposal::factor)
                .filter(factor -> factor.isEmissionFactor()
                        && (sources.isSound(factor) || factor == offered.get(0).factor()))
                .flatMap(factor -> Sources.valueAs(factor, offered.get(0).factor()).stream()
                        .boxed())
                .toList();
        return new Match(
                offered,
                values.stream().mapToDouble(value -> value).min(),
                values.stream().mapToDouble(value -> value).max());
    }

    private Stream<Proposal> remembered(Wanted wanted, Sources sources) {
        return recall(wanted).stream()
                .flatMap(choice -> sources.named(Names.key(choice.reference())).stream()
                        .filter(Factor::isUsable)
                        .map(factor -> new Proposal(
                                factor,
                                Quality.REMEMBERED,
                                TEXT.get(choice.proxy() ? "why.remembered-proxy" : "why.remembered"))));
    }

    /** Entries that bear the line's own name. A built-in one counts only where the thesaurus has nothing better to say. */
    private static List<Proposal> named(Wanted wanted, Optional<Reading> reading, Sources sources) {
        return Stream.of(wanted.name(), wanted.code())
                .flatMap(name -> sources.named(Words.key(name)).stream())
                .filter(factor -> factor.library().equals(OwnFactors.ID)
                        || reading.isEmpty()
                        || wanted.material().isBlank()
                                && sources.isAdded(factor)
                                && sources.factorsFor(reading.get().subject().id())
                                        .isEmpty())
                .map(factor -> new Proposal(factor, Quality.SAME, TEXT.get("why.named")))
                .toList();
    }

    /** The latest factor of a place that the line names, and the standard's default. */
    private List<Proposal> grids(Wanted wanted, Standard standard, Sources sources) {
        List<String> words = Words.of(wanted.name() + " " + wanted.specification());
        Stream<Proposal> places = sources.find(new TermQuery(new Term(LibraryIndex.MENTIONS, "grid"))).stream()
                .filter(factor -> !sources.isAdded(factor)
                        && !factor.provenance().region().equals("CN"))
                .filter(factor -> Stream.of(factor.name().zh(), factor.name().en())
                        .map(name -> Words.of(AFTER_PLACE.matcher(name).replaceFirst("")))
                        .anyMatch(place -> !place.isEmpty() && Collections.indexOfSubList(words, place) >= 0))
                .limit(1)
                .map(factor -> new Proposal(factor, Quality.SAME, TEXT.get("why.place")));
        Stream<Proposal> usual = standard.defaultFactor(Category.ELECTRICITY, "").stream()
                .flatMap(id -> sources.named(standard.library() + ":" + id).stream())
                .map(factor -> new Proposal(factor, Quality.SAME, TEXT.get("why.default", standard.designation())));
        return Stream.concat(places, usual).toList();
    }

    /** A database may have thousands for one subject. The first few sound and doubtful ones are enough to choose from. */
    private static Stream<Factor> candidates(List<Factor> ranked, Sources sources, Predicate<Factor> fits) {
        return Stream.of(0, 1)
                .flatMap(doubt -> ranked.stream()
                        .filter(factor -> sources.doubt(factor) == doubt)
                        .filter(fits)
                        .limit(4 * MOST));
    }

    private List<Proposal> proposals(Reading reading, Wanted wanted, Function<String, Stream<Factor>> factorsFor) {
        Subject subject = reading.subject();
        List<Message> caveats = new ArrayList<>();
        if (reading.worked()) {
            caveats.add(TEXT.get("why.part", wanted.name(), TEXT.get("gap." + subject.making())));
        }
        if (!reading.others().isEmpty()) {
            caveats.add(TEXT.get(
                    "why.others", reading.others().stream().map(Subject::name).toList()));
        }
        if (subject.kind() == Subject.Kind.ROUTE && subject.id().matches("recycling|incineration|landfill")) {
            caveats.add(TEXT.get("why.mixed-waste", wanted.name()));
        }
        Quality quality = caveats.isEmpty() ? Quality.SAME : Quality.PROXY;
        reading.assumed().ifPresent(usual -> caveats.add(TEXT.get("why.assumed", usual.name())));
        List<Proposal> proposals = new ArrayList<>();
        Message same =
                sentences(TEXT.get(quality == Quality.SAME ? "why.same" : "why.material", subject.name()), caveats);
        factorsFor.apply(subject.id()).forEach(factor -> proposals.add(new Proposal(factor, quality, same)));
        for (String proxy : subject.proxies()) {
            Message why = sentences(
                    TEXT.get(
                            "why.proxy",
                            thesaurus.subject(proxy).name(),
                            subject.name(),
                            TEXT.get("gap." + subject.gap())),
                    caveats);
            factorsFor.apply(proxy).forEach(factor -> proposals.add(new Proposal(factor, Quality.PROXY, why)));
        }
        return proposals;
    }

    private static Proposal withDensity(Proposal proposal, Density density) {
        return new Proposal(
                proposal.factor(),
                proposal.quality(),
                sentences(proposal.why(), List.of(TEXT.get("why.density", density.kgPerCubicMetre()))));
    }

    private static Message sentences(Message first, List<Message> more) {
        return more.stream().reduce(first, (before, after) -> TEXT.get("sentences", before, after));
    }

    /** One standard often quotes another's figure. */
    private static boolean isRepeat(Factor earlier, Factor later) {
        return earlier.equals(later)
                || Sources.valueAs(later, earlier).stream()
                        .anyMatch(value -> Math.abs(value - earlier.value()) <= 1e-9 * Math.abs(value));
    }
}
