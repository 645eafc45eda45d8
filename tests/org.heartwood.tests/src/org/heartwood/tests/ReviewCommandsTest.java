package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.analysis.version.Revision;
import org.heartwood.analysis.version.Revisions;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ReviewRecord;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.store.SignedCopy;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code review} and {@code diff}, and what {@code check} and the report say of a review. */
@SideBySide
class ReviewCommandsTest {
    /** 4 × 2.5 + 2 × 3 + 10 × 0.5 = 21. */
    private static final String DESK = """
            process,type,name,amount,unit,factor,distance,vehicle
            ,parameter,hours,5,,,,
            Assembly,product,desk,1,piece,,,
            Assembly,material,top,4,kg,2.5,,
            Assembly,material,legs,2,kg,3,,
            Assembly,electricity,power,2*hours,kWh,0.5,,
            """;

    private static final String BENCH = FactoryCase.HEAD + """
            0,P.BN20,长凳 BN-20,1,件,,
            1,M9,秘方胶,2,kg,,4
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path desk() throws IOException {
        Path study = folder.resolve("desk.lca");
        succeed("import", file("desk.csv", DESK), "--standard", Sheets.ISO, "-o", study);
        return study;
    }

    /** A study that meets every "shall". */
    private Path wardrobe() throws IOException {
        Path evidence = Files.createDirectories(folder.resolve("wardrobe.evidence"));
        try (var documents = Files.list(example("wardrobe.evidence"))) {
            for (Path document : documents.toList()) {
                Files.copy(document, evidence.resolve(document.getFileName()));
            }
        }
        return Files.copy(example("wardrobe.lca"), folder.resolve("wardrobe.lca"));
    }

    private Path factory() throws IOException {
        Path study = folder.resolve("factory.lca");
        succeed(
                "import",
                file("stool.csv", FactoryCase.STOOL),
                file("bench.csv", BENCH),
                "--standard",
                Sheets.GBT,
                "--partial",
                "-o",
                study);
        return study;
    }

    private static JsonNode json(Object... arguments) throws IOException {
        return run(Stream.concat(Stream.of(arguments), Stream.of("--format", "json"))
                        .toArray())
                .json();
    }

    private static List<String> lines(JsonNode array, String... fields) {
        List<String> lines = new ArrayList<>();
        array.forEach(item -> lines.add(
                Stream.of(fields).map(field -> item.get(field).asText("")).collect(Collectors.joining("|"))));
        return lines;
    }

    private static void edit(Path study, String from, String to) throws IOException {
        String text = Files.readString(study);
        assertHolds(text, from);
        Files.writeString(study, text.replace(from, to));
    }

    private String report(Path study, Object... options) throws IOException {
        Path page = folder.resolve("report.html");
        succeed(Stream.concat(Stream.of("report", study, "-o", page), Stream.of(options))
                .toArray());
        return Files.readString(page).replaceAll("<[^>]*>", "");
    }

    @Test
    void commentsAreMadeAnsweredAndSettled() throws IOException {
        Path study = desk();
        succeed("review", "comment", study, "Which invoice?", "--on", "Assembly/top", "--by", "Li");
        succeed("review", "comment", study, "Say more", "--rule", "cut-off.single", "--by", "Li");
        succeed("review", "comment", study, "A slip", "--by", "Li");
        succeed("review", "reply", study, 1, "No. 17", "--by", "Zhang");
        succeed("review", "settle", study, 1, "Seen", "--by", "Li");
        succeed("review", "settle", study, 2, "--by", "Li");
        succeed("review", "reopen", study, 2);
        succeed("review", "retract", study, 3, "--by", "Li");

        JsonNode comments = json("review", "show", study).get("comments");
        assertEquals(List.of("1||Li", "2|cut-off.single|"), lines(comments, "number", "rule", "settledBy"));
        assertEquals(
                List.of("Li|Which invoice?", "Zhang|No. 17", "Li|Seen"),
                lines(comments.get(0).get("remarks"), "by", "text"));
        assertHolds(
                succeed("review", "show", study).out(),
                "Comment 1: Assembly / top [Settled by Li on ",
                "Comments: 2, of which open: 1.");
    }

    @Test
    void badInputIsRefusedAndChangesNothing() throws IOException {
        Path study = wardrobe();
        String before = Files.readString(study);
        assertRefused(run("review", "show", example("chair.csv")), "heartwood import");
        assertRefused(
                run("review", "comment", study, "?", "--on", "nothing of the kind", "--by", "Li"), "no process, line");
        assertRefused(run("review", "comment", study, "?", "--clause", "99", "--by", "Li"), "no row 99");
        assertRefused(run("review", "comment", study, "?", "--by", " "), "your name");
        assertRefused(run("review", "reply", study, 4, "?", "--by", "Li"), "no comment 4");
        assertRefused(run("review", "decide", study, "scope", "met", "--by", "Li"), "needs a reason");
        assertRefused(run("review", "decide", study, "scope", "fine", "Seen", "--by", "Li"), "not-applicable");
        assertRefused(
                run("review", "decide", study, "boundary.mandatory", "met", "Seen", "--by", "Li"),
                "not left to judgement");
        assertRefused(run("review", "sign", study, "approver"), "your name");
        assertRefused(run("review", "sign", study, "verifier", "--by", "Li"), "preparer");
        assertRefused(run("review", "sign", study, "approver", "--withdraw"), "no such signature");
        assertRefused(run("diff", study), "--since");
        assertRefused(
                run("diff", file("bad.csv", DESK.replace("material,top", "stuff,top")), study),
                "earlier version",
                "row 4");
        assertRefused(run("diff", study, "--since", "approver"), "not signed");
        assertEquals(before, Files.readString(study));
    }

    @Test
    void aDamagedReviewIsRefusedAndADamagedCopyApprovesNothing() throws IOException {
        Path study = desk();
        succeed("review", "sign", study, "approver", "--by", "Wang");
        edit(study, "content=\"H4sI", "content=\"AAAA");
        JsonNode review = json("review", "show", study);
        assertFalse(review.get("approved").asBoolean());
        assertEquals("unknown", review.get("signatures").get(2).get("state").asText());
        edit(study, "role=\"approver\"", "role=\"king\"");
        assertRefused(run("calc", study), "king");
    }

    @Test
    void aShallThatIsFoundNotMetMakesADraft() throws IOException {
        Path study = wardrobe();
        succeed("review", "decide", study, "records.system", "not-met", "There is no procedure", "--by", "Li");
        succeed("check", study);
        succeed("review", "decide", study, "scope", "not-met", "It is a door", "--by", "Li");
        Commands.Outcome check = run("check", study);
        assertEquals(1, check.status());
        assertHolds(check.out(), "Li found this requirement not met", "It is a door");
        assertTrue(json("report", study, "-o", folder.resolve("report.html"))
                .get("draft")
                .asBoolean());
        succeed("review", "decide", study, "scope", "undecided", "--by", "Li");
        succeed("check", study);
    }

    @Test
    void everyEditionSaysWhatWasFoundNotMet() throws IOException {
        Path study = wardrobe();
        assertRefused(run("review", "decide", study, "records,nothing", "met", "Seen", "--by", "Li"), "no row nothing");
        succeed("review", "decide", study, "records.system, records.electronic", "met", "Seen", "--by", "Li");
        assertHolds(
                succeed("review", "decide", study, "scope", "not-met", "It is a door", "--by", "Li")
                        .out(),
                "decided: 3 (not met: 1)");
        succeed("review", "comment", study, "Which year?", "--by", "Li");
        for (String edition : List.of("--partial", "--client")) {
            assertHolds(
                    report(study, edition),
                    "2 met, 1 not met, 0 not applicable",
                    "): The product is furniture",
                    "Review comments: 1, of which still open: 1.");
        }
    }

    @Test
    void aPathFromCheckNamesALineAndAnotherSettlerIsPointedOut() throws IOException {
        Path study = desk();
        succeed("review", "comment", study, "Which invoice?", "--on", "Assembly › top", "--by", "Li");
        assertHolds(succeed("review", "settle", study, 1, "--by", "Zhang").err(), "a comment that Li made");
    }

    @Test
    void theReportAndTheArchiveHoldTheRecord() throws IOException {
        Path study = wardrobe();
        String unsigned = json("report", study, "-o", folder.resolve("plain.html"))
                .get("fingerprint")
                .asText();
        assertHolds(Files.readString(folder.resolve("plain.html")), "Not signed");
        succeed("review", "comment", study, "Which year is meant?", "--by", "Li");
        succeed("review", "settle", study, 1, "The last", "--by", "Zhang");
        succeed("review", "decide", study, "scope", "met", "The drawing shows a wardrobe", "--by", "Li");
        succeed("review", "sign", study, "approver", "--by", "Wang");

        Path archive = folder.resolve("issued.zip");
        JsonNode issued = json("report", study, "-o", archive);
        assertFalse(issued.get("draft").asBoolean());
        assertNotEquals(unsigned, issued.get("fingerprint").asText());
        succeed("verify", archive);
        Map<String, byte[]> files = unzip(archive);
        assertHolds(
                utf8(files.get("report.html")),
                "Which year is meant?",
                "Settled by Zhang",
                "The drawing shows a wardrobe",
                "has not changed since Wang approved it");
        Files.write(study, files.get("study.lca"));
        assertTrue(json("review", "show", study).get("approved").asBoolean());
        assertEquals(
                issued.get("fingerprint"),
                json("report", study, "-o", folder.resolve("again.html")).get("fingerprint"));
        assertTrue(json("diff", archive, study).get("same").asBoolean());
        assertFalse(report(study, "--client").contains("Which year is meant?"));
    }

    @Test
    void checkAndTheReportSayWhatHasChangedSinceApproval() throws IOException {
        Path study = desk();
        succeed("review", "sign", study, "approver", "--by", "Wang");
        assertTrue(json("check", study).get("review").get("approved").asBoolean());
        assertFalse(json("check", study, "--per", "2 piece")
                .get("review")
                .get("approved")
                .asBoolean());
        edit(study, "request=\"2.5\"", "request=\"1.5\"");

        assertHolds(run("check", study).out(), "has changed since Wang approved it", "Assembly / top");
        assertEquals(
                List.of("Assembly / top|factor|2.5|1.5"),
                lines(
                        json("check", study)
                                .get("review")
                                .get("signatures")
                                .get(2)
                                .get("changes"),
                        "where",
                        "field",
                        "was",
                        "now"));
        assertHolds(report(study), "has changed since Wang approved it", "from 21.000 kg", "to 17.000 kg");
        assertEquals(
                List.of("-4.0"),
                lines(json("diff", study, "--since", "approver").get("changes"), "effect"));
    }

    @Test
    void twoSheetsAreComparedLineByLineWhateverTheirRows() throws IOException {
        // 1 × 7 + 5 × 2.5 + 12 × 0.5 = 25.5, and 0.005 t × 100 km × 0.2 = 0.1 for the haulage.
        Path later = file("later.csv", """
                process,type,name,amount,unit,factor,distance,vehicle
                ,parameter,hours,6,,,,
                Assembly,product,desk,1,piece,,,
                Assembly,auxiliary,glue,1,kg,7,,
                Assembly,electricity,power,2*hours,kWh,0.5,,
                Assembly,material,top,5,kg,2.5,100,0.2
                """);
        JsonNode diff = json("diff", file("earlier.csv", DESK), later, "--standard", Sheets.ISO);
        assertEquals(
                List.of(
                        "changed|hours|amount|5|6",
                        "added|Assembly / glue|||1 kg; Factor: 7",
                        "changed|Assembly / top|amount|4 kg|5 kg",
                        "changed|Assembly / top|leg.1.distance||100",
                        "changed|Assembly / top|leg.1.vehicle||0.2",
                        "removed|Assembly / legs||2 kg; Factor: 3|",
                        "follows|Assembly / power|activity||10 kWh → 12 kWh"),
                lines(diff.get("changes"), "change", "where", "field", "was", "now"));
        double[] effects = new double[7];
        Arrays.setAll(effects, i -> diff.get("changes").get(i).get("effect").asDouble());
        assertArrayEquals(new double[] {0, 7, 2.6, 0, 0, -6, 1}, effects, 1e-9);
        assertEquals(21, diff.get("before").asDouble(), 1e-9);
        assertEquals(25.6, diff.get("after").asDouble(), 1e-9);
    }

    @Test
    void aSheetIsTheSameAsTheStudyMadeOfIt() throws IOException {
        Path study = desk();
        assertHolds(succeed("diff", folder.resolve("desk.csv"), study).out(), "The two versions are the same.");
    }

    @Test
    void everyFieldOfEveryEntryIsCompared() throws Exception {
        Inventory study = Studies.read(desk());
        List<Entry> entries = study.entries().toList();
        for (Entry entry : entries) {
            for (Field field : entry.type().fields()) {
                if (field != Field.OFF) {
                    String value = field == Field.PARAMETER_SCOPE
                            ? study.processes().get(0).id()
                            : field.section() == Section.PLUGINS ? "a.b=99" : "99";
                    Inventory changed = study.with(List.of(new VariantEntry.Difference(entry.id(), field, value)));
                    assertEquals(
                            List.of(
                                    field == Field.MONTHLY
                                            ? "monthly.1"
                                            : field.section() == Section.PLUGINS ? "a.b" : field.key()),
                            Revisions.between(study, changed).stream()
                                    .map(Revision::key)
                                    .toList());
                }
            }
        }
        assertEquals(7, entries.size());
    }

    @Test
    void aDecisionIsForOneProductOrForAllThatThereAre() throws IOException {
        Path study = factory();
        assertEquals(
                2,
                json("review", "decide", study, "scope", "met", "Seen", "--by", "Li", "--all-products")
                        .get("products")
                        .asInt());
        succeed("review", "decide", study, "scope", "not-met", "For outdoors", "--by", "Li", "--product", "P.BN20");
        succeed("import", file("third.csv", BENCH.replace("20", "30")), "--into", study, "--partial");

        for (var expected :
                Map.of("P.ST10", "met", "P.BN20", "not-met", "P.BN30", "").entrySet()) {
            JsonNode rows = json("review", "show", study, "--product", expected.getKey())
                    .get("rows");
            assertTrue(lines(rows, "rule", "decision").contains("scope|" + expected.getValue()), expected.getKey());
        }
    }

    @Test
    void oneProductsArchiveHasOnlyItsOwnPartOfTheReview() throws Exception {
        Path study = factory();
        succeed("review", "comment", study, "Whose steel?", "--on", "钢管", "--by", "Li");
        succeed("review", "comment", study, "Whose glue?", "--on", "M9", "--by", "Li");
        succeed("review", "sign", study, "approver", "--by", "Wang");
        assertTrue(json("review", "show", study, "--product", "P.BN20")
                .get("approved")
                .asBoolean());
        succeed("import", file("bench.csv", BENCH.replace("M9,秘方胶", "M8,新胶")), "--into", study, "--partial");

        JsonNode review = json("review", "show", study);
        assertEquals(List.of("1|false", "2|true"), lines(review.get("comments"), "number", "removed"));
        assertFalse(review.get("approved").asBoolean());
        assertHolds(report(study, "--product", "P.BN20", "--partial"), "has changed since", "秘方胶", "Whose glue?");

        Path archive = folder.resolve("stool.zip");
        succeed("report", study, "--product", "P.ST10", "--partial", "-o", archive);
        Map<String, byte[]> files = unzip(archive);
        assertHolds(utf8(files.get("report.html")), "has not changed since Wang approved it", "Whose steel?");
        ReviewRecord kept = Studies.read(files.get("study.lca"), archive).review();
        Inventory signed =
                SignedCopy.open(kept, kept.signatures().get(0).version()).orElseThrow();
        for (String text : List.of(utf8(files.get("study.lca")), utf8(files.get("report.html")), signed.toString())) {
            assertFalse(text.contains("秘方胶") || text.contains("Whose glue?") || text.contains("BN-20"));
        }
        assertTrue(json("diff", archive, study).get("same").asBoolean());
    }
}
