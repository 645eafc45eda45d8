package org.heartwood.io.simapro.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.Progress;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.result.Notice;
import org.heartwood.core.study.Stage;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.Provider;

/** The processes that stand for what SimaPro works out at the end of life. Each is filled in turn, so chains may be long, and may loop. */
final class Derived {
    /** Gives a process its lines and its notices. */
    @FunctionalInterface
    interface Filling {
        void fill(List<ForeignExchange> lines, Source source);
    }

    final List<ForeignProcess> processes = new ArrayList<>();
    final List<Notice> damage = new ArrayList<>();

    /** The ids of those that lack a line, or whose origin does. */
    final Set<String> damaged = new HashSet<>();

    private final Map<String, Supply> made = new HashMap<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private long lineCount;

    /**
     * The treatment of as much as the origin makes or treats.
     *
     * @param variety what tells it from the others of that origin
     */
    Supply treatment(Recipe origin, Units.Measure unit, String variety, String name, Filling filling) {
        String id = origin.id + " → " + variety;
        if (!made.containsKey(id)) {
            var flow = new ForeignFlow(id, name, unit.symbol());
            made.put(id, new Supply(flow, unit, true, new Provider.InModel(id), id, ""));
            waiting.add(() -> processes.add(process(origin, flow, filling)));
        }
        return made.get(id);
    }

    private ForeignProcess process(Recipe origin, ForeignFlow flow, Filling filling) {
        List<ForeignExchange> lines = new ArrayList<>();
        var source = new Source(origin.form.source.file, origin.form.name);
        filling.fill(lines, source);
        lineCount += lines.size() + 1;
        damage.addAll(source.damage);
        if (!source.damage.isEmpty() || !origin.form.source.damage.isEmpty()) {
            damaged.add(flow.id());
        }
        ForeignExchange own = origin.reference();
        var treated = new ForeignExchange(
                own.id(),
                Kind.TREATMENT,
                flow,
                own.amount(),
                own.unit(),
                own.size(),
                Provider.UNSTATED,
                "",
                ForeignExchange.Quality.NONE,
                "",
                own.place());
        return new ForeignProcess(
                flow.id(),
                flow.name(),
                "waste scenario",
                "",
                0,
                Stage.END_OF_LIFE,
                List.of(new ForeignProcess.Product(treated, Amount.UNSTATED, Amount.UNSTATED, Map.of())),
                lines,
                List.of(),
                Sharing.Method.PHYSICAL,
                Map.of(),
                source.notices,
                own.place());
    }

    void fill(String file, Progress progress) throws InputException {
        while (!waiting.isEmpty()) {
            progress.check();
            waiting.remove().run();
            Limit.ROWS.check(lineCount, file);
        }
    }
}
