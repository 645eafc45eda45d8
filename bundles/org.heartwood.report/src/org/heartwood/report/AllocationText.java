package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.heartwood.analysis.Supply;
import org.heartwood.core.InputException;
import org.heartwood.core.display.Decimals;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Message;

/** The annex that proves each allocation: what falls to every output of a shared process, and that the parts make the whole. */
final class AllocationText {
    private static final int MOST_ROWS = WorkingsText.MOST_ROWS;

    /** In kg. A plant's year is read more easily in tonnes. */
    private static final double IN_TONNES_FROM = 1e5;

    /** What a basis multiplies an output's amount by. Those of bases that are not used stay out, since prices and hours are confidential. */
    private static final Map<String, Field> BASES = Map.of("mass", Field.UNIT_MASS, "economic", Field.PRICE);

    private final Draft draft;
    private final Subject subject;
    private final Supply supply;
    private final OutputNames names;

    /** The counted figures of each process, by its id. */
    private final Map<String, List<LineResult>> figures;

    AllocationText(Draft draft, Subject subject) throws InputException {
        this.draft = draft;
        this.subject = subject;
        supply = new Supply(subject.calculations(), subject.variant());
        names = new OutputNames(subject);
        figures = subject.figures().lines().stream()
                .filter(LineResult::counted)
                .collect(Collectors.groupingBy(line -> line.process().id()));
    }

    void write() {
        List<ProcessEntry> shared = subject.figures().allocated().stream()
                .map(ProcessResult::process)
                .filter(process -> !process.isCausal())
                .toList();
        if (!shared.isEmpty()) {
            byBasis(shared);
        }
        List<ProcessResult> causal = subject.figures().processes().stream()
                .filter(process -> process.status() == Status.COUNTED
                        && !process.lineShares().isEmpty())
                .toList();
        int printed = 0;
        for (int rows = 0; printed < causal.size() && rows < MOST_ROWS; printed++) {
            new CausalText(draft, causal.get(printed)).write();
            rows += causal.get(printed).lineShares().size();
        }
        draft.rest(causal.size(), printed);
    }

    private void byBasis(List<ProcessEntry> shared) {
        double most = shared.stream()
                .mapToDouble(process -> Math.abs(emissions(process)))
                .max()
                .orElseThrow();
        double unit = most < IN_TONNES_FROM ? 1 : 1000;
        DoubleFunction<String> figure = value -> Decimals.aligned(value / unit, most / unit);
        List<Field> bases = BASES.values().stream()
                .sorted()
                .filter(field -> shared.stream()
                        .anyMatch(process -> supply.outputs(process).stream()
                                .anyMatch(output -> base(process, output, field).isPresent())))
                .toList();
        List<String> columns = new ArrayList<>(List.of("process-and-output", ">amount"));
        bases.forEach(field -> columns.add(">of-output." + field.key()));
        columns.addAll(List.of(">basis-quantity", ">allocated", unit == 1 ? ">kg-allocated" : ">t-allocated"));
        Draft.Rows table = draft.table(TEXT.get("shares.table"), columns.toArray(String[]::new));
        int printed = 0;
        for (int rows = 0; printed < shared.size() && rows < MOST_ROWS; printed++) {
            shares(table, shared.get(printed), bases, figure);
            rows += shared.get(printed).outputs().size();
        }
        draft.rest(shared.size(), printed);
        draft.note(
                shared.stream().allMatch(process -> supply.draws(process).isEmpty())
                        ? "shares.note"
                        : "shares.note.linked");
        if (bases.contains(Field.PRICE)) {
            draft.note("shares.value");
        }
        // A factory's meters are divided in the report's own section on allocation.
        parts(shared.subList(0, printed).stream()
                .filter(process -> !process.is(ProcessRole.PLANT))
                .toList());
    }

