package org.heartwood.method;

import static org.heartwood.method.MethodMessages.TEXT;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.compartment.Compartment;
import org.heartwood.core.compartment.Compartment.Medium;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.impact.CharacterisationFactor;
import org.heartwood.core.impact.CharacterisationFactor.Direction;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowFactors;
import org.heartwood.core.impact.FlowList;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.impact.Weighting;
import org.heartwood.core.text.Message;

/** A method's tables, with the mappings and the accepted matches that lead to its flows. */
final class TableMethod implements ImpactMethod {
    private final MethodTables tables;
    private final List<Mapping> mappings;
    private final Optional<Mapping> accepted;
    private final Lazy<GasFactors> gases;
    private final Lazy<String> fingerprint = new Lazy<>(this::hash);

    /** A flow of the method's list, and how many of its units one unit of the flow asked for is. */
    record Share(ElementaryFlow listed, double ratio) {}

    TableMethod(MethodTables tables, List<Mapping> mappings, Optional<Mapping> accepted) {
        this.tables = tables;
        this.mappings = mappings;
        this.accepted = accepted;
        gases = new Lazy<>(() -> new GasFactors(indicators(), tables.rows.get(), tables.flows.index.get()));
    }

    @Override
    public String id() {
        return tables.id;
    }

    @Override
    public String version() {
        return tables.about.sound().map(MethodTables.About::version).orElse("");
    }

    @Override
    public Message name() {
        return tables.about.sound().map(MethodTables.About::name).orElse(Message.of(id()));
    }

    @Override
    public Message credit() {
        return tables.about.sound().map(MethodTables.About::credit).orElse(Message.of(""));
    }

    @Override
    public List<Indicator> indicators() {
        return tables.head.sound().map(MethodTables.Head::indicators).orElse(List.of());
    }

    @Override
    public String sourceId(Indicator indicator) {
        int place = indicators().indexOf(indicator);
        return place < 0 ? "" : tables.head.sound().orElseThrow().ids().get(place);
    }

    @Override
    public List<Weighting> weightings() {
        return tables.head.sound().map(MethodTables.Head::weightings).orElse(List.of());
    }

    @Override
    public FlowList flows() {
        return tables.flows;
    }

    @Override
    public Optional<FlowFactors> factors(ElementaryFlow flow, String location, Matching matching) {
        Optional<ElementaryFlow> same = tables.flows.byId(flow.id());
        if (same.isPresent()) {
            return characterise(List.of(share(flow, same.get())), location, FlowFactors.Match.ID, "");
        }
        if (matching == Matching.IDS) {
            return Optional.empty();
        }
        for (Mapping mapping : mappings) {
            Optional<FlowFactors> mapped =
                    characterise(follow(mapping, flow), location, FlowFactors.Match.MAPPING, mapping.id());
            if (mapped.isPresent()) {
                return mapped;
            }
        }
        return accepted.flatMap(
                        matches -> characterise(follow(matches, flow), location, FlowFactors.Match.ACCEPTED, ""))
                .or(() -> characterise(namesake(flow), location, FlowFactors.Match.NAME, ""));
    }

    private static Share share(ElementaryFlow flow, ElementaryFlow listed) {
        return new Share(listed, FlowUnits.ratio(flow.unit(), listed.unit(), listed));
    }

    /** None unless the list has all the targets. */
    private List<Share> follow(Mapping mapping, ElementaryFlow flow) {
        List<Mapping.Link> links = mapping.from(flow);
        List<Share> shares = links.stream()
                .flatMap(link -> tables.flows.byId(link.target()).stream()
                        .map(listed -> new Share(listed, link.ratio(flow, listed) * (isTurned(flow, listed) ? -1 : 1))))
                .toList();
        return shares.size() == links.size() ? shares : List.of();
    }

    /** Land that is transformed to a use is an input in ecoinvent and SimaPro, but an output in ILCD. */
    private static boolean isTurned(ElementaryFlow flow, ElementaryFlow listed) {
        return Stream.of(flow, listed)
                        .allMatch(each -> Compartment.of(each.compartment()).medium() == Medium.RESOURCE)
                && flow.isResource() != listed.isResource();
    }

