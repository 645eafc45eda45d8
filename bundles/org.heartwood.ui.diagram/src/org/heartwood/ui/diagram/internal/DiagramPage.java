package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heartwood.core.Calculator;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.Clip;
import org.heartwood.edit.Edits;
import org.heartwood.graphics.Colours;
import org.heartwood.model.DownstreamExchange;
import org.heartwood.model.Element;
import org.heartwood.model.LineExchange;
import org.heartwood.runtime.Installation;
import org.heartwood.store.Studies;
import org.heartwood.ui.Page;
import org.heartwood.ui.ProgressRunner;
import org.heartwood.ui.Session;
import org.heartwood.ui.Session.Change;
import org.heartwood.ui.Ui;

/** The palette, the toolbar and the canvas. It shows the session's scene, and turns gestures into the session's edits. */
public final class DiagramPage implements Page {
    private static final double SMALLEST_FIT_ON_OPENING = 0.8;

    /** What was copied last, from any open study. */
    private static Optional<Clip> clip = Optional.empty();

    final Session session;
    final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer();
    final EditDomain domain = new EditDomain();
    final ScenePart contents = new ScenePart(this);
    final Zoom zoom;

    private final Composite root;
    private final Overview overview;
    private boolean following;
    private boolean fitted;

    /** Whether nodes may bear the mark of a variant, which is no part of the scene. */
    private boolean marked;

    DiagramPage(Composite parent, Session session) {
        this.session = session;
        root = Ui.panel(parent, 2, 0);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 1).applyTo(root);
        root.setBackground(Ui.colour(Colours.LINE));
        Composite side = Ui.panel(root, 1, 0);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .span(1, 2)
                .hint(144, 100)
                .applyTo(side);
        Composite bar = Ui.panel(root, 1, 0);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
        Control canvas = Ui.named(viewer.createControl(root), "diagram", text("diagram"));
        canvas.setBackground(Ui.colour(Colours.PAPER));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);

        var rootPart = new RootPart();
        viewer.setRootEditPart(rootPart);
        zoom = new Zoom(this, rootPart.getZoomManager());
        domain.setCommandStack(new SessionCommands());
        domain.addViewer(viewer);
        viewer.setEditPartFactory((context, model) -> (EditPart) model);
        viewer.setContents((EditPart) contents);
        viewer.setKeyHandler(new DiagramKeys(this));
        viewer.addDropTargetListener((org.eclipse.jface.util.TransferDropTargetListener) new Drops(this));
        viewer.addSelectionChangedListener(event -> announceSelection());

        new PaletteTable(side, this);
        overview = new Overview(side, this);
        var actions = new DiagramActions(this);
        actions.toolBar(bar);
        Ui.contextMenu(canvas, actions::contextMenu);
        canvas.addListener(SWT.Resize, event -> event.display.asyncExec(this::fitOnce));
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
        return contents.scene();
    }

    /** Where a point of the scene is on the screen. */
    public Point onScreen(int x, int y) {
        var box = new Rectangle(x, y, 0, 0);
        contents.getFigure().translateToAbsolute(box);
        return canvas().toDisplay(box.x, box.y);
    }

    /** The point of the scene under a point of the canvas. */
    org.eclipse.draw2d.geometry.Point inScene(org.eclipse.draw2d.geometry.Point onCanvas) {
        org.eclipse.draw2d.geometry.Point point = onCanvas.getCopy();
        contents.getFigure().translateToRelative(point);
        return point;
    }

    @Override
    public void refresh(@NonNull Change change) {
        if (change == Session.Change.CALCULATED) {
            following = true;
            contents.show(session.view().map(Session.View::scene).orElse(Scene.EMPTY));
            following = false;
            overview.redraw();
            if (!session.study().getVariants().isEmpty() || marked) {
                canvas().redraw();
            }
            marked = !session.variant().id().isEmpty();
            fitOnce();
        }
        if ((change == Session.Change.CALCULATED || change == Session.Change.SELECTED) && !following) {
            followSelection(change == Session.Change.SELECTED);
        }
    }

    private void fitOnce() {
        if (!fitted && !root.isDisposed() && !scene().lanes().isEmpty() && canvas().getClientArea().width > 200) {
            fitted = true;
            zoom.fit(SMALLEST_FIT_ON_OPENING);
        }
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

    private void announceSelection() {
        if (!following) {
            following = true;
            session.select(selectedParts().stream().map(ItemPart::element).toList());
            following = false;
            contents.markSelectedRows();
        }
    }

    /** A line with no node or link of its own shows as its process. */
    private void followSelection(boolean reveal) {
        contents.markSelectedRows();
        if (selectedParts().stream().map(ItemPart::element).distinct().toList().equals(session.selection())) {
            return;
        }
        List<ItemPart> parts = session.selection().stream()
                .flatMap(id -> contents.partsOf(id).isEmpty()
                        ? session.element(id).flatMap(Edits::owner).stream()
                                .flatMap(process -> contents.partsOf(process.getId()).stream())
                        : contents.partsOf(id).stream().limit(1))
                .distinct()
                .toList();
        following = true;
        viewer.setSelection(new StructuredSelection(parts));
        following = false;
        if (reveal && !parts.isEmpty()) {
            viewer.reveal(parts.get(0));
        }
    }

    @Override
    public void selectAll() {
        viewer.setSelection(new StructuredSelection((List<?>) contents.getChildren()));
    }

    @Override
    public void copy() {
        Clip copied = Clip.copy(session.study(), session.variant().inventory(), session.selection());
        if (!copied.isEmpty()) {
            clip = Optional.of(copied);
        }
    }

    @Override
    public void paste() {
        String target = session.currentProcess().map(Element::getId).orElse("");
        clip.flatMap(this::withThisStudysFactors)
                .ifPresent(copied -> session.add(text("paste"), edits -> copied.paste(edits, target)));
    }

    /** Another study's version of a factor must not change the lines that this one has, in any variant. */
    private Optional<Clip> withThisStudysFactors(Clip copied) {
        if (copied.source() == session.study()
                || copied.pins().isEmpty()
                || session.result().isEmpty()) {
            return Optional.of(copied);
        }
        Inventory study = session.snapshot();
        return ProgressRunner.run(
                text("paste"),
                () -> copied.yieldingTo(
                        Studies.pins(new Calculator(Installation.running().catalog())
                                .calculateAll(study)
                                .values())));
    }

    /** Deleting haulage leaves its line, and deleting a downstream link leaves its process. */
    @Override
    public void delete() {
        List<ItemPart> parts = selectedParts();
        boolean ownSelection =
                parts.stream().map(ItemPart::element).distinct().toList().equals(session.selection());
        session.edit(text("delete"), edits -> {
            Set<String> ids = new LinkedHashSet<>(ownSelection ? List.of() : session.selection());
            for (ItemPart part : ownSelection ? parts : List.<ItemPart>of()) {
                Element element = edits.element(part.element());
                if (element instanceof DownstreamExchange) {
                    edits.set(part.element(), Field.PROVIDER, "");
                } else if (part instanceof NodePart node && node.node().kind() == Scene.Kind.HAULAGE) {
                    ((LineExchange) element).getLegs().forEach(leg -> ids.add(leg.getId()));
                } else {
                    ids.add(part.element());
                }
            }
            edits.delete(ids);
        });
    }
}
