package org.heartwood.engine;

import static org.heartwood.engine.Sampler.LANES;
import static org.heartwood.engine.UncertainDatabase.FIRST;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.heartwood.engine.UncertainDatabase.Weights;

/**
 * Draws a database's exchanges once, and scores several demands on those draws with several sets of weights. A demand takes one
 * solve, however many the weights. The sampler is shared; each thread takes a {@link Batch} of its own.
 */
public final class DatabaseSampler {
    private static final double[][] NOTHING_GIVEN = new double[LANES][0];

    /** So much of each of some products, with its {@link UncertainDatabase#supply} as entered. */
    public record Demand(int[] products, double[] usualSupply) {}

    /** The numbers of a vector that are not zero. */
    private record Sparse(int[] index, double[] value) {
        static Sparse of(double[] dense) {
            int[] index =
                    IntStream.range(0, dense.length).filter(i -> dense[i] != 0).toArray();
            return new Sparse(
                    index, Arrays.stream(index).mapToDouble(i -> dense[i]).toArray());
        }

        void addProduct(double[] lanes, double[] sums) {
            for (int i = 0; i < index.length; i++) {
                int at = Lanes.at(index[i]);
                for (int lane = 0; lane < LANES; lane++) {
                    sums[lane] += value[i] * lanes[at + lane];
                }
            }
        }
    }

    private final Sampler inputs;
    private final Checkpoint checkpoint;
    private final List<Demand> demands;
    private final List<double[]> usualByRow;

    /** The uncertain entries of B that have any weight, with their flows and their products' rows in the order of solution. */
    private final DrawnEntries releases;

    private final int[] flowOfRelease;
    private final int[] rowOfRelease;
    private final int flows;

    /** For each set of weights: those of the flows, and the score of each product's certain releases. */
    private final List<Sparse> weights;

    private final List<Sparse> certain;

    public DatabaseSampler(UncertainDatabase database, List<Weights> sets, List<Demand> demands) {
        this.demands = demands;
        checkpoint = database.network.checkpoint;
        double[] typical = new double[database.network.size];
        demands.forEach(
                demand -> Arrays.setAll(typical, product -> typical[product] + Math.abs(demand.usualSupply[product])));
        inputs = new Sampler(
                database.network, typical, multiplier -> drawn(database, database.exchangeOfMultiplier[multiplier]));
        usualByRow = demands.stream()
                .map(demand -> inputs.order.byRow(demand.usualSupply))
                .toList();
        weights = sets.stream().map(set -> Sparse.of(set.ofRow)).toList();
        var weighted = new BitSet();
        weights.forEach(set -> Arrays.stream(set.index).forEach(weighted::set));
        flows = weighted.length();
        UncertainDatabase.Entries all = database.releases;
        int[] uncertain = Arrays.stream(database.reachedReleases)
                .filter(e -> all.exchange()[e] >= 0 && weighted.get(all.row()[e]))
                .toArray();
        releases = new DrawnEntries(uncertain.length);
        for (int e : uncertain) {
            releases.add(all.amount()[e]);
            releases.multiplyLast(drawn(database, all.exchange()[e]));
        }
        flowOfRelease = Arrays.stream(uncertain).map(e -> all.row()[e]).toArray();
        rowOfRelease = Arrays.stream(uncertain).map(e -> row(all.product()[e])).toArray();
        int[] fixed = Arrays.stream(database.reachedReleases)
                .filter(e -> all.exchange()[e] < 0)
                .toArray();
        certain = sets.stream().map(set -> direct(all, fixed, set)).toList();
    }

    private static Sampler.Source drawn(UncertainDatabase database, int exchange) {
        return new Sampler.Drawn(database.variates.apply(exchange), false);
    }

    private Sparse direct(UncertainDatabase.Entries all, int[] chosen, Weights set) {
        double[] direct = new double[inputs.order.size];
        for (int e : chosen) {
            direct[row(all.product()[e])] += all.amount()[e] * set.ofRow[all.row()[e]];
        }
        return Sparse.of(direct);
    }

    private int row(int product) {
        return inputs.order.row[FIRST + product];
    }

    /** One thread's arrays. */
    public final class Batch {
        private final Sampler.Batch solver = inputs.new Batch();
        private final double[] chunk = new double[DrawnEntries.CHUNK * LANES];
        private final double[][] supplies = new double[demands.size()][inputs.order.size * LANES];
        private final double[][] inventories = new double[demands.size()][flows * LANES];
        private final double[][] failures = new double[demands.size()][LANES];

        /** For each demand, the first that is the same in these draws. Many variants leave the database's products alone. */
        private final int[] sameAs = new int[demands.size()];

        /** Makes the draws from {@code number} on. {@code amounts} are by demand, by its product, and by lane. */
        public void draw(int number, double[][][] amounts) {
            solver.drawEntries(number, NOTHING_GIVEN);
            for (int d = 0; d < sameAs.length; d++) {
                checkpoint.pass();
                int same = 0;
                while (!Arrays.equals(demands.get(same).products, demands.get(d).products)
                        || !Arrays.deepEquals(amounts[same], amounts[d])) {
                    same++;
                }
                sameAs[d] = same;
                if (same == d) {
                    solve(d, amounts[d]);
                }
            }
            for (int from = 0; from < releases.size(); from += DrawnEntries.CHUNK) {
                releases.draw(from, number, NOTHING_GIVEN, chunk, from);
                for (int d = 0; d < sameAs.length; d++) {
                    if (sameAs[d] == d) {
                        release(from, supplies[d], inventories[d]);
                    }
                }
            }
        }

        private void solve(int demand, double[][] amounts) {
            double[] supply = supplies[demand];
            Arrays.fill(supply, 0);
            Arrays.fill(inventories[demand], 0);
            int[] products = demands.get(demand).products;
            for (int i = 0; i < products.length; i++) {
                for (int lane = 0; lane < LANES; lane++) {
                    supply[row(products[i]) * LANES + lane] += amounts[i][lane];
                }
            }
            solver.solve(supply, usualByRow.get(demand));
            System.arraycopy(solver.failures, 0, failures[demand], 0, LANES);
        }

        private void release(int from, double[] supply, double[] inventory) {
            double[] values = chunk;
            for (int e = from, to = Math.min(releases.size(), from + DrawnEntries.CHUNK); e < to; e++) {
                int at = Lanes.at(e - from);
                int flow = Lanes.at(flowOfRelease[e]);
                int product = Lanes.at(rowOfRelease[e]);
                for (int lane = 0; lane < LANES; lane++) {
                    inventory[flow + lane] += values[at + lane] * supply[product + lane];
                }
            }
        }

        /** Adds a demand's scores in the last draws to {@code sums}, by lane; NaN where there is no solution. */
        public void addScores(int demand, int set, double[] sums) {
            int solved = sameAs[demand];
            weights.get(set).addProduct(inventories[solved], sums);
            certain.get(set).addProduct(supplies[solved], sums);
            for (int lane = 0; lane < LANES; lane++) {
                sums[lane] += failures[solved][lane];
            }
        }
    }
}
