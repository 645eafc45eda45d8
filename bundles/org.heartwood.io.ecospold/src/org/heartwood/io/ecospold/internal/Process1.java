package org.heartwood.io.ecospold.internal;

import static org.heartwood.io.ecospold.internal.EcoSpoldReader.TEXT;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Xml;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.Spread;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** One process data set of EcoSpold 1. */
final class Process1 {
    // The schema's groups, after "i" for an input or "o" for an output.
    private static final String REFERENCE_PRODUCT = "o0";
    private static final String AVOIDED = "o1";
    private static final String BY_PRODUCT = "o2";
    private static final String FOR_TREATMENT = "o3";
    private static final String TO_NATURE = "o4";
    private static final String FROM_NATURE = "i4";
    private static final Pattern BURDEN = Pattern.compile("i[1-5]|o[134]");
    private static final Pattern LONG_PLACE = Pattern.compile("^(.{70}\\S{0,20}).+");

    /** openLCA writes only the last two levels of a compartment, which in the federal flow list may lack the medium. */
    private static final Map<String, String> MEDIA = Map.of(
            "troposphere", "air", "urban", "air", "rural", "air", "human-dominated", "ground", "terrestrial", "ground");

    private final Xml root;
    private final String file;
    private final Makers makers;
    private final Notes notes;
    private final List<Xml> burdens = new ArrayList<>();

    Process1(Xml root, String file, Makers makers, Notes notes) {
        this.root = root;
        this.file = file;
        this.makers = makers;
        this.notes = notes;
    }

    private static Xml about(Xml dataSet) {
        return dataSet.at("metaInformation", "processInformation");
    }

    static Xml function(Xml dataSet) {
        return about(dataSet).at("referenceFunction");
    }

    static String location(Xml dataSet) {
        return about(dataSet).at("geography").attribute("location");
    }

    private static int year(Xml dataSet) {
        Xml period = about(dataSet).at("timePeriod");
        return DataSet.year(period.at("endYear").text()
                + period.at("endYearMonth").text()
                + period.at("endDate").text());
    }

