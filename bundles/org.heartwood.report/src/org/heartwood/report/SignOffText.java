package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.List;
import java.util.stream.Stream;
import org.heartwood.analysis.version.Revision;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.host.Release;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ReviewRecord;
import org.heartwood.core.study.ReviewRecord.Comment;
import org.heartwood.core.study.ReviewRecord.Remark;
import org.heartwood.core.study.ReviewRecord.Verdict;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Paragraph;
import org.heartwood.report.document.Block.Tone;
import org.heartwood.report.review.Checklist;
import org.heartwood.report.review.Signing;
import org.heartwood.report.review.Standing;
import org.heartwood.report.review.Wording;

/** The record of the review: who has signed, what has changed since, and the comments. The decisions stand in the checklist. */
record SignOffText(Draft draft, Subject subject) {
    private static final int MOST_CHANGES = 60;

    void write() throws InputException {
        ReviewRecord review = subject.study().review();
        Standing standing = Standing.of(subject.study(), subject.catalog().fields());
        if (review.equals(ReviewRecord.NONE)) {
            draft.say("sign-off.none");
            leftToJudgement();
        } else {
            decisions(new Checklist(subject.result(), review), standing);
            comments(review.comments());
        }
        for (Signing signing :
                standing.outdated().or(standing::highest).stream().toList()) {
            // A gap makes every edition a draft, until the study is signed again or the signature is withdrawn.
            draft.add(signing.isOutdated() ? Tone.GAP : Tone.BODY, signing.statement());
            if (signing.state() == Signing.State.CHANGED) {
                footprintThen(signing.signed().orElseThrow());
                changes(signing.changes());
            }
        }
        if (standing.isOwnReview()) {
            draft.say("sign-off.own-review");
        } else if (standing.isOwnApproval()) {
            draft.say("sign-off.own-approval");
        }
        draft.say("sign-off.lead", Release.version());
        draft.fact("fingerprint", subject.fingerprint());
        signatures(standing);
        if (standing.highest().isPresent()) {
            draft.note("sign-off.note");
        }
    }

    /** A departure has a status of its own in the checklist. */
    private void leftToJudgement() {
        var departures = new Departures(subject);
        List<Check> open = Checklist.of(subject.result()).undecided().stream()
                .filter(check -> !departures.includes(check))
                .toList();
        List<Message> doubts = open.stream()
                .filter(check -> ConclusionsText.CONSISTENCY.contains(check.topic()))
                .map(check -> TEXT.get("unchecked." + Keys.of(check.topic())))
                .toList();
        if (!doubts.isEmpty()) {
            draft.say("sign-off.open.including", open.size(), Draft.all(doubts));
        } else if (!open.isEmpty()) {
            draft.say("sign-off.open", open.size());
        }
    }

    /** Every edition says what was found not met, so that no signature seems to stand for more than it does. */
    private void decisions(Checklist checklist, Standing standing) {
        List<Check> notMet = checklist.decided(Verdict.NOT_MET);
        draft.say(
                "sign-off.decided",
                checklist.judged().size(),
                checklist.decided(Verdict.MET).size(),
                notMet.size(),
                checklist.decided(Verdict.NOT_APPLICABLE).size(),
                checklist.undecided().size());
        long own = standing.byPreparer(checklist.judged().stream()
                .flatMap(row -> checklist.decision(row).stream())
                .map(ReviewRecord.Decision::reason));
        if (own > 0) {
            draft.say("sign-off.own-decisions", own);
        }
        notMet.forEach(
                row -> draft.add(Tone.WARNING, TEXT.get("sign-off.not-met", Wording.clause(row.clause()), row.gist())));
    }

    private void comments(List<Comment> comments) {
        if (comments.isEmpty()) {
            return;
        }
        draft.say(
                "sign-off.commented",
                comments.size(),
                comments.stream().filter(Comment::isOpen).count());
        if (subject.hidesAny()) {
            draft.note("sign-off.comments-withheld");
            return;
        }
        Draft.Rows table = draft.table(TEXT.get("sign-off.comments"), ">serial", "about", "remarks", "settled");
        for (Comment comment : comments) {
            // A row for each remark, so that a long exchange can run over a page.
            List<Remark> remarks = comment.remarks();
            table.add(
                    comment.number(),
                    Wording.subject(comment.anchor(), subject.standard().id()),
                    TEXT.get(
                            "sign-off.remark",
                            Wording.by(remarks.get(0)),
                            remarks.get(0).text()),
                    new Paragraph(draft.show(Wording.state(comment)), comment.isOpen() ? Tone.WARNING : Tone.BODY));
            remarks.stream()
                    .skip(1)
                    .forEach(reply ->
                            table.add("", "", TEXT.get("sign-off.reply", Wording.by(reply), reply.text()), ""));
        }
        if (comments.get(comments.size() - 1).number() > comments.size()) {
            draft.note("sign-off.gaps");
        }
    }

    /** Left out if the signed version has no whole result to set beside this one. */
    private void footprintThen(Inventory signed) throws InputException {
        boolean comparable =
                signed.study().get(Field.STANDARD).equals(subject.standard().id())
                        && signed.study()
                                .get(Field.PRODUCT)
                                .equals(subject.study().study().get(Field.PRODUCT))
                        && (subject.variant().isEmpty()
                                || signed.variants().stream()
                                        .anyMatch(each -> each.name().equals(subject.variant())));
        if (comparable) {
            Result then = new Calculator(subject.catalog())
                    .calculate(signed, Request.AS_STUDIED.inVariant(subject.variant()));
            if (then.complete() && then.figures().per().sameAs(subject.figures().per())) {
                draft.say(
                        then.footprint() == subject.result().footprint()
                                ? "sign-off.same-footprint"
                                : "sign-off.footprint",
                        subject.number(then.footprint()),
                        subject.footprintWithUnit());
                if (then.figures().carbonStock() != subject.figures().carbonStock()) {
                    draft.say(
                            "sign-off.stock",
                            subject.number(then.figures().carbonStock()),
                            subject.number(subject.figures().carbonStock()));
                }
            }
        }
    }

    private void changes(List<Revision> changes) {
        if (subject.hidesAny()) {
            draft.note("sign-off.changes-withheld");
            return;
        }
        Draft.Rows table =
                draft.table(TEXT.get("sign-off.changes"), "revision", "where", "item", "as-signed", "as-reported");
        changes.stream()
                .limit(MOST_CHANGES)
                .forEach(change ->
                        table.add(change.kind().label(), change.place(), change.label(), change.was(), change.now()));
        if (changes.size() > MOST_CHANGES) {
            draft.note("more", changes.size() - MOST_CHANGES);
        }
    }

    /** The last two columns are left for a pen. */
    private void signatures(Standing standing) {
        draft.add(new Block.Table(
                draft.show(draft.numbering.table(TEXT.get("sign-off.table"))),
                Stream.of("role", "name", "recorded", "signature", "date")
                        .map(draft::column)
                        .toList(),
                standing.signings().stream()
                        .map(signing -> List.of(
                                new Paragraph(draft.show(signing.title()), Tone.BODY),
                                signing.name().isBlank() ? draft.gap() : new Paragraph(signing.name(), Tone.BODY),
                                new Paragraph(
                                        draft.show(signing.status()), signing.isOutdated() ? Tone.WARNING : Tone.BODY),
                                new Paragraph("", Tone.BODY),
                                new Paragraph("", Tone.BODY)))
                        .toList(),
                Block.Use.SIGNATURES));
    }
}
