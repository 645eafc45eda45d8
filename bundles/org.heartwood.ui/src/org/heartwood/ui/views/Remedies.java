package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.edit.factory.Chore;
import org.heartwood.edit.factory.Offer;
import org.heartwood.edit.factory.Overview;
import org.heartwood.edit.factory.ToDo;
import org.heartwood.edit.session.ProductShowing;
import org.heartwood.edit.session.Session;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.store.Elements;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.editor.ProductChoice;
import org.heartwood.ui.editor.StudyWindow;

/** Takes the user to where a thing that is left to do is settled. */
public final class Remedies {
    static final String MATCHING = "org.heartwood.matching";

    private final Session session;

    public Remedies(Session session) {
        this.session = session;
    }

    /** For a whole cause, or for the {@code chosen} one of its places. */
    void apply(ToDo toDo, Optional<ToDo.Spot> chosen) {
        ToDo.Spot spot = chosen.orElse(toDo.places().get(0));
        String element = spot.matter().element();
        switch (toDo.chore()) {
            case NO_BILL -> importFiles();
            case NO_OUTPUT, SHARING -> open(ProductChoice.PAGE, element, Field.ALLOCATION);
            case NO_HAULAGE -> open(PageKind.INVENTORY, element, Field.DISTANCE);
            case NO_DOCUMENT -> {
                if (chosen.isPresent() || toDo.places().size() == 1) {
                    attach(element);
                } else {
                    open(ProductChoice.PAGE, element, Field.CERTIFICATE);
                }
            }
            default -> {
                if (toDo.chore().isOfMaterial() && chosen.isEmpty()) {
                    open(MATCHING, element, null);
                } else {
                    goTo(spot);
                }
            }
        }
    }

    void offer(Overview overview, Chore chore) {
        List<Offer> offers = overview.offers().stream()
                .filter(offer -> offer.chore() == chore)
                .toList();
        new OfferDialog(session, overview.standard(), offers).open();
    }

    public static void importFiles() {
        SafeRunner.run(() -> PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("org.heartwood.importSheet", null));
    }

    /** Asks for a document, and attaches it to a line. */
    public void attach(String line) {
        var dialog = new FileDialog(Ui.shell(), SWT.OPEN);
        dialog.setText(text("evidence.attach"));
        Optional.ofNullable(dialog.open())
                .flatMap(file -> session.workspace()
                        .await(
                                Ui.TEXT.get("evidence.attach"),
                                progress -> session.storage().evidence().take(Path.of(file))))
                .ifPresent(evidence -> session.editBase(
                        text("evidence.attach"), edits -> Elements.addEvidence(edits.element(line), evidence)));
    }

    private void open(String page, String element, @Nullable Field field) {
        session.select(List.of(element));
        StudyWindow.of(PlatformUI.getWorkbench()).editor().ifPresent(editor -> {
            Ui.page().activate(editor);
            editor.show(page);
            if (field != null) {
                editor.focus(field);
            }
        });
    }

    private void goTo(ToDo.Spot spot) {
        String id = spot.matter().element();
        Field field = spot.matter().field();
        String shown = session.get(session.study().getId(), Field.PRODUCT);
        if (!spot.products().contains(shown) && ProductRange.isMeant(session.snapshot())) {
            ProductShowing.show(session, spot.products().get(0));
        }
        if (session.element(id).filter(Parameter.class::isInstance).isPresent()) {
            open(PageKind.PARAMETERS, id, null);
            return;
        }
        if (session.element(id).filter(element -> !(element instanceof Study)).isEmpty()) {
            boolean ofReport = field != null && field.section().isDisclosure() && field.section() != Section.CHOICES;
            open(ofReport ? PageKind.REPORT : PageKind.STUDY, "", field);
            return;
        }
        StudyWindow.of(PlatformUI.getWorkbench())
                .editor()
                .filter(editor -> !List.of(PageKind.DIAGRAM, PageKind.INVENTORY, ProductChoice.PAGE)
                        .contains(editor.shown()))
                .ifPresent(editor -> editor.show(PageKind.DIAGRAM));
        session.select(List.of(id));
        DetailsView.edit(field == null ? Field.NAME : field);
    }
}
