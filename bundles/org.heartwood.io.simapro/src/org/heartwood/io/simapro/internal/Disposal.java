package org.heartwood.io.simapro.internal;

import static org.heartwood.io.simapro.internal.SimaProReader.TEXT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.result.Notice;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.Provider;
import org.heartwood.foreign.simapro.Row;

/**
 * The end of life of assemblies. SimaPro finds the waste in an assembly's materials when it calculates; here that is written out, as
 * a process for each assembly and the scenario that it is sent to. Disposal stages count for one piece of their assembly.
 */
final class Disposal {
    private static final double ROUNDING = 1e-9;

    /** What a disassembly takes out: the share of each assembly, by the id of its flow. */
    private record Removal(String id, String name, Map<String, Amount> shares) {
        static final Removal NONE = new Removal("", "", Map.of());

        Amount left(Supply part, Amount amount) {
            return Amounts.times(
                    amount,
                    Amounts.minus(Amounts.ONE, shares.getOrDefault(part.flow().id(), Amounts.ZERO)));
        }

        String suffix() {
            return id.isEmpty() ? "" : " / " + id;
        }
    }

    private final Map<String, Recipe> recipes = new HashMap<>();
    private final Map<List<String>, Amount> counts = new HashMap<>();
    private final Supplies supplies;
    private final Derived derived;
    private final WasteScenarios scenarios;

    Disposal(List<Recipe> all, Supplies supplies, Derived derived) {
        this.supplies = supplies;
        this.derived = derived;
        all.forEach(recipe -> recipes.put(recipe.id, recipe));
        scenarios = new WasteScenarios(all, supplies, derived);
    }

    /** Adds to a stage the lines of what it disposes of. */
    void complete(Recipe stage) {
        Form form = stage.form;
        form.each(Table.END_OF_LIFE, row -> {
            for (Recipe.Part assembly : stage.parts) {
                Optional<Supply> disposal = supplies.held(row.get(0), Supplies.Sort.STAGE)
                        .filter(supply -> maker(supply)
                                .filter(maker -> maker.form.isDisposal())
                                .isPresent());
                add(
                        stage,
                        row,
                        disposal.orElseGet(() -> waste(assembly.supply(), row.get(0), Removal.NONE)),
                        Amounts.certain(assembly.amount()),
                        assembly.unit());
            }
        });
        if (!form.isDisposal() || form.type.equals("reuse")) {
            Stream.of(Table.WASTE_SCENARIOS, Table.DISPOSAL_SCENARIOS, Table.RECOVERY)
                    .flatMap(table -> form.rows(table).stream())
                    .forEach(row -> form.source.damaged(row, TEXT.get("stage.no-disposal")));
        }
        if (form.isDisposal()) {
            if (form.rows(Table.REFERENCE_ASSEMBLY).isEmpty()) {
                form.source.damaged(form.block.title(), TEXT.get("stage.no-assembly"));
            }
            form.source.each(
                    form.rows(Table.REFERENCE_ASSEMBLY).stream().limit(1).toList(), row -> dispose(stage, row));
        }
    }

    /** The rows of scenarios, disassemblies and reuses are a name, "%" and a percentage. */
    private void dispose(Recipe stage, Row reference) throws InputException {
        Form form = stage.form;
        Supply assembly = supplies.find(reference.get(0), Supplies.Sort.STAGE, Units.PIECE);
        if (stage.scope.amount(reference.get(2)).value() != 1) {
            form.source.note(Notice.Kind.ASSUMED, reference, "one-assembly");
        }
        if (form.type.equals("reuse")) {
            form.source.note(Notice.Kind.ASSUMED, reference, "reuse");
            stage.lines.add(assembly.exchange(
                    "reused", Kind.AVOIDED_PRODUCT, Amounts.ONE, Units.PIECE, "", form.source.place(reference)));
            return;
        }
        var removal = new Removal(stage.id, form.name, new HashMap<>());
        form.each(Table.DISPOSAL_SCENARIOS, row -> {
            Supply scenario = supplies.find(row.get(0), Supplies.Sort.STAGE, Units.PIECE);
            Supply part = assemblyOf(scenario).orElseThrow(() -> new InputException(TEXT.get("stage.absent")));
            Amount share = stage.scope.share(row.get(2));
            Amount pieces = Amounts.times(count(assembly, part, 0), share);
            add(stage, row, scenario, pieces, Units.PIECE);
            removal.shares.merge(part.flow().id(), share, Amounts::plus);
            form.source.note(
                    Notice.Kind.ASSUMED,
                    row,
                    "disassembly",
                    pieces.value(),
                    part.flow().name());
        });
        List<Amount> shares = new ArrayList<>();
        int before = stage.lines.size();
        form.each(Table.RECOVERY, row -> {
            Amount share = stage.scope.share(row.get(2));
            shares.add(share);
            add(stage, row, supplies.find(row.get(0), Supplies.Sort.STAGE, Units.PIECE), share, Units.PIECE);
        });
        form.each(Table.WASTE_SCENARIOS, row -> {
            Amount share = stage.scope.share(row.get(2));
            shares.add(share);
            Supply rest = waste(assembly, row.get(0), removal.shares.isEmpty() ? Removal.NONE : removal);
            add(stage, row, rest, removal.left(assembly, share), Units.PIECE);
        });
        double sum = shares.stream().mapToDouble(Amount::value).sum();
        if (!form.source.admitsShares(form.block.title(), sum)) {
            stage.lines.subList(before, stage.lines.size()).clear();
        } else if (Math.abs(sum - 1) > ROUNDING) {
            form.source.note(Notice.Kind.ASSUMED, form.block.title(), "shares", 100 * sum);
        }
    }

