package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that release 1.1 stored. Their folder's README works out the figures. */
@SideBySide
class FormatTwoTest {
    private static final Path FROZEN = CHECKOUT.resolve("tests/fixtures/format-2");
    private static final Path DOOR = FROZEN.resolve("door.lca");

    private static JsonNode calc(Object... options) throws Exception {
        List<Object> arguments = new ArrayList<>(List.of("calc", DOOR, "--format", "json"));
        arguments.addAll(List.of(options));
        return succeed(arguments.toArray()).json();
    }

    private static double score(JsonNode result, String indicator) {
        return result.get("impacts").findParents("indicator").stream()
                .filter(score -> score.get("indicator").asText().equals(indicator))
                .findFirst()
                .orElseThrow()
                .get("value")
                .asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"door.lca", "factory.lca"})
    void aStudyIsSavedAgainWithEveryValue(String name) throws Exception {
        Path file = FROZEN.resolve(name);
        String saved = utf8(Studies.bytes(Studies.load(file)));
        assertEquals(
                List.of(),
                Pattern.compile("=(\"[^\"]*\")|(>[^<\\s][^<]*<)")
                        .matcher(Files.readString(file).replace("formatVersion=\"2\"", ""))
                        .results()
                        .map(value -> value.group().replaceFirst("^=", ""))
                        .filter(value -> !saved.contains(value))
                        .toList());
    }

    @Test
    void theStudyGivesItsResultsFromItsPinsAlone() throws Exception {
        JsonNode base = calc();
        assertClose(
                30 * (60 + 50) / 600.0 + 2 * 3.5 + 3 * 0.5 * 2,
                base.get("footprint").asDouble());
        assertClose(2 * 0.016 + 0.1, score(base, "acidification"));
        assertClose(5.5 + 3.5 + 3, calc("--variant", "light").get("footprint").asDouble());
    }

    @Test
    void itsGroupsReviewAndPlugInsValueAreRead() throws Exception {
        Inventory door = Studies.read(DOOR);
        assertEquals("Joinery > Sawing", door.processes().get(1).entry().get(Field.GROUP));
        assertHolds(door.processes().get(0).lines().get(2).get(Field.PLUGIN_VALUES), "com.example.doors.offcuts", "8");
        assertHolds(succeed("review", "show", DOOR).out(), "Is the count of hinges right?", "Preparer");
        assertEquals(
                List.of(),
                succeed("diff", DOOR, "--since", "preparer", "--format", "json")
                        .json()
                        .findValues("field"));
    }

    @Test
    void theLibraryGivesItsFactorsAndItsElementaryFlows() throws Exception {
        Files.copy(
                FROZEN.resolve("works.hwl"),
                installation().folder().made("libraries").resolve("works.hwl"));
        assertHolds(
                succeed("library", "factors", "works", "--method", "traci-2.1", "--format", "csv")
                        .out(),
                "Resin works,,kg,3.5,",
                ",0.016");
    }

    @Test
    void theImpactMethodWeighsTheStudysEmission() throws Exception {
        Files.copy(
                FROZEN.resolve("acid.hwm"),
                installation().folder().made("methods").resolve("acid.hwm"));
        assertClose(0.1 * 2, score(calc("--method", "acid"), "acid"));
    }

    @Test
    void theArchiveVerifies() {
        assertHolds(succeed("verify", FROZEN.resolve("door.zip")).out(), "15.5");
    }
}
