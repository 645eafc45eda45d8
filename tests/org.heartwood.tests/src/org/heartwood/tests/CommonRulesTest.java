package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.complete;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Request;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Check.Outcome;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.FactorRank;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Checker;
import org.heartwood.core.standard.Clauses;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rules that hold under every standard, and the shared clauses. Each has careless studies that it stops and sound ones that it
 * passes. The lines are those of a plant that makes 1,000 pieces of 10 kg in 2025, and {@code proof.pdf} lies beside the sheet.
 */
class CommonRulesTest {
    /** Asks for every shared clause, as a standard would. */
    private static final Checker ASKING = (standard, figures, review) -> {
        Clauses clauses = review.clauses();
        clauses.haulageOfEach("1", true);
        clauses.factorOrder("2", true);
        clauses.evidence("3", true);
        clauses.sources("4", true, Source.INBOUND, Source.PRODUCTION, Source.ELECTRICITY);
    };

    @TempDir
    Path folder;

    private Inventory plant(String lines) throws Exception {
        String rows = Arrays.stream(("product,thing,1000,piece,unit mass=10,density=10;" + lines).split(";"))
                .map(row -> row.strip().matches("[A-Z],.*") ? row : "P," + row)
                .collect(Collectors.joining("\n"));
        Files.writeString(folder.resolve("proof.pdf"), "a document");
        return CATALOG.read(Files.writeString(folder.resolve("sheet.csv"), Sheets.csv(rows)))
                .withStudy(Field.PERIOD_START, "2025-01-01")
                .withStudy(Field.PERIOD_END, "2025-12-31");
    }

    private static Result check(Inventory study, String standard, Checker... checkers) throws Exception {
        var catalog = new Catalog(
                CATALOG.standards(), CATALOG.libraries(), CATALOG.importers(), List.of(), List.of(checkers), List.of());
        return complete(new Calculator(catalog).calculate(study, new Request(standard, "thing", "", "")));
    }

    /** The first row of the rule. A checker's clauses come before the standard's. */
    private static Outcome outcome(Result result, String rule) {
        return result.checks().stream()
                .filter(check -> check.rule().equals(rule))
                .map(Check::outcome)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No row for " + rule));
    }

    private static void assertFound(Result result, String rule, Outcome outcome, Severity gravest) {
        List<Finding> found = result.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .toList();
        String said = found.stream().map(Sheets::text).toList().toString();
        assertEquals(
                gravest,
                found.stream()
                        .map(Finding::severity)
                        .min(Severity.GRAVEST_FIRST)
                        .orElse(null),
                said);
        assertEquals(outcome, outcome(result, rule), said);
        for (Finding finding : found) {
            for (Locale locale : List.of(Locale.ENGLISH, Locale.CHINESE)) {
                String text = finding.message().in(locale);
                assertTrue(text.matches("(?s).+[.。]") && !text.matches(".*(\\{\\d|[a-z]:[a-z]|\\?).*"), text);
                assertTrue(finding.gist().in(locale).length() < text.length(), () -> "No remedy in: " + text);
            }
        }
    }

