package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.csv;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A verifier with the printed report and a calculator comes to the same footprint. */
class RecomputingTest extends FactoryCase {
    /** Several multipliers are printed to five digits. */
    private static final double ROUNDING = 2e-4;

    @TempDir
    Path folder;

    /** The number that a cell starts with, a percentage as a fraction. */
    private static double number(String cell) {
        // Compatibility normalisation lowers the superscripts of a power of ten.
        String first = Normalizer.normalize(cell.split("[ \n]")[0], Normalizer.Form.NFKC)
                .replace("×10−", "E-")
                .replace(",", "");
        return first.endsWith("%") ? Double.parseDouble(first.replace("%", "")) / 100 : Double.parseDouble(first);
    }

    /** Multiplies out a calculation, whose remarks stand in brackets. */
    private static double product(String calculation) {
        String bare = calculation;
        while (bare.matches("(?s).*\\([^()]*\\).*")) {
            bare = bare.replaceAll("\\([^()]*\\)", "");
        }
        return Arrays.stream(bare.split(" × "))
                .mapToDouble(RecomputingTest::number)
                .reduce(1, (a, b) -> a * b);
    }

    private static String name(String cell) {
        return cell.lines().findFirst().orElse("");
    }

    private static void assertAgrees(double expected, double actual, Object where) {
        assertEquals(expected, actual, ROUNDING * Math.abs(expected), where::toString);
    }

    /** Each output's share, by its process's name and its own, from the quantities that it is allocated by. */
    private static Map<String, Double> shares(Printed report) {
        Map<String, Double> shares = new HashMap<>();
        List<List<String>> rows = report.table("Allocation shares");
        for (int head = 0; head < rows.size(); ) {
            int basis = rows.get(head).size() - 3;
            List<List<String>> outputs = rows.stream()
                    .skip(head + 1L)
                    .takeWhile(row -> !row.get(1).isEmpty())
                    .toList();
            double all =
                    outputs.stream().mapToDouble(row -> number(row.get(basis))).sum();
            String process = rows.get(head).get(0).replaceFirst(", allocated by .*", "");
            outputs.forEach(row -> shares.put(process + name(row.get(0)), number(row.get(basis)) / all));
            head += 1 + outputs.size();
        }
        return shares;
    }

    /** Each process's scaling factor. What is needed of an output that links draw on is solved from those links, round any loop. */
    private static Map<String, Double> scales(Printed report) {
        Map<String, Double> shares = shares(report);
        List<List<String>> outputs = report.table("Unit processes and their scaling factors");
        List<List<String>> links = report.table("Intermediate flows");
        Map<String, Double> scales = new HashMap<>();
        for (int round = 0; round < 100; round++) {
            Map<String, Double> next = new HashMap<>();
            for (List<String> output : outputs) {
                double needed = links.stream()
                        .filter(link -> link.get(2).equals(output.get(0))
                                && name(link.get(1)).equals(name(output.get(1))))
                        .mapToDouble(link -> product(link.get(3)) * scales.getOrDefault(link.get(0), 0.0))
                        .reduce(Double::sum)
                        .orElse(number(output.get(4)));
                next.merge(
                        output.get(0),
                        shares.getOrDefault(output.get(0) + name(output.get(1)), 1.0) * needed / number(output.get(2)),
                        Double::sum);
            }
            scales.putAll(next);
        }
        return scales;
    }

    private static double footprint(Printed report) {
        Map<String, Double> scales = scales(report);
        double sum = 0;
        String process = "";
        for (List<String> row : report.table("Calculation of the emissions")) {
            if (row.get(1).isEmpty()) {
                process = row.get(0);
            } else {
                double emissions = product(row.get(1)) * scales.get(process);
                assertAgrees(number(row.get(3)), emissions, row);
                sum += emissions;
            }
        }
        for (List<String> row : report.table("other figures outside the gross emissions")) {
            double figure = product(row.get(1)) * number(row.get(2));
            assertAgrees(number(row.get(3)), figure, row);
            if (name(row.get(0)).endsWith("storage benefit")
                    && report.text().contains("The standard subtracts that benefit")) {
                sum -= figure;
            }
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "container-floor", "chair", "copy-paper", "bamboo-flooring", "shelf-to-grave"})
    void eachExampleComesOutOfItsTablesAlone(String name) throws Exception {
        Path study = example(name + ".lca");
        assertAgrees(
                succeed("calc", study, "--format", "json")
                        .json()
                        .get("footprint")
                        .asDouble(),
                footprint(Printed.of(study, folder)),
                name);
    }

