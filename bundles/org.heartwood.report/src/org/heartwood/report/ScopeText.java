package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.heartwood.core.InputException;
import org.heartwood.core.display.SystemBoundary;
import org.heartwood.core.host.Release;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Unit;
import org.heartwood.report.document.Block.Tone;

/** The method, the unit, the boundary and the period. */
record ScopeText(Draft draft, Subject subject) {
    private static final int MOST_NAMES = 12;

    void method() {
        draft.fact("standard", subject.standardName());
        draft.fact("software", "Heartwood " + Release.version());
        if (subject.hidesAny()) {
            draft.fact(
                    "edition",
                    TEXT.get(
                            "edition.client",
                            subject.secrets().stream()
                                    .map(secret -> TEXT.get("secret." + Keys.of(secret)))
                                    .toList()));
        }
    }

    /** Where a standard knows both kinds of unit, a study that states a functional unit has no declared one (ISO 14067, 6.3.3). */
    private boolean isFunctional() {
        return subject.standard().functionalComparison().isPresent()
                && !subject.get(Field.FUNCTIONAL_UNIT).isEmpty();
    }

    /** The section on the unit is headed by the kind that the study has. */
    Outline.Heading titled(Outline.Heading heading) {
        boolean ofUnit = heading.title()
                .in(Locale.ENGLISH)
                .equals(subject.outline().unit().in(Locale.ENGLISH));
        return ofUnit && isFunctional() ? new Outline.Heading(heading.level(), Field.FUNCTIONAL_UNIT.label()) : heading;
    }

    /** The unit in a summary. That may be published, so it tells no secret. */
    void unitInBrief() {
        if (isFunctional()) {
            draft.fact(Field.FUNCTIONAL_UNIT.label(), subject.get(Field.FUNCTIONAL_UNIT));
            draft.fact("per", subject.per());
        } else {
            draft.fact(subject.outline().unit(), described(subject.per(), EnumSet.allOf(Secret.class)));
        }
    }

    /** With the properties that the standard makes part of the unit. */
    private Message described(Message unit, Set<Secret> secrets) {
        List<Message> properties = new ArrayList<>();
        for (Field field : subject.outline().unitFields()) {
            OptionalDouble number = subject.figures().property(field);
            if (number.isPresent()) {
                properties.add(Lines.value(field, number.getAsDouble()));
            } else if (!subject.get(field).isEmpty() && !Secret.isToldBy(new Outline.Fact(field, false), secrets)) {
                properties.add(TEXT.get("labelled", field.label(), subject.get(field)));
            }
        }
        return properties.isEmpty() ? unit : TEXT.get("bracket", unit, Draft.semicolons(properties));
    }

    void unit() {
        Message unit = described(TEXT.get("unit.of", subject.per(), subject.product()), subject.secrets());
        if (!isFunctional()) {
            draft.say("unit.is", unit, subject.outline().unit());
        }
        if (!subject.get(Field.FUNCTIONAL_UNIT).isEmpty()) {
            draft.say("labelled", Field.FUNCTIONAL_UNIT.label(), subject.get(Field.FUNCTIONAL_UNIT));
        }
        if (isFunctional()) {
            draft.say("unit.results", unit);
        }
        Entry product = subject.figures().product();
        if (product != null
                && Unit.parse(product.get(Field.UNIT))
                        .filter(own -> !own.is(subject.figures().per().unit().dimension()))
                        .isPresent()) {
            draft.say(
                    "unit.reference",
                    Units.quantity(Digits.quantity(subject.figures().referenceFlow()), product.get(Field.UNIT)));
        }
    }

    void period() {
        subject.period()
                .ifPresentOrElse(period -> draft.say("period.is", period), () -> draft.gap(TEXT.get("fact.period")));
        if (isDatedTooEarly(subject)) {
            draft.add(Tone.GAP, TEXT.get("period.after-report", subject.get(Field.REPORT_DATE)));
        }
    }

