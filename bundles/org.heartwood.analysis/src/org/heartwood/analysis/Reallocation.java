package org.heartwood.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;

/**
 * How much of each process a result takes, over what it would take with another result's allocation shares.
 *
 * <p>If a product's share of the plant goes from 10 % to 12 %, the ratio is 1.2 for the plant, and also for a boiler that
 * only the plant draws on. Where a process is drawn in several ways, each counts by the part of the process that it takes.
 */
final class Reallocation {
    /** Ratios pass one link upstream in each round, and settle round a loop. */
    private static final int MOST_ROUNDS = 100;

    private static final double SETTLED = 1e-13;

    /** @param consumer "" for the declared unit */
    private record Demand(String consumer, String output, double amount) {}

    private record Draw(String consumer, double part, double earlierShareOverLater) {}

    private final Map<String, Double> earlierOverLater = new HashMap<>();

    /** @param identity is the same for an output in both results */
    Reallocation(Result before, Result after, BiFunction<ProcessEntry, Entry, Object> identity) {
        Map<Object, Double> earlier = new HashMap<>();
        before.figures()
                .processes()
                .forEach(process -> process.process()
                        .outputs()
                        .forEach(output ->
                                earlier.put(identity.apply(process.process(), output), share(process, output))));
        Map<String, ProcessResult> makers = new HashMap<>();
        Map<String, Double> changes = new HashMap<>();
        for (ProcessResult process : after.figures().processes()) {
            for (Entry output : process.process().outputs()) {
                makers.put(output.id(), process);
                double change = earlier.getOrDefault(identity.apply(process.process(), output), Double.NaN)
                        / share(process, output);
                if (change > 0 && Double.isFinite(change) && Math.abs(change - 1) > SETTLED) {
                    changes.put(output.id(), change);
                }
            }
        }
        if (!changes.isEmpty()) {
            settle(draws(after.figures(), makers, changes));
        }
    }

    /** Of a factory's plant, that of one piece: its meters are the activity, and the models' outputs only divide them. */
    private static double share(ProcessResult process, Entry output) {
        double share = process.shares().getOrDefault(output.id(), Double.NaN);
        return process.process().is(ProcessRole.PLANT)
                ? share / process.amounts().getOrDefault(output.id(), Double.NaN)
                : share;
    }

    /** By the id of the process that is drawn on. */
    private static Map<String, List<Draw>> draws(
            Footprint figures, Map<String, ProcessResult> makers, Map<String, Double> changes) {
        Map<String, List<Draw>> draws = new HashMap<>();
        List<Demand> demands = new ArrayList<>();
        Entry product = figures.product();
        if (product != null) {
            demands.add(new Demand("", product.id(), figures.referenceFlow()));
        }
        figures.links().stream()
                .filter(link -> link.entry().type().isLine())
                .forEach(link -> demands.add(new Demand(link.process().id(), link.provider(), link.amount())));
        for (Demand demand : demands) {
            String output = demand.output;
            ProcessResult maker = makers.get(output);
            double part = Math.abs(demand.amount
                    * maker.shares().getOrDefault(output, 0.0)
                    / maker.amounts().get(output));
            if (part > 0) {
                draws.computeIfAbsent(maker.process().id(), absent -> new ArrayList<>())
                        .add(new Draw(demand.consumer, part, changes.getOrDefault(output, 1.0)));
            }
        }
        return draws;
    }

    private void settle(Map<String, List<Draw>> draws) {
        double moved = 1;
        for (int round = 0; round < MOST_ROUNDS && moved > SETTLED; round++) {
            moved = 0;
            for (var process : draws.entrySet()) {
                double earlier = 0;
                double later = 0;
                for (Draw draw : process.getValue()) {
                    earlier +=
                            draw.part * draw.earlierShareOverLater * earlierOverLater.getOrDefault(draw.consumer, 1.0);
                    later += draw.part;
                }
                moved = Math.max(
                        moved, Math.abs(earlier / later - earlierOverLater.getOrDefault(process.getKey(), 1.0)));
                earlierOverLater.put(process.getKey(), earlier / later);
            }
        }
    }

    /** Of a process of the later result. */
    double ratio(ProcessEntry process) {
        return 1 / earlierOverLater.getOrDefault(process.id(), 1.0);
    }
}
