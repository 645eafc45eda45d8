package org.heartwood.tests;

import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.heartwood.conversion.ModelFile;
import org.heartwood.conversion.Selection;
import org.heartwood.core.Catalog;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.edit.models.ModelImport;
import org.heartwood.library.Linking;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.FormulaException;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded damage to sound files. The only outcomes are a result or a named error. {@code -Dfuzz=N} tries more. */
@SideBySide
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz", 150);
    private static final List<String> PIECES = List.of(
            "",
            "\"",
            ",",
            ";",
            "\n",
            "<",
            ">",
            "/",
            "{",
            "[",
            "]",
            "(",
            ")",
            "^",
            "-",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "1e999999999999",
            "NaN",
            "null",
            "true",
            "%",
            "&",
            "\0",
            "\uE000",
            "：",
            "吨",
            "e1",
            "p1",
            "1/0",
            "9".repeat(400));
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\d._@-]+");

    @TempDir
    Path folder;

    @FunctionalInterface
    private interface Reading {
        void read(Path file) throws Exception;
    }

    private static String damaged(String text, Random random) {
        for (int i = random.nextInt(3); i >= 0 && !text.isEmpty(); i--) {
            List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
            MatchResult token = tokens.isEmpty() ? null : tokens.get(random.nextInt(tokens.size()));
            int from = token == null || random.nextInt(5) == 0 ? random.nextInt(text.length()) : token.start();
            int to = token != null && from == token.start()
                    ? token.end()
                    : Math.min(text.length(), from + random.nextInt(60));
            text = text.substring(0, from)
                    + (token == null || random.nextBoolean()
                            ? PIECES.get(random.nextInt(PIECES.size()))
                            : tokens.get(random.nextInt(tokens.size())).group())
                    + text.substring(to);
        }
        return text;
    }

    private void fuzz(Path sound, Reading reading) throws Exception {
        reading.read(sound);
        boolean packed = Catalog.extension(sound).matches("zip|xlsx");
        Map<String, byte[]> parts = packed ? new TreeMap<>(unzip(sound)) : Map.of("", Files.readAllBytes(sound));
        Path file = folder.resolve("damaged." + Catalog.extension(sound));
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            var random = new Random(seed * 104_729L);
            Map<String, byte[]> changed = new TreeMap<>(parts);
            changed.compute(
                    List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
                    (name, content) -> utf8(damaged(utf8(content), random)));
            byte[] bytes = packed ? Container.zip(changed) : changed.get("");
            if (seed % 10 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                reading.read(
                        Files.write(file, seed % 25 == 1 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
            } catch (InputException named) {
                assertWorded(named.text());
            } catch (RuntimeException | StackOverflowError e) {
                failures.add("seed " + seed + ": " + e + " at "
                        + Arrays.stream(e.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("org.heartwood"))
                                .findFirst()
                                .orElse(null));
            }
        }
        assertEquals(List.of(), failures);
    }

    private static void calculate(Path file) throws InputException {
        Inventory study = CATALOG.read(file);
        for (Result result : CALCULATOR
                .calculateAll(study.study().has(Field.STANDARD) ? study : study.withStudy(Field.STANDARD, GBT))
                .values()) {
            for (Finding finding : result.findings()) {
                assertWorded(finding.message());
                finding.place().text().in(Locale.CHINESE);
            }
            assertTrue(Double.isFinite(result.footprint()) || !result.complete());
        }
    }

    /** A message whose key is in no bundle reads as that key, in both languages alike. */
    private static void assertWorded(Message message) {
        assertNotEquals(message.in(Locale.ENGLISH), message.in(Locale.CHINESE));
    }

    /** A factor with no figure says why. */
    private static void library(Path file) throws InputException {
        for (Factor factor : installation()
                .libraries()
                .read(CATALOG, file, "db", Linking.USUAL)
                .factors()) {
            if (!Double.isFinite(factor.value())) {
                assertWorded(factor.provenance().caution());
            }
        }
    }

    private Path exported(String format, String name) {
        succeed("export", example("bamboo-flooring.lca"), "--to", format, "-o", folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void sheetsAndStudies() throws Exception {
        for (Path file : List.of(
                example("wardrobe.csv"),
                example("wardrobe.lca"),
                example("shelf-to-grave.lca"),
                exported("sheet", "s.xlsx"))) {
            fuzz(file, FuzzTest::calculate);
        }
    }

    @Test
    void libraries() throws Exception {
        for (Path file : List.of(
                exported("jsonld", "j.zip"),
                exported("pact", "p.json"),
                zip(folder.resolve("e.zip"), Databases.mill()),
                zip(folder.resolve("e1.zip"), EcoSpold1Test.mill(EcoSpold1Test.share(2, 90, 3))),
                zip(folder.resolve("i.zip"), DatabaseTest.provinces()),
                example("plugin/src/main/resources/tables/factors.csv"))) {
            fuzz(file, FuzzTest::library);
        }
    }

    @Test
    void brightwayWorkbooks() throws Exception {
        fuzz(BrightwayTest.workbook(folder.resolve("b.xlsx"), BrightwayTest.MILL), FuzzTest::calculate);
        Path rows = Files.writeString(folder.resolve("rows.txt"), BrightwayTest.MILL);
        fuzz(rows, file -> calculate(BrightwayTest.workbook(folder.resolve("b.xlsx"), utf8(Files.readAllBytes(file)))));
    }

    @Test
    void models() throws Exception {
        fuzz(zip(folder.resolve("m.zip"), ModelCase.mill().files), file -> {
            calculate(file);
            ModelFile model = installation().model(file, Progress.NONE).orElseThrow();
            var imported = new ModelImport(
                    installation().libraries(),
                    CATALOG,
                    model,
                    Selection.named(model, "", "", List.of("Peeling")),
                    "db",
                    Locale.ENGLISH,
                    Progress.NONE);
            Inventory study = imported.withLibraryPinned(imported.study());
            Studies.load(Studies.bytes(Studies.of(study, CALCULATOR.calculateAll(study))), file);
        });
    }

    @Test
    void simaPro() throws Exception {
        String text = (SimaProCase.chair() + SimaProCase.takeBack()).replace("~", "\r\n");
        fuzz(Files.writeString(folder.resolve("chair.csv"), text), file -> {
            calculate(file);
            library(file);
        });
    }

    /** Brackets around a formula, and a minus before them, mean what they do in arithmetic. */
    @Test
    void formulas() throws Exception {
        var random = new Random(1);
        Map<String, Double> values = Map.of("a", 0.5, "b", 3.0);
        Set<FormulaException.Reason> reasons = EnumSet.noneOf(FormulaException.Reason.class);
        int evaluated = 0;
        for (int i = 0; i < 100 * ROUNDS; i++) {
            String formula = damaged("-(a + 2.5e3) * b^2 / (1 - a)", random);
            double value;
            try {
                value = Formula.parse(formula).evaluate(values);
            } catch (FormulaException named) {
                reasons.add(named.reason());
                continue;
            }
            assertTrue(Double.isFinite(value), formula);
            assertEquals(-value, Formula.parse("-(" + formula + ")").evaluate(values), 0, formula);
            evaluated++;
        }
        assertTrue(evaluated > ROUNDS);
        assertTrue(reasons.size() >= 3, "The damage is too narrow: " + reasons);
    }
}
