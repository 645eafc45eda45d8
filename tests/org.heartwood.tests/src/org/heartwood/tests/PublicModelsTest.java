package org.heartwood.tests;

import static org.heartwood.tests.Commands.succeed;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.conversion.Conversion;
import org.heartwood.conversion.ModelFile;
import org.heartwood.conversion.Selection;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.Provider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public JSON-LD samples as studies. */
@SideBySide
class PublicModelsTest {
    @TempDir
    Path folder;

    @AfterEach
    void removeLibraries() throws InputException {
        Databases.removeAll();
    }

    private JsonNode report(String file, Object... options) throws IOException {
        return succeed(Stream.concat(
                                Stream.of(
                                        "import",
                                        Databases.shared(file),
                                        "-o",
                                        folder.resolve("s.lca"),
                                        "--partial",
                                        "--format",
                                        "json"),
                                Stream.of(options))
                        .toArray())
                .json()
                .get("report");
    }

    /** The herd draws 0.825 of the feed, and all of the calves and the pasture. */
    @Test
    void beefCattle() throws Exception {
        JsonNode report = report("formats/jsonld/bw2io/beef-cattle-finishing.zip");
        double methane = 130_035 + 673_445 + 0.825 * 8092;
        double nitrousOxide = 6591 + 25_123 + 41.75 + 700.84575 + 0.825 * (6080 + 567);
        assertEquals(
                27 * methane + 273 * nitrousOxide + 309_278 + 0.825 * 250_419,
                report.get("gross").asDouble(),
                1e-4);
        assertEquals(8, report.get("imported").get("links").asInt());
    }

    /** Whole supply chains in the foreground, with their loops and shares, give the gases that openLCA 2.4 does. */
    @Test
    void usLciAgreesWithOpenLca() throws Exception {
        ModelFile file = Sheets.installation()
                .model(Databases.shared("uslci/uslci-2020q3-jsonld-v1.zip"), Progress.NONE)
                .orElseThrow();
        List<String> rows = Files.readAllLines(Databases.shared("uslci/openlca-results-2020.csv"));
        Map<String, Map<String, String>> links = new HashMap<>();
        for (ForeignProcess process : file.model().processes()) {
            links.put(process.id(), new HashMap<>());
            process.lines()
                    .forEach(line -> links.get(process.id())
                            .put(line.id(), line.provider() instanceof Provider.InModel named ? named.process() : ""));
        }
        int step = Integer.getInteger("every", 170);
        List<String> differing = new ArrayList<>();
        for (int row = 1; row < rows.size(); row += step) {
            List<String> cells = List.of(rows.get(row).split(","));
            ForeignExchange product = file.model().processes().stream()
                    .filter(process -> process.id().equals(cells.get(0)))
                    .flatMap(process -> process.products().stream().map(ForeignProcess.Product::exchange))
                    .filter(exchange -> exchange.flow().id().equals(cells.get(1)))
                    .findFirst()
                    .orElseThrow();
            var system = Optional.of(new ForeignSystem(
                    "",
                    "",
                    "",
                    cells.get(0),
                    product.id(),
                    1,
                    product.flow().unit(),
                    1,
                    links,
                    List.of(),
                    List.of(),
                    product.place()));
            var selection = new Selection(
                    system,
                    Optional.of(new Selection.Product(cells.get(0), cells.get(1))),
                    Selection.supplyChain(file.model(), system, Set.of(cells.get(0))));
            Result result = Sheets.CALCULATOR.calculate(
                    new Conversion(file, selection, Locale.ENGLISH)
                            .study(Sheets.CATALOG, (process, flow) -> Optional.empty())
                            .study(),
                    Request.AS_STUDIED);
            List<String> gases = List.of("co2", "ch4", "n2o");
            for (String gas : gases) {
                double expected = Double.parseDouble(cells.get(cells.size() - gases.size() + gases.indexOf(gas)));
                double ours = result.figures().sum(line -> line.activity().gas().equals(gas))
                        / List.of(1.0, 29.8, 273.0).get(gases.indexOf(gas));
                if (!(Math.abs(ours - expected) <= 1e-9 * Math.abs(expected))) {
                    differing.add(cells.get(2) + ", " + gas + ": " + ours + " for " + expected);
                }
            }
        }
        assertEquals(List.of(), differing);
    }
}
