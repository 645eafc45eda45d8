package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.Erratum;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Source;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ReviewRecord.Decision;
import org.heartwood.core.study.ReviewRecord.Verdict;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.review.Checklist;
import org.heartwood.report.review.Wording;

/** The annexes that show the standard's rules to be kept. */
record ConformityText(Draft draft, Subject subject) {
    private static final int MOST_ROWS = 100;

    /** The findings of these checks sum up many lines, and their place is only the largest of them. */
    private static final Set<Check.Topic> SUMMING_UP =
            Set.of(Check.Topic.EVIDENCE, Check.Topic.FACTOR_ORDER, Check.Topic.FACTOR_AGE);

    /** What to do about a finding is for the author, and what to look at is for the reviewer, so a report leaves both out. */
    void checklist(boolean withRemedies) {
        Map<Boolean, List<Check>> common = subject.result().checks().stream()
                .filter(check -> withRemedies || !isUnset(check))
                .collect(Collectors.partitioningBy(this::isCommon));
        var checklist = Checklist.of(subject.result());
        draft.say(
                checklist.judged().size() > checklist.undecided().size() ? "checklist.lead.decided" : "checklist.lead");
        Draft.Rows own = draft.table(
                TEXT.get("checklist.table", subject.standard().designation()),
                "clause",
                "force",
                "requirement",
                "outcome");
        common.get(false)
                .forEach(check -> own.add(
                        check.clause(), force(check), requirement(check, withRemedies), outcome(check, !withRemedies)));
        if (!common.get(true).isEmpty()) {
            Draft.Rows table = draft.table(TEXT.get("checklist.common"), "force", "requirement", "outcome");
            common.get(true)
                    .forEach(check ->
                            table.add(force(check), requirement(check, withRemedies), outcome(check, !withRemedies)));
        }
        findings(withRemedies);
    }

    /** The row on biogenic CO2 is its standard's own, though it cites no clause. */
    private boolean isCommon(Check check) {
        return check.clause().isEmpty() && check.topic() != Check.Topic.BIOGENIC_CONVENTION || isAdvised(check.rule());
    }

    /** Every standard has rows on its unit and its mandatory stages, even one that sets neither. */
    private boolean isUnset(Check check) {
        var scope = subject.standard().scope();
        return check.outcome() == Check.Outcome.NOT_APPLICABLE
                && (check.topic() == Check.Topic.MANDATORY_STAGES
                        || scope.declaredUnits().isEmpty() && check.clause().equals(scope.unitClause()));
    }

    private boolean isAdvised(String rule) {
        return subject.standard().advisedRules().contains(rule);
    }

    private Message force(Check check) {
        return TEXT.get(check.shall() && !isAdvised(check.rule()) ? "shall" : "should");
    }

    /** A decision's reason stands under the requirement, where there is room for it. */
    private Message requirement(Check check, boolean withPrompt) {
        Message text = withPrompt ? check.requirement() : gist(check);
        return Checklist.of(subject.result())
                .decision(check)
                .map(decision ->
                        TEXT.get("checklist.reason", text, decision.reason().text(), Wording.by(decision.reason())))
                .orElse(text);
    }

    /** The rule on mandatory stages is worded for every standard, so a report names the stages of its own. A departure is from the clause, which asks more than its check. */
    private Message gist(Check check) {
        if (check.topic() == Check.Topic.STORAGE_BENEFIT && new Departures(subject).includes(check)) {
            return TEXT.get("checklist.storage-benefit");
        }
        Set<Stage> mandatory = subject.standard().scope().mandatory();
        return check.topic() == Check.Topic.MANDATORY_STAGES && !mandatory.isEmpty()
                ? TEXT.get(
                        "checklist.stages",
                        subject.stages().rows(mandatory).stream()
                                .map(subject.stages()::name)
                                .toList())
                : check.gist();
    }

    private Paragraph outcome(Check check, boolean inReport) {
        Check.Outcome outcome = inReport && limitsNothing(check) ? Check.Outcome.NOT_APPLICABLE : check.outcome();
        Tone tone = switch (outcome) {
            case FAILED -> check.shall() ? Tone.GAP : Tone.WARNING;
            case NEEDS_JUDGEMENT -> Tone.WARNING;
            case NOT_APPLICABLE -> Tone.NOTE;
            case PASSED -> Tone.BODY;
        };
        return Checklist.of(subject.result())
                .decision(check)
                .map(decision -> decided(check, decision))
                .orElseGet(() -> inReport && new Departures(subject).includes(check)
                        ? new Paragraph(draft.text("checklist.departs"), Tone.WARNING)
                        : new Paragraph(draft.show(outcome.label()), tone));
    }

