package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.core.result.Check;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.ReviewRecord;
import org.heartwood.core.study.ReviewRecord.Anchor;
import org.heartwood.core.study.ReviewRecord.Comment;
import org.heartwood.core.study.ReviewRecord.Remark;
import org.heartwood.core.study.ReviewRecord.Role;
import org.heartwood.core.study.ReviewRecord.Verdict;
import org.heartwood.core.text.Message;
import org.heartwood.edit.review.Anchors;
import org.heartwood.edit.review.Comments;
import org.heartwood.edit.review.Decisions;
import org.heartwood.edit.review.ReviewEdit;
import org.heartwood.edit.review.Signable;
import org.heartwood.edit.review.Versions;
import org.heartwood.model.Element;
import org.heartwood.report.review.Checklist;
import org.heartwood.report.review.Standing;
import org.heartwood.report.review.Wording;
import org.heartwood.store.Reviews;

/** The review of an open study. Each edit is one step of its history, and belongs to the base and all variants. */
public final class Reviewing {
    private final Session session;
    private final Workspace workspace;
    private final LatestTask<Standing> task;
    private final Map<String, Optional<Inventory>> opened = new ConcurrentHashMap<>();
    private Optional<Inventory> compared = Optional.empty();
    private Optional<Standing> standing = Optional.empty();
    private String name;

    Reviewing(Session session) {
        this.session = session;
        workspace = session.workspace();
        name = workspace.installation().settings().userName();
        task = new LatestTask<>(workspace.scheduler(), TEXT.get("review.comparing"), this::compared, this::notCompared);
    }

    public ReviewRecord record() {
        return Reviews.read(session.study());
    }

    /** Who has signed and what has changed since. Empty while that is being worked out, which ends with a {@code NOTICE}. */
    public Optional<Standing> standing() {
        return record().signatures().isEmpty() ? Optional.of(Standing.of(session.snapshot())) : standing;
    }

    /** The checklist of the latest result, with the review as it stands. */
    public Optional<Checklist> checklist() {
        return session.result().map(result -> new Checklist(result, record()));
    }

    /** After an edit. */
    void follow() {
        if (record().signatures().isEmpty()) {
            close();
            compared = Optional.empty();
            return;
        }
        Inventory whole = session.snapshot();
        Inventory study = whole.withoutGroups().withReview(whole.review().withComments(List.of()));
        if (!compared.equals(Optional.of(study))) {
            compared = Optional.of(study);
            standing = Optional.empty();
            List<PluginField> declared = session.workspace().catalog().fields();
            task.request(progress -> Standing.of(study, declared, opened));
        }
    }

    private void compared(Standing found) {
        standing = Optional.of(found);
        session.fire(Session.Change.NOTICE);
    }

    private void notCompared(Message reason) {
        compared = Optional.empty();
        session.notice(reason.in(workspace.locale()));
    }

    void close() {
        task.cancel();
    }

    /** The name under which the user comments and decides; "" until one is given. */
    public String name() {
        return name;
    }

    /** It is remembered for the next study. */
    public void name(String typed) {
        String given = typed.strip();
        if (!given.equals(name)) {
            name = given;
            workspace.writeLater(() -> workspace.installation().settings().userName(given), workspace.user()::error);
        }
    }

    private Remark remark(String text) {
        return new Remark(name, LocalDate.now(), text);
    }

    public Anchor anchor(Element element) {
        return Anchors.ofElement(session.study(), session.snapshot(), element);
    }

    /** Empty if there is no result, and so no checklist. */
    public Optional<Anchor> anchor(Check row) {
        return checklist().map(list -> Anchors.ofClause(session.snapshot(), list, row.rule(), row.clause()));
    }

    public Message subject(Anchor anchor) {
        return Wording.subject(anchor, session.get(session.study().getId(), Field.STANDARD));
    }

