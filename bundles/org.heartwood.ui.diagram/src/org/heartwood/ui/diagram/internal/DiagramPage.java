package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.GroupRequest;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.Edits;
import org.heartwood.edit.Grouping;
import org.heartwood.edit.session.Pasting;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Session.Change;
import org.heartwood.graphics.Colours;
import org.heartwood.model.Element;
import org.heartwood.model.ProcessGroup;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Groups;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.SessionPage;

/** The palette, the toolbar and the canvas. It shows the session's scene, and turns gestures into the session's edits. */
public final class DiagramPage implements SessionPage, IAdaptable {
    private static final String FIND = "org.heartwood.find";

    final Session session;
    final Viewer viewer = new Viewer();
    final EditDomain domain = new Domain();
    final Drawing drawing = new Drawing();
    final ScenePart contents;
    final Preview preview;
    final Zoom zoom;
    final Light light = new Light(this);
    final Folding folding;
    final Arranging arranging;
    final DiagramActions actions;
    final Search search;

    private final Composite root;
    private final Composite side;
    private final Overview overview;
    /** Whether the viewer and the session are being brought into step, so that neither may answer the other's change. */
    private boolean following;

    private boolean fitted;
    /** Whether the selection has still to be scrolled to. */
    private boolean unseen;

    /** The output whose system is drawn. */
    private String product = "";

