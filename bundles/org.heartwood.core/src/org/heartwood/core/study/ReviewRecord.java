package org.heartwood.core.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.result.Check;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/**
 * What people have said of a study: who signed it, their comments, and their decisions on the rows of the checklist that are left
 * to judgement. A name is as it was typed; nothing proves whose it is.
 *
 * @param versions the study as it was signed, packed, by the digest that its signatures give
 */
public record ReviewRecord(
        @Internal List<Signature> signatures,
        @Internal List<Comment> comments,
        @Internal List<Decision> decisions,
        @Internal Map<String, String> versions) {
    public static final ReviewRecord NONE = new ReviewRecord(List.of(), List.of(), List.of(), Map.of());

    @Internal
    public enum Role {
        PREPARER(Field.AUTHOR),
        REVIEWER(Field.REVIEWER),
        APPROVER(Field.APPROVER);

        /** In the order in which they sign. */
        public static final List<Role> IN_TURN = List.of(PREPARER, REVIEWER, APPROVER);

        private final Field field;

        Role(Field field) {
            this.field = field;
        }

        /** The study's field that names this person. */
        public Field field() {
            return field;
        }

        /** The preparer signs before the reviewer decides anything. */
        public boolean answersForDecisions() {
            return this != PREPARER;
        }
    }

    @Internal
    public enum Verdict {
        MET,
        NOT_MET,
        NOT_APPLICABLE;

        public Message label() {
            return TEXT.get("verdict." + Keys.of(this));
        }
    }

    /**
     * @param version the digest of the study as it was signed
     * @param decisions as they stood then, if the role answers for them
     */
    @Internal
    public record Signature(Role role, String name, LocalDate date, String version, List<Decision> decisions) {
        public Signature {
            decisions = List.copyOf(decisions);
        }
    }

    /** Who said something, when, and what. */
    @Internal
    public record Remark(String author, LocalDate date, String text) {}

    /**
     * What a comment is about: an element, or else a clause.
     *
     * @param element its id; "" for a clause, and for an element that has been removed
     * @param name what the element was called when the comment was made, or "" for the study as a whole; for a clause, its standard's id
     * @param products the ids of those that it concerned then; none if it concerned them all
     */
    @Internal
    public record Anchor(String element, String rule, String clause, String name, List<String> products) {
        public Anchor {
            products = List.copyOf(products);
        }

        public boolean isClause() {
            return !rule.isEmpty() || !clause.isEmpty();
        }

        public boolean isRemoved() {
            return element.isEmpty() && !isClause();
        }

        public boolean concerns(String product) {
            return products.isEmpty() || products.contains(product);
        }
    }

    /**
     * @param remarks the comment itself, and then its replies
     * @param settlement who settled it and when; it has no text
     */
    @Internal
    public record Comment(int number, Anchor anchor, List<Remark> remarks, Optional<Remark> settlement) {
        public Comment {
            remarks = List.copyOf(remarks);
        }

        public boolean isOpen() {
            return settlement.isEmpty();
        }
    }

    /** @param products the ids of those that it was made for. A product that is added later has not been looked at */
    @Internal
    public record Decision(
            String standard, String rule, String clause, List<String> products, Verdict verdict, Remark reason) {
        public Decision {
            products = List.copyOf(products);
        }

        public boolean isOn(String standardId, Check row) {
            return standard.equals(standardId) && rule.equals(row.rule()) && clause.equals(row.clause());
        }

        public Decision forProducts(List<String> others) {
            return new Decision(standard, rule, clause, others, verdict, reason);
        }
    }

    public ReviewRecord {
        signatures = List.copyOf(signatures);
        comments = List.copyOf(comments);
        decisions = List.copyOf(decisions);
        versions = Map.copyOf(versions);
    }

    @Internal
    public Optional<Signature> signature(Role role) {
        return signatures.stream().filter(signature -> signature.role == role).findFirst();
    }

    /** None for a row that the software decides itself, whatever was said of it while it could not. */
    @Internal
    public Optional<Decision> decision(String standard, Check row, String product) {
        return row.outcome() != Check.Outcome.NEEDS_JUDGEMENT
                ? Optional.empty()
                : decisions.stream()
                        .filter(decision -> decision.isOn(standard, row) && decision.products.contains(product))
                        .findFirst();
    }

    /** All of it that a result depends on: the decisions that a row is not met. */
    @Internal
    public ReviewRecord objections() {
        return NONE.withDecisions(decisions.stream()
                .filter(decision -> decision.verdict == Verdict.NOT_MET)
                .toList());
    }

    @Internal
    public ReviewRecord withComments(List<Comment> others) {
        return new ReviewRecord(signatures, others, decisions, versions);
    }

    @Internal
    public ReviewRecord withDecisions(List<Decision> others) {
        return new ReviewRecord(signatures, comments, others, versions);
    }
}
