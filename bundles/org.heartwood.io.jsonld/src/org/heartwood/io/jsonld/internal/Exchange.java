package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.flag;
import static org.heartwood.io.jsonld.internal.Entities.id;
import static org.heartwood.io.jsonld.internal.Entities.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.heartwood.core.impact.Spread;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.foreign.ForeignExchange.Kind;

/**
 * An amount of a flow in the flow's reference unit: an exchange of a process, a flow of a result, or an EPD's product.
 *
 * @param stated the object that states it
 */
record Exchange(JsonNode stated, Measure measure, double amount) {
    /** Empty if the archive does not say what kind of flow it is. {@code amount} is in the unit that is stated. */
    static Optional<Exchange> of(Entities entities, JsonNode stated, double amount) {
        return Measure.of(entities, stated).map(measure -> new Exchange(stated, measure, amount * measure.size()));
    }

    /** The doubt about an amount for which {@link #of} is empty. */
    static DataSet.Remark missing(JsonNode stated) {
        JsonNode flow = stated.path("flow");
        return new DataSet.Remark(Doubt.MISSING_FILE, (flow.path("name").asText() + " " + id(flow)).strip());
    }

    DataSet.Flow flow() {
        return measure.flow();
    }

    String name() {
        return flow().name().en();
    }

    boolean isElementary() {
        return measure.type().equals("ELEMENTARY_FLOW");
    }

    /** Whether it is a product that is made or a waste that is treated, and so takes a share. */
    boolean isFunction() {
        return !isElementary() && !isAvoided() && isInput() == isWaste();
    }

    boolean isReference() {
        return Stream.of("quantitativeReference", "isQuantitativeReference", "isRefFlow")
                .anyMatch(field -> stated.path(field).asBoolean());
    }

    String provider() {
        return id(stated.path("defaultProvider"));
    }

    Kind kind() {
        if (isElementary()) {
            return isInput() ? Kind.RESOURCE : Kind.EMISSION;
        }
        if (isAvoided()) {
            return isWaste() ? Kind.AVOIDED_WASTE : Kind.AVOIDED_PRODUCT;
        }
        if (isWaste()) {
            return isInput() ? Kind.TREATMENT : Kind.WASTE;
        }
        return isInput() ? Kind.INPUT : Kind.PRODUCT;
    }

    private boolean isInput() {
        return flag(stated, "input", "isInput");
    }

    private boolean isWaste() {
        return measure.type().equals("WASTE_FLOW");
    }

    private boolean isAvoided() {
        return flag(stated, "avoidedProduct", "isAvoidedProduct");
    }

    DataSet.Output output(double physical, double economic) {
        return new DataSet.Output(flow(), amount, isWaste(), amount * measure.kilogramsPerUnit(), physical, economic);
    }

    DataSet.Input input(double share) {
        return new DataSet.Input(flow(), share * (isAvoided() ? -amount : amount), isWaste(), provider(), spread());
    }

    DataSet.Release release(Entities entities, double share) {
        return new DataSet.Release(
                measure.elementary(),
                share * amount,
                isInput(),
                measure.kilogramsPerUnit(),
                stated.has("location") ? entities.region(stated) : "",
                spread());
    }

    /** A distribution is in the unit that the exchange names, and belongs to the amount that is stored beside it. */
    private Spread spread() {
        JsonNode uncertainty = stated.path("uncertainty");
        ToDoubleFunction<String> of = field -> number(uncertainty.path(field));
        double stored = number(stated.path("amount"));
        return switch (uncertainty.path("distributionType").asText()) {
            case "", "NONE" -> Spread.NONE;
            case "LOG_NORMAL_DISTRIBUTION" ->
                Spread.lognormal(stored, of.applyAsDouble("geomMean"), Math.log(of.applyAsDouble("geomSd")));
            case "NORMAL_DISTRIBUTION" -> Spread.normal(stored, of.applyAsDouble("mean"), of.applyAsDouble("sd"));
            case "TRIANGLE_DISTRIBUTION" ->
                Spread.triangular(
                        stored, of.applyAsDouble("minimum"), of.applyAsDouble("mode"), of.applyAsDouble("maximum"));
            case "UNIFORM_DISTRIBUTION" ->
                Spread.uniform(stored, of.applyAsDouble("minimum"), of.applyAsDouble("maximum"));
            default -> Spread.UNUSABLE;
        };
    }
}