    /** Whether nodes may bear the mark of a variant, which is no part of the scene. */
    private boolean marked;

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(@NonNull Composite parent, @NonNull PageSite site) {
            return new DiagramPage(parent, site);
        }
    }

    private DiagramPage(Composite parent, PageSite site) {
        session = SessionPage.session(site);
        root = Ui.panel(parent, 2, 0);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 1).applyTo(root);
        root.setBackground(Ui.colour(Colours.LINE));
        side = Ui.panel(root, 1, 0);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .span(1, 2)
                .hint(144, 100)
                .applyTo(side);
        Composite bar = Ui.panel(root, 3, 0);
        ((GridLayout) bar.getLayout()).marginRight = 6;
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
        Control canvas = Ui.named(viewer.createControl(root), "diagram", text("diagram"));
        canvas.setBackground(Ui.colour(Colours.PAPER));
        // The page is first laid out with no size, and GTK complains of scroll bars that have no room.
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, 100)
                .minSize(100, 100)
                .applyTo(canvas);

        var rootPart = new RootPart();
        viewer.setRootEditPart(rootPart);
        zoom = new Zoom(this, rootPart.getZoomManager());
        domain.setCommandStack(new SessionCommands());
        domain.addViewer(viewer);
        viewer.setEditPartFactory(new PartFactory(this));
        viewer.setContents(drawing);
        contents = (ScenePart) viewer.getContents();
        preview = new Preview(this);
        viewer.setKeyHandler(new DiagramKeys(this));
        viewer.addDropTargetListener((org.eclipse.jface.util.TransferDropTargetListener) new Drops(this));
        viewer.addSelectionChangedListener(event -> announceSelection());

        new PaletteTable(side, this);
        overview = new Overview(side, this);
        folding = new Folding(this);
        arranging = new Arranging(this);
        actions = new DiagramActions(this);
        actions.toolBar(bar);
        search = new Search(bar, this);
        zoom.onChange(() -> edgeParts().forEach(EdgePart::refreshHandles));
        canvas.addListener(SWT.Traverse, actions::traversed);
        Ui.contextMenu(canvas, actions::contextMenu);
        canvas.addListener(SWT.Resize, event -> event.display.asyncExec(this::fitOnce));
        handleCommands(site);
    }

    private void handleCommands(PageSite site) {
        BooleanSupplier hasSelection = () -> !session.selection().isEmpty();
        site.handle(IWorkbenchCommandConstants.EDIT_COPY, hasSelection, this::copy);
        site.handle(IWorkbenchCommandConstants.EDIT_CUT, hasSelection, this::cut);
        site.handle(
                IWorkbenchCommandConstants.EDIT_PASTE,
                () -> session.workspace().clip().isPresent(),
                this::paste);
        site.handle(IWorkbenchCommandConstants.EDIT_DELETE, hasSelection, this::delete);
        site.handle(
                IWorkbenchCommandConstants.EDIT_SELECT_ALL,
                () -> !contents.getChildren().isEmpty(),
                this::selectAll);
        site.handle(
                IWorkbenchCommandConstants.FILE_RENAME, () -> !selectedParts().isEmpty(), () -> InPlace.rename(this));
        site.handle(PageSite.ZOOM_IN, () -> true, () -> zoom.step(true));
        site.handle(PageSite.ZOOM_OUT, () -> true, () -> zoom.step(false));
        site.handle(PageSite.ZOOM_TO_FIT, () -> true, zoom::fit);
        site.handle(FIND, () -> true, search::begin);
    }

    /** As any GEF editor does, for tools that work on its viewer. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type.cast(type == GraphicalViewer.class ? viewer : null);
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        canvas().setFocus();
    }

    FigureCanvas canvas() {
        return (FigureCanvas) viewer.getControl();
    }

    public Scene scene() {
        return drawing.scene();
    }

    /** Where a point of the scene is on the screen. */
    public org.eclipse.swt.graphics.Point onScreen(int x, int y) {
        var box = new Rectangle(x, y, 0, 0);
        contents.getFigure().translateToAbsolute(box);
        return canvas().toDisplay(box.x, box.y);
    }

    /** The point of the scene under a point of the canvas. */
    Point inScene(Point onCanvas) {
        Point point = onCanvas.getCopy();
        contents.getFigure().translateToRelative(point);
        return point;
    }

    /** The point of the scene where a drag begins. One that is begun with the keys is on nothing. */
    Point pressed(Request request) {
        return request instanceof LocationRequest located ? inScene(located.getLocation()) : new Point(-1, -1);
    }

    @Override
    public void refresh(@NonNull Change change) {
        if (change == Session.Change.EDITED) {
            preview.forget();
        }
        if (change == Session.Change.DRAWN) {
            followScene();
        }
        if ((change == Session.Change.DRAWN || change == Session.Change.SELECTED) && !following) {
            // What has just been made is selected before it is drawn.
            unseen |= change == Session.Change.SELECTED;
            followSelection(unseen);
            unseen &= session.isBusy();
            markSelection();
        }
    }

    private void followScene() {
        following = true;
        Drawing.Difference difference = drawing.show(session.scene());
        contents.follow(difference);
        following = false;
        if (difference != Drawing.Difference.FIGURES) {
            overview.redraw();
            viewer.hideToolTip();
        }
        boolean showsVariant = !session.variant().id().isEmpty();
        if (showsVariant || marked) {
            canvas().redraw();
        }
        marked = showsVariant;
        followProduct();
        fitOnce();
        search.follow();
    }

    /** Another product's system is another diagram. The end of a chain that is being drawn is not. */
    private void followProduct() {
        if (!session.isStale()) {
            fitted &=
                    session.element(product).isEmpty() || !partsShowing(product).isEmpty();
            product = session.get(session.study().getId(), Field.PRODUCT);
        }
    }

    private void fitOnce() {
        if (!fitted && !root.isDisposed() && !scene().lanes().isEmpty() && canvas().getClientArea().width > 200) {
            fitted = true;
            zoom.open();
        }
    }

    void repaint() {
        contents.getFigure().repaint();
        overview.redraw();
    }

    boolean hasPalette() {
        return side.getVisible();
    }

    void showPalette(boolean shown) {
        side.setVisible(shown);
        ((GridData) side.getLayoutData()).exclude = !shown;
        ((GridLayout) root.getLayout()).numColumns = shown ? 2 : 1;
        root.layout();
        zoom.open();
    }

    Stream<NodePart> nodeParts() {
        return contents.children().filter(NodePart.class::isInstance).map(NodePart.class::cast);
    }

    Stream<EdgePart> edgeParts() {
        return nodeParts()
                .flatMap(part -> ((List<?>) part.getSourceConnections()).stream())
                .map(EdgePart.class::cast);
    }

    List<ItemPart> selectedParts() {
        return ((List<?>) viewer.getSelectedEditParts())
                .stream()
                        .filter(ItemPart.class::isInstance)
                        .map(ItemPart.class::cast)
                        .toList();
    }

    List<NodePart> selectedNodes() {
        return selectedParts().stream()
                .filter(NodePart.class::isInstance)
                .map(NodePart.class::cast)
                .toList();
    }

    /** The nodes that are selected, with those in the frames that are. */
    List<NodePart> selectedBoxes() {
        return boxesOf(selectedParts().stream()
                .filter(part -> !(part instanceof EdgePart))
                .toList());
    }

    /** The nodes among some parts, those in the frames, and those at the ends of the links. */
    List<NodePart> boxesOf(List<ItemPart> parts) {
        return parts.stream()
                .flatMap(part -> part instanceof FramePart frame
                        ? frame.members().stream()
                        : part instanceof EdgePart link
                                ? Stream.of(link.getSource(), link.getTarget())
                                : Stream.of(part))
                .filter(NodePart.class::isInstance)
                .map(NodePart.class::cast)
                .distinct()
                .toList();
    }

    private void announceSelection() {
        if (!following) {
            following = true;
            session.select(selectedParts().stream().map(ItemPart::element).toList());
            following = false;
            markSelection();
        }
    }

    private void markSelection() {
        Set<String> selection = Set.copyOf(session.selection());
        nodeParts().forEach(part -> part.markSelected(selection));
        light.follow();
    }

    /** Whether the selected parts are just the session's selection. A row of an expanded process, say, has no part. */
    private boolean showsSelection() {
        return selectedParts().stream()
                .map(ItemPart::element)
                .distinct()
                .toList()
                .equals(session.selection());
    }

    private void followSelection(boolean reveal) {
        if (showsSelection()) {
            return;
        }
        List<ItemPart> parts = session.selection().stream()
                .flatMap(id -> partsShowing(id).stream())
                .distinct()
                .toList();
        following = true;
        viewer.setSelection(new StructuredSelection(parts));
        following = false;
        if (reveal && !parts.isEmpty()) {
            viewer.flush();
            viewer.reveal(parts.get(0));
        }
    }

    /** An element with no part of its own shows as its process, and what is in a folded group as that group. */
    List<ItemPart> partsShowing(String id) {
        Optional<Element> element = session.element(id);
        Optional<UnitProcess> process = element.flatMap(Edits::owner);
        Optional<ProcessGroup> group = process.map(UnitProcess::getGroup)
                .or(() -> element.filter(ProcessGroup.class::isInstance).map(ProcessGroup.class::cast));
        Stream<Element> folded = group.stream()
                .flatMap(own -> Groups.chain(own).stream())
                .filter(ProcessGroup::isFolded)
                .map(Element.class::cast);
        List<Object> keys = Stream.concat(Stream.concat(element.stream(), process.stream()), folded)
                .map(each -> drawing.keysOf(each.getId()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        return keys.stream()
                .filter(key -> key == keys.get(0) || key instanceof Drawing.FrameKey)
                .map(key -> (ItemPart) viewer.getEditPartRegistry().get(key))
                .toList();
    }

    private void selectAll() {
        viewer.setSelection(new StructuredSelection(contents.children().toList()));
    }

    void copy() {
        Pasting.copySelection(session);
    }

    /** Deleting a group leaves its processes, but they go with it to the clipboard. */
    private void cut() {
        copy();
        List<String> all = List.copyOf(Grouping.withMembers(session.study(), session.selection()));
        if (all.size() > session.selection().size()) {
            session.delete(all);
        } else {
            delete();
        }
    }

    void paste() {
        Pasting.pasteClip(session);
    }

    void delete() {
        Command command = showsSelection()
                ? selectedParts().stream()
                        .map(part -> part.getCommand(new GroupRequest(RequestConstants.REQ_DELETE)))
                        .filter(Objects::nonNull)
                        .reduce(new DeleteCommand(session, List.of()), Command::chain)
                : new DeleteCommand(session, session.selection());
        if (command.canExecute()) {
            command.execute();
        }
    }
}
