package org.heartwood.ui.widgets;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.session.FactorSearch;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Workspace;
import org.heartwood.ui.Ui;

/** The factors that fit what is typed. They are searched for in a job, and the earlier ones stay listed until it ends. */
public final class FactorProposals implements IContentProposalProvider {
    static final int WIDTH = 640;
    private static final int SCROLL_BAR = 30;
    private static final int MOST = 30;

    private record Query(String typed, Category role) {}

    private final Session session;
    private final Supplier<Category> role;
    private final Predicate<String> isFormula;
    private final LatestTask<List<Factor>> search;
    private Optional<Query> asked = Optional.empty();
    private List<Factor> found = List.of();
    private Runnable show = () -> {};

    /** Make it before the field's other listeners, which must see that a search has been given up. */
    FactorProposals(Text text, Session session, Supplier<Category> role, Predicate<String> isFormula) {
        this.isFormula = isFormula;
        this.session = session;
        this.role = role;
        search = new LatestTask<>(
                session.workspace().scheduler(),
                TEXT.get("factors.searching"),
                factors -> {
                    found = factors;
                    show.run();
                },
                reason -> session.notice(Ui.show(reason)));
        // Enter, Tab or Escape before the answer: the listed factors are those of an earlier text, and must not be
        // taken.
        text.addListener(SWT.Traverse, event -> {
            boolean arrow = event.detail == SWT.TRAVERSE_ARROW_NEXT || event.detail == SWT.TRAVERSE_ARROW_PREVIOUS;
            var now = Optional.of(new Query(text.getText(), role.get()));
            if (!arrow && (search.isRunning() || !asked.equals(now))) {
                forget();
                asked = now;
            }
        });
        text.addListener(SWT.FocusIn, event -> asked = Optional.empty());
        text.addListener(
                SWT.KeyDown,
                event -> asked = asked.filter(query -> event.keyCode != SWT.ARROW_DOWN || !found.isEmpty()));
        text.addListener(SWT.Hide, event -> forget());
        Ui.onDispose(text, search::cancel);
    }

    void onFound(Runnable action) {
        show = action;
    }

    private void forget() {
        search.cancel();
        found = List.of();
    }

    @Override
    public IContentProposal[] getProposals(@Nullable String typed, int position) {
        var query = new Query(String.valueOf(typed), role.get());
        if (!asked.equals(Optional.of(query))) {
            asked = Optional.of(query);
            ask(query);
        }
        return found.stream()
                .map(factor -> new ContentProposal(
                        factor.category() == Category.GAS ? factor.id() : factor.reference(),
                        Ui.fitted(
                                describe(session, factor),
                                WIDTH - SCROLL_BAR,
                                Display.getCurrent().getSystemFont()),
                        null))
                .toArray(IContentProposal[]::new);
    }

    private void ask(Query query) {
        if (isFormula.test(query.typed)) {
            forget();
            return;
        }
        String library = FactorSearch.libraryOf(Optional.of(session));
        search.request(progress ->
                FactorSearch.completing(session.workspace(), query.typed, query.role, library, progress).stream()
                        .limit(MOST)
                        .toList());
    }

    static String describe(Session session, Factor factor) {
        Message library = library(session.workspace(), factor);
        return text("factor.proposal", factor.name(), factor.value(), UnitNames.of(factor.unit()), library);
    }

    /** The name of the factor's library. */
    public static Message library(Workspace workspace, Factor factor) {
        return workspace
                .catalog()
                .library(factor.library())
                .map(FactorLibrary::name)
                .orElse(Message.of(factor.library()));
    }
}
