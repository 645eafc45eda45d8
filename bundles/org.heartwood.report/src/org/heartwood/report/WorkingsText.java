package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.analysis.Supply;
import org.heartwood.core.InputException;
import org.heartwood.core.display.Decimals;
import org.heartwood.core.display.Origins;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;

/** The annex from which the result can be recomputed: parameters, processes, links, and every line as a product of numbers. */
final class WorkingsText {
    /** The most lines and links that are printed. For a larger study the annex would be a book, and the trace has them all. */
    static final int MOST_ROWS = 1500;

    static final int LARGEST_LINES = 40;
    private static final int MOST_USES = 6;

    private final Draft draft;
    private final Subject subject;
    private final Supply supply;
    private final Arithmetic arithmetic;

    WorkingsText(Draft draft, Subject subject) throws InputException {
        this.draft = draft;
        this.subject = subject;
        supply = new Supply(subject.calculations(), subject.variant());
        arithmetic = new Arithmetic(supply);
    }

    void workings() throws InputException {
        List<LineResult> lines = subject.listed();
        List<LinkResult> links = subject.figures().links().stream()
                .filter(link -> link.status() == Status.COUNTED && link.amount() != 0)
                .toList();
        boolean large = lines.size() + links.size() > MOST_ROWS;
        draft.say(large ? "workings.largest" : "workings.lead", subject.each());
        draft.note("workings.digits");
        parameters();
        if (large) {
            draft.say("workings.large", lines.size(), links.size(), Math.min(LARGEST_LINES, lines.size()));
            lines(lines.subList(0, Math.min(LARGEST_LINES, lines.size())));
        } else {
            processes();
            links(links);
            lines(lines);
        }
        memos();
        Origins.stated(subject.result(), subject.catalog()).ifPresent(this::biogenic);
        if (!subject.study().variants().isEmpty()) {
            new VariantsText(draft, subject).workings();
        }
    }

    private void parameters() {
        Inventory study = subject.result().inventory();
        if (study.parameters().isEmpty()) {
            return;
        }
        var scopes = new ParameterScopes(study);
        Map<String, Set<String>> uses = new HashMap<>();
        study.entries()
                .filter(entry -> entry.type() != EntryType.LEG)
                .forEach(entry -> Stream.concat(Stream.of(entry), entry.legs().stream())
                        .flatMap(part -> scopes.usedBy(part).stream())
                        .forEach(parameter -> uses.computeIfAbsent(parameter.id(), key -> new LinkedHashSet<>())
                                .add(entry.type() == EntryType.PARAMETER ? Arithmetic.name(entry) : entry.name())));
        List<Entry> used = study.parameters().stream()
                .filter(parameter -> uses.containsKey(parameter.id()))
                .toList();
        if (used.isEmpty()) {
            return;
        }
        Draft.Rows table = draft.table(TEXT.get("parameters.table"), "parameter", ">value", "used-in", "record-source");
        for (Entry parameter : used.subList(0, Math.min(MOST_ROWS, used.size()))) {
            Message value = Units.quantity(
                    Digits.input(supply.parameter(parameter, parameter.name())), parameter.get(Field.UNIT));
            String working = arithmetic.evaluated(parameter, parameter.get(Field.AMOUNT));
            String source = (parameter.get(Field.SOURCE) + "\n" + Arithmetic.remark(parameter)).strip();
            table.add(
                    Arithmetic.name(parameter, scopes),
                    working.isEmpty() ? value : TEXT.get("bracket", value, working),
                    Draft.some(
                            uses.get(parameter.id()).stream().map(Message::of).toList(), MOST_USES),
                    source.isEmpty() ? "-" : source);
        }
        draft.rest(used.size(), MOST_ROWS);
    }

    private void processes() {
        var names = new OutputNames(subject);
        draft.say("processes.lead", draft.numbering.nextTable(), subject.each());
        Draft.Rows table = draft.table(
                TEXT.get("processes.table"), "process", "output", ">base", ">allocated", ">needed", ">scale");
        for (ProcessResult each : subject.figures().processes()) {
            for (Supply.Output output :
                    each.status() == Status.COUNTED ? supply.outputs(each.process()) : List.<Supply.Output>of()) {
                if (output.needed() != 0) {
                    Entry entry = output.entry();
                    table.add(
                            each.process().name(),
                            Arithmetic.above(
                                    names.of(each.process(), entry),
                                    Arithmetic.conditions(entry, output.numbers(), List.of())),
                            Units.quantity(Digits.input(output.amount()), entry.get(Field.UNIT)),
                            each.process().isCausal() ? TEXT.get("causal.by-item") : Digits.share(output.share()),
                            Units.quantity(Digits.quantity(output.needed()), entry.get(Field.UNIT)),
                            Digits.quantity(output.scale()));
                }
            }
        }
        if (subject.figures().processes().stream()
                .anyMatch(each ->
                        each.status() == Status.COUNTED && each.process().isDownstream())) {
            draft.note("processes.downstream");
        }
        if (subject.figures().processes().stream()
                .anyMatch(each ->
                        each.status() == Status.COUNTED && each.process().isCausal())) {
            draft.note("processes.causal");
        }
    }

