package org.heartwood.report.review;

import static org.heartwood.report.review.Standing.TEXT;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ReviewRecord;
import org.heartwood.core.study.ReviewRecord.Anchor;
import org.heartwood.core.study.ReviewRecord.Comment;
import org.heartwood.core.study.ReviewRecord.Decision;
import org.heartwood.core.study.ReviewRecord.Verdict;
import org.heartwood.core.text.Message;

/** One product's checklist, with what the review says of its rows. */
public record Checklist(Result result, ReviewRecord review) {
    /** For a result that was calculated with the study's whole review. */
    public static Checklist of(Result result) {
        return new Checklist(result, result.inventory().review());
    }

    /** The id of its product, or "" if the study has none. */
    public String product() {
        Entry product = result.figures().product();
        return product == null ? "" : product.id();
    }

    /** The rows that are left to judgement, decided or not. */
    public List<Check> judged() {
        return result.checks().stream()
                .filter(row -> row.outcome() == Check.Outcome.NEEDS_JUDGEMENT)
                .toList();
    }

    public List<Check> undecided() {
        return judged().stream().filter(row -> decision(row).isEmpty()).toList();
    }

    /** The rows of {@link #judged} that have this verdict. */
    public List<Check> decided(Verdict verdict) {
        return judged().stream()
                .filter(row ->
                        decision(row).filter(each -> each.verdict() == verdict).isPresent())
                .toList();
    }

    public Optional<Decision> decision(Check row) {
        return review.decision(result.standard().id(), row, product());
    }

    /** What the study itself says on the matter of a row, for the reviewer to judge. */
    public List<Message> statements(Check row) {
        String reason = result.inventory().study().get(Field.FACTOR_REASON);
        return switch (row.topic()) {
            case SOURCES ->
                result.sources().stream()
                        .filter(each -> each.shall() == row.shall() && each.state() == Coverage.State.ABSENT)
                        .map(each -> TEXT.get("declared-absent", each.source().label(), each.reason()))
                        .toList();
            case FACTOR_ORDER -> reason.isEmpty() ? List.of() : List.of(TEXT.get("factor-reason", reason));
            default -> List.of();
        };
    }

    /** What has been decided on the row for the other products. */
    public List<Decision> elsewhere(Check row) {
        return review.decisions().stream()
                .filter(decision -> decision.isOn(result.standard().id(), row)
                        && !decision.products().contains(product()))
                .toList();
    }

    /** Those on the row itself, and those on its clause as a whole. */
    public List<Comment> comments(Check row) {
        return review.comments().stream()
                .filter(comment -> isOn(comment.anchor(), row))
                .toList();
    }

    public boolean isOn(Anchor anchor, Check row) {
        return anchor.isClause()
                && anchor.concerns(product())
                && anchor.name().equals(result.standard().id())
                && anchor.clause().equals(row.clause())
                && (anchor.rule().isEmpty() || anchor.rule().equals(row.rule()));
    }

    /** How much is decided and settled, in a sentence. */
    public Message progress() {
        List<Comment> comments = review.comments().stream()
                .filter(comment -> comment.anchor().concerns(product()))
                .toList();
        int decided = judged().size() - undecided().size();
        int notMet = decided(Verdict.NOT_MET).size();
        return TEXT.get(
                comments.isEmpty() ? "progress" : "progress.comments",
                judged().size(),
                notMet == 0 ? decided : TEXT.get("progress.not-met", decided, notMet),
                comments.size(),
                comments.stream().filter(Comment::isOpen).count());
    }
}