    @Test
    void soDoesAFactorysModel() throws Exception {
        take(STOOL, OUTPUT, ledger(2025, 100));
        Path study = folder.resolve("stool.lca");
        Studies.save(Studies.of(history.snapshot(), CALCULATOR.calculateAll(history.snapshot())), study);
        // 14.86 of materials, and by mass 7 parts in 10 of 1,200 kWh at 0.6205, over 100 stools.
        assertAgrees(14.86 + 8.4 * 0.6205, footprint(Printed.of(study, folder)), "stool");
    }

    @Test
    void soDoesAFactoryThatIsExportedAndImportedAgain() throws Exception {
        take(STOOL, OUTPUT, ledger(2025, 100));
        Path study = folder.resolve("stool.lca");
        Studies.save(Studies.of(history.snapshot(), CALCULATOR.calculateAll(history.snapshot())), study);
        succeed("export", study, "--to", "sheet", "--partial", "-o", folder.resolve("stool.xlsx"));
        succeed("import", folder.resolve("stool.xlsx"), "--partial", "-o", folder.resolve("back.lca"));
        assertEquals(
                history.snapshot().processes().size(),
                Studies.read(folder.resolve("back.lca")).processes().size());
        assertAgrees(14.86 + 8.4 * 0.6205, footprint(Printed.of(folder.resolve("back.lca"), folder)), "stool");
        Commands.assertRefused(
                Commands.run("import", folder.resolve("stool.xlsx"), "--into", study, "--partial"), "is a whole study");
    }

    @Test
    void everyValueIsGivenAsItWasUsed() throws Exception {
        Path sheet = Files.writeString(folder.resolve("desk.csv"), csv("""
                ,parameter,glue_rate,0.25,
                P,product,desk,1,piece
                P,material,glue,glue_rate*8,kg,factor=3
                P,material,board,0.02,m3,factor=0.5,factor unit=kgCO2e/kg,density=650,loss=5,distance=200,vehicle=0.1
                P,fuel,natural gas,10,Nm3,ncv=372
                P,wastewater,rinse,2,m3,cod in=900,cod out=100
                P,electricity,grid,0.002,万kWh,factor=china-electricity:fujian-2023
                P,electricity,roof,4,kWh,factor=electricity-non-fossil,certificate=GEC-77,certified=4
                """));
        Printed report = Printed.of(sheet, folder, "--standard", GBT);
        // Glue 6; board 13.65 kg at 0.5, hauled 2.73 t·km; gas 0.372 GJ; 1.6 kg of COD; 20 kWh.
        assertAgrees(
                6 + 6.825 + 0.273 + 0.372 * 15.3 * 0.99 * 44 / 12 + 1.6 * 0.25 * 0.8 * 27.9 + 20 * 0.4211,
                footprint(report),
                "desk");
        String text = report.text();
        assertHolds(
                text,
                "|glue rate|0.25|glue|",
                "2 kg (0.25 × 8)",
                "Density 650 kg/m³",
                "1.05 (Loss: 1 + 5%)",
                "200 km",
                "372 GJ/(10⁴ Nm³) (NCV, measured)",
                "COD in 900 mg/L",
                "|roof|4 kWh|0 kgCO2e/kWh|0|",
                "GEC-77",
                "|Fujian|",
                "|Methane (CH4)|27.9 ");
        assertEquals(
                List.of(),
                Stream.of("389.31", "glue_rate", "china-electricity", "CN-FJ", "万")
                        .filter(text::contains)
                        .toList());
    }
}