    /** Whether the report is dated before the end of its period. */
    static boolean isDatedTooEarly(Subject subject) {
        Entry study = subject.result().inventory().study();
        // The report's date is read as the end of a period is, in any usual spelling.
        return Period.of(study)
                .filter(period -> Period.of(study.with(Field.PERIOD_START, "1900")
                                .with(Field.PERIOD_END, study.get(Field.REPORT_DATE)))
                        .filter(untilIssue -> untilIssue.end().isBefore(period.end()))
                        .isPresent())
                .isPresent();
    }

    static Message kind(Subject subject) {
        String key = "boundary." + SystemBoundary.reach(subject.boundary());
        Message kind = subject.worded(key, TEXT.get(key));
        List<Message> later = Scope.inOrder(new SystemBoundary(subject.result()).inFactorsAlone()).stream()
                .map(subject.standard()::stageName)
                .toList();
        return later.isEmpty() ? kind : TEXT.get("boundary.in-factors", kind, later);
    }

    void boundary() throws InputException {
        draft.say("boundary.is", kind(subject), subject.stages().span(), draft.numbering.nextFigure());
        var stages = new StagesText(draft, subject);
        stages.tickBoxes();
        new BoundaryFigure(draft, subject).write();
        stages.descriptions();
        new EndOfLifeText(draft, subject).write();
        String noDelivery = Source.DISTRIBUTION.absence(subject.get(Field.ABSENT));
        if (!noDelivery.isEmpty()
                && subject.figures().lines().stream()
                        .noneMatch(line -> line.counted() && line.stage() == Stage.DISTRIBUTION)) {
            draft.say("stage.absent", subject.standard().stageName(Stage.DISTRIBUTION), noDelivery);
        }
    }

    void cutOff() {
        CutOffRule rule = subject.standard().cutOff();
        draft.say(rule.limited() ? "cut-off.rule" : "cut-off.own-rule", rule.clause());
        draft.unlisted(subject, Field.CUT_OFF_RULE);
        subject.result().checks().stream()
                .filter(check -> check.topic() == Check.Topic.CUT_OFF && rule.limited())
                .forEach(check -> draft.say("bullet", check.requirement()));
        List<Entry> omitted = subject.figures().omitted();
        double estimate = subject.figures().cutOff().stream()
                .mapToDouble(CutOffItem::estimate)
                .sum();
        if (omitted.isEmpty()) {
            draft.say("cut-off.none");
        } else {
            CutOffRule.Base base = rule.base();
            List<LineResult> lines = subject.figures().lines();
            double size = subject.figures().cutOff().stream()
                    .mapToDouble(item -> Math.abs(item.estimate()))
                    .sum();
            draft.say(
                    subject.hides(Secret.RECIPE) ? "cut-off.unnamed" : "cut-off.used",
                    Draft.some(draft.distinct(omitted.stream().map(entry -> Message.of(entry.name()))), MOST_NAMES),
                    subject.number(estimate),
                    size == 0 ? "-" : Numbers.aligned(100 * size / (base.of(lines) + size), 10) + "%",
                    base.label(lines),
                    new ShownOutline(subject)
                            .annexWith(Outline.Content.CUT_OFF_REGISTER)
                            .map(annex -> TEXT.get("cut-off.reasons", annex))
                            .orElse(Message.of("")));
            if (rule.groups().size() > 1 && size > 0) {
                draft.say("cut-off.by-stage", sharesByStage());
            }
        }
    }

    /** For a rule that holds the sum against each stage. */
    private List<Message> sharesByStage() {
        List<Message> shares = new ArrayList<>();
        for (Set<Stage> group : subject.standard().cutOff().groups()) {
            double share = subject.figures().cutOff().stream()
                    .filter(item -> item.stages().equals(group))
                    .mapToDouble(CutOffItem::share)
                    .sum();
            if (share > 0) {
                List<Message> names = subject.stages().rows(group).stream()
                        .map(subject.stages()::name)
                        .toList();
                shares.add(TEXT.get("with-share", names, Numbers.aligned(100 * share, 100) + "%"));
            }
        }
        return shares;
    }
}