    /** A limit on what is cut off holds of a study that cuts nothing off, but has nothing to apply to. */
    private boolean limitsNothing(Check check) {
        return check.topic() == Check.Topic.CUT_OFF
                && check.outcome() == Check.Outcome.PASSED
                && subject.standard().cutOff().limited()
                && subject.figures().omitted().isEmpty();
    }

    /** A bill of materials has dozens of lines with the same finding, and they share a row. */
    private void findings(boolean withRemedies) {
        Map<List<Object>, List<Finding>> alike = new LinkedHashMap<>();
        for (Finding finding : subject.result().findings()) {
            alike.computeIfAbsent(
                            List.of(finding.clause(), finding.severity(), draft.show(finding.message())),
                            absent -> new ArrayList<>())
                    .add(finding);
        }
        if (alike.isEmpty()) {
            return;
        }
        Draft.Rows table = draft.table(TEXT.get("findings.table"), "clause", "severity", "where", "finding");
        alike.values().stream().limit(MOST_ROWS).forEach(findings -> {
            Finding first = findings.get(0);
            table.add(
                    isAdvised(first.rule()) ? "" : first.clause(),
                    new Paragraph(
                            draft.show(
                                    first.cause() == Finding.Cause.OBJECTION
                                            ? Verdict.NOT_MET.label()
                                            : TEXT.get("severity." + Keys.of(first.severity()))),
                            first.severity() == Severity.ERROR ? Tone.GAP : Tone.BODY),
                    where(findings),
                    withRemedies ? first.message() : first.gist());
        });
        if (alike.size() > MOST_ROWS) {
            draft.note("more", alike.size() - MOST_ROWS);
        }
    }

    /** A person's decision, which must not read as the software's own outcome. */
    private Paragraph decided(Check check, Decision decision) {
        Tone broken = check.shall() ? Tone.GAP : Tone.WARNING;
        return new Paragraph(
                draft.text("checklist.decided", decision.verdict().label()),
                decision.verdict() == Verdict.NOT_MET ? broken : Tone.BODY);
    }

    private Message where(List<Finding> findings) {
        Finding first = findings.get(0);
        if (first.place().element().equals(subject.result().inventory().study().id())) {
            return first.cause() == Finding.Cause.OBJECTION ? first.place().path() : TEXT.get("where.study");
        }
        if (subject.result().checks().stream()
                .anyMatch(check ->
                        SUMMING_UP.contains(check.topic()) && check.rule().equals(first.rule()))) {
            return TEXT.get("where.data");
        }
        if (findings.size() == 1) {
            // A model's process and its product have one name.
            return locale -> Stream.of(first.place().path().in(locale).split(" › "))
                    .distinct()
                    .collect(Collectors.joining(" › "));
        }
        Set<String> ids = findings.stream().map(each -> each.place().element()).collect(Collectors.toSet());
        return Draft.some(
                subject.result()
                        .inventory()
                        .entries()
                        .filter(entry -> ids.contains(entry.id()))
                        .map(Entry::name)
                        .distinct()
                        .map(Message::of)
                        .toList(),
                MOST_ROWS);
    }

    void completeness() {
        List<StageRows.Covered> sources = subject.stages().coverage();
        if (sources.isEmpty()) {
            return;
        }
        int columns = sources.stream().allMatch(source -> source.reason().isEmpty()) ? 3 : 4;
        Draft.Rows table = draft.table(
                TEXT.get("sources.table"),
                Stream.of("source", "force", "state", "reason")
                        .limit(columns)
                        .map(draft::column)
                        .toList());
        for (StageRows.Covered source : sources) {
            List<Object> cells = List.of(
                    source.name(),
                    TEXT.get(source.shall() ? "shall" : "should"),
                    new Paragraph(
                            draft.show(source.status()),
                            source.state() == Coverage.State.MISSING ? Tone.GAP : Tone.BODY),
                    source.reason());
            table.add(Tone.BODY, cells.subList(0, columns));
        }
        if (subject.listed().stream().anyMatch(line -> line.line().type().isHeat())
                && subject.result().sources().stream().noneMatch(listed -> listed.source() == Source.HEAT)) {
            draft.note("sources.heat");
        }
    }

