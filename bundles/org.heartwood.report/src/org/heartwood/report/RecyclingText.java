package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.heartwood.analysis.Supply;
import org.heartwood.core.InputException;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.RecycledMaterial;
import org.heartwood.core.study.RecyclingMethod;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** The recycling method: its formula, each line's values in it, and what each term comes to. */
final class RecyclingText {
    /** @param scale the part of the process that a declared unit takes */
    private record Term(Activity activity, Message working, double scale, Status status, double value) {}

    private final Draft draft;
    private final Subject subject;
    private final RecyclingMethod method;

    /** By the id of their line. */
    private final Map<String, List<Term>> terms = new LinkedHashMap<>();

    RecyclingText(Draft draft, Subject subject) throws InputException {
        this.draft = draft;
        this.subject = subject;
        method = RecyclingMethod.of(subject.result().inventory().study());
        List<LineResult> lines = subject.figures().lines().stream()
                .filter(line ->
                        isTerm(line.line(), line.status()) && !line.activity().isHaulage() && !isVoid(line))
                .toList();
        List<LinkResult> links = subject.figures().links().stream()
                .filter(link -> isTerm(link.entry(), link.status()))
                .toList();
        if (lines.isEmpty() && links.isEmpty()) {
            return;
        }
        var supply = new Supply(subject.calculations(), subject.variant());
        var arithmetic = new Arithmetic(supply);
        for (LineResult line : lines) {
            Message working = line.value().isEmpty() ? Message.of("-") : arithmetic.product(line.line(), line.steps());
            add(new Term(
                    line.activity(),
                    working,
                    line.perDeclaredUnit(),
                    line.status(),
                    line.value().orElse(Double.NaN)));
        }
        for (LinkResult link : links) {
            supply.draws(link.process()).stream()
                    .filter(draw ->
                            draw.activity().line().id().equals(link.entry().id())
                                    && draw.activity().part() == link.part())
                    .forEach(draw -> add(linked(arithmetic, link, draw)));
        }
    }

    private static boolean isTerm(Entry line, Status status) {
        return status != Status.UNUSED && CircularFootprint.appliesTo(line);
    }

    /** Waste that is all recycled or burnt has nothing to dispose of, and need not have a factor for that. */
    private static boolean isVoid(LineResult line) {
        return line.activity().isOwn(EntryType.WASTE)
                && line.activityData() == 0
                && !line.line().has(Field.FACTOR);
    }

    private static Term linked(Arithmetic arithmetic, LinkResult link, Supply.Draw draw) {
        Message working = arithmetic.product(link.entry(), draw.steps());
        boolean known = link.status() == Status.COUNTED && link.amount() != 0;
        return new Term(
                draw.activity(),
                known
                        ? TEXT.get(
                                "recycling.linked",
                                working,
                                Digits.input(link.carried() / link.amount()),
                                link.unit(),
                                draw.provider().name())
                        : TEXT.get("bracket", working, draw.provider().name()),
                link.amount() / Step.product(draw.steps()),
                link.status(),
                known || link.status() == Status.COUNTED ? link.carried() : Double.NaN);
    }

    private void add(Term term) {
        terms.computeIfAbsent(term.activity.line().id(), first -> new ArrayList<>())
                .add(term);
    }

    void write() {
        if (terms.isEmpty()) {
            return;
        }
        draft.say("recycling.lead", method.label(), TEXT.get("recycling." + Keys.of(method)));
        for (String part : List.of("material", "energy", "disposal")) {
            draft.say(
                    method == RecyclingMethod.CUT_OFF && part.equals("energy")
                            ? "recycling.formula.no-credit"
                            : "recycling.formula." + part);
        }
        draft.note("recycling.symbols");
        if (terms.values().stream()
                .flatMap(List::stream)
                .anyMatch(term -> term.activity.part().isCredit() && term.status == Status.OUTSIDE_METHOD)) {
            draft.say("recycling.outside", subject.standard().designation());
        }
        if (subject.hides(Secret.RECIPE) || subject.hides(Secret.OUTPUT)) {
            return;
        }
        List<List<Term>> shown =
                terms.values().stream().limit(WorkingsText.MOST_ROWS).toList();
        values(shown.stream().map(each -> each.get(0).activity).toList());
        figures(shown);
        draft.rest(terms.size(), shown.size());
    }

    private void values(List<Activity> lines) {
        Draft.Rows table = draft.table(
                TEXT.get("recycling.values"),
                "item",
                "cff-material",
                ">r1",
                ">r2",
                ">r3",
                ">a",
                ">b",
                ">q-in",
                ">q-out");
        boolean starred = false;
        for (Activity activity : lines) {
            Entry line = activity.line();
            CircularFootprint values = CircularFootprint.of(method, line, activity.numbers());
            List<Object> cells = new ArrayList<>(
                    List.of(line.name(), RecycledMaterial.of(line).label()));
            DoubleStream.of(values.r1(), values.r2(), values.r3())
                    .mapToObj(Digits::input)
                    .forEach(cells::add);
            boolean ownA = method == RecyclingMethod.CFF && line.has(Field.CFF_A);
            starred |= ownA || line.has(Field.CFF_B) || line.has(Field.QUALITY_IN) || line.has(Field.QUALITY_OUT);
            cells.add(marked(values.a(), ownA));
            cells.add(marked(values.b(), line.has(Field.CFF_B)));
            cells.add(marked(values.qualityIn(), line.has(Field.QUALITY_IN)));
            cells.add(marked(values.qualityOut(), line.has(Field.QUALITY_OUT)));
            table.add(cells.toArray());
        }
        draft.note(starred ? "recycling.defaults" : "recycling.only-defaults");
    }

    private static String marked(double value, boolean typed) {
        return Digits.input(value) + (typed ? "*" : "");
    }

    private void figures(List<List<Term>> lines) {
        Draft.Rows table =
                draft.table(TEXT.get("recycling.terms", subject.each()), "cff-term", "working", ">scale", ">kg");
        for (List<Term> own : lines) {
            double sum = own.stream()
                    .filter(term -> term.status == Status.COUNTED)
                    .mapToDouble(Term::value)
                    .sum();
            table.total(own.get(0).activity.line().name(), "", "", subject.number(sum));
            own.stream()
                    .sorted(Comparator.comparing(term -> term.activity.part()))
                    .forEach(term -> table.add(
                            symbol(term.activity),
                            term.working,
                            Double.isFinite(term.scale) ? Digits.quantity(term.scale) : "-",
                            figure(term)));
        }
    }

    private static Message symbol(Activity activity) {
        boolean disposal = activity.isOwn(EntryType.WASTE);
        return TEXT.get("recycling.term." + Keys.of(disposal ? Activity.Part.DISPOSAL : activity.part()));
    }

    /** What is not counted keeps its estimate. */
    private Message figure(Term term) {
        if (Double.isNaN(term.value)) {
            return term.status.label();
        }
        Message number = Message.of(subject.number(term.value));
        return term.status == Status.COUNTED ? number : TEXT.get("bracket", number, term.status.label());
    }
}
