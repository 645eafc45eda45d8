package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Sheets.TSNR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.files.Sha256;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SideBySide
class ArchiveTest {
    @TempDir
    static Path folder;

    private static Path archive;

    @BeforeAll
    static void issue() {
        archive = folder.resolve("a.zip");
        succeed("report", Commands.testCase("wardrobe.lca"), "--variant", "rooftop solar", "-o", archive);
    }

    private static String fingerprint(Path study, Object... options) throws IOException {
        return succeed(Stream.concat(
                                Stream.of("report", study, "-o", folder.resolve("d.svg"), "--format", "json"),
                                Arrays.stream(options))
                        .toArray())
                .json()
                .get("fingerprint")
                .asText();
    }

    private static Commands.Outcome verify(Consumer<Map<String, byte[]>> change) throws IOException {
        Map<String, byte[]> files = unzip(archive);
        change.accept(files);
        return run("verify", zip(folder.resolve("changed.zip"), files));
    }

    private static void assertDiffers(String how, Consumer<Map<String, byte[]>> change) throws IOException {
        Commands.Outcome outcome = verify(change);
        assertEquals(1, outcome.status(), outcome.out() + outcome.err());
        assertHolds(outcome.out(), how);
    }

    private static void replace(Map<String, byte[]> files, String name, String from, String to) {
        assertHolds(utf8(files.get(name)), from);
        files.put(name, utf8(utf8(files.get(name)).replace(from, to)));
    }

    /** As someone would who covers their tracks in one list. */
    private static void rehash(Map<String, byte[]> files, String list) {
        files.put(
                list,
                utf8(Pattern.compile("(?m)^\\w{64}  (.+)$")
                        .matcher(utf8(files.get(list)))
                        .replaceAll(line -> Sha256.of(files.get(line.group(1))) + "  $1")));
    }

    @Test
    void anUntouchedArchiveAgreesEvenWhenPackedAgainInAFolder() throws Exception {
        JsonNode found = succeed("verify", archive, "--format", "json").json();
        assertEquals(133.39, found.get("footprint").asDouble(), 0.005);
        assertEquals(
                fingerprint(Commands.testCase("wardrobe.lca"), "--variant", "rooftop solar"),
                found.get("fingerprint").asText());
        assertEquals(
                0,
                verify(files -> List.copyOf(files.keySet())
                                .forEach(name -> files.put("档案/" + name, files.remove(name))))
                        .status());
    }

    @Test
    void everyKindOfChangeIsNamed() throws Exception {
        assertDiffers("report.pdf has changed", files -> files.get("report.pdf")[900] ^= 1);
        assertDiffers(".png is missing", files -> files.keySet().removeIf(name -> name.startsWith("study.evidence/")));
        assertDiffers("extra.txt is not in the manifest", files -> files.put("extra.txt", new byte[1]));
        assertDiffers("study.lca has changed", files -> files.put("study.lca", new byte[1]));
        assertDiffers("manifest.sha256 is missing", files -> files.remove("manifest.sha256"));
        assertDiffers("“doors” was", files -> replace(files, "study.lca", "\"17.3\"", "\"13.7\""));
        assertDiffers("“footprint” was 113.38", files -> {
            replace(files, "results.csv", "footprint,133.", "footprint,113.");
            rehash(files, "manifest.sha256");
        });
        assertDiffers("does not bear this archive’s fingerprint", files -> {
            replace(files, "study.lca", "Wang Fang", "Someone Else");
            rehash(files, "record.txt");
            rehash(files, "manifest.sha256");
        });
    }

    @Test
    void whatIsNoArchiveIsRefused() throws Exception {
        assertRefused(run("verify", example("chair.lca")), "not a Heartwood archive");
        assertRefused(verify(files -> files.remove("record.txt")), "not a Heartwood archive");
        assertRefused(verify(files -> replace(files, "record.txt", "record 1", "record 2")), "newer");
    }

    @Test
    void theFingerprintFollowsTheContentAndNotTheFile() throws Exception {
        String text = Files.readString(example("chair.lca"));
        String own = fingerprint(example("chair.lca"));
        assertEquals(
                own,
                fingerprint(
                        Files.writeString(folder.resolve("另存 1.lca"), "\uFEFF" + text.replace("\n", "\r\n")),
                        "--lang",
                        "zh"));
        assertNotEquals(
                own, fingerprint(Files.writeString(folder.resolve("b.lca"), text.replace("\"0.42\"", "\"0.43\""))));
        assertEquals(
                fingerprint(Commands.testCase("wardrobe.lca"), "--variant", "rooftop solar"),
                fingerprint(
                        Files.write(folder.resolve("c.lca"), unzip(archive).get("study.lca")),
                        "--variant",
                        "rooftop solar"));
        succeed("import", example("chair.csv"), "--standard", TSNR, "-o", folder.resolve("imported.lca"));
        assertEquals(
                fingerprint(example("chair.csv"), "--standard", TSNR), fingerprint(folder.resolve("imported.lca")));
    }

    @Test
    void anArchiveIsNotMadeWithoutItsDocuments() throws Exception {
        assertRefused(
                run(
                        "report",
                        Files.copy(Commands.testCase("wardrobe.lca"), folder.resolve("moved.lca")),
                        "-o",
                        folder.resolve("moved.zip")),
                ".png",
                "missing");
        assertFalse(Files.exists(folder.resolve("moved.zip")));
    }
}
