package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The built product, started as a user would start it. */
final class Product {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
    static final Path RELEASE_ONE = CHECKOUT.resolve("tests/fixtures/release-1.0");

    record Outcome(int status, String out, String err) {
        /** The command has ended so, and one of its streams holds each of the words. */
        Outcome expect(int expected, String... words) {
            assertEquals(expected, status, out + err);
            Arrays.stream(words)
                    .forEach(word -> assertTrue((out + err).contains(word), word + " is not in: " + out + err));
            return this;
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private Product() {}

    static Path folder() throws IOException {
        try (Stream<Path> found = Files.find(
                CHECKOUT.resolve("releng/product/target/products"),
                8,
                (file, about) -> file.endsWith("heartwood.jar"))) {
            return found.findFirst().orElseThrow().getParent();
        }
    }

    static ProcessBuilder command(Path scratch, Object... arguments) throws IOException {
        return program(
                scratch,
                Stream.concat(Stream.of("bash", folder().resolve("heartwood")), Arrays.stream(arguments))
                        .toArray());
    }

    static ProcessBuilder program(Path scratch, Object... command) {
        var builder =
                new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList()).directory(scratch.toFile());
        builder.environment().put("HEARTWOOD_HOME", scratch.resolve("home").toString());
        return builder;
    }

    /** Runs a command with no display, and in a locale that is not UTF-8. */
    static Outcome run(Path scratch, Object... arguments) throws Exception {
        return run(Map.of(), scratch, arguments);
    }

    static Outcome run(Map<String, String> environment, Path scratch, Object... arguments) throws Exception {
        return finish(command(scratch, arguments), environment);
    }

    static Outcome finish(ProcessBuilder builder, Map<String, String> environment) throws Exception {
        Path out = Files.createTempFile(builder.directory().toPath(), "out", ".txt");
        Path err = Files.createTempFile(builder.directory().toPath(), "err", ".txt");
        builder.redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().remove("DISPLAY");
        builder.environment().put("LC_ALL", "C");
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(4, TimeUnit.MINUTES), "the command did not end");
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    static Path example(String name) {
        return CHECKOUT.resolve("examples").resolve(name);
    }
}