    private static void add(Recipe stage, Row row, Supply receiver, Amount amount, Units.Measure unit)
            throws InputException {
        stage.lines.add(receiver.exchange(
                row.line() + "#" + stage.lines.size(),
                Kind.WASTE,
                amount,
                unit,
                row.get(7),
                stage.form.source.place(row)));
    }

    /** The ids of the disposal stages, and of the treatments that they and the derived processes reach but nothing else uses. */
    Set<String> endOfLife() {
        List<Recipe> stages = recipes.values().stream()
                .filter(recipe -> recipe.form.isDisposal())
                .toList();
        Set<String> late = treatmentsBehind(Stream.concat(
                stages.stream().flatMap(stage -> stage.lines.stream()),
                derived.processes.stream().flatMap(process -> process.lines().stream())));
        late.removeAll(treatmentsBehind(recipes.values().stream()
                .filter(recipe -> recipe.reference().kind() == Kind.PRODUCT && !recipe.form.isStage())
                .flatMap(recipe -> recipe.lines.stream())));
        stages.forEach(stage -> late.add(stage.id));
        return late;
    }

    private Set<String> treatmentsBehind(Stream<ForeignExchange> lines) {
        Set<String> found = new HashSet<>();
        Deque<ForeignExchange> waiting = lines.collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            ForeignExchange line = waiting.remove();
            if (line.kind().isWaste()
                    && line.provider() instanceof Provider.InModel named
                    && recipes.containsKey(named.process())
                    && found.add(named.process())) {
                waiting.addAll(recipes.get(named.process()).lines);
            }
        }
        return found;
    }

    private Optional<Recipe> maker(Supply supply) {
        return recipes.containsKey(supply.maker()) ? Optional.of(recipes.get(supply.maker())) : Optional.empty();
    }

    private Optional<Recipe> assembly(Supply supply) {
        return maker(supply).filter(recipe -> recipe.form.isAssembly());
    }

    private Optional<Supply> assemblyOf(Supply disposal) {
        return maker(disposal)
                .flatMap(recipe ->
                        recipe.form.rows(Table.REFERENCE_ASSEMBLY).stream().findFirst())
                .map(row -> supplies.find(row.get(0), Supplies.Sort.STAGE, Units.PIECE));
    }

    /** How many of a part one piece of an assembly holds, at any depth. */
    private Amount count(Supply whole, Supply part, int depth) throws InputException {
        if (whole.flow().id().equals(part.flow().id())) {
            return Amounts.ONE;
        }
        Optional<Recipe> assembly = assembly(whole);
        if (assembly.isEmpty()) {
            return Amounts.ZERO;
        }
        List<String> key = List.of(whole.flow().id(), part.flow().id());
        if (!counts.containsKey(key)) {
            Limit.DEPTH.check(depth, whole.flow().name());
            Amount sum = Amounts.ZERO;
            for (Recipe.Part inner : assembly.get().parts) {
                Amount each = count(inner.supply(), part, depth + 1);
                double size = inner.unit().in(inner.supply().unit());
                sum = Amounts.plus(sum, Amounts.times(each, Amounts.times(inner.amount(), Amount.of(size))));
            }
            counts.put(key, Amounts.over(sum, assembly.get().reference().amount()));
        }
        return counts.get(key);
    }

    /** The treatment of an assembly by a waste scenario. If the file lacks the assembly, its mass is not known, and that stays open. */
    private Supply waste(Supply whole, String scenario, Removal removal) {
        String name =
                whole.flow().name() + (removal == Removal.NONE ? "" : " (" + removal.name + ")") + " → " + scenario;
        return assembly(whole)
                .map(assembly -> derived.treatment(
                        assembly,
                        whole.unit(),
                        Source.key(scenario) + removal.suffix(),
                        name,
                        (lines, source) -> send(assembly, scenario, removal, lines, source)))
                .orElseGet(() -> supplies.absent(name, Supplies.Sort.TREATMENT, whole.unit()));
    }

    private void send(Recipe assembly, String scenario, Removal removal, List<ForeignExchange> lines, Source source) {
        for (Recipe.Part part : assembly.parts) {
            boolean inner = assembly(part.supply()).isPresent();
            if (!inner && !part.unit().isMass()) {
                source.note(Notice.Kind.UNPLACED, part.row(), "no-mass", scenario);
                continue;
            }
            Supply receiver =
                    inner ? waste(part.supply(), scenario, removal) : scenarios.receiver(scenario, part, source);
            source.each(
                    List.of(part.row()),
                    row -> lines.add(receiver.exchange(
                            String.valueOf(row.line()),
                            Kind.WASTE,
                            removal.left(part.supply(), part.amount()),
                            part.unit(),
                            row.get(0),
                            source.place(row))));
        }
    }
}
