package org.heartwood.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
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
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.FormulaHelp;
import org.heartwood.quantity.Unit;

/** Offers units, factors, parameters and functions while a field is typed in. */
public final class Completion {
    private static final String ADAPTER = Completion.class.getName();
    private static final String KEYWORDS = ADAPTER + ".keywords";
    private static final List<String> MORE_UNITS = List.of("万kWh", "万Nm3", "ADt", "min", "件", "吨", "度");

    private Completion() {}

    /**
     * @param element gives the id of what is being edited
     * @param role gives the category that suits it
     * @param chosen runs after a whole value has been taken from the list
     */
    public static void attach(
            Text text,
            Session session,
            Supplier<String> element,
            Field field,
            Supplier<Category> role,
            Runnable chosen) {
        Supplier<Optional<FormulaHelp>> help = () -> FormulaHelp.of(session, element.get(), field);
        if (field == Field.UNIT) {
            attach(text, (typed, position) -> units(typed), 160, chosen);
        } else if (field.holdsFactor() || field == Field.CARBON_FRACTION) {
            var factors = new FactorProposals(
                    text,
                    session,
                    role,
                    typed -> help.get().filter(each -> each.isFormula(typed)).isPresent());
            var formulas = new FormulaProposals(text, help);
            IContentProposalProvider both = (typed, position) -> Stream.of(formulas, factors)
                    .flatMap(each -> Stream.of(each.getProposals(typed, position)))
                    .toArray(IContentProposal[]::new);
            factors.onFound(attach(text, both, FactorProposals.WIDTH, chosen));
            ValueTip.attach(text, help);
        } else if (field.takesFormula()) {
            attach(text, help);
        }
    }

    /** For a field that holds a formula: completes its names, and shows its value. */
    public static void attach(Text text, Supplier<Optional<FormulaHelp>> help) {
        attach(text, new FormulaProposals(text, help), FormulaProposals.WIDTH, () -> {});
        ValueTip.attach(text, help);
    }

    /** The category of the factors that suit a field of a line of the type. */
    public static Category role(Field field, EntryType type) {
        return switch (field) {
            case VEHICLE -> Category.TRANSPORT;
            case SUPPLY_FACTOR -> Category.FUEL_SUPPLY;
            case CARBON_FRACTION -> Category.CARBON_FRACTION;
            case RECYCLED_FACTOR, DISPLACED_FACTOR -> Category.MATERIAL;
            case RECYCLING_FACTOR, RECOVERY_FACTOR, DISPOSAL_FACTOR -> Category.WASTE;
            case DISPLACED_HEAT -> Category.HEAT;
            case DISPLACED_POWER -> Category.ELECTRICITY;
            default -> Category.of(type);
        };
    }

    /** Offers the keywords that hold what is typed. */
    public static void attach(Text text, List<String> keywords, Runnable chosen) {
        // What the cell holds comes first, so that Enter keeps it.
        Supplier<List<String>> ordered = () -> keywords.stream()
                .sorted(Comparator.comparing(keyword -> !keyword.equals(text.getText())))
                .toList();
        offer(text, ordered, chosen);
        text.setData(KEYWORDS, true);
    }

    /** Opens the list of a cell that is limited to keywords, as the down arrow does. */
    static void listKeywords(Text text) {
        if (!text.isDisposed() && text.getData(KEYWORDS) != null && text.isFocusControl() && !isOpen(text)) {
            var down = new Event();
            down.keyCode = SWT.ARROW_DOWN;
            text.notifyListeners(SWT.KeyDown, down);
        }
    }

    /** For keywords that change. Once one of them is typed whole, the down arrow lists them all. */
    public static void offer(Text text, Supplier<List<String>> keywords, Runnable chosen) {
        var asked = new AtomicBoolean();
        text.addListener(SWT.KeyDown, event -> asked.compareAndSet(false, event.keyCode == SWT.ARROW_DOWN));
        text.addListener(SWT.Modify, event -> asked.set(false));
        IContentProposalProvider fitting = (typed, position) -> {
            List<String> all = keywords.get();
            boolean whole = all.stream().anyMatch(typed::equalsIgnoreCase);
            return all.stream()
                    .filter(keyword -> whole ? asked.get() : Names.key(keyword).contains(Names.key(typed)))
                    .map(ContentProposal::new)
                    .toArray(IContentProposal[]::new);
        };
        attach(text, fitting, 200, chosen);
    }

    /** Returns what shows the proposals afresh. */
    private static Runnable attach(Text text, IContentProposalProvider proposals, int width, Runnable chosen) {
        // Before the adapter's own listener. Tab goes on to the next field, and Enter takes no proposal that later keys
        // have ruled out.
        text.addListener(SWT.Traverse, event -> {
            boolean tab = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
            if ((tab
                            || event.detail == SWT.TRAVERSE_RETURN
                                    && proposals.getProposals(text.getText(), text.getCaretPosition()).length == 0)
                    && text.getData(ADAPTER) instanceof ContentProposalAdapter open) {
                open.closeProposalPopup();
            }
        });
        // A search may end after a proposal has been taken, and must not open the list again.
        var taken = new AtomicBoolean();
        // The list opens a moment after a key, when the cursor may have moved on.
        IContentProposalProvider whileFocused = (typed, position) -> {
            taken.set(false);
            return text.isFocusControl() || isOpen(text)
                    ? proposals.getProposals(typed, position)
                    : new IContentProposal[0];
        };
        var adapter = new ContentProposalAdapter(text, new TextContentAdapter(), whileFocused, null, null) {
            void open() {
                openProposalPopup();
            }
        };
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        adapter.setPopupSize(new Point(width, 220));
        adapter.addContentProposalListener((IContentProposalListener) proposal -> {
            if (!(proposal instanceof FormulaProposals.Part)) {
                chosen.run();
            }
            taken.set(true);
        });
        text.setData(ADAPTER, adapter);
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN && !adapter.isProposalPopupOpen()) {
                adapter.open();
            }
        });
        return () -> {
            if (taken.get() || proposals.getProposals(text.getText(), text.getCaretPosition()).length == 0) {
                adapter.closeProposalPopup();
            } else if (adapter.isProposalPopupOpen()) {
                adapter.refresh();
            } else {
                adapter.open();
            }
        };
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

    public static String describe(Session session, Factor factor) {
        return FactorProposals.describe(session, factor);
    }
}
