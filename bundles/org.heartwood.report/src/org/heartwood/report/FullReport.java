package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.report.chart.Photograph;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.document.Document;
import org.heartwood.report.document.Picture;

/** Turns a standard's outline into its report. */
public final class FullReport {
    /** Roughly how much longer than other items the analyses take, for the progress. */
    private static final Map<Outline.Item, Integer> EFFORT = Map.of(
            Outline.Content.REDUCTION,
            60,
            Outline.Content.VARIANTS,
            80,
            Outline.Content.SENSITIVITY,
            40,
            Outline.Content.UNCERTAINTY,
            80);

    /** The content that asks the author for something, and so may show a gap. */
    private static final Set<Outline.Item> ASKING = Set.of(
            Outline.Content.PERIOD,
            Outline.Content.DATA_SOURCES,
            Outline.Content.DATA_QUALITY,
            Outline.Content.STORAGE,
            Outline.Content.COMPLETENESS,
            Outline.Content.CUT_OFF_REGISTER,
            Outline.Content.FACTORS,
            Outline.Content.SCORES,
            Outline.Content.SIGN_OFF);

    private final Subject subject;
    private final Draft draft;
    private final AnalysisText analysis;
    private boolean numbersExplained;

    private FullReport(Subject subject, Locale locale, Progress progress) {
        this.subject = subject;
        draft = Draft.report(subject, locale, progress);
        analysis = new AnalysisText(draft, subject);
    }

    /** Writes further annexes, after the standard's own. */
    @FunctionalInterface
    public interface Supplement {
        void write(Draft draft) throws InputException;
    }

    public static Document of(Subject subject, Locale locale, Progress progress, Supplement supplement)
            throws InputException {
        var report = new FullReport(subject, locale, progress);
        Outline outline = subject.outline();
        List<Outline.Item> items = new ShownOutline(subject).items();
        report.front();
        boolean inAnnexes = false;
        double whole = items.stream().mapToInt(FullReport::effort).sum();
        int done = 0;
        for (Outline.Item item : items) {
            if (!inAnnexes && item instanceof Outline.Heading heading && heading.level() == Outline.Level.ANNEX) {
                inAnnexes = true;
                report.draft.add(new Block.PageBreak());
            }
            Progress part = progress.part(done / whole, (done + effort(item)) / whole);
            report.write(item, part);
            part.reached(1);
            done += effort(item);
        }
        supplement.write(report.draft);
        return document(subject, outline.title(), report.draft, locale);
    }

    /** Names each gap by its row and column. It writes only what the author is asked for, which takes no analysis. */
    static List<String> gaps(Subject subject, Locale locale) throws InputException {
        var report = new FullReport(subject, locale, Progress.NONE);
        new Cover(report.draft, subject).fields();
        for (Outline.Item item : subject.outline().items()) {
            if (item instanceof Outline.Content
                    ? ASKING.contains(item)
                    : !item.fields().isEmpty()) {
                report.write(item, Progress.NONE);
            }
        }
        List<String> gaps = new ArrayList<>();
        for (Block block : report.draft.blocks()) {
            if (block instanceof Block.Table table) {
                table.rows().forEach(row -> report.gaps(table, row, gaps));
            } else if (block instanceof Block.Paragraph paragraph && paragraph.tone() == Tone.GAP) {
                gaps.add(paragraph.text());
            }
        }
        return gaps;
    }

