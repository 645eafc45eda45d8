package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;
import static org.heartwood.io.jsonld.internal.Entities.all;
import static org.heartwood.io.jsonld.internal.Entities.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.library.ClimateIndicator;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Stage;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignModel.StatedResult;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.Provider;

/** What stored results are to a model: the provider of a line, or a figure to compare ours with. */
final class ModelResults {
    private static final Set<ClimateIndicator> FOOTPRINTS =
            Set.of(ClimateIndicator.TOTAL, ClimateIndicator.FOSSIL, ClimateIndicator.WITHOUT_UPTAKE);

    private ModelResults() {}

    /** A result as a process that has its whole supply chain in its emissions. */
    static ForeignProcess provider(Entities entities, JsonNode result, String file) throws InputException {
        List<Notice> notices = new ArrayList<>();
        DataSet stored = new ResultReader(entities, result, file, notices::add).result();
        Place place = ModelProcess.place(file, stored.name().en());
        notices.add(new Notice(Notice.Kind.ASSUMED, "jsonld.result", place, TEXT.get("result.process")));
        for (DataSet.Remark remark : stored.remarks()) {
            if (remark.doubt() == Doubt.MISSING_FILE) {
                throw new InputException(TEXT.get("result.no-flow", remark.subject()));
            }
            notices.add(new Notice(
                    Notice.Kind.SKIPPED,
                    "jsonld.result-doubt",
                    place,
                    remark.subject().isEmpty()
                            ? remark.doubt().label()
                            : TEXT.get(
                                    "result.doubt",
                                    remark.subject(),
                                    remark.doubt().label())));
        }
        List<ForeignExchange> lines = new ArrayList<>();
        for (DataSet.Release release : stored.releases()) {
            var flow = new ForeignFlow(
                    release.flow().id(),
                    release.name(),
                    release.unit(),
                    release.kilogramsPerUnit(),
                    release.compartment(),
                    release.cas());
            Kind kind = release.taken() ? Kind.RESOURCE : Kind.EMISSION;
            lines.add(new ForeignExchange(
                    "#" + lines.size(), kind, flow, Amount.of(release.amount()), Provider.UNSTATED, place));
        }
        return new ForeignProcess(
                stored.id(),
                stored.name().en(),
                entities.category(result),
                stored.region(),
                stored.year(),
                Stage.PRODUCTION,
                stored.outputs().stream().map(output -> product(output, place)).toList(),
                lines,
                List.of(),
                Sharing.Method.UNSTATED,
                Documentation.of(entities, result),
                notices,
                place);
    }

    private static ForeignProcess.Product product(DataSet.Output output, Place place) {
        var flow = new ForeignFlow(
                output.flow().id(), output.flow().name().en(), output.flow().unit());
        Kind kind = output.treated() ? Kind.TREATMENT : Kind.PRODUCT;
        return new ForeignProcess.Product(
                new ForeignExchange("#", kind, flow, Amount.of(output.amount()), Provider.UNSTATED, place));
    }

    /** The figures of a result of that process, for so much of its first product. Version 1 keeps an inventory in the system itself. */
    static List<StatedResult> figures(Entities entities, JsonNode result, String file, String process, double amount) {
        Place place = ModelProcess.place(file, Entities.name(result, "").en());
        List<StatedResult> figures = new ArrayList<>();
        for (JsonNode impact : result.path("impactResults")) {
            ClimateResult.Indicator stated = ClimateResult.indicator(entities, impact);
            boolean climate = ClimateIndicator.named(stated.name())
                            .filter(FOOTPRINTS::contains)
                            .isPresent()
                    && stated.kilograms() == stated.amount();
            figures.add(new StatedResult(
                    process, amount, "", stated.name(), stated.amount(), stated.unit(), climate, place));
        }
        Map<DataSet.Flow, Double> net = new LinkedHashMap<>();
        flows(entities, result)
                .filter(Exchange::isElementary)
                .forEach(flow -> net.merge(
                        flow.flow(), flow.kind() == Kind.RESOURCE ? -flow.amount() : flow.amount(), Double::sum));
        net.forEach((flow, value) -> figures.add(
                new StatedResult(process, amount, flow.id(), flow.name().en(), value, flow.unit(), false, place)));
        return figures;
    }

    static Stream<Exchange> flows(Entities entities, JsonNode result) {
        return all(result.path(result.has("inventory") ? "inventory" : "flowResults"))
                .flatMap(stated -> Exchange.of(entities, stated, number(stated.path("amount"))).stream());
    }
}
