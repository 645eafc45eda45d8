package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Message;
import org.heartwood.report.Secret;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The plant makes 100 stools of 7 kg in 1 hour each, and of two other models 300 kg in 300 hours and 1,000 kg in 100 hours. So the
 * stool bears 35 % by mass and 20 % by hours. Of the meter's 12,000 kWh, 2,000 are under a certificate.
 */
class FactoryReportTest extends FactoryCase {
    @TempDir
    Path folder;

    private String plant = "";

    @BeforeEach
    void start() throws Exception {
        take(STOOL, OUTPUT + "XT-99,方桌,50,20,2\n", ledger(2025, 1000));
        plant = history.snapshot().processes().stream()
                .filter(process -> process.is(ProcessRole.PLANT))
                .findFirst()
                .orElseThrow()
                .id();
        history.applyToBase(Message.of(""), edits -> {
            String line = edits.addLine(plant, EntryType.ELECTRICITY, "green");
            edits.set(line, Field.CERTIFICATE, "G1");
            edits.set(line, Field.AMOUNT, "2000");
            edits.set(line, Field.FACTOR, "gbt-46486:electricity-non-fossil");
            edits.set(entry("外购电量").id(), Field.DEDUCTED, "2000");
        });
    }

    /** The report's text, with a bar after each cell. */
    private String report(Object... options) throws Exception {
        Path study = folder.resolve("stool.lca");
        Studies.save(Studies.of(history.snapshot(), CALCULATOR.calculateAll(history.snapshot())), study);
        return Printed.of(study, folder, options).text().replace("|\n|", "|");
    }

    private static void assertHas(String report, String... parts) {
        assertEquals(
                List.of(),
                List.of(parts).stream().filter(part -> !report.contains(part)).toList());
    }

    /** 14.86 of materials, and 35 kWh at 0.6096 are 36.196. */
    @Test
    void thePowerBesideGreenPowerIsPricedAtTheFactorOfAnnexD() throws Exception {
        assertHas(
                report(),
                "excludes market-traded non-fossil power|departs; see the conclusions|",
                "(0.6096 kgCO2e/kWh), the footprint would be 36.196 kgCO2e. No reason is recorded.",
                "The study departs from D.1.2",
                "China excl. market-traded non-fossil electricity 2023",
                "kWh / 12,000 kWh");
        history.applyToBase(
                Message.of(""),
                edits -> edits.set(entry("外购电量").id(), Field.FACTOR, "china-electricity:national-residual-2023"));
        String report = report();
        assertHas(report, "excludes market-traded non-fossil power|passed|", "that the study states|not applicable|");
        assertFalse(report.contains("departs; see"));
    }

    @Test
    void energyThatIsSoldIsNamedWithItsLatestAmount() throws Exception {
        take("年份,天然气(m3),外供蒸汽(t)\n2025,900,40\n");
        take("年份,天然气(m3),外供蒸汽(t)\n2025,900,45\n");
        assertHas(report(), "For the whole plant, the ledger shows: 外供蒸汽 45 t.");
    }

    @Test
    void theShareOfThePlantCanBeRecomputedAndOnlyTheVerifierSeesOtherModels() throws Exception {
        String report = report();
        assertHas(
                report,
                "|圆凳 ST-10|700|35%|Other models (2)|1300|65%|Total|2000|100%|",
                "|外购电量 (metered 12,000, less 2000 under certificates)|kWh|10,000|3500|6500|35 kWh|",
                "|green|kWh|2000|700|1300|7 kWh|",
                "|green|7 kWh|0 kgCO2e/kWh|0|",
                "|green|2000 kWh|",
                "G1\nNo document attached|",
                "not metered for this model alone. They are allocated by mass.",
                "|12,000 kWh\n(total of 12 months)|",
                // 14.86 of materials, and 20 % of 10,000 kWh at 0.6205 over 100 stools.
                ": allocation by hours|27.270|");
        assertHas(report, "|100 pieces|3|300 kg|15%|", "|50 pieces|20|1000 kg|50%|", "ST-10B", "XT-99");
        assertHas(report, "|圆凳 ST-10|100 pieces|7|700 kg|35%|", "|Output of 圆凳 ST-10|");
        assertFalse(report.contains("|全厂分摊："));
        assertFalse(report.contains("gbt-46486:electricity-grid"));
        history.applyToBase(
                Message.of(""), edits -> edits.set(edits.study().getId(), Field.CLIENT_OUTPUT, Secret.SHOWN));
        String client = report("--client");
        assertHas(client, "|Other models (2)|1300|65%|");
        for (String absent : List.of("ST-10B", "XT-99", "钢管", "凳架", "12000", "12,000")) {
            assertFalse(client.contains(absent), absent);
        }
    }

    @Test
    void theBasisIsTheOneThatThePlantIsSharedBy() throws Exception {
        history.applyToBase(Message.of(""), edits -> edits.set(plant, Field.ALLOCATION, "hours"));
        assertHas(report(), "|圆凳 ST-10|100|20%|Other models (2)|400|80%|Total|500|100%|", "|10,000|2000|8000|20 kWh|");
    }

    @Test
    void slightHaulageIsOneRow() throws Exception {
        history.applyToBase(Message.of(""), edits -> {
            for (String name : List.of("钢管", "面板")) {
                edits.setHaulage(entry(name).id(), Field.DISTANCE, "1");
                edits.setHaulage(entry(name).id(), Field.VEHICLE, "0.1");
            }
        });
        // 6.93 kg of steel and 1 kg of board are bought.
        assertHas(report(), "|Transport of 2 other materials|0.00793 t·km|");
    }

    @Test
    void sensitivityMovesOnlyTheModelsOwnData() throws Exception {
        Set<String> moved = Sensitivity.of(CATALOG, history.snapshot(), "").effects().stream()
                .map(effect -> effect.input().kind().key() + " "
                        + effect.input().entry().name())
                .collect(Collectors.toSet());
        assertEquals(
                Set.of(
                        "amount 钢管",
                        "factor 钢管",
                        "amount 面板",
                        "factor 面板",
                        "amount 外购电量",
                        "factor 外购电量",
                        "output 全厂分摊：ST-10"),
                moved);
    }
}
