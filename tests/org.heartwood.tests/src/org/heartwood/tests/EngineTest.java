package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.heartwood.engine.Checkpoint;
import org.heartwood.engine.Distribution;
import org.heartwood.engine.Network;
import org.heartwood.engine.Sampler;
import org.heartwood.engine.SparseSystem;
import org.heartwood.engine.Variate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {
    /** A random system whose columns sum in size to the gain, then put into wildly mixed units, which keeps its radius. */
    private record Random(int size, int[] rows, int[] columns, double[] values) {
        static Random of(long seed, int size, double gain, boolean credits) {
            var random = new SplittableRandom(seed);
            double[] unit = random.doubles(size, -3, 3)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            var system = new Random(size, new int[4 * size], new int[4 * size], new double[4 * size]);
            for (int e = 0; e < 4 * size; e++) {
                int j = e / 4;
                int i = e % 4 == 0 ? (j + 1) % size : random.nextInt(size);
                system.rows[e] = i;
                system.columns[e] = j;
                system.values[e] = gain / 4 * (credits && random.nextInt(5) == 0 ? -1 : 1) * unit[j] / unit[i];
            }
            return system;
        }

        SparseSystem system() {
            return SparseSystem.of(size, rows, columns, values);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,0.5,false", "7,0.9,true", "60,0.999,false", "400,0.9,false", "400,0.95,true", "400,0.9999,false"})
    void bothSolutionsSatisfyTheirEquations(int size, double gain, boolean credits) {
        for (long seed = 0; seed < 3; seed++) {
            Random random = Random.of(seed, size, gain, credits);
            SparseSystem system = random.system();
            assertEquals(0, system.unsolvableLoops().size());
            double[] given = new SplittableRandom(seed).doubles(size).toArray();
            assertSatisfies(given, system.supply(given), random.rows, random.columns, random.values);
            assertSatisfies(given, system.cumulate(given), random.columns, random.rows, random.values);
        }
    }

    private static void assertSatisfies(double[] given, double[] x, int[] rows, int[] columns, double[] values) {
        double[] sum = given.clone();
        double[] size = given.clone();
        for (int e = 0; e < values.length; e++) {
            sum[rows[e]] += values[e] * x[columns[e]];
            size[rows[e]] += Math.abs(values[e] * x[columns[e]]);
        }
        for (int i = 0; i < x.length; i++) {
            assertEquals(sum[i], x[i], 1e-12 * size[i]);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,1.5", "5,1", "5,1.001", "300,1", "300,1.01", "300,3"})
    void findsLoopsThatDoNotClose(int size, double gain) {
        List<int[]> loops = Random.of(1, size, gain, false).system().unsolvableLoops();
        assertEquals(List.of(size), loops.stream().map(loop -> loop.length).toList());
    }

    @Test
    void aLoopThatClosesOnlyByRoundingDoesNot() {
        assertEquals(
                1,
                SparseSystem.of(1, new int[3], new int[3], new double[] {0.7, 0.2, 0.1})
                        .unsolvableLoops()
                        .size());
    }

    @Test
    void aLongChainDoesNotOverflowTheStack() {
        int size = 200_000;
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        SparseSystem chain = SparseSystem.of(
                size,
                IntStream.range(0, size - 1).toArray(),
                IntStream.range(1, size).toArray(),
                Arrays.copyOf(ones, size - 1));
        assertEquals(size, chain.supply(ones)[0]);
        assertEquals(size, chain.cumulate(ones)[size - 1]);
    }

    @ParameterizedTest
    @CsvSource({"3,0.5,true", "40,0.999,false", "40,0.999,true", "300,0.9,true", "300,0.999,false", "300,0.999,true"})
    void theIterativeAndDirectSolversAgree(int size, double gain, boolean credits) {
        for (long seed = 0; seed < 5; seed++) {
            Random random = Random.of(seed, size, gain, credits);
            double[] demand = new double[size];
            demand[0] = 1;
            double[] direct = random.system().supply(demand, true).orElseThrow();
            double[] iterative = random.system().supply(demand, false).orElseThrow();
            for (int i = 0; i < size; i++) {
                assertEquals(direct[i], iterative[i], 1e-9 * Math.abs(direct[i]));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2,0.8,false", "30,0.5,true", "30,0.98,true", "30,0.98,false", "200,0.7,false", "200,0.985,false"})
    void eightDrawsAtOnceAreEightSingleSolves(int size, double gain, boolean credits) {
        assertDrawnAsAlone(Random.of(3, size, gain, credits), 1e-6);
    }

    /** All buy from the last product, some of them very little. Two others buy so much from each other that some draws do not close. */
    @ParameterizedTest
    @CsvSource({"0.1,false", "0.7,false", "0.7,true", "0.85,false"})
    void aLargeLoopsShortCutsCostNoAccuracy(double mutual, boolean credits) {
        int size = 150;
        var random = new SplittableRandom(1);
        var system = new Random(size, new int[3 * size], new int[3 * size], new double[3 * size]);
        for (int e = 0; e < 3 * size; e++) {
            int j = e / 3;
            boolean paired = e % 3 == 2 && j / 2 == 30;
            system.columns[e] = j;
            system.rows[e] =
                    e % 3 == 0 ? (j + 1) % size : e % 3 == 1 ? size - 1 : paired ? j ^ 1 : random.nextInt(size);
            system.values[e] = paired ? mutual : e % 3 == 1 ? Math.pow(10, random.nextDouble(-5, -1)) : 0.2;
            system.values[e] *= credits && e % 15 == 5 ? -1 : 1;
        }
        assertDrawnAsAlone(system, 1e-8);
    }

    /** Each draw is rebuilt from its variates, and solved and judged on its own. */
    private static void assertDrawnAsAlone(Random random, double tolerance) {
        int size = random.size;
        var builder = new Network.Builder();
        int first = builder.products(size);
        builder.term(first, Network.SOURCE, 1);
        builder.term(Network.SINK, first + size - 1, 1);
        List<Variate> variates = new ArrayList<>();
        for (int e = 0; e < random.values.length; e++) {
            variates.add(Variate.of(
                    5,
                    "term " + e,
                    e % 7 == 0 ? new Distribution.Uniform(0.5, 1.5) : new Distribution.Lognormal(1, 0.2)));
            builder.term(first + random.rows[e], first + random.columns[e], random.values[e], builder.multiplier(1));
        }
        Sampler.Batch batch =
                new Sampler(builder.build(Checkpoint.NONE), e -> new Sampler.Drawn(variates.get(e), false)).new Batch();
        double[] results = new double[Sampler.LANES];
        double[] demand = new double[size];
        demand[0] = 1;
        for (int draw = 0; draw < 40; draw++) {
            if (draw % Sampler.LANES == 0) {
                batch.draw(draw, new double[Sampler.LANES][0], results);
            }
            double[] values = random.values.clone();
            for (int e = 0; e < values.length; e++) {
                values[e] *= variates.get(e).draw(draw);
            }
            SparseSystem alone = SparseSystem.of(size, random.rows, random.columns, values);
            double expected = alone.unsolvableLoops().isEmpty()
                    ? alone.supply(demand, true).orElseThrow()[size - 1]
                    : Double.NaN;
            assertEquals(
                    expected,
                    results[draw % Sampler.LANES],
                    Double.isNaN(expected) ? 0 : tolerance * Math.abs(expected));
        }
    }

    /** The values are those of any table of the normal distribution. */
    @ParameterizedTest
    @CsvSource({"0.5,0", "0.841344746,1", "0.975,1.959964", "0.995,2.575829", "0.001,-3.090232", "1e-6,-4.753424"})
    void theNormalQuantileMatchesTheTables(double p, double z) {
        assertEquals(z, new Distribution.Normal(0, 1).quantile(p), 2e-4);
    }
}
