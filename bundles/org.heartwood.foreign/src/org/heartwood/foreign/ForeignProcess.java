package org.heartwood.foreign;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Stage;

/**
 * A unit process. A product stage or a waste scenario is one too, whose lines draw on what it is made of.
 *
 * @param id unique in the model. Names may repeat
 * @param category its folders from the outermost in, with slashes
 * @param year of its data, or 0
 * @param stage {@code PRODUCTION} unless the file says otherwise
 * @param products what it makes or treats, the reference first
 * @param lines all its other exchanges
 * @param parameters its own, which hide global ones of the same name
 * @param allocation the method that it names. Shares of several methods may be stated. A format with one kind
 *     of share, as SimaPro's percentages, gives them as physical
 * @param documentation texts by their headings in the file, in order. The heading "" is the description
 * @param notices what concerns this process alone. They are reported only if the process is imported
 */
public record ForeignProcess(
        String id,
        String name,
        String category,
        String location,
        int year,
        Stage stage,
        List<Product> products,
        List<ForeignExchange> lines,
        List<ForeignParameter> parameters,
        Sharing.Method allocation,
        Map<String, String> documentation,
        List<Notice> notices,
        Place place) {

    /** Whether a parameter could change any of its amounts or shares. */
    public boolean hasFormulas() {
        return Stream.concat(
                        lines.stream().map(ForeignExchange::amount),
                        products.stream()
                                .flatMap(product -> Stream.concat(
                                        Stream.of(product.exchange.amount(), product.physical, product.economic),
                                        product.causal.values().stream())))
                .anyMatch(amount -> !amount.formula().isEmpty());
    }

    /** Shares that are all zero are a form that was never filled in. */
    public boolean hasCausalShares() {
        return products.stream()
                .flatMap(product -> product.causal.values().stream())
                .anyMatch(share -> share.value() != 0);
    }

    /**
     * A product that is made, or a waste that is treated.
     *
     * @param exchange of the kind {@code PRODUCT} or {@code TREATMENT}
     * @param physical its share from 0 to 1, or {@link Amount#UNSTATED}; and likewise {@code economic}
     * @param causal its share from 0 to 1 of each line, by the line's id
     */
    public record Product(ForeignExchange exchange, Amount physical, Amount economic, Map<String, Amount> causal) {
        /** With no shares. */
        public Product(ForeignExchange exchange) {
            this(exchange, Amount.UNSTATED, Amount.UNSTATED, Map.of());
        }

        /** As in openLCA, it bears all of a line for which it has no share. */
        public Amount causalShare(ForeignExchange line) {
            return causal.getOrDefault(line.id(), Amount.of(1));
        }
    }
}
