package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.heartwood.tests.Sheets.stage;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.heartwood.core.Request;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Stage;
import org.heartwood.model.file.StudyFile;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties that hold for any system, tried on seeded random ones with loops, co-products, haulage and exclusions. */
@SideBySide
class InvariantsTest {
    /** An amount in kg, kept apart from its unit so that either can be changed. */
    private record Row(int process, String type, String name, double kg, String more) {}

    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    private static List<Row> system(long seed, boolean exclusions) {
        var random = new Random(seed);
        int size = 2 + random.nextInt(7);
        List<Row> rows = new ArrayList<>();
        for (int p = 0; p < size; p++) {
            double made = 1 + 9 * random.nextDouble();
            rows.add(new Row(p, "product", "a" + p, made, p > 0 && random.nextInt(3) == 0 ? ",stage=materials" : ""));
            if (random.nextBoolean()) {
                rows.add(new Row(p, "product", "b" + p, 5 * random.nextDouble() + 0.1, ""));
            }
            for (int line = 0; line < 3; line++) {
                String more = (exclusions && random.nextInt(6) == 0 ? ",cut off=yes" : "")
                        + (random.nextInt(6) == 0 ? ",stage=use" : "");
                rows.add(new Row(p, "input", "a" + random.nextInt(size), 0.3 * made * random.nextDouble(), more));
            }
            rows.add(new Row(
                    p,
                    "material",
                    "m",
                    random.nextDouble(),
                    ",factor=gbt-46486:pine,vehicle=0.1,distance=" + random.nextInt(900)));
            rows.add(new Row(p, "emission", "CH4", random.nextDouble(), ""));
            rows.add(new Row(p, "export", "e", random.nextDouble(), ",factor=0.2,factor unit=kgCO2e/kg"));
        }
        rows.add(new Row(0, "storage", "s", random.nextDouble(), ",carbon fraction=0.5,moisture=12"));
        return rows;
    }

    private static String inKg(Row row) {
        return row.kg + ",kg";
    }

    private static Inventory sheet(List<Row> rows, Function<Row, String> amount) throws Exception {
        return read(rows.stream()
                .map(row -> "P" + row.process + "," + row.type + "," + row.name + "," + amount.apply(row) + row.more)
                .collect(Collectors.joining("\n")));
    }

    private static Result calc(Inventory study, String product) throws Exception {
        return complete(CALCULATOR.calculate(study, new Request(ISO, product, "1 kg", "")));
    }

    private static void assertSameFigures(Inventory expected, Inventory actual) throws Exception {
        Result before = calc(expected, "a0");
        Result after = calc(actual, "a0");
        for (Stage stage : Stage.values()) {
            assertClose(stage(before, stage), stage(after, stage));
        }
        assertClose(before.figures().carbonStock(), after.figures().carbonStock());
        assertClose(
                before.figures().cutOff().stream()
                        .mapToDouble(CutOffItem::estimate)
                        .sum(),
                after.figures().cutOff().stream()
                        .mapToDouble(CutOffItem::estimate)
                        .sum());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rowOrderChangesNothing(long seed) throws Exception {
        List<Row> rows = system(seed, true);
        List<Row> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(seed));
        // A process's first output carries its stage and its storage, so co-products stay behind it.
        shuffled.sort(Comparator.comparing(row -> row.name.startsWith("b")));
        assertSameFigures(sheet(rows, InvariantsTest::inKg), sheet(shuffled, InvariantsTest::inKg));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theChoiceOfUnitChangesNothing(long seed) throws Exception {
        var random = new Random(seed);
        List<Row> rows = system(seed, true);
        assertSameFigures(sheet(rows, InvariantsTest::inKg), sheet(rows, row -> switch (random.nextInt(4)) {
            case 0 -> row.kg * 1000 + ",g";
            case 1 -> row.kg / 1000 + ",吨";
            case 2 -> row.kg / 0.8 + ",L,density=800";
            default -> row.kg / 2.5 + ",piece,unit mass=2.5";
        }));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void scalingAWholeProcessChangesNothing(long seed) throws Exception {
        double[] scale = new Random(seed)
                .doubles(9, -4, 6)
                .map(power -> Math.pow(10, power))
                .toArray();
        List<Row> rows = system(seed, true);
        assertSameFigures(sheet(rows, InvariantsTest::inKg), sheet(rows, row -> row.kg * scale[row.process] + ",kg"));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatIsCutOffAndWhatIsCountedMakeUpTheWhole(long seed) throws Exception {
        List<Row> rows = system(seed, true);
        Footprint cut = calc(sheet(rows, InvariantsTest::inKg), "a0").figures();
        List<Row> whole = rows.stream()
                .map(row -> new Row(row.process, row.type, row.name, row.kg, row.more.replace(",cut off=yes", "")))
                .toList();
        assertClose(
                calc(sheet(whole, InvariantsTest::inKg), "a0").footprint(),
                cut.gross()
                        + cut.cutOff().stream()
                                .mapToDouble(CutOffItem::estimate)
                                .sum());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void allocationConservesTheTotal(long seed) throws Exception {
        var random = new Random(seed);
        String basis = List.of("mass", "volume", "count", "economic", "hours").get((int) (seed % 5));
        double[] amounts = random.doubles(2 + random.nextInt(4), 0.1, 100).toArray();
        var rows = new StringBuilder("P,emission,CO2,70,kg\nP,export,e,40,kWh,factor=0.5\n");
        for (int i = 0; i < amounts.length; i++) {
            rows.append(String.format(
                    Locale.ROOT,
                    "P,product,x%d,%s,kg,allocation=%s,density=%d,unit mass=%d,price=%d,allocation quantity=%d\n",
                    i,
                    amounts[i],
                    basis,
                    1 + random.nextInt(900),
                    1 + random.nextInt(9),
                    1 + random.nextInt(9),
                    1 + random.nextInt(9)));
        }
        Inventory sheet = read(rows.toString());
        double total = 0;
        for (int i = 0; i < amounts.length; i++) {
            total += amounts[i] * calc(sheet, "x" + i).footprint();
        }
        assertClose(50, total);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void saveAndLoadRoundTrip(long seed) throws Exception {
        Inventory sheet = sheet(system(seed, true), InvariantsTest::inKg);
        Inventory loaded = saveAndLoad(sheet, new Request(ISO, "a0", "", ""));
        assertSameFigures(sheet, loaded);
        Function<Inventory, List<?>> typed = study -> study.processes().stream()
                .flatMap(process -> process.lines().stream())
                .map(line -> List.of(
                        line.id(),
                        line.type(),
                        line.fields(),
                        line.legs().stream().map(Entry::fields).toList()))
                .toList();
        assertEquals(typed.apply(sheet), typed.apply(loaded));
        assertEquals(loaded, read("study.lca", StudyFile.bytes(StudyMaker.of(loaded))));
    }
}
