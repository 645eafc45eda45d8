package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ANJI;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.heartwood.analysis.Alternative;
import org.heartwood.analysis.Reduction;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.analysis.Sweep;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.internal.derivative.Input;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.study.VariantEntry.Difference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SideBySide
class SensitivityTest {
    private static final double STEP = 1e-5;

    /** Loops, allocation, parameters in many kinds of field, a downstream process, a cut-off line and storage. */
    private static final String KNOTTY = """
            ,parameter,yield,0.8,
            ,parameter,heavy,yield*750,
            ,parameter,landfilled,60,
            Mill,product,board,2,m3,density=heavy,allocation=economic,price=heavy/2
            Mill,product,chips,300,kg,price=0.2
            Mill,material,logs,2/yield,t,factor=100*yield,distance=heavy/10,vehicle=0.1
            Mill,input,power,400,kWh
            Mill,machine,saw,10,h,power=30*yield,idle time=2,idle power=5,factor=0.6
            Mill,wastewater,water,50,m3,COD in=3000,COD out=100,sludge=20
            Mill,material,glue,1,kg,factor=2,cut off=yes
            Mill,storage,wood,heavy,kg,carbon fraction=0.5,life=yield*20
            Plant,product,power,1000,kWh
            Plant,input,power,80,kWh
            Plant,input,chips,0.5,m3,density=250
            Plant,fuel,gas,30,Nm3,factor=gbt-46486:natural-gas,supply factor=0.3
            Dump,downstream,board,1,t,stage=end-of-life,share=landfilled
            Dump,emission,N2O,0.3,kg
            Dump,input,power,5,kWh
            """;

    /** The same with shares by line, some of them the outputs' and some a parameter's, and co-products that displace. */
    private static final String CAUSAL = KNOTTY.replace("allocation=economic", "allocation=100*yield %")
                    .replace("kg,price=0.2", "kg,allocation=100-100*yield %")
                    .replace("power,400,kWh", "power,400,kWh,causal shares=landfilled;100-landfilled")
                    .replace("vehicle=0.1", "vehicle=0.1,causal shares=70;30")
            + """
            Mill,product,bark,20,kg,displaces=power,displacement ratio=2*yield kWh/kg,causal shares=10;90
            Plant,product,ash,5,kg,displaces=0.4,displacement ratio=yield
            """;

    private static Sensitivity of(String standard, String rows) throws Exception {
        return Sensitivity.of(CATALOG, CALCULATOR.scoped(read(rows), Request.under(standard)), "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wardrobe",
                "chair",
                "container-floor",
                "copy-paper",
                "bamboo-flooring",
                "shelf-to-grave",
                "",
                "causal"
            })
    void slopesMatchFiniteDifferencesOfTheWholeCalculation(String example) throws Exception {
        Inventory study = switch (example) {
            case "" -> CALCULATOR.scoped(read(KNOTTY), new Request(ANJI, "board", "1 kg", ""));
            case "causal" -> CALCULATOR.scoped(read(CAUSAL), new Request(ISO, "board", "1 kg", ""));
            default -> CATALOG.read(CHECKOUT.resolve("examples/" + example + ".lca"));
        };
        Sensitivity sensitivity = Sensitivity.of(CATALOG, study, "");
        Result result = complete(sensitivity.result());
        int checked = 0;
        for (Sensitivity.Effect effect : sensitivity.effects()) {
            Inventory up = moved(result, effect.input(), 1 + STEP);
            if (up != null) {
                double expected = (footprint(up) - footprint(moved(result, effect.input(), 1 - STEP))) / (2 * STEP);
                assertEquals(
                        expected,
                        effect.slope(),
                        1e-6 * Math.abs(expected) + 1e-8 * result.figures().gross(),
                        effect.input()::key);
                checked++;
            }
        }
        assertTrue(
                checked > 0.85 * sensitivity.effects().size() && checked > 10,
                checked + " of " + sensitivity.effects().size());
    }

    private static double footprint(Inventory study) throws InputException {
        return complete(CALCULATOR.calculate(study, Request.AS_STUDIED)).footprint();
    }

    /** The study with one input multiplied, as a user would do it; null for a factor that is worked out and cannot be typed over. */
    static Inventory moved(Result result, Input input, double by) {
        Inventory study = result.inventory();
        if (input.factor() != null) {
            boolean measured =
                    input.factor().combustion() != null && input.entry().has(Field.NCV);
            return measured ? null : study.withPins(scaled(result.pins(), input.factor(), by));
        }
        String id = input.key().substring(input.key().indexOf(':') + 1);
        Field field = id.equals(input.key())
                ? Field.AMOUNT
                : Field.parse(input.key().substring(0, input.key().indexOf(':')))
                        .orElseThrow();
        String typed = study.entries()
                .filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow()
                .get(field);
        String[] withUnit = field == Field.DISPLACEMENT_RATIO ? (typed + " ").split(" ", 2) : new String[] {typed, ""};
        // A cell that names its gas holds no number to move.
        return typed.isEmpty() || typed.equalsIgnoreCase("CO2")
                ? null
                : study.with(List.of(
                        new Difference(id, field, ("(" + withUnit[0] + ")*" + by + " " + withUnit[1]).strip())));
    }

