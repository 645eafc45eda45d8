package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.analysis.Sensitivity.Effect;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each step of the sensitivity table is what a new calculation gives. */
@SideBySide
class CalculatedStepsTest {
    private static final String LOOP = "P,product,p,1,kg\nP,input,p,%s,kg\nP,emission,CO2,1,kg";

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    private static Inventory scoped(String rows) throws Exception {
        return CALCULATOR.scoped(read(rows), new Request(ISO, "a0", "1 kg", ""));
    }

    /** Co-products, parameters, credits and downstream links. A third have no loop, and a third are close to having no solution. */
    private static String system(long seed) {
        var random = new Random(seed);
        int size = 2 + random.nextInt(6);
        boolean loops = seed % 3 != 0;
        var rows = new StringBuilder(",parameter,u,1,\n,parameter,v,u*u,\n,parameter,w,1,\n");
        List<String> times = List.of("", "", "", "*u", "/v", "*w");
        for (int p = 0; p < size; p++) {
            double made = 1 + 9 * random.nextDouble();
            double coProduct = random.nextBoolean() ? 0.1 + 5 * random.nextDouble() : 0;
            rows.append("P%d,product,a%d,%s%s,kg\n".formatted(p, p, made, times.get(random.nextInt(6))));
            rows.append(coProduct == 0 ? "" : "P%d,product,b%d,%s,kg\n".formatted(p, p, coProduct));
            for (int line = 0; line < 3 && (loops || p < size - 1); line++) {
                double part = seed % 3 == 2 ? 0.32 : 0.3 * random.nextDouble();
                int sign = seed % 2 == 0 && random.nextInt(6) == 0 ? -1 : 1;
                rows.append("P%d,input,a%d,%s%s,kg%s\n"
                        .formatted(
                                p,
                                loops ? random.nextInt(size) : p + 1 + random.nextInt(size - p - 1),
                                sign * part * (made + coProduct),
                                times.get(random.nextInt(6)),
                                random.nextInt(6) == 0 ? ",stage=use" : ""));
            }
            rows.append("P%d,material,m,%s,kg,factor=gbt-46486:pine,vehicle=0.1,distance=%d\n"
                    .formatted(p, random.nextDouble(), 1 + random.nextInt(900)));
            rows.append("P%d,emission,CO2,%s%s,kg\n".formatted(p, random.nextDouble(), times.get(random.nextInt(6))));
            rows.append("P%d,export,e,%s,kWh,factor=0.2\n".formatted(p, random.nextDouble()));
        }
        return rows.toString();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothStepsMatchTheWholeCalculation(long seed) throws Exception {
        Sensitivity sensitivity = Sensitivity.of(CATALOG, scoped(system(seed)), "");
        assertTrue(sensitivity.effects().size() > 10);
        for (Effect effect : sensitivity.effects()) {
            assertTrue(effect.calculated());
            assertCalculated(complete(sensitivity.result()), effect);
        }
    }

    private static void assertCalculated(Result base, Effect effect) throws Exception {
        assertStep(base, effect, 0.9, effect.low());
        assertStep(base, effect, 1.1, effect.high());
    }

    private static void assertStep(Result base, Effect effect, double by, double shown) throws Exception {
        Result moved = CALCULATOR.calculate(SensitivityTest.moved(base, effect.input(), by), Request.AS_STUDIED);
        double expected = moved.complete() ? moved.footprint() - base.footprint() : Double.NaN;
        double tolerance = 1e-9 * (base.figures().beforeCredits() + (moved.complete() ? Math.abs(expected) : 0));
        assertEquals(
                expected,
                shown,
                tolerance,
                () -> effect.input().kind() + " " + effect.input().key() + " × " + by);
    }

    @Test
    void beyondTheLimitOfWorkAFigureIsMissingAndNeverEstimated() throws Exception {
        var ring = new StringBuilder();
        for (int p = 0; p < 60; p++) {
            ring.append("P%d,product,a%d,1,kg\nP%d,input,a%d,0.97,kg\nP%d,emission,CO2,1,kg\n"
                    .formatted(p, p, p, (p + 1) % 60, p));
        }
        Sensitivity sensitivity = Sensitivity.of(CATALOG, scoped(ring.toString()), "", 0);
        List<Effect> left = sensitivity.effects().stream()
                .filter(effect -> !effect.calculated())
                .toList();
        // The 25 steepest links are solved for. The emissions need no solve.
        assertEquals(60 - 25, left.size());
        assertTrue(left.stream().allMatch(effect -> Double.isNaN(effect.low()) && Double.isNaN(effect.high())));
        assertTrue(sensitivity.effects().stream().limit(20).allMatch(Effect::calculated));
        for (Effect effect : sensitivity.effects()) {
            if (effect.calculated()) {
                assertCalculated(sensitivity.result(), effect);
            }
        }
    }

    private Path loop(double returned) throws Exception {
        return Files.writeString(folder.resolve("loop.csv"), Sheets.csv(LOOP.formatted(returned)));
    }

    @Test
    void aLoopIsSolvedAgainForEachStep() throws Exception {
        JsonNode json = succeed("sensitivity", loop(0.9), "--standard", ISO, "--format", "json")
                .json();
        assertClose(1 / 0.19 - 10, json.at("/inputs/0/low").asDouble());
        assertClose(1 / 0.01 - 10, json.at("/inputs/0/high").asDouble());
        assertClose(10 - 1 / 0.19, json.at("/reductions/0/saving").asDouble());
        assertHolds(
                succeed("sensitivity", loop(0.9), "--standard", ISO, "--lang", "en")
                        .out(),
                "-4.74",
                "+90.00",
                "47.4%");
    }

    @Test
    void aStepWithNoSolutionIsSaid() throws Exception {
        JsonNode input = succeed("sensitivity", loop(0.95), "--standard", ISO, "--format", "json")
                .json()
                .at("/inputs/0");
        assertClose(1 / 0.145 - 20, input.get("low").asDouble());
        assertTrue(input.get("high").isNull() && input.get("calculated").asBoolean());
        String text = succeed("sensitivity", loop(0.95), "--standard", ISO, "--lang", "en")
                .out();
        assertHolds(text, "no solution", "a loop would need more than it makes");
        assertFalse(text.contains("not calculated"));
    }
}
