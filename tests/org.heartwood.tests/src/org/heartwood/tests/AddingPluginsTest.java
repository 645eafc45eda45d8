package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.heartwood.core.Container;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code plugins add} says of a jar, and which it refuses. */
class AddingPluginsTest {
    private static final String FIELD = "core.fields'><field id='use' of='line' type='number' label='Use' meaning='?'/";
    private static final Path INSTALLED = Sheets.installation().folder().path().resolve("plugins/a.water.jar");

    @TempDir
    Path folder;

    @AfterEach
    void remove() throws IOException {
        Files.deleteIfExists(INSTALLED);
    }

    private Path jar(String version, String header, String extension) throws IOException {
        String manifest =
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: a.water;singleton:=true\n"
                        + "Bundle-Version: " + version + "\n" + header + "\n";
        String declarations = "<plugin><extension point='org.heartwood." + extension + "></extension></plugin>";
        return Files.write(
                folder.resolve(version + ".jar"),
                Container.zip(Map.of(
                        "META-INF/MANIFEST.MF", manifest.getBytes(StandardCharsets.UTF_8),
                        "plugin.xml", declarations.getBytes(StandardCharsets.UTF_8),
                        "a/View.class", new byte[1])));
    }

    @Test
    void itNamesTheVersionAndTheOneThatItReplaces() throws IOException {
        String needs =
                "Require-Bundle: org.heartwood.core,absent;resolution:=optional\nImport-Package: org.heartwood.core.study;version=1.1";
        assertHolds(run("plugins", "add", jar("1.1.0", needs, FIELD)).out(), "Added a.water 1.1.0.");
        assertHolds(
                run("plugins", "add", jar("1.0.0", needs, FIELD)).out(),
                "Added a.water 1.0.0 in place of version 1.1.0.");
    }

    @Test
    void aNewOneMayComeBeforeThePluginThatItNeeds() throws IOException {
        Commands.Outcome added = run("plugins", "add", jar("1.0.0", "Require-Bundle: a.rain", FIELD));
        assertHolds(added.out(), "Added");
        assertHolds(added.err(), "cannot run yet", "a.rain");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "2.0.0|A: b|core.fields'><field id='use' of='line' type='numbr'/|type is “numbr”",
                "2.0.0-SNAPSHOT|A: b|" + FIELD + "|1.1.0.SNAPSHOT",
                "2.0.0|Import-Package: org.heartwood.core.study;version=9|" + FIELD + "|a later Heartwood",
                "2.0.0|A: b|core.fields'><field|plugin.xml cannot be read",
                "2.0.0|A: b|ui.views'><view id='v' class='a.Veiw'/|a.Veiw, which is not in the jar",
                "2.0.0|A: b|report.sections'><section id='s' class='a.View' only='LCA'/|footprint or lca",
                "2.0.0|A: b|cli.commands'><command id='calc' class='a.View'/|belongs to Heartwood"
            })
    void oneThatCouldNotBeLoadedLeavesTheWorkingOneInPlace(
            String version, String header, String extension, String reason) throws IOException {
        Path sound = jar("1.0.0", "A: b", FIELD);
        run("plugins", "add", sound);
        assertRefused(run("plugins", "add", jar(version, header, extension)), "is not added", reason);
        assertArrayEquals(Files.readAllBytes(sound), Files.readAllBytes(INSTALLED));
    }
}
