package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.Catalog;
import org.heartwood.core.files.SafeFiles;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.edit.matching.Answers;
import org.heartwood.edit.matching.Decision;
import org.heartwood.edit.matching.Item;
import org.heartwood.edit.matching.Proposer;
import org.heartwood.edit.matching.RequestSheet;
import org.heartwood.edit.matching.Row;
import org.heartwood.runtime.Installation;

/** The items of an open study with their proposals, and the user's decisions on them. It lives on the main thread. */
public final class Matching {
    private record Listing(List<Row> rows, List<Message> problems) {}

    private final Session session;
    private final Workspace workspace;
    private final Installation installation;
    private final Runnable changed;
    private final LatestTask<Listing> listing;
    private final LatestTask<Row> searching;
    private Consumer<Row> found = row -> {};
    private List<Row> rows = List.of();
    private Optional<Message> failure = Optional.empty();
    private long listed = -1;
    private boolean current;
    private boolean deciding;
    private boolean oneProduct;

    /** @param changed is told whenever the rows or their state change */
    public Matching(Session session, Runnable changed) {
        this.session = session;
        this.changed = changed;
        workspace = session.workspace();
        // A model's products are routes or stages of their own, where a factory's share their materials.
        oneProduct = session.products().size() > 1
                && session.snapshot()
                        .entries()
                        .anyMatch(line -> OpenLine.of(line).isPresent());
        installation = workspace.installation();
        listing = new LatestTask<>(workspace.scheduler(), TEXT.get("matching.listing"), this::listed, this::failed);
        searching = new LatestTask<>(
                workspace.scheduler(), TEXT.get("matching.searching"), row -> found.accept(row), this::say);
    }

    /** Whether only the items of the product being studied are listed. */
    public boolean isOfOneProduct() {
        return oneProduct;
    }

    public void keepToOneProduct(boolean wanted) {
        oneProduct = wanted;
        listed = -1;
        follow();
    }

    /** Largest first. */
    public List<Row> rows() {
        return rows;
    }

    /** False while the rows are those of an earlier state of the study. One of them can still be decided, but not all at once. */
    public boolean isCurrent() {
        return current;
    }

    /** Why there are no rows. */
    public Optional<Message> failure() {
        return failure;
    }

    /** Lists the items again if the study has changed. */
    public void follow() {
        if (listed == session.calculations() || deciding) {
            return;
        }
        current = false;
        list();
        changed.run();
    }

    private void list() {
        listed = session.calculations();
        Inventory study = session.snapshot();
        boolean own = oneProduct;
        listing.request(progress -> {
            Catalog catalog = workspace.readCatalog();
            return new Listing(
                    Proposer.rows(installation, catalog, study, own, progress),
                    installation.matcher(catalog, progress).problems());
        });
    }

    private void listed(Listing latest) {
        rows = latest.rows;
        failure = Optional.empty();
        current = listed == session.calculations();
        latest.problems.forEach(this::say);
        changed.run();
    }

    private void failed(Message reason) {
        rows = List.of();
        failure = Optional.of(reason);
        listed = -1;
        changed.run();
    }

    /** As one step of the history. The rows show it at once, and the whole study is gone through again in the background. */
    public boolean decide(Message label, Decision decision) {
        if (decision.isEmpty()) {
            return false;
        }
        boolean made;
        deciding = true;
        try {
            made = session.editBase(label.in(workspace.locale()), decision::apply);
        } finally {
            deciding = false;
        }
        if (made) {
            workspace.writeLater(() -> decision.remember(installation.choices()), this::say);
            rows = rows.stream().map(decision::applyTo).toList();
            list();
            changed.run();
        }
        return made;
    }

    /** Only the latest search is answered. */
    public void search(Row row, String text, Consumer<Row> answer) {
        found = answer;
        Inventory study = session.snapshot();
        searching.request(
                progress -> new Proposer(installation, workspace.catalog(), study, progress).search(row, text));
    }

    public void cancelSearch() {
        searching.cancel();
    }

    /** Asks where to write the request sheet, and writes it. */
    public void request(List<Row> asked) {
        List<Item> items = asked.stream().map(Row::item).filter(Item::isBought).toList();
        if (items.isEmpty()) {
            say(TEXT.get("matching.request.nothing"));
            return;
        }
        workspace
                .user()
                .chooseTarget(TEXT.get("matching.request.file", session.name()).in(workspace.locale()), "xlsx")
                .filter(file -> workspace.write(
                        TEXT.get("matching.request.writing"),
                        () -> SafeFiles.save(file, RequestSheet.of(items, workspace.locale()))))
                .ifPresent(file -> say(TEXT.get("matching.request.written", file, items.size())));
    }

    /** Takes in a request sheet that has been filled in, as one step. */
    public void answer(Path file) {
        List<Item> items = rows.stream().map(Row::item).toList();
        Message title = TEXT.get("matching.answers.reading");
        workspace
                .await(title, progress -> Answers.read(workspace.catalog(), file, items, workspace.locale()))
                .ifPresent(answers -> {
                    if (answers.decision().isEmpty() || decide(title, answers.decision())) {
                        String name = String.valueOf(file.getFileName());
                        session.read(new Reading(name, name, answers.notices()));
                        say(answers.summary());
                    }
                });
    }

    private void say(Message message) {
        session.notice(message.in(workspace.locale()));
    }

    public void close() {
        listing.cancel();
        searching.cancel();
    }
}
