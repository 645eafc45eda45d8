package org.heartwood.io.jsonld.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Writes the flows of a model, and says which of them an exchange has, in which unit. */
final class FlowWriter {
    /** The field of a flow's {@code otherProperties} that holds the GWP which a study gave it. */
    static final String GWP = "heartwood:gwp";

    private static final Pattern ID = Pattern.compile("[\\w-]{1,36}");

    /**
     * Units of openLCA's reference data, by their ids there. It finds a unit by its id alone, and takes the reference unit if it
     * finds none, so that grams would be kilograms. Any other unit is therefore converted.
     */
    private static final Map<String, Unit> UNITS = Map.of(
            "b872a063-0500-42b7-9e5d-441642d84417", unit("mg"),
            "e1317ffc-7f83-4a85-bc65-4fb229a25cf8", unit("g"),
            "83192ffa-5990-490b-a23a-b45ca072db6f", unit("t"),
            "b80a512e-e402-4363-8ad0-7d02dcf4a459", unit("l"),
            "f4119718-2d50-47fe-9154-cab6fd2d30eb", unit("kJ"),
            "01e58eb9-0aba-4c76-ba0c-03f6f3be1353", unit("GJ"),
            "57c492e7-d94b-4fcc-98df-cdc4163b754c", unit("TJ"),
            "86ad2244-1f0e-4912-af53-7865283103e4", unit("kWh"),
            "92e3bd49-8ed5-4885-9db6-fc88c7afcfcb", unit("MWh"));

    private final Document document;
    private final String category;
    private final Map<ForeignFlow, Document.Flow> written = new HashMap<>();

    /** @param category that of products and wastes */
    FlowWriter(Document document, String category) {
        this.document = document;
        this.category = category;
        // An import adds no unit to a group that is there, so the groups must serve any later export too.
        new TreeMap<>(UNITS).forEach(document::addUnit);
    }

    private static Unit unit(String symbol) {
        Unit known = Unit.parse(symbol).orElseThrow();
        return new Unit(symbol, known.dimension(), known.size());
    }

    /** An elementary flow keeps the id of its list, so that other methods know it. */
    Document.Flow flow(ForeignFlow flow, Kind kind) {
        return written.computeIfAbsent(
                flow,
                first -> kind.isElementary()
                        ? elementary(flow)
                        : product(document.entity("flows", "Flow", flow.id(), flow.name()), flow, kind));
    }

    /** Gives a product of another database its own id, by which that database's providers are found. Call it before {@link #in}. */
    void keepId(ForeignFlow flow, Kind kind) {
        if (ID.matcher(flow.id()).matches()) {
            written.computeIfAbsent(
                    flow, first -> product(document.withId("flows", "Flow", flow.id(), flow.name()), flow, kind));
        }
    }

    private Document.Flow elementary(ForeignFlow flow) {
        String id = ID.matcher(flow.id()).matches() ? flow.id() : Document.uuid(flow.toString());
        Document.Flow made =
                document.flow(document.withId("flows", "Flow", id, flow.name()), flow.unit(), "ELEMENTARY_FLOW");
        boolean rooted = flow.compartment().isEmpty() || flow.compartment().startsWith("Elementary flows");
        Document.describe(made.entity(), "category", (rooted ? "" : "Elementary flows/") + flow.compartment());
        Document.describe(made.entity(), "cas", flow.cas());
        if (!Double.isNaN(flow.gwp())) {
            made.entity().putObject("otherProperties").put(GWP, flow.gwp());
        }
        return made;
    }

    private Document.Flow product(ObjectNode entity, ForeignFlow flow, Kind kind) {
        Document.Flow made = document.flow(entity, flow.unit(), kind.isWaste() ? "WASTE_FLOW" : "PRODUCT_FLOW");
        made.entity().put("category", category);
        if (flow.kilogramsPerUnit() > 0 && !flow.unit().equals(Unit.KG.symbol())) {
            document.addMass(made, flow.kilogramsPerUnit());
        }
        return made;
    }

    /**
     * The flow in a unit of that size, if the unit can be written. Otherwise it is in its reference unit. Its own size is what
     * an amount must be multiplied by.
     */
    Document.Flow in(ForeignFlow flow, Kind kind, double size) {
        Document.Flow made = flow(flow, kind);
        Optional<Dimension> dimension = Unit.parse(flow.unit()).map(Unit::dimension);
        return UNITS.entrySet().stream()
                .filter(unit -> unit.getValue().size() == size
                        && dimension.filter(unit.getValue()::is).isPresent())
                .findFirst()
                .map(unit -> new Document.Flow(
                        made.entity(),
                        made.property(),
                        Document.reference(
                                "Unit", unit.getKey(), unit.getValue().symbol()),
                        1))
                .orElse(new Document.Flow(made.entity(), made.property(), made.unit(), size));
    }
}
