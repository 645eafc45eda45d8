package org.heartwood.cli.internal;

import static org.heartwood.cli.internal.Console.TEXT;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.result.Check;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ReviewRecord.Anchor;
import org.heartwood.core.study.ReviewRecord.Comment;
import org.heartwood.core.study.ReviewRecord.Decision;
import org.heartwood.core.study.ReviewRecord.Remark;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.report.review.Checklist;
import org.heartwood.report.review.Signing;
import org.heartwood.report.review.Standing;
import org.heartwood.report.review.Wording;

/** A study's review, with one product's checklist, for people and for scripts. */
final class ReviewListing {
    private static final int MOST_CHANGES = 20;

    private final Console console;
    private final Checklist checklist;
    private final Standing standing;

    /** {@code study} is the whole one, with its variants apart, since that is what is signed. */
    ReviewListing(Console console, Inventory study, Checklist checklist) {
        this.console = console;
        this.checklist = checklist;
        standing = Standing.of(study, console.catalog().fields());
    }

    void print(RootCommand.Format format) throws IOException {
        var rows = new Listing("rule", "clause", "shall", "decision", "reason", "by", "date", "requirement");
        rows().forEach(rows::add);
        switch (format) {
            case TEXT -> printText();
            case JSON -> Json.print(console, json());
            case CSV -> rows.printCsv(console);
        }
    }

    private void printText() {
        printSignatures();
        console.print("");
        console.print(
                console.text("review.of-product", checklist.result().figures().productName()));
        var table = new TextTable(console, "clause", "level", "rule", "decision", "requirement");
        checklist
                .judged()
                .forEach(row -> table.add(
                        row.clause().isEmpty() ? Wording.clause("") : row.clause(),
                        console.text(row.shall() ? "shall" : "should"),
                        row.rule(),
                        checklist.decision(row).map(Wording::inFull).orElse(TEXT.get("review.undecided")),
                        row.requirement()));
        table.print();
        for (Comment comment : checklist.review().comments()) {
            console.print("");
            console.print(console.text("review.comment", comment.number(), subject(comment), Wording.state(comment)));
            comment.remarks()
                    .forEach(remark ->
                            console.print("  " + console.text("review.remark", Wording.by(remark), remark.text())));
        }
    }

    /** Who has signed, what has changed since, and how much is decided. */
    void printSignatures() {
        var table = new TextTable(console, "role", "signer", "state");
        standing.signings().forEach(signing -> table.add(signing.title(), signing.name(), signing.status()));
        table.print();
        standing.outdated().ifPresent(signing -> {
            console.print("");
            console.print(signing.statement().in(console.locale()));
            var changes = new TextTable(console, "change", "where", "field", "was", "now");
            signing.changes().stream()
                    .limit(MOST_CHANGES)
                    .forEach(change -> changes.add(
                            change.kind().label(), change.place(), change.label(), change.was(), change.now()));
            changes.print();
            if (!signing.changes().isEmpty()) {
                console.print(console.text("review.see-diff", Keys.of(signing.role())));
            }
        });
        console.print("");
        console.print(checklist.progress().in(console.locale()));
    }

    Map<String, @Nullable Object> json() {
        return Json.object(
                "standard", checklist.result().standard().id(),
                "product", checklist.result().figures().productName(),
                "approved", standing.isApproved(),
                "signatures", standing.signings().stream().map(this::signing).toList(),
                "rows", rows(),
                "comments",
                        checklist.review().comments().stream()
                                .map(this::comment)
                                .toList());
    }

    private List<Map<String, @Nullable Object>> rows() {
        return checklist.judged().stream().map(this::row).toList();
    }

    private Map<String, @Nullable Object> row(Check row) {
        Optional<Decision> decision = checklist.decision(row);
        Optional<Remark> reason = decision.map(Decision::reason);
        return Json.object(
                "rule", row.rule(),
                "clause", row.clause(),
                "shall", row.shall(),
                "requirement", show(row.requirement()),
                "decision", orNull(decision.map(each -> Keys.of(each.verdict())).orElse("")),
                "reason", orNull(reason.map(Remark::text).orElse("")),
                "by", orNull(reason.map(Remark::author).orElse("")),
                "date", orNull(reason.map(each -> each.date().toString()).orElse("")));
    }

    private Map<String, @Nullable Object> signing(Signing signing) {
        return Json.object(
                "role", Keys.of(signing.role()),
                "name", orNull(signing.name()),
                "state", signing.state().key(),
                "date",
                        orNull(signing.signature()
                                .map(each -> each.date().toString())
                                .orElse("")),
                "changes",
                        signing.changes().stream()
                                .map(change -> Json.object(
                                        "change", change.kind().key(),
                                        "where", show(change.place()),
                                        "field", orNull(change.key()),
                                        "label", show(change.label()),
                                        "was", orNull(show(change.was())),
                                        "now", orNull(show(change.now()))))
                                .toList());
    }

    private Map<String, @Nullable Object> comment(Comment comment) {
        Anchor anchor = comment.anchor();
        return Json.object(
                "number", comment.number(),
                "subject", show(subject(comment)),
                "element", orNull(anchor.element()),
                "rule", orNull(anchor.rule()),
                "clause", orNull(anchor.clause()),
                "removed", anchor.isRemoved(),
                "remarks",
                        comment.remarks().stream()
                                .map(remark -> Json.object(
                                        "by",
                                        remark.author(),
                                        "date",
                                        remark.date().toString(),
                                        "text",
                                        remark.text()))
                                .toList(),
                "settledBy", orNull(comment.settlement().map(Remark::author).orElse("")),
                "settledOn",
                        orNull(comment.settlement()
                                .map(each -> each.date().toString())
                                .orElse("")));
    }

    private Message subject(Comment comment) {
        return Wording.subject(comment.anchor(), checklist.result().standard().id());
    }

    private String show(Message message) {
        return message.in(console.locale());
    }

    static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
