package org.heartwood.conversion.export;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.Catalog;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowFactors;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.internal.formula.ElementaryLine;
import org.heartwood.core.internal.lookup.GwpSet;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.quantity.Unit;

/** The flows of a study that is being written out, and the weight of each elementary one in its footprint. */
final class StudyFlows {
    private static final String AIR = "Emission to air/unspecified";

    /** ecoinvent's flows to air, so that other methods know the commonest gases. */
    private static final Map<GasFlow, ForeignFlow> LISTED = Map.of(
            GasFlow.CO2,
            toAir("349b29d1-3e58-4c66-98b9-9d1a076efd2e", "Carbon dioxide, fossil", "124-38-9"),
            GasFlow.BIOGENIC_CO2,
            toAir("eba59fd6-f37e-41dc-9ca3-c7ea22d602c7", "Carbon dioxide, non-fossil", "124-38-9"),
            new GasFlow("ch4", false),
            toAir("0795345f-c7ae-410c-ad25-1845784c75f5", "Methane, fossil", "74-82-8"),
            GasFlow.BIOGENIC_CH4,
            toAir("da1157e2-7593-4dfd-80dd-a3449b37a4d8", "Methane, non-fossil", "74-82-8"),
            new GasFlow("n2o", false),
            toAir("20185046-64bb-4c09-a8e7-e8a9e144ca98", "Dinitrogen monoxide", "10024-97-2"));

    private static final ForeignFlow FROM_LAND =
            toAir("e4e9febc-07c1-403d-8d3a-6707bb4d96e6", "Carbon dioxide, from soil or biomass stock", "124-38-9");

    private static final ForeignFlow EQUIVALENT = toAir("", "Greenhouse gases, as CO2 equivalent", "");

    private final Map<ForeignFlow, Double> weights = new LinkedHashMap<>();
    private final Map<String, ForeignFlow> byId = new HashMap<>();

    /** The dimension of each imported product's id, and whether it is a waste. */
    private final Map<String, List<Object>> openKinds = new HashMap<>();

    private final GwpSet own;
    private final GwpSet usual;

    /** The study's own first. */
    private final List<ImpactMethod> methods;

    StudyFlows(Catalog catalog, Result result) {
        own = GwpSet.of(catalog, result.standard(), result.inventory().pins());
        usual = GwpSet.usual(catalog);
        String chosen = result.inventory().study().get(Field.IMPACT_METHOD);
        methods = catalog.methods().stream()
                .sorted(Comparator.comparing(method -> !method.id().equals(chosen)))
                .toList();
    }

    private static ForeignFlow toAir(String id, String name, String cas) {
        return new ForeignFlow(id, name, Unit.KG.symbol(), 1, AIR, cas);
    }

    /** In kg CO2e per reference unit. */
    Map<ForeignFlow, Double> weights() {
        return weights;
    }

    static ForeignFlow product(String id, String name, Unit unit, double kilogramsPerUnit) {
        return new ForeignFlow(id, name, unit.dimension().baseUnit().symbol(), kilogramsPerUnit, "", "");
    }

    /** That of a line with no factor. An imported line keeps its flow's id, unless it is in another kind of unit than that id stands for. */
    ForeignFlow open(Entry line, Unit unit, boolean waste) {
        List<Object> kind = List.of(unit.dimension(), waste);
        return OpenLine.of(line)
                .filter(meant -> !meant.flow().isEmpty()
                        && Unit.parse(meant.unit())
                                .filter(stated -> stated.is(unit.dimension()))
                                .isPresent()
                        && openKinds
                                .computeIfAbsent(meant.flow(), first -> kind)
                                .equals(kind))
                .map(meant -> product(meant.flow(), meant.product(), unit, Double.NaN))
                .orElse(product("open " + line.name() + unit.dimension() + waste, line.name(), unit, Double.NaN));
    }

    ForeignFlow equivalent() {
        return weighed(EQUIVALENT, 1);
    }

    /** The study's GWP of a gas in a library's factor. */
    double gwp(GasFlow gas) {
        return own.weight(gas.id() + (gas.biogenic() ? Gas.BIOGENIC : "")).orElse(0);
    }

