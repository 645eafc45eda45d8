package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heartwood.analysis.Alternative;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Sample;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.study.ReviewRecord.Verdict;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.review.Checklist;

/** What follows from the study, for the client. It claims no more than the checks have shown, and names the largest doubts. */
record ConclusionsText(Draft draft, Subject subject) {
    /** The checks that bear on consistency, each of which has its words under "checked." and "unchecked.". */
    static final List<Check.Topic> CONSISTENCY =
            List.of(Check.Topic.MASS_BALANCE, Check.Topic.ENERGY, Check.Topic.DOUBLE_COUNT);

    void write(Progress progress) throws InputException {
        Result result = subject.result();
        largest();
        if (subject.figures().credits() > 0) {
            draft.say(
                    "conclusions.credits",
                    subject.number(subject.figures().credits()),
                    subject.number(subject.figures().beforeCredits()));
        }
        if (subject.figures().carbonStock() != 0) {
            draft.say(
                    subject.isNet() ? "conclusions.netted" : "conclusions.stock",
                    subject.number(subject.figures().carbonStock()),
                    subject.number(subject.figures().storageBenefit()));
        }
        if (!result.sources().isEmpty()) {
            draft.fact("completeness", QualityText.completeness(subject.stages().coverage()));
        }
        fact("consistency", consistency());
        List<Message> data = new ArrayList<>(new LimitsText(draft, subject).dataLimits());
        new EstimatesText(draft, subject).proxyShare().ifPresent(data::add);
        fact("data", data);
        fact("sensitivity", sensitivity(progress.part(0, 0.5)));
        fact("uncertainty", uncertainty(progress.part(0.5, 0.9)));
        fact("variants", variants(progress.part(0.9, 1)));
        var convention = new BiogenicConvention(subject);
        if (convention.matters()) {
            draft.fact("biogenic", convention.withScenario());
        }
        List<Message> departures = new Departures(subject).inFull(progress.part(1, 1));
        fact("departures", departures);
        if (result.conforms()) {
            fact("conformity", conformity(!departures.isEmpty()));
        } else {
            draft.fact("conformity", new Paragraph(draft.show(unmet()), Tone.GAP));
        }
    }

    private void fact(String key, List<Message> sentences) {
        if (!sentences.isEmpty()) {
            draft.fact(key, Draft.sentences(sentences));
        }
    }

    private void largest() {
        subject.stages().rows().stream()
                .filter(row -> subject.stages().emissions(row).orElse(0) > 0)
                .max(Comparator.comparingDouble(
                        row -> subject.stages().emissions(row).orElse(0)))
                .ifPresent(row -> draft.say(
                        "conclusions.is",
                        subject.footprintWithUnit(),
                        subject.each(),
                        subject.stages().name(row),
                        subject.share(subject.stages().emissions(row).orElse(0)),
                        new AnalysisText(draft, subject).largest(),
                        TEXT.get(subject.figures().credits() > 0 ? "emissions.before-credits" : "emissions.gross")));
        Map<String, Double> kinds = subject.listed().stream()
                .filter(line -> line.beforeCredits() > 0)
                .collect(Collectors.groupingBy(
                        Lines::kind, LinkedHashMap::new, Collectors.summingDouble(LineResult::beforeCredits)));
        if (kinds.size() > 1 && !subject.hides(Secret.RECIPE)) {
            draft.say(
                    "conclusions.kinds",
                    kinds.entrySet().stream()
                            .sorted(Comparator.comparingDouble(kind -> -kind.getValue()))
                            .map(kind -> TEXT.get("with-share", kind(kind.getKey()), subject.share(kind.getValue())))
                            .toList());
        }
    }

    /** The kind "Materials" has the name of a stage, and another share. */
    private static Message kind(String key) {
        return TEXT.get(key.equals("kind.materials") ? "conclusions.materials" : key);
    }

    private List<Message> consistency() {
        List<Message> bases =
                draft.distinct(subject.figures().allocated().stream().map(shared -> Lines.basis(shared.process())));
        List<Message> sentences = new ArrayList<>(List.of(TEXT.get("conclusions.same-methods")));
        if (bases.size() > 1) {
            sentences.add(TEXT.get("conclusions.bases", bases));
        }
        List<Check> checks = subject.result().checks().stream()
                .filter(check -> CONSISTENCY.contains(check.topic()) && check.outcome() != Check.Outcome.NOT_APPLICABLE)
                .toList();
        // More out than in is within the check's tolerance at best, and never in order.
        boolean excess = MassGap.of(subject.result()).filter(MassGap::isExcess).isPresent();
        List<Check> inOrder = checks.stream()
                .filter(check -> !excess || check.topic() != Check.Topic.MASS_BALANCE)
                .toList();
        List<Message> passed = inOrder.stream()
                .filter(check -> check.outcome() == Check.Outcome.PASSED)
                .map(check -> TEXT.get("checked." + Keys.of(check.topic())))
                .toList();
        if (!passed.isEmpty()) {
            sentences.add(TEXT.get("conclusions.checks-passed", Draft.all(passed)));
        }
        sentences.addAll(massGap(checks));
        if (subject.result().findings().stream().anyMatch(finding -> finding.severity() == Severity.WARNING)) {
            sentences.add(new ShownOutline(subject)
                    .annexWith(Outline.Content.CHECKLIST)
                    .map(annex -> TEXT.get("conclusions.warnings.in", annex))
                    .orElse(TEXT.get("conclusions.warnings")));
        }
        return sentences;
    }

