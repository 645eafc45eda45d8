package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.program;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Request;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.report.Secret;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the client's edition withholds is in none of its files, and the verifier's has it all. */
@SideBySide
class EditionsTest {
    private static final Map<Secret, List<String>> SECRETS = Map.of(
            Secret.SUPPLIERS,
            List.of("Zebulon", "invoice-4471"),
            Secret.RECIPE,
            List.of("Quixol", "Jaspex", "Tandrine", "Vexmix", "7.319"),
            Secret.OUTPUT,
            List.of("Bench-9", "8642", "97531", "43210"));

    private static final String ROWS = """
            Line,product,desk,1,piece
            Line,material,Quixol resin,7.319,kg,factor=2,factor source=Zebulon Ltd’s letter,supplier=Zebulon Ltd,source=invoice-4471,distance=80,vehicle=0.1,gsd=1.2,variant: Vexmix=5
            Line,material,Jaspex dye,0.001,kg,factor=1,cut-off=yes,cut-off reason=Jaspex is slight
            Line,material,Tandrine board,9,kg,factor=400,proxy=yes
            Line,storage,Tandrine board,9,kg,carbon fraction=0.45,moisture=8
            Line,input,desk work,1,piece
            Works,product,desk work,8642,piece,unit mass=16
            Works,product,Bench-9,97531,piece,unit mass=4
            Works,electricity,grid,43210,kWh
            """;

    @TempDir
    Path folder;

    private Path study(Set<Secret> shown) throws Exception {
        Inventory study = CALCULATOR
                .scoped(read(ROWS), Request.under(GBT))
                .withStudy(Field.MATERIALS, "Quixol and Tandrine")
                .withStudy(Field.ASSUMPTIONS, "The resin comes from Zebulon Ltd.");
        for (Secret secret : shown) {
            study = study.withStudy(secret.choice(), Secret.SHOWN);
        }
        Path file = folder.resolve("desk.lca");
        Studies.save(Studies.of(study, CALCULATOR.calculateAll(study)), file);
        succeed(
                "review",
                "comment",
                file,
                "Is 7.319 kg of Quixol from Zebulon?",
                "--on",
                "Line/Quixol resin",
                "--by",
                "Li");
        succeed("review", "reply", file, "1", "Yes, as for the 97531 of Bench-9.", "--by", "Wu");
        return file;
    }

    /** All that can be read in the file, the labels of its figures too, but for its fingerprint and its drawing's coordinates. */
    private String words(Path study, String extension, Object... options) throws Exception {
        Path file = folder.resolve("report." + extension);
        if (extension.equals("html")) {
            return Printed.of(study, folder, options).text().replaceAll("\\p{XDigit}{64}", "");
        }
        succeed(Stream.concat(Stream.of("report", study, "-o", file), Arrays.stream(options))
                .toArray());
        String text = extension.equals("pdf")
                ? program(folder, "pdftotext", "-raw", file, "-")
                : unzip(file).entrySet().stream()
                        .filter(part -> part.getKey().endsWith(".xml"))
                        .map(part -> utf8(part.getValue()).replaceAll("<[^>]*?(?:descr=\"([^\"]*)\"[^>]*)?>", "$1"))
                        .collect(Collectors.joining("\n"));
        return text.replaceAll("\\p{XDigit}{64}", "");
    }

    private static List<String> told(String words, Secret secret) {
        return SECRETS.get(secret).stream()
                .filter(words.replace(",", "")::contains)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"html, en", "html, zh", "pdf, en", "docx, en"})
    void theClientIsToldNoSecretAndTheSameFootprint(String extension, String language) throws Exception {
        Path study = study(Set.of());
        String full = words(study, extension, "--lang", language);
        String client = words(study, extension, "--lang", language, "--client");
        for (Secret secret : Secret.values()) {
            assertEquals(SECRETS.get(secret), told(full, secret));
            assertEquals(List.of(), told(client, secret));
        }
        // 14.638 + 0.058552 + 3600, and 16 parts in 528,396 of 43,210 kWh at 0.6205, which is 0.81187.
        assertHolds(client, "3615.5");
        assertHolds(full.replaceAll("\\s", ""), "asforthe97531");
    }

    @ParameterizedTest
    @EnumSource(Secret.class)
    void showingOneThingShowsNoOther(Secret shown) throws Exception {
        String client = words(study(Set.of(shown)), "html", "--client");
        for (Secret secret : Secret.values()) {
            assertEquals(secret == shown, !told(client, secret).isEmpty(), () -> secret + " " + told(client, secret));
        }
    }

    @Test
    void withEverythingShownTheEditionsAreAlike() throws Exception {
        Path study = study(Set.of(Secret.values()));
        assertEquals(words(study, "html"), words(study, "html", "--client"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "zip", "svg", "png"})
    void aFormatThatHoldsTheStudyIsRefused(String extension) throws Exception {
        Path file = folder.resolve("client." + extension);
        assertRefused(run("report", study(Set.of()), "--client", "-o", file), "verifier’s edition", ".pdf");
        assertFalse(Files.exists(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "container-floor", "chair", "copy-paper", "bamboo-flooring", "shelf-to-grave"})
    void noStandardsOwnFormNamesAMaterial(String name) throws Exception {
        Inventory study = Studies.read(example(name + ".lca"));
        Path renamed = folder.resolve("marked.lca");
        String stored = Files.readString(example(name + ".lca"));
        for (Entry line : study.entries()
                .filter(entry -> entry.type().isLine() && entry.has(Field.FACTOR))
                .toList()) {
            stored = stored.replace("name=\"" + line.name() + "\"", "name=\"" + line.name() + " Quixol\"");
        }
        Files.writeString(renamed, stored);
        assertHolds(words(renamed, "html", "--partial"), "Quixol");
        assertFalse(words(renamed, "html", "--partial", "--client").contains("Quixol"));
    }
}
