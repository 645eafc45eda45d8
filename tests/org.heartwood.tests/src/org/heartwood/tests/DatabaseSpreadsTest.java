package org.heartwood.tests;

import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.JsonLdArchive.from;
import static org.heartwood.tests.JsonLdArchive.in;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.impact.Spread;
import org.heartwood.core.internal.lookup.Matrices;
import org.heartwood.library.FlowMatrices;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The distributions of a database's exchanges, from each format through the stored file. Each is expected as a multiplier. */
class DatabaseSpreadsTest {
    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    private static FlowMatrices matrices() throws InputException {
        return installation().libraries().get("db").flows(Progress.NONE);
    }

    /** "NONE", "UNUSABLE", or a shape with its centre, deviation, min and max. */
    private static void assertOnlySpread(String expected) throws Exception {
        assertEquals(expected.equals("UNUSABLE"), JsonLdArchive.notices().contains("library.distribution"));
        String[] words = expected.split(" ");
        List<Spread> spreads = matrices().spreads();
        assertEquals(words.length == 1 ? 0 : 1, spreads.size());
        for (Spread spread : spreads) {
            assertEquals(words[0], spread.shape().name());
            assertArrayEquals(
                    Arrays.stream(words)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                    new double[] {spread.centre(), spread.deviation(), spread.min(), spread.max()},
                    1e-6);
        }
    }

    /** The amount is 4 t of a flow in kg. ln 2 = 0.693147. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            LOG_NORMAL | 'geomMean':4,'geomSd':2          | LOGNORMAL 1 0.693147 0 0
            LOG_NORMAL | 'geomMean':3,'geomSd':2          | LOGNORMAL 0.75 0.693147 0 0
            LOG_NORMAL | 'geomMean':4000,'geomSd':2       | LOGNORMAL 1 0.693147 0 0
            LOG_NORMAL | 'geomMean':4,'geomSd':1          | NONE
            LOG_NORMAL | 'geomMean':4,'geomSd':0          | NONE
            LOG_NORMAL | 'geomMean':4                     | UNUSABLE
            NORMAL     | 'mean':4,'sd':1                  | NORMAL 1 0.25 0 0
            NORMAL     | 'mean':4000,'sd':400             | NORMAL 1 0.1 0 0
            TRIANGLE   | 'minimum':2,'mode':3,'maximum':8 | TRIANGULAR 0.75 0 0.5 2
            TRIANGLE   | 'minimum':2,'mode':9,'maximum':8 | UNUSABLE
            UNIFORM    | 'minimum':0,'maximum':6          | UNIFORM 0.75 0 0 1.5
            UNIFORM    | 'minimum':5,'maximum':6          | UNUSABLE
            """)
    void jsonLd(String kind, String parameters, String expected) throws Exception {
        String more = ",'unit':{'@id':'t'},'uncertainty':{'distributionType':'%s_DISTRIBUTION',%s}"
                .formatted(kind, parameters);
        new JsonLdArchive()
                .process("peeling", "", reference("veneer", 1), out("CO2", 4, more))
                .store(folder);
        assertOnlySpread(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            4  | lognormal meanValue='4' variance='0.01' varianceWithPedigreeUncertainty='0.04' | LOGNORMAL 1 0.2 0 0
            -4 | lognormal meanValue='4' variance='0.01'                                        | LOGNORMAL 1 0.1 0 0
            4  | normal meanValue='4' variance='1' varianceWithPedigreeUncertainty='4'          | NORMAL 1 0.5 0 0
            -4 | triangular minValue='-8' mostLikelyValue='-4' maxValue='-2'                    | TRIANGULAR 1 0 0.5 2
            -4 | uniform minValue='2' maxValue='6'                                              | UNIFORM 1 0 0.5 1.5
            4  | gamma shape='2' scale='2' minValue='0'                                         | UNUSABLE
            """)
    void ecoSpold(String amount, String element, String expected) throws Exception {
        String text = utf8(Databases.spold("mill", "CN", "o0|board|1|m3", "O4|SO2|" + amount + "|kg|air"))
                .replace(
                        "</elementaryExchange>",
                        "<uncertainty><" + element + "/><pedigreeMatrix/></uncertainty></elementaryExchange>");
        Databases.load(zip(folder.resolve("db.zip"), Map.of("a.spold", utf8(text))));
        assertOnlySpread(expected);
    }

    /** The amount is 4 kg, in China. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            log-normal | 4  |   |   | LOGNORMAL 1 0.693147 0 0
            normal     | 30 |   |   | NORMAL 1 0.15 0 0
            triangular |    | 2 | 8 | TRIANGULAR 1 0 0.5 2
            uniform    |    | 2 | 8 | UNIFORM 1.25 0 0.5 2
            undefined  | 30 |   |   | NONE
            normal     |    |   |   | UNUSABLE
            """)
    void ilcd(String kind, String dispersion, String min, String max, String expected) throws Exception {
        String stated = """
                <meanAmount>4</meanAmount><location>CN</location><uncertaintyDistributionType>%s</uncertaintyDistributionType>
                <relativeStandardDeviation95In>%s</relativeStandardDeviation95In>
                <minimumAmount>%s</minimumAmount><maximumAmount>%s</maximumAmount>""".formatted(kind, dispersion, min, max);
        String process = utf8(Databases.ilcdProcess("mill", "厂", "GLO", "Output|board|1", "Output|SO2|4"));
        Databases.load(zip(
                folder.resolve("db.zip"),
                Map.of(
                        "processes/mill.xml", utf8(process.replace("<meanAmount>4</meanAmount>", stated)),
                        "flows/board.xml", Databases.ilcdFlow("board", "Product", ""),
                        "flows/SO2.xml", Databases.ilcdFlow("SO2", "Elementary", "Emissions to air"))));
        assertOnlySpread(expected);
        var mill = installation().libraries().get("db").database().products().get(0);
        assertEquals("CN", matrices().direct(mill).get(0).location());
    }

    @Test
    void theProductsOfOneProcessShareItsExchanges() throws Exception {
        String uncertain = ",'uncertainty':{'distributionType':'LOG_NORMAL_DISTRIBUTION','geomSd':2}";
        new JsonLdArchive()
                .process("gluing", "", reference("resin", 1), out("CO2", 7))
                .process(
                        "peeling",
                        "",
                        reference("veneer", 3),
                        out("cores", 1),
                        in("resin", 8, from("gluing") + uncertain),
                        out("CO2", 4, uncertain),
                        out("CO2", 12, uncertain))
                .store(folder);
        Matrices matrices = matrices();
        assertEquals(3, matrices.spreads().size());
        // Shared by mass, a kg of either product bears a quarter.
        assertArrayEquals(new double[] {2, 2}, matrices.inputs().amount(), 1e-12);
        assertArrayEquals(new int[] {0, 0}, matrices.inputs().exchange());
        assertArrayEquals(new int[] {0, 1, 1, 2, 2}, matrices.releases().product());
        assertArrayEquals(new double[] {7, 1, 3, 1, 3}, matrices.releases().amount(), 1e-12);
        assertArrayEquals(new int[] {-1, 1, 2, 1, 2}, matrices.releases().exchange());
        assertEquals(List.of(Map.of("CO2", 1.0)), matrices.gases());
    }
}