    private List<Message> massGap(List<Check> checks) {
        Optional<Check> check = checks.stream()
                .filter(each -> each.topic() == Check.Topic.MASS_BALANCE)
                .findFirst();
        Optional<MassGap> gap = MassGap.of(subject.result());
        if (subject.hidesAny() || check.isEmpty() || gap.isEmpty()) {
            return List.of();
        }
        List<Message> sentences = new ArrayList<>(List.of(gap.get().sentence()));
        if (check.get().outcome() == Check.Outcome.PASSED) {
            sentences.add(TEXT.get("conclusions.tolerated"));
        }
        MassGap.sharedWaste(subject.result()).ifPresent(sentences::add);
        return sentences;
    }

    private List<Message> sensitivity(Progress progress) throws InputException {
        List<Message> sentences = new ArrayList<>();
        new AnalysisText(draft, subject)
                .steepest(subject.analyses().sensitivity(progress.step(0, 2)))
                .ifPresent(sentences::add);
        if (subject.has(Outline.Content.SENSITIVITY)) {
            List<Alternative> alternatives = subject.analyses().alternatives(progress.step(1, 2));
            List<Alternative> lives = alternatives.stream()
                    .filter(each -> each.topic() == Alternative.Topic.LIFE)
                    .toList();
            if (subject.isNet() && !lives.isEmpty()) {
                DoubleSummaryStatistics nets = DoubleStream.concat(
                                DoubleStream.of(subject.result().footprint()),
                                lives.stream().mapToDouble(Alternative::footprint))
                        .summaryStatistics();
                sentences.add(
                        TEXT.get("conclusions.life", subject.number(nets.getMax()), subject.number(nets.getMin())));
            }
            List<MethodChoice> choices = MethodChoice.of(alternatives, subject);
            choices.stream()
                    .max(Comparator.comparingDouble(each -> Math.abs(each.change())))
                    .ifPresent(most -> sentences.add(TEXT.get(
                            choices.size() == 1 ? "conclusions.method.one" : "conclusions.method",
                            subject.hidesAny() ? most.topic() : most.choice(),
                            change(most.change()))));
        }
        return sentences;
    }

    private List<Message> uncertainty(Progress progress) throws InputException {
        if (!subject.has(Outline.Content.UNCERTAINTY)
                || !subject.analyses().simulation(progress).isUncertain()) {
            return List.of();
        }
        Sample draws = new AnalysisText(draft, subject)
                .ownOutcome(subject.analyses().simulation(progress))
                .footprint();
        return List.of(TEXT.get("conclusions.interval", subject.number(draws.low()), subject.number(draws.high())));
    }

    /** Those with the same unit, each against the base case. */
    private List<Message> variants(Progress progress) throws InputException {
        if (!subject.has(Outline.Content.VARIANTS)
                || subject.study().variants().isEmpty()
                || subject.hides(Secret.RECIPE)) {
            return List.of();
        }
        Comparison comparison = subject.analyses().comparison(progress);
        List<Comparison.Case> cases = comparison.cases();
        Result base = cases.get(0).result();
        List<Message> changes = cases.stream()
                .skip(1)
                .filter(each -> base.complete()
                        && each.result().complete()
                        && each.result().figures().per().sameAs(base.figures().per()))
                .map(each -> TEXT.get(
                        "conclusions.variant", each.name(), change(each.result().footprint() - base.footprint(), base)))
                .toList();
        if (changes.isEmpty()) {
            return changes;
        }
        List<Message> sentences = new ArrayList<>(List.of(TEXT.get("conclusions.variants", Draft.semicolons(changes))));
        if (!subject.hidesAny()) {
            sentences.addAll(MassGap.ofVariants(comparison));
        }
        return sentences;
    }

    private Message change(double change) {
        return change(change, subject.result());
    }

    private Message change(double change, Result from) {
        return TEXT.get(
                "with-share",
                draft.signed(change, from.figures().beforeCredits()) + " kgCO2e",
                SensitivityText.signedPercent(change, from.footprint()));
    }

    /** The clauses in their order, in which 10 follows 9. */
    private Message unmet() {
        List<Message> clauses = draft.distinct(subject.result().findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR
                        && !finding.clause().isEmpty())
                .flatMap(finding -> Stream.of(finding.clause().split(", ")))
                .sorted(Comparator.comparing(clause -> clause.replaceAll("\\b(\\d)\\b", "0$1")))
                .map(Message::of));
        return clauses.isEmpty() ? TEXT.get("conclusions.unmet") : TEXT.get("conclusions.unmet.clauses", clauses);
    }

    /** What is still left to a reviewer stands in the checklist and the sign-off. */
    private List<Message> conformity(boolean departs) {
        List<Message> sentences =
                new ArrayList<>(List.of(TEXT.get(departs ? "conclusions.met.departing" : "conclusions.met")));
        var checklist = Checklist.of(subject.result());
        long failed = subject.result().checks().stream()
                .filter(check -> check.outcome() == Check.Outcome.FAILED
                        || checklist
                                .decision(check)
                                .filter(decision -> decision.verdict() == Verdict.NOT_MET)
                                .isPresent())
                .count();
        int decided = checklist.judged().size() - checklist.undecided().size();
        if (decided > 0) {
            sentences.add(TEXT.get("conclusions.decided", decided));
        }
        if (failed > 0) {
            sentences.add(TEXT.get("conclusions.shoulds", failed));
        }
        return sentences;
    }
}
