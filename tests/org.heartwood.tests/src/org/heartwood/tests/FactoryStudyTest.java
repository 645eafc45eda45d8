package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.analysis.Differences;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.range.ProductMass;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Message;
import org.heartwood.edit.History;
import org.heartwood.edit.factory.Effect;
import org.heartwood.edit.factory.Update;
import org.heartwood.model.Exchange;
import org.heartwood.report.issue.FileNames;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A factory's files become one study, and next year's update it. */
class FactoryStudyTest {
    private static final String HEAD = "层级,物料编码,物料名称,用量,单位,损耗率,排放因子\n";

    /** 2 × 1.1 frames of 3 × 1.05 kg of steel at 2, and 1 kg of board at 1: 14.86. */
    private static final String STOOL = HEAD + """
            0,P.ST10,圆凳 ST-10,1,件,,
            1,B1,凳架,2,个,10%,
            2,M1,钢管,3,kg,5%,2
            1,M2,面板,1,kg,,1
            """;

    private static final String OUTPUT = """
            型号,品名,年产量(件),净重(kg),标准工时(h)
            ST-10,圆凳,100,7,1
            ST-10B,圆凳,100,3,3
            """;

    @TempDir
    Path folder;

    private History history = new History(StudyMaker.of(Update.blank().withStudy(Field.STANDARD, GBT)));

    private static String ledger(int year, int monthly) {
        return "月份,外购电量(kWh)\n"
                + IntStream.rangeClosed(1, 12)
                        .mapToObj(month -> year + "年" + month + "月," + monthly + "\n")
                        .collect(Collectors.joining());
    }

    private Update take(String... files) throws Exception {
        List<Inventory> read = new ArrayList<>();
        for (String file : files) {
            read.add(Sheets.read("file" + read.size() + ".csv", utf8(file)));
        }
        Update update = Update.of(CATALOG, history.snapshot(), read, Locale.ENGLISH, Progress.NONE);
        history.applyToBase(Message.of(""), update::apply);
        assertEquals(fields(update.after()), fields(history.snapshot()));
        return update;
    }

    private static Map<String, Map<Field, String>> fields(Inventory study) {
        return Stream.concat(study.entries(), study.furtherProducts().stream())
                .collect(Collectors.toMap(Entry::id, Entry::fields));
    }

    private Map<String, Result> results() throws Exception {
        Map<String, Result> results = new LinkedHashMap<>();
        CALCULATOR.calculateProducts(
                history.snapshot(),
                Request.AS_STUDIED,
                result -> results.put(result.inventory().study().get(Field.MODEL), result));
        return results;
    }

    private Entry entry(String name) {
        return history.snapshot()
                .entries()
                .filter(each -> each.name().equals(name) && each.type().isLine())
                .findFirst()
                .orElseThrow();
    }

    private static List<String> described(Update update) {
        return update.changes().stream()
                .map(change -> (change.kind().key() + " " + change.name() + " " + change.now()).strip())
                .toList();
    }

    private static List<String> rules(Update update) {
        return update.notices().stream().map(Finding::rule).toList();
    }

    @Test
    void aNewPeriodEndsLastYearsCertificateAndAsksForItsOutput() throws Exception {
        take(STOOL, OUTPUT, ledger(2025, 100));
        double uncertified = results().get("ST-10").footprint();
        String plant = history.snapshot().processes().stream()
                .filter(process -> process.is(ProcessRole.PLANT))
                .findFirst()
                .orElseThrow()
                .id();
        history.applyToBase(Message.of(""), edits -> {
            String line = edits.addLine(plant, EntryType.ELECTRICITY, "green");
            for (var field : Map.of(
                            Field.CERTIFICATE,
                            "G1",
                            Field.CERTIFICATE_PERIOD,
                            "2025",
                            Field.AMOUNT,
                            "600",
                            Field.FACTOR,
                            "0")
                    .entrySet()) {
                edits.set(line, field.getKey(), field.getValue());
            }
        });
        assertFalse(rules(take(ledger(2025, 100))).contains("factory.old-output"));
        // The stool bears 7 of the plant's 1,000 kg.
        assertClose(
                uncertified - 600 * 0.6205 * 7 / 1000, results().get("ST-10").footprint());

        List<String> said = rules(take(ledger(2026, 100)));
        assertTrue(said.containsAll(List.of("factory.old-output", "factory.old-certificate")), said::toString);
        assertClose(uncertified, results().get("ST-10").footprint());
    }

