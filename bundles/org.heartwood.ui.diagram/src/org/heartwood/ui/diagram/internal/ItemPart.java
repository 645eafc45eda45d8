package org.heartwood.ui.diagram.internal;

import org.eclipse.gef.GraphicalEditPart;

/** An edit part that stands for an element of the study. Its model is a key of the {@link Drawing}. */
interface ItemPart extends GraphicalEditPart {
    String element();
}