    void cutOff() {
        Footprint figures = subject.figures();
        if (figures.omitted().isEmpty()) {
            draft.say("cut-off.none");
        } else {
            Draft.Rows table =
                    draft.table(TEXT.get("cut-off.table"), "item", "tested-on", ">estimate", ">percent", "reason");
            Map<String, List<LineResult>> parts = figures.lines().stream()
                    .filter(line -> line.status() == Status.CUT_OFF)
                    .collect(Collectors.groupingBy(line -> line.line().id()));
            for (Entry entry : figures.omitted()) {
                List<CutOffItem> items = figures.cutOff().stream()
                        .filter(item -> item.entry().equals(entry))
                        .toList();
                items.forEach(item -> table.add(
                        estimated(Message.of(entry.name()), parts.getOrDefault(entry.id(), List.of())),
                        base(item),
                        subject.number(item.estimate()),
                        Numbers.aligned(100 * item.share(), 10) + "%",
                        draft.orGap(entry.get(Field.CUT_OFF_REASON))));
                if (items.isEmpty()) {
                    table.add(entry.name(), "", draft.gap(), "", draft.orGap(entry.get(Field.CUT_OFF_REASON)));
                }
            }
            draft.note("cut-off.base");
        }
        List<LineResult> outside = figures.lines().stream()
                .filter(line -> (line.status() == Status.OUTSIDE_METHOD || line.status() == Status.OUTSIDE_BOUNDARY)
                        && line.value().orElse(1) != 0)
                .toList();
        if (!outside.isEmpty()) {
            Draft.Rows table = draft.table(TEXT.get("outside.table"), "item", "state", ">estimate");
            outside.stream()
                    .limit(MOST_ROWS)
                    .forEach(line -> table.add(
                            estimated(subject.name(line), List.of(line)),
                            line.status().label(),
                            line.value().isPresent()
                                    ? subject.number(line.value().getAsDouble())
                                    : "-"));
            draft.rest(outside.size(), MOST_ROWS);
        }
    }

    /** A name, and below it the amounts and factors that its estimate comes from. */
    private static Message estimated(Message name, List<LineResult> parts) {
        List<Message> products = parts.stream()
                .filter(part -> part.value().orElse(0) != 0)
                .map(part -> TEXT.get("times", Lines.activity(part), Lines.factor(part)))
                .toList();
        Message sum = locale -> products.stream().map(each -> each.in(locale)).collect(Collectors.joining(" + "));
        return Arithmetic.above(name, products.isEmpty() ? List.of() : List.of(sum));
    }

    private Message base(CutOffItem item) {
        return item.stages().size() == Stage.values().length
                ? subject.standard().cutOff().base().label(subject.figures().lines())
                : Message.list(subject.stages().rows(item.stages()).stream()
                        .map(subject.standard()::stageName)
                        .toList());
    }

    void errata() {
        List<Erratum> errata = readings();
        var convention = new BiogenicConvention(subject);
        if (convention.matters()) {
            draft.add(Tone.BODY, convention.withDecision());
        } else if (errata.isEmpty()) {
            draft.say("errata.none");
        }
        if (errata.isEmpty()) {
            return;
        }
        boolean own = errata.stream()
                .allMatch(
                        erratum -> erratum.standard().equals(subject.standard().id()));
        draft.say("errata.lead");
        Draft.Rows table = own
                ? draft.table(TEXT.get("errata.table"), "number", "reading")
                : draft.table(TEXT.get("errata.table"), "number", "standard", "reading");
        for (Erratum erratum : errata) {
            int number = errata.indexOf(erratum) + 1;
            if (own) {
                table.add(number, erratum.reading());
            } else {
                table.add(number, designation(erratum.standard()), erratum.reading());
            }
        }
    }

    /** Those of the result, and those of the factors that the report quotes only for an estimate. */
    private List<Erratum> readings() {
        Map<String, Erratum> errata = new LinkedHashMap<>();
        subject.result().errata().forEach(erratum -> errata.put(erratum.code(), erratum));
        List<Factor> quoted = FactorsText.quoted(subject).stream()
                .flatMap(line -> line.factors().stream())
                .distinct()
                .toList();
        for (Standard owner : subject.catalog().standards()) {
            quoted.stream()
                    .filter(factor -> factor.library().equals(owner.library()))
                    .flatMap(factor -> factor.provenance().errata().stream())
                    .filter(code -> owner.messages().has("erratum." + code))
                    .forEach(code -> errata.putIfAbsent(
                            code, new Erratum(code, owner.id(), owner.messages().get("erratum." + code))));
        }
        return List.copyOf(errata.values());
    }

    private Message designation(String id) {
        return subject.catalog().standards().stream()
                .filter(standard -> standard.id().equals(id))
                .map(Standard::designation)
                .findFirst()
                .orElse(Message.of(id));
    }
}
