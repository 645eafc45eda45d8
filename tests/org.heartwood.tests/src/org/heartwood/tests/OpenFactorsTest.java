package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The libraries that are built from open tables. */
class OpenFactorsTest {
    static List<CSVRecord> rows(Path file) throws Exception {
        try (CSVParser parser = CSVParser.parse(
                Files.readString(file), CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gbt-51366,gbt-51366,70",
        "tw-moenv,taiwan-moenv,278",
        "fr-ademe,ademe-base-carbone,132",
        "uk-desnz,uk-desnz-2025,101",
        "us-epa,us-epa-hub-2025,68",
        "ember-grid,ember-owid,212"
    })
    void everyFigureIsItsSourcesOrTheSumOfItsRows(String id, String folder, int count) throws Exception {
        Path file = CHECKOUT.resolve("../shared/factors/" + folder + "/factors.csv");
        Assumptions.assumeTrue(Files.exists(file), "the source tables are not beside the checkout");
        Map<String, CSVRecord> source = new HashMap<>();
        rows(file).forEach(row -> source.put(row.get("id"), row));
        FactorLibrary library = CATALOG.library(id).orElseThrow();
        assertEquals(count, library.factors().size());
        for (int i = 0; i < count; i++) {
            Factor factor = library.factors().get(i);
            List<CSVRecord> parts = Stream.of(
                            library.table("factors").get(i).get("source_rows").split(" "))
                    .map(source::get)
                    .toList();
            assertEquals(
                    parts.stream()
                            .mapToDouble(row -> Double.parseDouble(row.get("value")))
                            .sum(),
                    factor.value(),
                    1e-12,
                    factor::reference);
            for (CSVRecord part : parts) {
                assertEquals(part.get("unit"), factor.unit().replace("(t*km)", "tkm"), factor::reference);
                assertEquals(
                        part.get("year"), String.valueOf(factor.provenance().year()), factor::reference);
                if (part.get("boundary").matches("(vehicle operation|combustion|generation) only.*")) {
                    assertEquals("WTT- ", parts.get(1).get("name_en").substring(0, 5), factor::reference);
                }
            }
        }
    }

    @Test
    void everyEntryHasAChineseNameAndSaysWhatIsTranslated() {
        for (FactorLibrary library :
                CATALOG.libraries().stream().filter(FactorLibrary::byReference).toList()) {
            for (Factor factor : library.factors()) {
                assertTrue(
                        factor.name().zh().matches(".*\\p{IsHan}.*")
                                && factor.id().matches("[a-z0-9-]+"),
                        factor::reference);
                assertTrue(factor.provenance().source().en().endsWith("model-translated"), factor::reference);
            }
        }
    }

    @Test
    void aLibrarysSubjectsNameItsOwnEntries() {
        for (FactorLibrary library : CATALOG.libraries()) {
            List<String> ids = library.factors().stream().map(Factor::id).toList();
            library.table("subjects").forEach(row -> assertTrue(ids.contains(row.get("id")), row::toString));
        }
    }

    @Test
    void aLineUsesOneByReferenceUnderAnyStandard() throws Exception {
        assertClose(
                2 * 1.95,
                Sheets.lines(GBT, "material,frame,2,kg,factor=tw-moenv:pp").footprint());
        assertClose(
                100 * (0.01612 + 0.00365),
                Sheets.lines(ISO, "transport,sea,100,t*km,factor=uk-desnz:container-ship")
                        .footprint());
    }

    /** Every id and name of the open tables, typed as a factor and as a line's name, with a user's library that shares some of them. */
    @ParameterizedTest
    @CsvSource({"gbt-46486", "tsnr-001", "iso-14067"})
    void theyChangeWhatNoBareNameMeans(String standard) throws Exception {
        List<FactorLibrary> all = new ArrayList<>(CATALOG.libraries());
        all.add(FactorSearchTest.library("my", FactorSearchTest.entry("my", "pp", "聚丙烯", 7, "CN", "")));
        var rows = new StringBuilder("parameter,pvc,3,\n");
        all.stream()
                .filter(FactorLibrary::byReference)
                .flatMap(library -> library.factors().stream())
                .flatMap(factor -> factor.names().stream())
                .filter(name -> !name.matches(".*[,=].*"))
                .distinct()
                .forEach(name -> rows.append("material,a,1,kg,factor=" + name + "\nmaterial," + name + ",1,kg\n"));
        var study = Sheets.read(Sheets.withProduct(rows.toString().strip()));
        List<Result> results = Stream.of(
                        all,
                        all.stream().filter(library -> !library.byReference()).toList())
                .map(libraries -> new Calculator(new Catalog(CATALOG.standards(), libraries, Map.of(), List.of())))
                .map(calculator -> calculate(calculator, study, standard))
                .toList();
        assertEquals(results.get(1).pins(), results.get(0).pins());
        assertEquals(Sheets.rules(results.get(1)), Sheets.rules(results.get(0)));
        assertTrue(results.get(0).pins().stream()
                .anyMatch(pin -> pin.factor().reference().equals("my:pp")));
    }

    private static Result calculate(Calculator calculator, Inventory study, String standard) {
        return assertDoesNotThrow(() -> calculator.calculate(study, Request.under(standard)));
    }
}
