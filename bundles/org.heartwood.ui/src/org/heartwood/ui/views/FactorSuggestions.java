package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Link;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Field;
import org.heartwood.edit.FactorUse;
import org.heartwood.model.Exchange;
import org.heartwood.runtime.Installation;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;
import org.heartwood.ui.Session;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Completion;
import org.heartwood.ui.widgets.Form;

/** For a line with no factor, the nearest entries of any library, each one click away. Another standard's is disclosed. */
final class FactorSuggestions {
    private static final int MOST = 3;

    private FactorSuggestions() {}

    static void add(Form form, Exchange line) {
        Session session = form.session();
        List<Factor> offered = new ArrayList<>();
        List<Link> links = IntStream.range(0, MOST)
                .mapToObj(i -> form.link("offer-" + i, "", () -> {
                    Factor factor = offered.get(i);
                    session.edit(
                            text("edit.field", Field.FACTOR.label()),
                            edits -> FactorUse.apply(edits, line.getId(), factor, Ui.locale()));
                }))
                .toList();
        form.onRefresh(() -> {
            offered.clear();
            if (session.findings(line.getId()).stream()
                    .anyMatch(finding -> finding.wantsFactor()
                            && (finding.place().field() == Field.FACTOR
                                    || finding.place().field() == Field.CARBON_FRACTION))) {
                offered.addAll(nearest(line));
            }
            for (int i = 0; i < MOST; i++) {
                Link link = links.get(i);

                if (i < offered.size()) {
                    link.setText(Ui.anchor(text("details.offer", Completion.describe(offered.get(i)))));
                }
                form.fit(link, i < offered.size());
            }
        });
    }

    private static List<Factor> nearest(Exchange line) {
        Category role = Category.of(Elements.type(line));
        String typed = Fields.get(line, role == Category.CARBON_FRACTION ? Field.CARBON_FRACTION : Field.FACTOR);
        return Installation.running()
                .catalog()
                .offers(
                        role,
                        typed.isEmpty() ? Fields.get(line, Field.NAME) : typed,
                        factor -> factor.category() == role)
                .stream()
                .limit(MOST)
                .toList();
    }
}