    private void gaps(Block.Table table, List<Block.Paragraph> row, List<String> gaps) {
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i).tone() == Tone.GAP) {
                String column =
                        i < table.columns().size() ? table.columns().get(i).heading() : "";
                gaps.add(
                        column.isEmpty()
                                ? row.get(0).text()
                                : draft.text("gap.cell", row.get(0).text(), column));
            }
        }
    }

    private static int effort(Outline.Item item) {
        return EFFORT.getOrDefault(item, 1);
    }

    /** The conformity checklist alone. */
    public static List<Block> checklist(Subject subject, Locale locale) {
        var draft = Draft.page(locale);
        var conformity = new ConformityText(draft, subject);
        conformity.checklist(true);
        conformity.completeness();
        new BalanceText(draft, subject.result()).write();
        return draft.blocks();
    }

    static Document document(Subject subject, Message title, Draft draft, Locale locale) throws InputException {
        boolean unfinished = subject.isDraft();
        Message name = TEXT.get("header", title, subject.product());
        return new Document(
                draft.show(name),
                draft.show(unfinished ? TEXT.get("header.draft", name) : name),
                draft.text("footer", subject.fingerprint()),
                unfinished,
                locale,
                draft.blocks());
    }

    private void front() throws InputException {
        new Cover(draft, subject).write();
        new Summary(draft, subject).write();
        draft.add(new Block.Contents(draft.text("contents")));
        draft.add(new Block.PageBreak());
    }

    private void write(Outline.Item item, Progress progress) throws InputException {
        if (Secret.isToldBy(item, subject.secrets())) {
            withhold(item);
        } else if (item instanceof Outline.Heading heading) {
            progress.begin(TEXT.get("task.section", heading.title()));
            draft.add(new Block.Heading(
                    heading.level() == Outline.Level.SECTION ? 2 : 1,
                    draft.show(draft.numbering.heading(new ScopeText(draft, subject).titled(heading)))));
        } else if (item instanceof Outline.Fact fact) {
            fact(fact);
        } else if (item instanceof Outline.Text text) {
            draft.paragraphs(subject.get(text.field()));
            if (text.required() && subject.get(text.field()).isBlank()) {
                draft.gap(text.field().label());
            }
        } else if (item instanceof Outline.Form form) {
            new MethodText(draft, subject).form(form);
        } else if (item instanceof Outline.Sentence sentence) {
            draft.add(new Block.Paragraph(draft.words(sentence.text()), Tone.BODY));
        } else if (item instanceof Outline.Equation equation) {
            if (!numbersExplained && !equation.number().isEmpty()) {
                numbersExplained = true;
                draft.say("equation.numbers");
            }
            new MethodText(draft, subject).equation(equation);
        } else if (item instanceof Outline.Sums sums) {
            new MethodText(draft, subject).sums(sums);
        } else if (item instanceof Outline.OtherReading reading) {
            new ResultsText(draft, subject).otherReading(reading);
        } else if (item instanceof Outline.Where where) {
            if (subject.figures().lines().stream().anyMatch(where.line())) {
                write(where.item(), progress);
            }
        } else if (item instanceof Outline.Content content) {
            content(content, progress);
        } else {
            throw new IllegalArgumentException("No writer for " + item);
        }
    }

    private void fact(Outline.Fact fact) {
        Field field = fact.field();
        OptionalDouble number = subject.figures().property(field);
        Optional<Picture.Png> photograph = field == Field.PICTURE ? subject.photograph() : Optional.empty();
        String value = switch (field) {
            case PRODUCT -> draft.show(subject.product());
            case PICTURE -> "";
            default -> number.isPresent() ? Digits.input(number.getAsDouble()) : subject.get(field);
        };
        if (photograph.isPresent()) {
            draft.add(new Block.Figure(draft.show(subject.label(field)), new Photograph(photograph.get())));
        } else if (!value.isEmpty() || fact.required() || !subject.get(field).isEmpty()) {
            draft.fact(subject.label(field), draft.orGap(value));
        }
    }

    private void withhold(Outline.Item item) {
        if (item instanceof Outline.Fact fact && !subject.get(fact.field()).isEmpty()) {
            draft.fact(subject.label(fact.field()), TEXT.get("withheld.value"));
        } else if (item.fields().isEmpty()
                || item.fields().stream().anyMatch(field -> !subject.get(field).isEmpty())) {
            draft.withheld();
        }
    }

    /** The switch has no default, so the build fails until a new kind of content has its case. */
    private void content(Outline.Content content, Progress progress) throws InputException {
        var scope = new ScopeText(draft, subject);
        var inventory = new InventoryText(draft, subject);
        var calculation = new CalculationText(draft, subject);
        var conformity = new ConformityText(draft, subject);
        switch (content) {
            case METHOD -> scope.method();
            case UNIT -> scope.unit();
            case BOUNDARY -> scope.boundary();
            case CUT_OFF_RULE -> scope.cutOff();
            case PERIOD -> scope.period();
            case DATA_SOURCES -> new QualityText(draft, subject).sources();
            case ALLOCATION -> inventory.allocation(progress);
            case INVENTORY -> {
                inventory.lines();
                new PluginFieldsText(draft, subject).write();
            }
            case DATA_QUALITY -> new QualityText(draft, subject).quality();
            case IMPACT -> calculation.impact();
            case CALCULATION -> calculation.calculation();
            case RESULTS -> new ResultsText(draft, subject).results(progress);
            case ORIGINS -> new OriginsText(draft, subject).write();
            case STORAGE -> new StorageText(draft, subject).write();
            case LIMITS -> new LimitsText(draft, subject).write(progress);
            case REDUCTION -> new AdviceText(draft, subject).write(progress);
            case VARIANTS -> analysis.variants(progress);
            case SENSITIVITY -> analysis.sensitivity(progress);
            case UNCERTAINTY -> analysis.uncertainty(progress);
            case CONCLUSIONS -> new ConclusionsText(draft, subject).write(progress);
            case LABEL -> PublicSummary.label(draft, subject);
            case CHECKLIST -> conformity.checklist(false);
            case COMPLETENESS -> conformity.completeness();
            case BALANCES -> new BalanceText(draft, subject.result()).write();
            case CUT_OFF_REGISTER -> conformity.cutOff();
            case ALLOCATION_SHARES -> new AllocationText(draft, subject).write();
            case WORKINGS -> new WorkingsText(draft, subject).workings();
            case RECORDS -> new RecordsText(draft, subject).write();
            case FACTORS -> new FactorsText(draft, subject).factors();
            case SCORES -> new ScoresText(draft, subject).write();
            case ERRATA -> conformity.errata();
            case SIGN_OFF -> new SignOffText(draft, subject).write();
        }
    }
}
