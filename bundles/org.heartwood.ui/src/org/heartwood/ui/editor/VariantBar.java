package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.heartwood.analysis.Comparison;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.edit.Variants;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.ShownVariant;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.model.Element;
import org.heartwood.model.Variant;
import org.heartwood.ui.Ui;

/** Chooses the product, the variant and the indicator that all pages show, and makes, renames and deletes variants. */
public final class VariantBar {
    private static final int MOST_LISTED = 30;

    /** The widths of the list of variants, and of its arrow with the margins. */
    private static final int NARROWEST = 130;

    private static final int WIDEST = 210;
    private static final int DIFFERENCES = 105;
    private static final int ARROW = 48;

    private final Session session;
    private final Composite bar;
    private final ProductChoice product;
    private final Combo choice;
    private final Link differences;

    VariantBar(Composite parent, Session session) {
        this.session = session;
        bar = Ui.panel(parent, 7, 0);
        GridLayoutFactory.fillDefaults()
                .numColumns(7)
                .margins(8, 2)
                .spacing(8, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        product = new ProductChoice(bar, session);
        Ui.label(bar, text("variant"), 12, true, Colours.INK).setLayoutData(new GridData());
        choice = Ui.named(new Combo(bar, SWT.READ_ONLY), "variant", text("variant"));
        choice.setFont(Ui.font(12, false));
        GridDataFactory.swtDefaults().hint(NARROWEST, SWT.DEFAULT).applyTo(choice);
        choice.addListener(SWT.Selection, event -> {
            int index = choice.getSelectionIndex();
            Ui.commitTyping();
            session.variant()
                    .show(
                            index < 1
                                    ? ""
                                    : session.study()
                                            .getVariants()
                                            .get(index - 1)
                                            .getId());
        });
        Ui.link(bar, "add-variant", text("variant.add"), () -> add(session, "")).setFont(Ui.font(12, false));
        differences = Ui.link(bar, "variant-differences", text("variant.differences", 0), this::openMenu);
        differences.setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(300, differences.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .minSize(DIFFERENCES, SWT.DEFAULT)
                .applyTo(differences);
        differences.addListener(SWT.Resize, event -> showDifferences());
        new IndicatorChoice(bar, session);
        bar.addListener(SWT.Resize, event -> fitChoice());
        Ui.onDispose(bar, session.listen(change -> {
            if (change == Session.Change.EDITED) {
                refresh();
            }
        }));
        refresh();
    }

    private void refresh() {
        product.refresh();
        ShownVariant shown = session.variant();
        List<Variant> variants = session.study().getVariants();
        String[] names = Stream.concat(
                        Stream.of(Ui.show(Comparison.variantName(VariantEntry.BASE))),
                        variants.stream().map(Variant::getName))
                .toArray(String[]::new);
        if (!Arrays.equals(names, choice.getItems())) {
            choice.setItems(names);
        }
        choice.select(variants.stream().map(Element::getId).toList().indexOf(shown.id()) + 1);
        choice.setToolTipText(Ui.literal(choice.getText()));
        fitChoice();
        showDifferences();
    }

    /** As wide as its longest name, as far as the bar has room. */
    private void fitChoice() {
        var cell = (GridData) choice.getLayoutData();
        ((GridData) differences.getLayoutData()).minimumWidth =
                session.variant().id().isEmpty() ? 1 : DIFFERENCES;
        product.fit(spare() + cell.widthHint - NARROWEST);
        int longest = Stream.of(choice.getItems())
                .mapToInt(name -> Ui.extent(name, new Surface.Style(12, false, Colours.INK)).x)
                .max()
                .orElse(0);
        int width = Math.max(NARROWEST, Math.min(cell.widthHint + spare(), Math.min(WIDEST, longest + ARROW)));
        if (width != cell.widthHint) {
            cell.widthHint = width;
            bar.layout(true);
        }
    }

    /** The bar's width beyond what its parts need. */
    private int spare() {
        var flexible = (GridData) differences.getLayoutData();
        return bar.getSize().x
                - bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x
                + flexible.widthHint
                - flexible.minimumWidth;
    }

    /** The sentence goes to the tooltip where the bar has no room for it. */
    private void showDifferences() {
        ShownVariant shown = session.variant();
        String link = text("variant.differences", shown.differences().size());
        String sentence = text("variant.about") + "  ";
        boolean fits =
                Ui.extent(sentence + link, new Surface.Style(12, false, Colours.INK)).x < differences.getSize().x;
        String about = shown.id().isEmpty() ? "" : (fits ? sentence : "") + Ui.anchor(link);
        if (!about.equals(differences.getText())) {
            differences.setText(about);
            differences.setToolTipText(about.isEmpty() ? null : text("variant.about"));
            bar.setBackground(Ui.colour(shown.id().isEmpty() ? Colours.PAPER : Colours.tint(Colours.VARIANT, 0.14)));
            bar.layout();
        }
    }

    private void openMenu() {
        Ui.popUp(differences, 0, menu -> {
            ShownVariant shown = session.variant();
            shown.differences().stream()
                    .limit(MOST_LISTED)
                    .forEach(difference -> menu.add(Ui.action(
                            Ui.literal(text("variant.revert-one", shown.describe(difference))) + "@",
                            () -> shown.revert(List.of(difference)))));
            menu.add(new Separator());
            fill(menu, session);
        });
    }

    private static void fill(IMenuManager menu, Session session) {
        menu.add(Ui.action(
                text("variant.copy"), () -> add(session, session.variant().id())));
        menu.add(Ui.action(text("variant.rename"), () -> rename(session)));
        menu.add(Ui.action(text("variant.delete"), () -> delete(session)));
    }

    /** Asks for another name for the variant that is shown. */
    public static void rename(Session session) {
        String id = session.variant().id();
        ask(session, id, session.variant().name())
                .ifPresent(name -> session.editBase(text("variant.rename"), edits -> Variants.rename(edits, id, name)));
    }

    /** Deletes the variant that is shown. */
    public static void delete(Session session) {
        String id = session.variant().id();
        session.editBase(text("variant.delete"), edits -> Variants.delete(edits, id));
    }

    /** Asks for a name, and shows a new variant that starts as the one with that id, or as the base. */
    public static void add(Session session, String copied) {
        Ui.commitTyping();
        ask(session, "", text("variant.new", session.study().getVariants().size() + 1))
                .ifPresent(name -> {
                    List<String> made = new ArrayList<>();
                    if (session.editBase(text("variant.add"), edits -> made.add(Variants.add(edits, name, copied)))) {
                        session.variant().show(made.get(0));
                    }
                });
    }

    private static Optional<String> ask(Session session, String id, String proposed) {
        var dialog = new InputDialog(Ui.shell(), text("variant"), text("variant.name"), proposed, typed -> {
            Optional<Message> objection = Variants.objection(session.study(), id, typed);
            return objection.isPresent() ? Ui.show(objection.get()) : null;
        });
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }
}
