package org.heartwood.ui.diagram.internal;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Scene;
import org.heartwood.graphics.Box;

/** A note. */
final class NotePart extends AbstractGraphicalEditPart implements ItemPart {
    private final DiagramPage page;
    private Scene.Note note;

    NotePart(DiagramPage page, Scene.Note note) {
        this.page = page;
        this.note = note;
        setModel(this);
    }

    Box box() {
        return note.box();
    }

    @Override
    public String element() {
        return note.element();
    }

    NotePart show(Scene.Note next) {
        if (!next.equals(note)) {
            note = next;
            refreshVisuals();
        }
        return this;
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                GraphicsSurface.paint(graphics, page.zoom.level(), (painter, surface) -> painter.note(note));
            }
        };
    }

    @Override
    protected void refreshVisuals() {
        Rectangle bounds = RootPart.rectangle(note.box().grown(1));
        ((GraphicalEditPart) getParent()).setLayoutConstraint(this, getFigure(), bounds);
        getFigure().repaint();
    }

    @Override
    protected void createEditPolicies() {
        // The lane policy gives a note its handles.
    }

    void rename() {
        InPlace.edit(page, note.box(), true, note.text(), text -> page.session.set(element(), Field.NOTE, text));
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            Display.getCurrent().asyncExec(this::rename);
        }
    }
}
