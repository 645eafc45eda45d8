package org.heartwood.tests;

import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.heartwood.cli.Cli;
import org.junit.jupiter.api.Assumptions;

/** The command line, run in this process, and other programs that read what it writes. */
final class Commands {
    record Outcome(int status, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private Commands() {}

    static Outcome run(Object... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Cli.run(
                installation(), Arrays.stream(arguments).map(String::valueOf).toList(), out, err);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Outcome succeed(Object... arguments) {
        Outcome outcome = run(arguments);
        assertEquals(0, outcome.status, outcome.err);
        return outcome;
    }

    /** The command ends with status 2, and its message holds each of the words. */
    static void assertRefused(Outcome outcome, String... words) {
        assertEquals(2, outcome.status, outcome.out + outcome.err);
        assertHolds(outcome.err, words);
    }

    static void assertHolds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "“" + part + "” is not in: " + text);
        }
    }

    static Path example(String name) {
        return Sheets.CHECKOUT.resolve("examples").resolve(name);
    }

    /** A study or sheet of the tests, such as the wardrobe with English names. */
    static Path testCase(String name) {
        return Sheets.CHECKOUT.resolve("tests/cases").resolve(name);
    }

    /** What a program prints. On Linux the test script installs it; elsewhere the test is skipped without it. */
    static String program(Path folder, Object... command) throws Exception {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Process process;
        try {
            process = new ProcessBuilder(
                            Arrays.stream(command).map(String::valueOf).toList())
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"), command[0] + " is not installed");
            throw e;
        }
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), command[0] + " did not end");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue());
        return Files.readString(out);
    }

    static Map<String, byte[]> unzip(Path file) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (var zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return files;
    }

    static Path zip(Path file, Map<String, byte[]> files) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static String utf8(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
