package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.Catalog;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Field;
import org.heartwood.edit.FactorUse;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Session;
import org.heartwood.model.Exchange;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.store.Snapshot;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.widgets.Completion;
import org.heartwood.ui.widgets.Form;

/** For a line with no factor, the nearest entries of any library, each one click away. Another standard's is disclosed. */
final class FactorSuggestions {
    private static final int MOST = 3;

    private record Query(Category role, String name) {}

    private final Form form;
    private final Exchange line;
    private final List<Link> links;
    private final Link matching;
    private final LatestTask<List<Factor>> search;
    private Optional<Query> asked = Optional.empty();
    private List<Factor> offered = List.of();

    /** @param refresh refreshes the form and lays it out */
    FactorSuggestions(Form form, Exchange line, Runnable refresh) {
        this.form = form;
        this.line = line;
        Session session = form.session();
        links = IntStream.range(0, MOST)
                .mapToObj(i -> form.link("offer-" + i, "", () -> use(offered.get(i))))
                .toList();
        matching = form.link(
                "offer-matching",
                text("details.to-matching"),
                () -> StudyWindow.of(PlatformUI.getWorkbench())
                        .editor()
                        .ifPresent(editor -> editor.show(Remedies.MATCHING)));
        search = new LatestTask<>(
                session.workspace().scheduler(),
                TEXT.get("factors.searching"),
                factors -> {
                    offered = factors;
                    refresh.run();
                },
                reason -> session.notice(Ui.show(reason)));
        Ui.onDispose(links.get(0), search::cancel);
        form.onRefresh(this::show);
    }

    private void use(Factor factor) {
        form.session()
                .edit(
                        text("edit.field", Field.FACTOR.label()),
                        edits -> FactorUse.apply(edits, line.getId(), factor, Ui.locale()));
    }

    private void show() {
        // A database's long names are alike in spelling by chance. The Matching page reads their words.
        boolean imported = OpenLine.isOpen(Snapshot.entry(line));
        form.fit(matching, imported);
        Optional<Query> query = imported ? Optional.empty() : query();
        if (!query.equals(asked)) {
            asked = query;
            offered = List.of();
            search.cancel();
            Catalog catalog = form.session().workspace().catalog();
            query.ifPresent(wanted -> search.request(progress ->
                    catalog.offers(wanted.role, wanted.name, factor -> factor.category() == wanted.role).stream()
                            .limit(MOST)
                            .toList()));
        }
        for (int i = 0; i < MOST; i++) {
            Link link = links.get(i);
            if (i < offered.size()) {
                link.setText(Ui.anchor(text("details.offer", Completion.describe(form.session(), offered.get(i)))));
            }
            form.fit(link, i < offered.size());
        }
    }

    private Optional<Query> query() {
        if (form.session().findings(line.getId()).stream()
                .noneMatch(finding -> finding.wantsFactor()
                        && (finding.place().field() == Field.FACTOR
                                || finding.place().field() == Field.CARBON_FRACTION))) {
            return Optional.empty();
        }
        Category role = Category.of(Elements.type(line));
        String typed = Fields.get(line, role == Category.CARBON_FRACTION ? Field.CARBON_FRACTION : Field.FACTOR);
        return Optional.of(new Query(role, typed.isEmpty() ? Fields.get(line, Field.NAME) : typed));
    }
}
