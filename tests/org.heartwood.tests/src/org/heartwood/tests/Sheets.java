package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.library.OwnFactors;
import org.heartwood.library.StudyProducts;
import org.heartwood.model.file.StudyFile;
import org.heartwood.runtime.Installation;
import org.heartwood.runtime.UserFolder;
import org.heartwood.store.Studies;

/** Small inventory sheets, written in a test and calculated. */
final class Sheets {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));

    /** What the product ships. It leaves out the user's folder, which other tests fill and empty. */
    static final Catalog CATALOG = shipped();

    static final Calculator CALCULATOR = new Calculator(CATALOG);
    static final String ISO = "iso-14067";
    static final String GBT = "gbt-46486";
    static final String TSNR = "tsnr-001";
    static final String CCIASD = "cciasd-floor";
    static final String CPQS = "cpqs-zc005";
    static final String ANJI = "anji-bamboo";

    private Sheets() {}

    /** The running one, unless the test is {@link SideBySide}. */
    static Installation installation() {
        return OwnFolder.installation().orElseGet(Installation::running);
    }

    private static Catalog shipped() {
        Catalog installed = installation().catalog();
        Set<String> users = new HashSet<>(Set.of(OwnFactors.ID, StudyProducts.ID));
        installation()
                .libraries()
                .all(new ArrayList<>())
                .forEach(library -> users.add(library.about().id()));
        return new Catalog(
                installed.standards(),
                installed.libraries().stream()
                        .filter(library -> !users.contains(library.id()))
                        .toList(),
                installed.importers(),
                List.of());
    }

    /**
     * A sheet from rows of the form {@code process,type,name,amount,unit}, each followed by any {@code heading=value}
     * cells, so that a test shows only the columns that it is about.
     */
    static String csv(String rows) {
        List<String> headings = new ArrayList<>(List.of("process", "type", "name", "amount", "unit"));
        List<Map<String, String>> table = new ArrayList<>();
        for (String row : rows.strip().split("\n")) {
            Map<String, String> cells = new HashMap<>();
            String[] parts = row.strip().split(",", -1);
            for (int i = 0; i < parts.length; i++) {
                String[] cell = i < 5 ? new String[] {headings.get(i), parts[i]} : parts[i].split("=", 2);
                cells.put(cell[0], cell[1]);
                if (!headings.contains(cell[0])) {
                    headings.add(cell[0]);
                }
            }
            table.add(cells);
        }
        return String.join(",", headings) + "\n"
                + table.stream()
                        .map(cells -> headings.stream()
                                        .map(heading -> cells.getOrDefault(heading, ""))
                                        .collect(Collectors.joining(","))
                                + "\n")
                        .collect(Collectors.joining());
    }

    static Inventory read(String name, byte[] content) throws Exception {
        // A folder for each thread, since making and deleting one for each sheet takes longer than reading it.
        Path folder = Files.createDirectories(UserFolder.chosen()
                .path()
                .resolveSibling("sheets/" + Thread.currentThread().getId()));
        Path file = Files.write(folder.resolve(name), content);
        try {
            return CATALOG.read(file);
        } finally {
            Files.delete(file);
        }
    }

    static Inventory read(String rows) throws Exception {
        return read("sheet.csv", csv(rows).getBytes(StandardCharsets.UTF_8));
    }

    static Result attempt(String standard, String rows) throws Exception {
        return CALCULATOR.calculate(read(rows), Request.under(standard));
    }

    /** The result of a sheet that must have no faults. */
    static Result calc(String standard, String rows) throws Exception {
        return complete(attempt(standard, rows));
    }

    /** The result of lines in one process that makes 1 piece of 1 kg and 1 m³, which suits every standard's unit. */
    static Result lines(String standard, String lines) throws Exception {
        return calc(standard, withProduct(lines));
    }

    static String withProduct(String lines) {
        return "P,product,thing,1,piece,unit mass=1,density=1\n" + lines.strip().replaceAll("(?m)^\\s*", "P,");
    }

    static Result complete(Result result) {
        assertEquals(
                List.of(),
                result.findings().stream()
                        .filter(Finding::fault)
                        .map(Sheets::text)
                        .toList());
        return result;
    }

    static Inventory saveAndLoad(Inventory sheet, Request request) throws Exception {
        Inventory scoped = CALCULATOR.scoped(sheet, request);
        return read("study.lca", StudyFile.bytes(Studies.of(scoped, CALCULATOR.calculateAll(scoped))));
    }

    static List<String> rules(Result result) {
        return result.findings().stream().map(Finding::rule).toList();
    }

    static String text(Finding finding) {
        return finding.place().text().in(Locale.ENGLISH) + ": "
                + finding.message().in(Locale.ENGLISH);
    }

    static double stage(Result result, Stage stage) {
        return result.figures().stages().getOrDefault(stage, 0.0);
    }

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-10 * Math.abs(expected) + 1e-13);
    }
}
