package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.heartwood.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    private record Outcome(int status, String out, String err) {}

    private static Outcome run(Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status =
                Cli.run(CATALOG, Arrays.stream(arguments).map(String::valueOf).toList(), out, err);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private Path sheet(String lines) throws IOException {
        return Files.writeString(folder.resolve("sheet.csv"), csv(withProduct(lines)));
    }

    @Test
    void faultsGoToStandardErrorWithStatusTwoUnlessPartial() throws Exception {
        Path file = sheet("material,a,1,kg\nmaterial,b,1,kg\nmaterial,c,2,kg,factor=3");
        Outcome refused = run("calc", file, "--standard", ISO);
        assertEquals(List.of(2, ""), List.of(refused.status, refused.out));
        assertTrue(refused.err.contains("row 3") && refused.err.contains("row 4"), refused.err);
        Outcome partial = run("calc", file, "--standard", ISO, "--partial");
        assertEquals(0, partial.status);
        assertTrue(partial.out.contains("INCOMPLETE footprint: 6.000"), partial.out);
    }

    @Test
    void checkExitsWithOneForABrokenShallOnly() throws Exception {
        assertEquals(1, run("check", CHECKOUT.resolve("examples/copy-paper.lca")).status);
        assertEquals(0, run("calc", CHECKOUT.resolve("examples/copy-paper.lca")).status);
        assertEquals(0, run("check", CHECKOUT.resolve("examples/wardrobe.lca")).status);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "calc|Missing: FILE",
                "calc SHEET|Add --standard",
                "calc SHEET --standard x|gbt-46486",
                "calc none.csv|no such file",
                "calc SHEET --standard iso-14067 --variant x|base",
                "calc SHEET --standard iso-14067 --per 0kg|positive",
                "calc SHEET --standard iso-14067 --product thng|thing",
                "frobnicate|--help",
                "library|--help",
                "standards --lang fr|--lang",
                "import SHEET|Missing: -o",
                "import SHEET --standard iso-14067 -o /none/x.lca|folder does not exist"
            })
    void badUsageNamesTheRemedy(String command, String remedy) throws Exception {
        String file = sheet("emission,CO2,1,kg").toString();
        Outcome outcome = run(Arrays.stream(command.split(" "))
                .map(word -> word.replace("SHEET", file))
                .toArray());
        assertEquals(2, outcome.status);
        assertTrue(outcome.err.contains(remedy) && !outcome.err.contains("Exception"), outcome.err);
    }

    @Test
    void aTableLinesUpWithChineseNames() {
        List<String> table = run("calc", CHECKOUT.resolve("examples/bamboo-flooring.lca"), "--lang", "zh")
                .out
                .lines()
                .dropWhile(line -> !line.equals("主要贡献项"))
                .skip(1)
                .limit(12)
                .toList();
        // In GBK a character has as many bytes as it has terminal cells.
        assertEquals(12, table.size());
        assertEquals(
                1,
                table.stream()
                        .map(line -> line.getBytes(Charset.forName("GBK")).length)
                        .distinct()
                        .count(),
                String.join("\n", table));
    }

    @Test
    void usersTextStaysText() throws Exception {
        Path file = sheet("material,=1+1,1,kg,factor=2\nmaterial,{0}$1%s\u001b[31m,1,kg,factor=-2");
        String csv = run("calc", file, "--standard", ISO, "--format", "csv").out;
        assertTrue(csv.contains(",'=1+1,") && csv.contains(",-2.0,"), csv);
        String text = run("calc", file, "--standard", ISO).out;
        assertTrue(text.contains("{0}$1%s [31m"), text);
    }

    @Test
    void importKeepsTheStudyThatItReplacesAndWritesNothingOnAFault() throws Exception {
        Path study = Files.writeString(folder.resolve("a.lca"), "earlier work");
        assertEquals(2, run("import", sheet("metal,a,1,kg"), "--standard", ISO, "-o", study, "--partial").status);
        assertEquals("earlier work", Files.readString(study));
        assertEquals(0, run("import", sheet("material,a,1,kg"), "--standard", ISO, "-o", study, "--partial").status);
        assertEquals("earlier work", Files.readString(folder.resolve("a.lca.bak")));
        assertEquals(2, run("calc", study).status);
    }

    @Test
    void listsAndHelpSpeakBothLanguages() {
        assertTrue(run("standards", "--lang", "zh").out.contains("集装箱底板"));
        assertTrue(run("library", "list").out.contains("china-electricity"));
        assertTrue(run("library", "search", "刨花板").out.contains("gbt-46486:particleboard"));
        assertTrue(run("--lang", "zh", "calc", "--help").out.contains("声明单位"));
        assertTrue(run("--help").out.contains("top contributors"));
    }
}
