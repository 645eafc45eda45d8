package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The direction of dependencies. The compiler holds each bundle to its manifest; this holds the manifests to the design. */
@Tag("source")
class DependencyRulesTest {
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("engine|quantity|model|poi|lucene|gef\\.compat|nl\\..*", ""),
            Map.entry("core", "engine|quantity"),
            Map.entry("graphics|foreign|(standard|factors|method)\\..*", "core"),
            Map.entry("conversion|method|io\\.(?!sheet).*", "core|foreign"),
            Map.entry("io\\.sheet", "core|foreign|poi"),
            Map.entry("library", "core|engine|lucene"),
            Map.entry("store", "core|model"),
            Map.entry("runtime", "core|foreign|conversion|model|store|library|method"),
            Map.entry("analysis", "core|library"),
            Map.entry("diagram", "core|model|store|graphics"),
            Map.entry(
                    "edit",
                    "core|foreign|conversion|model|store|library|method|runtime|graphics|diagram|analysis|report"),
            Map.entry("report", "core|model|store|runtime|graphics|diagram|analysis"),
            Map.entry("format\\..*", "core|graphics|report|poi"),
            Map.entry(
                    "cli",
                    "core|foreign|conversion|model|store|library|method|runtime|graphics|diagram|edit|analysis|report"),
            Map.entry(
                    "ui",
                    "core|foreign|conversion|model|store|library|method|runtime|graphics|diagram|edit|analysis|report"),
            Map.entry("ui\\.diagram", "core|model|store|runtime|graphics|diagram|edit|ui"),
            Map.entry("app", "core|runtime|cli|edit|ui"));
    private static final Set<String> API = Set.of(
            "quantity",
            "core",
            "report.document",
            "cli.api",
            "ui.api",
            "core.assessment",
            "core.factor",
            "core.impact",
            "core.library",
            "core.result",
            "core.standard",
            "core.study",
            "core.text");

    @ParameterizedTest
    @MethodSource("org.heartwood.product.tests.Bundle#all")
    void aBundleUsesOnlyWhatLiesBelowIt(Bundle bundle) throws IOException {
        String allowed = MAY_USE.entrySet().stream()
                .filter(rule -> bundle.name().matches(rule.getKey()))
                .findFirst()
                .orElseThrow()
                .getValue();
        for (String clause : Stream.concat(
                        bundle.header("Require-Bundle").stream(), bundle.header("Import-Package").stream())
                .toList()) {
            String used = clause.split(";")[0].strip();
            if (used.startsWith(Bundle.PREFIX)) {
                assertTrue(used.substring(Bundle.PREFIX.length()).matches(allowed), used);
            } else if (used.matches("org\\.eclipse\\.(gef|draw2d).*")) {
                assertEquals("ui.diagram", bundle.name(), used);
            } else if (used.matches("org\\.eclipse\\.(swt|jface|ui|e4).*")) {
                assertTrue(bundle.name().matches("ui.*|app|gef\\.compat"), used);
            } else if (used.startsWith("org.eclipse.") && !used.equals("org.eclipse.jdt.annotation")) {
                assertFalse(bundle.name().matches("engine|quantity|(standard|factors|io)\\..*"), used);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.heartwood.product.tests.Bundle#all")
    void onlyTheApiIsExportedToStrangersAndItIsVersioned(Bundle bundle) throws IOException {
        for (String clause : bundle.header("Export-Package")) {
            boolean api = API.contains(clause.split(";")[0].strip().replace(Bundle.PREFIX, ""));
            assertTrue(clause.contains(api ? "version=" : "x-friends:="), clause);
        }
    }

    /** What they share must itself use only the API, so that a stranger could have written it. */
    @Test
    void ourOwnPlugInsGetNoMoreOfHeartwoodThanAStrangers() throws IOException {
        for (Bundle bundle : Bundle.all()) {
            if (friends(bundle).stream().anyMatch(friend -> friend.matches("(standard|factors|io)\\..*"))) {
                assertNotEquals("core", bundle.name());
                for (Bundle other : Bundle.all()) {
                    assertFalse(friends(other).contains(bundle.name()), other.name() + " is open to " + bundle.name());
                }
            }
        }
    }

    private static List<String> friends(Bundle bundle) throws IOException {
        return bundle.header("Export-Package").stream()
                .filter(clause -> clause.contains("x-friends:="))
                .flatMap(clause -> Stream.of(clause.split("x-friends:=")[1].split("[\",\\s]+")))
                .map(friend -> friend.replace(Bundle.PREFIX, ""))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.heartwood.product.tests.Bundle#all")
    void onlyAStandardKnowsAStandardsId(Bundle bundle) throws IOException {
        Pattern id = Pattern.compile("gbt-46486|tsnr-001|cciasd-floor|cpqs-zc005|anji-bamboo|iso-14067");
        for (Path file : bundle.name().startsWith("standard.") ? List.<Path>of() : bundle.files(".java")) {
            assertFalse(id.matcher(Files.readString(file)).find(), file::toString);
        }
    }
}
