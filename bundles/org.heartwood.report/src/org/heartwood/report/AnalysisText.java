package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heartwood.analysis.Alternative;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.analysis.Simulation;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Tone;

/** How the footprint differs between variants, what it turns on, and how sure it is. */
record AnalysisText(Draft draft, Subject subject) {
    private static final int MOST_INPUTS = 10;
    private static final int MOST_SPREADS = 40;

    /** With fewer draws, the ends of an interval are rough. */
    private static final int ENOUGH_DRAWS = 1000;

    void variants(Progress progress) throws InputException {
        if (subject.study().variants().isEmpty()) {
            if (subject.get(Field.COMPARISON).isEmpty()) {
                draft.add(Tone.BODY, subject.worded("no-variants", TEXT.get("variants.none")));
            }
            return;
        }
        if (subject.hides(Secret.RECIPE)) {
            draft.withheld();
            return;
        }
        Comparison comparison = subject.analyses().comparison(progress.part(0, 0.2));
        var text = new ComparisonText(draft, comparison);
        if (!subject.hidesAny()) {
            draft.say("variants.lead", draft.numbering.nextTable());
            new VariantsText(draft, subject).definitions();
            basisOfAmounts();
            draft.note(MassGap.ofVariants(comparison));
        }
        text.verdicts(Optional.of(subject.analyses().simulation(progress.part(0.2, 1))));
        text.stages(subject);
        if (!subject.hidesAny()) {
            text.waterfalls();
        }
    }

    void sensitivity(Progress progress) throws InputException {
        Sensitivity effects = subject.analyses().sensitivity(progress.part(0, 0.2));
        if (subject.hidesAny()) {
            draft.add(Tone.BODY, steepest(effects).orElse(TEXT.get("sensitivity.none")));
            return;
        }
        var text = new SensitivityText(draft, effects);
        text.tornado(MOST_INPUTS);
        if (!effects.effects().isEmpty()) {
            basisOfAmounts();
            knockOns();
        }
        List<Alternative> alternatives = subject.analyses().alternatives(progress.part(0.2, 1));
        text.alternatives(alternatives, MethodChoice.of(alternatives, subject));
        if (subject.has(Outline.Content.VARIANTS) && !subject.study().variants().isEmpty()) {
            draft.note("alternatives.variants");
        }
    }

    /** Why an amount's effect can be more than a tenth of its item's emissions. */
    private void knockOns() {
        List<Message> sentences = new ArrayList<>();
        if (subject.listed().stream()
                .anyMatch(line -> line.activity().isHaulage() && line.line().type() != EntryType.TRANSPORT)) {
            sentences.add(TEXT.get("sensitivity.hauled"));
        }
        if (subject.figures().links().stream().anyMatch(link -> link.entry().has(Field.DERIVED))) {
            sentences.add(TEXT.get("sensitivity.derived"));
        }
        if (subject.listed().stream().anyMatch(line -> line.step(Field.DEDUCTED).isPresent())) {
            sentences.add(TEXT.get("sensitivity.deducted"));
        }
        draft.note(sentences);
    }

    /** For a table that gives amounts as they were recorded, in a report whose other figures are per declared unit. */
    private void basisOfAmounts() {
        if (subject.listed().stream().anyMatch(line -> line.perDeclaredUnit() != 1)) {
            new ShownOutline(subject)
                    .annexWith(Outline.Content.WORKINGS)
                    .ifPresent(annex -> draft.note("amounts.basis", annex, subject.each()));
        }
    }

    Optional<Message> steepest(Sensitivity sensitivity) {
        return sensitivity.effects().stream()
                .filter(Sensitivity.Effect::calculated)
                .findFirst()
                .map(effect -> TEXT.get(
                        "conclusions." + (effect.complete() ? "sensitive" : "unstable")
                                + (subject.hidesAny() ? ".unnamed" : ""),
                        TEXT.get(
                                switch (effect.input().kind()) {
                                    case AMOUNT, OUTPUT, DISTANCE ->
                                        "varied." + effect.input().kind().key();
                                    case FACTOR, VEHICLE, SUPPLY_FACTOR, RECYCLING_FACTOR, DATABASE -> "varied.factor";
                                    case PARAMETER, COEFFICIENT, CARBON_FRACTION -> "varied.value";
                                }),
                        SensitivityText.name(draft, effect.input()),
                        100 * Sensitivity.STEP,
                        subject.number(effect.reach()),
                        Digits.percent(effect.reach(), Math.abs(subject.result().footprint()))));
    }

