package org.heartwood.ui.widgets;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.Catalog;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Unit;
import org.heartwood.runtime.Installation;
import org.heartwood.store.Fields;
import org.heartwood.ui.Session;
import org.heartwood.ui.Ui;

/** Offers units, factors and parameters while a field is typed in. */
public final class Completion {
    private static final int MOST = 30;
    private static final int FACTORS_WIDTH = 640;
    private static final int SCROLL_BAR = 30;
    private static final String ADAPTER = Completion.class.getName();
    private static final List<String> MORE_UNITS = List.of("万kWh", "万Nm3", "ADt", "min", "件", "吨", "度");

    private Completion() {}

    /** {@code role} gives the category that suits the row being edited, and {@code chosen} runs after a proposal is taken. */
    public static void attach(Text text, Session session, Field field, Supplier<Category> role, Runnable chosen) {
        boolean factor = EnumSet.of(Field.FACTOR, Field.VEHICLE, Field.SUPPLY_FACTOR, Field.CARBON_FRACTION)
                .contains(field);
        if (!factor && field != Field.UNIT) {
            return;
        }
        attach(
                text,
                (typed, position) -> factor ? factors(session, role.get(), typed) : units(typed),
                factor ? FACTORS_WIDTH : 160,
                chosen);
    }

    /** Offers the keywords that hold what is typed. */
    public static void attach(Text text, List<String> keywords, Runnable chosen) {
        attach(
                text,
                (typed, position) -> keywords.stream()
                        .filter(keyword -> keywords.stream().noneMatch(typed::equalsIgnoreCase)
                                && Names.key(keyword).contains(Names.key(typed)))
                        .map(ContentProposal::new)
                        .toArray(IContentProposal[]::new),
                200,
                chosen);
    }

    private static void attach(Text text, IContentProposalProvider proposals, int width, Runnable chosen) {
        // Before the adapter's own listener. Tab goes on to the next field, and Enter takes no proposal that later keys
        // have ruled out.
        text.addListener(SWT.Traverse, event -> {
            boolean tab = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
            if ((tab || event.detail == SWT.TRAVERSE_RETURN && proposals.getProposals(text.getText(), 0).length == 0)
                    && text.getData(ADAPTER) instanceof ContentProposalAdapter open) {
                open.closeProposalPopup();
            }
        });
        // The list opens a moment after a key, when the cursor may have moved on.
        IContentProposalProvider whileFocused = (typed, position) -> text.isFocusControl() || isOpen(text)
                ? proposals.getProposals(typed, position)
                : new IContentProposal[0];
        var adapter = new ContentProposalAdapter(text, new TextContentAdapter(), whileFocused, null, null) {
            void open() {
                openProposalPopup();
            }
        };
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        adapter.setPopupSize(new Point(width, 220));
        adapter.addContentProposalListener((IContentProposalListener) proposal -> chosen.run());
        text.setData(ADAPTER, adapter);
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN && !adapter.isProposalPopupOpen()) {
                adapter.open();
            }
        });
    }

    /** Whether a list of proposals is open, which takes the focus for a moment when it is clicked. */
    public static boolean isOpen(Control text) {
        return text.getData(ADAPTER) instanceof ContentProposalAdapter adapter && adapter.isProposalPopupOpen();
    }

    /** Nothing is offered for what is complete already, so that Enter takes it as it is. */
    private static IContentProposal[] units(String typed) {
        return Stream.concat(Unit.common().stream(), MORE_UNITS.stream())
                .filter(unit -> Unit.parse(typed).isEmpty() && Names.key(unit).startsWith(Names.key(typed)))
                .map(ContentProposal::new)
                .toArray(IContentProposal[]::new);
    }

    private static IContentProposal[] factors(Session session, Category role, String typed) {
        Catalog catalog = Installation.running().catalog();
        String own = session.result().map(result -> result.standard().library()).orElse("");
        String key = Names.key(typed);
        boolean formula = typed.matches("\\s*[-=(.\\d].*")
                || session.study().getParameters().stream()
                        .anyMatch(parameter -> typed.startsWith(Fields.get(parameter, Field.NAME)));
        List<Factor> found = catalog.libraries().stream()
                .flatMap(library -> library.search(typed).stream())
                .filter(factor -> factor.category() == role
                        || role == Category.TRANSPORT && factor.category() == Category.FUEL && !key.isEmpty())
                .toList();
        boolean complete = found.stream()
                .anyMatch(factor -> factor.reference().equals(key)
                        || factor.library().equals(own)
                                && factor.names().stream().map(Names::key).anyMatch(key::equals));
        return found.stream()
                .filter(factor -> !formula && !complete)
                .sorted(Comparator.<Factor, Boolean>comparing(
                                factor -> !factor.library().equals(own))
                        .thenComparing(factor -> factor.category() != role)
                        .thenComparingInt(factor -> -factor.provenance().year()))
                .limit(MOST)
                .map(factor -> new ContentProposal(
                        factor.category() == Category.GAS ? factor.id() : factor.reference(),
                        Ui.fitted(
                                describe(factor),
                                FACTORS_WIDTH - SCROLL_BAR,
                                Display.getCurrent().getSystemFont()),
                        null))
                .toArray(IContentProposal[]::new);
    }

    public static String describe(Factor factor) {
        return Ui.text("factor.proposal", factor.name(), factor.value(), UnitNames.of(factor.unit()), factor.library());
    }
}