    private void links(List<LinkResult> links) {
        Map<List<Object>, Supply.Draw> draws = new HashMap<>();
        links.stream()
                .map(link -> link.process().id())
                .distinct()
                .map(subject::process)
                .flatMap(process -> supply.draws(process).stream())
                .forEach(draw -> draws.put(
                        List.of(draw.activity().line().id(), draw.activity().part()), draw));
        List<LinkResult> drawing = links.stream()
                .filter(link -> draws.containsKey(List.of(link.entry().id(), link.part())))
                .toList();
        if (drawing.isEmpty()) {
            return;
        }
        Draft.Rows table =
                draft.table(TEXT.get("links.table"), "consumer", "drawn", "provider", "working", ">scale", ">needed");
        for (LinkResult link : drawing) {
            Supply.Draw draw = draws.get(List.of(link.entry().id(), link.part()));
            table.add(
                    link.process().name(),
                    Arithmetic.above(
                            OutputNames.drawn(draw.provider(), draw.output()),
                            Arithmetic.conditions(link.entry(), draw.activity().numbers(), draw.steps())),
                    draw.provider().name(),
                    arithmetic.product(link.entry(), draw.steps()),
                    Digits.quantity(link.amount() / Step.product(draw.steps())),
                    Units.quantity(Digits.quantity(link.amount()), link.unit()));
        }
    }

    private void lines(List<LineResult> lines) {
        if (lines.isEmpty()) {
            return;
        }
        Draft.Rows table =
                draft.table(TEXT.get("workings.table", subject.each()), "process-and-item", "working", ">scale", ">kg");
        Set<LineResult> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        chosen.addAll(lines);
        subject.figures().lines().stream()
                .filter(chosen::contains)
                .collect(Collectors.groupingBy(line -> line.process().id(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(own -> {
                    table.total(own.get(0).process().name(), "", "", Decimals.result(LineResult.gross(own)));
                    own.forEach(line -> row(table, line.activity().label(), line));
                });
        if (lines.size() == subject.listed().size()) {
            table.total(TEXT.get("total"), "", "", Decimals.result(LineResult.gross(lines)));
        }
    }

    private void memos() {
        List<LineResult> memos = subject.figures().lines().stream()
                .filter(line -> line.status() == Status.MEMO && line.value().orElse(0) != 0)
                .toList();
        if (!memos.isEmpty()) {
            Draft.Rows table = draft.table(
                    TEXT.get(subject.stocks().isEmpty() ? "memos.no-stock" : "memos.table", subject.each()),
                    "item",
                    "working",
                    ">scale",
                    ">figure");
            memos.stream().limit(MOST_ROWS).forEach(line -> row(table, subject.name(line), line));
            draft.rest(memos.size(), MOST_ROWS);
        }
        if (subject.isNet()) {
            draft.say(
                    "memos.net",
                    subject.number(subject.figures().gross()),
                    subject.number(subject.figures().storageBenefit()),
                    subject.footprint());
        }
        if (!subject.stocks().isEmpty() && !subject.figures().allocated().isEmpty()) {
            draft.note("memos.note");
        }
    }

    private void biogenic(Origins origins) {
        List<Origins.Part> parts = Stream.of(Origins.Part.BIOGENIC_CO2, Origins.Part.BIOGENIC_REMOVALS)
                .filter(part -> !origins.addends(part).isEmpty())
                .toList();
        if (parts.isEmpty()) {
            return;
        }
        Draft.Rows table = draft.table(TEXT.get("origins.workings", subject.each()), "item", ">figure");
        for (Origins.Part part : parts) {
            table.total(part.label(), Decimals.result(origins.value(part).orElse(0)));
            origins.addends(part).forEach(addend -> table.add(addend.label(), Decimals.result(addend.value())));
        }
    }

    /** A line's conditions stand with its own part, and not again with its haulage and supply. */
    private void row(Draft.Rows table, Message name, LineResult line) {
        Activity activity = line.activity();
        boolean repeats = activity.isHaulage() && !line.line().has(Field.PROVIDER)
                || activity.part() == Activity.Part.SUPPLY
                || activity.part().isRecycling();
        table.add(
                Arithmetic.above(
                        name,
                        repeats ? List.of() : Arithmetic.conditions(line.line(), activity.numbers(), line.steps())),
                arithmetic.product(line.line(), line.steps()),
                Digits.quantity(line.perDeclaredUnit()),
                Decimals.result(line.value().orElseThrow()));
    }
}
