package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;

/**
 * The built product, started once by its launcher, that runs one command after another. It saves a start of Java for
 * each. The commands reach it through the small plug-in in the folder {@code driver}.
 */
final class RunningProduct implements AutoCloseable {
    private final Process process;
    private final Writer commands;
    private final BufferedReader answers;

    /** @param scratch its current folder, with the user's folder in {@code home} */
    RunningProduct(Path scratch) throws Exception {
        Jdk.install(scratch, "driver");
        // A first start installs the plug-in, so that the second can name its application.
        Product.run(scratch, "--version").expect(0);
        ProcessBuilder builder = Product.command(scratch, "-application", "org.heartwood.driver.commands")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().remove("DISPLAY");
        builder.environment().put("LC_ALL", "C");
        process = builder.start();
        commands = process.outputWriter(StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
    }

    Product.Outcome run(Object... arguments) throws IOException {
        commands.write(Arrays.stream(arguments).map(String::valueOf).collect(Collectors.joining("\t", "", "\n")));
        commands.flush();
        String answer = assertTimeoutPreemptively(Duration.ofMinutes(4), answers::readLine);
        assertNotNull(answer, "The product has ended");
        String[] parts = answer.split("\t", -1);
        return new Product.Outcome(Integer.parseInt(parts[0]), decode(parts[1]), decode(parts[2]));
    }

    private static String decode(String base64) {
        return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }
}
