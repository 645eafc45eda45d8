package org.heartwood.tests;

import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.installation;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.library.StoredLibrary;
import org.junit.jupiter.api.Assumptions;

/** Small databases written out in each format, and the user's libraries that tests make of them. */
final class Databases {
    private static final String MASS = "93a60a56-a3c8-11da-a746-0800200b9a66";

    private Databases() {}

    /** Public data that may not be copied into the project. */
    static Path shared(String name) {
        Path file = CHECKOUT.resolve("../shared/data").resolve(name);
        Assumptions.assumeTrue(Files.exists(file), name + " is not beside the checkout");
        return file;
    }

    static void removeAll() throws InputException {
        for (StoredLibrary library : installation().libraries().all(new ArrayList<>())) {
            installation().libraries().remove(library.about().id());
        }
    }

    /** Imports under the name "db", and gives the report. */
    static JsonNode load(Path source, Object... options) throws IOException {
        return succeed(Stream.concat(
                                Stream.of("library", "import", source, "--name", "db", "--format", "json"),
                                Arrays.stream(options))
                        .toArray())
                .json();
    }

    static void loadMethod(Path source, String name) throws InputException {
        installation()
                .methods()
                .read(installation().catalog(), List.of(source), name, "", Progress.NONE)
                .store();
    }

    /** The factors of "db", by process, and by process and flow. */
    static Map<String, JsonNode> factors(Object... options) throws IOException {
        Map<String, JsonNode> factors = new HashMap<>();
        for (JsonNode factor : succeed(
                        Stream.concat(Stream.of("library", "factors", "db", "--format", "json"), Arrays.stream(options))
                                .toArray())
                .json()) {
            factors.putIfAbsent(factor.get("process").asText(), factor);
            factors.put(
                    factor.get("process").asText() + "/" + factor.get("flow").asText(), factor);
        }
        return factors;
    }

    /** Each exchange is "group flow amount unit" and then a provider or a compartment. Groups are as in o0, i5 or, if elementary, O4. */
    static byte[] spold(String id, String region, String... exchanges) {
        return utf8(
                "<ecoSpold xmlns='http://www.EcoInvent.org/EcoSpold02'><childActivityDataset><activityDescription><activity id='%s'><activityName xml:lang='en'>%s</activityName></activity><geography><shortname>%s</shortname></geography></activityDescription><flowData>%s</flowData></childActivityDataset></ecoSpold>"
                        .formatted(
                                id,
                                id,
                                region,
                                Arrays.stream(exchanges)
                                        .map(exchange -> (exchange + "|").split("\\|", -1))
                                        .map(part ->
                                                "<%1$sExchange %1$sExchangeId='%2$s' amount='%3$s' activityLinkId='%5$s'><name>%2$s</name><unitName>%4$s</unitName><compartment><compartment>%5$s</compartment></compartment><%6$sGroup>%7$s</%6$sGroup></%1$sExchange>"
                                                        .formatted(
                                                                Character.isUpperCase(part[0].charAt(0))
                                                                        ? "elementary"
                                                                        : "intermediate",
                                                                part[1],
                                                                part[2],
                                                                part[3],
                                                                part[4],
                                                                part[0].matches("[iI].") ? "input" : "output",
                                                                part[0].charAt(1)))
                                        .collect(Collectors.joining())));
    }

    static byte[] ilcdFlow(String id, String type, String compartment) {
        return utf8("""
                <flowDataSet><flowInformation><dataSetInformation><UUID>%s</UUID><name><baseName xml:lang='en'>%1$s</baseName></name>
                <classificationInformation><elementaryFlowCategorization><category>%3$s</category></elementaryFlowCategorization></classificationInformation></dataSetInformation>
                <quantitativeReference><referenceToReferenceFlowProperty>0</referenceToReferenceFlowProperty></quantitativeReference></flowInformation>
                <modellingAndValidation><LCIMethod><typeOfDataSet>%2$s flow</typeOfDataSet></LCIMethod></modellingAndValidation>
                <flowProperties><flowProperty dataSetInternalID='0'><referenceToFlowPropertyDataSet refObjectId='%4$s'/><meanValue>1</meanValue></flowProperty></flowProperties></flowDataSet>""".formatted(id, type, compartment, MASS));
    }

    /** Each exchange is "direction|flow|amount", and the first is the reference. */
    static byte[] ilcdProcess(String id, String chinese, String region, String... exchanges) {
        return utf8("""
                <processDataSet><processInformation><dataSetInformation><UUID>%s</UUID><name><baseName xml:lang='zh'>%s</baseName><baseName xml:lang='en'>%1$s</baseName></name></dataSetInformation>
                <quantitativeReference><referenceToReferenceFlow>0</referenceToReferenceFlow></quantitativeReference>
                <geography><locationOfOperationSupplyOrProduction location='%s'/></geography></processInformation><exchanges>%s</exchanges></processDataSet>""".formatted(
                id,
                chinese,
                region,
                IntStream.range(0, exchanges.length)
                        .mapToObj(i ->
                                "<exchange dataSetInternalID='%d'><exchangeDirection>%s</exchangeDirection><referenceToFlowDataSet refObjectId='%s'/><meanAmount>%s</meanAmount></exchange>"
                                        .formatted(Stream.concat(
                                                        Stream.of(i), Arrays.stream(exchanges[i].split("\\|", -1)))
                                                .toArray()))
                        .collect(Collectors.joining())));
    }

    /** A board mill with its power, its offcuts' landfill and a loop. DatabaseTest works it by hand. */
    static Map<String, byte[]> mill() {
        return new HashMap<>(Map.of(
                "a.spold",
                        spold(
                                "mill",
                                "CN",
                                "o0|board|2|m3",
                                "o2|sawdust|0|kg",
                                "i5|power|720|MJ|grid",
                                "i5|offcuts|-10|kg|landfill",
                                "i5|glue|3|kg",
                                "O4|Carbon dioxide, fossil |40|kg|air",
                                "O4|Carbon dioxide, non-fossil|90|kg|air",
                                "I4|Carbon dioxide, in air|999|kg|natural resource",
                                "O4|Methane, fossil|7|kg|water"),
                "b.spold",
                        spold(
                                "grid",
                                "CN",
                                "o0|power|1|kWh",
                                "i5|power|0.2|kWh|grid",
                                "O4|Carbon dioxide, fossil|400|g|air",
                                "O4|Methane, fossil|0.8|g|air"),
                "c.spold", spold("landfill", "GLO", "o0|offcuts|-1|kg", "O4|Methane, non-fossil|0.05|kg|air")));
    }
}
