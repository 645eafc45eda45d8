package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.cli.Cli;
import org.heartwood.core.InputException;
import org.heartwood.tests.Commands.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command destroys a file, and a write that fails is a failure. */
class NoFileLostTest {
    @TempDir
    Path folder;

    private Path sheet(String name, int kg) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "type,name,amount,unit,factor\nproduct,desk,1,piece,\nmaterial,oak," + kg + ",kg,2\n");
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aReportKeepsTheWorkbookThatItsStudyCameFrom() throws Exception {
        Path workbook = folder.resolve("desk.xlsx");
        Path study = folder.resolve("desk.lca");
        succeed("export", sheet("s.csv", 3), "--standard", ISO, "--to", "sheet", "-o", workbook);
        byte[] data = Files.readAllBytes(workbook);
        succeed("import", workbook, "--standard", ISO, "-o", study);
        assertHolds(succeed("report", study, "-o", workbook, "--lang", "zh").err(), "已保留为", "desk.xlsx.bak");
        succeed("report", study, "-o", workbook);
        assertArrayEquals(data, Files.readAllBytes(folder.resolve("desk.xlsx.bak")));
        assertEquals(List.of("desk.lca", "desk.xlsx", "desk.xlsx.bak", "s.csv"), files());
    }

    @ParameterizedTest
    @CsvSource({
        "report SHEET,o.html",
        "report SHEET,o.docx",
        "report SHEET,o.pdf",
        "report SHEET,o.xlsx",
        "report SHEET,o.zip",
        "report SHEET,o.svg",
        "report SHEET,o.png",
        "export SHEET --to sheet,o.csv",
        "export SHEET --to jsonld,o.zip",
        "batch SHEET,o.csv",
        "import SHEET,o.lca",
        "plugins pack TABLE --name t,o.jar"
    })
    void everyCommandKeepsTheUsersFileOnceAndSaysSo(String command, String name) throws Exception {
        Path sheet = sheet("s.csv", 3);
        Path table = Files.writeString(folder.resolve("t.csv"), "name,factor,unit\noak,0.4,kgCO2e/kg\n");
        Path output = Files.writeString(folder.resolve(name), "the user's");
        Object[] arguments = Arrays.stream(
                        (command.replace("SHEET", "SHEET --standard " + ISO) + " --format json -o OUT").split(" "))
                .map(word -> switch (word) {
                    case "SHEET" -> sheet;
                    case "TABLE" -> table;
                    case "OUT" -> output;
                    default -> word;
                })
                .toArray();
        Outcome first = succeed(arguments);
        assertHolds(first.err(), "is kept as " + output + ".bak");
        assertEquals(output + ".bak", first.json().get("backup").asText());
        assertTrue(succeed(arguments).json().get("backup").isNull());
        assertEquals("the user's", Files.readString(folder.resolve(name + ".bak")));
        assertEquals(List.of(name, name + ".bak", "s.csv", "t.csv"), files());
    }

    @Test
    void aBatchKeepsTheSheetThatTheShellPutAfterItsOption() throws Exception {
        Path first = sheet("a.csv", 1);
        String data = Files.readString(first);
        succeed("batch", "--standard", ISO, "-o", first, sheet("b.csv", 2), sheet("c.csv", 3));
        assertEquals(data, Files.readString(folder.resolve("a.csv.bak")));
    }

    @Test
    void ourOutputIsReplacedUntilTheUserEditsIt() throws Exception {
        Path output = folder.resolve("o.csv");
        succeed("batch", sheet("s.csv", 1), "--standard", ISO, "-o", output);
        succeed("batch", sheet("s.csv", 2), "--standard", ISO, "-o", output);
        assertEquals(List.of("o.csv", "s.csv"), files());
        String edited = Files.readString(Files.writeString(output, "checked by Li\n", StandardOpenOption.APPEND));
        succeed("batch", sheet("s.csv", 2), "--standard", ISO, "-o", output);
        assertEquals(edited, Files.readString(folder.resolve("o.csv.bak")));
    }

    @Test
    void anEarlierBackupStaysAndTheSameContentIsKeptOnce() throws Exception {
        Path output = folder.resolve("o.csv");
        Files.writeString(folder.resolve("o.csv.bak"), "first");
        for (String content : List.of("second", "third", "second")) {
            Files.writeString(output, content);
            Path backup = installation()
                    .outputs()
                    .write(output, "batch", Commands.utf8("ours"))
                    .backup()
                    .orElseThrow();
            assertEquals(content, Files.readString(backup));
        }
        assertEquals(List.of("o.csv", "o.csv.2.bak", "o.csv.3.bak", "o.csv.bak"), files());
        assertEquals("first", Files.readString(folder.resolve("o.csv.bak")));
    }

    @Test
    void aStudyIsKeptEvenIfAnImportWroteIt() throws Exception {
        Path study = folder.resolve("s.lca");
        succeed("import", sheet("s.csv", 1), "--standard", ISO, "-o", study);
        String earlier = Files.readString(study);
        succeed("import", sheet("s.csv", 2), "--standard", ISO, "-o", study);
        assertEquals(earlier, Files.readString(folder.resolve("s.lca.bak")));
    }

    @Test
    void aBackupOfAPrivateFileIsPrivateAndHasItsDate() throws Exception {
        assumeTrue(Files.getFileStore(folder).supportsFileAttributeView("posix"));
        Path output = Files.writeString(folder.resolve("o.csv"), "prices");
        Files.setPosixFilePermissions(output, PosixFilePermissions.fromString("rw-------"));
        assertTrue(output.toFile().setLastModified(1_000_000_000_000L));
        Path backup = installation()
                .outputs()
                .write(output, "batch", Commands.utf8("ours"))
                .backup()
                .orElseThrow();
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)));
        assertEquals(1_000_000_000_000L, backup.toFile().lastModified());
    }

    @Test
    void aWriteThatFailsLeavesTheFolderAsItWas() throws Exception {
        Path output = Files.writeString(folder.resolve("o.csv"), "the user's");
        assertThrows(
                InputException.class,
                () -> installation().outputs().write(output, "batch", out -> {
                    out.write(1);
                    throw new IOException("No space left on device");
                }));
        assertEquals(List.of("o.csv"), files());
        assertEquals("the user's", Files.readString(output));
    }

    @Test
    void aFileThatCannotBeKeptIsNotReplaced() throws Exception {
        // No file system in use has room in this name for ".bak".
        Path output = Files.writeString(folder.resolve("o".repeat(250) + ".csv"), "the user's");
        assertRefused(run("batch", sheet("s.csv", 1), "--standard", ISO, "-o", output), ".csv.bak");
        assertEquals("the user's", Files.readString(output));
    }

    @ParameterizedTest
    @CsvSource({"text", "json", "csv"})
    void aResultThatCannotBePrintedIsAFailure(String format) throws Exception {
        var full = new PrintStream(new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        });
        var err = new ByteArrayOutputStream();
        List<String> command = List.of("calc", sheet("s.csv", 1).toString(), "--standard", ISO, "--format", format);
        assertEquals(2, Cli.run(installation(), command, full, err));
        assertHolds(Commands.utf8(err.toByteArray()), "Standard output could not be written");
    }
}
