package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills the product while it writes. {@code -Dkills=N} sets how often. */
class KillTest {
    private static final int KILLS = Integer.getInteger("kills", 6);

    @TempDir
    Path scratch;

    private static List<Path> aside(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".tmp")).toList();
        }
    }

    /** One command writes the file, and another is killed as it replaces it. Returns how many kills fell inside a write. */
    private int killWhileWriting(Path file, Function<String, Object[]> command) throws Exception {
        List<byte[]> states = new ArrayList<>();
        for (String source : List.of("a.csv", "b.csv")) {
            Product.run(scratch, command.apply(source)).expect(0);
            states.add(Files.readAllBytes(file));
        }
        assertFalse(Arrays.equals(states.get(0), states.get(1)));
        var random = new Random(7);
        int inside = 0;
        for (int kill = 0; kill < KILLS / 2; kill++) {
            // A library's version follows from that of the one it replaces, so each kill starts from the same file.
            Files.write(file, states.get(0));
            Process process = Product.command(scratch, command.apply("b.csv"))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
            while (process.isAlive() && aside(file.getParent()).isEmpty() && System.nanoTime() < end) {
                Thread.onSpinWait();
            }
            LockSupport.parkNanos(kill % 2 == 0 ? 0 : random.nextInt(4_000_000));
            process.destroyForcibly().waitFor();
            byte[] found = Files.readAllBytes(file);
            assertTrue(states.stream().anyMatch(state -> Arrays.equals(state, found)), "after kill " + kill);
            for (Path left : aside(file.getParent())) {
                Files.delete(left);
                inside++;
            }
        }
        return inside;
    }

    private void sources(String head, String row) throws IOException {
        for (String name : List.of("a", "b")) {
            var random = new Random(name.hashCode());
            Files.writeString(
                    scratch.resolve(name + ".csv"),
                    IntStream.range(0, 300)
                            .mapToObj(i -> row.formatted(i, new BigInteger(16_000, random).toString(36)))
                            .collect(Collectors.joining("\n", head + "\n", "\n")));
        }
    }

    @Test
    void theOldOrTheNewStateIsFoundEveryTime() throws Exception {
        Path study = Files.createDirectory(scratch.resolve("work")).resolve("s.lca");
        sources("type,name,amount,unit,factor,source\nproduct,x,300,kg,,", "electricity,e%d,1,kWh,0.5,%s");
        int saves = killWhileWriting(
                study, source -> new Object[] {"import", source, "--standard", "iso-14067", "-o", study});
        sources("name,factor,unit,source", "f%d,2,kg,%s");
        int imports = killWhileWriting(scratch.resolve("home/libraries/db.hwl"), source ->
                new Object[] {"library", "import", source, "--name", "db"});
        System.out.printf(
                "Of %d kills, %d fell inside a save and %d inside a library's import.%n", KILLS, saves, imports);
        assertTrue(saves + imports > 0);
        Product.run(scratch, "calc", study).expect(0, "0.5000");
        Product.run(scratch, "library", "search", "db:f299").expect(0, "f299");
    }
}
