package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.report.chart.BarChart;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;

/** The result on one page, after the cover. Its tables and charts have no numbers, which the standard's own take. */
record Summary(Draft draft, Subject subject) {
    /** In both charts together, which is what the page has room for beside the note on its language. */
    private static final int MOST_BARS = 10;

    /** The Chinese characters that fit into one line of all the headline's tiles. */
    private static final int CHARACTERS_ACROSS = 44;

    void write() {
        draft.add(new Block.Title(draft.text("digest.title"), "", false));
        draft.say(
                subject.boundary().contains(Stage.END_OF_LIFE) ? "digest.lead" : "digest.partial",
                subject.product(),
                subject.footprintWithUnit(),
                subject.each(),
                subject.stages().span());
        headline();
        List<Message> caveats = new ArrayList<>();
        var convention = new BiogenicConvention(subject);
        if (convention.matters()) {
            caveats.add(convention.method());
        }
        new Departures(subject).inBrief().ifPresent(caveats::add);
        draft.note(caveats);
        draft.fact("product", subject.product());
        if (!subject.get(Field.PRODUCER).isEmpty()) {
            draft.fact(subject.label(Field.PRODUCER), subject.get(Field.PRODUCER));
        }
        scope();
        var results = new ResultsText(draft, subject);
        BarChart stages = results.byStage();
        chart("digest.stages", stages);
        chart("digest.sources", results.hotSpots(MOST_BARS - stages.rows().size() - caveats.size()));
        draft.note(
                subject.figures().credits() > 0
                        ? List.of(TEXT.get("unevidenced.credits"), TEXT.get("digest.note"))
                        : List.of(TEXT.get("digest.note")));
        if (isInAnotherLanguage()) {
            draft.note("digest.language");
        }
        draft.add(new Block.PageBreak());
    }

    /** Whether most of the study's names and texts are Chinese in an English report, or the reverse. */
    boolean isInAnotherLanguage() {
        List<String> texts = Stream.concat(
                        Stream.of(
                                subject.figures().productName(), subject.get(Field.PRODUCER), subject.get(Field.GOAL)),
                        subject.listed().stream().map(line -> line.line().name()))
                .filter(text -> text.codePoints().anyMatch(Character::isLetter))
                .toList();
        long foreign = texts.stream()
                .filter(text ->
                        text.codePoints().anyMatch(Character::isIdeographic) != Message.isChinese(draft.locale()))
                .count();
        return 2 * foreign > texts.size();
    }

    /** The footprint, and beside it what it is net of or what stands apart from it. */
    private void headline() {
        Footprint figures = subject.figures();
        List<Message> names = new ArrayList<>(List.of(TEXT.get(subject.isNet() ? "digest.net" : "digest.footprint")));
        List<String> values =
                new ArrayList<>(List.of(subject.number(subject.result().footprint())));
        if (!subject.result().complete()) {
            names.set(0, TEXT.get("incomplete", names.get(0)));
        }
        if (subject.isNet()) {
            Collections.addAll(names, TEXT.get("digest.gross"), TEXT.get("digest.benefit"));
            Collections.addAll(values, subject.number(figures.gross()), subject.number(figures.storageBenefit()));
        }
        if (figures.carbonStock() != 0) {
            names.add(TEXT.get(subject.boundary().contains(Stage.END_OF_LIFE) ? "digest.content" : "digest.stock"));
            values.add(subject.number(figures.carbonStock()));
        }
        if (!subject.isNet() && figures.storageBenefit() != 0) {
            Collections.addAll(names, TEXT.get("digest.benefit-apart"), TEXT.get("digest.net-apart"));
            Collections.addAll(
                    values,
                    subject.number(figures.storageBenefit()),
                    subject.number(figures.gross() - figures.storageBenefit()));
        }
        List<Message> units = Collections.nCopies(names.size(), TEXT.get("label.unit", subject.each()));
        draft.add(new Block.Table(
                "",
                names.stream()
                        .map(name -> new Block.Column(tile(draft.show(name), names.size()), false))
                        .toList(),
                List.of(
                        values.stream()
                                .map(value -> new Paragraph(value, Tone.STRONG))
                                .toList(),
                        units.stream()
                                .map(unit -> new Paragraph(Typography.marked(draft.show(unit)), Tone.NOTE))
                                .toList()),
                Block.Use.HEADLINE));
    }

    /** Chinese breaks anywhere, so a name too long for its tile is broken before its bracket. */
    private static String tile(String name, int tiles) {
        return name.length() * tiles > CHARACTERS_ACROSS ? name.replace("（", "\n（") : name;
    }

    /** What the figure is of, which the public summary gives too. */
    void scope() {
        draft.fact("standard", subject.standardName());
        new ScopeText(draft, subject).unitInBrief();
        draft.fact("boundary", ScopeText.kind(subject));
        draft.fact("period", draft.orGap(subject.period().map(draft::show).orElse("")));
    }

    private void chart(String title, BarChart chart) {
        if (!chart.rows().isEmpty()) {
            draft.add(Tone.STRONG, TEXT.get(title, subject.each()));
            draft.add(new Block.Figure("", chart));
        }
    }
}
