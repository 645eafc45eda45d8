package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.analysis.Supply;
import org.heartwood.core.InputException;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;

/** The annex that says what each amount rests on. Amounts stand under their process, since they are for its output. */
final class RecordsText {
    /** The parts of a factory whose records are of one kind, so that their lines need name no source. */
    static final List<ProcessRole> ROLES = List.of(ProcessRole.MODEL, ProcessRole.PLANT, ProcessRole.DELIVERY);

    /** Their figures stand elsewhere in the report, so they too need their records. */
    private static final Set<Status> UNCOUNTED = Set.of(Status.MEMO, Status.CUT_OFF, Status.OUTSIDE_METHOD);

    private static final int HASH_SHOWN = 12;

    private final Draft draft;
    private final Subject subject;
    private final Supply supply;
    private final OutputNames names;
    private final Arithmetic arithmetic;
    private final Set<String> plantOutputs;

    /** The figures of each line, by its id, the largest first. */
    private final Map<String, List<LineResult>> figures;

    RecordsText(Draft draft, Subject subject) throws InputException {
        this.draft = draft;
        this.subject = subject;
        supply = new Supply(subject.calculations(), subject.variant());
        names = new OutputNames(subject);
        arithmetic = new Arithmetic(supply);
        plantOutputs = subject.study().processes().stream()
                .filter(process -> process.is(ProcessRole.PLANT))
                .flatMap(plant -> plant.outputs().stream().map(Entry::id))
                .collect(Collectors.toSet());
        figures = Stream.concat(
                        subject.listed().stream(),
                        subject.figures().lines().stream()
                                .filter(line -> (line.status() == Status.FAILED
                                                || UNCOUNTED.contains(line.status()) && line.activityData() != 0)
                                        && !line.isOtherFlow()))
                .collect(Collectors.groupingBy(line -> line.line().id(), LinkedHashMap::new, Collectors.toList()));
    }

    static Optional<ProcessRole> role(ProcessEntry process) {
        return process.is(ProcessRole.ASSEMBLY)
                ? Optional.of(ProcessRole.MODEL)
                : ROLES.stream().filter(process::is).findFirst();
    }

    static Message records(ProcessRole role) {
        return TEXT.get("sources.role." + role.key());
    }

    /** A study that is too large to be printed whole shows its largest lines, and no links. */
    void write() {
        Set<String> links = subject.figures().links().stream()
                .filter(link -> link.status() == Status.COUNTED && link.amount() != 0)
                .map(link -> link.entry().id())
                .collect(Collectors.toSet());
        Set<String> shown = figures.keySet().stream().limit(subject.mostRows()).collect(Collectors.toSet());
        if (subject.listed().size() + links.size() <= WorkingsText.MOST_ROWS) {
            shown.addAll(links);
        }
        Draft.Rows table = draft.table(
                TEXT.get("records.table"),
                "process-and-item",
                ">as-entered",
                "origin",
                "data-source",
                "evidence",
                ">kg");
        List<Entry> printed = new ArrayList<>();
        for (ProcessResult each : subject.figures().processes()) {
            List<Entry> lines = each.process().lines().stream()
                    .filter(line -> shown.remove(line.id()))
                    .toList();
            if (!lines.isEmpty()) {
                printed.addAll(outputs(table, each.process()));
                lines(table, each.process(), lines);
                printed.addAll(lines);
            }
        }
        draft.rest(figures.size(), subject.mostRows());
        List<Message> notes = new ArrayList<>(List.of(TEXT.get("records.note", subject.each())));
        if (subject.listed().stream().anyMatch(line -> line.step(Field.LOSS).isPresent())) {
            notes.add(TEXT.get("records.before-losses"));
        }
        if (subject.figures().allocates()) {
            notes.add(TEXT.get("records.before-allocation"));
        }
        Lines.extras(subject.listed()).ifPresent(notes::add);
        draft.note(notes);
        if (printed.stream().flatMap(entry -> entry.evidence().stream()).anyMatch(Evidence::isAttached)) {
            draft.note("records.hash");
        }
    }

    /** The heading of a process, and a row for each output but a mere unit of reference. A factory's other models are left to the annex on allocation. */
    private List<Entry> outputs(Draft.Rows table, ProcessEntry process) {
        List<Supply.Output> outputs = supply.outputs(process);
        Message base = outputs.size() == 1
                ? ReferenceOutputs.of(
                        process.stage(), outputs.get(0).amount(), outputs.get(0).entry())
                : TEXT.get("records.outputs", outputs.size());
        table.total(
                process.name(),
                base,
                "",
                role(process)
                        .map(role -> TEXT.get("records.role." + role.key()))
                        .orElse(Message.of("")),
                "",
                "");
        List<Supply.Output> recorded = outputs.stream()
                .filter(output -> output.needed() != 0 || !process.is(ProcessRole.PLANT))
                .filter(output -> output.amount() != 1
                        || outputs.size() > 1
                        || output.entry().has(Field.SOURCE)
                        || !output.entry().evidence().isEmpty())
                .toList();
        for (Supply.Output output : recorded) {
            row(
                    table,
                    TEXT.get("records.output", names.of(process, output.entry())),
                    output.entry(),
                    output.numbers(),
                    "-");
        }
        return recorded.stream().map(Supply.Output::entry).toList();
    }