    @Test
    void filesThatRepeatEachOtherAreSaidToAndTwoYearsAreRefused() throws Exception {
        var refused = assertThrows(InputException.class, () -> take(STOOL, ledger(2025, 100), ledger(2026, 100)));
        assertTrue(refused.text().in(Locale.ENGLISH).contains("more than one year"));
        List<String> said = rules(take(STOOL, OUTPUT, OUTPUT, ledger(2025, 100), ledger(2025, 50)));
        assertTrue(said.containsAll(List.of("factory.meter-twice", "factory.output-twice")), said::toString);
        assertEquals(2, results().size());
        assertClose(14.86 + 1800 * 0.6205 * 7 / 1000, results().get("ST-10").footprint());
    }

    @Test
    void aFactorBelongsToTheMaterialThatItWasChosenFor() throws Exception {
        String bill = "层级,物料名称,材质,用量,单位,排放因子\n0,%s,,1,件,\n1,扶手,%s,1,kg,%s\n";
        take(bill.formatted("椅甲", "PP", "2"));
        assertEquals(
                List.of("2", ""),
                take(bill.formatted("椅乙", "铝合金", ""))
                        .after()
                        .entries()
                        .filter(entry ->
                                entry.name().equals("扶手") && entry.type().isLine())
                        .map(entry -> entry.get(Field.FACTOR))
                        .toList());
        assertTrue(rules(take(bill.formatted("椅甲", "ABS", ""))).contains("factory.other-material"));
    }

    @Test
    void packagingWithNoMassIsSaidToBeMissingFromTheDelivery() throws Exception {
        String freight = "运输路段,运输方式,运距(km)\n工厂-客户,卡车,100\n";
        assertTrue(rules(take(STOOL + "1,M3,纸箱,1,个,,1\n", OUTPUT, freight)).contains("factory.packaging-unweighed"));
    }

    @Test
    void storedCarbonAndWasteFollowTheBill() throws Exception {
        String bill = HEAD + "0,P.ST10,圆凳 ST-10,1,件,,\n1,M2,刨花板,%d,kg,%s,1\n";
        take(bill.formatted(10, "20%"));
        String model = history.snapshot().processes().get(0).id();
        history.applyToBase(Message.of(""), edits -> {
            for (var line : Map.of(EntryType.STORAGE, "产品中的刨花板", EntryType.WASTE, "Waste: 刨花板")
                    .entrySet()) {
                String id = edits.addLine(model, line.getKey(), line.getValue());
                edits.set(id, Field.UNIT, "kg");
                edits.set(id, Field.AMOUNT, line.getKey() == EntryType.WASTE ? "2" : "10");
                edits.set(id, Field.ORIGIN, "calculated");
            }
        });
        take(bill.formatted(8, "20%"));
        assertEquals("8", entry("产品中的刨花板").get(Field.AMOUNT));
        assertEquals("1.6", entry("Waste: 刨花板").get(Field.AMOUNT));
        assertTrue(described(take(bill.formatted(8, ""))).contains("removed Waste: 刨花板"));
    }

