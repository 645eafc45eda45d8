package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CCIASD;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.CPQS;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.attempt;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.lines;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Differences.Cause;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.analysis.Simulation;
import org.heartwood.analysis.Simulator;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.graphics.Svg;
import org.heartwood.report.ComparisonText;
import org.heartwood.report.Draft;
import org.heartwood.report.SensitivityText;
import org.heartwood.report.UncertaintyText;
import org.heartwood.report.layout.Typesetter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private static Comparison of(Result first, Result second) {
        Map<String, Result> results = new LinkedHashMap<>(Map.of("last year", first));
        results.put("this year", second);
        return Comparison.ofStudies(results);
    }

    private static List<String> warnings(Comparison comparison) {
        return comparison.warnings().stream().map(Comparison.Warning::rule).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "chair", "container-floor", "copy-paper", "bamboo-flooring", "shelf-to-grave"})
    void everyWaterfallAddsUp(String example) throws Exception {
        Inventory study = CATALOG.read(CHECKOUT.resolve("examples/" + example + ".lca"));
        Result base = CALCULATOR.calculate(study, Request.AS_STUDIED);
        Result other = CALCULATOR.calculate(CATALOG.read(CHECKOUT.resolve("examples/chair.lca")), Request.AS_STUDIED);
        for (Comparison comparison : List.of(
                Comparison.ofVariants(CALCULATOR.calculateAll(study)),
                Comparison.ofStandards(CATALOG, base),
                of(base, other))) {
            for (Comparison.Case each : comparison.cases()) {
                assertEquals(
                        each.result().footprint() - base.footprint(),
                        each.causes().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum(),
                        1e-11 * base.figures().gross());
            }
        }
    }

    /** From 100 kWh at 0.6 to 80 kWh at 0.5: −20 × 0.6 of activity, and 80 × −0.1 of factor, however it is spelt. */
    @ParameterizedTest
    @ValueSource(strings = {"80,kWh,factor=0.5", "288,MJ,factor=0.5,factor unit=kgCO2e/kWh", "0.08,MWh,factor=500"})
    void aChangeOfActivityIsToldFromAChangeOfFactor(String thisYear) throws Exception {
        Map<Cause, Double> causes = of(
                        lines(ISO, "electricity,Grid,100,kWh,factor=0.6"),
                        lines(ISO, "emission,CO2,0,kg\nelectricity,grid," + thisYear))
                .cases()
                .get(1)
                .causes();
        assertEquals(Set.of(Cause.ACTIVITY, Cause.FACTOR), causes.keySet());
        assertClose(-12, causes.get(Cause.ACTIVITY));
        assertClose(-8, causes.get(Cause.FACTOR));
    }

    @Test
    void aLongerHaulIsActivityAndAMeasuredHeatValueIsFactor() throws Exception {
        Map<Cause, Double> causes = of(
                        lines(GBT, "material,m,1,t,factor=1,distance=100,vehicle=0.1\nfuel,diesel,1,t,ncv=40"),
                        lines(GBT, "material,m,1,t,factor=1,distance=150,vehicle=0.1\nfuel,diesel,1000,kg,ncv=42"))
                .cases()
                .get(1)
                .causes();
        assertClose(5, causes.get(Cause.ACTIVITY));
        assertClose(2 * 0.0202 * 0.98 * 44 / 12 * 1000, causes.get(Cause.FACTOR));
    }

    @Test
    void whatCannotSimplyBeComparedIsSaid() throws Exception {
        Result furniture = lines(GBT, "electricity,e,1,kWh");
        Result paper = lines(CPQS, "emission,CO2,1,kg");
        assertEquals(List.of(), warnings(of(furniture, furniture)));
        assertEquals(List.of("standard", "declared-unit", "boundary"), warnings(of(furniture, paper)));
        assertEquals(List.of("functional-unit"), warnings(of(paper, paper)));
        Result perFunction = CALCULATOR.calculate(
                paper.inventory().withStudy(Field.FUNCTIONAL_UNIT, "one ream").withStudy(Field.DECLARED_UNIT, "2.5 kg"),
                Request.AS_STUDIED);
        assertEquals(List.of(), warnings(of(perFunction, perFunction)));
        assertEquals(List.of("incomplete"), warnings(of(furniture, attempt(GBT, withProduct("material,m,1,kg")))));
    }

    @Test
    void underAnotherStandardItsOwnFactorsHoldAndTheRestAreBorrowed() throws Exception {
        Map<String, Double> footprints =
                Comparison.ofStandards(CATALOG, lines(GBT, "electricity,e,10,kWh\nmaterial,nylon,1,kg"))
                        .cases()
                        .stream()
                        .collect(Collectors.toMap(
                                Comparison.Case::key,
                                each -> complete(each.result()).footprint()));
        assertClose(5.777 + 9.22, footprints.get(CCIASD));
        assertClose(6.205 + 9.22, footprints.get(ISO));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "emission,CO2,0,kg",
                "emission,CO2,1,kg,sd=1\nexport,e,1,kWh,factor=1,variant: v=2",
                "export,e,1,kWh,factor=1,gsd=2,variant: v=0"
            })
    void chartsOfAnEmptyZeroOrNegativeTotalStayOnThePage(String lines) throws Exception {
        Inventory study = CALCULATOR.scoped(read(withProduct(lines)), Request.under(ISO));
        var simulator = new Simulator(CATALOG, study, new Simulation.Settings(100, 1, false));
        var draft = new Draft(Locale.ENGLISH);
        var text = new ComparisonText(draft, Comparison.ofVariants(simulator.results()));
        text.stages();
        text.waterfalls();
        UncertaintyText.write(draft, simulator.run(1));
        new SensitivityText(draft, Sensitivity.of(CATALOG, study, "")).tornado(5);
        String svg = Svg.of(
                600,
                0,
                surface -> Typesetter.set(draft.blocks(), surface, 600)
                        .forEach(strip -> strip.painter().accept(surface)));
        assertFalse(svg.contains("?") || svg.contains("NaN"), svg);
        assertTrue(
                Pattern.compile(" x=\"([^\"]+)\"")
                        .matcher(svg)
                        .results()
                        .mapToDouble(x -> Double.parseDouble(x.group(1)))
                        .allMatch(x -> x >= 0 && x <= 600),
                svg);
    }
}
