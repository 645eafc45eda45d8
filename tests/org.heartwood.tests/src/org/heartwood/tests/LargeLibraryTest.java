package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.result.Finding;
import org.heartwood.core.text.Message;
import org.junit.jupiter.api.Test;

/** Suggestions and searches in a library of 20,000 entries. */
class LargeLibraryTest {
    private static final List<String> MATERIALS = List.of("steel", "aluminium", "copper", "pine", "nylon");
    private static final List<String> SHAPES = List.of("bracket", "sheet", "hinge", "profile");
    private static final FactorLibrary LIBRARY = new FactorLibrary(
            "big",
            "1",
            Message.of("big"),
            () -> IntStream.range(0, 20_000).mapToObj(LargeLibraryTest::entry).toList());

    /** Entry 41 is "aluminium bracket, grade 2". */
    private static Factor entry(int number) {
        String name = MATERIALS.get(number % 5) + " " + SHAPES.get(number / 5 % 4) + ", grade " + number / 20;
        var none = new Message.Bilingual("", "");
        return new Factor(
                "big",
                "p" + number,
                Category.MATERIAL,
                new Message.Bilingual(name, name),
                1,
                "kgCO2e/kg",
                null,
                Map.of(),
                new Provenance("1", Provenance.Kind.LIFE_CYCLE, 2020, "GLO", none, "", "", none, List.of()));
    }

    private static Catalog catalog() {
        List<FactorLibrary> libraries = new ArrayList<>(CATALOG.libraries());
        libraries.add(LIBRARY);
        return new Catalog(CATALOG.standards(), libraries, Map.of(), List.of());
    }

    @Test
    void aMistypedNameIsStillOfferedItsEntry() throws Exception {
        Finding missing = new Calculator(catalog())
                .calculate(read(withProduct("material,aluminum hinge grade 731,1,kg")), Request.under(ISO))
                .findings()
                .get(0);
        assertEquals(Finding.Cause.NO_FACTOR, missing.cause());
        String text = missing.message().in(Locale.ENGLISH);
        assertTrue(text.contains("big:p" + (731 * 20 + 2 * 5 + 1)), text);
    }

    @Test
    void everyLineWithNoFactorIsReportedAndTheFirstThirtyNamesGetSuggestions() throws Exception {
        String lines = IntStream.range(0, 200)
                .mapToObj(grade -> "material,coper sheet grade " + grade % 100 + ",1,kg")
                .collect(Collectors.joining("\n"));
        List<Finding> missing = new Calculator(catalog())
                .calculate(read(withProduct(lines)), Request.under(ISO)).findings().stream()
                        .filter(Finding::wantsFactor)
                        .toList();
        assertEquals(200, missing.size());
        assertEquals(
                2 * 30,
                missing.stream()
                        .filter(finding -> finding.message().in(Locale.ENGLISH).contains("big:p"))
                        .count());
    }

    @Test
    void onlyAFewEntriesAreComparedWithTheName() {
        var looked = new AtomicInteger();
        List<Factor> shortlist = LIBRARY.shortlist("coper sheet grade 12", factor -> looked.incrementAndGet() > 0);
        assertTrue(shortlist.size() <= 30 && looked.get() < 400, () -> shortlist.size() + " of " + looked);
        assertTrue(shortlist.contains(entry(12 * 20 + 5 + 2)));
    }

    @Test
    void entriesThatDoNotFitNeverCrowdOutOneThatDoes() {
        assertEquals(
                List.of(entry(19_999)),
                LIBRARY.shortlist(
                        "nylon profile, grade 1", factor -> factor.id().equals("p19999")));
    }

    @Test
    void aSearchFindsEveryWordInAnyOrderAndCase() {
        assertEquals(1000, LIBRARY.search("HINGE pine").size());
        assertEquals(List.of(entry(999 * 20 + 2 * 5 + 3)), LIBRARY.search("grade999 hinge pine"));
    }
}