    @Test
    void theMassesOfTheChairAgreeWithTheHandCalculation() throws Exception {
        Map<String, JsonNode> masses = new HashMap<>();
        succeed("calc", example("factory/BOM_办公椅.xlsx"), "--standard", GBT, "--partial", "--format", "json")
                .json()
                .get("lines")
                .valueStream()
                .filter(line -> !line.get("code").isNull())
                .forEach(line -> masses.put(line.get("code").asText(), line.get("mass")));
        List<String> rows = Files.readAllLines(Sheets.CHECKOUT.resolve("tests/cases/BOM_办公椅.expected.csv"));
        assertEquals(rows.size() - 1, masses.size());
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            if (cells[4].isEmpty()) {
                assertTrue(masses.get(cells[0]).isNull(), row);
            } else {
                assertEquals(Double.parseDouble(cells[4]), masses.get(cells[0]).asDouble(), 1e-8, row);
            }
        }
    }

    @Test
    void everyModelTakesItsShareOfTheMetersWhateverTheOrderOfTheFiles() throws Exception {
        for (List<List<String>> imports : List.of(
                List.of(List.of(STOOL, OUTPUT, ledger(2025, 100))),
                List.of(List.of(ledger(2025, 100)), List.of(OUTPUT), List.of(STOOL)),
                List.of(List.of(STOOL), List.of(OUTPUT, ledger(2025, 100))))) {
            history = new History(StudyMaker.of(Update.blank().withStudy(Field.STANDARD, GBT)));
            for (List<String> files : imports) {
                take(files.toArray(String[]::new));
            }
            Map<String, Result> results = results();
            assertEquals(List.of("ST-10", "ST-10B"), List.copyOf(results.keySet()));
            // By mass, 7 and 3 parts of 1,200 kWh at 0.6205, each over 100 pieces.
            assertClose(
                    14.86 + 8.4 * 0.6205, Sheets.complete(results.get("ST-10")).footprint());
            assertClose(3.6 * 0.6205, results.get("ST-10B").footprint());
            assertFalse(results.get("ST-10B").complete());
            assertFalse(results.get("ST-10").findings().stream()
                    .anyMatch(finding -> finding.rule().equals("process.unused")));
            assertClose(7, ProductMass.of(results.get("ST-10").figures()).materials());
        }
    }

    @Test
    void aModelThatTheOutputTableLacksIsIncompleteAndHoldsUpNoOther() throws Exception {
        take(STOOL, STOOL.replace("P.ST10,圆凳 ST-10", "P.BN20,长凳 BN-20"), OUTPUT, ledger(2025, 100));
        assertTrue(results().get("ST-10").complete());
        assertFalse(results().get("").complete());
        assertEquals(
                1,
                history.snapshot().processes().stream()
                        .filter(process -> process.is(ProcessRole.ASSEMBLY))
                        .count());
    }

    @Test
    void nextYearsFilesKeepEveryChoiceAndAreOneStep() throws Exception {
        String open = STOOL.replace("5%,2", "5%,");
        take(open, OUTPUT, ledger(2025, 100));
        String model = history.snapshot().processes().get(0).id();
        history.apply(Message.of(""), edits -> {
            edits.set(entry("钢管").id(), Field.FACTOR, "4");
            String own = edits.addLine(model, EntryType.EMISSION, "CO2");
            edits.set(own, Field.AMOUNT, "1");
        });
        Inventory before = history.snapshot();
        Update update =
                take(open.replace("钢管,3,", "焊管,2,").replace("1,M2,面板,1,kg,,1", "1,M1,焊管,1,kg,,"), ledger(2026, 200));
        assertEquals(
                Set.of(
                        "changed  2026-01-01",
                        "changed  2026-12-31",
                        "added 焊管 1 kg",
                        "removed 面板",
                        "changed 焊管 焊管",
                        "changed 焊管 2 kg",
                        "changed 外购电量 2400 kWh"),
                Set.copyOf(described(update)));
        assertClose(
                (2.2 * 2.1 + 1) * 4 + 1 + 16.8 * 0.6205,
                Sheets.complete(results().get("ST-10")).footprint());
        Effect effect = Effect.of(CATALOG, update, Progress.NONE).get(0);
        assertClose(
                effect.after() - effect.before().orElseThrow(), effect.causes().get(Differences.Cause.ACTIVITY));
        history.undo();
        assertEquals(before, history.snapshot());
    }

    @Test
    void theSameFilesAgainChangeNothing() throws Exception {
        take(STOOL, OUTPUT, ledger(2025, 100));
        assertEquals(List.of(), take(STOOL, OUTPUT, ledger(2025, 100)).changes());
    }

    @Test
    void anAssemblyThatNoModelUsesAnyMoreGoes() throws Exception {
        take(STOOL);
        Update update = take(HEAD + "0,P.ST10,圆凳 ST-10,1,件,,\n1,M2,面板,1,kg,,1\n");
        assertEquals(
                List.of("removed 凳架", "removed 凳架"),
                update.changes().stream()
                        .map(change -> change.kind().key() + " " + change.name())
                        .toList());
        assertEquals(1, history.snapshot().processes().size());
    }

    @Test
    void assembliesWithNoCodeBelongToTheirOwnModel() throws Exception {
        String uncoded = STOOL.replace("B1,", ",");
        take(uncoded);
        take(uncoded.replace("P.ST10,圆凳 ST-10", "P.BN20,长凳 BN-20").replace("钢管,3,", "钢管,6,"));
        List<Double> footprints = new ArrayList<>();
        CALCULATOR.calculateProducts(
                history.snapshot(), Request.AS_STUDIED, result -> footprints.add(result.footprint()));
        assertClose(14.86, footprints.get(0));
        assertClose(28.72, footprints.get(1));
    }

    @Test
    void aChangeToASharedMaterialReachesEveryModel() throws Exception {
        take(STOOL, HEAD + "0,P.BN20,长凳 BN-20,1,件,,\n1,M2,面板,5,kg,,1\n");
        String flow = ((Exchange) history.element(entry("面板").id()).orElseThrow())
                .getFlow()
                .getId();
        history.applyToBase(Message.of(""), edits -> edits.set(flow, Field.FACTOR, "3"));
        List<Double> footprints = new ArrayList<>();
        CALCULATOR.calculateProducts(
                history.snapshot(), Request.AS_STUDIED, result -> footprints.add(result.footprint()));
        assertClose(16.86, footprints.get(0));
        assertClose(15, footprints.get(1));
    }

    @Test
    void anInventorySheetUpdatesItsStudyByName() throws Exception {
        String sheet = "process,type,name,amount,unit,factor\nDesk,product,desk,1,piece,\nDesk,material,top,%s,kg,%s\n";
        take(sheet.formatted(2, 3) + "Desk,material,legs,1,kg,5\n");
        assertEquals(List.of("changed top 4 kg", "removed legs"), described(take(sheet.formatted(4, ""))));
        assertClose(
                12, CALCULATOR.calculate(history.snapshot(), Request.AS_STUDIED).footprint());
    }

    @Test
    void theCommandsImportUpdateCalculateAndReportAllProducts() throws Exception {
        Path study = folder.resolve("range.lca");
        Path bom = Files.writeString(folder.resolve("bom.csv"), STOOL);
        Object[] first = {
            "import",
            bom,
            Files.writeString(folder.resolve("output.csv"), OUTPUT),
            Files.writeString(folder.resolve("ledger.csv"), ledger(2025, 100)),
            "--standard",
            GBT,
            "-o",
            study
        };
        assertRefused(run(first), "--partial");
        succeed(Stream.concat(Stream.of(first), Stream.of("--partial")).toArray());
        Files.writeString(bom, STOOL.replace("面板,1,", "面板,2,"));
        JsonNode update = succeed("import", bom, "--into", study, "--partial", "--format", "json")
                .json();
        assertEquals(
                List.of("M2", "2 kg"),
                List.of(
                        update.at("/changed/0/code").asText(),
                        update.at("/changed/0/now").asText()));
        assertTrue(Files.exists(folder.resolve("range.lca.bak")));
        JsonNode products = succeed("calc", study, "--all-products", "--partial", "--format", "json")
                .json()
                .get("products");
        assertEquals(2, products.size());
        assertClose(
                15.86 + 8.4 * 0.6205, products.get("圆凳 ST-10").get("footprint").asDouble());

        Commands.Outcome reports =
                run("report", study, "--all-products", "--as", "zip", "-o", folder.resolve("reports"));
        assertRefused(reports, "ST-10B");
        Path archive = folder.resolve("reports/圆凳 ST-10.zip");
        succeed("verify", archive);
        assertFalse(utf8(Commands.unzip(archive).get("study.lca")).contains("no-bill"));
    }

    @Test
    void reportsGetNamesThatWindowsAcceptsAndTellsApart() {
        var names = new FileNames();
        assertEquals(
                List.of("a_b.pdf", "A_B 2.pdf", "_con.pdf", "_.pdf"),
                Stream.of("a/b", "A:B", "con", "..")
                        .map(name -> names.of(name, "pdf"))
                        .toList());
    }
}
