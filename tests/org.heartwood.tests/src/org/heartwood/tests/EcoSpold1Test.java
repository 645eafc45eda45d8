package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Databases.shared;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.impact.Spread;
import org.heartwood.library.Product;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** EcoSpold 1's own rules, worked by hand, and its public samples. */
@SideBySide
class EcoSpold1Test {
    private static final String CO2 = "name='Carbon dioxide, fossil' unit='kg' category='air'";

    @TempDir
    Path folder;

    @AfterEach
    void removeLibraries() throws InputException {
        Databases.removeAll();
    }

    /** Each exchange is "group|amount|attributes", and is numbered from 1. */
    private static byte[] dataSet(String name, String location, String allocation, String... exchanges) {
        var body = new StringBuilder();
        for (int i = 0; i < exchanges.length; i++) {
            String[] part = exchanges[i].split("\\|");
            body.append("<exchange number='%d' meanValue='%s' %s><%4$sGroup>%5$s</%4$sGroup></exchange>"
                    .formatted(
                            i + 1,
                            part[1],
                            part[2],
                            part[0].startsWith("i") ? "input" : "output",
                            part[0].substring(1)));
        }
        return utf8("""
                <ecoSpold xmlns='http://www.EcoInvent.org/EcoSpold01'><dataset number='1'><metaInformation><processInformation>
                <referenceFunction name='%s'/><geography location='%s'/></processInformation></metaInformation>
                <flowData>%s%s</flowData></dataset></ecoSpold>""".formatted(name, location, body, allocation));
    }

