package org.heartwood.report.lca;

import static org.heartwood.report.lca.Prose.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.analysis.ImpactComparison;
import org.heartwood.analysis.SingleScore;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.report.Draft;
import org.heartwood.report.Sections;
import org.heartwood.report.SharedParts;
import org.heartwood.report.Subject;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.document.Document;

/** The general LCA report, in the four phases of ISO 14040. */
public final class LcaReport {
    /** Without these the report is a draft. The period is asked for too. */
    private static final List<Field> REQUIRED = List.of(Field.GOAL, Field.PRODUCER, Field.REPORT_DATE);

    private static final int MOST_SUMMARISED = 3;

    private final Subject subject;
    private final Draft draft;
    private final Prose prose;
    private final Assessed assessed;
    private final SimulationText simulation;

    private LcaReport(Assessed assessed, Locale locale, Progress progress) throws InputException {
        this.assessed = assessed;
        subject = assessed.subject();
        draft = Draft.report(subject, locale, progress);
        prose = new Prose(draft, subject);
        simulation = new SimulationText(prose, assessed, progress.part(0.3, 0.7));
    }

    /** @param focus the one indicator to interpret; with none, all are */
    public static Document of(
            Subject subject, Optional<Indicator> focus, Locale locale, Progress progress, Sections sections)
            throws InputException {
        var report = new LcaReport(Assessed.of(subject, focus, progress.part(0, 0.3)), locale, progress);
        report.cover();
        report.summary();
        report.prose.shared().contents();
        report.prose.chapter("goal");
        new GoalText(report.prose, report.assessed).write(progress.part(0.7, 0.72));
        report.prose.chapter("inventory");
        new InventoryAnalysis(report.prose, report.assessed).write();
        report.impacts();
        report.interpretation(progress.part(0.72, 1));
        report.annexes();
        sections.write(report.draft, "lca");
        return report.prose
                .shared()
                .document(TEXT.get("title"), whyADraft(subject).isPresent());
    }

    /** As part of a sentence. The demands of the study's carbon standard do not bear on this report. */
    public static Optional<Message> whyADraft(Subject subject) {
        if (!subject.result().complete()) {
            return Optional.of(TEXT.get("draft.incomplete"));
        }
        List<Message> blank = Stream.concat(
                        REQUIRED.stream()
                                .filter(field -> subject.get(field).isBlank())
                                .map(Field::label),
                        subject.period().isEmpty() ? Stream.of(TEXT.get("fact.period")) : Stream.empty())
                .toList();
        if (!blank.isEmpty()) {
            return Optional.of(TEXT.get("draft.blank", Draft.all(blank)));
        }
        return SharedParts.isDatedTooEarly(subject) ? Optional.of(TEXT.get("draft.early")) : Optional.empty();
    }

    private void cover() {
        prose.shared().logo();
        draft.add(new Block.Title(
                draft.show(TEXT.get("title")), draft.show(assessed.method().name()), true));
        List<List<Paragraph>> rows = new ArrayList<>(List.of(List.of(
                new Paragraph(draft.show(TEXT.get("fact.product")), Tone.NOTE),
                new Paragraph(draft.show(subject.product()), Tone.STRONG))));
        for (Field field : List.of(Field.MODEL, Field.PRODUCER, Field.AUTHOR, Field.REPORT_NUMBER, Field.REPORT_DATE)) {
            String typed = subject.get(field);
            if (!typed.isBlank() || REQUIRED.contains(field)) {
                rows.add(List.of(
                        new Paragraph(draft.show(field.heading()), Tone.NOTE),
                        typed.isBlank() ? draft.gap() : new Paragraph(draft.show(Message.of(typed)), Tone.BODY)));
            }
        }
        draft.add(new Block.Table("", Collections.nCopies(2, new Block.Column("", false)), rows, Block.Use.COVER));
        whyADraft(subject).ifPresent(why -> draft.add(Tone.GAP, TEXT.get("cover.draft", why)));
        prose.note("cover.own");
        draft.add(new Block.PageBreak());
    }

    /** Its table and chart have no numbers. */
    private void summary() {
        draft.add(new Block.Title(draft.show(TEXT.get("summary.title")), "", false));
        prose.say("summary.lead", subject.product(), subject.each());
        prose.fact("method", assessed.method().name());
        prose.shared().unitInBrief();
        prose.fact("stages", new GoalText(prose, assessed).stages());
        prose.fact(
                "footprint",
                TEXT.get(
                        "summary.footprint",
                        subject.footprint(),
                        subject.standard().designation()));
        draft.add(Tone.STRONG, TEXT.get("results.table", subject.each()));
        var impacts = new ImpactsText(prose, assessed);
        impacts.table(draft.unnumbered(impacts.columns()));
        new GapsText(prose, assessed).warning().ifPresent(prose::bullet);
        var spots = new HotSpotsText(prose, assessed);
        spots.negatives().stream().limit(MOST_SUMMARISED).forEach(prose::bullet);
        assessed.assessment().findings().stream()
                .filter(finding -> finding.cause() == Finding.Cause.DOUBTFUL_SCORE)
                .limit(MOST_SUMMARISED)
                .map(Finding::gist)
                .forEach(prose::bullet);
        spots.leaders().stream().limit(MOST_SUMMARISED).forEach(prose::bullet);
        if (spots.hasProcesses() && !spots.leaders().isEmpty()) {
            prose.note("spots.own-lines");
        }
        if (assessed.comparison().isPresent()) {
            ImpactComparison comparison = assessed.comparison().get();

            comparison.others().stream().limit(MOST_SUMMARISED).forEach(other -> verdict(comparison, other));
            TradeOffText.lacksFunction(subject).ifPresent(text -> draft.add(Tone.NOTE, text));
            if (comparison.others().size() > MOST_SUMMARISED) {
                prose.note("summary.variants", comparison.others().size() - MOST_SUMMARISED);
            }
        }
        prose.shared().noteOnLanguage();
        draft.add(new Block.PageBreak());
    }

