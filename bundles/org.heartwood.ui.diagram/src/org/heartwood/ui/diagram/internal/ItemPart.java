package org.heartwood.ui.diagram.internal;

import org.eclipse.gef.GraphicalEditPart;

/** An edit part that stands for an element of the study. Each part is its own GEF model, and is handed the scene's records. */
interface ItemPart extends GraphicalEditPart {
    String element();
}