    @Test
    void gridsOfOneNameAndLocationAreToldApartByTheirPlaces() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (String place : List.of("Texas", "Alaska")) {
            files.put(
                    place + ".xml",
                    utf8(utf8(dataSet("grid", "RNA", "", "o0|1|name='grid' unit='kWh'", "o4|1|" + CO2))
                            .replace("location='RNA'", "location='RNA' text='" + place + "'")
                            .replace("<dataset number='1'", "<dataset number='" + place.length() + "'")));
        }
        files.put(
                "mill.xml",
                dataSet(
                        "board",
                        "RNA",
                        "",
                        "o0|1|name='board' unit='kg'",
                        "i5|1|name='grid' unit='kWh' location='RNA'"));
        Databases.load(Commands.zip(folder.resolve("db.zip"), files));
        Commands.assertHolds(Commands.succeed("library", "providers", "db").out(), "grid (Texas)", "grid (Alaska)");
    }

    static String share(int product, double fraction, int... exchanges) {
        return Arrays.stream(exchanges)
                .mapToObj(number -> "<referenceToInputOutput>" + number + "</referenceToInputOutput>")
                .collect(Collectors.joining(
                        "",
                        "<allocation referenceToCoProduct='%d' fraction='%s'>".formatted(product, fraction),
                        "</allocation>"));
    }

    /** The mill has 10 of its own, 10 kWh of CN's power at 0.6, 4 kg of ash at 0.5, and spares 1 kWh of DE's at 2: 16. */
    static Map<String, byte[]> mill(String allocation) {
        return Map.of(
                "mill.xml",
                        dataSet(
                                "board",
                                "CN",
                                allocation,
                                "o2|1|name='chips' unit='kg'",
                                "o2|3|name='board' unit='kg'",
                                "o4|10|" + CO2,
                                "i5|36|name='power' location='CN' unit='MJ' uncertaintyType='1' standardDeviation95='4'",
                                "o3|4|name='ash disposal' unit='kg'",
                                "o1|1|name='power' location='DE' unit='kWh'"),
                "cn.xml",
                        dataSet(
                                "power",
                                "CN",
                                "",
                                "o0|1|name='power' unit='kWh'",
                                "o4|0.6|" + CO2.replace("'air'", "'troposphere'")),
                "de.spold", dataSet("power", "DE", "", "o0|1|name='power' unit='kWh'", "o4|2|" + CO2),
                "ash.xml", dataSet("ash disposal", "GLO", "", "o0|1|name='ash disposal' unit='kg'", "o4|0.5|" + CO2));
    }

    private static List<Product> products(Path source) throws IOException, InputException {
        Databases.load(source);
        return installation().libraries().get("db").database().products();
    }

    private static Product named(List<Product> products, String flow) {
        return products.stream()
                .filter(product -> product.flow().name().en().equalsIgnoreCase(flow))
                .findFirst()
                .orElseThrow();
    }

    private static double co2(List<Product> products, String flow) {
        return named(products, flow).total().get("CO2");
    }

    private List<Product> assertMill(double board, double chips, String allocation) throws IOException, InputException {
        List<Product> products = products(Commands.zip(folder.resolve("db.zip"), mill(allocation)));
        assertEquals(board, co2(products, "board"), 1e-12);
        assertEquals(chips, co2(products, "chips"), 1e-12);
        return products;
    }

    @Test
    void inputsAreLinkedByNameAndPlaceAndSharedAsStated() throws Exception {
        Spread power = named(assertMill(4, 4, ""), "board").inputs().get(0).spread();
        assertEquals(Math.log(2), power.deviation(), 1e-12);
        assertMill(16 * 0.9 / 3, 1.6, share(2, 90, 3, 4, 5, 6) + share(1, 10, 3, 4, 5, 6));
        assertMill(16 * 0.9 / 3, 1.6, share(2, 0.9, 3, 4, 5, 6) + share(1, 0.1, 3, 4, 5, 6));
        assertMill(11.0 / 3, 5, share(2, 50, 3) + share(1, 50, 3) + share(2, 100, 4, 5, 6));
    }

    /** As the schema has it: 6 m3 of gas, whose reference function makes 2 m3 for 4, and not its namesake in MJ. */
    @Test
    void aProductIsToldByItsUnitAndMayBeStatedByTheReferenceFunctionAlone() throws Exception {
        String byVolume = utf8(dataSet("gas", "CN", "", "o4|4|" + CO2))
                .replace("<referenceFunction", "<referenceFunction amount='2' unit='m3'");
        List<Product> products = products(Commands.zip(
                folder.resolve("db.zip"),
                Map.of(
                        "m3.xml", utf8(byVolume),
                        "mj.xml", dataSet("gas", "CN", "", "o0|1|name='gas' unit='MJ'", "o4|0.05|" + CO2),
                        "kiln.xml",
                                dataSet(
                                        "lime",
                                        "CN",
                                        "",
                                        "o0|1|name='lime' unit='kg'",
                                        "i5|6|name='gas' location='CN' unit='m3' standardDeviation95='4'"))));
        assertEquals(12, co2(products, "lime"), 1e-12);
        assertEquals(
                Math.log(2), named(products, "lime").inputs().get(0).spread().deviation(), 1e-12);
    }

    @Test
    void anImpactCategoryIsRefusedAsSuch() throws IOException {
        String category = utf8(dataSet("GWP", "GLO", "", "o4|1|" + CO2))
                .replace("<geography", "<dataSetInformation type='4'/><geography");
        assertRefused(
                run("library", "import", Files.writeString(folder.resolve("gwp.xml"), category), "--name", "db"),
                "impact category");
    }

    /** The amounts are those in the files. */
    @Test
    void everySampleOpensOrIsRefusedForItsReason() throws Exception {
        Path samples = shared("formats/ecospold1");
        try (Stream<Path> files = Files.walk(samples)) {
            assertEquals(4, files.filter(Files::isRegularFile).count());
        }
        Path acid = samples.resolve("bw2io/Acetic acid, at plant.xml");
        assertRefused(run("library", "import", acid, "--name", "db"), "root element", "notecoSpold");
        Path mended = Files.writeString(
                folder.resolve("acid.xml"), Files.readString(acid).replace("notecoSpold", "ecoSpold"));
        assertEquals(0.00176, co2(products(mended), "Acetic acid, at plant"), 1e-12);
        List<Product> all = products(samples);
        assertEquals(
                3,
                all.stream().map(product -> product.dataSet().id()).distinct().count());
        assertEquals(3.3048, co2(all, "Acrylonitrile-butadiene-styrene copolymer resin, at plant, CTR"), 1e-12);
        assertEquals(5.8547, co2(all, "Aluminium, extrusion, at plant"), 1e-12);
        assertEquals(
                2025, named(all, "community garden compost service").dataSet().year());
    }

    @Test
    void usLciAgreesWithItsJsonLdEdition() throws Exception {
        List<Product> spold = products(shared("uslci/uslci-2021q3-ecospold1.zip"));
        assertEquals(
                632,
                spold.stream().map(product -> product.dataSet().id()).distinct().count());
        // From Brightway's reading of the exchanges (bw2io 0.9.14), linked by our rules and solved with NumPy.
        assertEquals(779.4236938109088, co2(spold, "Medium density fiberboard (MDF), at MDF mill"), 1e-9);
        assertEquals(1.0735414220112842, co2(spold, "Diesel, at refinery"), 1e-12);
        List<Product> json = products(shared("uslci/uslci-2020q3-jsonld-v1.zip"));
        // The stainless steel has 3.5 t of turbine water as a by-product, which must bear nothing.
        for (String same : List.of(
                "Steel, billets, at plant",
                "Zinc, Special High Grade",
                "Acrylonitrile, at plant",
                "Steel, stainless 304, flat rolled coil")) {
            assertEquals(1, co2(spold, same) / co2(json, same), 1e-6, same);
        }
        // This one's supply chain reaches the refinery, whose shares the EcoSpold edition lacks.
        String coal = "Bituminous coal, combusted in industrial boiler";
        assertEquals(1, co2(spold, coal) / co2(json, coal), 0.01);
    }
}
