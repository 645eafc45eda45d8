package org.heartwood.foreign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.Spread;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.ForeignExchange.Kind;

/** Makes a library's data set of a process, with its formulas evaluated. */
public final class DataSets {
    private final ForeignProcess process;
    private final ParameterScope scope;
    private final Function<ForeignExchange, String> providers;
    private final UnaryOperator<DataSet.Flow> listed;

    private DataSets(
            ForeignProcess process,
            ParameterScope global,
            Function<ForeignExchange, String> providers,
            UnaryOperator<DataSet.Flow> listed) {
        this.process = process;
        scope = global.within(process);
        this.providers = providers;
        this.listed = listed;
    }

    /** With the providers that its lines name. */
    public static DataSet of(ForeignProcess process, ParameterScope global) {
        return of(
                process,
                global,
                line -> line.provider() instanceof Provider.InModel named ? named.process() : "",
                flow -> flow);
    }

    /**
     * @param providers the id of each line's, or ""
     * @param listed how the library is to list a product or a waste
     */
    public static DataSet of(
            ForeignProcess process,
            ParameterScope global,
            Function<ForeignExchange, String> providers,
            UnaryOperator<DataSet.Flow> listed) {
        return new DataSets(process, global, providers, listed).dataSet();
    }

    /** The amounts, shares and parameters of a process whose formulas have no value, so that their stored values count. */
    public static List<Amount> failedFormulas(ForeignProcess process, ParameterScope global) {
        return failed(process, global.within(process));
    }

    private static List<Amount> failed(ForeignProcess process, ParameterScope scope) {
        return Stream.of(
                        process.parameters().stream().map(ForeignParameter::amount),
                        process.products().stream()
                                .flatMap(product ->
                                        Stream.of(product.exchange().amount(), product.physical(), product.economic())),
                        process.lines().stream().map(ForeignExchange::amount))
                .flatMap(amounts -> amounts)
                .filter(amount -> !amount.formula().isEmpty()
                        && scope.settled(amount).formula().isEmpty())
                .toList();
    }

    private DataSet dataSet() {
        Map<String, DataSet.Part> causal = new LinkedHashMap<>();
        for (ForeignProcess.Product product : process.products()) {
            if (!product.causal().isEmpty()) {
                causal.put(product.exchange().flow().id(), part(line -> scope.value(product.causalShare(line))));
            }
        }
        DataSet.Part whole = part(line -> 1);
        return new DataSet(
                process.id(),
                named(process.name()),
                process.location(),
                process.year(),
                process.products().stream().map(this::output).toList(),
                whole.inputs(),
                whole.releases(),
                failed(process, scope).stream()
                        .map(amount -> new DataSet.Remark(Doubt.FORMULA, amount.formula()))
                        .toList(),
                new Sharing(process.allocation(), process.hasCausalShares() ? causal : Map.of()),
                false);
    }

    private DataSet.Output output(ForeignProcess.Product product) {
        ForeignExchange exchange = product.exchange();
        double amount = amount(exchange);
        return new DataSet.Output(
                flow(exchange),
                amount,
                exchange.kind() == Kind.TREATMENT,
                amount * kilogramsPerUnit(exchange),
                scope.value(product.physical()),
                scope.value(product.economic()));
    }

    private DataSet.Part part(ToDoubleFunction<ForeignExchange> share) {
        List<DataSet.Input> inputs = new ArrayList<>();
        List<DataSet.Release> releases = new ArrayList<>();
        for (ForeignExchange line : process.lines()) {
            double amount = share.applyAsDouble(line) * amount(line);
            ForeignFlow flow = line.flow();
            if (line.kind().isElementary()) {
                releases.add(new DataSet.Release(
                        new ElementaryFlow(flow.id(), named(flow.name()), flow.cas(), flow.compartment(), unit(line)),
                        amount,
                        line.kind() == Kind.RESOURCE,
                        kilogramsPerUnit(line),
                        line.location(),
                        spread(line)));
            } else {
                inputs.add(new DataSet.Input(
                        flow(line),
                        line.kind().isAvoided() ? -amount : amount,
                        line.kind().isWaste(),
                        providers.apply(line),
                        spread(line)));
            }
        }
        return new DataSet.Part(inputs, releases, List.of());
    }

    /** Without the means to convert it, an amount stays in the unit that it names. */
    private double amount(ForeignExchange exchange) {
        double size = exchange.inReferenceUnit();
        return scope.value(exchange.amount()) * (Double.isNaN(size) ? 1 : size);
    }

    private static String unit(ForeignExchange exchange) {
        return Double.isNaN(exchange.inReferenceUnit())
                ? exchange.unit()
                : exchange.flow().unit();
    }

    private static double kilogramsPerUnit(ForeignExchange exchange) {
        return Double.isNaN(exchange.inReferenceUnit())
                ? Double.NaN
                : exchange.flow().kilogramsPerUnit();
    }

    private DataSet.Flow flow(ForeignExchange exchange) {
        return listed.apply(
                new DataSet.Flow(exchange.flow().id(), named(exchange.flow().name()), unit(exchange)));
    }

    private Spread spread(ForeignExchange line) {
        Uncertainty stated = line.amount().uncertainty();
        double amount = stated instanceof Uncertainty.None ? 0 : scope.value(line.amount());
        if (stated instanceof Uncertainty.Lognormal lognormal) {
            double sigma = Math.log(lognormal.gsd());
            return Spread.lognormal(
                    amount, lognormal.aboutMean() ? amount * Math.exp(-sigma * sigma / 2) : amount, sigma);
        }
        if (stated instanceof Uncertainty.Normal normal) {
            return Spread.normal(amount, amount, normal.sd());
        }
        if (stated instanceof Uncertainty.Triangular range) {
            return Spread.triangular(amount, range.min(), amount, range.max());
        }
        return stated instanceof Uncertainty.Uniform range
                ? Spread.uniform(amount, range.min(), range.max())
                : Spread.NONE;
    }

    private static Message.Bilingual named(String name) {
        return new Message.Bilingual(name, name);
    }
}
