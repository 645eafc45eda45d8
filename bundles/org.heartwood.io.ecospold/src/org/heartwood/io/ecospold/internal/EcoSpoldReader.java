package org.heartwood.io.ecospold.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;

/** Reads activity data sets. A file states each amount in its own unit, and the results of its formulas. */
public final class EcoSpoldReader implements LibraryReader {
    private static final Messages TEXT = new Messages(EcoSpoldReader.class);
    private static final String NAMESPACE = "EcoInvent.org/EcoSpold02";
    // The schema's output groups.
    private static final String REFERENCE_PRODUCT = "0";
    private static final String BY_PRODUCT = "2";
    private static final String FOR_TREATMENT = "3";

    @Override
    public Message format() {
        return Message.of("EcoSpold 2");
    }

    /** ecoinvent's own archives hold XML files of master data beside the data sets. */
    private static List<String> dataSets(Container files) {
        List<String> own = files.names().stream()
                .filter(name -> name.matches("(?i).*\\.spold"))
                .toList();
        return !own.isEmpty()
                ? own
                : files.names().stream()
                        .filter(name -> name.matches("(?i).*\\.xml"))
                        .toList();
    }

    @Override
    public boolean accepts(Container files) throws InputException {
        List<String> names = dataSets(files);
        if (names.isEmpty() || names.get(0).matches("(?i).*\\.spold")) {
            return !names.isEmpty();
        }
        byte[] first = files.bytes(names.get(0));
        return new String(first, 0, Math.min(first.length, 2000), StandardCharsets.ISO_8859_1).contains(NAMESPACE);
    }

    @Override
    public void read(Container files, LibraryBuilder library) {
        library.readEach(dataSets(files), (file, into) -> {
            List<Xml> found = Xml.parse(files.bytes(file), file).children().stream()
                    .filter(child -> child.name().matches("activityDataset|childActivityDataset"))
                    .toList();
            found.forEach(activity -> into.add(dataSet(activity)));
            if (found.isEmpty()) {
                into.skip(file, TEXT.get("no-activity"));
            }
        });
    }

    private static DataSet dataSet(Xml root) {
        List<Xml> intermediate = root.at("flowData").all("intermediateExchange");
        Function<String, Stream<Xml>> group = number -> intermediate.stream()
                .filter(exchange -> exchange.at("outputGroup").text().equals(number));
        // A negative by-product is waste that is taken in, which no allocation can serve.
        List<Xml> products = Stream.concat(
                        group.apply(REFERENCE_PRODUCT),
                        group.apply(BY_PRODUCT).filter(exchange -> !(amount(exchange) <= 0)))
                .toList();
        double revenue = products.stream()
                .filter(product -> amount(product) != 0)
                .mapToDouble(product -> total(product, "price"))
                .sum();
        List<DataSet.Input> inputs = new ArrayList<>();
        List<DataSet.Remark> remarks = new ArrayList<>();
        for (Xml exchange : intermediate) {
            boolean waste = exchange.at("outputGroup").text().equals(FOR_TREATMENT);
            if (waste || !exchange.at("inputGroup").text().isEmpty()) {
                inputs.add(new DataSet.Input(
                        flow(exchange), amount(exchange), waste, exchange.attribute("activityLinkId")));
            } else if (!products.contains(exchange) && amount(exchange) != 0) {
                remarks.add(
                        new DataSet.Remark(Doubt.CUT_OFF, flow(exchange).name().en()));
            }
        }
        Xml about = root.at("activityDescription");
        return new DataSet(
                about.at("activity").attribute("id"),
                about.at("activity").languages("activityName"),
                about.at("geography", "shortname").text(),
                DataSet.year(about.at("timePeriod").attribute("endDate")),
                products.stream()
                        .map(product -> new DataSet.Output(
                                flow(product),
                                amount(product),
                                false,
                                flow(product).unit().equals("kg") ? amount(product) : total(product, "wet mass"),
                                Double.NaN,
                                total(product, "price") / revenue))
                        .toList(),
                inputs,
                root.at("flowData").all("elementaryExchange").stream()
                        .map(exchange -> new DataSet.Release(
                                exchange.languages("name").en(),
                                exchange.attribute("casNumber"),
                                Stream.of("compartment", "subcompartment")
                                        .map(level -> exchange.at("compartment")
                                                .languages(level)
                                                .en())
                                        .filter(level -> !level.isEmpty())
                                        .collect(Collectors.joining("/")),
                                amount(exchange),
                                exchange.languages("unitName").en(),
                                !exchange.at("inputGroup").text().isEmpty()))
                        .toList(),
                remarks);
    }

    private static DataSet.Flow flow(Xml exchange) {
        return new DataSet.Flow(
                exchange.attribute("intermediateExchangeId"),
                exchange.languages("name"),
                exchange.languages("unitName").en());
    }

    private static double amount(Xml exchange) {
        return Xml.number(exchange.attribute("amount"));
    }

    /** A property is per unit of its exchange. NaN if it is not stated. */
    private static double total(Xml exchange, String property) {
        return exchange.all("property").stream()
                .filter(each -> each.languages("name").en().equals(property))
                .mapToDouble(each -> Math.abs(amount(exchange)) * amount(each))
                .findFirst()
                .orElse(Double.NaN);
    }
}
