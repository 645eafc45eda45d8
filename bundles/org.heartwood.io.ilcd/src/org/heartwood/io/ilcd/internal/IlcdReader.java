package org.heartwood.io.ilcd.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Container;
import org.heartwood.core.Xml;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.library.LibraryReader;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;

/**
 * Reads ILCD process data sets. Only reference flows, and co-products that an allocation names, are products: TianGong
 * files exhaust and waste water as product flows, and sharing by mass would hand them the burden.
 */
public final class IlcdReader implements LibraryReader {
    static final String ELEMENTARY = "Elementary flow";
    private static final Messages TEXT = new Messages(IlcdReader.class);

    @Override
    public Message format() {
        return Message.of("ILCD");
    }

    private static List<String> processes(Container files) {
        return files.names().stream()
                .filter(name -> name.matches("(?i)(.*/)?processes/[^/]+\\.xml"))
                .toList();
    }

    @Override
    public boolean accepts(Container files) {
        return !processes(files).isEmpty();
    }

    @Override
    public void read(Container files, LibraryBuilder library) {
        var flows = new Flows(files);
        // Of several versions of one data set, the latest comes first and is kept.
        library.readEach(
                processes(files).stream().sorted(Comparator.reverseOrder()).toList(),
                (file, into) -> new Process(flows, Xml.parse(files.bytes(file), file)).addTo(into, file));
    }

    private static final class Process {
        private final Flows flows;
        private final Xml about;
        private final List<Xml> exchanges;
        private final List<String> references;
        private final List<DataSet.Output> outputs = new ArrayList<>();
        private final List<DataSet.Input> inputs = new ArrayList<>();
        private final List<DataSet.Release> releases = new ArrayList<>();
        private final List<DataSet.Remark> remarks = new ArrayList<>();

        Process(Flows flows, Xml root) {
            this.flows = flows;
            about = root.at("processInformation");
            exchanges = root.at("exchanges").all("exchange");
            references = about.at("quantitativeReference").all("referenceToReferenceFlow").stream()
                    .map(Xml::text)
                    .toList();
        }

        void addTo(LibraryBuilder library, String file) {
            Xml names = about.at("dataSetInformation", "name");
            Function<Function<Message.Bilingual, String>, String> joined =
                    language -> Stream.of("baseName", "treatmentStandardsRoutes", "mixAndLocationTypes")
                            .map(names::languages)
                            .map(language)
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining("; "));
            var name = new Message.Bilingual(joined.apply(Message.Bilingual::zh), joined.apply(Message.Bilingual::en));
            String id = about.at("dataSetInformation", "UUID").text();
            Map<String, Double> shares = shares();
            for (Xml exchange : exchanges) {
                Xml reference = exchange.at("referenceToFlowDataSet");
                Optional<Flows.Known> flow = flows.get(reference);
                if (flow.isPresent()) {
                    add(exchange, flow.get(), shares);
                } else if (references.contains(exchange.attribute("dataSetInternalID"))) {
                    library.skip(
                            name.en() + " (" + id + ") → " + reference.attribute("refObjectId"),
                            TEXT.get("missing-product"));
                    return;
                } else {
                    remarks.add(new DataSet.Remark(
                            Doubt.MISSING_FILE,
                            (reference.languages("shortDescription").en() + " " + reference.attribute("refObjectId"))
                                    .strip()));
                }
            }
            library.add(new DataSet(
                    id,
                    name.en().isEmpty() ? new Message.Bilingual(file, file) : name,
                    about.at("geography", "locationOfOperationSupplyOrProduction")
                            .attribute("location"),
                    DataSet.year(about.at("time", "referenceYear").text()),
                    outputs,
                    inputs,
                    releases,
                    remarks));
        }

        /** The format allocates each exchange on its own, in percent. That is a share of the process only if all agree. */
        private Map<String, Double> shares() {
            Map<String, Set<Double>> stated = exchanges.stream()
                    .flatMap(exchange -> exchange.at("allocations").all("allocation").stream())
                    .collect(Collectors.groupingBy(
                            share -> share.attribute("internalReferenceToCoProduct"),
                            Collectors.mapping(
                                    share -> Xml.number(share.attribute("allocatedFraction")) / 100,
                                    Collectors.toSet())));
            return stated.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey,
                            product -> product.getValue().size() == 1
                                    ? product.getValue().iterator().next()
                                    : Double.NaN));
        }

        private void add(Xml exchange, Flows.Known known, Map<String, Double> shares) {
            String id = exchange.attribute("dataSetInternalID");
            String resulting = exchange.at("resultingAmount").text();
            double amount =
                    Xml.number(resulting.isEmpty() ? exchange.at("meanAmount").text() : resulting);
            boolean input = exchange.at("exchangeDirection").text().equalsIgnoreCase("Input");
            DataSet.Flow flow = known.flow();
            if (references.contains(id) || shares.containsKey(id)) {
                var output = new DataSet.Output(
                        flow,
                        amount,
                        input,
                        amount * known.kilograms(),
                        shares.getOrDefault(id, Double.NaN),
                        Double.NaN);
                outputs.add(references.indexOf(id) == 0 ? 0 : outputs.size(), output);
            } else if (known.type().equals(ELEMENTARY)) {
                releases.add(new DataSet.Release(
                        flow.name().en(), known.cas(), known.compartment(), amount, flow.unit(), input));
            } else if (input || known.type().equals("Waste flow")) {
                inputs.add(new DataSet.Input(flow, amount, !input, ""));
            } else if (amount != 0) {
                remarks.add(new DataSet.Remark(Doubt.FREE, flow.name().en()));
            }
        }
    }
}
