package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The product away from the checkout, and under strain. */
class InstallationTest {
    @TempDir
    Path scratch;

    private static Map<Path, Long> contents(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }

    @Test
    void itRunsTwiceAtOnceFromAChinesePathAndWritesNothingThere() throws Exception {
        Path installed = scratch.resolve("程序 文件");
        Product.finish(Product.program(scratch, "cp", "-R", Product.folder(), installed), Map.of())
                .expect(0);
        Map<Path, Long> before = contents(installed);
        List<Callable<Product.Outcome>> commands = Stream.of("甲.pdf", "乙.docx")
                .<Callable<Product.Outcome>>map(file -> () -> Product.finish(
                        Product.program(
                                scratch,
                                "bash",
                                installed.resolve("heartwood"),
                                "report",
                                installed.resolve("examples/chair.lca"),
                                "-o",
                                file),
                        Map.of("HEARTWOOD_HOME", scratch.resolve("用户 数据").toString())))
                .toList();
        ExecutorService both = Executors.newFixedThreadPool(2);
        for (Future<Product.Outcome> outcome : both.invokeAll(commands)) {
            assertEquals("", outcome.get().expect(0, "fingerprint").err());
        }
        both.shutdown();
        assertEquals(before, contents(installed));
    }

    @Test
    void theTraceNeedsNoTemporaryFolderThatAnotherUserMayOwn() throws Exception {
        Path shared = Files.createDirectory(scratch.resolve("tmp"));
        Path taken = Files.createFile(shared.resolve("poifiles"));
        Product.run(
                        Map.of("HEARTWOOD_JAVA_OPTIONS", "-Djava.io.tmpdir=tmp"),
                        scratch,
                        "report",
                        Product.example("chair.lca"),
                        "-o",
                        "t.xlsx")
                .expect(0);
        assertEquals(Set.of(shared, taken), contents(shared).keySet());
    }

    @Test
    void everyLibraryHasItsNotice() throws Exception {
        List<String> noticed = Pattern.compile("`([\\w.-]+)`")
                .matcher(Files.readString(Product.folder().resolve("THIRD-PARTY.md")))
                .results()
                .map(name -> name.group(1))
                .toList();
        try (Stream<Path> jars = Files.list(Product.folder().resolve("plugins"))) {
            assertEquals(
                    List.of(),
                    jars.map(jar -> jar.getFileName().toString())
                            .filter(jar -> !jar.startsWith(Bundle.PREFIX)
                                    && noticed.stream().noneMatch(jar::startsWith))
                            .toList());
        }
    }

    /** The shell's limit on a file's size fails a write as a full disk does. */
    @Test
    void aFullDiskLeavesTheOldFileWhole() throws Exception {
        Product.run(scratch, "report", Product.example("chair.lca"), "-o", "r.html")
                .expect(0);
        byte[] old = Files.readAllBytes(scratch.resolve("r.html"));
        Product.finish(
                        Product.program(
                                scratch,
                                "bash",
                                "-c",
                                "ulimit -f 20; exec bash \"$@\"",
                                "-",
                                Product.folder().resolve("heartwood"),
                                "report",
                                Product.example("wardrobe.lca"),
                                "-o",
                                "r.html"),
                        Map.of())
                .expect(2, "r.html");
        assertArrayEquals(old, Files.readAllBytes(scratch.resolve("r.html")));
        assertTrue(contents(scratch).keySet().stream()
                .noneMatch(file -> file.getFileName().toString().startsWith(".heartwood")));
    }

    private void refused(String cause, Object... arguments) throws Exception {
        Product.run(Map.of("HEARTWOOD_JAVA_OPTIONS", "-Xmx256m"), scratch, arguments)
                .expect(2, cause);
    }

    private void sheetRefused(String cause, String name, String content) throws Exception {
        refused(cause, "calc", Files.writeString(scratch.resolve(name), content), "--standard", "iso-14067");
    }

    @Test
    void pastEachLimitComesARefusalWithinLittleMemory() throws Exception {
        try (var huge = new RandomAccessFile(scratch.resolve("huge.csv").toFile(), "rw")) {
            huge.setLength(600L << 20);
        }
        refused("larger than 512 MB", "calc", "huge.csv", "--standard", "iso-14067");
        try (var bomb = new ZipOutputStream(Files.newOutputStream(scratch.resolve("bomb.xlsx")))) {
            bomb.putNextEntry(new ZipEntry("xl/workbook.xml"));
            for (int i = 0; i < 400; i++) {
                bomb.write(new byte[1 << 20]);
            }
        }
        refused("times its size", "calc", "bomb.xlsx", "--standard", "iso-14067");
        String head = "type,name,amount,unit\n";
        sheetRefused("rows", "rows.csv", head + "a\n".repeat(2_100_000));
        sheetRefused("columns", "columns.csv", head + "a,".repeat(3000));
        sheetRefused("cell.csv, C2 has more than 32767", "cell.csv", head + "product,x," + "(".repeat(100_000));
        sheetRefused("200", "formula.csv", head + "product,x," + "(".repeat(30_000) + "1,kg");
        sheetRefused(
                "damaged",
                "deep.lca",
                "<hw:Study xmlns:hw='urn:heartwood:study' formatVersion='1'>" + "<system>".repeat(100_000));
        refused(
                "200 levels",
                "library",
                "import",
                Files.writeString(scratch.resolve("deep.spold"), "<a>".repeat(100_000)),
                "--name",
                "n");
        refused(
                "200 levels",
                "library",
                "import",
                Files.writeString(scratch.resolve("deep.json"), "{\"pcf\":" + "[".repeat(100_000)),
                "--name",
                "n");
        refused("10000000", "simulate", Product.example("chair.lca"), "--runs", "2000000000");
    }
}
