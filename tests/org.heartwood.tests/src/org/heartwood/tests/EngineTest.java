package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.heartwood.engine.SparseSystem;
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
}