    private void impacts() {
        var impacts = new ImpactsText(prose, assessed);
        prose.chapter("impacts");
        prose.section("results");
        impacts.results();
        prose.section("gaps");
        new GapsText(prose, assessed).write();
        SingleScore.of(assessed.assessment())
                .filter(single -> single.parts().stream()
                        .anyMatch(part ->
                                part.normalised().isPresent() || part.weighted().isPresent()))
                .ifPresent(single -> {
                    prose.section(single.value().isPresent() ? "weighting" : "normalisation");
                    impacts.weighting(single);
                });
    }

    private void interpretation(Progress progress) throws InputException {
        prose.chapter("interpretation");
        assessed.focus().ifPresent(one -> prose.say("focus", one.name()));
        prose.section("spots");
        new HotSpotsText(prose, assessed).write();
        if (assessed.comparison().isPresent()) {
            prose.section("variants");
            draft.paragraphs(subject.get(Field.COMPARISON));
            prose.say("compare.lead", prose.shared().nextTable());
            prose.shared().variantDefinitions();
            new TradeOffText(prose, assessed, assessed.comparison().get()).write();
        }
        if (!assessed.interpreted().isEmpty()) {
            prose.section("sensitivity");
            new SensitivityText(prose, assessed).write(progress);
            prose.section("uncertainty");
            simulation.write();
        }
        prose.section("limits");
        draft.paragraphs(subject.get(Field.ASSUMPTIONS));
        limits(assessed).forEach(prose::bullet);
        List<Message> without = new GoalText(prose, assessed).otherStages();
        if (!without.isEmpty()) {
            prose.bullet(TEXT.get("limits.partial", without));
        }
        prose.bullet(TEXT.get(assessed.comparison().isPresent() ? "limits.review.comparison" : "limits.review"));
        prose.section("conclusions");
        conclusions();
    }

    /** Those that the annex to a standard's report has too. */
    static List<Message> limits(Assessed assessed) {
        List<Message> limits = new ArrayList<>(List.of(TEXT.get("limits.relative")));
        if (assessed.hasGaps()) {
            limits.add(TEXT.get(assessed.hasStars() ? "limits.gaps" : "gaps.slight"));
        }
        if (assessed.has(Item.Data.DATABASE)) {
            limits.add(TEXT.get("limits.database"));
        }
        List<Message> proxies = assessed.items().stream()
                .map(Item::footprint)
                .filter(line -> line.line().has(Field.PROXY)
                        && line.activity().isOwn(line.line().type()))
                .map(line -> line.line().name())
                .distinct()
                .map(Message::of)
                .toList();
        if (!proxies.isEmpty()) {
            limits.add(TEXT.get("limits.proxies", Draft.some(proxies, Prose.MOST_NAMES)));
        }
        assessed.items().stream()
                .flatMap(item -> item.footprint().tabledFactor().stream())
                .distinct()
                .filter(factor -> !factor.provenance().caution().en().isBlank())
                .limit(Prose.MOST_NAMES)
                .forEach(factor -> limits.add(TEXT.get(
                        "limits.caution", factor.name(), factor.provenance().caution())));
        assessed.assessment().findings().stream()
                .limit(Prose.MOST_NAMES)
                .map(Finding::gist)
                .forEach(limits::add);
        return limits;
    }

    private void verdict(ImpactComparison comparison, ImpactComparison.Case other) {
        List<Message> sentences = new ArrayList<>(new TradeOffText(prose, assessed, comparison).verdicts(other));
        simulation.doubt(other).ifPresent(doubt -> sentences.add(1, doubt));
        prose.bullet(Draft.sentences(sentences));
    }

    private void conclusions() {
        var spots = new HotSpotsText(prose, assessed);
        spots.negatives().forEach(prose::bullet);
        spots.leaders().forEach(prose::bullet);
        assessed.comparison().ifPresent(comparison -> comparison.others().forEach(other -> verdict(comparison, other)));
        prose.bullet(new GapsText(prose, assessed).verdict());
        Stream.of(Field.CONCLUSIONS, Field.RECOMMENDATIONS, Field.ADDITIONAL)
                .map(subject::get)
                .forEach(draft::paragraphs);
    }

    private void annexes() {
        draft.add(new Block.PageBreak());
        new CharacterisationText(prose, assessed).write();
    }
}
