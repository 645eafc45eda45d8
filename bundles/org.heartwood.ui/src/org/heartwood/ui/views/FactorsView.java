package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.part.ViewPart;
import org.heartwood.core.Catalog;
import org.heartwood.core.display.FactorBoundary;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.factor.EpdCitation;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.FactorUse;
import org.heartwood.edit.session.FactorSearch;
import org.heartwood.edit.session.Importing;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.LibraryImport;
import org.heartwood.edit.session.OwnFactor;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.StudyFactors;
import org.heartwood.edit.session.Task;
import org.heartwood.edit.session.Workspace;
import org.heartwood.graphics.Colours;
import org.heartwood.library.Libraries;
import org.heartwood.library.OwnFactors;
import org.heartwood.library.StudyProducts;
import org.heartwood.library.search.FactorIndex;
import org.heartwood.model.Element;
import org.heartwood.model.LineExchange;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.Dialogs;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.imports.Imports;
import org.heartwood.ui.imports.Providers;
import org.heartwood.ui.widgets.Drags;
import org.heartwood.ui.widgets.FactorProposals;
import org.heartwood.ui.widgets.Tables;

/** All libraries, searched in Chinese or English. A factor is dragged onto a process, or put to use with Enter. */
public final class FactorsView extends ViewPart {
    public static final String ID = "org.heartwood.factors";

    private static final int MOST = 600;

    private @Nullable Text search;