    private static List<Pin> scaled(List<Pin> pins, Factor old, double by) {
        var factor = new Factor(
                old.library(),
                old.id(),
                old.category(),
                old.name(),
                old.value() * by,
                old.unit(),
                old.combustion(),
                old.gases(),
                old.provenance());
        return pins.stream()
                .map(pin -> pin.factor().equals(old) ? new Pin(pin.lookup(), factor) : pin)
                .toList();
    }

    @Test
    void theTornadoIsRankedAndADivisorIsNotSymmetric() throws Exception {
        List<Sensitivity.Effect> effects = of(
                        ISO, ",parameter,y,0.5,\n" + withProduct("emission,CO2,10/y,kg\nmaterial,m,1,kg,factor=3"))
                .effects();
        assertEquals(
                List.of("y", "CO2", "m", "m"),
                effects.stream().map(effect -> effect.input().entry().name()).toList());
        assertClose(20 / 0.9 - 20, effects.get(0).low());
        assertClose(20 / 1.1 - 20, effects.get(0).high());
    }

    @Test
    void otherBasesGridsAndLivesAreWorkedOut() throws Exception {
        // The mill of the pitfalls: 0.10 a kg by mass and 0.15 by value. It has no volumes or counts.
        List<Alternative> bases = Alternative.of(
                CATALOG,
                of(ISO, "M,product,boards,600,kg,price=3\nM,product,chips,400,kg,price=0.5\nM,emission,CO2,100,kg"));
        assertArrayEquals(
                new double[] {0.1, Double.NaN, Double.NaN, 0.15},
                bases.stream().mapToDouble(Alternative::footprint).toArray(),
                1e-12);

        Map<String, Double> others = Alternative.of(
                        CATALOG,
                        of(TSNR, withProduct("electricity,e,360,MJ\nstorage,s,30,kg,carbon fraction=0.5,life=10")))
                .stream()
                .collect(Collectors.toMap(
                        each -> each.choice().in(Locale.ENGLISH).replaceFirst("[:,].*", ""), Alternative::footprint));
        assertClose(57.77 - 55 * 0.076, others.get("China electricity footprint 2024"));
        assertClose(83.67 - 55 * 0.19, others.get("25 years"));
    }

    @Test
    void measuresAreRankedByWhatTheySave() throws Exception {
        List<Reduction> measures = Reduction.of(
                CATALOG,
                of(
                        ISO,
                        withProduct(
                                "electricity,e,100,kWh,factor=0.552,variant: worse=200\nmaterial,m,10,kg,factor=2,variant: light=4")));
        assertArrayEquals(
                new double[] {50, 12, 5.52, 2},
                measures.stream().mapToDouble(Reduction::saving).toArray(),
                1e-9);
        assertEquals(Reduction.Kind.VARIANT, measures.get(1).kind());
    }

    @Test
    void aVariantThatOnlyCountsFewerStagesSavesNothing() throws Exception {
        Inventory study = CALCULATOR.scoped(
                read(withProduct("material,m,10,kg,factor=2\nemission,CO2,5,kg,stage=use")), Request.under(ISO));
        var narrower = new VariantEntry(
                "v", "no use", List.of(new Difference(study.study().id(), Field.STAGES_LEFT_OUT, "use")));
        var both = new Inventory(
                study.study(),
                study.parameters(),
                study.processes(),
                List.of(narrower),
                study.pins(),
                study.origin(),
                List.of());
        assertClose(20, CALCULATOR.calculateAll(both).get("no use").footprint());
        assertTrue(Reduction.of(CATALOG, Sensitivity.of(CATALOG, both, "")).stream()
                .noneMatch(measure -> measure.kind() == Reduction.Kind.VARIANT));
    }

    @Test
    void aSweepFindsTheBreakEven() throws Exception {
        // 30 + 0.1 d against 44 + 0.02 d: level at 175 km.
        Inventory study = CALCULATOR.scoped(
                read(
                        ",parameter,d,200,\n"
                                + withProduct(
                                        "transport,t,1,t,distance=d,factor=0.1,variant: light=0.2\nemission,CO2,30,kg,variant: light=44")),
                Request.under(ISO));
        for (double to : new double[] {Double.NaN, 277, 250}) {
            Sweep sweep = Sweep.of(CATALOG, study, "d", Double.NaN, to);
            Sweep.BreakEven even = sweep.breakEvens().get(0);
            assertEquals(
                    List.of(1, "base", "light"),
                    List.of(sweep.breakEvens().size(), even.lowerBelow(), even.lowerAbove()));
            assertClose(175, even.value());
            assertClose(47.5, even.footprint());
        }
        assertEquals(List.of(), Sweep.of(CATALOG, study, "d", -50, 100).breakEvens());
        assertTrue(assertThrows(InputException.class, () -> Sweep.of(CATALOG, study, "x", 0, 1))
                .getMessage()
                .contains("has: d"));
    }
}
