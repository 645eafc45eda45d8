package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.Optional;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.derivative.Input;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Document;

/** The parts of a standard's report that hold in every impact category, for the reports that other packages write. */
public record SharedParts(Draft draft, Subject subject) {
    /** The draft as a document, with its running head and foot. */
    public Document document(Message title, boolean unfinished) {
        Message name = TEXT.get("header", title, subject.product());
        return new Document(
                draft.show(name),
                draft.show(unfinished ? TEXT.get("header.draft", name) : name),
                draft.text("footer", subject.fingerprint()),
                unfinished,
                draft.locale(),
                draft.blocks());
    }

    public void logo() {
        new Cover(draft, subject).logo();
    }

    public void contents() {
        draft.add(new Block.Contents(draft.text("contents")));
        draft.add(new Block.PageBreak());
    }

    /** If most of the study's names are not in the report's language. */
    public void noteOnLanguage() {
        if (new Summary(draft, subject).isInAnotherLanguage()) {
            draft.note("digest.language");
        }
    }

    public void heading(Outline.Level level, Message title) {
        draft.add(new Block.Heading(
                level == Outline.Level.SECTION ? 2 : 1,
                draft.show(draft.numbering.heading(new Outline.Heading(level, title)))));
    }

    public Message nextTable() {
        return draft.numbering.nextTable();
    }

    public Message nextFigure() {
        return draft.numbering.nextFigure();
    }

    public void unit() {
        new ScopeText(draft, subject).unit();
    }

    public void unitInBrief() {
        new ScopeText(draft, subject).unitInBrief();
    }

    public void period() {
        new ScopeText(draft, subject).period();
    }

    public static boolean isDatedTooEarly(Subject subject) {
        return ScopeText.isDatedTooEarly(subject);
    }

    public void boundaryFigure() {
        new BoundaryFigure(draft, subject).write();
    }

    public void allocation(Progress progress) throws InputException {
        new InventoryText(draft, subject).allocation(progress);
    }

    public void pluginFields() {
        new PluginFieldsText(draft, subject).write();
    }

    public void variantDefinitions() throws InputException {
        new VariantsText(draft, subject).definitions();
    }

    public Message name(Input input) {
        return SensitivityText.name(draft, input);
    }

    /** Per declared unit. */
    public static Message activity(LineResult line) {
        return Lines.activity(line);
    }

    public static Message quantity(double amount, String unit) {
        return Units.quantity(Digits.quantity(amount), unit);
    }

    public static Message unit(String symbol) {
        return Units.of(symbol);
    }

    public static Message region(String code) {
        return Typography.region(code);
    }

    /** Of a typed factor, if the study states it. */
    public static Optional<Message> source(LineResult line) {
        return FactorsText.source(line);
    }

    public static String probability(double fraction) {
        return UncertaintyText.probability(fraction);
    }

    /** A heading with its subscripts. */
    public Block.Column column(Message heading, boolean numeric) {
        return new Block.Column(Typography.marked(draft.show(heading)), numeric);
    }
}