    void uncertainty(Progress progress) throws InputException {
        Simulation draws = subject.analyses().simulation(progress);
        Simulation.Outcome own = ownOutcome(draws);
        if (draws.isUncertain()) {
            draft.say(
                    "uncertainty.interval",
                    draws.drawn(),
                    subject.each(),
                    subject.number(own.footprint().low()),
                    subject.number(own.footprint().high()));
            if (draws.drawn() < ENOUGH_DRAWS) {
                draft.note("uncertainty.rough");
            }
        } else {
            draft.say(
                    "uncertainty.qualitative",
                    largest(),
                    subject.listed().stream().anyMatch(new LimitsText(draft, subject)::isPublished)
                            ? TEXT.get("uncertainty.averages")
                            : "");
            new EstimatesText(draft, subject).proxyShare().ifPresent(share -> draft.add(Block.Tone.BODY, share));
        }
        if (subject.hidesAny()) {
            if (draws.isUncertain()) {
                UncertaintyText.unstated(draft, own);
            }
        } else if (draws.isUncertain()) {
            UncertaintyText.results(draft, draws);
            if (draws.settings().fromScores() && !draws.samplesDatabase()) {
                exactItems();
            }
            spreads();
            draft.note("uncertainty.method", draws.settings().seed());
        } else {
            UncertaintyText.findings(draft, draws.findings());
        }
        if (subject.isNet()) {
            draft.say("uncertainty.life");
        }
        if (subject.figures().omitted().isEmpty()) {
            draft.say("uncertainty.no-cut-off");
        } else if (!subject.figures().cutOff().isEmpty()) {
            draft.say(
                    "uncertainty.cut-off",
                    subject.number(subject.figures().cutOff().stream()
                            .mapToDouble(CutOffItem::estimate)
                            .sum()));
        }
    }

    /** Scores give no spread to a line that has none, or the best throughout. */
    private void exactItems() {
        List<Message> names = draft.distinct(subject.listed().stream()
                .filter(line -> line.gross() != 0
                        && line.dqr().orElse(1) <= 1
                        && !line.activity().isHaulage())
                .map(subject::name));
        Message borrowed = TEXT.get("uncertainty.borrowed");
        draft.note(
                names.isEmpty()
                        ? List.of(borrowed)
                        : List.of(borrowed, TEXT.get("uncertainty.exact", Draft.some(names, MOST_INPUTS))));
    }

    Simulation.Outcome ownOutcome(Simulation draws) {
        return draws.variants().stream()
                .filter(outcome -> outcome.name().equals(subject.variant()))
                .findFirst()
                .orElse(draws.variants().get(0));
    }

    /** The distributions that the interval assumes, as they were stated. */
    private void spreads() {
        List<Field> fields = Section.UNCERTAINTY.fields();
        List<Entry> stated = subject.result()
                .inventory()
                .entries()
                .filter(entry -> fields.stream().anyMatch(entry::has))
                .toList();
        if (stated.isEmpty()) {
            return;
        }
        var scopes = new ParameterScopes(subject.study());
        Draft.Rows table = draft.table(TEXT.get("spreads.table"), "item", "spread");
        stated.stream()
                .limit(MOST_SPREADS)
                .forEach(entry -> table.add(Arithmetic.name(entry, scopes), StatedSpread.of(entry)));
        if (stated.size() > MOST_SPREADS) {
            draft.note("more", stated.size() - MOST_SPREADS);
        }
    }

    Message largest() {
        return Draft.all(subject.names().parts(subject.listed()).stream()
                .filter(part -> part.value() > 0)
                .limit(3)
                .map(part -> TEXT.get("with-share", part.name(), subject.share(part.value())))
                .toList());
    }
}