    // 10,000 kg of product at 10 % moisture hold 9,091 kg dry. 1,000 kg of glue leave room for (10,000 − 500) / 1.1 =
    // 8,636 kg.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PASSED          |       | material,oak,30000,kg,factor=1,moisture=12;storage,s,10000,kg,moisture=10,carbon fraction=0.5
            NEEDS_JUDGEMENT |       | material,oak,30000,kg,factor=1;storage,s,10000,kg,moisture=10,carbon fraction=0.5
            FAILED          | ERROR | material,oak,30000,kg,factor=1;storage,s,30000,kg,moisture=10,carbon fraction=0.5
            FAILED          | ERROR | material,oak,30000,kg,factor=1;storage,s,10500,kg,moisture=10,carbon fraction=0.5
            FAILED          | ERROR | material,oak,30000,kg,factor=1;storage,s,6000,kg,moisture=10,carbon fraction=0.5;storage,t,6000,kg,moisture=10,carbon fraction=0.5
            FAILED          | ERROR | material,oak,30000,kg,factor=1;auxiliary,glue,1000,kg,factor=1;storage,s,10000,kg,moisture=10,carbon fraction=0.5
            NEEDS_JUDGEMENT |       | material,oak,30000,kg,factor=1;auxiliary,glue,1000,kg,factor=1;storage,s,9000,kg,moisture=10,carbon fraction=0.5
            PASSED          |       | material,logs,30000,kg,factor=1,moisture=80;storage,s,16000,kg,moisture=80,carbon fraction=0.5
            FAILED          | ERROR | material,logs,9000,kg,factor=1,moisture=80;storage,s,9000,kg,moisture=10,carbon fraction=0.5
            FAILED          | ERROR | material,钢管,8000,kg,factor=1;material,胶合板,2000,kg,factor=1;storage,s,4000,kg,moisture=10,carbon fraction=0.5
            NEEDS_JUDGEMENT |       | material,钢管,8000,kg,factor=1;material,胶合板,2000,kg,factor=1;storage,s,2000,kg,moisture=10,carbon fraction=0.5
            NEEDS_JUDGEMENT |       | material,铁杉,5000,kg,factor=1;material,painted doors,5000,kg,factor=1;storage,s,10000,kg,moisture=10,carbon fraction=0.5
            FAILED          | ERROR | material,oak,2000,kg,factor=1;packaging,wooden pallet,9000,kg,factor=1;storage,s,8000,kg,moisture=10,carbon fraction=0.5
            FAILED          | ERROR | material,oak,30000,kg,factor=1;storage,s,9000,kg,moisture=10,carbon fraction=0.9
            NEEDS_JUDGEMENT |       | material,oak,30000,kg,factor=1;storage,biochar,9000,kg,moisture=10,carbon fraction=0.8
            FAILED          | ERROR | material,oak,9000,kg,factor=1,moisture=10,carbon fraction=0.4;storage,s,9000,kg,moisture=10,carbon fraction=0.5
            NEEDS_JUDGEMENT |       | material,oak,20,m3,factor=100;storage,s,9000,kg,moisture=10,carbon fraction=0.5
            """)
    void noMoreIsStoredThanTheProductHolds(Outcome outcome, Severity gravest, String lines) throws Exception {
        assertFound(check(plant(lines), ISO), "plausibility.stored-carbon", outcome, gravest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            electricity.proof  | FAILED          | ERROR   | electricity,e,9000,kWh,factor=0
            electricity.proof  | FAILED          | ERROR   | electricity,e,9000,kWh,factor=cciasd-floor:electricity-wind
            electricity.proof  | FAILED          | ERROR   | machine,saw,900,h,power=10,factor=cciasd-floor:electricity-hydro
            electricity.proof  | FAILED          | ERROR   | electricity,e,9,MWh,factor=14.1
            electricity.proof  | FAILED          | ERROR   | electricity,e,9000,kWh,factor=0,evidence=missing.pdf,certified=9000
            electricity.proof  | NEEDS_JUDGEMENT |         | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certified=9000
            electricity.proof  | NEEDS_JUDGEMENT | WARNING | electricity,own solar,9000,kWh,factor=cciasd-floor:electricity-pv
            electricity.proof  | NEEDS_JUDGEMENT | INFO    | electricity,own solar,900,kWh,factor=cciasd-floor:electricity-pv;electricity,grid,9000,kWh,factor=0.6
            green-power.amount | PASSED          |         | electricity,e,9,MWh,factor=0,evidence=proof.pdf,certificate=A,certified=9000
            green-power.amount | FAILED          | ERROR   | electricity,e,9.1,MWh,factor=0,evidence=proof.pdf,certificate=A,certified=9000
            green-power.amount | NEEDS_JUDGEMENT | WARNING | electricity,e,9000,kWh,factor=0,evidence=proof.pdf
            green-power.amount | PASSED          |         | electricity,e,4000,kWh,factor=0,evidence=proof.pdf,certificate=A,certified=9000;electricity,f,5000,kWh,factor=0,evidence=proof.pdf,certificate=A,certified=9000
            green-power.amount | FAILED          | ERROR   | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certificate=GEC-1,certified=9000;electricity,f,9000,kWh,factor=0,evidence=proof.pdf,certificate=gec 1,certified=9000
            green-power.amount | FAILED          | ERROR   | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certified=9000;electricity,f,9000,kWh,factor=0,evidence=proof.pdf,certified=9000
            green-power.amount | FAILED          | ERROR   | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certificate=A,certified=9000;Q,product,other,500,piece;Q,electricity,f,9000,kWh,factor=0,certificate=A
            green-power.amount | FAILED          | ERROR   | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certificate=A,certified=9000;Q,product,other,500,piece,role=model;Q,electricity,f,9000,kWh,factor=0,certificate=A;R,product,third,1,piece,role=model
            green-power.amount | FAILED          | ERROR   | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certified=9000;electricity,grid,5000,kWh,factor=0.6;electricity,offset,-9000,kWh,factor=0.6
            green-power.amount | FAILED          | ERROR   | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certificate=GEC-2025-12,certified=9000;electricity,f,9000,kWh,factor=0,evidence=proof.pdf,certificate=绿证编号：GEC202512,certified=9000
            green-power.amount | NEEDS_JUDGEMENT | INFO    | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certificate=GEC-2025-12,certified=9000;electricity,f,8000,kWh,factor=0,evidence=proof.pdf,certificate=二车间 GEC-2025-12,certified=8000
            green-power.amount | NEEDS_JUDGEMENT | INFO    | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certificate=GEC-2025-12,certified=9000;electricity,f,9000,kWh,factor=0,evidence=proof.pdf,certificate=GEC-2025-13,certified=9000
            green-power.amount | PASSED          |         | electricity,e,9000,kWh,factor=0,evidence=proof.pdf,certificate=GEC-2025-12,certified=9000;electricity,f,8000,kWh,factor=0,evidence=proof.pdf,certificate=GEC-2025-13,certified=8000
            green-power.amount | PASSED          |         | electricity,e,4000,kWh,factor=0,evidence=proof.pdf,certificate=A,certified=4000;electricity,grid,9000,kWh,factor=0.6,deducted=4000
            green-power.amount | FAILED          | ERROR   | electricity,e,4000,kWh,factor=0,evidence=proof.pdf,certificate=A,certified=4000;electricity,grid,9000,kWh,factor=0.6,deducted=8000
            green-power.period | PASSED          |         | electricity,e,9000,kWh,factor=0,certificate=A,certificate period=2025年1-6月
            green-power.period | FAILED          | ERROR   | electricity,e,9000,kWh,factor=0,certificate=A,certificate period=2024 Q4
            green-power.period | NEEDS_JUDGEMENT | WARNING | electricity,e,9000,kWh,factor=0,certificate=A,certificate period=2024.10-2025.3
            green-power.period | NEEDS_JUDGEMENT | WARNING | electricity,e,9000,kWh,factor=0,certificate=A,certificate period=last summer
            green-power.period | NEEDS_JUDGEMENT | INFO    | electricity,e,9000,kWh,factor=0,certificate=A
            """)
    void greenPowerIsProvenOnceAndInItsPeriod(String rule, Outcome outcome, Severity gravest, String lines)
            throws Exception {
        assertFound(check(plant(lines), ISO), rule, outcome, gravest);
    }

    @Test
    void aCleanGridAndAResidualMixAreNoClaims() throws Exception {
        Inventory study = plant("electricity,e,9000,kWh,factor=0.02,factor source=Norway 2024;"
                + "electricity,f,9000,kWh,factor=china-electricity:national-residual-2023");
        assertFalse(Sheets.rules(check(study, ISO)).contains("electricity.proof"));
        assertEquals(Outcome.FAILED, outcome(check(study.withStudy(Field.REGION, "浙江"), ISO), "electricity.proof"));
    }

    @ParameterizedTest
    @ValueSource(strings = {Sheets.ISO, Sheets.GBT, Sheets.TSNR, Sheets.CCIASD, Sheets.CPQS, Sheets.ANJI})
    void whatIsImpossibleFailsUnderEveryStandard(String standard) throws Exception {
        Result result = check(
                plant(
                        "material,oak,30000,kg,factor=1;storage,s,30000,kg,moisture=10,carbon fraction=0.5,life=10;"
                                + "electricity,e,9100,kWh,factor=0,evidence=proof.pdf,certified=9000;heat-export,h,900,GJ,factor=110"),
                standard);
        // The Anji specification has a clause of its own for the stored mass, and the finding stands under that.
        assertEquals(Outcome.FAILED, outcome(result, "plausibility.stored-carbon"));
        String stored = standard.equals(Sheets.ANJI) ? "storage.bamboo" : "plausibility.stored-carbon";
        for (String rule : List.of(stored, "green-power.amount", "heat.sold")) {
            assertFound(result, rule, Outcome.FAILED, Severity.ERROR);
        }
        assertFalse(result.conforms());
    }

    // 9,000 kWh are 32.4 GJ and 0.9 kWh per kg. 2,000 Nm3 of natural gas are 77.9 GJ, and 25 t of steam at 0.6 MPa 66.8
    // GJ.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heat.sold                 | PASSED          |         | fuel,gas,2000,Nm3,factor=gbt-46486:natural-gas;heat-export,h,50,GJ,factor=110
            heat.sold                 | NEEDS_JUDGEMENT | WARNING | fuel,gas,2000,Nm3,factor=gbt-46486:natural-gas;electricity,e,9000,kWh,factor=0.6;heat-export,h,100,GJ,factor=110
            heat.sold                 | FAILED          | ERROR   | fuel,gas,2000,Nm3,factor=gbt-46486:natural-gas;electricity,e,9000,kWh,factor=0.6;heat-export,h,111,GJ,factor=110
            heat.sold                 | PASSED          |         | biomass,offcuts,5,t,factor=30,moisture=12,carbon fraction=0.5;heat-export,h,60,GJ,factor=110
            plausibility.energy       | PASSED          |         | electricity,e,9000,kWh,factor=0.6;heat,h,20,GJ,factor=110;fuel,oil,300,L,factor=2.7
            plausibility.energy       | FAILED          | WARNING | electricity,e,9,kWh,factor=0.6;heat,h,20,GJ,factor=110
            plausibility.energy       | FAILED          | WARNING | electricity,e,9000,MWh,factor=600
            plausibility.energy       | FAILED          | WARNING | electricity,e,9000,kWh,factor=0.6;heat,h,20,MJ,factor=0.11
            plausibility.energy       | FAILED          | WARNING | electricity,e,9000,kWh,factor=0.6;fuel,gas,0.2,Nm3,factor=2.2
            plausibility.energy       | FAILED          | WARNING | biomass,offcuts,5000,t,factor=30,moisture=12,carbon fraction=0.5
            allocation.per-unit       | PASSED          |         | product,other,1000,piece,unit mass=10;electricity,e,18000,kWh,factor=0.6
            allocation.per-unit       | FAILED          | WARNING | product,other,1000,piece,unit mass=10;electricity,e,9,kWh,factor=0.6
            allocation.per-unit       | FAILED          | WARNING | product,other,1000,piece,unit mass=10;electricity,e,18000,kWh,factor=0.6;electricity,f,4,kWh,factor=0.6
            plausibility.mass-balance | PASSED          |         | material,a,12,t,factor=900;waste,w,2,t,factor=10
            plausibility.mass-balance | NEEDS_JUDGEMENT |         | material,a,20,t,factor=900
            plausibility.mass-balance | NEEDS_JUDGEMENT |         | material,a,10,t,factor=900;material,b,5,piece,factor=1
            plausibility.mass-balance | FAILED          | WARNING | material,logs,11,t,factor=900,moisture=90
            plausibility.mass-balance | FAILED          | WARNING | material,a,2,t,factor=900;input,work,1000,piece;W,product,work,1000,piece,unit mass=10;W,product,more,1000,piece,unit mass=10;W,electricity,e,9000,kWh,factor=0.6
            storage.inputs            | FAILED          | WARNING | storage,s,9000,kg,carbon fraction=0.5
            storage.inputs            | NEEDS_JUDGEMENT |         | storage,s,9000,kg,moisture=0,carbon fraction=0.5
            storage.inputs            | PASSED          |         | storage,s,9000,kg,moisture=8,carbon fraction=0.5,evidence=proof.pdf
            data.zero                 | NEEDS_JUDGEMENT          |         | material,a,10,t,factor=900;fuel,oil,0,L,factor=2.7,note=the boiler was removed
            data.zero                 | FAILED          | WARNING | material,a,10,t,factor=0
            data.zero                 | FAILED          | WARNING | material,a,10,t,factor=0,note=暂无数据
            data.zero                 | FAILED          | WARNING | material,a,10,t,factor=900,distance=50,vehicle=0
            data.zero                 | NEEDS_JUDGEMENT |         | material,a,10,t,factor=0,factor source=reclaimed boards carry no burden
            data.zero                 | FAILED          | WARNING | material,a,10,t,factor=900;electricity,e,0,kWh,factor=0.6
            data.zero                 | PASSED          |         | material,a,10,t,factor=900;material,b,0,t,factor=700,variant: other=10
            data.zero                 | FAILED          | WARNING | electricity,solar,9000,kWh,provider=solar;S,product,solar,1,kWh
            plausibility.double-count | FAILED          | WARNING | material,pine,10,t,factor=-1400
            plausibility.energy       | NEEDS_JUDGEMENT | INFO    | electricity,e,9000,kWh,factor=0.6;export,sold,5000,kWh,factor=0.6
            plausibility.energy       | FAILED          | WARNING | electricity,e,9000,kWh,factor=0.6;export,solar sold,90000,kWh,factor=0.6
            cut-off.single            | NEEDS_JUDGEMENT | WARNING | material,a,10,t,factor=900;auxiliary,b,1,kg,factor=0,cut off=yes
            cut-off.single            | NEEDS_JUDGEMENT | WARNING | material,a,10,t,factor=900;auxiliary,b,0,kg,factor=2,cut off=yes
            plausibility.double-count | FAILED          | WARNING | fuel,gas,2000,Nm3,factor=2.2;steam,自产蒸汽,25,t,pressure=0.6,factor=gbt-46486:heat
            plausibility.double-count | NEEDS_JUDGEMENT | INFO    | fuel,gas,2000,Nm3,factor=2.2;steam,蒸汽,25,t,pressure=0.6,factor=gbt-46486:heat
            plausibility.double-count | NEEDS_JUDGEMENT          |         | fuel,gas,2000,Nm3,factor=2.2;steam,外购蒸汽,25,t,pressure=0.6,factor=gbt-46486:heat
            plausibility.double-count | FAILED          | WARNING | fuel,gas,2000,Nm3,factor=2.2;heat-export,heat reused on site,20,GJ,factor=110
            plausibility.double-count | FAILED          | WARNING | material,a,10,t,factor=900,factor boundary=delivered,distance=50,vehicle=0.1
            plausibility.double-count | NEEDS_JUDGEMENT          |         | material,a,10,t,factor=900,factor boundary=cradle to gate,distance=50,vehicle=0.1
            plausibility.double-count | FAILED          | WARNING | fugitive,refrigerant in CO2e,1530,kg,factor=HFC-134a
            plausibility.double-count | NEEDS_JUDGEMENT          |         | fugitive,refrigerant,1,kg,factor=HFC-134a;emission,CO2,1,kg,note=in CO2e
            plausibility.double-count | FAILED          | WARNING | fugitive,refrigerant,1,kg,factor=HFC-134a;fugitive,refrigerant,1530,kg,factor=HFC-134a,note=in CO2e
            period.agrees             | PASSED          |         | heat,h,20,GJ,factor=110,record period=2024-12-26至2025-12-25
            period.agrees             | FAILED          | WARNING | heat,h,20,GJ,factor=110,record period=2024
            period.agrees             | FAILED          | WARNING | heat,h,20,GJ,factor=110,record period=2025 H1
            period.stocks             | PASSED          |         | material,a,10,t,factor=900,purchased=12,opening stock=1,closing stock=3
            period.stocks             | FAILED          | ERROR   | material,a,12,t,factor=900,purchased=12,opening stock=1,closing stock=3
            period.stocks             | FAILED          | WARNING | material,a,12,t,factor=900,opening stock=1,closing stock=3
            period.stocks             | PASSED          |         | electricity,e,9000,kWh,factor=0.6,purchased=9200
            period.stocks             | FAILED          | WARNING | electricity,e,9000,kWh,factor=0.6,purchased=12000
            factor.stale              | PASSED          |         | material,a,10,t,factor=900,factor year=2015
            factor.stale              | FAILED          | WARNING | material,a,10,t,factor=900,factor year=2014
            factor.stale              | FAILED          | WARNING | electricity,e,9000,kWh,factor=tsnr-001:electricity-grid
            factor.stale              | NEEDS_JUDGEMENT | INFO    | material,a,10,t,factor=900,source=ecoinvent 2.2 (2007)
            factor.stale              | NEEDS_JUDGEMENT | INFO    | material,a,10,t,factor=900
            evidence.named            | PASSED          |         | material,a,10,t,factor=900,evidence=proof.pdf
            evidence.named            | FAILED          | WARNING | material,a,10,t,factor=900,evidence=invoice.pdf
            """)
    void whatIsDoubtfulIsFlagged(String rule, Outcome outcome, Severity gravest, String lines) throws Exception {
        assertFound(check(plant(lines), ISO), rule, outcome, gravest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PASSED | 2025-12-31 | 2026-03-01 | 9 9 9 9 9 9 9 9 9 9 9 9
            FAILED | 2025-12-31 | 2026-03-01 | 9 9 9 9 9 9 9 9 9 9
            FAILED | 2025-12-31 | 2026-03-01 | 9 9 9 9 9 9 9 9 9 9 0 0
            FAILED | 2025-03-31 | 2026-03-01 | 9 9 9 9 9 9 9 9 9 9 9 9
            PASSED | 2025-03-31 | 2026-03-01 | 9 9 9
            FAILED | 2026-06-30 | 2026-09-01 | 9 9 9 9 9 9 9 9 9 9 9 9
            FAILED | 2025-12-31 | 2025年11月 | 9 9 9 9 9 9 9 9 9 9 9 9
            """)
    void theMonthsAndTheReportsDateAgreeWithThePeriod(Outcome outcome, String end, String issued, String months)
            throws Exception {
        String[] amounts = months.split(" ");
        String cells = IntStream.range(0, amounts.length)
                .mapToObj(i -> ",month " + (i + 1) + "=" + amounts[i])
                .collect(Collectors.joining());
        Inventory study = plant("electricity,e,,MWh,factor=600" + cells)
                .withStudy(Field.PERIOD_END, end)
                .withStudy(Field.REPORT_DATE, issued);
        assertEquals(outcome, outcome(check(study, ISO), "period.agrees"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            haulage.missing   | PASSED          |         | material,a,9,t,factor=900,distance=50,vehicle=0.1;material,b,1,t,factor=900,factor boundary=delivered
            haulage.missing   | FAILED          | ERROR   | material,a,9,t,factor=900,distance=50,vehicle=0.1;material,b,1,t,factor=900
            haulage.missing   | NEEDS_JUDGEMENT | WARNING | material,a,9,t,factor=900,distance=50,vehicle=0.1;material,b,1,kg,factor=1
            haulage.missing   | NEEDS_JUDGEMENT |         | material,a,9,t,factor=900,distance=50,vehicle=0.1;material,b,1,t,factor=900,distance=0
            haulage.missing   | NEEDS_JUDGEMENT |         | material,a,9,t,factor=900;material,b,1,t,factor=900;transport,all,10,t,distance=50,factor=0.1
            haulage.missing   | FAILED          | ERROR   | material,oak,9,t,factor=900;material,box,1,t,factor=900;transport,box by road,1,t,distance=50,factor=0.1
            factor.order      | PASSED          |         | material,a,10,t,factor=900,factor kind=supplier,factor source=its declaration,evidence=proof.pdf
            factor.order      | NEEDS_JUDGEMENT |         | material,a,10,t,factor=900,factor kind=supplier,factor source=its declaration
            factor.order      | NEEDS_JUDGEMENT | INFO    | material,a,10,t,factor=900,factor kind=supplier,factor source=N/A
            factor.order      | NEEDS_JUDGEMENT | INFO    | material,a,10,t,factor=gbt-46486:particleboard,density=680
            evidence.attached | PASSED          |         | material,a,10,t,factor=900,evidence=proof.pdf
            evidence.attached | NEEDS_JUDGEMENT | INFO    | material,a,10,t,factor=900,evidence=invoice.pdf
            """)
    void aStandardAsksForASharedClause(String rule, Outcome outcome, Severity gravest, String lines) throws Exception {
        assertFound(check(plant(lines), ISO, ASKING), rule, outcome, gravest);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INBOUND     | QUANTIFIED |                         | material,a,9,t,factor=900,distance=50,vehicle=0.1
            INBOUND     | PARTIAL    |                         | material,a,9,t,factor=900;packaging,b,1,t,factor=900,distance=50,vehicle=0.1
            PRODUCTION  | PARTIAL    |                         | waste,w,1,t,factor=0,cut off=yes;fuel,oil,1,t,factor=0,distance=50,vehicle=0.1,stage=production
            ELECTRICITY | ABSENT     | all work is done by hand | material,a,9,t,factor=900
            ELECTRICITY | MISSING    | 暂无数据                | material,a,9,t,factor=900
            ELECTRICITY | MISSING    | The meter data are not available | material,a,9,t,factor=900
            ELECTRICITY | MISSING    |                         | electricity,e,0,kWh,factor=0.6,note=no data
            ELECTRICITY | MISSING    |                         | electricity,e,9000,kWh,factor=0
            """)
    void aSourceNeedsFiguresOrAReason(Source source, Coverage.State state, String reason, String lines)
            throws Exception {
        Inventory study = plant(lines).withStudy(Field.ABSENT, source.declare("", reason == null ? "" : reason));
        assertEquals(
                List.of(state),
                check(study, ISO, ASKING).sources().stream()
                        .filter(each -> each.source() == source)
                        .map(Coverage::state)
                        .distinct()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"there is no boiler and no pipeline,PASSED", "无,NEEDS_JUDGEMENT", "N/A,NEEDS_JUDGEMENT", "未统计,FAILED"})
    void aPlaceholderIsNoReason(String reason, Outcome outcome) throws Exception {
        Inventory study = plant("material,a,9,t,factor=900").withStudy(Field.ABSENT, Source.HEAT.declare("", reason));
        Checker heat = (standard, figures, review) -> review.clauses().sources("0", false, Source.HEAT);
        assertEquals(outcome, outcome(check(study, ISO, heat), "sources.recommended"));
    }

    // The item that is cut off is 180 of 9,180 kg CO2e, or 1.96 %.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cut-off.rule        | CUT_OFF_RULE | FAILED          | N/A
            cut-off.rule        | CUT_OFF_RULE | NEEDS_JUDGEMENT          | Items under 2 % are left out, so that 95 % is covered.
            cut-off.rule        | CUT_OFF_RULE | NEEDS_JUDGEMENT | 单项小于 1%、合计小于 5% 的可以舍弃。
            data-quality.stated | DATA_QUALITY | FAILED          | 无
            data-quality.stated | DATA_QUALITY | NEEDS_JUDGEMENT          | The amounts are metered, and the factors are of the last five years.
            """)
    void theStudyStatesItsOwnChoices(String rule, Field field, Outcome outcome, String text) throws Exception {
        Inventory study = plant("material,a,10,t,factor=900;auxiliary,b,90,kg,factor=2,cut off=yes")
                .withStudy(field, text);
        Checker asking = (standard, figures, review) -> {
            review.clauses().ownCutOffRule("0");
            review.clauses().dataQuality("0", true);
        };
        assertEquals(outcome, outcome(check(study, ISO, asking), rule));
    }

    @Test
    void aTypedFactorIsPrimaryOnlyIfMeasuredOrTheSuppliers() throws Exception {
        Result result = check(
                plant(
                        "material,a,1,t,factor=1000,factor kind=measured;material,b,2,t,factor=1000,factor kind=供应商提供;"
                                + "material,c,3,t,factor=1000,factor kind=literature;material,d,4,t,factor=1000;emission,CO2,5,t"),
                ISO);
        assertEquals(
                List.of(false, false, true, true, false),
                result.figures().lines().stream().map(LineResult::secondary).toList());
        assertEquals(
                Map.of(
                        FactorRank.MEASURED,
                        1.0,
                        FactorRank.SUPPLIER,
                        2.0,
                        FactorRank.LITERATURE,
                        3.0,
                        FactorRank.UNSTATED,
                        4.0),
                result.byRank());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025                      | 2025-01-01 | 2025-12-31
            2025年度                  | 2025-01-01 | 2025-12-31
            2024-2025                 | 2024-01-01 | 2025-12-31
            2025-07                   | 2025-07-01 | 2025-07-31
            202502                    | 2025-02-01 | 2025-02-28
            2025年7月份               | 2025-07-01 | 2025-07-31
            2025-03-15                | 2025-03-15 | 2025-03-15
            2025年1-6月               | 2025-01-01 | 2025-06-30
            2025年1月至6月            | 2025-01-01 | 2025-06-30
            2025年1月—2025年12月      | 2025-01-01 | 2025-12-31
            2025.1-2025.6             | 2025-01-01 | 2025-06-30
            2025-01-2025-06           | 2025-01-01 | 2025-06-30
            2025/1/1~2025/6/30        | 2025-01-01 | 2025-06-30
            2025-01-01 to 2025-06-30  | 2025-01-01 | 2025-06-30
            2025-01-01 - 2025-06-30   | 2025-01-01 | 2025-06-30
            20250101-20250630         | 2025-01-01 | 2025-06-30
            2025Q3                    | 2025-07-01 | 2025-09-30
            2025年第三季度            | 2025-07-01 | 2025-09-30
            2025年下半年              | 2025-07-01 | 2025-12-31
            H1 2025                   | 2025-01-01 | 2025-06-30
            Jan–Jun 2025              | 2025-01-01 | 2025-06-30
            October 2024 to March 2025 | 2024-10-01 | 2025-03-31
            31 March 2026             | 2026-03-31 | 2026-03-31
            01/02/2025                |            |
            2025-13                   |            |
            2025-06 to 2025-01        |            |
            2025 H3                   |            |
            last year                 |            |
            """)
    void aPeriodIsReadInItsUsualForms(String text, LocalDate start, LocalDate end) {
        assertEquals(Optional.ofNullable(start).map(first -> new Period(first, end)), Period.parse(text));
    }
}
