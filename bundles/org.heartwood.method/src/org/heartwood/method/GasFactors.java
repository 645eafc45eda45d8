package org.heartwood.method;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.core.compartment.Compartment;
import org.heartwood.core.compartment.Compartment.Medium;
import org.heartwood.core.compartment.Compartment.Part;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.impact.CharacterisationFactor;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowFactors;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.text.Message;

/** A method's climate factors for the greenhouse gases that lines give by name. */
final class GasFactors {
    /** A gas to air, with its rows in the climate indicators. */
    private record Listed(ElementaryFlow flow, Collection<MethodTables.Row> rows) {
        GasOrigin origin() {
            return GasOrigin.of(flow.name().en());
        }
    }

    /** Hydrocarbons, which are a few per cent of some blends and which most methods give no GWP. */
    private static final Pattern NO_HALOGEN = Pattern.compile("C\\d+H\\d+|.*ane");

    private static final Compartment AIR = new Compartment(Medium.AIR, Part.UNSPECIFIED, false);
    private static final Map<Gas, Map<String, Double>> BLENDS = new HashMap<>();

    static {
        Table.readOwn(
                "blends.csv",
                row -> BLENDS.computeIfAbsent(new Gas(row.get(0)), blend -> new LinkedHashMap<>())
                        .put(row.get(1), row.number(2)));
    }

    private final List<Indicator> indicators;
    private final Map<Gas, List<Listed>> listed = new HashMap<>();
    private final Map<String, Optional<FlowFactors>> known = new ConcurrentHashMap<>();

    GasFactors(List<Indicator> indicators, MethodTables.Rows rows, SubstanceIndex index) {
        this.indicators = indicators;
        boolean[] climate = new boolean[indicators.size()];
        IntStream.range(0, climate.length)
                .forEach(i -> climate[i] = indicators.get(i).isClimate());
        Function<List<MethodTables.Row>, List<MethodTables.Row>> ofClimate =
                all -> all.stream().filter(row -> climate[row.indicator()]).toList();
        rows.ofGases()
                .forEach((name, own) ->
                        GasNames.named(name).ifPresent(gas -> learn(gas, toAir(gas), ofClimate.apply(own))));
        Set<String> warming = rows.ofFlows().entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(row -> climate[row.indicator()]))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        for (Substance substance : index.all) {
            int general = IntStream.range(0, substance.compartments().size())
                    .filter(place ->
                            index.kind(substance.compartments().get(place)).equals(AIR))
                    .findFirst()
                    .orElse(-1);
            if (warming.contains(substance.name().en().toLowerCase(Locale.ROOT))
                    || general >= 0
                            && warming.contains(substance.flows().apply(general).id())) {
                index.in(substance, "air")
                        .ifPresent(flow -> GasNames.byCas(flow.cas())
                                .or(() -> GasNames.named(flow.name().en()))
                                .ifPresent(gas -> learn(gas, flow, ofClimate.apply(rows.of(flow)))));
            }
        }
    }

    private static ElementaryFlow toAir(Gas gas) {
        return new ElementaryFlow("", new Message.Bilingual(gas.key(), gas.key()), "", "emission/air", "kg");
    }

    private void learn(Gas gas, ElementaryFlow flow, List<MethodTables.Row> rows) {
        if (!rows.isEmpty() && !GasOrigin.isLandUse(flow.name().en()) && FlowUnits.ratio("kg", flow.unit()) > 0) {
            listed.computeIfAbsent(gas, key -> new ArrayList<>()).add(new Listed(flow, TableMethod.inRegion(rows, "")));
        }
    }

    Optional<FlowFactors> of(String name) {
        return known.computeIfAbsent(
                name,
                unused -> GasNames.named(name).flatMap(gas -> {
                    List<CharacterisationFactor> factors = TableMethod.none(indicators.size());
                    Optional<Listed> own = choose(gas, GasOrigin.of(name) == GasOrigin.BIOGENIC);
                    own.ifPresent(found -> add(factors, found, 1));
                    return own.isPresent() || addBlend(factors, gas)
                            ? Optional.of(new FlowFactors(
                                    own.map(Listed::flow).orElse(toAir(gas)), FlowFactors.Match.GAS, "", 1, factors))
                            : Optional.empty();
                }));
    }

    /** A method that marks fossil CO2 and has no row for biogenic CO2 counts that as nothing. */
    private Optional<Listed> choose(Gas gas, boolean biogenic) {
        Function<GasOrigin, Optional<Listed>> first = origin -> listed.getOrDefault(gas, List.of()).stream()
                .filter(each -> each.origin() == origin)
                .findFirst();
        return first.apply(biogenic ? GasOrigin.BIOGENIC : GasOrigin.FOSSIL)
                .or(() -> biogenic
                                && gas.equals(Gas.CO2)
                                && first.apply(GasOrigin.FOSSIL).isPresent()
                        ? Optional.of(new Listed(toAir(gas), List.of()))
                        : first.apply(GasOrigin.UNSTATED));
    }

    /** By the mass of each component. False if it is no blend, or the method lacks one of its halocarbons. */
    private boolean addBlend(List<CharacterisationFactor> factors, Gas blend) {
        for (var part : BLENDS.getOrDefault(blend, Map.of()).entrySet()) {
            Optional<Listed> found = GasNames.named(part.getKey()).flatMap(gas -> choose(gas, false));
            if (found.isEmpty() && !NO_HALOGEN.matcher(part.getKey()).matches()) {
                return false;
            }
            found.ifPresent(component -> add(factors, component, part.getValue() / 100));
        }
        return BLENDS.containsKey(blend) && factors.stream().anyMatch(factor -> factor.value() != 0);
    }

    private static void add(List<CharacterisationFactor> factors, Listed gas, double kilograms) {
        var share = new TableMethod.Share(gas.flow, kilograms * FlowUnits.ratio("kg", gas.flow.unit()));
        gas.rows.forEach(row -> TableMethod.add(factors, row, share));
    }
}
