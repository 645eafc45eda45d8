package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ParameterScope;
import org.heartwood.foreign.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test files of GreenDelta's and Brightway's readers, with the values that their tests expect. */
@SideBySide
class SimaProSamplesTest extends SimaProCase {
    private static Path sample(String name) {
        return Databases.shared("formats/simapro/" + name);
    }

    private static double value(ForeignModel model, String parameter) {
        return ParameterScope.global(model, List.of()).value(Amount.of(parameter));
    }

    private static ForeignExchange line(ForeignProcess process, String name) {
        return process.lines().stream()
                .filter(line -> line.flow().name().startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "olca-simapro-csv/process.csv,1,4",
        "olca-simapro-csv/waste_scenario.csv,3,0",
        "olca-simapro-csv/stages.csv,9,0",
        "olca-modules/process.csv,1,0",
        "bw_simapro_csv/cas_missing_check_number.csv,1,4",
        "bw_simapro_csv/inventory.csv,1,1",
        "bw_simapro_csv/process_identifiers.csv,3,4",
        "bw_simapro_csv/process_with_invalid_lognormal_scale.csv,1,0",
        "bw_simapro_csv/project_params.csv,2,0",
        "bw_simapro_csv/python_builtin_as_unit_name.csv,1,0",
        "bw_simapro_csv/waste.csv,1,3",
        "bw_simapro_csv/weird_units.csv,1,1"
    })
    void itOpensAsAStudyAndAsALibrary(String name, int processes, int open) throws Exception {
        JsonNode report = imported(sample(name), "--partial");
        assertEquals(
                List.of(processes, open, 0),
                List.of(
                        report.at("/imported/processes").asInt(),
                        report.get("open").size(),
                        report.get("damaged").size()));
        assertHolds(Databases.load(sample(name)).toString(), "SimaPro CSV");
        assertFalse(Databases.factors().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "olca-simapro-csv/header.csv,no process or product stage",
        "bw_simapro_csv/minimal_header.csv,no process or product stage",
        "bw_simapro_csv/header_translations.csv,no process or product stage",
        "olca-simapro-csv/literature.csv,lacks SimaPro’s header",
        "olca-simapro-csv/method.csv,methods import",
        "olca-simapro-csv/method_end.csv,methods import",
        "olca-modules/method.csv,methods import",
        "bw_simapro_csv/simple.txt,export for reading",
        "bw_simapro_csv/comments.txt,export for reading",
        "bw_simapro_csv/empty.txt,export for reading",
        "bw_simapro_csv/metadata.txt,export for reading",
        "bw_simapro_csv/missing.txt,export for reading",
        "bw_simapro_csv/multioutput.txt,export for reading"
    })
    void itIsRefusedForItsTrueReason(String name, String reason) {
        assertRefused(run("import", sample(name), "-o", study(), "--partial"), reason);
        assertRefused(run("calc", sample(name)), reason);
        assertRefused(run("library", "import", sample(name), "--name", "db"), reason);
    }

    @Test
    void anotherProgramsFileIsNoModel() throws Exception {
        Path file = sample("bw_simapro_csv/invalid.txt");
        assertTrue(installation().model(file, Progress.NONE).isEmpty());
        assertRefused(run("calc", file), "invalid.txt");
    }

    @ParameterizedTest
    @CsvSource({"olca-simapro-csv/method.csv,27", "olca-simapro-csv/method_end.csv,1", "olca-modules/method.csv,2"})
    void aMethodOpensAsOne(String name, int indicators) throws Exception {
        Databases.loadMethod(sample(name), "sima");
        try {
            assertEquals(
                    indicators,
                    installation().catalog().method("sima").indicators().size());
        } finally {
            succeed("methods", "remove", "sima");
        }
    }

    @Test
    void aProcessWithDecimalCommas() throws Exception {
        ForeignModel model = model(sample("olca-simapro-csv/process.csv"));
        ForeignProcess process = model.processes().get(0);
        assertEquals(
                List.of("DefaultX25250700002", "Test process", "2014-02-24", 2009),
                List.of(process.id(), process.name(), process.documentation().get("Date"), process.year()));
        ForeignProcess.Product product = process.products().get(0);
        assertEquals(
                List.of("my product", 0.5, 1.0),
                List.of(
                        product.exchange().flow().name(),
                        product.exchange().amount().value(),
                        product.physical().value()));
        assertEquals(Kind.AVOIDED_PRODUCT, line(process, "Wool, at field/US").kind());
        assertEquals(1, line(process, "Wool").amount().value());
        assertEquals(
                new Uncertainty.Lognormal(Math.sqrt(2), false),
                line(process, "(+-)").amount().uncertainty());
        assertEquals("26489-01-0", line(process, "(+-)").flow().cas());
        assertEquals(
                List.of(1.0, 32.0, 3.0, 4.0),
                Stream.of("db_input_param", "proj_input_param", "db_calc_param", "proj_calc_param")
                        .map(name -> value(model, name))
                        .toList());
        assertEquals(
                new Uncertainty.Uniform(10, 35),
                model.parameters().get(1).amount().uncertainty());
        String text = Files.readString(sample("olca-simapro-csv/process.csv"));
        ForeignProcess other = model(csv(text.replace("RNA;kg", "RNA;oz")
                        .replace("Electricity, biomass, at power plant/US;kWh", "my product;Wh")
                        .replace("my product;kg", "my product;MJ")))
                .processes()
                .get(0);
        assertEquals(0.02834952, line(other, "Soy").size());
        assertEquals(0.0036, line(other, "my product").size());
    }

    @Test
    void theOtherStatedValues() throws Exception {
        assertEquals(
                0.9 * 1.5 - 0.1 * 0.8,
                net(sample("olca-simapro-csv/waste_scenario.csv"), "--product", "test waste scenario"),
                1e-12);
        ForeignProcess test =
                model(sample("olca-modules/process.csv")).processes().get(0);
        assertEquals(
                List.of("Test", 6),
                List.of(test.name(), test.products().size() + test.lines().size()));
        assertEquals(0.001 + 0.0001 * 29.8, net(sample("olca-modules/process.csv")), 1e-12);
        assertEquals(
                1034 * 0.6684 * 0.59 * 0.03,
                model(sample("bw_simapro_csv/waste.csv"))
                        .processes()
                        .get(0)
                        .products()
                        .get(0)
                        .exchange()
                        .amount()
                        .value(),
                1e-12);
        ForeignModel squash = model(sample("bw_simapro_csv/project_params.csv"));
        assertEquals(1, value(squash, "variable_name"));
        assertEquals(
                4.8 / 3.3,
                line(squash.processes().get(1), "Watermelon").amount().value(),
                1e-12);
        assertEquals(
                1e-9,
                line(model(sample("bw_simapro_csv/weird_units.csv")).processes().get(0), "Steel")
                        .size());
    }

    /** Its assembly holds itself, its life cycle adds itself, and its waste scenario sends all that remains to itself. */
    @Test
    void theStagesOpenAndTheirLoopsAreNamed() throws Exception {
        Path file = sample("olca-simapro-csv/stages.csv");
        assertEquals(
                List.of("assembly", "displosal scenario", "dissassembly 1", "life cycle 1", "reuse 1"),
                model(file).processes().stream()
                        .filter(process -> process.category()
                                .matches("(assembly|disposal scenario|disassembly|life cycle|reuse)/Others"))
                        .map(ForeignProcess::name)
                        .toList());
        assertRefused(run("calc", file), "life cycle 1", "loop");
    }
}