    /** The first words that describe its place, and its year. A location's code may be that of a whole continent. */
    static String extent(Xml dataSet) {
        String place = about(dataSet).at("geography").attribute("text").strip().replaceAll("\\s+", " ");
        return Stream.of(
                        LONG_PLACE.matcher(place).replaceFirst("$1…"),
                        year(dataSet) == 0 ? "" : String.valueOf(year(dataSet)))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private Message.Bilingual ownName() {
        Message.Bilingual name = name(function(root));
        String extent = makers.hasNamesake(root) && !extent(root).isEmpty() ? " (" + extent(root) + ")" : "";
        return new Message.Bilingual(name.zh() + extent, name.en() + extent);
    }

    /** Data sets of the types 3 and 4 describe an elementary flow and an impact category. */
    static Optional<Message> refusal(Xml dataSet) {
        Xml information = about(dataSet).at("dataSetInformation");
        if (information.attribute("type").matches("[34]")
                || information.attribute("impactAssessmentResult").matches("true|1")) {
            return Optional.of(TEXT.get("no-process"));
        }
        return function(dataSet).attribute("name").isEmpty() ? Optional.of(TEXT.get("no-function")) : Optional.empty();
    }

    /** A number is unique only within its file. A name is not unique either, since openLCA writes that of the product. */
    static String id(Xml dataSet) {
        Xml function = function(dataSet);
        return uuid(flow(function).id(), location(dataSet), function.attribute("unit"), dataSet.attribute("number"));
    }

    private static String uuid(String... parts) {
        return UUID.nameUUIDFromBytes(Names.key(String.join("|", parts)).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    static DataSet.Flow flow(Xml exchange) {
        String id = uuid(
                exchange.attribute("name"),
                String.valueOf(exchange.attribute("infrastructureProcess").matches("true|1")));
        return new DataSet.Flow(id, name(exchange), exchange.attribute("unit"));
    }

    private static Message.Bilingual name(Xml element) {
        String name = element.attribute("name");
        String local = element.attribute("localName");
        return new Message.Bilingual(local.codePoints().anyMatch(Character::isIdeographic) ? local : name, name);
    }

    private static List<Xml> exchanges(Xml dataSet) {
        return dataSet.at("flowData").all("exchange");
    }

    private static String group(Xml exchange) {
        String input = exchange.at("inputGroup").text();
        return input.isEmpty() ? "o" + exchange.at("outputGroup").text() : "i" + input;
    }

    static boolean isReference(Xml exchange) {
        return group(exchange).equals(REFERENCE_PRODUCT);
    }

    private static boolean isProduct(Xml exchange) {
        return isReference(exchange) || group(exchange).equals(BY_PRODUCT);
    }

    /** The reference first. A process with several products may list them all as by-products. */
    static List<Xml> products(Xml dataSet) {
        String name = function(dataSet).attribute("name");
        List<Xml> listed = exchanges(dataSet).stream()
                .filter(Process1::isProduct)
                .sorted(Comparator.<Xml, String>comparing(Process1::group)
                        .thenComparing(product -> !product.attribute("name").equals(name)))
                .toList();
        return listed.isEmpty() ? List.of(asExchange(function(dataSet))) : listed;
    }

    /** The reference function states the product too, so the schema lets the exchanges omit it. */
    private static Xml asExchange(Xml function) {
        Map<String, String> attributes = new HashMap<>(function.attributes());
        attributes.put("meanValue", function.attribute("amount"));
        return new Xml("exchange", attributes, "", List.of(new Xml("outputGroup", Map.of(), "0", List.of())));
    }

    private static double amount(Xml exchange) {
        return Xml.number(exchange.attribute("meanValue"));
    }

    DataSet read() {
        for (Xml exchange : exchanges(root)) {
            if (BURDEN.matcher(group(exchange)).matches()) {
                burdens.add(exchange);
            } else if (!isProduct(exchange)) {
                notes.doubt(Doubt.UNREADABLE, exchange.attribute("name"));
            }
        }
        List<Xml> products = products(root);
        var shares = new Fractions(
                products.size() < 2 ? List.of() : root.at("flowData").all("allocation"), products, burdens, notes);
        Map<String, DataSet.Part> parts = new HashMap<>();
        if (shares.method() == DataSet.Sharing.Method.CAUSAL) {
            products.forEach(product -> parts.put(flow(product).id(), part(exchange -> shares.of(product, exchange))));
        }
        DataSet.Part whole = part(exchange -> 1);
        return new DataSet(
                id(root),
                ownName(),
                location(root),
                year(root),
                products.stream().map(product -> output(product, shares)).toList(),
                whole.inputs(),
                whole.releases(),
                notes.remarks,
                new DataSet.Sharing(shares.method(), parts),
                false);
    }

    private static DataSet.Output output(Xml product, Fractions shares) {
        double kilograms = amount(product) * Activity.kilograms(product.attribute("unit"));
        return new DataSet.Output(
                flow(product),
                amount(product),
                false,
                kilograms,
                shares.whole(product, DataSet.Sharing.Method.PHYSICAL),
                shares.whole(product, DataSet.Sharing.Method.ECONOMIC));
    }

    private DataSet.Part part(ToDoubleFunction<Xml> share) {
        List<DataSet.Input> inputs = new ArrayList<>();
        List<DataSet.Release> releases = new ArrayList<>();
        for (Xml exchange : burdens) {
            String group = group(exchange);
            double amount = share.applyAsDouble(exchange) * amount(exchange);
            if (group.equals(TO_NATURE) || group.equals(FROM_NATURE)) {
                var flow = new ElementaryFlow(
                        "", name(exchange), cas(exchange), compartment(exchange), exchange.attribute("unit"));
                releases.add(
                        new DataSet.Release(flow, amount, group.equals(FROM_NATURE), Double.NaN, "", spread(exchange)));
            } else if (amount != 0) {
                // A treatment is a service with a positive output here, so waste that has one is an input of it.
                DataSet.Flow flow = flow(exchange);
                inputs.add(new DataSet.Input(
                        flow,
                        group.equals(AVOIDED) ? -amount : amount,
                        group.equals(FOR_TREATMENT) && !makers.has(flow),
                        makers.provider(exchange, file),
                        spread(exchange)));
            }
        }
        return new DataSet.Part(inputs, releases, List.of());
    }

    private static String cas(Xml exchange) {
        String stated = exchange.attribute("CASNumber").replaceFirst("^0+", "");
        return stated.matches("\\d+-\\d\\d-\\d") ? stated : "";
    }

    private static String compartment(Xml exchange) {
        String category = exchange.attribute("category").toLowerCase(Locale.ROOT);
        boolean unmarked = group(exchange).equals(FROM_NATURE) && !category.matches(".*(resource|emission).*");
        return Stream.of(
                        unmarked ? "resource" : "",
                        MEDIA.getOrDefault(category, ""),
                        category,
                        exchange.attribute("subCategory"))
                .filter(level -> !level.isEmpty())
                .collect(Collectors.joining("/"));
    }

    /** {@code standardDeviation95} is the square of a lognormal's GSD, and twice a normal's SD. */
    private static Spread spread(Xml exchange) {
        double amount = amount(exchange);
        double deviation = Xml.number(exchange.attribute("standardDeviation95"));
        double min = Xml.number(exchange.attribute("minValue"));
        double max = Xml.number(exchange.attribute("maxValue"));
        double mode = Xml.number(exchange.attribute("mostLikelyValue"));
        return switch (exchange.attribute("uncertaintyType")) {
            case "0" -> Spread.NONE;
            // The schema's default is the lognormal.
            case "", "1" ->
                Double.isNaN(deviation) ? Spread.NONE : Spread.lognormal(amount, amount, Math.log(deviation) / 2);
            case "2" -> Spread.normal(amount, amount, deviation / 2);
            // The schema asks for a triangle's mean in place of its mode.
            case "3" ->
                Spread.triangular(
                        amount,
                        min,
                        Double.isNaN(mode) ? Math.max(min, Math.min(max, 3 * amount - min - max)) : mode,
                        max);
            case "4" -> Spread.uniform(amount, min, max);
            default -> Spread.UNUSABLE;
        };
    }
}