    @Override
    public void createPartControl(@Nullable Composite parent) {
        setPartName(text("view.factors"));
        Composite body = Ui.panel(Objects.requireNonNull(parent), 1, 6);
        Text input = Ui.named(
                new Text(body, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "search", text("factors.search"));
        search = input;
        input.setMessage(text("factors.search"));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(input);
        var viewer = new TableViewer(body, SWT.FULL_SELECTION | SWT.SINGLE);
        Table table = Ui.named(viewer.getTable(), "factors", text("view.factors"));
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(table);
        Tables.columns(table, List.of("", ""), 7, -3);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setLabelProvider(new CellLabelProvider() {
            @Override
            public void update(@Nullable ViewerCell cell) {
                if (cell != null && cell.getElement() instanceof Factor factor) {
                    paint(cell, factor);
                }
            }
        });
        Label about = Ui.named(Ui.label(body, text("factors.about"), 11, false, Colours.MUTED), "provenance", "");
        var searching = new LatestTask<FactorIndex.Found>(
                workspace().scheduler(),
                TEXT.get("factors.searching"),
                found -> {
                    viewer.setInput(found.factors().stream().limit(MOST).toList());
                    if (chosen(viewer).isEmpty()) {
                        about.setText(Ui.literal(
                                found.notes().isEmpty()
                                        ? text("factors.about")
                                        : found.notes().stream().map(Ui::show).collect(Collectors.joining("\n"))));
                        body.layout();
                    }
                },
                reason -> about.setText(Ui.literal(Ui.show(reason))));
        Runnable find = () -> searching.request(find(input.getText()));
        Ui.onDispose(body, searching::cancel);
        Ui.onDispose(body, workspace().onLibrariesChanged(find));
        Composite links = Ui.panel(body, 2, 0);
        Ui.link(
                links,
                "add-factor",
                text("factors.add"),
                () -> new OwnFactorDialog(workspace(), OwnFactor.BLANK).open());
        Ui.link(links, "import-library", text("factors.import"), () -> Imports.library(workspace()));
        GridDataFactory.swtDefaults()
                .span(2, 1)
                .applyTo(Ui.link(
                        links,
                        "add-study",
                        text("factors.add-study"),
                        () -> chooseStudy()
                                .ifPresent(factor -> input.setText(factor.name().en()))));
        input.addListener(SWT.Modify, event -> find.run());
        // The standard in front decides the order.
        input.addListener(SWT.FocusIn, event -> find.run());
        input.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN && table.getItemCount() > 0 && table.setFocus()) {
                viewer.setSelection(new StructuredSelection(table.getItem(0).getData()));
            }
        });
        viewer.addSelectionChangedListener(event -> {
            about.setText(Ui.literal(chosen(viewer).map(FactorsView::provenance).orElse(text("factors.about"))));
            body.layout();
        });
        table.addListener(SWT.DefaultSelection, event -> chosen(viewer).ifPresent(this::use));
        Drags.offer(table, () -> chosen(viewer).map(Object.class::cast), () -> {});
        Ui.contextMenu(table, menu -> chosen(viewer).ifPresent(factor -> fill(menu, factor)));
        // No library is read before the view is seen, and none is indexed before the user comes to type.
        once(body, SWT.Paint, find);
        once(input, SWT.FocusIn, this::index);
    }

    private static void once(Control control, int event, Runnable action) {
        control.addListener(event, new Listener() {
            @Override
            public void handleEvent(@Nullable Event happened) {
                control.removeListener(event, this);
                action.run();
            }
        });
    }

    /** A failure is left for the search to report. */
    private void index() {
        Workspace workspace = workspace();
        new LatestTask<FactorIndex>(workspace.scheduler(), TEXT.get("factors.searching"), built -> {}, reason -> {})
                .request(progress -> FactorSearch.index(workspace, progress));
    }

    private Workspace workspace() {
        return StudyWindow.of(getSite()).workspace();
    }

    private Optional<Session> session() {
        return StudyWindow.of(getSite()).session();
    }

    private static Optional<Factor> chosen(TableViewer viewer) {
        return viewer.getStructuredSelection().getFirstElement() instanceof Factor factor
                ? Optional.of(factor)
                : Optional.empty();
    }

    private Task<FactorIndex.Found> find(String text) {
        Workspace workspace = workspace();
        String library = FactorSearch.libraryOf(session());
        return progress -> FactorSearch.ranked(workspace, text, library, progress);
    }

    private void paint(ViewerCell cell, Factor factor) {
        boolean name = cell.getColumnIndex() == 0;
        Message library = FactorProposals.library(workspace(), factor);
        cell.setText(
                name
                        ? Ui.show(factor.name()) + " · " + Ui.show(library)
                                + (!factor.isSplitByGas()
                                        ? ""
                                        : " " + factor.provenance().region())
                        : Grouped.brief(factor.value()) + " "
                                + Ui.show(UnitNames.of(factor.unit())).replace("kgCO2e/", "/"));
        cell.setImage(name ? FactorUse.lineType(factor).map(Ui::image).orElse(Ui.image("info")) : null);
    }

    private static String provenance(Factor factor) {
        Provenance from = factor.provenance();
        return (text(
                                "factors.provenance",
                                factor.name(),
                                factor.value(),
                                UnitNames.of(factor.unit()),
                                FactorBoundary.of(from).label(),
                                factor.reference(),
                                from.citation())
                        + "\n" + Ui.show(from.caution()))
                .strip();
    }

    private void fill(IMenuManager menu, Factor factor) {
        Workspace workspace = workspace();
        Action use = Ui.action(text("factors.use"), () -> use(factor));
        use.setEnabled(session().isPresent());
        menu.add(use);
        if (EpdCitation.of(factor).isPresent()) {
            Action modules = Ui.action(text("epd.choose"), () -> chooseModules(factor));
            modules.setEnabled(session().isPresent());
            menu.add(modules);
        }
        if (Libraries.mayBeProduct(factor)) {
            Action copy = Ui.action(
                    text("factors.copy"), () -> session().ifPresent(session -> Importing.copyProcess(session, factor)));
            copy.setEnabled(session().flatMap(Session::result).isPresent());
            menu.add(copy);
            menu.add(Ui.action(text("library.providers"), () -> Providers.choose(workspace, factor)));
        }
        if (factor.library().equals(StudyProducts.ID)) {
            menu.add(Ui.action(text("edit.delete"), () -> {
                if (MessageDialog.openConfirm(
                        Ui.shell(), text("view.factors"), Ui.literal(text("factors.delete", factor.name())))) {
                    StudyFactors.remove(workspace, factor);
                }
            }));
        }
        if (factor.library().equals(OwnFactors.ID)) {
            menu.add(
                    Ui.action(text("factors.edit"), () -> new OwnFactorDialog(workspace, OwnFactor.of(factor)).open()));
            menu.add(Ui.action(text("edit.delete"), () -> {
                if (MessageDialog.openConfirm(
                        Ui.shell(), text("view.factors"), Ui.literal(text("factors.delete", factor.name())))) {
                    OwnFactor.remove(workspace, factor);
                }
            }));
        }
    }

    /** Adds the product of a saved study to the user's library. */
    private Optional<Factor> chooseStudy() {
        Workspace workspace = workspace();
        return Dialogs.chooseSource(text("factors.add-study"), List.of(Catalog.STUDY_EXTENSION))
                .flatMap(file -> StudyFactors.products(workspace, file)
                        .flatMap(FactorsView::chooseProduct)
                        .flatMap(product -> StudyFactors.add(workspace, file, product)));
    }

    private static Optional<String> chooseProduct(List<Entry> products) {
        if (products.size() < 2) {
            return Optional.of("");
        }
        var dialog = new ElementListSelectionDialog(Ui.shell(), new LabelProvider());
        dialog.setTitle(text("view.factors"));
        dialog.setMessage(text("factors.which-product"));
        dialog.setHelpAvailable(false);
        dialog.setElements(products.stream().map(Entry::name).toArray());
        return dialog.open() == Window.OK ? Optional.of(String.valueOf(dialog.getFirstResult())) : Optional.empty();
    }

    private void chooseModules(Factor factor) {
        new LibraryImport(workspace()).epd(factor).ifPresent(epd -> new EpdDialog(epd, this::use).open());
    }

    private void use(Factor factor) {
        // An EPD of transport or disposal alone has no product stage.
        if (Double.isNaN(factor.value()) && EpdCitation.of(factor).isPresent()) {
            chooseModules(factor);
            return;
        }
        session()
                .ifPresent(session -> use(
                        session,
                        session.selected()
                                .filter(LineExchange.class::isInstance)
                                .map(Element::getId)
                                .or(() -> session.currentProcess().map(Element::getId))
                                .orElse(""),
                        factor));
    }

    /** Puts a factor to use on a line or a process, and leaves the cursor in the amount if that is still blank. */
    private static void use(Session session, String target, Factor factor) {
        if (session.add(text("factors.use"), edits -> List.of(FactorUse.apply(edits, target, factor, Ui.locale())))
                && session.get(session.selection().get(0), Field.AMOUNT).isEmpty()) {
            DetailsView.edit(Field.AMOUNT);
        }
    }

    @Override
    public void setFocus() {
        Text input = Objects.requireNonNull(search);
        input.setFocus();
        input.selectAll();
    }
}