    public List<Comment> commentsOn(String element) {
        return record().comments().stream()
                .filter(comment -> comment.anchor().element().equals(element))
                .toList();
    }

    public boolean comment(Anchor anchor, String text) {
        return edit("review.comment", Comments.add(anchor, remark(text)));
    }

    public boolean reply(Comment comment, String text) {
        return edit("review.reply", Comments.reply(comment.number(), remark(text)));
    }

    /** The text, if there is any, is the last reply. */
    public boolean settle(Comment comment, String text) {
        return edit("review.settle", Comments.settle(comment.number(), remark(text)));
    }

    public boolean reopen(Comment comment) {
        return edit("review.reopen", Comments.reopen(comment.number()));
    }

    public boolean reword(Comment comment, String text) {
        return edit("review.reword", Comments.reword(comment.number(), remark(text)));
    }

    public boolean retract(Comment comment) {
        return edit("review.retract", Comments.retract(comment.number(), name));
    }

    /** For the product that is shown, or for all. The rows are those of {@link #checklist}. */
    public boolean decide(List<Check> rows, boolean allProducts, Verdict verdict, String reason) {
        return ofRows(
                "review.decide",
                allProducts,
                (standard, products) -> Decisions.decide(standard, rows, products, verdict, remark(reason)));
    }

    public boolean undecide(List<Check> rows, boolean allProducts) {
        return ofRows(
                "review.undecide", allProducts, (standard, products) -> Decisions.withdraw(standard, rows, products));
    }

    private boolean ofRows(String label, boolean allProducts, BiFunction<String, List<String>, ReviewEdit> edit) {
        return checklist()
                .filter(list -> edit(
                        label,
                        edit.apply(
                                list.result().standard().id(),
                                Decisions.products(session.snapshot(), list, allProducts))))
                .isPresent();
    }

    /**
     * Works out what is not in order, and signs if {@code signer} then gives a name.
     *
     * @param signer is shown the concerns
     */
    public boolean sign(Role role, Function<List<Message>, Optional<String>> signer) {
        Inventory study = session.snapshot();
        Optional<Signable> ready = workspace.await(
                TEXT.get("review.preparing"), progress -> Signable.of(workspace.readCatalog(), study, role, progress));
        Optional<String> signed = ready.map(Signable::concerns).flatMap(signer);
        if (signed.isEmpty()) {
            return false;
        }
        session.pinning().hold(ready.orElseThrow().pinned());
        return session.editBase(
                workspace.text("review.sign"), ready.orElseThrow().signed(signed.get(), LocalDate.now()));
    }

    public boolean withdraw(Role role) {
        return edit("review.withdraw", Signable.withdraw(role));
    }

    /** Shows a product that the comment is about, and selects its element. Says whether the study still has that. */
    public boolean reveal(Anchor anchor) {
        Set<String> products = session.products().stream().map(Entry::id).collect(Collectors.toSet());
        if (!anchor.concerns(session.get(session.study().getId(), Field.PRODUCT))) {
            anchor.products().stream()
                    .filter(products::contains)
                    .findFirst()
                    .ifPresent(product -> ProductShowing.show(session, product));
        }
        if (!anchor.isClause()) {
            session.select(List.of(anchor.element()));
        }
        return !anchor.isRemoved();
    }

    /** The comparison of a signed version with the study as it stands. */
    public Task<Versions> since(Role role) {
        Inventory study = session.snapshot();
        String variant = session.variant().name();
        return progress -> Versions.sinceSigned(workspace.readCatalog(), role, study, variant, progress);
    }

    /** The same, for the version in a file. */
    public Task<Versions> since(Path file) {
        Inventory study = session.snapshot();
        String variant = session.variant().name();
        return progress -> Versions.sinceFile(workspace.readCatalog(), file, study, variant, progress);
    }

    private boolean edit(String label, ReviewEdit edit) {
        return session.editBase(workspace.text(label), edit::applyTo);
    }
}