    private void shares(Draft.Rows table, ProcessEntry process, List<Field> bases, DoubleFunction<String> figure) {
        List<Supply.Output> outputs = supply.outputs(process);
        double emissions = emissions(process);
        double quantity = outputs.stream()
                .mapToDouble(Supply.Output::basis)
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
        List<Object> total = new ArrayList<>(List.of(TEXT.get("shares.process", process.name(), Lines.basis(process))));
        total.addAll(Collections.nCopies(1 + bases.size(), ""));
        total.add(basis(process, quantity));
        total.add(
                Digits.share(outputs.stream().mapToDouble(Supply.Output::share).sum()));
        total.add(figure.apply(emissions));
        table.total(total.toArray());
        for (Supply.Output output : outputs) {
            Map<Field, Double> others = new HashMap<>(output.numbers());
            others.remove(Field.UNIT_MASS);
            List<Object> cells = new ArrayList<>();
            cells.add(Arithmetic.above(
                    names.of(process, output.entry()), Arithmetic.conditions(output.entry(), others, List.of())));
            cells.add(
                    Units.quantity(Digits.input(output.amount()), output.entry().get(Field.UNIT)));
            bases.forEach(field -> cells.add(base(process, output, field).orElse(Message.of("-"))));
            cells.add(basis(process, output.basis()));
            cells.add(Digits.share(output.share()));
            cells.add(figure.apply(emissions * output.share()));
            table.add(cells.toArray());
        }
    }

    /** Empty unless the process is allocated by that field. */
    private static Optional<Message> base(ProcessEntry process, Supply.Output output, Field field) {
        if (field != BASES.get(process.basis()) || !output.numbers().containsKey(field)) {
            return Optional.empty();
        }
        String number = Digits.input(output.numbers().get(field));
        String currency = output.entry().get(Field.CURRENCY);
        return Optional.of(
                field != Field.PRICE || currency.isEmpty()
                        ? Message.of(number)
                        : TEXT.get("shares.price", number, currency.equals("元") ? TEXT.get("shares.yuan") : currency));
    }

    /** Of the process's own lines, for all its outputs. A line that counts in several stages has a figure in each. */
    private double emissions(ProcessEntry process) {
        Set<Activity> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return figures.getOrDefault(process.id(), List.of()).stream()
                .filter(line -> seen.add(line.activity()))
                .mapToDouble(line -> Step.product(line.steps().stream()
                        .filter(step -> step.role() != Step.Role.SHARE && step.role() != Step.Role.SCALE)
                        .toList()))
                .sum();
    }

    private static Message basis(ProcessEntry process, double quantity) {
        String unit = switch (process.basis()) {
            case "mass" -> "kg";
            case "volume" -> "m3";
            case "count" -> "piece";
            case "hours" -> "h";
            default -> "";
        };
        return Double.isFinite(quantity) ? Units.quantity(Digits.input(quantity), unit) : Message.of("-");
    }

    /** Each line of each process: the whole, the part of the outputs that the product uses, and that of the others. */
    private void parts(List<ProcessEntry> processes) {
        if (processes.isEmpty()) {
            return;
        }
        Draft.Rows table = draft.table(
                TEXT.get("parts.table"), "process-and-item", "unit", ">whole-process", ">outputs-used", ">co-products");
        int rows = 0;
        int all = 0;
        for (ProcessEntry process : processes) {
            double used = supply.outputs(process).stream()
                    .filter(output -> output.needed() != 0)
                    .mapToDouble(Supply.Output::share)
                    .sum();
            double others = supply.outputs(process).stream()
                    .filter(output -> output.needed() == 0)
                    .mapToDouble(Supply.Output::share)
                    .sum();
            Map<String, Step> amounts = amounts(process);
            all += amounts.size();
            if (rows < MOST_ROWS) {
                table.total(process.name(), "", Digits.share(used + others), Digits.share(used), Digits.share(others));
            }
            for (Entry line : process.lines()) {
                if (amounts.containsKey(line.id()) && rows++ < MOST_ROWS) {
                    Step whole = amounts.get(line.id());
                    Units.Scaled unit = Units.scaled(whole.unit(), draft.locale());
                    double amount = whole.value() * unit.times();
                    table.add(
                            line.name(),
                            unit.name(),
                            Digits.input(amount),
                            Digits.quantity(amount * used),
                            Digits.quantity(amount * others));
                }
            }
        }
        draft.rest(all, MOST_ROWS);
    }

    /** The amounts as they were recorded, by the ids of the lines that count or are linked. */
    private Map<String, Step> amounts(ProcessEntry process) {
        Map<String, List<Step>> steps = new HashMap<>();
        supply.draws(process)
                .forEach(draw -> steps.putIfAbsent(draw.activity().line().id(), draw.steps()));
        figures.getOrDefault(process.id(), List.of())
                .forEach(line -> steps.putIfAbsent(line.line().id(), line.steps()));
        Map<String, Step> amounts = new HashMap<>();
        steps.forEach((id, own) -> own.stream()
                .filter(step -> step.role() == Step.Role.AMOUNT && step.value() != 0)
                .findFirst()
                .ifPresent(amount -> amounts.put(id, amount)));
        return amounts;
    }
}
