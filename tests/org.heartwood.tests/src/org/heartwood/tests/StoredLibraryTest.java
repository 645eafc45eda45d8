package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.installation;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Factor;
import org.heartwood.library.StoredLibrary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Library files that are old, damaged or gone. */
class StoredLibraryTest {
    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    private static Path stored() throws InputException {
        return installation().folder().made("libraries").resolve("db.hwl");
    }

    private void importMill() throws Exception {
        Databases.load(zip(folder.resolve("db.zip"), Databases.mill()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1/db.hwl", "release-1.0/cooler.hwl"})
    void whatTheFirstReleaseImportedOpensAndSaysSoEvenAfterRelinking(String fixture) throws Exception {
        Files.copy(CHECKOUT.resolve("tests/fixtures").resolve(fixture), stored());
        StoredLibrary old = installation().libraries().get("db");
        Factor factor = old.library().factors().get(0);
        assertTrue(installation().libraries().product(factor).isPresent());
        StoredLibrary relinked = installation()
                .libraries()
                .relink(Catalog.installed(), old, old.linking())
                .store();
        assertTrue(old.isOutdated() && relinked.isOutdated());
        assertHolds(factor.provenance().caution().en(), "a new import would find more");
        assertEquals(
                factor.provenance().caution(),
                relinked.library().factors().get(0).provenance().caution());
        assertEquals(2, utf8(unzip(stored()).get("notices.csv")).split("library\\.outdated").length);
    }

    @Test
    void aStudyHearsOfAnOutdatedLibraryUntilItIsImportedAgain() throws Exception {
        Files.copy(CHECKOUT.resolve("tests/fixtures/format-1/db.hwl"), stored());
        Path sheet = Files.writeString(folder.resolve("s.csv"), csv(withProduct("material,a,2,kWh,factor=db:grid")));
        assertHolds(succeed("calc", sheet, "--standard", ISO).out(), "a new import would find more");
        importMill();
        assertFalse(installation().libraries().get("db").isOutdated());
        assertFalse(succeed("calc", sheet, "--standard", ISO).out().contains("new import"));
    }

    /** A name that no library has is sought in all of them. */
    private static void assertOnlyTheLibraryIsLost(Catalog catalog) throws Exception {
        var calculator = new Calculator(catalog);
        assertClose(
                6,
                complete(calculator.calculate(read(withProduct("material,a,2,kg,factor=3")), Request.under(ISO)))
                        .footprint());
        assertHolds(
                Sheets.rules(calculator.calculate(
                                read(withProduct("material,a,2,kg,factor=nothing")), Request.under(ISO)))
                        .toString(),
                "factor.unknown",
                "library.unread");
        assertHolds(catalog.library("db").orElseThrow().problem().orElseThrow().in(Locale.ENGLISH), "db.hwl");
    }

    @Test
    void aDamagedTableOfFactorsIsNamedAndCostsOnlyItsLibrary() throws Exception {
        List<UnaryOperator<String>> damages = List.of(
                text -> "",
                text -> text + "\"open quote",
                text -> text.replace(",material,", ",matter,"),
                text -> text.replace("CO2=", "CO2=x"),
                text -> text.replace("CH4=", "CO2="),
                text -> text.substring(0, text.lastIndexOf(',')));
        importMill();
        Map<String, byte[]> tables = unzip(stored());
        String whole = utf8(tables.get("factors.csv"));
        for (UnaryOperator<String> damage : damages) {
            tables.put("factors.csv", utf8(damage.apply(whole)));
            Files.delete(stored());
            zip(stored(), tables);
            assertOnlyTheLibraryIsLost(Catalog.installed());
            assertRefused(run("library", "report", "db"), "db.hwl", "damaged");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"datasets", "flows", "outputs", "inputs", "releases", "remarks"})
    void aDamagedSupplyChainIsNamedAndLeavesTheFactors(String table) throws Exception {
        importMill();
        Map<String, byte[]> tables = unzip(stored());
        tables.put(table + ".csv", utf8("lost"));
        zip(stored(), tables);
        assertRefused(run("library", "report", "db"), "db.hwl", "damaged");
        assertEquals(3, installation().libraries().get("db").library().factors().size());
    }

    @Test
    void aLibraryThatIsRemovedWhileInUseIsNamed() throws Exception {
        Files.copy(CHECKOUT.resolve("tests/fixtures/format-1/db.hwl"), stored());
        Catalog catalog = Catalog.installed();
        Files.delete(stored());
        assertOnlyTheLibraryIsLost(catalog);
    }
}