    /** The name is all that a flow without an id can be known by. */
    private List<Share> namesake(ElementaryFlow flow) {
        if (!flow.id().isEmpty() || flow.compartment().isBlank()) {
            return List.of();
        }
        List<ElementaryFlow> found = tables.flows.find(flow.name().en(), flow.compartment());
        return found.size() == 1 ? List.of(share(flow, found.get(0))) : List.of();
    }

    private Optional<FlowFactors> characterise(
            List<Share> shares, String location, FlowFactors.Match match, String mapping) {
        Optional<MethodTables.Rows> all = tables.rows.sound();
        if (shares.isEmpty() || all.isEmpty()) {
            return Optional.empty();
        }
        List<CharacterisationFactor> factors = none(indicators().size());
        for (Share share : shares) {
            List<MethodTables.Row> rows = all.get().of(share.listed);
            Collection<MethodTables.Row> chosen = inRegion(rows, location);
            // With factors for other regions only, or in a unit that does not convert, the impact is unknown and not
            // zero.
            if (!rows.isEmpty() && (chosen.isEmpty() || Double.isNaN(share.ratio))) {
                return Optional.empty();
            }
            chosen.forEach(row -> add(factors, row, share));
        }
        Share first = shares.get(0);
        return Optional.of(new FlowFactors(
                first.listed, match, mapping, Double.isNaN(first.ratio) ? 1 : Math.abs(first.ratio), factors));
    }

    static List<CharacterisationFactor> none(int indicators) {
        return new ArrayList<>(Collections.nCopies(indicators, CharacterisationFactor.NONE));
    }

    /** For each indicator the location's own row, else the default, else the world's. They are never added. */
    static Collection<MethodTables.Row> inRegion(List<MethodTables.Row> rows, String location) {
        Map<Integer, MethodTables.Row> chosen = new HashMap<>();
        for (String wanted : List.of(location.strip(), "", "GLO")) {
            rows.stream()
                    .filter(row -> row.location().equalsIgnoreCase(wanted))
                    .forEach(row -> chosen.putIfAbsent(row.indicator(), row));
        }
        return chosen.values();
    }

    static void add(List<CharacterisationFactor> factors, MethodTables.Row row, Share share) {
        boolean stated =
                row.direction() == Direction.NONE ? share.listed.isResource() : row.direction() == Direction.INPUT;
        double value = (stated ? -row.value() : row.value()) * share.ratio;
        factors.set(
                row.indicator(),
                new CharacterisationFactor(
                        factors.get(row.indicator()).value() + value,
                        stated == share.ratio >= 0 ? Direction.INPUT : Direction.OUTPUT,
                        row.location()));
    }

    @Override
    public Optional<FlowFactors> gas(String gas) {
        return gases.sound().flatMap(known -> known.of(gas));
    }

    @Override
    public List<ElementaryFlow> proposals(ElementaryFlow flow) {
        return tables.flows.byId(flow.id()).isPresent()
                        || factors(flow, "", Matching.ALL).isPresent()
                ? List.of()
                : tables.flows.index.sound().map(index -> index.like(flow)).orElse(List.of());
    }

    @Override
    public String fingerprint() {
        return fingerprint.sound().orElse("damaged");
    }

    private String hash() throws InputException {
        var parts = new StringBuilder(tables.hash.get());
        for (Mapping mapping : mappings) {
            parts.append(mapping.hash.get());
        }
        if (accepted.isPresent()) {
            parts.append('+').append(accepted.get().hash.get());
        }
        return Sha256.of(parts.toString().getBytes(StandardCharsets.UTF_8)).substring(0, 24);
    }

    @Override
    public Optional<Message> problem() {
        Function<Message, Message> advice = reason -> TEXT.get("method.damaged", id(), reason);
        try {
            tables.head.get();
            if (tables.rows.get().ofFlows().isEmpty()) {
                return Optional.of(TEXT.get("method.weights-only", id()));
            }
            for (Mapping mapping : mappings) {
                advice = reason -> TEXT.get("mapping.damaged", mapping.id(), reason);
                mapping.links.get();
            }
            advice = reason -> TEXT.get("accepted.damaged", id(), reason);
            if (accepted.isPresent()) {
                accepted.get().links.get();
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(advice.apply(e.text()));
        }
    }
}