    private void lines(Draft.Rows table, ProcessEntry process, List<Entry> lines) {
        Map<String, Supply.Draw> draws = new HashMap<>();
        supply.draws(process).stream()
                .filter(draw -> !draw.activity().part().isRecycling())
                .forEach(draw -> draws.put(draw.activity().line().id(), draw));
        for (Entry line : lines) {
            List<LineResult> parts = figures.getOrDefault(line.id(), List.of());
            boolean linked = draws.containsKey(line.id());
            if (parts.isEmpty() && !linked) {
                continue;
            }
            Activity activity =
                    linked ? draws.get(line.id()).activity() : parts.get(0).activity();
            List<Message> distances = draft.distinct(parts.stream()
                    .flatMap(part -> part.step(Field.DISTANCE).stream()
                            .map(step -> Lines.value(Field.DISTANCE, step.value()))
                            .map(distance -> Arithmetic.above(
                                    distance,
                                    Assumptions.vehicle(part).map(vehicle -> TEXT.get("assumed.by")).stream()
                                            .toList()))));
            String sum = parts.stream().anyMatch(part -> part.status() == Status.FAILED)
                    ? "?"
                    : parts.stream().anyMatch(LineResult::counted)
                            ? subject.number(LineResult.gross(parts))
                            : parts.stream().anyMatch(part -> part.status() == Status.CUT_OFF)
                                    ? draft.text("records.cut-off")
                                    : "-";
            boolean onlyHauled = linked
                    && !parts.isEmpty()
                    && parts.stream().allMatch(part -> part.activity().isHaulage());
            row(
                    table,
                    Arithmetic.above(
                            linked && !draws.get(line.id()).provider().name().equals(line.name())
                                    ? TEXT.get(
                                            line.type().isAvoided() ? "records.displacing" : "records.linked",
                                            OutputNames.drawn(
                                                    draws.get(line.id()).provider(), line),
                                            draws.get(line.id()).provider().name())
                                    : Message.of(line.name()),
                            distances),
                    line,
                    activity.numbers(),
                    onlyHauled ? TEXT.get("records.haulage", sum) : sum);
        }
    }

    private void row(Draft.Rows table, Message name, Entry entry, Map<Field, Double> numbers, Object emissions) {
        List<String> source =
                said(entry, numbers, Field.SOURCE, Field.SUPPLIER, Field.RECORD_PERIOD, Field.RECORD_OWNER);
        List<String> proof = Stream.concat(
                        entry.evidence().stream().map(this::describe),
                        said(entry, numbers, Field.CERTIFICATE, Field.CERTIFIED, Field.CERTIFICATE_PERIOD).stream())
                .toList();
        String origin = "records.origin." + entry.get(Field.ORIGIN);
        table.add(
                name,
                recorded(entry, numbers),
                TEXT.has(origin) ? TEXT.get(origin) : "-",
                source.isEmpty() ? "-" : String.join("\n", source),
                proof.isEmpty()
                        ? unproven(entry)
                        : String.join("\n", proof)
                                + (entry.evidence().isEmpty() ? "\n" + draft.text("records.no-document") : ""),
                emissions);
    }

    /** A derived amount, or a model's share of the plant, rests on other lines and needs no document of its own. */
    private Object unproven(Entry entry) {
        return entry.has(Field.DERIVED) || plantOutputs.contains(entry.get(Field.PROVIDER))
                ? TEXT.get("records.derived")
                : new Paragraph(draft.text("none"), Tone.WARNING);
    }

    /** The fields that are filled in, each but the source under its name. */
    private List<String> said(Entry entry, Map<Field, Double> numbers, Field... fields) {
        return Arrays.stream(fields)
                .filter(entry::has)
                .map(field -> switch (field) {
                    case SOURCE -> entry.get(field);
                    // The proof may be a meter's log, which certifies nothing.
                    case CERTIFIED ->
                        draft.text("records.documented", Digits.input(numbers.getOrDefault(field, Double.NaN)));
                    default -> draft.text("labelled", field.label(), entry.get(field));
                })
                .toList();
    }

    /** The amount, with the formula, months, purchases and stocks that it follows from. */
    private Message recorded(Entry entry, Map<Field, Double> numbers) {
        double value = numbers.getOrDefault(Field.AMOUNT, Double.NaN);
        Message amount = Units.quantity(
                entry.has(Field.DERIVED) ? Digits.quantity(value) : Digits.input(value), entry.get(Field.UNIT));
        String working = entry.has(Field.MONTHLY)
                ? draft.text(
                        "workings.months",
                        Typed.months(entry.get(Field.MONTHLY)).size())
                : arithmetic.evaluated(entry, entry.get(Field.AMOUNT));
        return Arithmetic.above(
                Arithmetic.above(amount, working.isEmpty() ? List.of() : List.of(TEXT.get("records.working", working))),
                Section.STOCKS.fields().stream()
                        .filter(numbers::containsKey)
                        .map(field -> Lines.value(field, numbers.get(field)))
                        .toList());
    }

    private String describe(Evidence evidence) {
        return evidence.sha256().length() < HASH_SHOWN
                ? draft.text("records.not-attached", evidence.name())
                : evidence.name() + "\n" + evidence.sha256().substring(0, HASH_SHOWN);
    }
}