    ForeignFlow gas(GasFlow gas, double gwp) {
        return gas(LISTED.getOrDefault(gas, toAir("", name(gas), "")), gas, gwp);
    }

    private static String name(GasFlow gas) {
        return GasNames.named(gas.id()).map(Gas::key).orElse(gas.formula());
    }

    /** A line that names its flow keeps it, and one of land-use change stays apart from the fossil gas. */
    ForeignFlow gas(Entry line, GasFlow gas, double gwp) {
        boolean misleading = gas.equals(GasFlow.BIOGENIC_CO2) && GasOrigin.of(line.name()) != GasOrigin.BIOGENIC;
        boolean named = GasOrigin.isLandUse(line.name());
        boolean landUse = !gas.biogenic() && (named || GasOrigin.isLandUse(line.get(Field.FACTOR)));
        if (ElementaryLine.is(line) && !misleading && (named || !landUse)) {
            return gas(typed(line, Unit.KG.symbol()), gas, gwp);
        }
        if (landUse) {
            return gas(gas.equals(GasFlow.CO2) ? FROM_LAND : toAir("", name(gas) + ", land use change", ""), gas, gwp);
        }
        return gas(gas, gwp);
    }

    /** CO2 that the land takes up. */
    ForeignFlow removal(Entry line) {
        return weighed(typed(line, Unit.KG.symbol()), -1);
    }

    /** A flow states its GWP if its name would lead a reader to another. */
    private ForeignFlow gas(ForeignFlow flow, GasFlow gas, double gwp) {
        boolean plain =
                gas.equals(GasFlow.BIOGENIC_CO2) || usual.weight(flow.name()).orElse(Double.NaN) == gwp;
        return weighed(with(flow, flow.id(), plain ? Double.NaN : gwp), gwp);
    }

    /** That of a line which is no part of a footprint. */
    ForeignFlow other(Entry line) {
        String unit = line.get(Field.UNIT);
        return weighed(
                typed(
                        line,
                        Unit.parse(unit)
                                .map(known -> known.dimension().baseUnit().symbol())
                                .orElse(unit)),
                0);
    }

    /** Other tools match flows by id alone, so one that is only named takes that of its namesake in a method's list. */
    private ForeignFlow typed(Entry line, String unit) {
        ElementaryFlow flow = ElementaryLine.of(line).flow();
        String id = !flow.id().isEmpty()
                ? flow.id()
                : methods.stream()
                        .flatMap(method -> method.factors(flow, "", Matching.ALL).stream())
                        .filter(found -> found.match() == FlowFactors.Match.NAME
                                && GasOrigin.isLandUse(found.listed().name().en()) == GasOrigin.isLandUse(line.name())
                                && FlowUnits.ratio(unit, found.listed().unit()) == 1)
                        .map(found -> found.listed().id())
                        .findFirst()
                        .orElse("");
        return new ForeignFlow(id, line.name(), unit, Double.NaN, flow.compartment(), "");
    }

    /** An id stands for one unit, weight and origin of carbon, so a flow that differs from the first of its id goes without. */
    private ForeignFlow weighed(ForeignFlow flow, double weight) {
        ForeignFlow first = flow.id().isEmpty() ? flow : byId.computeIfAbsent(flow.id(), id -> flow);
        boolean same = first.unit().equals(flow.unit())
                && weights.getOrDefault(first, weight) == weight
                && origin(first).equals(origin(flow));
        ForeignFlow taken = same ? first : with(flow, "", flow.gwp());
        weights.put(taken, weight);
        return taken;
    }

    /** What a footprint's table of origins tells flows apart by. */
    private static List<Boolean> origin(ForeignFlow flow) {
        String name = flow.name();
        return List.of(GasOrigin.of(name) == GasOrigin.BIOGENIC, GasOrigin.isLandUse(name), GasOrigin.isToStock(name));
    }

    private static ForeignFlow with(ForeignFlow flow, String id, double gwp) {
        return new ForeignFlow(
                id, flow.name(), flow.unit(), flow.kilogramsPerUnit(), flow.compartment(), flow.cas(), gwp);
    }
}
