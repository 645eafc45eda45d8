package org.heartwood.report.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.analysis.version.Alignment;
import org.heartwood.analysis.version.ChangeKind;
import org.heartwood.analysis.version.Revision;
import org.heartwood.analysis.version.Revisions;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.ReviewRecord;
import org.heartwood.core.study.ReviewRecord.Decision;
import org.heartwood.core.study.ReviewRecord.Remark;
import org.heartwood.core.study.ReviewRecord.Role;
import org.heartwood.core.study.ReviewRecord.Signature;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.core.text.Names;
import org.heartwood.store.SignedCopy;

/**
 * Who has signed a study, and what has changed since. The diagram with its groups, the comments and the product that is shown are no part of what
 * is signed.
 *
 * @param signings of the three roles in turn
 */
public record Standing(List<Signing> signings) {
    static final Messages TEXT = new Messages(Standing.class);

    /** A change in a plug-in's field is labelled with its key. */
    public static Standing of(Inventory study) {
        return of(study, List.of());
    }

    public static Standing of(Inventory study, List<PluginField> declared) {
        return of(study, declared, new HashMap<>());
    }

    /** {@code opened} keeps the signed copies by their digests, for a caller that asks again after each edit. */
    public static Standing of(Inventory study, List<PluginField> declared, Map<String, Optional<Inventory>> opened) {
        opened.keySet().retainAll(study.review().versions().keySet());
        return new Standing(Role.IN_TURN.stream()
                .map(role -> signing(study, role, declared, opened))
                .toList());
    }

    private static Signing signing(
            Inventory study, Role role, List<PluginField> declared, Map<String, Optional<Inventory>> opened) {
        ReviewRecord review = study.review();
        Optional<Signature> signature = review.signature(role);
        Optional<Inventory> signed = signature
                .flatMap(each -> opened.computeIfAbsent(each.version(), digest -> SignedCopy.open(review, digest)))
                .map(copy -> comparable(copy, study));
        List<Revision> changes = new ArrayList<>();
        signed.ifPresent(copy -> {
            Revisions.between(copy, study.withoutGroups(), declared).stream()
                    .filter(change -> !isGivenAtIssue(change, copy))
                    .forEach(changes::add);
            if (role.answersForDecisions()) {
                changes.addAll(decisions(signature.orElseThrow().decisions(), review.decisions()));
            }
        });
        return new Signing(role, study.study().get(role.field()), signature, signed, List.copyOf(changes));
    }

    /** A report gets its number and its date after approval, so filling in a blank one is no change. Altering one is. */
    private static boolean isGivenAtIssue(Revision change, Inventory signed) {
        return Stream.of(Field.REPORT_NUMBER, Field.REPORT_DATE)
                .filter(field -> field.key().equals(change.key()))
                .anyMatch(field -> !(change.element().equals(signed.study().id())
                                ? signed
                                : signed.ofProduct(change.element()))
                        .study()
                        .has(field));
    }

    /** Those who sign later fill in their names, which is no change. Putting another name in a signer's place is one. */
    private static Inventory comparable(Inventory copy, Inventory study) {
        Inventory signed = Alignment.of(copy, study);
        for (Role role : Role.IN_TURN) {
            signed = signed.withStudy(
                    role.field(),
                    study.review()
                            .signature(role)
                            .map(Signature::name)
                            .orElse(study.study().get(role.field())));
        }
        // A signed copy names its product even where the study leaves that to the calculation.
        return study.study().has(Field.PRODUCT) ? signed : signed.withStudy(Field.PRODUCT, "");
    }

    /** One change for all the products whose decision on a row has gone the same way. */
    private static List<Revision> decisions(List<Decision> before, List<Decision> after) {
        Map<List<String>, Decision> earlier = byRowAndProduct(before);
        Map<List<String>, Decision> later = byRowAndProduct(after);
        return Stream.concat(later.keySet().stream(), earlier.keySet().stream())
                .map(key -> List.of(Optional.ofNullable(earlier.get(key)), Optional.ofNullable(later.get(key))))
                .filter(pair -> !pair.get(0).equals(pair.get(1)))
                .distinct()
                .map(pair -> revision(pair.get(0), pair.get(1)))
                .toList();
    }

    private static Map<List<String>, Decision> byRowAndProduct(List<Decision> decisions) {
        Map<List<String>, Decision> found = new LinkedHashMap<>();
        for (Decision decision : decisions) {
            decision.products()
                    .forEach(product -> found.put(
                            List.of(decision.standard(), decision.rule(), decision.clause(), product),
                            decision.forProducts(List.of())));
        }
        return found;
    }

    private static Revision revision(Optional<Decision> was, Optional<Decision> now) {
        Decision either = now.or(() -> was).orElseThrow();
        return new Revision(
                was.isEmpty() ? ChangeKind.ADDED : now.isEmpty() ? ChangeKind.REMOVED : ChangeKind.CHANGED,
                "",
                "",
                Wording.clause(either.clause()),
                "decision." + either.rule(),
                TEXT.get("decision"),
                was.map(Wording::inFull).orElse(Message.of("")),
                now.map(Wording::inFull).orElse(Message.of("")));
    }

    public Signing of(Role role) {
        return signings.get(Role.IN_TURN.indexOf(role));
    }

    /** The highest role that has signed. */
    public Optional<Signing> highest() {
        return signings.stream()
                .filter(signing -> signing.signature().isPresent())
                .reduce((lower, higher) -> higher);
    }

    /**
     * What a reader must be warned of. That the preparer's version has been mended since is no news once the result is reviewed, but
     * an approval cannot stand in for a review of other figures.
     */
    public Optional<Signing> outdated() {
        return highest()
                .filter(Signing::isOutdated)
                .or(() -> Optional.of(of(Role.REVIEWER)).filter(Signing::isOutdated));
    }

    public boolean isApproved() {
        return of(Role.APPROVER).signature().isPresent() && outdated().isEmpty();
    }

    /** Whether this person has signed in another role. */
    public boolean hasOtherRole(String name, Role role) {
        return signings.stream()
                .filter(signing -> signing.role() != role && signing.signature().isPresent())
                .anyMatch(signing -> Names.key(signing.name()).equals(Names.key(name)));
    }

    /** How many of these remarks are under the preparer's name. */
    public long byPreparer(Stream<Remark> remarks) {
        String preparer = Names.key(of(Role.PREPARER).name());
        return remarks.filter(remark -> Names.key(remark.author()).equals(preparer))
                .count();
    }

    /** Whether the preparer has also signed as the reviewer or the approver. */
    public boolean isOwnReview() {
        return hasOtherRole(of(Role.PREPARER).name(), Role.PREPARER);
    }

    /** Whether the reviewer has signed, and in another role too. */
    public boolean isOwnApproval() {
        Signing reviewer = of(Role.REVIEWER);
        return reviewer.signature().isPresent() && hasOtherRole(reviewer.name(), Role.REVIEWER);
    }
}
